package org.lacunafx.editing;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Selection;

/** Turns Markdown into formatting as it is typed. */
final class InputRules {
  private record BlockRule(
      Pattern marker, BiFunction<ParagraphStyle, String, ParagraphStyle> restyle) {
    BlockRule(String marker, BiFunction<ParagraphStyle, String, ParagraphStyle> restyle) {
      this(Pattern.compile(marker), restyle);
    }
  }

  private record InlineRule(Pattern span, int width, UnaryOperator<TextStyle> restyle) {
    InlineRule(String fence, UnaryOperator<TextStyle> restyle) {
      this(
          Pattern.compile(
              "(?<![\\p{L}\\p{N}C])F[^\\sC](?:[^C]*[^\\sC])?F$"
                  .replace("C", "\\" + fence.charAt(0))
                  .replace("F", Pattern.quote(fence))),
          fence.length(),
          restyle);
    }
  }

  private static final int LOOK_BACK = 500;

  private static final List<BlockRule> BLOCK_RULES =
      List.of(
          new BlockRule("(#{1,6}) ", (style, hashes) -> style.withHeading(hashes.length())),
          new BlockRule("(>) ", (style, mark) -> style.withQuote(true)),
          new BlockRule(
              "```(\\w*) ",
              (style, name) ->
                  style.withCodeBlock(true).withCodeLanguage(name.isEmpty() ? null : name)),
          new BlockRule(
              "([-*+]) ", (style, mark) -> style.withListItem(item(style, ListMarker.BULLET))),
          new BlockRule(
              "\\[([ x]?)] ",
              (style, mark) ->
                  style.withListItem(
                      item(style, ListMarker.CHECK_BOX).withChecked(mark.equals("x")))),
          new BlockRule("(\\d{1,3})[.)] ", InputRules::numbered));

  private static final List<InlineRule> INLINE_RULES =
      List.of(
          new InlineRule("**", style -> style.withBold(true)),
          new InlineRule("__", style -> style.withBold(true)),
          new InlineRule("*", style -> style.withItalic(true)),
          new InlineRule("_", style -> style.withItalic(true)),
          new InlineRule("~~", style -> style.withStrikethrough(true)),
          new InlineRule("`", style -> style.withCode(true)));

  private InputRules() {}

  /** Applies the rule, if any, that the character before the caret completes. */
  static Selection apply(RichDocument document, Selection selection) {
    int caret = selection.caret();
    Paragraph<ParagraphStyle> paragraph = document.paragraph(document.paragraphAt(caret));
    int start = Math.max(paragraph.start(), caret - LOOK_BACK);
    if (start == caret
        || Character.isLetterOrDigit(document.charAt(caret - 1))
        || paragraph.style().codeBlock()
        || document.styleAt(caret - 1).code()) {
      return selection;
    }
    String typed = document.text(start, caret);
    if (typed.equals("---")) {
      return Typing.embed(HorizontalRule.INSTANCE).apply(document, new Selection(start, caret));
    }
    for (BlockRule rule : BLOCK_RULES) {
      Matcher matcher = rule.marker.matcher(typed);
      if (matcher.matches()) {
        document.replace(start, caret, "");
        Formatting.change(
            document, paragraph.index(), it -> rule.restyle.apply(it, matcher.group(1)));
        return Selection.at(start);
      }
    }
    for (InlineRule rule : INLINE_RULES) {
      Matcher matcher = rule.span.matcher(typed);
      if (matcher.find()) {
        int from = start + matcher.start();
        document.restyle(from, caret, rule.restyle);
        document.replace(caret - rule.width, caret, "");
        document.replace(from, from + rule.width, "");
        return Selection.at(caret - 2 * rule.width);
      }
    }
    return selection;
  }

  private static ParagraphStyle numbered(ParagraphStyle style, String digits) {
    int number = Integer.parseInt(digits);
    ListItem item = item(style, ListMarker.DECIMAL);

    return style.withListItem(number == 1 ? item : item.withStart(number));
  }

  private static ListItem item(ParagraphStyle style, ListMarker marker) {
    return ListItem.of(marker).withDepth(style.listItem().map(ListItem::depth).orElse(0));
  }
}
