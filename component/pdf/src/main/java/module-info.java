/** Adds PDF to the formats that Lacuna writes, just by being present. */
@SuppressWarnings("requires-automatic")
module org.lacunafx.pdf {
  requires transitive org.lacunafx.formats;
  requires java.desktop;
  requires org.lacunafx.layout;
  requires org.apache.commons.logging; // PDFBox needs it, but an automatic module cannot say so.
  requires org.apache.fontbox;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;

  exports org.lacunafx.pdf;

  provides org.lacunafx.format.DocumentFormat with
      org.lacunafx.pdf.PdfFormat;
}
