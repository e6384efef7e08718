/** Themes for the editor, as CSS. */
module org.lacunafx.styles {
  requires static org.jspecify;

  exports org.lacunafx.styles;
}
