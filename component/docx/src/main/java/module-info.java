/** Adds DOCX to Lacuna's formats, just by being present. */
module org.lacunafx.docx {
  requires java.xml;
  requires org.lacunafx.formats;

  provides org.lacunafx.format.DocumentFormat with
      org.lacunafx.docx.DocxFormat;
}
