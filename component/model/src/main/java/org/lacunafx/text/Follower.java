package org.lacunafx.text;

/**
 * State that must move with a text edit by edit, and roll back with it: a selection, or a view.
 * Unlike a {@linkplain StyledText#addListener listener}, it sees the inside of a transaction. It
 * may not edit the text, except from {@link #finished}.
 *
 * @param <P> the type of paragraph styles
 * @param <S> the type of character styles
 */
public interface Follower<P, S> {
  /** Runs before anything is changed, and may throw to forbid it. */
  default void checkEdit() {}

  /** Runs as a transaction begins, and returns what puts this back if that is rolled back. */
  default Runnable savepoint() {
    return () -> {};
  }

  /** Hears of each edit as it is made, of each undo and redo, and of what a rollback takes back. */
  void follow(Change<P, S> change);

  /**
   * Runs when the outermost transaction is over, however it ended, and listeners have been told.
   */
  default void finished() {}
}
