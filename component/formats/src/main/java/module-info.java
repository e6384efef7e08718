/** Reads and writes documents. Needs no JavaFX. */
@SuppressWarnings("module") // DOCX is built after this module.
module org.lacunafx.formats {
  requires transitive org.lacunafx.model;
  requires com.fasterxml.jackson.core;
  requires org.commonmark;
  requires org.commonmark.ext.autolink;
  requires org.commonmark.ext.footnotes;
  requires org.commonmark.ext.gfm.strikethrough;
  requires org.commonmark.ext.gfm.tables;
  requires org.jsoup;

  exports org.lacunafx.format;
  exports org.lacunafx.format.support to
      org.lacunafx.docx,
      org.lacunafx.pdf;
  exports org.lacunafx.format.word to
      org.lacunafx.docx,
      org.lacunafx.layout;

  uses org.lacunafx.format.DocumentFormat;
}
