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
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Embed;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.paint.Canvas;

/**
 * A canvas of nodes. Each frame is painted whole, but whatever it shares with the last one keeps
 * its node, so a keystroke makes only the nodes of the lines that it changed.
 */
final class Sheet extends Group implements Canvas {
  private record Glyphs(String text, Face face, Ink ink) {}

  private record Scaled(Embed embed, double zoom) {}

  private record Stroke(List<Double> points, double width, double dash, Ink ink) {}

  private record Dot(Bullet shape, double radius, Ink ink) {}

  /** Text that CSS leaves alone: its font was measured, and must not change. */
  private static final class Unstyled extends Text {
    Unstyled(Glyphs glyphs) {
      super(glyphs.text);
      ((ScreenFace) glyphs.face).dress(this);
      setFill(Colors.paintOf(glyphs.ink));
      setAccessibleRole(AccessibleRole.NODE); // The editor speaks for its text, and in order.
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
      return List.of();
    }
  }

  /** Rectangles, which lie over one another in the order that they are painted. */
  private final class Boxes extends Group {
    private int used;

    void add(Rect place, Ink fill, double radius) {
      if (used == getChildren().size()) {
        getChildren().add(new Rectangle());
      }
      Rectangle box = (Rectangle) getChildren().get(used++);
      // Rounding each edge, not each size, lets neighbours meet without a seam.
      box.setX(snap(place.x()));
      box.setY(snap(place.y()));
      box.setWidth(Math.max(1 / pixels, snap(place.right()) - box.getX()));
      box.setHeight(Math.max(1 / pixels, snap(place.bottom()) - box.getY()));
      box.setArcWidth(2 * radius);
      box.setArcHeight(2 * radius);
      Paint paint = Colors.paintOf(fill);
      if (!paint.equals(box.getFill())) {
        box.setFill(paint);
      }
    }

    void finish() {
      if (used < getChildren().size()) {
        getChildren().remove(used, getChildren().size());
      }
      used = 0;
    }
  }

  private final EmbedNodes embeds;
  private final Boxes under = new Boxes();
  private final Group content = new Group();
  private final Boxes over = new Boxes();
  private @Nullable Sheet above;
  private Map<Object, List<Node>> previous = new HashMap<>();
  private Map<Object, List<Node>> current = new HashMap<>();
  private double pixels = 1;
  private double zoom = 1;

  Sheet(EmbedNodes embeds) {
    this.embeds = embeds;
    getChildren().addAll(under, content, over);
    setManaged(false);
  }

  /**
   * Says how large things are.
   *
   * @param pixelsPerUnit those of the device, which edges are rounded to
   * @param nodeZoom the scale of an application's nodes
   */
  void setScale(double pixelsPerUnit, double nodeZoom) {
    pixels = pixelsPerUnit;
    zoom = nodeZoom;
  }

  @Override
  public void behind(Rect box, Ink fill, double radius) {
    under.add(box, fill, radius);
  }

  @Override
  public void inFront(Rect box, Ink fill) {
    over.add(box, fill, 0);
  }

  @Override
  public void text(String text, Face face, Ink ink, double x, double baseline) {
    if (!text.isBlank()) {
      Glyphs glyphs = new Glyphs(text, face, ink);
      node(glyphs, () -> new Unstyled(glyphs), x, snap(baseline));
    }
  }

  @Override
  public void stroke(List<Double> points, double width, Ink ink, double x, double y) {
    Stroke stroke = new Stroke(points, width, 0, ink);
    node(stroke, () -> lineOf(stroke), x, y);
  }

  @Override
  public void dashes(Rect box, boolean level, double length, Ink ink) {
    double thickness = level ? box.height() : box.width();
    Stroke stroke =
        new Stroke(
            List.of(0.0, 0.0, level ? box.width() : 0, level ? 0 : box.height()),
            thickness,
            length,
            ink);
    node(
        stroke,
        () -> lineOf(stroke),
        snap(box.x()) + (level ? 0 : thickness / 2),
        snap(box.y()) + (level ? thickness / 2 : 0));
  }

  @Override
  public void bullet(Bullet shape, double x, double y, double radius, Ink ink) {
    Dot dot = new Dot(shape, radius, ink);
    node(dot, () -> bulletOf(dot), x, y);
  }

  @Override
  public boolean embed(Embed embed, Rect box, Crop crop) {
    if (!embeds.hasNode(embed)) {
      return false;
    }
    Node node =
        node(
            new Scaled(embed, zoom),
            () -> embeds.createNode(embed, zoom),
            snap(box.x()),
            snap(box.y()));
    if (node instanceof ImageView picture) {
      EmbedNodes.fit(picture, crop, box.width(), box.height());
    }
    return true;
  }

  @Override
  public Sheet over() {
    if (above == null) {
      above = new Sheet(embeds);
      getChildren().add(above);
    }
    above.setScale(pixels, zoom);
    return above;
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
    if (above != null) {
      above.finish();
    }
  }

  /** Places a node that the last frame had under an equal key, or else a new one. */
  private Node node(Object key, Supplier<Node> make, double x, double y) {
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

  private double snap(double length) {
    return Math.rint(length * pixels) / pixels;
  }

  private static Shape lineOf(Stroke stroke) {
    Shape line = new Polyline(stroke.points.stream().mapToDouble(it -> it).toArray());
    line.setStroke(Colors.paintOf(stroke.ink));
    line.setStrokeWidth(stroke.width);
    if (stroke.dash > 0) {
      line.setStrokeLineCap(StrokeLineCap.BUTT);
      line.getStrokeDashArray().addAll(stroke.dash, 2 * stroke.width);
    }
    return line;
  }

  private static Shape bulletOf(Dot dot) {
    double radius = dot.radius;
    Shape bullet =
        dot.shape == Bullet.SQUARE
            ? new Rectangle(-radius, -radius, 2 * radius, 2 * radius)
            : new Circle(radius);
    bullet.setFill(dot.shape == Bullet.RING ? null : Colors.paintOf(dot.ink));
    bullet.setStroke(dot.shape == Bullet.RING ? Colors.paintOf(dot.ink) : null);
    return bullet;
  }
}
