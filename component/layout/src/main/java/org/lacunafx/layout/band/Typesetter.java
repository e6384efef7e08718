package org.lacunafx.layout.band;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Direction;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.HiddenParagraphs;
import org.lacunafx.layout.line.Fonts;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Look;
import org.lacunafx.layout.line.Measure;
import org.lacunafx.layout.line.ParagraphLayout;
import org.lacunafx.layout.line.RecentlyUsed;
import org.lacunafx.layout.line.Ruler;
import org.lacunafx.text.Change;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.HighlightLayer;

/** Makes bands, one at a time and only when asked, so its work never depends on document size. */
public final class Typesetter {
  private record Place(int paragraph, Room room) {
    @Override
    public int hashCode() {
      return 31 * paragraph + room.obstacles().size(); // A room's own is slow.
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Place it
          && paragraph == it.paragraph
          && Objects.equals(room, it.room);
    }
  }

  private record Story(Fragment<ParagraphStyle, TextStyle> text, boolean deleted) {}

  public final RichDocument document;
  public final HiddenParagraphs hidden;
  private final ParagraphSetter paragraphs;
  private final RecentlyUsed<Place, Band> bands =
      new RecentlyUsed<>(Typecase.CACHED_PARAGRAPHS, place -> 1);
  private final RecentlyUsed<Story, Typesetter> stories =
      new RecentlyUsed<>(
          Typecase.CACHED_CHARACTERS, story -> story.text.length() + 4 * Typecase.PARAGRAPH_WEIGHT);
  private int cached = Typecase.CACHED_PARAGRAPHS;
  private BinaryOperator<String> attributeClasses = (name, value) -> "";
  private @Nullable IntFunction<Room> rooms;
  private @Nullable Touch stale;
  private int version;

  public Typesetter(
      RichDocument document, HiddenParagraphs hidden, Medium medium, LayoutSettings settings) {
    this.document = document;
    this.hidden = hidden;
    Embeds embeds =
        new Embeds(
            document,
            (text, width) ->
                Band.heightOf(story(text).bandsUpTo(text.paragraphCount(), Room.of(width))));
    paragraphs =
        new ParagraphSetter(
            document, new Typecase(new Looks(medium, settings, attributeClasses), embeds, null));
    paragraphs.wordStyles = definesNormal();
  }

  private Typesetter(RichDocument document, HiddenParagraphs hidden, Typecase typecase) {
    this.document = document;
    this.hidden = hidden;
    paragraphs = new ParagraphSetter(document, typecase);
  }

  /** Returns what sets a document for pages, in points, with no screen. */
  public static Typesetter forPaper(RichDocument document, Fonts fonts) {
    return new Typesetter(
        document, new HiddenParagraphs(document), new Paper(fonts, null), LayoutSettings.PAPER);
  }

  public LayoutSettings settings() {
    return looks().settings;
  }

  public Medium medium() {
    return looks().medium;
  }

  public Looks looks() {
    return paragraphs.typecase.looks;
  }

  public Embeds embeds() {
    return paragraphs.typecase.embeds;
  }

  public boolean hasWordStyles() {
    return paragraphs.wordStyles;
  }

  /** Returns a number that changes whenever earlier bands are no longer valid. */
  public int version() {
    return version;
  }

  public Ink colorOf(String author) {
    Markings markings = paragraphs.typecase.markings;
    Ink own = markings == null ? null : medium().swatch(markings.authors().classOf(author)).ink();
    return own == null ? medium().color("muted") : own;
  }

  /** Returns what sets a header, a note or a text box as a small document of its own. */
  public Typesetter story(Fragment<ParagraphStyle, TextStyle> text) {
    return stories.get(new Story(text, false), this::setterOf);
  }

  // What it is told

  /** Shows changes and comments, or for null, only the final text. */
  public void setMarkings(@Nullable Markings markings) {
    use(medium(), settings(), markings);
  }

  public void setMedium(Medium medium, LayoutSettings settings) {
    use(medium, settings, paragraphs.typecase.markings);
  }

  public void themeChanged() {
    setMedium(medium(), settings());
  }

  public void setAttributeClasses(BinaryOperator<String> classes) {
    attributeClasses = classes;
    themeChanged();
  }

  public void setParagraphClasses(IntFunction<String> classes) {
    paragraphs.paragraphClasses = classes;
  }

  /** Sets what gives a paragraph's layers of highlights, just before it is set. */
  public void setHighlights(IntFunction<List<HighlightLayer>> layers) {
    paragraphs.highlights = layers;
  }

  /** Sets what says where a paragraph's band lies, or for null, gives each the settings' width. */
  public void setRooms(@Nullable IntFunction<Room> source) {
    rooms = source;
    dropBands();
  }

  public Draft draft() {
    return paragraphs.draft;
  }

  public boolean hasDraft() {
    return !draft().text().isEmpty();
  }

  public void setDraft(Draft draft) {
    if (hasDraft()) {
      drop(draft().offset(), draft().offset());
    }
    paragraphs.draft = draft;
    if (hasDraft()) {
      drop(draft.offset(), draft.offset());
    }
  }

  /** Drops the bands that show some of a range, once one is asked for: highlights come in many. */
  public void drop(int from, int to) {
    int first = document.paragraphAt(Math.min(from, document.length()));
    int end = document.paragraphAt(Math.min(to, document.length())) + 1;
    paragraphs.stretches.spoil(first, end);
    stale =
        stale == null
            ? Touch.within(first, end)
            : Touch.within(Math.min(first, stale.first()), Math.max(end, stale.end()));
    version++;
  }

  private void dropStale() {
    if (stale != null) {
      bands.removeIf(stale::spoils);
      stale = null;
    }
  }

  public void dropBands() {
    bands.clear();
    paragraphs.stretches.clear();
    version++;
  }

  /**
   * Lists keep their count as far as the edit, and an edit leaves the bands that it cannot reach.
   */
  public void documentChanged(Change<ParagraphStyle, TextStyle> change) {
    Touch touch = Touch.of(change, document);
    int first = change.cause() == Change.Cause.LOAD ? 0 : touch.first();
    paragraphs.numbers.forget(first);
    embeds().noteNumbers.documentChanged(change, first);
    if (touch.reach() == Touch.Reach.EVERYWHERE) {
      paragraphs.wordStyles = definesNormal();
      stories.clear();
      dropBands();
    } else if (hasDraft()) {
      dropBands();
    } else {
      dropStale();
      bands.removeIf(touch::spoils);
      paragraphs.stretches.follow(change, touch);
      version++;
    }
  }

  // Bands

  public Band bandAtOffset(int offset) {
    return bandAt(document.paragraphAt(offset));
  }

  public Band bandAt(int paragraph) {
    return bandAt(
        paragraph, rooms == null ? paragraphs.typecase.wholeWidth : rooms.apply(paragraph));
  }

  public Band bandAt(int paragraph, Room room) {
    dropStale();
    paragraphs.stretches.catchUp();
    Place place = new Place(paragraph, room);
    Band band = bands.get(place, it -> set(paragraph, room));
    int moved = document.paragraphStart(band.firstParagraph()) - band.start();
    if (moved != 0) {
      band = band.moved(new Shift(0, moved, 0));
      bands.put(place, band);
    }
    return band;
  }

  /**
   * Returns the bands of the paragraphs before one, for a text that is short enough to set whole.
   */
  public List<Band> bandsUpTo(int end, Room room) {
    List<Band> all = new ArrayList<>();
    for (int at = 0; at < end; at = all.get(all.size() - 1).endParagraph()) {
      all.add(bandAt(at, room));
    }
    return all;
  }

  /** A band is left out only if all of it is hidden. */
  public @Nullable Band before(Band band) {
    return band.firstParagraph() == 0 ? null : bandAt(hidden.shownUpTo(band.firstParagraph() - 1));
  }

  public @Nullable Band after(Band band) {
    return reach(band) == document.paragraphCount() ? null : bandAt(reach(band));
  }

  /** Returns an offset if its band is shown, or else the end of the shown paragraph before it. */
  public int shownOffset(int offset) {
    int shown = hidden.shownOffset(offset);
    if (shown == offset) {
      return offset;
    }
    Band band = bandAtOffset(offset);
    return hidden.shownFrom(band.firstParagraph()) < band.endParagraph() ? offset : shown;
  }

  /** Returns the paragraph after a band and whatever is hidden under it. */
  public int reach(Band band) {
    return hidden.shownFrom(band.endParagraph());
  }

  /**
   * Returns the height of the text's first lines, or of as many rows if that is less. A table's row
   * counts as one line. What it measures stays cached.
   */
  public double heightOfLines(int most) {
    double limit = most * rowHeight();
    double height = 0;
    int count = 0;
    int left = most;
    for (Band band = bandAt(0); band != null && height < limit && left > 0; band = after(band)) {
      ParagraphBox first = band.first();
      int lines = band.isRow() ? 1 : first.layout().lines().size();
      height +=
          lines > left
              ? first.y() + first.layout().lines().get(left - 1).bottom() + looks().spacing()
              : band.height();
      left -= lines;
      count += band.endParagraph() - band.firstParagraph();
      if (2 * count > cached) {
        cached = 4 * count;
        bands.setCapacity(cached);
        paragraphs.typecase.layouts.setCapacity(cached * Typecase.PARAGRAPH_WEIGHT);
      }
    }
    return Math.min(height, limit);
  }

  private boolean definesNormal() {
    return !document.stories().isEmpty()
        && new NamedStyles(document.stories()).find(NamedStyles.NORMAL).isPresent();
  }

  /** Returns the height of a paragraph of one line of body text, with the spacing after it. */
  public double rowHeight() {
    Look look = looks().of(TextStyle.PLAIN, Looks.Context.BODY, "");
    Measure measure =
        new Measure(
            1,
            false,
            Alignment.START,
            Direction.AUTO,
            paragraphs.leadingOf(ParagraphStyle.BODY),
            1,
            Ruler.NONE,
            List.of());
    return ParagraphLayout.of("", look, measure).height() + looks().spacing();
  }

  /** A band with no page fields is the same on every page, so a long one is set only once. */
  private Band set(int paragraph, Room room) {
    if (room.fields() != null && !room.fields().isEmpty()) {
      Band plain =
          bandAt(paragraph, new Room(room.width(), room.tallest(), room.obstacles(), Map.of()));
      if (!plain.hasPageFields()) {
        return plain;
      }
    }
    Rows tied = Rows.tiedTo(document, paragraph, 0);
    Rows rows = tied == null ? null : tied.bandOf(paragraph, settings().paper());
    return rows != null && rows.firstParagraph() < paragraph
        ? bandAt(rows.firstParagraph(), room) // All the paragraphs of a row share one band.
        : new BandSetter(paragraphs, room).set(paragraph, rows, deletedAbove(paragraph, room));
  }

  private void use(Medium medium, LayoutSettings settings, @Nullable Markings markings) {
    paragraphs.typecase =
        new Typecase(new Looks(medium, settings, attributeClasses), embeds(), markings);
    cached = Typecase.CACHED_PARAGRAPHS;
    stories.clear();
    dropBands();
  }

  /** The last paragraph of such a deletion is only the empty one after its last line feed. */
  private List<Band> deletedAbove(int paragraph, Room room) {
    return paragraphs
        .deletedAbove(paragraph)
        .map(
            text ->
                stories
                    .get(new Story(text, true), this::setterOf)
                    .bandsUpTo(text.paragraphCount() - 1, Room.of(room.width())))
        .orElse(List.of());
  }

  private Typesetter setterOf(Story story) {
    Fragment<ParagraphStyle, TextStyle> text = story.text;
    RichDocument small =
        RichDocument.of(
            story.deleted
                ? text.withParagraphStyle(text.paragraphCount() - 1, ParagraphStyle.BODY)
                : text);
    Typesetter setter = new Typesetter(small, new HiddenParagraphs(small), paragraphs.typecase);
    setter.paragraphs.wordStyles = hasWordStyles();
    setter.paragraphs.deleted = story.deleted;
    return setter;
  }
}
