package org.lacunafx.docx.opc;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** Prints XML. It declares a namespace where it is first needed, if nothing has. */
public final class XmlPrinter {
  private static final Map<String, String> PREDECLARED =
      Map.of("xml", XMLConstants.XML_NS_URI, "", "");

  /** The attributes whose values name a namespace or a kind of relationship. */
  private static final Set<String> URIS = Set.of("uri", "Type");

  private final StringBuilder out = new StringBuilder();
  private final boolean strict;

  private XmlPrinter(boolean strict) {
    this.strict = strict;
  }

  public static String print(Xml root) {
    return new XmlPrinter(false).element(root, PREDECLARED).out.toString();
  }

  static byte[] printPart(Xml root, boolean strict) {
    XmlPrinter printer = new XmlPrinter(strict);
    printer.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\r\n");
    return printer.element(root, PREDECLARED).out.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Returns whether XML can hold a character. Any other is printed as U+FFFD. */
  public static boolean holds(int character) {
    return character < ' '
        ? character == '\t' || character == '\n' || character == '\r'
        : character < 0xD800 || (character > 0xDFFF && character != 0xFFFE && character != 0xFFFF);
  }

  private XmlPrinter element(Xml element, Map<String, String> outer) {
    Map<String, String> scope = Namespaces.within(element, outer);
    Map<String, String> added = new LinkedHashMap<>(0);
    String tag = spelled(element.tag(), true, scope, added);
    out.append('<').append(tag);
    element
        .attributes()
        .forEach(
            (name, value) -> {
              if (Namespaces.isDeclaration(name)) {
                declare(name.getLocalPart(), value);
              } else {
                attribute(
                    spelled(name, false, scope, added),
                    URIS.contains(name.getLocalPart())
                        ? variant(Namespaces.transitional(value))
                        : value);
              }
            });
    added.forEach(this::declare);
    if (element.children().isEmpty() && element.text().isEmpty()) {
      out.append("/>");
      return this;
    }
    out.append('>');
    escape(element.text(), false);
    Map<String, String> inner = added.isEmpty() ? scope : new HashMap<>(scope);
    added.forEach(inner::put);
    for (Xml child : element.children()) {
      element(child, inner);
    }
    out.append("</").append(tag).append('>');
    return this;
  }

  private static String spelled(
      QName name, boolean isTag, Map<String, String> scope, Map<String, String> added) {
    String uri = name.getNamespaceURI();
    String prefix = name.getPrefix();
    if (!uri.isEmpty() && (!uri.equals(scope.get(prefix)) || (prefix.isEmpty() && !isTag))) {
      prefix =
          Stream.of(scope, added)
              .flatMap(it -> it.entrySet().stream())
              .filter(it -> it.getValue().equals(uri) && (isTag || !it.getKey().isEmpty()))
              .map(Map.Entry::getKey)
              .findFirst()
              .orElse(null);
      if (prefix == null) {
        prefix = name.getPrefix();
        while (scope.containsKey(prefix) || added.containsKey(prefix)) {
          prefix += "n";
        }
        added.put(prefix, uri);
      }
    }
    return prefix.isEmpty() ? name.getLocalPart() : prefix + ":" + name.getLocalPart();
  }

  private void declare(String prefix, String uri) {
    attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, variant(uri));
  }

  private String variant(String uri) {
    return strict ? Namespaces.strict(uri) : uri;
  }

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"");
    escape(value, true);
    out.append('"');
  }

  private void escape(String text, boolean quoted) {
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '\r' -> out.append("&#13;");
        case '"', '\n', '\t' ->
            out.append(!quoted ? Character.toString(c) : c == '"' ? "&quot;" : "&#" + c + ";");
        default -> out.appendCodePoint(holds(c) ? c : 0xFFFD);
      }
    }
  }
}
