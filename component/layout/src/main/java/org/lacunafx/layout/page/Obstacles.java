package org.lacunafx.layout.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lacunafx.document.Placement;
import org.lacunafx.layout.band.Band;
import org.lacunafx.layout.band.CellBox;
import org.lacunafx.layout.line.Rect;

/** What floats on a page, as the bands of one column meet it. */
final class Obstacles {
  /** Further than any paper reaches. */
  private static final double FAR = 100_000;

  /** Lines that would cross a cut in a row go below a fence of this height. */
  private static final double FENCE = 1.5;

  private final Rect column;
  private final List<Rect> onPage;

  Obstacles(Rect column, List<Rect> known) {
    this.column = column;
    onPage = new ArrayList<>(known);
  }

  /** Returns what text must keep clear of. */
  static List<Rect> of(List<Floating> floats) {
    List<Rect> all = new ArrayList<>();
    for (Floating it : floats) {
      Rect box = it.box();
      double gap = it.placement().wrap() == Placement.Wrap.AROUND ? it.placement().gap() : FAR;
      if (it.isInTheWay()) {
        all.add(Rect.between(box.x() - gap, box.y(), box.right() + gap, box.bottom()));
      }
    }
    return all;
  }

  /** Returns a row's obstacles, with one more that no line may cross. */
  static List<Rect> fenced(List<Rect> earlier, double cut) {
    List<Rect> all = new ArrayList<>(earlier);
    all.add(new Rect(-FAR, cut, 2 * FAR, FENCE));
    return all;
  }

  /** Returns as much of a band's obstacles as lies above a cut. */
  static List<Rect> above(List<Rect> all, double cut) {
    return all.stream()
        .filter(it -> it.y() < cut)
        .map(it -> Rect.between(it.x(), it.y(), it.right(), Math.min(cut, it.bottom())))
        .toList();
  }

  void add(List<Floating> floats) {
    onPage.addAll(of(floats));
  }

  /**
   * Returns a band's obstacles, from its own corner.
   *
   * @param earlier those of its part in earlier columns
   * @param own what floats with it
   * @param top where its top is on the page
   * @param from how far down it this column begins
   */
  List<Rect> around(List<Rect> earlier, List<Floating> own, double top, double from) {
    if (onPage.isEmpty() && own.isEmpty()) {
      return earlier;
    }
    List<Rect> all = new ArrayList<>(earlier);
    Stream.concat(onPage.stream(), of(own).stream())
        .map(it -> it.moved(-column.x(), -top))
        .filter(it -> it.bottom() > from)
        .forEach(
            it -> all.add(Rect.between(it.x(), Math.max(from, it.y()), it.right(), it.bottom())));
    return all;
  }

  /** Returns where the rest of a row can start, under what is in its way. */
  double clearOf(Band row, double y, double height) {
    onPage.sort(Comparator.comparingDouble(Rect::y));
    double top = y;
    for (Rect obstacle : onPage) {
      for (CellBox cell : row.outerCells()) {
        Rect box = new Rect(column.x() + cell.bounds().x(), top, cell.bounds().width(), height);
        top = obstacle.overlaps(box) ? obstacle.bottom() : top;
      }
    }
    return top;
  }
}
