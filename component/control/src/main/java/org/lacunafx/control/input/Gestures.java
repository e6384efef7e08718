package org.lacunafx.control.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.clipboard.Pictures;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.OperatingSystem;
import org.lacunafx.control.view.Geometry;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.editing.Formatting;
import org.lacunafx.editing.SelectionSet;
import org.lacunafx.editing.Tables;
import org.lacunafx.editing.Transfers;
import org.lacunafx.editing.Words;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Position;
import org.lacunafx.text.Selection;

/** The things that dragging can do. Each edits only on release, so each is one undo step. */
final class Gestures {
  /** How far the pointer may slip during a click. */
  static final double SLACK = 4;

  private Gestures() {}

  /** Does something, such as following a link, unless the press turns into a drag that selects. */
  static final class Click implements Gesture {
    private final Runnable action;
    private final Point2D start;
    private final Gesture select;
    private boolean dragged;

    Click(Runnable action, Point2D start, Gesture select) {
      this.action = action;
      this.start = start;
      this.select = select;
    }

    @Override
    public boolean edits() {
      return false;
    }

    @Override
    public void drag(double x, double y) {
      dragged |= start.distance(x, y) > SLACK;
      if (dragged) {
        select.drag(x, y);
      }
    }

    @Override
    public void release(MouseEvent event) {
      select.release(event);
      if (!dragged) {
        action.run();
      }
    }
  }

  /**
   * Selects by characters, or after a double or triple click, by words or paragraphs. With Shortcut
   * it keeps the ranges that there were.
   */
  static final class Select implements Gesture {
    private final EditorState state;
    private final Display display;
    private final int clicks;
    private final long revision;
    private final @Nullable SelectionSet kept;
    private final Position originFrom;
    private final Position originTo;

    Select(EditorState state, Display display, MouseEvent press) {
      this.state = state;
      this.display = display;
      this.clicks = press.isShiftDown() ? 1 : press.getClickCount();
      revision = state.document().history().revision();
      kept = press.isShortcutDown() ? state.session().selections() : null;
      Selection origin =
          press.isShiftDown()
              ? Selection.at(state.selection().anchor())
              : unitAt(press.getX(), press.getY());
      // Tracked, since a log may be trimmed while the button is down.
      originFrom = state.document().track(origin.from(), Bias.BEFORE);
      originTo = state.document().track(origin.to(), Bias.BEFORE);
      drag(press.getX(), press.getY());
    }

    @Override
    public boolean edits() {
      return false;
    }

    @Override
    public void drag(double x, double y) {
      Selection unit = unitAt(x, y);
      boolean backwards = unit.from() < originFrom.offset();
      Spot caret =
          clicks > 1
              ? new Spot(backwards ? unit.from() : unit.to(), !backwards)
              : display.view().geometry().spotAt(x, y);
      Selection range =
          new Selection(backwards ? originTo.offset() : originFrom.offset(), caret.offset());
      display.placeCarets(
          kept != null && revision == state.document().history().revision()
              ? kept.plus(List.of(range))
              : SelectionSet.of(range),
          List.of(caret));
    }

    @Override
    public void release(MouseEvent event) {
      originFrom.release();
      originTo.release();
    }

    private Selection unitAt(double x, double y) {
      RichDocument document = state.document();
      Geometry geometry = display.view().geometry();
      int offset = geometry.spotAt(x, y).offset();
      if (clicks == 2) {
        return Words.around(document, geometry.characterAt(x, y).orElse(offset));
      }
      Paragraph<ParagraphStyle> paragraph = document.paragraph(document.paragraphAt(offset));
      return clicks > 2 ? new Selection(paragraph.start(), paragraph.end()) : Selection.at(offset);
    }
  }

  /** Moves the selected text, or copies it. A press that never moves is only a click. */
  static final class DragText implements Gesture {

    private final EditorState state;
    private final Display display;
    private final Point2D start;
    private @Nullable Spot target;

    DragText(EditorState state, Display display, Point2D start) {
      this.state = state;
      this.display = display;
      this.start = start;
    }

    @Override
    public void drag(double x, double y) {
      if (target != null || start.distance(x, y) > SLACK) {
        target = display.view().geometry().spotAt(x, y);
        display.showGuide(display.view().geometry().caretBounds(target).orElse(null));
      }
    }

    @Override
    public void release(MouseEvent event) {
      Geometry geometry = display.view().geometry();
      if (target != null) {
        boolean copy =
            OperatingSystem.CURRENT == OperatingSystem.MAC
                ? event.isAltDown()
                : event.isControlDown();
        state.run(Transfers.drag(target.offset(), copy));
      } else if (geometry.pictureBounds(state.selection()).isEmpty()) {
        Spot spot = geometry.spotAt(start.getX(), start.getY());
        display.placeCaret(spot.offset(), spot);
      }
    }
  }

  /** Resizes the selected picture by its corner, and keeps its proportions. */
  static final class SizePicture implements Gesture {
    private static final double SMALLEST = 8;

    private final EditorState state;
    private final Display display;
    private final Rect bounds;
    private double scale = 1;

    SizePicture(EditorState state, Display display, Rect bounds) {
      this.state = state;
      this.display = display;
      this.bounds = bounds;
    }

    @Override
    public boolean scrolls() {
      return false;
    }

    @Override
    public void drag(double x, double y) {
      double reach = x - bounds.x() + y - bounds.y();
      scale = Math.max(SMALLEST / bounds.width(), reach / (bounds.width() + bounds.height()));
      display.showGuide(
          new Rect(bounds.x(), bounds.y(), bounds.width() * scale, bounds.height() * scale));
    }

    @Override
    public void release(MouseEvent event) {
      if (scale != 1) {
        double width = bounds.width() * scale / display.view().pictureScale();
        state.run(
            Formatting.changeEmbed(
                state.selection().from(),
                Picture.class,
                picture -> Pictures.withWidth(picture, width)));
      }
    }
  }

  /** Moves the line between two columns. The others stay as they are. */
  static final class SizeColumn implements Gesture {
    private static final double NARROWEST = 16;

    private final EditorState state;
    private final Display display;
    private final Geometry.ColumnEdge edge;
    private final List<Double> edges;

    SizeColumn(EditorState state, Display display, Geometry.ColumnEdge edge) {
      this.state = state;
      this.display = display;
      this.edge = edge;
      this.edges = new ArrayList<>(edge.edges());
    }

    @Override
    public boolean scrolls() {
      return false;
    }

    @Override
    public void drag(double x, double y) {
      double least = edges.get(edge.index() - 1) + NARROWEST;
      double most = edges.get(edge.index() + 1) - NARROWEST;
      if (least < most) {
        edges.set(edge.index(), Math.rint(Math.max(least, Math.min(most, x))));
        display.showGuide(new Rect(edges.get(edge.index()), 0, 0, display.view().getHeight()));
      }
    }

    @Override
    public void release(MouseEvent event) {
      if (!edges.equals(edge.edges())) {
        List<Double> widths =
            IntStream.range(1, edges.size())
                .mapToObj(i -> Math.max(1, edges.get(i) - edges.get(i - 1)))
                .toList();
        state.run(Tables.resizeColumns(edge.paragraph(), edge.level(), widths));
      }
    }
  }
}
