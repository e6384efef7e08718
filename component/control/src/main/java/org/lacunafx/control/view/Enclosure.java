package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Rectangle2D;
import org.lacunafx.document.Container;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;

/**
 * The room that containers take around one paragraph, or around some rows of a table.
 *
 * <pre>
 *   | ┌ Note ──────────┐     A quotation, a block and an item. Each layer lies inside the
 *   | │  • text        │     insets of those before it.
 * </pre>
 */
final class Enclosure {
  /** How far in something lies from each side. Its start is where lines start. */
  record Inset(double start, double end, double top, double bottom) {}

  private record Layer(
      int level, Container container, Inset outside, boolean begins, boolean ends) {}

  // In ems.
  private static final double QUOTE_INSET = 1;
  private static final double STEP = 2;
  static final double BLOCK_SIDE = 0.9;
  static final double BLOCK_END = 0.5;
  private static final double TITLE = 1.6;
  private static final double LEAST_TEXT = 5;

  private final List<Layer> layers = new ArrayList<>();
  private final double em;

  /** The pixels in a step or a quotation, or 0 if that is up to the theme. */
  private final double exactStep;

  /** Deep nesting gives way in a narrow place. */
  private final double squeeze;

  private Inset inset = new Inset(0, 0, 0, 0);

  /** Encloses the paragraphs from {@code first} up to {@code end}, in some levels of their path. */
  Enclosure(
      RichDocument document,
      int first,
      int end,
      int fromLevel,
      int toLevel,
      double width,
      double exactStep,
      Looks looks) {
    this.exactStep = exactStep;
    em = looks.em();
    ParagraphStyle style = document.paragraphStyle(first);
    int above = first == 0 ? 0 : style.sharedContainers(document.paragraphStyle(first - 1));
    int below =
        end == document.paragraphCount()
            ? 0
            : document.paragraphStyle(end).sharedContainers(document.paragraphStyle(end - 1));
    for (int level = fromLevel; level < toLevel; level++) {
      Container container = style.containers().get(level);
      if (container.blockType().isEmpty() || looks.isDecorated(container)) {
        add(new Layer(level, container, inset, level >= above, level >= below));
      }
    }
    double sides = inset.start + inset.end;
    squeeze = sides == 0 ? 1 : Math.min(1, Math.max(0, width - LEAST_TEXT * em) / sides);
  }

  Inset inset() {
    return squeezed(inset);
  }

  /** Returns how far in text must start, to be clear of bars and boxes. */
  double clearance() {
    return layers.stream()
        .filter(it -> !it.container.isStep())
        .mapToDouble(it -> squeezed(it.outside).start + Math.rint(em * BLOCK_SIDE))
        .max()
        .orElse(0);
  }

  /**
   * Adds the decorations. One that goes on above or below runs through the spacing.
   *
   * @param room the whole room, spacing included
   * @param top where the outermost container that begins here does so
   * @param bottom where the outermost that ends here does so
   */
  void decorate(
      ParagraphBox first,
      Rectangle2D room,
      double top,
      double bottom,
      boolean leftwards,
      List<Decoration> decorations) {
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      Inset outside = squeezed(layer.outside);
      double from = layer.begins ? top + outside.top : room.getMinY();
      double to = layer.ends ? bottom - outside.bottom : room.getMaxY();
      double width =
          layer.container.blockType().isPresent()
              ? Math.max(0, room.getWidth() - outside.start - outside.end)
              : Math.rint(em / 5);
      Rectangle2D bounds =
          layer.container.listItem().isPresent()
              ? marker(i, first, room, leftwards)
              : new Rectangle2D(
                  leftwards
                      ? room.getMaxX() - outside.start - width
                      : room.getMinX() + outside.start,
                  from,
                  width,
                  Math.max(0, to - from));
      if (layer.container.kind() != Container.Kind.INDENT) {
        decorations.add(new Decoration(layer.container, layer.level, first, bounds, layer.begins));
      }
    }
  }

  /** A marker stands just before what is in its item, past any indent. */
  private Rectangle2D marker(int index, ParagraphBox first, Rectangle2D room, boolean leftwards) {
    if (first.label() != null
        && layers.get(index).level == Indentation.labelledLevel(first.paragraph().style())) {
      return first.labelBox(first.label());
    }
    int next = index + 1;
    while (next < layers.size() && layers.get(next).container.kind() == Container.Kind.INDENT) {
      next++;
    }
    double start = squeezed(next < layers.size() ? layers.get(next).outside : inset).start;
    boolean byText =
        next == layers.size() && layers.get(index).level > first.paragraph().style().cellLevel();
    return first.markerBox(
        leftwards ? room.getMaxX() - start : room.getMinX() + start, leftwards, byText);
  }

  private void add(Layer layer) {
    layers.add(layer);
    boolean block = layer.container.blockType().isPresent();
    double start = block ? BLOCK_SIDE : layer.container.isStep() ? STEP : QUOTE_INSET;
    double top =
        block && layer.begins
            ? BLOCK_END + (Looks.titleOf(layer.container).isEmpty() ? 0 : TITLE)
            : 0;
    inset =
        new Inset(
            inset.start + (exactStep > 0 && !block ? exactStep : em * start),
            inset.end + (block ? em * BLOCK_SIDE : 0),
            inset.top + Math.rint(em * top),
            inset.bottom + (block && layer.ends ? Math.rint(em * BLOCK_END) : 0));
  }

  private Inset squeezed(Inset wanted) {
    return new Inset(
        Math.rint(wanted.start * squeeze),
        Math.rint(wanted.end * squeeze),
        wanted.top,
        wanted.bottom);
  }
}
