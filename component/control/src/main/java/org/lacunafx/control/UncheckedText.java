package org.lacunafx.control;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Change;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/**
 * The ranges of a document that are still to be checked, each with the words that it touches. They
 * are in order, and those after the last edit owe one shared shift, so a sweep of edits moves each
 * only once.
 */
final class UncheckedText {
  private record Range(int from, int to) {
    Range moved(int by) {
      return new Range(from + by, to + by);
    }
  }

  private static final int BATCH = 8192;
  private static final int LONGEST_WORD = 2048;

  /** To check so little between two ranges costs less than another turn of the thread. */
  private static final int NEAR = 100;

  private final RichDocument document;
  private final Deque<Range> before = new ArrayDeque<>();
  private final Deque<Range> after = new ArrayDeque<>();
  private int shift;

  UncheckedText(RichDocument document) {
    this.document = document;
    add(0, document.length());
  }

  void add(int from, int to) {
    replace(from, to, 0);
  }

  void remove(Selection done) {
    int to = done.to() < document.length() ? done.to() : Integer.MAX_VALUE;
    Range all = take(done.from(), to, 0);
    if (all.from < done.from()) {
      before.addLast(new Range(all.from, done.from()));
    }
    if (all.to > to) {
      before.addLast(new Range(to, all.to));
    }
  }

  /** Moves with a change, and gains what each of its edits touched. */
  void follow(Change<ParagraphStyle, TextStyle> change) {
    boolean movesCode = false;
    int lineFeeds = 0;
    for (Edit<ParagraphStyle, TextStyle> edit : change.edits()) {
      if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
        replace(it.from(), it.to(), it.inserted().length() - it.removed().length());
        lineFeeds += it.inserted().paragraphCount() + it.removed().paragraphCount() - 2;
        movesCode |=
            startsInCode(it.removed()) != startsInCode(it.inserted())
                || endsInCode(it.removed()) != endsInCode(it.inserted());
      } else if (edit instanceof Edit.Restyle<ParagraphStyle, TextStyle> it) {
        add(it.from(), it.to());
      }
    }
    if (movesCode) { // The rest of an edited paragraph has gone into a code block, or out of one.
      seek(Integer.MAX_VALUE);
      for (Range it : List.copyOf(before)) {
        addParagraphs(document.paragraphAt(inside(it.from)), document.paragraphAt(inside(it.to)));
      }
    }
    for (Edit<ParagraphStyle, TextStyle> edit : change.edits()) {
      if (edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> it && hasCode(it)) {
        // The other edits can have moved a paragraph by no more than their line feeds.
        addParagraphs(it.firstParagraph() - lineFeeds, it.endParagraph() - 1 + lineFeeds);
      }
    }
  }

  /** Returns a short range of whole words: in view if any there is left, or else further on. */
  Optional<Selection> next(Selection view) {
    seek(view.from() + 1);
    if (after.isEmpty()) {
      return Optional.ofNullable(before.peekLast()).map(it -> batch(it.from, it.to));
    }
    Range first = after.getFirst().moved(shift);
    int from = Math.max(first.from, view.from());
    return Optional.of(batch(from, from < view.to() ? Math.min(first.to, view.to()) : first.to));
  }

  /** Adds a range that grows by some characters, which moves all later ones. */
  private void replace(int from, int to, int growth) {
    Range all = take(from, to, NEAR);
    before.addLast(new Range(all.from, all.to + growth));
    shift += growth;
  }

  private void addParagraphs(int first, int last) {
    int most = document.paragraphCount() - 1;
    add(
        document.paragraphStart(Math.max(0, Math.min(most, first))),
        document.paragraphEnd(Math.min(most, last)));
  }

  /** Takes out the ranges within reach of one, and returns what covers it and them. */
  private Range take(int from, int to, int reach) {
    seek(from - reach);
    Range all = new Range(from, to);
    while (!after.isEmpty() && after.getFirst().from + shift - reach <= to) {
      Range it = after.removeFirst().moved(shift);
      all = new Range(Math.min(all.from, it.from), Math.max(all.to, it.to));
    }
    return all;
  }

  /** Parts the ranges that end before an offset from the rest. */
  private void seek(int offset) {
    while (!before.isEmpty() && before.getLast().to >= offset) {
      after.addFirst(before.removeLast().moved(-shift));
    }
    while (!after.isEmpty() && after.getFirst().to + shift < offset) {
      before.addLast(after.removeFirst().moved(shift));
    }
  }

  /** Returns the start of a range, widened to white space. */
  private Selection batch(int from, int to) {
    int start = inside(from);
    while (start > Math.max(0, from - LONGEST_WORD) && !isSpace(start - 1)) {
      start--;
    }
    int end = inside(Math.min(to, from + BATCH));
    int limit = inside(end + LONGEST_WORD);
    while (end < limit && !isSpace(end)) {
      end++;
    }
    return new Selection(start, end);
  }

  /** The document is ahead of a change that another listener has answered with an edit. */
  private int inside(int offset) {
    return Math.min(offset, document.length());
  }

  private boolean isSpace(int offset) {
    return Character.isWhitespace(document.charAt(offset));
  }

  private static boolean hasCode(Edit.RestyleParagraphs<ParagraphStyle, TextStyle> edit) {
    return Stream.concat(edit.runs().stream(), edit.inverse().runs().stream())
        .anyMatch(run -> run.style().codeBlock());
  }

  private static boolean startsInCode(Fragment<ParagraphStyle, TextStyle> part) {
    return part.paragraphStyle(0).codeBlock();
  }

  private static boolean endsInCode(Fragment<ParagraphStyle, TextStyle> part) {
    return part.paragraphStyle(part.paragraphCount() - 1).codeBlock();
  }
}
