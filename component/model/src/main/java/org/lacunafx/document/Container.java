package org.lacunafx.document;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.Fragment;

/**
 * One of the things that a paragraph lies in. A paragraph's {@linkplain ParagraphStyle#containers
 * containers}, outermost first, are all that a flat document needs for any nesting.
 *
 * <pre>
 *   1. Pack          [ITEM]
 *      &gt; Lightly     [INDENT, QUOTE]
 *      &gt; - a map     [INDENT, QUOTE, ITEM]
 *   2. Go            [ITEM]
 * </pre>
 */
public final class Container implements Attributed<Container> {
  /** The kinds of container. More may be added. */
  public enum Kind {
    /** A quotation. */
    QUOTE,
    /** A list item, which this paragraph begins. */
    ITEM,
    /** The rest of the list item above, or if there is none, one step of indent. */
    INDENT,
    /** A cell of a table. */
    CELL,
    /** An application's own block, such as a callout. */
    BLOCK
  }

  /** A quotation, which goes on from one that the paragraph above is in. */
  public static final Container QUOTE = new Container(Kind.QUOTE, "", false, Map.of());

  /** The rest of a list item, or a step of indent. */
  public static final Container INDENT = new Container(Kind.INDENT, "", false, Map.of());

  private static final Container REST_OF_CELL = cell(TableCell.CONTINUED);
  private static final Pattern TYPE = Pattern.compile("[A-Za-z][\\w-]*");

  private final Kind kind;

  /** A list item, a table cell, or the type of a block. */
  private final Object detail;

  private final boolean opening;
  private final Map<String, String> attributes;

  private Container(Kind kind, Object detail, boolean opening, Map<String, String> attributes) {
    this.kind = kind;
    this.detail = detail;
    this.opening = opening;
    this.attributes = attributes;
  }

  /** Returns the start of a list item. Its depth comes from its place among the containers. */
  public static Container item(ListItem item) {
    return new Container(Kind.ITEM, item.withDepth(0), true, Map.of());
  }

  /** Returns a paragraph's part in a table. */
  public static Container cell(TableCell cell) {
    return new Container(Kind.CELL, cell, cell.opens() != TableCell.Opens.NOTHING, Map.of());
  }

  /**
   * Returns a block of an application's own, which goes on from an equal one that the paragraph
   * above is in.
   *
   * @param type letters, digits, hyphens and underscores; CSS knows the block by it
   */
  public static Container block(String type) {
    if (!TYPE.matcher(type).matches()) {
      throw new IllegalArgumentException(
          "A block's type must be a letter and then letters, digits, - or _, but was \""
              + type
              + "\"");
    }
    return new Container(Kind.BLOCK, type, false, Map.of());
  }

  /**
   * Returns content inside containers: the first paragraph has these, and the rest go on in them.
   */
  public static Fragment<ParagraphStyle, TextStyle> wrap(
      List<Container> outer, Fragment<ParagraphStyle, TextStyle> content) {
    List<Container> rest = ContainerPath.continued(outer);
    ParagraphStyle first = content.paragraphStyle(0);
    return content
        .mapParagraphStyles(it -> it.withContainers(ContainerPath.join(rest, it.containers())))
        .withParagraphStyle(0, first.withContainers(ContainerPath.join(outer, first.containers())));
  }

  /** Returns what kind of container this is. */
  public Kind kind() {
    return kind;
  }

  /** Returns whether this is an item or an indent: one level of a list. */
  public boolean isStep() {
    return kind == Kind.ITEM || kind == Kind.INDENT;
  }

  /** Returns the item that this begins, with a depth of 0. */
  public Optional<ListItem> listItem() {
    return detail instanceof ListItem item ? Optional.of(item) : Optional.empty();
  }

  /** Returns an item with this container's attributes. */
  public Container withListItem(ListItem item) {
    return item(item).with(attributes);
  }

  /** Returns the part in a table, if this is a cell. */
  public Optional<TableCell> cell() {
    return detail instanceof TableCell cell ? Optional.of(cell) : Optional.empty();
  }

  /** Returns a cell with this container's attributes. */
  public Container withCell(TableCell cell) {
    return cell(cell).with(attributes);
  }

  /** Returns the type, if this is a block. */
  public Optional<String> blockType() {
    return kind == Kind.BLOCK ? Optional.of((String) detail) : Optional.empty();
  }

  /** Returns whether this begins here, whatever the paragraph above is in. */
  public boolean isOpening() {
    return opening;
  }

  /** Returns a quotation or block as one that begins here. Other kinds stay as they are. */
  public Container opening() {
    return kind == Kind.QUOTE || kind == Kind.BLOCK
        ? new Container(kind, detail, true, attributes)
        : this;
  }

  /** Returns what a later paragraph of the same container has in this one's place. */
  public Container continued() {
    return switch (kind) {
      case ITEM, INDENT -> INDENT;
      case CELL -> REST_OF_CELL;
      case QUOTE, BLOCK -> opening ? new Container(kind, detail, false, attributes) : this;
    };
  }

  /**
   * Returns the {@linkplain Attributes attributes}, sorted by name. An item or a cell has them on
   * its first paragraph, and a quotation or block on every one.
   */
  @Override
  public Map<String, String> attributes() {
    return attributes;
  }

  /** Returns an attribute. */
  public Optional<String> attribute(String name) {
    return Optional.ofNullable(attributes.get(name));
  }

  @Override
  public Container withAttributes(Map<String, String> all) {
    return all.equals(attributes) ? this : with(Attributes.copyOf(all));
  }

  @Override
  public Container withAttribute(String name, @Nullable String value) {
    return with(Attributes.with(attributes, name, value));
  }

  /** Returns whether this is more of a container that the paragraph above has in the same place. */
  boolean continues(Container above) {
    return !opening && (isStep() ? above.isStep() : continued().equals(above.continued()));
  }

  private Container with(Map<String, String> others) {
    return others.equals(attributes) ? this : new Container(kind, detail, opening, others);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Container that
            && kind == that.kind
            && opening == that.opening
            && detail.equals(that.detail)
            && attributes.equals(that.attributes));
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.name(), detail, opening, attributes);
  }

  @Override
  public String toString() {
    boolean apart = opening && (kind == Kind.QUOTE || kind == Kind.BLOCK);
    return ((apart ? "new " : "") + kind + " " + detail).strip()
        + (attributes.isEmpty() ? "" : " " + attributes);
  }
}
