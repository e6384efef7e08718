package org.lacunafx.benchmarks;

import static org.lacunafx.benchmarks.Office.office;
import static org.lacunafx.benchmarks.Office.seconds;
import static org.lacunafx.benchmarks.Report.header;
import static org.lacunafx.benchmarks.Report.ratio;
import static org.lacunafx.benchmarks.Report.row;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.pad.Main;
import org.lacunafx.pdf.PdfFormat;

/** Converting a long DOCX file to PDF, beside LibreOffice, and then one ten times as long. */
final class PdfReport {
  private static final double MEGABYTE = 1 << 20;

  /** Notes the most memory that is in use at any write. */
  private static final class Gauge extends OutputStream {
    long most;

    @Override
    public void write(int oneByte) {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      most = Math.max(most, Report.liveHeap());
    }
  }

  private PdfReport() {}

  static void run() throws IOException, InterruptedException {
    Office.inFolder(PdfReport::run);
  }

  private static void run(Path folder) throws IOException, InterruptedException {
    DocumentFormats.write(Office.report(Office.CHARACTERS), folder.resolve("long.docx"));
    DocumentFormats.write(Office.report(10 * Office.CHARACTERS), folder.resolve("longer.docx"));
    try {
      // So that the files are not in Lacuna's own spelling.
      office(folder, "long.docx", Office.DOCX, "theirs");
      office(folder, "longer.docx", Office.DOCX, "theirs");
    } catch (IOException missing) {
      System.out.println(
          "LibreOffice did not run, so there is no table for PDF: " + missing.getMessage());
      return;
    }
    Path file = folder.resolve("theirs/long.docx");
    Path longer = folder.resolve("theirs/longer.docx");
    Path pdf = folder.resolve("ours.pdf");

    double office = seconds(() -> office(folder, "theirs/long.docx", "pdf", "pages"));
    double ours = convert(file, pdf);
    Path theirs = folder.resolve("pages/long.pdf");
    long pages = Office.pagesOf(theirs);
    header("DOCX to PDF, " + pages + " pages", "Lacuna", "LibreOffice", "Share of LibreOffice's");
    row("as a new process, s", ours, office, ratio(ours, office));
    double size = Files.size(pdf) / MEGABYTE;
    double theirSize = Files.size(theirs) / MEGABYTE;
    row("the file, MB", size, theirSize, ratio(size, theirSize));

    double oursLonger = convert(longer, pdf);
    double memory = mostMemory(file);
    double memoryLonger = mostMemory(longer);
    header("DOCX to PDF", pages + " pages", "Ten times the text", "Ratio");
    row("as a new process, s", ours, oursLonger, ratio(oursLonger, ours));
    row("most live heap, with the document, MB", memory, memoryLonger, ratio(memoryLonger, memory));
  }

  private static double convert(Path from, Path to) throws IOException, InterruptedException {
    return seconds(() -> Office.java(Main.class, "convert", from.toString(), to.toString()));
  }

  private static double mostMemory(Path file) throws IOException {
    long before = Report.liveHeap();
    Gauge gauge = new Gauge();
    new PdfFormat().write(DocumentFormats.read(file).snapshot(), gauge, new Conversion());
    return (gauge.most - before) / MEGABYTE;
  }
}
