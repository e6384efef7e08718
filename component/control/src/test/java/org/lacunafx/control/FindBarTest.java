package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import javafx.animation.AnimationTimer;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Selection;

class FindBarTest extends EditorHarness {
  private String status() {
    return ((Label) editor.lookup(".status")).getText();
  }

  private void enter(String field, String text) {
    fx(() -> ((TextField) editor.lookup(field)).setText(text));
  }

  @Test
  void findsCountsMarksAndReplaces() {
    show("Cat cat catalog");
    push(EditorAction.REPLACE).write("cat");
    await("1 of 3", this::status);
    assertEquals(3, get(() -> editor.commands.display().orElseThrow().view().overlay.hits.size()));
    push(KeyCode.ENTER);
    await(new Selection(4, 7), editor::getSelection);
    clickOn("Word");
    await("2 of 2", this::status);
    clickOn("Aa");
    await("1 of 1", this::status);
    enter(".find-replacement", "dog");
    clickOn("Replace");
    await("Cat dog catalog", document()::text);
    clickOn("Word").clickOn("Aa").clickOn("Replace all");
    await("2 replaced", this::status);
    push(KeyCode.ESCAPE).push(SHORTCUT, KeyCode.Z);
    assertEquals("Cat dog catalog", document().text());
    assertNull(editor.lookup(".find-bar"));
  }

  @Test
  void aBadOrRunawayPatternGivesAMessage() {
    show("a".repeat(200));
    run(EditorAction.REPLACE);
    clickOn(nodes(editor, ToggleButton.class).get(2));
    enter(".find-query", "(a");
    await("Not a valid pattern: Unclosed group", this::status);
    enter(".find-query", "(.*a){30}b");
    await("The pattern takes too long on this text", this::status);
    enter(".find-query", "a");
    enter(".find-replacement", "$9");
    clickOn("Replace all");
    await("Not a valid replacement: No group 9", this::status);
    assertFalse(editor.isModified());
  }

  @Test
  void tabGoesToTheReplacementWhichKeepsGroupsAndTakesEscapes() {
    show(RichDocument.of(html("<p>it’s&nbsp;<b>a</b>,b")));
    push(EditorAction.REPLACE).write("it's a");
    await("1 of 1", this::status);
    push(KeyCode.TAB).write("$2\\n$1\\t");
    clickOn(nodes(editor, ToggleButton.class).get(2));
    enter(".find-query", "(a),(b)");
    await(new Selection(5, 8), editor::getSelection);
    clickOn("Replace");
    await("it’s\u00A0b\na\t", document()::text);
    assertTrue(document().styleAt(7).bold());
  }

  @Test
  void aSearchOfAGrowingLogAnswers() {
    show("needle\n" + numberedLines(200_000));
    var growing =
        new AnimationTimer() {
          @Override
          public void handle(long now) {
            document().replace(0, 0, "more\n");
          }
        };
    run(EditorAction.FIND);
    fx(growing::start);
    enter(".find-query", "(?:x|y|z)*?needle");
    fx(nodes(editor, ToggleButton.class).get(2)::fire);
    await(
        "needle", () -> document().text(editor.getSelection().from(), editor.getSelection().to()));
    fx(() -> document().replace(0, 0, "needle\n"));
    await("2 matches", this::status);
    fx(growing::stop);
  }
}
