package org.lacunafx.format.rtf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Comment;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.word.Fields;

/**
 * The bookmarks, fields and comments that are open in a story, as the attributes that its text
 * gets.
 */
final class RtfMarks {
  /** Past this many that overlap, one marks only where it starts, since each costs every run. */
  private static final int MOST_OPEN = 100;

  /** Those that have no text yet, and those that have, by the names of their attributes. */
  private final Map<String, String> waiting = new HashMap<>();

  private final Map<String, String> open = new HashMap<>();
  private final Map<String, String> points = new HashMap<>();

  /** Styles with the open ranges on them. */
  private final Map<TextStyle, TextStyle> marked = new HashMap<>();

  void begin(String range, String value) {
    waiting.put(range, value);
    if (waiting.size() + open.size() > MOST_OPEN) {
      end(range);
    }
  }

  /** Ends a range. One that has had no text marks a point. */
  void end(String range) {
    if (open.remove(range) != null) {
      marked.clear();
    }
    String value = waiting.remove(range);
    if (value != null && !Fields.MARKS.contains(range)) {
      points.put(Attributes.Role.POINT.name(range.substring(0, range.lastIndexOf('#'))), value);
    }
  }

  void endAll() {
    List.copyOf(waiting.keySet()).forEach(this::end);
  }

  /** Returns the style of further text. */
  TextStyle onText(TextStyle style) {
    if (!waiting.isEmpty()) {
      open.putAll(waiting);
      waiting.clear();
      marked.clear();
    }
    return withOpen(style);
  }

  /** Of the ranges that have no text yet, only a comment can begin at a line feed. */
  TextStyle onLineFeed(TextStyle style) {
    for (String name : List.copyOf(waiting.keySet())) {
      if (Comment.isComment(name)) {
        open.put(name, waiting.remove(name));
        marked.clear();
      }
    }
    return withOpen(style);
  }

  private TextStyle withOpen(TextStyle style) {
    return open.isEmpty() ? style : marked.computeIfAbsent(style, it -> it.plusAttributes(open));
  }

  boolean hasPoints() {
    return !points.isEmpty();
  }

  /** Gives the points to the character or the paragraph's end that follows them. */
  <A extends Attributed<A>> A withPoints(A holder) {
    A pointed = points.isEmpty() ? holder : holder.plusAttributes(points);
    points.clear();
    return pointed;
  }
}
