package org.lacunafx.benchmarks;

import static org.lacunafx.benchmarks.Report.header;
import static org.lacunafx.benchmarks.Report.ratio;
import static org.lacunafx.benchmarks.Report.row;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.text.Fragment;

/** Opening and saving a long DOCX file, beside LibreOffice, which must be on the path. */
public final class WordReport {
  private static final int CHARACTERS = 1_050_000;
  private static final int RUNS = 3;
  private static final String DOCX = "docx:MS Word 2007 XML";

  private interface Work {
    void run() throws IOException, InterruptedException;
  }

  private WordReport() {}

  /** Opens a file, types a letter and saves it under another name. */
  public static void main(String[] paths) throws IOException {
    RichDocument document = DocumentFormats.read(Path.of(paths[0]));
    document.replace(document.length() / 2, document.length() / 2, "x");
    DocumentFormats.write(document, Path.of(paths[1]));
  }

  static void run() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("word");
    try {
      run(folder);
    } finally {
      try (Stream<Path> all = Files.walk(folder)) {
        all.sorted(Comparator.reverseOrder()).forEach(it -> it.toFile().delete());
      }
    }
  }

  private static void run(Path folder) throws IOException, InterruptedException {
    DocumentFormats.write(report(), folder.resolve("long.docx"));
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
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    double cold =
        seconds(
            () ->
                execute(
                    List.of(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        WordReport.class.getName(),
                        paths[0],
                        paths[1])));
    double warm = seconds(() -> main(paths));
    double office = seconds(() -> office(folder, "theirs/long.docx", DOCX, "again"));
    double idle = seconds(() -> office(folder, "empty.docx", DOCX, "again"));
    header(
        "Open and save " + pagesOf(folder, "theirs/long.docx") + " pages, s",
        "Lacuna",
        "LibreOffice",
        "Faster than LibreOffice");
    row("as a new process", cold, office, ratio(office, cold));
    row("once started", warm, office - idle, ratio(office - idle, warm));
  }

  /** Styled prose, with a table and a footnote on every third page or so. */
  private static RichDocument report() {
    RichDocument document = RichDocument.of(FormatReport.styled(CHARACTERS));
    for (int at = document.paragraphCount() - 10; at > 0; at -= 30) {
      TableBuilder table = new TableBuilder();
      for (int row = 0; row < 4; row++) {
        table.row().cell("Row " + row).cell(Prose.oneParagraph(30)).cell(Integer.toString(at));
      }
      int end = document.paragraphEnd(at);
      document.replace(end, end, table.build());
      document.replace(
          end,
          end,
          new Footnote(
              "n" + at, Fragment.of(Prose.oneParagraph(80), ParagraphStyle.BODY, TextStyle.PLAIN)));
    }
    return document;
  }

  private static long pagesOf(Path folder, String file) throws IOException, InterruptedException {
    office(folder, file, "pdf", "pages");
    String pdf = Files.readString(folder.resolve("pages/long.pdf"), StandardCharsets.ISO_8859_1);
    return Pattern.compile("/Type ?/Page\\b").matcher(pdf).results().count();
  }

  private static void office(Path folder, String file, String format, String to)
      throws IOException, InterruptedException {
    execute(
        List.of(
            "soffice",
            "-env:UserInstallation=" + folder.resolve("profile").toUri(),
            "--headless",
            "--convert-to",
            format,
            "--outdir",
            folder.resolve(to).toString(),
            folder.resolve(file).toString()));
  }

  private static void execute(List<String> command) throws IOException, InterruptedException {
    if (new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor()
        != 0) {
      throw new IOException(command.get(0) + " failed");
    }
  }

  private static double seconds(Work work) throws IOException, InterruptedException {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      work.run();
      best = Math.min(best, System.nanoTime() - start);
    }
    return best / 1e9;
  }
}
