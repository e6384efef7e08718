package org.lacunafx.pdf.font;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fonts that there are, by family, and the order in which to try them for a character. */
public final class FontCatalog {
  /** What Windows and macOS fall back on, which only their own libraries could tell exactly. */
  private static final String USUAL_FALLBACKS =
      "Segoe UI,Tahoma,Lucida Grande,Geeza Pro,Arial,Nirmala UI,Kohinoor Devanagari,Leelawadee UI,"
          + "Thonburi,Microsoft YaHei,PingFang SC,Yu Gothic,Hiragino Sans,Malgun Gothic,"
          + "Apple SD Gothic Neo,Segoe UI Emoji,Segoe UI Symbol,Apple Symbols,Noto Sans,DejaVu Sans";

  private static @Nullable FontCatalog installed;

  private final Map<String, List<FontEntry>> families = new LinkedHashMap<>();
  private final Map<Path, List<FontEntry>> files = new LinkedHashMap<>();
  private final Set<String> restricted = new LinkedHashSet<>();
  private @Nullable List<FontEntry> fallbacks;
  private final boolean asksFontconfig;

  private FontCatalog(boolean asksFontconfig) {
    this.asksFontconfig = asksFontconfig;
  }

  /** Returns the machine's fonts, which are looked for once. */
  public static synchronized FontCatalog installed() {
    if (installed == null) {
      installed = new FontCatalog(true).read(SystemFonts.files());
    }
    return installed;
  }

  /** Looks for the machine's fonts on another thread, so that they are known when needed. */
  public static void findInstalledSoon() {
    Thread finder = new Thread(() -> installed().fallbacks(), "lacuna-fonts");
    finder.setDaemon(true);
    finder.start();
  }

  /** Returns only the fonts in some files and folders. */
  public static FontCatalog of(List<Path> places) {
    return new FontCatalog(false).read(filesIn(places));
  }

  /** Returns the fonts in some files and folders, and after them these. */
  public FontCatalog with(List<Path> places) {
    FontCatalog more = new FontCatalog(asksFontconfig).read(filesIn(places));
    files.forEach(more::add);
    return more;
  }

  private static List<Path> filesIn(List<Path> places) {
    List<Path> found = new ArrayList<>();
    places.forEach(place -> SystemFonts.addFiles(place.toFile(), found));
    return found;
  }

  private FontCatalog read(Collection<Path> paths) {
    for (Path path : paths) {
      add(path, FontEntry.in(path));
    }
    return this;
  }

  private void add(Path file, List<FontEntry> entries) {
    files.put(file, entries);
    for (FontEntry entry : entries) {
      String key = key(entry.family);
      if (entry.embeddable) {
        families.putIfAbsent(key, new ArrayList<>());
        family(key).add(entry);
      } else {
        restricted.add(key);
      }
    }
  }

  /** Returns whether a family is there, and may be embedded. */
  public boolean has(String family) {
    return families.containsKey(key(family));
  }

  /** Returns whether a family is installed, but its licence keeps it out of documents. */
  public boolean isRestricted(String family) {
    return restricted.contains(key(family)) && !has(family);
  }

  /**
   * Returns every font, in the order of the screen's fallback: JavaFX takes fontconfig's TrueType
   * fonts, and the editor then asks for Noto's East Asian font of the user's region.
   */
  synchronized List<FontEntry> fallbacks() {
    if (fallbacks != null) {
      return fallbacks;
    }
    List<FontEntry> preferred = preferredByFontconfig();
    Set<FontEntry> order = new LinkedHashSet<>();
    for (FontEntry entry : preferred) {
      if (entry.kind != Typeface.Kind.CFF) {
        order.add(entry);
      }
    }
    order.addAll(family("Noto Sans CJK " + region(Locale.getDefault())));
    order.addAll(preferred);
    for (String name : USUAL_FALLBACKS.split(",", -1)) {
      order.addAll(family(name));
    }
    List<FontEntry> plainestFirst = new ArrayList<>();
    families.values().forEach(plainestFirst::addAll);
    plainestFirst.sort(
        Comparator.comparing((FontEntry entry) -> !entry.family.contains("Sans"))
            .thenComparingInt(entry -> entry.distance(false, false)));
    order.addAll(plainestFirst);
    fallbacks = List.copyOf(order);
    return fallbacks;
  }

  List<FontEntry> family(String name) {
    return families.getOrDefault(key(name), List.of());
  }

  private List<FontEntry> preferredByFontconfig() {
    List<FontEntry> entries = new ArrayList<>();
    List<SystemFonts.Match> matches = asksFontconfig ? SystemFonts.fallbacks() : List.of();
    for (SystemFonts.Match match : matches) {
      for (FontEntry entry : files.getOrDefault(match.file(), List.of())) {
        if (entry.index == match.index() && entry.embeddable) {
          entries.add(entry);
        }
      }
    }
    return entries;
  }

  private static String region(Locale user) {
    return switch (user.getLanguage()) {
      case "ja" -> "JP";
      case "ko" -> "KR";
      default -> Set.of("TW", "HK", "MO").contains(user.getCountry()) ? "TC" : "SC";
    };
  }

  private static String key(String family) {
    return family.toLowerCase(Locale.ROOT);
  }
}
