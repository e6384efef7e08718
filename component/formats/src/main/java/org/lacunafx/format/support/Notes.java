package org.lacunafx.format.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lacunafx.document.Footnote;

/** Numbers footnotes in the order that a writer meets their marks, also inside other notes. */
public final class Notes {
  private final Map<Footnote, Integer> numbers = new HashMap<>();
  private final List<Footnote> inOrder = new ArrayList<>();

  public int numberOf(Footnote note) {
    return numbers.computeIfAbsent(
        note,
        unseen -> {
          inOrder.add(note);
          return inOrder.size();
        });
  }

  /** Returns how many have been met. Writing one of them may add more. */
  public int count() {
    return inOrder.size();
  }

  public Footnote numbered(int number) {
    return inOrder.get(number - 1);
  }
}
