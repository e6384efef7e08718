package org.lacunafx.format.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacunafx.format.support.Diff;
import org.lacunafx.format.support.TextFile;

/**
 * Joins blocks into a file, with the old marks, blank lines and line endings where they still fit.
 */
final class Assembly {
  /**
   * A block to write.
   *
   * @param old the block of the file whose surroundings it may keep
   * @param isDefinition whether it is part of a link's definition or of a footnote
   */
  record Block(Leaf leaf, String text, @Nullable OldBlock old, boolean isDefinition) {}

  private final OldFile file;
  private final Markers markers;
  private final String ending;
  private final StringBuilder out = new StringBuilder();

  private Assembly(OldFile file, Markers markers) {
    this.file = file;
    this.markers = markers;
    this.ending = TextFile.lineEnding(file.source.text);
  }

  static String of(List<Block> blocks, OldFile file, Markers markers) {
    Assembly assembly = new Assembly(file, markers);
    Block above = null;
    for (Block block : blocks) {
      assembly.gap(above, block);
      assembly.lines(block);
      above = block;
    }
    return above == null ? "" : assembly.end(above);
  }

  private int indexOf(Block block) {
    return block.old == null ? -2 : file.indexOf(block.old);
  }

  private void gap(@Nullable Block above, Block block) {
    if (above == null) {
      String first = file.count() == 0 ? "" : file.gapBefore(0);
      // Front matter must be on the first line.
      out.append(
          indexOf(block) == 0 || (first.isBlank() && block.leaf.kind != Leaf.Kind.OTHER)
              ? first
              : "");
      return;
    }
    boolean atDefinition =
        above.isDefinition != block.isDefinition || (block.isDefinition && block.leaf.shared == 0);
    Optional<String> blank = atDefinition ? Optional.of("") : block.leaf.blankLine(markers::of);
    OldBlock old = block.old;
    String was = old == null ? "" : file.gapBefore(indexOf(block));
    if (old != null
        && indexOf(block) == indexOf(above) + 1
        && (atDefinition || blank.equals(old.leaf().blankLine(file::markOf)))) {
      out.append(was);
    } else if (!(isLink(above) && isLink(block))) {
      blank.ifPresent(
          line ->
              out.append(
                  line.isEmpty() && !was.isEmpty() && was.isBlank() && indexOf(block) > 0
                      ? was
                      : line + ending));
    }
  }

  private static boolean isLink(Block block) {
    return block.isDefinition && block.leaf.frames.isEmpty();
  }

  private void lines(Block block) {
    String[] lines = block.text.split("\n", -1);
    String[] marks = {block.leaf.prefix(true, markers::of), block.leaf.prefix(false, markers::of)};
    OldBlock old = block.old;
    List<String> were = old == null ? List.of() : file.source.content(old.extent());
    boolean sameMarks = old != null && marks[0].equals(old.leaf().prefix(true, file::markOf));
    int oldLine = 0;
    int at = 0;
    List<Diff.Hunk> hunks =
        new ArrayList<>(
            were.isEmpty() || were.size() == lines.length
                ? List.of()
                : Diff.of(were, List.of(lines)));
    for (String line : lines) {
      while (!hunks.isEmpty() && at >= hunks.get(0).otherTo()) {
        oldLine = hunks.remove(0).to();
      }
      boolean hasOld = oldLine < (hunks.isEmpty() ? were.size() : hunks.get(0).to());
      String own = marks[Math.min(at, 1)];
      if (old != null
          && hasOld
          && sameMarks
          && (at == 0) == (oldLine == 0)
          && line.isEmpty() == were.get(oldLine).isEmpty()) {
        out.append(file.source.prefix(old.extent(), oldLine));
      } else {
        out.append(
            line.isEmpty() ? own.stripTrailing() : line.charAt(0) == ' ' ? own : file.spelled(own));
      }
      String ended =
          old != null && hasOld ? file.source.ending(old.extent().first() + oldLine) : "";
      out.append(line).append(ended.isEmpty() ? ending : ended);
      oldLine += hasOld ? 1 : 0;
      at++;
    }
  }

  private String end(Block last) {
    String rest = file.count() == 0 ? "" : file.gapBefore(file.count());
    out.append(indexOf(last) == file.count() - 1 || rest.isBlank() ? rest : "");
    String source = file.source.text;
    boolean unended = !source.isBlank() && !source.endsWith("\n") && !source.endsWith("\r");
    String text = out.toString();
    return unended && text.endsWith(ending)
        ? text.substring(0, text.length() - ending.length())
        : text;
  }
}
