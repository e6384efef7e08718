package org.lacunafx.format.html;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Border;
import org.lacunafx.document.Container;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Indents;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Section;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.CellBorders;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Run;

/**
 * Shows a word processor's settings in a browser. They are read back from {@link HtmlAttributes},
 * so this uses only CSS that the reader takes for nothing else.
 */
final class WordLayoutCss {
  /** The points that a browser indents a list or a quotation by. */
  static final double INSET = 30;

  private static final List<String> SIDES = List.of("top", "inline-start", "bottom", "inline-end");

  private WordLayoutCss() {}

  /** Adds what a paragraph has besides its alignment, its spacing and where its lines start. */
  static void paragraph(Fragment<ParagraphStyle, TextStyle> content, int index, StringJoiner css) {
    ParagraphStyle style = content.paragraphStyle(index);
    ParagraphStyle above = index > 0 ? content.paragraphStyle(index - 1) : null;
    ParagraphStyle below =
        index + 1 < content.paragraphCount() ? content.paragraphStyle(index + 1) : null;
    Indents indents = Indents.of(style);
    if (indents.end() != 0) {
      css.add("margin-inline-end: " + points(indents.end()));
    }
    if (indents.firstLine() != 0
        && (style.listItem().isEmpty() || Numbering.of(style).isPresent())) {
      css.add("text-indent: " + points(indents.firstLine()));
    }
    style
        .get(Setting.TAB_STOPS)
        .map(it -> it.get(0))
        .filter(
            it ->
                it.kind() == TabStop.Kind.START
                    && it.position() > indents.start()
                    && style.listItem().isEmpty())
        .ifPresent(it -> css.add("tab-size: " + points(it.position() - indents.start())));
    style.get(Setting.SHADE).ifPresent(it -> css.add("background-color: " + it));
    Map<Border.Side, Border> borders = new EnumMap<>(Border.Side.class);
    borders.putAll(style.get(Setting.BORDERS).orElse(Map.of()));
    if (above != null && above.get(Setting.BORDERS).equals(style.get(Setting.BORDERS))) {
      borders.compute(Border.Side.TOP, (same, old) -> borders.get(Border.Side.BETWEEN_ROWS));
    }
    if (below != null && below.get(Setting.BORDERS).equals(style.get(Setting.BORDERS))) {
      borders.remove(Border.Side.BOTTOM);
    }
    borders(borders, css);
    if (style.get(Setting.REGULAR_WEIGHT).orElse(false)) {
      css.add("font-weight: normal");
    }
    if (style.get(Setting.CONTEXTUAL_SPACING).orElse(false)) {
      Predicate<@Nullable ParagraphStyle> alike =
          it -> it != null && NamedStyles.nameOf(it).equals(NamedStyles.nameOf(style));
      if (alike.test(above)) {
        css.add("margin-block-start: 0");
      }
      if (alike.test(below)) {
        css.add("margin-block-end: 0");
      }
    }
    if (style.get(Setting.PAGE_BREAK_BEFORE).orElse(false)) {
      css.add("break-before: page");
    }
  }

  /**
   * Makes a paragraph show its own label, at the start of its first line and in its font. The tab
   * after the label goes to where the other lines start.
   */
  static void label(
      Fragment<ParagraphStyle, TextStyle> content, int index, String label, StringJoiner css) {
    double hang = -Indents.of(content.paragraphStyle(index)).firstLine();
    css.add("display: list-item; list-style-position: inside");
    css.add("list-style-type: " + Css.string(label + (hang > 0 ? "\t" : " ")));
    if (hang > 0) {
      css.add("tab-size: " + points(hang));
    }
    // Text inherits the paragraph's font, so that is given only if all the text has its own.
    List<TextStyle> looks =
        content.runs(content.paragraphStart(index), content.paragraphEnd(index)).stream()
            .map(Run::style)
            .toList();
    if (!looks.isEmpty() && looks.stream().allMatch(it -> it.fontFamily().isPresent())) {
      css.add("font-family: " + Css.familyOf(looks.get(0).fontFamily().orElseThrow()));
    }
    if (!looks.isEmpty() && looks.stream().allMatch(it -> it.fontSize().isPresent())) {
      css.add("font-size: " + points(looks.get(0).fontSize().orElseThrow()));
    }
  }

  /** Returns how a table starts, whose first cell has some settings. */
  static String tableStart(Container cell) {
    StringJoiner css = new StringJoiner("; ", "; ", "").setEmptyValue("");
    cell.get(Setting.TABLE_SHARE)
        .map(it -> Css.number(100 * it) + "%")
        .or(() -> cell.get(Setting.TABLE_WIDTH).map(WordLayoutCss::points))
        .ifPresent(it -> css.add("width: " + it + "; max-width: 100%"));
    Alignment side = cell.get(Setting.TABLE_ALIGNMENT).orElse(Alignment.START);
    if (side == Alignment.CENTER || side == Alignment.END) {
      css.add(side == Alignment.CENTER ? "margin-inline: auto" : "margin-inline: auto 0");
    } else {
      cell.get(Setting.TABLE_INDENT)
          .ifPresent(it -> css.add("margin-inline: " + points(it) + " 0"));
    }
    String start =
        HtmlWriter.TABLE_START.substring(0, HtmlWriter.TABLE_START.length() - 1) + css + "\"";
    return cell.get(Setting.TABLE_BORDERS).isPresent()
        ? start.replace("border=\"1\"", "border=\"0\"")
        : start;
  }

  static void borders(Map<Border.Side, Border> borders, StringJoiner css) {
    for (Border.Side side : CellBorders.SIDES) {
      Border border = borders.get(side);
      String name = SIDES.get(CellBorders.SIDES.indexOf(side));
      if (border != null) {
        css.add("border-" + name + ": " + line(border));
      }
      if (border != null && border.gap() > 0) {
        css.add("padding-" + name + ": " + points(border.gap()));
      }
    }
  }

  /** The part that shows is stretched over the picture's box, and the rest is clipped. */
  static String crop(Crop crop) {
    return "clip-path: inset(%s %s %s %s); transform-origin: 0 0; transform: scale(%s, %s) translate(%s, %s)"
        .formatted(
            percent(crop.top()),
            percent(crop.right()),
            percent(crop.bottom()),
            percent(crop.left()),
            percent(1 / (1 - crop.left() - crop.right())),
            percent(1 / (1 - crop.top() - crop.bottom())),
            percent(-crop.left()),
            percent(-crop.top()));
  }

  /** Returns the rule for the paper that a page is printed on. */
  static String page(Section section) {
    Section.Margins margins = section.margins();
    return "@page { size: %s %s; margin: %s %s %s %s }"
        .formatted(
            points(section.width()),
            points(section.height()),
            points(margins.top()),
            points(margins.right()),
            points(margins.bottom()),
            points(margins.left()));
  }

  /** Returns the style of an element around a section, which is empty if it needs none. */
  static String section(Section section, boolean isFirst) {
    StringJoiner css = new StringJoiner("; ");
    if (section.columns() > 1) {
      css.add("columns: " + section.columns() + "; column-gap: " + points(section.columnGap()));
    }
    if (!isFirst
        && section.start() != Section.Start.CONTINUOUS
        && section.start() != Section.Start.NEW_COLUMN) {
      css.add("break-before: page");
    }
    return css.toString();
  }

  static String points(double length) {
    return Css.number(length) + "pt";
  }

  /** CSS counts both lines of a double border, and the gap between them, in its width. */
  private static String line(Border border) {
    return border.line() == Border.Line.NONE
        ? "none"
        : points(
                border.line() == Border.Line.DOUBLE
                    ? Math.max(2.25, 3 * border.width())
                    : border.width())
            + " "
            + border.line().name().toLowerCase(Locale.ROOT)
            + (border.color() == null ? "" : " " + border.color());
  }

  private static String percent(double share) {
    return Css.number(100 * share) + "%";
  }
}
