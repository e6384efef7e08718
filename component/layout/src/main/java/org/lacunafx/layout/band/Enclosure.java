package org.lacunafx.layout.band;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.lacunafx.document.Container;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.layout.line.Rect;

/**
 * The room that containers take around one paragraph, or around some rows of a table.
 *
 * <pre>
 *   | ┌ Note ──────────┐     A quotation, a block and an item. Each layer lies inside the
 *   | │  • text        │     insets of those before it.
 * </pre>
 */
public final class Enclosure {
  /** How far in something lies from each side. Its start is where lines start. */
  record Inset(double start, double end, double top, double bottom) {}

  private record Layer(
      int level, Container container, Inset outside, boolean begins, boolean ends) {}

  // In ems.
  private static final double QUOTE_INSET = 1;
  private static final double STEP = 2;
  public static final double BLOCK_SIDE = 0.9;
  public static final double BLOCK_END = 0.5;
  private static final double TITLE = 1.6;
  private static final double LEAST_TEXT = 5;

  private final Looks looks;
  private final List<Layer> layers = new ArrayList<>();
  private final LayoutSettings settings;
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
    this.looks = looks;
    settings = looks.settings;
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

  /**
   * Returns how far in text must start, to be clear of bars and boxes. A page has margins to reach
   * into.
   */
  double clearance() {
    return layers.stream()
        .filter(it -> !it.container.isStep())
        .mapToDouble(it -> squeezed(it.outside).start + settings.snap(em * BLOCK_SIDE))
        .max()
        .orElse(settings.paper() ? Double.NEGATIVE_INFINITY : 0);
  }

  /**
   * Adds the decorations. One that goes on above or below runs through the spacing.
   *
   * @param room the whole room, spacing included
   * @param top where the outermost container that begins here does so
   * @param bottom where the outermost that ends here does so
   * @param labels gives the label of the item at a level
   */
  void decorate(
      ParagraphBox first,
      Rect room,
      double top,
      double bottom,
      boolean leftwards,
      IntFunction<String> labels,
      List<Decoration> decorations) {
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      Inset outside = squeezed(layer.outside);
      double from = layer.begins ? top + outside.top : room.y();
      double to = layer.ends ? bottom - outside.bottom : room.bottom();
      double width =
          layer.container.blockType().isPresent()
              ? Math.max(0, room.width() - outside.start - outside.end)
              : settings.snap(em / 5);
      Rect bounds =
          layer.container.listItem().isPresent()
              ? marker(i, first, room, leftwards)
              : new Rect(
                  leftwards ? room.right() - outside.start - width : room.x() + outside.start,
                  from,
                  width,
                  Math.max(0, to - from));
      if (layer.container.kind() != Container.Kind.INDENT) {
        decorations.add(
            new Decoration(
                layer.container,
                layer.level,
                first,
                bounds,
                layer.begins,
                layer.container.listItem().isPresent() ? labels.apply(layer.level) : ""));
      }
    }
  }

  /** A marker stands just before what is in its item, past any indent. */
  private Rect marker(int index, ParagraphBox first, Rect room, boolean leftwards) {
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
    return first.markerBox(leftwards ? room.right() - start : room.x() + start, leftwards, byText);
  }

  private void add(Layer layer) {
    layers.add(layer);
    boolean block = layer.container.blockType().isPresent();
    double start = block ? BLOCK_SIDE : layer.container.isStep() ? STEP : QUOTE_INSET;
    double top =
        block && layer.begins
            ? BLOCK_END + (looks.titleOf(layer.container).isEmpty() ? 0 : TITLE)
            : 0;
    inset =
        new Inset(
            inset.start + (exactStep > 0 && !block ? exactStep : em * start),
            inset.end + (block ? em * BLOCK_SIDE : 0),
            inset.top + settings.snap(em * top),
            inset.bottom + (block && layer.ends ? settings.snap(em * BLOCK_END) : 0));
  }

  private Inset squeezed(Inset wanted) {
    return new Inset(
        settings.snap(wanted.start * squeeze),
        settings.snap(wanted.end * squeeze),
        wanted.top,
        wanted.bottom);
  }
}
