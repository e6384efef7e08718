package org.lacunafx.control.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.scene.control.TextArea;
import org.lacunafx.control.Coverage;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.Bylines;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.Comment;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Review;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TrackedChange;
import org.lacunafx.editing.Words;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Selection;

/** What a user does with tracked changes and comments. */
public record Reviewing(EditorState state) {
  private static final int LONGEST_QUOTE = 80;

  /** Edits the review as the user, in one undo step that brings the selection back. */
  public void edit(Consumer<Review> change) {
    state.leaveStory();
    state.edit(
        session ->
            state
                .document()
                .transact(
                    session.selection(),
                    () -> {
                      change.accept(review());
                      return session.selection();
                    }));
  }

  /** Comments on the selection, or on the word at a caret. */
  public Optional<Comment> addComment(String text) {
    Objects.requireNonNull(text, "A comment needs its text");
    state.leaveStory();
    Selection range = state.selection().isEmpty() ? wordAtCaret() : state.selection();
    List<Comment> added = new ArrayList<>();
    if (ActionFeatures.mayRun(EditorAction.ADD_COMMENT, state.schema())) {
      edit(review -> review.addComment(range.from(), range.to(), text).ifPresent(added::add));
    }
    // The document's filter may refuse the step after the comment has been made.
    return added.stream()
        .filter(
            it ->
                review().comments(range.from(), range.to()).stream()
                    .anyMatch(there -> there.id().equals(it.id())))
        .findFirst();
  }

  /**
   * Returns whether the selection seems to touch a change. This is asked at every key, so it looks
   * only at styles that are at hand.
   */
  boolean isNearChange() {
    RichDocument document = state.document();
    Selection at = state.selection();
    Markup markup = new Markup(document.stories());
    int last = document.paragraphAt(at.to());
    boolean atEnd = at.to() == document.paragraphEnd(last);
    Predicate<ParagraphStyle> changed =
        style ->
            markup.restyling(style).filter(it -> !it.incidental()).isPresent()
                || ((atEnd || at.from() < document.paragraphStart(last))
                    && !markup.deletedAt(style).isEmpty());
    return review().hasChanges(Math.max(0, at.from() - 1), Math.min(document.length(), at.to() + 1))
        || state.session().ranges().stream()
            .filter(it -> !it.isEmpty() && !it.equals(at))
            .anyMatch(it -> review().hasChanges(it.from(), it.to()))
        || state.look.get().paragraphs(changed) != Coverage.NONE
        || (at.to() == 0 && review().hasChanges()); // Those in headers are here.
  }

  /** Returns whether the selection touches a change. */
  public boolean isAtChange() {
    return state.story() == null
        && isNearChange()
        && !review().changes(state.selection().from(), state.selection().to()).isEmpty();
  }

  /** The last range goes first, so that the offsets of the others hold. */
  void decide(boolean accept) {
    List<Selection> ranges = state.session().ranges();
    edit(
        review -> {
          for (int i = ranges.size() - 1; i >= 0; i--) {
            int length = state.document().length();
            Selection range =
                new Selection(
                    Math.min(length, ranges.get(i).from()), Math.min(length, ranges.get(i).to()));
            if (accept) {
              review.accept(range);
            } else {
              review.reject(range);
            }
          }
        });
  }

  void goToChange(boolean forward) {
    Selection at = state.selection();
    TrackedChange change = (forward ? review().next(at) : review().previous(at)).orElse(null);
    if (change == null) {
      state.showNotice(Messages.get("review.noChanges"));
      return;
    }
    goTo(new Selection(change.from(), change.to()));
    if (!change.story().isEmpty()) { // Its range says nothing of where it is.
      String text = change.text().strip();
      state.showNotice(
          Messages.format(
              "review.inMargin",
              Bylines.of(change.kind(), change.revision()),
              text.substring(0, Graphemes.floor(text, Math.min(text.length(), LONGEST_QUOTE)))));
    }
  }

  void goToComment(boolean forward) {
    Selection at = state.selection();
    (forward ? review().nextComment(at) : review().previousComment(at))
        .map(it -> new Selection(it.from(), it.to()))
        .ifPresentOrElse(this::goTo, () -> state.showNotice(Messages.get("review.noComments")));
  }

  void askForComment() {
    Form form = new Form(state);
    TextArea text = new TextArea();
    text.setId("dialog-comment");
    text.setWrapText(true);
    text.setAccessibleText(Messages.get("dialog.comment"));
    form.large(null, text, 140);
    form.require(() -> !text.getText().isBlank());
    text.textProperty().addListener((property, old, now) -> form.check());
    form.show(Messages.get("dialog.comment"), () -> addComment(text.getText().strip()));
  }

  private void goTo(Selection range) {
    state.goTo(session -> session.select(range));
  }

  /** A caret that touches no word gets a comment with no text under it. */
  private Selection wordAtCaret() {
    RichDocument document = state.document();
    int caret = state.selection().caret();
    return IntStream.of(caret, Graphemes.previous(document, caret))
        .mapToObj(at -> Words.around(document, at))
        .filter(
            it ->
                it.from() <= caret
                    && caret <= it.to()
                    && document
                        .text(it.from(), it.to())
                        .codePoints()
                        .anyMatch(Character::isLetterOrDigit))
        .findFirst()
        .orElse(Selection.at(caret));
  }

  private Review review() {
    return state.document().review();
  }
}
