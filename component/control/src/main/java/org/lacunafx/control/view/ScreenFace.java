package org.lacunafx.control.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextBoundsType;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Shear;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.Fonts;
import org.lacunafx.layout.line.RecentlyUsed;
import org.lacunafx.layout.line.Scripts;
import org.lacunafx.text.Graphemes;

/** A JavaFX font and its measurements. */
final class ScreenFace extends Face {
  private static final class Word {
    final Font font;
    final float[] advances;

    Word(Font font, int length) {
      this.font = font;
      this.advances = new float[length];
    }
  }

  private static final RecentlyUsed<List<?>, ScreenFace> FACES = new RecentlyUsed<>(256, key -> 1);
  private static final double SLANT = 0.2;
  private static final double THICKENING = 0.035;

  /** A shaper may round to whole pixels, so for a page it is given a font this much larger. */
  private static final double MAGNIFIED = 32;

  private static int lateFonts;
  private static boolean hasStandIns;

  private final FontKey key;
  final Font font;
  private final double shapedSize;
  private final boolean lacksItalic;
  private final boolean lacksBold;
  private final Map<String, Font> eastAsian = new HashMap<>();
  private final Text ruler = new Text();

  private final RecentlyUsed<String, Word> words = new RecentlyUsed<>(40_000, String::length);

  private ScreenFace(FontKey key, Font font, boolean exact) {
    super(font.getSize(), extentOf(font, exact));
    this.key = key;
    this.font = font;
    shapedSize = font.getSize() * (exact ? MAGNIFIED : 1);
    lacksItalic = key.lacksItalic();
    lacksBold = key.lacksBold();
    hasStandIns |= isStandIn();
  }

  private static Extent extentOf(Font font, boolean withGap) {
    Text sample = new Text("x");
    sample.setFont(font);
    double above = sample.getBaselineOffset();
    double height = sample.getLayoutBounds().getHeight();
    sample.setText("x\nx"); // JavaFX puts the gap only between lines.
    return new Extent(
        above + (withGap ? sample.getLayoutBounds().getHeight() - 2 * height : 0), height - above);
  }

  /**
   * Returns JavaFX's fonts, with shaped words as wide as their font file says, or as suits the
   * pixels.
   */
  static Fonts fonts(boolean exact) {
    return new Fonts() {
      @Override
      public boolean has(String family) {
        return FontKey.isInstalled(family);
      }

      @Override
      public Face face(String family, boolean bold, boolean italic, double size) {
        FontKey key = new FontKey(family, bold, italic, Math.max(1, size));
        return FACES.get(
            List.of(family, bold, italic, key.size(), exact),
            unused -> new ScreenFace(key, key.font(), exact));
      }
    };
  }

  /**
   * Looks again for the fonts that were missing, since JavaFX does not say when one is loaded. The
   * result changes whenever one has come, and earlier faces should then be dropped.
   */
  static int countLateFonts() {
    if (hasStandIns
        && FACES.anyMatch(face -> face.isStandIn() && !face.font.equals(face.key.font()))) {
      FACES.clear();
      hasStandIns = false;
      lateFonts++;
    }
    return lateFonts;
  }

  /** Returns whether some glyphs are drawn in its own font as that is. */
  boolean isPlain(String glyphs) {
    return !lacksItalic
        && !lacksBold
        && !Scripts.isShaped(glyphs, 0)
        && fontOf(glyphs.charAt(0)).equals(font);
  }

  /** Gives a node the font that its glyphs were measured in, slanted or thickened if need be. */
  void dress(Text text) {
    String glyphs = text.getText();
    Font own =
        Scripts.isShaped(glyphs, 0)
            ? words.get(glyphs, this::shape).font
            : fontOf(glyphs.charAt(0));
    text.setFont(own);
    if (own.getSize() != size()) {
      text.getTransforms().add(new Scale(size() / own.getSize(), size() / own.getSize()));
    }
    if (lacksItalic) {
      text.getTransforms().add(new Shear(-SLANT, 0));
    }
    if (lacksBold) {
      text.strokeProperty().bind(text.fillProperty());
      text.setStrokeWidth(own.getSize() * THICKENING);
    }
  }

  @Override
  protected float advanceOf(char c) {
    ruler.setFont(fontOf(c));
    ruler.setText(String.valueOf(c));
    return (float) ruler.getLayoutBounds().getWidth();
  }

  @Override
  protected float[] advancesOf(String word) {
    return words.get(word, this::shape).advances;
  }

  @Override
  protected boolean drawsTogether(char one, char other) {
    return fontOf(one).equals(fontOf(other));
  }

  /** Returns the font of a character that needs no shaping. */
  private Font fontOf(char c) {
    String letter = Scripts.eastAsianLetterLike(c);
    return letter == null ? font : eastAsian.computeIfAbsent(letter, key::fontWith);
  }

  private boolean isStandIn() {
    return lacksItalic || lacksBold || !font.getFamily().equalsIgnoreCase(key.family());
  }

  private Word shape(String word) {
    Font large = shapedSize == size() ? font : key.withSize(shapedSize).font();
    ruler.setFont(large);
    ruler.setText(word);
    ruler.setBoundsType(TextBoundsType.VISUAL);
    // On Linux, JavaFX draws nothing if the shaper picks another version of the font than it did.
    boolean blank = ruler.getLayoutBounds().getHeight() <= 0;
    ruler.setBoundsType(TextBoundsType.LOGICAL);
    Word shaped = new Word(blank ? Font.font(shapedSize) : large, word.length());
    ruler.setFont(shaped.font);
    double width = ruler.getLayoutBounds().getWidth();
    float[] advances = shaped.advances;
    double sum = 0;
    for (int at = 0; at < word.length(); ) {
      int end = Graphemes.next(word, at);
      // Part of a ligature may have no width of its own, but the caret must be able to stop there.
      advances[at] = (float) Math.max(widthOf(ruler.rangeShape(at, end)), shapedSize / 8);
      sum += advances[at];
      at = end;
    }
    for (int at = 0; at < advances.length; at++) {
      advances[at] *= (float) (width / sum * size() / shapedSize);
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
