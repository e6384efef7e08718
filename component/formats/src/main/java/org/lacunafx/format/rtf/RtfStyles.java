package org.lacunafx.format.rtf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.word.Spacing;
import org.lacunafx.format.word.WordDefaults;

/** A file's named styles, and what paragraphs and text come to in the light of them. */
final class RtfStyles {
  /** Makes a header row bold, as the theme does. */
  static final String HEADER_ROW = "Header Row";

  private static final int LONGEST_CHAIN = 30;
  private static final Pattern OF_LINKS = Pattern.compile("(?i)hyperlink|internet link");

  /**
   * A style, worked out.
   *
   * @param text all that it says of characters
   * @param inherited the words about characters that only the styles it is based on say
   */
  record Style(
      String name,
      WordDefaults role,
      RtfParagraph paragraph,
      TextStyle text,
      List<RtfWord> inherited) {
    TextStyle relative(TextStyle whole, TextStyle under, WordDefaults as) {
      return as.relative(
          whole, under, text.bold() && (role.heading() > 0 || name.equals(HEADER_ROW)));
    }
  }

  /** What a paragraph gives its text. */
  record Context(Style named, WordDefaults role) {}

  /** The look is the last of each word about characters, and the parent is a key. */
  private record Entry(
      String name, boolean ofCharacters, RtfGroup source, Map<String, RtfWord> look, int parent) {}

  private final RtfHeader header;
  private final Map<Integer, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Integer, String> tableStyles = new HashMap<>();
  private final Map<Integer, Style> known = new HashMap<>();
  private final Map<Object, ParagraphStyle> layouts = new HashMap<>();

  RtfStyles(RtfHeader header) {
    this.header = header;
  }

  void read(RtfGroup sheet) {
    for (RtfGroup style : sheet.all(RtfGroup.class).toList()) {
      String given = style.name(header.charset);
      boolean ofCharacters = style.has("cs") && !style.has("s");
      int number = style.number(ofCharacters ? "cs" : "s", 0);
      if (style.has("ts")) {
        tableStyles.put(style.number("ts", 0), given);
      } else if (!style.has("ds") && !entries.containsKey(key(number, ofCharacters))) {
        String name =
            number == 0 && !ofCharacters ? NamedStyles.NORMAL : WordDefaults.usualSpelling(given);
        name = numbers.containsKey(name) || name.isBlank() ? name + " (" + number + ")" : name;
        numbers.put(name, key(number, ofCharacters));
        entries.put(
            key(number, ofCharacters),
            new Entry(
                name,
                ofCharacters,
                style,
                lookOf(style),
                key(style.number("sbasedon", number), ofCharacters)));
      }
    }
    known.clear();
    layouts.clear();
  }

  @Nullable String tableStyle(int number) {
    String name = tableStyles.getOrDefault(number, "");
    return name.isBlank() || name.equals("Table Grid") || name.equals("Normal Table") ? null : name;
  }

  Style paragraphStyle(int number) {
    return resolved(key(number, false));
  }

  /** Returns text as having a character style. Its look is given apart from that. */
  TextStyle named(TextStyle text, int number) {
    Entry entry = entries.get(key(number, true));
    boolean code = entry != null && WordDefaults.isInlineCode(entry.name);
    boolean implied =
        entry == null
            || entry.name.equals(WordDefaults.CODE_STYLE)
            || entry.name.equals("Default Paragraph Font");
    return text.withCode(code).with(Setting.STYLE, entry == null || implied ? null : entry.name);
  }

  /** Returns a paragraph's style, with a direction only if that is right to left. */
  ParagraphStyle layoutOf(RtfParagraph paragraph) {
    return layouts.computeIfAbsent(
        paragraph.key(), unseen -> layout(paragraph, paragraphStyle(paragraph.get("s"))));
  }

  /** Unsets what text has only from the defaults that Lacuna writes. */
  TextStyle relative(TextStyle whole, Style paragraph, WordDefaults role) {
    TextStyle style = paragraph.relative(whole, inherited(whole, paragraph), role);
    return style.link().isPresent() && OF_LINKS.matcher(characterStyleOf(whole)).matches()
        ? style.with(Setting.STYLE, null)
        : style;
  }

  /** Returns the look that text has from its own style and from its paragraph's. */
  TextStyle inherited(TextStyle text, Style paragraph) {
    Integer own = numbers.get(characterStyleOf(text));
    return own == null
        ? paragraph.text
        : NamedStyles.rebase(resolved(own).text, TextStyle.PLAIN, paragraph.text);
  }

  private static String characterStyleOf(TextStyle text) {
    return text.get(Setting.STYLE).orElse(text.code() ? WordDefaults.CODE_STYLE : "");
  }

  /** Returns the styles, but for those that are just as Lacuna writes them by itself. */
  List<NamedStyle> definitions() {
    Map<Integer, NamedStyle> all = new LinkedHashMap<>();
    entries.keySet().forEach(key -> all.put(key, definition(key)));
    Set<Integer> usual =
        all.keySet().stream()
            .filter(key -> isUsual(requireNonNull(all.get(key)), resolved(key).role.style()))
            .collect(Collectors.toSet());
    all.keySet().removeIf(key -> usual.containsAll(chain(key)));
    return all.values().stream().filter(it -> !it.name().equals(HEADER_ROW)).toList();
  }

  private static boolean isUsual(NamedStyle style, ParagraphStyle role) {
    return style.name().equals(WordDefaults.CODE_STYLE)
        || (style.name().equals(NamedStyles.usualName(role))
            && role.equals(style.paragraph())
            && style.text().equals(TextStyle.PLAIN));
  }

  private NamedStyle definition(int key) {
    Entry entry = entry(key);
    Style style = resolved(key);
    RtfGroup source = entry.source;
    String parent = chain(key).stream().skip(1).findFirst().map(it -> entry(it).name).orElse(null);
    // A character style that is linked to a paragraph style is only its other half.
    boolean listed =
        source.has("sqformat")
            || !(source.isOn("shidden")
                || source.isOn("ssemihidden")
                || (entry.ofCharacters
                    && (source.has("slink") || entry.name.startsWith("ListLabel "))));
    return entry.ofCharacters
        ? new NamedStyle(
            entry.name,
            parent,
            null,
            style.text.withCode(WordDefaults.isInlineCode(entry.name)),
            listed)
        : new NamedStyle(
            entry.name,
            parent,
            layout(style.paragraph, style).with(Setting.STYLE, null),
            style.relative(style.text, style.text, style.role),
            listed);
  }

  private ParagraphStyle layout(RtfParagraph paragraph, Style named) {
    WordDefaults role =
        named.role.equals(WordDefaults.BODY)
            ? WordDefaults.named("", paragraph.outlineLevel())
            : named.role;
    boolean implied =
        named.name.equals(role.name())
            || named.name.equals(HEADER_ROW)
            || named.name.equals(NamedStyles.NORMAL);
    ParagraphStyle style =
        paragraph
            .laidOut(role.style(), header)
            .with(Setting.STYLE, implied ? null : named.name)
            .with(Setting.REGULAR_WEIGHT, named.role.heading() > 0 && !named.text.bold());
    Spacing inherited =
        numbers.containsKey(named.name) ? named.paragraph.spacing() : paragraph.spacing();
    return paragraph.indented(
        paragraph.listed(
            paragraph.lineHeight().applyTo(paragraph.spacing().applyTo(style, inherited)),
            header.lists));
  }

  private Style resolved(int key) {
    return known.computeIfAbsent(key, this::resolve);
  }

  /**
   * Word spells a style out whole, and always with {@code \cgrid}. Other programs leave out the
   * look of characters that it inherits.
   */
  private Style resolve(int key) {
    RtfState state = new RtfState(header);
    if (!entries.containsKey(key)) {
      return new Style(
          NamedStyles.NORMAL, WordDefaults.BODY, state.paragraph(), TextStyle.PLAIN, List.of());
    }
    Entry entry = entry(key);
    Map<String, RtfWord> inherited = new LinkedHashMap<>();
    List<Integer> chain = chain(key);
    for (int at = entry.source.has("cgrid") ? 0 : chain.size() - 1; at > 0; at--) {
      inherited.putAll(entry(chain.get(at)).look);
    }
    inherited.keySet().removeAll(entry.look.keySet());
    if (!entry.ofCharacters) {
      state.resetCharacters();
    }
    inherited.values().forEach(state::applyToCharacters);
    entry
        .source
        .all(RtfWord.class)
        .filter(it -> !state.applyToCharacters(it))
        .forEach(state::applyToParagraph);
    WordDefaults own = WordDefaults.named(entry.name, state.paragraph().outlineLevel());
    WordDefaults role =
        !own.equals(WordDefaults.BODY)
            ? own
            : chain.stream()
                .map(it -> WordDefaults.named(entry(it).name, -1))
                .filter(it -> it.heading() == 0 && it.index() > 0)
                .findFirst()
                .orElse(own);
    return new Style(
        entry.name, role, state.paragraph(), state.text, List.copyOf(inherited.values()));
  }

  private Map<String, RtfWord> lookOf(RtfGroup style) {
    RtfState scratch = new RtfState(header);
    Map<String, RtfWord> look = new LinkedHashMap<>();
    style
        .all(RtfWord.class)
        .filter(it -> !it.is("plain") && !it.is("uc") && scratch.applyToCharacters(it))
        .forEach(it -> look.put(it.name(), it));
    return look;
  }

  /** Returns a style and those that it is based on. */
  private List<Integer> chain(int key) {
    List<Integer> chain = new ArrayList<>();
    for (int at = key;
        entries.containsKey(at) && !chain.contains(at) && chain.size() < LONGEST_CHAIN; ) {
      chain.add(at);
      at = entry(at).parent;
    }
    return chain;
  }

  private Entry entry(int key) {
    return requireNonNull(entries.get(key));
  }

  /** Some programs number the two kinds of style apart. */
  private static int key(int number, boolean ofCharacters) {
    return 2 * number + (ofCharacters ? 1 : 0);
  }
}
