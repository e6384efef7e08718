package org.lacunafx.control.view;

import java.util.List;

/** Maps between a scroll bar and a view, by its stack's rough measure. */
record ScrollEstimate(Viewport viewport) {
  /** The share of the document above the view, and the share in it. */
  record Thumb(double above, double within) {
    double position() {
      return within >= 1 ? 0 : Math.min(1, above / (1 - within));
    }
  }

  Thumb thumb() {
    List<Viewport.Shown> shown = viewport.tiers();
    double total = viewport.stack().total();
    double top = measureAt(shown.get(0), 0);
    return new Thumb(
        top / total, (measureAt(shown.get(shown.size() - 1), viewport.height()) - top) / total);
  }

  /** Scrolls to where a thumb at a position, from 0 to 1, points. */
  void scrollTo(double position) {
    if (position >= 1) {
      viewport.scrollToEnd();
      return;
    }
    double wanted = position * (1 - thumb().within) * viewport.stack().total();
    Stack.Tier tier = viewport.stack().at(wanted);
    viewport.scrollInto(
        tier,
        position <= 0
            ? -1
            : Math.max(0, Math.min(1, (wanted - tier.start()) / (tier.end() - tier.start()))));
  }

  private static double measureAt(Viewport.Shown shown, double y) {
    Stack.Tier tier = shown.tier();
    double fraction = Math.max(0, Math.min(1, (y - shown.y()) / tier.height()));
    return tier.start() + fraction * (tier.end() - tier.start());
  }
}
