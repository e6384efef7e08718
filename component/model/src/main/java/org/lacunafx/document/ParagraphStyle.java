package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a paragraph is, and how it is laid out. Start from {@link #BODY}. An attribute that is not
 * set follows the theme. Equal styles are interchangeable.
 */
public final class ParagraphStyle implements Attributed<ParagraphStyle> {
  /** The style with nothing set. */
  public static final ParagraphStyle BODY = new ParagraphStyle(new Values());

  /** The deepest indent, in steps. */
  public static final int MAX_INDENT = 20;

  /** The most space before or after a paragraph, in points. */
  public static final double MAX_SPACE = 1584;

  /** The tightest line spacing. */
  public static final double MIN_LINE_SPACING = 0.5;

  /** The loosest line spacing. */
  public static final double MAX_LINE_SPACING = 10;

  /** Changed only between being copied and being wrapped. */
  private static final class Values {
    int heading;
    boolean codeBlock;
    boolean opensCodeBlock;
    @Nullable String language;
    Alignment alignment = Alignment.START;
    Direction direction = Direction.AUTO;
    double lineSpacing = Double.NaN;
    double spaceBefore = Double.NaN;
    double spaceAfter = Double.NaN;
    ContainerPath path = ContainerPath.NONE;
    Map<String, String> attributes = Map.of();

    Values copy() {
      Values copy = new Values();
      copy.heading = heading;
      copy.codeBlock = codeBlock;
      copy.opensCodeBlock = opensCodeBlock;
      copy.language = language;
      copy.alignment = alignment;
      copy.direction = direction;

      copy.lineSpacing = lineSpacing;
      copy.spaceBefore = spaceBefore;
      copy.spaceAfter = spaceAfter;
      copy.path = path;
      copy.attributes = attributes;
      return copy;
    }

    List<@Nullable Object> toList() {
      return Arrays.<@Nullable Object>asList(
          heading,
          codeBlock,
          opensCodeBlock,
          language,
          alignment,
          direction,
          lineSpacing,
          spaceBefore,
          spaceAfter,
          path,
          attributes);
    }
  }

  private final Values values;
  private final List<@Nullable Object> identity;
  private final int hash;
  private final boolean bare;

  private ParagraphStyle(Values values) {
    this.values = values;
    this.identity = values.toList();
    this.hash = identity.hashCode();
    this.bare = containers().isEmpty() && values.attributes.isEmpty();
  }

  /** Returns whether it is in no container, and has no attribute. */
  boolean isBare() {
    return bare;
  }

  /** Returns the heading level, from 1 to 6, or 0 if this is not a heading. */
  public int heading() {
    return values.heading;
  }

  /** Returns this style as a heading, or as none for level 0. A heading is not a code block. */
  public ParagraphStyle withHeading(int level) {
    Checks.within("A heading level", level, 0, 6);
    return (level > 0 ? withCodeBlock(false) : this).with(it -> it.heading = level);
  }

  /** Returns whether this is part of a quotation. */
  public boolean quote() {
    return values.path.quote;
  }

  /** Returns this style inside or outside a quotation. */
  public ParagraphStyle withQuote(boolean on) {
    return with(it -> it.path = it.path.withQuote(on));
  }

  /** Returns whether this is a line of a code block. */
  public boolean codeBlock() {
    return values.codeBlock;
  }

  /** Returns this style inside or outside a code block. A code block is not a heading. */
  public ParagraphStyle withCodeBlock(boolean on) {
    return with(
        it -> {
          it.codeBlock = on;
          it.heading = on ? 0 : it.heading;
          it.language = on ? it.language : null;
          it.opensCodeBlock &= on;
        });
  }

  /** Returns whether a code block begins here even if the paragraph above is a line of one. */
  public boolean opensCodeBlock() {
    return values.opensCodeBlock;
  }

  /** Returns this style apart from any code above, or not. Only a code block keeps it. */
  public ParagraphStyle withOpensCodeBlock(boolean on) {
    return with(it -> it.opensCodeBlock = on && it.codeBlock);
  }

  /** Returns whether this is a further line of a code block that the paragraph above is in. */
  public boolean continuesCodeBlock(ParagraphStyle above) {
    return codeBlock()
        && above.codeBlock()
        && !opensCodeBlock()
        && codeLanguage().equals(above.codeLanguage())
        && containers().size() == above.containers().size()
        && sharedContainers(above) == containers().size();
  }

  /** Returns the programming language of a code block. */
  public Optional<String> codeLanguage() {
    return Optional.ofNullable(values.language);
  }

  /** Returns this style as a code block in a language, or with no language if it is null. */
  public ParagraphStyle withCodeLanguage(@Nullable String name) {
    Checks.notBlank("A language", name);
    return (name == null ? this : withCodeBlock(true)).with(it -> it.language = name);
  }

  /** Returns the alignment. */
  public Alignment alignment() {
    return values.alignment;
  }

  /** Returns this style with an alignment. */
  public ParagraphStyle withAlignment(Alignment alignment) {
    return with(it -> it.alignment = requireNonNull(alignment));
  }

  /** Returns the direction. */
  public Direction direction() {
    return values.direction;
  }

  /** Returns this style with a direction. */
  public ParagraphStyle withDirection(Direction direction) {
    return direction == direction() ? this : with(it -> it.direction = requireNonNull(direction));
  }

  /** Returns the indent, in steps as wide as one level of a list. */
  public int indent() {
    return values.path.indent;
  }

  /** Returns this style with an indent, in steps. */
  public ParagraphStyle withIndent(int steps) {
    return with(
        it -> it.path = it.path.withIndent(Checks.within("An indent", steps, 0, MAX_INDENT)));
  }

  /** Returns the distance between lines, as a multiple of the font's own. */
  public OptionalDouble lineSpacing() {
    return Checks.optional(values.lineSpacing);
  }

  /** Returns this style with a line spacing: 1 is single and 2 is double. */
  public ParagraphStyle withLineSpacing(double multiple) {
    double checked = Checks.within("Line spacing", multiple, MIN_LINE_SPACING, MAX_LINE_SPACING);
    return with(it -> it.lineSpacing = checked);
  }

  /** Returns this style with its line spacing left to the theme. */
  public ParagraphStyle withoutLineSpacing() {
    return with(it -> it.lineSpacing = Double.NaN);
  }

  /** Returns the space above, in points. */
  public OptionalDouble spaceBefore() {
    return Checks.optional(values.spaceBefore);
  }

  /** Returns this style with space above, in points. */
  public ParagraphStyle withSpaceBefore(double points) {
    return with(it -> it.spaceBefore = Checks.within("Space before", points, 0, MAX_SPACE));
  }

  /** Returns this style with the space above left to the theme. */
  public ParagraphStyle withoutSpaceBefore() {
    return with(it -> it.spaceBefore = Double.NaN);
  }

  /** Returns the space below, in points. */
  public OptionalDouble spaceAfter() {
    return Checks.optional(values.spaceAfter);
  }

  /** Returns this style with space below, in points. */
  public ParagraphStyle withSpaceAfter(double points) {
    return with(it -> it.spaceAfter = Checks.within("Space after", points, 0, MAX_SPACE));
  }

  /** Returns this style with the space below left to the theme. */
  public ParagraphStyle withoutSpaceAfter() {
    return with(it -> it.spaceAfter = Double.NaN);
  }

  /** Returns what kind of list item this is, if it is one. */
  public Optional<ListItem> listItem() {
    return Optional.ofNullable(values.path.item);
  }

  /** Returns this style as a list item, or as none if it is null. */
  public ParagraphStyle withListItem(@Nullable ListItem item) {
    return Objects.equals(values.path.item, item)
        ? this
        : with(it -> it.path = it.path.withItem(item));
  }

  /** Returns this paragraph's part in the innermost table that it is in, if any. */
  public Optional<TableCell> cell() {
    return cellLevel() < 0 ? Optional.empty() : containers().get(cellLevel()).cell();
  }

  /** Returns this style with a part in a table, or with none if it is null. */
  public ParagraphStyle withCell(@Nullable TableCell cell) {
    return Objects.equals(cell().orElse(null), cell)
        ? this
        : with(it -> it.path = it.path.withCell(cell));
  }

  /**
   * Returns what this paragraph lies in, outermost first. {@link #cell} is its innermost cell, and
   * {@link #quote}, {@link #listItem} and {@link #indent} are read from the containers inside that.
   */
  public List<Container> containers() {
    return values.path.all;
  }

  /** Returns this style inside other containers. */
  public ParagraphStyle withContainers(List<Container> outermostFirst) {
    return containers().equals(outermostFirst)
        ? this
        : with(it -> it.path = new ContainerPath(outermostFirst));
  }

  /** Returns this style with the container at one place replaced. */
  public ParagraphStyle withContainer(int level, Container container) {
    List<Container> path = new ArrayList<>(containers());
    path.set(level, container);
    return withContainers(path);
  }

  /** Returns how many of its containers, from the outermost, the paragraph above is in as well. */
  public int sharedContainers(ParagraphStyle above) {
    return ContainerPath.shared(above.containers(), containers());
  }

  /** Returns the place of the innermost cell among the containers, or -1 outside any table. */
  public int cellLevel() {
    return values.path.cellLevel;
  }

  @Override
  public Map<String, String> attributes() {
    return values.attributes;
  }

  /** Returns an attribute. */
  public Optional<String> attribute(String name) {
    return Optional.ofNullable(values.attributes.get(name));
  }

  @Override
  public ParagraphStyle withAttributes(Map<String, String> all) {
    return all.equals(attributes()) ? this : with(it -> it.attributes = Attributes.copyOf(all));
  }

  @Override
  public ParagraphStyle withAttribute(String name, @Nullable String value) {
    Map<String, String> all = Attributes.with(attributes(), name, value);
    return Objects.equals(attributes().get(name), value) ? this : with(it -> it.attributes = all);
  }

  ContainerPath path() {
    return values.path;
  }

  private ParagraphStyle with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new ParagraphStyle(copy);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof ParagraphStyle that
            && hash == that.hash
            && identity.equals(that.identity));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    Map<String, Object> unset = BODY.describe();
    return describe().entrySet().stream()
        .filter(it -> !it.getValue().equals(unset.get(it.getKey())))
        .map(Object::toString)
        .collect(Collectors.joining(", ", "ParagraphStyle[", "]"));
  }

  private Map<String, Object> describe() {
    boolean flat = values.path.isFlat();
    Map<String, Object> parts = new LinkedHashMap<>();
    parts.put("heading", heading());
    parts.put("quote", flat && quote());
    parts.put("codeBlock", codeBlock());
    parts.put("opensCodeBlock", opensCodeBlock());
    codeLanguage().ifPresent(it -> parts.put("language", it));
    parts.put("alignment", alignment());
    parts.put("direction", direction());
    parts.put("indent", flat ? indent() : 0);
    parts.put("lineSpacing", values.lineSpacing);
    parts.put("spaceBefore", values.spaceBefore);
    parts.put("spaceAfter", values.spaceAfter);
    listItem().filter(it -> flat).ifPresent(it -> parts.put("listItem", it));
    cell().filter(it -> flat).ifPresent(it -> parts.put("cell", it));
    parts.put("containers", flat ? List.of() : containers());
    parts.put("attributes", attributes());
    return parts;
  }
}
