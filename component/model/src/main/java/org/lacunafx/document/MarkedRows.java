package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.TableCell.Opens;

/** Unfolded pieces, read as paragraphs and as the rows of tables. */
final class MarkedRows {
  final List<Piece> pieces;
  final Markup markup;

  /** Where among the pieces each paragraph's mark is. */
  private final int[] marks;

  MarkedRows(List<Piece> unfolded, Markup markup) {
    this.markup = markup;
    pieces = new ArrayList<>(unfolded);
    marks = IntStream.range(0, unfolded.size()).filter(at -> unfolded.get(at).isMark()).toArray();
  }

  int count() {
    return marks.length;
  }

  IntStream inCells() {
    return IntStream.range(0, count()).filter(at -> style(at).cellLevel() >= 0);
  }

  int deepestLevel() {
    return inCells().map(at -> style(at).cellLevel()).max().orElse(-1);
  }

  Piece mark(int paragraph) {
    return pieces.get(marks[paragraph]);
  }

  boolean isDeleted(int paragraph) {
    return mark(paragraph).isDeleted();
  }

  boolean isInserted(int paragraph) {
    return mark(paragraph).has(Markup.INSERTED);
  }

  boolean hasChangedMark() {
    return IntStream.range(0, count()).anyMatch(at -> isInserted(at) || isDeleted(at));
  }

  boolean areDeletedWhole(int first, int end) {
    return piecesOf(first, end).allMatch(Piece::isDeleted);
  }

  /** Returns whether some paragraphs end with an inserted mark, and yet hold something older. */
  boolean outlastTheirMark(int first, int end) {
    return isInserted(end - 1) && !piecesOf(first, end).allMatch(it -> it.has(Markup.INSERTED));
  }

  Stream<Piece> piecesOf(int first, int end) {
    return pieces.subList(firstPieceOf(first), firstPieceOf(end)).stream();
  }

  int firstPieceOf(int paragraph) {
    return paragraph == 0 ? 0 : marks[paragraph - 1] + 1;
  }

  /** Returns where the outermost cell that ends with a paragraph starts, or -1 if none ends. */
  int startOfCellEndedBy(int paragraph) {
    int level =
        paragraph + 1 < count() ? style(paragraph + 1).sharedContainers(style(paragraph)) : 0;
    while (level <= style(paragraph).cellLevel() && opens(style(paragraph), level) == null) {
      level++;
    }
    int first = paragraph;
    while (first > 0 && opens(style(first), level) == Opens.NOTHING) {
      first--;
    }
    return opens(style(paragraph), level) == null ? -1 : first;
  }

  void setOnMark(int paragraph, String attribute, @Nullable String value) {
    Piece mark = mark(paragraph);
    pieces.set(marks[paragraph], mark.with(mark.style().withAttribute(attribute, value)));
  }

  ParagraphStyle style(int paragraph) {
    return requireNonNull(mark(paragraph).ends());
  }

  ParagraphStyle former(int paragraph) {
    return markup
        .restyling(style(paragraph))
        .map(Markup.Restyling::before)
        .orElse(style(paragraph));
  }

  void set(int paragraph, ParagraphStyle style) {
    pieces.set(marks[paragraph], mark(paragraph).withEnds(style));
  }

  /** Returns the text with a new style for each paragraph in a cell, and new walls for its old. */
  List<Piece> reshaped(IntFunction<ParagraphStyle> styles, IntFunction<ParagraphStyle> oldWalls) {
    MarkedRows result = new MarkedRows(pieces, markup);
    for (int at : inCells().toArray()) {
      ParagraphStyle now = styles.apply(at);
      ParagraphStyle before = MarkedTables.withWalls(former(at), oldWalls.apply(at));
      if (!now.equals(style(at)) || !before.equals(former(at))) {
        Former record = Former.of(now).orElse(new Former("", Former.Cause.MARK, ""));
        result.set(
            at,
            now.equals(before)
                ? now
                : markup.withFormer(now, before, record.cause(), record.revision()));
      }
    }
    return result.pieces;
  }

  /** Returns a paragraph's style as it is once some others have gone, unless it is among them. */
  ParagraphStyle without(int host, IntPredicate goes) {
    ParagraphStyle style = opening(host, goes);
    int span = spanOf(style);
    int level = style.cellLevel();
    if (span == 1 || goes.test(host)) {
      return style;
    }
    long gone =
        rowsBelow(host, level).limit(span - 1L).filter(row -> isWholeRow(row, level, goes)).count();
    return withSpan(style, span - (int) gone);
  }

  /** Likewise, but it only takes over what those just above it opened. */
  ParagraphStyle opening(int host, IntPredicate goes) {
    ParagraphStyle style = style(host);
    for (int at = host - 1; at >= 0 && goes.test(at) && !goes.test(host); at--) {
      for (int level = 0; level <= style.cellLevel(); level++) {
        Opens own = opens(style, level);
        Opens above = opens(style(at), level);
        if (own == Opens.NOTHING && above != null) {
          style = style.withContainer(level, style(at).containers().get(level));
        } else if (own == Opens.ROW && above == Opens.TABLE) {
          style = withOpens(style, level, Opens.TABLE);
        } else if (own == Opens.CELL && (above == Opens.ROW || above == Opens.TABLE)) {
          List<Double> widths =
              style(at).containers().get(level).cell().orElseThrow().columnWidths();
          style =
              withCell(withOpens(style, level, above), level, it -> it.withColumnWidths(widths));
        }
      }
    }
    return style;
  }

  /** Returns the first paragraph of each later row of a paragraph's table. */
  IntStream rowsBelow(int paragraph, int level) {
    return IntStream.range(paragraph + 1, count())
        .takeWhile(at -> opens(style(at), level) != null && opens(style(at), level) != Opens.TABLE)
        .filter(at -> opens(style(at), level) == Opens.ROW);
  }

  /** Returns whether every mark of a row passes a test. */
  boolean isWholeRow(int first, int level, IntPredicate test) {
    return IntStream.range(first, count())
        .takeWhile(at -> at == first || goesOnInRow(style(at), level))
        .allMatch(test);
  }

  static boolean opensCell(ParagraphStyle style) {
    return style.cell().filter(it -> it.opens() != Opens.NOTHING).isPresent();
  }

  static boolean goesOnInRow(ParagraphStyle style, int level) {
    return opens(style, level) == Opens.CELL || opens(style, level) == Opens.NOTHING;
  }

  static @Nullable Opens opens(ParagraphStyle style, int level) {
    return level < 0 || level > style.cellLevel()
        ? null
        : style.containers().get(level).cell().map(TableCell::opens).orElse(null);
  }

  static ParagraphStyle withOpens(ParagraphStyle style, int level, Opens opens) {
    return withCell(style, level, it -> it.withOpens(opens));
  }

  static int spanOf(ParagraphStyle style) {
    return style.cell().map(TableCell::rowSpan).orElse(1);
  }

  static ParagraphStyle withSpan(ParagraphStyle style, int rows) {
    return withCell(style, style.cellLevel(), it -> it.withSpans(rows, it.columnSpan()));
  }

  private static ParagraphStyle withCell(
      ParagraphStyle style, int level, UnaryOperator<TableCell> change) {
    Container cell = style.containers().get(level);
    return style.withContainer(level, cell.withCell(change.apply(cell.cell().orElseThrow())));
  }
}
