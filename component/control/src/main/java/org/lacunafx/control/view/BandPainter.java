package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Paint;
import javafx.scene.transform.Scale;
import org.lacunafx.control.layout.Face;
import org.lacunafx.control.layout.GlyphRun;
import org.lacunafx.control.layout.Line;
import org.lacunafx.control.layout.Look;
import org.lacunafx.control.layout.Span;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.OpaqueEmbed;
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
    shown.band().paragraphs().stream()
        .filter(it -> !isBoxed(it))
        .forEach(it -> tint(shown, it, clip.getMinX(), clip.getWidth()));
    List<Band.CellBox> cells = shown.band().cells();
    int painted = 0;
    for (Decoration decoration : shown.band().decorations()) {
      // A cell's shade goes over what is around the cell, and under what is in it.
      while (painted < cells.size() && cells.get(painted).rows().level() < decoration.level()) {
        cell(shown, cells.get(painted++));
      }
      if (isInClip(shown.toSheet(decoration.bounds()))) {
        new DecorationPainter(typesetter, sheet).paint(shown, decoration);
      }
    }
    cells.subList(painted, cells.size()).forEach(box -> cell(shown, box));
    for (ParagraphBox placed : shown.band().paragraphs()) {
      if (isInClip(shown.toSheet(placed.room()))) {
        paragraph(shown, placed);
      }
    }
  }

  /** Code and cells have backgrounds of their own, which would cover a tint across the page. */
  private static boolean isBoxed(ParagraphBox placed) {
    return placed.paragraph().style().codeBlock() || placed.paragraph().style().cell().isPresent();
  }

  private void tint(VisibleBand shown, ParagraphBox placed, double x, double width) {
    if (placed.tint() != null) {
      sheet.behind(x, shown.y() + placed.y(), width, placed.layout().height(), placed.tint());
    }
  }

  private boolean isInClip(Rectangle2D box) {
    return box.getMaxY() > clip.getMinY() && box.getMinY() < clip.getMaxY();
  }

  private void cell(VisibleBand shown, Band.CellBox cell) {
    TableCell format = cell.cell().format();
    Rectangle2D box = shown.toSheet(cell.bounds());
    if (format.shade().isPresent() || format.header()) {
      sheet.behind(
          box, format.shade().<Paint>map(Colors::of).orElse(swatches.color("table-header")), 0);
    }
    sheet.outline(
        box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), swatches.color("border"));
  }

  private void paragraph(VisibleBand shown, ParagraphBox placed) {
    ParagraphStyle style = placed.paragraph().style();
    if (style.codeBlock()) {
      codeBackground(shown, placed, style);
    }
    if (isBoxed(placed)) {
      tint(shown, placed, shown.x() + placed.x(), placed.width());
    }
    for (Line line : shown.lines(placed, clip)) {
      double top = shown.y() + placed.y();

      for (GlyphRun run : placed.layout().glyphRuns(line)) {
        double x = shown.x() + placed.x() + run.x();
        if (x < clip.getMaxX() && x + run.width() > clip.getMinX() && run.start() < line.inkEnd()) {
          run(run, x, top + line.baseline() - run.span().look().rise());
        }
      }
    }
  }

  /** A background runs on through the spacing to the next line of the same code. */
  private void codeBackground(VisibleBand shown, ParagraphBox placed, ParagraphStyle style) {
    Rectangle2D room = shown.toSheet(placed.room());
    int index = placed.paragraph().index();
    Margins margins =
        typesetter
            .looks()
            .marginsOf(typesetter.neighbour(index, -1), style, typesetter.neighbour(index, 1));
    double top = shown.y() + placed.y();
    double from = margins.top() == 0 ? room.getMinY() : top - margins.top();
    double to =
        margins.bottom() == 0 ? room.getMaxY() : top + placed.layout().height() + margins.bottom();
    double width = Math.max(placed.width(), placed.layout().width()) + 2 * margins.side();
    sheet.behind(
        shown.x() + placed.x() - margins.side(),
        from,
        width,
        to - from,
        swatches.color("code-background"));
  }

  private void run(GlyphRun run, double x, double baseline) {
    Look look = run.span().look();
    Face face = look.face();
    boolean chip = run.span().box() != null && run.span().box().embed() instanceof OpaqueEmbed;
    if (look.background() != null && !chip) {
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
    } else if (embed instanceof Footnote) {
      sheet.text(
          typesetter.embeds.label(embed),
          look.face(),
          look.ink(),
          x + look.face().size() / 8,
          baseline);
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
          typesetter.embeds.label(embed),
          look.face(),
          look.ink(),
          x + look.face().size() / 2,
          baseline);
    }
  }

  private Node scaled(Embed embed, double zoom) {
    Node node = typesetter.embeds.createNode(embed);
    if (node instanceof Group holder) {

      holder.getTransforms().add(new Scale(zoom, zoom));
      holder.sceneProperty().addListener(added -> holder.applyCss());
    }
    return node;
  }
}
