package org.lacunafx.format.word;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Setting;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Urls;

/** Reads the instructions of Word's fields. */
public final class Fields {
  /** The attributes that {@linkplain #markOf mark} results, those of outer fields first. */
  public static final List<String> MARKS =
      List.of(Setting.CONTENTS.name(), Setting.PAGE_FIELD.name());

  /** What stands for a page's number where a file gives none. */
  public static final String ANY_PAGE = "1";

  private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|(\\S+)");
  private static final Pattern TITLE =
      Pattern.compile("\\s\\\\o\\s*+\"((?:[^\"\\\\]++|\\\\.)++)\"");

  private static final Pattern SYMBOL =
      Pattern.compile("(?i)\\s*SYMBOL\\s+(?:0x(\\p{XDigit}{1,4})|(\\d{1,5}))\\b");
  private static final Pattern FONT = Pattern.compile("\\\\f\\s*\"?([^\"\\\\]+)");

  private static final Pattern OF_CAPTIONS = Pattern.compile("\\\\[ac]\\b");
  private static final Pattern NAME = Pattern.compile("\\s*+(\\w*+)");
  private static final Set<String> MODELLED =
      Set.of("HYPERLINK", "SYMBOL", "FORMCHECKBOX", "FORMDROPDOWN", "SHAPE", "EMBED");
  private static final Pattern ACTIVE =
      Pattern.compile("DDE.*|INCLUDE.*|IMPORT|LINK|DATABASE|MACROBUTTON|RD|PRINT|CONTROL");

  /** In the order of {@link Setting.PageField}. */
  private static final List<String> OF_PAGES = List.of("PAGE", "NUMPAGES", "SECTIONPAGES");

  private Fields() {}

  /** Returns the kind of a field, such as {@code PAGE}. */
  public static String nameOf(String instruction) {
    Matcher name = NAME.matcher(instruction);
    return name.lookingAt() ? name.group(1).toUpperCase(Locale.ROOT) : "";
  }

  /** Returns which number of the pages a field shows, if it shows one. */
  public static Optional<Setting.PageField> pageField(String instruction) {
    int kind = OF_PAGES.indexOf(nameOf(instruction));
    return kind < 0 ? Optional.empty() : Optional.of(Setting.PageField.values()[kind]);
  }

  /** Returns the attribute that the model marks a field's result with, if it works that out. */
  public static Optional<Map.Entry<String, String>> markOf(String instruction) {
    return nameOf(instruction).equals("TOC") && !OF_CAPTIONS.matcher(instruction).find()
        ? Optional.of(mark(Setting.CONTENTS, instruction.strip()))
        : pageField(instruction).map(it -> mark(Setting.PAGE_FIELD, it));
  }

  /** Returns the instruction of the field whose result has an attribute, if that is such a mark. */
  public static Optional<String> instructionOf(String name, String value) {
    Map<String, String> mark = Map.of(name, value);
    return Setting.PAGE_FIELD
        .in(mark)
        .map(it -> OF_PAGES.get(it.ordinal()))
        .or(() -> Setting.CONTENTS.in(mark).filter(it -> nameOf(it).equals("TOC") && isInert(it)));
  }

  /** Returns whether an instruction is that of a field whose result has an attribute. */
  public static boolean marks(String instruction, String attribute) {
    return markOf(instruction).filter(it -> it.getKey().equals(attribute)).isPresent();
  }

  private static <T> Map.Entry<String, String> mark(Setting<T> setting, T value) {
    return Map.entry(setting.name(), Objects.requireNonNull(setting.print(value)));
  }

  /** Returns whether the document holds what a field means, so that it needs no instruction. */
  public static boolean isModelled(String instruction) {
    return MODELLED.contains(nameOf(instruction));
  }

  /** Returns whether updating a field would fetch nothing and run nothing. */
  public static boolean isInert(String instruction) {
    String name = nameOf(instruction);
    return name.isEmpty()
        ? instruction.strip().startsWith("=")
        : !ACTIVE.matcher(name).matches() && !runsScript(instruction);
  }

  /** Returns the instruction of a field that links to a URL. */
  public static String instruction(String url, @Nullable String title) {
    return "HYPERLINK "
        + (url.startsWith("#")
            ? "\\l \"" + Urls.encoded(url.substring(1))
            : "\"" + Urls.encoded(url))
        + "\""
        + (title == null
            ? ""
            : " \\o \"" + title.replace("\\", "\\\\").replace("\"", "\\\"") + "\"");
  }

  /** Returns the character that a SYMBOL field stands for. */
  public static Optional<String> symbol(String instruction) {
    Matcher symbol = SYMBOL.matcher(instruction);
    if (!symbol.lookingAt()) {
      return Optional.empty();
    }
    int code =
        symbol.group(1) == null
            ? Integer.parseInt(symbol.group(2))
            : Integer.parseInt(symbol.group(1), 16);
    Matcher font = FONT.matcher(instruction);
    String plain = String.valueOf((char) code);
    return SymbolFonts.toUnicode(font.find() ? font.group(1).strip() : "", plain)
        .or(() -> Optional.of(plain).filter(it -> code >= ' ' && code <= Character.MAX_VALUE));
  }

  /** Returns whether a field links to something that would run a script. */
  public static boolean runsScript(String instruction) {
    return instruction.toUpperCase(Locale.ROOT).contains("HYPERLINK")
        && ARGUMENT
            .matcher(instruction)
            .results()
            .anyMatch(it -> Urls.runsScript(it.group().replace("\"", "")));
  }

  /** Returns where a HYPERLINK field points, if that is somewhere safe. */
  public static @Nullable String link(String instruction, Conversion conversion) {
    Matcher argument = ARGUMENT.matcher(TITLE.matcher(instruction).replaceFirst(""));
    if (!argument.find() || !argument.group().equalsIgnoreCase("HYPERLINK")) {
      return null;
    }
    Map<String, String> bySwitch = new HashMap<>();
    String pending = "";
    while (argument.find()) {
      if (argument.group().length() == 2 && argument.group().startsWith("\\")) {
        pending = argument.group().matches("\\\\[lot]") ? argument.group() : "";
      } else {
        bySwitch.putIfAbsent(
            pending,
            Objects.requireNonNullElse(argument.group(1), argument.group()).replace("\\\\", "\\"));
        pending = "";
      }
    }
    return Urls.safe(
        bySwitch.getOrDefault("", "")
            + (bySwitch.containsKey("\\l") ? "#" + bySwitch.get("\\l") : ""),
        conversion);
  }

  /** Returns the tip that a HYPERLINK field shows, if it has one. */
  public static @Nullable String linkTitle(String instruction) {
    Matcher title = TITLE.matcher(instruction);
    return title.find() ? title.group(1).replaceAll("\\\\([\\\\\"])", "$1") : null;
  }
}
