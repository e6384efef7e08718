package org.lacunafx.benchmarks;

import static org.lacunafx.benchmarks.Office.DOCX;
import static org.lacunafx.benchmarks.Office.office;
import static org.lacunafx.benchmarks.Office.seconds;
import static org.lacunafx.benchmarks.Report.header;
import static org.lacunafx.benchmarks.Report.ratio;
import static org.lacunafx.benchmarks.Report.row;

import java.io.IOException;
import java.nio.file.Path;
import org.lacunafx.document.RichDocument;
import org.lacunafx.format.DocumentFormats;

/** Opening and saving a long DOCX file, beside LibreOffice, which must be on the path. */
public final class WordReport {
  private WordReport() {}

  /** Opens a file, types a letter and saves it under another name. */
  public static void main(String[] paths) throws IOException {
    RichDocument document = DocumentFormats.read(Path.of(paths[0]));
    document.replace(document.length() / 2, document.length() / 2, "x");
    DocumentFormats.write(document, Path.of(paths[1]));
  }

  static void run() throws IOException, InterruptedException {
    Office.inFolder(WordReport::run);
  }

  private static void run(Path folder) throws IOException, InterruptedException {
    DocumentFormats.write(Office.report(Office.CHARACTERS), folder.resolve("long.docx"));
    DocumentFormats.write(RichDocument.of(""), folder.resolve("empty.docx"));
    try {
      office(
          folder, "long.docx", DOCX, "theirs"); // So that the file is not in Lacuna's own spelling.
    } catch (IOException missing) {
      System.out.println(
          "LibreOffice did not run, so there is no table for DOCX: " + missing.getMessage());
      return;
    }
    String[] paths = {
      folder.resolve("theirs/long.docx").toString(), folder.resolve("saved.docx").toString()
    };
    double cold = seconds(() -> Office.java(WordReport.class, paths));
    double warm = seconds(() -> main(paths));
    double office = seconds(() -> office(folder, "theirs/long.docx", DOCX, "again"));
    double idle = seconds(() -> office(folder, "empty.docx", DOCX, "again"));
    office(folder, "theirs/long.docx", "pdf", "pages");
    header(
        "Open and save " + Office.pagesOf(folder.resolve("pages/long.pdf")) + " pages, s",
        "Lacuna",
        "LibreOffice",
        "Faster than LibreOffice");
    row("as a new process", cold, office, ratio(office, cold));
    row("once started", warm, office - idle, ratio(office - idle, warm));
  }
}
