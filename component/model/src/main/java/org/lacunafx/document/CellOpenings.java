package org.lacunafx.document;

import static org.lacunafx.document.MarkedRows.opens;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.TableCell.Opens;

/**
 * Where cells and rows begin after a decision, in a table whose columns have changes too. It reads
 * only the outermost table, and leaves spans and widths to the records and the repair.
 */
final class CellOpenings {
  private final MarkedRows stored;

  /** The text with each deleted cell as one of its row. */
  private final MarkedRows open;

  /** The places that the last deleted row had beyond its deleted cells, or -1 outside one. */
  private int missing = -1;

  private final boolean hasRowSpans;

  private CellOpenings(MarkedRows stored) {
    this.stored = stored;
    open = new MarkedRows(stored.pieces, stored.markup);
    hasRowSpans = stored.inCells().anyMatch(at -> MarkedRows.spanOf(stored.style(at)) > 1);
    for (int at = 0; at < stored.count(); at++) {
      TableCell cell = outerCell(stored.style(at));
      if (cell != null) {
        open.set(at, opening(stored.style(at), openingOf(at, cell.opens())));
      }
      count(cell, stored.isDeleted(at));
    }
  }

  /** Takes a text before and after a decision, and mends the second. */
  static List<Piece> mend(MarkedRows stored, Predicate<Piece> goes, List<Piece> decided) {
    MarkedRows open = new CellOpenings(stored).open;
    int[] stay = IntStream.range(0, open.count()).filter(at -> !goes.test(open.mark(at))).toArray();
    MarkedRows result = new MarkedRows(decided, stored.markup);
    MarkedRows left = new MarkedRows(decided, stored.markup);
    for (int at = 0; at < stay.length; at++) {
      left.set(at, like(result.style(at), open.opening(stay[at], it -> goes.test(open.mark(it)))));
    }
    return result.reshaped(
        at -> like(result.style(at), left.opening(at, left::isDeleted)),
        at -> like(result.former(at), left.opening(at, left::isInserted)));
  }

  private Opens openingOf(int at, Opens is) {
    TableCell former = outerCell(stored.former(at));
    Opens was = former == null ? is : former.opens();
    if (at == 0 || outerCell(stored.style(at - 1)) == null) {
      return at == 0 ? is : Opens.TABLE;
    }
    if (stored.isDeleted(at - 1) && is != Opens.NOTHING) {
      if (was == Opens.NOTHING || !stored.areDeletedWhole(at - 1, at)) {
        return Opens.NOTHING;
      }
      boolean hasNoRecord = stored.isInserted(at);
      if (missing >= 0 && (was == Opens.CELL || (missing > 0 && hasNoRecord && !hasRowSpans))) {
        return Opens.CELL;
      }
      if (is == Opens.TABLE) {
        return Opens.ROW;
      }
    }
    if (stored.isDeleted(at) && is == Opens.TABLE && stored.isInserted(at - 1)) {
      return Opens.ROW;
    }
    // What it had left its opening to may have gone with no trace.
    boolean lostOpening = is == Opens.NOTHING || (is == Opens.CELL && leads(was));
    return stored.isDeleted(at) && lostOpening && !stored.isInserted(at - 1) ? was : is;
  }

  private void count(@Nullable TableCell cell, boolean deleted) {
    if (cell == null || !deleted) {
      missing = -1;
    } else if (leads(cell.opens())) {
      missing = Math.max(0, cell.columnWidths().size() - cell.columnSpan());
    } else if (cell.opens() == Opens.CELL && missing > 0) {
      missing = Math.max(0, missing - cell.columnSpan());
    }
  }

  /** Returns a style that opens what another does. */
  private static ParagraphStyle like(ParagraphStyle style, ParagraphStyle other) {
    int level = outerLevel(style);
    Opens is = opens(style, level);
    Opens wanted = opens(other, level);
    return is == null || wanted == null || is == wanted
        ? style
        : style.withContainer(level, other.containers().get(level));
  }

  private static ParagraphStyle opening(ParagraphStyle style, Opens opens) {
    int level = outerLevel(style);
    return opens == Opens.NOTHING
        ? style.withContainer(level, style.containers().get(level).continued())
        : MarkedRows.withOpens(style, level, opens);
  }

  private static boolean leads(Opens opens) {
    return opens == Opens.ROW || opens == Opens.TABLE;
  }

  private static @Nullable TableCell outerCell(ParagraphStyle style) {
    int level = outerLevel(style);
    return level < 0 ? null : style.containers().get(level).cell().orElseThrow();
  }

  private static int outerLevel(ParagraphStyle style) {
    return IntStream.rangeClosed(0, style.cellLevel())
        .filter(level -> opens(style, level) != null)
        .findFirst()
        .orElse(-1);
  }
}
