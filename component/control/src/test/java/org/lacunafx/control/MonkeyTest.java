package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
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
import static org.lacunafx.control.EditorAction.NUMBERED_LIST;
import static org.lacunafx.control.EditorAction.PASTE;
import static org.lacunafx.control.EditorAction.REDO;
import static org.lacunafx.control.EditorAction.REPLACE;
import static org.lacunafx.control.EditorAction.SHOW_CONTEXT_MENU;
import static org.lacunafx.control.EditorAction.TAB;
import static org.lacunafx.control.EditorAction.UNDO;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lacunafx.control.view.DocumentView;
import org.lacunafx.control.view.ViewOptions;
import org.lacunafx.document.Container;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.CellRange;
import org.lacunafx.editing.Footnotes;
import org.lacunafx.editing.HiddenParagraphs;
import org.lacunafx.editing.Selections;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.page.Pagination;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Search;
import org.lacunafx.text.Selection;

/**
 * Thousands of random keys, clicks, pastes, replacements, failing transactions and commands. Set
 * {@code monkey.rounds} for more.
 */
class MonkeyTest extends EditorHarness {
  private static final Set<EditorAction> ASKING =
      EnumSet.of(
          EDIT_LINK,
          EDIT_ANCHOR,
          EditorAction.CHOOSE_VALUE,
          EditorAction.NEW_STYLE,
          EditorAction.EDIT_PARAGRAPH,
          EditorAction.EDIT_TAB_STOPS,
          EditorAction.EDIT_BORDERS,
          EditorAction.EDIT_TABLE,
          EditorAction.EDIT_CELL_BORDERS,
          EditorAction.EDIT_PAGE,
          EditorAction.EDIT_HEADER,
          EditorAction.EDIT_FOOTER,
          EditorAction.INSERT_ENDNOTE,
          EditorAction.EDIT_BOOKMARK,
          EditorAction.ADD_COMMENT,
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
  private static final String GRID = "x\ty\n1\t2";
  private static final List<String> PASTED =
      List.of(
          "<p>one<h2>two</h2>",
          "<ol start=4><li>a<ul><li>b</ul><li>c</ol>",
          "<table><tr><td>cell</table>",
          "<pre>a\nb</pre>",
          "<blockquote>a<blockquote><ol><li>b</ol></blockquote></blockquote>",
          "<ul><li><table><tr><td>a<td><table><tr><td>b<td>c</table></table><li>d</ul>");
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
          GRID,
          "p\tq",
          "long ".repeat(40));

  /** What was done last, for the message of a failure. */
  private String latest = "";

  static boolean needsNoDialog(EditorAction action) {
    return !ASKING.contains(action);
  }

  static void mouse(
      RichTextEditor editor,
      EventType<MouseEvent> type,
      double x,
      double y,
      int clicks,
      KeyCode... held) {
    var keys = List.of(held);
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
            keys.contains(KeyCode.SHIFT),
            keys.contains(SHORTCUT),
            keys.contains(KeyCode.ALT),
            keys.contains(SHORTCUT),
            true,
            false,
            false,
            false,
            false,
            false,
            null));
  }

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("monkey.rounds", 7));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void nothingThrowsNoTextIsLostTheScreenIsTheModelAndUndoGoesAllTheWayBack(int seed) {
    var random = new Random(seed);
    show("Some words\nto start with");
    if ((seed - 1) % 7 >= 4) {
      fx(
          () -> {
            PageHarness.setUp(document(), PageHarness.SMALL.withColumns(1 + seed % 2, 12));
            editor.getPageView().setEnabled(true);
          });
    }
    var start = document().snapshot();
    var actions = Stream.of(EditorAction.values()).filter(MonkeyTest::needsNoDialog).toList();
    fx(
        () -> {
          editor.setInputRules(true);
          editor.setMaxRows(15);
          editor.setMinRows(6);
          Clipboard.getSystemClipboard().clear();
          for (int step = 0; step < 1500; step++) {
            String kept = act(random, actions);
            String where = "step " + step + ", " + latest;
            checkSurvival(kept, where);
            assertEquals(
                editor.getCaretPosition(), Graphemes.floor(document(), editor.getCaretPosition()));
            layOut();
            checkGrids();
            if (step % 3 == 0) {
              checkScreen(where);
            }
          }
          while (editor.execute(UNDO)) {
            checkGrids();
          }
        });
    assertEquals(start, document().snapshot());
  }

  /** Returns the letters and embeds that must still be there, in order, after a random act. */
  private String act(Random random, List<EditorAction> actions) {
    String text = pick(random, TEXTS);
    int offset = random.nextInt(document().length() + 1);
    String kept = outsideSelection();
    boolean inTable = isInTable();
    int kind = random.nextInt(31);
    latest = "act " + kind + " at " + editor.getSelections();
    switch (kind) {
      case 0, 1, 2, 3 ->
          text.codePoints()
              .limit(10)
              .forEach(c -> editor.fireEvent(typed(Character.toString(c), false, false)));
      case 4 -> {
        return replaceSelection(text) ? "" : kept;
      }
      case 5, 6 ->
          editor.selectRange(offset, Math.min(document().length(), offset + random.nextInt(30)));
      case 7 -> editor.insertTable(1 + random.nextInt(3), 1 + random.nextInt(3));
      case 8 ->
          editor.replaceSelection(
              pick(
                  random,
                  List.of(
                      picture(30, 20),
                      new InlineNode("", "", ""),
                      new OpaqueEmbed("markdown", "$x$", "math", ""),
                      new Footnote(
                          text, Fragment.of(text, ParagraphStyle.BODY, TextStyle.PLAIN)))));
      case 9 -> {
        drag(random);
        return "";
      }
      case 10 -> {
        editor.fireEvent(composed("draft", ""));
        layOut();
        editor.fireEvent(composed("", text.replace('\n', ' ')));
      }
      case 11, 12 -> editor.replaceSelection(html(pick(random, PASTED)));
      case 13 -> {
        editor.replaceSelection(
            html("<table><tr><td>p<td><ol><li>q</ol><tr><td colspan=2>r</table>"));
        return inTable ? "" : kept;
      }
      case 14 -> replaceAll(random);
      case 15 -> failInATransaction(random, actions);
      case 16 ->
          editor.wrapSelection(pick(random, List.of(Container.QUOTE, Container.block("note"))));
      case 26, 27 -> editor.addCaret(offset);
      case 28 -> {
        int first = document().paragraphAt(offset) + 1;
        editor
            .getParagraphView()
            .hide(first, Math.min(document().paragraphCount(), first + random.nextInt(5)));
      }
      case 29 -> selectRectangle(random);
      case 30 -> editor.setFitContent(!editor.isFitContent());
      case 17, 18 -> {
        return execute(
            pick(
                random,
                List.of(
                    NEW_PARAGRAPH, DELETE_BACKWARD, TAB, COPY, PASTE, MERGE_CELLS, NUMBERED_LIST)),
            kept);
      }
      default -> {
        return execute(pick(random, actions), kept);
      }
    }
    return kept;
  }

  /** Returns whether the text may have filled cells. */
  private boolean replaceSelection(String text) {
    boolean ofCells =
        editor.getSelections().stream()
            .anyMatch(it -> CellRange.across(document(), it).isPresent());
    boolean fills = (isInTable() && text.equals(GRID)) || (ofCells && text.contains("\t"));
    editor.replaceSelection(text);
    return fills;
  }

  private String execute(EditorAction action, String outside) {
    long carets = editor.getSelections().stream().filter(Selection::isEmpty).count();
    boolean onlyCarets = carets == editor.getSelections().size();
    String all = letters(document().text());
    String copied = Objects.toString(Clipboard.getSystemClipboard().getString(), "");
    boolean mayBeGrid = isInTable() && copied.matches("(?s).*[\t\n].*");
    String original =
        action == EditorAction.REJECT_ALL_CHANGES ? document().review().original().text() : "";
    latest += ", " + action;
    editor.execute(action);
    return switch (action) {
      case REJECT_CHANGE -> "";
      case REJECT_ALL_CHANGES -> letters(original);
      case UNDO, REDO, DELETE_ROW, DELETE_COLUMN, DELETE_TABLE -> "";
      case PASTE, PASTE_PLAIN -> mayBeGrid ? "" : outside;
      case DELETE_WORD_BACKWARD, DELETE_WORD_FORWARD, DELETE_TO_LINE_START ->
          carets > 0 ? "" : outside;
      case DELETE_BACKWARD, DELETE_FORWARD -> {
        assertTrue(!onlyCarets || letters(document().text()).length() >= all.length() - carets);
        yield carets > 0 ? "" : outside;
      }
      case MERGE_CELLS -> {
        assertEquals(sorted(all), sorted(letters(document().text())));
        yield "";
      }
      case CUT,
          NEW_PARAGRAPH,
          LINE_BREAK,
          TAB,
          INSERT_RULE,
          INSERT_PAGE_BREAK,
          INSERT_COLUMN_BREAK,
          INSERT_SECTION_BREAK ->
          outside;
      case INSERT_PAGE_NUMBER, INSERT_PAGE_COUNT, INSERT_CONTENTS -> outside;
      case REFRESH_CONTENTS -> "";
      default -> all;
    };
  }

  private boolean isInTable() {
    return editor.getSelections().stream()
        .anyMatch(it -> Selections.inTable(document(), it.from()));
  }

  private void selectRectangle(Random random) {
    for (var type :
        List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_DRAGGED, MouseEvent.MOUSE_RELEASED)) {
      mouse(editor, type, random.nextInt(300), random.nextInt(200), 1, KeyCode.ALT, KeyCode.SHIFT);
    }
  }

  /** Only cells that are dropped on other cells replace anything. */
  private void drag(Random random) {
    mouse(
        editor,
        MouseEvent.MOUSE_PRESSED,
        random.nextInt(600),
        random.nextInt(400),
        1 + random.nextInt(4) / 2 + random.nextInt(4) / 3);
    Window.getWindows().stream()
        .filter(it -> it != root.getScene().getWindow())
        .toList()
        .forEach(Window::hide);
    mouse(editor, MouseEvent.MOUSE_DRAGGED, random.nextInt(1100), random.nextInt(400), 1);
    String before = sorted(letters(document().text()));
    boolean cells =
        editor.getSelectionStyle().paragraphs(it -> it.cell().isPresent()) != Coverage.NONE;
    mouse(editor, MouseEvent.MOUSE_RELEASED, 0, 0, 1);
    assertTrue(cells || before.equals(sorted(letters(document().text()))));
  }

  private void replaceAll(Random random) {
    long cells = countCells();
    String before = letters(document().text());
    String[] sides =
        pick(
                random,
                List.of(
                    "[ \\t]{2,}> ",
                    "\\n\\n>\\n",
                    "(g)\\s+(l)>$1 $2",
                    "(?s)w(.{0,20})d>w$1d",
                    "\\s+(?=w)>_"))
            .split(">");
    document().replaceAll(Search.regex(sides[0]), sides[1]);
    assertEquals(before, letters(document().text()));
    assertEquals(cells, countCells());
  }

  private void failInATransaction(Random random, List<EditorAction> actions) {
    editor.commands.state.leaveStory();
    var before =
        List.of(
            document().snapshot(),
            editor.getSelections(),
            editor.getSelectionStyle(),
            editor.isCanUndo());
    var undoable = actions.stream().filter(it -> it != UNDO && it != REDO).toList();
    assertThrows(
        ArithmeticException.class,
        () ->
            document()
                .transact(
                    () -> {
                      document().replace(0, 0, "first\n");
                      IntStream.range(0, 3).forEach(i -> editor.execute(pick(random, undoable)));
                      editor.replaceSelection(pick(random, TEXTS));
                      throw new ArithmeticException();
                    }));
    assertEquals(
        before,
        List.of(
            document().snapshot(),
            editor.getSelections(),
            editor.getSelectionStyle(),
            editor.isCanUndo()));
  }

  private String outsideSelection() {
    var text = new StringBuilder(document().text());
    editor.getSelections().stream()
        .flatMap(it -> Selections.ranges(document(), it).stream())
        .forEach(
            range -> text.replace(range.from(), range.to(), " ".repeat(range.to() - range.from())));
    return letters(text.toString());
  }

  private void checkSurvival(String kept, String where) {
    String now = letters(document().text());
    int at = 0;
    for (char letter : kept.toCharArray()) {
      at = now.indexOf(letter, at) + 1;
      assertTrue(at > 0, () -> where + " lost some of " + kept + "\nleaving " + now);
    }
  }

  private long countCells() {
    return document().paragraphs(0, document().length()).stream()
        .flatMap(it -> it.style().containers().stream())
        .filter(it -> it.cell().isPresent() && it.isOpening())
        .count();
  }

  private static String letters(String text) {
    return text.replaceAll("[^\\p{L}\\uFFFC]", "");
  }

  private static String sorted(String text) {
    char[] characters = text.toCharArray();
    Arrays.sort(characters);
    return new String(characters);
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void checkGrids() {
    for (int at = 0; at < document().paragraphCount(); at++) {
      for (int level = 0; level <= document().paragraphStyle(at).cellLevel(); level++) {
        if (!Table.continuesAt(document(), at, level)) {
          Table.at(document(), at, level).ifPresent(MonkeyTest::checkGrid);
        }
      }
    }
  }

  private static void checkGrid(Table table) {
    int places =
        table.cells().stream()
            .mapToInt(cell -> cell.format().rowSpan() * cell.format().columnSpan())
            .sum();
    assertEquals(table.rowCount() * table.columnCount(), places);
    assertEquals(table.columnCount(), table.cells().get(0).format().columnWidths().size());
  }

  /**
   * The screen, with all that it has cached, equals a new view of a copy of the model. And its
   * words are the model's.
   */
  private void checkScreen(String where) {
    var view = editor.commands.display().orElseThrow().view();
    var same = RichDocument.of(document().snapshot());
    var hidden = new HiddenParagraphs(same);
    IntStream.range(0, same.paragraphCount())
        .filter(editor.getParagraphView()::isHidden)
        .forEach(it -> hidden.hide(it, it + 1));
    var copy =
        new DocumentView(
            same,
            hidden,
            new ViewOptions(
                true,
                false,
                editor.getZoom(),
                editor.getTabSize(),
                "",
                false,
                editor.isFitContent(),
                view.pagination().isPresent()),
            paragraph -> List.of());
    var frame = (BorderPane) editor.lookup(".frame");
    copy.setMarkings(editor.view.markingsOf(same, editor.getReviewMode()));
    copy.setManaged(false);
    frame.getChildren().add(copy);
    copy.resize(view.getWidth(), view.getHeight());
    copy.applyCss();
    // No frame passes here, in which the pages that a field counts would be set.
    for (DocumentView it : List.of(view, copy)) {
      it.mainGeometry();
      it.pagination().ifPresent(Pagination::all);
      it.requestLayout();
      it.layout();
    }
    // On pages, what is nearest to a point in a margin may be out of view.
    Spot spot =
        IntStream.iterate(100, y -> y < 1000, y -> y + 50)
            .mapToObj(y -> view.mainGeometry().spotAt(20, y))
            .filter(it -> view.mainGeometry().caretBounds(it).isPresent())
            .findFirst()
            .orElse(null);
    assertTrue(spot != null || view.pagination().isPresent(), where);
    if (spot == null) {
      frame.getChildren().remove(copy);
      return;
    }
    copy.reveal(spot);
    copy.scrollBy(
        copy.geometry().caretBounds(spot).orElseThrow().x()
            - view.mainGeometry().caretBounds(spot).orElseThrow().x(),
        copy.geometry().caretBounds(spot).orElseThrow().y()
            - view.mainGeometry().caretBounds(spot).orElseThrow().y());
    copy.layout();
    assertEquals(describe(copy), describe(view), where);
    frame.getChildren().remove(copy);
    checkWords(view, where);
  }

  private void checkWords(DocumentView view, String where) {
    String all = document().text();
    String deleted =
        Stream.concat(
                document().stories().values().stream(),
                Footnotes.numbers(document()).keySet().stream().map(Footnote::content))
            .map(Fragment::text)
            .collect(Collectors.joining());
    String deletedNotes =
        document().stories().values().stream()
            .flatMap(it -> Footnotes.marksIn(it).stream())
            .map(it -> it.style().content().text())
            .collect(Collectors.joining());
    painted(view).stream()
        .map(Text::getText)
        .filter(it -> it.matches("[a-z ]{5,}") && it.strip().length() > 4)
        .forEach(
            it ->
                assertTrue(
                    Stream.of(all, deleted, deletedNotes)
                        .anyMatch(
                            text ->
                                text.contains(it)
                                    || text.contains(new StringBuilder(it).reverse())),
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
                    + (float)
                        (1000 + baselineOf(it))) // A sum of doubles may stray in its last digits.
        .sorted()
        .toList();
  }
}
