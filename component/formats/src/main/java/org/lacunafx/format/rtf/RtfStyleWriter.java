package org.lacunafx.format.rtf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Indents;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.word.LineHeight;
import org.lacunafx.format.word.ParagraphFlag;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordTable;

/**
 * Spells out formatting, and writes the style sheet. Text must repeat all that its styles say: a
 * style's number only names it.
 */
final class RtfStyleWriter {
  /**
   * A style of the file.
   *
   * @param look all that it says of characters
   */
  record Entry(int number, NamedStyle style, TextStyle look) {
    boolean isBoldByRole() {
      ParagraphStyle layout = style.paragraph();
      return (layout != null && WordDefaults.isBoldHeading(layout))
          || style.name().equals(RtfStyles.HEADER_ROW);
    }
  }

  private static final NamedStyle CODE =
      new NamedStyle(
          WordDefaults.CODE_STYLE,
          null,
          null,
          TextStyle.PLAIN.withFontFamily(WordDefaults.CODE_FONT),
          true);

  private final NamedStyles defined;
  private final RtfPalette palette;
  private final RtfListWriter lists;
  private final List<Function<TextStyle, String>> aspects;
  private final Map<String, Entry> byName = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Integer> tableStyles = new LinkedHashMap<>();

  private int numbers;

  RtfStyleWriter(NamedStyles defined, RtfPalette palette, RtfListWriter lists) {
    this.defined = defined;
    this.palette = palette;
    this.lists = lists;
    aspects =
        List.of(
            it -> it.fontFamily().map(palette::font).orElse(""),
            it ->
                it.fontSize().isPresent()
                    ? "\\fs" + Math.round(2 * it.fontSize().getAsDouble())
                    : "",
            it -> it.bold() ? "\\b" : "\\b0",
            it -> it.italic() ? "\\i" : "\\i0",
            it ->
                it.get(Setting.CAPITALS).equals(Optional.of(Setting.Capitals.ALL))
                    ? "\\caps"
                    : "\\caps0",
            it ->
                it.get(Setting.CAPITALS).equals(Optional.of(Setting.Capitals.SMALL))
                    ? "\\scaps"
                    : "\\scaps0",
            it -> it.get(Setting.HIDDEN).orElse(false) ? "\\v" : "\\v0",
            it -> it.underline() ? "\\ul" : "\\ulnone",
            it -> it.strikethrough() ? "\\strike" : "\\strike0",
            it -> it.superscript() ? "\\super" : it.subscript() ? "\\sub" : "\\nosupersub",
            it -> "\\cf" + palette.color(it.color().orElse(null)),
            it ->
                "\\chcbpat#\\cb#"
                    .replace("#", Integer.toString(palette.color(it.highlight().orElse(null)))));
    palette.font(of(ParagraphStyle.BODY, false).look.fontFamily().orElseThrow());
    defined.all().forEach(this::entry);
  }

  /** Returns a paragraph's style. A plain one in a header row has one that makes it bold. */
  Entry of(ParagraphStyle style, boolean inHeaderRow) {
    String name = NamedStyles.nameOf(style);
    Entry known = byName.get("p" + name);
    Entry own = known == null ? entry(defined.of(style)) : known;
    return inHeaderRow && own.number == 0
        ? entry(
            new NamedStyle(
                RtfStyles.HEADER_ROW,
                NamedStyles.NORMAL,
                own.style.paragraph(),
                own.style.text().withBold(true),
                false))
        : own;
  }

  int tableStyle(String name) {
    return tableStyles.computeIfAbsent(name, unseen -> numbers++);
  }

  /** Returns the words of a paragraph, but for its list and its table. */
  String paragraph(ParagraphStyle style, Entry named, boolean leftwards) {
    return "\\s"
        + named.number
        + layout(style, named.style, leftwards)
        + characters(named.look, TextStyle.PLAIN, false);
  }

  /** Returns the words that give text its look, in a paragraph with a style. */
  String run(TextStyle style, Entry named, boolean boldByRole) {
    String own = characterStyleOf(style);
    TextStyle wanted = style.withBold(style.bold() || boldByRole);
    return (own.isBlank() ? "" : "\\cs" + characterStyle(own).number)
        + characters(filled(wanted, named.look), named.look, false);
  }

  /**
   * Returns the words that turn the look of text back into what it was in a paragraph's old style.
   */
  String oldRun(TextStyle now, Entry named, TextStyle before, Entry former) {
    String own = characterStyleOf(before);
    return (own.equals(characterStyleOf(now))
            ? ""
            : "\\cs" + (own.isBlank() ? 0 : characterStyle(own).number))
        + characters(shown(before, former), shown(now, named), false);
  }

  /** Returns whether a paragraph's old style is enough to bring back the old look of its text. */
  boolean follows(TextStyle now, Entry named, TextStyle before, Entry former) {
    TextStyle implied =
        NamedStyles.rebase(shown(now, named), inherited(now, named), inherited(now, former));
    return characterStyleOf(before).equals(characterStyleOf(now))
        && characters(shown(before, former), implied, false).isEmpty();
  }

  private TextStyle inherited(TextStyle text, Entry named) {
    String own = characterStyleOf(text);
    return own.isBlank()
        ? named.look
        : NamedStyles.rebase(characterStyle(own).look, TextStyle.PLAIN, named.look);
  }

  private static TextStyle shown(TextStyle text, Entry named) {
    return filled(text.withBold(text.bold() || named.isBoldByRole()), named.look);
  }

  private static String characterStyleOf(TextStyle style) {
    return style
        .get(Setting.STYLE)
        .filter(name -> !style.code() || WordDefaults.isInlineCode(name))
        .orElse(style.code() ? CODE.name() : "");
  }

  /** Returns the words of a paragraph as it was before a tracked change, but for list and table. */
  String oldParagraph(ParagraphStyle style, Entry named, boolean leftwards) {
    return "\\s" + named.number + layout(style, named.style, leftwards);
  }

  String sheet() {
    StringBuilder out = new StringBuilder("{\\stylesheet");
    for (int at = 0; at < entries.size(); at++) { // A style's parent may join the list.
      Entry entry = entries.get(at);
      ParagraphStyle layout = entry.style.paragraph();
      Optional<Entry> parent = parentOf(entry.style);
      out.append(
              layout == null
                  ? "\n{\\*\\cs" + entry.number + "\\additive"
                  : "\n{\\s"
                      + entry.number
                      + layout(layout, entry.style, layout.direction() == Direction.RIGHT_TO_LEFT)
                      + Numbering.of(layout)
                          .map(
                              it ->
                                  "\\ls"
                                      + lists.numberOf(it)
                                      + "\\ilvl"
                                      + layout.listItem().orElseThrow().depth())
                          .orElse(""))
          .append(characters(entry.look, parent.map(Entry::look).orElse(TextStyle.PLAIN), true))
          .append("\\cgrid")
          .append(parent.map(it -> "\\sbasedon" + it.number).orElse(""))
          .append(layout != null && layout.heading() > 0 ? "\\snext0" : "")
          .append(entry.style.listed() ? "\\sqformat " : "\\ssemihidden ")
          .append(RtfWriter.entry(entry.style.name()))
          .append('}');
    }
    tableStyles.forEach(
        (name, number) ->
            out.append("\n{\\*\\ts" + number + "\\tsrowd " + RtfWriter.entry(name) + "}"));
    return out.append("}\n").toString();
  }

  private Entry characterStyle(String name) {
    Entry known = byName.get("c" + name);
    return known != null
        ? known
        : entry(
            name.equals(CODE.name())
                ? CODE
                : new NamedStyle(name, null, null, TextStyle.PLAIN, true));
  }

  private Optional<Entry> parentOf(NamedStyle style) {
    String name = style.basedOn();
    return Optional.ofNullable(name)
        .flatMap(it -> Optional.ofNullable(byName.get(keyOf(style, it))))
        .or(
            () ->
                WordDefaults.all().stream()
                    .filter(it -> style.paragraph() != null && it.name().equals(name))
                    .findFirst()
                    .map(it -> of(it.style(), false)));
  }

  private Entry entry(NamedStyle style) {
    return byName.computeIfAbsent(
        keyOf(style, style.name()),
        unseen -> {
          ParagraphStyle layout = style.paragraph();
          TextStyle look = style.text();
          if (layout != null) {
            WordDefaults role = WordDefaults.of(layout);
            look =
                filled(
                    look.withBold(look.bold() || WordDefaults.isBoldHeading(layout)),
                    TextStyle.PLAIN.withFontFamily(role.font()).withFontSize(role.size()));
          }
          entries.add(new Entry(numbers++, style, look));
          return entries.get(entries.size() - 1);
        });
  }

  private static String keyOf(NamedStyle kind, String name) {
    return (kind.paragraph() == null ? "c" : "p") + name;
  }

  /** Spells out what text leaves to the theme. */
  private static TextStyle filled(TextStyle style, TextStyle around) {
    TextStyle linked =
        style.link().isEmpty()
            ? style
            : style.withUnderline(true).withColor(style.color().orElse(WordDefaults.LINK_COLOR));
    return linked
        .withFontFamily(
            style
                .fontFamily()
                .orElse(style.code() ? WordDefaults.CODE_FONT : around.fontFamily().orElseThrow()))
        .withFontSize(style.fontSize().orElse(around.fontSize().orElseThrow()));
  }

  /** Returns what differs from another look, and if it is to be whole, all else that is set. */
  private String characters(TextStyle look, TextStyle other, boolean whole) {
    StringBuilder words = new StringBuilder();
    for (Function<TextStyle, String> aspect : aspects) {
      String own = aspect.apply(look);
      words.append(
          !own.equals(aspect.apply(other)) || (whole && !own.equals(aspect.apply(TextStyle.PLAIN)))
              ? own
              : "");
    }
    return words.toString();
  }

  private String layout(ParagraphStyle style, NamedStyle named, boolean leftwards) {
    ParagraphStyle inherited = Objects.requireNonNullElse(named.paragraph(), ParagraphStyle.BODY);
    WordDefaults role = WordDefaults.of(style);
    Indents indents = Indents.of(style);
    OptionalDouble line =
        style.lineSpacing().isEmpty()
                && (inherited.lineSpacing().isPresent() || LineHeight.of(inherited).twips() > 0)
            ? OptionalDouble.of(1)
            : style.lineSpacing();
    LineHeight height = LineHeight.of(style);
    boolean isTitle = named.name().equalsIgnoreCase("title");
    return (leftwards ? "\\rtlpar" : "")
        + switch (style.alignment()) {
          case START, END -> (style.alignment() == Alignment.END) == leftwards ? "\\ql" : "\\qr";
          case CENTER -> "\\qc";
          case JUSTIFY -> "\\qj";
        }
        + RtfWord.length("fi", indents.firstLine())
        + RtfWord.length("li", indents.start())
        + RtfWord.length("lin", indents.start())
        + (indents.end() == 0 && Indents.of(inherited).end() == 0
            ? ""
            : RtfWord.length("ri", indents.end()) + RtfWord.length("rin", indents.end()))
        + RtfWord.length("sb", style.spaceBefore().orElse(role.spaceBefore()))
        + RtfWord.length("sa", style.spaceAfter().orElse(role.spaceAfter()))
        + (height.twips() > 0
            ? "\\sl" + (height.exact() ? -height.twips() : height.twips()) + "\\slmult0"
            : line.isPresent()
                ? "\\sl"
                    + Math.round(WordDefaults.TWIPS_PER_LINE * line.getAsDouble())
                    + "\\slmult1"
                : "")
        + flags(style, inherited)
        + (style.heading() > 0 && !isTitle ? "\\outlinelevel" + (style.heading() - 1) : "")
        + (style.attributes().isEmpty() ? "" : settings(style));
  }

  /** Says each switch that a reader could take to be otherwise. */
  private static String flags(ParagraphStyle style, ParagraphStyle inherited) {
    StringBuilder words = new StringBuilder();
    for (ParagraphFlag flag : ParagraphFlag.values()) {
      boolean on = flag.isOn(style);
      if (on != flag.isUsual()
          || on != flag.isOn(inherited)
          || on != flag.isOn(WordDefaults.of(style).style())) {
        words
            .append('\\')
            .append(
                on
                    ? flag.controlWord
                    : flag.isUsual() ? "no" + flag.controlWord : flag.controlWord + "0");
      }
    }
    return words.toString();
  }

  private String settings(ParagraphStyle style) {
    StringBuilder words = new StringBuilder();
    for (TabStop stop : style.get(Setting.TAB_STOPS).orElse(List.of())) {
      words
          .append(
              stop.kind() == TabStop.Kind.START
                  ? ""
                  : "\\" + RtfParagraph.TAB_KINDS.get(stop.kind().ordinal()))
          .append(
              stop.leader() == TabStop.Leader.NONE
                  ? ""
                  : "\\" + RtfParagraph.LEADERS.get(stop.leader().ordinal()))
          .append(RtfWord.length("tx", stop.position()));
    }
    return words
        .append(
            RtfBorders.Owner.PARAGRAPH.print(
                WordTable.drawn(style.get(Setting.BORDERS).orElse(Map.of())), palette))
        .append(style.get(Setting.SHADE).map(it -> "\\cbpat" + palette.color(it)).orElse(""))
        .toString();
  }
}
