package org.lacunafx.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormat;
import org.lacunafx.format.FormatException;
import org.lacunafx.pdf.file.PdfFile;
import org.lacunafx.pdf.font.FontCatalog;
import org.lacunafx.text.Snapshot;

/**
 * Tagged PDF, which can only be written. With this module present, a file's name is enough:
 *
 * <pre>{@code
 * DocumentFormats.write(document, Path.of("report.pdf"));
 * }</pre>
 */
public final class PdfFormat implements DocumentFormat {
  private static final byte[] SIGNATURE = "%PDF-".getBytes(StandardCharsets.US_ASCII);

  /** Null stands for the installed fonts, which are looked for only when they are needed. */
  private final @Nullable FontCatalog fonts;

  /** Makes a format that uses the installed fonts. */
  public PdfFormat() {
    this(null);
  }

  PdfFormat(@Nullable FontCatalog fonts) {
    this.fonts = fonts;
  }

  /**
   * Returns a format that has more fonts, such as those that an application ships.
   *
   * @param places TrueType and OpenType files, and folders of them
   * @throws IllegalArgumentException if one does not exist
   */
  public PdfFormat withFonts(List<Path> places) {
    for (Path place : places) {
      if (!Files.exists(place)) {
        throw new IllegalArgumentException("There is no font file or folder at " + place);
      }
    }
    return new PdfFormat((fonts == null ? FontCatalog.installed() : fonts).with(places));
  }

  /** Starts to look for the installed fonts on another thread, which speeds up the first export. */
  public static void prepare() {
    FontCatalog.findInstalledSoon();
  }

  @Override
  public String name() {
    return "PDF";
  }

  @Override
  public List<String> extensions() {
    return List.of("pdf");
  }

  @Override
  public boolean recognizes(byte[] start) {
    return Arrays.equals(Arrays.copyOf(start, SIGNATURE.length), SIGNATURE);
  }

  @Override
  public boolean canRead() {
    return false;
  }

  @Override
  public RichDocument read(InputStream in, Conversion conversion) throws IOException {
    throw new FormatException(
        "PDF can be written but not read; open the file that it was made from");
  }

  @Override
  public void write(
      Snapshot<ParagraphStyle, TextStyle> document, OutputStream out, Conversion conversion)
      throws IOException {
    try (PdfFile file = new PdfFile(out)) {
      new Export(document, fonts == null ? FontCatalog.installed() : fonts, file, conversion)
          .write();
    } catch (UncheckedIOException whilePainting) {
      throw whilePainting.getCause();
    }
  }
}
