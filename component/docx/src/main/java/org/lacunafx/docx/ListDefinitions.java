package org.lacunafx.docx;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.Numbering;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.word.WordList;
import org.lacunafx.format.word.WordParagraph;

/** A file's lists, by the ids that paragraphs give. */
final class ListDefinitions {
  /**
   * One list.
   *
   * @param levels the source of each level
   * @param plain whether it is just what Lacuna writes for a list with no {@link Numbering}
   */
  record Instance(Numbering numbering, List<Xml> levels, boolean plain) {}

  private static final int LONGEST_LABEL = 255;

  final Map<String, Instance> byId = new LinkedHashMap<>();

  /** The ids of the definitions, by the names of their counts. */
  final Map<String, String> definitions = new HashMap<>();

  private final Map<String, Xml> byStyle = new HashMap<>();
  private final Map<String, Xml> sources = new HashMap<>();
  private final Map<String, String> counts = new HashMap<>();
  private final Map<List<Object>, Numbering.Level> known = new HashMap<>();

  ListDefinitions(Xml root) {
    root.children("abstractNum").forEach(this::define);
    Map<String, Long> uses =
        root.children("num").stream()
            .collect(
                Collectors.groupingBy(
                    it -> it.child("abstractNumId").value(), Collectors.counting()));
    root.children("num")
        .forEach(
            it ->
                byId.put(
                    it.attribute("numId"),
                    read(it, uses.getOrDefault(it.child("abstractNumId").value(), 0L) == 1)));
  }

  static Xml definition(String id, List<Numbering.Level> levels) {
    return Xml.w("abstractNum", Xml.val("multiLevelType", "multilevel"))
        .with("abstractNumId", id)
        .plus(
            IntStream.range(0, levels.size())
                .mapToObj(depth -> print(levels.get(depth), depth))
                .toList());
  }

  static Xml print(Numbering.Level level, int depth) {
    return Xml.w(
            "lvl",
            Xml.val("start", level.start()),
            Xml.val("numFmt", level.format()),
            level.restartAfter() == depth ? Xml.NONE : Xml.val("lvlRestart", level.restartAfter()),
            level.legal() ? Xml.w("isLgl") : Xml.NONE,
            Xml.val("lvlText", level.label()),
            Xml.w(
                "pPr",
                Xml.w("ind")
                    .with("left", WordParagraph.twips(level.indent()))
                    .with(
                        level.firstLine() < 0 ? "hanging" : "firstLine",
                        WordParagraph.twips(Math.abs(level.firstLine())))))
        .with("ilvl", depth);
  }

  /**
   * The name of a count must differ from any in another file, since items are pasted between them.
   */
  void define(Xml definition) {
    String id = definition.attribute("abstractNumId");
    String count = id + "-" + Integer.toHexString(definition.hashCode());
    sources.put(id, definition);
    counts.put(id, count);
    definitions.put(count, id);
    if (definition.child("styleLink").exists()) {
      byStyle.put(definition.child("styleLink").value(), definition);
    }
  }

  Instance read(Xml instance, boolean alone) {
    Xml own = sources.getOrDefault(instance.child("abstractNumId").value(), Xml.NONE);
    Xml definition = byStyle.getOrDefault(own.child("numStyleLink").value(), own);
    List<Xml> source = new ArrayList<>();
    List<Numbering.Level> levels = new ArrayList<>();
    for (int depth = 0; depth < WordList.LEVELS; depth++) {
      Xml override = at(instance, "lvlOverride", depth);
      source.add(override.child("lvl").or(at(definition, "lvl", depth)));
      int at = depth;
      Xml start = override.child("startOverride");
      levels.add(
          known.computeIfAbsent(
              List.of(source.get(at), start, at), unseen -> level(source.get(at), start, at)));
    }
    String id = definition.attribute("abstractNumId");
    return new Instance(
        new Numbering(counts.getOrDefault(id, ""), instance.attribute("numId"), levels),
        source,
        alone && instance.children().size() == 1 && isPlain(definition, levels));
  }

  private static boolean isPlain(Xml definition, List<Numbering.Level> levels) {
    return definition.child("multiLevelType").exists()
        && definition.children().size() == WordList.LEVELS + 1
        && definition.children().equals(definition("", WordList.of(levels).levels()).children());
  }

  List<Numbering.Level> levelsOf(String id) {
    return requireNonNull(byId.get(id)).numbering.levels();
  }

  private static Xml at(Xml parent, String name, int depth) {
    for (Xml child : parent.children()) {
      if (child.is(name) && child.measure("ilvl", 1, 0) == depth) {
        return child;
      }
    }
    return Xml.NONE;
  }

  private static Numbering.Level level(Xml level, Xml override, int depth) {
    String given = level.find("numFmt").value();
    String format =
        !level.exists() ? "none" : given.isEmpty() || given.equals("custom") ? "decimal" : given;
    Layers layout = new Layers(List.of(level.child("pPr")));
    int start =
        Math.max(
            0,
            Math.min(
                ListItem.MAX_START,
                override.number(level.child("start").number(level.exists() ? 0 : 1))));
    return new Numbering.Level(
        format,
        label(level, format, depth),
        start,
        override.exists(),
        level.child("lvlRestart").number(depth),
        level.child("isLgl").isOn(),
        layout.points("ind", "left", "start"),
        layout.firstLine());
  }

  private static String label(Xml level, String format, int depth) {
    String text = level.child("lvlText").value();
    String label = text.substring(0, Math.min(LONGEST_LABEL, text.length()));
    if (format.equals("none") && label.matches("%\\d")) {
      return "";
    }
    if (!format.equals("bullet")) {
      return level.child("lvlText").exists() || format.equals("none")
          ? label
          : "%" + (depth + 1) + ".";
    }
    String font = level.child("rPr").child("rFonts").attribute("ascii");
    return WordList.bullet(font, level.child("lvlPicBulletId").exists() ? "" : label);
  }
}
