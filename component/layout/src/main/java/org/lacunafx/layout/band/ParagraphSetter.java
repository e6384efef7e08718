package org.lacunafx.layout.band;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Placement;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.layout.line.Leading;
import org.lacunafx.layout.line.Look;
import org.lacunafx.layout.line.Measure;
import org.lacunafx.layout.line.ParagraphLayout;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Ruler;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.HighlightLayer;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;

/** Breaks one text's paragraphs into lines, and knows what their neighbours mean for them. */
final class ParagraphSetter {
  private static final Set<Placement.Wrap> ANY_FLOAT = Set.of(Placement.Wrap.values());

  /** What text would flow round stays in a cell's line, so that the row makes room for it. */
  private static final Set<Placement.Wrap> FLOATS_IN_CELL =
      Set.of(Placement.Wrap.BEHIND, Placement.Wrap.IN_FRONT);

  final RichDocument document;
  final ListNumbers numbers;
  final Stretches stretches;
  Typecase typecase;

  /** A document that defines its own Normal style is spaced as a word processor does it. */
  boolean wordStyles;

  /** Whether the text is a deletion, whose items no longer count. */
  boolean deleted;

  Draft draft = Draft.NONE;
  IntFunction<List<HighlightLayer>> highlights = paragraph -> List.of();
  IntFunction<String> paragraphClasses = paragraph -> "";

  ParagraphSetter(RichDocument document, Typecase typecase) {
    this.document = document;
    this.typecase = typecase;
    numbers = new ListNumbers(document);
    stretches = new Stretches(document);
  }

  Optional<String> labelOf(int paragraph, int level) {
    return numbers
        .labelOf(paragraph, level)
        .map(it -> deleted && it.chars().anyMatch(Character::isLetterOrDigit) ? "–" : it);
  }

  /** Returns the whole paragraphs and rows that were deleted just above a paragraph. */
  Optional<Fragment<ParagraphStyle, TextStyle>> deletedAbove(int paragraph) {
    return typecase.markings == null
        ? Optional.empty()
        : typecase.markings.deletedAbove(document, paragraph);
  }

  Margins marginsOf(int paragraph) {
    return Margins.of(
        neighbour(paragraph, -1),
        document.paragraphStyle(paragraph),
        neighbour(paragraph, 1),
        wordStyles,
        typecase.looks);
  }

  Frame frameOf(int paragraph) {
    ParagraphStyle style = document.paragraphStyle(paragraph);
    return style.attributes().isEmpty()
        ? Frame.NONE
        : Frame.of(neighbour(paragraph, -1), style, neighbour(paragraph, 1));
  }

  /**
   * Where a paragraph goes in its band.
   *
   * @param box its top and sides
   * @param inset how far inside those its lines are
   * @param beginsBand whether deleted paragraphs at its start are set above it
   */
  record Slot(
      Rect box,
      Enclosure.Inset inset,
      Indentation indentation,
      Margins margins,
      Frame frame,
      TableCell cell,
      boolean beginsBand) {}

  ParagraphBox place(int index, Slot slot, Room room) {
    Looks looks = typecase.looks;
    Paragraph<ParagraphStyle> paragraph = document.paragraph(index);
    ParagraphStyle style = paragraph.style();
    double width = slot.box.width();
    double least = Math.min(width, (looks.settings.paper() ? 1 : 4) * looks.em());
    double lineWidth = Math.max(least, width - slot.inset.start() - slot.inset.end());
    double start = Math.min(slot.inset.start(), width - least);
    Draft own =
        paragraph.start() <= draft.offset() && draft.offset() <= paragraph.end()
            ? draft
            : Draft.NONE;
    ShownText text =
        new Marker(document, paragraph, typecase.markings, own)
            .mark(slot.beginsBand ? deletedAbove(index).map(Fragment::length).orElse(0) : 0);
    Looks.Context context = contextOf(paragraph, slot.cell);
    double furthest = Math.max(0, lineWidth - 3 * looks.em());
    Ruler ruler = slot.indentation.ruler(style, start, furthest, looks.settings);
    int item = slot.indentation.exact() ? Indentation.labelledLevel(style) : -1;
    Indentation.Label label =
        item < 0
            ? null
            : Indentation.label(
                labelText(index, item),
                labelLook(paragraph, context),
                ruler,
                furthest,
                looks.settings);
    Measure measure =
        new Measure(
            lineWidth,
            looks.settings.wrap() || style.cell().isPresent(),
            style.alignment(),
            style.direction(),
            leadingOf(style),
            looks.settings.tabSize(),
            label == null ? ruler : ruler.withFirst(ruler.first() + label.back()),
            List.of());
    ParagraphSource source = sourceOf(paragraph, text, context, measure, room);
    ParagraphLayout layout = typecase.layOut(source);
    double x = slot.box.x() + (layout.rightToLeft() ? width - start - lineWidth : start);
    double y = slot.box.y() + slot.inset.top();
    if (!room.obstacles().isEmpty()
        && room.obstacles().stream()
            .anyMatch(new Rect(x, y, lineWidth, layout.height())::overlaps)) {
      layout =
          typecase.layOut(
              source.withObstacles(room.obstacles().stream().map(it -> it.moved(-x, -y)).toList()));
    }
    return new ParagraphBox(
        paragraph,
        layout,
        looks.tintOf(context.lineClasses()),
        text,
        new Rect(
            slot.box.x(),
            slot.box.y(),
            width,
            slot.inset.top() + layout.height() + slot.inset.bottom()),
        x,
        y,
        lineWidth,
        slot.margins,
        slot.frame,
        label);
  }

  /** In a window, a line is never too low for what is in it. */
  Leading leadingOf(ParagraphStyle style) {
    LayoutSettings settings = typecase.looks.settings;
    double multiple = style.lineSpacing().orElse(1) * typecase.looks.medium.body().lineSpacing();
    if (!settings.paper() || style.lineSpacing().isPresent()) {
      return new Leading(multiple, 0, false, !settings.paper());
    }
    Optional<Double> exact = style.get(Setting.LINE_HEIGHT).filter(it -> it > 0);
    return new Leading(
        multiple,
        exact.or(() -> style.get(Setting.LEAST_LINE_HEIGHT)).orElse(0.0),
        exact.isPresent(),
        false);
  }

  private Looks.Context contextOf(Paragraph<ParagraphStyle> paragraph, TableCell cell) {
    ParagraphStyle style = paragraph.style();
    return new Looks.Context(
        style.heading(),
        style.get(Setting.REGULAR_WEIGHT).orElse(false),
        style.quote(),
        style.codeBlock(),
        cell.header(),
        style.get(Setting.SHADE).or(cell::shade).orElse(null),
        typecase.looks.classesOf(style.attributes()),
        paragraphClasses.apply(paragraph.index()));
  }

  /** On a page, an empty paragraph is as tall as its line feed, as in a word processor. */
  private TextStyle blankStyleOf(Paragraph<ParagraphStyle> paragraph) {
    if (typecase.looks.settings.paper() && wordStyles && paragraph.end() < document.length()) {
      return document.styleAt(paragraph.end()).withEmbed(null);
    }
    TextStyle typed = document.insertionStyle(paragraph.start(), paragraph.start());
    return paragraph
        .style()
        .get(Setting.MARK_SIZE)
        .filter(it -> it >= 1 && it <= 1000)
        .map(typed::withFontSize)
        .orElse(typed);
  }

  private ParagraphSource sourceOf(
      Paragraph<ParagraphStyle> paragraph,
      ShownText text,
      Looks.Context context,
      Measure measure,
      Room room) {
    Fragment<ParagraphStyle, TextStyle> content = text.content();
    Map<Setting.PageField, String> fields = room.fields();
    return new ParagraphSource(
        content,
        typecase.embeds.noteLabelsIn(content),
        fields != null && !fields.isEmpty() && text.hasPageFields() ? fields : Map.of(),
        fields == null
            ? Set.of()
            : paragraph.style().cell().isPresent() ? FLOATS_IN_CELL : ANY_FLOAT,
        paragraph.length() == 0 ? blankStyleOf(paragraph) : TextStyle.PLAIN,
        highlightsOf(paragraph, text),
        context,
        room.tallest(),
        measure);
  }

  /** Returns the style of the paragraph above or below, if no cell's edge lies between. */
  private @Nullable ParagraphStyle neighbour(int paragraph, int step) {
    return document.joinsNext(Math.min(paragraph, paragraph + step))
        ? document.paragraphStyle(paragraph + step)
        : null;
  }

  private @Nullable String labelText(int paragraph, int level) {
    boolean box =
        document.paragraphStyle(paragraph).listItem().orElseThrow().marker()
            == ListMarker.CHECK_BOX;
    return box ? null : labelOf(paragraph, level).orElse(null);
  }

  /** A label looks like its paragraph's line feed, or where there is none, its last character. */
  private Look labelLook(Paragraph<ParagraphStyle> paragraph, Looks.Context context) {
    TextStyle mark =
        paragraph.end() < document.length()
            ? document.styleAt(paragraph.end())
            : document.insertionStyle(paragraph.end(), paragraph.end());
    return typecase.looks.of(
        mark.withAttributes(Map.of())
            .withEmbed(null)
            .withLink(null)
            .withUnderline(false)
            .withHighlight(null)
            .withSuperscript(false)
            .withSubscript(false),
        context,
        "");
  }

  private List<List<Run<String>>> highlightsOf(
      Paragraph<ParagraphStyle> paragraph, ShownText text) {
    List<List<Run<String>>> layers = new ArrayList<>();
    for (HighlightLayer layer : highlights.apply(paragraph.index())) {
      List<Run<String>> runs = layer.runs(paragraph.start(), paragraph.end());
      if (!runs.isEmpty()) {
        layers.add(
            runs.stream()
                .map(
                    run ->
                        new Run<>(
                            text.toLocal(run.start()), text.toLocalEnd(run.end()), run.style()))
                .toList());
      }
    }
    if (!text.looks().isEmpty()) {
      layers.add(text.looks());
    }
    Draft own = text.draft();
    if (!own.clause().isEmpty()) {
      int start = text.toLocal(own.offset());
      layers.add(
          List.of(
              new Run<>(start + own.clause().from(), start + own.clause().to(), "lacuna-clause")));
    }
    return layers;
  }
}
