package org.lacunafx.control.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextBoundsType;
import javafx.scene.transform.Shear;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.Graphemes;

/**
 * A font and its measurements. JavaFX sets most scripts one character after another, with no
 * kerning, so their widths are looked up in a table. Words of other scripts are measured whole.
 */
public final class Face {
  private static final class Word {
    final Font font;
    final float[] advances;

    Word(Font font, int length) {
      this.font = font;
      this.advances = new float[length];
    }
  }

  private static final RecentlyUsed<FontKey, Face> FACES = new RecentlyUsed<>(256, key -> 1);
  private static final int PAGE = 256;
  private static final double SLANT = 0.2;
  private static final double THICKENING = 0.035;

  private static int lateFonts;

  private final FontKey key;
  private final Font font;
  private final boolean lacksItalic;
  private final boolean lacksBold;
  private final Map<String, Font> eastAsian = new HashMap<>();
  private final Text ruler = new Text();
  private final double ascent;
  private final double descent;
  private final float[] @Nullable [] pages = new float[PAGE][];
  private final RecentlyUsed<String, Word> words = new RecentlyUsed<>(40_000, String::length);

  private Face(FontKey key) {
    this.key = key;
    font = key.font();
    lacksItalic = key.lacksItalic();
    lacksBold = key.lacksBold();
    ruler.setFont(font);
    ruler.setText("x");
    ascent = ruler.getBaselineOffset();
    descent = ruler.getLayoutBounds().getHeight() - ascent;
  }

  /** Returns a face of a size in pixels. */
  public static Face of(String family, boolean bold, boolean italic, double size) {
    return FACES.get(new FontKey(family, bold, italic, Math.max(1, size)), Face::new);
  }

  /**
   * Looks again for the fonts that were missing, since JavaFX does not say when one is loaded. The
   * result changes whenever one has come, and earlier faces should then be dropped.
   */
  public static int countLateFonts() {
    if (FACES.anyMatch(face -> face.isStandIn() && !face.font.equals(face.key.font()))) {
      FACES.clear();
      lateFonts++;
    }
    return lateFonts;
  }

  public Font font() {
    return font;
  }

  /** Slants or thickens text, if its family has no face that does. Its width stays the same. */
  public void imitate(Text text) {
    if (lacksItalic) {
      text.getTransforms().add(new Shear(-SLANT, 0));
    }
    if (lacksBold) {
      text.strokeProperty().bind(text.fillProperty());
      text.setStrokeWidth(size() * THICKENING);
    }
  }

  /** Returns the font that a run's glyphs were measured in. */
  public Font fontFor(String glyphs) {
    if (glyphs.isEmpty()) {
      return font;
    }
    return Scripts.isShaped(glyphs, 0)
        ? words.get(glyphs, this::shape).font
        : fontOf(glyphs.charAt(0));
  }

  /** Returns the font of a character that needs no shaping. */
  Font fontOf(char c) {
    String letter = Scripts.eastAsianLetterLike(c);
    return letter == null ? font : eastAsian.computeIfAbsent(letter, key::fontWith);
  }

  public double size() {
    return font.getSize();
  }

  public double ascent() {
    return ascent;
  }

  public double descent() {
    return descent;
  }

  /** Returns the width of a short label. */
  public double width(String label) {
    double width = 0;
    for (float advance : words.get(label, this::shape).advances) {
      width += advance;
    }
    return width;
  }

  /** Fills in each character's width. A grapheme's whole width goes to its first character. */
  void measure(String text, int from, int to, float[] advances) {
    for (int at = from; at < to; ) {
      if (Scripts.isShaped(text, at)) {
        int end = Scripts.shapedEnd(text, at, to);
        System.arraycopy(
            words.get(text.substring(at, end), this::shape).advances, 0, advances, at, end - at);
        at = end;
      } else {
        advances[at] = advance(Scripts.visible(text.charAt(at)));
        at++;
      }
    }
  }

  float advance(char c) {
    float[] page = pages[c / PAGE];
    if (page == null) {
      page = new float[PAGE];
      Arrays.fill(page, -1);
      pages[c / PAGE] = page;
    }
    if (page[c % PAGE] < 0) {
      ruler.setFont(fontOf(c));
      ruler.setText(String.valueOf(c));
      page[c % PAGE] = (float) ruler.getLayoutBounds().getWidth();
    }
    return page[c % PAGE];
  }

  private boolean isStandIn() {
    return lacksItalic || lacksBold || !font.getFamily().equalsIgnoreCase(key.family());
  }

  private Word shape(String word) {
    ruler.setFont(font);
    ruler.setText(word);
    ruler.setBoundsType(TextBoundsType.VISUAL);
    // On Linux, JavaFX draws nothing if the shaper picks another version of the font than it did.
    boolean blank = ruler.getLayoutBounds().getHeight() <= 0;
    ruler.setBoundsType(TextBoundsType.LOGICAL);
    Word shaped = new Word(blank ? Font.font(size()) : font, word.length());
    ruler.setFont(shaped.font);
    double width = ruler.getLayoutBounds().getWidth();
    float[] advances = shaped.advances;
    double sum = 0;
    for (int at = 0; at < word.length(); ) {
      int end = Graphemes.next(word, at);
      // Part of a ligature may have no width of its own, but the caret must be able to stop there.
      advances[at] = (float) Math.max(widthOf(ruler.rangeShape(at, end)), size() / 8);
      sum += advances[at];
      at = end;
    }
    for (int at = 0; at < advances.length; at++) {
      advances[at] *= (float) (width / sum);
    }
    return shaped;
  }

  private static double widthOf(PathElement[] outline) {
    return outline.length > 1
            && outline[0] instanceof MoveTo left
            && outline[1] instanceof LineTo right
        ? Math.abs(right.getX() - left.getX())
        : 0;
  }
}
