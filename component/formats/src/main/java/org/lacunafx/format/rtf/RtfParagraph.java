package org.lacunafx.format.rtf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Border;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.format.word.LineHeight;
import org.lacunafx.format.word.ParagraphFlag;
import org.lacunafx.format.word.Spacing;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordParagraph;
import org.lacunafx.format.word.WordTable;

/** What has been said of a paragraph since the last {@code \pard}. */
final class RtfParagraph {
  /** The words for the kinds of tab stop and for their leaders, in the order of the constants. */
  static final List<String> TAB_KINDS = List.of("tql", "tqc", "tqr", "tqdec");

  static final List<String> LEADERS = List.of("", "tldot", "tlhyph", "tlul");
  static final int MOST_TAB_STOPS = 64;

  private static final Set<String> WORDS =
      Set.of(
          ("s outlinelevel li lin ri rin fi sb sa sl slmult ls ilvl intbl itap cbpat cfpat shading contextualspace "
                  + "keepn keep widctlpar nowidctlpar prauth prdate pagebb ql qc qr qj qd rtlpar ltrpar tx tb tql tqc tqr tqdec tldot tlmdot tlhyph tlul tlth tleq")
              .split(" "));

  final RtfBorders borders;

  /** What was said before a tracked change. */
  @Nullable RtfParagraph former;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Double, TabStop> tabs = new TreeMap<>();
  private String alignment = "";
  private TabStop.Kind nextKind = TabStop.Kind.START;
  private TabStop.Leader nextLeader = TabStop.Leader.NONE;

  RtfParagraph() {
    borders = new RtfBorders(RtfBorders.Owner.PARAGRAPH);
  }

  RtfParagraph(RtfParagraph model) {
    borders = model.borders.copy();
    numbers.putAll(model.numbers);
    tabs.putAll(model.tabs);
    alignment = model.alignment;
    former = model.former;
  }

  static boolean knows(RtfWord word) {
    return WORDS.contains(word.name());
  }

  void apply(RtfWord word) {
    switch (word.name()) {
      case "ql", "qc", "qr", "qj", "qd" -> alignment = word.name();
      case "rtlpar", "ltrpar" -> numbers.put("rtlpar", word.is("rtlpar") ? 1 : 0);
      case "lin", "rin" -> numbers.put(word.name().substring(0, 2), word.number(0));
      case "nowidctlpar" -> numbers.put("widctlpar", 0);
      case "intbl", "contextualspace", "pagebb", "keepn", "keep", "widctlpar", "slmult" ->
          numbers.put(word.name(), word.on() ? 1 : 0);
      case "tql", "tqc", "tqr", "tqdec" ->
          nextKind = TabStop.Kind.values()[TAB_KINDS.indexOf(word.name())];
      case "tldot", "tlmdot" -> nextLeader = TabStop.Leader.DOTS;
      case "tlhyph" -> nextLeader = TabStop.Leader.HYPHENS;
      case "tlul", "tlth", "tleq" -> nextLeader = TabStop.Leader.LINE;
      case "tx", "tb" -> {
        double position = WordParagraph.points(word.number(0));
        if (word.is("tx") && tabs.size() < MOST_TAB_STOPS) {
          tabs.put(position, new TabStop(position, nextKind, nextLeader));
        }
        nextKind = TabStop.Kind.START;
        nextLeader = TabStop.Leader.NONE;
      }
      default -> numbers.put(word.name(), word.number(0));
    }
  }

  int get(String word) {
    return numbers.getOrDefault(word, 0);
  }

  /** Returns how many cells it lies in. */
  int tableDepth() {
    return Math.max(0, numbers.getOrDefault("itap", get("intbl")));
  }

  int listDepth() {
    return Math.max(0, Math.min(ListItem.MAX_DEPTH, get("ilvl")));
  }

  int outlineLevel() {
    return numbers.getOrDefault("outlinelevel", -1);
  }

  Spacing spacing() {
    boolean multiple = get("slmult") > 0 && get("sl") > 0;
    return new Spacing(
        WordParagraph.points(get("sb")),
        WordParagraph.points(get("sa")),
        multiple ? (double) get("sl") / WordDefaults.TWIPS_PER_LINE : 1);
  }

  LineHeight lineHeight() {
    return get("slmult") > 0 && get("sl") > 0
        ? LineHeight.NONE
        : new LineHeight(Math.abs(get("sl")), get("sl") < 0);
  }

  /** Returns what is equal for paragraphs that are said to be alike. */
  Object key() {
    return List.of(
        Map.copyOf(numbers), List.copyOf(tabs.values()), Map.copyOf(borders.all()), alignment);
  }

  /** Returns a style with the layout, but for spacing, list and indents. */
  ParagraphStyle laidOut(ParagraphStyle style, RtfHeader header) {
    boolean leftwards = get("rtlpar") > 0;
    Map<Border.Side, Border> drawn = WordTable.drawn(borders.all());
    ParagraphStyle flagged = style;
    for (ParagraphFlag flag : ParagraphFlag.values()) {
      flagged =
          numbers.containsKey(flag.controlWord)
              ? flag.set(flagged, get(flag.controlWord) > 0)
              : flagged;
    }
    return flagged
        .withAlignment(
            switch (alignment) {
              case "qc" -> Alignment.CENTER;
              case "qj", "qd" -> Alignment.JUSTIFY;
              case "ql", "qr" ->
                  alignment.equals("qr") == leftwards ? Alignment.START : Alignment.END;
              default -> Alignment.START;
            })
        .withDirection(leftwards ? Direction.RIGHT_TO_LEFT : Direction.AUTO)
        .with(Setting.SHADE, header.shade(get("cbpat"), get("cfpat"), get("shading")))
        .with(Setting.BORDERS, drawn.isEmpty() ? null : drawn)
        .with(Setting.TAB_STOPS, List.copyOf(tabs.values()));
  }

  /** Returns a style as an item of the list that is named, if that gives it a label. */
  ParagraphStyle listed(ParagraphStyle style, RtfLists lists) {
    RtfLists.Instance list = lists.get(get("ls"));
    List<Numbering.Level> levels = list == null ? List.of() : list.numbering().levels();
    if (list == null || listDepth() >= levels.size() || levels.get(listDepth()).label().isBlank()) {
      return style;
    }
    return list.plain()
        ? style.withListItem(levels.get(listDepth()).item(listDepth()))
        : list.numbering().applyTo(style, listDepth());
  }

  /** Returns a style with the indents. An item that states none has those of its list. */
  ParagraphStyle indented(ParagraphStyle style) {
    Indents usual = Indents.of(style.listItem().isPresent() ? style : ParagraphStyle.BODY);
    return new Indents(
            length("li", usual.start()), length("ri", 0), length("fi", usual.firstLine()))
        .applyTo(style);
  }

  private double length(String word, double otherwise) {
    return numbers.containsKey(word) ? WordParagraph.points(get(word)) : otherwise;
  }
}
