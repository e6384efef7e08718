package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Selection;

class SizeTest extends EditorHarness {
  private static final String LONG = "Words that wrap. ".repeat(40);

  private VBox fit(String text) {
    var box = new VBox();
    fx(
        () -> {
          editor.setDocument(RichDocument.of(text));
          editor.setFitContent(true);
          root.setCenter(box);
          box.getChildren().add(editor);
        });
    return box;
  }

  private double height() {
    return get(editor::getHeight);
  }

  private boolean scrolls() {
    return get(() -> !nodes(editor, ScrollBar.class).isEmpty());
  }

  private void assertShowsAll() {
    assertFalse(scrolls());
    assertTrue(caret(0).getMinY() >= 0);
    assertTrue(caret(document().length()).getMaxY() <= height());
  }

  @Test
  void whatNoLongerFitsIsNotPaintedOutside() {
    fit("one");
    fx(() -> editor.getStyleClass().add("borderless"));
    fx(() -> editor.setWrapText(false));
    fx(() -> document().replace(0, 0, LONG));
    assertEquals(get(editor::getWidth), get(editor::getBoundsInLocal).getWidth());
  }

  @Test
  void growsARowAtATimeBetweenItsLeastAndMost() {
    fit("one");
    double one = height();
    select(3, 3);
    run(EditorAction.NEW_PARAGRAPH);
    double row = height() - one;
    assertTrue(row > 10 && one < 3 * row);
    fx(
        () -> {
          editor.setMinRows(3);
          editor.setMaxRows(4);
        });
    assertEquals(one + 2 * row, height());
    run(EditorAction.NEW_PARAGRAPH, EditorAction.NEW_PARAGRAPH);
    assertEquals(one + 3 * row, height());
    assertShowsAll();
    run(EditorAction.NEW_PARAGRAPH, EditorAction.NEW_PARAGRAPH);
    assertEquals(one + 3 * row, height());
    assertTrue(scrolls());
    assertTrue(caret(document().length()).getMaxY() <= height());
    run(EditorAction.SELECT_ALL, EditorAction.DELETE_BACKWARD);
    assertEquals(one + 2 * row, height());
    assertShowsAll();
  }

  @Test
  void aWrappedLineCountsAsARow() {
    fit(LONG.repeat(3));
    fx(() -> editor.setMaxRows(4));
    double four = height();
    fx(() -> editor.setMaxRows(5));
    double line = get(() -> editor.rangeBounds(0, 1).get(0).getHeight());
    assertEquals(four + line, height());
    assertEquals(5 * line + 20, height());
  }

  @Test
  void followsWidthZoomTablesAndPictures() {
    VBox box = fit(LONG);
    List<Runnable> growths =
        List.of(
            () -> box.setMaxWidth(500),
            () -> editor.setZoom(1.5),
            () -> editor.replaceSelection(picture(80, 120)),
            () -> editor.insertTable(2, 2),
            () -> editor.execute(EditorAction.FIND));
    for (Runnable growth : growths) {
      double before = height();
      fx(growth);
      assertTrue(height() > before);
      assertShowsAll();
    }
  }

  @Test
  void aHugeDocumentIsMeasuredOnlyAsFarAsTheMostRows() {
    var asked = new HashSet<String>();
    fx(
        () -> {
          editor.setMaxRows(5);
          editor.setHighlighter(Highlighter.stateless((text, marks) -> asked.add(text)));
        });
    fit(numberedLines(100_000));
    assertTrue(asked.size() < 40, asked::toString);
    assertTrue(scrolls());
  }

  @Test
  void theWheelGoesToThePaneAroundOnceTheTextCanGoNoFurther() {
    fit(numberedLines(60));
    var pane = new ScrollPane();
    fx(
        () -> {
          editor.setMaxRows(50);
          pane.setContent(editor);
          pane.setFitToWidth(true);
          root.setCenter(pane);
        });
    Runnable down = () -> editor.lookup(".page").fireEvent(scroll(0, -400, false, false));
    fx(down);
    assertEquals(0, pane.getVvalue());
    fx(down);
    assertTrue(pane.getVvalue() > 0);
  }

  @Test
  void thePaneAroundFollowsTheCaret() {
    fit(numberedLines(60));
    var pane = new ScrollPane();
    fx(
        () -> {
          pane.setContent(editor);
          root.setCenter(pane);
          editor.requestFocus();
        });
    run(EditorAction.MOVE_DOCUMENT_END, EditorAction.NEW_PARAGRAPH);
    await(true, () -> pane.getVvalue() > 0.98);
    run(EditorAction.MOVE_DOCUMENT_START);
    await(true, () -> pane.getVvalue() < 0.02);
  }

  @Test
  void eachCellOfAListIsAsTallAsItsText() {
    var list = new ListView<String>();
    fx(
        () -> {
          IntStream.range(0, 10_000)
              .forEach(i -> list.getItems().add(i % 3 == 0 ? LONG + i : "Short " + i));
          list.setMaxWidth(400);
          list.setCellFactory(
              view ->
                  new ListCell<>() {
                    private final RichTextEditor message = new RichTextEditor();

                    @Override
                    protected void updateItem(String text, boolean empty) {
                      super.updateItem(text, empty);
                      message.setFitContent(true);
                      message.setEditable(false);
                      message.setDocument(RichDocument.of(empty ? "" : text));
                      setGraphic(empty ? null : message);
                    }
                  });
          root.setCenter(list);
        });
    for (int index : List.of(0, 5000, 9998)) {
      fx(() -> list.scrollTo(index));
      var shown = get(() -> nodes(list, RichTextEditor.class));
      assertTrue(shown.size() > 1);
      assertEquals(1, get(() -> nodes(list, ScrollBar.class).size()));
      for (RichTextEditor it : shown) {
        double last = get(() -> it.caretBounds(it.getDocument().length()).orElseThrow().getMaxY());
        assertEquals(it.getHeight(), last, 15);
      }
    }
  }

  private Color pixel(Node node, int x) {
    return get(
        () -> {
          Bounds bounds = node.localToScene(node.getLayoutBounds());
          return root.getScene()
              .snapshot(null)
              .getPixelReader()
              .getColor((int) bounds.getMinX() + x, (int) bounds.getCenterY());
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "primer-light", "primer-dark"})
  void hasTheBorderAndFocusRingOfATextArea(String theme) {
    var area = new TextArea();
    VBox box = fit("");
    fx(
        () -> {
          box.getChildren().add(area);
          box.setStyle("-fx-padding: 20; -fx-spacing: 20;");
          root.getScene()
              .setUserAgentStylesheet(
                  theme.isEmpty() ? null : "/atlantafx/base/theme/" + theme + ".css");
          other.requestFocus();
        });
    Color resting = pixel(area, 0);
    assertEquals(1, contrast(resting, pixel(editor, 0)), 0.05);
    fx(area::requestFocus);
    Color focused = pixel(area, 0);
    assertNotEquals(resting, focused);
    fx(editor::requestFocus);
    assertEquals(focused.getHue(), pixel(editor, 0).getHue(), 3);
    assertEquals(1, contrast(focused, pixel(editor, 0)), 0.15);
    fx(() -> editor.getStyleClass().add("borderless"));
    assertEquals(pixel(editor, 8), pixel(editor, 0));
  }

  @Test
  void transparentPaperShowsWhatIsBehindAndKeepsTheColoursForIt() {
    VBox box = fit("link");
    fx(() -> document().restyle(0, 4, it -> it.withLink("#a")));
    Paint onWhite = paintedText("link").getFill();
    fx(
        () -> {
          box.setStyle("-fx-background-color: #ffeecc;");
          editor.setStyle("-lacuna-paper: transparent;");
        });
    assertEquals(Color.web("#ffeecc"), pixel(editor, 300));
    assertEquals(onWhite, paintedText("link").getFill());
    fx(() -> editor.setStyle("-lacuna-paper: transparent; -lacuna-ink: white;"));
    assertTrue(contrast((Color) paintedText("link").getFill(), Color.BLACK) > 7);
  }

  @Test
  void aPlainClickFollowsALinkOnlyWhenReadOnlyAndADragSelectsIt() {
    var followed = new ArrayList<String>();
    show("a long link here");
    fx(
        () -> {
          document().restyle(2, 11, it -> it.withLink("https://example.org"));
          editor.setOnLinkActivated(event -> followed.add(event.getUrl()));
        });
    clickOn(at(3, 2));
    fx(() -> editor.setEditable(false));
    drag(at(6, 1)).dropTo(at(10, 1));
    assertEquals(new Selection(6, 10), editor.getSelection());
    assertEquals(List.of(), followed);
    clickOn(at(3, 2));
    assertEquals(List.of("https://example.org"), followed);
  }

  @Test
  void anInlineNodeThatChangesSizeReflowsItsLine() {
    fit("ab");
    fx(
        () -> {
          editor.setNodeFactory(
              node -> node.type().equals("shape") ? new Rectangle(20, 10) : new Label("x"));
          document().replace(1, 1, new InlineNode("shape", "", ""));
          document().replace(1, 1, new InlineNode("label", "", ""));
        });
    double x = caret(3).getMinX();
    double before = height();
    fx(
        () ->
            nodes(editor, Rectangle.class).stream()
                .filter(it -> it.getWidth() == 20)
                .forEach(
                    it -> {
                      it.setWidth(70);
                      it.setHeight(90);
                    }));
    await(true, () -> Math.abs(editor.caretBounds(3).orElseThrow().getMinX() - x - 50) < 0.001);
    await(true, () -> editor.getHeight() > before + 60);
    fx(() -> nodes(editor, Label.class).get(0).setText("a much longer label"));
    await(true, () -> editor.caretBounds(3).orElseThrow().getMinX() > x + 120);
  }

  @Test
  void saysWhatIsAtAPointAndWhatIsInView() {
    show("plain link\n" + numberedLines(500));
    fx(
        () -> {
          document().restyle(6, 10, it -> it.withLink("#a").withAttribute("app:id", "text"));
          document().restyleParagraphs(0, 1, it -> it.withAttribute("app:id", "paragraph"));
        });
    Bounds link = get(() -> editor.rangeBounds(7, 8).get(0));
    double x = link.getCenterX();
    double y = link.getCenterY();
    assertEquals(Optional.of(7), get(() -> editor.hitAt(x, y).map(CharacterHit::offset)));
    assertEquals(Optional.of("#a"), get(() -> editor.hitAt(x, y).flatMap(CharacterHit::link)));
    assertEquals(
        Optional.of("text"), get(() -> editor.hitAt(x, y).flatMap(it -> it.attribute("app:id"))));
    double plain = caret(1).getMinX();
    assertEquals(
        Optional.of("paragraph"),
        get(() -> editor.hitAt(plain, y).flatMap(it -> it.attribute("app:id"))));
    assertEquals(Optional.empty(), get(() -> editor.hitAt(plain, y).flatMap(CharacterHit::link)));
    assertEquals(Optional.empty(), get(() -> editor.hitAt(x + 300, y).map(CharacterHit::offset)));
    int end = document().length();
    select(end, end);
    await(end, () -> editor.getVisibleRange().to());
    assertTrue(editor.getVisibleRange().from() > document().paragraphStart(450));
    assertEquals(List.of(), get(() -> editor.rangeBounds(0, 10)));
  }
}
