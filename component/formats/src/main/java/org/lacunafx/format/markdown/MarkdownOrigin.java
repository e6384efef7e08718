package org.lacunafx.format.markdown;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.html.RawHtml;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Origin;

/**
 * A Markdown file, and what was read from it.
 *
 * @param blocks where each block is that {@link BlockPrinter} prints of the content, in its order
 * @param definitions those of links and footnotes that are referred to, in the order of the file
 * @param unused the labels of the other definitions, which are opaque embeds in the content
 * @param scripts what must be cut out for the file to run no script
 */
record MarkdownOrigin(
    SourceLines source,
    Dialect dialect,
    Fragment<ParagraphStyle, TextStyle> content,
    List<SourceLines.Extent> blocks,
    List<Definition> definitions,
    Set<String> unused,
    List<RawHtml.Range> scripts,
    Habits habits)
    implements Origin {
  /**
   * The definition of a link or a footnote.
   *
   * @param label as the file has it, and for a footnote with its caret
   * @param target a link's destination and title, as they are printed in brackets
   * @param nested whether it lies in a container
   */
  record Definition(
      String label, @Nullable String target, List<SourceLines.Extent> blocks, boolean nested) {}

  @Override
  public String toString() {
    return "Markdown of " + source.count() + " lines";
  }
}
