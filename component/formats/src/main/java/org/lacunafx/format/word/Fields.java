package org.lacunafx.format.word;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Urls;

/** Reads the instructions of Word's fields. */
public final class Fields {
  private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  private static final Pattern SYMBOL =
      Pattern.compile("(?i)\\s*SYMBOL\\s+(?:0x(\\p{XDigit}{1,4})|(\\d{1,5}))\\b");
  private static final Pattern FONT = Pattern.compile("\\\\f\\s*\"?([^\"\\\\]+)");

  private Fields() {}

  /** Returns the instruction of a field that links to a URL. */
  public static String instruction(String url) {
    return "HYPERLINK "
        + (url.startsWith("#")
            ? "\\l \"" + Urls.encoded(url.substring(1))
            : "\"" + Urls.encoded(url))
        + "\"";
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
    Matcher argument = ARGUMENT.matcher(instruction);
    if (!argument.find() || !argument.group().equalsIgnoreCase("HYPERLINK")) {
      return null;
    }
    Map<String, String> bySwitch = new HashMap<>();
    String pending = "";
    while (argument.find()) {
      if (argument.group().matches("\\\\.")) {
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
}
