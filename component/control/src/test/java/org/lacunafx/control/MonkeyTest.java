package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lacunafx.control.EditorAction.COPY;
import static org.lacunafx.control.EditorAction.DELETE_BACKWARD;
import static org.lacunafx.control.EditorAction.EDIT_ANCHOR;
import static org.lacunafx.control.EditorAction.EDIT_FOOTNOTE;
import static org.lacunafx.control.EditorAction.EDIT_LINK;
import static org.lacunafx.control.EditorAction.EDIT_LIST_START;
import static org.lacunafx.control.EditorAction.EDIT_PICTURE;
import static org.lacunafx.control.EditorAction.EDIT_SOURCE;
import static org.lacunafx.control.EditorAction.FIND;
import static org.lacunafx.control.EditorAction.FIND_NEXT;
import static org.lacunafx.control.EditorAction.FIND_PREVIOUS;
import static org.lacunafx.control.EditorAction.FOCUS_NEXT;
import static org.lacunafx.control.EditorAction.FOCUS_PREVIOUS;
import static org.lacunafx.control.EditorAction.INSERT_FOOTNOTE;
import static org.lacunafx.control.EditorAction.INSERT_PICTURE;
import static org.lacunafx.control.EditorAction.INSERT_TABLE;
import static org.lacunafx.control.EditorAction.MERGE_CELLS;
import static org.lacunafx.control.EditorAction.NEW_PARAGRAPH;
import static org.lacunafx.control.EditorAction.PASTE;
import static org.lacunafx.control.EditorAction.REPLACE;
import static org.lacunafx.control.EditorAction.SHOW_CONTEXT_MENU;
import static org.lacunafx.control.EditorAction.TAB;
import static org.lacunafx.control.EditorAction.UNDO;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.text.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.control.view.DocumentView;
import org.lacunafx.control.view.Spot;
import org.lacunafx.control.view.ViewOptions;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.text.Graphemes;

/** Thousands of random keys, clicks, pastes and commands. */
class MonkeyTest extends EditorHarness {
  private static final Set<EditorAction> ASKING =
      EnumSet.of(
          EDIT_LINK,
          EDIT_ANCHOR,
          EDIT_FOOTNOTE,
          EDIT_SOURCE,
          INSERT_FOOTNOTE,
          SHOW_CONTEXT_MENU,
          EDIT_LIST_START,
          EDIT_PICTURE,
          INSERT_PICTURE,
          INSERT_TABLE,
          FIND,
          REPLACE,
          FIND_NEXT,
          FIND_PREVIOUS,
          FOCUS_NEXT,
          FOCUS_PREVIOUS);
  private static final List<String> TEXTS =
      List.of(
          "a",
          "word ",
          " ",
          "\t",
          "é",
          "e\u0301",
          "👍🏽",
          "🇩🇪",
          "שלום ",
          "مرحبا",
          "日本語",
          "# ",
          "- ",
          "1. ",
          "**",
          "www.a.org ",
          "x\ty\n1\t2",
          "long ".repeat(40));

  static boolean needsNoDialog(EditorAction action) {
    return !ASKING.contains(action);
  }

  static void mouse(
      RichTextEditor editor, EventType<MouseEvent> type, double x, double y, int clicks) {
    Node page = editor.lookup(".page");
    Point2D scene = page.localToScene(x, y);
    page.fireEvent(
        new MouseEvent(
            type,
            scene.getX(),
            scene.getY(),
            0,
            0,
            MouseButton.PRIMARY,
            clicks,
            false,
            false,
            false,
            false,
            true,
            false,
            false,
            false,
            false,
            false,
            null));
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3, 4})
  void nothingThrowsTheScreenIsTheModelAndUndoGoesAllTheWayBack(long seed) {
    var random = new Random(seed);
    show("Some words\nto start with");
    var start = document().snapshot();
    var actions = Stream.of(EditorAction.values()).filter(MonkeyTest::needsNoDialog).toList();
    fx(
        () -> {
          editor.setInputRules(true);
          Clipboard.getSystemClipboard().clear();
          for (int step = 0; step < 1500; step++) {
            act(random, actions);
            layOut();
            checkGrids();
            if (step % 3 == 0) {
              checkScreen("step " + step);
            }
          }
          while (editor.execute(UNDO)) {
            checkGrids();
          }
        });
    assertEquals(start, document().snapshot());
  }

  private void act(Random random, List<EditorAction> actions) {
    String text = TEXTS.get(random.nextInt(TEXTS.size()));
    int offset = random.nextInt(document().length() + 1);
    switch (random.nextInt(20)) {
      case 0, 1, 2, 3 ->
          text.codePoints()
              .limit(10)
              .forEach(c -> editor.fireEvent(typed(Character.toString(c), false, false)));
      case 4 -> editor.replaceSelection(text);
      case 5 ->
          editor.selectRange(offset, Math.min(document().length(), offset + random.nextInt(30)));
      case 6 -> editor.insertTable(1 + random.nextInt(3), 1 + random.nextInt(3));
      case 7 ->
          editor.replaceSelection(
              random.nextBoolean() ? picture(30, 20) : new InlineNode("", "", ""));
      case 8 -> {
        mouse(
            editor,
            MouseEvent.MOUSE_PRESSED,
            random.nextInt(600),
            random.nextInt(400),
            1 + random.nextInt(4) / 2 + random.nextInt(4) / 3);
        mouse(editor, MouseEvent.MOUSE_DRAGGED, random.nextInt(1100), random.nextInt(400), 1);
        mouse(editor, MouseEvent.MOUSE_RELEASED, 0, 0, 1);
      }
      case 9 -> {
        editor.fireEvent(composed("draft", ""));
        layOut();
        editor.fireEvent(composed("", text.replace('\n', ' ')));
      }
      case 10 ->
          editor.execute(
              List.of(NEW_PARAGRAPH, DELETE_BACKWARD, TAB, COPY, PASTE, MERGE_CELLS)
                  .get(random.nextInt(6)));
      default -> editor.execute(actions.get(random.nextInt(actions.size())));
    }
    assertEquals(editor.getCaretPosition(), Graphemes.floor(document(), editor.getCaretPosition()));
  }

  private void checkGrids() {
    for (int at = 0; at < document().paragraphCount(); at++) {
      Table table = Table.at(document(), at).orElse(null);
      if (table != null) {
        int places =
            table.cells().stream()
                .mapToInt(cell -> cell.format().rowSpan() * cell.format().columnSpan())
                .sum();
        assertEquals(table.rowCount() * table.columnCount(), places);
        assertEquals(table.columnCount(), table.cells().get(0).format().columnWidths().size());
        at = table.endParagraph() - 1;
      }
    }
  }

  /**
   * The screen, with all that it has cached, equals a new view of a copy of the model. And its
   * words are the model's.
   */
  private void checkScreen(String where) {
    var view = editor.commands.display().orElseThrow().view();
    var copy =
        new DocumentView(
            RichDocument.of(document().snapshot()),
            new ViewOptions(true, false, editor.getZoom(), editor.getTabSize(), "", false),
            paragraph -> List.of());
    var frame = (BorderPane) editor.lookup(".frame");
    copy.setManaged(false);
    frame.getChildren().add(copy);
    copy.resize(view.getWidth(), view.getHeight());
    copy.applyCss();
    Spot spot = view.geometry().spotAt(20, 100);
    copy.reveal(spot);
    copy.scrollBy(
        0,
        copy.geometry().caretBounds(spot).orElseThrow().getMinY()
            - view.geometry().caretBounds(spot).orElseThrow().getMinY());
    copy.layout();
    assertEquals(describe(copy), describe(view), where);
    frame.getChildren().remove(copy);
    String all = document().text();
    painted(view).stream()
        .map(Text::getText)
        .filter(it -> it.matches("[a-z ]{5,}") && it.strip().length() > 4)
        .forEach(
            it ->
                assertTrue(
                    all.contains(it) || all.contains(new StringBuilder(it).reverse()),
                    where + ": " + it));
  }

  private static List<String> describe(Node page) {
    return painted(page).stream()
        .map(
            it ->
                it.getText()
                    + it.getFont()
                    + it.getFill()
                    + it.getTranslateX()
                    + ","
                    + it.getTranslateY())
        .sorted()
        .toList();
  }
}
