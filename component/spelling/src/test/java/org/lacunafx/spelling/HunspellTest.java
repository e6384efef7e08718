package org.lacunafx.spelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HunspellTest {
  @TempDir Path folder;

  private Hunspell load(String affixes, String words) throws IOException {
    return Hunspell.load(
        Files.writeString(folder.resolve("fr_CH.aff"), affixes, StandardCharsets.ISO_8859_1),
        Files.writeString(folder.resolve("fr_CH.dic"), words, StandardCharsets.ISO_8859_1));
  }

  @Test
  void itKnowsAffixesAndSuggests() throws IOException {
    Hunspell french = load("SET ISO8859-1\nTRY eé\nSFX S Y 1\nSFX S 0 s .\n", "2\ncafé/S\nthé\n");
    assertEquals(
        List.of("cafés", "Thé"),
        Stream.of("cafés", "thés", "Thé", "cafe").filter(french::isCorrect).toList());
    assertEquals("café", french.suggestions("cafe").get(0));
  }

  @Test
  void aBadFileIsNamed() {
    var failure = assertThrows(IOException.class, () -> load("SET nonsense\n", "1\na\n"));
    assertTrue(failure.getMessage().contains("fr_CH.aff"), failure.getMessage());
  }

  @Test
  void aDictionaryIsAPairOfFiles() throws IOException {
    load("", "1\na\n");
    Files.writeString(folder.resolve("alone.aff"), "");
    var found = DictionaryFiles.in(List.of(folder.resolve("missing"), folder, folder));
    assertEquals(List.of("fr-CH"), found.stream().map(it -> it.locale().toLanguageTag()).toList());
  }

  @Test
  void theSystemsGermanHasCompounds() throws IOException {
    var files = Hunspell.installed().stream().filter(it -> it.name().equals("de_DE")).findFirst();
    assumeTrue(files.isPresent(), "No German dictionary is installed");
    Hunspell german = Hunspell.load(files.get().affixes(), files.get().words());
    assertTrue(Stream.of("Haus", "Haustürschlüssel", "Größe").allMatch(german::isCorrect));
    assertFalse(german.isCorrect("Hsau"));
    assertTrue(german.suggestions("Hsau").contains("Haus"));
  }
}
