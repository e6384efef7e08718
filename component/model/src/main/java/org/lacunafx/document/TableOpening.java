package org.lacunafx.document;

import static org.lacunafx.document.MarkedRows.opens;
import static org.lacunafx.document.MarkedRows.spanOf;
import static org.lacunafx.document.MarkedRows.withOpens;

import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lacunafx.document.TableCell.Opens;

/**
 * Makes a grid of deleted rows and the others. What was deleted before a table stays there. Other
 * deleted paragraphs join the next cell.
 */
final class TableOpening {
  private final MarkedRows text;
  private final MarkedRows cells;
  private final boolean keepsRows;
  private final Consumer<String> losses;

  private TableOpening(MarkedRows text, boolean keepsRows, Consumer<String> losses) {
    this.text = text;
    this.cells = CellOpenings.open(text);
    this.keepsRows = keepsRows;
    this.losses = losses;
  }

  /** Unless it keeps rows, those that are deleted join the next cell too. */
  static MarkedRows of(
      List<Piece> unfolded, Markup markup, boolean keepsRows, Consumer<String> losses) {
    MarkedRows text = new MarkedRows(unfolded, markup);
    new TableOpening(text, keepsRows, losses).open();
    return text;
  }

  private void open() {
    text.inCells().filter(text::isDeleted).forEach(at -> text.set(at, cells.style(at)));
    for (int host = 0, first = 0; host < text.count(); host++) {
      if (!text.isDeleted(host)) {
        open(first, host);
        first = host + 1;
      }
    }
    text.inCells().forEach(this::spanDeletedRows);
    IntStream.range(0, text.count()).forEach(this::dropRecordOfWalls);
  }

  /** Fits a run of deleted paragraphs, and the one after them. */
  private void open(int first, int host) {
    List<Container> walls = text.style(host).path().walls();
    int depth = walls.size();
    boolean joined = false;
    for (int at = first; at < host; ) {
      int level = levelOfDeletedRow(at);
      int end = level < 0 ? at + 1 : endOfRow(at, level);
      if (level >= 0 && level < depth && !joined) {
        if (opens(text.style(host), level) == Opens.ROW) {
          text.set(at, withOpens(text.style(at), level, Opens.ROW));
        }
        if (opens(text.style(host), level) == Opens.TABLE) {
          Opens next = opens(cells.style(end), level) == Opens.ROW ? Opens.ROW : Opens.TABLE;
          walls = withOpens(text.style(host), level, next).path().walls();
        }
        at = end;
        continue;
      }
      boolean nested = level >= depth;
      int within = nested || joined ? depth : wallsAround(at, walls);
      if (!nested) {
        reportIfMoved(at, within);
      }
      for (; at < end; at++) {
        ParagraphStyle style = text.style(at);
        List<Container> own = style.containers();
        List<Container> around = walls.subList(0, within);
        List<Container> inside = nested ? own.subList(depth, own.size()) : style.path().inside();
        text.set(at, style.withContainers(ContainerPath.join(around, inside)));
        walls = ContainerPath.join(ContainerPath.continued(around), walls.subList(within, depth));
      }
      joined = within == depth;
    }
    if (first < host) {
      ParagraphStyle style = text.style(host);
      text.set(host, style.withContainers(ContainerPath.join(walls, style.path().inside())));
    }
  }

  /** Counts the walls that a deleted paragraph goes in: all, unless it can precede their table. */
  private int wallsAround(int paragraph, List<Container> walls) {
    int own = text.style(paragraph).path().walls().size();
    Opens next =
        walls.stream()
            .skip(own)
            .flatMap(it -> it.cell().stream())
            .findFirst()
            .map(TableCell::opens)
            .orElse(null);
    return next == Opens.TABLE && text.areDeletedWhole(paragraph, paragraph + 1)
        ? own
        : walls.size();
  }

  private void reportIfMoved(int paragraph, int walls) {
    ParagraphStyle style = text.style(paragraph);
    ParagraphStyle next = cells.style(paragraph + 1);
    // An author's own paragraph has no record of having been joined to this one.
    boolean joined =
        text.isInserted(paragraph + 1) && !text.areDeletedWhole(paragraph, paragraph + 1);
    boolean split = text.outlastTheirMark(paragraph, paragraph + 1);
    if (!joined
        && !split
        && next.cellLevel() <= style.cellLevel()
        && !TableCell.sameCell(style, next)) {
      losses.accept(Markup.COLUMNS_ACCEPTED);
    }
    if (walls > style.path().walls().size()) {
      losses.accept("Deleted text from before a table is written inside its first cell.");
    }
  }

  /** A merged cell spans the deleted rows among its own, and those after them that it had. */
  private void spanDeletedRows(int at) {
    ParagraphStyle style = text.style(at);
    int level = style.cellLevel();
    if (opens(style, level) == Opens.NOTHING || text.isDeleted(lastOfCell(at, it -> true))) {
      return;
    }
    int span = 1;
    int owedNow = spanOf(style) - 1;
    // The oldest paragraph has the record of what the cell was.
    int owedBefore = spanOf(text.former(lastOfCell(at, text::isInserted))) - 1;
    PrimitiveIterator.OfInt below = text.rowsBelow(at, level).iterator();
    while ((owedNow > 0 || owedBefore > 0) && below.hasNext()) {
      int row = below.nextInt();
      if (!text.isWholeRow(row, level, text::isDeleted) && owedNow-- == 0) {
        break;
      }
      owedBefore -= text.isWholeRow(row, level, text::isInserted) ? 0 : 1;
      span++;
    }
    if (span > spanOf(style)) {
      text.set(at, MarkedRows.withSpan(style, span));
    }
  }

  /** Goes down a cell, past the paragraphs that pass a test. */
  private int lastOfCell(int first, IntPredicate passes) {
    int at = first;
    while (at + 1 < text.count()
        && passes.test(at)
        && TableCell.sameCell(text.style(at), text.style(at + 1))) {
      at++;
    }
    return at;
  }

  private void dropRecordOfWalls(int at) {
    ParagraphStyle now = text.style(at).withoutAttributes(Markup::isReview);
    ParagraphStyle before = text.former(at).withoutAttributes(Markup::isReview);
    if (!before.equals(now) && MarkedTables.withWalls(before, now).equals(now)) {
      text.set(at, text.style(at).withAttribute(Markup.FORMER, null));
    }
  }

  /** Returns the level of the outermost deleted row that starts at a paragraph, or -1. */
  private int levelOfDeletedRow(int first) {
    for (int level = 0; keepsRows && level <= text.style(first).cellLevel(); level++) {
      Opens opens = opens(text.style(first), level);
      int end = opens == Opens.ROW || opens == Opens.TABLE ? endOfRow(first, level) : first;
      // An inserted mark among older text has only split a cell, whatever the next one's record
      // says.
      if (first < end && text.areDeletedWhole(first, end) && !text.outlastTheirMark(first, end)) {
        return level;
      }
    }
    return -1;
  }

  private int endOfRow(int first, int level) {
    int end = first + 1;
    while (end < text.count() && MarkedRows.goesOnInRow(cells.style(end), level)) {
      end++;
    }
    return end;
  }
}
