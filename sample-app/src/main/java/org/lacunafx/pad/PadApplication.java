package org.lacunafx.pad;

import java.nio.file.Path;
import java.util.List;
import javafx.application.Application;
import javafx.stage.Stage;

/** Lacuna Pad: a small word processor. */
public final class PadApplication extends Application {
  @Override
  public void start(Stage stage) {
    Path home =
        Path.of(
            System.getProperty(
                "lacuna.pad.home",
                Path.of(System.getProperty("user.home"), ".lacuna-pad").toString()));
    Settings settings = new Settings(home.resolve("settings.properties"));
    List<Path> drafts = Recovery.abandonedDrafts(home);
    PadWindow window = open(stage, home, settings);
    getParameters().getRaw().forEach(file -> window.files.open(Path.of(file)));
    for (int i = 0; i < drafts.size(); i++) {
      boolean firstIsFree = i == 0 && getParameters().getRaw().isEmpty();
      (firstIsFree ? window : open(new Stage(), home, settings)).files.recover(drafts.get(i));
    }
  }

  private PadWindow open(Stage stage, Path home, Settings settings) {
    PadWindow window =
        new PadWindow(
            stage, settings, home, new DialogQuestions(stage), getHostServices()::showDocument);
    stage.show();
    return window;
  }
}
