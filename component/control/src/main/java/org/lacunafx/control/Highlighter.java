package org.lacunafx.control;

import java.util.function.BiConsumer;

/**
 * Colours text a paragraph at a time, without changing it. The editor asks only for paragraphs that
 * are in view and have changed, and for those above them that it needs to know the state.
 *
 * <pre>{@code
 * Pattern number = Pattern.compile("\\d+");
 * editor.setHighlighter(Highlighter.stateless((text, marks) ->
 *     number.matcher(text).results().forEach(it -> marks.add(it.start(), it.end(), "number"))));
 * }</pre>
 *
 * <p>CSS gives each class its look, by {@code -fx-fill}, {@code -fx-font-weight}, {@code
 * -fx-font-style}, {@code -fx-underline}, {@code -fx-strikethrough}, {@code
 * -lacuna-background-color} and {@code -lacuna-wave-color}.
 *
 * @param <T> what one paragraph tells the next, such as being inside a comment: an immutable value
 */
public interface Highlighter<T> {
  /** Takes the marks for one paragraph. */
  @FunctionalInterface
  interface Marks {
    /** Gives a range of the paragraph CSS classes, separated by spaces. A later mark wins. */
    void add(int from, int to, String styleClasses);
  }

  /** Returns the state before the first paragraph. */
  T initialState();

  /** Marks a paragraph, whose text has no line feed, and returns the state after it. */
  T highlight(String text, T state, Marks marks);

  /** Returns false if paragraphs are independent, so that none out of view need be read. */
  default boolean carriesState() {
    return true;
  }

  /** Returns a highlighter that needs nothing but each paragraph's own text. */
  static Highlighter<?> stateless(BiConsumer<String, Marks> marker) {
    return new Highlighter<Boolean>() {
      @Override
      public Boolean initialState() {
        return true;
      }

      @Override
      public Boolean highlight(String text, Boolean state, Marks marks) {
        marker.accept(text, marks);
        return state;
      }

      @Override
      public boolean carriesState() {
        return false;
      }
    };
  }
}
