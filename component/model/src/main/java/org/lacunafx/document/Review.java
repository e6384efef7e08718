package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.TrackedChange.Kind;
import org.lacunafx.text.Change;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Run;
import org.lacunafx.text.Selection;

/**
 * A document's tracked changes and comments. The document's own text is always the final one.
 *
 * <pre>{@code
 * Review review = document.review().setAuthor("Reviewer").setTracking(true);
 * document.replace(8, 10, "90");
 * review.addComment(8, 10, "Why?");
 * review.reject(review.changes());
 * }</pre>
 *
 * <p>Each method that edits is one undo step, and returns false if the filter refused it.
 */
public final class Review {
  private final RichDocument document;
  private final Tracker tracker;

  Review(RichDocument document) {
    this.document = document;
    tracker = document.tracker;
  }

  /** Returns whether a change to a document may have done more to its review than move it. */
  public static boolean isTouchedBy(Change<ParagraphStyle, TextStyle> change) {
    return change.edits().stream().anyMatch(it -> bringsReview(it) || bringsReview(it.inverse()));
  }

  /** Returns whether edits are recorded. */
  public boolean isTracking() {
    return tracker.on;
  }

  /** Turns on or off the recording of every edit to the text, its notes, headers and footers. */
  public Review setTracking(boolean on) {
    tracker.on = on;
    return this;
  }

  /** Returns the name that new changes and comments get. It starts as {@code Author}. */
  public String author() {
    return tracker.author;
  }

  /** Sets that name. */
  public Review setAuthor(String name) {
    tracker.author = requireNonNull(name);
    tracker.now();
    return this;
  }

  // Changes

  /** Returns whether there is anything to accept or reject. */
  public boolean hasChanges() {
    return "pending".equals(document.properties().get(Markup.UNLISTED))
        || hasChanges(0, document.length())
        || document.findParagraph(0, true, it -> Markup.has(it, Markup::isChange)) >= 0
        || document.stories().entrySet().stream()
            .anyMatch(it -> Sections.isStoryKey(it.getKey()) && Markup.hasChanges(it.getValue()));
  }

  /**
   * Returns whether a character in a range is changed, follows a deletion, or is a note with a
   * change.
   */
  public boolean hasChanges(int from, int to) {
    document.subSequence(from, to); // Checks the range, and copies nothing.
    return document.survey.hasChange(from, to);
  }

  /** Returns all the changes, in order. This reads the whole document. */
  public List<TrackedChange> changes() {
    return changesInMargins().add(tracker.markup.unfold(Piece.all(document)), "").list();
  }

  /** Returns the changes that touch a range. This reads only the paragraphs that they are in. */
  public List<TrackedChange> changes(int from, int to) {
    return changesIn(withWholeChanges(new Selection(from, to))).stream()
        .filter(it -> it.from() <= to && from <= it.to())
        .toList();
  }

  /** Returns the change after a selection, or failing that the first. */
  public Optional<TrackedChange> next(Selection selection) {
    return changeSeeker(true).after(selection);
  }

  /** Returns the change before a selection, or failing that the last. */
  public Optional<TrackedChange> previous(Selection selection) {
    return changeSeeker(false).after(selection);
  }

  /** Accepts changes that were listed since the last edit. */
  public boolean accept(Collection<TrackedChange> changes) {
    return decide(true, changes);
  }

  /** Rejects changes that were listed since the last edit. */
  public boolean reject(Collection<TrackedChange> changes) {
    return decide(false, changes);
  }

  /** Accepts the changes at a caret, or the parts of changes that are selected. */
  public boolean accept(Selection selection) {
    return decide(true, selection);
  }

  /** Rejects the changes at a caret, or the parts of changes that are selected. */
  public boolean reject(Selection selection) {
    return decide(false, selection);
  }

  /** Accepts every change, which leaves the text as it is. */
  public boolean acceptAll() {
    return decideAll(true);
  }

  /** Rejects every change. */
  public boolean rejectAll() {
    return decideAll(false);
  }

  /** Returns a copy of the document with every change rejected. */
  public RichDocument original() {
    RichDocument copy = RichDocument.of(document.snapshot());
    copy.review().rejectAll();
    copy.history().clear();
    return copy;
  }

  // Comments

  /** Returns all the comments, in the order of their starts. */
  public List<Comment> comments() {
    return Comments.in(Stories.walk(document, document.survey.mayReferTo(References.ANY_COMMENT)))
        .stream()
        .sorted(Comparator.comparingInt(Comment::from))
        .toList();
  }

  /** Returns the comments that touch a range. This reads only that, and where they end. */
  public List<Comment> comments(int from, int to) {
    document.subSequence(from, to); // Checks the range, and copies nothing.
    Selection read = paragraphsOf(new Selection(Math.max(0, from - 1), to));
    return commentsIn(read).stream()
        .map(it -> Comments.whole(it, read, document))
        .filter(it -> it.from() <= to && from <= it.to())
        .toList();
  }

  /** Returns the comment after a selection, or failing that the first. */
  public Optional<Comment> nextComment(Selection selection) {
    return commentSeeker(true).after(selection);
  }

  /** Returns the comment before a selection, or failing that the last. */
  public Optional<Comment> previousComment(Selection selection) {
    return commentSeeker(false).after(selection);
  }

  /** Adds a comment by the author, and returns it unless the filter refused it. */
  public Optional<Comment> addComment(int from, int to, String text) {
    document.subSequence(from, to); // Checks the range, and copies nothing.
    Comment comment = new Comment(Comments.newId(), from, to, false, List.of(entry(text)));
    boolean added =
        tracker.unseen(
            () -> {
              List<Piece> stored = Piece.of(document, from, to);
              stored.addAll(Piece.of(document, to, to + 1));
              List<Piece> old = tracker.markup.unfold(stored);
              List<Piece> folded = tracker.markup.fold(Comments.adding(comment, old));
              Piece.applyStyles(folded, document, from);
              tracker.markup.release(old, folded);
            });
    return added ? Optional.of(comment) : Optional.empty();
  }

  /** Adds a reply by the author. */
  public boolean reply(Comment comment, String text) {
    return update(comment.plus(entry(text)));
  }

  /**
   * Puts a comment in place of the one with its id, as in {@code update(it.withResolved(true))}.
   */
  public boolean update(Comment comment) {
    return replace(comment.id(), comment);
  }

  /** Removes a comment and its replies. */
  public boolean remove(Comment comment) {
    return replace(comment.id(), null);
  }

  private boolean replace(String id, @Nullable Comment other) {
    return Stories.rewrite(
        document,
        document.survey.mayReferTo(References.ofComment(id)),
        Selection.at(0),
        (pieces, story) -> pieces.stream().map(it -> Comments.replacing(it, id, other)).toList());
  }

  private Comment.Entry entry(String text) {
    return new Comment.Entry(tracker.author, tracker.now().time(), text, "");
  }

  private Selection paragraphsOf(Selection range) {
    return new Selection(
        document.paragraphStart(document.paragraphAt(range.from())),
        document.paragraphEnd(document.paragraphAt(range.to())));
  }

  /** Returns the paragraphs of a range, and those that a change in it reaches into. */
  private Selection withWholeChanges(Selection range) {
    IntPredicate reachesPast =
        paragraph ->
            Markup.has(document.styleAt(document.paragraphEnd(paragraph)), Markup::isChange)
                || Markup.has(document.paragraphStyle(paragraph), Markup.FORMER::equals);
    int first = document.paragraphAt(range.from());
    int last = document.paragraphAt(range.to());
    while (first > 0 && reachesPast.test(first - 1)) {
      first--;
    }
    while (last + 1 < document.paragraphCount() && reachesPast.test(last)) {
      last++;
    }
    return new Selection(document.paragraphStart(first), document.paragraphEnd(last));
  }

  private List<TrackedChange> changesIn(Selection paragraphs) {
    return new ChangeList(tracker.markup).add(piecesOf(paragraphs), "").list();
  }

  private List<Comment> commentsIn(Selection paragraphs) {
    return Comments.in(Stories.withNotes(piecesOf(paragraphs).stream(), tracker.markup));
  }

  private List<Comment> commentsStartingIn(Selection paragraphs) {
    return commentsIn(paragraphs).stream()
        .filter(it -> !Comments.isOn(it, paragraphs.from() - 1, document))
        .map(it -> Comments.whole(it, paragraphs, document))
        .toList();
  }

  private List<Piece> piecesOf(Selection paragraphs) {
    return tracker.markup.unfold(Piece.of(document, paragraphs.from(), paragraphs.to() + 1));
  }

  private boolean decide(boolean accept, Selection selection) {
    int from = selection.from();
    int to = selection.to();
    List<TrackedChange> touched = changes(from, to);
    List<TrackedChange> exact =
        Stream.concat(
                to == 0 ? changesInMargins().list().stream() : Stream.empty(), touched.stream())
            .filter(it -> it.from() == from && it.to() == to)
            .toList();
    if (!exact.isEmpty() || selection.isEmpty()) {
      return decide(accept, exact.isEmpty() ? touched : exact);
    }
    List<TrackedChange> parts = new ArrayList<>();
    for (TrackedChange it : touched) {
      if (it.from() == it.to() || (it.from() < to && from < it.to())) {
        boolean whole = it.kind() == Kind.PARAGRAPH;
        parts.add(
            new TrackedChange(
                it.kind(),
                it.revision(),
                Math.max(from, it.from()),
                whole
                    ? Math.min(it.to(), document.paragraphEnd(document.paragraphAt(to - 1)))
                    : Math.min(to, it.to()),
                it.text(),
                ""));
      }
    }
    return decide(accept, parts, from, to);
  }

  private boolean decide(boolean accept, Collection<TrackedChange> changes) {
    return decide(accept, changes, 0, 0);
  }

  private boolean decide(boolean accept, Collection<TrackedChange> changes, int from, int to) {
    ChangeSet chosen = new ChangeSet(changes);
    return changes.isEmpty()
        || document.transact(
            () -> {
              Stories.Rewrite decision =
                  (pieces, story) -> new Decision(document, accept, chosen.in(story)).apply(pieces);
              List<Selection> stretches = chosen.stretchesIn(document);
              if (chosen.mayBeInMargins()) {
                Stories.rewrite(document, stretches, new Selection(from, to), decision);
              } else {
                Stories.rewriteMain(document, stretches, new Selection(from, to), decision);
              }
              if (next(Selection.at(stretches.get(0).from())).isEmpty()) {
                rewriteAll(true); // What only followed from changes has outlived them.
              }
            });
  }

  private boolean decideAll(boolean accept) {
    return document.transact(
        () -> {
          rewriteAll(accept);
          if ("pending".equals(document.properties().get(Markup.UNLISTED))) {
            document.setProperty(Markup.UNLISTED, accept ? "accepted" : "rejected");
          }
        });
  }

  private void rewriteAll(boolean accept) {
    Stories.rewriteChanges(
        document, (pieces, story) -> new Decision(document, accept, null).apply(pieces));
  }

  private ChangeList changesInMargins() {
    ChangeList list = new ChangeList(tracker.markup);
    Stories.margins(document).forEach((key, pieces) -> list.add(pieces, key));
    return list;
  }

  private Seeker<TrackedChange> changeSeeker(boolean forward) {
    return new Seeker<>(
        document,
        References.ANY_CHANGE,
        this::withWholeChanges,
        this::changesIn,
        () -> changesInMargins().list(),
        it -> new Selection(it.from(), it.to()),
        forward);
  }

  private Seeker<Comment> commentSeeker(boolean forward) {
    return new Seeker<>(
        document,
        References.ANY_COMMENT,
        this::paragraphsOf,
        this::commentsStartingIn,
        () -> Comments.in(Stories.walkMargins(document)),
        it -> new Selection(it.from(), it.to()),
        forward);
  }

  private static boolean bringsReview(Edit<ParagraphStyle, TextStyle> edit) {
    if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
      return Markup.has(it.inserted(), Markup::isReview);
    }
    if (edit instanceof Edit.Restyle<ParagraphStyle, TextStyle> it) {
      return it.runs().stream()
          .map(Run::style)
          .anyMatch(style -> Markup.has(style, Markup::isReview) || style.embed().isPresent());
    }
    return !(edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> it)
        || it.runs().stream().anyMatch(run -> Markup.has(run.style(), Markup::isReview));
  }
}
