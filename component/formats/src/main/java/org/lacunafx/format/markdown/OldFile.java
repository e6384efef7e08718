package org.lacunafx.format.markdown;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A file's blocks, each beside our print of it. */
final class OldFile {
  /** The blocks of a link's definition or of a footnote, which have no place in the document. */
  record Definition(String label, boolean isNote, List<OldBlock> blocks) {}

  final SourceLines source;
  final List<OldBlock> main = new ArrayList<>();
  final List<Definition> definitions = new ArrayList<>();
  final Map<Frame, String> markers = new HashMap<>();

  /** All blocks in the order of the file. */
  private final List<OldBlock> inOrder = new ArrayList<>();

  private final Map<Leaf, Integer> indexes = new HashMap<>();

  /**
   * How the file spells each run of marks, since it may use tabs, or no space after a quote's mark.
   */
  private final Map<String, String> prefixes = new HashMap<>();

  private boolean whole;

  private OldFile(SourceLines source) {
    this.source = source;
  }

  static OldFile of(MarkdownOrigin origin, Print print) {
    OldFile file = new OldFile(origin.source());
    boolean whole = file.add(print.main(), origin.blocks(), false, file.main);
    for (MarkdownOrigin.Definition definition : origin.definitions()) {
      String label = Dialect.normalized(definition.label());
      boolean isNote = definition.target() == null;
      List<Leaf> leaves =
          isNote
              ? print.notes().getOrDefault(label, List.of())
              : List.of(
                  new Leaf(
                      Leaf.Kind.OTHER,
                      file.textOf(definition.blocks().get(0)).strip(),
                      "",
                      List.of(),
                      0,
                      true));
      List<OldBlock> blocks = new ArrayList<>();
      whole &= file.add(leaves, definition.blocks(), definition.nested(), blocks);
      if (!blocks.isEmpty()) {
        file.definitions.add(new Definition(label, isNote, blocks));
      }
    }
    file.inOrder.sort(Comparator.comparingInt(it -> it.extent().first()));
    int end = 0;
    for (OldBlock block : file.inOrder) {
      file.indexes.put(block.leaf(), file.indexes.size());
      whole &= block.extent().first() >= end;
      end = block.extent().end();
    }
    file.whole = whole;
    return file;
  }

  private boolean add(
      List<Leaf> leaves, List<SourceLines.Extent> extents, boolean nested, List<OldBlock> into) {
    for (int at = 0; at < Math.min(leaves.size(), extents.size()); at++) {
      Leaf leaf = leaves.get(at);
      SourceLines.Extent extent = extents.get(at);
      List<Frame> items = leaf.openedItems();
      for (int item = 0; item < Math.min(items.size(), extent.markers().size()); item++) {
        markers.put(items.get(item), extent.markers().get(item));
      }
      String marks = leaf.prefix(true, this::markOf);
      String spelled = source.prefix(extent, 0);
      if (!nested
          && !leaf.frames.isEmpty()
          && !textOf(extent).isEmpty()
          && visible(spelled).equals(visible(marks))) {
        prefixes.putIfAbsent(marks, spelled);
      }
      into.add(new OldBlock(leaf, extent, nested));
    }
    inOrder.addAll(into);
    return leaves.size() == extents.size();
  }

  private static String visible(String marks) {
    return marks.replace(" ", "").replace("\t", "");
  }

  /** Returns whether the print has just the blocks that the file has. If not, none can be kept. */
  boolean isWhole() {
    return whole;
  }

  String textOf(SourceLines.Extent extent) {
    return String.join("\n", source.content(extent));
  }

  String markOf(Frame frame) {
    return markers.getOrDefault(frame, frame.plainMark());
  }

  String spelled(String marks) {
    return prefixes.getOrDefault(marks, marks);
  }

  int indexOf(OldBlock block) {
    return requireNonNull(indexes.get(block.leaf()));
  }

  int count() {
    return inOrder.size();
  }

  /** Returns the lines before the block with an index, or for the count, those after the last. */
  String gapBefore(int index) {
    return source.between(
        index == 0 ? 0 : inOrder.get(index - 1).extent().end(),
        index == inOrder.size() ? source.count() : inOrder.get(index).extent().first());
  }
}
