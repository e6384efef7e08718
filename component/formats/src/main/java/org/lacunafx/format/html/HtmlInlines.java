package org.lacunafx.format.html;

import static org.lacunafx.format.html.HtmlAttributes.attribute;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.Markup;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.Picture;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.ChangedMarks;
import org.lacunafx.format.support.Notes;
import org.lacunafx.format.support.TextRun;
import org.lacunafx.format.support.Urls;

/**
 * Writes the inside of a paragraph. Neighbours that share an element share one pair of its tags.
 */
final class HtmlInlines {
  static final String NODE_TYPE = HtmlAttributes.OWN + "type";
  static final String NODE_DATA = HtmlAttributes.OWN + "data";
  static final String SOURCE = HtmlAttributes.OWN + "source";
  static final String SOURCE_FORMAT = HtmlAttributes.OWN + "format";
  static final String SOURCE_LABEL = HtmlAttributes.OWN + "label";
  static final String LOCATION = HtmlAttributes.OWN + "location";

  /** Each gives the opening tag that a style needs, without its brackets, or else nothing. */
  private static final List<Function<TextStyle, String>> TAGS =
      List.of(
          HtmlInlines::link,
          style -> style.bold() ? "strong" : "",
          style -> style.italic() ? "em" : "",
          style -> style.underline() ? "u" : "",
          style -> style.strikethrough() ? "s" : "",
          style -> style.superscript() ? "sup" : style.subscript() ? "sub" : "",
          style -> style.code() ? "code" : "",
          HtmlInlines::styledSpan);

  private final StringBuilder out;
  private final HtmlAttributes attributes;
  private final Notes notes;
  private final Conversion conversion;

  /**
   * A deletion that has a note's mark in it, or a plain style once a mark has been seen in none.
   */
  private final Map<Footnote, TextStyle> noteMarks = new HashMap<>();

  /** The deletion of the note that is being written. */
  private TextStyle around = TextStyle.PLAIN;

  HtmlInlines(StringBuilder out, HtmlAttributes attributes, Notes notes, Conversion conversion) {
    this.out = out;
    this.attributes = attributes;
    this.notes = notes;
    this.conversion = conversion;
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String idOfNote(String mark) {
    return "lacuna-note-" + mark;
  }

  /** Goes on to a note's text, and returns a style that is deleted if all its marks are. */
  TextStyle enter(Footnote note) {
    around = noteMarks.getOrDefault(note, TextStyle.PLAIN);
    return around;
  }

  void write(List<TextRun> runs, boolean preformatted) {
    for (List<TextRun> group : TextRun.groups(runs, ChangedMarks::changesOf)) {
      TextStyle first = group.get(0).style();
      out.append(HtmlChanges.opening(first, HtmlChanges.Part.ALL));
      writeAlike(group.stream().map(this::writable).toList(), preformatted);
      out.append(HtmlChanges.closing(first));
    }
  }

  /** Attributes go on a link that has them throughout, or else on a span around all the rest. */
  private void writeAlike(List<TextRun> runs, boolean preformatted) {
    for (List<TextRun> group : TextRun.groups(runs, HtmlInlines::attributesOf)) {
      TextStyle first = group.get(0).style();
      out.append(attributes.bookmarks(first.attributes()));
      String own = attributes.write(attributesOf(first));
      Optional<String> breaking =
          first
              .get(Setting.BREAK)
              .map(
                  it ->
                      attribute(
                          "style",
                          "display: flow-root; break-after: "
                              + it.name().toLowerCase(Locale.ROOT)));
      boolean onLink =
          first.link().isPresent()
              && breaking.isEmpty()
              && TextRun.groups(group, HtmlInlines::link).size() == 1;
      element(
          onLink ? link(first) + own : own.isEmpty() ? "" : "span" + own + breaking.orElse(""),
          group,
          onLink ? 1 : 0,
          preformatted);
    }
  }

  private void element(String tag, List<TextRun> runs, int level, boolean preformatted) {
    out.append(tag.isEmpty() ? "" : "<" + tag + ">");
    if (level == TAGS.size()) {
      runs.forEach(run -> content(run, preformatted));
    } else {
      for (List<TextRun> group : TextRun.groups(runs, TAGS.get(level))) {
        element(TAGS.get(level).apply(group.get(0).style()), group, level + 1, preformatted);
      }
    }
    out.append(tag.isEmpty() ? "" : "</" + tag.split(" ", 2)[0] + ">");
  }

  /**
   * A footnote's mark is a link itself. Raw HTML has its own anchor, and may be half an element.
   */
  private TextRun writable(TextRun run) {
    if (run.embed() instanceof Footnote && run.style().link().isPresent()) {
      conversion.reportLoss("A footnote's mark cannot be part of a link in HTML.");
      return new TextRun(run.text(), run.style().withLink(null), run.embed());
    }
    return run.embed() instanceof OpaqueEmbed it && it.format().equals(RawHtml.FORMAT)
        ? new TextRun(run.text(), run.style().withAttribute(Attributes.ANCHOR, null), it)
        : run;
  }

  private void content(TextRun run, boolean preformatted) {
    if (run.embed() instanceof Picture picture) {
      out.append(
          Urls.sourceOf(picture, conversion)
              .map(url -> image(picture, url, run.style()))
              .orElse(escape(run.text())));
    } else if (run.embed() instanceof InlineNode node) {
      span(attribute(NODE_TYPE, node.type()) + attribute(NODE_DATA, node.data()), node);
    } else if (run.embed() instanceof OpaqueEmbed opaque
        && opaque.format().equals(RawHtml.FORMAT)) {
      String source = RawHtml.inert(opaque.source(), conversion);
      if (ChangedMarks.isChanged(run.style())) { // Half an element would reach out of its change.
        sourceSpan(opaque, source);
      } else {
        out.append(source);
      }
    } else if (run.embed() instanceof OpaqueEmbed opaque) {
      sourceSpan(opaque, opaque.source());
    } else if (run.embed() instanceof Footnote note) {
      TextStyle deletion =
          Markup.deletion(run.style())
              .map(it -> Markup.deleted(TextStyle.PLAIN, it))
              .orElse(around);
      noteMarks.merge(
          note, deletion, (known, next) -> known.equals(TextStyle.PLAIN) ? known : next);
      String mark = notes.markOf(note);
      out.append("<a" + attribute("href", "#" + idOfNote(mark)) + attribute("role", "doc-noteref"))
          .append(attribute(HtmlNotes.LABEL, note.label()))
          .append(note.isEndnote() ? " " + HtmlNotes.ENDNOTE : "")
          .append("><sup>" + mark + "</sup></a>");
    } else if (run.embed() instanceof HorizontalRule) {
      out.append("<hr>");
    } else {
      if (run.text().indexOf('\0') >= 0) {
        conversion.reportLoss("NUL characters are not kept in HTML.");
      }
      String text = escape(run.text());
      out.append(preformatted ? text : text.replace("\u2028", "<br>"));
    }
  }

  private static String image(Picture picture, String url, TextStyle style) {
    return "<img"
        + attribute("src", url)
        + attribute("alt", picture.altText())
        + (picture.title().isEmpty() ? "" : attribute("title", picture.title()))
        + (picture.width() == 0
            ? ""
            : " width=\"" + picture.width() + "\" height=\"" + picture.height() + "\"")
        + picture
            .location()
            .filter(it -> picture.data().isPresent())
            .map(it -> attribute(LOCATION, it))
            .orElse("")
        + style.get(Setting.CROP).map(it -> attribute("style", WordLayoutCss.crop(it))).orElse("")
        + ">";
  }

  private static Map<String, String> attributesOf(TextStyle style) {
    return style.attributes().isEmpty()
        ? Map.of()
        : style
            .withoutAttributes(
                name ->
                    Markup.isChange(name)
                        || (style.link().isPresent() && name.equals(Attributes.LINK_TITLE)))
            .attributes();
  }

  private static String link(TextStyle style) {
    return style
        .link()
        .map(
            url ->
                "a"
                    + attribute("href", url)
                    + style
                        .attribute(Attributes.LINK_TITLE)
                        .map(it -> attribute("title", it))
                        .orElse(""))
        .orElse("");
  }

  private void sourceSpan(OpaqueEmbed opaque, String source) {
    span(
        attribute(SOURCE_FORMAT, opaque.format())
            + attribute(SOURCE_LABEL, opaque.label())
            + attribute(SOURCE, source),
        opaque);
  }

  private void span(String ownAttributes, Embed embed) {
    out.append("<span")
        .append(ownAttributes)
        .append('>')
        .append(escape(embed.plainText()))
        .append("</span>");
  }

  private static String styledSpan(TextStyle style) {
    StringJoiner css = new StringJoiner("; ", "span style=\"", "\"").setEmptyValue("");
    style.fontFamily().ifPresent(it -> css.add("font-family: " + Css.familyOf(it)));
    style.fontSize().ifPresent(it -> css.add("font-size: " + Css.number(it) + "pt"));
    style.color().ifPresent(it -> css.add("color: " + it));
    style.highlight().ifPresent(it -> css.add("background-color: " + it));
    return css.toString();
  }
}
