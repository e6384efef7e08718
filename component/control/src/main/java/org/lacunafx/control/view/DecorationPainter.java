package org.lacunafx.control.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import org.lacunafx.control.layout.Face;
import org.lacunafx.control.layout.GlyphRun;
import org.lacunafx.control.layout.Line;
import org.lacunafx.control.layout.Look;
import org.lacunafx.control.layout.Measure;
import org.lacunafx.control.layout.ParagraphLayout;
import org.lacunafx.document.Container;
import org.lacunafx.document.Direction;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;

/** Paints what shows a container: a quotation's bar, a block's box, an item's marker. */
final class DecorationPainter {
  private final Typesetter typesetter;
  private final Swatches swatches;
  private final Sheet sheet;

  DecorationPainter(Typesetter typesetter, Sheet sheet) {
    this.typesetter = typesetter;
    this.swatches = typesetter.swatches;
    this.sheet = sheet;
  }

  void paint(VisibleBand shown, Decoration decoration) {
    Rectangle2D box = shown.toSheet(decoration.bounds());
    ParagraphBox first = decoration.first();
    switch (decoration.container().kind()) {
      case ITEM ->
          marker(decoration, box, shown.y() + first.y() + first.layout().lines().get(0).baseline());
      case BLOCK -> block(decoration, box);
      default -> sheet.behind(box, swatches.color("border"), 0);
    }
  }

  private void block(Decoration block, Rectangle2D box) {
    Looks looks = typesetter.looks();
    Swatch swatch = looks.swatchOf(block.container());
    double em = looks.em();
    Optional.ofNullable(swatch.background()).ifPresent(fill -> sheet.behind(box, fill, 0));
    Paint accent = swatch.ink();
    if (accent != null) {
      double bar = Math.rint(em / 5);
      boolean leftwards = block.first().layout().rightToLeft();
      sheet.behind(
          leftwards ? box.getMaxX() - bar : box.getMinX(),
          box.getMinY(),
          bar,
          box.getHeight(),
          accent);
      if (block.begins()) {
        Face face = Face.of(swatches.body().getFont().getFamily(), true, false, em);
        String title = Looks.titleOf(block.container());
        double side = em * Enclosure.BLOCK_SIDE;
        sheet.text(
            title,
            face,
            accent,
            Math.rint(leftwards ? box.getMaxX() - side - face.width(title) : box.getMinX() + side),
            box.getMinY() + Math.rint(em * Enclosure.BLOCK_END + face.ascent()));
      }
    }
  }

  private void marker(Decoration decoration, Rectangle2D box, double baseline) {
    ListItem item = decoration.container().listItem().orElseThrow();
    ParagraphBox placed = decoration.first();
    Look look = placed.layout().lookAt(0);
    Paint ink =
        placed.paragraph().length() > 0 && look.underline() ? swatches.color("body") : look.ink();
    double size = box.getWidth();
    Indentation.Label own =
        decoration.level() == Indentation.labelledLevel(placed.paragraph().style())
            ? placed.label()
            : null;
    if (own != null && own.text() != null) {
      label(own.text(), own.look(), placed, box.getMinX(), baseline);
    } else if (item.marker() == ListMarker.CHECK_BOX) {
      checkBox(item.checked(), box);
    } else if (item.marker() == ListMarker.BULLET) {
      // Drawn, since not every font has all three.
      int kind =
          (int)
                  placed.paragraph().style().containers().stream()
                      .limit(decoration.level())
                      .filter(Container::isStep)
                      .count()
              % 3;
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
      String label = typesetter.labelOf(placed.paragraph().index(), decoration.level()).orElse("");
      Face face = Face.of(swatches.body().getFont().getFamily(), false, false, look.face().size());
      label(
          label,
          new Look(face, 0, ink, null, false, false, null),
          placed,
          placed.layout().rightToLeft() ? box.getMinX() : box.getMaxX() - face.width(label),
          baseline);
    }
  }

  private void label(String text, Look look, ParagraphBox placed, double left, double baseline) {
    Direction direction =
        placed.layout().rightToLeft() ? Direction.RIGHT_TO_LEFT : Direction.LEFT_TO_RIGHT;
    ParagraphLayout label = ParagraphLayout.of(text, look, Measure.of(0, false, direction));
    Line line = label.lines().get(0);
    if (text.chars().allMatch(c -> c < 0x80)) { // One font has them all, so one node will do.
      String ordered =
          label.glyphRuns(line).stream().map(GlyphRun::glyphs).collect(Collectors.joining());
      sheet.text(ordered, look.face(), look.ink(), left, baseline);
    } else {
      sheet.text(label, left, baseline - line.baseline());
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
}
