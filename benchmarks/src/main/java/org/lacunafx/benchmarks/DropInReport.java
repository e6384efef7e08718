package org.lacunafx.benchmarks;

import static org.lacunafx.benchmarks.Report.header;
import static org.lacunafx.benchmarks.Report.ratio;
import static org.lacunafx.benchmarks.Report.row;
import static org.lacunafx.benchmarks.SourceCode.PLAIN;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.EditableStyledDocument;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.SimpleEditableStyledDocument;
import org.fxmisc.richtext.model.StyleSpans;
import org.lacunafx.richtextfx.GapAreas;
import org.lacunafx.richtextfx.GapStyledDocument;

/** A {@code CodeArea} on our document, beside a stock one. */
final class DropInReport {
  /** Gets an area ready, and returns what is to be timed. */
  private interface Work extends Function<CodeArea, Runnable> {}

  private record Sample(double call, double toLayout) {}

  private static final int SAMPLES = 15;
  private static final String TEXT = SourceCode.of(100_000);

  private DropInReport() {}

  static void run() {
    header(
        "A CodeArea of 100,000 lines, ms",
        "The call: drop-in",
        "stock",
        "ratio",
        "To layout: drop-in",
        "stock",
        "ratio");
    Supplier<CodeArea> constructed = () -> new CodeArea(new GapStyledDocument<>(PLAIN, PLAIN));
    compare("load, in `GapAreas.codeArea()`", GapAreas::codeArea, DropInReport::load);
    compare("load by the document's `replaceText`", constructed, DropInReport::loadDocument);
    compare("load by a stock area's `replaceText`", constructed, DropInReport::load);
    compare("`setStyleSpans`, after a key", constructed, DropInReport::nextHighlight);
    compare("`setStyleSpans`, the first time", constructed, area -> firstHighlight(area, TEXT));
    compare(
        "the same, on only 100 lines",
        constructed,
        area -> firstHighlight(area, SourceCode.of(100)));
    header("The highlighted document", "Drop-in", "Stock", "Stock over drop-in");
    double ours = megabytes(new GapStyledDocument<>(PLAIN, PLAIN));
    double stock = megabytes(new SimpleEditableStyledDocument<>(PLAIN, PLAIN));
    row("MB", ours, stock, ratio(stock, ours));
  }

  private static Runnable load(CodeArea area) {
    return () -> area.replaceText(TEXT);
  }

  private static Runnable loadDocument(CodeArea area) {
    return area.getContent()
            instanceof GapStyledDocument<Collection<String>, Collection<String>> ours
        ? () -> ours.replaceText(0, 0, TEXT, PLAIN, PLAIN)
        : load(area);
  }

  private static Runnable firstHighlight(CodeArea area, String text) {
    area.replaceText(text);
    return highlight(area);
  }

  private static Runnable nextHighlight(CodeArea area) {
    firstHighlight(area, TEXT).run();
    area.insertText(TEXT.indexOf("value", TEXT.length() / 2), "x");
    return highlight(area);
  }

  private static Runnable highlight(CodeArea area) {
    StyleSpans<Collection<String>> spans = SourceCode.highlight(area.getText());
    return () -> area.setStyleSpans(0, spans);
  }

  /** The two take turns, so that neither warms up the area's code for the other. */
  private static void compare(String name, Supplier<CodeArea> ourArea, Work work) {
    List<Sample> ours = new ArrayList<>();
    List<Sample> stock = new ArrayList<>();
    for (int i = 0; i < 2 * SAMPLES; i++) {
      ours.add(sample(ourArea, work));
      stock.add(sample(CodeArea::new, work));
    }
    List<Object> cells = new ArrayList<>(List.of(name));
    for (ToDoubleFunction<Sample> time :
        List.<ToDoubleFunction<Sample>>of(Sample::call, Sample::toLayout)) {
      double ourTime = Report.median(ours.stream().skip(SAMPLES).mapToDouble(time));
      double stockTime = Report.median(stock.stream().skip(SAMPLES).mapToDouble(time));
      cells.addAll(List.of(ourTime, stockTime, ratio(stockTime, ourTime)));
    }
    row(cells.toArray());
  }

  private static Sample sample(Supplier<CodeArea> newArea, Work work) {
    TestWindow window = TestWindow.get();
    List<Runnable> ready = new ArrayList<>();
    window.millis(
        () -> {
          CodeArea area = newArea.get();
          window.show(new VirtualizedScrollPane<>(area));
          ready.add(work.apply(area));
        });
    window.millis(System::gc);
    long[] nanos = {0};
    double toLayout =
        window.millis(
            () -> {
              long start = System.nanoTime();
              ready.get(0).run();
              nanos[0] = System.nanoTime() - start;
            });
    return new Sample(nanos[0] / 1e6, toLayout);
  }

  private static double megabytes(
      EditableStyledDocument<Collection<String>, String, Collection<String>> document) {
    document.replace(
        0, 0, ReadOnlyStyledDocument.fromString(TEXT, PLAIN, PLAIN, SegmentOps.styledTextOps()));
    document.setStyleSpans(0, SourceCode.highlight(TEXT));
    System.gc(); // JOL would count what is held only weakly.
    return ModelReport.bytes(document) / 1e6;
  }
}
