package org.lacunafx.format.rtf;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lacunafx.document.Border;
import org.lacunafx.document.Rgb;
import org.lacunafx.format.word.WordParagraph;

/** The borders of a paragraph, a cell or a row. A word names a side, and the next describe it. */
final class RtfBorders {
  /** What has borders, with its word for each {@link Border.Side} in order. */
  enum Owner {
    PARAGRAPH("brdrt brdrl brdrb brdrr brdrbtw"),
    CELL("clbrdrt clbrdrl clbrdrb clbrdrr"),
    ROW("trbrdrt trbrdrl trbrdrb trbrdrr trbrdrh trbrdrv");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> sides;

    Owner(String sides) {
      this.sides = List.of(sides.split(" "));
    }

    String print(Map<Border.Side, Border> borders, RtfPalette palette) {
      return new TreeMap<>(borders)
          .entrySet().stream()
              .filter(it -> it.getKey().ordinal() < sides.size())
              .map(it -> "\\" + sides.get(it.getKey().ordinal()) + wordsOf(it.getValue(), palette))
              .collect(Collectors.joining());
    }
  }

  private static final List<Border.Side> SIDES = List.of(Border.Side.values());
  private static final Pattern OPENER =
      Pattern.compile("\\w+brdr\\w*|brdr([tlbr]|btw|bar)|box|cldg..");

  private final Owner owner;
  private final Map<Border.Side, Border> all = new EnumMap<>(Border.Side.class);
  private List<Border.Side> described = List.of();

  RtfBorders(Owner owner) {
    this.owner = owner;
  }

  static boolean knows(RtfWord word) {
    return word.name().contains("brdr")
        || word.is("brsp")
        || word.is("box")
        || word.name().startsWith("cldg");
  }

  RtfBorders copy() {
    RtfBorders copy = new RtfBorders(owner);
    copy.all.putAll(all);
    copy.described = described;
    return copy;
  }

  /** Returns each side that has been spoken of. */
  Map<Border.Side, Border> all() {
    return all;
  }

  /** Takes any word about borders. Those of something else are passed over. */
  void apply(RtfWord word, RtfHeader header) {
    int side = owner.sides.indexOf(word.name());
    if (side >= 0 || (word.is("box") && owner == Owner.PARAGRAPH)) {
      described = side >= 0 ? SIDES.subList(side, side + 1) : SIDES.subList(0, 4);
      described.forEach(it -> all.put(it, Border.NONE));
    } else if (!described.isEmpty() && OPENER.matcher(word.name()).matches()) {
      described = List.of();
    } else {
      described.forEach(it -> all.computeIfPresent(it, (same, old) -> changed(old, word, header)));
    }
  }

  private static Border changed(Border old, RtfWord word, RtfHeader header) {
    if (!word.name().matches("brdrw|brdrcf|brsp")) {
      Border.Line line = lineOf(word.name());
      return line == Border.Line.NONE
          ? Border.NONE
          : new Border(
              line, old.width() == 0 ? Border.THIN.width() : old.width(), old.color(), old.gap());
    }
    double points = WordParagraph.points(Math.max(0, word.number()));
    Rgb color = word.is("brdrcf") ? header.color(word.number()) : old.color();
    return old.line() == Border.Line.NONE
        ? old
        : new Border(
            old.line(),
            word.is("brdrw") ? Math.max(0.25, Math.min(12, points)) : old.width(),
            Rgb.of(0).equals(color) ? null : color,
            word.is("brsp") ? Math.min(31, points) : old.gap());
  }

  private static Border.Line lineOf(String word) {
    if (word.matches("brdr(none|nil|tbl)")) {
      return Border.Line.NONE;
    }
    return word.matches("brdr(db|triple|wavydb|t[nh]t.*)")
        ? Border.Line.DOUBLE
        : word.equals("brdrdot")
            ? Border.Line.DOTTED
            : word.startsWith("brdrdash") ? Border.Line.DASHED : Border.Line.SOLID;
  }

  private static String wordsOf(Border border, RtfPalette palette) {
    String line =
        switch (border.line()) {
          case NONE -> "\\brdrnone";
          case SOLID -> "\\brdrs";
          case DOUBLE -> "\\brdrdb";
          case DOTTED -> "\\brdrdot";
          case DASHED -> "\\brdrdash";
        };
    return border.line() == Border.Line.NONE
        ? line
        : line
            + RtfWord.length("brdrw", border.width())
            + (border.color() == null ? "" : "\\brdrcf" + palette.color(border.color()))
            + (border.gap() == 0 ? "" : RtfWord.length("brsp", border.gap()));
  }
}
