package org.lacunafx.format.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.lacunafx.format.html.RawHtml;

/** Collects the parts of a file that would run a script, and cuts them out. */
final class ScriptFinder {
  final List<RawHtml.Range> found = new ArrayList<>();
  private final SourceLines source;

  ScriptFinder(SourceLines source) {
    this.source = source;
  }

  static String without(List<RawHtml.Range> scripts, String text) {
    BitSet cut = new BitSet();
    scripts.forEach(it -> cut.set(it.from(), it.to()));
    StringBuilder kept = new StringBuilder();
    for (int at = cut.nextClearBit(0); at < text.length(); at = cut.nextClearBit(at + 1)) {
      kept.append(text.charAt(at));
    }
    return kept.toString();
  }

  /**
   * Looks in what is kept as source, which a renderer may take for HTML whatever we took it for.
   */
  void lookIn(Node node) {
    for (RawHtml.Range range : RawHtml.scriptsIn(source.of(node))) {
      found.add(new RawHtml.Range(offsetOf(range.from(), node), offsetOf(range.to(), node)));
    }
  }

  /** Adds a link, picture or definition, but for its text. */
  void addMarkupOf(Node node) {
    int from = offsetOf(0, node);
    for (Node child : Dialect.childrenOf(node)) {
      if (!child.getSourceSpans().isEmpty() && from <= offsetOf(0, child)) {
        found.add(new RawHtml.Range(from, offsetOf(0, child)));
        from = offsetOf(Integer.MAX_VALUE, child);
      }
    }
    found.add(new RawHtml.Range(from, Math.max(from, offsetOf(Integer.MAX_VALUE, node))));
  }

  /** Turns an index into a node's own source into one into the file. */
  private static int offsetOf(int index, Node node) {
    int rest = index;
    int end = 0;
    for (SourceSpan span : node.getSourceSpans()) {
      if (rest <= span.getLength()) {
        return span.getInputIndex() + rest;
      }
      rest -= span.getLength() + 1;
      end = span.getInputIndex() + span.getLength();
    }
    return end;
  }
}
