package org.lacunafx.benchmarks;

import static org.lacunafx.benchmarks.ModelBenchmarks.TEN_MILLION;
import static org.lacunafx.benchmarks.Report.header;
import static org.lacunafx.benchmarks.Report.ratio;
import static org.lacunafx.benchmarks.Report.row;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.layout.Pane;
import org.fxmisc.richtext.InlineCssTextArea;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.lacunafx.document.RichDocument;

/** The time from a key to finished layout. */
final class ViewReport {
  private static final int SAMPLES = 60;

  private ViewReport() {}

  static void peers() {
    List<String> peers =
        Editor.hasIncubator()
            ? List.of("Lacuna", "RichTextFX", "Incubator")
            : List.of("Lacuna", "RichTextFX");
    String text = Prose.of(TEN_MILLION);
    peers.forEach(peer -> measure(peer, text)); // Or the first would warm JavaFX up for the rest.
    Map<String, List<Double>> rows = new LinkedHashMap<>();
    for (String peer : peers) {
      measure(peer, text)
          .forEach(
              (work, millis) ->
                  rows.computeIfAbsent(work, unseen -> new ArrayList<>()).add(millis));
    }
    header(
        Stream.of(
                Stream.of("10 million characters, ms"),
                peers.stream(),
                peers.stream().skip(1).map(it -> "Faster than " + it))
            .flatMap(it -> it)
            .toArray(String[]::new));
    rows.forEach(
        (work, times) ->
            row(
                Stream.of(
                        Stream.of(work),
                        times.stream(),
                        times.stream().skip(1).map(it -> ratio(it, times.get(0))))
                    .flatMap(it -> it)
                    .toArray()));
    String dense = Prose.oneParagraph(17_000 * 3);
    double ours = typing(20, () -> lacunaWithRuns(dense, 3));
    double theirs = typing(1, () -> richTextFxWithRuns(dense, 3));
    header("ms", "Lacuna", "RichTextFX", "Faster than RichTextFX");
    row("type in one paragraph of 17,000 style runs", ours, theirs, ratio(theirs, ours));
  }

  private static Map<String, Double> measure(String peer, String text) {
    TestWindow window = TestWindow.get();
    Map<String, Double> times = new LinkedHashMap<>();
    Runnable clear =
        () -> {
          window.show(new Pane());
          System.gc(); // Memory that was never used costs more to write than the text does to load.
        };
    times.put(
        "open and show",
        window.medianMillis(5, clear, () -> window.show(Editor.open(peer, text).content())));
    Editor editor = shown(() -> Editor.open(peer, text));
    times.put("type a letter", window.medianMillis(SAMPLES, () -> {}, editor::type));
    for (String key : List.of("Backspace", "Page Down")) {
      times.put(key, window.medianMillis(SAMPLES, () -> {}, () -> editor.press(key)));
    }
    times.put(
        "type in one paragraph of 5,000",
        typing(SAMPLES, () -> Editor.open(peer, Prose.oneParagraph(5000))));
    times.put(
        "type in one paragraph of 100,000",
        typing(
            peer.equals("RichTextFX") ? 2 : 20,
            () -> Editor.open(peer, Prose.oneParagraph(100_000))));
    return times;
  }

  private static double typing(int samples, Supplier<Editor> open) {
    return TestWindow.get().medianMillis(samples, () -> {}, shown(open)::type);
  }

  static Editor shown(Supplier<Editor> open) {
    TestWindow window = TestWindow.get();
    List<Editor> opened = new ArrayList<>();
    window.millis(
        () -> {
          opened.add(open.get());
          window.show(opened.get(0).content());
        });
    window.millis(opened.get(0).target()::requestFocus);
    window.millis(opened.get(0).toMiddle());
    System.gc();
    return opened.get(0);
  }

  static Editor lacunaWithRuns(String text, int run) {
    RichDocument document = RichDocument.of(text);
    IntStream.range(0, text.length() / run / 2)
        .forEach(
            i -> document.restyle(2 * run * i, 2 * run * i + run, style -> style.withBold(true)));
    return Editor.lacuna(document, false);
  }

  static Editor richTextFxWithRuns(String text, int run) {
    InlineCssTextArea area = new InlineCssTextArea(text);
    StyleSpansBuilder<String> spans = new StyleSpansBuilder<>();
    IntStream.range(0, text.length() / run / 2)
        .forEach(i -> spans.add("-fx-font-weight: bold;", run).add("", run));
    area.setStyleSpans(0, spans.create());
    return Editor.richTextFx(area);
  }

  /** Frames come only 60 times a second, so this work is laid out without waiting for them. */
  static void warmUp(Supplier<Editor> open, Consumer<Editor> work) {
    TestWindow window = TestWindow.get();
    for (int round = 0; round < 10; round++) {
      Editor editor = shown(open);
      window.millis(
          () -> IntStream.range(0, 200).forEach(at -> window.millisNow(() -> work.accept(editor))));
    }
  }
}
