package org.lacunafx.document;

import static org.lacunafx.document.MarkedRows.goesOnInRow;
import static org.lacunafx.document.MarkedRows.opens;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /** Returns how many of some deleted pieces come first: at least those that the edit removed. */
  int among(List<Piece> deleted, int least) {
    ParagraphStyle after = document.paragraphStyle(next);
    boolean isRow = !goesOnInRow(first, level) && widthOf(first).equals(widthOf(after));
    int most =
        after.cellLevel() == level && MarkedRows.opensCell(after)
            ? startOfOwn(deleted, marksFromNext(), isRow)
            : deleted.size();
    return past(
        deleted.subList(0, Math.min(most, startOfReplaced(deleted))), least, this::mayPrecede);
  }

  /** Cells are never parted from those that they replaced. */
  private int startOfReplaced(List<Piece> deleted) {
    int end = document.paragraphEnd(next);
    Optional<String> stamp =
        Piece.of(document, end, end + 1)
            .get(0)
            .style()
            .attribute(Markup.INSERTED)
            .filter(it -> Stamp.of(it).step() != 0);
    return IntStream.range(0, deleted.size())
        .filter(
            at ->
                stamp.isPresent()
                    && stamp.equals(deleted.get(at).style().attribute(Markup.DELETED)))
        .findFirst()
        .orElse(deleted.size());
  }

  /** Likewise for a new table, in place of a paragraph. It comes before that one's deleted text. */
  int asTableAmong(List<Piece> deleted, ParagraphStyle replaced) {
    List<Piece> mark = List.of(new Piece("\n", TextStyle.PLAIN, replaced, 0, 0, ""));
    int least =
        MarkedRows.opensCell(replaced)
            ? past(deleted.subList(0, startOfOwn(deleted, mark, false)), 0, it -> true)
            : 0;
    return past(deleted, least, it -> it.cellLevel() >= level && mayPrecede(it));
  }

  /** A new cell stays in its row, ahead of the deleted rows after that. */
  private boolean mayPrecede(ParagraphStyle deleted) {
    return !goesOnInRow(first, level) || goesOnInRow(deleted, level);
  }

  /** Goes past whole paragraphs for as long as they pass a test. */
  private static int past(List<Piece> deleted, int from, Predicate<ParagraphStyle> test) {
    int place = from;
    for (int at = from; at < deleted.size(); at++) {
      ParagraphStyle ends = deleted.get(at).ends();
      if (ends != null && !test.test(ends)) {
        break;
      }
      place = ends == null ? place : at + 1;
    }
    return place;
  }

  /** Returns where, among deleted pieces, the cell or the row of the next mark begins. */
  private int startOfOwn(List<Piece> deleted, List<Piece> marks, boolean ofRow) {
    MarkedRows open =
        CellOpenings.open(
            new MarkedRows(
                Stream.concat(deleted.stream(), marks.stream()).toList(), document.tracker.markup));
    int start = open.count() - marks.size();
    int own = open.style(start).cellLevel();
    while (start > 0
        && (ofRow
            ? goesOnInRow(open.style(start), own)
            : opens(open.style(start), own) == Opens.NOTHING)) {
      start--;
    }
    return open.firstPieceOf(start);
  }

  /** Only an old paragraph has a record of what it followed. */
  private List<Piece> marksFromNext() {
    List<Piece> all = new ArrayList<>();
    int at = next;
    do {
      List<Piece> stored =
          Piece.of(document, document.paragraphStart(at), document.paragraphEnd(at) + 1);
      document.tracker.markup.unfold(stored).stream()
          .filter(
              it -> it.isMark() && (!it.isDeleted() || it.offset() > document.paragraphStart(next)))
          .forEach(all::add);
      at++;
    } while (all.get(all.size() - 1).has(Markup.INSERTED)
        && goesOnInRow(document.paragraphStyle(at), level));
    return all;
  }

  private static Optional<Integer> widthOf(ParagraphStyle lead) {
    return lead.cell().map(it -> it.columnWidths().size());
  }
}
