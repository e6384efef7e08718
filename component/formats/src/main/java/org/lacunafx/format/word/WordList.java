package org.lacunafx.format.word;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.Numbering;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.ListLabel;

/** A list as RTF and DOCX define it: a marker and a first number for each of nine levels. */
public final class WordList {
  /** The number of levels. */
  public static final int LEVELS = ListItem.MAX_DEPTH + 1;

  /** What Word calls each way of numbering. */
  public static final Map<ListMarker, String> FORMATS =
      Map.of(
          ListMarker.DECIMAL,
          "decimal",
          ListMarker.LOWER_ALPHA,
          "lowerLetter",
          ListMarker.UPPER_ALPHA,
          "upperLetter",
          ListMarker.LOWER_ROMAN,
          "lowerRoman",
          ListMarker.UPPER_ROMAN,
          "upperRoman");

  private static final List<String> BULLETS = List.of("•", "◦", "▪");

  private final @Nullable ListLabel[] levels = new ListLabel[LEVELS];
  private final long[] counts = new long[LEVELS];
  private final BitSet started = new BitSet();

  /** Returns a list with the markers of some levels, which has not begun to count. */
  public static WordList of(List<Numbering.Level> levels) {
    WordList list = new WordList();
    for (int depth = 0; depth < levels.size(); depth++) {
      ListItem item = levels.get(depth).item(depth);
      list.define(depth, new ListLabel(item.marker(), levels.get(depth).start(), item.checked()));
    }
    return list;
  }

  /** Returns a list that has only the level of an item, from a first number. */
  public static WordList of(ListItem item, int first) {
    WordList list = new WordList();
    list.define(item.depth(), new ListLabel(item.marker(), first, item.checked()));
    return list;
  }

  /** Returns what tells the plain lists apart that an item can belong to. */
  public static List<Object> kindOf(ListItem item) {
    return List.of(item.marker(), item.depth(), item.checked());
  }

  /** Returns a list that counts on from another, but gives its first item at a depth a number. */
  public static Numbering restarting(Numbering numbering, int depth, int number) {
    List<Numbering.Level> levels = new ArrayList<>();
    for (Numbering.Level it : numbering.levels()) {
      boolean restarts = levels.size() == depth;
      levels.add(it.withStart(restarts ? number : it.start(), restarts));
    }
    return new Numbering(numbering.list(), "", levels);
  }

  /** Returns the character that a bullet in some font stands for. */
  public static String bullet(String font, String label) {
    String bullet = SymbolFonts.toUnicode(font, label).orElse(label.equals("o") ? "◦" : label);
    return bullet.isEmpty() || Character.getType(bullet.charAt(0)) == Character.PRIVATE_USE
        ? "•"
        : bullet;
  }

  /** Returns the levels that a file gives a list which has only markers. */
  public List<Numbering.Level> levels() {
    return IntStream.range(0, LEVELS)
        .mapToObj(
            depth -> {
              ListLabel level = written(depth);
              return new Numbering.Level(
                  FORMATS.getOrDefault(level.marker(), "bullet"),
                  level.marker().isNumbered() ? "%" + (depth + 1) + "." : glyph(level, depth),
                  level.number(),
                  false,
                  depth,
                  false,
                  Indents.STEP * (depth + 1),
                  -Indents.STEP / 2);
            })
        .toList();
  }

  /** Defines a level, whose label's number is the first. */
  public void define(int depth, @Nullable ListLabel first) {
    if (depth >= 0 && depth < LEVELS) {
      levels[depth] = first;
    }
  }

  public Optional<ListLabel> level(int depth) {
    return Optional.ofNullable(depth >= 0 && depth < LEVELS ? levels[depth] : null);
  }

  /** Counts an item, unless its level has no marker. */
  public @Nullable ListItem next(int depth, Conversion conversion) {
    ListLabel first = level(depth).orElse(null);
    if (first == null) {
      return null;
    }
    counts[depth] = started.get(depth) ? counts[depth] + 1 : first.number();
    started.set(depth);
    started.clear(depth + 1, LEVELS + 1);
    return Bounded.item(first.marker(), depth, counts[depth], conversion)
        .withChecked(first.ticked());
  }

  /**
   * Returns what to write for a level. One that no item uses takes after the last that one does.
   */
  public ListLabel written(int depth) {
    return level(depth)
        .orElseGet(
            () ->
                new ListLabel(
                    depth == 0 ? ListMarker.BULLET : written(depth - 1).marker(), 1, false));
  }

  /** Returns the character that marks a level that is not numbered. */
  public static String glyph(ListLabel label, int depth) {
    return label.marker() == ListMarker.CHECK_BOX
        ? (label.ticked() ? ListLabel.TICKED_BOX : ListLabel.BOX)
        : BULLETS.get(depth % BULLETS.size());
  }
}
