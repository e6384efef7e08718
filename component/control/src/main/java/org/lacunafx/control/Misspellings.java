package org.lacunafx.control;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.SpellChecker;

/** Finds the words that a checker does not know, and remembers its answers. For one thread. */
final class Misspellings {
  /** A word in a document, and the form in which it is looked up. */
  record Word(int from, int to, String text) {}

  private static final int MOST_REMEMBERED = 100_000;

  /** Scripts that are written without spaces have no words that a dictionary could check. */
  private static final String LETTERS =
      "[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}]]++";

  private static final Pattern WORD =
      Pattern.compile(LETTERS + "(?:['’\\u00AD\\u200C\\u200D]" + LETTERS + "){0,20}");
  private static final Pattern TOKEN = Pattern.compile("[^\\s\\p{Z}]++");
  private static final Pattern ADDRESS_OR_NAME = Pattern.compile("://|www\\.|[@_\\\\]|^[~.]*/");

  private final SpellChecker checker;
  private final Map<String, Boolean> known = new HashMap<>();

  Misspellings(SpellChecker checker) {
    this.checker = checker;
  }

  static String lookedUp(String word) {
    return Normalizer.normalize(word.replace("\u00AD", "").replace('’', '\''), Normalizer.Form.NFC);
  }

  /** Returns the wrong words in a part of a document, which starts at an offset. */
  List<Word> in(Fragment<ParagraphStyle, TextStyle> part, int offset) {
    List<Word> wrong = new ArrayList<>();
    Matcher word = WORD.matcher(part.text());
    for (Matcher token = TOKEN.matcher(part.text()); token.find(); ) {
      if (ADDRESS_OR_NAME.matcher(token.group()).find()) {
        continue;
      }
      for (word.region(token.start(), token.end()); word.find(); ) {
        String text = lookedUp(word.group());
        boolean stop = word.end() < part.length() && part.charAt(word.end()) == '.';
        if (text.length() > 1
            && text.codePoints().noneMatch(Character::isDigit)
            && isProse(part, word.start(), word.end())
            && !isCorrect(text)
            && !(stop && isCorrect(text + "."))) {
          wrong.add(new Word(offset + word.start(), offset + word.end(), text));
        }
      }
    }
    return wrong;
  }

  private boolean isCorrect(String word) {
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(word, checker::isCorrect);
  }

  private static boolean isProse(Fragment<ParagraphStyle, TextStyle> part, int from, int to) {
    return !part.paragraphStyle(part.paragraphAt(from)).codeBlock()
        && part.runs(from, to).stream()
            .noneMatch(run -> run.style().code() || run.style().link().isPresent());
  }
}
