package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;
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

/** Makes blocks, one at a time and only when asked, so its work never depends on document size. */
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
  private final RecentlyUsed<Integer, Block> blocks =
      new RecentlyUsed<>(CACHED_PARAGRAPHS, paragraph -> 1);
  private final RecentlyUsed<ParagraphSource, ParagraphLayout> layouts =
      new RecentlyUsed<>(
          CACHED_CHARACTERS,
          source -> source.content().length() + CACHED_CHARACTERS / CACHED_PARAGRAPHS);
  private Setup setup;
  private Looks looks;
  private ListNumbers numbers;
  private Draft draft = Draft.NONE;

  Typesetter(
      RichDocument document, Swatches swatches, Embeds embeds, Highlights highlights, Setup setup) {
    this.document = document;
    this.swatches = swatches;
    this.embeds = embeds;
    this.highlights = highlights;
    this.setup = setup;
    this.looks = new Looks(swatches, setup);
    this.numbers = new ListNumbers(document);
  }

  Setup setup() {
    return setup;
  }

  Looks looks() {
    return looks;
  }

  int numberOf(int paragraph) {
    return numbers.numberOf(paragraph);
  }

  void setSetup(Setup wanted) {
    if (!wanted.equals(setup)) {
      setup = wanted;
      themeChanged();
    }
  }

  boolean hasDraft() {
    return !draft.text().isEmpty();
  }

  void setDraft(Draft newDraft) {
    draft = newDraft;
    blocks.clear();
  }

  void themeChanged() {
    looks = new Looks(swatches, setup);
    layouts.clear();
    blocks.clear();
  }

  void contentChanged() {
    numbers = new ListNumbers(document);
    blocks.clear();
  }

  Block blockAtOffset(int offset) {
    return blockAt(document.paragraphAt(offset));
  }

  Block blockAt(int paragraph) {
    return blocks.get(paragraph, this::set);
  }

  @Nullable Block before(Block block) {
    return block.firstParagraph() == 0 ? null : blockAt(block.firstParagraph() - 1);
  }

  @Nullable Block after(Block block) {
    return block.endParagraph() == document.paragraphCount() ? null : blockAt(block.endParagraph());
  }

  /** Returns the style of the paragraph above or below, if no cell's edge lies between. */
  @Nullable ParagraphStyle neighbour(int paragraph, int step) {
    return Selections.joinsNext(document, Math.min(paragraph, paragraph + step))
        ? document.paragraphStyle(paragraph + step)
        : null;
  }

  private Block set(int paragraph) {
    if (document.paragraphStyle(paragraph).cell().isPresent()) {
      return new RowSetter(this, Table.rowsAt(document, paragraph).orElseThrow()).set();
    }
    Placed placed = place(paragraph, 0, 0, setup.width(), TableCell.PLAIN);
    return new Block(List.of(placed), List.of(), placed.room().getHeight());
  }

  Placed place(int index, double left, double top, double width, TableCell cell) {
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
            setup);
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
                setup.wrap() || style.cell().isPresent(),
                style.alignment(),
                style.direction(),
                style.lineSpacing().orElse(1) * body.lineSpacing(),
                setup.tabSize()));
    ParagraphLayout layout = layouts.get(source, it -> it.layOut(looks, embeds, setup));
    return new Placed(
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
    return layers;
  }
}
