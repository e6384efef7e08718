package org.lacunafx.layout.page;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Section;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.layout.band.Room;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.text.Fragment;

/**
 * A page's header or footer.
 *
 * @param place which of its section's it is
 * @param key that of its story, or null if the section has none there
 * @param box where its text is, or would start
 */
public record Furniture(
    Section.Place place,
    @Nullable String key,
    Rect box,
    List<Slice> slices,
    List<Floating> floats) {
  /** Returns a header, and then the footer that goes with it. */
  static List<Furniture> of(
      Section section,
      Section.Place header,
      Map<Setting.PageField, String> fields,
      Typesetter typesetter,
      Notes notes) {
    Section.Place footer = Section.Place.values()[header.ordinal() + 1];
    return List.of(
        set(section, header, fields, typesetter, notes),
        set(section, footer, fields, typesetter, notes));
  }

  private static Furniture set(
      Section section,
      Section.Place place,
      Map<Setting.PageField, String> fields,
      Typesetter typesetter,
      Notes notes) {
    String key = section.stories().get(place);
    Fragment<ParagraphStyle, TextStyle> story =
        key == null ? null : typesetter.document.stories().get(key);
    Section.Margins margins = section.margins();
    Room room = new Room(section.textWidth(), section.height() / 3, List.of(), fields);
    double y = place.isHeader() ? margins.header() : section.height() - margins.footer();
    if (story == null) {
      return new Furniture(
          place, null, new Rect(margins.left(), y, room.width(), 0), List.of(), List.of());
    }
    Flow flow = Flow.of(typesetter, Part.FURNITURE, story);
    Rect endless = new Rect(margins.left(), 0, room.width(), Double.POSITIVE_INFINITY);
    Column text = Column.alone(flow, Cursor.at(0), section, endless.moved(0, y), room, notes);
    if (!place.isHeader()) {
      y -= text.bottom() - y;
      text = Column.alone(flow, Cursor.at(0), section, endless.moved(0, y), room, notes);
    }
    return new Furniture(
        place,
        key,
        new Rect(margins.left(), y, room.width(), text.bottom() - y),
        text.slices(),
        text.floats());
  }
}
