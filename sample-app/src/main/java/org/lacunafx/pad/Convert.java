package org.lacunafx.pad;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.RichDocument;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.pdf.PdfFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Converts one file to another, and says what was lost. */
@Command(
    name = "convert",
    description =
        "Converts a document by file extension: .lacuna .txt .html .md .rtf .docx, and to .pdf",
    footer =
        "%nWhat a format cannot hold is listed on standard error. On failure the exit status is 1, and any old OUT is left as it was.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class Convert implements Callable<Integer> {
  @Parameters(paramLabel = "IN", index = "0", description = "The file to read.")
  private Path in;

  @Parameters(paramLabel = "OUT", index = "1", description = "The file to write.")
  private Path out;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a text file that does not say, such as windows-1250.")
  private @Nullable Charset encoding;

  @Option(names = "--keep-scripts", description = "Leave a Markdown file's scripts in Markdown.")
  private boolean keepScripts;

  @Option(
      names = "--html-changes",
      description = "Read and write tracked changes in HTML, as ins and del.")
  private boolean htmlChanges;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    // PDF uses AWT's fonts and images, which must not look for a display.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    if (out.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
      PdfFormat.prepare();
    }
    Conversion conversion =
        new Conversion()
            .setCharset(encoding)
            .setKeepsScripts(keepScripts)
            .setHtmlChanges(htmlChanges);
    RichDocument document = DocumentFormats.read(in, conversion);
    DocumentFormats.write(document, out, conversion.setCharset(null));
    conversion.losses().forEach(loss -> spec.commandLine().getErr().println("note: " + loss));
    return 0;
  }
}
