package org.lacunafx.control.view;

import java.util.Optional;
import org.lacunafx.editing.StoryPlace;
import org.lacunafx.layout.page.Page;

/** What a view of pages can say of them, and of their headers, footers and notes. */
public final class PagesInView {
  private final Desk desk;
  private final Viewport viewport;
  private final Overlay overlay;
  private final StoryFinder finder;

  PagesInView(Desk desk, Viewport viewport, Overlay overlay) {
    this.desk = desk;
    this.viewport = viewport;
    this.overlay = overlay;
    finder = new StoryFinder(desk.pages, viewport);
  }

  /** Returns how many there are. The number is steady while they are set again. */
  public int count() {
    return desk.count();
  }

  /** Returns which has the caret, counting from 1, or 0 if none has. */
  public int numberOfCaret() {
    return pageOfCaret().map(it -> desk.pages.indexOf(it) + 1).orElse(0);
  }

  /** Returns the footnote at a point, or else if those are wanted, the header or footer. */
  public Optional<StoryPlace> storyAt(double x, double y, boolean margins) {
    if (new Geometry(desk.pages.typesetter(), viewport).floatAt(x, y, false).isPresent()) {
      return Optional.empty();
    }
    if (margins) {
      finder.settleUpTo(Desk.pageOf(viewport.tierAt(y)));
    }
    return finder.at(x, y).filter(it -> margins || it.margin() == null);
  }

  /** Returns the header or footer of the page with the caret. */
  public Optional<StoryPlace> marginAtCaret(boolean header) {
    pageOfCaret().ifPresent(finder::settleUpTo);
    return pageOfCaret().flatMap(page -> finder.marginOf(page, header));
  }

  /** Returns the offset of the mark of the endnote at a point, if one is shown there. */
  public Optional<Integer> endnoteAt(double x, double y) {
    return finder.endnoteAt(x, y);
  }

  /** Returns whether the note of a mark is at the foot of a page. */
  public boolean showsNote(int mark) {
    StoryPlace place = StoryPlace.ofNote(mark);
    return place
        .read(desk.pages.typesetter().document)
        .filter(note -> new StoryInView(desk, viewport, place, note).isOnPage())
        .isPresent();
  }

  /** Returns whether the caret is in a header or a note that no page shows any more. */
  public boolean haveLostCaret() {
    StoryInView story = StoryInView.ofCaret(desk, viewport, overlay);
    return story != null && !story.isOnPage();
  }

  private Optional<Page> pageOfCaret() {
    StoryInView story = StoryInView.ofCaret(desk, viewport, overlay);
    return story != null
        ? story.pageOf(overlay.caret())
        : Optional.of(desk.pages.showing(overlay.caret()));
  }
}
