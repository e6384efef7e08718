package org.lacunafx.layout.paint;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.lacunafx.document.Container;
import org.lacunafx.document.Direction;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.layout.band.Decoration;
import org.lacunafx.layout.band.Enclosure;
import org.lacunafx.layout.band.Indentation;
import org.lacunafx.layout.band.Looks;
import org.lacunafx.layout.band.Medium;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Swatch;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Line;
import org.lacunafx.layout.line.Look;
import org.lacunafx.layout.line.Rect;

/** Paints what shows a container: a quotation's bar, a block's box, an item's marker. */
final class DecorationPainter {
  private final Typesetter typesetter;
  private final Medium medium;
  private final Canvas canvas;

  DecorationPainter(Typesetter typesetter, Canvas canvas) {
    this.typesetter = typesetter;
    this.medium = typesetter.medium();
    this.canvas = canvas;
  }

  void paint(VisibleBand shown, Decoration decoration) {
    ParagraphBox first = decoration.first();
    Line line = first.layout().lines().get(0);
    switch (decoration.container().kind()) {
      case ITEM -> {
        if (shown.shows(new Rect(0, first.y() + line.top(), 0, line.height()))) {
          canvas.marker(
              decoration,
              () ->
                  marker(
                      decoration,
                      shown.toCanvas(decoration.bounds()),
                      shown.y() + first.y() + line.baseline()));
        }
      }
      case BLOCK ->
          block(
              decoration,
              shown.cut(decoration.bounds()),
              decoration.begins() && shown.from() <= decoration.bounds().y());
      default -> canvas.behind(shown.cut(decoration.bounds()), medium.color("border"), 0);
    }
  }

  private void block(Decoration block, Rect box, boolean titled) {
    Looks looks = typesetter.looks();
    Swatch swatch = looks.swatchOf(block.container());
    double em = looks.em();
    Optional.ofNullable(swatch.background()).ifPresent(fill -> canvas.behind(box, fill, 0));
    Ink accent = swatch.ink();
    if (accent != null) {
      double bar = Math.rint(em / 5);
      boolean leftwards = block.first().layout().rightToLeft();
      canvas.behind(leftwards ? box.right() - bar : box.x(), box.y(), bar, box.height(), accent);
      if (titled) {
        Face face = medium.face(medium.body().family(), true, false, em);
        String title = looks.titleOf(block.container());
        double side = em * Enclosure.BLOCK_SIDE;
        canvas.text(
            title,
            face,
            accent,
            Math.rint(leftwards ? box.right() - side - face.width(title) : box.x() + side),
            box.y() + Math.rint(em * Enclosure.BLOCK_END + face.ascent()));
      }
    }
  }

  private void marker(Decoration decoration, Rect box, double baseline) {
    ListItem item = decoration.container().listItem().orElseThrow();
    ParagraphBox placed = decoration.first();
    Look look = placed.layout().lookAt(0);
    Ink ink =
        placed.paragraph().length() > 0 && look.underline() ? medium.color("body") : look.ink();
    double size = box.width();
    Indentation.Label own =
        decoration.level() == Indentation.labelledLevel(placed.paragraph().style())
            ? placed.label()
            : null;
    if (own != null && own.text() != null) {
      label(own.text(), own.look(), placed, box.x(), baseline);
    } else if (item.marker() == ListMarker.CHECK_BOX) {
      checkBox(item.checked(), box);
    } else if (item.marker() == ListMarker.BULLET) {
      int kind =
          (int)
                  placed.paragraph().style().containers().stream()
                      .limit(decoration.level())
                      .filter(Container::isStep)
                      .count()
              % 3;
      canvas.bullet(
          Canvas.Bullet.values()[kind],
          box.x() + size / 2,
          box.y() + size * 0.56,
          size * 0.19,
          ink);
    } else {
      String label = decoration.label();
      Face face = medium.face(medium.body().family(), false, false, look.face().size());
      label(
          label,
          new Look(face, 0, ink, null, false, false, null),
          placed,
          placed.layout().rightToLeft() ? box.x() : box.right() - face.width(label),
          baseline);
    }
  }

  private void label(String text, Look look, ParagraphBox placed, double left, double baseline) {
    Direction direction =
        placed.layout().rightToLeft() ? Direction.RIGHT_TO_LEFT : Direction.LEFT_TO_RIGHT;
    canvas.label(text, look, direction, left, baseline);
  }

  private void checkBox(boolean ticked, Rect box) {
    double size = box.width();
    canvas.behind(box, medium.color(ticked ? "accent" : "muted"), size / 5);
    if (ticked) {
      List<Double> tick =
          DoubleStream.of(0.24, 0.52, 0.43, 0.71, 0.77, 0.3).mapToObj(it -> it * size).toList();
      canvas.stroke(tick, size / 8, medium.color("paper"), box.x(), box.y());
    } else {
      double inner = Math.max(0, size - 2);
      canvas.behind(
          new Rect(box.x() + 1, box.y() + 1, inner, inner), medium.color("paper"), size / 6);
    }
  }
}
