package org.lacunafx.docx;

import java.util.stream.Stream;
import org.lacunafx.docx.opc.Xml;

/**
 * A piece of a story's XML that takes no room in its text.
 *
 * @param place the offset in the text at which it was read
 * @param order its place among all the story's tokens
 * @param link for a run, which one it is part of; for a close, the order of its open; for an open,
 *     a hash of the text inside; for a block or its neighbour, how many wrappers it lies in
 */
record Token(Kind kind, int place, int order, int link, Xml xml) {
  enum Kind {
    /** A wrapper, such as a content control, without its content. */
    OPEN,
    CLOSE,
    /** A whole element that lies beside runs. */
    ELEMENT,
    /** A run with one of its children. */
    RUN
  }

  static Token of(Xml element) {
    return new Token(Kind.ELEMENT, 0, 0, 0, element);
  }

  static Token read(Xml printed) {
    Kind kind =
        Stream.of(Kind.values())
            .filter(it -> it.name().equals(printed.attribute("kind")))
            .findFirst()
            .orElse(Kind.ELEMENT);
    return new Token(
        kind,
        printed.measure("place", 1, 0),
        printed.measure("order", 1, 0),
        printed.measure("link", 1, 0),
        printed.children().isEmpty() ? Xml.NONE : printed.children().get(0));
  }

  Token with(Xml other) {
    return new Token(kind, place, order, link, other);
  }

  Xml print(String name) {
    return Xml.plain(name)
        .with("kind", kind == Kind.ELEMENT ? null : kind)
        .with("place", place == 0 ? null : place)
        .with("order", order == 0 ? null : order)
        .with("link", link == 0 ? null : link)
        .plus(xml);
  }
}
