package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.lacunafx.control.layout.Face;
import org.lacunafx.control.layout.GlyphRun;
import org.lacunafx.control.layout.Line;
import org.lacunafx.control.layout.Look;
import org.lacunafx.control.layout.ParagraphLayout;

/**
 * Something to paint a frame on. Each frame is painted whole, but whatever it shares with the last
 * one keeps its node, so a keystroke makes only the nodes of the lines that it changed.
 */
final class Sheet extends Group {
  private record Glyphs(String text, Face face) {}

  /** Text that CSS leaves alone: its font was measured, and must not change. */
  private static final class Unstyled extends Text {
    Unstyled(Glyphs glyphs) {
      super(glyphs.text);
      setFont(glyphs.face.fontFor(glyphs.text));
      glyphs.face.imitate(this);
      setAccessibleRole(AccessibleRole.NODE); // The editor speaks for its text, and in order.
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
      return List.of();
    }
  }

  /** Rectangles, which lie over one another in the order that they are painted. */
  private static final class Boxes extends Group {
    private int used;

    void add(double x, double y, double width, double height, Paint fill, double radius) {
      if (used == getChildren().size()) {
        getChildren().add(new Rectangle());
      }
      Rectangle box = (Rectangle) getChildren().get(used++);
      // Rounding each edge, not each size, lets neighbours meet without a seam.
      box.setX(Math.rint(x));
      box.setY(Math.rint(y));
      box.setWidth(Math.max(1, Math.rint(x + width) - box.getX()));
      box.setHeight(Math.max(1, Math.rint(y + height) - box.getY()));
      box.setArcWidth(2 * radius);
      box.setArcHeight(2 * radius);
      box.setFill(fill);
    }

    void finish() {
      if (used < getChildren().size()) {
        getChildren().remove(used, getChildren().size());
      }
      used = 0;
    }
  }

  private final Boxes under = new Boxes();
  private final Group content = new Group();
  private final Boxes over = new Boxes();
  private Map<Object, List<Node>> previous = new HashMap<>();
  private Map<Object, List<Node>> current = new HashMap<>();

  Sheet() {
    getChildren().addAll(under, content, over);
    setManaged(false);
  }

  void behind(double x, double y, double width, double height, Paint fill) {
    under.add(x, y, width, height, fill, 0);
  }

  void behind(Rectangle2D box, Paint fill, double radius) {
    under.add(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), fill, radius);
  }

  void inFront(double x, double y, double width, double height, Paint fill) {
    over.add(x, y, width, height, fill, 0);
  }

  void outline(double x, double y, double width, double height, Paint fill) {
    inFront(x, y, width + 1, 1, fill);
    inFront(x, y + height, width + 1, 1, fill);
    inFront(x, y, 1, height, fill);
    inFront(x + width, y, 1, height, fill);
  }

  void text(String text, Face face, Paint ink, double x, double baseline) {
    if (!text.isBlank()) {
      Glyphs glyphs = new Glyphs(text, face);
      ((Text) node(glyphs, () -> new Unstyled(glyphs), x, Math.rint(baseline))).setFill(ink);
    }
  }

  /** Paints only the letters of a short text. */
  void text(ParagraphLayout text, double left, double top) {
    for (Line line : text.lines()) {
      for (GlyphRun run : text.glyphRuns(line)) {
        Look look = run.span().look();
        text(run.glyphs(), look.face(), look.ink(), left + run.x(), top + line.baseline());
      }
    }
  }

  /** Strokes a line through points, given as x, y, x, y from an origin. */
  void stroke(List<Double> points, double width, Paint ink, double x, double y) {
    Polyline line =
        (Polyline)
            node(points, () -> new Polyline(points.stream().mapToDouble(it -> it).toArray()), x, y);
    line.setStroke(ink);
    line.setStrokeWidth(width);
  }

  /** Places a node that the last frame had under an equal key, or else a new one. */
  Node node(Object key, Supplier<Node> make, double x, double y) {
    List<Node> spare = previous.getOrDefault(key, List.of());
    Node node = spare.isEmpty() ? null : spare.remove(0);
    if (node == null) {
      node = make.get();
      content.getChildren().add(node);
    }
    current.computeIfAbsent(key, unseen -> new ArrayList<>(1)).add(node);
    node.setTranslateX(x);
    node.setTranslateY(y);
    return node;
  }

  /** Ends a frame, and drops whatever it did not paint again. */
  void finish() {
    Set<Node> stale = previous.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    if (!stale.isEmpty()) {
      content.getChildren().removeAll(stale);
    }
    previous = current;
    current = new HashMap<>();
    under.finish();
    over.finish();
  }
}
