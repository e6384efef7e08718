package org.lacunafx.compare;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.StyledContent;

/** Finds the paragraphs that differ between two texts, and then the words in those. */
final class WordDiff {
  /** A range of the old text, and the range of the new one that stands in its place. */
  record Hunk(int from, int to, int newFrom, int newTo) {}

  /** An embed or the place in a table tells a token from others with its text. */
  private record Token(String text, Object kind) {}

  /** Scripts without spaces go by the character. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\n|[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]]++|\\X");

  /** A diff takes time by the square, so a stretch that differs for longer is replaced whole. */
  private static final int MOST_TOKENS = 30_000;

  private final StyledContent<ParagraphStyle, TextStyle> old;
  private final List<Hunk> hunks = new ArrayList<>();

  private WordDiff(StyledContent<ParagraphStyle, TextStyle> old) {
    this.old = old;
  }

  static List<Hunk> between(
      StyledContent<ParagraphStyle, TextStyle> old,
      StyledContent<ParagraphStyle, TextStyle> revised) {
    WordDiff diff = new WordDiff(old);
    List<List<Token>> were = paragraphsOf(old);
    List<List<Token>> are = paragraphsOf(revised);
    int[] oldStarts = starts(were, 0, WordDiff::lengthOf);
    int[] starts = starts(are, 0, WordDiff::lengthOf);
    for (Hunk it : differences(were, are)) {
      if (it.to - it.from == it.newTo - it.newFrom) {
        for (int i = 0; i < it.to - it.from; i++) {
          diff.words(
              were.get(it.from + i),
              oldStarts[it.from + i],
              are.get(it.newFrom + i),
              starts[it.newFrom + i]);
        }
      } else {
        diff.words(
            joined(were.subList(it.from, it.to)),
            oldStarts[it.from],
            joined(are.subList(it.newFrom, it.newTo)),
            starts[it.newFrom]);
      }
    }
    return diff.hunks;
  }

  private void words(List<Token> were, int oldStart, List<Token> are, int start) {
    int[] oldStarts = starts(were, oldStart, it -> it.text.length());
    int[] starts = starts(are, start, it -> it.text.length());
    if (were.size() + are.size() > MOST_TOKENS) {
      add(new Hunk(oldStart, oldStarts[were.size()], start, starts[are.size()]));
      return;
    }
    differences(were, are)
        .forEach(
            it ->
                add(
                    new Hunk(
                        oldStarts[it.from],
                        oldStarts[it.to],
                        starts[it.newFrom],
                        starts[it.newTo])));
  }

  /** Changed words with only a space between them read better as one change. */
  private void add(Hunk hunk) {
    add(hunk, hunks, end -> hunk.from == end || (hunk.from == end + 1 && old.charAt(end) == ' '));
  }

  private static void add(Hunk hunk, List<Hunk> all, IntPredicate joinsAt) {
    Hunk last = all.isEmpty() ? null : all.get(all.size() - 1);
    if (last != null && joinsAt.test(last.to)) {
      all.set(all.size() - 1, new Hunk(last.from, hunk.to, last.newFrom, hunk.newTo));
    } else {
      all.add(hunk);
    }
  }

  /** Returns hunks that count elements. */
  private static <T> List<Hunk> differences(List<T> were, List<T> are) {
    List<Hunk> all = new ArrayList<>();
    for (AbstractDelta<T> delta :
        DiffUtils.diff(were, are, new MyersDiffWithLinearSpace<>()).getDeltas()) {
      int from = delta.getSource().getPosition();
      int newFrom = delta.getTarget().getPosition();
      add(
          new Hunk(
              from, from + delta.getSource().size(), newFrom, newFrom + delta.getTarget().size()),
          all,
          end -> end == from);
    }
    return all;
  }

  private static List<List<Token>> paragraphsOf(StyledContent<ParagraphStyle, TextStyle> text) {
    return text.paragraphs(0, text.length()).stream()
        .map(
            paragraph ->
                TOKEN
                    .matcher(
                        text.text(paragraph.start(), Math.min(text.length(), paragraph.end() + 1)))
                    .results()
                    .map(
                        it ->
                            token(
                                it,
                                text.styleAt(paragraph.start() + it.start()),
                                paragraph.style()))
                    .toList())
        .toList();
  }

  /** Any two notes match, so that their words are compared in turn. */
  private static Token token(MatchResult match, TextStyle style, ParagraphStyle paragraph) {
    return new Token(
        match.group(),
        match.group().equals("\n")
            ? List.of(
                paragraph.cellLevel(),
                paragraph
                    .cell()
                    .map(
                        it ->
                            it.opens() == TableCell.Opens.TABLE ? TableCell.Opens.ROW : it.opens()))
            : style.embed().map(it -> it instanceof Footnote note ? note.isEndnote() : it));
  }

  private static <T> int[] starts(List<T> parts, int first, ToIntFunction<T> length) {
    int[] starts = new int[parts.size() + 1];
    starts[0] = first;
    for (int i = 0; i < parts.size(); i++) {
      starts[i + 1] = starts[i] + length.applyAsInt(parts.get(i));
    }
    return starts;
  }

  private static int lengthOf(List<Token> paragraph) {
    return paragraph.stream().mapToInt(it -> it.text.length()).sum();
  }

  private static List<Token> joined(List<List<Token>> paragraphs) {
    return paragraphs.stream().flatMap(List::stream).toList();
  }
}
