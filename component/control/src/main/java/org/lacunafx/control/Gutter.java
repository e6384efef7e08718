package org.lacunafx.control;

import static java.util.Objects.requireNonNull;

import java.util.function.IntFunction;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/**
 * A column beside the text, with a node of the application's for any paragraph.
 *
 * <pre>{@code
 * editor.getParagraphView().getGutters().add(Gutter.of(16, line -> errors.contains(line) ? new Circle(4) : null));
 * }</pre>
 *
 * <p>It is asked about a paragraph as that comes into view, and again after an edit, a fold or
 * {@link ParagraphView#refresh}. A table's row counts as its first paragraph.
 */
public interface Gutter {
  /** Returns its width in pixels. The editor's zoom scales it, and its nodes. */
  double width();

  /**
   * Returns the node to centre beside a paragraph's first line, or null for none. A resizable one
   * is given all the room that it will take. The mouse on it does not move the caret.
   */
  @Nullable Node nodeFor(int paragraph);

  /**
   * Returns a gutter of a width, with a function from a paragraph's index to its node.
   *
   * @throws IllegalArgumentException if the width is negative or not finite
   */
  static Gutter of(double width, IntFunction<@Nullable Node> nodes) {
    if (!Double.isFinite(width) || width < 0) {
      throw new IllegalArgumentException(
          "A gutter's width must be finite and at least 0, but was " + width);
    }
    requireNonNull(nodes);
    return new Gutter() {
      @Override
      public double width() {
        return width;
      }

      @Override
      public @Nullable Node nodeFor(int paragraph) {
        return nodes.apply(paragraph);
      }
    };
  }
}
