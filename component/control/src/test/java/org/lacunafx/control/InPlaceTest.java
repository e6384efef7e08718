package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section.Place;
import org.lacunafx.document.Setting;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/** Headers, footers and footnotes, edited on their pages. */
class InPlaceTest extends PageHarness {
  private void showNote(String words) {
    var document = lines(3);
    document.replace(4, 4, new Footnote("1", story(words)));
    show(document, SMALL);
  }

  @Test
  void aDoubleClickOpensAHeaderThatTheFirstKeyMakesAndEveryPageShows() {
    showLines(8);
    doubleClickOn(onPage(0, 100, 20));
    assertFalse(editor.isModified());
    enter("top words");
    assertEquals("top words", margin(Place.HEADER));
    assertEquals(2, Collections.frequency(screen(), "top words"));
    push(EditorAction.UNDO);
    assertEquals("top ", margin(Place.HEADER));
    push(EditorAction.UNDO);
    assertEquals("none", margin(Place.HEADER));
    assertFalse(editor.isModified());
    run(EditorAction.REDO);
    enter("!");
    push(KeyCode.ESCAPE);
    enter("?");
    assertEquals("top !", margin(Place.HEADER));
    assertEquals(numberedLines(8), get(document()::text).replace("?", ""));
    assertTrue(get(document()::text).contains("?"));
  }

  @Test
  void replacingStaysInTheMainTextThoughAHeaderIsOpenedMeanwhile() {
    showLines(1);
    run(EditorAction.EDIT_HEADER);
    enter("top words");
    run(EditorAction.REPLACE);
    fx(
        () -> {
          ((TextField) editor.lookup(".find-query")).setText("line");
          ((TextField) editor.lookup(".find-replacement")).setText("row");
          lookup("Replace all").queryButton().fire();
          editor.execute(EditorAction.EDIT_HEADER);
        });
    await("1 replaced", () -> ((Label) editor.lookup(".status")).getText());
    assertEquals(
        List.of("row 0", "top words"), List.of(get(document()::text), margin(Place.HEADER)));
  }

  @Test
  void eachPageOpensThePlaceThatItUses() {
    var document = lines(15);
    document.setProperty(Setting.EVEN_HEADERS.name(), Setting.EVEN_HEADERS.print(true));
    show(document, SMALL.withTitlePage(true));
    for (int page = 0; page < 3; page++) {
      select(startOf(6 * page), startOf(6 * page));
      run(EditorAction.EDIT_FOOTER);
      enter("p" + page);
    }
    assertEquals(
        List.of("p0", "p1", "p2"),
        Stream.of(Place.FIRST_FOOTER, Place.EVEN_FOOTER, Place.FOOTER).map(this::margin).toList());
    assertEquals(1, get(() -> Window.getWindows().size()));
  }

  @Test
  void fieldsShowEachPagesOwnNumberAndTheTextMakesRoom() {
    showLines(8);
    double before = caret(0).getMinY();
    run(EditorAction.EDIT_HEADER, EditorAction.INSERT_PAGE_NUMBER);
    enter("/");
    run(EditorAction.INSERT_PAGE_COUNT);
    await(
        true,
        () ->
            painted(editor.lookup(".page")).stream()
                .map(Text::getText)
                .collect(Collectors.joining())
                .matches("1/2line.*2/2line.*"));
    run(EditorAction.NEW_PARAGRAPH, EditorAction.NEW_PARAGRAPH);
    assertTrue(caret(0).getMinY() > before + 20);
  }

  @Test
  void aClickInANoteMovesNothingAndAClickInTheTextGoesBack() {
    showNote("a note");
    Point2D before = on("a note");
    clickOn(before);
    assertEquals(before, on("a note"));
    enter("s");
    push(EditorAction.SELECT_WORD_LEFT);
    clickOn(".bold");
    assertTrue(lookup(".bold").queryAs(ToggleButton.class).isSelected());
    run(EditorAction.COPY, EditorAction.MOVE_LINE_START, EditorAction.PASTE);
    assertEquals(List.of("notesa notes"), notes());
    assertTrue(((Footnote) document().embedAt(4).orElseThrow()).content().styleAt(0).bold());
    clickOn(at(0, 0));
    enter("x");
    assertTrue(get(document()::text).startsWith("xline"));
    assertFalse(lookup(".bold").queryAs(ToggleButton.class).isSelected());
  }

  @Test
  void aNewFootnoteTakesTheCaretAndUndoGivesItBack() {
    showLines(2);
    select(4, 4);
    run(EditorAction.INSERT_FOOTNOTE);
    enter("word");
    assertEquals(List.of("word"), notes());
    assertFalse(get(() -> editor.execute(EditorAction.INSERT_PAGE_BREAK)));
    run(EditorAction.UNDO);
    assertEquals(List.of(""), notes());
    run(EditorAction.UNDO);
    enter("x");
    assertEquals("linex 0\nline 1", get(document()::text));
  }

  @Test
  void theCaretFollowsANoteOntoTheNextPage() {
    showNote(numberedLines(14).replace("line", "note"));
    select(4, 5);
    run(EditorAction.EDIT_FOOTNOTE);
    await(true, () -> editor.getPageView().getPage() > 1);
    IntStream.range(0, 13).forEach(i -> run(EditorAction.MOVE_UP));
    await(1, editor.getPageView()::getPage);
    run(EditorAction.MOVE_LINE_END);
    enter("!");
    assertTrue(notes().get(0).startsWith("note 0!\n"));
  }

  @Test
  void aDraftShowsInTheHeaderWithItsPopupAndOnlyWhatIsCommittedIsKept() {
    showLines(2);
    run(EditorAction.EDIT_HEADER);
    fx(() -> editor.fireEvent(composed("かな", "")));
    assertEquals(
        on("かな").getX(), get(() -> editor.getInputMethodRequests().getTextLocation(0)).getX(), 3);
    assertFalse(editor.isModified());
    fx(() -> editor.fireEvent(composed("", "仮名")));
    assertEquals(List.of("仮名", "line 0", "line 1"), screen());
    assertEquals("仮名", get(() -> editor.queryAccessibleAttribute(AccessibleAttribute.TEXT)));
  }

  @Test
  void trackedEditsCanBeRejectedEvenAfterUntrackedOnesBesideThem() {
    showNote("one two");
    fx(() -> editor.setTrackChanges(true));
    clickOn(on("one two"));
    run(EditorAction.DELETE_BACKWARD, EditorAction.DELETE_BACKWARD);
    enter("en");
    assertEquals(List.of("one ten"), notes());
    fx(() -> editor.setTrackChanges(false));
    run(EditorAction.MOVE_LINE_START);
    enter(">");
    run(EditorAction.REJECT_ALL_CHANGES);
    assertEquals(List.of(">one two"), notes());
  }

  @Test
  void editsFromElsewhereAndTheFilterAreObeyed() {
    showNote("note");
    clickOn(on("note"));
    fx(() -> document().replace(0, 0, "before "));
    enter("1");
    fx(() -> document().setFilter((edit, text) -> Optional.empty()));
    enter("2");
    fx(() -> document().setFilter(null));
    enter("3");
    assertEquals(List.of("note13"), notes());
    fx(() -> document().replace(0, 12, ""));
    enter("x");
    assertTrue(get(document()::text).startsWith("x 0"));
  }

  @Test
  void theCaretLeavesWhenPagesGoAndAReaderMakesNoHeader() {
    showLines(1);
    run(EditorAction.EDIT_FOOTER);
    fx(() -> editor.getPageView().setEnabled(false));
    enter("x");
    fx(
        () -> {
          editor.getPageView().setEnabled(true);
          editor.setEditable(false);
        });
    doubleClickOn(onPage(0, 100, 20));
    assertEquals("xline 0", get(() -> editor.queryAccessibleAttribute(AccessibleAttribute.TEXT)));
  }

  @Test
  void aDoubleClickOnAnEndnoteOpensItsDialog() {
    var document = RichDocument.of("ab");
    document.replace(1, 1, new Footnote("1", story("first")).withEndnote(true));
    document.replace(3, 3, new Footnote("2", story("second")).withEndnote(true));
    show(document, SMALL);
    doubleClickOn(on("second"));
    await(2, () -> Window.getWindows().size());
    assertEquals(new Selection(3, 4), editor.getSelection());
    fx(() -> Window.getWindows().get(1).hide());
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3})
  void atRandomTheDocumentHasWhatIsBeingEditedAndUndoGoesAllTheWayBack(long seed) {
    var random = new Random(seed);
    showNote("a note");
    var start = document().snapshot();
    var actions = Stream.of(EditorAction.values()).filter(MonkeyTest::needsNoDialog).toList();
    var state = editor.commands.state;
    fx(
        () -> {
          for (int step = 0; step < 900; step++) {
            switch (state.story() == null ? random.nextInt(4) : random.nextInt(40)) {
              case 0 -> editor.execute(EditorAction.EDIT_HEADER);
              case 1 -> editor.execute(EditorAction.EDIT_FOOTER);
              case 2 -> editor.execute(EditorAction.INSERT_FOOTNOTE);
              case 3, 4 -> {
                for (var type :
                    List.of(
                        MouseEvent.MOUSE_PRESSED,
                        MouseEvent.MOUSE_DRAGGED,
                        MouseEvent.MOUSE_RELEASED)) {
                  MonkeyTest.mouse(editor, type, random.nextInt(800), random.nextInt(300), 1);
                }
              }
              case 5 -> editor.insertTable(2, 2);
              case 6 -> editor.execute(EditorAction.UNDO);
              case 7 -> editor.execute(EditorAction.NEW_PARAGRAPH);
              case 8 -> {
                editor.fireEvent(composed("draft", ""));
                layOut();
                editor.fireEvent(composed("", "done "));
              }
              case 9, 10, 11, 12, 13, 14, 15 ->
                  editor.fireEvent(typed(random.nextBoolean() ? "a" : " ", false, false));
              default -> editor.execute(actions.get(random.nextInt(actions.size())));
            }
            layOut();
            if (state.story() != null) {
              assertEquals(
                  state.story().place().read(document()).map(Fragment::text).orElse(""),
                  state.document().text(),
                  "step " + step);
            }
          }
          while (editor.execute(EditorAction.UNDO)) {
            layOut();
          }
        });
    var end = document().snapshot();
    assertEquals(
        List.of(start, start.stories(), start.properties()),
        List.of(end, end.stories(), end.properties()));
  }
}
