package org.lacunafx.pdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Container;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.pdf.file.Syntax;
import org.lacunafx.pdf.file.Tag;
import org.lacunafx.text.StyledContent;

/**
 * The tags of a text's paragraphs and containers. They come from the text and not from its pages,
 * so they are in reading order however rows, columns and notes are painted.
 */
final class StoryTags {
  /** A container: the tag that its paragraphs go in, and its list or table and row, if any. */
  private record Open(Tag inside, @Nullable Tag group, @Nullable Tag row) {}

  private record Item(int paragraph, int level) {}

  private record Inline(int offset, String role) {}

  private final Map<Inline, Tag> inlines = new HashMap<>();
  private final Tag[] paragraphs;
  private final Map<Item, Tag> labels = new HashMap<>();
  private final ListNumbers numbers;

  /**
   * Makes the tags.
   *
   * @param roots gives the tag that a paragraph goes in, or its outermost container
   */
  StoryTags(StyledContent<ParagraphStyle, TextStyle> story, IntFunction<Tag> roots) {
    paragraphs = new Tag[story.paragraphCount()];
    numbers = new ListNumbers(story);
    List<Open> path = new ArrayList<>();
    ParagraphStyle above = ParagraphStyle.BODY;
    for (int index = 0; index < paragraphs.length; index++) {
      ParagraphStyle style = story.paragraphStyle(index);
      List<Container> containers = style.containers();
      Tag root = roots.apply(index);
      if (index > 0 && !root.equals(roots.apply(index - 1))) {
        path.clear();
      }
      int shared = Math.min(path.size(), style.sharedContainers(above));
      Open before = shared < path.size() ? path.get(shared) : null;
      path.subList(shared, path.size()).clear();
      for (int level = shared; level < containers.size(); level++) {
        Tag parent = level == 0 ? root : path.get(level - 1).inside();
        Item place = new Item(index, level);
        path.add(open(containers.get(level), place, parent, level == shared ? before : null));
      }
      Tag parent = path.isEmpty() ? root : path.get(path.size() - 1).inside();
      paragraphs[index] = parent.add(style.heading() > 0 ? "H" + style.heading() : "P");
      above = style;
    }
  }

  Tag paragraph(int index) {
    return paragraphs[index];
  }

  /** Returns the tag of a link, a picture or the like, which starts at an offset of the text. */
  Tag inline(Tag parent, int offset, String role) {
    return inlines.computeIfAbsent(new Inline(offset, role), unseen -> parent.add(role, offset));
  }

  /** Returns the tag for the marker of an item that a paragraph begins. */
  Tag label(int paragraph, int level) {
    return labels.getOrDefault(new Item(paragraph, level), paragraphs[paragraph]);
  }

  private Open open(Container container, Item place, Tag parent, @Nullable Open before) {
    return switch (container.kind()) {
      case QUOTE -> new Open(parent.add("BlockQuote"), null, null);
      case ITEM -> item(container.listItem().orElseThrow(), place, parent, before);
      case CELL -> cell(container.cell().orElseThrow(), parent, before);
      case INDENT -> new Open(parent, null, null);
      default -> new Open(parent.add("Div"), null, null);
    };
  }

  private Open item(ListItem item, Item place, Tag parent, @Nullable Open before) {
    Tag list = before == null || before.row() != null ? null : before.group();
    if (list == null || numbers.previousItem(place.paragraph(), place.level()) < 0) {
      list = parent.add("L");
      list.with(new Syntax("/A<</O/List/ListNumbering/").add(numbering(item)).add(">>"));
    }
    Tag whole = list.add("LI");
    labels.put(place, whole.add("Lbl"));
    return new Open(whole.add("LBody"), list, null);
  }

  private static String numbering(ListItem item) {
    return switch (item.marker()) {
      case DECIMAL -> "Decimal";
      case LOWER_ALPHA -> "LowerAlpha";
      case UPPER_ALPHA -> "UpperAlpha";
      case LOWER_ROMAN -> "LowerRoman";
      case UPPER_ROMAN -> "UpperRoman";
      case BULLET -> "Disc";
      default -> "None";
    };
  }

  private static Open cell(TableCell cell, Tag parent, @Nullable Open before) {
    Tag row = before == null || cell.opens() == TableCell.Opens.TABLE ? null : before.row();
    Tag table = before == null || row == null ? null : before.group();
    if (table == null) {
      table = parent.add("Table");
    }
    if (row == null || cell.opens() == TableCell.Opens.ROW) {
      row = table.add("TR");
    }
    Tag tag = row.add(cell.header() ? "TH" : "TD");
    if (cell.header() || cell.rowSpan() > 1 || cell.columnSpan() > 1) {
      Syntax attributes = new Syntax("/A<</O/Table/RowSpan ").integer(cell.rowSpan());
      attributes.add("/ColSpan ").integer(cell.columnSpan());
      tag.with(attributes.add(cell.header() ? "/Scope/Column>>" : ">>"));
    }
    return new Open(tag, table, row);
  }
}
