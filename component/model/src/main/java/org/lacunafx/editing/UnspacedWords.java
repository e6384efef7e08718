package org.lacunafx.editing;

import java.text.BreakIterator;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.IntStream;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Selection;

/**
 * Finds words in Chinese, Japanese, Thai and their like. It asks a {@link WordDictionary}, if the
 * application has one. Otherwise it uses the JDK's Thai dictionary, and takes a word to be one Han
 * character or a run of one kind of kana.
 */
final class UnspacedWords {
  /** Loaded at the first such word, since most documents have none. */
  private static final class Holder {
    static final WordDictionary DICTIONARY =
        ServiceLoader.load(WordDictionary.class, WordDictionary.class.getClassLoader())
            .findFirst()
            .orElse(UnspacedWords::guess);
  }

  private static final int FIRST_UNSPACED = 0x0E00;
  private static final int REACH = 200;
  private static final String KANA_MARKS = "ーｰﾞﾟ";
  private static final Set<Character.UnicodeScript> SCRIPTS =
      EnumSet.of(
          Character.UnicodeScript.HAN,
          Character.UnicodeScript.HIRAGANA,
          Character.UnicodeScript.KATAKANA,
          Character.UnicodeScript.THAI,
          Character.UnicodeScript.LAO,
          Character.UnicodeScript.KHMER,
          Character.UnicodeScript.MYANMAR);

  private UnspacedWords() {}

  static boolean includes(int c) {
    return c >= FIRST_UNSPACED
        && (SCRIPTS.contains(Character.UnicodeScript.of(c)) || KANA_MARKS.indexOf(c) >= 0);
  }

  /** Returns the word that holds the character at an offset, which must be of such a script. */
  static Selection around(CharSequence text, int offset) {
    int from = offset;
    int to = offset;
    while (from > 0 && offset - from < REACH && includes(Character.codePointBefore(text, from))) {
      from -= Character.charCount(Character.codePointBefore(text, from));
    }
    while (to < text.length() && to - offset < REACH && includes(Character.codePointAt(text, to))) {
      to += Character.charCount(Character.codePointAt(text, to));
    }
    int[] boundaries = Holder.DICTIONARY.boundaries(text.subSequence(from, to).toString());
    int found = Arrays.binarySearch(boundaries, offset - from);
    int index = found >= 0 ? found : -found - 2;
    return new Selection(
        Graphemes.floor(text, from + boundaries[index]),
        Graphemes.ceiling(text, from + boundaries[index + 1]));
  }

  private static int[] guess(String text) {
    BreakIterator thai = BreakIterator.getWordInstance(Locale.forLanguageTag("th"));
    thai.setText(text);
    IntStream.Builder boundaries = IntStream.builder();
    Character.UnicodeScript last = null;
    for (int at = 0; at < text.length(); at = Graphemes.next(text, at)) {
      Character.UnicodeScript script = Character.UnicodeScript.of(text.codePointAt(at));
      if (at == 0 || KANA_MARKS.indexOf(text.charAt(at)) < 0) {
        if (script != last
            || script == Character.UnicodeScript.HAN
            || (script == Character.UnicodeScript.THAI && thai.isBoundary(at))) {
          boundaries.add(at);
        }
        last = script;
      }
    }
    return boundaries.add(text.length()).build().toArray();
  }
}
