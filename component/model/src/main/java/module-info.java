/** Gap buffers, styled text and the rich document. Needs no JavaFX. */
@SuppressWarnings("module") // The others are built after this module.
module org.lacunafx.model {
  requires static transitive org.jspecify;

  exports org.lacunafx.buffer;
  exports org.lacunafx.document;
  exports org.lacunafx.text;
  exports org.lacunafx.editing to
      org.lacunafx.control,
      org.lacunafx.layout,
      org.lacunafx.pdf,
      org.lacunafx.words;
  exports org.lacunafx.support to
      org.lacunafx.docx,
      org.lacunafx.formats;

  uses org.lacunafx.editing.WordDictionary;
}
