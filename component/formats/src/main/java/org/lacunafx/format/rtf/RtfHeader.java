package org.lacunafx.format.rtf;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.Rgb;
import org.lacunafx.format.support.ListLabel;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordList;

/** The tables that a file's text refers to: fonts, colours, styles and lists. */
final class RtfHeader {
  record Font(String name, Charset charset) {}

  record Style(WordDefaults role, boolean boldByRole) {}

  static final String HEADER_ROW_STYLE = "Header Row";

  /** Font charsets, and the code page of each. */
  private static final int[] CODE_PAGES = {
    0, 1252, 77, 10000, 78, 932, 79, 949, 80, 936, 81, 950, 128, 932, 129, 949, 130, 1361, 134, 936,
    136, 950, 161, 1253, 162, 1254, 163, 1258, 177, 1255, 178, 1256, 186, 1257, 204, 1251, 222, 874,
    238, 1250, 254, 437, 255, 850
  };

  private static final Map<Integer, String> ODD_CHARSETS =
      Map.of(10000, "x-MacRoman", 65001, "UTF-8", 1361, "x-Johab");
  private static final int SYMBOL = 2;
  private static final int NO_MARKER = 255;

  /** What {@code \levelnfc} counts from 0. */
  static final List<ListMarker> NUMBERINGS =
      List.of(
          ListMarker.DECIMAL,
          ListMarker.UPPER_ROMAN,
          ListMarker.LOWER_ROMAN,
          ListMarker.UPPER_ALPHA,
          ListMarker.LOWER_ALPHA);

  static final int BULLET = 23;

  Charset charset = Charset.forName("windows-1252");
  int defaultFont;
  String title = "";
  final Map<Integer, Font> fonts = new HashMap<>();
  final Map<Integer, Style> paragraphStyles = new HashMap<>();
  final Set<Integer> codeStyles = new HashSet<>();
  final Map<Integer, WordList> lists = new HashMap<>();
  private final Map<Integer, WordList> definitions = new HashMap<>();
  private final List<Optional<Rgb>> colors = new ArrayList<>();

  Charset charsetOf(int codePage) {
    return Stream.of(
            ODD_CHARSETS.getOrDefault(codePage, "windows-" + codePage),
            "x-windows-" + codePage,
            "cp" + codePage)
        .filter(Charset::isSupported)
        .findFirst()
        .map(Charset::forName)
        .orElse(charset);
  }

  @Nullable Rgb color(int index) {
    return index >= 0 && index < colors.size() ? colors.get(index).orElse(null) : null;
  }

  void read(String table, RtfGroup group) {
    switch (table) {
      case "fonttbl" -> readFonts(group);
      case "colortbl" -> readColors(group);
      case "stylesheet" -> group.all(RtfGroup.class).forEach(this::readStyle);
      case "listtable" ->
          group
              .groups("list")
              .forEach(list -> definitions.put(list.number("listid", 0), readList(list)));
      case "listoverridetable" -> group.groups("listoverride").forEach(this::readOverride);
      default -> group.groups("title").forEach(it -> title = it.text(charset));
    }
  }

  /** Entries may have a group each, or only follow one another. */
  private void readFonts(RtfGroup table) {
    List<RtfGroup> entries = new ArrayList<>();
    RtfGroup open = null;
    for (Object part : table.parts()) {
      if (part instanceof RtfGroup group && group.has("f")) {
        entries.add(group);
      } else if (part instanceof RtfGroup.Word word && word.name().equals("f")) {
        open = new RtfGroup(new ArrayList<>(List.of(part)));
        entries.add(open);
      } else if (open != null) {
        open.parts().add(part);
      }
    }
    for (RtfGroup entry : entries) {
      int kind = entry.number("fcharset", -1);
      int page =
          IntStream.range(0, CODE_PAGES.length / 2)
              .filter(i -> CODE_PAGES[2 * i] == kind)
              .map(i -> CODE_PAGES[2 * i + 1])
              .findFirst()
              .orElse(0);
      Charset own = charsetOf(entry.number("cpg", page));
      String name = entry.name(own);
      boolean greek = kind == SYMBOL && name.equals("Symbol") && Charset.isSupported("x-MacSymbol");
      fonts.put(
          entry.number("f", 0),
          greek ? new Font("", Charset.forName("x-MacSymbol")) : new Font(name, own));
    }
  }

  private void readColors(RtfGroup table) {
    Map<String, Integer> parts = new HashMap<>();
    for (Object part : table.parts()) {
      if (part instanceof RtfGroup.Word word) {
        parts.put(word.name(), word.number() & 0xFF);
      } else if (part instanceof RtfGroup.Bytes text) {
        for (byte b : text.value) {
          if (b == ';') {
            colors.add(
                Optional.ofNullable(parts.get("red"))
                    .map(
                        red ->
                            new Rgb(
                                red,
                                parts.getOrDefault("green", 0),
                                parts.getOrDefault("blue", 0))));
            parts.clear();
          }
        }
      }
    }
  }

  private void readStyle(RtfGroup style) {
    String name = style.name(charset);
    if (style.has("cs") && WordDefaults.isInlineCode(name)) {
      codeStyles.add(style.number("cs", 0));
    } else if (!style.has("cs") && !style.has("ts") && !style.has("ds")) {
      WordDefaults role = WordDefaults.named(name, style.number("outlinelevel", -1));
      boolean bold = style.has("b") && style.number("b", 1) != 0;
      paragraphStyles.put(
          style.number("s", 0),
          new Style(role, bold && (role.heading() > 0 || name.equals(HEADER_ROW_STYLE))));
    }
  }

  private WordList readList(RtfGroup definition) {
    WordList list = new WordList();
    List<RtfGroup> levels = definition.groups("listlevel").toList();
    for (int depth = 0; depth < levels.size(); depth++) {
      RtfGroup level = levels.get(depth);
      int kind = level.number("levelnfc", level.number("levelnfcn", 0));
      String label =
          level
              .groups("leveltext")
              .map(it -> it.name(charset).replaceAll("\\p{Cntrl}", ""))
              .findFirst()
              .orElse("");
      ListMarker marker =
          kind >= 0 && kind < NUMBERINGS.size() ? NUMBERINGS.get(kind) : ListMarker.DECIMAL;
      list.define(
          depth,
          kind == NO_MARKER
              ? null
              : kind == BULLET
                  ? ListLabel.parse(label, ListMarker.BULLET)
                  : new ListLabel(marker, level.number("levelstartat", 1), false));
    }
    return list;
  }

  /** An override shares its list's count, unless it gives a level a start of its own. */
  private void readOverride(RtfGroup override) {
    WordList base = definitions.getOrDefault(override.number("listid", 0), new WordList());
    List<RtfGroup> levels = override.groups("lfolevel").toList();
    WordList list =
        levels.stream().anyMatch(it -> it.has("listoverridestartat")) ? base.copy() : base;
    for (int depth = 0; depth < levels.size(); depth++) {
      list.startAt(depth, levels.get(depth).number("levelstartat", -1));
    }
    lists.put(override.number("ls", 0), list);
  }
}
