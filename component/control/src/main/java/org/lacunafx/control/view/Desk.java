package org.lacunafx.control.view;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.StorySession;
import org.lacunafx.layout.band.Band;
import org.lacunafx.layout.band.Room;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.page.Furniture;
import org.lacunafx.layout.page.Page;
import org.lacunafx.layout.page.Pagination;
import org.lacunafx.layout.page.Part;
import org.lacunafx.layout.page.Slice;
import org.lacunafx.layout.paint.PagePainter;
import org.lacunafx.text.Fragment;

/**
 * What a view needs to show pages: it paints those in view, and has the rest set between frames.
 */
final class Desk {
  /** How long pages are set at a time, so that no key waits longer. */
  private static final long TURN_NANOS = 2_000_000;

  /** How often an estimate of the count is shown anew. */
  private static final long ESTIMATE_NANOS = 400_000_000;

  final Pagination pages;
  final PageStack stack;
  private final Typesetter typesetter;
  private final Sheet back;
  private final Sheet front;
  private final List<Node> siblings;
  private final Runnable onProgress;
  private final Supplier<@Nullable StorySession> story;
  private boolean waiting;
  private boolean closed;

  // How things stood at the last frame.
  private long countedAt;
  private int shownCount;
  private int shownVersion;
  private boolean guessed;

  /** Its sheets go under and over the first of some nodes, which is the text's. */
  Desk(
      Typesetter typesetter,
      EmbedNodes embeds,
      List<Node> siblings,
      Supplier<@Nullable StorySession> story,
      Runnable onProgress) {
    this.story = story;
    this.typesetter = typesetter;
    this.siblings = siblings;
    this.onProgress = onProgress;
    pages = new Pagination(typesetter);
    stack = new PageStack(pages);
    back = new Sheet(embeds);
    front = new Sheet(embeds);
    siblings.add(1, front);
    siblings.add(0, back);
    typesetter.setRooms(pages::roomOf);
  }

  void close() {
    closed = true;
    siblings.removeAll(List.of(back, front));
    typesetter.setRooms(null);
  }

  /** Returns the width of the widest page in view. */
  double widest(Viewport viewport) {
    return viewport.tiers().stream()
        .mapToDouble(it -> pageOf(it).section().width())
        .max()
        .orElseThrow();
  }

  void paint(Viewport viewport, Sheet text, Rect clip, double pixels) {
    for (Sheet sheet : List.of(back, front)) {
      sheet.setScale(pixels, typesetter.settings().zoom());
      sheet.keepTo(clip);
    }

    for (Viewport.Shown shown : viewport.tiers()) {
      Page page = pageOf(shown);
      Rect paper = paperOf(viewport, shown);
      back.behind(paper.grown(1 / pixels), typesetter.medium().color("border"), 0);
      back.behind(paper, typesetter.medium().color("paper"), 0);
      PagePainter painter =
          new PagePainter(typesetter, page, furnitureOf(page), paper.x(), paper.y(), clip);
      painter.behind(back);
      painter.text(text);
      painter.inFront(front);
    }
    back.finish();
    front.finish();
    // While the pages after an edit are being linked up again, their number comes and goes.
    if (pages.isComplete() || (pages.isGuessing() && isEstimateDue())) {
      shownCount = pages.count();
      countedAt = System.nanoTime();
    }
    shownVersion = pages.version();
    guessed = pages.isGuessing();
    goOn();
  }

  /** Returns how many pages there were when that was last known, or else an estimate. */
  int count() {
    return shownCount;
  }

  /** Returns a page's header and footer. One that has the caret is there before it has any text. */
  List<Furniture> furnitureOf(Page page) {
    StorySession open = story.get();
    return pages.furnitureOf(page).stream()
        .map(
            it ->
                open != null && it.slices().isEmpty() && it.place() == open.place().margin()
                    ? holding(it, open.text())
                    : it)
        .toList();
  }

  static Page pageOf(Viewport.Shown shown) {
    return ((PageStack.PageTier) shown.tier()).page;
  }

  static Rect paperOf(Viewport viewport, Viewport.Shown shown) {
    PageStack.PageTier tier = (PageStack.PageTier) shown.tier();
    return new Rect(
        viewport.left() + tier.left(),
        shown.y(),
        tier.page.section().width(),
        tier.page.section().height());
  }

  private Furniture holding(Furniture empty, Fragment<ParagraphStyle, TextStyle> blank) {
    Room room = Room.of(empty.box().width());
    Band band = typesetter.story(blank).bandAt(0, room);
    double y = empty.box().y() - (empty.place().isHeader() ? 0 : band.height());
    Slice slice =
        new Slice(
            Part.FURNITURE,
            blank,
            0,
            band.endParagraph(),
            room,
            empty.box().x(),
            y,
            0,
            band.height());
    return new Furniture(empty.place(), null, slice.bounds(), List.of(slice), List.of());
  }

  private boolean isEstimateDue() {
    return shownCount == 0 || System.nanoTime() - countedAt > ESTIMATE_NANOS;
  }

  private void goOn() {
    if (!waiting && !pages.isComplete()) {
      waiting = true;
      WeakReference<Desk> self = new WeakReference<>(this); // A turn must not keep an editor alive.
      Platform.runLater(() -> Optional.ofNullable(self.get()).ifPresent(Desk::takeTurn));
    }
  }

  private void takeTurn() {
    waiting = false;
    if (closed || back.getScene() == null) {
      return;
    }
    long end = System.nanoTime() + TURN_NANOS;
    do {
      pages.advance();
    } while (!pages.isComplete() && System.nanoTime() < end);
    if (pages.isComplete()
        ? shownVersion != pages.version() || shownCount != pages.count() || guessed
        : pages.isGuessing() && isEstimateDue()) {
      onProgress.run();
    }
    goOn();
  }
}
