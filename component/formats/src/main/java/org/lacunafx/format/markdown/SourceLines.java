package org.lacunafx.format.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;

/** A file's text, by the line. */
final class SourceLines {
  /**
   * The lines of one block.
   *
   * @param first the index of the first
   * @param starts where the block's own text starts on each, after the marks of its containers
   * @param markers those of the list items that begin with it, outermost first, as the file has
   *     them
   */
  record Extent(int first, List<Integer> starts, List<String> markers) {
    int end() {
      return first + starts.size();
    }

    Extent part(int from, int to) {
      return new Extent(first + from, List.copyOf(starts.subList(from, to)), List.of());
    }
  }

  final String text;

  /** Where each line starts, and then the length of the text. */
  private final int[] starts;

  SourceLines(String text) {
    this.text = text;
    IntStream.Builder found = IntStream.builder().add(0);
    for (int at = 1; at <= text.length(); at++) {
      char last = text.charAt(at - 1);
      if (at == text.length() || last == '\n' || (last == '\r' && text.charAt(at) != '\n')) {
        found.add(at);
      }
    }
    starts = found.build().toArray();
  }

  int count() {
    return starts.length - 1;
  }

  /** Returns some lines, with their endings. */
  String between(int first, int end) {
    return text.substring(starts[first], starts[end]);
  }

  String ending(int line) {
    return text.substring(endOf(line), starts[line + 1]);
  }

  /** Returns what stands before a block's own text on one of its lines. */
  String prefix(Extent extent, int index) {
    return text.substring(starts[extent.first + index], extent.starts.get(index));
  }

  List<String> content(Extent extent) {
    return IntStream.range(0, extent.starts.size())
        .mapToObj(at -> text.substring(extent.starts.get(at), endOf(extent.first + at)))
        .toList();
  }

  Extent extentOf(Node block) {
    List<SourceSpan> spans = block.getSourceSpans();
    int first = spans.get(0).getLineIndex();
    List<Integer> offsets = new ArrayList<>();
    for (SourceSpan span : spans) {
      while (first + offsets.size() < span.getLineIndex()) {
        offsets.add(endOf(first + offsets.size()));
      }
      if (first + offsets.size() == span.getLineIndex()) {
        offsets.add(span.getInputIndex());
      }
    }
    return new Extent(first, List.copyOf(offsets), List.of());
  }

  /** Returns an extent of at least so many lines. No node has a span on its last blank ones. */
  Extent lengthened(Extent extent, int lines) {
    List<Integer> offsets = new ArrayList<>(extent.starts);
    while (offsets.size() < lines && extent.first + offsets.size() < count()) {
      offsets.add(endOf(extent.first + offsets.size()));
    }
    return new Extent(extent.first, List.copyOf(offsets), extent.markers);
  }

  /** Returns the end of an empty container's first line. */
  Extent extentInside(Node container) {
    int line = container.getSourceSpans().get(0).getLineIndex();
    return new Extent(line, List.of(endOf(line)), List.of());
  }

  /** Returns a node's source, without the marks of its containers. */
  String of(Node node) {
    return node.getSourceSpans().stream()
        .map(it -> text.substring(it.getInputIndex(), it.getInputIndex() + it.getLength()))
        .collect(Collectors.joining("\n"));
  }

  private int endOf(int line) {
    int end = starts[line + 1];
    while (end > starts[line] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return end;
  }
}
