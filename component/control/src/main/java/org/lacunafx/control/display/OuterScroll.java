package org.lacunafx.control.display;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;

/**
 * Scrolls the panes around an editor, which is how one that is as tall as its text shows its caret.
 */
final class OuterScroll {
  private OuterScroll() {}

  /** Scrolls each pane around a node up or down, as little as will show a part of the node. */
  static void show(Node node, Bounds part) {
    for (Node at = node.getParent(); at != null; at = at.getParent()) {
      if (at instanceof ScrollPane pane
          && pane.getContent() != null
          && !pane.vvalueProperty().isBound()) {
        show(pane, pane.getContent().sceneToLocal(node.localToScene(part)));
      }
    }
  }

  private static void show(ScrollPane pane, Bounds part) {
    Bounds content = pane.getContent().getLayoutBounds();
    double height = pane.getViewportBounds().getHeight();
    double travel = content.getHeight() - height;
    double range = pane.getVmax() - pane.getVmin();
    if (travel > 0 && range > 0) {
      double top = content.getMinY() + travel * (pane.getVvalue() - pane.getVmin()) / range;
      double margin = part.getHeight() / 2;
      double wanted =
          Math.min(part.getMinY() - margin, Math.max(top, part.getMaxY() + margin - height));
      if (wanted != top) {
        pane.setVvalue(
            pane.getVmin()
                + range * Math.max(0, Math.min(1, (wanted - content.getMinY()) / travel)));
      }
    }
  }
}
