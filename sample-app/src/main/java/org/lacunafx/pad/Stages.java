package org.lacunafx.pad;

import static java.util.Objects.requireNonNull;

import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** What all of Pad's windows share: the theme, the icon and a sensible size. */
final class Stages {
  private static final double SHARE_OF_SCREEN = 0.9;

  private Stages() {}

  static void furnish(Stage stage, Parent root, double width, double height, Settings settings) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Scene scene =
        new Scene(
            root,
            Math.min(width, Math.floor(screen.getWidth() * SHARE_OF_SCREEN)),
            Math.min(height, Math.floor(screen.getHeight() * SHARE_OF_SCREEN)));
    root.getStyleClass().add("lacuna-themed");
    scene.getStylesheets().setAll(settings.theme.get().stylesheet(), resource("pad.css"));
    settings.theme.addListener(
        (property, old, theme) -> scene.getStylesheets().set(0, theme.stylesheet()));
    stage.setScene(scene);
    stage
        .getIcons()
        .setAll(new Image(resource("icon-32.png")), new Image(resource("icon-128.png")));
    stage.setMinWidth(520);
    stage.setMinHeight(320);
    keepOpeningSize(stage);
  }

  /**
   * On X11, JavaFX 21 can mistake GTK's default size for the size of a new window, and shrink the
   * window to match. That size is below the minimum, so it cannot be the user's choice.
   */
  private static void keepOpeningSize(Stage stage) {
    stage
        .widthProperty()
        .addListener(
            new ChangeListener<>() {
              @Override
              public void changed(ObservableValue<? extends Number> width, Number old, Number now) {
                if (now.doubleValue() < stage.getMinWidth() / 2) {
                  width.removeListener(this);
                  Platform.runLater(stage::sizeToScene);
                }
              }
            });
  }

  private static String resource(String name) {
    return requireNonNull(Stages.class.getResource(name)).toExternalForm();
  }
}
