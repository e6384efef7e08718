package org.lacunafx.document;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.document.MarkedCells.Part;
import org.lacunafx.document.TrackedChange.Kind;

/**
 * Widens a choice of insertions and deletions, since a grid cannot have half a row or a column. A
 * row is decided whole, as are all the cells that one edit added and removed. What lies in them
 * shares their fate: it goes if they go, and if it is kept first, it joins their change.
 */
final class WholeParts {
  /** Stands for the revision of an insertion or a deletion while that is being decided. */
  static final String CHOSEN = "chosen";

  private final List<Piece> pieces;
  private final boolean accept;
  private final BitSet insertions = new BitSet();
  private final BitSet deletions = new BitSet();
  private final Set<Part> decided = new HashSet<>();

  WholeParts(MarkedRows text, boolean accept, BiPredicate<Kind, Piece> picked) {
    this.pieces = new ArrayList<>(text.pieces);
    this.accept = accept;
    for (int at = 0; at < pieces.size(); at++) {
      insertions.set(at, picked.test(Kind.INSERTION, pieces.get(at)));
      deletions.set(at, picked.test(Kind.DELETION, pieces.get(at)));
    }
    List<Part> parts = MarkedCells.in(text);
    findDecided(parts);
    parts.forEach(this::share);
  }

  /** Returns the text, with all that is to be decided as {@link #CHOSEN}. */
  List<Piece> marked() {
    insertions.stream().forEach(at -> stamp(at, Kind.INSERTION, CHOSEN));
    deletions.stream().forEach(at -> stamp(at, Kind.DELETION, CHOSEN));
    return pieces;
  }

  /** Returns whether a marked piece has an insertion or a deletion that is not being decided. */
  static boolean staysPending(Piece piece) {
    return Stream.of(Markup.INSERTED, Markup.DELETED)
        .anyMatch(it -> !piece.style().attributes().getOrDefault(it, CHOSEN).equals(CHOSEN));
  }

  /** Returns the edits whose rows or cells are decided. */
  Set<Stamp> edits() {
    return decided.stream().map(Part::madeBy).collect(toSet());
  }

  private void findDecided(List<Part> parts) {
    Map<Stamp, List<Part>> byEdit = parts.stream().collect(groupingBy(Part::madeBy));
    List<Part> rows = new ArrayList<>();
    List<List<Part>> groups = new ArrayList<>();
    byEdit.forEach(
        (edit, all) -> {
          // Rows stand alone, unless they are part of a merge or of a change to columns.
          boolean tied =
              edit.step() != 0
                  && all.stream().anyMatch(it -> !it.isRow() || it.kind() != all.get(0).kind());
          all.stream()
              .filter(it -> it.isRow() && !tied)
              .filter(this::isAskedFor)
              .forEach(rows::add);
          groups.add(all.stream().filter(it -> !it.isRow() || tied).toList());
        });
    decided.addAll(rows);
    BitSet inRows = new BitSet();
    rows.forEach(it -> inRows.set(it.from(), it.to()));
    for (List<Part> group : groups) {
      // Whoever picks a row does not mean the column that crosses it.
      List<Part> asked = group.stream().filter(this::isAskedFor).toList();
      if (asked.size() == group.size() || asked.stream().anyMatch(it -> !inRows.get(it.from()))) {
        decided.addAll(group);
      }
    }
  }

  /** To keep any of what its author put in a part is to keep the part. */
  private boolean isAskedFor(Part part) {
    String author = part.madeBy().author();
    return part.walls().stream().anyMatch(chosen(part)::get)
        || (stays(part)
            && IntStream.range(part.from(), part.to())
                .anyMatch(at -> chosen(part).get(at) && madeBy(at, part).author().equals(author)));
  }

  private void share(Part part) {
    BitSet chosen = chosen(part);
    if (decided.contains(part)) {
      IntStream.range(part.from(), part.to())
          .filter(at -> !stays(part) || madeBy(at, part).equals(part.madeBy()))
          .forEach(chosen::set);
    } else if (stays(part)) {
      IntStream.range(part.from(), part.to())
          .filter(chosen::get)
          .forEach(at -> stamp(at, part.kind(), part.stamp()));
      chosen.clear(part.from(), part.to());
    }
  }

  /** Returns whether a part is in the text once it has been decided. */
  private boolean stays(Part part) {
    return accept == (part.kind() == Kind.INSERTION);
  }

  private BitSet chosen(Part part) {
    return part.kind() == Kind.INSERTION ? insertions : deletions;
  }

  private Stamp madeBy(int piece, Part part) {
    return Stamp.of(String.valueOf(ChangeList.revisionOf(part.kind(), pieces.get(piece))));
  }

  private void stamp(int at, Kind kind, String value) {
    Piece piece = pieces.get(at);
    String name = kind == Kind.INSERTION ? Markup.INSERTED : Markup.DELETED;
    pieces.set(at, piece.with(piece.style().withAttribute(name, value)));
  }
}
