package org.lacunafx.editing;

import java.util.function.UnaryOperator;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Selection;

/** Commands that change styles and leave the text alone. */
public final class Formatting {
  private Formatting() {}

  /** Restyles the selected characters. */
  public static Command restyle(UnaryOperator<TextStyle> change) {
    return (document, selection) -> {
      Selections.ranges(document, selection)
          .forEach(it -> document.restyle(it.from(), it.to(), change));
      return selection;
    };
  }

  /** Restyles the selected paragraphs. They keep their places in a table. */
  public static Command restyleParagraphs(UnaryOperator<ParagraphStyle> change) {
    return (document, selection) -> {
      for (Selections.Paragraphs range : Selections.paragraphs(document, selection)) {
        document.restyleParagraphs(
            range.first(), range.end(), it -> change.apply(it).withCell(it.cell().orElse(null)));
      }
      return selection;
    };
  }

  /** Makes list items one level deeper, and indents other paragraphs by one step. */
  public static Selection indent(RichDocument document, Selection selection) {
    return restyleParagraphs(style -> shifted(style, 1)).apply(document, selection);
  }

  /** Undoes one {@link #indent}. An outermost item leaves its list. */
  public static Selection outdent(RichDocument document, Selection selection) {
    return restyleParagraphs(style -> shifted(style, -1)).apply(document, selection);
  }

  /** Returns a style with its looks removed. A link or a picture is content, so it stays. */
  public static TextStyle cleared(TextStyle style) {
    return TextStyle.PLAIN
        .withLink(style.link().orElse(null))
        .withEmbed(style.embed().orElse(null));
  }

  /** Clears the looks of the selected text, and the layout of paragraphs that it holds whole. */
  public static Selection clear(RichDocument document, Selection selection) {
    restyle(Formatting::cleared).apply(document, selection);
    Paragraph<ParagraphStyle> first = document.paragraph(document.paragraphAt(selection.from()));
    if (selection.isEmpty()
        || (selection.from() == first.start() && selection.to() >= first.end())) {
      restyleParagraphs(
              style ->
                  style
                      .withAlignment(Alignment.START)
                      .withIndent(0)
                      .withoutLineSpacing()
                      .withoutSpaceBefore()
                      .withoutSpaceAfter())
          .apply(document, selection);
    }
    return selection;
  }

  /** Changes the picture at an offset, and selects it. */
  public static Command changePicture(int offset, UnaryOperator<Picture> change) {
    return (document, selection) -> {
      if (offset >= document.length()
          || !(document.embedAt(offset).orElse(null) instanceof Picture old)) {
        return selection;
      }
      document.restyle(offset, offset + 1, style -> style.withEmbed(change.apply(old)));
      return new Selection(offset, offset + 1);
    };
  }

  static void change(RichDocument document, int paragraph, UnaryOperator<ParagraphStyle> change) {
    document.restyleParagraphs(paragraph, paragraph + 1, change);
  }

  private static ParagraphStyle shifted(ParagraphStyle style, int steps) {
    ListItem item = style.listItem().orElse(null);
    if (item == null) {
      return style.withIndent(
          Math.max(0, Math.min(ParagraphStyle.MAX_INDENT, style.indent() + steps)));
    }
    int depth = Math.min(ListItem.MAX_DEPTH, item.depth() + steps);
    return style.withListItem(depth < 0 ? null : item.withDepth(depth).withoutStart());
  }
}
