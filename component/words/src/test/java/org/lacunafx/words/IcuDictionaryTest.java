package org.lacunafx.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.editing.Words;
import org.lacunafx.text.Selection;

class IcuDictionaryTest {
  @ParameterizedTest
  @ValueSource(strings = {"我们/喜欢/音乐", "私/は/コーヒー/が/好き/です", "ฉัน/ชอบ/ดนตรี", "Java/语言/。"})
  void wordKeysStopAtEachWord(String marked) {
    String text = marked.replace("/", "");
    int start = 0;
    for (String word : marked.split("/")) {
      int end = start + word.length();
      assertEquals(end, Words.nextStart(text, start), word);
      assertEquals(start, Words.previousStart(text, end), word);
      assertEquals(new Selection(start, end), Words.around(text, end - 1), word);
      start = end;
    }
  }
}
