package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Container;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Schema;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Run;

class SchemaTest extends EditorHarness {
  private static final Schema COMMENT =
      Schema.valueOf("bold, link bullet-list").withNode("mention");

  private static final String RICH =
      "<h1 id=top style='text-align:center'>A <i><b>b</b></i></h1>"
          + "<ol><li><a href='https://example.org' style='color:red'>c</a><ol><li>d</ol></ol>"
          + "<blockquote><p style='margin-left:72pt'>e <img src='p.png' alt='f'></blockquote>"
          + "<table><tr><td>g<td>h<tr><td>i<td>j</table>";

  @BeforeEach
  void restrict() {
    fx(
        () -> {
          editor.setSchema(COMMENT);
          editor.setInputRules(true);
        });
  }

  private String markdown() {
    return get(editor::getMarkdown);
  }

  @Test
  void pastingKeepsTheWordsAndWhatIsAllowed() {
    fx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.HTML, RICH)));
    run(EditorAction.PASTE);
    assertEquals("A b\nc\nd\ne f\ng\th\ni\tj", document().text().stripTrailing());
    assertTrue(
        markdown().startsWith("A **b**\n\n- [c](https://example.org)\n  - d\n\ne f\n"), markdown());
    assertEquals(document().snapshot(), COMMENT.keep(document().snapshot()));
    run(EditorAction.UNDO);
    assertFalse(editor.isCanUndo());
  }

  @Test
  void aPictureAloneLeavesTheSelectionAndAnAddressIsText() {
    fx(() -> editor.setSchema(Schema.PLAIN_TEXT));
    show("keep");
    select(0, 4);
    fx(() -> editor.replaceSelection(html("<img src='p.png'>")));
    assertEquals("keep", document().text());
    fx(
        () ->
            Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "https://example.org")));
    run(EditorAction.PASTE);
    write(" ");
    assertEquals(
        Fragment.of("https://example.org ", ParagraphStyle.BODY, TextStyle.PLAIN),
        document().snapshot());
  }

  @Test
  void rulesThatAreNotAllowedLeaveTheirMarks() {
    write("# *a* **b** `c`\n---\n```\n1. d\n- e");
    assertEquals("# *a* b `c`\n---\n```\n1. d\ne", document().text());
    assertTrue(document().styleAt(6).bold() && document().paragraphStyle(4).listItem().isPresent());
  }

  @Test
  void whatIsRefusedTakesNoUndoStep() {
    show("one\ntwo");
    select(0, 7);
    push(EditorAction.ITALIC).push(KeyCode.TAB);
    fx(() -> editor.restyleSelection(style -> style.withFontSize(30)));
    assertFalse(editor.isCanUndo() || editor.enabledProperty(EditorAction.ITALIC).get());
    fx(() -> editor.restyleSelection(style -> style.withBold(true).withItalic(true)));
    assertEquals(TextStyle.PLAIN.withBold(true), document().styleAt(0));
  }

  @Test
  void anApplicationsCommandIsHeldToItToo() {
    fx(
        () -> {
          editor.replaceSelection(new InlineNode("mention", "1", "@one"));
          editor.replaceSelection(new InlineNode("formula", "2", "1+1"));
          editor.replaceSelection(new Footnote("n", html("<i>note</i>")));
          editor.wrapSelection(Container.block("callout"));
        });
    assertEquals("\uFFFC1+1 [note]", document().text());
    assertEquals(document().length(), editor.getCaretPosition());
    assertEquals(ParagraphStyle.BODY, document().paragraphStyle(0));
  }

  @Test
  void whatTheApplicationLoadedStaysAndCanBeEdited() {
    fx(() -> editor.setMarkdown("# *ab*\n\n| c |\n|---|\n"));
    select(1, 1);
    write("x");
    select(0, 3);
    run(EditorAction.BOLD);
    select(5, 5);
    write("\nd");
    assertEquals(1, document().paragraphStyle(0).heading());
    assertEquals(
        List.of(new Run<>(0, 3, TextStyle.PLAIN.withItalic(true).withBold(true))),
        document().runs(0, 3));
    assertTrue(document().paragraphStyle(2).cell().isPresent());
  }

  @Test
  void noEditingLeavesAnyRandomSchema() {
    var random = new Random(1);
    var actions =
        Stream.of(EditorAction.values())
            .filter(
                it -> !it.label().endsWith("…") && !it.name().matches("(FIND|FOCUS|SHOW|ZOOM).*"))
            .toList();
    for (int round = 0; round < 40; round++) {
      var schema =
          Schema.of(
              Stream.of(Schema.Feature.values())
                  .filter(it -> random.nextInt(3) == 0)
                  .toArray(Schema.Feature[]::new));
      fx(
          () -> {
            editor.setDocument(new RichDocument());
            editor.setSchema(schema);
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.HTML, RICH));
            for (int step = 0; step < 60; step++) {
              int end = document().length() + 1;
              editor.selectRange(random.nextInt(end), random.nextInt(end));
              var action =
                  step % 6 == 0 ? EditorAction.PASTE : actions.get(random.nextInt(actions.size()));
              editor.execute(action);
              assertTrue(
                  document().runs(0, document().length()).stream()
                          .allMatch(it -> schema.allows(it.style()))
                      && document().paragraphs(0, document().length()).stream()
                          .allMatch(it -> schema.allows(it.style())),
                  () -> action + " under " + schema + ": " + editor.getHtml());
            }
          });
    }
  }

  @Test
  void aWrongNameIsExplained() {
    var failure = assertThrows(IllegalArgumentException.class, () -> Schema.valueOf("bolt"));
    assertTrue(failure.getMessage().startsWith("\"bolt\" is not one of the features [BOLD,"));
  }
}
