package org.lacunafx.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Change;
import org.lacunafx.text.Position;
import org.lacunafx.text.Selection;

/**
 * The paragraphs that one user does not see. Each stretch hangs on the paragraph before it, and may
 * hold others, which stay hidden when it is shown. Its ends are tracked positions, so an edit
 * concerns only the stretches that it touches.
 */
public final class HiddenParagraphs {
  /** The head is in the paragraph before. The inner stretches are in order, and do not overlap. */
  private record Stretch(Position head, Position start, Position end, List<Stretch> inner) {}

  private final RichDocument document;
  private final List<Stretch> outermost = new ArrayList<>();
  private int version;

  // How much text, at each end of the document, the open transaction has left alone.
  private int untouchedHead = Integer.MAX_VALUE;
  private int untouchedTail = Integer.MAX_VALUE;

  public HiddenParagraphs(RichDocument document) {
    this.document = document;
  }

  /** Returns a number that changes whenever something is hidden or shown. */
  public int version() {
    return version;
  }

  public boolean hides(int paragraph) {
    return paragraph > 0 && paragraph < document.paragraphCount() && around(paragraph) != null;
  }

  /** Returns the first shown paragraph from this one on, or else the number of paragraphs. */
  public int shownFrom(int paragraph) {
    int at = paragraph;
    for (Stretch it; at < document.paragraphCount() && (it = around(at)) != null; ) {
      at = document.paragraphAt(it.end.offset()) + 1;
    }
    return at;
  }

  /** Returns the last shown paragraph up to this one. */
  public int shownUpTo(int paragraph) {
    int at = paragraph;
    for (Stretch it; (it = around(at)) != null; ) {
      at = Math.max(0, document.paragraphAt(it.start.offset()) - 1);
    }
    return at;
  }

  /** Returns an offset if it is shown, or else the end of the shown paragraph before it. */
  public int shownOffset(int offset) {
    int paragraph = document.paragraphAt(offset);
    return hides(paragraph) ? document.paragraphEnd(shownUpTo(paragraph)) : offset;
  }

  /** Hides paragraphs. A stretch that lies partly among them is shown first. */
  public void hide(int first, int end) {
    check(first, end, 1);
    if (first < end) {
      hide(outermost, first, document.paragraphStart(first), document.paragraphEnd(end - 1));
      version++;
    }
  }

  /** Shows every stretch that holds any of some paragraphs. */
  public void show(int first, int end) {
    check(first, end, 0);
    if (first < end) {
      int from = document.paragraphStart(first);
      int to = document.paragraphEnd(end - 1);
      open(outermost, from, to, it -> it.start.offset() <= to && from <= it.end.offset());
    }
  }

  /** Shows what hides either end of a range, unless the range takes in the whole of that. */
  void showEndsOf(Selection range) {
    for (int end : new int[] {range.from(), range.to()}) {
      open(
          outermost,
          end,
          end,
          it ->
              it.start.offset() <= end
                  && end <= it.end.offset()
                  && (range.from() >= it.start.offset() || range.to() < it.end.offset()));
    }
  }

  boolean isEmpty() {
    return outermost.isEmpty();
  }

  void follow(Change<?, ?> change) {
    if (isEmpty()) {
      return;
    }
    if (change.cause() == Change.Cause.LOAD) {
      open(outermost, 0, document.length(), it -> true);
    }
    change
        .replacedRange()
        .ifPresent(
            range -> {
              untouchedHead = Math.min(untouchedHead, range.from());
              untouchedTail = Math.min(untouchedTail, document.length() - range.to());
            });
  }

  /**
   * Shows the stretches that edits have cut into, or parted from the paragraph that they hang on.
   */
  void finished() {
    if (untouchedHead != Integer.MAX_VALUE) {
      open(outermost, untouchedHead, document.length() - untouchedTail, it -> !isWhole(it));
      untouchedHead = Integer.MAX_VALUE;
      untouchedTail = Integer.MAX_VALUE;
    }
  }

  private boolean isWhole(Stretch stretch) {
    int start = stretch.start.offset();
    int end = stretch.end.offset();
    int first = document.paragraphAt(start);
    return start <= end
        && start == document.paragraphStart(first)
        && end == document.paragraphEnd(document.paragraphAt(end))
        && document.paragraphAt(stretch.head.offset()) == first - 1;
  }

  private void hide(List<Stretch> among, int first, int from, int to) {
    open(
        among,
        from,
        to,
        it ->
            it.start.offset() < from
                ? from <= it.end.offset() && it.end.offset() < to
                : from < it.start.offset() && it.start.offset() <= to && to < it.end.offset());
    int index = firstEndingFrom(among, from);
    Stretch next = index < among.size() ? among.get(index) : null;
    if (next != null && next.start.offset() <= from && to <= next.end.offset()) {
      if (next.start.offset() < from || to < next.end.offset()) {
        hide(next.inner, first, from, to);
      }
      return;
    }
    List<Stretch> covered = among.subList(index, firstEndingFrom(among, to + 1));
    Stretch stretch =
        new Stretch(
            document.track(document.paragraphStart(first - 1), Bias.AFTER),
            document.track(from, Bias.BEFORE),
            document.track(to, Bias.AFTER),
            new ArrayList<>(covered));
    covered.clear();
    among.add(index, stretch);
  }

  /**
   * Puts its inner stretches in the place of each one, near a range of text, that passes a test.
   */
  private void open(List<Stretch> among, int from, int to, Predicate<Stretch> test) {
    int first = firstEndingFrom(among, from - 1);
    int end = first;
    List<Stretch> left = new ArrayList<>();
    int before = version;
    for (;
        end < among.size()
            && (among.get(end).head.offset() <= to || among.get(end).start.offset() <= to);
        end++) {
      Stretch stretch = among.get(end);
      open(stretch.inner, from, to, test);
      if (test.test(stretch)) {
        left.addAll(stretch.inner);
        Stream.of(stretch.head, stretch.start, stretch.end).forEach(Position::release);
        version++;
      } else {
        left.add(stretch);
      }
    }
    if (version != before) {
      among.subList(first, end).clear();
      among.addAll(first, left);
    }
  }

  private @Nullable Stretch around(int paragraph) {
    if (paragraph == 0 || isEmpty()) {
      return null;
    }
    int offset = document.paragraphStart(paragraph);
    int index = firstEndingFrom(outermost, offset);
    return index < outermost.size() && outermost.get(index).start.offset() <= offset
        ? outermost.get(index)
        : null;
  }

  private static int firstEndingFrom(List<Stretch> among, int offset) {
    int low = 0;
    for (int high = among.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (among.get(middle).end.offset() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void check(int first, int end, int least) {
    if (first < least || first > end || end > document.paragraphCount()) {
      throw new IndexOutOfBoundsException(
          "Paragraphs "
              + first
              + ".."
              + end
              + " must lie within "
              + least
              + ".."
              + document.paragraphCount());
    }
  }
}
