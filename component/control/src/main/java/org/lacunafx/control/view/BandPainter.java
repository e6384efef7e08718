package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.transform.Scale;
import org.lacunafx.control.layout.Face;
import org.lacunafx.control.layout.GlyphRun;
import org.lacunafx.control.layout.Line;
import org.lacunafx.control.layout.Look;
import org.lacunafx.control.layout.Span;
import org.lacunafx.document.Embed;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TableCell;

/** Paints the document itself, for the screen and for paper alike: text, lists, tables, embeds. */
final class BandPainter {
  private record Scaled(Embed embed, double zoom) {}

  private static final double WAVE_STEP = 2;

  private final Typesetter typesetter;
  private final Swatches swatches;
  private final Sheet sheet;
  private final Rectangle2D clip;
  private final double em;

  BandPainter(Typesetter typesetter, Sheet sheet, Rectangle2D clip) {
    this.typesetter = typesetter;
    this.swatches = typesetter.swatches;
    this.sheet = sheet;
    this.clip = clip;
    this.em = typesetter.looks().em();
  }

  void paint(VisibleBand shown) {
    for (Band.CellBox box : shown.band().cells()) {
      cell(box.cell().format(), shown.toSheet(box.bounds()));
    }
    for (ParagraphBox placed : shown.band().paragraphs()) {
      Rectangle2D room = shown.toSheet(placed.room());
      if (room.getMaxY() > clip.getMinY() && room.getMinY() < clip.getMaxY()) {
        paragraph(shown, placed);
      }
    }
  }

  private void cell(TableCell format, Rectangle2D box) {
    if (format.shade().isPresent() || format.header()) {
      sheet.behind(
          box, format.shade().<Paint>map(Colors::of).orElse(swatches.color("table-header")), 0);
    }
    sheet.outline(
        box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), swatches.color("border"));
  }

  private void paragraph(VisibleBand shown, ParagraphBox placed) {
    ParagraphStyle style = placed.paragraph().style();
    if (style.quote() || style.codeBlock()) {
      frame(shown, placed, style);
    }
    for (Line line : shown.lines(placed, clip)) {
      double top = shown.y() + placed.y();
      if (line.start() == 0) {
        style
            .listItem()
            .ifPresent(
                item ->
                    marker(item, placed, shown.toSheet(placed.markerBox()), top + line.baseline()));
      }
      for (GlyphRun run : placed.layout().glyphRuns(line)) {
        double x = shown.x() + placed.x() + run.x();
        if (x < clip.getMaxX() && x + run.width() > clip.getMinX() && run.start() < line.inkEnd()) {
          run(run, x, top + line.baseline() - run.span().look().rise());
        }
      }
    }
  }

  /** A bar or a background runs on through the spacing to a neighbour that has it too. */
  private void frame(VisibleBand shown, ParagraphBox placed, ParagraphStyle style) {
    Rectangle2D room = shown.toSheet(placed.room());
    ParagraphStyle previous = typesetter.neighbour(placed.paragraph().index(), -1);
    ParagraphStyle next = typesetter.neighbour(placed.paragraph().index(), 1);
    double padding = style.codeBlock() ? Math.rint(em * Margins.CODE_PADDING) : 0;
    double top = shown.y() + placed.y() - padding;
    double bottom = shown.y() + placed.y() + placed.layout().height() + padding;
    if (style.codeBlock()) {
      double from = Margins.sharesCodeBlock(style, previous) ? room.getMinY() : top;
      double to = Margins.sharesCodeBlock(style, next) ? room.getMaxY() : bottom;
      double width = Math.max(placed.width(), placed.layout().width()) + 2 * padding;
      sheet.behind(
          shown.x() + placed.x() - padding,
          from,
          width,
          to - from,
          swatches.color("code-background"));
    }
    if (style.quote()) {
      double from = previous != null && previous.quote() ? room.getMinY() : top;
      double to = next != null && next.quote() ? room.getMaxY() : bottom;
      double width = Math.rint(em / 5);
      sheet.behind(
          placed.layout().rightToLeft() ? room.getMaxX() - width : room.getMinX(),
          from,
          width,
          to - from,
          swatches.color("border"));
    }
  }

  private void marker(ListItem item, ParagraphBox placed, Rectangle2D box, double baseline) {
    Look look = placed.layout().lookAt(0);
    Paint ink =
        placed.paragraph().length() > 0 && look.underline() ? swatches.color("body") : look.ink();
    double size = box.getWidth();
    if (item.marker() == ListMarker.CHECK_BOX) {
      checkBox(item.checked(), box);
    } else if (item.marker() == ListMarker.BULLET) {
      // Drawn, since not every font has all three.
      int kind = item.depth() % 3;
      Shape bullet =
          (Shape)
              sheet.node(
                  List.of(item.marker(), kind, size),
                  () -> bullet(kind, size * 0.19),
                  box.getMinX() + size / 2,
                  box.getMinY() + size * 0.56);
      bullet.setFill(kind == 1 ? null : ink);
      bullet.setStroke(kind == 1 ? ink : null);
    } else {
      String number = item.marker().format(typesetter.numberOf(placed.paragraph().index()));
      boolean leftwards = placed.layout().rightToLeft();
      String label = leftwards ? "." + number : number + ".";
      Face face = Face.of(swatches.body().getFont().getFamily(), false, false, look.face().size());
      sheet.text(
          label,
          face,
          ink,
          leftwards ? box.getMinX() : box.getMaxX() - face.width(label),
          baseline);
    }
  }

  private static Shape bullet(int kind, double radius) {
    return kind == 2 ? new Rectangle(-radius, -radius, 2 * radius, 2 * radius) : new Circle(radius);
  }

  private void checkBox(boolean ticked, Rectangle2D box) {
    double size = box.getWidth();
    sheet.behind(box, swatches.color(ticked ? "accent" : "muted"), size / 5);
    if (ticked) {
      List<Double> tick =
          DoubleStream.of(0.24, 0.52, 0.43, 0.71, 0.77, 0.3).mapToObj(it -> it * size).toList();
      sheet.stroke(tick, size / 8, swatches.color("paper"), box.getMinX(), box.getMinY());
    } else {
      double inner = Math.max(0, size - 2);
      sheet.behind(
          new Rectangle2D(box.getMinX() + 1, box.getMinY() + 1, inner, inner),
          swatches.color("paper"),
          size / 6);
    }
  }

  private void run(GlyphRun run, double x, double baseline) {
    Look look = run.span().look();
    Face face = look.face();
    if (look.background() != null) {
      sheet.behind(
          x,
          baseline - face.ascent(),
          run.width(),
          face.ascent() + face.descent(),
          look.background());
    }
    if (run.span().box() != null) {
      embed(run.span().box(), look, x, baseline);
      return;
    }
    sheet.text(run.glyphs(), face, look.ink(), x, baseline);
    double thickness = Math.max(1, Math.rint(face.size() / 16));
    if (look.underline()) {
      sheet.inFront(x, baseline + thickness, run.width(), thickness, look.ink());
    }
    if (look.strikethrough()) {
      sheet.inFront(x, baseline - face.size() * 0.31, run.width(), thickness, look.ink());
    }
    if (look.wave() != null) {
      List<Double> points = new ArrayList<>();
      for (int i = 0; i * WAVE_STEP <= run.width(); i++) {
        Collections.addAll(points, i * WAVE_STEP, i % 2 * WAVE_STEP);
      }
      sheet.stroke(points, 1, look.wave(), Math.rint(x), Math.rint(baseline) + 1.5);
    }
  }

  private void embed(Span.Box box, Look look, double x, double baseline) {
    Embed embed = box.embed();
    double top = baseline - box.ascent();
    double height = box.ascent() + box.descent();
    if (embed instanceof HorizontalRule) {
      sheet.behind(
          x,
          top + height / 2,
          box.width(),
          Math.max(1, Math.rint(em / 12)),
          swatches.color("border"));
    } else if (typesetter.embeds.hasNode(embed)) {
      double zoom = typesetter.settings().zoom();
      Node node =
          sheet.node(
              new Scaled(embed, zoom), () -> scaled(embed, zoom), Math.rint(x), Math.rint(top));
      if (node instanceof ImageView picture) {
        picture.setFitWidth(box.width());
        picture.setFitHeight(height);
      }
    } else {
      sheet.behind(
          new Rectangle2D(x + 1, top, Math.max(0, box.width() - 2), height),
          swatches.color("code-background"),
          em / 4);
      sheet.text(
          Embeds.label(embed), look.face(), look.ink(), x + look.face().size() / 2, baseline);
    }
  }

  private Node scaled(Embed embed, double zoom) {
    Node node = typesetter.embeds.createNode(embed);
    if (node instanceof Group holder) {
      Node own = holder.getChildren().get(0);
      own.relocate(0, 0);
      holder.getTransforms().add(new Scale(zoom, zoom));
      holder.sceneProperty().addListener(added -> holder.applyCss());
    }
    return node;
  }
}
