package org.lacunafx.control.view;

import java.util.Comparator;
import java.util.Optional;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.editing.Footnotes;
import org.lacunafx.editing.StoryPlace;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.page.Furniture;
import org.lacunafx.layout.page.Page;
import org.lacunafx.layout.page.Pagination;
import org.lacunafx.text.Run;

/** Finds the headers, footers and notes on the pages of a view. */
record StoryFinder(Pagination pages, Viewport viewport) {
  /** How far beside a note a click still counts, in points. */
  private static final double REACH = 4;

  /** Returns the header or footer in whose margin a point lies, or the footnote there. */
  Optional<StoryPlace> at(double x, double y) {
    Viewport.Shown shown = viewport.tierAt(y);
    Rect paper = Desk.paperOf(viewport, shown);
    Page page = Desk.pageOf(shown);
    if (!paper.contains(x, y)) {
      return Optional.empty();
    }
    double across = x - paper.x();
    double down = y - paper.y();
    Section.Margins margins = page.section().margins();
    Optional<Page.Note> note =
        page.notes().stream()
            .filter(
                it ->
                    it.bounds().down(down) <= REACH
                        && (page.section().columns() == 1 || it.bounds().across(across) <= REACH))
            .min(Comparator.comparingDouble(it -> it.bounds().down(down)));
    if (note.isPresent()) {
      return markOf(note.get().note()).map(StoryPlace::ofNote);
    }
    if (page.slices().stream().anyMatch(it -> it.bounds().contains(across, down))) {
      return Optional.empty();
    }
    return pages.furnitureOf(page).stream()
        .filter(
            it ->
                it.place().isHeader()
                    ? down < Math.max(Math.abs(margins.top()), it.box().bottom())
                    : down > Math.min(paper.height() - Math.abs(margins.bottom()), it.box().y()))
        .findFirst()
        .map(it -> placeOf(page, it));
  }

  /** Returns a page's header or footer, unless it is left blank. */
  Optional<StoryPlace> marginOf(Page page, boolean header) {
    return pages.furnitureOf(page).stream()
        .filter(it -> it.place().isHeader() == header)
        .findFirst()
        .map(it -> placeOf(page, it));
  }

  /** Returns the offset of the mark of the endnote at a point. */
  Optional<Integer> endnoteAt(double x, double y) {
    Viewport.Shown shown = viewport.tierAt(y);
    Rect paper = Desk.paperOf(viewport, shown);
    return Desk.pageOf(shown).slices().stream()
        .filter(it -> it.story() != null && it.bounds().contains(x - paper.x(), y - paper.y()))
        .findFirst()
        .flatMap(it -> endnoteHolding(it.paragraph()))
        .flatMap(this::markOf);
  }

  /** A page's index is only a guess until those before it are set. */
  void settleUpTo(Page page) {
    for (int index = 0;
        pages.isGuessing()
            && !pages.isComplete()
            && pages.get(index).firstParagraph() <= page.firstParagraph();
        index++) {
      pages.advance();
    }
  }

  private Optional<Footnote> endnoteHolding(int paragraph) {
    int end = 0;
    for (Footnote note : Footnotes.numbers(document()).keySet()) {
      end += note.isEndnote() ? note.content().paragraphCount() : 0;
      if (paragraph < end) {
        return Optional.of(note);
      }
    }
    return Optional.empty();
  }

  private Optional<Integer> markOf(Footnote note) {
    return Footnotes.marksIn(document()).stream()
        .filter(it -> it.style().equals(note))
        .findFirst()
        .map(Run::start);
  }

  private StoryPlace placeOf(Page page, Furniture furniture) {
    int paragraph = Math.min(page.firstParagraph(), document().paragraphCount() - 1);
    return new StoryPlace(
        furniture.place(), pages.indexOf(page), document().paragraphStart(paragraph));
  }

  private RichDocument document() {
    return pages.typesetter().document;
  }
}
