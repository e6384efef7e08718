package org.lacunafx.docx;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.ListLabel;
import org.lacunafx.format.word.WordList;

/** A document's lists, and how far each has counted. */
final class Numbering {
  static final Map<String, ListMarker> FORMATS =
      Map.of(
          "decimal",
          ListMarker.DECIMAL,
          "lowerLetter",
          ListMarker.LOWER_ALPHA,
          "upperLetter",
          ListMarker.UPPER_ALPHA,
          "lowerRoman",
          ListMarker.LOWER_ROMAN,
          "upperRoman",
          ListMarker.UPPER_ROMAN);

  private final Map<String, WordList> lists = new HashMap<>();

  /** A level may name the paragraph style that stands for it. */
  private final Map<String, Integer> depthByStyle = new HashMap<>();

  Numbering(Xml part) {
    Map<String, WordList> definitions = new HashMap<>();
    Map<String, WordList> byStyleLink = new HashMap<>();
    for (Xml definition : part.children("abstractNum")) {
      WordList list = new WordList();
      definition.children("lvl").forEach(level -> define(list, level.measure("ilvl", 1, 0), level));
      definitions.put(definition.attribute("abstractNumId"), list);
      if (definition.child("styleLink").exists()) {
        byStyleLink.put(definition.child("styleLink").value(), list);
      }
    }
    for (Xml definition : part.children("abstractNum")) {
      definitions.computeIfPresent(
          definition.attribute("abstractNumId"),
          (id, own) -> byStyleLink.getOrDefault(definition.child("numStyleLink").value(), own));
    }
    for (Xml instance : part.children("num")) {
      WordList shared =
          definitions.getOrDefault(instance.child("abstractNumId").value(), new WordList());
      // Instances of one definition count on from each other, unless they override it.
      WordList list = instance.child("lvlOverride").exists() ? shared.copy() : shared;
      for (Xml override : instance.children("lvlOverride")) {
        int depth = override.measure("ilvl", 1, 0);
        override.children("lvl").forEach(level -> define(list, depth, level));
        list.startAt(depth, override.child("startOverride").number(-1));
      }
      lists.put(instance.attribute("numId"), list);
    }
  }

  @Nullable ListItem next(Styles.Layers paragraph, String style, Conversion conversion) {
    Styles.Layers numbering =
        new Styles.Layers(paragraph.layers().stream().map(it -> it.child("numPr")).toList());
    WordList list = lists.get(numbering.get("numId").value());
    return list == null
        ? null
        : list.next(
            Math.min(
                ListItem.MAX_DEPTH,
                numbering.get("ilvl").number(depthByStyle.getOrDefault(style, 0))),
            conversion);
  }

  private void define(WordList list, int depth, Xml level) {
    String format = level.find("numFmt").value();
    String label = level.child("lvlText").value();
    if (format.equals("bullet")) {
      // A blank bullet is how some writers indent an item's later paragraphs.
      list.define(
          depth,
          label.isBlank() && !level.child("lvlPicBulletId").exists() && !label.isEmpty()
              ? null
              : ListLabel.parse(label, ListMarker.BULLET));
    } else {
      list.define(
          depth,
          format.equals("none")
              ? null
              : new ListLabel(
                  FORMATS.getOrDefault(format, ListMarker.DECIMAL),
                  level.child("start").number(1),
                  false));
    }
    if (level.child("pStyle").exists()) {
      depthByStyle.put(level.child("pStyle").value(), depth);
    }
  }
}
