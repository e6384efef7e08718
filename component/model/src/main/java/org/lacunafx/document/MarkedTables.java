package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lacunafx.text.Fragment;

/**
 * A paragraph's style says whether it opens a cell, a row or a table. That differs between a text
 * with its deleted paragraphs, which is open, and one without. This converts between the two.
 */
final class MarkedTables {
  private MarkedTables() {}

  /** Returns whether two styles have other places in one grid, and not just another look. */
  static boolean differInShape(ParagraphStyle one, ParagraphStyle other) {
    return one.cellLevel() == other.cellLevel() && !shapeOf(one).equals(shapeOf(other));
  }

  /** Returns a style in the cell of another. */
  static ParagraphStyle withWalls(ParagraphStyle style, ParagraphStyle other) {
    return style.withContainers(ContainerPath.join(other.path().walls(), style.path().inside()));
  }

  /** Makes the paragraphs that stay open what deleted ones did, and records what they were. */
  static List<Piece> closeUp(List<Piece> open, Markup markup) {
    MarkedRows text = new MarkedRows(open, markup);
    text.inCells()
        .filter(at -> at > 0 && text.isDeleted(at - 1) && !text.isDeleted(at))
        .forEach(at -> NextOpening.remember(text, at - 1, text.style(at)));
    return text.reshaped(
        at -> text.without(at, text::isDeleted), at -> text.without(at, text::isInserted));
  }

  /** Deleted rows that no longer fit, since columns have changed too, join the next cell. */
  static Fragment<ParagraphStyle, TextStyle> openUp(
      List<Piece> pieces, Markup markup, Consumer<String> losses) {
    List<Piece> unfolded = withLastCellsEnded(pieces, markup);
    MarkedRows withRows = TableOpening.of(unfolded, markup, true, losses);
    MarkedRows open = fits(withRows) ? withRows : TableOpening.of(unfolded, markup, false, losses);
    reportLostCells(new MarkedRows(unfolded, markup), open, losses);
    keepCellsWithOldText(open, losses);
    Fragment<ParagraphStyle, TextStyle> text = Piece.join(open.pieces);
    if (open.inCells().noneMatch(open::isDeleted)) {
      return text;
    }
    // Deleted cells keep the containers that they had, so they may not make whole tables.
    RichDocument repaired = RichDocument.of(text);
    return repaired.slice(0, repaired.length());
  }

  /** In a file, a rejected row takes along all that is in it. */
  private static void keepCellsWithOldText(MarkedRows open, Consumer<String> losses) {
    for (int at : open.inCells().filter(open::isInserted).toArray()) {
      int first = open.startOfCellEndedBy(at);
      if (first >= 0 && open.outlastTheirMark(first, at + 1)) {
        open.setOnMark(at, Markup.INSERTED, null);
        losses.accept(Markup.COLUMNS_ACCEPTED);
      }
    }
  }

  /** Returns whether the grids need no repair, with their deleted rows or without. */
  private static boolean fits(MarkedRows open) {
    if (open.inCells().noneMatch(open::isDeleted)) {
      return true;
    }
    Fragment<ParagraphStyle, TextStyle> text = Piece.join(open.pieces);
    RichDocument repaired = RichDocument.of(text);
    int kept =
        open.pieces.stream().filter(it -> !it.isDeleted()).mapToInt(it -> it.text().length()).sum()
            - 1;
    return repaired.length() == text.length()
        && RichDocument.of(new Markup().fold(repaired.snapshot())).length() == kept;
  }

  /** A file has no record of old cells, so it loses those that its marks do not bring back. */
  private static void reportLostCells(MarkedRows closed, MarkedRows open, Consumer<String> losses) {
    for (int at : closed.inCells().filter(it -> !comesBack(open, closed, it)).toArray()) {
      losses.accept(
          differInShape(closed.former(at), open.without(at, open::isInserted))
              ? Markup.COLUMNS_ACCEPTED
              : "Tracked changes to the look of a table are written as accepted.");
    }
  }

  /**
   * A table that ends its text or its cell leaves its last mark behind when its last row goes. This
   * gives the row a deleted one of its own.
   */
  private static List<Piece> withLastCellsEnded(List<Piece> pieces, Markup markup) {
    List<Piece> all = new ArrayList<>(pieces.size());
    for (Piece piece : pieces) {
      ParagraphStyle now = piece.isDeleted() ? null : piece.ends();
      ParagraphStyle was =
          now == null ? null : markup.restyling(now).map(Markup.Restyling::before).orElse(null);
      int at =
          now != null && was != null && was.cellLevel() > now.cellLevel()
              ? endOfDeletedCell(all, now)
              : -1;
      if (at > 0) {
        String deletion = all.get(at - 1).style().attributes().get(Markup.DELETED);
        all.add(
            at,
            new Piece("\n", piece.style().withAttribute(Markup.DELETED, deletion), was, 0, 0, ""));
        piece = piece.withEnds(requireNonNull(now).withAttribute(Markup.FORMER, null));
      }
      all.add(piece);
    }
    return all;
  }

  /** Goes back over what was put in after a table, to the end of a deletion, or else gives -1. */
  private static int endOfDeletedCell(List<Piece> pieces, ParagraphStyle outside) {
    for (int at = pieces.size(); at > 0; at--) {
      Piece piece = pieces.get(at - 1);
      if (!piece.has(Markup.INSERTED)) {
        return piece.has(Markup.DELETED) ? at : -1;
      }
      if (piece.ends() != null && piece.ends().cellLevel() > outside.cellLevel()) {
        break;
      }
    }
    return -1;
  }

  /**
   * Makes a decision on some changes. A record has only the oldest shape, so this works out the one
   * in between on the open text. Where that cannot say all, as of columns, it mends what the
   * records give.
   *
   * @param goes says which pieces the decision removes
   */
  static List<Piece> deciding(
      List<Piece> unfolded,
      Markup markup,
      Predicate<Piece> goes,
      UnaryOperator<List<Piece>> decision) {
    MarkedRows closed = new MarkedRows(unfolded, markup);
    if (closed.inCells().mapToObj(closed::mark).noneMatch(WholeParts::staysPending)) {
      return decision.apply(unfolded);
    }
    List<String> losses = new ArrayList<>();
    MarkedRows open = TableOpening.of(unfolded, markup, true, losses::add);
    if (!losses.isEmpty()
        || !closed.inCells().allMatch(at -> closesAs(open, closed, at))
        || IntStream.range(0, closed.count()).anyMatch(at -> hasLeftItsTable(closed, at))) {
      return CellOpenings.mend(closed, goes, decision.apply(unfolded));
    }
    IntFunction<ParagraphStyle> left = at -> open.without(at, it -> goes.test(open.mark(it)));
    return closeUp(decision.apply(open.reshaped(left, left)), markup);
  }

  /** A deletion that takes the end of a table leaves its last mark, and only a record says so. */
  private static boolean hasLeftItsTable(MarkedRows closed, int at) {
    return closed.former(at).cellLevel() > closed.style(at).cellLevel();
  }

  private static boolean closesAs(MarkedRows open, MarkedRows closed, int at) {
    return closed.isDeleted(at)
        || (hasWalls(open.without(at, open::isDeleted), closed.style(at))
            && comesBack(open, closed, at));
  }

  /**
   * Returns whether an old paragraph is in its old cell again once the inserted marks have gone.
   */
  private static boolean comesBack(MarkedRows open, MarkedRows closed, int at) {
    return closed.isInserted(at)
        || closed.former(at).cellLevel() != open.style(at).cellLevel()
        || hasWalls(open.without(at, open::isInserted), closed.former(at));
  }

  private static boolean hasWalls(ParagraphStyle style, ParagraphStyle other) {
    return style.path().walls().equals(other.path().walls());
  }

  private static List<List<Object>> shapeOf(ParagraphStyle style) {
    return style.path().walls().stream()
        .map(
            wall ->
                wall.cell()
                    .<List<Object>>map(
                        it ->
                            List.of(
                                it.opens(),
                                it.rowSpan(),
                                it.columnSpan(),
                                it.columnWidths().size()))
                    .orElse(List.of(wall.isOpening())))
        .toList();
  }
}
