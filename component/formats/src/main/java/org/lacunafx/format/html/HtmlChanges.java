package org.lacunafx.format.html;

import java.util.Locale;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.lacunafx.document.Markup;
import org.lacunafx.document.Revision;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.ChangedMarks;

/**
 * Tracked changes as {@code ins} and {@code del}, both ways. One around blocks takes in their ends.
 * Lacuna writes the change of a paragraph's end as an empty element in that paragraph.
 */
final class HtmlChanges {
  /** What an element is about, if that is not all that it holds. */
  enum Part {
    ALL,
    /** The end of the paragraph that is open, or else of the next. */
    END,
    /** A rule, without its paragraph. */
    RULE,
    /** Nothing: it only shows that the mark of a note is deleted. */
    NOTE;

    static Part of(Element element) {
      return Stream.of(values())
          .filter(it -> it.name().equalsIgnoreCase(element.attr(PART)))
          .findFirst()
          .orElse(ALL);
    }
  }

  private static final String AUTHOR = "data-author";
  private static final String TIME = "datetime";
  private static final String MOVE = HtmlAttributes.OWN + "move";
  private static final String PART = HtmlAttributes.OWN + "part";

  private HtmlChanges() {}

  static String opening(TextStyle style, Part part) {
    return Markup.insertion(style).map(it -> tag("ins", it, part)).orElse("")
        + Markup.deletion(style).map(it -> tag("del", it, part)).orElse("");
  }

  static String closing(TextStyle style) {
    return (Markup.deletion(style).isPresent() ? "</del>" : "")
        + (Markup.insertion(style).isPresent() ? "</ins>" : "");
  }

  /** Returns what says that a paragraph's end is changed, if it is. */
  static String end(TextStyle mark) {
    return opening(mark, Part.END) + closing(mark);
  }

  /** Returns the change that an element is, as a style, and leaves a plain span in its place. */
  static TextStyle take(Element element) {
    boolean inserts = element.nameIs("ins");
    if (!inserts && !element.nameIs("del")) {
      return TextStyle.PLAIN;
    }
    Revision change =
        new Revision(
            element.attr(AUTHOR),
            ChangedMarks.timeOf(element.attr(TIME).strip()),
            element.attr(MOVE),
            "");
    element.tagName("span").removeAttr(AUTHOR).removeAttr(TIME);
    return Part.of(element) == Part.NOTE
        ? TextStyle.PLAIN
        : inserts
            ? Markup.inserted(TextStyle.PLAIN, change)
            : Markup.deleted(TextStyle.PLAIN, change);
  }

  private static String tag(String name, Revision change, Part part) {
    return "<"
        + name
        + (change.author().isEmpty() ? "" : HtmlAttributes.attribute(AUTHOR, change.author()))
        + (change.time() == null ? "" : HtmlAttributes.attribute(TIME, change.time().toString()))
        + (change.move().isEmpty() ? "" : HtmlAttributes.attribute(MOVE, change.move()))
        + (part == Part.ALL
            ? ""
            : HtmlAttributes.attribute(PART, part.name().toLowerCase(Locale.ROOT)))
        + ">";
  }
}
