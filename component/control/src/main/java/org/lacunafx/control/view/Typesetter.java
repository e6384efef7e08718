package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.layout.Face;
import org.lacunafx.control.layout.Measure;
import org.lacunafx.control.layout.ParagraphLayout;
import org.lacunafx.control.layout.RecentlyUsed;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Selections;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.HighlightLayer;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;

/** Makes bands, one at a time and only when asked, so its work never depends on document size. */
final class Typesetter {
  /** Says which highlights a paragraph has. */
  interface Highlights {
    List<HighlightLayer> layersFor(int paragraph);
  }

  private static final int CACHED_CHARACTERS = 500_000;
  private static final int CACHED_PARAGRAPHS = 400;

  final RichDocument document;
  final Swatches swatches;
  final Embeds embeds;
  private final Highlights highlights;
  private final RecentlyUsed<Integer, Band> bands =
      new RecentlyUsed<>(CACHED_PARAGRAPHS, paragraph -> 1);
  private final RecentlyUsed<ParagraphSource, ParagraphLayout> layouts =
      new RecentlyUsed<>(
          CACHED_CHARACTERS,
          source -> source.content().length() + CACHED_CHARACTERS / CACHED_PARAGRAPHS);
  private LayoutSettings settings;
  private Looks looks;
  private ListNumbers numbers;
  private Draft draft = Draft.NONE;
  private int lateFonts = Face.countLateFonts();

  Typesetter(
      RichDocument document,
      Swatches swatches,
      Embeds embeds,
      Highlights highlights,
      LayoutSettings settings) {
    this.document = document;
    this.swatches = swatches;
    this.embeds = embeds;
    this.highlights = highlights;
    this.settings = settings;
    this.looks = new Looks(swatches, settings);
    this.numbers = new ListNumbers(document);
  }

  LayoutSettings settings() {
    return settings;
  }

  Looks looks() {
    return looks;
  }

  int numberOf(int paragraph) {
    return numbers.numberOf(paragraph);
  }

  void setSettings(LayoutSettings wanted) {
    int loaded = Face.countLateFonts();
    if (!wanted.equals(settings) || loaded != lateFonts) {
      lateFonts = loaded;
      settings = wanted;
      themeChanged();
    }
  }

  boolean hasDraft() {
    return !draft.text().isEmpty();
  }

  void setDraft(Draft newDraft) {
    draft = newDraft;
    bands.clear();
  }

  void dropDraftUnlessAt(int offset) {
    if (hasDraft() && draft.offset() != offset) {
      setDraft(Draft.NONE);
    }
  }

  void themeChanged() {
    looks = new Looks(swatches, settings);
    layouts.clear();
    bands.clear();
  }

  void contentChanged() {
    numbers = new ListNumbers(document);
    bands.clear();
  }

  Band bandAtOffset(int offset) {
    return bandAt(document.paragraphAt(offset));
  }

  Band bandAt(int paragraph) {
    return bands.get(paragraph, this::set);
  }

  @Nullable Band before(Band band) {
    return band.firstParagraph() == 0 ? null : bandAt(band.firstParagraph() - 1);
  }

  @Nullable Band after(Band band) {
    return band.endParagraph() == document.paragraphCount() ? null : bandAt(band.endParagraph());
  }

  /** Returns the style of the paragraph above or below, if no cell's edge lies between. */
  @Nullable ParagraphStyle neighbour(int paragraph, int step) {
    return document.joinsNext(Math.min(paragraph, paragraph + step))
        ? document.paragraphStyle(paragraph + step)
        : null;
  }

  private Band set(int paragraph) {
    if (document.paragraphStyle(paragraph).cell().isPresent()) {
      return new RowSetter(
              this,
              Table.rowsAt(
                      document,
                      paragraph,
                      Selections.cellFrom(document.paragraphStyle(paragraph), 0))
                  .orElseThrow())
          .set();
    }
    ParagraphBox placed = place(paragraph, 0, 0, settings.width(), TableCell.PLAIN);
    return new Band(List.of(placed), List.of(), placed.room().getHeight());
  }

  ParagraphBox place(int index, double left, double top, double width, TableCell cell) {
    Paragraph<ParagraphStyle> paragraph = document.paragraph(index);
    ParagraphStyle style = paragraph.style();
    Swatch body = swatches.body();
    Margins margins =
        Margins.of(
            neighbour(index, -1),
            style,
            neighbour(index, 1),
            looks.em(),
            body.paragraphSpacing(),
            settings);
    double lineWidth =
        Math.max(Math.min(width, 4 * looks.em()), width - margins.start() - margins.end());
    double start =
        Math.min(margins.start(), width - lineWidth); // A deep indent gives way in a narrow place.
    Draft own =
        paragraph.start() <= draft.offset() && draft.offset() <= paragraph.end()
            ? draft
            : Draft.NONE;
    ParagraphSource source =
        new ParagraphSource(
            contentOf(paragraph, own),
            paragraph.length() == 0
                ? document.insertionStyle(paragraph.start(), paragraph.start())
                : TextStyle.PLAIN,
            highlightsOf(paragraph, own),
            new Looks.Context(
                style.heading(),
                style.quote(),
                style.codeBlock(),
                cell.header(),
                cell.shade().orElse(null)),
            new Measure(
                lineWidth,
                settings.wrap() || style.cell().isPresent(),
                style.alignment(),
                style.direction(),
                style.lineSpacing().orElse(1) * body.lineSpacing(),
                settings.tabSize()));
    ParagraphLayout layout = layouts.get(source, it -> it.layOut(looks, embeds, settings));
    return new ParagraphBox(
        paragraph,
        layout,
        own,
        new Rectangle2D(left, top, width, margins.above() + layout.height() + margins.below()),
        left + (layout.rightToLeft() ? width - start - lineWidth : start),
        top + margins.above(),
        lineWidth);
  }

  private Fragment<ParagraphStyle, TextStyle> contentOf(
      Paragraph<ParagraphStyle> paragraph, Draft own) {
    if (own.text().isEmpty()) {
      return document.slice(paragraph.start(), paragraph.end());
    }
    return new FragmentBuilder<>(paragraph.style(), TextStyle.PLAIN)
        .append(document.slice(paragraph.start(), own.offset()))
        .append(own.text(), document.insertionStyle(own.offset(), own.offset()).withUnderline(true))
        .append(document.slice(own.offset(), paragraph.end()))
        .build();
  }

  private List<List<Run<String>>> highlightsOf(Paragraph<ParagraphStyle> paragraph, Draft own) {
    IntUnaryOperator local =
        offset -> offset - paragraph.start() + (offset > own.offset() ? own.text().length() : 0);
    List<List<Run<String>>> layers = new ArrayList<>();
    for (HighlightLayer layer : highlights.layersFor(paragraph.index())) {
      List<Run<String>> runs = layer.runs(paragraph.start(), paragraph.end());
      if (!runs.isEmpty()) {
        layers.add(
            runs.stream()
                .map(
                    run ->
                        new Run<>(
                            local.applyAsInt(run.start()),
                            local.applyAsInt(run.end()),
                            run.style()))
                .toList());
      }
    }
    if (!own.clause().isEmpty()) {
      int start = own.offset() - paragraph.start();
      layers.add(
          List.of(
              new Run<>(start + own.clause().from(), start + own.clause().to(), "lacuna-clause")));
    }
    return layers;
  }
}
