package org.lacunafx.control.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.lacunafx.layout.line.Rect;

/**
 * What was painted together. Its nodes are one group, so scrolling moves only that, and JavaFX
 * paints again only the block that a key has changed.
 */
final class Block {
  /** A rectangle, which its sheet shows under or over every block. */
  record Box(Rect place, Paint fill, double radius, boolean inFront) {}

  /** Something that a node shows. Equal ones can share it. */
  interface Look {
    Node create();

    /** Returns whether it has made a node of another look show this one. */
    default boolean takeOver(Node node) {
      return false;
    }
  }

  /** A node that can wait, unseen, for another look to take it over. */
  interface Reusable {
    /** Empties and hides it, and returns whether it could. */
    boolean blank();
  }

  /** A look at a place. Its node is found when the frame ends, and it is known which are spare. */
  static final class Item {
    final Look look;
    private final double x;
    private final double y;
    private final boolean snaps;
    @Nullable Node node;

    Item(Look look, double x, double y, boolean snaps) {
      this.look = look;
      this.x = x;
      this.y = y;
      this.snaps = snaps;
    }

    void place(double down, double pixels) {
      requireNonNull(node).setTranslateX(x);
      // Halves always go down, so that a move by whole pixels rounds no line another way.
      node.setTranslateY(snaps ? Math.floor((y + down) * pixels + 0.5 + SLACK) / pixels : y + down);
    }
  }

  /** In pixels, more than the error of any sum of heights. */
  private static final double SLACK = 1e-6;

  private static final int MOST_BLANKS = 16;

  final @Nullable Object key;
  final List<Box> boxes = new ArrayList<>();
  final List<Item> items = new ArrayList<>();

  /** These stay outside the group, since an application's node must not leave its parent. */
  final List<Item> embeds = new ArrayList<>();

  @Nullable Group group;

  /**
   * Nodes of text that it has no use for. The next block may, and to add one costs more than to
   * fill it.
   */
  private final List<Node> blanks = new ArrayList<>();

  private final double paintedAt;
  private double y;

  /** Where it was when its nodes were last placed one by one, and at what scale. */
  private double placedAt;

  private double placedPixels;

  Block(@Nullable Object key, double y) {
    this.key = key;
    this.paintedAt = y;
    this.y = y;
  }

  void moveTo(double top) {
    y = top;
  }

  double moved() {
    return y - paintedAt;
  }

  double distanceTo(Block other) {
    return Math.abs(y - other.y);
  }

  /** Gives each item a node, from a block that is no longer wanted if there is one. */
  Group build(@Nullable Block spare) {
    group = spare == null ? newGroup() : requireNonNull(spare.group);
    List<Item> old = spare == null ? List.of() : spare.items;
    Map<Look, Item> byLook = new HashMap<>();
    old.forEach(it -> byLook.putIfAbsent(it.look, it));
    for (Item item : items) {
      Item same = byLook.remove(item.look);
      if (same != null) {
        item.node = same.node;
        same.node = null;
      }
    }
    List<Node> left = new ArrayList<>();
    for (Item it : old) {
      if (it.node != null) {
        left.add(it.node);
      }
    }
    if (spare != null) {
      left.addAll(spare.blanks);
    }
    List<Node> added = new ArrayList<>();
    for (Item item : items) {
      for (int at = 0; item.node == null && at < left.size(); at++) {
        item.node = item.look.takeOver(left.get(at)) ? left.remove(at) : null;
      }
      if (item.node == null) {
        item.node = item.look.create();
        added.add(item.node);
      }
    }
    for (Node node : left) {
      if (blanks.size() < MOST_BLANKS && node instanceof Reusable it && it.blank()) {
        blanks.add(node);
      }
    }
    left.removeAll(blanks);
    if (!left.isEmpty()) {
      group.getChildren().removeAll(new HashSet<>(left));
    }
    if (!added.isEmpty()) {
      group.getChildren().addAll(added);
    }
    return group;
  }

  /** Only a move by whole pixels leaves every line as it was rounded. */
  void place(double pixels) {
    for (Item embed : embeds) {
      embed.place(moved(), pixels);
    }
    if (group == null) {
      return;
    }
    double steps = (y - placedAt) * pixels;
    if (pixels != placedPixels || Math.abs(steps - Math.rint(steps)) > SLACK) {
      placedAt = y;
      placedPixels = pixels;
      for (Item item : items) {
        item.place(moved(), pixels);
      }
    }

    group.setTranslateY(y - placedAt);
  }

  private static Group newGroup() {
    Group group = new Group();
    group.setAutoSizeChildren(false);
    group.setManaged(false);
    group.setMouseTransparent(true); // JavaFX looks for what is under the pointer in every frame.
    return group;
  }
}
