package org.lacunafx.pad;

import static org.lacunafx.pad.PadText.text;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.lacunafx.format.DocumentFormat;
import org.lacunafx.format.DocumentFormats;

/** Asks in dialogs. */
record DialogQuestions(Stage owner) implements Questions {
  @Override
  public Optional<Path> fileToOpen(@Nullable Path near) {
    FileChooser chooser = chooser(near);
    List<String> everyFormat =
        chooser.getExtensionFilters().stream().flatMap(it -> it.getExtensions().stream()).toList();
    chooser
        .getExtensionFilters()
        .add(0, new FileChooser.ExtensionFilter(text("files.documents"), everyFormat));
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(text("files.all"), "*"));
    return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
  }

  @Override
  public Optional<Path> fileToSave(@Nullable Path current) {
    FileChooser chooser = chooser(current);
    chooser
        .getExtensionFilters()
        .sort(Comparator.comparing(it -> !it.getExtensions().contains("*.lacuna")));
    chooser.setInitialFileName(stemOf(current) + ".lacuna");
    File chosen = chooser.showSaveDialog(owner);
    if (chosen == null
        || DocumentFormats.forPath(chosen.toPath()).filter(DocumentFormat::canRead).isPresent()) {
      return Optional.ofNullable(chosen).map(File::toPath);
    }

    FileChooser.ExtensionFilter kind = chooser.getSelectedExtensionFilter();
    return withExtension(
        chosen, kind == null ? ".lacuna" : kind.getExtensions().get(0).substring(1));
  }

  @Override
  public Optional<Path> fileToExport(@Nullable Path current) {
    FileChooser chooser = chooser(current);
    chooser.getExtensionFilters().setAll(new FileChooser.ExtensionFilter("PDF", "*.pdf"));
    chooser.setInitialFileName(stemOf(current) + ".pdf");
    return Optional.ofNullable(chooser.showSaveDialog(owner))
        .flatMap(
            it ->
                it.getName().matches("(?i).*\\.pdf")
                    ? Optional.of(it.toPath())
                    : withExtension(it, ".pdf"));
  }

  private static String stemOf(@Nullable Path file) {
    return file == null
        ? text("untitled")
        : file.getFileName().toString().replaceFirst("\\.\\w+$", "");
  }

  /** The chooser has not seen the name with its extension, so it has not asked about that file. */
  private Optional<Path> withExtension(File chosen, String extension) {
    return Optional.of(Path.of(chosen + extension))
        .filter(
            it ->
                !Files.exists(it)
                    || ask(
                            text("replace.ask", it.getFileName()),
                            text("replace.detail"),
                            text("replace"),
                            text("cancel"))
                        .equals(text("replace")));
  }

  @Override
  public String ask(String headline, String detail, String... choices) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner);
    dialog.setTitle("Lacuna Pad");
    dialog.setHeaderText(headline);
    dialog.setContentText(detail);
    dialog.getDialogPane().getStyleClass().add("lacuna-themed");
    dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
    dialog.getDialogPane().setPrefWidth(520);
    int last = choices.length - 1;
    for (int i = 0; i <= last; i++) {
      ButtonBar.ButtonData role =
          i == 0
              ? ButtonBar.ButtonData.OK_DONE
              : i == last ? ButtonBar.ButtonData.CANCEL_CLOSE : ButtonBar.ButtonData.LEFT;
      dialog.getDialogPane().getButtonTypes().add(new ButtonType(choices[i], role));
    }
    return dialog.showAndWait().map(ButtonType::getText).orElse(choices[last]);
  }

  private static FileChooser chooser(@Nullable Path near) {
    FileChooser chooser = new FileChooser();
    Path folder = near == null ? null : near.toAbsolutePath().getParent();
    if (folder != null && Files.isDirectory(folder)) {
      chooser.setInitialDirectory(folder.toFile());
    }
    for (DocumentFormat format :
        DocumentFormats.all().stream().filter(DocumentFormat::canRead).toList()) {
      chooser
          .getExtensionFilters()
          .add(
              new FileChooser.ExtensionFilter(
                  format.name(), format.extensions().stream().map(it -> "*." + it).toList()));
    }
    return chooser;
  }
}
