/** Sets a document in lines, tables and pages, for the control and for PDF. It has no API. */
@SuppressWarnings("module") // Its users are built after this module.
module org.lacunafx.layout {
  requires transitive org.lacunafx.model;
  requires org.lacunafx.formats;

  exports org.lacunafx.layout.band to
      org.lacunafx.control,
      org.lacunafx.pdf;
  exports org.lacunafx.layout.line to
      org.lacunafx.control,
      org.lacunafx.pdf;
  exports org.lacunafx.layout.page to
      org.lacunafx.control,
      org.lacunafx.pdf;
  exports org.lacunafx.layout.paint to
      org.lacunafx.control,
      org.lacunafx.pdf;
}
