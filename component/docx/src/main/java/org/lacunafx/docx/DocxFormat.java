package org.lacunafx.docx;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Archive;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormat;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Limits;
import org.lacunafx.text.Snapshot;

/**
 * Word's documents, as ECMA-376 describes them, in both the transitional and the strict variant.
 */
public final class DocxFormat implements DocumentFormat {
  /** Made by {@link java.util.ServiceLoader}. */
  public DocxFormat() {}

  @Override
  public String name() {
    return "Word document";
  }

  @Override
  public List<String> extensions() {
    return List.of("docx");
  }

  @Override
  public boolean recognizes(byte[] start) {
    return new String(start, StandardCharsets.ISO_8859_1).startsWith("PK\3\4");
  }

  @Override
  public RichDocument read(InputStream in, Conversion conversion) throws IOException {
    byte[] zip = Limits.readAll(in);
    if (!recognizes(Arrays.copyOf(zip, 4))) {
      throw new FormatException("not a DOCX file: it is not a ZIP archive");
    }
    return Limits.checked(
        () -> {
          DocxFile file = new DocxFile(Archive.unpack(zip));
          RichDocument document = new DocxReader(file, conversion, false).read();
          document.setOrigin(new DocxOrigin(zip, file));
          return document;
        });
  }

  @Override
  public void write(
      Snapshot<ParagraphStyle, TextStyle> document, OutputStream out, Conversion conversion)
      throws IOException {
    DocxOrigin origin = document.origin().orElse(null) instanceof DocxOrigin own ? own : null;
    Archive archive = origin == null ? BlankPackage.create() : origin.unpack();
    try {
      new DocxWriter(document, archive, conversion).write();
    } catch (UncheckedIOException cancelled) {
      throw requireNonNull(cancelled.getCause());
    }
    if (origin == null || archive.isChanged()) {
      out.write(archive.pack());
    } else {
      origin.writeTo(out);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DocxFormat;
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }
}
