/** Shows what differs between two documents as tracked changes. */
@SuppressWarnings("requires-automatic")
module org.lacunafx.compare {
  requires transitive org.lacunafx.model;
  requires io.github.javadiffutils;

  exports org.lacunafx.compare;
}
