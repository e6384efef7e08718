package org.lacunafx.document;

import static org.lacunafx.document.MarkedRows.goesOnInRow;
import static org.lacunafx.document.MarkedRows.opens;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacunafx.document.TableCell.Opens;

/**
 * Where new paragraphs go among the deleted text at their place. They leave deleted words in their
 * paragraph, deleted paragraphs in their cell, and deleted cells in their row.
 */
final class Landing {
  private final RichDocument document;
  private final ParagraphStyle first;
  private final int level;

  /** The paragraph after the new ones. */
  private final int next;

  /** The new text is in the document, from the start of a paragraph. */
  Landing(RichDocument document, int from, int end) {
    this.document = document;
    first = document.paragraphStyle(document.paragraphAt(from));
    level = first.cellLevel();
    next = document.paragraphAt(end);
  }

  /**
   * Returns how many of some deleted pieces come first.
   *
   * @param least how many must
   * @param isNewTable whether the paragraphs lie deeper in tables than what they replace
   */
  int among(List<Piece> deleted, int least, boolean isNewTable) {
    boolean staysInRow = goesOnInRow(first, level);
    int place = least;
    for (int at = least, most = beforeNext(deleted); at < most; at++) {
      ParagraphStyle ends = deleted.get(at).ends();
      if (ends != null) {
        if ((isNewTable && ends.cellLevel() < level) || (staysInRow && !goesOnInRow(ends, level))) {
          break;
        }
        place = at + 1;
      }
    }
    return place;
  }

  /** Counts the pieces before those that began the next cell, or after a new row, the next row. */
  private int beforeNext(List<Piece> deleted) {
    ParagraphStyle after = document.paragraphStyle(next);
    if (deleted.isEmpty() || !MarkedRows.opensCell(after) || after.cellLevel() != level) {
      return deleted.size();
    }
    boolean isRow = !goesOnInRow(first, level) && widthOf(first).equals(widthOf(after));
    MarkedRows open = CellOpenings.open(withNextOldMark(deleted));
    int host = (int) deleted.stream().filter(Piece::isMark).count();
    int start = host;
    while (start > 0
        && (isRow
            ? goesOnInRow(open.style(start), level)
            : opens(open.style(start), level) == Opens.NOTHING)) {
      start--;
    }
    return start == host ? deleted.size() : open.firstPieceOf(start);
  }

  /** Only an old paragraph has a record of what it followed. */
  private MarkedRows withNextOldMark(List<Piece> deleted) {
    List<Piece> all = new ArrayList<>(deleted);
    int at = next;
    do {
      int end = document.paragraphEnd(at++);
      all.addAll(Piece.of(document, end, end + 1));
    } while (all.get(all.size() - 1).has(Markup.INSERTED)
        && goesOnInRow(document.paragraphStyle(at), level));
    return new MarkedRows(all, document.tracker.markup);
  }

  private static Optional<Integer> widthOf(ParagraphStyle lead) {
    return lead.cell().map(it -> it.columnWidths().size());
  }
}
