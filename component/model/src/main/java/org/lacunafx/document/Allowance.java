package org.lacunafx.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Schema.Feature;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;

/**
 * The work of a {@link Schema}. Each style is built up from nothing, and never stripped down, so
 * that what this class has not heard of is left out.
 *
 * @param kinds features, blocks, nodes and attributes
 */
record Allowance(Set<Object> kinds) {
  static final Allowance NOTHING = new Allowance(Set.of());

  record Node(String type) {}

  record Attribute(String name) {}

  Allowance with(List<Object> more) {
    Set<Object> all = new LinkedHashSet<>(kinds);
    all.addAll(more);
    return new Allowance(all);
  }

  boolean has(Object kind) {
    return kinds.contains(kind);
  }

  TextStyle keep(TextStyle style) {
    TextStyle kept =
        TextStyle.PLAIN
            .withBold(style.bold() && has(Feature.BOLD))
            .withItalic(style.italic() && has(Feature.ITALIC))
            .withUnderline(style.underline() && has(Feature.UNDERLINE))
            .withStrikethrough(style.strikethrough() && has(Feature.STRIKETHROUGH))
            .withCode(style.code() && has(Feature.INLINE_CODE))
            .withSuperscript(style.superscript() && has(Feature.SUPERSCRIPT))
            .withSubscript(style.subscript() && has(Feature.SUBSCRIPT))
            .withFontFamily(ifAllowed(Feature.FONT, style.fontFamily()))
            .withColor(ifAllowed(Feature.COLOR, style.color()))
            .withHighlight(ifAllowed(Feature.HIGHLIGHT, style.highlight()))
            .withLink(ifAllowed(Feature.LINK, style.link()))
            .withEmbed(style.embed().filter(this::allows).map(this::keepInside).orElse(null));
    if (has(Feature.FONT_SIZE) && style.fontSize().isPresent()) {
      kept = kept.withFontSize(style.fontSize().getAsDouble());
    }
    return withAttributes(kept, style);
  }

  ParagraphStyle keep(ParagraphStyle style, ParagraphStyle above) {
    ParagraphStyle kept = ParagraphStyle.BODY.withContainers(containers(style, above));
    if (has(Feature.HEADING)) {
      kept = kept.withHeading(style.heading());
    }
    if (has(Feature.CODE_BLOCK) && style.codeBlock()) {
      kept =
          kept.withCodeBlock(true)
              .withCodeLanguage(style.codeLanguage().orElse(null))
              .withOpensCodeBlock(style.opensCodeBlock());
    }
    if (has(Feature.ALIGNMENT)) {
      kept = kept.withAlignment(style.alignment());
    }
    if (has(Feature.DIRECTION)) {
      kept = kept.withDirection(style.direction());
    }
    if (has(Feature.SPACING)) {
      kept = with(kept, style.lineSpacing(), ParagraphStyle::withLineSpacing);
      kept = with(kept, style.spaceBefore(), ParagraphStyle::withSpaceBefore);
      kept = with(kept, style.spaceAfter(), ParagraphStyle::withSpaceAfter);
    }
    return withAttributes(kept, style);
  }

  Fragment<ParagraphStyle, TextStyle> keep(Fragment<ParagraphStyle, TextStyle> content) {
    Map<TextStyle, TextStyle> styles = new HashMap<>();
    ParagraphStyle kept = keep(content.paragraphStyle(0), ParagraphStyle.BODY);
    FragmentBuilder<ParagraphStyle, TextStyle> all = new FragmentBuilder<>(kept, TextStyle.PLAIN);
    for (Paragraph<ParagraphStyle> paragraph : content.paragraphs(0, content.length())) {
      if (paragraph.index() > 0 && joinsRow(paragraph.style())) {
        all.append("\t", TextStyle.PLAIN);
      } else if (paragraph.index() > 0) {
        boolean goesOn =
            paragraph.style().sharedContainers(content.paragraphStyle(paragraph.index() - 1)) > 0;
        kept = keep(paragraph.style(), goesOn ? kept : ParagraphStyle.BODY);
        all.append("\n", styles.computeIfAbsent(content.styleAt(paragraph.start() - 1), this::keep))
            .paragraphStyle(kept);
      }
      for (Run<TextStyle> run : content.runs(paragraph.start(), paragraph.end())) {
        String text = content.text(run.start(), run.end());
        Embed lost = run.style().embed().filter(it -> !allows(it)).orElse(null);
        all.append(
            lost == null ? text : text.replace(String.valueOf(Embed.CHARACTER), wordsOf(lost)),
            styles.computeIfAbsent(run.style(), this::keep));
      }
    }
    return all.build();
  }

  private boolean joinsRow(ParagraphStyle style) {
    return !has(Feature.TABLE)
        && style.cell().filter(cell -> cell.opens() == TableCell.Opens.CELL).isPresent();
  }

  private boolean allows(Embed embed) {
    return embed instanceof InlineNode node
        ? has(new Node(node.type()))
        : (embed instanceof Picture && has(Feature.PICTURE))
            || (embed instanceof HorizontalRule && has(Feature.RULE))
            || (embed instanceof Footnote && has(Feature.FOOTNOTE))
            || (embed instanceof OpaqueEmbed && has(Feature.SOURCE));
  }

  private Embed keepInside(Embed embed) {
    return embed instanceof Footnote note ? note.withContent(keep(note.content())) : embed;
  }

  /** The words stay in the embed's paragraph. */
  private static String wordsOf(Embed embed) {
    return embed instanceof Footnote note
        ? " [" + NOTHING.keep(note.content()).text().replace('\n', ' ') + "]"
        : embed.plainText().replaceAll("\r\n?|\n", String.valueOf(RichDocument.LINE_BREAK));
  }

  private List<Container> containers(ParagraphStyle style, ParagraphStyle above) {
    List<Container> kept = new ArrayList<>();
    List<Container> path = style.containers();
    for (int level = 0; level < path.size(); level++) {
      Container it = path.get(level);
      boolean inList =
          path.stream().skip(level).anyMatch(inner -> inner.listItem().isPresent())
              || (kept.size() < above.containers().size()
                  && above.containers().get(kept.size()).isStep());
      bare(it, inList)
          .map(bare -> it.isOpening() ? bare.opening() : bare)
          .map(bare -> withAttributes(bare, it))
          .ifPresent(kept::add);
    }
    return kept;
  }

  /** Returns a container without its attributes, if it is allowed. */
  private Optional<Container> bare(Container container, boolean inList) {
    if (container.kind() == Container.Kind.INDENT) {
      return Optional.of(Container.INDENT)
          .filter(it -> has(Feature.INDENT) || (inList && marker(ListMarker.BULLET).isPresent()));
    }
    if (container.kind() == Container.Kind.QUOTE) {
      return Optional.of(Container.QUOTE).filter(it -> has(Feature.QUOTE));
    }
    return container
        .listItem()
        .flatMap(item -> marker(item.marker()).map(item::withMarker).map(Container::item))
        .or(() -> container.cell().filter(it -> has(Feature.TABLE)).map(Container::cell))
        .or(() -> container.blockType().map(Container::block).filter(this::has));
  }

  private Optional<ListMarker> marker(ListMarker wanted) {
    return Stream.of(wanted, ListMarker.BULLET, ListMarker.DECIMAL, ListMarker.CHECK_BOX)
        .filter(
            it ->
                has(
                    it.isNumbered()
                        ? Feature.NUMBERED_LIST
                        : it == ListMarker.BULLET ? Feature.BULLET_LIST : Feature.CHECK_LIST))
        .findFirst();
  }

  private <A extends Attributed<A>> A withAttributes(A bare, A source) {
    return bare.withAttributes(Attributes.matching(source.attributes(), this::allowsAttribute));
  }

  private boolean allowsAttribute(String name) {
    return has(new Attribute(name))
        || Markup.isReview(name)
        || (has(Feature.ANCHOR) && Attributes.target(name, "").isPresent())
        || (name.equals(Attributes.LINK_TITLE) && has(Feature.LINK));
  }

  private <T> @Nullable T ifAllowed(Feature feature, Optional<T> value) {
    return has(feature) ? value.orElse(null) : null;
  }

  private static ParagraphStyle with(
      ParagraphStyle style,
      OptionalDouble value,
      BiFunction<ParagraphStyle, Double, ParagraphStyle> setter) {
    return value.isPresent() ? setter.apply(style, value.getAsDouble()) : style;
  }
}
