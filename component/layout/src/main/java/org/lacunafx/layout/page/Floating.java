package org.lacunafx.layout.page;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Placement;
import org.lacunafx.document.Section;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.layout.band.Anchor;
import org.lacunafx.layout.band.Embeds;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.text.Paragraph;

/**
 * A picture or shape at its place on a page.
 *
 * @param style that of its character
 * @param box where it is
 * @param paragraph its character's, or -1 if that is not in the main text
 * @param index its character's place in that paragraph
 */
public record Floating(TextStyle style, Placement placement, Rect box, int paragraph, int index) {

  /**
   * Places what an anchor stands for, whose band has its corner at a point. It stays on the paper.
   */
  static Floating of(Anchor anchor, boolean main, double x, double y, Section section) {
    TextStyle style = anchor.style();
    Placement placement = style.get(Setting.PLACEMENT).orElseThrow();
    Rect size = Embeds.sizeOf(style).orElseThrow();
    Rect paper = new Rect(0, 0, section.width(), section.height());
    Section.Margins margins = section.margins();
    Rect inside =
        Rect.between(
            margins.left(),
            Math.abs(margins.top()),
            section.width() - margins.right(),
            section.height() - Math.abs(margins.bottom()));
    Rect room = anchor.placed().room().moved(x, y);
    Rect text = new Rect(room.x(), room.y(), room.width(), size.height());
    Function<Placement.Axis, Rect> base =
        axis ->
            switch (axis.base()) {
              case PAGE -> paper;
              case MARGIN -> inside;
              case TEXT -> text;
            };
    Rect across = base.apply(placement.across());
    Rect down = base.apply(placement.down());
    double left = across.x() + along(placement.across(), across.width() - size.width());
    double top = down.y() + along(placement.down(), down.height() - size.height());
    Paragraph<ParagraphStyle> paragraph = anchor.placed().paragraph();
    return new Floating(
        style,
        placement,
        size.moved(
            within(left, paper.width() - size.width()),
            within(top, paper.height() - size.height())),
        main ? paragraph.index() : -1,
        anchor.offset() - paragraph.start());
  }

  /** Returns some in the order of painting. */
  public static List<Floating> bottomUp(List<Floating> floats) {
    return floats.size() < 2
        ? floats
        : floats.stream()
            .sorted(Comparator.comparing(it -> it.style.get(Setting.LAYER).orElse(0)))
            .toList();
  }

  public boolean isBehind() {
    return placement.wrap() == Placement.Wrap.BEHIND;
  }

  boolean isInTheWay() {
    return placement.wrap() == Placement.Wrap.AROUND
        || placement.wrap() == Placement.Wrap.ABOVE_AND_BELOW;
  }

  private static double along(Placement.Axis axis, double spare) {
    return axis.offset()
        + (axis.alignment() == Alignment.END
            ? spare
            : axis.alignment() == Alignment.CENTER ? spare / 2 : 0);
  }

  private static double within(double start, double spare) {
    return Math.max(Math.min(0, spare), Math.min(Math.max(0, spare), start));
  }
}
