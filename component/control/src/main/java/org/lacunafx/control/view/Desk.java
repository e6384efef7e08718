package org.lacunafx.control.view;

import javafx.application.Platform;
import javafx.scene.Group;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.page.Page;
import org.lacunafx.layout.page.Pagination;
import org.lacunafx.layout.paint.PagePainter;

/**
 * What a view needs to show pages: it paints those in view, and has the rest set between frames.
 */
final class Desk {
  /** How long pages are set at a time, so that no key waits longer. */
  private static final long TURN_NANOS = 2_000_000;

  final Pagination pages;
  final PageStack stack;
  private final Typesetter typesetter;
  private final Sheet back;
  private final Sheet front;
  private final Group parent;
  private final Runnable onProgress;
  private boolean waiting;
  private boolean closed;

  // How things stood at the last frame.
  private int shownCount;
  private int shownVersion;
  private boolean guessed;

  /** Its sheets go under and over the first child of a group, which is the text's. */
  Desk(Typesetter typesetter, EmbedNodes embeds, Group parent, Runnable onProgress) {
    this.typesetter = typesetter;
    this.parent = parent;
    this.onProgress = onProgress;
    pages = new Pagination(typesetter);
    stack = new PageStack(pages);
    back = new Sheet(embeds);
    front = new Sheet(embeds);
    parent.getChildren().add(1, front);
    parent.getChildren().add(0, back);
    typesetter.setRooms(pages::roomOf);
  }

  void close() {
    closed = true;
    parent.getChildren().removeAll(back, front);
    typesetter.setRooms(null);
  }

  /** Returns the width of the widest page in view. */
  double widest(Viewport viewport) {
    return viewport.tiers().stream()
        .mapToDouble(it -> pageOf(it).page.section().width())
        .max()
        .orElseThrow();
  }

  void paint(Viewport viewport, Sheet text, Rect clip, double pixels) {
    back.setScale(pixels, typesetter.settings().zoom());
    front.setScale(pixels, typesetter.settings().zoom());
    back.behind(clip, typesetter.medium().color("desk"), 0);
    for (Viewport.Shown shown : viewport.tiers()) {
      Page page = pageOf(shown).page;
      Rect paper =
          new Rect(
              viewport.left() + pageOf(shown).left(),
              shown.y(),
              page.section().width(),
              page.section().height());
      back.behind(paper.grown(1 / pixels), typesetter.medium().color("border"), 0);
      back.behind(paper, typesetter.medium().color("paper"), 0);
      PagePainter painter =
          new PagePainter(typesetter, page, pages.furnitureOf(page), paper.x(), paper.y(), clip);
      painter.behind(back);
      painter.text(text);
      painter.inFront(front);
    }
    back.finish();
    front.finish();
    shownCount = pages.count();
    shownVersion = pages.version();
    guessed = pages.isGuessing();
    goOn();
  }

  private static PageStack.PageTier pageOf(Viewport.Shown shown) {
    return (PageStack.PageTier) shown.tier();
  }

  private void goOn() {
    if (!waiting && !pages.isComplete()) {
      waiting = true;
      Platform.runLater(this::takeTurn);
    }
  }

  private void takeTurn() {
    waiting = false;
    if (closed || parent.getScene() == null) {
      return;
    }
    long end = System.nanoTime() + TURN_NANOS;
    do {
      pages.advance();
    } while (!pages.isComplete() && System.nanoTime() < end);
    if (pages.isComplete()
        && (shownVersion != pages.version() || shownCount != pages.count() || guessed)) {
      onProgress.run();
    }
    goOn();
  }
}
