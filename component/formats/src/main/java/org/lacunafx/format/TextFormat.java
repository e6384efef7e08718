package org.lacunafx.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Snapshot;

/** A format whose files are text, and so can be strings too. */
public interface TextFormat extends DocumentFormat {
  /** Reads a document from a string. */
  RichDocument parse(String text, Conversion conversion) throws IOException;

  /** Writes a document as a string. */
  String print(Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion)
      throws IOException;

  /** Reads a document from a string, with the default options. */
  default RichDocument parse(String text) throws IOException {
    return parse(text, new Conversion());
  }

  /** Writes a document as a string, with the default options. */
  default String print(RichDocument document) throws IOException {
    return print(document.snapshot(), new Conversion());
  }

  /** Writes the printed document in UTF-8. */
  @Override
  default void write(
      Snapshot<ParagraphStyle, TextStyle> document, OutputStream out, Conversion conversion)
      throws IOException {
    out.write(print(document, conversion).getBytes(StandardCharsets.UTF_8));
  }
}
