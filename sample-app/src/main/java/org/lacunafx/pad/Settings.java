package org.lacunafx.pad;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import org.lacunafx.styles.Theme;

/** What Pad remembers between runs. Losing it harms no document, so failures are only logged. */
final class Settings {
  private static final System.Logger LOG = System.getLogger(Settings.class.getName());
  private static final int RECENT_FILES = 8;

  final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
  final BooleanProperty inputRules = new SimpleBooleanProperty(true);
  final BooleanProperty pages = new SimpleBooleanProperty();
  final ObservableList<Path> recentFiles = FXCollections.observableArrayList();
  final StringProperty dictionary = new SimpleStringProperty("");
  final StringProperty author = new SimpleStringProperty(System.getProperty("user.name", ""));
  final ObservableSet<String> addedWords = FXCollections.observableSet(new TreeSet<>());

  private final Path file;

  Settings(Path file) {
    this.file = file;
    load();
    Stream.<Observable>of(theme, inputRules, pages, recentFiles, dictionary, addedWords, author)
        .forEach(setting -> setting.addListener(changed -> store()));
  }

  void noteRecent(Path used) {
    recentFiles.setAll(
        Stream.concat(Stream.of(used.toAbsolutePath().normalize()), recentFiles.stream())
            .distinct()
            .limit(RECENT_FILES)
            .toList());
  }

  private void load() {
    Properties stored = read();
    wordsIn(stored).forEach(addedWords::add);
    dictionary.set(stored.getProperty("dictionary", ""));
    author.set(stored.getProperty("author", author.get()));
    inputRules.set(Boolean.parseBoolean(stored.getProperty("inputRules", "true")));
    pages.set(Boolean.parseBoolean(stored.getProperty("pages")));
    try {
      theme.set(Theme.valueOf(stored.getProperty("theme", Theme.LIGHT.name())));
      // A path fails if the locale cannot spell it.
      stored.getProperty("recent", "").lines().map(Path::of).forEach(recentFiles::add);
    } catch (IllegalArgumentException failure) {
      LOG.log(System.Logger.Level.WARNING, "Could not use a setting: " + failure);
    }
  }

  /** Returns what is in the file, or nothing if that is missing or damaged. */
  private Properties read() {
    if (Files.exists(file)) {
      try (Reader in = Files.newBufferedReader(file)) {
        Properties stored = new Properties();
        stored.load(in);
        return stored;
      } catch (IOException | IllegalArgumentException failure) {
        LOG.log(System.Logger.Level.WARNING, "Could not read the settings: " + failure);
      }
    }
    return new Properties();
  }

  private static Stream<String> wordsIn(Properties stored) {
    return stored.getProperty("words", "").lines();
  }

  /** Returns its own words, with any that another Pad has added since this one started. */
  private Set<String> allWords() {
    Set<String> words = new TreeSet<>(addedWords);
    wordsIn(read()).forEach(words::add);
    return words;
  }

  private void store() {
    Properties stored = new Properties();
    stored.setProperty("theme", theme.get().name());
    stored.setProperty("dictionary", dictionary.get());
    stored.setProperty("pages", Boolean.toString(pages.get()));
    stored.setProperty("author", author.get());
    stored.setProperty("words", String.join("\n", allWords()));
    stored.setProperty("inputRules", Boolean.toString(inputRules.get()));
    stored.setProperty(
        "recent", recentFiles.stream().map(Path::toString).collect(Collectors.joining("\n")));
    try {
      Files.createDirectories(file.getParent());
      Path target = Files.exists(file) ? file.toRealPath() : file; // A link stays a link.
      Path whole = target.resolveSibling(file.getFileName() + "." + ProcessHandle.current().pid());
      try (Writer out = Files.newBufferedWriter(whole)) {
        stored.store(out, null);
      }
      Files.move(whole, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      LOG.log(System.Logger.Level.WARNING, "Could not save the settings: " + failure);
    }
  }
}
