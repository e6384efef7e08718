package org.lacunafx.layout.line;

import java.util.List;
import org.lacunafx.document.TabStop;

/**
 * Where a paragraph's lines start and its tabs go, measured from the side where lines start.
 *
 * @param first where the first line starts
 * @param rest where the others do
 * @param stops the tab stops, in order
 * @param origin where the stops that follow those are counted from
 * @param interval the distance between them, or 0 for the measure's tab size
 */
public record Ruler(double first, double rest, List<Stop> stops, double origin, double interval) {
  /** No indents, and no stops but the measure's. */
  public static final Ruler NONE = new Ruler(0, 0, List.of(), 0, 0);

  /**
   * A tab stop.
   *
   * @param x where it is
   * @param kind how text lines up with it
   * @param leader what fills the tab
   */
  public record Stop(double x, TabStop.Kind kind, TabStop.Leader leader) {
    public static Stop plain(double x) {
      return new Stop(x, TabStop.Kind.START, TabStop.Leader.NONE);
    }
  }

  /** Returns the stop that a tab at a place goes to. */
  public Stop after(double x, double tabSize) {
    for (Stop stop : stops) {
      if (stop.x > x + 0.01) {
        return stop;
      }
    }
    double step = interval > 0 ? interval : tabSize;
    return Stop.plain(origin + (Math.floor((x - origin) / step + 0.001) + 1) * step);
  }

  public Ruler withFirst(double x) {
    return new Ruler(x, rest, stops, origin, interval);
  }
}
