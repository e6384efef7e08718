package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.layout.Face;
import org.lacunafx.control.layout.Look;
import org.lacunafx.control.layout.Measure;
import org.lacunafx.control.layout.ParagraphLayout;
import org.lacunafx.control.layout.RecentlyUsed;
import org.lacunafx.control.layout.Ruler;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Direction;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.HiddenParagraphs;
import org.lacunafx.text.Change;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.HighlightLayer;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;

/** Makes bands, one at a time and only when asked, so its work never depends on document size. */
final class Typesetter implements BandSetter.Paragraphs {
  /** Says which highlights a paragraph has. */
  interface Highlights {
    List<HighlightLayer> layersFor(int paragraph);
  }

  private static final int CACHED_CHARACTERS = 500_000;
  private static final int CACHED_PARAGRAPHS = 400;
  private static final int PARAGRAPH_WEIGHT = CACHED_CHARACTERS / CACHED_PARAGRAPHS;

  final RichDocument document;
  final HiddenParagraphs hidden;
  final Swatches swatches;
  final Embeds embeds;
  private final Highlights highlights;
  private final RecentlyUsed<Integer, Band> bands =
      new RecentlyUsed<>(CACHED_PARAGRAPHS, paragraph -> 1);
  private final RecentlyUsed<ParagraphSource, ParagraphLayout> layouts =
      new RecentlyUsed<>(CACHED_CHARACTERS, source -> source.content().length() + PARAGRAPH_WEIGHT);
  private final RecentlyUsed<Fragment<ParagraphStyle, TextStyle>, Typesetter> deletions =
      new RecentlyUsed<>(CACHED_CHARACTERS, text -> text.length() + PARAGRAPH_WEIGHT);
  private final RecentlyUsed<Marker.Source, ShownText> marked =
      new RecentlyUsed<>(
          CACHED_CHARACTERS,
          source ->
              source.own().length()
                  + PARAGRAPH_WEIGHT
                  + source.deleted().stream().mapToInt(Fragment::length).sum());
  private @Nullable Markings markings;

  /** If the document is one deletion, all its bands. */
  private @Nullable List<Band> asDeleted;

  private int cached = CACHED_PARAGRAPHS;
  private LayoutSettings settings;
  private Looks looks;
  private final ListNumbers numbers;
  private boolean wordStyles;
  private Draft draft = Draft.NONE;
  private BinaryOperator<String> attributeClasses = (name, value) -> "";
  private IntFunction<String> paragraphClasses = paragraph -> "";
  private int lateFonts = Face.countLateFonts();

  Typesetter(
      RichDocument document,
      HiddenParagraphs hidden,
      Swatches swatches,
      Embeds embeds,
      Highlights highlights,
      LayoutSettings settings) {
    this.document = document;
    this.hidden = hidden;
    this.swatches = swatches;
    this.embeds = embeds;
    this.highlights = highlights;
    this.settings = settings;
    this.looks = new Looks(swatches, settings, attributeClasses);
    this.numbers = new ListNumbers(document);
    this.wordStyles = definesNormal();
  }

  LayoutSettings settings() {
    return settings;
  }

  Looks looks() {
    return looks;
  }

  Optional<String> labelOf(int paragraph, int level) {
    // A deleted item no longer counts.
    return numbers
        .labelOf(paragraph, level)
        .map(it -> asDeleted != null && it.chars().anyMatch(Character::isLetterOrDigit) ? "–" : it);
  }

  /** Shows changes and comments, or for null, only the final text. */
  void setMarkings(@Nullable Markings value) {
    markings = value;
    themeChanged();
  }

  Paint colorOf(String author) {
    Paint own = markings == null ? null : swatches.get(markings.authors().classOf(author)).ink();
    return own == null ? swatches.color("muted") : own;
  }

  @Override
  public List<Band> deletedAbove(int paragraph) {
    return setterAbove(paragraph).map(it -> it.asDeleted).orElse(List.of());
  }

  /** Whole paragraphs and rows that were deleted are set as a small document of their own. */
  Optional<Typesetter> setterAbove(int paragraph) {
    return textAbove(paragraph).map(text -> deletions.get(text, this::setDeleted));
  }

  private Optional<Fragment<ParagraphStyle, TextStyle>> textAbove(int paragraph) {
    return markings == null ? Optional.empty() : markings.deletedAbove(document, paragraph);
  }

  private Typesetter setDeleted(Fragment<ParagraphStyle, TextStyle> text) {
    RichDocument gone =
        RichDocument.of(text.withParagraphStyle(text.paragraphCount() - 1, ParagraphStyle.BODY));
    Typesetter setter =
        new Typesetter(
            gone, new HiddenParagraphs(gone), swatches, embeds, paragraph -> List.of(), settings);
    setter.looks = looks;
    setter.markings = markings;
    setter.wordStyles = wordStyles;
    List<Band> all = new ArrayList<>();
    setter.asDeleted = all;
    for (int at = 0; at < gone.paragraphCount() - 1; at = all.get(all.size() - 1).endParagraph()) {
      all.add(setter.set(at));
    }
    return setter;
  }

  /**
   * A document that defines its own Normal style is measured as a word processor does it: every
   * indent and tab is in points, so that they line up, and the spaces between paragraphs overlap.
   */
  @Override
  public boolean hasWordStyles() {
    return wordStyles;
  }

  @Override
  public Margins marginsOf(int paragraph) {
    return Margins.of(
        neighbour(paragraph, -1),
        document.paragraphStyle(paragraph),
        neighbour(paragraph, 1),
        looks.em(),
        looks.paragraphSpacing(),
        wordStyles,
        settings);
  }

  @Override
  public Frame frameOf(int paragraph) {
    ParagraphStyle style = document.paragraphStyle(paragraph);
    return style.attributes().isEmpty()
        ? Frame.NONE
        : Frame.of(neighbour(paragraph, -1), style, neighbour(paragraph, 1));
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

  void setAttributeClasses(BinaryOperator<String> classes) {
    attributeClasses = classes;
    themeChanged();
  }

  void setParagraphClasses(IntFunction<String> classes) {
    paragraphClasses = classes;
  }

  void dropBands() {
    bands.clear();
  }

  void themeChanged() {
    looks = new Looks(swatches, settings, attributeClasses);
    layouts.clear();
    deletions.clear();
    marked.clear();
    bands.clear();
  }

  /** Lists keep their count as far as the first edit, so that a key costs the same anywhere. */
  void documentChanged(Change<ParagraphStyle, TextStyle> change) {
    boolean loaded = change.cause() == Change.Cause.LOAD;
    int first = loaded ? 0 : document.paragraphCount();
    for (Edit<ParagraphStyle, TextStyle> edit : change.edits()) {
      if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
        first = Math.min(first, document.paragraphAt(Math.min(it.from(), document.length())));
      } else if (edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> it) {
        first = Math.min(first, it.firstParagraph());
      }
    }
    numbers.forget(first);
    wordStyles = definesNormal();
    bands.clear();
  }

  Band bandAtOffset(int offset) {
    return bandAt(document.paragraphAt(offset));
  }

  Band bandAt(int paragraph) {
    return bands.get(paragraph, this::set);
  }

  /** A band is left out only if all of it is hidden. */
  @Nullable Band before(Band band) {
    return band.firstParagraph() == 0 ? null : bandAt(hidden.shownUpTo(band.firstParagraph() - 1));
  }

  @Nullable Band after(Band band) {
    return reach(band) == document.paragraphCount() ? null : bandAt(reach(band));
  }

  /** Returns an offset if its band is shown, or else the end of the shown paragraph before it. */
  int shownOffset(int offset) {
    int shown = hidden.shownOffset(offset);
    if (shown == offset) {
      return offset;
    }
    Band band = bandAtOffset(offset);
    return hidden.shownFrom(band.firstParagraph()) < band.endParagraph() ? offset : shown;
  }

  /** Returns the paragraph after a band and whatever is hidden under it. */
  int reach(Band band) {
    return hidden.shownFrom(band.endParagraph());
  }

  /** Returns the style of the paragraph above or below, if no cell's edge lies between. */
  private @Nullable ParagraphStyle neighbour(int paragraph, int step) {
    return document.joinsNext(Math.min(paragraph, paragraph + step))
        ? document.paragraphStyle(paragraph + step)
        : null;
  }

  /**
   * Returns the height of the text's first lines, or of as many rows if that is less. A table's row
   * counts as one line. What it measures stays cached.
   */
  double heightOfLines(int most) {
    double limit = most * rowHeight();
    double height = 0;
    int count = 0;
    int left = most;
    for (Band band = bandAt(0); band != null && height < limit && left > 0; band = after(band)) {
      ParagraphBox first = band.paragraphs().get(0);
      int lines = band.cells().isEmpty() ? first.layout().lines().size() : 1;
      height +=
          lines > left
              ? first.y() + first.layout().lines().get(left - 1).bottom() + looks.spacing()
              : band.height();
      left -= lines;
      count += band.paragraphs().size();
      if (2 * count > cached) {
        cached = 4 * count;
        bands.setCapacity(cached);
        layouts.setCapacity(cached * PARAGRAPH_WEIGHT);
      }
    }
    return Math.min(height, limit);
  }

  /** Returns the height of a paragraph of one line of body text, with the spacing after it. */
  double rowHeight() {
    Look look = looks.of(TextStyle.PLAIN, Looks.Context.BODY, "");
    Measure measure =
        new Measure(
            1,
            false,
            Alignment.START,
            Direction.AUTO,
            swatches.body().lineSpacing(),
            1,
            Ruler.NONE);
    return ParagraphLayout.of("", look, measure).height() + looks.spacing();
  }

  private boolean definesNormal() {
    return !document.stories().isEmpty()
        && new NamedStyles(document.stories()).find(NamedStyles.NORMAL).isPresent();
  }

  private Band set(int paragraph) {
    return new BandSetter(document, looks, settings, this).set(paragraph, settings.width());
  }

  /** Breaks a paragraph into lines, inside some room of which it does not yet know the bottom. */
  @Override
  public ParagraphBox place(
      int index,
      boolean beginsBand,
      Rectangle2D room,
      Enclosure.Inset inset,
      Indentation indentation,
      TableCell cell) {
    double width = room.getWidth();
    Paragraph<ParagraphStyle> paragraph = document.paragraph(index);
    ParagraphStyle style = paragraph.style();
    Swatch body = swatches.body();
    double lineWidth =
        Math.max(Math.min(width, 4 * looks.em()), width - inset.start() - inset.end());
    double start = Math.min(inset.start(), width - lineWidth);
    Draft own =
        paragraph.start() <= draft.offset() && draft.offset() <= paragraph.end()
            ? draft
            : Draft.NONE;
    ShownText text =
        new Marker(document, paragraph, markings, own)
            .mark(beginsBand ? textAbove(index).map(Fragment::length).orElse(0) : 0, marked);
    Fragment<ParagraphStyle, TextStyle> content = text.content();
    String classes = paragraphClasses.apply(index);
    Looks.Context context =
        new Looks.Context(
            style.heading(),
            style.get(Setting.REGULAR_WEIGHT).orElse(false),
            style.quote(),
            style.codeBlock(),
            cell.header(),
            style.get(Setting.SHADE).or(cell::shade).orElse(null),
            looks.classesOf(style.attributes()),
            classes);
    double furthest = Math.max(0, lineWidth - 3 * looks.em());
    Ruler ruler = indentation.ruler(style, start, furthest, settings);
    int item = indentation.exact() ? Indentation.labelledLevel(style) : -1;
    Indentation.Label label =
        item < 0
            ? null
            : Indentation.label(
                labelText(index, item), labelLook(paragraph, context), ruler, furthest);
    ParagraphSource source =
        new ParagraphSource(
            content,
            embeds.noteNumbersIn(content),
            paragraph.length() == 0
                ? document.insertionStyle(paragraph.start(), paragraph.start())
                : TextStyle.PLAIN,
            highlightsOf(paragraph, text),
            context,
            new Measure(
                lineWidth,
                settings.wrap() || style.cell().isPresent(),
                style.alignment(),
                style.direction(),
                style.lineSpacing().orElse(1) * body.lineSpacing(),
                settings.tabSize(),
                label == null ? ruler : ruler.withFirst(ruler.first() + label.back())));
    ParagraphLayout layout = layouts.get(source, it -> it.layOut(looks, embeds, settings));
    return new ParagraphBox(
        paragraph,
        layout,
        looks.tintOf(classes),
        text,
        new Rectangle2D(
            room.getMinX(), room.getMinY(), width, inset.top() + layout.height() + inset.bottom()),
        room.getMinX() + (layout.rightToLeft() ? width - start - lineWidth : start),
        room.getMinY() + inset.top(),
        lineWidth,
        label);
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
    return looks.of(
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
    for (HighlightLayer layer : highlights.layersFor(paragraph.index())) {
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
