package org.lacunafx.layout.paint;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Embed;
import org.lacunafx.layout.band.Decoration;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.GlyphRun;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Line;
import org.lacunafx.layout.line.Look;
import org.lacunafx.layout.line.Measure;
import org.lacunafx.layout.line.ParagraphLayout;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.page.Floating;
import org.lacunafx.layout.page.Page;
import org.lacunafx.layout.page.Part;

/**
 * Something to draw on. It has three levels, whatever the order of the calls: boxes behind, then
 * text and pictures, then boxes in front.
 */
public interface Canvas {
  /** The shapes of bullets, which are drawn, since not every font has all three. */
  enum Bullet {
    DISC,
    RING,
    SQUARE
  }

  void behind(Rect box, Ink fill, double radius);

  void inFront(Rect box, Ink fill);

  /** Draws glyphs of one direction, as a {@link GlyphRun} has them, from their left edge. */
  void text(String glyphs, Face face, Ink ink, double x, double baseline);

  /** Strokes a line through points, given as x, y, x, y from an origin. */
  void stroke(List<Double> points, double width, Ink ink, double x, double y);

  /** Fills a thin box with dashes of a length, along it. The gaps are twice its thickness. */
  void dashes(Rect box, boolean level, double length, Ink ink);

  void bullet(Bullet shape, double x, double y, double radius, Ink ink);

  /** Draws a picture or an application's node, or returns false if it cannot. */
  boolean embed(Embed embed, Rect box, Crop crop);

  /**
   * Draws something at a height. Equal keys draw the same there, so a canvas may keep it from its
   * last frame.
   */
  default void keyed(Object key, double y, Runnable draw) {
    draw.run();
  }

  /** Returns a canvas that lies over all three levels of this one. */
  Canvas over();

  /** Draws something as a part of a page. Parts may nest. The story is null for the main text. */
  default void part(Part part, @Nullable Typesetter story, Runnable draw) {
    draw.run();
  }

  /**
   * Draws a run of a paragraph, whose box is as tall as its line. A space that ends a line is a run
   * too.
   */
  default void run(ParagraphBox placed, GlyphRun run, Rect box, Runnable draw) {
    draw.run();
  }

  /** Draws as much of a footnote as is on a page, with its number. */
  default void note(Page.Note note, Runnable draw) {
    draw.run();
  }

  /** Draws a picture or a shape that floats. */
  default void floating(Floating floating, Runnable draw) {
    draw.run();
  }

  /** Draws the bullet, number or box of a list item. */
  default void marker(Decoration item, Runnable draw) {
    draw.run();
  }

  default void behind(double x, double y, double width, double height, Ink fill) {
    behind(new Rect(x, y, width, height), fill, 0);
  }

  default void inFront(double x, double y, double width, double height, Ink fill) {
    inFront(new Rect(x, y, width, height), fill);
  }

  default void outline(Rect box, double thickness, Ink fill) {
    outline(box, thickness, fill, true, true);
  }

  /** Like the other, but it may leave the top or the bottom open. */
  default void outline(Rect box, double thickness, Ink fill, boolean top, boolean bottom) {
    if (top) {
      inFront(box.x(), box.y(), box.width() + thickness, thickness, fill);
    }
    if (bottom) {
      inFront(box.x(), box.bottom(), box.width() + thickness, thickness, fill);
    }
    inFront(box.x(), box.y(), thickness, box.height(), fill);
    inFront(box.right(), box.y(), thickness, box.height(), fill);
  }

  /** Draws only the letters of a short text. */
  default void text(ParagraphLayout text, double left, double top) {
    for (Line line : text.lines()) {
      for (GlyphRun run : text.glyphRuns(line)) {
        Look look = run.span().look();
        text(run.glyphs(), look.face(), look.ink(), left + run.x(), top + line.baseline());
      }
    }
  }

  /** Draws a label of any script on one line. */
  default void label(String text, Look look, Direction direction, double left, double baseline) {
    ParagraphLayout label = ParagraphLayout.of(text, look, Measure.of(0, false, direction));
    Line line = label.lines().get(0);
    if (text.chars().allMatch(c -> c < 0x80)) { // One font has them all, so one run will do.
      String ordered =
          label.glyphRuns(line).stream().map(GlyphRun::glyphs).collect(Collectors.joining());
      text(ordered, look.face(), look.ink(), left, baseline);
    } else {
      text(label, left, baseline - line.baseline());
    }
  }
}
