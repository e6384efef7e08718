package org.lacunafx.format.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ListMarker;

/** Numbers footnotes in the order that a writer meets their marks, also inside other notes. */
public final class Notes {
  private final Map<Footnote, Integer> numbers = new HashMap<>();
  private final List<Footnote> inOrder = new ArrayList<>();
  private final List<String> marks = new ArrayList<>();
  private int endnotes;

  /** Returns how a note's mark reads. Endnotes are counted apart: i, ii, iii. */
  public String markOf(Footnote note) {
    return marks.get(numberOf(note) - 1);
  }

  public int numberOf(Footnote note) {
    return numbers.computeIfAbsent(
        note,
        unseen -> {
          inOrder.add(note);
          marks.add(
              note.isEndnote()
                  ? ListMarker.LOWER_ROMAN.format(++endnotes)
                  : Integer.toString(inOrder.size() - endnotes));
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
