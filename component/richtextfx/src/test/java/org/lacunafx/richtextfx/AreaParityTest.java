package org.lacunafx.richtextfx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lacunafx.richtextfx.RandomCalls.describe;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Scene;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.InlineCssTextArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.fxmisc.richtext.StyledTextArea;
import org.fxmisc.richtext.model.EditableStyledDocument;
import org.fxmisc.richtext.model.SimpleEditableStyledDocument;
import org.fxmisc.richtext.util.UndoUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.framework.junit5.ApplicationTest;

/** The same random calls on a stock area and on one over our document leave them alike. */
class AreaParityTest extends ApplicationTest {
  private static final List<Collection<String>> CLASSES =
      List.of(List.of(), List.of("a"), List.of("a", "b"));
  private static final List<String> CSS = List.of("", "-fx-fill: red;", "-fx-font-weight: bold;");

  private final HBox root = new HBox();

  @Override
  public void start(Stage stage) {
    stage.setScene(new Scene(root, 900, 300));
    stage.show();
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2})
  void everyKindOfAreaAgrees(long seed) {
    compare(seed, CSS, InlineCssTextArea::new);
    compare(seed, CLASSES, CodeArea::new);
    compare(seed, CLASSES, document -> new StyleClassedTextArea(document, true));
    compare(
        seed,
        CSS,
        document -> new StyledTextArea<>("", TextFlow::setStyle, "", Text::setStyle, document));
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {3, 4})
  void everyReadyMadeAreaAgrees(long seed) {
    compare(seed, CSS, InlineCssTextArea::new, InlineCssTextArea::new, GapAreas::inlineCssTextArea);
    compare(seed, CLASSES, CodeArea::new, CodeArea::new, GapAreas::codeArea);
    compare(
        seed, CLASSES, CodeArea::new, StyleClassedTextArea::new, GapAreas::styleClassedTextArea);
  }

  private <S> void compare(
      long seed,
      List<S> styles,
      Function<EditableStyledDocument<S, String, S>, StyledTextArea<S, S>> make) {
    S plain = styles.get(0);
    compare(
        seed,
        styles,
        make,
        () -> make.apply(new SimpleEditableStyledDocument<>(plain, plain)),
        () -> make.apply(new GapStyledDocument<>(plain, plain)));
  }

  private <S> void compare(
      long seed,
      List<S> styles,
      Function<EditableStyledDocument<S, String, S>, StyledTextArea<S, S>> makeTwin,
      Supplier<StyledTextArea<S, S>> makeStock,
      Supplier<StyledTextArea<S, S>> makeOurs) {
    interact(
        () -> {
          var calls = new RandomCalls<>(new Random(seed), styles);
          var stock = makeStock.get();
          var ours = makeOurs.get();
          var stockTwin = makeTwin.apply(stock.getContent());
          var ourTwin = makeTwin.apply(ours.getContent());
          var stockEvents = RandomCalls.record(stock.getContent());
          var ourEvents = RandomCalls.record(ours.getContent());
          show(List.of(stock, ours, stockTwin, ourTwin));
          for (int step = 0; step < 150; step++) {
            Consumer<StyledTextArea<S, S>> call = call(calls, stock.getLength());
            call.accept(stock);
            call.accept(ours);
            root.layout();
            String where = stock.getClass().getSimpleName() + ", step " + step;
            assertEquals(stateOf(stock), stateOf(ours), where);
            assertEquals(stateOf(stockTwin), stateOf(ourTwin), where);
            assertEquals(stockEvents, ourEvents, where);
          }
        });
  }

  private <S> void show(List<StyledTextArea<S, S>> areas) {
    for (var area : areas) {
      // Rich undo throws under random styled edits, over the stock document too.
      area.setUndoManager(UndoUtils.plainTextUndoManager(area, Duration.ZERO));
      area.setParagraphGraphicFactory(LineNumberFactory.get(area));
      area.setPrefWidth(200);
    }
    root.getChildren().setAll(areas);
  }

  private static <S> Consumer<StyledTextArea<S, S>> call(RandomCalls<S> calls, int length) {
    int from = calls.random().nextInt(length + 1);
    int to = Math.min(length, from + calls.random().nextInt(8));
    String text = calls.text();
    S style = calls.style();
    var spans = calls.spans(to - from);
    Consumer<StyledTextArea<S, S>> call =
        switch (calls.random().nextInt(11)) {
          case 0 -> area -> area.setStyle(from, to, style);
          case 1 -> area -> area.setStyleSpans(from, spans);
          case 2 -> area -> area.setParagraphStyle(area.getCurrentParagraph(), style);
          case 3 -> StyledTextArea::undo;
          case 4 -> StyledTextArea::redo;
          case 5 -> StyledTextArea::deletePreviousChar;
          case 6 ->
              area ->
                  area.createMultiChange()
                      .insertTextAbsolutely(to, text)
                      .deleteTextAbsolutely(from / 2, from)
                      .commit();
          case 7 -> area -> area.selectRange(to, from);
          case 8 ->
              area -> {
                area.selectRange(from, to);
                area.copy();
                area.moveTo(from / 2);
                if (from < to) {
                  area.paste();
                }
              };
          default -> area -> area.replaceText(from, to, text);
        };
    // An edit under a selection across paragraphs can throw in the area, whatever its document.
    return area -> {
      area.deselect();
      call.accept(area);
    };
  }

  private static String stateOf(StyledTextArea<?, ?> area) {
    return List.of(
            describe(area.getDocument()),
            area.getTypeSelector(),
            area.isPreserveStyle(),
            area.getAnchor(),
            area.getCaretPosition(),
            area.getSelectedText(),
            area.isUndoAvailable(),
            area.isRedoAvailable(),
            describe(area.getVisibleParagraphs()))
        .toString();
  }

  @Test
  void quickReplacingTakesTheAreasInsertionStyles() {
    interact(
        () -> {
          var states = new ArrayList<String>();
          for (var area : List.of(new InlineCssTextArea(), GapAreas.inlineCssTextArea())) {
            area.replaceText("one\ntwo");
            area.setTextInsertionStyle(CSS.get(1));
            area.setParagraphInsertionStyle(CSS.get(2));
            area.replaceText(2, 5, "a\r\n\rb\n");
            states.add(stateOf(area));
          }
          assertEquals(states.get(0), states.get(1));
        });
  }

  @Test
  void foldingAndRichUndoWork() {
    interact(
        () -> {
          var states = new ArrayList<List<String>>();
          for (var area :
              List.of(
                  new InlineCssTextArea(),
                  new InlineCssTextArea(new GapStyledDocument<>("", "")))) {
            root.getChildren().setAll(area);
            var seen = new ArrayList<String>();
            List<Runnable> steps =
                List.of(
                    () -> area.appendText("one\ntwo\nsix\nten"),
                    () -> area.setStyle(1, 6, CSS.get(1)),
                    () -> area.foldParagraphs(0, 2),
                    () -> seen.add("folded " + area.isFolded(1)),
                    () -> area.unfoldParagraphs(0),
                    area::undo,
                    area::undo,
                    area::undo,
                    area::redo,
                    area::undo,
                    area::undo);
            for (Runnable step : steps) {
              area.getUndoManager().preventMerge();
              step.run();
              seen.add(describe(area.getDocument()));
            }
            assertTrue(seen.contains("folded true"));
            assertEquals("", area.getText());
            states.add(seen);
          }
          assertEquals(states.get(0), states.get(1));
        });
  }
}
