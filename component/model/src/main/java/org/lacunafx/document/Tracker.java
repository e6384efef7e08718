package org.lacunafx.document;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Former.Cause;
import org.lacunafx.support.CommonEnds;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Run;

/**
 * Follows every edit: it records it while tracking is on, and always keeps the pending changes
 * around it whole. Whatever an edit says of tracked changes itself is not believed.
 */
final class Tracker {
  Markup markup;
  String author = "Author";
  boolean on;

  private final RichDocument document;
  final Moves moves;

  /** The edits made since tracking was paused, or null if it is not. */
  private @Nullable List<Edit<ParagraphStyle, TextStyle>> unseen;

  private Cause latest = Cause.DIRECT;
  private Revision revision = new Revision("", null);
  private String printed = "";
  private long step;
  private long steppedIn = -1;

  /**
   * The old, wanted and tracked content of a note, so that all its marks in one edit stay equal.
   */
  private List<Fragment<ParagraphStyle, TextStyle>> rewrite = List.of();

  Tracker(RichDocument document, Markup markup) {
    this.document = document;
    this.markup = markup;
    moves = new Moves(document);
  }

  boolean isPaused() {
    return unseen != null;
  }

  /**
   * Makes edits as they are, with no record. The only repair is that of their tables at the end,
   * which is not recorded either.
   */
  boolean unseen(Runnable edits) {
    if (isPaused()) {
      return document.transact(edits);
    }
    List<Edit<ParagraphStyle, TextStyle>> made = new ArrayList<>();
    return document.transact(
        () -> {
          unseen = made;
          try {
            edits.run();
            TableRepair.after(List.copyOf(made), document);
          } finally {
            unseen = null;
          }
        });
  }

  /** Returns the author and the minute. */
  Revision now() {
    Instant minute = Instant.now().truncatedTo(ChronoUnit.MINUTES);
    if (!minute.equals(revision.time()) || !author.equals(revision.author())) {
      revision = new Revision(author, minute);
      printed = revision.print();
    }
    return revision;
  }

  /** Returns the same, printed. */
  String stamp() {
    now();
    return printed;
  }

  /** Returns the same for an edit that adds or removes cells. A transaction has one step. */
  String stampOfCells() {
    if (steppedIn != document.history().revision()) {
      steppedIn = document.history().revision();
      step = Math.max(step + 1, System.currentTimeMillis());
    }
    return Stamp.print(stamp(), step);
  }

  /** Returns whether text is the author's own pending insertion, which needs no other record. */
  boolean isOwn(TextStyle style) {
    String value = style.attributes().get(Markup.INSERTED);
    return value != null
        && (value.equals(printed) || Revision.parse(value).author().equals(author));
  }

  void after(Edit<ParagraphStyle, TextStyle> edit, boolean isRepair) {
    if (unseen != null) {
      unseen.add(edit);
      return;
    }
    if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
      boolean ofMarks = it.removed().paragraphCount() + it.inserted().paragraphCount() > 2;
      latest = isRepair ? latest : ofMarks ? Cause.MARK : Cause.TEXT;
      if (on || isNearReview(it)) {
        new TrackedReplace(document, it).record();
      }
    } else if (edit instanceof Edit.Restyle<ParagraphStyle, TextStyle> it) {
      latest = isRepair ? latest : Cause.DIRECT;
      if (on || it.mayInvolve(style -> Markup.has(style, Markup::isChange))) {
        restyled(it);
      }
    } else if (edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> it) {
      latest = isRepair ? latest : Cause.PARAGRAPH;
      for (Run<ParagraphStyle> run : it.inverse().runs()) {
        for (int at = run.start(); at < run.end(); at++) {
          restyled(at, run.style(), isRepair ? latest : Cause.DIRECT);
        }
      }
    } else if (on
        && edit instanceof Edit.SetProperty<ParagraphStyle, TextStyle> it
        && Sections.isStoryKey(it.name())) {
      Fragment<ParagraphStyle, TextStyle> empty =
          Fragment.of("", ParagraphStyle.BODY, TextStyle.PLAIN);
      it.story()
          .ifPresent(
              story ->
                  document.setStory(
                      it.name(), rewritten(it.inverse().story().orElse(empty), story)));
    }
  }

  /** Records that a paragraph which had a style now has another. */
  void restyled(int paragraph, ParagraphStyle before, Cause cause) {
    ParagraphStyle after = document.paragraphStyle(paragraph);
    if (on || Markup.has(before, Markup::isChange) || Markup.has(after, Markup::isChange)) {
      int end = document.paragraphEnd(paragraph);
      int start = document.paragraphStart(paragraph);
      // Enter at the end of a paragraph leaves the old mark to the new one.
      boolean isNew =
          start > 0
              && isOwn(document.styleAt(start - 1))
              && document.runs(start, end).stream().allMatch(it -> isOwn(it.style()));
      ParagraphStyle recorded =
          recorded(
              before,
              after,
              isNew ? Cause.MARK : cause,
              end < document.length() ? document.styleAt(end) : TextStyle.PLAIN);
      document.restyleParagraphs(paragraph, paragraph + 1, it -> recorded);
    }
  }

  ParagraphStyle recorded(
      ParagraphStyle before, ParagraphStyle after, Cause cause, TextStyle mark) {
    boolean reshaped = MarkedTables.differInShape(before, after);
    Optional<ParagraphStyle> former =
        markup
            .restyling(before)
            .map(it -> reshaped && !on ? MarkedTables.withWalls(it.before(), after) : it.before());
    ParagraphStyle recorded =
        recorded(
            before,
            after,
            former,
            reshaped && MarkedTables.withWalls(before, after).equals(after) ? Cause.MARK : cause,
            isOwn(mark));
    return on && reshaped ? withStep(recorded, before) : recorded;
  }

  /** A cell's spans are decided with the edit that changed them, as are the columns' widths. */
  private ParagraphStyle withStep(ParagraphStyle style, ParagraphStyle before) {
    Former record = Former.of(style).filter(it -> it.cause() != Cause.DIRECT).orElse(null);
    if (record == null || !MarkedRows.opensCell(before) || !MarkedRows.opensCell(style)) {
      return style;
    }
    TableCell was = before.cell().orElseThrow();
    TableCell is = style.cell().orElseThrow();
    boolean spans = was.rowSpan() != is.rowSpan() || was.columnSpan() != is.columnSpan();
    boolean widths = was.columnWidths().size() != is.columnWidths().size();
    return spans || (widths && Stamp.of(record.revision()).step() == 0)
        ? style.withAttribute(
            Markup.FORMER, new Former(record.key(), record.cause(), stampOfCells()).print())
        : style;
  }

  TextStyle recorded(TextStyle before, TextStyle after, Cause cause) {
    if (on
        && before.embed().orElse(null) instanceof Footnote old
        && after.embed().orElse(null) instanceof Footnote note
        && !note.equals(old)
        && note.withContent(old.content()).equals(old)
        && !isOwn(before)) {
      Footnote tracked = old.withContent(rewritten(old.content(), note.content()));
      return recorded(before.withEmbed(tracked), after.withEmbed(tracked), cause);
    }
    return recorded(
        before,
        after,
        markup.restyling(before).map(Markup.Restyling::before),
        cause,
        isOwn(before));
  }

  /** The oldest style is kept, under the newest author. */
  private <A extends Attributed<A>> A recorded(
      A before, A after, Optional<A> former, Cause cause, boolean own) {
    A kept =
        after
            .withoutAttributes(Markup::isChange)
            .plusAttributes(Attributes.matching(before.attributes(), Markup::isChange));
    A was = before.withoutAttributes(Markup::isReview);
    A is = after.withoutAttributes(Markup::isReview);
    if (was.equals(is) || (former.isEmpty() && (own || !on))) {
      return kept;
    }
    if (!on) { // A bookmark that is added now must outlast the rejection of a bold.
      return markup.withFormer(kept, withMarksChanged(former.orElseThrow(), was, is));
    }
    if (former.orElse(was).equals(is)) {
      return kept.withAttribute(Markup.FORMER, null);
    }
    return former.isPresent() && cause != Cause.DIRECT
        ? kept
        : markup.withFormer(kept, former.orElse(was), cause, stamp());
  }

  private void restyled(Edit.Restyle<ParagraphStyle, TextStyle> edit) {
    List<Run<TextStyle>> runs = new ArrayList<>();
    for (Run<TextStyle> before : edit.inverse().runs()) {
      for (Run<TextStyle> after : document.runs(before.start(), before.end())) {
        runs.add(
            new Run<>(after.start(), after.end(), recorded(before.style(), after.style(), latest)));
      }
    }
    rewrite = List.of();
    document.restyle(runs);
  }

  /** Returns a note or a header with new content, and what differs as tracked changes in it. */
  private Fragment<ParagraphStyle, TextStyle> rewritten(
      Fragment<ParagraphStyle, TextStyle> old, Fragment<ParagraphStyle, TextStyle> wanted) {
    if (rewrite.isEmpty() || !rewrite.subList(0, 2).equals(List.of(old, wanted))) {
      CommonEnds ends = CommonEnds.of(old, wanted);
      int head = Graphemes.floor(old, ends.head());
      int end = Graphemes.ceiling(old, old.length() - ends.tail());
      RichDocument draft = RichDocument.of(old);
      draft.tracker.markup = markup.neverRemoving();
      draft.review().setAuthor(author).setTracking(true);
      draft.splice(head, end, wanted.slice(head, wanted.length() - (old.length() - end)));
      Piece.applyStyles(Piece.all(wanted), draft, 0);
      rewrite = List.of(old, wanted, draft.slice(0, draft.length()));
    }
    return rewrite.get(2);
  }

  /** Makes the same change to an old style's marks and data as was made to the present one's. */
  private static <A extends Attributed<A>> A withMarksChanged(A former, A was, A is) {
    Predicate<String> changed =
        name ->
            Attributes.Role.of(name) != Attributes.Role.FORMAT
                && !Objects.equals(was.attributes().get(name), is.attributes().get(name));
    return former
        .withoutAttributes(changed)
        .plusAttributes(Attributes.matching(is.attributes(), changed));
  }

  private boolean isNearReview(Edit.Replace<ParagraphStyle, TextStyle> edit) {
    int end = edit.from() + edit.inserted().length();
    return (end < document.length() && Markup.has(document.styleAt(end), Markup::isChange))
        || Markup.has(edit.inserted(), Markup::isReview)
        || Markup.has(edit.removed(), Markup::isChange);
  }
}
