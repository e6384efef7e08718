/** A gap buffer document for any RichTextFX area. */
@SuppressWarnings("requires-transitive-automatic") // RichTextFX has no module descriptor.
module org.lacunafx.richtextfx {
  requires transitive javafx.controls;
  requires transitive org.fxmisc.richtext;
  requires transitive reactfx;
  requires org.lacunafx.model;

  exports org.lacunafx.richtextfx;
}
