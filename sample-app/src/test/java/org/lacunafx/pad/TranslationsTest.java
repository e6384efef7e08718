package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.PropertyResourceBundle;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.Translations;

class TranslationsTest {
  private static final Pattern ARGUMENT = Pattern.compile("\\{\\d");

  static Stream<String> translations() {
    return Stream.of("control", "pad")
        .flatMap(
            part -> Stream.of("de", "es", "fr", "ja", "zh").map(it -> part + "/messages_" + it));
  }

  private static Map<String, String> read(String name) throws IOException {
    try (var in =
        TranslationsTest.class.getResourceAsStream("/org/lacunafx/" + name + ".properties")) {
      var strings = new Properties();
      strings.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      return strings.stringPropertyNames().stream()
          .collect(Collectors.toMap(it -> it, strings::getProperty));
    }
  }

  private static Set<String> arguments(String pattern) {
    return ARGUMENT.matcher(pattern).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  private static List<String> lacking(Map<String, String> these, Map<String, String> those) {
    return those.keySet().stream().filter(it -> !these.containsKey(it)).sorted().toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("translations")
  void aTranslationHasEveryKeyAndArgument(String name) throws IOException {
    var english = read(name.replaceFirst("_..$", ""));
    var translated = read(name);
    assertEquals(List.of(), lacking(translated, english), name + ".properties lacks these keys");
    assertEquals(List.of(), lacking(english, translated), name + ".properties has stale keys");
    translated.forEach(
        (key, pattern) -> {
          assertEquals(arguments(english.get(key)), arguments(pattern), key);
          assertFalse(MessageFormat.format(pattern, 2, 2, 2, 2, 2).contains("{"), key);
          assertFalse(pattern.contains("'"), key + ": MessageFormat drops ', so write ’");
        });
  }

  @Test
  void anApplicationsStringsComeBeforeThoseOfTheLocale() throws IOException {
    var own = new PropertyResourceBundle(new StringReader("action.BOLD=Feitletrað"));
    Locale before = Locale.getDefault();
    Translations.add(own);
    try {
      Locale.setDefault(Locale.GERMANY);
      assertEquals("Feitletrað", EditorAction.BOLD.label());
      assertEquals("Kursiv", EditorAction.ITALIC.label());
      assertEquals("Italic", Translations.english().get("action.ITALIC"));
    } finally {
      Locale.setDefault(before);
      Translations.remove(own);
    }
    assertEquals("Bold", EditorAction.BOLD.label());
  }
}
