package org.lacunafx.benchmarks;

import static org.lacunafx.benchmarks.Report.header;
import static org.lacunafx.benchmarks.Report.ratio;
import static org.lacunafx.benchmarks.Report.row;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.EditableStyledDocument;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.SimpleEditableStyledDocument;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.control.TextLog;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.richtextfx.GapStyledDocument;

/** A {@code CodeArea} on each document, and the control as a log. */
final class DropInReport {
  private static final int LINES = 100_000;
  private static final Collection<String> PLAIN = List.of();
  private static final String TEXT =
      IntStream.range(0, LINES)
          .mapToObj(i -> "    int value" + i + " = compute(\"label\", " + i + "); // note\n")
          .collect(Collectors.joining());

  private DropInReport() {}

  static void run() {
    header("A CodeArea of 100,000 lines", "Drop-in", "Stock", "Stock over drop-in");
    double stock = loading(false, area -> area.replaceText(TEXT));
    compare(
        "load through the document's `replaceText`, ms",
        loading(true, area -> asOurs(area).replaceText(0, 0, TEXT, PLAIN, PLAIN)),
        stock);
    compare(
        "load through the area's `replaceText`, ms",
        loading(true, area -> area.replaceText(TEXT)),
        stock);
    compare("`setStyleSpans`, six spans a line, ms", styling(true), styling(false));
    compare("the document after that, MB", megabytes(true), megabytes(false));
    logs();
  }

  private static void logs() {
    header("Coloured lines appended, 100 a frame", "ms", "µs per line");
    for (int lines : List.of(25_000, 50_000, 100_000)) {
      double millis = appendTo(new RichDocument(), Integer.MAX_VALUE, lines);
      row(String.format(Locale.ROOT, "%,d", lines), millis, millis * 1000 / lines);
    }
    header("Appends to a log capped at 500 lines", "Heap in use, MB", "Slots in the buffer");
    for (int lines : List.of(20_000, 200_000)) {
      RichDocument document = new RichDocument();
      appendTo(document, 500, lines);
      System.gc();
      double heap = (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
      row(String.format(Locale.ROOT, "%,d", lines), heap, (double) document.capacity());
    }
  }

  private static double appendTo(RichDocument document, int cap, int lines) {
    TestWindow window = TestWindow.get();
    TextLog log = new TextLog(document, cap);
    window.millis(
        () -> {
          RichTextEditor editor = new RichTextEditor(document);
          editor.setFollowEnd(true);
          window.show(editor);
        });
    return IntStream.range(0, lines / 100)
        .mapToDouble(
            frame ->
                window.millis(
                    () -> {
                      for (int i = 100 * frame; i < 100 * frame + 100; i++) {
                        log.append(
                            "Message " + i + " from the server\n",
                            TextStyle.PLAIN.withColor(Rgb.of(i * 40 % 0xFFFFFF)));
                      }
                      log.flush();
                    }))
        .sum();
  }

  private static void compare(String work, double ours, double stock) {
    row(work, ours, stock, ratio(stock, ours));
  }

  private static double loading(boolean ours, Consumer<CodeArea> load) {
    return inFreshArea(ours, area -> {}, load);
  }

  private static double styling(boolean ours) {
    StyleSpans<Collection<String>> spans = spans();
    return inFreshArea(ours, area -> area.replaceText(TEXT), area -> area.setStyleSpans(0, spans));
  }

  private static double inFreshArea(
      boolean ours, Consumer<CodeArea> prepare, Consumer<CodeArea> action) {
    TestWindow window = TestWindow.get();
    Deque<CodeArea> areas = new ArrayDeque<>();
    return window.medianMillis(
        5,
        () -> {
          areas.push(new CodeArea(document(ours)));
          window.show(new VirtualizedScrollPane<>(areas.element()));
          prepare.accept(areas.element());
          System.gc();
        },
        () -> action.accept(areas.pop()));
  }

  private static double megabytes(boolean ours) {
    EditableStyledDocument<Collection<String>, String, Collection<String>> document =
        document(ours);
    document.replace(
        0, 0, ReadOnlyStyledDocument.fromString(TEXT, PLAIN, PLAIN, SegmentOps.styledTextOps()));
    document.setStyleSpans(0, spans());
    return ModelReport.bytes(document) / 1e6;
  }

  private static StyleSpans<Collection<String>> spans() {
    StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
    TEXT.lines()
        .forEach(
            line ->
                spans
                    .add(PLAIN, 4)
                    .add(List.of("keyword"), 3)
                    .add(PLAIN, line.indexOf('"') - 7)
                    .add(List.of("string"), 7)
                    .add(PLAIN, line.indexOf('/') - line.indexOf('"') - 7)
                    .add(List.of("comment"), 8));
    return spans.create();
  }

  private static EditableStyledDocument<Collection<String>, String, Collection<String>> document(
      boolean ours) {
    return ours
        ? new GapStyledDocument<>(PLAIN, PLAIN)
        : new SimpleEditableStyledDocument<>(PLAIN, PLAIN);
  }

  private static GapStyledDocument<Collection<String>, Collection<String>> asOurs(CodeArea area) {
    return (GapStyledDocument<Collection<String>, Collection<String>>) area.getContent();
  }
}
