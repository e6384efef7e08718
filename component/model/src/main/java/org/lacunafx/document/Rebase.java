package org.lacunafx.document;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;

/** Moves a style from one base to another: what agreed with the old one takes after the new. */
final class Rebase {
  private record Part<S>(Function<S, ?> value, BinaryOperator<S> copy) {}

  private static final List<Part<TextStyle>> TEXT =
      List.of(
          new Part<>(TextStyle::bold, (to, it) -> to.withBold(it.bold())),
          new Part<>(TextStyle::italic, (to, it) -> to.withItalic(it.italic())),
          new Part<>(TextStyle::underline, (to, it) -> to.withUnderline(it.underline())),
          new Part<>(
              TextStyle::strikethrough, (to, it) -> to.withStrikethrough(it.strikethrough())),
          new Part<>(TextStyle::code, (to, it) -> to.withCode(it.code())),
          new Part<>(
              it -> List.of(it.superscript(), it.subscript()),
              (to, it) -> to.withSuperscript(it.superscript()).withSubscript(it.subscript())),
          new Part<>(
              TextStyle::fontFamily, (to, it) -> to.withFontFamily(it.fontFamily().orElse(null))),
          new Part<>(
              TextStyle::fontSize,
              (to, it) ->
                  it.fontSize().isPresent()
                      ? to.withFontSize(it.fontSize().getAsDouble())
                      : to.withoutFontSize()),
          new Part<>(TextStyle::color, (to, it) -> to.withColor(it.color().orElse(null))),
          new Part<>(
              TextStyle::highlight, (to, it) -> to.withHighlight(it.highlight().orElse(null))),
          part(Setting.CAPITALS),
          part(Setting.HIDDEN));

  private static final List<Part<ParagraphStyle>> PARAGRAPH =
      Stream.concat(
              Stream.<Part<ParagraphStyle>>of(
                  new Part<>(
                      ParagraphStyle::alignment, (to, it) -> to.withAlignment(it.alignment())),
                  new Part<>(
                      ParagraphStyle::direction, (to, it) -> to.withDirection(it.direction())),
                  new Part<>(
                      ParagraphStyle::lineSpacing,
                      (to, it) ->
                          it.lineSpacing().isPresent()
                              ? to.withLineSpacing(it.lineSpacing().getAsDouble())
                              : to.withoutLineSpacing()),
                  new Part<>(
                      ParagraphStyle::spaceBefore,
                      (to, it) ->
                          it.spaceBefore().isPresent()
                              ? to.withSpaceBefore(it.spaceBefore().getAsDouble())
                              : to.withoutSpaceBefore()),
                  new Part<>(
                      ParagraphStyle::spaceAfter,
                      (to, it) ->
                          it.spaceAfter().isPresent()
                              ? to.withSpaceAfter(it.spaceAfter().getAsDouble())
                              : to.withoutSpaceAfter()),
                  new Part<>(
                      it -> List.of(it.listItem().map(ListItem::next), Numbering.of(it)),
                      (to, it) ->
                          copy(Setting.NUMBERING, to.withListItem(it.listItem().orElse(null)), it)),
                  new Part<>(
                      it -> List.of(it.indent(), it.get(Setting.INDENT_OFFSET)),
                      (to, it) -> copy(Setting.INDENT_OFFSET, to.withIndent(it.indent()), it))),
              Stream.of(
                      Setting.END_INDENT,
                      Setting.FIRST_LINE,
                      Setting.TAB_STOPS,
                      Setting.SHADE,
                      Setting.BORDERS,
                      Setting.CONTEXTUAL_SPACING,
                      Setting.REGULAR_WEIGHT,
                      Setting.PAGE_BREAK_BEFORE,
                      Setting.KEEP_WITH_NEXT,
                      Setting.KEEP_LINES,
                      Setting.ALLOW_WIDOWS,
                      Setting.LINE_HEIGHT,
                      Setting.LEAST_LINE_HEIGHT)
                  .map(Rebase::<ParagraphStyle>part))
          .toList();

  private Rebase() {}

  static TextStyle text(TextStyle style, TextStyle from, TextStyle to) {
    return moved(TEXT, style, from, to);
  }

  static ParagraphStyle paragraph(ParagraphStyle style, ParagraphStyle from, ParagraphStyle to) {
    return moved(PARAGRAPH, style, from, to);
  }

  /** Returns a look with all that another sets. */
  static TextStyle over(TextStyle under, TextStyle over) {
    return text(over, TextStyle.PLAIN, under);
  }

  /** Makes a style a heading, a quotation or code as another is. */
  static ParagraphStyle withRole(ParagraphStyle style, ParagraphStyle model) {
    return style
        .withHeading(model.heading())
        .withQuote(model.quote())
        .withCodeBlock(model.codeBlock());
  }

  private static <S> S moved(List<Part<S>> parts, S style, S from, S to) {
    S result = style;
    for (Part<S> part : parts) {
      Object old = part.value.apply(from);
      if (!old.equals(part.value.apply(to)) && old.equals(part.value.apply(style))) {
        result = part.copy.apply(result, to);
      }
    }
    return result;
  }

  private static <S extends Attributed<S>> Part<S> part(Setting<?> setting) {
    return new Part<>(
        it -> Optional.ofNullable(it.attributes().get(setting.name())),
        (to, it) -> copy(setting, to, it));
  }

  private static <S extends Attributed<S>> S copy(Setting<?> setting, S to, S from) {
    return to.withAttribute(setting.name(), from.attributes().get(setting.name()));
  }
}
