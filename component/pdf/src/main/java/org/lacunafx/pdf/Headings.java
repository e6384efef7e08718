package org.lacunafx.pdf;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.lacunafx.document.Embed;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.pdf.file.Bookmarks;
import org.lacunafx.pdf.file.Place;
import org.lacunafx.text.StyledContent;

/** Notes where the headings are painted, and makes an outline of them. */
final class Headings {
  private final SortedMap<Integer, Place> places = new TreeMap<>();

  /** Says where a paragraph starts, unless that is known. */
  void place(int paragraph, Place place) {
    places.putIfAbsent(paragraph, place);
  }

  Bookmarks outline(StyledContent<ParagraphStyle, TextStyle> text) {
    Bookmarks outline = new Bookmarks();
    ListNumbers numbers = new ListNumbers(text);
    for (Map.Entry<Integer, Place> heading : places.entrySet()) {
      int paragraph = heading.getKey();
      String words = wordsOf(text, paragraph);
      if (!words.isEmpty()) {
        String label = numbers.labelOf(paragraph).orElse("");
        outline.add(
            text.paragraphStyle(paragraph).heading(),
            String.join(" ", label, words).strip(),
            heading.getValue());
      }
    }
    return outline;
  }

  private static String wordsOf(StyledContent<ParagraphStyle, TextStyle> text, int paragraph) {
    StringBuilder words = new StringBuilder();
    for (int at = text.paragraphStart(paragraph); at < text.paragraphEnd(paragraph); at++) {
      char c = text.charAt(at);
      if (c != Embed.CHARACTER && !text.styleAt(at).get(Setting.HIDDEN).orElse(false)) {
        words.append(c < ' ' || c == RichDocument.LINE_BREAK ? ' ' : c);
      }
    }
    return words.toString().strip();
  }
}
