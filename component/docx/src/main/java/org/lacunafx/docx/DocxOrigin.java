package org.lacunafx.docx;

import java.io.IOException;
import java.io.OutputStream;
import org.lacunafx.docx.opc.Archive;
import org.lacunafx.text.Origin;

/** The file that a document was read from. A writer reads it again, to see how it spells things. */
final class DocxOrigin implements Origin {
  private final byte[] zip;

  DocxOrigin(byte[] zip) {
    this.zip = zip;
  }

  Archive unpack() throws IOException {
    return Archive.unpack(zip);
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(zip);
  }
}
