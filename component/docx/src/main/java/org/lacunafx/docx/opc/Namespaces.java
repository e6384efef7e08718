package org.lacunafx.docx.opc;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** Namespaces, which are read as their transitional kinds and written as the file had them. */
public final class Namespaces {
  public static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  public static final String WORD = SCHEMAS + "wordprocessingml/2006/main";
  public static final String RELATIONSHIPS = SCHEMAS + "officeDocument/2006/relationships";

  static final String STRICT = "http://purl.oclc.org/ooxml/";
  private static final Pattern VARIES =
      Pattern.compile(
          Pattern.quote(SCHEMAS)
              + "(wordprocessingml|drawingml|officeDocument|schemaLibrary)/2006/(.*)");
  private static final QName IGNORABLE =
      new QName(SCHEMAS + "markup-compatibility/2006", "Ignorable", "mc");

  private Namespaces() {}

  public static String transitional(String uri) {
    return uri.startsWith(STRICT)
        ? SCHEMAS + uri.substring(STRICT.length()).replaceFirst("/", "/2006/")
        : uri;
  }

  static String strict(String uri) {
    Matcher parts = VARIES.matcher(uri);
    return parts.matches() ? STRICT + parts.group(1) + "/" + parts.group(2) : uri;
  }

  /** Returns whether an attribute holds the id of a relationship. */
  public static boolean isReference(QName attribute) {
    return attribute.getNamespaceURI().equals(RELATIONSHIPS)
        || attribute.getLocalPart().equals("relid");
  }

  static boolean isDeclaration(QName attribute) {
    return attribute.getNamespaceURI().equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
  }

  /** The default namespace is declared under the empty prefix. */
  static QName declaration(String prefix) {
    return new QName(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, prefix);
  }

  /** Returns what an element declares, by prefix. */
  public static Map<String, String> declaredBy(Xml element) {
    Map<String, String> all = new LinkedHashMap<>();
    element
        .attributes()
        .forEach(
            (name, uri) -> {
              if (isDeclaration(name)) {
                all.put(name.getLocalPart(), uri);
              }
            });
    return all;
  }

  /**
   * Returns a root that declares what is used inside it, and lets readers ignore the extensions
   * among that.
   *
   * @param known what the prefixes mean that are only mentioned, by a choice's requirements
   */
  public static Xml declare(Xml root, Map<String, String> known) {
    Map<String, String> missing = new LinkedHashMap<>();
    collect(root, Map.of("xml", XMLConstants.XML_NS_URI), known, missing);
    Xml declared = root;
    for (Map.Entry<String, String> it : missing.entrySet()) {
      declared = declared.with(declaration(it.getKey()), it.getValue());
      if (!it.getValue().startsWith(SCHEMAS)
          && !it.getValue().startsWith("urn:schemas-microsoft-com:")) {
        declared =
            declared.with(IGNORABLE, (declared.attribute("Ignorable") + " " + it.getKey()).strip());
      }
    }
    return declared;
  }

  private static void collect(
      Xml element,
      Map<String, String> outer,
      Map<String, String> known,
      Map<String, String> missing) {
    Map<String, String> scope = within(element, outer);
    need(element.tag(), scope, missing);
    element.attributes().keySet().forEach(name -> need(name, scope, missing));
    if (element.is("Choice")) {
      Stream.of(element.attribute("Requires").split(" "))
          .filter(it -> !scope.containsKey(it) && known.containsKey(it))
          .forEach(it -> missing.putIfAbsent(it, known.get(it)));
    }
    for (Xml child : element.children()) {
      collect(child, scope, known, missing);
    }
  }

  static Map<String, String> within(Xml element, Map<String, String> outer) {
    for (QName name : element.attributes().keySet()) {
      if (isDeclaration(name)) {
        Map<String, String> scope = new HashMap<>(outer);
        scope.putAll(declaredBy(element));
        return scope;
      }
    }
    return outer;
  }

  private static void need(QName name, Map<String, String> scope, Map<String, String> missing) {
    if (!name.getPrefix().isEmpty()
        && !scope.containsKey(name.getPrefix())
        && !scope.containsValue(name.getNamespaceURI())) {
      missing.putIfAbsent(name.getPrefix(), name.getNamespaceURI());
    }
  }
}
