package org.lacunafx.control.support;

import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes the flat, named buttons of the toolbar and the find bar. */
public final class ToolButtons {
  private static final int ICON_SIZE = 18;

  private ToolButtons() {}

  public static Button button(Ikon icon, String name, Runnable action) {
    Button button = withIcon(named(new Button(), name), icon);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static <B extends ButtonBase> B named(B button, String name) {
    button.getStyleClass().add("tool");
    button.setAccessibleText(name);
    button.setTooltip(new Tooltip(name));
    return button;
  }

  /** An icon takes the colour that the application's theme gives the button's text. */
  public static <B extends ButtonBase> B withIcon(B button, Ikon icon) {
    FontIcon glyph = FontIcon.of(icon, ICON_SIZE);
    glyph.iconColorProperty().bind(button.textFillProperty());
    button.setGraphic(glyph);
    return button;
  }
}
