package org.lacunafx.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lacunafx.document.TrackedChange.Kind;
import org.lacunafx.text.Selection;

/** Finds the pieces that some listed changes are made of, with the other halves of their moves. */
final class ChangeSet {
  /** The ends of ranges by their starts, for each story, kind and author. */
  private final Map<List<Object>, NavigableMap<Integer, Integer>> ranges = new HashMap<>();

  private final Set<String> moves = new HashSet<>();
  private int from = Integer.MAX_VALUE;
  private int to;
  private boolean scattered;
  private boolean ofMarks;

  ChangeSet(Collection<TrackedChange> changes) {
    for (TrackedChange it :
        changes.stream().sorted(Comparator.comparingInt(TrackedChange::from)).toList()) {
      NavigableMap<Integer, Integer> own =
          ranges.computeIfAbsent(
              List.of(it.story(), it.kind(), it.revision().author()), unseen -> new TreeMap<>());
      own.merge(
          !own.isEmpty() && it.from() < own.lastEntry().getValue() ? own.lastKey() : it.from(),
          it.to(),
          Math::max);
      moves.add(it.revision().move());
      from = Math.min(from, it.from());
      to = Math.max(to, it.to());
      ofMarks |= it.text().indexOf('\n') >= 0;
      scattered |= !it.story().isEmpty() || !it.revision().move().isEmpty();
    }
  }

  /** Returns stretches of the main text that hold all that is there of them. */
  List<Selection> stretchesIn(RichDocument document) {
    List<Selection> stretches = new ArrayList<>(List.of(withWholeParts(document)));
    moves.stream()
        .filter(it -> !it.isEmpty())
        .forEach(it -> stretches.addAll(document.survey.mayReferTo(References.ofMove(it))));
    return stretches;
  }

  /** A row is decided whole, with the cells that span it, and a column with all of its table. */
  private Selection withWholeParts(RichDocument document) {
    if (to > document.length()) {
      return new Selection(from, to);
    }
    int end = document.paragraphAt(to);
    if (!ofMarks && !read(document, end, end).hasChangedMark()) {
      return new Selection(from, to);
    }
    // New rows may have replaced others, and only an old one says what the deleted ones began.
    int start = document.paragraphAt(from);
    while (start > 0 && isNewInTable(document, start - 1)) {
      start--;
    }
    while (isNewInTable(document, end)) {
      end++;
    }
    int first = Table.rowsAt(document, start - 1).map(Table::firstParagraph).orElse(start);
    int last = Table.rowsAt(document, end).map(it -> it.endParagraph() - 1).orElse(end);
    if (IntStream.of(first, last).anyMatch(at -> document.paragraphStyle(at).cellLevel() >= 0)
        && !MarkedCells.in(read(document, first, last)).stream()
            .allMatch(MarkedCells.Part::isRow)) {
      first = Stories.outsideTable(document, first, false);
      last = Stories.outsideTable(document, last, true);
    }
    return new Selection(document.paragraphStart(first), document.paragraphEnd(last));
  }

  private static boolean isNewInTable(RichDocument document, int paragraph) {
    int end = document.paragraphEnd(paragraph);
    return document.paragraphStyle(paragraph).cellLevel() >= 0
        && end < document.length()
        && Markup.has(document.styleAt(end), Markup.INSERTED::equals);
  }

  private static MarkedRows read(RichDocument document, int first, int last) {
    Markup markup = document.tracker.markup;
    int end = document.paragraphEnd(last) + 1;
    return new MarkedRows(
        markup.unfold(Piece.of(document, document.paragraphStart(first), end)), markup);
  }

  boolean mayBeInMargins() {
    return scattered;
  }

  Decision.Choice in(String story) {
    return (kind, revision, piece) -> {
      if (!revision.move().isEmpty()) {
        return moves.contains(revision.move());
      }
      NavigableMap<Integer, Integer> own = ranges.get(List.of(story, kind, revision.author()));
      Map.Entry<Integer, Integer> range = own == null ? null : own.floorEntry(piece.offset());
      boolean reachesEnd =
          piece.isDeleted()
              || kind == Kind.PARAGRAPH
              || (range != null && range.getKey() == piece.end());
      return range != null && piece.offset() < range.getValue() + (reachesEnd ? 1 : 0);
    };
  }
}
