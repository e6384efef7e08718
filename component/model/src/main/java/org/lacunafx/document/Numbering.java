package org.lacunafx.document;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A list as a word processor counts it. Its items count on from each other whatever lies between
 * them, and their labels may be made of several levels. {@link ListNumbers} gives the labels.
 *
 * @param list names the count, which several instances may share
 * @param instance names this use of it, which may {@linkplain Level#restarts restart} it
 * @param levels one for each depth, outermost first
 */
public record Numbering(String list, String instance, List<Level> levels) {
  /**
   * How the items of one depth are labelled.
   *
   * @param format how the number is written, by Word's name for that: {@code decimal}, {@code
   *     lowerLetter}, {@code upperRoman}, {@code ordinal}, {@code bullet} and so on
   * @param label the text, in which {@code %1} to {@code %9} stand for the levels' numbers
   * @param start the first number
   * @param restarts whether the instance's first item at this depth takes that number in any case
   * @param restartAfter how many levels, from the outermost, begin this one's count afresh
   * @param legal whether the label shows every level in digits
   * @param indent where the items' lines start, in points
   * @param firstLine how much further in the label starts, which is mostly negative
   */
  public record Level(
      String format,
      String label,
      int start,
      boolean restarts,
      int restartAfter,
      boolean legal,
      double indent,
      double firstLine) {
    /** Refuses a start or a length that is out of range. */
    public Level {
      Checks.within("A list's start", start, 0, ListItem.MAX_START);
      indent = Checks.length(indent);
      firstLine = Checks.length(firstLine);
    }

    /**
     * Returns this with a first number, which the instance's first item may have to take in any
     * case.
     */
    public Level withStart(int number, boolean inAnyCase) {
      return new Level(format, label, number, inAnyCase, restartAfter, legal, indent, firstLine);
    }

    /** Returns the item that has this level's label, or the nearest to it, at a depth. */
    public ListItem item(int depth) {
      ListMarker marker =
          switch (format) {
            case "bullet" -> label.matches("[☐☑☒]") ? ListMarker.CHECK_BOX : ListMarker.BULLET;
            case "lowerLetter" -> ListMarker.LOWER_ALPHA;
            case "upperLetter" -> ListMarker.UPPER_ALPHA;
            case "lowerRoman" -> ListMarker.LOWER_ROMAN;
            case "upperRoman" -> ListMarker.UPPER_ROMAN;
            default -> ListMarker.DECIMAL;
          };
      return ListItem.of(marker).withDepth(depth).withChecked(!label.equals("☐"));
    }

    private static Level read(Packed fields) {
      return new Level(
          fields.text(),
          fields.text(),
          fields.integer(),
          fields.flag(),
          fields.integer(),
          fields.flag(),
          fields.number(),
          fields.number());
    }

    private String print() {
      return Packed.of(format, label, start, restarts, restartAfter, legal, indent, firstLine);
    }
  }

  /** Refuses more than nine levels, or none. */
  public Numbering {
    levels = List.copyOf(levels);
    Checks.within("A list's number of levels", levels.size(), 1, ListItem.MAX_DEPTH + 1);
  }

  /**
   * Returns the list that counts a paragraph. An item that has been given another marker, or a
   * depth with no label, has left it.
   */
  public static Optional<Numbering> of(ParagraphStyle style) {
    return style
        .get(Setting.NUMBERING)
        .filter(it -> style.listItem().filter(it::holds).isPresent());
  }

  /** Returns the level that labels a paragraph. */
  public static Optional<Level> levelOf(ParagraphStyle style) {
    return of(style).map(it -> it.levels.get(style.listItem().orElseThrow().depth()));
  }

  /** Returns a style as an item of this list, at one of its levels. */
  public ParagraphStyle applyTo(ParagraphStyle style, int depth) {
    return style.withListItem(levels.get(depth).item(depth)).with(Setting.NUMBERING, this);
  }

  private boolean holds(ListItem item) {
    if (item.depth() >= levels.size() || levels.get(item.depth()).label.isBlank()) {
      return false;
    }
    ListItem own = levels.get(item.depth()).item(0);
    return own.marker() == item.marker() && own.checked() == item.checked();
  }

  static Numbering read(Packed fields) {
    return new Numbering(fields.text(), fields.text(), fields.rest(Level::read));
  }

  String print() {
    return levels.stream()
        .map(Level::print)
        .collect(Collectors.joining(",", Packed.of(list, instance) + ",", ""));
  }
}
