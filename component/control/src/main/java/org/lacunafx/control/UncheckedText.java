package org.lacunafx.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Change;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/** The ranges of a document that are still to be checked. They are in order, and never touch. */
final class UncheckedText {
  private static final int BATCH = 8192;
  private static final int LONGEST_WORD = 2048;

  private final RichDocument document;
  private final List<Selection> ranges = new ArrayList<>();

  UncheckedText(RichDocument document) {
    this.document = document;
    add(0, document.length());
  }

  /** Adds a range, with a character more at each end so that it is never empty. */
  void add(int from, int to) {
    int start = Math.max(0, from - 1);
    int end = Math.min(document.length(), to + 1);
    for (Selection it : ranges) {
      if (it.from() <= end && it.to() >= start) {
        start = Math.min(start, it.from());
        end = Math.max(end, it.to());
      }
    }
    remove(new Selection(start, end));
    if (start < end) {
      ranges.add(new Selection(start, end));
      ranges.sort(Comparator.comparing(Selection::from));
    }
  }

  void remove(Selection done) {
    List<Selection> old = List.copyOf(ranges);
    ranges.clear();
    for (Selection it : old) {
      if (it.from() < done.from()) {
        ranges.add(new Selection(it.from(), Math.min(it.to(), done.from())));
      }
      if (it.to() > done.to()) {
        ranges.add(new Selection(Math.max(it.from(), done.to()), it.to()));
      }
    }
  }

  /** Moves with a change, and gains all from the first thing that it touched to the last. */
  void follow(Change<ParagraphStyle, TextStyle> change) {
    ranges.replaceAll(
        it -> new Selection(change.map(it.from(), Bias.BEFORE), change.map(it.to(), Bias.AFTER)));
    ranges.removeIf(Selection::isEmpty);
    int from = Integer.MAX_VALUE;
    int to = 0;
    boolean paragraphs = false;
    for (Edit<ParagraphStyle, TextStyle> edit : change.edits()) {
      if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
        from = Math.min(from, it.from());
        to = Math.max(to, it.to()) + it.inserted().length() - it.removed().length();
        paragraphs |= endsInCode(it.removed()) != endsInCode(it.inserted());
        paragraphs |=
            it.removed().paragraphStyle(0).codeBlock()
                != it.inserted().paragraphStyle(0).codeBlock();
      } else if (edit instanceof Edit.Restyle<ParagraphStyle, TextStyle> it) {
        from = Math.min(from, it.from());
        to = Math.max(to, it.to());
      } else if (edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> it) {
        int last = document.paragraphCount() - 1;
        from = Math.min(from, document.paragraphStart(Math.min(last, it.firstParagraph())));
        to = Math.max(to, document.paragraphEnd(Math.min(last, it.endParagraph() - 1)));
      }
    }
    to = Math.min(to, document.length());
    if (from <= to && paragraphs) {
      add(
          document.paragraphStart(document.paragraphAt(from)),
          document.paragraphEnd(document.paragraphAt(to)));
    } else if (from <= to) {
      add(from, to);
    }
  }

  /** Returns a short range of whole words: in view if any there is left, or else further on. */
  Optional<Selection> next(Selection view) {
    return ranges.stream()
        .filter(it -> it.to() > view.from())
        .map(it -> new Selection(Math.max(it.from(), view.from()), it.to()))
        .map(
            it ->
                it.from() < view.to() ? new Selection(it.from(), Math.min(it.to(), view.to())) : it)
        .findFirst()
        .or(() -> ranges.stream().findFirst())
        .map(it -> toSpaces(it.from(), Math.min(it.to(), it.from() + BATCH)));
  }

  private Selection toSpaces(int from, int to) {
    int start = from;
    while (start > Math.max(0, from - LONGEST_WORD) && !isSpace(start - 1)) {
      start--;
    }
    int end = to;
    while (end < Math.min(document.length(), to + LONGEST_WORD) && !isSpace(end)) {
      end++;
    }
    return new Selection(start, end);
  }

  private boolean isSpace(int offset) {
    return Character.isWhitespace(document.charAt(offset));
  }

  private static boolean endsInCode(Fragment<ParagraphStyle, TextStyle> part) {
    return part.paragraphStyle(part.paragraphCount() - 1).codeBlock();
  }
}
