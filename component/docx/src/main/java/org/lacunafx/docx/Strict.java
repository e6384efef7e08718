package org.lacunafx.docx;

import java.util.Map;
import org.lacunafx.docx.opc.Namespaces;
import org.lacunafx.docx.opc.Xml;

/** The strict variant says start and end, where what is written afresh says left and right. */
final class Strict {
  private static final Map<String, String> SIDES = Map.of("left", "start", "right", "end");

  private Strict() {}

  static Xml of(Xml root) {
    return root.map(it -> it.tag().getNamespaceURI().equals(Namespaces.WORD) ? respelled(it) : it);
  }

  private static Xml respelled(Xml element) {
    return switch (element.name()) {
      case "jc", "tab" ->
          SIDES.containsKey(element.value())
              ? element.with("val", SIDES.get(element.value()))
              : element;
      case "ind" -> renamed(renamed(element, "left"), "right");
      case "tblBorders", "tcBorders", "tblCellMar", "tcMar" ->
          element.withChildren(
              element.children().stream()
                  .map(it -> it.named(SIDES.getOrDefault(it.name(), it.name())))
                  .toList());
      default -> element;
    };
  }

  private static Xml renamed(Xml indent, String side) {
    return indent.attribute(side).isEmpty()
        ? indent
        : indent.with(SIDES.getOrDefault(side, side), indent.attribute(side)).with(side, null);
  }
}
