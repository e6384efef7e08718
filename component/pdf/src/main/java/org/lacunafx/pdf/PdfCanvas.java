package org.lacunafx.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.layout.band.Decoration;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.GlyphRun;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Line;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Scripts;
import org.lacunafx.layout.line.Tint;
import org.lacunafx.layout.page.Floating;
import org.lacunafx.layout.page.Page;
import org.lacunafx.layout.page.Part;
import org.lacunafx.layout.paint.Canvas;
import org.lacunafx.pdf.file.Content;
import org.lacunafx.pdf.file.EmbeddedPictures;

/** Turns what the painters draw on one page into PDF's operators. */
final class PdfCanvas implements Canvas {
  private static final double[] SOLID = {};

  private final double height;
  private final Tagger tagger;
  private final EmbeddedPictures pictures;
  private final Content behind;
  private final Content middle;
  private final Content front;
  private @Nullable PdfCanvas over;

  /** Whether the run that is being painted has drawn no text yet. */
  private boolean blank;

  private boolean leftwards;

  PdfCanvas(double height, Tagger tagger, EmbeddedPictures pictures) {
    this.height = height;
    this.tagger = tagger;
    this.pictures = pictures;
    behind = new Content(height);
    middle = new Content(height);
    front = new Content(height);
  }

  /** Returns what has been drawn, the lowest layer first. */
  List<Content> layers() {
    List<Content> layers = new ArrayList<>();
    for (PdfCanvas canvas = this; canvas != null; canvas = canvas.over) {
      layers.addAll(List.of(canvas.behind, canvas.middle, canvas.front));
    }
    return layers;
  }

  @Override
  public Canvas over() {
    if (over == null) {
      over = new PdfCanvas(height, tagger, pictures);
    }
    return over;
  }

  @Override
  public void behind(Rect box, Ink fill, double radius) {
    fill(behind, box, fill, radius);
  }

  @Override
  public void inFront(Rect box, Ink fill) {
    fill(front, box, fill, 0);
  }

  private static void fill(Content layer, Rect box, Ink ink, double radius) {
    if (((Tint) ink).opacity() > 0) {
      layer.markArtifact();
      if (radius > 0) {
        layer.rounded(sides(box), radius, 0, color(ink));
      } else {
        layer.rectangle(box.x(), box.y(), box.width(), box.height(), color(ink));
      }
    }
  }

  @Override
  public void text(String glyphs, Face face, Ink ink, double x, double baseline) {
    if (!glyphs.isEmpty()) {
      tagger.mark(middle);
      boolean mirrored = leftwards && !Scripts.isShaped(glyphs, 0);
      ((PdfFace) face).pen.write(middle, glyphs, mirrored, face.size(), color(ink), x, baseline);
      blank = false;
    }
  }

  @Override
  public void stroke(List<Double> points, double width, Ink ink, double x, double y) {
    double[] moved = new double[points.size()];
    for (int at = 0; at < moved.length; at++) {
      moved[at] = points.get(at) + (at % 2 == 0 ? x : y);
    }
    middle.markArtifact();
    middle.line(moved, width, SOLID, color(ink));
  }

  @Override
  public void dashes(Rect box, boolean level, double length, Ink ink) {
    double thickness = level ? box.height() : box.width();
    double x = box.x() + (level ? 0 : thickness / 2);
    double y = box.y() + (level ? thickness / 2 : 0);
    double[] ends = {x, y, level ? box.right() : x, level ? y : box.bottom()};
    front.markArtifact();
    front.line(ends, thickness, new double[] {length, 2 * thickness}, color(ink));
  }

  @Override
  public void bullet(Bullet shape, double x, double y, double radius, Ink ink) {
    tagger.mark(middle);
    middle.rounded(
        sides(new Rect(x, y, 0, 0).grown(radius)),
        shape == Bullet.SQUARE ? 0 : radius,
        shape == Bullet.RING ? radius / 3 : 0,
        color(ink));
  }

  @Override
  public boolean embed(Embed embed, Rect box, Crop crop) {
    PictureData data = embed instanceof Picture picture ? picture.data().orElse(null) : null;
    if (data == null) {
      return false;
    }
    double width = box.width() / (1 - crop.left() - crop.right());
    double depth = box.height() / (1 - crop.top() - crop.bottom());
    Rect whole =
        new Rect(box.x() - crop.left() * width, box.y() - crop.top() * depth, width, depth);
    tagger.mark(middle);
    try {
      middle.picture(pictures.objectOf(data), sides(whole), sides(box));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return true;
  }

  @Override
  public void part(Part part, @Nullable Typesetter story, Runnable draw) {
    if (part == Part.REPEATED || part == Part.FURNITURE) {
      tagger.inArtifact(draw);
    } else if (part == Part.TEXT && story != null) {
      tagger.inEndnotes(story.document, draw);
    } else if (part == Part.NOTE && story != null) {
      tagger.inTextOfFootnote(story.document, draw);
    } else if (part == Part.FLOAT && story != null) {
      tagger.inShape(story.document, draw);
    } else {
      draw.run();
    }
  }

  @Override
  public void note(Page.Note note, Runnable draw) {
    tagger.inFootnote(note.note(), note.bounds(), draw);
  }

  @Override
  public void floating(Floating floating, Runnable draw) {
    tagger.enterFloat(floating);
    draw.run();
    tagger.leave();
  }

  @Override
  public void run(ParagraphBox placed, GlyphRun run, Rect box, Runnable draw) {
    boolean isText = run.span().box() == null;
    tagger.enterRun(placed, run, box);
    blank = true;
    leftwards = isText && run.rightToLeft() && !run.glyphs().isEmpty();
    draw.run();
    if (isText && blank) {
      // A tab or the end of a line is not painted, but keeps words apart when they are read.
      Line line = placed.layout().lines().get(placed.layout().lineOf(run.start(), false));
      double baseline = box.y() + line.baseline() - line.top();
      text(" ", run.span().look().face(), run.span().look().ink(), box.x(), baseline);
    }
    leftwards = false;
    tagger.leave();
  }

  @Override
  public void marker(Decoration item, Runnable draw) {
    tagger.enterMarker(item);
    tagger.mark(middle); // A check box draws nothing there, but must be in the tree.
    draw.run();
    tagger.leave();
  }

  private static double[] sides(Rect box) {
    return new double[] {box.x(), box.y(), box.width(), box.height()};
  }

  /** A colour that lets the paper through is mixed with white. */
  private static int color(Ink ink) {
    Tint tint = (Tint) ink;
    return channel(tint.red(), tint) << 16
        | channel(tint.green(), tint) << 8
        | channel(tint.blue(), tint);
  }

  private static int channel(double value, Tint tint) {
    return (int) Math.round(255 * (1 - (1 - value) * tint.opacity()));
  }
}
