package org.lacunafx.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.view.Geometry;
import org.lacunafx.control.view.Spot;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.editing.Formatting;
import org.lacunafx.editing.Tables;
import org.lacunafx.editing.Transfers;
import org.lacunafx.editing.Words;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Position;
import org.lacunafx.text.Selection;

/** The things that dragging can do. Each edits only on release, so each is one undo step. */
final class Gestures {
  private Gestures() {}

  /** Selects by characters, or after a double or triple click, by words or paragraphs. */
  static final class Select implements MouseInput.Gesture {
    private final EditorCore core;
    private final EditorSkin skin;
    private final int clicks;
    private final Position originFrom;
    private final Position originTo;

    Select(EditorCore core, EditorSkin skin, MouseEvent press) {
      this.core = core;
      this.skin = skin;
      this.clicks = press.isShiftDown() ? 1 : press.getClickCount();
      Selection origin =
          press.isShiftDown()
              ? Selection.at(core.session().selection().anchor())
              : unitAt(press.getX(), press.getY());
      // Tracked, since a log may be trimmed while the button is down.
      originFrom = core.document().track(origin.from(), Bias.BEFORE);
      originTo = core.document().track(origin.to(), Bias.BEFORE);
      drag(press.getX(), press.getY());
    }

    @Override
    public void drag(double x, double y) {
      Selection unit = unitAt(x, y);
      boolean backwards = unit.from() < originFrom.offset();
      Spot caret =
          clicks > 1
              ? new Spot(backwards ? unit.from() : unit.to(), !backwards)
              : skin.view().geometry().spotAt(x, y);
      skin.placeCaret(backwards ? originTo.offset() : originFrom.offset(), caret);
    }

    @Override
    public void release(MouseEvent event) {
      originFrom.release();
      originTo.release();
    }

    private Selection unitAt(double x, double y) {
      RichDocument document = core.document();
      Geometry geometry = skin.view().geometry();
      int offset = geometry.spotAt(x, y).offset();
      if (clicks == 2) {
        return Words.around(document, geometry.characterAt(x, y).orElse(offset));
      }
      Paragraph<ParagraphStyle> paragraph = document.paragraph(document.paragraphAt(offset));
      return clicks > 2 ? new Selection(paragraph.start(), paragraph.end()) : Selection.at(offset);
    }
  }

  /** Moves the selected text, or copies it. A press that never moves is only a click. */
  static final class DragText implements MouseInput.Gesture {
    private static final double SLACK = 4;

    private final EditorCore core;
    private final EditorSkin skin;
    private final Point2D start;
    private @Nullable Spot target;

    DragText(EditorCore core, EditorSkin skin, Point2D start) {
      this.core = core;
      this.skin = skin;
      this.start = start;
    }

    @Override
    public void drag(double x, double y) {
      if (target != null || start.distance(x, y) > SLACK) {
        target = skin.view().geometry().spotAt(x, y);
        skin.showGuide(skin.view().geometry().caretBounds(target).orElse(null));
      }
    }

    @Override
    public void release(MouseEvent event) {
      Geometry geometry = skin.view().geometry();
      if (target != null) {
        boolean copy =
            OperatingSystem.CURRENT == OperatingSystem.MAC
                ? event.isAltDown()
                : event.isControlDown();
        core.run(Transfers.drag(target.offset(), copy));
      } else if (geometry.pictureBounds(core.session().selection()).isEmpty()) {
        Spot spot = geometry.spotAt(start.getX(), start.getY());
        skin.placeCaret(spot.offset(), spot);
      }
    }
  }

  /** Resizes the selected picture by its corner, and keeps its proportions. */
  static final class SizePicture implements MouseInput.Gesture {
    private static final double SMALLEST = 8;

    private final EditorCore core;
    private final EditorSkin skin;
    private final Rectangle2D bounds;
    private double scale = 1;

    SizePicture(EditorCore core, EditorSkin skin, Rectangle2D bounds) {
      this.core = core;
      this.skin = skin;
      this.bounds = bounds;
    }

    @Override
    public boolean scrolls() {
      return false;
    }

    @Override
    public void drag(double x, double y) {
      double reach = x - bounds.getMinX() + y - bounds.getMinY();
      scale =
          Math.max(SMALLEST / bounds.getWidth(), reach / (bounds.getWidth() + bounds.getHeight()));
      skin.showGuide(
          new Rectangle2D(
              bounds.getMinX(),
              bounds.getMinY(),
              bounds.getWidth() * scale,
              bounds.getHeight() * scale));
    }

    @Override
    public void release(MouseEvent event) {
      if (scale != 1) {
        double width = bounds.getWidth() * scale / skin.zoom();
        core.run(
            Formatting.changePicture(
                core.session().selection().from(), picture -> Pictures.withWidth(picture, width)));
      }
    }
  }

  /** Moves the line between two columns. The others stay as they are. */
  static final class SizeColumn implements MouseInput.Gesture {
    private static final double NARROWEST = 16;

    private final EditorCore core;
    private final EditorSkin skin;
    private final Geometry.ColumnEdge edge;
    private final List<Double> edges;

    SizeColumn(EditorCore core, EditorSkin skin, Geometry.ColumnEdge edge) {
      this.core = core;
      this.skin = skin;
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
        skin.showGuide(new Rectangle2D(edges.get(edge.index()), 0, 0, skin.view().getHeight()));
      }
    }

    @Override
    public void release(MouseEvent event) {
      if (!edges.equals(edge.edges())) {
        List<Double> widths =
            IntStream.range(1, edges.size())
                .mapToObj(i -> Math.max(1, edges.get(i) - edges.get(i - 1)))
                .toList();
        core.run(Tables.resizeColumns(edge.paragraph(), widths));
      }
    }
  }
}
