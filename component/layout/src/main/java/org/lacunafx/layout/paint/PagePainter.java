package org.lacunafx.layout.paint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Look;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.page.Floating;
import org.lacunafx.layout.page.Furniture;
import org.lacunafx.layout.page.Page;
import org.lacunafx.layout.page.Pagination;
import org.lacunafx.layout.page.Part;
import org.lacunafx.layout.page.Slice;

/**
 * Paints one page, in three steps that each lie over the last: {@link #behind}, {@link #text} and
 * {@link #inFront}.
 */
public final class PagePainter {
  private final Typesetter typesetter;
  private final Page page;
  private final List<Furniture> furniture;
  private final double x;
  private final double y;
  private final Rect clip;

  /** The page has its corner at a point. What lies above or below the clip may be left out. */
  public PagePainter(
      Typesetter typesetter, Page page, List<Furniture> furniture, double x, double y, Rect clip) {
    this.typesetter = typesetter;
    this.page = page;
    this.furniture = furniture;
    this.x = x;
    this.y = y;
    this.clip = clip;
  }

  /** Paints all of a page, with its corner at the origin. */
  public static void paint(Pagination pages, Page page, Canvas canvas) {
    Rect paper = new Rect(0, 0, page.section().width(), page.section().height());
    // A line is never left out for lying off the paper, so that a file has all of the text.
    PagePainter painter =
        new PagePainter(
            pages.typesetter(), page, pages.furnitureOf(page), 0, 0, paper.grown(10_000));
    Canvas middle = painter.behind(canvas).over();
    painter.text(middle);
    painter.inFront(middle);
  }

  /**
   * Paints the header and footer, and what floats behind the text. Returns the topmost canvas that
   * it used.
   */
  public Canvas behind(Canvas canvas) {
    List<Floating> ofFurniture = furniture.stream().flatMap(it -> it.floats().stream()).toList();
    Canvas top = floats(ofFurniture, true, Part.FURNITURE, canvas).over();
    furniture.forEach(it -> slices(it.slices(), top));
    return floats(page.floats(), true, Part.FLOAT, floats(ofFurniture, false, Part.FURNITURE, top));
  }

  public void text(Canvas canvas) {
    slices(page.slices(), canvas);
    page.rules().forEach(it -> canvas.inFront(it.moved(x, y), typesetter.medium().color("body")));
    page.notes().forEach(it -> canvas.note(it, () -> note(it, canvas)));
  }

  public void inFront(Canvas canvas) {
    floats(page.floats(), false, Part.FLOAT, canvas);
  }

  private void note(Page.Note note, Canvas canvas) {
    Slice first = note.slices().get(0);
    if (!note.number().isEmpty() && isInClip(first.bounds())) {
      VisibleBand shown = first.on(typesetter, x, y);
      ParagraphBox placed = shown.band().first();
      Look look = note.look();
      double left =
          placed.layout().rightToLeft()
              ? first.room().width() - look.face().width(note.number())
              : 0;
      double baseline =
          shown.y() + placed.y() + placed.layout().lines().get(0).baseline() - look.rise();
      canvas.part(
          Part.NOTE,
          storyOf(first),
          () -> canvas.text(note.number(), look.face(), look.ink(), shown.x() + left, baseline));
    }
    slices(note.slices(), canvas);
  }

  private void slices(List<Slice> slices, Canvas canvas) {
    BandPainter painter = new BandPainter(typesetter, canvas, clip);
    for (Slice slice : slices) {
      if (isInClip(slice.bounds())) {
        canvas.part(slice.part(), storyOf(slice), () -> painter.paint(slice.on(typesetter, x, y)));
      }
    }
  }

  private Canvas floats(List<Floating> floats, boolean behind, Part part, Canvas under) {
    Canvas top = under;
    for (Floating it : Floating.bottomUp(floats)) {
      if (it.isBehind() == behind && isInClip(it.box())) {
        Canvas own = top.over();
        Runnable draw =
            () ->
                new BandPainter(typesetter, own, clip).paintFloat(it.style(), it.box().moved(x, y));
        own.part(part, null, () -> own.floating(it, draw));
        top = own;
      }
    }
    return top;
  }

  private @Nullable Typesetter storyOf(Slice slice) {
    return slice.story() == null ? null : typesetter.story(slice.story());
  }

  private boolean isInClip(Rect box) {
    return y + box.bottom() >= clip.y() && y + box.y() < clip.bottom();
  }
}
