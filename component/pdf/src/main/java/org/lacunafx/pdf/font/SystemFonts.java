package org.lacunafx.pdf.font;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Where the operating system keeps fonts, and which of them fontconfig prefers, if it is there. */
final class SystemFonts {
  /** Bounds a walk through folders that link to one another. */
  private static final int DEEPEST_FOLDER = 8;

  private static final String OS = System.getProperty("os.name", "");
  private static final boolean WINDOWS = OS.startsWith("Windows");
  private static final boolean MAC = OS.startsWith("Mac");

  /** A font that fontconfig named: a file, and a place in it if that is a collection. */
  record Match(Path file, int index) {}

  private SystemFonts() {}

  static Collection<Path> files() {
    Set<Path> files = new TreeSet<>();
    for (Match match : fontconfig("fc-list")) {
      files.add(match.file());
    }
    if (files.isEmpty()) {
      for (String folder : folders()) {
        addFiles(new File(folder), files);
      }
    }
    return files;
  }

  /** Returns what JavaFX gets to fall back on: the best font, then those that add characters. */
  static List<Match> fallbacks() {
    return fontconfig("fc-match", "--sort", "sans:regular:roman");
  }

  /** Adds a file, or all the files below a folder. */
  static void addFiles(File place, Collection<Path> files) {
    addFiles(place, files, 0);
  }

  private static void addFiles(File place, Collection<Path> files, int depth) {
    File[] inside = place.listFiles();
    if (inside != null && depth < DEEPEST_FOLDER) {
      Arrays.sort(inside);
      for (File each : inside) {
        addFiles(each, files, depth + 1);
      }
    } else if (place.isFile()) {
      addPath(place.getPath(), files);
    }
  }

  private static boolean addPath(String name, Collection<Path> files) {
    try {
      return files.add(Path.of(name));
    } catch (InvalidPathException notInThisLocale) {
      return false;
    }
  }

  private static List<String> folders() {
    String home = System.getProperty("user.home", "");
    if (WINDOWS) {
      return List.of(
          System.getenv().getOrDefault("WINDIR", "C:\\Windows") + "\\Fonts",
          System.getenv().getOrDefault("LOCALAPPDATA", home + "\\AppData\\Local")
              + "\\Microsoft\\Windows\\Fonts");
    }
    return MAC
        ? List.of("/System/Library/Fonts", "/Library/Fonts", home + "/Library/Fonts")
        : List.of(
            "/usr/share/fonts",
            "/usr/local/share/fonts",
            home + "/.local/share/fonts",
            home + "/.fonts");
  }

  private static List<Match> fontconfig(String... command) {
    if (WINDOWS || MAC) {
      return List.of();
    }
    List<String> arguments = new ArrayList<>(List.of(command));
    arguments.add(1, "--format=%{index} %{file}\n");
    try (InputStream in =
        new ProcessBuilder(arguments)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .getInputStream()) {
      Charset names = Charset.forName(System.getProperty("native.encoding"));
      List<Match> matches = new ArrayList<>();
      List<Path> paths = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), names).split("\n", -1)) {
        int space = line.indexOf(' ');
        if (space > 0 && addPath(line.substring(space + 1), paths)) {
          // The upper half of an index picks an instance of a variable font.
          int index = Integer.parseInt(line, 0, space, 10) & 0xFFFF;
          matches.add(new Match(paths.get(matches.size()), index));
        }
      }
      return matches;
    } catch (IOException | IllegalArgumentException notInstalled) {
      return List.of();
    }
  }
}
