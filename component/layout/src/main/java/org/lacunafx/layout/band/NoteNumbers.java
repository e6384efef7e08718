package org.lacunafx.layout.band;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Footnotes;
import org.lacunafx.text.Change;

/**
 * Counts a document's notes as far as they are asked about. An edit drops only the count below it.
 */
final class NoteNumbers {
  /** A note's first mark, and how many footnotes and endnotes there are up to it. */
  private record Counted(Footnote note, int paragraph, int footnotes, int endnotes) {}

  /** Beyond so many paragraphs, it is quicker to ask the document for all its notes. */
  private static final int NEAR = 500;

  private final RichDocument document;
  private final List<Counted> inOrder = new ArrayList<>();
  private final Map<Footnote, Counted> known = new HashMap<>();

  /** The first paragraph that has not been looked at. */
  private int next;

  private @Nullable Map<Footnote, Integer> all;

  NoteNumbers(RichDocument document) {
    this.document = document;
  }

  void documentChanged(Change<ParagraphStyle, TextStyle> change, int firstEdited) {
    if (Footnotes.areTouchedBy(change)) {
      all = null;
    }
    next = Math.min(next, firstEdited);
    while (!inOrder.isEmpty() && inOrder.get(inOrder.size() - 1).paragraph >= next) {
      known.remove(inOrder.remove(inOrder.size() - 1).note);
    }
  }

  /** Returns every note, in order. It is the same map until an edit to a note. */
  Map<Footnote, Integer> all() {
    if (all == null) {
      all = Footnotes.numbers(document);
    }
    return all;
  }

  int numberOf(Footnote note) {
    int limit = Math.min(document.paragraphCount(), next + NEAR);
    while (all == null && !known.containsKey(note) && next < limit) {
      count(next++);
    }
    Counted counted = all == null ? known.get(note) : null;
    return counted == null
        ? all().getOrDefault(note, 0)
        : note.isEndnote() ? counted.endnotes : counted.footnotes;
  }

  private void count(int paragraph) {
    int end = document.paragraphEnd(paragraph);
    for (int at = document.paragraphStart(paragraph); at < end; at = document.runEnd(at, end)) {
      if (document.embedAt(at).orElse(null) instanceof Footnote note && !known.containsKey(note)) {
        Counted last =
            inOrder.isEmpty() ? new Counted(note, 0, 0, 0) : inOrder.get(inOrder.size() - 1);
        Counted counted =
            new Counted(
                note,
                paragraph,
                last.footnotes + (note.isEndnote() ? 0 : 1),
                last.endnotes + (note.isEndnote() ? 1 : 0));
        inOrder.add(counted);
        known.put(note, counted);
      }
    }
  }
}
