package org.lacunafx.layout.page;

import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.layout.band.Band;
import org.lacunafx.layout.band.Room;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.text.Fragment;

/**
 * A band in a column, or as much of it as fits. It names the band and does not hold it, so it costs
 * little, and outlives edits to other paragraphs.
 *
 * @param part what it is to the page
 * @param story the text that it is of, or null for the main one
 * @param paragraph the band's first
 * @param end the paragraph after the band
 * @param room where the band is set
 * @param x where the band's left edge is on the page
 * @param y where its top is, even if that is cut off
 * @param from how far down the band the slice starts
 * @param to how far down it ends
 */
public record Slice(
    Part part,
    @Nullable Fragment<ParagraphStyle, TextStyle> story,
    int paragraph,
    int end,
    Room room,
    double x,
    double y,
    double from,
    double to) {
  public boolean isMain() {
    return part == Part.TEXT && story == null;
  }

  public Rect bounds() {
    return new Rect(x, y + from, room.width(), to - from);
  }

  /** Returns its band, on a page whose corner is at a point. */
  public VisibleBand on(Typesetter typesetter, double left, double top) {
    Band band = (story == null ? typesetter : typesetter.story(story)).bandAt(paragraph, room);
    return new VisibleBand(band, left + x, top + y, from, to);
  }
}
