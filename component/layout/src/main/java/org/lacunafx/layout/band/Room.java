package org.lacunafx.layout.band;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Setting;
import org.lacunafx.layout.line.Rect;

/**
 * Where a band is set.
 *
 * @param width its width
 * @param tallest the most height that a picture may take
 * @param obstacles what its lines must keep clear of, from its own top left corner
 * @param fields what its page fields show, or null if it is not straight on a page, so that nothing
 *     in it floats
 */
public record Room(
    double width,
    double tallest,
    List<Rect> obstacles,
    @Nullable Map<Setting.PageField, String> fields) {
  public static Room of(double width) {
    return new Room(width, Double.POSITIVE_INFINITY, List.of(), null);
  }

  public Room withObstacles(List<Rect> others) {
    return new Room(width, tallest, others, fields);
  }
}
