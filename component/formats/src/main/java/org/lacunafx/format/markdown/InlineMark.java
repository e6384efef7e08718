package org.lacunafx.format.markdown;

import java.util.ArrayList;
import java.util.List;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.MarkdownSyntax;

/**
 * Something that is written around text.
 *
 * @param value tells marks of one kind apart: a link's URL, a span's delimiter, an emphasis's depth
 * @param title a link's title
 */
record InlineMark(Kind kind, String value, String title) {
  /** The kinds, each with the tag that can say it. */
  enum Kind {
    ANCHOR("span"),
    LINK(""),
    SPAN(""),
    ITALIC("em"),
    BOLD("strong"),
    STRIKE("del"),
    UNDERLINE("u"),
    SUPERSCRIPT("sup"),
    SUBSCRIPT("sub");

    final String tag;

    Kind(String tag) {
      this.tag = tag;
    }

    /** Returns whether it is written with delimiters, whose meaning depends on their neighbours. */
    boolean isDelimited() {
      return this == SPAN || this == ITALIC || this == BOLD || this == STRIKE;
    }
  }

  /** The attribute of emphasis inside the same emphasis: an i or a b for each repeat. */
  static final String REPEATS = "markdown:repeats";

  private static final int MOST_REPEATS = 20;

  static TextStyle emphasized(TextStyle style, boolean strongly) {
    if (strongly ? style.bold() : style.italic()) {
      return style.withAttribute(
          REPEATS, style.attribute(REPEATS).orElse("") + (strongly ? "b" : "i"));
    }
    return strongly ? style.withBold(true) : style.withItalic(true);
  }

  /** Returns a style's marks. Of two that reach equally far, the earlier goes outside. */
  static List<InlineMark> of(TextStyle style, List<MarkdownSyntax> spans) {
    List<InlineMark> marks = new ArrayList<>();
    style
        .attribute(Attributes.ANCHOR)
        .ifPresent(it -> marks.add(new InlineMark(Kind.ANCHOR, it, "")));
    style
        .link()
        .ifPresent(
            it ->
                marks.add(
                    new InlineMark(
                        Kind.LINK, it, style.attribute(Attributes.LINK_TITLE).orElse(""))));
    for (MarkdownSyntax span : spans) {
      style
          .attribute(span.name())
          .ifPresent(it -> marks.add(new InlineMark(Kind.SPAN, span.starts(), "")));
    }
    add(marks, Kind.STRIKE, style.strikethrough(), 0);
    String repeats = style.attribute(REPEATS).orElse("");
    add(marks, Kind.ITALIC, style.italic(), repeats.replace("b", "").length());
    add(marks, Kind.BOLD, style.bold(), repeats.replace("i", "").length());

    add(marks, Kind.UNDERLINE, style.underline(), 0);
    add(marks, Kind.SUPERSCRIPT, style.superscript(), 0);
    add(marks, Kind.SUBSCRIPT, style.subscript(), 0);
    return marks;
  }

  private static void add(List<InlineMark> marks, Kind kind, boolean present, int repeats) {
    for (int depth = 0; present && depth <= Math.min(repeats, MOST_REPEATS); depth++) {
      marks.add(new InlineMark(kind, Integer.toString(depth), ""));
    }
  }
}
