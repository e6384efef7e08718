package org.lacunafx.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.editing.EditSession;
import org.lacunafx.text.Bias;
import org.lacunafx.text.EditFilter;
import org.lacunafx.text.HighlightLayer;
import org.lacunafx.text.Position;
import org.lacunafx.text.Run;
import org.lacunafx.text.Selection;

class TransactionsTest {
  private final RichDocument document = RichDocument.of("Hello world");

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3})
  void aRollbackBringsBackSelectionsPositionsAndHighlights(long seed) {
    var random = new Random(seed);
    var session = new EditSession(document, name -> false);
    document.addFollower(session);
    HighlightLayer layer = document.addHighlightLayer();
    var positions = new ArrayList<Position>();
    Runnable anything =
        () -> {
          int from = random.nextInt(document.length() + 1);
          int to = Math.min(document.length(), from + random.nextInt(5));
          switch (random.nextInt(4)) {
            case 0 -> layer.set(from, to, "tag" + random.nextInt(3));
            case 1 -> session.select(new Selection(to, from));
            default -> document.replace(from, to, "ab\ncd".substring(random.nextInt(6)));
          }
        };
    Supplier<List<Object>> state =
        () ->
            List.of(
                document.snapshot(),
                session.selection(),
                layer.runs(0, document.length()),
                positions.stream().map(Position::offset).toList());
    for (int round = 0; round < 200; round++) {
      anything.run();
      positions.add(
          document.track(random.nextInt(document.length() + 1), Bias.values()[round % 2]));
      var before = state.get();
      assertThrows(
          ArithmeticException.class,
          () ->
              document.transact(
                  () -> {
                    IntStream.range(0, 6).forEach(i -> anything.run());
                    throw new ArithmeticException();
                  }));
      assertEquals(before, state.get(), "round " + round);
    }
  }

  @Test
  void aRefusalDoomsItsTransactionEvenIfItIsCaught() {
    document.setFilter(EditFilter.maxLength(12));
    boolean made =
        document.transact(
            () -> {
              document.replace(0, 0, "a");
              assertThrows(
                  RuntimeException.class,
                  () -> document.transact(() -> document.replace(0, 0, "b")));
              assertThrows(RuntimeException.class, () -> document.replace(0, 1, ""));
            });
    assertFalse(made);
    assertEquals("Hello world", document.text());
    assertTrue(document.replace(0, 0, "c"));
  }

  @Test
  void aSnapshotDoesNotSplitAStep() {
    var session = new EditSession(document, name -> false);
    document.addFollower(session);
    session.type("a");
    document.snapshot();
    session.type("b");
    session.undo();
    assertEquals("Hello world", document.text());
  }

  @Test
  void theLimitOnHistoryCountsThePicturesThatOnlyItHolds() {
    document.history().setMemoryLimit(1 << 20);
    var gone = new ArrayList<WeakReference<PictureData>>();
    for (int i = 0; i < 20; i++) {
      byte[] file =
          Arrays.copyOf(new byte[] {'G', 'I', 'F', '8', '9', 'a', 1, 0, 1, 0, (byte) i}, 400_000);
      PictureData data = PictureData.of(file);
      gone.add(new WeakReference<>(data));
      document.replace(0, 1, Picture.of(data));
    }
    System.gc();
    assertEquals(
        3, gone.stream().filter(it -> it.get() != null).count(), "one shown, two to undo to");
    Picture shown = (Picture) document.embedAt(0).orElseThrow();
    IntStream.rangeClosed(2, 20)
        .forEach(size -> document.restyle(0, 1, it -> it.withEmbed(shown.withSize(size, size))));
    IntStream.rangeClosed(2, 20).forEach(size -> document.history().undo());
    assertEquals(shown, document.embedAt(0).orElseThrow());
  }

  @Test
  void runningOutOfMemoryLeavesTheDocumentAsItWas() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                FullHeap.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
  }

  /** Makes edits that must widen or grow a column, in a heap with no room for that. */
  static final class FullHeap {
    public static void main(String[] arguments) {
      var document = RichDocument.of("line of text\n".repeat(400_000));
      HighlightLayer layer = document.addHighlightLayer();
      layer.set(0, 9, "tag");
      Position position = document.track(6);
      var before = document.snapshot();
      String more = "x".repeat(2_000_000);
      List<Runnable> edits =
          List.of(
              () -> document.replace(2, 20, "€\n\n"),
              () -> document.replace(2, 20, "a", TextStyle.PLAIN.withBold(true)),
              () -> document.restyle(2, 20, it -> it.withBold(true)),
              () ->
                  document.transact(
                      () -> {
                        document.replace(0, 30, "");
                        document.replace(0, 0, more);
                      }));
      var ballast = new ArrayList<byte[]>();
      try {
        while (true) {
          ballast.add(new byte[500_000]);
        }
      } catch (OutOfMemoryError full) {
        ballast.subList(0, 6).clear();
      }
      for (Runnable edit : edits) {
        try {
          edit.run();
          throw new AssertionError("There was room for edit " + edits.indexOf(edit));
        } catch (OutOfMemoryError expected) {
          assertEquals(before.length(), document.length());
        }
      }
      ballast.clear();
      assertEquals(before, document.snapshot());
      assertEquals(List.of(new Run<>(0, 9, "tag")), layer.runs(0, 100));
      assertEquals(6, position.offset());
      assertEquals(26, document.paragraphStart(2));
      assertFalse(document.history().canUndo());
      assertTrue(document.replace(0, 0, "€"));
    }
  }
}
