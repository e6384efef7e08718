package org.lacunafx.control.support;

import static java.util.Objects.requireNonNull;

/** The control's default look. */
public final class Stylesheet {
  public static final String URL =
      requireNonNull(Stylesheet.class.getResource("/org/lacunafx/control/lacuna.css"))
          .toExternalForm();

  private Stylesheet() {}
}
