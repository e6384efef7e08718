package org.lacunafx.format;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.lacunafx.document.RichDocument;
import org.lacunafx.format.support.Limits;
import org.lacunafx.text.StyledContent;

/** Chooses the format of a file, checks its size, and reads it. */
final class FileOpener {
  private static final int SNIFFED_BYTES = 4096;
  private static final byte[] OLE_SIGNATURE = HexFormat.of().parseHex("d0cf11e0a1b11ae1");

  private FileOpener() {}

  static RichDocument read(Path file, Conversion conversion) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FormatException("this is a folder, not a file");
    }
    long size = Files.size(file);
    try (InputStream in =
        new BufferedInputStream(new Progress(Files.newInputStream(file), size, conversion))) {
      in.mark(SNIFFED_BYTES);
      byte[] start = in.readNBytes(SNIFFED_BYTES);
      in.reset();
      DocumentFormat format = choose(file, start);
      if (format.equals(DocumentFormats.PLAIN_TEXT)) {
        checkTextLength(file, size, start);
      } else if (!format.equals(DocumentFormats.LACUNA)) {
        Limits.checkFileSize(size);
      }
      conversion.setFormat(format);
      return format.read(in, conversion);
    }
  }

  private static DocumentFormat choose(Path file, byte[] start) throws FormatException {
    if (Arrays.mismatch(start, OLE_SIGNATURE) == OLE_SIGNATURE.length) {
      throw new FormatException(
          "this is a password-protected or Word 97-2003 file; save it as a .docx without a password");
    }
    DocumentFormat named = DocumentFormats.forPath(file).orElse(null);
    // A note that quotes the start of an RTF or HTML file is still a note.
    boolean anyTextFits =
        DocumentFormats.PLAIN_TEXT.equals(named) || DocumentFormats.MARKDOWN.equals(named);
    if (named != null && named.recognizes(start)) {
      return named;
    }
    return DocumentFormats.all().stream()
        .filter(
            format -> format.recognizes(start) && !(anyTextFits && format instanceof TextFormat))
        .findFirst()
        .orElse(named == null ? DocumentFormats.PLAIN_TEXT : named);
  }

  /** Counts the characters of a huge file without keeping them. */
  private static void checkTextLength(Path file, long size, byte[] start) throws IOException {
    if (size <= StyledContent.MAX_LENGTH) {
      return;
    }
    boolean wide = (start[0] & 0xFE) == 0xFE;
    long characters = wide ? size / 2 - 1 : 0;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] block = new byte[1 << 16];
      for (int count = 0;
          !wide && count >= 0 && characters <= StyledContent.MAX_LENGTH;
          count = in.read(block)) {
        for (int i = 0; i < count; i++) {
          characters += (block[i] & 0xC0) == 0x80 || block[i] == '\r' ? 0 : 1;
        }
      }
    }
    if (characters > StyledContent.MAX_LENGTH) {
      throw new FormatException("longer than the limit of 500 million characters");
    }
  }

  /** Reports how far reading has come, and stops it when the thread is interrupted. */
  private static final class Progress extends FilterInputStream {
    private final long size;
    private final Conversion conversion;
    private long done;

    Progress(InputStream in, long size, Conversion conversion) {
      super(in);
      this.size = size;
      this.conversion = conversion;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      Limits.checkInterrupt();
      int count = super.read(bytes, offset, Math.min(length, 1 << 20));
      done += Math.max(0, count);
      conversion.progress().accept(size == 0 ? 1 : Math.min(1, (double) done / size));
      return count;
    }
  }
}
