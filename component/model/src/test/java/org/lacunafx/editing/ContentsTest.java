package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lacunafx.editing.Notation.checkCommand;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Command;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;

class ContentsTest {
  private static final IntFunction<String> BY_INDEX = paragraph -> "p" + paragraph;
  private static final Command INSERT = Contents.insert("Contents", BY_INDEX);
  private static final Command REFRESH = Contents.refresh(BY_INDEX);

  @Test
  void entriesAreInBeforeTheirPagesAreAskedFor() {
    checkCommand(INSERT, "#:|One\ntext\n#:Two", "Contents\nOne\tp3\nTwo\tp5\n#:|One\ntext\n#:Two");
    checkCommand(INSERT, "a[b]c\n#:One\n#:", "a\nContents\nOne\tp4\n|c\n#:One\n#:");
    checkCommand(Contents.insert("", BY_INDEX), "#1:One\n|", "#1:One\n1. One\tp0\n|");
    checkCommand(INSERT, "|", "Contents\n \n|");
  }

  @Test
  void anEntryIsAnIndentedLinkWithDotsUpToTheMargin() {
    var session = Notation.parse("|\n#:One\n#:Three\n#:Four");
    var document = session.document();
    document.restyleParagraphs(1, 2, it -> it.withAttribute(Attributes.ANCHOR, "one"));
    document.restyleParagraphs(2, 3, it -> it.withHeading(3));
    document.restyleParagraphs(3, 4, it -> it.withHeading(4));
    assertFalse(Contents.exists(document));
    document.history().clear();
    String before = document.text();
    session.run(Contents.insert("", BY_INDEX));
    assertTrue(Contents.exists(document));
    assertEquals("One\tp3\nThree\tp4\n" + before, document.text());
    assertEquals(Optional.of("#one"), document.styleAt(0).link());
    assertEquals(
        OptionalInt.of(document.paragraphStart(4)),
        Anchors.find(document, document.styleAt(8).link().orElseThrow()));
    assertEquals(24, Indents.of(document.paragraphStyle(1)).start());
    assertEquals(
        Optional.of(List.of(new TabStop(451.3, TabStop.Kind.END, TabStop.Leader.DOTS))),
        document.paragraphStyle(1).get(Setting.TAB_STOPS));
    session.undo();
    assertEquals(before, document.text());
    assertEquals(Map.of(), document.stories());
    assertFalse(document.history().canUndo());
  }

  @Test
  void aRefreshFollowsTheHeadingsAndOtherwiseMakesNoEdit() {
    var session = Notation.parse("|\n#:One\n#:Two\nThree");
    var document = session.document();
    session.run(INSERT);
    document.history().clear();
    session.run(REFRESH);
    assertFalse(document.history().canUndo());
    document.restyle(9, 12, it -> it.withItalic(true));
    document.restyleParagraphs(6, 7, it -> it.withHeading(1));
    document.replace(document.paragraphEnd(5), document.paragraphEnd(5), "!");
    session.run(REFRESH);
    assertEquals(
        "Contents\nOne\tp5\nTwo!\tp6\nThree\tp7\n|\n#:One\n#:Two!\n#:Three",
        Notation.print(session));
    assertTrue(document.styleAt(9).italic());
    document.restyleParagraphs(5, 8, it -> it.withHeading(0));
    session.run(REFRESH);
    assertEquals("Contents\n \n|\nOne\nTwo!\nThree", Notation.print(session));
    assertTrue(Contents.exists(document));
  }

  @Test
  void aTableInACellStaysThere() {
    var session = Notation.parse("{|a,b}\n#:One\n#:Two");
    session.run(INSERT);
    var table = Table.at(session.document(), 0, 0).orElseThrow();
    assertEquals(List.of(4, 5), table.cells().stream().map(Table.Cell::endParagraph).toList());
  }

  @Test
  void theSwitchesOfWordsFieldSayWhatIsListed() {
    var rule = new ContentsRule("TOC \\o \"2-3\" \\n \"3-3\" \\t \"Annex;1\"");
    var heading = ParagraphStyle.BODY.withHeading(2);
    assertEquals(
        List.of(0, 2, 0, 1),
        Stream.of(
                heading.withHeading(1),
                heading,
                heading.with(Setting.STYLE, "Title"),
                ParagraphStyle.BODY.with(Setting.STYLE, "Annex"))
            .map(rule::levelOf)
            .toList());
    assertEquals(List.of(true, false), Stream.of(2, 3).map(rule::hasPages).toList());
  }

  @Test
  void textTypedBesideOrOverAPageNumberIsNoPartOfIt() {
    checkCommand(Paging.insertField(Setting.PageField.PAGES), "a[b]c", "a1|c");
    var session = Notation.parse("|");
    var document = session.document();
    session.run(Paging.insertField(Setting.PageField.PAGE));
    document.replace(1, 1, "b");
    document.replace(0, 0, "a");
    assertEquals(
        List.of(Optional.empty(), Optional.of(Setting.PageField.PAGE), Optional.empty()),
        IntStream.range(0, 3)
            .mapToObj(at -> document.styleAt(at).get(Setting.PAGE_FIELD))
            .toList());
    document.replace(1, 2, "x");
    assertEquals(TextStyle.PLAIN, document.styleAt(1));
  }
}
