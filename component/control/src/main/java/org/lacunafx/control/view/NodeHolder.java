package org.lacunafx.control.view;

import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.InlineNode;
import org.lacunafx.layout.line.Span;

/** Holds an application's inline node with its corner at the origin, and says when it resizes. */
final class NodeHolder extends Group {
  private final InlineNode embed;
  private final Node node;
  private final Consumer<Span.Box> onResized;
  private Span.@Nullable Box reported;

  NodeHolder(InlineNode embed, Node node, Consumer<Span.Box> onResized) {
    super(node);
    this.embed = embed;
    this.node = node;
    this.onResized = onResized;
    node.relocate(0, 0);
    // A group is not asked to lay out again when a shape or a picture in it changes.
    node.layoutBoundsProperty().addListener((property, old, bounds) -> requestLayout());
  }

  /** Returns the room that the node takes now, unzoomed. */
  Span.Box box() {
    Bounds bounds = node.getLayoutBounds();
    double baseline = node.getBaselineOffset();
    double ascent = baseline == BASELINE_OFFSET_SAME_AS_HEIGHT ? bounds.getHeight() : baseline;
    return new Span.Box(embed, "", bounds.getWidth(), ascent, bounds.getHeight() - ascent);
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    node.relocate(0, 0);
    if (getParent() != null && !box().equals(reported)) {
      reported = box();
      onResized.accept(roomForEquals());
    }
  }

  /** Equal embeds share their layout, so each gets the room of the largest. */
  private Span.Box roomForEquals() {
    return getParent().getChildrenUnmodifiable().stream()
        .flatMap(
            it ->
                Stream.ofNullable(
                    it instanceof NodeHolder other && other.embed.equals(embed)
                        ? other.reported
                        : null))
        .reduce(
            box(),
            (one, other) ->
                new Span.Box(
                    embed,
                    "",
                    Math.max(one.width(), other.width()),
                    Math.max(one.ascent(), other.ascent()),
                    Math.max(one.descent(), other.descent())));
  }
}
