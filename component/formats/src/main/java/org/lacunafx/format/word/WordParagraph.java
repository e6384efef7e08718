package org.lacunafx.format.word;

import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.Directions;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.support.Inlines;

/** A paragraph's properties as RTF and DOCX give them, in twips. */
public final class WordParagraph {
  public WordDefaults role = WordDefaults.BODY;
  public Alignment alignment = Alignment.START;
  public boolean rightToLeft;
  public boolean bottomBorder;
  public boolean boldByRole;
  public int left;
  public int before;
  public int after;

  /** In 240ths of a line, or 0 if it is not a multiple. */
  public int line;

  public @Nullable ListItem item;

  /** Adds the paragraph to a flow. An empty one with a line under it is a horizontal rule. */
  public void addTo(Flow flow, Inlines content) {
    if (bottomBorder && content.isEmpty()) {
      content.add(HorizontalRule.INSTANCE, TextStyle.PLAIN);
    }
    content.restyle(style -> role.relative(style, boldByRole));
    ParagraphStyle style =
        ParagraphStyle.BODY
            .withHeading(role.heading())
            .withQuote(role.quote())
            .withCodeBlock(role.code())
            .withAlignment(alignment)
            .withDirection(Directions.stated(rightToLeft, content.text()))
            .withListItem(item);
    int steps = role.indent() + (item == null ? 0 : item.depth() + 1);
    style = Bounded.indent(style, points(left) - steps * Bounded.INDENT_POINTS);
    style =
        points(before) == role.spaceBefore() ? style : Bounded.spaceBefore(style, points(before));
    style = points(after) == role.spaceAfter() ? style : Bounded.spaceAfter(style, points(after));
    boolean single = line <= 0 || line == WordDefaults.TWIPS_PER_LINE;
    flow.add(
        single ? style : Bounded.lineSpacing(style, (double) line / WordDefaults.TWIPS_PER_LINE),
        content);
  }

  public static int twips(double points) {
    return (int) Math.round(points * WordDefaults.TWIPS_PER_POINT);
  }

  private static double points(int twips) {
    return (double) twips / WordDefaults.TWIPS_PER_POINT;
  }
}
