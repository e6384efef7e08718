package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.TextStyle;

class ViewTest extends EditorHarness {
  private List<String> places() {
    return get(
        () ->
            painted(editor.lookup(".page")).stream()
                .map(it -> it.getText() + "@" + baselineOf(it))
                .toList());
  }

  @Test
  void editsAndRestylesAboveTheViewMoveNothing() {
    show(numberedLines(1000));
    select(4000, 4000);
    var before = places();
    fx(() -> document().replace(0, 500, "new\n".repeat(300)));
    fx(() -> document().restyleParagraphs(0, 400, style -> style.withHeading(1)));
    fx(() -> document().replace(0, 1000, ""));
    run(EditorAction.SELECT_ALL, EditorAction.UNDERLINE);
    assertEquals(before, places());
  }

  @Test
  void typingInATallParagraphDoesNotShakeIt() {
    show(IntStream.range(0, 20_000).mapToObj(i -> "w" + i).collect(Collectors.joining(" ")));
    select(60_000, 60_000);
    run(EditorAction.MOVE_UP, EditorAction.MOVE_UP, EditorAction.MOVE_UP, EditorAction.MOVE_UP);
    var before = places().subList(0, 5);
    write("some more words");
    assertEquals(before, places().subList(0, 5));
    assertTrue(places().size() < 40, "only the lines in view have nodes");
  }

  @Test
  void theScrollBarReachesBothEndsAndTheWheelScrolls() {
    show(numberedLines(5000));
    ScrollBar bar = get(() -> nodes(editor, ScrollBar.class).get(0));
    fx(() -> bar.setValue(0.5));
    assertEquals(2500, Integer.parseInt(screen().get(0).substring(5)), 50);
    fx(() -> bar.setValue(1));
    assertTrue(screen().contains("line 4999"));
    fx(() -> bar.setValue(0));
    assertEquals("line 0", screen().get(0));
    double y = caret(70).getMinY();
    fx(() -> editor.lookup(".page").fireEvent(scroll(0, -120, false, false)));
    assertEquals(y - 120, caret(70).getMinY(), 0.01);
    assertTrue(get(bar::getValue) > 0);
  }

  @Test
  void resizingTheThumbLeavesNothingToLayOut() {
    show(numberedLines(100));
    boolean needsLayout =
        get(
            () -> {
              document().replace(0, 0, "more\n".repeat(20));
              root.requestLayout();
              root.layout();
              return editor.isNeedsLayout();
            });
    assertFalse(needsLayout);
  }

  @Test
  void theViewStillPaintsAfterANeighbourHasAskedForLayoutTooLate() {
    show(numberedLines(5000));
    Region neighbour =
        new Region() {
          @Override
          protected void layoutChildren() {
            editor.requestLayout();
          }
        };
    fx(() -> root.setRight(neighbour));
    boolean waits =
        get(
            () -> {
              Region page = (Region) editor.lookup(".page");
              neighbour.requestLayout();
              root.layout();
              page.fireEvent(scroll(0, -1200, false, false));
              root.layout();
              return page.isNeedsLayout();
            });
    assertFalse(waits);
  }

  @Test
  void twoEditorsShareAHistoryButNotACaret() {
    show(numberedLines(1000));
    var second = get(() -> new RichTextEditor(document()));
    fx(() -> root.setRight(second));
    fx(() -> second.selectRange(4000, 4000));
    var shown = screen(second);
    write("ab");
    assertEquals(4002, second.getCaretPosition());
    assertEquals(shown, screen(second));
    fx(() -> second.execute(EditorAction.UNDO));
    assertEquals("line 0", screen().get(0));
  }

  @Test
  void unwrappedLinesScrollSidewaysBesideTheirNumbers() {
    show("word ".repeat(2000) + "end\nnext");
    fx(
        () -> {
          editor.setWrapText(false);
          editor.setLineNumbers(true);
        });
    run(EditorAction.MOVE_LINE_END);
    assertEquals(10_003, editor.getCaretPosition());
    assertTrue(caret(10_003).getMinX() < editor.getWidth());
    assertTrue(
        screen().containsAll(List.of("1", "2"))
            && screen().size() < 6
            && !screen().contains("next"));
  }

  @Test
  void theCaretIsWhereJavaFxDrawsTheLetters() {
    String text = "AVATAR To office, Ελλάς — Привет";
    show(text);
    assertEquals(
        paintedText(text).getLayoutBounds().getWidth(),
        caret(text.length()).getMinX() - caret(0).getMinX(),
        0.5);
  }

  @Test
  void justifiedLinesReachBothMargins() {
    show("some words here ".repeat(60));
    run(EditorAction.JUSTIFY);
    List<Double> ends =
        get(
            () ->
                List.copyOf(
                    painted(editor.lookup(".page")).stream()
                        .collect(
                            Collectors.toMap(
                                EditorHarness::baselineOf,
                                it -> it.getBoundsInParent().getMaxX(),
                                Math::max,
                                TreeMap::new))
                        .values()));
    assertEquals(ends.get(0), ends.get(1), 1.5);
    assertEquals(ends.get(0), ends.get(2), 1.5);
  }

  @Test
  void rightToLeftTextRunsLeftwardsAndItsMarkerIsOnTheRight() {
    show("שלום abc עולם");
    run(EditorAction.NUMBERED_LIST);
    assertEquals(List.of("עולם", "abc", "שלום", ".1"), screen());
    assertTrue(caret(0).getMinX() > caret(1).getMinX() && caret(6).getMinX() < caret(7).getMinX());
    assertTrue(caret(0).getMinX() > editor.getWidth() - 80);
    push(KeyCode.LEFT);
    assertEquals(1, editor.getCaretPosition());
  }

  @Test
  void listsHangAndCount() {
    show("word ".repeat(60) + "\ntwo");
    select(0, document().length());
    fx(
        () ->
            editor.restyleParagraphs(
                style -> style.withListItem(ListItem.of(ListMarker.UPPER_ROMAN))));
    List<Text> texts = get(() -> painted(editor.lookup(".page")));
    assertEquals(texts.get(1).getTranslateX(), texts.get(2).getTranslateX());
    assertTrue(screen().containsAll(List.of("I.", "II.")));
  }

  @Test
  void promptZoomTabSizeAndNodesShow() {
    fx(() -> editor.setPromptText("Say something"));
    assertEquals(List.of("Say something"), screen());
    show("\tx");
    double wide = caret(1).getMinX() - caret(0).getMinX();
    fx(() -> editor.setTabSize(4));
    assertEquals(wide / 2, caret(1).getMinX() - caret(0).getMinX(), 0.1);
    fx(() -> editor.setZoom(2));
    assertEquals(wide, caret(1).getMinX() - caret(0).getMinX(), 0.1);
    fx(() -> editor.replaceSelection(new InlineNode("mention", "7", "@seven")));
    assertTrue(screen().contains("@seven"));
    fx(() -> editor.setNodeFactory(node -> new Button("User " + node.data())));
    Button button = get(() -> nodes(editor.lookup(".page"), Button.class).get(0));
    assertEquals(2 * button.getWidth(), caret(1).getMinX() - caret(0).getMinX(), 1);
  }

  @Test
  void anEditorIsCollectedWhileItsDocumentLives() {
    show("text");
    WeakReference<RichTextEditor> gone =
        get(
            () -> {
              var second = new RichTextEditor(document());
              second.setHighlighter(Highlighter.stateless((text, marks) -> marks.add(0, 1, "x")));
              root.setRight(second);
              second.requestFocus();
              layOut();
              root.setRight(null);
              editor.requestFocus();
              return new WeakReference<>(second);
            });
    await(
        true,
        () -> {
          System.gc();
          return gone.get() == null;
        });
    write("x");
    assertEquals(List.of(), document().highlightLayers());
  }

  @Test
  void aLogIsBatchedCappedAndFollowedOnlyFromItsEnd() throws InterruptedException {
    var log = get(() -> new TextLog(document(), 500));
    var events = new AtomicInteger();
    fx(
        () -> {
          editor.setFollowEnd(true);
          document().addListener(change -> events.incrementAndGet());
        });
    Thread writer =
        new Thread(
            () ->
                IntStream.range(0, 20_000)
                    .forEach(
                        i -> log.append("line " + i + "\n", TextStyle.PLAIN.withBold(i % 2 == 0))));
    writer.start();
    writer.join();
    await(
        true,
        () ->
            editor.caretBounds(document().length()).isPresent()
                && document().text().endsWith("line 19999\n"));
    assertEquals(500, document().paragraphCount());
    assertTrue(events.get() < 2000 && !editor.isCanUndo());
    select(2500, 2500);
    var before = places();
    fx(
        () -> {
          log.append("more\n".repeat(100), TextStyle.PLAIN);
          log.flush();
        });
    assertEquals(before, places());
  }
}
