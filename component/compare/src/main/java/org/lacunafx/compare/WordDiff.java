package org.lacunafx.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.lacunafx.compare.Block.Token;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.StyledContent;

/**
 * Finds the paragraphs and tables that differ between two texts, then the cells in those tables,
 * and then the words. So no difference takes in only part of a cell's walls.
 */
final class WordDiff {
  /** A diff takes time by the square, so a stretch that differs for longer is replaced whole. */
  private static final int MOST_TOKENS = 30_000;

  /** Some blocks, and where each starts. */
  private static final class Blocks {
    final List<Block> all;
    final int[] starts;

    Blocks(List<Block> all, int start) {
      this.all = all;
      starts = startsOf(all, start, Block::length);
    }

    List<Token> tokens(int from, int to) {
      return all.subList(from, to).stream().flatMap(it -> it.tokens().stream()).toList();
    }

    int[] tables(int from, int to) {
      return IntStream.range(from, to).filter(at -> all.get(at).table() != null).toArray();
    }
  }

  private final StyledContent<ParagraphStyle, TextStyle> old;
  private final StyledContent<ParagraphStyle, TextStyle> revised;
  private final List<Hunk> hunks = new ArrayList<>();

  /** How many of those are final. Words are never joined to rows or cells. */
  private int settled;

  private WordDiff(
      StyledContent<ParagraphStyle, TextStyle> old,
      StyledContent<ParagraphStyle, TextStyle> revised) {
    this.old = old;
    this.revised = revised;
  }

  /** Returns ranges of the two texts, in order. */
  static List<Hunk> between(
      StyledContent<ParagraphStyle, TextStyle> old,
      StyledContent<ParagraphStyle, TextStyle> revised) {
    WordDiff diff = new WordDiff(old, revised);
    diff.blocks(new Hunk(0, old.paragraphCount(), 0, revised.paragraphCount()), -1);
    return diff.hunks;
  }

  private void blocks(Hunk paragraphs, int level) {
    Hunk range = rangeOf(paragraphs);
    Blocks were =
        new Blocks(Block.of(old, paragraphs.from(), paragraphs.to(), level), range.from());
    Blocks are =
        new Blocks(
            Block.of(revised, paragraphs.newFrom(), paragraphs.newTo(), level), range.newFrom());
    for (Hunk it :
        Hunk.between(were.all, are.all, (one, other) -> one.tokens().equals(other.tokens()))) {
      withTables(were, are, it, range);
    }
  }

  /** The tables among blocks that differ are paired in order, if they lie as deep. */
  private void withTables(Blocks were, Blocks are, Hunk blocks, Hunk range) {
    int[] oldTables = were.tables(blocks.from(), blocks.to());
    int[] tables = are.tables(blocks.newFrom(), blocks.newTo());
    int from = blocks.from();
    int newFrom = blocks.newFrom();
    for (int at = 0; at < Math.min(oldTables.length, tables.length); at++) {
      Table was = requireNonNull(were.all.get(oldTables[at]).table());
      Table is = requireNonNull(are.all.get(tables[at]).table());
      if (was.level() != is.level()) {
        continue;
      }
      paragraphs(were, are, new Hunk(from, oldTables[at], newFrom, tables[at]));
      from = oldTables[at] + 1;
      newFrom = tables[at] + 1;
      boolean isLast = from == were.all.size() || newFrom == are.all.size();
      cells(was, is, isLast);
      if (isLast) {
        int oldEnd = old.paragraphEnd(was.endParagraph() - 1);
        replace(
            new Hunk(
                oldEnd,
                range.to() - 1,
                revised.paragraphEnd(is.endParagraph() - 1),
                range.newTo() - 1));
        return;
      }
    }
    paragraphs(were, are, new Hunk(from, blocks.to(), newFrom, blocks.newTo()));
  }

  /** A table that ends its text or its cell has no line feed of its own at its end. */
  private void cells(Table was, Table is, boolean isLast) {
    TableDiff.compare(
        new TableDiff.Side(old, was),
        new TableDiff.Side(revised, is),
        cells -> blocks(cells, was.level()),
        others -> {
          Hunk it = rangeOf(others);
          if (!isLast || others.to() < was.endParagraph() || others.newTo() < is.endParagraph()) {
            replace(it);
          } else if (it.from() == it.to() || it.newFrom() == it.newTo()) {
            replace(it.moved(-1, -1));
          } else {
            replace(new Hunk(it.from(), it.to() - 1, it.newFrom(), it.newTo() - 1));
          }
        });
  }

  private void paragraphs(Blocks were, Blocks are, Hunk blocks) {
    int count = blocks.to() - blocks.from();
    if (count > 1 && count == blocks.newTo() - blocks.newFrom()) {
      Hunk first =
          new Hunk(blocks.from(), blocks.from() + 1, blocks.newFrom(), blocks.newFrom() + 1);
      IntStream.range(0, count).forEach(at -> paragraphs(were, are, first.moved(at, at)));
    } else {
      words(
          were.tokens(blocks.from(), blocks.to()),
          were.starts[blocks.from()],
          are.tokens(blocks.newFrom(), blocks.newTo()),
          are.starts[blocks.newFrom()]);
    }
  }

  private void words(List<Token> were, int oldStart, List<Token> are, int start) {
    int[] oldStarts = startsOf(were, oldStart, it -> it.text().length());
    int[] starts = startsOf(are, start, it -> it.text().length());
    for (Hunk it :
        were.size() + are.size() > MOST_TOKENS
            ? List.of(new Hunk(0, were.size(), 0, are.size()))
            : Hunk.between(were, are, Token::equals)) {
      add(
          new Hunk(
              oldStarts[it.from()], oldStarts[it.to()], starts[it.newFrom()], starts[it.newTo()]));
    }
  }

  /** Changed words with only a space between them read better as one change. */
  private void add(Hunk hunk) {
    int end = hunks.size() > settled ? hunks.get(hunks.size() - 1).to() : Integer.MIN_VALUE;
    boolean joins = hunk.from() == end || (hunk.from() == end + 1 && old.charAt(end) == ' ');
    hunks.add(joins ? hunks.remove(hunks.size() - 1).upTo(hunk) : hunk);
  }

  private void replace(Hunk whole) {
    if (whole.from() < whole.to() || whole.newFrom() < whole.newTo()) {
      hunks.add(whole);
      settled = hunks.size();
    }
  }

  /** Returns the characters of paragraphs, as if the last had a line feed too. */
  private Hunk rangeOf(Hunk paragraphs) {
    return new Hunk(
        startOf(old, paragraphs.from()),
        startOf(old, paragraphs.to()),
        startOf(revised, paragraphs.newFrom()),
        startOf(revised, paragraphs.newTo()));
  }

  private static int startOf(StyledContent<ParagraphStyle, TextStyle> text, int paragraph) {
    return paragraph == 0 ? 0 : text.paragraphEnd(paragraph - 1) + 1;
  }

  private static <T> int[] startsOf(List<T> parts, int first, ToIntFunction<T> length) {
    int[] starts = new int[parts.size() + 1];
    starts[0] = first;
    for (int i = 0; i < parts.size(); i++) {
      starts[i + 1] = starts[i] + length.applyAsInt(parts.get(i));
    }
    return starts;
  }
}
