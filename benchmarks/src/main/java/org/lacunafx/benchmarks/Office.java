package org.lacunafx.benchmarks;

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
import org.lacunafx.text.Fragment;

/** What the suites that race LibreOffice share: a long report, and whole processes to time. */
final class Office {
  /** The characters in about 300 pages. */
  static final int CHARACTERS = 1_050_000;

  static final String DOCX = "docx:MS Word 2007 XML";
  private static final int RUNS = 3;

  interface Work {
    void run() throws IOException, InterruptedException;
  }

  interface FolderWork {
    void run(Path folder) throws IOException, InterruptedException;
  }

  private Office() {}

  static void inFolder(FolderWork work) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("office");
    try {
      work.run(folder);
    } finally {
      try (Stream<Path> all = Files.walk(folder)) {
        all.sorted(Comparator.reverseOrder()).forEach(it -> it.toFile().delete());
      }
    }
  }

  /** Styled prose, with a table and a footnote on every third page or so. */
  static RichDocument report(int characters) {
    RichDocument document = RichDocument.of(FormatReport.styled(characters));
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

  /** Returns an offset inside the first long, plain paragraph past the middle of a report. */
  static int inProse(RichDocument report) {
    int at = report.paragraphAt(report.length() / 2);
    while (!report.paragraphStyle(at).equals(ParagraphStyle.BODY)
        || report.paragraph(at).length() < 200) {
      at++;
    }
    return report.paragraphStart(at) + 100;
  }

  /** Counts the pages of a PDF file that LibreOffice wrote. */
  static long pagesOf(Path pdf) throws IOException {
    String source = Files.readString(pdf, StandardCharsets.ISO_8859_1);
    return Pattern.compile("/Type ?/Page\\b").matcher(source).results().count();
  }

  static void java(Class<?> main, String... arguments) throws IOException, InterruptedException {
    execute(NewJvm.command(main, arguments));
  }

  static void office(Path folder, String file, String format, String to)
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

  static double seconds(Work work) throws IOException, InterruptedException {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      work.run();
      best = Math.min(best, System.nanoTime() - start);
    }
    return best / 1e9;
  }
}
