package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.junit.jupiter.api.Test;
import org.lacunafx.text.EditFilter;

class BindingTest extends EditorHarness {
  private final StringProperty column = new SimpleStringProperty("<p>one <b>two</b></p>");

  @Test
  void aBoundValueLoadsWithNothingToUndoAndFollowsTyping() {
    fx(() -> editor.htmlProperty().bindBidirectional(column));
    assertEquals("one two", document().text());
    assertEquals("<p>one <b>two</b></p>", get(editor::getHtml));
    fx(() -> column.set("<p>one <b>two</b>!</p>"));
    assertFalse(editor.isCanUndo() || editor.isModified());
    select(3, 3);
    write("ly");
    assertEquals("<p>onely <strong>two</strong>!</p>", column.get());
    assertEquals(5, editor.getCaretPosition());
    run(EditorAction.UNDO);
    assertEquals("<p>one <strong>two</strong>!</p>", column.get());
    assertFalse(editor.isCanUndo());
    run(EditorAction.SELECT_ALL, EditorAction.DELETE_FORWARD);
    assertEquals("", column.get());
  }

  @Test
  void aValueFromOutsideIsOneStepAndLeavesTheCaretWithItsText() {
    write("a fine day");
    select(4, 4);
    fx(() -> editor.setMarkdown("# What a fine *night*"));
    assertEquals("What a fine night", document().text());
    assertEquals(9, editor.getCaretPosition());
    assertEquals("<h1>What a fine <em>night</em></h1>", get(editor::getHtml));
    run(EditorAction.UNDO);
    assertEquals("<p>a fine day</p>", get(editor::getHtml));
    assertTrue(editor.isCanUndo());
  }

  @Test
  void anEchoThatOnlyRespellsChangesNothing() {
    fx(
        () ->
            editor
                .htmlProperty()
                .addListener(
                    (property, old, now) ->
                        editor.setHtml(
                            now.replace("strong>", "b>")
                                + "\n\n".substring(now.endsWith("\n") ? 2 : 0))));
    run(EditorAction.BOLD);
    write("ab ");
    assertEquals("ab ", document().text());
    assertTrue(get(editor::getHtml).contains("<b>"));
    run(EditorAction.UNDO);
    assertEquals("", document().text());
  }

  @Test
  void undoGetsPastAListenerThatCorrectsTheText() {
    fx(
        () ->
            editor
                .markdownProperty()
                .addListener((p, old, now) -> editor.setMarkdown(now.toUpperCase())));
    write("ab");
    assertEquals("AB", document().text());
    assertEquals(2, editor.getCaretPosition());
    run(EditorAction.UNDO, EditorAction.UNDO, EditorAction.UNDO, EditorAction.UNDO);
    assertEquals("", document().text());
    assertEquals("", get(editor::getMarkdown));
  }

  @Test
  void itIsLazyAndFollowsASwappedDocument() {
    int[] told = {0};
    fx(() -> editor.htmlProperty().addListener(changed -> told[0]++));
    write("abc");
    assertEquals(1, told[0], "It is not printed again until it is read");
    assertEquals("<p>abc</p>", get(editor::getHtml));
    show("other");
    assertEquals(2, told[0]);
    assertEquals("<p>other</p>", get(editor::getHtml));
  }

  @Test
  void aReadOnlyEditorCanBeBoundOneWay() {
    fx(
        () -> {
          editor.setEditable(false);
          editor.htmlProperty().bind(column);
          column.set("<i>new</i>");
          assertEquals("new", document().text());
          assertThrows(RuntimeException.class, () -> editor.setHtml("x"));
          column.set(null);
          assertEquals("", document().text());
        });
  }

  @Test
  void markdownKeepsItsSpellingAndWhatItCannotSay() {
    fx(() -> editor.setMarkdown("* __one__\n* two\n"));
    select(7, 7);
    write("!");
    assertEquals("* __one__\n* two!\n", get(editor::getMarkdown));
    fx(() -> document().restyleParagraphs(0, 1, style -> style.withLineSpacing(2)));
    fx(() -> editor.setMarkdown("* __one__\n* three\n"));
    assertEquals("one\nthree", document().text());
    assertTrue(document().paragraphStyle(0).lineSpacing().isPresent());
  }

  @Test
  void whatAFilterRefusesDoesNotReadBack() {
    write("ab");
    fx(() -> document().setFilter(EditFilter.maxLength(4)));
    fx(() -> editor.setHtml("abcdefg"));
    assertEquals("<p>abcd</p>", get(editor::getHtml));
  }
}
