package org.lacunafx.control.view;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.transform.Scale;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.support.Faults;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Embed;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.layout.line.RecentlyUsed;
import org.lacunafx.layout.line.Span;

/** Measures an application's nodes, and makes what shows them and pictures. */
final class EmbedNodes {
  /** Larger pictures are decoded smaller, since no view shows them pixel for pixel. */
  private static final int MOST_PIXELS_A_SIDE = 2400;

  private static final int CACHED_PIXELS = 40_000_000;

  private final RecentlyUsed<PictureData, Image> images =
      new RecentlyUsed<>(
          CACHED_PIXELS,
          data -> Math.min(data.width() * data.height(), MOST_PIXELS_A_SIDE * MOST_PIXELS_A_SIDE));
  private final RecentlyUsed<InlineNode, Optional<Span.Box>> nodeBoxes =
      new RecentlyUsed<>(1000, node -> 1);
  private final List<Node> backstage;
  private final Runnable onResized;
  private Function<InlineNode, @Nullable Node> factory = node -> null;

  /**
   * Nodes are measured unseen, among the children of a node in the scene, for their CSS to apply.
   */
  EmbedNodes(List<Node> backstage, Runnable onResized) {
    this.backstage = backstage;
    this.onResized = onResized;
  }

  Optional<Span.Box> roomFor(InlineNode node) {
    return nodeBoxes.get(node, this::measure);
  }

  void setFactory(Function<InlineNode, @Nullable Node> newFactory) {
    factory = newFactory;
    nodeBoxes.clear();
  }

  /** Returns whether an embed has a node of its own, rather than only a label. */
  boolean hasNode(Embed embed) {
    return embed instanceof InlineNode node
        ? roomFor(node).isPresent()
        : embed instanceof Picture picture
            && picture.data().filter(data -> !image(data).isError()).isPresent();
  }

  Node createNode(Embed embed, double zoom) {
    if (embed instanceof InlineNode node) {
      Group holder =
          Faults.guard(
              () ->
                  new NodeHolder(
                      node,
                      Objects.requireNonNullElseGet(factory.apply(node), Group::new),
                      box -> resized(node, box)),
              new Group());
      holder.getTransforms().add(new Scale(zoom, zoom));
      holder.sceneProperty().addListener(added -> holder.applyCss());
      return holder;
    }
    ImageView view = new ImageView(image(((Picture) embed).data().orElseThrow()));
    view.setAccessibleText(embed.plainText());
    return view;
  }

  /** Shows the part of a picture that a crop leaves. A negative crop leaves a margin. */
  static void fit(ImageView picture, Crop crop, double width, double height) {
    double left = Math.max(0, crop.left());
    double top = Math.max(0, crop.top());
    double across = Math.max(Double.MIN_VALUE, 1 - left - Math.max(0, crop.right()));
    double down = Math.max(Double.MIN_VALUE, 1 - top - Math.max(0, crop.bottom()));
    double wholeWidth = width / (1 - crop.left() - crop.right());
    double wholeHeight = height / (1 - crop.top() - crop.bottom());
    Image image = picture.getImage();
    picture.setViewport(
        crop.equals(Crop.NONE)
            ? null
            : new Rectangle2D(
                left * image.getWidth(),
                top * image.getHeight(),
                across * image.getWidth(),
                down * image.getHeight()));
    picture.setX((left - crop.left()) * wholeWidth);
    picture.setY((top - crop.top()) * wholeHeight);
    picture.setFitWidth(across * wholeWidth);
    picture.setFitHeight(down * wholeHeight);
  }

  private Image image(PictureData data) {
    return images.get(
        data,
        key -> {
          int side =
              Math.max(key.width(), key.height()) > MOST_PIXELS_A_SIDE ? MOST_PIXELS_A_SIDE : 0;
          return new Image(key.stream(), side, side, true, true);
        });
  }

  private void resized(InlineNode embed, Span.Box box) {
    if (nodeBoxes.replace(embed, Optional.of(box))) {
      onResized.run();
    }
  }

  /** A factory or a node that throws leaves the label to show. */
  private Optional<Span.Box> measure(InlineNode embed) {
    return Faults.guard(() -> measureNode(embed), Optional.empty());
  }

  private Optional<Span.Box> measureNode(InlineNode embed) {
    Node node = factory.apply(embed);
    if (node == null) {
      return Optional.empty();
    }
    // A layout that throws leaves its parent unable to lay out again.
    NodeHolder holder = new NodeHolder(embed, node, box -> {});
    holder.setVisible(false);
    holder.setManaged(false);
    backstage.add(holder);
    try {
      holder.applyCss();
      holder.layout();
      return Optional.of(holder.box());
    } finally {
      backstage.remove(holder);
    }
  }
}
