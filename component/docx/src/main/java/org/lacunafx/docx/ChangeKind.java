package org.lacunafx.docx;

import java.util.Optional;
import org.lacunafx.document.Markup;
import org.lacunafx.document.Revision;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Xml;

/**
 * An insertion or a deletion. In a file it is a wrapper around runs. Between reading and writing,
 * each run has its wrappers in an attribute instead, so that they need not nest with anything.
 */
enum ChangeKind {
  INSERTION("ins", "moveTo"),
  DELETION("del", "moveFrom");

  /** On a wrapper: how many others it lay in. */
  static final String DEPTH = "lacunaDepth";

  /** On a wrapper: the name of its move. */
  static final String MOVE = "lacunaMove";

  /** On a wrapper: the file has it only on the row. */
  static final String OF_ROW = "lacunaOfRow";

  final String element;
  final String moved;

  /** The attribute that holds an element's wrappers of this kind. */
  final String attribute;

  ChangeKind(String element, String moved) {
    this.element = element;
    this.moved = moved;
    attribute = "lacuna-" + element;
  }

  static Optional<ChangeKind> of(Xml element) {
    return Optional.ofNullable(
        INSERTION.matches(element) ? INSERTION : DELETION.matches(element) ? DELETION : null);
  }

  static boolean isOn(Xml element) {
    return !element.attribute(INSERTION.attribute).isEmpty()
        || !element.attribute(DELETION.attribute).isEmpty();
  }

  static Xml unmarked(Xml element) {
    return element.with(INSERTION.attribute, null).with(DELETION.attribute, null);
  }

  boolean matches(Xml other) {
    return other.is(element) || other.is(moved);
  }

  /** Returns the element of this kind among the properties of a row or a paragraph's mark. */
  Xml in(Xml properties) {
    return properties.child(moved).or(properties.child(element));
  }

  Optional<Revision> in(TextStyle style) {
    return this == INSERTION ? Markup.insertion(style) : Markup.deletion(style);
  }

  TextStyle mark(TextStyle style, Revision revision) {
    return this == INSERTION ? Markup.inserted(style, revision) : Markup.deleted(style, revision);
  }
}
