package org.lacunafx.benchmarks;

import static org.lacunafx.benchmarks.Report.header;
import static org.lacunafx.benchmarks.Report.ratio;
import static org.lacunafx.benchmarks.Report.row;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.scene.layout.Pane;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.RichDocument;

/** The page view of a long report, beside the flowing view and beside a report of one page. */
final class PagesReport {
  private static final int CHARACTERS = 3_500_000;
  private static final int ONE_PAGE = 2400;
  private static final int SAMPLES = 40;
  private static final int ROUNDS = 5;

  private PagesReport() {}

  static void run() {
    RichDocument report = Office.report(CHARACTERS);
    RichDocument page = Office.report(ONE_PAGE);
    TestWindow window = TestWindow.get();
    Editor counted = ViewReport.shown(() -> open(report, true));
    int pages = settle(counted);
    header("A report of " + pages + " pages, ms", "Flowing", "Pages", "Ratio");
    double[] first =
        Report.inTurns(
            paged -> {
              RichDocument copy = RichDocument.of(report.snapshot());
              window.millis(() -> window.show(new Pane()));
              return window.millis(() -> window.show(editorOf(copy, paged).content()));
            },
            8 * ROUNDS);
    row("show the first screen", first[0], first[1], ratio(first[1], first[0]));

    for (RichDocument document : List.of(page, report)) {
      ViewReport.warmUp(
          () -> open(document, true),
          it -> {
            it.type();
            it.press("Enter");
            it.press("Right");
          });
    }
    header("In the page view, ms", "One page", pages + " pages", "Ratio");
    keys(
        "type a letter",
        page,
        report,
        true,
        it -> window.medianMillis(SAMPLES, () -> {}, it::type));
    keys(
        "Enter",
        page,
        report,
        true,
        it -> window.medianMillis(SAMPLES / 2, () -> it.press("Ctrl+Z"), () -> it.press("Enter")));
    keys(
        "Enter and the next 60 frames, as processor time",
        page,
        report,
        true,
        it ->
            TestWindow.processorMillisOf(
                () -> {
                  window.millis(() -> it.press("Enter"));
                  settle(it);
                }));
    keys(
        "Right",
        page,
        report,
        true,
        it -> window.medianMillis(SAMPLES, () -> {}, () -> it.press("Right")));
    keys(
        "type while pages are counted",
        page,
        report,
        false,
        it -> window.medianMillis(5, () -> {}, it::type));
    Editor busy = ViewReport.shown(() -> open(report, true));
    double[] waits =
        IntStream.range(0, 11).mapToDouble(it -> window.waitMillis()).sorted().toArray();
    header("While pages are counted, ms", "Median", "Longest");
    row("a key waits for its turn", waits[5], waits[10]);
    settle(busy);
  }

  private static void keys(
      String work,
      RichDocument page,
      RichDocument report,
      boolean settled,
      ToDoubleFunction<Editor> measure) {
    double[] times =
        Report.inTurns(
            large -> {
              Editor editor = ViewReport.shown(() -> open(large ? report : page, true));
              if (settled) {
                settle(editor);
              }
              return measure.applyAsDouble(editor);
            },
            ROUNDS);
    row(work, times[0], times[1], ratio(times[1], times[0]));
  }

  private static Editor open(RichDocument document, boolean paged) {
    return editorOf(RichDocument.of(document.snapshot()), paged);
  }

  private static Editor editorOf(RichDocument document, boolean paged) {
    RichTextEditor editor = new RichTextEditor(document);
    editor.getPageView().setEnabled(paged);
    return new Editor(
        editor,
        editor,
        () -> editor.selectRange(Office.inProse(document), Office.inProse(document)));
  }

  /** Lets frames pass until the count has long stood still, and returns it. */
  private static int settle(Editor editor) {
    int count = -1;
    for (int still = 0; still < 60; still++) {
      TestWindow.get().millis(() -> {});
      int now = ((RichTextEditor) editor.target()).getPageView().getPageCount();
      still = now == count ? still : 0;
      count = now;
    }
    return count;
  }
}
