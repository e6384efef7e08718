/** Checks spelling with Hunspell dictionaries. Needs no JavaFX. */
module org.lacunafx.spelling {
  requires transitive org.lacunafx.model;
  requires jdk.management; // Lucene logs a warning without it.
  requires org.apache.lucene.analysis.common;
  requires org.apache.lucene.core;

  exports org.lacunafx.spelling;
}
