package org.lacunafx.format.support;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lacunafx.document.Container;
import org.lacunafx.document.Embed;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.StyledContent;

/**
 * A flat document's paragraphs as a tree, for HTML and Markdown. The nesting is that of their
 * containers, and {@link ListNumbers} says which items are one list.
 */
public final class Outline {
  /** Something that takes whole lines. */
  public sealed interface Node {}

  /**
   * One paragraph, or the lines of a code block.
   *
   * @param first the index of the first
   * @param end the index after the last
   * @param indent the steps of indent that the lists around it do not account for
   */
  public record Text(int first, int end, int indent) implements Node {}

  /** A quotation, or an application's block. */
  public record Box(Container container, List<Node> nodes) implements Node {}

  /** A list. */
  public record Listing(ListMarker marker, List<Item> items) implements Node {}

  /** A table, and what is in each of its cells. */
  public record Grid(Table table, Map<Table.Cell, List<Node>> contents) implements Node {
    public List<Node> nodesIn(Table.Cell cell) {
      return requireNonNull(contents.get(cell));
    }
  }

  /**
   * An item. One whose container is only an indent has no marker, and just holds what is deeper.
   */
  public record Item(Container container, int number, List<Node> nodes) {
    public boolean loose() {
      return container.listItem().filter(ListItem::loose).isPresent();
    }
  }

  private final StyledContent<ParagraphStyle, TextStyle> content;
  private final ListNumbers numbers;
  private final List<ParagraphStyle> styles = new ArrayList<>();
  private int next;

  private Outline(StyledContent<ParagraphStyle, TextStyle> content) {
    this.content = content;
    this.numbers = new ListNumbers(content);
    ParagraphStyle above = ParagraphStyle.BODY;
    int listed = 0;
    for (int at = 0; at < content.paragraphCount(); at++) {
      ParagraphStyle style = withQuoteInItem(content.paragraphStyle(at), above, listed);
      listed = Math.min(listed, style.sharedContainers(above));
      for (int level = listed; level < style.containers().size(); level++) {
        listed = style.containers().get(level).kind() == Container.Kind.ITEM ? level + 1 : listed;
      }
      styles.add(style);
      above = style;
    }
  }

  public static List<Node> of(StyledContent<ParagraphStyle, TextStyle> content) {
    return new Outline(content).nodes(0);
  }

  /** Returns the index of the first paragraph in a node. */
  public static int firstParagraph(Node node) {
    if (node instanceof Text text) {
      return text.first();
    }
    if (node instanceof Grid grid) {
      return grid.table().firstParagraph();
    }
    return firstParagraph(
        (node instanceof Box box ? box.nodes() : ((Listing) node).items().get(0).nodes()).get(0));
  }

  /** Returns whether a paragraph holds a horizontal rule and nothing else. */
  public static boolean isRule(StyledContent<ParagraphStyle, TextStyle> content, int paragraph) {
    int start = content.paragraphStart(paragraph);
    return content.paragraphEnd(paragraph) == start + 1
        && content.charAt(start) == Embed.CHARACTER
        && content.styleAt(start).embed().orElse(null) instanceof HorizontalRule;
  }

  /**
   * A flat style puts its quotation outermost, even one that is indented under an unquoted item.
   *
   * @param listed how many of the containers above reach to its innermost item
   */
  private static ParagraphStyle withQuoteInItem(
      ParagraphStyle style, ParagraphStyle above, int listed) {
    if (!style.quote()) {
      return style;
    }
    List<Container> path = new ArrayList<>(style.containers());
    for (int level = style.sharedContainers(above);
        level < Math.min(listed, path.size() - 1)
            && above.containers().get(level).isStep()
            && path.get(level).equals(Container.QUOTE)
            && path.get(level + 1).equals(Container.INDENT);
        level++) {
      Collections.swap(path, level, level + 1);
    }
    return style.withContainers(path);
  }

  /** Takes the next paragraph, and those after it that share so many of its containers. */
  private List<Node> nodes(int level) {
    List<Node> nodes = new ArrayList<>();
    do {
      nodes.add(node(level));
    } while (goesOnIn(level));
    return nodes;
  }

  private boolean goesOnIn(int level) {
    return next < styles.size() && styles.get(next).sharedContainers(styles.get(next - 1)) >= level;
  }

  private Node node(int level) {
    List<Container> path = styles.get(next).containers();
    if (path.subList(level, path.size()).stream()
        .allMatch(it -> it.kind() == Container.Kind.INDENT)) {
      int first = next++;
      while (next < styles.size() && styles.get(next).continuesCodeBlock(styles.get(next - 1))) {
        next++;
      }
      return new Text(first, next, path.size() - level);
    }
    Container container = path.get(level);
    return switch (container.kind()) {
      case QUOTE, BLOCK -> new Box(container, nodes(level + 1));
      case INDENT ->
          new Listing(ListMarker.BULLET, List.of(new Item(container, 1, nodes(level + 1))));
      case ITEM -> new Listing(container.listItem().orElseThrow().marker(), items(level));
      case CELL -> grid(level);
    };
  }

  private List<Item> items(int level) {
    List<Item> items = new ArrayList<>();
    int last;
    do {
      last = next;
      items.add(
          new Item(
              styles.get(last).containers().get(level),
              numbers.numberOf(last, level),
              nodes(level + 1)));
    } while (goesOnIn(level)
        && styles.get(next).containers().size() > level
        && styles.get(next).containers().get(level).kind() == Container.Kind.ITEM
        && numbers.previousItem(next, level) == last);
    return items;
  }

  private Grid grid(int level) {
    Table table = Table.at(content, next, level).orElseThrow();
    Map<Table.Cell, List<Node>> contents = new HashMap<>();
    table.cells().forEach(cell -> contents.put(cell, nodes(level + 1)));
    return new Grid(table, contents);
  }
}
