package org.lacunafx.layout.band;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Container;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Sorted;
import org.lacunafx.text.Change;

/**
 * The stretches that long cells were set in. A row that is set again, for an edit or for a page
 * that cuts it, takes over all that are still right.
 *
 * <pre>
 *   cell  [ kept | kept | set again | kept, and shifted | kept, and shifted ]
 *                            ^ the edit
 * </pre>
 */
final class Stretches {
  /** About how many paragraphs one has. A cell with no more needs none. */
  static final int LENGTH = 64;

  /**
   * Where a stretch is set.
   *
   * @param beginsBand whether deleted paragraphs at its start are set above the row
   */
  record Place(int first, Strip strip, Room room, boolean beginsBand) {
    Place at(int paragraph) {
      return new Place(paragraph, strip, room, beginsBand);
    }

    Place among(List<Rect> obstacles) {
      return new Place(first, strip, room.withObstacles(obstacles), beginsBand);
    }

    @Override
    public int hashCode() {
      return 31 * first + room.obstacles().size();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Place it
          && first == it.first
          && beginsBand == it.beginsBand
          && strip.equals(it.strip)
          && room.equals(it.room);
    }
  }

  private final RichDocument document;

  /** The rows hold them, so they last as long as those are cached. */
  private Map<Place, Reference<Stretch.Content>> known = new HashMap<>();

  /** How many paragraphs there were when those places were right. */
  private int paragraphs;

  // How many are still as they were then, at the text's start and at its end.
  private int sameAtStart = Integer.MAX_VALUE;
  private int sameAtEnd = Integer.MAX_VALUE;

  Stretches(RichDocument document) {
    this.document = document;
    paragraphs = document.paragraphCount();
  }

  /**
   * Returns the stretch that starts at a place, at a height in its row. A row's obstacles are the
   * cuts between pages, from the top down. A stretch is told only of those near it.
   */
  Stretch at(Place place, double top, Function<Place, Band> set) {
    Stretch.Content content = contentAt(place.among(List.of()), set);
    List<Rect> cuts = place.room.obstacles();
    for (double reach = 0; !cuts.isEmpty() && reach < content.band().height(); ) {
      reach = 2 * content.band().height();
      content = contentAt(place.among(within(cuts, top, reach)), set);
    }
    Band band = content.band();
    return new Stretch(
        content,
        new Shift(
            top,
            document.paragraphStart(place.first) - band.start(),
            place.first - band.firstParagraph()));
  }

  /** Returns where a new stretch should end: where an old one starts, if that is about right. */
  int endFor(Place place) {
    Place later = new Place(place.first, place.strip, place.room.withObstacles(List.of()), false);
    for (int length = LENGTH / 2; length < LENGTH * 3 / 2; length++) {
      if (known.containsKey(later.at(place.first + length))) {
        return place.first + length;
      }
    }
    return place.first + LENGTH;
  }

  /** Notes that some paragraphs must be set again. Many carets do so many times for one key. */
  void spoil(int first, int end) {
    sameAtStart = Math.min(sameAtStart, first);
    sameAtEnd = Math.min(sameAtEnd, Math.max(0, document.paragraphCount() - end));
  }

  void follow(Change<ParagraphStyle, TextStyle> change, Touch touch) {
    boolean far = touch.reach() != Touch.Reach.PARAGRAPHS && !known.isEmpty();
    spoil(
        touch.first(),
        far ? touch.unaffectedFrom(change, document, Container::isStep) : touch.end());
  }

  void clear() {
    known.clear();
    spoil(0, Integer.MAX_VALUE);
  }

  /**
   * Drops the stretches in or beside what is spoiled, and shifts those below, before any is used.
   */
  void catchUp() {
    if (sameAtStart == Integer.MAX_VALUE) {
      return;
    }
    int added = document.paragraphCount() - paragraphs;
    Map<Place, Reference<Stretch.Content>> kept = new HashMap<>();
    known.forEach(
        (place, reference) -> {
          Stretch.Content content = reference.get();
          if (content != null && place.first + lengthOf(content.band()) < sameAtStart) {
            kept.put(place, reference);
          } else if (content != null && place.first > paragraphs - sameAtEnd) {
            kept.put(place.at(place.first + added), reference);
          }
        });
    known = kept;
    paragraphs += added;
    sameAtStart = Integer.MAX_VALUE;
    sameAtEnd = Integer.MAX_VALUE;
  }

  private Stretch.Content contentAt(Place place, Function<Place, Band> set) {
    Reference<Stretch.Content> reference = known.get(place);
    Stretch.Content content = reference == null ? null : reference.get();
    if (content == null) {
      content = new Stretch.Content(set.apply(place));
      known.put(place, new WeakReference<>(content));
    }
    return content;
  }

  private static List<Rect> within(List<Rect> cuts, double top, double height) {
    return cuts
        .subList(
            Sorted.lastAtMost(cuts, Rect::y, top),
            Sorted.lastAtMost(cuts, Rect::y, top + height) + 1)
        .stream()
        .filter(it -> it.bottom() > top && it.y() <= top + height)
        .map(it -> it.moved(0, -top))
        .toList();
  }

  private static int lengthOf(Band band) {
    return band.endParagraph() - band.firstParagraph();
  }
}
