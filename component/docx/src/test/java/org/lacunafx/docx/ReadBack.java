package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.text.Paragraph;

/** Compares a document with what its DOCX file reads back as, but for what the docs say differs. */
final class ReadBack {
  private ReadBack() {}

  /** A loss that changes the text excuses a difference in it. */
  static void assertSame(
      RichDocument document, RichDocument reread, List<String> losses, String name) {
    if (losses.stream()
        .anyMatch(
            it -> it.matches(".*(written as|but for their labels|only links|in brackets).*"))) {
      return;
    }
    var kept = paragraphsOf(document);
    var got = paragraphsOf(reread);
    assertEquals(
        kept.stream().map(it -> document.text(it.start(), it.end())).toList(),
        got.stream().map(it -> reread.text(it.start(), it.end())).toList(),
        name);
    var numbers = new ListNumbers(document);
    var newNumbers = new ListNumbers(reread);
    for (int i = 0; i < kept.size(); i++) {
      var was = kept.get(i);
      var is = got.get(i);
      String place = name + ", " + document.text(was.start(), was.end());
      assertEquals(layoutOf(was.style()), layoutOf(is.style()), place);
      assertEquals(
          numbers
              .labelOf(was.index())
              .filter(it -> was.style().listItem().orElseThrow().marker().isNumbered()),
          newNumbers
              .labelOf(is.index())
              .filter(it -> is.style().listItem().orElseThrow().marker().isNumbered()),
          place);
      for (int at = 0; at < was.length(); at++) {
        TextStyle style = document.styleAt(was.start() + at);
        assertEquals(
            lookOf(style, style, was.style()),
            lookOf(reread.styleAt(is.start() + at), style, was.style()),
            place + " at " + at);
      }
    }
  }

  /** Word needs an empty paragraph after some tables. */
  private static List<Paragraph<ParagraphStyle>> paragraphsOf(RichDocument document) {
    return document.paragraphs(0, document.length()).stream()
        .filter(
            it ->
                it.length() > 0
                    || it.index() == 0
                    || document.paragraphStyle(it.index() - 1).cellLevel()
                        <= it.style().cellLevel())
        .toList();
  }

  private static List<Object> layoutOf(ParagraphStyle style) {
    var indents = Indents.of(style);
    return List.of(
        style.heading(),
        NamedStyles.nameOf(style),
        style.alignment(),
        style.listItem().map(it -> List.of(it.marker(), it.depth())),
        Stream.of(indents.start(), indents.end(), indents.firstLine())
            .map(it -> Math.round(20 * it))
            .toList(),
        style.get(Setting.SHADE),
        style.get(Setting.BORDERS),
        style.get(Setting.TAB_STOPS),
        Sections.endedBy(style).map(it -> List.of(it.width(), it.margins(), it.columns())),
        style.containers().stream()
            .flatMap(it -> it.cell().stream())
            .map(it -> List.of(it.opens(), it.rowSpan(), it.columnSpan(), it.header(), it.shade()))
            .toList());
  }

  /**
   * A font or size that was unset takes the file's; headings are bold, and links blue and
   * underlined.
   */
  private static List<Object> lookOf(TextStyle style, TextStyle was, ParagraphStyle around) {
    if (was.embed().isPresent()) {
      return List.of(
          style.embed().map(it -> it instanceof Footnote note ? note.content().text() : it),
          style.get(Setting.CROP));
    }
    boolean link = was.link().isPresent();
    return List.of(
        style.bold() || around.heading() > 0 || around.cell().isPresent(),
        style.italic(),
        style.underline() || link,
        style.strikethrough(),
        style.link(),
        style.color().filter(it -> !link),
        style.get(Setting.BREAK),
        was.fontSize().isEmpty() ? 0 : style.fontSize().orElse(WordDefaults.of(around).size()),
        was.fontFamily().isEmpty()
            ? ""
            : style
                .fontFamily()
                .orElse(was.code() ? WordDefaults.CODE_FONT : WordDefaults.of(around).font()));
  }
}
