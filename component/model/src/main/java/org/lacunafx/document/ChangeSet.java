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
    List<Selection> stretches = new ArrayList<>(List.of(withMergedCells(document)));
    moves.stream()
        .filter(it -> !it.isEmpty())
        .forEach(it -> stretches.addAll(document.survey.mayReferTo(References.ofMove(it))));
    return stretches;
  }

  /** A row that comes or goes changes the cells that span it. */
  private Selection withMergedCells(RichDocument document) {
    if (!ofMarks || to > document.length()) {
      return new Selection(from, to);
    }
    return new Selection(
        Table.rowsAt(document, document.paragraphAt(from) - 1)
            .map(it -> document.paragraphStart(it.firstParagraph()))
            .orElse(from),
        Table.rowsAt(document, document.paragraphAt(to))
            .map(it -> document.paragraphEnd(it.endParagraph() - 1))
            .orElse(to));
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
