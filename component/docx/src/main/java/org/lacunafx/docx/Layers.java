package org.lacunafx.docx;

import java.util.List;
import java.util.stream.Stream;
import org.lacunafx.docx.opc.Xml;

/** Properties that inherit: each layer's, the strongest first. */
record Layers(List<Xml> all) {
  static Layers of(Xml direct, Layers inherited) {
    return new Layers(List.of(direct)).over(inherited);
  }

  Layers over(Layers weaker) {
    return new Layers(Stream.concat(all.stream(), weaker.all.stream()).toList());
  }

  /** Returns the layers of a property that is made of several. */
  Layers in(String property) {
    return new Layers(all.stream().map(it -> it.child(property)).filter(Xml::exists).toList());
  }

  Xml get(String... names) {
    for (Xml layer : all) {
      for (String name : names) {
        if (layer.child(name).exists()) {
          return layer.child(name);
        }
      }
    }
    return Xml.NONE;
  }

  /** Some properties inherit attribute by attribute. This finds the first that has one of some. */
  Xml having(String property, String... attributes) {
    for (Xml layer : all) {
      for (String attribute : attributes) {
        if (!layer.child(property).attribute(attribute).isEmpty()) {
          return layer.child(property);
        }
      }
    }
    return Xml.NONE;
  }

  /** Reads a length that may go by either of two names. */
  double points(String property, String attribute, String synonym) {
    Xml found = having(property, attribute, synonym);
    return Values.points(found, attribute, Values.points(found, synonym, 0));
  }

  /** Reads where the first line starts, of paragraphs' properties. */
  double firstLine() {
    Xml indent = having("ind", "hanging", "firstLine");
    return 0.0 - Values.points(indent, "hanging", -Values.points(indent, "firstLine", 0));
  }
}
