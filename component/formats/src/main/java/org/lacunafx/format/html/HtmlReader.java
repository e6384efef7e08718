package org.lacunafx.format.html;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Container;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.ChangedMarks;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.support.Limits;
import org.lacunafx.text.Fragment;

/**
 * Walks a page and flattens it. No script or event handler is run or kept as anything but source.
 */
public final class HtmlReader {
  private static final Set<String> UNSEEN =
      Set.of("head", "title", "script", "style", "template", "xml", "datalist", "rp");

  private final Conversion conversion;
  private final StyleSheet sheet;
  private final HtmlLists lists;
  private final HtmlEmbeds embeds;
  private final HtmlNotes notes;
  private final HtmlLosses losses = new HtmlLosses();
  private final Map<Element, Footnote> readNotes = new HashMap<>();
  private final Markup markup = new Markup();
  private HtmlText text;
  private int openNotes;

  /** On a clipboard, what lies outside the fragment's markers is only there to give it context. */
  private boolean copying;

  private HtmlReader(Document page, Conversion conversion) {
    this.conversion = conversion;
    sheet = new StyleSheet(page.getElementsByTag("style"));
    lists = new HtmlLists(sheet, conversion);
    embeds = new HtmlEmbeds(conversion);
    text = new HtmlText(conversion);
    copying =
        page.body()
            .nodeStream(Comment.class)
            .noneMatch(it -> it.getData().strip().equals("StartFragment"));

    notes = new HtmlNotes(page.body());
  }

  /** Reads a page, or a part of one. */
  public static RichDocument read(String html, Conversion conversion) throws IOException {
    // The parser flattens what is deeper than it is told, so it is told a little over the limit.
    Document page =
        Jsoup.parse(
            html.replace("\0", ""), "", Parser.htmlParser().setMaxDepth(Limits.MAX_NESTING + 10));
    page.outputSettings().prettyPrint(false);
    HtmlReader reader = new HtmlReader(page, conversion);
    Flow flow = new Flow();
    return Limits.checked(
        () -> {
          Map<String, Fragment<ParagraphStyle, TextStyle>> stories = new HashMap<>();
          for (Element story : reader.copying ? HtmlStories.in(page) : List.<Element>of()) {
            stories.put(story.attr(HtmlStories.KEY), reader.markup.fold(reader.story(story, 1)));
            story.remove();
          }
          reader.element(page.body(), new Scope(flow), 0);
          reader.text.end();
          reader.losses.report(page, conversion);
          RichDocument document = reader.document(flow, page.title());
          stories.forEach(document::setStory);
          HtmlStories.propertiesOf(page).forEach(document::setProperty);
          for (Element root : List.of(requireNonNull(page.firstElementChild()), page.body())) {
            String attributes = HtmlAttributes.encode(HtmlAttributes.of(root));
            if (!attributes.isEmpty() && reader.copying) {
              document.setProperty(HtmlWriter.ROOT_PROPERTY + root.normalName(), attributes);
            }
          }
          return Flow.opened(document);
        });
  }

  private RichDocument document(Flow body, String title) {
    Fragment<ParagraphStyle, TextStyle> whole = body.finish();
    RichDocument document =
        Flow.documentOf(
            conversion.htmlChanges() ? markup.fold(ChangedMarks.settle(whole, conversion)) : whole,
            title);
    markup.stories().forEach(document::setStory);
    joinContents(document);
    return document;
  }

  /** A line feed has no element to carry its attributes, so this finds those between entries. */
  private static void joinContents(RichDocument document) {
    for (int paragraph = 1; paragraph < document.paragraphCount(); paragraph++) {
      int at = document.paragraphStart(paragraph) - 1;
      String mark =
          at > 0 && at + 1 < document.length()
              ? document.styleAt(at - 1).get(Setting.CONTENTS).orElse(null)
              : null;
      if (mark != null
          && document.styleAt(at + 1).get(Setting.CONTENTS).equals(Optional.of(mark))) {
        document.restyle(at, at + 1, it -> it.with(Setting.CONTENTS, mark));
      }
    }
  }

  private void children(Element element, Scope scope, int depth) throws IOException {
    for (Node child : element.childNodes()) {
      if (child instanceof Element inner) {
        element(inner, scope, depth + 1);
      } else if (child instanceof TextNode words && copying) {
        text.text(words.getWholeText(), scope);
      } else if (child instanceof Comment comment
          && comment.getData().strip().matches("(Start|End)Fragment")) {
        copying = comment.getData().contains("Start");
      }
    }
  }

  private void element(Element element, Scope outer, int depth) throws IOException {
    Limits.checkNesting(depth);
    Limits.checkInterrupt();
    TextStyle change = conversion.htmlChanges() ? HtmlChanges.take(element) : TextStyle.PLAIN;
    Map<String, String> css = sheet.declarationsOf(element);
    if (UNSEEN.contains(element.normalName())
        || (element.hasAttr(HtmlAttributes.BOOKMARK) && element.childNodeSize() == 0)) {
      return;
    }
    if (element.hasAttr("hidden") || "none".equals(css.get("display"))) {
      if (element.hasText()) {
        conversion.reportLoss("Hidden text was left out.");
      }
      return;
    }
    Element note = notes.noteOf(element);
    if (note != null && copying) {
      text.note(footnote(element, note, depth), outer);
      return;
    }
    losses.noteAttributes(element);
    Scope scope =
        outer.enter(element, css, copying ? HtmlAttributes.of(element) : Map.of(), conversion);
    if (!change.equals(TextStyle.PLAIN)) {
      track(change, HtmlChanges.Part.of(element), scope);
    }
    if (scope.block) {
      text.endParagraph();
    }
    switch (element.normalName()) {
      case "ul", "ol", "menu" -> {
        scope.list = lists.open(element, css, outer);
        scope.nesting = outer.nesting.inside(Container.INDENT);
        children(element, scope, depth);
      }
      case "li" -> item(element, css, scope, depth);
      case "table" -> table(element, scope, depth);
      case "td", "th" -> cell(element, css, scope, depth);
      default -> {
        if (!copying || !embeds.read(element, css, scope, text)) {
          container(element, css, scope, depth);
        }
      }
    }
    if (scope.block) {
      text.endParagraph();
    }
  }

  private void track(TextStyle change, HtmlChanges.Part part, Scope scope) {
    scope.text = scope.text.plusAttributes(change.attributes());
    if (part == HtmlChanges.Part.END) {
      text.changeEnd(change);
    } else if (part == HtmlChanges.Part.ALL) {
      scope.changes = scope.changes.plusAttributes(change.attributes());
    }
  }

  private void container(Element element, Map<String, String> css, Scope scope, int depth)
      throws IOException {
    String tag = element.normalName();
    losses.note(element);
    if (scope.table != null && tag.equals("tr")) {
      scope.table.row(element, css);
    } else if (scope.table != null
        && (tag.equals("col") || (tag.equals("colgroup") && element.childrenSize() == 0))) {
      scope.table.column(element, css);
    }
    if (scope.block && scope.list == null) {
      lists
          .wordItem(element, css)
          .ifPresent(it -> scope.beginItem(scope.nesting.indented(it.depth()), Container.item(it)));
    }
    children(element, scope, depth);
    if (copying && element.childNodeSize() == 0) {
      if (tag.matches("h[1-6]")) {
        text.open(scope);
      } else {
        Optional.ofNullable(HtmlAttributes.of(element).get(Attributes.ANCHOR))
            .ifPresent(text::anchor);
      }
    }
  }

  private Footnote footnote(Element mark, Element item, int depth) throws IOException {
    Footnote note = readNotes.get(item);
    if (note == null) {
      Limits.checkNoteNesting(++openNotes);
      note =
          new Footnote(
                  mark.hasAttr(HtmlNotes.LABEL) ? mark.attr(HtmlNotes.LABEL) : mark.text(),
                  story(item, depth))
              .withEndnote(mark.hasAttr(HtmlNotes.ENDNOTE));
      openNotes--;
      readNotes.put(item, note);
    }
    return note;
  }

  /** Reads what is inside an element as a text of its own. */
  private Fragment<ParagraphStyle, TextStyle> story(Element element, int depth) throws IOException {
    HtmlText around = text;
    text = new HtmlText(conversion);
    Flow flow = new Flow();
    children(element, new Scope(flow), depth);
    text.end();
    text = around;
    return conversion.htmlChanges()
        ? ChangedMarks.settle(flow.finish(), conversion)
        : flow.finish();
  }

  private void item(Element item, Map<String, String> css, Scope scope, int depth)
      throws IOException {
    HtmlLists.Level list = scope.list == null ? lists.open(item, css, scope) : scope.list;
    scope.beginItem(lists.around(item, list), lists.item(item, css, list));
    children(item, scope, depth);
    if (scope.nesting.isWaiting() && copying) {
      text.open(scope);
    }
  }

  private void table(Element element, Scope scope, int depth) throws IOException {
    HtmlTable table = new HtmlTable(element);
    scope.table = table;
    children(element, scope, depth);
    text.endParagraph();
    table.build().ifPresent(it -> scope.flow.add(Container.wrap(scope.nesting.enter(), it)));
  }

  private void cell(Element cell, Map<String, String> css, Scope scope, int depth)
      throws IOException {
    HtmlTable table = scope.table;
    if (table == null) {
      children(cell, scope, depth);
      return;
    }
    TableCell format = table.formatOf(cell, css);
    scope.beginCell(format.shade().isPresent());
    scope.text =
        scope.text.withBold(
            scope.text.bold() || (cell.normalName().equals("th") && !format.header()));
    children(cell, scope, depth);
    if (scope.flow.isEmpty() && copying) {
      text.open(scope);
    }
    text.endParagraph();
    if (!scope.flow.isEmpty()) {
      table.cell(cell, scope.flow, format);
    }
  }
}
