package org.lacunafx.format.support;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Embed;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.StyledContent;

/** Nests a flat document's paragraphs as HTML and Markdown need them. */
public final class Outline {
  /** Something that takes whole lines. */
  public sealed interface Block {}

  /**
   * One paragraph, or the lines of a code block.
   *
   * @param first the index of the first
   * @param end the index after the last
   * @param indent the steps of indent that the lists around it do not account for
   */
  public record Text(int first, int end, int indent) implements Block {}

  /** A quotation. */
  public record Quote(List<Block> blocks) implements Block {}

  /** A list. */
  public record Listing(ListMarker marker, int start, List<Item> items) implements Block {}

  /** A table. */
  public record Grid(Table table) implements Block {}

  /** An item. One with no {@code own} style is only there to hold a list two levels deeper. */
  public record Item(@Nullable ListItem own, List<Block> blocks) {}

  private final StyledContent<ParagraphStyle, TextStyle> content;
  private final ListNumbers numbers;
  private final int end;
  private final boolean inCell;
  private int next;

  private Outline(
      StyledContent<ParagraphStyle, TextStyle> content, int first, int end, boolean inCell) {
    this.content = content;
    this.numbers = new ListNumbers(content);
    this.next = first;
    this.end = end;
    this.inCell = inCell;
  }

  public static List<Block> of(StyledContent<ParagraphStyle, TextStyle> content) {
    return new Outline(content, 0, content.paragraphCount(), false).blocks(0, false);
  }

  public static List<Block> of(StyledContent<ParagraphStyle, TextStyle> content, Table.Cell cell) {
    return new Outline(content, cell.firstParagraph(), cell.endParagraph(), true).blocks(0, false);
  }

  /** Returns whether a paragraph holds a horizontal rule and nothing else. */
  public static boolean isRule(StyledContent<ParagraphStyle, TextStyle> content, int paragraph) {
    int start = content.paragraphStart(paragraph);
    return content.paragraphEnd(paragraph) == start + 1
        && content.charAt(start) == Embed.CHARACTER
        && content.styleAt(start).embed().orElse(null) instanceof HorizontalRule;
  }

  private List<Block> blocks(int level, boolean quoted) {
    List<Block> blocks = new ArrayList<>();
    while (next < end && (atTable() ? level == 0 && !quoted : belongs(level, quoted))) {
      if (atTable()) {
        Table table = Table.at(content, next).orElseThrow();
        blocks.add(new Grid(table));
        next = table.endParagraph();
      } else if (style().quote() && !quoted) {
        blocks.add(new Quote(blocks(level, true)));
      } else {
        blocks.add(style().listItem().isPresent() ? list(level, quoted) : text(level));
      }
    }
    return blocks;
  }

  private boolean belongs(int level, boolean quoted) {
    return (style().quote() || !quoted)
        && style().listItem().map(ListItem::depth).orElse(style().indent()) >= level;
  }

  private Listing list(int level, boolean quoted) {
    ListItem first = style().listItem().orElseThrow();
    if (first.depth() > level) {
      return new Listing(ListMarker.BULLET, 1, List.of(new Item(null, blocks(level + 1, quoted))));
    }
    int start = numbers.numberOf(next);
    List<Item> items = new ArrayList<>();
    while (next < end && !atTable() && style().quote() == quoted) {
      ListItem item = style().listItem().orElse(null);
      if (item == null
          || item.depth() != level
          || item.marker() != first.marker()
          || (first.marker().isNumbered() && numbers.numberOf(next) != start + items.size())) {
        break;
      }
      List<Block> blocks = new ArrayList<>(List.of(text(level + 1)));
      blocks.addAll(blocks(level + 1, quoted));
      items.add(new Item(item, blocks));
    }
    return new Listing(first.marker(), start, items);
  }

  private Text text(int level) {
    int first = next;
    ParagraphStyle own = style().withCell(null);
    ParagraphStyle moreCode =
        own.listItem().isPresent() ? own.withListItem(null).withIndent(level) : own;
    next++;
    while (own.codeBlock() && next < end && !atTable() && style().withCell(null).equals(moreCode)) {
      next++;
    }
    return new Text(first, next, own.listItem().isPresent() ? own.indent() : own.indent() - level);
  }

  private boolean atTable() {
    return !inCell && style().cell().isPresent();
  }

  private ParagraphStyle style() {
    return content.paragraphStyle(next);
  }
}
