package org.lacunafx.layout.paint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.lacunafx.document.Border;
import org.lacunafx.document.Embed;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.layout.band.Band;
import org.lacunafx.layout.band.CellBox;
import org.lacunafx.layout.band.Decoration;
import org.lacunafx.layout.band.Embeds;
import org.lacunafx.layout.band.Frame;
import org.lacunafx.layout.band.LayoutSettings;
import org.lacunafx.layout.band.Margins;
import org.lacunafx.layout.band.Medium;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Room;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.GlyphRun;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Line;
import org.lacunafx.layout.line.Look;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Sorted;
import org.lacunafx.layout.line.Span;
import org.lacunafx.layout.line.Tint;
import org.lacunafx.layout.page.Part;
import org.lacunafx.text.Fragment;

/** Paints the document itself, for the screen and for paper alike: text, lists, tables, embeds. */
public final class BandPainter {
  private static final double WAVE_STEP = 2;

  /** How far shading with no border reaches past the text. */
  private static final double SHADE_BLEED = 2;

  private final Typesetter typesetter;
  private final Medium medium;
  private final Canvas canvas;
  private final Rect clip;
  private final int depth;
  private final LayoutSettings settings;

  /** A page of a word processor's file has none of the theme's tints. */
  private final boolean asInWord;

  public BandPainter(Typesetter typesetter, Canvas canvas, Rect clip) {
    this(typesetter, canvas, clip, 0);
  }

  private BandPainter(Typesetter typesetter, Canvas canvas, Rect clip, int depth) {
    this.depth = depth;
    this.typesetter = typesetter;
    this.medium = typesetter.medium();
    this.canvas = canvas;
    this.clip = clip;
    this.settings = typesetter.settings();
    asInWord = settings.paper() && typesetter.hasWordStyles();
  }

  public void paint(VisibleBand shown) {
    Rect seen = Rect.between(clip.x(), shown.upperEdge(clip), clip.right(), shown.lowerEdge(clip));
    List<?> allButHeight =
        List.of(shown.band().likeness(), shown.x(), shown.from(), shown.to(), seen);
    canvas.keyed(allButHeight, shown.y(), () -> draw(shown));
  }

  private void draw(VisibleBand shown) {
    if (!shown.band().deleted().isEmpty()) {
      shown.deleted().stream()
          .filter(it -> it.bottom() > clip.y() && it.y() < clip.bottom())
          .forEach(this::paint);
    }
    List<ParagraphBox> paragraphs = shown.paragraphs(clip);
    for (ParagraphBox placed : paragraphs) {
      if (placed.tint() != null && !isBoxed(placed)) {
        boolean paper = settings.paper();
        tint(
            shown,
            placed,
            paper ? shown.x() : clip.x(),
            paper ? placed.room().width() : clip.width());
      }
    }
    if (!shown.band().isRow()) {
      frame(shown, shown.band().first()); // Under its marker.
    }
    List<CellBox> cells = shown.cells(clip);
    int painted = 0;
    for (Decoration decoration : shown.decorations(clip)) {
      // A cell's shade goes over what is around the cell, and under what is in it.
      while (painted < cells.size() && cells.get(painted).level() < decoration.level()) {
        cell(shown, cells.get(painted++), paragraphs);
      }
      if (isInClip(shown, decoration.bounds())) {
        new DecorationPainter(typesetter, canvas).paint(shown, decoration);
      }
    }
    cells.subList(painted, cells.size()).forEach(box -> cell(shown, box, paragraphs));
    for (ParagraphBox placed : paragraphs) {
      if (isInClip(shown, placed.room())) {
        paragraph(shown, placed);
      }
    }
  }

  /** Paints a picture or a shape that floats. */
  void paintFloat(TextStyle style, Rect box) {
    Embed embed = style.embed().orElseThrow();
    Span.Box room =
        new Span.Box(embed, typesetter.embeds().label(embed), box.width(), box.height(), 0);
    new EmbedPainter(typesetter, canvas, this::story)
        .paint(style, room, typesetter.looks().of(style), box.x(), box.bottom());
  }

  /** Paints a shape's text. What does not fit runs on below it, so that none is lost. */
  private void story(Fragment<ParagraphStyle, TextStyle> text, Rect box) {
    if (depth < Embeds.DEEPEST_SHAPE) {
      Typesetter story = typesetter.story(text);
      BandPainter painter = new BandPainter(typesetter, canvas, clip, depth + 1);
      canvas.part(
          Part.FLOAT,
          story,
          () -> {
            double y = box.y();
            for (Band band :
                story.bandsUpTo(text.paragraphCount(), Room.of(Math.max(1, box.width())))) {
              painter.paint(new VisibleBand(band, box.x(), y));
              y += band.height();
            }
          });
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
    if (placed.tint() != null && shown.shows(placed.room())) {
      canvas.behind(
          shown.cut(new Rect(x - shown.x(), placed.y(), width, placed.layout().height())),
          placed.tint(),
          0);
    }
  }

  private boolean isInClip(VisibleBand shown, Rect box) {
    return shown.shows(box)
        && shown.y() + box.bottom() > clip.y()
        && shown.y() + box.y() < clip.bottom();
  }

  private void cell(VisibleBand shown, CellBox cell, List<ParagraphBox> paragraphs) {
    if (!shown.shows(cell.bounds())) {
      return;
    }
    TableCell format = cell.cell().format();
    Rect box = shown.cut(cell.bounds());
    if (format.shade().isPresent() || (format.header() && cell.grid().themeLines() && !asInWord)) {
      canvas.behind(box, format.shade().<Ink>map(Tint::of).orElse(medium.color("table-header")), 0);
    }
    boolean begins = cell.cell().firstParagraph() >= shown.band().firstParagraph();
    // A cell is open towards the band that it goes on in, and closed where a page cuts it.
    boolean top = begins || shown.from() > cell.bounds().y();
    boolean bottom = !cell.goesOn() || shown.to() < cell.bounds().bottom();
    if (cell.grid().themeLines()) {
      canvas.outline(
          box,
          settings.visible(Border.THIN.width()),
          medium.color(asInWord ? "body" : "border"),
          top,
          bottom);
    }
    Map<Border.Side, Border> borders = new EnumMap<>(Border.Side.class);
    borders.putAll(cell.borders());
    borders
        .keySet()
        .removeIf(
            side -> (side == Border.Side.TOP && !top) || (side == Border.Side.BOTTOM && !bottom));
    new BorderPainter(typesetter, canvas).paint(box, borders, false, true);
    int first =
        Sorted.lastAtMost(paragraphs, ParagraphBox::firstParagraph, cell.cell().firstParagraph());
    int last =
        Sorted.lastAtMost(paragraphs, ParagraphBox::firstParagraph, cell.cell().endParagraph() - 1);
    for (ParagraphBox placed : paragraphs.subList(first, Math.min(last + 1, paragraphs.size()))) {
      if (cell.holds(placed.firstParagraph())
          && placed.paragraph().style().cellLevel() == cell.level()) {
        frame(shown, placed);
      }
    }
  }

  private void frame(VisibleBand shown, ParagraphBox placed) {
    Frame frame = placed.frame();
    if (frame.isBlank() || !shown.shows(placed.room())) {
      return;
    }
    Margins margins = placed.margins();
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
            ? placed.room().y()
            : placed.y() - margins.top() - frame.inset(Border.Side.TOP, settings);
    double bottom =
        frame.runsDown()
            ? placed.room().bottom()
            : placed.y()
                + placed.layout().height()
                + margins.bottom()
                + frame.inset(Border.Side.BOTTOM, settings);
    Rect box =
        shown.cut(new Rect(placed.x() - left, top, left + placed.width() + right, bottom - top));
    if (frame.shade() != null) {
      canvas.behind(box, Tint.of(frame.shade()), 0);
    }
    new BorderPainter(typesetter, canvas).paint(box, frame.borders(), leftwards, false);
  }

  private void paragraph(VisibleBand shown, ParagraphBox placed) {
    ParagraphStyle style = placed.paragraph().style();
    if (style.codeBlock() && !asInWord) {
      codeBackground(shown, placed);
    }
    if (isBoxed(placed)) {
      tint(shown, placed, shown.x() + placed.x(), placed.width());
    }
    for (Line line : shown.lines(placed, clip)) {
      double top = shown.y() + placed.y();

      for (GlyphRun run : placed.layout().glyphRuns(line)) {
        double x = shown.x() + placed.x() + run.x();
        if (x < clip.right() && x + run.width() > clip.x()) {
          canvas.run(
              placed,
              run,
              new Rect(x, top + line.top(), run.width(), line.height()),
              () -> {
                if (run.start() < line.inkEnd()) {
                  run(placed, run, x, top + line.baseline() - run.span().look().rise());
                }
              });
        }
      }
      if (!placed.text().marks().isEmpty()) {
        new MarkPainter(typesetter, canvas, shown, placed).paint(line);
      }
    }
  }

  /** A background runs on through the spacing to the next line of the same code. */
  private void codeBackground(VisibleBand shown, ParagraphBox placed) {
    Rect room = placed.room();
    Margins margins = placed.margins();
    double top = placed.y();
    double from = margins.top() == 0 ? room.y() : top - margins.top();
    double to =
        margins.bottom() == 0 ? room.bottom() : top + placed.layout().height() + margins.bottom();
    double width = Math.max(placed.width(), placed.layout().width()) + 2 * margins.side();
    canvas.behind(
        shown.cut(new Rect(placed.x() - margins.side(), from, width, to - from)),
        medium.color("code-background"),
        0);
  }

  private void run(ParagraphBox placed, GlyphRun run, double x, double baseline) {
    Look look = run.span().look();
    Face face = look.face();
    Span.Box box = run.span().box();
    if (box != null && box.width() == 0) {
      return;
    }
    boolean chip = box != null && box.embed() instanceof OpaqueEmbed;
    if (look.background() != null && !chip) {
      canvas.behind(
          x,
          baseline - face.ascent(),
          run.width(),
          face.ascent() + face.descent(),
          look.background());
    }
    if (box != null && box.embed() != null) {
      new EmbedPainter(typesetter, canvas, this::story)
          .paint(placed.text().content().styleAt(run.start()), box, look, x, baseline);
      return;
    }
    canvas.text(box == null ? run.glyphs() : box.label(), face, look.ink(), x, baseline);
    double thickness = settings.visible(face.size() / 16);
    TabStop.Leader leader = placed.layout().leaderAt(run.start());
    if (leader == TabStop.Leader.DOTS || leader == TabStop.Leader.HYPHENS) {
      leader(leader == TabStop.Leader.DOTS ? "." : "-", look, x, run.width(), baseline);
    }
    if (look.underline() || leader == TabStop.Leader.LINE) {
      canvas.inFront(x, baseline + thickness, run.width(), thickness, look.ink());
    }
    if (look.strikethrough()) {
      canvas.inFront(x, baseline - face.size() * 0.31, run.width(), thickness, look.ink());
    }
    if (look.wave() != null) {
      List<Double> points = new ArrayList<>();
      for (int i = 0; i * WAVE_STEP <= run.width(); i++) {
        Collections.addAll(points, i * WAVE_STEP, i % 2 * WAVE_STEP);
      }
      canvas.stroke(points, 1, look.wave(), Math.rint(x), Math.rint(baseline) + 1.5);
    }
  }

  /** The marks lie on one grid, so that those of several lines stand under one another. */
  private void leader(String mark, Look look, double x, double width, double baseline) {
    double step = look.face().width(mark);
    double first = Math.ceil(Math.max(x, clip.x()) / step);
    int count = (int) (Math.floor(Math.min(x + width, clip.right()) / step) - first);
    canvas.text(mark.repeat(Math.max(0, count)), look.face(), look.ink(), first * step, baseline);
  }
}
