package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.document.Former.Cause;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;

/** Marks what one replacement has put in, and keeps what it has taken out beside the text. */
final class TrackedReplace {
  private final RichDocument document;
  private final Tracker tracker;
  private final Markup markup;
  private final Fragment<ParagraphStyle, TextStyle> removed;
  private final ParagraphStyle oldEnd;
  private final List<Piece> were;
  private final List<Piece> are;
  private final boolean ofCells;
  private int from;
  private int end;

  /** The edit has been made. */
  TrackedReplace(RichDocument document, Edit.Replace<ParagraphStyle, TextStyle> edit) {
    this.document = document;
    tracker = document.tracker;
    markup = tracker.markup;
    removed = edit.removed();
    oldEnd = removed.paragraphStyle(removed.paragraphCount() - 1);
    ofCells = crossesWall(removed) || crossesWall(edit.inserted());
    from = edit.from();
    end = from + edit.inserted().length();
    were = Piece.of(removed, 0, removed.length());
    are = Piece.of(document, from, end);
  }

  void record() {
    boolean ofMarks = Stream.concat(were.stream(), are.stream()).anyMatch(Piece::isMark);
    ParagraphStyle afterOld = oldEnd;
    if (tracker.on && ofMarks && shouldSlide()) {
      slide();
      afterOld = document.paragraphStyle(document.paragraphAt(end));
    } else {
      boolean leavesTrace =
          !are.isEmpty() || were.stream().anyMatch(it -> !tracker.isOwn(it.style()));
      tracker.restyled(
          document.paragraphAt(end),
          oldEnd,
          !leavesTrace ? Cause.DIRECT : ofMarks ? Cause.MARK : Cause.TEXT);
    }
    List<Piece> old = markup.unfold(were);
    List<Piece> next = markup.unfold(Piece.of(document, end, end + 1));
    List<Piece> all = new ArrayList<>(deleted(old, afterOld));
    int deletedNow = all.size();
    all.addAll(next);
    int place = placeOfNew(all.subList(0, all.size() - 1), deletedNow);
    all.addAll(place, inserted(Comments.withOwnIds(are, were, document, from, end)));
    List<Piece> folded = markup.fold(all);
    Piece.applyStyles(folded, document, from);
    markup.release(Stream.concat(old.stream(), next.stream()).toList(), folded);
    if (tracker.on && are.isEmpty()) {
      tracker.moves.cut(from, removed.text());
    }
  }

  /** New text comes after what was deleted at its place, unless it is whole paragraphs or cells. */
  private int placeOfNew(List<Piece> deleted, int deletedNow) {
    if (are.isEmpty() || deleted.isEmpty() || (from > 0 && document.charAt(from - 1) != '\n')) {
      return deleted.size();
    }
    ParagraphStyle replaced = removed.paragraphStyle(0);
    Landing landing = new Landing(document, from, end);
    if (document.paragraphStyle(document.paragraphAt(from)).cellLevel() > replaced.cellLevel()) {
      return landing.asTableAmong(deleted, replaced);
    }
    if (ofCells && deletedNow > 0 && deleted.get(deletedNow - 1).isMark()) {
      return deletedNow;
    }
    return are.get(are.size() - 1).isMark() ? landing.among(deleted, deletedNow) : deleted.size();
  }

  /**
   * An edit from the end of one paragraph to the end of another can as well be read as one from the
   * starts of those after them. Then each paragraph keeps its own mark, and so its style.
   */
  private boolean shouldSlide() {
    if (end == document.length()
        || document.charAt(end) != '\n'
        || !(were.isEmpty() || were.get(0).isMark())
        || !(are.isEmpty() || are.get(0).isMark())) {
      return false;
    }
    ParagraphStyle first = bare(removed.paragraphStyle(0));
    if (!Attributes.Role.END.in(first.attributes()).isEmpty()
        || !first.equals(bare(document.paragraphStyle(document.paragraphAt(from))))) {
      return false;
    }
    if (isWithinCellToItsEnd()) {
      return false; // A file cannot insert or delete the mark that ends a cell.
    }
    boolean ownFollows = tracker.isOwn(document.styleAt(end));
    if (!ofCells && !were.isEmpty() && tracker.isOwn(were.get(0).style()) != ownFollows) {
      return ownFollows; // Of two marks, the author's own goes, since that leaves no trace.
    }
    return (first.cell().isPresent() && from > 0 && document.charAt(from - 1) != '\n')
        || !bare(oldEnd).equals(bare(document.paragraphStyle(document.paragraphAt(end))));
  }

  private boolean isWithinCellToItsEnd() {
    int first = document.paragraphAt(from);
    int last = document.paragraphAt(end);
    int level = oldEnd.cellLevel();
    return level >= 0
        && !document.joinsNext(last)
        && document.paragraphStyle(last).cellLevel() == level
        && Stream.concat(
                IntStream.rangeClosed(first + 1, last).mapToObj(document::paragraphStyle),
                IntStream.range(1, removed.paragraphCount()).mapToObj(removed::paragraphStyle))
            .allMatch(it -> MarkedRows.opens(it, level) == TableCell.Opens.NOTHING);
  }

  private void slide() {
    Piece following = Piece.of(document, end, end + 1).get(0);
    were.add(following.withEnds(oldEnd));
    are.add(following);
    Piece old = were.remove(0);
    Piece now = are.remove(0);
    Piece.applyStyles(
        List.of(
            now.with(tracker.recorded(old.style(), now.style(), Cause.MARK))
                .withEnds(
                    tracker.recorded(
                        requireNonNull(old.ends()),
                        requireNonNull(now.ends()),
                        Cause.MARK,
                        old.style()))),
        document,
        from);
    from++;
    end++;
  }

  /** Untracked, only what was deleted earlier just before the range stays. */
  private List<Piece> deleted(List<Piece> old, ParagraphStyle next) {
    if (!tracker.on) {
      return from == 0 && end == document.length()
          ? List.of()
          : old.stream().takeWhile(Piece::isDeleted).toList();
    }
    String stamp = stamp();
    List<Piece> gone = new ArrayList<>();
    for (Piece piece : withOpeningsOfOwnMarks(old)) {
      if (piece.isDeleted()) {
        gone.add(piece);
      } else if (!tracker.isOwn(piece.style())) {
        gone.add(piece.with(piece.style().withAttribute(Markup.DELETED, stamp)));
      }
    }
    return NextOpening.after(gone, next);
  }

  /** The author's own marks go with no trace, so the others take over what those opened. */
  private List<Piece> withOpeningsOfOwnMarks(List<Piece> old) {
    MarkedRows text = new MarkedRows(old, markup);
    IntPredicate vanishes = at -> !text.isDeleted(at) && tracker.isOwn(text.mark(at).style());
    IntFunction<ParagraphStyle> left = at -> text.opening(at, vanishes);
    return text.reshaped(left, at -> text.isInserted(at) ? left.apply(at) : text.former(at));
  }

  private List<Piece> inserted(List<Piece> fresh) {
    Map<String, String> marks =
        fresh.isEmpty()
            ? Map.of()
            : !tracker.on
                ? changesAround()
                : Map.of(Markup.INSERTED, tracker.moves.stampFor(from, end).orElseGet(this::stamp));
    return fresh.stream()
        .map(it -> it.with(it.style().withoutAttributes(Markup::isChange).plusAttributes(marks)))
        .map(it -> it.ends() == null ? it : it.withEnds(bare(it.ends())))
        .toList();
  }

  private String stamp() {
    return ofCells ? tracker.stampOfCells() : tracker.stamp();
  }

  private static boolean crossesWall(Fragment<ParagraphStyle, TextStyle> text) {
    for (int at = 1; at < text.paragraphCount(); at++) {
      if (!TableCell.sameCell(text.paragraphStyle(at - 1), text.paragraphStyle(at))) {
        return true;
      }
    }
    return false;
  }

  /** What is typed untracked in the midst of a change, or in an inserted cell, is part of it. */
  private Map<String, String> changesAround() {
    Map<String, String> before = attributesAt(from - 1);
    Map<String, String> after = attributesAt(end);
    return Attributes.matching(
        after,
        name ->
            requireNonNull(after.get(name)).equals(before.get(name))
                ? name.equals(Markup.INSERTED) || name.equals(Markup.FORMER)
                : name.equals(Markup.INSERTED) && isWithinInsertedCell());
  }

  private boolean isWithinInsertedCell() {
    int last = document.paragraphAt(from);
    int level = document.paragraphStyle(last).cellLevel();
    while (level >= 0 && document.joinsNext(last)) {
      last++;
    }
    return level >= 0
        && document.paragraphEnd(last) >= end
        && attributesAt(document.paragraphEnd(last)).containsKey(Markup.INSERTED)
        && document.paragraphStyle(last + 1).cellLevel() <= level;
  }

  private Map<String, String> attributesAt(int offset) {
    return offset >= 0 && offset < document.length()
        ? document.styleAt(offset).attributes()
        : Map.of();
  }

  private static ParagraphStyle bare(ParagraphStyle style) {
    return style.withoutAttributes(Markup::isChange);
  }
}
