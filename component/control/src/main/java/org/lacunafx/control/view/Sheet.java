package org.lacunafx.control.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.shape.StrokeLineCap;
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
 * is not even painted again, and the others take over the nodes of those that have gone.
 */
final class Sheet extends Group implements Canvas {
  private record Scaled(
      EmbedNodes nodes, Embed embed, double zoom, double width, double height, Crop crop)
      implements Block.Look {
    @Override
    public Node create() {
      Node node = nodes.createNode(embed, zoom);
      if (node instanceof ImageView picture) {
        EmbedNodes.fit(picture, crop, width, height);
      }
      return node;
    }
  }

  private record Stroke(List<Double> points, double width, double dash, Ink ink)
      implements Block.Look {
    @Override
    public Node create() {
      Shape line = new Polyline(points.stream().mapToDouble(it -> it).toArray());
      line.setStroke(Colors.paintOf(ink));
      line.setStrokeWidth(width);
      if (dash > 0) {
        line.setStrokeLineCap(StrokeLineCap.BUTT);
        line.getStrokeDashArray().addAll(dash, 2 * width);
      }
      return line;
    }
  }

  private record Dot(Bullet shape, double radius, Ink ink) implements Block.Look {
    @Override
    public Node create() {
      Shape bullet =
          shape == Bullet.SQUARE
              ? new Rectangle(-radius, -radius, 2 * radius, 2 * radius)
              : new Circle(radius);
      bullet.setFill(shape == Bullet.RING ? null : Colors.paintOf(ink));
      bullet.setStroke(shape == Bullet.RING ? Colors.paintOf(ink) : null);
      return bullet;
    }
  }

  private record Placed(Block.Box box, double moved, double pixels) {}

  /** Rectangles, which lie over one another in the order that they are painted. */
  private final class Boxes extends Group {
    private final List<Placed> shown = new ArrayList<>();
    private int used;

    @SuppressWarnings("ReferenceEquality") // A block that is kept keeps its boxes.
    void add(Block.Box wanted, double moved) {
      Rect place = wanted.place();
      if (used == getChildren().size()) {
        getChildren().add(new Rectangle());
        shown.add(new Placed(wanted, moved, pixels));
      } else if (shown.get(used).box == wanted
          && shown.get(used).moved == moved
          && shown.get(used).pixels == pixels) {
        used++;
        return;
      }
      shown.set(used, new Placed(wanted, moved, pixels));
      Rectangle box = (Rectangle) getChildren().get(used++);
      // Rounding each edge, not each size, lets neighbours meet without a seam.
      box.setX(snap(place.x()));
      box.setY(snap(place.y() + moved));
      box.setWidth(Math.max(1 / pixels, snap(place.right()) - box.getX()));
      box.setHeight(Math.max(1 / pixels, snap(place.bottom() + moved) - box.getY()));
      box.setArcWidth(2 * wanted.radius());
      box.setArcHeight(2 * wanted.radius());
      if (!wanted.fill().equals(box.getFill())) {
        box.setFill(wanted.fill());
      }
    }

    void finish() {
      if (used < getChildren().size()) {
        getChildren().remove(used, getChildren().size());
        shown.subList(used, shown.size()).clear();
      }
      used = 0;
    }
  }

  private final EmbedNodes embeds;

  // Made when first needed, since a list may hold hundreds of editors, and each node costs 3 KB.
  private @Nullable Boxes under;
  private @Nullable Boxes over;
  private @Nullable Sheet above;
  private final List<Block> blocks = new ArrayList<>();

  /** The last frame's blocks that this one has not used. Those with no key are their own. */
  private final Map<Object, Block> unused = new LinkedHashMap<>();

  private boolean inBlock;
  private boolean hasEmbeds;
  private double pixels = 1;
  private double zoom = 1;

  Sheet(EmbedNodes embeds) {
    this.embeds = embeds;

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

  /** Keeps it off any gutters. */
  void keepTo(Rect area) {
    if (area.x() > 0 && getClip() == null) {
      setClip(new Rectangle());
    }
    if (getClip() instanceof Rectangle box) {
      box.setX(area.x());
      box.setWidth(area.width());
      box.setHeight(area.height());
    }
  }

  @Override
  public void behind(Rect box, Ink fill, double radius) {
    open().boxes.add(new Block.Box(box, Colors.paintOf(fill), radius, false));
  }

  @Override
  public void inFront(Rect box, Ink fill) {
    open().boxes.add(new Block.Box(box, Colors.paintOf(fill), 0, true));
  }

  @Override
  public void text(String text, Face face, Ink ink, double x, double baseline) {
    if (!text.isBlank()) {
      node(new Glyphs(text, (ScreenFace) face, ink), x, baseline, true);
    }
  }

  @Override
  public void stroke(List<Double> points, double width, Ink ink, double x, double y) {
    node(new Stroke(points, width, 0, ink), x, y, false);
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
        snap(box.x()) + (level ? 0 : thickness / 2),
        snap(box.y()) + (level ? thickness / 2 : 0),
        false);
  }

  @Override
  public void bullet(Bullet shape, double x, double y, double radius, Ink ink) {
    node(new Dot(shape, radius, ink), x, y, false);
  }

  @Override
  public boolean embed(Embed embed, Rect box, Crop crop) {
    if (!embeds.hasNode(embed)) {
      return false;
    }
    // An application's node has a size of its own, and must outlive a change of it.
    Scaled key =
        embed instanceof Picture
            ? new Scaled(embeds, embed, 1, box.width(), box.height(), crop)
            : new Scaled(embeds, embed, zoom, 0, 0, Crop.NONE);
    hasEmbeds = true;
    open().embeds.add(new Block.Item(key, snap(box.x()), box.y(), true));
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
      block.moveTo(y);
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
    List<Block> spare = new ArrayList<>(unused.values());
    unused.clear();
    if (hasEmbeds) {
      exchangeEmbeds(spare);
    }
    spare.removeIf(it -> it.group == null);
    for (Block block : blocks) {
      if (block.group == null && !block.items.isEmpty()) {
        build(block, spare);
      }
      block.place(pixels);
      for (Block.Box box : block.boxes) {
        (box.inFront() ? boxesOver() : boxesUnder()).add(box, block.moved());
      }
      if (block.key == null || unused.putIfAbsent(block.key, block) != null) {
        unused.put(block, block);
      }
    }
    blocks.clear();
    for (Block gone : spare) {
      getChildren().remove(gone.group);
    }
    if (under != null) {
      under.finish();
    }
    if (over != null) {
      over.finish();
    }
    if (above != null) {
      above.finish();
    }
  }

  /** The nearest spare block is most likely the same paragraph, as it was before a key. */
  private void build(Block block, List<Block> spare) {
    if (spare.isEmpty()) {
      addBetweenBoxes(block.build(null));
    } else {
      Block nearest = Collections.min(spare, Comparator.comparingDouble(block::distanceTo));
      spare.remove(nearest);
      block.build(nearest);
    }
  }

  /** Gives new embeds the nodes of equal ones that have gone, and drops the rest of those. */
  private void exchangeEmbeds(List<Block> gone) {
    Map<Block.Look, Deque<Node>> spare = new HashMap<>();
    for (Block block : gone) {
      for (Block.Item embed : block.embeds) {
        spare
            .computeIfAbsent(embed.look, look -> new ArrayDeque<>())
            .add(requireNonNull(embed.node));
      }
    }
    for (Block block : blocks) {
      for (Block.Item embed : block.embeds) {
        if (embed.node == null && spare.containsKey(embed.look)) {
          embed.node = spare.get(embed.look).poll();
        }
        if (embed.node == null) {
          embed.node = embed.look.create();
          addBetweenBoxes(embed.node);
        }
      }
    }
    for (Deque<Node> nodes : spare.values()) {
      getChildren().removeAll(nodes);
    }
  }

  private Boxes boxesUnder() {
    if (under == null) {
      under = new Boxes();
      getChildren().add(0, under);
    }
    return under;
  }

  private Boxes boxesOver() {
    if (over == null) {
      Boxes made = new Boxes();
      addBetweenBoxes(made);
      over = made;
    }
    return over;
  }

  private void addBetweenBoxes(Node node) {
    getChildren()
        .add(getChildren().size() - (over == null ? 0 : 1) - (above == null ? 0 : 1), node);
  }

  private void node(Block.Look look, double x, double y, boolean snaps) {
    open().items.add(new Block.Item(look, x, y, snaps));
  }

  /** Returns the block that is being painted, which outside any other is one with no key. */
  private Block open() {
    if (!inBlock && (blocks.isEmpty() || blocks.get(blocks.size() - 1).key != null)) {
      blocks.add(new Block(null, 0));
    }
    return blocks.get(blocks.size() - 1);
  }

  private double snap(double length) {
    return Math.rint(length * pixels) / pixels;
  }
}
