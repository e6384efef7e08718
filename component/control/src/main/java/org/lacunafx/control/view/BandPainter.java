package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Paint;
import javafx.scene.transform.Scale;
import org.lacunafx.control.layout.Face;
import org.lacunafx.control.layout.GlyphRun;
import org.lacunafx.control.layout.Line;
import org.lacunafx.control.layout.Look;
import org.lacunafx.control.layout.ParagraphLayout;
import org.lacunafx.control.layout.Span;
import org.lacunafx.document.Border;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Formatting;

/** Paints the document itself, for the screen and for paper alike: text, lists, tables, embeds. */
final class BandPainter {
  private record Scaled(Embed embed, double zoom) {}

  private static final double WAVE_STEP = 2;

  /** How far shading with no border reaches past the text. */
  private static final double SHADE_BLEED = 2;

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
    if (!shown.band().deleted().isEmpty()) {
      BandPainter ofDeleted =
          new BandPainter(
              typesetter.setterAbove(shown.band().firstParagraph()).orElseThrow(), sheet, clip);
      shown.deleted().stream()
          .filter(it -> it.bottom() > clip.getMinY() && it.y() < clip.getMaxY())
          .forEach(ofDeleted::paint);
    }
    shown.band().paragraphs().stream()
        .filter(it -> !isBoxed(it))
        .forEach(it -> tint(shown, it, clip.getMinX(), clip.getWidth()));
    if (shown.band().cells().isEmpty()) {
      frame(shown, shown.band().paragraphs().get(0)); // Under its marker.
    }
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

  /**
   * Code, cells and shading have backgrounds of their own, which would cover a tint across the
   * page.
   */
  private static boolean isBoxed(ParagraphBox placed) {
    ParagraphStyle style = placed.paragraph().style();
    return style.codeBlock() || style.cell().isPresent() || style.get(Setting.SHADE).isPresent();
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
    if (format.shade().isPresent() || (format.header() && cell.look().hasThemeLines())) {
      sheet.behind(
          box, format.shade().<Paint>map(Colors::of).orElse(swatches.color("table-header")), 0);
    }
    if (cell.look().hasThemeLines()) {
      sheet.outline(
          box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), swatches.color("border"));
    }
    new BorderPainter(typesetter, sheet)
        .paint(box, cell.look().bordersOf(cell.cell()), false, true);
    for (int at = cell.cell().firstParagraph(); at < cell.cell().endParagraph(); at++) {
      ParagraphBox placed = shown.band().paragraph(at);
      if (placed.paragraph().style().cellLevel() == cell.rows().level()) {
        frame(shown, placed);
      }
    }
  }

  private void frame(VisibleBand shown, ParagraphBox placed) {
    Frame frame = typesetter.frameOf(placed.paragraph().index());
    if (frame.equals(Frame.NONE)) {
      return;
    }
    LayoutSettings settings = typesetter.settings();
    Margins margins = typesetter.marginsOf(placed.paragraph().index());
    boolean leftwards = placed.layout().rightToLeft();
    double bleed = frame.shade() == null ? 0 : SHADE_BLEED;
    double left =
        margins.side()
            + Math.max(
                bleed, frame.inset(leftwards ? Border.Side.END : Border.Side.START, settings));
    double right =
        margins.side()
            + Math.max(
                bleed, frame.inset(leftwards ? Border.Side.START : Border.Side.END, settings));
    double top =
        frame.runsUp()
            ? placed.room().getMinY()
            : placed.y() - margins.top() - frame.inset(Border.Side.TOP, settings);
    double bottom =
        frame.runsDown()
            ? placed.room().getMaxY()
            : placed.y()
                + placed.layout().height()
                + margins.bottom()
                + frame.inset(Border.Side.BOTTOM, settings);
    Rectangle2D box =
        shown.toSheet(
            new Rectangle2D(placed.x() - left, top, left + placed.width() + right, bottom - top));
    if (frame.shade() != null) {
      sheet.behind(box, Colors.of(frame.shade()), 0);
    }
    new BorderPainter(typesetter, sheet).paint(box, frame.borders(), leftwards, false);
  }

  private void paragraph(VisibleBand shown, ParagraphBox placed) {
    ParagraphStyle style = placed.paragraph().style();
    if (style.codeBlock()) {
      codeBackground(shown, placed);
    }
    if (isBoxed(placed)) {
      tint(shown, placed, shown.x() + placed.x(), placed.width());
    }
    for (Line line : shown.lines(placed, clip)) {
      double top = shown.y() + placed.y();

      for (GlyphRun run : placed.layout().glyphRuns(line)) {
        double x = shown.x() + placed.x() + run.x();
        if (x < clip.getMaxX() && x + run.width() > clip.getMinX() && run.start() < line.inkEnd()) {
          run(placed, run, x, top + line.baseline() - run.span().look().rise());
        }
      }
      if (!placed.text().marks().isEmpty()) {
        new MarkPainter(typesetter, sheet, shown, placed).paint(line);
      }
    }
  }

  /** A background runs on through the spacing to the next line of the same code. */
  private void codeBackground(VisibleBand shown, ParagraphBox placed) {
    Rectangle2D room = shown.toSheet(placed.room());
    Margins margins = typesetter.marginsOf(placed.paragraph().index());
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

  private void run(ParagraphBox placed, GlyphRun run, double x, double baseline) {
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
      TextStyle style = placed.text().content().styleAt(run.start());
      embed(run.span().box(), look, style.get(Setting.CROP).orElse(Crop.NONE), x, baseline);
      return;
    }
    sheet.text(run.glyphs(), face, look.ink(), x, baseline);
    double thickness = Math.max(1, Math.rint(face.size() / 16));
    TabStop.Leader leader = placed.layout().leaderAt(run.start());
    if (leader == TabStop.Leader.DOTS || leader == TabStop.Leader.HYPHENS) {
      leader(leader == TabStop.Leader.DOTS ? "." : "-", look, x, run.width(), baseline);
    }
    if (look.underline() || leader == TabStop.Leader.LINE) {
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

  /** The marks lie on one grid, so that those of several lines stand under one another. */
  private void leader(String mark, Look look, double x, double width, double baseline) {
    double step = look.face().width(mark);
    double first = Math.ceil(Math.max(x, clip.getMinX()) / step);
    int count = (int) (Math.floor(Math.min(x + width, clip.getMaxX()) / step) - first);
    sheet.text(mark.repeat(Math.max(0, count)), look.face(), look.ink(), first * step, baseline);
  }

  private void embed(Span.Box box, Look look, Crop crop, double x, double baseline) {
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
    } else if (embed instanceof OpaqueEmbed kept && !Formatting.isSource(kept)) {
      ParagraphLayout words = Embeds.wordsOf(kept, look, box.width());
      double padding = (box.width() - words.width()) / 2;
      if (!Embeds.isEquation(embed)) {
        sheet.outline(
            x + 1, top, Math.max(0, box.width() - 3), height - 1, swatches.color("border"));
      }
      sheet.text(words, x + padding, baseline - words.lines().get(0).baseline());
    } else if (typesetter.embeds.hasNode(embed)) {
      double zoom = typesetter.settings().zoom();
      Node node =
          sheet.node(
              new Scaled(embed, zoom), () -> scaled(embed, zoom), Math.rint(x), Math.rint(top));
      if (node instanceof ImageView picture) {
        fit(picture, crop, box.width(), height);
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

  /** Shows the part of a picture that a crop leaves. A negative crop leaves a margin. */
  private static void fit(ImageView picture, Crop crop, double width, double height) {
    double left = Math.max(0, crop.left());
    double top = Math.max(0, crop.top());
    double across = Math.max(Double.MIN_VALUE, 1 - left - Math.max(0, crop.right()));
    double down = Math.max(Double.MIN_VALUE, 1 - top - Math.max(0, crop.bottom()));
    double wholeWidth = width / (1 - crop.left() - crop.right());
    double wholeHeight = height / (1 - crop.top() - crop.bottom());
    Image image = picture.getImage();
    picture.setViewport(
        crop.equals(Crop.NONE)
            ? null
            : new Rectangle2D(
                left * image.getWidth(),
                top * image.getHeight(),
                across * image.getWidth(),
                down * image.getHeight()));
    picture.setX((left - crop.left()) * wholeWidth);
    picture.setY((top - crop.top()) * wholeHeight);
    picture.setFitWidth(across * wholeWidth);
    picture.setFitHeight(down * wholeHeight);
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
