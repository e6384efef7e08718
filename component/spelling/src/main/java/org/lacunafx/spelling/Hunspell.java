package org.lacunafx.spelling;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.List;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.SortingStrategy;
import org.lacunafx.text.SpellChecker;

/**
 * A Hunspell dictionary, as LibreOffice and Firefox use. Any number of threads can share one.
 *
 * <pre>{@code
 * Hunspell german = Hunspell.load(Path.of("de_DE.aff"), Path.of("de_DE.dic"));
 * german.isCorrect("Haus");
 * german.suggestions("Hsau");
 * }</pre>
 */
public final class Hunspell implements SpellChecker {
  /** Lucene's own quarter of a second often passes before a cold JVM has found anything. */
  private static final long SEARCH_MILLIS = 2000;

  private final org.apache.lucene.analysis.hunspell.Hunspell engine;

  private Hunspell(Dictionary dictionary) {
    engine = new org.apache.lucene.analysis.hunspell.Hunspell(dictionary);
  }

  /**
   * Reads a dictionary's {@code .aff} and {@code .dic} files. That is slow, so keep it off the
   * JavaFX thread.
   */
  public static Hunspell load(Path affixes, Path words) throws IOException {
    try (InputStream affixBytes = Files.newInputStream(affixes);
        InputStream wordBytes = Files.newInputStream(words)) {
      return read(affixBytes, wordBytes, affixes + " and " + words);
    }
  }

  /** Reads a dictionary from streams, such as an application's resources, and leaves them open. */
  public static Hunspell load(InputStream affixes, InputStream words) throws IOException {
    return read(affixes, words, "The streams");
  }

  /** Returns the dictionaries in this system's usual folders, and in those of {@code DICPATH}. */
  public static List<DictionaryFiles> installed() {
    return DictionaryFiles.in(DictionaryFiles.systemFolders());
  }

  @Override
  public boolean isCorrect(String word) {
    return engine.spell(word);
  }

  /** Returns what is found within two seconds. */
  @Override
  public List<String> suggestions(String word) {
    return engine.suggest(word, SEARCH_MILLIS).stream()
        .filter(it -> !it.startsWith("-") || word.startsWith("-")) // The end of a compound.
        .toList();
  }

  private static Hunspell read(InputStream affixes, InputStream words, String name)
      throws IOException {
    try {
      // Hunspell itself takes these slips, so published dictionaries have them.
      return new Hunspell(
          new Dictionary(affixes, List.of(words), false, SortingStrategy.inMemory()) {
            @Override
            protected boolean tolerateAffixRuleCountMismatches() {
              return true;
            }

            @Override
            protected boolean tolerateDuplicateConversionMappings() {
              return true;
            }
          });
    } catch (ParseException | RuntimeException failure) {
      throw new IOException(
          name + " are not a Hunspell dictionary: " + failure.getMessage(), failure);
    }
  }
}
