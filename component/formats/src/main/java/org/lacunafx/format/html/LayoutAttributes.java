package org.lacunafx.format.html;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.Directions;
import org.lacunafx.text.Fragment;

/** A paragraph's direction and layout, as the attributes of its element. */
final class LayoutAttributes {
  private static final Pattern WOULD_COLLAPSE =
      Pattern.compile("^[ \\u00A0]| $|  |[\\t\\f]| \\u2028|\\u2028 ");

  /** Gives the steps of indent of a paragraph whose margin is in points of its own. */
  static final String STEPS = HtmlAttributes.OWN + "indent";

  private LayoutAttributes() {}

  /**
   * Returns them, each after a space.
   *
   * @param indent the steps of indent that the lists around the paragraph do not account for
   * @param inset the points that the elements around it do account for
   * @param label what it must show before its text, if its list cannot
   */
  static String of(
      Fragment<ParagraphStyle, TextStyle> content,
      int index,
      int indent,
      double inset,
      @Nullable String label) {
    ParagraphStyle style = content.paragraphStyle(index);
    String words = content.text(content.paragraphStart(index), content.paragraphEnd(index));
    boolean exact = Indents.areExact(style);
    double margin = exact ? Indents.of(style).start() - inset : indent * Bounded.INDENT_POINTS;
    boolean leftwards = Directions.isRightToLeft(style, style.codeBlock() ? "" : words);
    StringJoiner css = new StringJoiner("; ", " style=\"", "\"").setEmptyValue("");
    if (style.alignment() == Alignment.END) {
      css.add("text-align: " + (leftwards ? "left" : "right"));
    } else if (style.alignment() != Alignment.START) {
      css.add("text-align: " + style.alignment().name().toLowerCase(Locale.ROOT));
    } else if (leftwards) {
      css.add("text-align: right"); // Word processors do not take it from the direction.
    }
    if (label != null) {
      css.add("margin-block: 0");
    }
    if (margin != 0) {
      css.add((leftwards ? "margin-inline-start: " : "margin-left: ") + Css.number(margin) + "pt");
    }
    style.lineSpacing().ifPresent(it -> css.add("line-height: " + Css.number(100 * it) + "%"));
    style.spaceBefore().ifPresent(it -> css.add("margin-top: " + Css.number(it) + "pt"));
    style.spaceAfter().ifPresent(it -> css.add("margin-bottom: " + Css.number(it) + "pt"));
    if (!style.codeBlock() && (label != null || WOULD_COLLAPSE.matcher(words).find())) {
      css.add("white-space: pre-wrap");
    }
    if (!style.attributes().isEmpty()) {
      WordLayoutCss.paragraph(content, index, css);
    }
    if (label != null) {
      WordLayoutCss.label(content, index, label, css);
    }
    return (leftwards
            ? " dir=\"rtl\""
            : style.direction() == Direction.LEFT_TO_RIGHT ? " dir=\"ltr\"" : "")
        + css
        + (exact ? HtmlAttributes.attribute(STEPS, Integer.toString(indent)) : "");
  }
}
