package org.lacunafx.format.markdown;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives a new block those of the file's habits that depend on its length or its neighbours. */
final class NewBlocks {
  private static final Pattern CELL_EDGE = Pattern.compile("(?<!\\\\)\\|");

  private NewBlocks() {}

  /**
   * Returns another spelling, which may or may not mean the same.
   *
   * @param above the line above it
   */
  static String byHabit(Leaf leaf, String above, Habits habits) {
    return switch (leaf.kind) {
      case PARAGRAPH ->
          wrapped(
              leaf.text,
              habits.width().orElse(Integer.MAX_VALUE)
                  - leaf.prefix(false, Frame::plainMark).length());
      case HEADING -> heading(leaf, habits);
      case ROW -> leaf.context.isEmpty() ? leaf.text : padded(leaf.text, above);
      case CODE, OTHER -> leaf.text;
    };
  }

  private static String heading(Leaf leaf, Habits habits) {
    int level = leaf.text.indexOf(' ');
    if (level < 1
        || !leaf.afterBlank
        || !habits.of(Habits.heading(level), "").equals(Habits.UNDERLINED)) {
      return leaf.text;
    }
    String words = leaf.text.substring(level + 1);
    return words + "\n" + (level == 1 ? "=" : "-").repeat(Math.max(3, words.length()));
  }

  /** Breaks only before a letter, since much else could begin a block. */
  private static String wrapped(String text, int width) {
    if (text.length() <= width) {
      return text;
    }
    StringBuilder out = new StringBuilder(text);
    int lineStart = 0;
    int lastSpace = -1;
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '\n') {
        lineStart = at + 1;
      } else if (at - lineStart >= width && text.charAt(at) != ' ' && lastSpace > lineStart) {
        out.setCharAt(lastSpace, '\n');
        lineStart = lastSpace + 1;
      }
      if (at > 0
          && at + 1 < text.length()
          && text.charAt(at) == ' '
          && text.charAt(at - 1) != ' '
          && Character.isLetter(text.charAt(at + 1))) {
        lastSpace = at;
      }
    }
    return out.toString();
  }

  /** Lines a row up with the one above, if that is padded to the widths of its columns. */
  private static String padded(String row, String above) {
    String[] cells = CELL_EDGE.split(row, -1);
    String[] model = CELL_EDGE.split(above.strip(), -1);
    if (cells.length != model.length || !(above.contains("  ") || above.contains("----"))) {
      return row;
    }
    return IntStream.range(0, cells.length)
        .mapToObj(
            at -> cells[at] + " ".repeat(Math.max(0, model[at].length() - cells[at].length())))
        .collect(Collectors.joining("|"));
  }
}
