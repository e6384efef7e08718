package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextArea;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Container;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Footnotes;
import org.lacunafx.text.Fragment;

/** Nesting, notes, chips, anchors and attributes, as they are drawn and edited. */
class NestingViewTest extends EditorHarness {
  private static Fragment<ParagraphStyle, TextStyle> plain(String text) {
    return Fragment.of(text, ParagraphStyle.BODY, TextStyle.PLAIN);
  }

  private double left(String text) {
    return paintedText(text).getTranslateX();
  }

  private String atCaret() {
    return get(
        () -> {
          var paragraph = document().paragraph(document().paragraphAt(editor.getCaretPosition()));
          return document().text(paragraph.start(), paragraph.end());
        });
  }

  /** Fills in the one large field of the dialog that is open, and accepts it. */
  private <T extends Node> void accept(Class<T> type, Consumer<T> edit) {
    fx(
        () -> {
          DialogPane pane =
              Window.getWindows().stream()
                  .map(it -> it.getScene().lookup(".dialog-pane"))
                  .filter(Objects::nonNull)
                  .map(DialogPane.class::cast)
                  .findFirst()
                  .orElseThrow();
          edit.accept(nodes(pane, type).get(0));
          ((Button) pane.lookupButton(ButtonType.OK)).fire();
        });
  }

  @Test
  void eachContainerLiesInsideTheLast() {
    show(
        RichDocument.of(
            html(
                "<ol><li>a<blockquote>b<blockquote><ol><li>c</ol></blockquote></blockquote>"
                    + "<table><tr><td>d<td>e</table><li><table><tr><td>f</table></ol>")));
    fx(() -> editor.wrapSelection(Container.block("warning")));
    assertEquals(
        List.of("1.", "1.", "2."), screen().stream().filter(it -> it.endsWith(".")).toList());
    assertEquals("Warning", screen().get(0));
    assertTrue(left("b") < left("c") && left("2.") < left("d"));
    assertEquals(left("d"), left("f"));
  }

  @Test
  void theParagraphThatWordGivesNoRoomHoldsUpNeitherArrowsNorClicks() {
    var document =
        RichDocument.of(
            html("<table><tr><td>a<blockquote><table><tr><td>b</table></blockquote><p>c</table>"));
    document.replace(4, 5, "");
    NamedStyles.declare(
        document,
        new NamedStyle(NamedStyles.NORMAL, null, ParagraphStyle.BODY, TextStyle.PLAIN, true));
    show(document);
    fx(() -> editor.getPageView().setEnabled(true));
    select(4, 4);
    run(EditorAction.MOVE_UP);
    assertEquals("b", atCaret());
    Bounds caret = caret(3);
    assertEquals(3, get(() -> editor.offsetAt(caret.getMinX(), caret.getCenterY())));
  }

  @Test
  void arrowsAndClicksGoThroughATableInACell() {
    show(
        RichDocument.of(
            html(
                "<table><tr><td><p>a</p><table><tr><td>b<td>c<tr><td>d<td>e</table><p>f<td>g<tr><td>h<td>i</table>")));
    var visited = new ArrayList<String>();
    for (EditorAction move : List.of(EditorAction.MOVE_DOWN, EditorAction.MOVE_UP)) {
      for (int i = 0; i < 4; i++) {
        run(move);
        visited.add(atCaret());
      }
    }
    assertEquals(List.of("b", "d", "f", "h", "f", "d", "b", "a"), visited);
    for (int offset = 0; offset < document().length(); offset += 2) {
      Bounds caret = caret(offset);
      assertEquals(offset, get(() -> editor.offsetAt(caret.getMinX(), caret.getCenterY())));
    }
  }

  /** Returns a cell of 300 numbered paragraphs, with 100 rows of a table in their middle. */
  private static RichDocument longCell() {
    return RichDocument.of(
        html(
            IntStream.range(0, 400)
                .mapToObj(
                    at ->
                        (at == 150 ? "<table>" : at == 250 ? "</table>" : "")
                            + (at >= 150 && at < 250 ? "<tr><td>" + at + "<td>x" : "<p>" + at))
                .collect(Collectors.joining("", "<table><tr><td>", "</table>"))));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void arrowsAndClicksGoThroughALongCell(boolean pages) {
    show(longCell());
    fx(() -> editor.getPageView().setEnabled(pages));
    select(0, 0);
    for (int step : new int[] {1, -1}) {
      var visited = new ArrayList<String>();
      fx(
          () -> {
            for (int i = 0; i < 399; i++) {
              editor.execute(step > 0 ? EditorAction.MOVE_DOWN : EditorAction.MOVE_UP);
              var own = document().paragraph(document().paragraphAt(editor.getCaretPosition()));
              visited.add(document().text(own.start(), own.end()));
            }
          });
      assertEquals(
          IntStream.range(0, 399).mapToObj(i -> "" + (step > 0 ? i + 1 : 398 - i)).toList(),
          visited);
    }
    for (int paragraph = 5; paragraph < 500; paragraph += 29) {
      int offset = document().paragraphStart(paragraph);
      select(offset, offset);
      Bounds caret = caret(offset);
      assertEquals(offset, get(() -> editor.offsetAt(caret.getMinX(), caret.getCenterY())));
    }
  }

  @Test
  void farDownALongCellTheViewKeepsItsPlaceAndKnowsIt() {
    show(longCell());
    int offset = document().paragraphStart(450);
    select(offset, offset);
    List<String> before = screen();
    assertTrue(before.contains("350"));
    assertTrue(get(editor::getVisibleRange).from() > document().paragraphStart(300));
    fx(() -> document().replace(1, 1, "\n\n\n"));
    assertEquals(before, screen());
  }

  @Test
  void footnotesAreInsertedEditedMovedAndDeletedAndNumberThemselves() {
    show("a b");
    for (int at : new int[] {3, 1}) {
      select(at, at);
      run(EditorAction.INSERT_FOOTNOTE);
      accept(RichTextEditor.class, note -> note.replaceSelection("at " + at));
    }
    assertEquals(List.of("1", "2", "a", " b"), screen());
    run(EditorAction.EDIT_FOOTNOTE);
    accept(RichTextEditor.class, note -> note.replaceSelection("!"));
    select(1, 2);
    run(EditorAction.CUT, EditorAction.MOVE_DOCUMENT_END, EditorAction.PASTE);
    assertEquals(
        List.of("at 3", "at 1!"),
        Footnotes.numbers(document()).keySet().stream().map(Footnote::plainText).toList());
    var printed =
        get(
            () ->
                painted(Printing.pages(editor, 400, 400).get(0)).stream()
                    .map(Text::getText)
                    .toList());
    assertEquals(List.of("1", "2", "a b", "1", "at 3", "2", "at 1!"), printed);
    select(3, 4);
    run(EditorAction.DELETE_BACKWARD);
    assertEquals(List.of("1", "a b"), screen());
  }

  @Test
  void aNoteWithTwoMarksIsEditedAtBoth() {
    var note = new Footnote("x", plain("old"));
    fx(() -> List.of(note, note).forEach(editor::replaceSelection));
    run(EditorAction.EDIT_FOOTNOTE);
    accept(RichTextEditor.class, it -> it.replaceSelection("er"));
    assertEquals(List.of("1", "1"), screen());
    assertEquals(Optional.of(note.withContent(plain("older"))), document().embedAt(0));
  }

  @Test
  void aChipShowsItsSourceWhichCanBeEdited() {
    fx(() -> editor.replaceSelection(new OpaqueEmbed("markdown", "$a$", "math", "$a$")));
    assertEquals(List.of("$a$"), screen());
    doubleClickOn(at(0, 8));
    accept(TextArea.class, source -> source.setText("$b$"));
    assertEquals(List.of("$b$"), screen());
    run(EditorAction.UNDO);
    assertEquals(List.of("$a$"), screen());
  }

  @ParameterizedTest
  @CsvSource({"#x, named", "#caf%C3%A9-au-lait, 'Café, au lait'", "#y, inline", "#nowhere, link"})
  void aLinkToANameGoesThere(String url, String target) {
    show(
        RichDocument.of(
            html(
                "<p><a href='"
                    + url
                    + "'>link</a><p id=x>named<h2>Café, au lait</h2><p>in<span id=y>line</span>")));
    run(EditorAction.OPEN_LINK);
    assertEquals(target, atCaret());
  }

  @Test
  void anAttributeLooksAndExtendsAsTheApplicationSays() {
    show(
        RichDocument.of(
            Fragment.of("a", ParagraphStyle.BODY, TextStyle.PLAIN.withAttribute("app:id", "7"))));
    fx(
        () -> {
          editor.getStylesheets().add("data:text/css,.person-7 { -fx-fill: red; }");
          editor
              .getAttributeTypes()
              .put(
                  "app:id",
                  AttributeType.UNSEEN
                      .withExtendedByTyping(true)
                      .withStyleClasses(id -> "person-" + id));
        });
    select(1, 1);
    write("b");
    assertEquals(Color.RED, paintedText("ab").getFill());
  }

  @Test
  void theClipboardCarriesAttributesAndAParagraphsHaveALookToo() {
    var content =
        Fragment.of(
            "a",
            ParagraphStyle.BODY.withAttribute("app:kind", "lead"),
            TextStyle.PLAIN.withAttribute("app:id", "7"));
    show(RichDocument.of(content));
    run(EditorAction.SELECT_ALL, EditorAction.CUT, EditorAction.PASTE);
    assertEquals(content, document().snapshot());
    fx(
        () -> {
          editor.getStylesheets().add("data:text/css,.lead { -fx-fill: red; }");
          editor
              .getAttributeTypes()
              .put("app:kind", AttributeType.UNSEEN.withStyleClasses(kind -> kind));
        });
    assertEquals(Color.RED, paintedText("a").getFill());
  }
}
