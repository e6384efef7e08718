package org.lacunafx.pad;

import static org.lacunafx.pad.PadText.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Menu;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.control.Spelling;
import org.lacunafx.spelling.DictionaryFiles;
import org.lacunafx.spelling.Hunspell;

/** Checks a window's spelling with one of the system's dictionaries. */
final class Dictionaries {
  /** The setting for no checking. The empty one means the user's own language. */
  private static final String OFF = "off";

  /** Windows share what has been loaded. */
  private static final Map<DictionaryFiles, CompletableFuture<Hunspell>> LOADED = new HashMap<>();

  final Spelling spelling;

  private final List<DictionaryFiles> installed;
  private final Settings settings;
  private final Consumer<String> onTrouble;

  Dictionaries(
      RichTextEditor editor,
      List<DictionaryFiles> installed,
      Settings settings,
      Consumer<String> onTrouble) {
    this.installed = installed;
    this.settings = settings;
    this.onTrouble = onTrouble;
    spelling = new Spelling(editor);
    Bindings.bindContentBidirectional(spelling.getAddedWords(), settings.addedWords);
    settings.dictionary.addListener((property, old, name) -> use());
    use();
  }

  Menu menu() {
    Menu menu = new Menu(text("spelling"));
    ToggleGroup group = new ToggleGroup();
    BiConsumer<String, String> add =
        (label, name) -> {
          RadioMenuItem item = new RadioMenuItem(label);
          item.setMnemonicParsing(false);
          item.setToggleGroup(group);
          item.setOnAction(event -> settings.dictionary.set(name));
          menu.addEventHandler(
              Menu.ON_SHOWING,
              event ->
                  item.setSelected(chosen().map(DictionaryFiles::name).orElse(OFF).equals(name)));
          menu.getItems().add(item);
        };
    add.accept(text(installed.isEmpty() ? "spelling.missing" : "spelling.off"), OFF);
    for (DictionaryFiles it : installed) {
      String language = it.locale().getDisplayName();
      add.accept(language.isEmpty() ? it.name() : language, it.name());
    }
    return menu;
  }

  private Optional<DictionaryFiles> chosen() {
    String name = settings.dictionary.get();
    Locale own = Locale.getDefault();
    return installed.stream()
        .filter(
            it ->
                name.isEmpty()
                    ? it.locale().getLanguage().equals(own.getLanguage())
                    : it.name().equals(name))
        .min(Comparator.comparing(it -> !it.locale().getCountry().equals(own.getCountry())));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Its failure is handled.
  private void use() {
    spelling.setChecker(null);
    Optional<DictionaryFiles> wanted = chosen();
    if (wanted.isPresent()) {
      LOADED
          .computeIfAbsent(wanted.get(), it -> CompletableFuture.supplyAsync(() -> load(it)))
          .whenCompleteAsync(
              (checker, failure) -> {
                if (failure != null) {
                  LOADED.remove(wanted.get());
                  onTrouble.accept(text("spelling.failed", wanted.get().affixes()));
                } else if (chosen().equals(wanted)) {
                  spelling.setChecker(checker);
                }
              },
              Platform::runLater);
    }
  }

  private static Hunspell load(DictionaryFiles files) {
    try {
      return Hunspell.load(files.affixes(), files.words());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
