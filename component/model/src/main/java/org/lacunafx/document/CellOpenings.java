package org.lacunafx.document;

import static org.lacunafx.document.MarkedRows.opens;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.TableCell.Opens;

/**
 * Where cells and rows begin while the deleted ones are there too, even those of a column. Two
 * paragraphs share a cell or a row if they do now, or did at first.
 */
final class CellOpenings {
  private CellOpenings() {}

  /** Returns a text with each deleted cell as one of its row. Spans and widths stay as they are. */
  static MarkedRows open(MarkedRows stored) {
    MarkedRows open = new MarkedRows(stored.pieces, stored.markup);
    for (int level = stored.deepestLevel(); level >= 0; level--) {
      Opens now = null;
      Opens atFirst = null;
      for (int at = stored.count() - 1; at >= 0; at--) {
        ParagraphStyle former = stored.former(at);
        now = stored.isDeleted(at) ? now : opens(stored.style(at), level);
        atFirst = stored.isInserted(at) ? atFirst : opens(former, level);
        Opens is = opens(stored.style(at), level);
        Opens least = lesser(lesser(now, atFirst), NextOpening.of(stored, at, level));
        // Neither grid has both an inserted and a deleted neighbour, but its own styles may tell.
        boolean besideNew = stored.isInserted(at) || (at > 0 && stored.isInserted(at - 1));
        least = besideNew ? lesser(least, is) : least;
        least = at > 0 && stored.isDeleted(at - 1) ? lesser(least, opens(former, level)) : least;
        if (is != null && least != null && least != is) {
          open.set(at, opening(open.style(at), former, level, least));
        }
      }
    }
    return open;
  }

  /** Takes a text before and after a decision, and mends the second. */
  static List<Piece> mend(MarkedRows stored, Predicate<Piece> goes, List<Piece> decided) {
    MarkedRows open = open(stored);
    int[] stay = IntStream.range(0, open.count()).filter(at -> !goes.test(open.mark(at))).toArray();
    MarkedRows result = new MarkedRows(decided, stored.markup);
    MarkedRows left = new MarkedRows(decided, stored.markup);
    for (int at = 0; at < stay.length; at++) {
      left.set(at, like(result.style(at), open.opening(stay[at], it -> goes.test(open.mark(it)))));
    }
    IntPredicate fits = at -> closesAs(open, stored, stay[at]);
    return result.reshaped(
        at ->
            fits.test(at)
                ? like(result.style(at), left.opening(at, left::isDeleted))
                : result.style(at),
        at ->
            fits.test(at)
                ? like(result.former(at), left.opening(at, left::isInserted))
                : result.former(at));
  }

  /** A row that a merge took into another has no place among the open ones. */
  private static boolean closesAs(MarkedRows open, MarkedRows stored, int at) {
    ParagraphStyle now = stored.style(at);
    ParagraphStyle before = stored.former(at);
    return (stored.isDeleted(at) || like(now, open.opening(at, open::isDeleted)).equals(now))
        && (stored.isInserted(at)
            || like(before, open.opening(at, open::isInserted)).equals(before));
  }

  /** Returns a style that opens what another does. */
  private static ParagraphStyle like(ParagraphStyle style, ParagraphStyle other) {
    ParagraphStyle result = style;
    for (int level = 0; level <= style.cellLevel(); level++) {
      Opens is = opens(style, level);
      Opens wanted = opens(other, level);
      if (is != null && wanted != null && is != wanted) {
        result =
            is == Opens.NOTHING || wanted == Opens.NOTHING
                ? result.withContainer(level, other.containers().get(level))
                : MarkedRows.withOpens(result, level, wanted);
      }
    }
    return result;
  }

  private static ParagraphStyle opening(
      ParagraphStyle style, ParagraphStyle former, int level, Opens opens) {
    Container own = style.containers().get(level);
    if (opens == Opens.NOTHING) {
      return style.withContainer(level, own.continued());
    }
    return own.isOpening() || opens(former, level) == null
        ? MarkedRows.withOpens(style, level, opens)
        : MarkedRows.withOpens(
            style.withContainer(level, former.containers().get(level)), level, opens);
  }

  /** Null is outside any table, and so parts two paragraphs the most. */
  private static @Nullable Opens lesser(@Nullable Opens one, @Nullable Opens other) {
    return one == null || (other != null && other.compareTo(one) > 0) ? other : one;
  }
}
