package org.lacunafx.control.display;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.view.DocumentView;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.line.Rect;

/** Says what of the main text is where, in the editor's coordinates. */
public record Locator(EditorState state, DocumentView view) {
  /** Returns the offset of the character that is drawn at a point, if one is. */
  public Optional<Integer> characterAt(double x, double y) {
    Point2D point = toView(x, y);
    return view.textArea().contains(point.getX(), point.getY())
        ? view.mainGeometry().characterAt(point.getX(), point.getY()).stream().boxed().findFirst()
        : Optional.empty();
  }

  public int offsetAt(double x, double y) {
    Point2D point = toView(x, y);
    return view.mainGeometry().spotAt(point.getX(), point.getY()).offset();
  }

  public Optional<Bounds> caretBounds(int offset) {
    return view.mainGeometry().caretBounds(Spot.at(offset)).map(this::toEditor);
  }

  public List<Bounds> rangeBounds(int from, int to) {
    Objects.checkFromToIndex(from, to, state.main().document().length());
    return view.mainGeometry().boundsOf(from, to).stream().map(this::toEditor).toList();
  }

  public Point2D toView(double x, double y) {
    return view.sceneToLocal(state.control.localToScene(x, y));
  }

  Bounds toEditor(Rect box) {
    return state.control.sceneToLocal(view.localToScene(boundsOf(box)));
  }

  static Bounds boundsOf(Rect box) {
    return new BoundingBox(box.x(), box.y(), box.width(), box.height());
  }
}
