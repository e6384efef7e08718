package org.lacunafx.document;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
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

  /** The edits that put cells in place of others. */
  private final Set<Stamp> replacements = new HashSet<>();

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
    List<Part> rows = new ArrayList<>();
    List<List<Part>> groups = new ArrayList<>();
    for (List<Part> ofEdit : parts.stream().collect(groupingBy(Part::madeBy)).values()) {
      for (List<Part> group : tiedAmong(ofEdit)) {
        if (group.get(0).madeBy().step() != 0 && replaces(group)) {
          replacements.add(group.get(0).madeBy());
        }
        if (group.size() > 1 || !group.get(0).isRow()) {
          groups.add(group);
        } else if (isAskedFor(group.get(0))) {
          rows.addAll(group);
        }
      }
    }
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

  /** A row stands alone, unless its edit changed columns too, or put it in place of others. */
  private static List<List<Part>> tiedAmong(List<Part> ofEdit) {
    boolean isOneEdit = ofEdit.get(0).madeBy().step() != 0;
    if (isOneEdit && !ofEdit.stream().allMatch(Part::isRow)) {
      return List.of(ofEdit);
    }
    List<List<Part>> groups = new ArrayList<>();
    groups.add(ofEdit.stream().filter(it -> !it.isRow()).toList());
    List<Part> rows =
        ofEdit.stream().filter(Part::isRow).sorted(Comparator.comparingInt(Part::from)).toList();
    for (int first = 0, end = 1; first < rows.size(); first = end++) {
      for (int reach = rows.get(first).to();
          isOneEdit && end < rows.size() && rows.get(end).from() <= reach;
          end++) {
        reach = Math.max(reach, rows.get(end).to());
      }
      List<Part> run = rows.subList(first, end);
      groups.addAll(replaces(run) ? List.of(run) : run.stream().map(List::of).toList());
    }
    groups.removeIf(List::isEmpty);
    return groups;
  }

  private static boolean replaces(List<Part> parts) {
    return parts.stream().anyMatch(it -> it.kind() != parts.get(0).kind());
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
    IntStream own = IntStream.range(part.from(), part.to()).filter(at -> sharesFate(at, part));
    if (decided.contains(part)) {
      own.filter(at -> !stays(part) || madeBy(at, part).equals(part.madeBy())).forEach(chosen::set);
    } else if (stays(part) || isAskedFor(part)) {
      for (int at : own.filter(chosen::get).toArray()) {
        stamp(at, part.kind(), part.stamp());
        chosen.clear(at);
      }
    }
  }

  /**
   * Text that was moved or merged into a part does not, nor what was deleted from cells before they
   * were merged. Either would be lost with no one having chosen that.
   */
  private boolean sharesFate(int piece, Part part) {
    Stamp edit = madeBy(piece, part);
    String move = Revision.parse(stampOf(piece, part)).move();
    boolean merged =
        replacements.contains(edit)
            || (part.kind() == Kind.DELETION && replacements.contains(part.madeBy()));
    return (move.isEmpty() || move.equals(Revision.parse(part.stamp()).move()))
        && (edit.equals(part.madeBy()) || !merged);
  }

  /** Returns whether a part is in the text once it has been decided. */
  private boolean stays(Part part) {
    return accept == (part.kind() == Kind.INSERTION);
  }

  private BitSet chosen(Part part) {
    return part.kind() == Kind.INSERTION ? insertions : deletions;
  }

  private Stamp madeBy(int piece, Part part) {
    return Stamp.of(stampOf(piece, part));
  }

  private String stampOf(int piece, Part part) {
    return requireNonNull(ChangeList.revisionOf(part.kind(), pieces.get(piece)));
  }

  private void stamp(int at, Kind kind, String value) {
    Piece piece = pieces.get(at);
    String name = kind == Kind.INSERTION ? Markup.INSERTED : Markup.DELETED;
    pieces.set(at, piece.with(piece.style().withAttribute(name, value)));
  }
}
