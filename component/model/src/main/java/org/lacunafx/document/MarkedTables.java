package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.TableCell.Opens;
import org.lacunafx.text.Fragment;

/**
 * A paragraph's style says whether it opens a cell, a row or a table. That differs between a text
 * with its deleted paragraphs and one without, and this converts between the two.
 */
final class MarkedTables {
  private final List<Piece> pieces;
  private final Markup markup;

  /** Where among the pieces each paragraph's mark is. */
  private final int[] marks;

  private MarkedTables(List<Piece> unfolded, Markup markup) {
    this.markup = markup;
    pieces = new ArrayList<>(unfolded);
    marks = IntStream.range(0, unfolded.size()).filter(at -> unfolded.get(at).isMark()).toArray();
  }

  /** Returns whether two styles have other places in one grid, and not just another look. */
  static boolean differInShape(ParagraphStyle one, ParagraphStyle other) {
    return one.cellLevel() == other.cellLevel() && !shapeOf(one).equals(shapeOf(other));
  }

  /** Returns a style in the cell of another. */
  static ParagraphStyle withWalls(ParagraphStyle style, ParagraphStyle other) {
    return style.withContainers(ContainerPath.join(other.path().walls(), style.path().inside()));
  }

  /** Makes the paragraphs that stay open what deleted ones did, and records what they were. */
  static List<Piece> closeUp(List<Piece> unfolded, Markup markup) {
    MarkedTables tables = new MarkedTables(unfolded, markup);
    List<Runnable> changes = new ArrayList<>();
    for (int at = 0; at < tables.marks.length; at++) {
      if (tables.style(at).cellLevel() >= 0 && !tables.isDeleted(at)) {
        changes.add(tables.closing(at));
      }
    }
    changes.forEach(Runnable::run);
    return tables.pieces;
  }

  /**
   * Makes a grid of deleted rows and the others. Other deleted paragraphs join the next cell, as do
   * rows that no longer fit, since columns have changed too.
   */
  static Fragment<ParagraphStyle, TextStyle> openUp(
      List<Piece> unfolded, Markup markup, Consumer<String> losses) {
    MarkedTables tables = new MarkedTables(unfolded, markup);
    Fragment<ParagraphStyle, TextStyle> withRows = tables.open(true, losses);
    if (IntStream.range(0, tables.marks.length)
        .noneMatch(at -> tables.isDeleted(at) && tables.style(at).cellLevel() >= 0)) {
      return withRows;
    }
    RichDocument repaired = RichDocument.of(withRows);
    int kept =
        unfolded.stream().filter(it -> !it.isDeleted()).mapToInt(it -> it.text().length()).sum()
            - 1;
    return repaired.length() == withRows.length()
            && RichDocument.of(new Markup().fold(repaired.snapshot())).length() == kept
        ? withRows
        : new MarkedTables(unfolded, markup).open(false, losses);
  }

  private Fragment<ParagraphStyle, TextStyle> open(boolean rows, Consumer<String> losses) {
    for (int host = 0, first = 0; host < marks.length; host++) {
      if (!isDeleted(host)) {
        open(first, host, rows, losses);
        first = host + 1;
      }
    }
    for (int at = 0; at < marks.length; at++) {
      dropRecordOfWalls(at, losses);
    }
    return Piece.join(pieces);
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

  private Runnable closing(int host) {
    IntPredicate inserted = at -> pieces.get(marks[at]).has(Markup.INSERTED);
    ParagraphStyle now = withoutRows(opening(host, this::isDeleted), host);
    ParagraphStyle before =
        withWalls(original(host), inserted.test(host) ? style(host) : opening(host, inserted));
    if (now.equals(style(host)) && before.equals(original(host))) {
      return () -> {};
    }
    Former record = Former.of(now).orElse(new Former("", Former.Cause.MARK, ""));
    return () -> set(host, markup.withFormer(now, before, record.cause(), record.revision()));
  }

  /** Returns a paragraph's style as it is without those just above it that pass a test. */
  private ParagraphStyle opening(int host, IntPredicate goes) {
    ParagraphStyle style = style(host);
    for (int at = host - 1; at >= 0 && goes.test(at); at--) {
      for (int level = 0; level <= style.cellLevel(); level++) {
        Opens own = opens(style, level);
        Opens above = opens(style(at), level);
        if (own == Opens.NOTHING && above != null) {
          style = style.withContainer(level, style(at).containers().get(level));
        } else if (own == Opens.ROW && above == Opens.TABLE) {
          style = withOpens(style, level, Opens.TABLE);
        }
      }
    }
    return style;
  }

  /** Takes deleted rows out of a merged cell's span. */
  private ParagraphStyle withoutRows(ParagraphStyle style, int host) {
    int level = style.cellLevel();
    TableCell cell = style.cell().orElseThrow();
    int span = cell.rowSpan();
    for (int at = host + 1, rows = 1; at < marks.length && rows < cell.rowSpan(); at++) {
      if (opens(style(at), level) == Opens.ROW) {
        rows++;
        span -= isDeletedRow(at, level) ? 1 : 0;
      }
    }
    return withSpan(style, span);
  }

  /** Fits a run of deleted paragraphs, and the one after them. */
  private void open(int first, int host, boolean rows, Consumer<String> losses) {
    List<Container> walls = style(host).path().walls();
    int depth = walls.size();
    boolean joined = false;
    for (int at = first; at < host; ) {
      int start = at;
      int level =
          IntStream.rangeClosed(0, style(at).cellLevel())
              .filter(it -> rows && isDeletedRow(start, it))
              .findFirst()
              .orElse(-1);
      int end = level < 0 ? at + 1 : endOfRow(at, level);
      if (level >= 0 && level < depth && !joined) {
        spanRows(at);
        if (opens(style(host), level) == Opens.ROW) {
          set(at, withOpens(style(at), level, Opens.ROW));
        }
        int older =
            IntStream.range(host, marks.length)
                .filter(it -> !pieces.get(marks[it]).has(Markup.INSERTED))
                .findFirst()
                .orElse(host);
        if (end == host
            && opens(style(host), level) == Opens.TABLE
            && opens(original(older), level) == Opens.ROW) {
          walls = withOpens(style(host), level, Opens.ROW).path().walls();
        }
        at = end;
        continue;
      }
      boolean nested = level >= depth;
      if (!nested
          && original(at + 1).cellLevel() <= style(at).cellLevel()
          && !TableCell.sameCell(style(at), original(at + 1))) {
        losses.accept(Markup.COLUMNS_ACCEPTED);
      }
      if (nested) {
        spanRows(at);
      }
      for (; at < end; at++) {
        List<Container> own = style(at).containers();
        set(
            at,
            style(at)
                .withContainers(
                    ContainerPath.join(
                        walls,
                        nested ? own.subList(depth, own.size()) : style(at).path().inside())));
        walls = ContainerPath.continued(walls);
      }
      joined = true;
    }
    if (first < host) {
      set(host, style(host).withContainers(ContainerPath.join(walls, style(host).path().inside())));
    }
  }

  /** Gives the merged cells above a deleted row the spans that they had with it. */
  private void spanRows(int row) {
    int level = style(row).cellLevel();
    for (int at = row - 1;
        at >= 0 && style(at).cellLevel() >= 0 && opens(style(at + 1), level) != Opens.TABLE;
        at--) {
      int span = original(at).cell().map(TableCell::rowSpan).orElse(1);
      if (span > style(at).cell().orElseThrow().rowSpan()) {
        set(at, withSpan(style(at), span));
      }
    }
  }

  private void dropRecordOfWalls(int at, Consumer<String> losses) {
    ParagraphStyle now = style(at).withoutAttributes(Markup::isReview);
    markup
        .restyling(style(at))
        .ifPresent(
            change -> {
              if (!change.incidental()
                  && !differInShape(change.before(), now)
                  && !change.before().path().walls().equals(now.path().walls())) {
                losses.accept("Tracked changes to the look of a table are written as accepted.");
              }
              if (withWalls(change.before(), now).equals(now) && !change.before().equals(now)) {
                set(at, style(at).withAttribute(Markup.FORMER, null));
              }
            });
  }

  private boolean isDeletedRow(int first, int level) {
    Opens opens = opens(style(first), level);
    return (opens == Opens.ROW || opens == Opens.TABLE)
        && pieces
            .subList(first == 0 ? 0 : marks[first - 1] + 1, marks[endOfRow(first, level) - 1] + 1)
            .stream()
            .allMatch(Piece::isDeleted);
  }

  private int endOfRow(int first, int level) {
    int end = first + 1;
    while (end < marks.length
        && (opens(original(end), level) == Opens.CELL
            || opens(original(end), level) == Opens.NOTHING)) {
      end++;
    }
    return end;
  }

  private boolean isDeleted(int paragraph) {
    return pieces.get(marks[paragraph]).isDeleted();
  }

  private ParagraphStyle style(int paragraph) {
    return requireNonNull(pieces.get(marks[paragraph]).ends());
  }

  /** A deleted paragraph stands as it was when it went. */
  private ParagraphStyle original(int paragraph) {
    return markup
        .restyling(style(paragraph))
        .filter(it -> !isDeleted(paragraph))
        .map(Markup.Restyling::before)
        .orElse(style(paragraph));
  }

  private void set(int paragraph, ParagraphStyle style) {
    pieces.set(marks[paragraph], pieces.get(marks[paragraph]).withEnds(style));
  }

  private static @Nullable Opens opens(ParagraphStyle style, int level) {
    return level < 0 || level > style.cellLevel()
        ? null
        : style.containers().get(level).cell().map(TableCell::opens).orElse(null);
  }

  private static ParagraphStyle withOpens(ParagraphStyle style, int level, Opens opens) {
    Container cell = style.containers().get(level);
    return style.withContainer(level, cell.withCell(cell.cell().orElseThrow().withOpens(opens)));
  }

  private static ParagraphStyle withSpan(ParagraphStyle style, int rows) {
    Container container = style.containers().get(style.cellLevel());
    TableCell cell = container.cell().orElseThrow();
    return style.withContainer(
        style.cellLevel(), container.withCell(cell.withSpans(rows, cell.columnSpan())));
  }
}
