package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Picture;
import org.lacunafx.document.Placement;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.text.Selection;

/** Editing the main text on pages. */
class PageViewTest extends PageHarness {
  @Test
  void theCountAndTheCaretsPageFollowEditsInEveryEditor() {
    showLines(20);
    RichTextEditor second = get(() -> new RichTextEditor(document()));
    fx(
        () -> {
          second.getPageView().setEnabled(true);
          root.setRight(second);
        });
    await(4, editor.getPageView()::getPageCount);
    run(EditorAction.MOVE_DOCUMENT_END, EditorAction.INSERT_PAGE_BREAK);
    await(5, editor.getPageView()::getPage);
    await(
        List.of(1, 5),
        () -> List.of(second.getPageView().getPage(), second.getPageView().getPageCount()));
    fx(() -> editor.getPageView().setEnabled(false));
    await(0, editor.getPageView()::getPageCount);
  }

  @Test
  void theCountDoesNotWaverWhileALongDocumentIsSetAgain() {
    showLines(6001);
    await(1001, editor.getPageView()::getPageCount);
    await(
        false,
        () ->
            editor.commands.display().orElseThrow().view().pagination().orElseThrow().isGuessing());
    var counts = new ArrayList<Number>();
    fx(
        () ->
            editor
                .getPageView()
                .pageCountProperty()
                .addListener((property, old, now) -> counts.add(now)));
    IntStream.range(0, 6).forEach(i -> run(EditorAction.NEW_PARAGRAPH));
    await(1002, editor.getPageView()::getPageCount);
    assertEquals(List.of(1002), counts);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void arrowsVisitEveryLineAndKeepItInView(int columns) {
    show(lines(30), SMALL.withColumns(columns, 12));
    for (int line = 1; line < 30; line++) {
      run(EditorAction.MOVE_DOWN);
      assertEquals(startOf(line), editor.getCaretPosition());
      Bounds caret = caret(startOf(line));
      assertTrue(caret.getMinY() >= 0 && caret.getMaxY() <= editor.getHeight(), "line " + line);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "1, 0.5", "1, 6"})
  void pageKeysReachBothEndsAndNeverGoBack(int columns, double zoom) {
    show(lines(40), SMALL.withColumns(columns, 12));
    fx(() -> editor.setZoom(zoom));
    for (int step : new int[] {1, -1}) {
      int end = step > 0 ? document().length() : 0;
      for (int presses = 0; editor.getCaretPosition() != end; presses++) {
        int before = editor.getCaretPosition();
        run(step > 0 ? EditorAction.MOVE_PAGE_DOWN : EditorAction.MOVE_PAGE_UP);
        assertTrue(
            presses < 200 && step * (editor.getCaretPosition() - before) >= 0, "from " + before);
      }
    }
  }

  @Test
  void aClickOutsideTheTextGoesToTheNearestOnThatPage() {
    showLines(8);
    clickOn(onPage(0, -60, 50));
    assertEquals(0, editor.getCaretPosition());
    clickOn(onPage(0, 300, 210));
    assertEquals(startOf(6) - 1, editor.getCaretPosition());
    clickOn(onPage(1, 5, 5));
    assertEquals(startOf(6), editor.getCaretPosition());
    assertFalse(editor.isModified());
  }

  @Test
  void aDragSelectsAndMovesTextAcrossPages() {
    showLines(8);
    drag(at(startOf(5), 0)).dropTo(at(startOf(6) + 4, 0));
    assertEquals(new Selection(startOf(5), startOf(6) + 4), editor.getSelection());
    drag(at(startOf(6) + 2, 1)).dropTo(at(0, 0));
    assertTrue(get(document()::text).startsWith("line 5\nlineline 0"));
  }

  @Test
  void downALongRowNoPageStaysAsItWasBeforeAnEdit() {
    var table = new TableBuilder().row().cell(numberedLines(30)).cell(numberedLines(50));
    show(RichDocument.of(table.build()), SMALL);
    var random = new Random(1);
    fx(
        () -> {
          var view = editor.commands.display().orElseThrow().view();
          Function<Runnable, List<Double>> baselinesAfter =
              step -> {
                step.run();
                view.requestLayout();
                view.layout();
                return painted(view).stream().map(it -> baselineOf(it)).sorted().toList();
              };
          for (int turn = 0; turn < 800; turn++) {
            int edited = random.nextInt(80);
            int caret = document().paragraphStart(random.nextInt(80));
            int space = random.nextInt(60);
            baselinesAfter.apply(
                () -> {
                  document().restyleParagraphs(edited, edited + 1, it -> it.withSpaceBefore(space));
                  view.reveal(Spot.at(caret));
                });
            List<Double> counted = baselinesAfter.apply(view.pagination().orElseThrow()::all);
            assertEquals(baselinesAfter.apply(view::classesChanged), counted, "turn " + turn);
          }
        });
  }

  @Test
  void bothPartsOfASplitRowTakeClicksAndItsColumnEdgeMoves() {
    show(
        RichDocument.of(new TableBuilder().row().cell(numberedLines(12)).cell("beside").build()),
        SMALL);
    int second =
        get(
            () ->
                IntStream.range(0, 12)
                    .filter(
                        it ->
                            editor
                                .caretBounds(document().paragraphStart(it))
                                .filter(
                                    box ->
                                        editor.localToScreen(box).getMinY()
                                            > editor.lookup(".page").localToScreen(0, 244).getY())
                                .isPresent())
                    .findFirst()
                    .orElseThrow());
    clickOn(at(startOf(second), 0));
    assertEquals(startOf(second), editor.getCaretPosition());
    run(EditorAction.MOVE_UP);
    assertEquals(startOf(second - 1), editor.getCaretPosition());
    double before = caret(startOf(12)).getMinX();
    drag(onPage(1, 160, 55)).dropTo(onPage(1, 130, 55));
    assertEquals(before - 40, caret(startOf(12)).getMinX(), 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"AROUND", "BEHIND", "IN_FRONT"})
  void aFloatingPictureIsSelectedAndSized(Placement.Wrap wrap) {
    var document = RichDocument.of("ab");
    document.replace(2, 2, picture(80, 40));
    document.restyle(
        2,
        3,
        it ->
            it.with(
                Setting.PLACEMENT,
                new Placement(
                    new Placement.Axis(Placement.Base.PAGE, Alignment.START, 150),
                    new Placement.Axis(Placement.Base.PAGE, Alignment.START, 100),
                    wrap,
                    0)));
    show(document, SMALL);
    clickOn(onPage(0, 170, 110));
    assertEquals(new Selection(2, 3), editor.getSelection());
    drag(onPage(0, 210, 130)).dropTo(onPage(0, 270, 160));
    assertEquals(160, ((Picture) document.embedAt(2).orElseThrow()).width(), 4);
  }

  @Test
  void thePlaceInViewOutlastsASwitch() {
    showLines(300);
    fx(() -> editor.getPageView().setEnabled(false));
    fx(() -> editor.commands.display().orElseThrow().view().scrollBy(0, 2010));
    int top = top();
    assertTrue(top > 400);
    for (boolean pages : new boolean[] {true, false}) {
      fx(() -> editor.getPageView().setEnabled(pages));
      assertEquals(top, top());
    }
  }

  private int top() {
    return get(
        () -> editor.commands.display().orElseThrow().view().paintedRange().orElseThrow().from());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2.5})
  void whatIsSaidOfPlacesIsWhereTheTextIsPainted(double zoom) {
    showLines(3);
    fx(() -> editor.setZoom(zoom));
    select(0, 0);
    Text text = paintedText("line 0");
    Bounds painted = get(() -> text.localToScreen(text.getLayoutBounds()));
    Bounds told =
        get(
            () ->
                ((Bounds[])
                        editor.queryAccessibleAttribute(AccessibleAttribute.BOUNDS_FOR_RANGE, 0, 5))
                    [0]);
    assertEquals(painted.getMinX(), told.getMinX(), 1);
    assertEquals(painted.getMaxX(), told.getMaxX(), 1 + zoom);
    assertTrue(told.contains(painted.getCenterX(), painted.getCenterY()));
    Point2D popup = get(() -> editor.getInputMethodRequests().getTextLocation(0));
    assertEquals(0, popup.distance(told.getMinX(), told.getMaxY()), 3 * zoom);
    fx(() -> editor.fireEvent(composed("かな", "")));
    assertTrue(String.join("", screen()).contains("かな"));
  }

  @Test
  void aFoldTakesItsPagesAway() {
    showLines(20);
    await(4, editor.getPageView()::getPageCount);
    fx(() -> editor.getParagraphView().hide(1, 18));
    await(1, editor.getPageView()::getPageCount);
    assertEquals(List.of("line 0", "line 18", "line 19"), screen());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void contentsHaveThePagesThatTheirOwnLinesLeave(boolean pages) {
    var document = RichDocument.of("\n" + numberedLines(30));
    for (int heading = 3; heading < 30; heading += 3) {
      document.restyleParagraphs(heading, heading + 1, it -> it.withHeading(3));
    }
    show(document, SMALL);
    fx(() -> editor.getPageView().setEnabled(pages));
    run(EditorAction.INSERT_CONTENTS);
    checkContents();
    fx(() -> editor.getPageView().setEnabled(pages));
    run(
        EditorAction.MOVE_DOCUMENT_START,
        EditorAction.INSERT_PAGE_BREAK,
        EditorAction.REFRESH_CONTENTS);
    checkContents();
    run(EditorAction.UNDO, EditorAction.UNDO, EditorAction.UNDO);
    assertFalse(editor.isModified());
  }

  @Test
  void noTableOfContentsIsInsertedInAnother() {
    show(RichDocument.of(html("<h1>One</h1><h1>Two</h1>")));
    run(EditorAction.INSERT_CONTENTS);
    select(10, 10);
    fx(() -> editor.replaceSelection("typed"));
    String before = get(document()::text);
    run(EditorAction.INSERT_CONTENTS);
    assertEquals(before, get(document()::text));
    select(before.length(), before.length());
    run(EditorAction.INSERT_CONTENTS);
    assertTrue(get(document()::text).startsWith(before + "\nContents\nOne\t"));
  }

  private void checkContents() {
    fx(() -> editor.getPageView().setEnabled(true));
    String text = get(document()::text);
    for (int line = 2; line < 29; line += 3) {
      int entry = text.indexOf("line " + line + "\t");
      int heading = text.indexOf("line " + line + "\n");
      select(heading, heading);
      await(
          Integer.valueOf(text.substring(text.indexOf('\t', entry) + 1, text.indexOf('\n', entry))),
          editor.getPageView()::getPage);
    }
  }
}
