package org.lacunafx.control.view;

import java.util.Locale;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextBoundsType;
import org.lacunafx.layout.line.StandIns;

/**
 * A font as it was asked for. JavaFX gives the nearest that it has and does not say what is
 * missing: macOS's System font even calls itself italic. So this compares what the font draws.
 */
record FontKey(String family, boolean bold, boolean italic, double size) {
  private static final String NO_SUCH_CHARACTER = "\u0378";
  private static final Map<String, String> REGIONS = Map.of("ja", "JP", "ko", "KR");

  /** Returns whether a family is installed, and is not one of JavaFX's names for a kind of font. */
  static boolean isInstalled(String family) {
    return !family.matches("(?i)system|serif|sansserif|monospaced")
        && Font.font(family, 12).getFamily().equalsIgnoreCase(family);
  }

  FontKey withSize(double other) {
    return new FontKey(family, bold, italic, other);
  }

  Font font() {
    Font own = font(family);
    return own.getFamily().equalsIgnoreCase(family)
        ? own
        : StandIns.of(family).stream()
            .map(this::font)
            .filter(it -> !it.getFamily().equals(own.getFamily()))
            .findFirst()
            .orElse(own);
  }

  private Font font(String name) {
    return Font.font(
        name,
        bold ? FontWeight.BOLD : FontWeight.NORMAL,
        italic ? FontPosture.ITALIC : FontPosture.REGULAR,
        size);
  }

  boolean lacksItalic() {
    return italic && looksLike(new FontKey(family, bold, false, size), "italic|oblique");
  }

  boolean lacksBold() {
    return bold && looksLike(new FontKey(family, false, italic, size), "bold");
  }

  /**
   * Returns a font for the East Asian script of a letter. On Linux, JavaFX 21 falls back only on
   * TrueType outlines, so it draws boxes where Noto CJK, the usual font there, must be named.
   */
  Font fontWith(String letter) {
    Font own = font();
    if (!ink(letter, own).equals(ink(NO_SUCH_CHARACTER, own))) {
      return own;
    }
    Locale user = Locale.getDefault();
    String chinese = user.getCountry().matches("TW|HK|MO") ? "TC" : "SC";
    String noto = "Noto Sans CJK " + REGIONS.getOrDefault(user.getLanguage(), chinese);
    Font named = new FontKey(noto, bold, italic, size).font();
    return named.getFamily().equals(noto) ? named : own;
  }

  private boolean looksLike(FontKey plainer, String style) {
    Font plain = plainer.font();
    return !plain.getStyle().matches("(?i).*(" + style + ").*")
        && ink("lI", plain).equals(ink("lI", font()));
  }

  private static Bounds ink(String text, Font font) {
    Text sample = new Text(text);
    sample.setFont(font);
    sample.setBoundsType(TextBoundsType.VISUAL);
    return sample.getLayoutBounds();
  }
}
