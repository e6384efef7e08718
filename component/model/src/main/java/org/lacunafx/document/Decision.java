package org.lacunafx.document;

import static org.lacunafx.document.MarkedRows.opensCell;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Former.Cause;
import org.lacunafx.document.TrackedChange.Kind;

/** Accepts or rejects some of the changes among a text's unfolded pieces. */
final class Decision {
  /** Says whether a piece's change of one kind is to be decided. */
  interface Choice {
    boolean has(Kind kind, Revision revision, Piece piece);
  }

  /** What is decided in a paragraph or a table, and what stays pending there. */
  private record Near(Set<Cause> decided, Set<Cause> pending) {
    Near() {
      this(EnumSet.noneOf(Cause.class), EnumSet.noneOf(Cause.class));
    }

    Near add(Near other) {
      decided.addAll(other.decided);
      pending.addAll(other.pending);
      return this;
    }
  }

  /** A paragraph, with the changes that its own may follow from. */
  private record Around(ParagraphStyle style, Near above, Near own, Near table) {}

  private final RichDocument document;
  private final Markup markup;
  private final boolean accept;

  /** Null for everything. */
  private final @Nullable Choice choice;

  private final Map<String, Revision> parsed = new HashMap<>();

  Decision(RichDocument document, boolean accept, @Nullable Choice choice) {
    this.document = document;
    this.markup = document.tracker.markup;
    this.accept = accept;
    this.choice = choice;
  }

  List<Piece> apply(List<Piece> pieces) {
    if (choice == null) {
      return decide(pieces, Set.of());
    }
    WholeParts whole =
        new WholeParts(
            MissingCells.addedTo(new MarkedRows(pieces, markup)), accept, this::isPicked);
    return MarkedTables.deciding(
        whole.marked(), markup, this::goes, it -> decide(it, whole.edits()));
  }

  private boolean goes(Piece piece) {
    return isChosen(accept ? Kind.DELETION : Kind.INSERTION, piece)
        || (piece.text().isEmpty() && choice == null && accept);
  }

  private List<Piece> decide(List<Piece> pieces, Set<Stamp> edits) {
    Iterator<Around> paragraphs = survey(pieces).iterator();
    List<@Nullable Piece> decided = new ArrayList<>();
    Around around = paragraphs.next();
    for (Piece piece : pieces) {
      Piece kept = goes(piece) ? null : piece.with(text(piece, around.above, around.own));
      if (kept != null && piece.ends() != null) {
        kept = kept.withEnds(paragraph(piece, piece.ends(), around, edits));
      }
      decided.add(kept);
      around = piece.isMark() && paragraphs.hasNext() ? paragraphs.next() : around;
    }
    return keepingPoints(pieces, decided);
  }

  private List<Around> survey(List<Piece> pieces) {
    List<Around> all = new ArrayList<>();
    Near near = new Near();
    Near table = new Near();
    for (Piece piece : pieces) {
      for (Kind kind : List.of(Kind.INSERTION, Kind.DELETION, Kind.PARAGRAPH)) {
        if (ChangeList.revisionOf(kind, piece) != null) {
          (isChosen(kind, piece) ? near.decided : near.pending)
              .add(
                  kind == Kind.PARAGRAPH
                      ? Cause.PARAGRAPH
                      : piece.isMark() ? Cause.MARK : Cause.TEXT);
        }
      }
      ParagraphStyle style = piece.ends();
      if (style != null) {
        table = style.cellLevel() < 0 ? new Near() : table.add(near);
        all.add(new Around(style, above(style, all), near, table));
        near = new Near();
      }
    }
    return all;
  }

  /** An item's start follows from the item above it, however many inner ones lie between. */
  private static Near above(ParagraphStyle style, List<Around> earlier) {
    int depth = style.listItem().map(ListItem::depth).orElse(Integer.MAX_VALUE);
    Near above = new Near();
    for (int at = earlier.size() - 1; at >= 0; at--) {
      above.add(earlier.get(at).own);
      if (!ListRepair.liesUnder(earlier.get(at).style, depth) || style.listItem().isEmpty()) {
        break;
      }
    }
    return above;
  }

  private boolean isChosen(Kind kind, Piece piece) {
    return (choice != null && MarkedGrid.KINDS.contains(kind))
        ? WholeParts.CHOSEN.equals(ChangeList.revisionOf(kind, piece))
        : isPicked(kind, piece);
  }

  private boolean isPicked(Kind kind, Piece piece) {
    String value = ChangeList.revisionOf(kind, piece);
    return value != null
        && (choice == null
            || choice.has(kind, parsed.computeIfAbsent(value, Revision::parse), piece));
  }

  /**
   * What follows from a change is accepted with the first such nearby, and rejected with the last.
   */
  private boolean follows(Cause cause, Near... around) {
    return choice == null
        || (Stream.of(around).anyMatch(it -> it.decided.contains(cause))
            && (accept || Stream.of(around).noneMatch(it -> it.pending.contains(cause))));
  }

  private TextStyle text(Piece piece, Near above, Near own) {
    TextStyle style = piece.style();
    Cause cause = Former.of(style).map(Former::cause).orElse(null);
    if (cause == Cause.DIRECT
        ? isChosen(Kind.FORMATTING, piece)
        : cause != null && follows(cause, cause == Cause.PARAGRAPH ? own : above, own)) {
      style =
          settled(
              style,
              accept ? style : markup.restyling(style).map(Markup.Restyling::before).orElse(style));
    }
    return isChosen(accept ? Kind.INSERTION : Kind.DELETION, piece)
        ? style
            .withAttribute(accept ? Markup.INSERTED : Markup.DELETED, null)
            .withAttribute(Markup.NEXT, null)
        : style;
  }

  /** A paragraph's place in its table is decided with the table's rows, and the rest by itself. */
  private ParagraphStyle paragraph(
      Piece piece, ParagraphStyle style, Around near, Set<Stamp> edits) {
    Former record = Former.of(style).orElse(null);
    if (record == null) {
      return style;
    }
    ParagraphStyle now = style.withoutAttributes(Markup::isReview);
    ParagraphStyle before = markup.restyling(style).map(Markup.Restyling::before).orElse(now);
    boolean reshaped = MarkedTables.differInShape(before, now);
    // Whether it opens its cell at all depends only on the mark before it.
    Near[] around =
        !reshaped
            ? new Near[] {near.above, near.own}
            : opensCell(before) == opensCell(now)
                ? new Near[] {near.above, near.own, near.table}
                : new Near[] {near.above};
    boolean rest =
        record.cause() == Cause.DIRECT
            ? isChosen(Kind.PARAGRAPH, piece)
            : follows(record.cause(), around);
    boolean shape = reshaped ? follows(Cause.MARK, around) : rest;
    Stamp edit = Stamp.of(record.revision());
    if (reshaped && edit.step() != 0) { // Spans go with the edit that changed them, or the last.
      shape = edits.contains(edit) || (shape && !near.table.pending.contains(Cause.MARK));
    }
    if (!rest && !shape) {
      return style;
    }
    ParagraphStyle winner = accept ? now : before;
    ParagraphStyle loser = accept ? before : now;
    ParagraphStyle outcome =
        rest && shape
            ? winner
            : rest ? MarkedTables.withWalls(winner, loser) : MarkedTables.withWalls(loser, winner);
    ParagraphStyle settled = settled(style, accept ? now : outcome);
    return outcome.equals(winner)
        ? settled
        : markup.withFormer(
            settled,
            accept ? outcome : before,
            rest ? Cause.MARK : record.cause(),
            record.revision());
  }

  /** Returns a look, with a style's comments and its other changes. */
  private static <A extends Attributed<A>> A settled(A style, A look) {
    return look.plusAttributes(Attributes.matching(style.attributes(), Markup::isReview))
        .withAttribute(Markup.FORMER, null);
  }

  /** As in any deletion, the points at the start of what goes stay, unless whole paragraphs do. */
  private List<Piece> keepingPoints(List<Piece> were, List<@Nullable Piece> decided) {
    Set<String> present = new HashSet<>();
    for (Piece piece : decided) {
      present.addAll(piece == null ? Set.of() : Attributes.Role.POINT.in(piece.place()).keySet());
    }
    List<Piece> kept = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < were.size(); i++) {
      Piece piece = decided.get(i);
      if (piece != null) {
        boolean paragraphs =
            (first == 0 || were.get(first - 1).isMark())
                && were.subList(first, i).stream().anyMatch(Piece::isMark);
        piece.addWithPoints(
            first == i || paragraphs
                ? Map.of()
                : Attributes.matching(
                    Attributes.Role.POINT.in(were.get(first).place()),
                    name -> !present.contains(name) && !liesOutside(were, name)),
            kept);
        first = i + 1;
      }
    }
    return kept;
  }

  /** A point is also on the text after its deletion, which an insertion may have moved far off. */
  private boolean liesOutside(List<Piece> pieces, String point) {
    int from = pieces.get(0).offset();
    int to = pieces.get(pieces.size() - 1).end();
    return from < to // Those of a note or a header take no room, and are always all there.
        && Stories.walk(document, document.survey.mayReferTo(point))
            .anyMatch(
                it ->
                    it.offset() < it.end()
                        && (it.offset() < from || it.offset() >= to)
                        && it.place().containsKey(point));
  }
}
