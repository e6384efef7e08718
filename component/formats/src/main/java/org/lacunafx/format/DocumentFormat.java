package org.lacunafx.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Snapshot;

/**
 * A kind of file. To add one, implement this and register it for {@link java.util.ServiceLoader};
 * it then comes before Lacuna's own formats.
 */
public interface DocumentFormat {
  /** Returns the name to show people, such as {@code Markdown}. */
  String name();

  /** Returns its file extensions, in lower case and without the dot, the usual one first. */
  List<String> extensions();

  /** Returns whether a file that starts with these bytes, at most 4,096, is surely of this kind. */
  default boolean recognizes(byte[] start) {
    return false;
  }

  /**
   * Returns whether this format reads as well as writes. One that does not, such as PDF, is for
   * exporting: leave it out of Open and Save As.
   */
  default boolean canRead() {
    return true;
  }

  /**
   * Reads a document, with nothing to undo, and leaves the stream open.
   *
   * @throws FormatException if the content is damaged or past a limit, or if it {@linkplain
   *     #canRead cannot read}
   */
  RichDocument read(InputStream in, Conversion conversion) throws IOException;

  /** Writes a document, and leaves the stream open. */
  void write(Snapshot<ParagraphStyle, TextStyle> document, OutputStream out, Conversion conversion)
      throws IOException;
}
