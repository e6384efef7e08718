package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.geometry.Bounds;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Selection;

class CodeEditingTest extends EditorHarness {
  private static final String CODE = "class {\n  if {\n    deep\n  }\n\n  more\n}\nend";

  private Folding folding;

  private void showFolded(String text, int head) {
    show(text);
    fx(
        () -> {
          folding = Folding.install(editor, FoldRule.INDENTATION);
          folding.fold(head);
        });
  }

  private String shown() {
    return screen().stream().map(String::strip).collect(Collectors.joining("/"));
  }

  private void style(String css) {
    fx(
        () ->
            editor
                .getStylesheets()
                .add(
                    "data:text/css;base64,"
                        + Base64.getEncoder()
                            .encodeToString(css.getBytes(StandardCharsets.UTF_8))));
  }

  private List<Rectangle> boxes(Color fill) {
    return get(
        () ->
            nodes(editor, Rectangle.class).stream()
                .filter(it -> fill.equals(it.getFill()))
                .toList());
  }

  @Test
  void foldsNestAndOpenByArrowMarkerAndKey() {
    showFolded(CODE, 1);
    clickOn(
        get(
            () ->
                editor.lookupAll(".fold-arrow").stream()
                    .filter(it -> it.getAccessibleText().equals("Unfold"))
                    .findFirst()
                    .orElseThrow()));
    assertEquals("class {/if {/deep/}/more/}/end", shown());
    assertEquals(Selection.at(0), editor.getSelection());
    select(20, 20);
    push(SHORTCUT, KeyCode.SHIFT, KeyCode.OPEN_BRACKET)
        .push(SHORTCUT, KeyCode.SHIFT, KeyCode.OPEN_BRACKET);
    assertEquals("class {/}/end", shown());
    clickOn(at(7, 18));
    assertEquals("class {/if {/}/more/}/end", shown());
    assertEquals(CODE, document().text());
    assertFalse(editor.isModified());
    fx(folding::uninstall);
    assertEquals("class {/if {/deep/}/more/}/end", shown());
  }

  @Test
  void theCaretStepsOverAFoldAndASelectionTakesItIn() {
    showFolded(CODE, 0);
    int after = CODE.indexOf("}\nend");
    run(EditorAction.MOVE_DOWN);
    assertEquals(after, editor.getCaretPosition());
    run(EditorAction.MOVE_LEFT);
    assertEquals(7, editor.getCaretPosition());
    run(EditorAction.SELECT_RIGHT, EditorAction.CUT);
    assertEquals("class {}/end", shown());
    run(EditorAction.UNDO);
    assertEquals(CODE, document().text());
    assertFalse(folding.isFolded(0));
  }

  @Test
  void aFoldAtTheEndSurvivesSelectingAllAndFindOpensIt() {
    showFolded("top\n  hidden\n  word", 0);
    run(
        EditorAction.SELECT_DOCUMENT_END,
        EditorAction.SELECT_ALL,
        EditorAction.MOVE_RIGHT,
        EditorAction.MOVE_PAGE_DOWN,
        EditorAction.MOVE_DOWN);
    assertEquals("top", shown());
    assertEquals(List.of(), get(() -> nodes(editor, ScrollBar.class)));
    run(EditorAction.FIND);
    write("word");
    await(false, () -> folding.isFolded(0));
  }

  @Test
  void aLargeDocumentFoldsWholeAndScrollsToItsEnd() {
    showFolded("f {\n  g {\n    x\n  }\n}\n".repeat(20_000) + "last", 0);
    fx(() -> editor.execute(folding.foldAllCommand()));
    run(EditorAction.MOVE_DOCUMENT_END);
    assertTrue(shown().endsWith("f {/}/f {/}/last"), shown());
    assertTrue(get(() -> editor.lookupAll(".fold-arrow").size()) < 30);
  }

  @Test
  void headingsFoldWithTheirTablesAndAnotherEditorSeesAll() {
    show(
        RichDocument.of(
            html("<h1>A</h1><h2>B</h2><table><tr><td><h1>c</h1><td>d</table><h1>E</h1>f")));
    fx(() -> Folding.install(editor, FoldRule.HEADINGS).fold(0));
    assertEquals("A/E/f", shown());
    assertFalse(get(() -> new RichTextEditor(document()).getParagraphView().isHidden(1)));
  }

  @Test
  void aGutterShowsTheApplicationsNodesBesideTheirLines() {
    show(numberedLines(1000));
    var marked = new HashSet<>(Set.of(2, 900));
    double left = caret(0).getMinX();
    fx(
        () ->
            editor
                .getParagraphView()
                .getGutters()
                .add(Gutter.of(30, line -> marked.contains(line) ? new Circle(4) : null)));
    assertEquals(left + 30, caret(0).getMinX());
    fx(() -> editor.setZoom(2));
    Bounds dot =
        get(
            () -> {
              Circle only = nodes(editor, Circle.class).get(0);
              return editor.sceneToLocal(only.localToScene(only.getLayoutBounds()));
            });
    assertEquals(caret(document().paragraphStart(2)).getCenterY(), dot.getCenterY(), 3);
    assertEquals(16, dot.getWidth());
    marked.add(3);
    fx(editor.getParagraphView()::refresh);
    assertEquals(2, get(() -> nodes(editor, Circle.class).size()));
    assertFalse(
        reportedBy(
                () ->
                    editor
                        .getParagraphView()
                        .getGutters()
                        .add(
                            Gutter.of(
                                9,
                                line -> {
                                  throw new ArithmeticException();
                                })))
            .isEmpty());
    assertEquals("line 0", screen().get(0));
  }

  @Test
  void theCurrentLineAndAnyParagraphTakeAClass() {
    show("a\nb\nc");
    style(
        ".lacuna-current-line { -lacuna-background-color: yellow; } .error { -fx-fill: red; -lacuna-background-color: pink; }");
    fx(() -> editor.getParagraphView().getStyleClasses().add(line -> line == 2 ? "error" : ""));
    select(2, 2);
    Rectangle current = boxes(Color.YELLOW).get(0);
    assertEquals(caret(2).getCenterY(), current.getY() + current.getHeight() / 2, 2);
    assertTrue(current.getWidth() > 1000);
    assertEquals(1, boxes(Color.PINK).size());
    assertEquals(Color.RED, paintedText("c").getFill());
    fx(() -> editor.addCaret(0));
    assertEquals(2, boxes(Color.YELLOW).size());
  }

  @Test
  void anAttributeTypeThatIsAddedLaterShowsAtOnce() {
    show("word");
    style(".person { -fx-fill: red; }");
    fx(() -> document().restyle(0, 4, it -> it.withAttribute("app:person", "7")));
    fx(
        () ->
            editor
                .getAttributeTypes()
                .put("app:person", AttributeType.UNSEEN.withStyleClasses(id -> "person")));
    assertEquals(Color.RED, paintedText("word").getFill());
  }

  @Test
  void aHigherLayerWinsWhateverTheOrderOfTheCss() {
    show("word");
    style(
        ".top { -fx-fill: red; } .middle { -fx-fill: green; } .syntax { -fx-fill: blue; -lacuna-background-color: pink; }");
    fx(
        () ->
            editor.setHighlighter(
                Highlighter.stateless((text, marks) -> marks.add(0, 4, "syntax"))));
    fx(() -> document().addHighlightLayer().set(0, 4, "middle"));
    assertEquals(Color.GREEN, paintedText("word").getFill());
    fx(() -> document().addHighlightLayer().set(0, 4, "top"));
    assertEquals(Color.RED, paintedText("word").getFill());
    assertEquals(1, boxes(Color.PINK).size());
    style(".syntax.top { -fx-fill: purple; }");
    assertEquals(Color.PURPLE, paintedText("word").getFill());
  }

  @Test
  void codeIsIndentedAsItIsTypedUntilThatIsUninstalled() {
    Runnable uninstall = get(() -> AutoIndent.spaces(2).install(editor));
    write("a {").push(KeyCode.ENTER).write("b").push(KeyCode.ENTER).write("}");
    assertEquals("a {\n  b\n}", document().text());
    run(EditorAction.SELECT_ALL);
    push(KeyCode.TAB);
    assertEquals("  a {\n    b\n  }", document().text());
    fx(uninstall);
    run(EditorAction.MOVE_DOCUMENT_END);
    push(KeyCode.ENTER);
    assertEquals("  a {\n    b\n  }\n", document().text());
  }
}
