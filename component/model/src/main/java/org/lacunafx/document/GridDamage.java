package org.lacunafx.document;

import java.util.List;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Run;

/**
 * How far out an edit may have changed a grid. Whatever only comes and goes inside a cell, even a
 * table, leaves the grid of that cell as it was.
 */
final class GridDamage {
  /** Deeper than any level. */
  static final int NONE = Integer.MAX_VALUE;

  private GridDamage() {}

  /** Returns a place among the containers, outside which every grid is as it was. */
  static int levelOf(Edit<ParagraphStyle, TextStyle> edit) {
    if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
      List<Container> host = wallsOf(it.removed().paragraphStyle(0));
      return Math.min(levelOf(it.removed(), host), levelOf(it.inserted(), host));
    }
    return edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> it
        ? levelOf(it.inverse().runs(), it.runs())
        : NONE;
  }

  private static int levelOf(Fragment<ParagraphStyle, TextStyle> text, List<Container> host) {
    int level = firstDifference(host, wallsOf(text.paragraphStyle(0)));
    List<Container> continued = ContainerPath.continued(host);
    for (int at = 1; at < text.paragraphCount() && level > 0; at++) {
      level = Math.min(level, firstDifference(continued, wallsOf(text.paragraphStyle(at))));
    }
    return level;
  }

  private static int levelOf(List<Run<ParagraphStyle>> before, List<Run<ParagraphStyle>> after) {
    int level = NONE;
    for (int old = 0, now = 0; old < before.size() && level > 0; ) {
      Run<ParagraphStyle> was = before.get(old);
      Run<ParagraphStyle> is = after.get(now);
      level = Math.min(level, firstDifference(wallsOf(was.style()), wallsOf(is.style())));
      old += was.end() <= is.end() ? 1 : 0;
      now += is.end() <= was.end() ? 1 : 0;
    }
    return level;
  }

  private static List<Container> wallsOf(ParagraphStyle style) {
    return style.path().walls();
  }

  private static int firstDifference(List<Container> one, List<Container> other) {
    int at = 0;
    while (at < Math.min(one.size(), other.size()) && one.get(at).equals(other.get(at))) {
      at++;
    }
    return at == one.size() && at == other.size() ? NONE : at;
  }
}
