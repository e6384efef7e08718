package org.lacunafx.format.markdown;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** How a file's author mostly spells things. The reader counts, and after that nothing changes. */
final class Habits {
  static final String ITALIC = "italic";
  static final String BOLD = "bold";
  static final String BREAK = "break";
  static final String FENCE = "fence";
  static final String RULE = "rule";
  static final String UNDERLINED = "underlined";

  static final String TABLE = "table";
  static final String PIPES = "|";

  private static final String NUMBERS = "numbers";
  private static final int NARROWEST = 40;
  private static final int WIDEST = 132;

  private final Map<String, Map<String, Integer>> counts = new HashMap<>();

  /** How many lines of each length a paragraph went on after. The last entry is for all longer. */
  private final int[] wrappedAt = new int[WIDEST + 2];

  /** How many paragraphs ended with a line of each length. */
  private final int[] endedAt = new int[WIDEST + 2];

  static String heading(int level) {
    return "heading " + level;
  }

  void note(String what, String spelling) {
    counts.computeIfAbsent(what, unseen -> new LinkedHashMap<>()).merge(spelling, 1, Integer::sum);
  }

  String of(String what, String otherwise) {
    Map<String, Integer> seen = counts.get(what);
    return seen == null
        ? otherwise
        : Collections.max(seen.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Notes the markers of a list, which lies in an item with the given marker, or in none. */
  void noteList(List<String> markers, String around) {
    boolean numbered = Markers.numberIn(markers.get(0)) >= 0;
    String marker = Markers.withNumber(markers.get(0), 1);
    note(markerKey(numbered, 0), around.isEmpty() ? marker : marker.stripLeading());
    if (!around.isEmpty()) {
      note(markerKey(numbered, around.length()), marker);
    }
    if (numbered && markers.size() > 1) {
      note(
          NUMBERS,
          Boolean.toString(Markers.numberIn(markers.get(0)) == Markers.numberIn(markers.get(1))));
    }
  }

  /** Returns the marker for a new list, inside an item whose marker is so wide. */
  String marker(boolean numbered, int around) {
    return of(markerKey(numbered, around), of(markerKey(numbered, 0), numbered ? "1. " : "- "));
  }

  boolean hasOnlyPipeTables() {
    return counts.getOrDefault(TABLE, Map.of()).keySet().equals(Set.of(PIPES));
  }

  /** Returns whether every item of a list is given the same number. */
  boolean repeatsNumbers() {
    return Boolean.parseBoolean(of(NUMBERS, "false"));
  }

  void noteParagraph(SourceLines source, SourceLines.Extent extent) {
    List<String> lines = source.content(extent);
    for (int at = 0; at < lines.size(); at++) {
      int length = source.prefix(extent, at).length() + lines.get(at).length();
      (at + 1 < lines.size() ? wrappedAt : endedAt)[Math.min(length, WIDEST + 1)]++;
    }
  }

  /** Returns the width that paragraphs are wrapped at, if most of the long ones are. */
  OptionalInt width() {
    int wrapped = Arrays.stream(wrappedAt).sum();
    int width = 0;
    for (int seen = wrappedAt[0]; seen * 20L < wrapped * 19L; seen += wrappedAt[width]) {
      width++;
    }
    int full = Arrays.stream(wrappedAt, width * 2 / 3, width + 1).sum();
    int overlong = Arrays.stream(endedAt, Math.min(width + 10, WIDEST + 1), endedAt.length).sum();
    return width >= NARROWEST && width <= WIDEST && full * 3L >= wrapped * 2L && full > overlong
        ? OptionalInt.of(width)
        : OptionalInt.empty();
  }

  private static String markerKey(boolean numbered, int around) {
    return (numbered ? "number in " : "bullet in ") + around;
  }
}
