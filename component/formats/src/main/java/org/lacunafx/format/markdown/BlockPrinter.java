package org.lacunafx.format.markdown;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.html.HtmlWriter;
import org.lacunafx.format.support.Feature;
import org.lacunafx.format.support.Limits;
import org.lacunafx.format.support.Outline;
import org.lacunafx.format.support.TextRun;
import org.lacunafx.text.Fragment;

/** Prints the main text or a footnote as leaves. {@link BlockReader} finds the same ones. */
final class BlockPrinter {
  static final String SOURCE_AS_CODE =
      "Kept source that would have changed the text around it was written as code.";

  private final Fragment<ParagraphStyle, TextStyle> content;
  private final TextPrinter text;
  private final Spelling spelling;
  private final Conversion conversion;
  private final List<Leaf> leaves = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>();
  private final Set<Frame> looseItems = new HashSet<>();

  /** How many of the frames hold a leaf already. */
  private int entered;

  /** The box of a task whose first paragraph is next. */
  private String box = "";

  /** Whether the next leaf belongs right under the last, as a row or an alert's text does. */
  private boolean attached;

  private boolean hasFrontMatter;

  BlockPrinter(Fragment<ParagraphStyle, TextStyle> content, TextPrinter text) {
    this.content = content;
    this.text = text;
    this.spelling = text.spelling;
    this.conversion = text.conversion;
  }

  List<Leaf> print(@Nullable Frame note) throws IOException {
    if (note == null) {
      nodes(Outline.of(content), false);
    } else {
      inside(note, "", Outline.of(content));
    }
    return leaves;
  }

  /** Prints a frame's first line, if it has one of its own, and its content. */
  private void inside(Frame frame, String lead, List<Outline.Node> nodes) throws IOException {
    // An empty item cannot break into the paragraph above it.
    boolean mayBeBare =
        lead.isEmpty() && nodes.size() == 1 && !(frame.beginsSeries() && entered > 0);
    frames.add(frame);
    if (!lead.isEmpty()) {
      add(Leaf.Kind.OTHER, lead, "");
      attached = true;
    }
    nodes(nodes, mayBeBare);
    frames.remove(frames.size() - 1);
    entered = Math.min(entered, frames.size());
  }

  private void nodes(List<Outline.Node> nodes, boolean mayBeBare) throws IOException {
    Frame.Series above = null;
    Outline.Listing listAbove = null;
    for (Outline.Node node : withoutSections(nodes).toList()) {
      Limits.checkInterrupt();
      if (node instanceof Outline.Listing list) {
        above = list(list, above, listAbove != null && isOneList(listAbove, list));
        listAbove = list;
        continue;
      }
      above = null;
      listAbove = null;
      if (node instanceof Outline.Text paragraph) {
        text(paragraph, mayBeBare);
      } else if (node instanceof Outline.Box quote) {
        String lead =
            quote
                .container()
                .blockType()
                .map(
                    it ->
                        "[!"
                            + (it.equals(it.toLowerCase(Locale.ROOT))
                                ? it.toUpperCase(Locale.ROOT)
                                : it)
                            + "]")
                .orElse("");
        inside(Frame.quote(), lead, quote.nodes());
      } else {
        table(new TablePrinter(content, (Outline.Grid) node));
      }
    }
  }

  /** A block that is only there to carry an HTML element's attributes has no mark here. */
  private static Stream<Outline.Node> withoutSections(List<Outline.Node> nodes) {
    return nodes.stream()
        .flatMap(
            node ->
                node instanceof Outline.Box it
                        && !it.container().attributes().isEmpty()
                        && HtmlWriter.SECTIONS.contains(it.container().blockType().orElse(""))
                    ? withoutSections(it.nodes())
                    : Stream.of(node));
  }

  /** Markdown has bullets, tasks and items that show no marker in one list. */
  private static boolean isOneList(Outline.Listing above, Outline.Listing list) {
    Outline.Item first = above.items().get(0);
    return !above.marker().isNumbered()
        && !list.marker().isNumbered()
        && (first.container().listItem().isEmpty()
            || (above.marker() != list.marker() && first.loose() == list.items().get(0).loose()));
  }

  private Frame.@Nullable Series list(
      Outline.Listing list, Frame.@Nullable Series above, boolean goesOn) throws IOException {
    boolean numbered = list.marker().isNumbered();
    if (numbered && list.marker() != ListMarker.DECIMAL) {
      conversion.reportLoss("Lists of letters or Roman numerals become numbers in Markdown.");
    }
    boolean loose = list.items().stream().anyMatch(Outline.Item::loose);
    Frame.Series series = above;
    int next = goesOn ? 0 : -1;
    for (Outline.Item item : list.items()) {
      if (series == null || next < 0 || (numbered && item.number() != next)) {
        series =
            new Frame.Series(
                numbered, series != null && series.numbered == numbered ? series : null);
      }
      next = item.number() + 1;
      Frame frame = Frame.item(series, Math.min(ListItem.MAX_START, item.number()));
      if (loose) {
        looseItems.add(frame);
      }
      ListItem own = item.container().listItem().orElse(null);
      box =
          own == null || own.marker() != ListMarker.CHECK_BOX
              ? ""
              : own.checked() ? "[x] " : "[ ] ";
      if (!box.isEmpty() && !(item.nodes().get(0) instanceof Outline.Text)) {
        dropBox();
      }
      inside(frame, own == null ? BlockReader.NO_MARKER : "", item.nodes());
    }
    return series;
  }

  private void dropBox() {
    conversion.reportLoss("Check boxes on anything but a paragraph are not kept in Markdown.");
    box = "";
  }

  private void text(Outline.Text lines, boolean mayBeBare) throws IOException {
    ParagraphStyle style = content.paragraphStyle(lines.first());
    if (lines.indent() > 0) {
      Feature.INDENTS.report(TextPrinter.FORMAT, conversion);
    }
    if (style.codeBlock()) {
      code(lines, style);
      return;
    }
    List<TextRun> runs = TextRun.ofParagraph(content, lines.first(), conversion);
    boolean rule = Outline.isRule(content, lines.first());
    text.reportLost(style, rule ? BlockReader.CODE_OPTIONS : Attributes.ANCHOR);
    if (rule) {
      // Hyphens would be taken for a list's markers, or for the start of front matter.
      String habit = spelling.habits.of(Habits.RULE, "---");
      boolean first = leaves.isEmpty() && content.paragraphCount() > 1;
      add(
          Leaf.Kind.OTHER,
          !frames.isEmpty() ? "___" : first && habit.equals("---") ? "***" : habit,
          "");
    } else if (style.heading() > 0) {
      String line = text.print(runs, style, true).replaceFirst("(?<=\\s)#+$", "\\\\$0");
      add(Leaf.Kind.HEADING, ("#".repeat(style.heading()) + " " + line).stripTrailing(), "");
    } else {
      // A block that never closes ends with its container.
      boolean last =
          lines.end() == content.paragraphCount()
              ? text.notes.count() == 0 || !frames.isEmpty()
              : content.paragraphStyle(lines.end()).sharedContainers(style) < frames.size();
      paragraph(runs, style, mayBeBare, last);
    }
  }

  /** Source that only works on lines of its own gets them, and the text beside it a paragraph. */
  private void paragraph(List<TextRun> runs, ParagraphStyle given, boolean mayBeBare, boolean last)
      throws IOException {
    ParagraphStyle style = given;
    int done = 0;
    for (int at = 0; at < runs.size(); at++) {
      String source = spelling.dialect.sourceOf(runs.get(at).embed()).orElse("");
      Spelling.Fit fit = source.isBlank() ? null : spelling.fitOf(source);
      boolean first = at == done && box.isEmpty() && style.attribute(Attributes.ANCHOR).isEmpty();
      if (fit != null && (!fit.inline() || (first && fit.opensBlock()))) {
        if (!first) {
          words(runs.subList(done, at), style, false);
        }
        if (runs.size() > 1
            || !runs.get(at)
                .style()
                .withAttribute(Attributes.ANCHOR, null)
                .equals(TextStyle.PLAIN)) {
          conversion.reportLoss(
              "A block of kept source gets a paragraph of its own, with no style, in Markdown.");
        }
        source(source, fit, at + 1 == runs.size() && last);
        style = ParagraphStyle.BODY;
        done = at + 1;
      }
    }
    if (done == 0 || done < runs.size()) {
      words(runs.subList(done, runs.size()), style, mayBeBare);
    }
  }

  private void words(List<TextRun> runs, ParagraphStyle style, boolean mayBeBare)
      throws IOException {
    String printed = text.print(runs, style, false);
    String line =
        box + (printed.isEmpty() && !(mayBeBare && box.isEmpty()) ? MarkdownText.BLANK : printed);
    String context = box.isEmpty() ? "" : "- ";
    box = "";
    add(Leaf.Kind.PARAGRAPH, line, context);
  }

  private void source(String source, Spelling.Fit fit, boolean last) {
    if (fit.onlyFirst()
        && !leaves.isEmpty()
        && !hasFrontMatter
        && (frames.isEmpty() || frames.get(0).kind != Frame.Kind.NOTE)) {
      conversion.reportLoss("Front matter was moved back to the top of the file.");
      leaves.add(0, new Leaf(Leaf.Kind.OTHER, source, "", List.of(), 0, true));
    } else if (fit.onlyFirst() ? leaves.isEmpty() && frames.isEmpty() : fit.block() || last) {
      add(Leaf.Kind.OTHER, source, "");
    } else {
      conversion.reportLoss(SOURCE_AS_CODE);
      add(
          Leaf.Kind.CODE,
          MarkdownText.fenced(source, "", spelling.habits.of(Habits.FENCE, "`")),
          "");
    }
    hasFrontMatter |= fit.onlyFirst();
  }

  private void code(Outline.Text lines, ParagraphStyle style) {
    List<TextRun> runs =
        TextRun.of(
            content,
            content.paragraphStart(lines.first()),
            content.paragraphEnd(lines.end() - 1),
            conversion);
    if (runs.stream().anyMatch(it -> it.embed() != null || !it.style().equals(TextStyle.PLAIN))) {
      conversion.reportLoss("Styles and pictures inside code blocks are not kept in Markdown.");
    }
    List<ParagraphStyle> styles =
        IntStream.range(lines.first(), lines.end()).mapToObj(content::paragraphStyle).toList();
    styles.forEach(it -> text.reportLost(it, BlockReader.CODE_OPTIONS));
    String options =
        styles.stream()
            .flatMap(it -> it.attribute(BlockReader.CODE_OPTIONS).stream())
            .findFirst()
            .map(it -> " " + it)
            .orElse("");
    String info = style.codeLanguage().map(it -> it.replaceAll("\\s", "-") + options).orElse("");
    String code = runs.stream().map(TextRun::text).collect(Collectors.joining());
    add(Leaf.Kind.CODE, MarkdownText.fenced(code, info, spelling.habits.of(Habits.FENCE, "`")), "");
  }

  private void table(TablePrinter table) throws IOException {
    if (!table.fitsPipes()) {
      add(Leaf.Kind.OTHER, table.html(conversion), "");
      return;
    }
    List<String> rows = table.rows(text);
    add(Leaf.Kind.ROW, rows.get(0), "");
    String header = rows.get(0) + "\n";
    for (String row : rows.subList(1, rows.size())) {
      add(Leaf.Kind.ROW, row, header);
    }
  }

  private void add(Leaf.Kind kind, String lines, String context) {
    if (!box.isEmpty()) {
      dropBox();
    }
    Frame opened = entered < frames.size() ? frames.get(entered) : null;
    boolean nextItem = opened != null && opened.kind == Frame.Kind.ITEM && !opened.beginsSeries();
    Frame parent = nextItem ? opened : entered == 0 ? null : frames.get(entered - 1);
    boolean inList = parent != null && parent.kind == Frame.Kind.ITEM;
    boolean blank;
    if (kind == Leaf.Kind.ROW && !context.isEmpty()) {
      blank = false;
    } else if (attached) {
      blank = !inList && (kind != Leaf.Kind.PARAGRAPH || opened != null);
    } else {
      blank = !inList || looseItems.contains(parent) || !(nextItem || canTouch(lines));
    }
    if (parent != null && inList && blank) {
      parent.series().loose = true;
      if (!looseItems.contains(parent)) {
        conversion.reportLoss(
            "A tight list becomes loose in Markdown if an item needs a blank line.");
      }
    }
    leaves.add(new Leaf(kind, lines, context, List.copyOf(frames), entered, blank));
    entered = frames.size();
    attached = false;
  }

  /** Returns whether a block can follow the last in a tight item with no blank line between. */
  private boolean canTouch(String lines) {
    Leaf above = leaves.get(leaves.size() - 1);
    boolean bullets =
        above.kind == Leaf.Kind.PARAGRAPH
            && entered < frames.size()
            && above.frames.size() == entered
            && frames.get(entered).plainMark().matches("(-|1\\.) ")
            && !above.text.startsWith("<");
    boolean nextList =
        entered < frames.size()
            && frames.get(entered).beginsSeries()
            && frames.get(entered).series().touched != null;
    return bullets
        || nextList
        || spelling.canTouch(
            alone(above.frames, (above.kind == Leaf.Kind.ROW ? above.context : "") + above.text),
            alone(frames, lines));
  }

  /** Returns lines in those of their frames that the next leaf does not share with the last. */
  private String alone(List<Frame> all, String lines) {
    Leaf leaf = new Leaf(Leaf.Kind.OTHER, lines, "", all.subList(entered, all.size()), 0, false);
    return leaf.prefix(true, Frame::plainMark)
        + lines.replace("\n", "\n" + leaf.prefix(false, Frame::plainMark));
  }
}
