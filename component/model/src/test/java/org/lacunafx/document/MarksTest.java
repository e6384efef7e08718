package org.lacunafx.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.StyledContent;

/** How each role of attribute fares in edits and copies. */
class MarksTest {
  private static final String POINT = "app:here#point";
  private static final String END = "app:end#end";

  private static RichDocument marked(String text, int from, int to, String name) {
    var document = RichDocument.of(text);
    document.restyle(from, to, it -> it.withAttribute(name, "1"));
    return document;
  }

  /** Marked characters are capitals, and a marked paragraph ends in a bar. */
  private static String show(StyledContent<ParagraphStyle, TextStyle> content) {
    var shown = new StringBuilder();
    for (var paragraph : content.paragraphs(0, content.length())) {
      shown.append(paragraph.index() > 0 ? "/" : "");
      for (int at = paragraph.start(); at < paragraph.end(); at++) {
        char c = content.charAt(at);
        shown.append(content.styleAt(at).attributes().isEmpty() ? c : Character.toUpperCase(c));
      }
      shown.append(paragraph.style().attributes().isEmpty() ? "" : "|");
    }
    return shown.toString();
  }

  private static void check(RichDocument document, int from, int to, String text, String expected) {
    String before = show(document);
    document.replace(from, to, text);
    assertEquals(expected, show(document));
    document.history().undo();
    assertEquals(before, show(document));
  }

  @Test
  void typingAtTheEndSpreadsOnlyFormatsAndInputs() {
    for (var role : Attributes.Role.values()) {
      boolean spreads = role == Attributes.Role.FORMAT || role == Attributes.Role.INPUT;
      check(marked("abc", 0, 2, role.name("app:a")), 2, 2, "x", spreads ? "ABXc" : "ABxc");
    }
    check(marked("abc", 0, 2, "app:a#own"), 1, 1, "x", "AxBc");
  }

  @Test
  void whateverIsPutInsideARangeJoinsIt() {
    var document = marked("abc", 0, 2, "app:a#range");
    document.paste(1, 1, Fragment.of("x\ny", ParagraphStyle.BODY, TextStyle.PLAIN));
    assertEquals("AX/YBc", show(document));
  }

  @Test
  void aPointGoesOnlyWithTheTextOnBothSides() {
    var document = marked("abc\nde", 1, 2, POINT);
    check(document, 1, 2, "", "aC/de");
    check(document, 1, 2, "x", "aXc/de");
    check(document, 1, 3, "", "a|/de");
    check(document, 1, 4, "", "aDe");
    check(document, 0, 2, "", "c/de");
    check(marked("ab\ncd", 0, 1, POINT), 0, 3, "", "cd");
    check(marked("ab\ncd", 0, 1, POINT), 0, 2, "x", "X/cd");
  }

  @Test
  void marksAtTheEndOfAParagraphFollowIt() {
    for (String name : List.of(POINT, END)) {
      var document = RichDocument.of("ab\ncd\nef");
      document.restyleParagraphs(1, 2, it -> it.withAttribute(name, "1"));
      check(document, 4, 4, "\n", "ab/c/d|/ef");
      check(document, 2, 3, "", "abcd|/ef");
      check(document, 3, 6, "", "ab/ef");
      check(document, 0, 8, "x", "x");
      check(document, 5, 5, "\n", name.equals(POINT) ? "ab/cd|//ef" : "ab/cd/|/ef");
      check(document, 5, 6, "", name.equals(POINT) ? "ab/cdEf" : "ab/cdef");
    }
  }

  @Test
  void aCopyLeavesOutWhatWouldStayBehind() {
    var range = marked("abcd", 1, 3, "app:a#range");
    assertEquals("BCd", show(range.copy(1, 4)));
    assertEquals("cd", show(range.copy(2, 4)));
    var point = marked("ab\ncd", 0, 1, POINT);
    assertEquals("ab", show(point.copy(0, 2)));
    assertEquals("Ab/", show(point.copy(0, 3)));
  }

  @Test
  void everyCellHasItsTablesSettings() {
    var cell = Container.cell(TableCell.PLAIN).with(Setting.TABLE_WIDTH, 100.0);
    var document =
        RichDocument.of(
            new TableBuilder()
                .cell("a")
                .nestingCell(RichDocument.of("b").snapshot(), cell)
                .row()
                .cell("c")
                .build());
    for (var paragraph : document.paragraphs(0, document.length())) {
      assertEquals(
          Optional.of(100.0), paragraph.style().containers().get(0).get(Setting.TABLE_WIDTH));
    }
  }
}
