package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.lacunafx.editing.Notation.check;
import static org.lacunafx.editing.Notation.checkCommand;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.EditFilter;
import org.lacunafx.text.Run;
import org.lacunafx.text.Selection;

class CommandsTest {
  private static Consumer<EditSession> typing(String keys) {
    return session -> {
      session.setInputRules(true);
      keys.chars().forEach(key -> session.type(Character.toString(key)));
    };
  }

  @Test
  void deleteRemovesTheSelectionOrOneGrapheme() {
    checkCommand(Deleting::forward, "ab|c", "ab|");
    checkCommand(Deleting::forward, "a]bc[d", "a|d");
    checkCommand(Deleting::forward, "#:a|\nb", "#:a|b");
    checkCommand(Deleting::forward, "|\n#:b", "#:|b");
    checkCommand(Deleting::forward, "|e\u0301x", "|x");
    checkCommand(Deleting::forward, "ab|", "ab|");
    checkCommand(Deleting::backward, "a👨\u200D👩\u200D👧|", "a|");
    checkCommand(Deleting::backward, "🇩🇪🇫🇷|", "🇩🇪|");
    checkCommand(Deleting::wordBackward, "it doesn't  |go", "it |go");
  }

  @Test
  void backspaceAtAParagraphsStartTakesOffOneLayer() {
    checkCommand(Deleting::backward, "a\n-:|b", "a\n|b");
    checkCommand(Deleting::backward, "a\n..:|b", "a\n.:|b");
    checkCommand(Deleting::backward, "a\n>:|b", "a\n|b");
    checkCommand(Deleting::backward, ">:a\n>:|b", ">:a|b");
    checkCommand(Deleting::backward, "`:a\n`:|b", "`:a|b");
    checkCommand(Deleting::backward, "#:|", "|");
    checkCommand(Deleting::backward, "|a", "|a");
  }

  @Test
  void enterContinuesOrLeaves() {
    check(EditSession::enter, "a[b]c", "a\n|c");
    check(EditSession::enter, "#:a|", "#:a\n|");
    check(EditSession::enter, "#:a|b", "#:a\n#:|b");
    check(EditSession::enter, "x:a|", "x:a\no:|");
    check(EditSession::enter, "x:|a", "o:\nx:|a");
    check(EditSession::enter, "1:a\n.1:|", "1:a\n1:|");
    check(EditSession::enter, "1:a\n1:|", "1:a\n|");
    check(EditSession::enter, ">:a\n>:|", ">:a\n|");
    check(EditSession::enter, "`:a\n`:|", "`:a\n`:\n`:|");
    check(EditSession::enter, "`:a\n`:\n`:|", "`:a\n|");
  }

  @Test
  void tabChangesDepthOrTypesATab() {
    checkCommand(Typing::tab, "-:a|", ".-:a|");
    checkCommand(Typing::tab, "a|b", "a\t|b");
    checkCommand(Typing::tab, "[a\nb\n]c", ".:[a\n.:b\n]c");
    checkCommand(Typing::backTab, ".-:a|", "-:a|");
    checkCommand(
        Formatting.restyleParagraphs(it -> Lists.marked(it, ListMarker.DECIMAL)),
        "[a\n.-:b]",
        "1:[a\n.1:b]");
    checkCommand(Formatting.restyleParagraphs(it -> Lists.marked(it, null)), "1:a|", "a|");
    checkCommand(Lists.toggleTick(0), "o:a\n|", "x:a\n|");
  }

  @Test
  void wordsStopAtSymbolsAndParagraphEnds() {
    String text = "one, twö  \nsix";
    assertEquals(
        List.of(0, 3, 5, 10, 11, 14),
        Stream.iterate(0, at -> Words.nextStart(text, at)).limit(6).toList());
    assertEquals(
        List.of(0, 3, 4, 8, 10, 11),
        Stream.iterate(0, at -> Words.nextEnd(text, at)).limit(6).toList());
    assertEquals(
        List.of(14, 11, 10, 5, 3, 0),
        Stream.iterate(14, at -> Words.previousStart(text, at)).limit(6).toList());
    assertEquals(new Selection(5, 8), Words.around(text, 6));
    assertEquals(new Selection(11, 14), Words.around(text, 14));
  }

  @Test
  void aToggleWithNoSelectionAppliesToWhatIsTypedNext() {
    var session = Notation.parse("a|");
    session.restyle(style -> style.withBold(true));
    assertFalse(session.document().history().isModified());
    session.type("b");
    session.enter();
    session.type("c");
    session.select(new Selection(1, 4));
    assertEquals(Set.of(TextStyle.PLAIN.withBold(true)), session.textStyles());
    session.select(Selection.at(0));
    session.restyle(style -> style.withItalic(true));
    session.select(Selection.at(1));
    assertEquals(TextStyle.PLAIN, session.typingStyle());
  }

  @Test
  void inputRulesTurnMarkdownIntoFormatting() {
    check(typing("## a"), "|", "##:a|");
    check(typing("- a"), "|", "-:a|");
    check(typing("1. a"), "|", "1:a|");
    check(typing("> a"), "|", ">:a|");
    check(typing("[x] a"), "|", "x:a|");
    check(typing("a # b 2*3*4 x_y_z"), "|", "a # b 2*3*4 x_y_z|");
    check(typing("# **a**"), "`:|", "`:# **a**|");
    var session = Notation.parse("|");
    typing("a **b**").accept(session);
    session.undo();
    assertEquals("a **b**|", Notation.print(session));
    session = Notation.parse("|");
    typing("**b** c").accept(session);
    assertEquals(
        List.of(new Run<>(0, 1, TextStyle.PLAIN.withBold(true)), new Run<>(1, 3, TextStyle.PLAIN)),
        session.document().runs(0, 3));
  }

  @Test
  void linksAreTypedPastedEditedAndRemoved() {
    var session = Notation.parse("|");
    var document = session.document();
    typing("(www.a.org). ").accept(session);
    assertEquals(
        new Run<>(1, 10, TextStyle.PLAIN.withLink("https://www.a.org")),
        document.runs(0, 13).get(1));
    session.select(Selection.at(4));
    session.run(Links.set("mailto:a@b.org", "me", ""));
    assertEquals("(me|). ", Notation.print(session));
    session.run(Links::remove);
    assertEquals(1, document.runs(0, 6).size());
    session.select(new Selection(1, 3));
    session.run(Transfers.pasteTextOrUrl("https://b.org/x", TextStyle.PLAIN));
    assertEquals("([me]). ", Notation.print(session));
    assertEquals(Optional.of("https://b.org/x"), document.styleAt(2).link());
  }

  @Test
  void pastingJoinsTheParagraphAtTheCaret() {
    var source = Notation.parse("#:[ab\n-:c]d");
    var copied = Transfers.copy(source.document(), source.selection());
    checkCommand(Transfers.paste(copied), ">:x|y", ">:xab\n>:c|y");
    checkCommand(Transfers.paste(copied), "|", "#:ab\n-:c|");
    checkCommand(Transfers.drag(4, false), "a[bc]d", "ad[bc]");
    checkCommand(Transfers.drag(0, true), "a[bc]d", "[bc]abcd");
    checkCommand(Typing.embed(HorizontalRule.INSTANCE), "a|b", "a\n\uFFFC\n|b");
  }

  @Test
  void theCaretFollowsWhatTheFilterLetsIn() {
    var session = Notation.parse("a|b");
    session.document().setFilter(EditFilter.maxLength(4));
    session.run(Transfers.pasteText("12345", TextStyle.PLAIN));
    session.type("x");
    assertEquals("a12|b", Notation.print(session));
  }

  @Test
  void clearingKeepsLinks() {
    var session = Notation.parse("..:[ab]");
    session.restyle(style -> style.withBold(true).withLink("#a"));
    session.run(Formatting::clear);
    assertEquals("[ab]", Notation.print(session));
    assertEquals(TextStyle.PLAIN.withLink("#a"), session.document().styleAt(0));
  }
}
