package org.lacunafx.layout.page;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.layout.band.Band;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.line.Line;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Sorted;

/** Says where a band may be cut at the foot of a column. Heights are from the band's top. */
final class Cuts {
  static final double SLACK = 0.01;

  /** How many points of a column may stay empty, so that a row need not be set again. */
  private static final double NEAR = 20;

  private Cuts() {}

  /** Returns how much of a band must fit. The space after it may fall off the page. */
  static double inkHeight(Band band) {
    if (!band.isRow()) {
      return band.height() - band.first().margins().below();
    }
    return band.outerCells().stream().mapToDouble(it -> it.bounds().bottom()).max().orElseThrow();
  }

  /**
   * Returns the lowest cut between a paragraph's lines, up to a limit, or 0 if there is none.
   *
   * @param strict whether to keep lines together and leave none alone, as its style asks
   */
  static double betweenLines(Band band, double limit, boolean strict) {
    ParagraphBox placed = band.first();
    ParagraphStyle style = placed.paragraph().style();
    List<Line> lines = placed.layout().lines();
    int fit = Sorted.lastAtMost(lines, Line::bottom, limit + SLACK - placed.y());
    fit += placed.y() + lines.get(fit).bottom() <= limit + SLACK ? 1 : 0;
    int least = strict && !style.get(Setting.ALLOW_WIDOWS).orElse(false) ? 2 : 1;
    fit = Math.min(fit, lines.size() - least);
    boolean whole = strict && style.get(Setting.KEEP_LINES).orElse(false);
    return fit >= least && !whole
        ? placed.y() + lines.get(fit - 1).bottom()
        : inDeleted(band, limit);
  }

  /** Returns the lowest edge of a row up to a limit, or 0 if there is none. */
  static double betweenRows(Band band, double limit) {
    return band.outerCells().stream()
        .mapToDouble(it -> it.bounds().bottom())
        .filter(it -> it <= limit + SLACK)
        .max()
        .orElseGet(() -> inDeleted(band, limit));
  }

  /** Returns whether a cut through a row would go through a line of it. */
  static boolean crossesLine(Band band, double cut) {
    return topOfCrossed(band, cut) < cut;
  }

  /** Returns a height just above a limit where every cell is between lines, or else the limit. */
  static double betweenAllLines(Band band, double limit) {
    double y = limit;
    for (double top; y > limit - NEAR && (top = topOfCrossed(band, y)) < y; ) {
      y = top;
    }
    return y > limit - NEAR ? y : limit;
  }

  private static double topOfCrossed(Band band, double cut) {
    double top = cut;
    for (ParagraphBox placed : band.paragraphsNear(cut - SLACK, cut + SLACK)) {
      for (Line line : placed.linesBetween(cut - SLACK / 2, cut + SLACK / 2)) {
        boolean crossed =
            placed.y() + line.top() < cut - SLACK && placed.y() + line.bottom() > cut + SLACK;
        top = crossed ? Math.min(top, placed.y() + line.top()) : top;
      }
    }
    return top;
  }

  /** Returns the boxes of a band's lines that start between two heights. */
  static Stream<Rect> linesFrom(Band band, double from, double to) {
    return band.paragraphsNear(from, to).stream()
        .flatMap(
            placed ->
                placed.linesBetween(from, to).stream()
                    .map(
                        it ->
                            new Rect(
                                placed.x(), placed.y() + it.top(), placed.width(), it.height())))
        .filter(it -> it.y() >= from - SLACK);
  }

  /**
   * Returns the least cut that makes progress: under a line that is too tall, or through empty
   * space.
   */
  static double forced(Band band, double from, double limit) {
    double least = Math.max(limit, from + 1);
    return linesFrom(band, from, least)
        .filter(it -> it.y() < least - SLACK)
        .mapToDouble(Rect::bottom)
        .min()
        .orElse(least);
  }

  /**
   * Returns the first line between two heights that a page or column break ends. One in a table
   * ends nothing.
   */
  static Optional<Line> breakIn(Band band, double from, double limit) {
    ParagraphBox placed = band.first();
    if (!band.isRow()) {
      for (Line line : placed.linesBetween(from + SLACK, limit)) {
        if (placed.breakAfter(line).isPresent()) {
          return Optional.of(line);
        }
      }
    }
    return Optional.empty();
  }

  private static double inDeleted(Band band, double limit) {
    double y = 0;
    for (Band gone : band.deleted()) {
      if (y + gone.height() > limit) {
        return y
            + (gone.isRow() ? betweenRows(gone, limit - y) : betweenLines(gone, limit - y, false));
      }
      y += gone.height();
    }
    return y;
  }
}
