package org.lacunafx.format.markdown;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Footnote;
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
  private final Leaves leaves;
  private final Map<Frame, Boolean> givenLoose = new HashMap<>();

  /** The box of a task whose first paragraph is next. */
  private String box = "";

  private boolean hasFrontMatter;

  BlockPrinter(Fragment<ParagraphStyle, TextStyle> content, TextPrinter text) {
    this.content = content;
    this.text = text;
    this.spelling = text.spelling;
    this.conversion = text.conversion;
    this.leaves = new Leaves(spelling);
  }

  List<Leaf> print(@Nullable Frame note) throws IOException {
    if (note == null) {
      nodes(Outline.of(content), false);
    } else {
      inside(note, false, "", Outline.of(content));
    }
    if (givenLoose.entrySet().stream()
        .anyMatch(it -> it.getValue() != it.getKey().series().loose)) {
      conversion.reportLoss(
          "A list's spacing changes: in Markdown it is loose just if it has a blank line.");
    }
    return leaves.all;
  }

  /** Prints a frame's first line, if it has one of its own, and its content. */
  private void inside(Frame frame, boolean loose, String lead, List<Outline.Node> nodes)
      throws IOException {
    // An empty item cannot break into the paragraph above it.
    boolean mayBeBare =
        lead.isEmpty() && nodes.size() == 1 && !(frame.beginsSeries() && leaves.followsInFrame());
    leaves.open(frame, loose, lead);
    nodes(nodes, mayBeBare);
    leaves.close();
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
        inside(Frame.quote(), false, lead, quote.nodes());
      } else {
        table(new TablePrinter(content, (Outline.Grid) node));
      }
    }
  }

  /** A block that only stands for an HTML element has no mark here. */
  private Stream<Outline.Node> withoutSections(List<Outline.Node> nodes) {
    return nodes.stream()
        .flatMap(
            node -> {
              if (node instanceof Outline.Box it && HtmlWriter.isOnlyAnElement(it.container())) {
                conversion.reportLoss(
                    "Sections and other elements around paragraphs are not kept in Markdown.");
                return withoutSections(it.nodes());
              }
              return Stream.of(node);
            });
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

      ListItem own = item.container().listItem().orElse(null);
      if (own != null) {
        givenLoose.put(frame, own.loose());
      }
      box =
          own == null || own.marker() != ListMarker.CHECK_BOX
              ? ""
              : own.checked() ? "[x] " : "[ ] ";
      if (!box.isEmpty() && !(item.nodes().get(0) instanceof Outline.Text)) {
        dropBox();
      }
      inside(frame, loose, own == null ? BlockReader.NO_MARKER : "", item.nodes());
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
      boolean first = leaves.all.isEmpty() && content.paragraphCount() > 1;
      add(
          Leaf.Kind.OTHER,
          leaves.depth() > 0 ? "___" : first && habit.equals("---") ? "***" : habit,
          "");
    } else if (style.heading() > 0) {
      String line = text.print(runs, style, true).replaceFirst("(?<=\\s)#+$", "\\\\$0");
      add(Leaf.Kind.HEADING, ("#".repeat(style.heading()) + " " + line).stripTrailing(), "");
    } else {
      // A block that never closes ends with its container.
      boolean last =
          lines.end() == content.paragraphCount()
              ? text.notes.count() == 0 || leaves.depth() > 0
              : content.paragraphStyle(lines.end()).sharedContainers(style) < leaves.depth();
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
    if (fit.onlyFirst() && !leaves.all.isEmpty() && !hasFrontMatter && !leaves.isInNote()) {
      conversion.reportLoss("Front matter was moved back to the top of the file.");
      leaves.all.add(0, new Leaf(Leaf.Kind.OTHER, source, "", List.of(), 0, true));
    } else if (fit.onlyFirst()
        ? leaves.all.isEmpty() && leaves.depth() == 0
        : fit.block() || last) {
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

  private void code(Outline.Text lines, ParagraphStyle style) throws IOException {
    List<TextRun> runs =
        TextRun.of(
            content,
            content.paragraphStart(lines.first()),
            content.paragraphEnd(lines.end() - 1),
            conversion);
    if (runs.stream()
        .anyMatch(
            it -> (it.embed() != null && !isNote(it)) || !it.style().equals(TextStyle.PLAIN))) {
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
    String code =
        runs.stream().filter(it -> !isNote(it)).map(TextRun::text).collect(Collectors.joining());
    add(Leaf.Kind.CODE, MarkdownText.fenced(code, info, spelling.habits.of(Habits.FENCE, "`")), "");
    if (runs.stream().anyMatch(BlockPrinter::isNote)) {
      conversion.reportLoss("The marks of footnotes inside a code block go after it in Markdown.");
      words(runs.stream().filter(BlockPrinter::isNote).toList(), ParagraphStyle.BODY, false);
    }
  }

  private static boolean isNote(TextRun run) {
    return run.embed() instanceof Footnote;
  }

  private void table(TablePrinter table) throws IOException {
    if (!table.fitsPipes(spelling.habits.hasOnlyPipeTables())) {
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
    leaves.add(kind, lines, context);
  }
}
