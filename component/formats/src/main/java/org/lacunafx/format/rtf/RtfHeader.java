package org.lacunafx.format.rtf;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Rgb;
import org.lacunafx.format.word.SymbolFonts;
import org.lacunafx.format.word.WordDefaults;

/** The tables that a file's text refers to: fonts, colours, styles, lists and authors. */
final class RtfHeader {
  record Font(String name, Charset charset) {
    /** Returns whether its codes stand for other characters than they do in Unicode. */
    boolean isSymbolic() {
      return SymbolFonts.toUnicode(name, "").isPresent();
    }
  }

  /** Font charsets, and the code page of each. */
  private static final int[] CODE_PAGES = {
    0, 1252, 77, 10000, 78, 932, 79, 949, 80, 936, 81, 950, 128, 932, 129, 949, 130, 1361, 134, 936,
    136, 950, 161, 1253, 162, 1254, 163, 1258, 177, 1255, 178, 1256, 186, 1257, 204, 1251, 222, 874,
    238, 1250, 254, 437, 255, 850
  };

  private static final Map<Integer, String> ODD_CHARSETS =
      Map.of(10000, "x-MacRoman", 65001, "UTF-8", 1361, "x-Johab");

  Charset charset = Charset.forName("windows-1252");
  int defaultFont;
  String title = "";
  final RtfStyles styles = new RtfStyles(this);
  final RtfLists lists = new RtfLists(this);
  final RtfChanges changes = new RtfChanges(this);
  private final Map<Integer, Font> fonts = new HashMap<>();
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

  Font font(int number) {
    Font font = fonts.get(number);
    return font == null ? new Font("", charset) : font;
  }

  /**
   * Returns the colour that a pattern of dots makes on its background.
   *
   * @param dots how much they cover, in hundredths of a percent
   */
  @Nullable Rgb shade(int background, int foreground, int dots) {
    if (dots <= 0) {
      return background > 0 ? WordDefaults.unlessWhite(color(background)) : null;
    }
    Rgb under = Objects.requireNonNullElse(color(background), Rgb.of(0xFFFFFF));
    Rgb over = Objects.requireNonNullElse(color(foreground), Rgb.of(0));
    double share = Math.min(1, dots / 10_000.0);
    ToIntFunction<ToIntFunction<Rgb>> mix =
        part ->
            (int) Math.round(share * part.applyAsInt(over) + (1 - share) * part.applyAsInt(under));
    return WordDefaults.unlessWhite(
        new Rgb(mix.applyAsInt(Rgb::red), mix.applyAsInt(Rgb::green), mix.applyAsInt(Rgb::blue)));
  }

  void read(String table, RtfGroup group) {
    switch (table) {
      case "fonttbl" -> readFonts(group);
      case "colortbl" -> readColors(group);
      case "stylesheet" -> styles.read(group);
      case "revtbl" -> changes.readAuthors(group);
      case "listtable" -> lists.readDefinitions(group);
      case "listoverridetable" -> lists.readOverrides(group);
      // A title's Unicode form lies deeper than the one for old readers, and so comes last.
      default ->
          group.andInner().stream()
              .filter(it -> it.has("title"))
              .forEach(it -> title = it.wholeText(charset));
    }
  }

  /** Entries may have a group each, or only follow one another. */
  private void readFonts(RtfGroup table) {
    List<RtfGroup> entries = new ArrayList<>();
    RtfGroup open = null;
    for (Object part : table.parts()) {
      if (part instanceof RtfGroup group && group.has("f")) {
        entries.add(group);
      } else if (part instanceof RtfWord word && word.is("f")) {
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
      Font font = new Font(entry.name(own), own);
      fonts.put(
          entry.number("f", 0),
          font.isSymbolic() ? new Font(font.name, StandardCharsets.ISO_8859_1) : font);
    }
  }

  private void readColors(RtfGroup table) {
    Map<String, Integer> parts = new HashMap<>();
    for (Object part : table.parts()) {
      if (part instanceof RtfWord word) {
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
}
