package org.lacunafx.document;

import static org.lacunafx.document.MarkedRows.opens;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.TableCell.Opens;

/**
 * What a paragraph opened before it took over from a mark that was inserted and then deleted. Its
 * own style is then as it was at first, so the mark has to remember.
 */
final class NextOpening {
  private NextOpening() {}

  /** Returns deleted pieces whose last mark knows what follows it, unless it knew already. */
  static List<Piece> after(List<Piece> deleted, ParagraphStyle next) {
    MarkedRows text = new MarkedRows(deleted, new Markup());
    int last = text.count() - 1;
    if (last >= 0 && !text.mark(last).has(Markup.NEXT)) {
      remember(text, last, next);
    }
    return text.pieces;
  }

  static void remember(MarkedRows text, int deleted, ParagraphStyle next) {
    if (text.isInserted(deleted) && next.cellLevel() >= 0) {
      Object[] openings =
          IntStream.rangeClosed(0, next.cellLevel()).mapToObj(it -> opens(next, it)).toArray();
      text.setOnMark(deleted, Markup.NEXT, Packed.of(openings));
    }
  }

  static @Nullable Opens of(MarkedRows text, int paragraph, int level) {
    String all =
        paragraph == 0 ? null : text.mark(paragraph - 1).style().attributes().get(Markup.NEXT);
    if (all == null || !hasTakenOver(text, paragraph, level)) {
      return null;
    }
    String name = new Packed(all).rest(Packed::text).stream().skip(level).findFirst().orElse("");
    return Stream.of(Opens.values())
        .filter(it -> it.name().equalsIgnoreCase(name))
        .findAny()
        .orElse(null);
  }

  /** The paragraph that the mark remembers may have gone since. */
  private static boolean hasTakenOver(MarkedRows text, int paragraph, int level) {
    return IntStream.iterate(paragraph - 1, at -> at >= 0 && text.isDeleted(at), at -> at - 1)
        .anyMatch(at -> opens(text.style(at), level) == opens(text.style(paragraph), level));
  }
}
