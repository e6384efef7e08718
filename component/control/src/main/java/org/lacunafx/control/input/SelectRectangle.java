package org.lacunafx.control.input;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.view.Geometry;
import org.lacunafx.editing.SelectionSet;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Position;
import org.lacunafx.text.Selection;

/**
 * Selects the same columns of each line. A press that never moves adds a caret, or takes one away.
 */
final class SelectRectangle implements Gesture {
  private final EditorState state;
  private final Display display;
  private final Point2D start;
  private final Position origin;
  private final boolean upstream;
  private final double column;
  private boolean dragged;

  SelectRectangle(EditorState state, Display display, Point2D start) {
    this.state = state;
    this.display = display;
    this.start = start;
    Geometry geometry = display.view().geometry();
    Spot spot = geometry.spotAt(start.getX(), start.getY());
    origin = state.document().track(spot.offset(), Bias.BEFORE);
    upstream = spot.upstream();
    column = geometry.columnAt(start.getX(), start.getY());
  }

  @Override
  public boolean edits() {
    return false;
  }

  @Override
  public void drag(double x, double y) {
    dragged |= start.distance(x, y) > Gestures.SLACK;
    if (dragged) {
      Geometry geometry = display.view().geometry();
      List<Selection> ranges =
          display
              .view()
              .navigator()
              .rectangle(
                  new Spot(origin.offset(), upstream),
                  column,
                  geometry.spotAt(x, y),
                  geometry.columnAt(x, y));
      display.placeCarets(SelectionSet.of(ranges), List.of());
    }
  }

  @Override
  public void release(MouseEvent event) {
    if (!dragged) {
      SelectionSet all = state.session().selections();
      Selection caret = Selection.at(origin.offset());
      display.placeCarets(
          all.ranges().contains(caret) ? all.minus(caret) : all.plus(List.of(caret)),
          List.of(new Spot(origin.offset(), upstream)));
    }
    origin.release();
  }
}
