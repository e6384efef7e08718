package org.lacunafx.spelling;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Where a dictionary is.
 *
 * @param affixes its {@code .aff} file
 * @param words its {@code .dic} file
 */
public record DictionaryFiles(Path affixes, Path words) {
  /** Returns the dictionaries in some folders, sorted by name. Of two alike, the first counts. */
  public static List<DictionaryFiles> in(List<Path> folders) {
    Map<String, DictionaryFiles> found = new TreeMap<>();
    for (Path folder : folders) {
      for (String file : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
        Path words = folder.resolve(file.replaceFirst("\\.aff$", ".dic"));
        if (file.endsWith(".aff") && Files.isRegularFile(words)) {
          found.putIfAbsent(file, new DictionaryFiles(folder.resolve(file), words));
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** Returns its name, such as {@code de_DE}. */
  public String name() {
    return affixes.getFileName().toString().replaceFirst("\\.aff$", "");
  }

  /** Returns the language that its name stands for. */
  public Locale locale() {
    return Locale.forLanguageTag(name().replace('_', '-'));
  }

  /** The user's own come first. LibreOffice keeps each of its dictionaries in a folder. */
  static List<Path> systemFolders() {
    String home = System.getProperty("user.home");
    Stream<String> own =
        Stream.of(Objects.toString(System.getenv("DICPATH"), "").split(File.pathSeparator));
    Stream<String> usual =
        Stream.of(
            home + "/.local/share/hunspell",
            home + "/Library/Spelling",
            "/Library/Spelling",
            "/usr/local/share/hunspell",
            "/usr/share/hunspell",
            "/usr/share/myspell",
            "/usr/share/myspell/dicts");
    Stream<File> office =
        Stream.of(
                "/Applications/LibreOffice.app/Contents/Resources/extensions",
                Objects.toString(System.getenv("ProgramFiles"), "")
                    + "/LibreOffice/share/extensions")
            .flatMap(it -> Stream.ofNullable(new File(it).listFiles()))
            .flatMap(Stream::of);
    return Stream.concat(
            Stream.concat(own, usual).filter(it -> !it.isEmpty()).map(File::new), office)
        .filter(File::isDirectory)
        .map(File::toPath)
        .toList();
  }
}
