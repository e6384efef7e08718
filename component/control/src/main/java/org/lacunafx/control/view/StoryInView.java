package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Section;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.StoryPlace;
import org.lacunafx.editing.StorySession;
import org.lacunafx.layout.band.Band;
import org.lacunafx.layout.band.Room;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.page.Floating;
import org.lacunafx.layout.page.Furniture;
import org.lacunafx.layout.page.Page;
import org.lacunafx.layout.page.Slice;
import org.lacunafx.text.Fragment;

/**
 * Where the header, footer or note that has the caret lies. Its page paints it as ever, so nothing
 * moves when it is entered.
 */
final class StoryInView implements TextInView {
  private record Piece(Page page, Slice slice) {}

  /** How many pages after its mark's a note may begin. */
  private static final int LATEST = 3;

  /** Sets the story. */
  final Typesetter typesetter;

  private final Desk desk;
  private final Viewport viewport;
  private final Fragment<ParagraphStyle, TextStyle> text;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Floating> floats = new ArrayList<>();

  StoryInView(
      Desk desk, Viewport viewport, StoryPlace place, Fragment<ParagraphStyle, TextStyle> text) {
    this.desk = desk;
    this.viewport = viewport;
    this.text = text;
    typesetter = desk.pages.typesetter().story(text);
    if (place.margin() == null) {
      place
          .noteIn(desk.pages.typesetter().document)
          .ifPresent(note -> addNote(note, place.offset()));
    } else {
      Page page = desk.pages.get(place.page());
      for (Furniture it : desk.furnitureOf(page)) {
        if (it.place() == place.margin()) {
          add(page, it.slices());
          floats.addAll(it.floats());
        }
      }
    }
  }

  /** Returns the header, footer or note that has the caret, if one does. */
  static @Nullable StoryInView ofCaret(Desk desk, Viewport viewport, Overlay overlay) {
    StorySession open = overlay.storySource.get();
    return open == null ? null : new StoryInView(desk, viewport, open.place(), open.text());
  }

  /** Returns whether any page has it. If none does, it answers as if it lay above the view. */
  boolean isOnPage() {
    return !pieces.isEmpty();
  }

  /** Returns the page that shows a caret. */
  Optional<Page> pageOf(Spot spot) {
    return pieceOf(spot).map(Piece::page);
  }

  /** Returns what sets the story, having told it how wide each band is. */
  Typesetter inItsRooms() {
    List<Slice> slices = pieces.stream().map(Piece::slice).toList();
    Room usual =
        slices.isEmpty() ? Room.of(Section.A4.textWidth()) : Room.of(slices.get(0).room().width());
    typesetter.setRooms(
        paragraph ->
            slices.stream()
                .filter(it -> paragraph < it.end())
                .map(Slice::room)
                .findFirst()
                .orElse(usual));
    return typesetter;
  }

  /** Scrolls to a caret's line, and returns that. */
  Optional<Rect> reveal(Spot spot) {
    return pieceOf(spot)
        .map(
            piece -> {
              PageStack.PageTier tier = desk.stack.tierOf(piece.page);
              VisibleBand shown = piece.slice.on(desk.pages.typesetter(), tier.left(), 0);
              Rect line = shown.toCanvas(shown.band().holding(spot.offset()).lineBoxAt(spot));
              viewport.reveal(tier, line);
              return line;
            });
  }

  /** Returns a box around its part of each page in view. */
  List<Rect> frames() {
    List<Rect> frames = new ArrayList<>();
    for (VisibleBand shown : inView()) {
      Rect box =
          Rect.between(shown.x(), shown.top(), shown.x() + shown.band().width(), shown.bottom());
      Rect last = frames.isEmpty() ? null : frames.get(frames.size() - 1);
      if (last != null
          && last.x() == box.x()
          && Math.abs(box.y() - last.bottom()) < PageStack.GAP) {
        frames.set(frames.size() - 1, Rect.between(last.x(), last.y(), last.right(), box.bottom()));
      } else {
        frames.add(box);
      }
    }
    return frames;
  }

  @Override
  public List<VisibleBand> settle() {
    List<VisibleBand> shown = inView();
    if (!shown.isEmpty()) {
      return shown;
    }
    Band first = inItsRooms().bandAt(0);
    return List.of(new VisibleBand(first, 0, -first.height() - height()));
  }

  @Override
  public Optional<VisibleBand> find(Spot spot) {
    return inView().stream().filter(it -> it.shows(spot)).findFirst();
  }

  @Override
  public VisibleBand bandAt(double x, double y) {
    return Collections.min(settle(), Comparator.comparingDouble(it -> it.distanceTo(x, y)));
  }

  /** A page does not say where in a story a float's character is, so its style is looked for. */
  @Override
  public Stream<Afloat> floats() {
    return pieces.stream()
        .limit(1)
        .flatMap(it -> paperOf(it.page).stream())
        .flatMap(
            paper ->
                floats.stream()
                    .flatMap(
                        it ->
                            text.runs(0, text.length()).stream()
                                .filter(run -> run.style().equals(it.style()))
                                .limit(1)
                                .map(
                                    run ->
                                        new Afloat(
                                            run.start(),
                                            it.box().moved(paper.x(), paper.y()),
                                            it.isBehind()))));
  }

  @Override
  public double height() {
    return viewport.height();
  }

  private List<VisibleBand> inView() {
    return pieces.stream()
        .flatMap(
            it ->
                paperOf(it.page).stream()
                    .map(paper -> it.slice.on(desk.pages.typesetter(), paper.x(), paper.y())))
        .toList();
  }

  private Optional<Rect> paperOf(Page page) {
    return viewport.tiers().stream()
        .filter(it -> Desk.pageOf(it).equals(page))
        .findFirst()
        .map(it -> Desk.paperOf(viewport, it));
  }

  private Optional<Piece> pieceOf(Spot spot) {
    return pieces.stream()
        .filter(it -> it.slice.on(desk.pages.typesetter(), 0, 0).shows(spot))
        .findFirst();
  }

  private void addNote(Footnote note, int mark) {
    Page page = desk.pages.showing(Spot.at(mark));
    for (int passed = 0; page != null; passed++) {
      int had = pieces.size();
      for (Page.Note it : page.notes()) {
        if (it.note().equals(note)) {
          add(page, it.slices());
        }
      }
      boolean ends =
          pieces.size() == had
              ? had > 0 || passed >= LATEST
              : pieceOf(Spot.at(text.length())).isPresent();
      page = ends ? null : desk.pages.after(page);
    }
  }

  private void add(Page page, List<Slice> slices) {
    slices.stream()
        .filter(it -> text.equals(it.story()))
        .forEach(it -> pieces.add(new Piece(page, it)));
  }
}
