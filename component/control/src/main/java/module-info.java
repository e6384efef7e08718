/** The rich text editor control, its toolbar and its find bar. */
module org.lacunafx.control {
  requires transitive javafx.controls;
  requires transitive org.lacunafx.formats;
  requires transitive org.lacunafx.model;
  requires transitive org.lacunafx.styles;
  requires org.lacunafx.layout;
  requires org.kordamp.ikonli.core;
  requires org.kordamp.ikonli.javafx;
  requires org.kordamp.ikonli.material2;

  exports org.lacunafx.control;
}
