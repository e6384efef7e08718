package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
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
import org.lacunafx.document.Picture;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.paint.Canvas;

/**
 * A canvas of nodes. Whatever a frame shares with the last one is kept: a block with the same key
 * is not even painted again, and in the others, equal glyphs keep their node.
 */
final class Sheet extends Group implements Canvas {
  private record Glyphs(String text, Face face, Ink ink) {}

  private record Scaled(Embed embed, double zoom, double width, double height, Crop crop) {}

  private record Stroke(List<Double> points, double width, double dash, Ink ink) {}

  private record Dot(Bullet shape, double radius, Ink ink) {}

  private record Box(Rect place, Paint fill, double radius, boolean inFront) {}

  /** A node to be shown. It is found when the frame ends, and it is known which are spare. */
  private static final class Item {
    final Object key;
    final Supplier<Node> make;
    final double x;
    final double y;
    final boolean snaps;
    @Nullable Node node;

    Item(Object key, Supplier<Node> make, double x, double y, boolean snaps) {
      this.key = key;
      this.make = make;
      this.x = x;
      this.y = y;
      this.snaps = snaps;
    }
  }

  /** What was painted together, and how far down it has moved since. */
  private static final class Block {
    final @Nullable Object key;
    final double y;
    final List<Box> boxes = new ArrayList<>();
    final List<Item> items = new ArrayList<>();
    double moved;
    boolean placed;

    Block(@Nullable Object key, double y) {
      this.key = key;
      this.y = y;
    }
  }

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

    void add(Box wanted, double moved) {
      Rect place = wanted.place;
      if (used == getChildren().size()) {
        getChildren().add(new Rectangle());
      }
      Rectangle box = (Rectangle) getChildren().get(used++);
      // Rounding each edge, not each size, lets neighbours meet without a seam.
      box.setX(snap(place.x()));
      box.setY(snap(place.y() + moved));
      box.setWidth(Math.max(1 / pixels, snap(place.right()) - box.getX()));
      box.setHeight(Math.max(1 / pixels, snap(place.bottom() + moved) - box.getY()));
      box.setArcWidth(2 * wanted.radius);
      box.setArcHeight(2 * wanted.radius);
      if (!wanted.fill.equals(box.getFill())) {
        box.setFill(wanted.fill);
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
  private final List<Block> blocks = new ArrayList<>();

  /** The last frame's blocks that this one has not used. Those with no key are their own. */
  private final Map<Object, Block> unused = new LinkedHashMap<>();

  private boolean inBlock;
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
    if (pixels != pixelsPerUnit) {
      unused.values().forEach(it -> it.placed = false);
    }
    pixels = pixelsPerUnit;
    zoom = nodeZoom;
  }

  @Override
  public void behind(Rect box, Ink fill, double radius) {
    open().boxes.add(new Box(box, Colors.paintOf(fill), radius, false));
  }

  @Override
  public void inFront(Rect box, Ink fill) {
    open().boxes.add(new Box(box, Colors.paintOf(fill), 0, true));
  }

  @Override
  public void text(String text, Face face, Ink ink, double x, double baseline) {
    if (!text.isBlank()) {
      Glyphs glyphs = new Glyphs(text, face, ink);
      node(glyphs, () -> new Unstyled(glyphs), x, baseline, true);
    }
  }

  @Override
  public void stroke(List<Double> points, double width, Ink ink, double x, double y) {
    Stroke stroke = new Stroke(points, width, 0, ink);
    node(stroke, () -> lineOf(stroke), x, y, false);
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
        snap(box.y()) + (level ? thickness / 2 : 0),
        false);
  }

  @Override
  public void bullet(Bullet shape, double x, double y, double radius, Ink ink) {
    Dot dot = new Dot(shape, radius, ink);
    node(dot, () -> bulletOf(dot), x, y, false);
  }

  @Override
  public boolean embed(Embed embed, Rect box, Crop crop) {
    if (!embeds.hasNode(embed)) {
      return false;
    }
    // An application's node has a size of its own, and must outlive a change of it.
    Scaled key =
        embed instanceof Picture
            ? new Scaled(embed, 1, box.width(), box.height(), crop)
            : new Scaled(embed, zoom, 0, 0, Crop.NONE);
    node(key, () -> nodeOf(key), snap(box.x()), box.y(), true);
    return true;
  }

  @Override
  public void keyed(Object key, double y, Runnable draw) {
    if (inBlock) {
      draw.run();
      return;
    }
    Block block = unused.remove(key);
    if (block != null) {
      block.placed &= block.moved == y - block.y;
      block.moved = y - block.y;
      blocks.add(block);
      return;
    }
    blocks.add(new Block(key, y));
    inBlock = true;
    try {
      draw.run();
    } finally {
      inBlock = false;
    }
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
    Map<Object, List<Node>> spare = new HashMap<>();
    for (Block block : unused.values()) {
      block.items.forEach(
          it -> spare.computeIfAbsent(it.key, key -> new ArrayList<>(1)).add(it.node));
    }
    unused.clear();
    for (Block block : blocks) {
      place(block, spare);
      if (block.key == null || unused.putIfAbsent(block.key, block) != null) {
        unused.put(block, block);
      }
    }
    blocks.clear();
    Set<Node> stale = new HashSet<>();
    spare.values().forEach(stale::addAll);
    if (!stale.isEmpty()) {
      content.getChildren().removeAll(stale);
    }
    under.finish();
    over.finish();
    if (above != null) {
      above.finish();
    }
  }

  private void node(Object key, Supplier<Node> make, double x, double y, boolean snaps) {
    open().items.add(new Item(key, make, x, y, snaps));
  }

  /** Returns the block that is being painted, which outside any other is one with no key. */
  private Block open() {
    if (!inBlock && (blocks.isEmpty() || blocks.get(blocks.size() - 1).key != null)) {
      blocks.add(new Block(null, 0));
    }
    return blocks.get(blocks.size() - 1);
  }

  private void place(Block block, Map<Object, List<Node>> spare) {
    for (Box box : block.boxes) {
      (box.inFront ? over : under).add(box, block.moved);
    }
    for (Item item : block.placed ? List.<Item>of() : block.items) {
      Node node = item.node;
      if (node == null) {
        List<Node> equal = spare.getOrDefault(item.key, List.of());
        node = equal.isEmpty() ? added(item.make.get()) : equal.remove(0);
        item.node = node;
      }
      node.setTranslateX(item.x);
      node.setTranslateY(item.snaps ? snap(item.y + block.moved) : item.y + block.moved);
    }
    block.placed = true;
  }

  private Node added(Node node) {
    content.getChildren().add(node);
    return node;
  }

  private Node nodeOf(Scaled scaled) {
    Node node = embeds.createNode(scaled.embed, scaled.zoom);
    if (node instanceof ImageView picture) {
      EmbedNodes.fit(picture, scaled.crop, scaled.width, scaled.height);
    }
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
