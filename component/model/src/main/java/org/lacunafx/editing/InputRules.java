package org.lacunafx.editing;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacunafx.document.Container;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Schema;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Selection;

/** Turns Markdown into formatting as it is typed: here what starts a line, and then any span. */
final class InputRules {
  private record BlockRule(
      Schema.Feature feature,
      Pattern marker,
      BiFunction<ParagraphStyle, String, ParagraphStyle> restyle) {
    BlockRule(
        Schema.Feature feature,
        String marker,
        BiFunction<ParagraphStyle, String, ParagraphStyle> restyle) {
      this(feature, Pattern.compile(marker), restyle);
    }
  }

  private static final int LOOK_BACK = 500;
  private static final BlockRule FENCE =
      new BlockRule(Schema.Feature.CODE_BLOCK, "```([\\w+#.-]*) ?", InputRules::code);
  private static final List<BlockRule> BLOCK_RULES =
      List.of(
          new BlockRule(
              Schema.Feature.HEADING,
              "(#{1,6}) ",
              (style, hashes) -> style.withHeading(hashes.length())),
          new BlockRule(
              Schema.Feature.QUOTE,
              "(>) ",
              (style, mark) -> Nesting.with(style, style.containers().size(), Container.QUOTE)),
          new BlockRule(Schema.Feature.CODE_BLOCK, "```([\\w+#.-]*) ", InputRules::code),
          new BlockRule(
              Schema.Feature.BULLET_LIST,
              "([-*+]) ",
              (style, mark) -> listed(style, ListMarker.BULLET, it -> it)),
          new BlockRule(
              Schema.Feature.CHECK_LIST,
              "\\[([ x]?)] ",
              (style, mark) ->
                  listed(style, ListMarker.CHECK_BOX, it -> it.withChecked(mark.equals("x")))),
          new BlockRule(Schema.Feature.NUMBERED_LIST, "(\\d{1,3})[.)] ", InputRules::numbered));

  private InputRules() {}

  /**
   * Applies the rule, if any, that the character before the caret completes. One that the schema
   * does not allow leaves its marks, since they are the user's text.
   */
  static Selection afterKey(Schema schema, RichDocument document, Selection selection) {
    int caret = selection.caret();
    if (caret == 0
        || Character.isLetterOrDigit(document.charAt(caret - 1))
        || document.styleAt(caret - 1).code()) {
      return selection;
    }
    Paragraph<ParagraphStyle> paragraph = document.paragraph(document.paragraphAt(caret - 1));
    if (paragraph.style().codeBlock()) {
      return selection;
    }
    int start = Math.max(paragraph.start(), caret - LOOK_BACK);
    String typed = document.text(start, caret);
    if (typed.equals("---") && schema.allows(Schema.Feature.RULE)) {
      return Typing.embed(HorizontalRule.INSTANCE).apply(document, new Selection(start, caret));
    }
    for (BlockRule rule : BLOCK_RULES) {
      if (schema.allows(rule.feature) && apply(rule, document, start, caret)) {
        return Selection.at(start);
      }
    }
    return Selection.at(caret - SpanRules.apply(schema, document, start, typed));
  }

  /** Opens a code block if the line is a fence. */
  static Selection insteadOfEnter(Schema schema, RichDocument document, Selection selection) {
    Paragraph<ParagraphStyle> line = document.paragraph(document.paragraphAt(selection.caret()));
    boolean opens =
        schema.allows(FENCE.feature)
            && selection.equals(Selection.at(line.end()))
            && line.length() < LOOK_BACK
            && !line.style().codeBlock()
            && apply(FENCE, document, line.start(), line.end());
    return opens ? Selection.at(line.start()) : selection;
  }

  private static boolean apply(BlockRule rule, RichDocument document, int start, int end) {
    Matcher matcher = rule.marker.matcher(document.text(start, end));
    if (!matcher.matches()) {
      return false;
    }
    document.replace(start, end, "");
    Formatting.change(
        document, document.paragraphAt(start), it -> rule.restyle.apply(it, matcher.group(1)));
    return true;
  }

  private static ParagraphStyle code(ParagraphStyle style, String language) {
    return style.withCodeBlock(true).withCodeLanguage(language.isEmpty() ? null : language);
  }

  private static ParagraphStyle numbered(ParagraphStyle style, String digits) {
    int number = Integer.parseInt(digits);
    return listed(
        style, ListMarker.DECIMAL, it -> number == 1 ? it.withoutStart() : it.withStart(number));
  }

  /** In a quotation that is in an item, a marker starts a list of its own. */
  private static ParagraphStyle listed(
      ParagraphStyle style, ListMarker marker, UnaryOperator<ListItem> change) {
    ParagraphStyle item =
        Nesting.wrapperLevel(style) > Nesting.innermost(style, Container.Kind.ITEM)
                && style.listItem().isPresent()
            ? Nesting.with(style, style.containers().size(), Container.item(ListItem.of(marker)))
            : Lists.marked(style, marker);
    return item.withListItem(item.listItem().map(change).orElseThrow());
  }
}
