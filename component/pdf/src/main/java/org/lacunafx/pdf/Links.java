package org.lacunafx.pdf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.format.Conversion;
import org.lacunafx.pdf.file.PdfFile;
import org.lacunafx.pdf.file.Place;
import org.lacunafx.pdf.file.StructureTree;
import org.lacunafx.pdf.file.Syntax;
import org.lacunafx.pdf.file.Tag;

/**
 * The areas that can be clicked, and the places that they lead to. A target is a URL, {@code #name}
 * or a footnote. They are written last, since a link may lead to a later page.
 */
final class Links {
  /** Pieces of one link that are no farther apart than this make one area. */
  private static final double TOUCHING = 1;

  private static final class Area {
    final Object target;
    final @Nullable Tag tag;
    final int page;
    final double[] box;
    int object;
    int parentKey;

    Area(Object target, @Nullable Tag tag, int page, double[] box) {
      this.target = target;
      this.tag = tag;
      this.page = page;
      this.box = box;
    }

    boolean isContinuedBy(Area next) {
      return page == next.page
          && target.equals(next.target)
          && Math.abs(next.box[0] - box[2]) <= TOUCHING
          && next.box[1] < box[3]
          && next.box[3] > box[1];
    }
  }

  private final PdfFile file;
  private final StructureTree structure;
  private final List<Area> areas = new ArrayList<>();
  private final Map<Object, Place> places = new HashMap<>();
  private int firstOnPage;

  Links(PdfFile file, StructureTree structure) {
    this.file = file;
    this.structure = structure;
  }

  /** Says where a target is, unless that is known. */
  void place(Object target, Place place) {
    places.putIfAbsent(target, place);
  }

  /** Adds an area, given as left, bottom, right and top. */
  void add(Object target, @Nullable Tag tag, int page, double... box) {
    Area area = new Area(target, tag, page, box);
    Area last = areas.isEmpty() ? null : areas.get(areas.size() - 1);
    if (last != null && last.isContinuedBy(area)) {
      last.box[1] = Math.min(last.box[1], box[1]);
      last.box[2] = box[2];
      last.box[3] = Math.max(last.box[3], box[3]);
    } else {
      area.object = file.reserve();
      area.parentKey = tag == null ? -1 : structure.annotate(tag, page, area.object);
      areas.add(area);
    }
  }

  /** Returns the entry that lists the annotations of the page that has just been painted. */
  Syntax endPage() {
    Syntax entry = new Syntax();
    if (firstOnPage < areas.size()) {
      entry.add("/Annots[");
      for (; firstOnPage < areas.size(); firstOnPage++) {
        entry.reference(areas.get(firstOnPage).object);
      }
      entry.put(']');
    }
    return entry;
  }

  void write(Conversion conversion) throws IOException {
    for (Area area : areas) {
      Syntax link = new Syntax("<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect[");
      link.numbers(area.box).put(']');
      if (area.tag != null) {
        link.add("/StructParent ").integer(area.parentKey);
      }
      if (area.target instanceof String url && !url.startsWith("#")) {
        link.add("/Contents").text(url).add("/A<</S/URI/URI").string(ascii(url)).add(">>");
      } else {
        Place place = places.get(area.target);
        if (place != null) {
          link.add("/Dest").add(place.destination());
        } else if (area.target instanceof String) {
          conversion.reportLoss(
              "Links to places that are not in the document lead nowhere in PDF.");
        }
      }
      file.put(area.object, link.add(">>"));
    }
  }

  /** PDF's URLs are ASCII. */
  private static byte[] ascii(String url) {
    Syntax encoded = new Syntax();
    for (byte each : url.getBytes(StandardCharsets.UTF_8)) {
      if (each > ' ' && each < 0x7F) {
        encoded.put(each);
      } else {
        encoded.add("%%%02X".formatted(each));
      }
    }
    return encoded.toBytes();
  }
}
