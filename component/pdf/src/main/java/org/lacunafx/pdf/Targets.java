package org.lacunafx.pdf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Anchors;
import org.lacunafx.text.StyledContent;

/**
 * The places in a text that links lead to, each at the nearest character that is painted. A line
 * feed is not, and so an empty paragraph has none.
 */
final class Targets {
  private final StyledContent<ParagraphStyle, TextStyle> text;
  private final NavigableMap<Integer, List<String>> links = new TreeMap<>();

  /** Finds the places of some links, and takes those out of the collection. */
  Targets(StyledContent<ParagraphStyle, TextStyle> text, Collection<String> unplaced) {
    this.text = text;
    if (!unplaced.isEmpty()) {
      Anchors anchors = new Anchors(text);
      for (String link : List.copyOf(unplaced)) {
        anchors
            .offsetOf(link)
            .ifPresent(
                offset -> {
                  links.computeIfAbsent(painted(offset), unseen -> new ArrayList<>()).add(link);
                  unplaced.remove(link);
                });
      }
    }
  }

  /** Returns the links that lead into a range. */
  List<String> in(int from, int to) {
    Map.Entry<Integer, List<String>> first = links.ceilingEntry(from);
    return first == null || first.getKey() >= to
        ? List.of()
        : links.subMap(from, to).values().stream().flatMap(List::stream).toList();
  }

  private int painted(int offset) {
    if (!isPainted(offset) && offset > 0 && isPainted(offset - 1)) {
      return offset - 1;
    }
    int at = offset;
    while (at < text.length() && !isPainted(at)) {
      at++;
    }
    while (at > 0 && !isPainted(at)) {
      at--;
    }
    return at;
  }

  private boolean isPainted(int offset) {
    return offset < text.length() && text.charAt(offset) != '\n';
  }
}
