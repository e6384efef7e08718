package org.lacunafx.text;

/** Decides which keys are undone together. */
final class KeyRuns {
  private KeyRuns() {}

  /** A step is a word and the spaces after it, whether it is being typed or deleted. */
  static boolean continues(EditStack<?, ?> step, EditStack<?, ?> next) {
    if (next.main().previous == null && rewritesAgain(step.main().edit, next.main().edit)) {
      return true;
    }

    if (next.main().previous != null
        || !(step.main().edit instanceof Edit.Replace<?, ?> last)
        || !(next.main().edit instanceof Edit.Replace<?, ?> edit)
        || last.inserted().paragraphCount() > 1
        || edit.changesParagraphs()) {
      return false;
    }
    if (edit.removed().isEmpty() && !edit.inserted().isEmpty()) {
      return !last.inserted().isEmpty() && !startsWord(last.inserted(), edit.inserted());
    }
    return edit.inserted().isEmpty()
        && !edit.removed().isEmpty()
        && last.inserted().isEmpty()
        && !last.changesParagraphs()
        && !last.removed().isEmpty()
        && !startsWord(last.removed(), edit.removed());
  }

  /** A key in a story, or in a text that a style carries, rewrites it. The typist ends the step. */
  private static boolean rewritesAgain(Edit<?, ?> last, Edit<?, ?> next) {
    if (last instanceof Edit.SetProperty<?, ?> was && next instanceof Edit.SetProperty<?, ?> now) {
      return was.isStory() && now.isStory() && was.name().equals(now.name());
    }
    return last instanceof Edit.Restyle<?, ?> was
        && next instanceof Edit.Restyle<?, ?> now
        && was.from() == now.from()
        && was.to() == now.to();
  }

  private static boolean startsWord(CharSequence earlier, CharSequence later) {
    return Character.isWhitespace(earlier.charAt(earlier.length() - 1))
        && !Character.isWhitespace(later.charAt(0));
  }
}
