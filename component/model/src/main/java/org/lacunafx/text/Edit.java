package org.lacunafx.text;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One change to a {@link StyledText}, as an immutable value that knows its own inverse. Offsets
 * refer to the text just before the edit.
 *
 * @param <P> the type of paragraph styles
 * @param <S> the type of character styles
 */
public abstract sealed class Edit<P, S> {
  private Edit() {}

  /** Returns the edit that takes this one back. */
  public abstract Edit<P, S> inverse();

  abstract void applyTo(TextStore<P, S> store);

  /** Returns this edit with its record of what was there before taken from the store. */
  abstract Edit<P, S> against(TextStore<P, S> store);

  /** Returns what to select once this has been applied by undo or redo, if it has a place. */
  abstract @Nullable Selection place(TextStore<P, S> store);

  /** Estimates the memory that this holds on to. */
  abstract long bytes();

  /** Shows the character styles that this puts in, and then those that it takes out. */
  void visitStyles(Consumer<S> arrived, Consumer<S> left) {}

  /** Returns whether this adds, removes or restyles a paragraph. */
  public boolean changesParagraphs() {
    return false;
  }

  /**
   * Replaces a range. The paragraphs that the new text lies in take the inserted fragment's styles.
   *
   * @param <P> the type of paragraph styles
   * @param <S> the type of character styles
   */
  public static final class Replace<P, S> extends Edit<P, S> {
    private final int from;
    private final Fragment<P, S> removed;
    private final Fragment<P, S> inserted;

    Replace(int from, Fragment<P, S> removed, Fragment<P, S> inserted) {
      this.from = from;
      this.removed = removed;
      this.inserted = inserted;
    }

    /** Returns where the range starts. */
    public int from() {
      return from;
    }

    /** Returns where the range ends, before the edit. */
    public int to() {
      return from + removed.length();
    }

    /** Returns what was there. */
    public Fragment<P, S> removed() {
      return removed;
    }

    /** Returns what takes its place. */
    public Fragment<P, S> inserted() {
      return inserted;
    }

    /** Returns an edit that puts something else in the same range. */
    public Replace<P, S> withInserted(Fragment<P, S> other) {
      return new Replace<>(from, removed, requireNonNull(other));
    }

    @Override
    public Replace<P, S> inverse() {
      return new Replace<>(from, inserted, removed);
    }

    @Override
    void applyTo(TextStore<P, S> store) {
      Ranges.checkLength((long) store.length() - removed.length() + inserted.length());
      store.replace(from, removed, inserted);
    }

    @Override
    Edit<P, S> against(TextStore<P, S> store) {
      return new Replace<>(from, store.slice(from, to()), inserted);
    }

    @Override
    Selection place(TextStore<P, S> store) {
      return Selection.at(from + inserted.length());
    }

    @Override
    long bytes() {
      return 24 + removed.bytes() + inserted.bytes();
    }

    @Override
    void visitStyles(Consumer<S> arrived, Consumer<S> left) {
      if (!inserted.isEmpty()) {
        inserted.styles.forEachStyle(arrived);
      }
      if (!removed.isEmpty()) {
        removed.styles.forEachStyle(left);
      }
    }

    @Override
    public boolean changesParagraphs() {
      return removed.paragraphCount() + inserted.paragraphCount() > 2
          || !removed.paragraphStyles.equals(inserted.paragraphStyles);
    }
  }

  /**
   * Changes the styles of a range of characters.
   *
   * @param <P> the type of paragraph styles
   * @param <S> the type of character styles
   */
  public static final class Restyle<P, S> extends Edit<P, S> {
    private final int from;
    private final int to;
    private final Styles<S> before;
    private final Styles<S> after;

    Restyle(int from, int to, Styles<S> before, Styles<S> after) {
      this.from = from;
      this.to = to;
      this.before = before;
      this.after = after;
    }

    /** Returns where the range starts. */
    public int from() {
      return from;
    }

    /** Returns where the range ends. */
    public int to() {
      return to;
    }

    /** Returns the new styles. The old ones are those of the {@link #inverse}. */
    public List<Run<S>> runs() {
      return after.toList(from, to - from);
    }

    /** Returns false if certainly none of the old or the new styles passes a test. */
    public boolean mayInvolve(Predicate<? super S> test) {
      return before.anyMatch(test) || after.anyMatch(test);
    }

    @Override
    public Restyle<P, S> inverse() {
      return new Restyle<>(from, to, after, before);
    }

    @Override
    void applyTo(TextStore<P, S> store) {
      store.restyle(from, to, before, after);
    }

    @Override
    Edit<P, S> against(TextStore<P, S> store) {
      Ranges.check(from, to, store.length());
      return new Restyle<>(from, to, store.styles(from, to), after);
    }

    @Override
    Selection place(TextStore<P, S> store) {
      return new Selection(from, to);
    }

    @Override
    long bytes() {
      return 32 + before.bytes() + after.bytes();
    }

    @Override
    void visitStyles(Consumer<S> arrived, Consumer<S> left) {
      after.forEachStyle(arrived);
      before.forEachStyle(left);
    }
  }

  /**
   * Changes the styles of a range of paragraphs.
   *
   * @param <P> the type of paragraph styles
   * @param <S> the type of character styles
   */
  public static final class RestyleParagraphs<P, S> extends Edit<P, S> {
    private final int first;
    private final int end;
    private final Runs<P> before;
    private final Runs<P> after;

    RestyleParagraphs(int first, int end, Runs<P> before, Runs<P> after) {
      this.first = first;
      this.end = end;
      this.before = before;
      this.after = after;
    }

    /** Returns the index of the first paragraph. */
    public int firstParagraph() {
      return first;
    }

    /** Returns the index after the last paragraph. */
    public int endParagraph() {
      return end;
    }

    /** Returns the new styles, as runs that count paragraphs rather than characters. */
    public List<Run<P>> runs() {
      return after.toList(first, end - first);
    }

    @Override
    public RestyleParagraphs<P, S> inverse() {
      return new RestyleParagraphs<>(first, end, after, before);
    }

    @Override
    void applyTo(TextStore<P, S> store) {
      store.paragraphs.styles.rewrite(first, end - first, before, after);
    }

    @Override
    Edit<P, S> against(TextStore<P, S> store) {
      Ranges.checkParagraphs(first, end, store.paragraphs.count());
      return new RestyleParagraphs<>(first, end, store.paragraphs.styles.read(first, end), after);
    }

    @Override
    Selection place(TextStore<P, S> store) {
      return Selection.at(store.paragraphs.start(first));
    }

    @Override
    long bytes() {
      return 32 + before.bytes() + after.bytes();
    }

    @Override
    public boolean changesParagraphs() {
      return true;
    }
  }

  /**
   * Sets or removes a property of the document, or a {@linkplain StyledText#stories story}.
   *
   * @param <P> the type of paragraph styles
   * @param <S> the type of character styles
   */
  public static final class SetProperty<P, S> extends Edit<P, S> {
    private final String name;
    private final @Nullable String before;
    private final @Nullable String after;
    private final boolean isStory;
    private final @Nullable Fragment<P, S> oldStory;
    private final @Nullable Fragment<P, S> story;

    SetProperty(String name, @Nullable String before, @Nullable String after) {
      this(name, before, after, false, null, null);
    }

    private SetProperty(
        String name,
        @Nullable String before,
        @Nullable String after,
        boolean isStory,
        @Nullable Fragment<P, S> oldStory,
        @Nullable Fragment<P, S> story) {
      this.name = name;
      this.before = before;
      this.after = after;
      this.isStory = isStory;
      this.oldStory = oldStory;
      this.story = story;
    }

    static <P, S> SetProperty<P, S> ofStory(
        String key, @Nullable Fragment<P, S> before, @Nullable Fragment<P, S> after) {
      return new SetProperty<>(key, null, null, true, before, after);
    }

    /** Returns whether this is about a story, and so leaves any property of that name alone. */
    public boolean isStory() {
      return isStory;
    }

    /** Returns the property's name, or the story's key. */
    public String name() {
      return name;
    }

    /** Returns the new value, or nothing if the property is removed. */
    public Optional<String> value() {
      return Optional.ofNullable(after);
    }

    /** Returns the new story, or nothing if it is removed or this is about a property. */
    public Optional<Fragment<P, S>> story() {
      return Optional.ofNullable(story);
    }

    @Override
    public SetProperty<P, S> inverse() {
      return new SetProperty<>(name, after, before, isStory, story, oldStory);
    }

    @Override
    void applyTo(TextStore<P, S> store) {
      if (isStory) {
        store.stories.compute(name, (key, old) -> story);
      } else {
        store.properties.compute(name, (key, old) -> after);
      }
    }

    @Override
    Edit<P, S> against(TextStore<P, S> store) {
      return isStory
          ? ofStory(name, store.stories.get(name), story)
          : new SetProperty<>(name, store.properties.get(name), after);
    }

    @Override
    @Nullable Selection place(TextStore<P, S> store) {
      return null;
    }

    @Override
    long bytes() {
      return 128
          + 2L * (Objects.toString(before).length() + Objects.toString(after).length())
          + (oldStory == null ? 0 : oldStory.bytes())
          + (story == null ? 0 : story.bytes());
    }
  }
}
