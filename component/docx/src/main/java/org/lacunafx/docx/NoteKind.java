package org.lacunafx.docx;

import java.util.Optional;
import java.util.stream.Stream;
import org.lacunafx.document.Footnote;
import org.lacunafx.docx.opc.Xml;

/** The kinds of story that lie in a part of their own, where marks in the text find them by id. */
enum NoteKind {
  FOOTNOTE("footnote"),
  ENDNOTE("endnote"),
  COMMENT("comment");

  final String element;

  /** The name of its part's root, and the kind of the relationship to that. */
  final String root;

  final String reference;

  NoteKind(String element) {
    this.element = element;
    this.root = element + "s";
    this.reference = element + "Reference";
  }

  static NoteKind of(Footnote note) {
    return note.isEndnote() ? ENDNOTE : FOOTNOTE;
  }

  static Optional<NoteKind> referredToBy(Xml element) {
    return element.name().endsWith("Reference")
        ? Stream.of(values()).filter(it -> element.is(it.reference)).findFirst()
        : Optional.empty();
  }

  String styleName() {
    return element + " reference";
  }
}
