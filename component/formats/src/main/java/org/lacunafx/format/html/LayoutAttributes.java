package org.lacunafx.format.html;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Direction;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.Directions;

/** A paragraph's direction and layout, as the attributes of its element. */
final class LayoutAttributes {
  private static final Pattern WOULD_COLLAPSE =
      Pattern.compile("^[ \\u00A0]| $|  |[\\t\\f]| \\u2028|\\u2028 ");

  private LayoutAttributes() {}

  /** The indent is the steps of it that the lists around the paragraph do not account for. */
  static String of(ParagraphStyle style, String words, int indent) {
    boolean leftwards = Directions.isRightToLeft(style, style.codeBlock() ? "" : words);
    StringJoiner css = new StringJoiner("; ", " style=\"", "\"").setEmptyValue("");
    if (style.alignment() == Alignment.END) {
      css.add("text-align: " + (leftwards ? "left" : "right"));
    } else if (style.alignment() != Alignment.START) {
      css.add("text-align: " + style.alignment().name().toLowerCase(Locale.ROOT));
    } else if (leftwards) {
      css.add("text-align: right"); // Word processors do not take it from the direction.
    }
    if (indent > 0) {
      css.add(
          (leftwards ? "margin-inline-start: " : "margin-left: ")
              + Css.number(indent * Bounded.INDENT_POINTS)
              + "pt");
    }
    style.lineSpacing().ifPresent(it -> css.add("line-height: " + Css.number(100 * it) + "%"));
    style.spaceBefore().ifPresent(it -> css.add("margin-top: " + Css.number(it) + "pt"));
    style.spaceAfter().ifPresent(it -> css.add("margin-bottom: " + Css.number(it) + "pt"));
    if (!style.codeBlock() && WOULD_COLLAPSE.matcher(words).find()) {
      css.add("white-space: pre-wrap");
    }
    return (leftwards
            ? " dir=\"rtl\""
            : style.direction() == Direction.LEFT_TO_RIGHT ? " dir=\"ltr\"" : "")
        + css;
  }
}
