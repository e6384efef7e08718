/** Reads and writes documents. Needs no JavaFX. */
module org.lacunafx.formats {
  requires transitive org.lacunafx.model;
  requires com.fasterxml.jackson.core;
  requires com.github.albfernandez.juniversalchardet;

  exports org.lacunafx.format;

  uses org.lacunafx.format.DocumentFormat;
}
