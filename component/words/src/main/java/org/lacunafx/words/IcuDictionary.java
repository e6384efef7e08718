package org.lacunafx.words;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.stream.IntStream;
import org.lacunafx.editing.WordDictionary;

/** Finds words in Chinese, Japanese, Thai, Lao, Khmer and Burmese. */
public final class IcuDictionary implements WordDictionary {
  @Override
  public int[] boundaries(String text) {
    BreakIterator words = BreakIterator.getWordInstance(ULocale.ROOT);
    words.setText(text);
    return IntStream.iterate(words.first(), at -> at != BreakIterator.DONE, at -> words.next())
        .toArray();
  }
}
