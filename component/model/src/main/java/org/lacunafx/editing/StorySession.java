package org.lacunafx.editing;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.TextStyle;
import org.lacunafx.support.CommonEnds;
import org.lacunafx.text.Change;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/**
 * One user's place in a header, a footer or a note. Commands work on a copy of that text, and each
 * edit is handed to the owner at once. Only the owner has a history, a filter and tracking, so the
 * copy is made anew whenever the owner has something else.
 */
public final class StorySession {
  private final EditSession owner;
  private final Predicate<String> extendsByTyping;
  private final Optional<String> label;
  private StoryPlace place;
  private EditSession session;

  /** What the owner has, or for a header that it lacks, an empty one. */
  private Fragment<ParagraphStyle, TextStyle> text;

  private boolean lost;

  /** The selection that the last key left, and whether that key added text. */
  private @Nullable Selection typedTo;

  private boolean added;

  /** Starts at the end of the text. A header that is not there yet is made by the first edit. */
  public StorySession(EditSession owner, StoryPlace place, Predicate<String> extendsByTyping) {
    this.owner = owner;
    this.place = place;
    this.extendsByTyping = extendsByTyping;
    label = place.noteIn(owner.document()).map(Footnote::label);
    text = read();
    session = copyOf(text);
    session.select(Selection.at(session.document().length()));
  }

  public StoryPlace place() {
    return place;
  }

  public EditSession session() {
    return session;
  }

  public Fragment<ParagraphStyle, TextStyle> text() {
    return text;
  }

  /** Changes the copy, and then the owner in one undo step, which typing may join. */
  public void edit(Consumer<EditSession> change) {
    RichDocument copy = session.document();
    RichDocument document = owner.document();
    Fragment<ParagraphStyle, TextStyle> before = contentOf(copy);
    Selection from = session.selection();
    change.accept(session);
    copy.history().clear();
    Fragment<ParagraphStyle, TextStyle> after = contentOf(copy);
    if (after.equals(before) || isLost()) {
      return;
    }
    int grown = after.length() - before.length();
    boolean key =
        grown != 0 && Math.abs(grown) <= 2 && after.paragraphCount() == before.paragraphCount();
    if (!key
        || !from.equals(typedTo)
        || added != grown > 0
        || (added && startsWord(after, from.from()))) {
      document.history().endStep();
    }
    typedTo = key ? session.selection() : null;
    added = grown > 0;
    text = after;
    try {
      document.transactTyping(
          owner.selection(),
          () -> {
            copy.stories()
                .forEach(
                    (name, story) -> {
                      if (!document.stories().containsKey(name)) {
                        document.setStory(name, story);
                      }
                    });
            place.write(document, after);
            return owner.selection();
          });
    } finally {
      refresh();
    }
  }

  /** Hears of each of the owner's edits. */
  public void follow(Change<?, ?> change) {
    lost |= change.cause() == Change.Cause.LOAD;
    place = lost ? place : place.after(change);
  }

  /** Returns whether the owner no longer has the note, or is another document. */
  public boolean isLost() {
    return lost || !label.equals(place.noteIn(owner.document()).map(Footnote::label));
  }

  /** Takes over what the owner has now. If the words differ, the caret goes to where they do. */
  public void refresh() {
    Fragment<ParagraphStyle, TextStyle> stored = isLost() ? text : read();
    if (stored.equals(text)) {
      return;
    }
    EditSession old = session;
    text = stored;
    session = copyOf(stored);
    String was = old.document().text();
    String now = session.document().text();
    if (was.equals(now)) {
      session.select(old.selections());
      TextStyle typing = old.typingStyle().withoutAttributes(Markup::isReview);
      if (old.selections().isEmpty()
          && !typing.equals(session.typingStyle().withoutAttributes(Markup::isReview))) {
        session.restyle(it -> typing);
      }
    } else {
      session.select(Selection.at(now.length() - CommonEnds.of(was, now).tail()));
    }
  }

  private Fragment<ParagraphStyle, TextStyle> read() {
    Section.Place margin = place.margin();
    return place
        .read(owner.document())
        .orElseGet(
            () ->
                contentOf(
                    Styling.newStory(
                        owner.document(),
                        margin != null && margin.isHeader() ? "header" : "footer")));
  }

  /** Pending deletions are stories, which an edit beside them may have to join. */
  private EditSession copyOf(Fragment<ParagraphStyle, TextStyle> story) {
    RichDocument copy = Styling.storyOf(owner.document(), story);
    if (Markup.hasChanges(story)) {
      owner
          .document()
          .stories()
          .forEach(
              (name, deleted) -> {
                if (Markup.isStoryKey(name)) {
                  copy.setStory(name, deleted);
                }
              });
    }
    EditSession made = new EditSession(copy, extendsByTyping);
    copy.addFollower(made);
    return made;
  }

  private static boolean startsWord(CharSequence text, int at) {
    return at > 0
        && at < text.length()
        && Character.isWhitespace(text.charAt(at - 1))
        && !Character.isWhitespace(text.charAt(at));
  }

  private static Fragment<ParagraphStyle, TextStyle> contentOf(RichDocument story) {
    return story.slice(0, story.length());
  }
}
