package org.lacunafx.pdf.file;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The operators of one layer of a page. It takes points from the page's top left corner and colours
 * as 0xRRGGBB, and leaves out whatever would not change the state.
 */
public final class Content {
  private static final double SLANT = 0.2;
  private static final double THICKENING = 0.035;
  private static final double UNNOTICED = 0.005;
  private static final int UNSET = -1;

  private final Syntax out = new Syntax();
  private final double height;
  private final Set<Integer> fonts = new TreeSet<>();
  private final Set<Integer> pictures = new TreeSet<>();

  private int fill = UNSET;
  private int stroke = UNSET;
  private double lineWidth = UNSET;
  private boolean marked;
  private boolean artifact;

  private boolean inText;
  private boolean inString;
  private @Nullable EmbeddedFont font;
  private boolean byteCodes;
  private double size;
  private boolean thickened;
  private boolean slanted;
  private double penX;
  private double penY;

  public Content(double pageHeight) {
    height = pageHeight;
  }

  /** Starts a part that belongs to the structure tree, and ends any part before it. */
  public void mark(String role, int id) {
    unmark();
    out.put('/').add(role).add("<</MCID ").integer(id).add(">>BDC\n");
    artifact = false;
    marked = true;
  }

  /** Starts a part that screen readers skip, and ends any part before it. */
  public void markArtifact() {
    if (!marked || !artifact) {
      unmark();
      out.add("/Artifact BMC\n");
      marked = true;
      artifact = true;
    }
  }

  /** Returns whether what comes next would belong to the latest part of the structure tree. */
  public boolean isInTaggedPart() {
    return marked && !artifact;
  }

  public void rectangle(double x, double y, double width, double depth, int color) {
    endText();
    fill(color);
    out.number(x).number(height - y - depth).number(width).number(depth).add("re f\n");
  }

  /** Fills or, given a line's width, strokes a rectangle with round corners. */
  public void rounded(double[] box, double radius, double line, int color) {
    endText();
    double left = box[0];
    double right = left + box[2];
    double top = height - box[1];
    double bottom = top - box[3];
    double r = Math.min(radius, Math.min(box[2], box[3]) / 2);
    double k = r * 0.4477; // Puts a curve's handles where it is nearest to a quarter circle.
    pen(line, color);
    out.numbers(left + r, top).add("m ").numbers(right - r, top).add("l ");
    out.numbers(right - k, top, right, top - k, right, top - r).add("c ");
    out.numbers(right, bottom + r).add("l ");
    out.numbers(right, bottom + k, right - k, bottom, right - r, bottom).add("c ");
    out.numbers(left + r, bottom).add("l ");
    out.numbers(left + k, bottom, left, bottom + k, left, bottom + r).add("c ");
    out.numbers(left, top - r).add("l ");
    out.numbers(left, top - k, left + k, top, left + r, top).add(line > 0 ? "c s\n" : "c f\n");
  }

  /** Strokes a line through points, given as x, y, x, y. Dashes are lengths on and off. */
  public void line(double[] points, double width, double[] dashes, int color) {
    endText();
    pen(Math.max(width, UNNOTICED), color);
    out.add("q[").numbers(dashes).add("]0 d ");
    for (int at = 0; at + 1 < points.length; at += 2) {
      out.number(points[at]).number(height - points[at + 1]).add(at == 0 ? "m " : "l ");
    }
    out.add("S Q\n");
  }

  /** Draws a whole picture into one box, and shows what of it lies in another. */
  public void picture(int object, double[] whole, double[] shown) {
    endText();
    pictures.add(object);
    out.add("q ").numbers(shown[0], height - shown[1] - shown[3], shown[2], shown[3]);
    out.add("re W n ").numbers(whole[2], 0, 0, whole[3], whole[0], height - whole[1] - whole[3]);
    out.add("cm/I").integer(object).add("Do Q\n");
  }

  /** Says how the next glyphs look, and where the first goes. */
  public void startGlyphs(
      EmbeddedFont wanted,
      double points,
      boolean bold,
      boolean italic,
      int color,
      double x,
      double y) {
    boolean thicken = bold && !wanted.typeface().isBold();
    boolean slant = italic && !wanted.typeface().isItalic();
    boolean moves = !inText || slant != slanted || Math.abs(x - penX) > UNNOTICED || y != penY;
    if (!inText) {
      out.add("BT ");
      inText = true;
    }
    fill(color);
    if (thicken) {
      pen(points * THICKENING, color);
    }
    if (thicken != thickened) {
      endString().add(thicken ? "2 Tr " : "0 Tr ");
      thickened = thicken;
    }
    if (!wanted.equals(font) || points != size) {
      endString().add("/F").integer(wanted.object()).number(points).add("Tf ");
      fonts.add(wanted.object());
      font = wanted;
      byteCodes = wanted.hasByteCodes();
      size = points;
    }
    if (moves) {
      endString().add("1 0 ").number(slant ? SLANT : 0).add("1 ");
      out.number(x).number(height - y).add("Tm ");
      slanted = slant;
      penX = x;
      penY = y;
    }
  }

  /** Shows the next glyph, and returns its width in points. */
  public double glyph(EmbeddedFonts.Glyph glyph) {
    int code = glyph.code();
    double width = size * glyph.width();
    if (!inString) {
      out.put('(');
      inString = true;
    }
    if (!byteCodes) {
      out.inString((byte) (code >> Byte.SIZE));
    }
    out.inString((byte) code);
    penX += width;
    return width;
  }

  /** Returns the bytes of some layers, each over the one before. */
  public static byte[] join(List<Content> layers) {
    Syntax all = new Syntax();
    for (Content layer : layers) {
      layer.unmark();
      if (layer.out.size() > 0) {
        all.add("q\n").add(layer.out).add("Q\n");
      }
    }
    return all.toBytes();
  }

  /** Returns the dictionary of the fonts and pictures that some layers use. */
  public static Syntax resources(List<Content> layers) {
    Set<Integer> fonts = new TreeSet<>();
    Set<Integer> pictures = new TreeSet<>();
    for (Content layer : layers) {
      fonts.addAll(layer.fonts);
      pictures.addAll(layer.pictures);
    }
    return new Syntax("<</Font")
        .add(named("/F", fonts))
        .add("/XObject")
        .add(named("/I", pictures))
        .add(">>");
  }

  static Syntax named(String prefix, Set<Integer> objects) {
    Syntax names = new Syntax("<<");
    for (int at : objects) {
      names.add(prefix).integer(at).reference(at);
    }
    return names.add(">>");
  }

  private void unmark() {
    endText();
    if (marked) {
      out.add("EMC\n");
      marked = false;
    }
  }

  private void pen(double width, int color) {
    if (width <= 0) {
      fill(color);
      return;
    }
    if (color != stroke) {
      color(color).add("RG ");
      stroke = color;
    }
    if (width != lineWidth) {
      endString().number(width).add("w ");
      lineWidth = width;
    }
  }

  private void fill(int color) {
    if (color != fill) {
      color(color).add("rg ");
      fill = color;
    }
  }

  private Syntax color(int color) {
    return endString()
        .number((color >> 16 & 0xFF) / 255.0)
        .number((color >> 8 & 0xFF) / 255.0)
        .number((color & 0xFF) / 255.0);
  }

  private Syntax endString() {
    if (inString) {
      out.add(")Tj\n");
      inString = false;
    }
    return out;
  }

  private void endText() {
    if (inText) {
      endString().add(" ET\n");
      inText = false;
    }
  }
}
