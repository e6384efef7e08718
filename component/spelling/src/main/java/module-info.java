/** Checks spelling with Hunspell dictionaries. Needs no JavaFX. */
module org.lacunafx.spelling {
  requires transitive org.lacunafx.model;
  requires org.apache.lucene.analysis.common;
  requires org.apache.lucene.core;

  exports org.lacunafx.spelling;
}
