package org.lacunafx.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.lacunafx.benchmarks.Report.header;
import static org.lacunafx.benchmarks.Report.ratio;
import static org.lacunafx.benchmarks.Report.row;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import javax.swing.text.Document;
import javax.swing.text.EditorKit;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.rtf.RTFEditorKit;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormat;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.text.Snapshot;

/** Each reader and writer, on documents of 1 and 10 million characters. */
final class FormatReport {
  private record Cost(double millis, double megabytes) {}

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private FormatReport() {}

  static void run() throws Exception {
    List<Snapshot<ParagraphStyle, TextStyle>> documents =
        List.of(styled(1_000_000), styled(10_000_000));
    header(
        "Format", "Work", "1 million, ms", "10 million, ms", "Ratio", "10 million, MB allocated");
    for (DocumentFormat format :
        DocumentFormats.all().stream().filter(DocumentFormat::canRead).toList()) {
      List<Cost> writing = new ArrayList<>();
      List<Cost> reading = new ArrayList<>();
      for (Snapshot<ParagraphStyle, TextStyle> document : documents) {
        int runs = document.length() > 1_000_000 ? 3 : 7;
        byte[] file = written(format, document);
        writing.add(cost(runs, () -> written(format, document)));
        reading.add(cost(runs, () -> read(format, file)));
      }
      compare(format, "write", writing);
      compare(format, "read", reading);
    }
    List<Cost> saving = new ArrayList<>();
    for (Snapshot<ParagraphStyle, TextStyle> document : documents) {
      saving.add(savingAfterOneEdit(document));
    }
    compare(DocumentFormats.MARKDOWN, "save after one edit", saving);
    header("Reading 1 million characters, ms", "Lacuna", "Swing's kit", "Faster than Swing");
    besideSwing(DocumentFormats.RTF, new RTFEditorKit(), documents.get(0));
    besideSwing(DocumentFormats.HTML, new HTMLEditorKit(), documents.get(0));
  }

  private static Cost savingAfterOneEdit(Snapshot<ParagraphStyle, TextStyle> document)
      throws Exception {
    DocumentFormat format = DocumentFormats.MARKDOWN;
    byte[] file = written(format, document);
    RichDocument opened = read(format, file);
    int inWord = opened.text().indexOf("e", opened.length() / 2);
    opened.replace(inWord, inWord, "x");
    Snapshot<ParagraphStyle, TextStyle> edited = opened.snapshot();
    if (written(format, edited).length != file.length + 1) {
      throw new IllegalStateException("The save changed more than was typed");
    }
    return cost(document.length() > 1_000_000 ? 3 : 7, () -> written(format, edited));
  }

  private static void besideSwing(
      DocumentFormat format, EditorKit kit, Snapshot<ParagraphStyle, TextStyle> document)
      throws Exception {
    byte[] file = written(format, document);
    double ours = cost(7, () -> read(format, file)).millis;
    double swing =
        cost(
                3,
                () -> {
                  Document target = kit.createDefaultDocument();
                  target.putProperty("IgnoreCharsetDirective", true);
                  kit.read(new ByteArrayInputStream(file), target, 0);
                  if (target.getLength() < document.length() * 0.9) {
                    throw new IllegalStateException(
                        "Swing read only " + target.getLength() + " characters");
                  }
                  return target;
                })
            .millis;
    row(format.extensions().get(0), ours, swing, ratio(swing, ours));
  }

  private static void compare(DocumentFormat format, String work, List<Cost> costs) {
    Cost small = costs.get(0);
    Cost large = costs.get(1);
    row(
        format.extensions().get(0),
        work,
        small.millis,
        large.millis,
        ratio(large.millis, small.millis),
        large.megabytes);
  }

  /** Takes the fastest of some runs, and of as many more as fit in two seconds. */
  private static Cost cost(int runs, Callable<Object> work) throws Exception {
    Cost best = new Cost(Double.MAX_VALUE, 0);
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
    for (int run = 0; run < runs || System.nanoTime() < end; run++) {
      System.gc();
      long bytes = THREADS.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      requireNonNull(work.call());
      Cost cost =
          new Cost(
              (System.nanoTime() - start) / 1e6,
              (THREADS.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
      best = cost.millis < best.millis ? cost : best;
    }
    return best;
  }

  private static RichDocument read(DocumentFormat format, byte[] file) throws IOException {
    return format.read(new ByteArrayInputStream(file), new Conversion());
  }

  private static byte[] written(DocumentFormat format, Snapshot<ParagraphStyle, TextStyle> document)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(document, out, new Conversion());
    return out.toByteArray();
  }

  /**
   * Paragraphs of about 300 characters, with a bold or italic stretch in each 200, lists and
   * headings.
   */
  static Snapshot<ParagraphStyle, TextStyle> styled(int length) {
    RichDocument document = RichDocument.of(Prose.of(length, 300));
    for (int at = 0; at + 200 < length; at += 200) {
      boolean bold = at % 400 == 0;
      document.restyle(at + 20, at + 50, style -> style.withBold(bold).withItalic(!bold));
    }
    for (int at = 0; at + 20 < document.paragraphCount(); at += 20) {
      ListMarker marker = at % 40 == 0 ? ListMarker.BULLET : ListMarker.DECIMAL;
      document.restyleParagraphs(at, at + 1, style -> style.withHeading(2));
      document.restyleParagraphs(at + 5, at + 9, style -> style.withListItem(ListItem.of(marker)));
    }
    return document.snapshot();
  }
}
