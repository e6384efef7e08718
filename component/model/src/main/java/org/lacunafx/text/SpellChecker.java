package org.lacunafx.text;

import java.util.List;

/** Knows the words of a language. It is called from background threads, and may be slow. */
@FunctionalInterface
public interface SpellChecker {
  /** Returns whether a word is spelt right. It may hold apostrophes, or end in a full stop. */
  boolean isCorrect(String word);

  /** Returns what may have been meant by a word, the likeliest first. */
  default List<String> suggestions(String word) {
    return List.of();
  }
}
