package org.lacunafx.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StyledTextTest {
  private final StyledText<String, String> text = new StyledText<>("body", "plain");
  private final List<Change<String, String>> changes = new ArrayList<>();

  @BeforeEach
  void load() {
    text.load(Fragment.of("one two", "body", "plain"));
    text.addListener(changes::add);
  }

  @Test
  void aBadRangeNamesItselfAndTheLength() {
    var error = assertThrows(IndexOutOfBoundsException.class, () -> text.replace(4, 9, "x"));
    assertEquals("Range 4..9 ends past the document's length, 7", error.getMessage());
    assertEquals("one two", text.text());
    assertEquals(List.of(), changes);
  }

  @Test
  void manyRunsAreSetAsOneEdit() {
    var runs = List.of(new Run<>(1, 3, "bold"), new Run<>(3, 4, "plain"), new Run<>(4, 6, "red"));
    text.restyle(runs);
    assertEquals(runs, text.slice(0, 7).runs(1, 6));
    assertEquals(1, changes.size());
    text.history().undo();
    assertEquals(Fragment.of("one two", "body", "plain"), text.slice(0, 7));
  }

  @Test
  void runsWithAGapBetweenThemChangeNothing() {
    var runs = List.of(new Run<>(0, 2, "bold"), new Run<>(3, 4, "red"));
    var error = assertThrows(IllegalArgumentException.class, () -> text.restyle(runs));
    assertEquals("A run starts at 3, but the one before ended at 2", error.getMessage());
    assertEquals(List.of(), changes);
  }

  @Test
  void tooMuchTextIsRefusedBeforeItIsRead() {
    var huge = new TextView(text, 0, StyledContent.MAX_LENGTH);
    var error = assertThrows(IllegalArgumentException.class, () -> text.replace(0, 0, huge));
    assertTrue(error.getMessage().contains("500,000,000"), error.getMessage());
  }

  @Test
  void lineEndingsBecomeLineFeeds() throws IOException {
    text.replace(0, 7, "a\r\nb\rc");
    text.appender().append("\r").append("\nd").append('!');
    assertEquals("a\nb\nc\nd!", text.text());
    assertEquals(4, text.paragraphCount());
  }

  @Test
  void newTextTakesTheNeighbouringStyle() {
    text.restyle(0, 3, style -> "bold");
    text.replace(3, 3, "!");
    text.replace(0, 0, "¡");
    text.replace(5, 9, "?");
    assertEquals(List.of(new Run<>(0, 5, "bold"), new Run<>(5, 6, "plain")), text.runs(0, 6));
  }

  @Test
  void aJoinKeepsTheFirstStyleUnlessThatParagraphIsGone() {
    text.replace(3, 4, "\n");
    text.restyleParagraphs(0, 1, style -> "heading");
    text.replace(2, 5, "");
    assertEquals("heading", text.paragraphStyle(0));
    text.history().undo();
    text.replace(0, 4, "");
    assertEquals("body", text.paragraphStyle(0));
  }

  @Test
  void aRunOfParagraphsEndsWhereTheirStyleChanges() {
    text.replace(0, 7, "a\nb\nc\nd\ne");
    assertEquals(5, text.paragraphRunEnd(0, 5));
    text.restyleParagraphs(2, 4, style -> "heading");
    assertEquals(2, text.paragraphRunEnd(0, 5));
    assertEquals(4, text.paragraphRunEnd(2, 5));
    assertEquals(3, text.paragraphRunEnd(2, 3));
    assertEquals(5, text.paragraphRunEnd(5, 5));
    assertThrows(IndexOutOfBoundsException.class, () -> text.paragraphRunEnd(0, 6));
  }

  @Test
  void readsWithoutAString() throws IOException {
    text.replace(3, 3, ",");
    assertEquals(List.of("ne,", " t"), text.chunks(1, 6).stream().map(Object::toString).toList());
    assertEquals("two", new BufferedReader(text.reader(5, 8)).readLine());
    var written = new StringWriter();
    text.writeTo(written);
    assertEquals("one, two", written.toString());
  }

  @Test
  void aSnapshotDoesNotChange() {
    text.setProperty("title", "Old");
    var snapshot = text.snapshot();
    text.replace(0, 7, "");
    text.setProperty("title", null);
    assertEquals("one two", snapshot.text());
    assertEquals(Map.of("title", "Old"), snapshot.properties());
    text.history().undo();
    assertEquals(Map.of("title", "Old"), text.properties());
  }

  @Test
  void anInnerTransactionThatThrowsTakesBackOnlyItsOwnEdits() {
    text.transact(
        () -> {
          text.replace(0, 0, "a");
          Runnable failing =
              () -> {
                text.replace(0, 0, "b");
                text.history().undo();
              };
          assertThrows(IllegalStateException.class, () -> text.transact(failing));
          text.replace(0, 0, "c");
        });
    assertEquals("caone two", text.text());
    assertEquals(1, changes.size());
  }

  @Test
  void aListenerThatThrowsOrEditsHarmsNoOne() {
    var failures = new ArrayList<Throwable>();
    Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> failures.add(failure));
    try {
      text.addListener(change -> text.replace(0, 0, "again"));
      text.addListener(changes::add);
      text.replace(0, 3, "1");
    } finally {
      Thread.currentThread().setUncaughtExceptionHandler(null);
    }
    assertEquals("1 two", text.text());
    assertEquals(2, changes.size());
    assertTrue(failures.get(0).getMessage().contains("while it is telling listeners"));
  }

  @Test
  void aLengthCapCutsBetweenGraphemes() {
    text.setFilter(EditFilter.maxLength(9));
    assertTrue(text.replace(7, 7, "!😀"));
    assertEquals("one two!", text.text());
    assertFalse(text.replace(8, 8, "😀"));
    assertTrue(text.replace(0, 3, "three"));
    assertEquals("thre two!", text.text());
  }

  @Test
  void chainedFiltersBothHold() {
    EditFilter<String, String> cap = EditFilter.maxLength(9);
    text.setFilter(cap.andThen(EditFilter.protect(text.track(0), text.track(3, Bias.BEFORE))));
    assertFalse(text.replace(1, 1, "x"));
    assertTrue(text.replace(7, 7, "!!!!"));
    assertEquals("one two!!", text.text());
  }

  @Test
  void aRefusalRollsItsTransactionBack() {
    text.setFilter(EditFilter.protect(text.track(4), text.track(7, Bias.BEFORE)));
    assertFalse(text.restyle(3, 5, style -> "bold"));
    assertFalse(text.restyleParagraphs(0, 1, style -> "heading"));
    assertFalse(
        text.transact(
            () -> {
              text.replace(0, 1, "");
              text.replace(4, 4, "x");
            }));
    assertEquals(List.of(), changes);
    assertEquals(1, text.replaceAll(Pattern.compile("o"), "00"));
    assertEquals("00ne two", text.text());
  }

  @Test
  void highlightsMoveWithTheTextAndStayOutOfHistory() {
    var layer = text.addHighlightLayer();
    var heard = new ArrayList<String>();
    text.addHighlightListener((from, to) -> heard.add(from + ".." + to));
    layer.set(4, 7, "hit");
    assertFalse(text.history().isModified());
    text.replace(5, 5, "-");
    assertEquals(List.of(new Run<>(4, 5, "hit"), new Run<>(6, 8, "hit")), layer.runs(0, 8));
    text.history().undo();
    assertFalse(text.history().canUndo());
    assertEquals(List.of(new Run<>(4, 7, "hit")), layer.runs(0, 7));
    layer.remove();
    assertEquals(List.of("4..7", "0..7"), heard);
    assertEquals(List.of(), text.highlightLayers());
  }

  @Test
  void thePaletteForgetsStylesButUndoDoesNot() {
    for (int i = 0; i < 10_000; i++) {
      String style = "style " + i;
      text.restyle(0, 3, old -> style);
      assertTrue(text.store.styles.paletteSize() < 256);
    }
    IntStream.range(0, 9_000).forEach(i -> text.history().undo());
    assertEquals("style 999", text.styleAt(0));
  }

  @Test
  void positionsAreReleasedByHandOrByTheCollector() {
    Position kept = text.track(4);
    Position released = text.track(2);
    released.release();
    assertThrows(IllegalStateException.class, released::offset);
    IntStream.range(0, 1000).forEach(i -> text.track(i % 7));
    assertTimeoutPreemptively(
        Duration.ofSeconds(30),
        () -> {
          while (text.store.positions.size() > 1) {
            System.gc();
          }
        });
    text.replace(0, 0, "ab");
    assertEquals(6, kept.offset());
  }
}
