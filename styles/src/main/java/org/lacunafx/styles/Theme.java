package org.lacunafx.styles;

import static java.util.Objects.requireNonNull;

import java.util.Locale;

/**
 * A set of colours for the editor and its toolbar. Without one, they follow the application's
 * theme.
 *
 * <pre>{@code
 * scene.getStylesheets().add(Theme.DARK.stylesheet());
 * }</pre>
 *
 * <p>Give any other node the style class {@code lacuna-themed}, and Modena's controls inside it
 * take the theme's colours too.
 */
public enum Theme {
  /** Dark text on white. */
  LIGHT,
  /** Light text on dark grey. */
  DARK,
  /** Brown text on cream. */
  SEPIA,
  /** White text on black. */
  HIGH_CONTRAST;

  /** Returns the URL of the theme's style sheet. */
  public String stylesheet() {
    String file = name().toLowerCase(Locale.ROOT).replace('_', '-') + ".css";
    return requireNonNull(Theme.class.getResource(file), file).toExternalForm();
  }
}
