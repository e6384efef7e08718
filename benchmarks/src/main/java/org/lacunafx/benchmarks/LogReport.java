package org.lacunafx.benchmarks;

import static org.lacunafx.benchmarks.Report.header;
import static org.lacunafx.benchmarks.Report.row;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.control.TextLog;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;

/** The control as a log. */
final class LogReport {
  private LogReport() {}

  static void run() {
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
}
