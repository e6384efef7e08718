package org.lacunafx.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.html.HtmlFormat;
import org.lacunafx.format.json.LacunaFormat;
import org.lacunafx.format.markdown.MarkdownFormat;
import org.lacunafx.format.plain.PlainTextFormat;
import org.lacunafx.format.rtf.RtfFormat;
import org.lacunafx.format.support.TextFile;
import org.lacunafx.text.Snapshot;

/**
 * Opens and saves files.
 *
 * <pre>{@code
 * RichDocument document = DocumentFormats.read(Path.of("notes.md"));
 * DocumentFormats.write(document, Path.of("notes.lacuna"));
 * }</pre>
 *
 * <p>Pass a {@link Conversion} to set options and to learn what was lost. For streams and strings,
 * call a format itself. Every failure is an {@link IOException} whose message is one line that
 * names the file and the cause.
 */
public final class DocumentFormats {
  /** Lacuna's own format, which holds everything. */
  public static final TextFormat LACUNA = new LacunaFormat();

  /** Plain text. */
  public static final TextFormat PLAIN_TEXT = new PlainTextFormat();

  /** HTML. It reads pages and clipboard fragments, and writes whole pages in UTF-8. */
  public static final TextFormat HTML = new HtmlFormat();

  /**
   * CommonMark with GitHub's additions and {@linkplain MarkdownSyntax more}. A save changes only
   * what was edited.
   */
  public static final TextFormat MARKDOWN = new MarkdownFormat();

  /** Rich Text Format. */
  public static final TextFormat RTF = new RtfFormat();

  /** The document property that names the encoding to save a text file in. Unset, it is UTF-8. */
  public static final String ENCODING_PROPERTY = TextFile.ENCODING;

  private DocumentFormats() {}

  /** Returns every format: first those that {@link ServiceLoader} finds, then the built-in ones. */
  public static List<DocumentFormat> all() {
    List<DocumentFormat> formats = new ArrayList<>();
    ServiceLoader.load(DocumentFormat.class).forEach(formats::add);
    formats.addAll(List.of(LACUNA, PLAIN_TEXT, HTML, MARKDOWN, RTF));
    return List.copyOf(formats);
  }

  /** Returns the format that a file's extension stands for, in any case. */
  public static Optional<DocumentFormat> forPath(Path file) {
    String name = FileErrors.nameOf(file).toLowerCase(Locale.ROOT);
    return all().stream()
        .filter(format -> format.extensions().stream().anyMatch(it -> name.endsWith("." + it)))
        .findFirst();
  }

  /** Reads a file, whose content counts for more than its extension. */
  public static RichDocument read(Path file) throws IOException {
    return read(file, new Conversion());
  }

  /** Reads a file, whose content counts for more than its extension. */
  public static RichDocument read(Path file, Conversion conversion) throws IOException {
    return FileErrors.explain(file, () -> FileOpener.read(file, conversion));
  }

  /**
   * Writes a file in the format of its extension. If that fails, any old file is left whole. It
   * does not {@linkplain org.lacunafx.text.History#markSaved() mark the document saved}.
   */
  public static void write(RichDocument document, Path file) throws IOException {
    write(document, file, new Conversion());
  }

  /** Writes a file in the format of its extension. If that fails, any old file is left whole. */
  public static void write(RichDocument document, Path file, Conversion conversion)
      throws IOException {
    DocumentFormat format = forPath(file).orElseThrow(() -> unknownExtension(file));
    write(document.snapshot(), file, format, conversion);
  }

  /** Writes a snapshot, from any thread, in a given format. Any old file survives a failure. */
  public static void write(
      Snapshot<ParagraphStyle, TextStyle> document,
      Path file,
      DocumentFormat format,
      Conversion conversion)
      throws IOException {
    FileErrors.explain(
        file, () -> FileReplacer.replace(file, out -> format.write(document, out, conversion)));
  }

  private static FormatException unknownExtension(Path file) {
    String known =
        all().stream().map(it -> "." + it.extensions().get(0)).collect(Collectors.joining(", "));
    return new FormatException(FileErrors.nameOf(file) + ": the name must end in one of " + known);
  }
}
