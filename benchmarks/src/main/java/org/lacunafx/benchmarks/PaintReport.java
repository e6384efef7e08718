package org.lacunafx.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.lacunafx.benchmarks.Report.header;
import static org.lacunafx.benchmarks.Report.ratio;
import static org.lacunafx.benchmarks.Report.row;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Keys and the wheel in styled, wrapped text, as processor time of the UI and render threads. */
final class PaintReport {
  private static final int SAMPLES = 40;
  private static final int ROUNDS = 5;
  private static final int RUN = 40;

  private PaintReport() {}

  static void run() {
    String text = Prose.of(1_000_000, 300);
    List<Supplier<Editor>> peers =
        List.of(
            () -> ViewReport.lacunaWithRuns(text, RUN),
            () -> ViewReport.richTextFxWithRuns(text, RUN),
            TextFloor::open);
    AtomicInteger presses = new AtomicInteger();
    Map<String, Consumer<Editor>> works = new LinkedHashMap<>();
    works.put("type a letter", Editor::type);
    works.put("Right", it -> it.press("Right"));
    works.put(
        "Down and Up", it -> it.press(presses.getAndIncrement() / 5 % 2 == 0 ? "Down" : "Up"));
    works.put("the wheel", Editor::scroll);
    works.put("Page Down", it -> it.press("Page Down"));

    header(
        "Processor time, ms",
        "Lacuna",
        "RichTextFX",
        "Floor",
        "Faster than RichTextFX",
        "Time over the floor's");
    works.forEach(
        (name, work) -> {
          double[] times = measure(peers, work, 1);
          row(
              name,
              times[0],
              times[1],
              times[2],
              ratio(times[1], times[0]),
              ratio(times[0], times[2]));
        });

    header("After ten times the warm-up, ms", "Lacuna", "Floor", "Time over the floor's");
    for (String name : List.copyOf(works.keySet()).subList(0, 3)) {
      double[] times =
          measure(List.of(peers.get(0), peers.get(2)), requireNonNull(works.get(name)), 9);
      row(name, times[0], times[1], ratio(times[0], times[1]));
    }
  }

  private static double[] measure(
      List<Supplier<Editor>> peers, Consumer<Editor> work, int warmUps) {
    for (int round = 0; round < warmUps; round++) {
      peers.forEach(peer -> ViewReport.warmUp(peer, work));
    }
    return Report.inTurns(
        peers,
        peer -> {
          Editor editor = ViewReport.shown(peer);
          return TestWindow.get().processorMillis(SAMPLES, () -> work.accept(editor));
        },
        ROUNDS);
  }
}
