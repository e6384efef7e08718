package org.lacunafx.docx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Looks at a package with the JDK's own ZIP and XML readers, and none of Lacuna's. */
final class Judge {
  private static final String WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
  private static final Schema SCHEMA = schema();

  final Map<String, byte[]> parts = new TreeMap<>();

  Judge(byte[] zip) throws IOException {
    try (var in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        parts.put(entry.getName(), in.readAllBytes());
      }
    }
  }

  /** Returns a part with one tag on each line, and nothing of how its XML is spelled. */
  String canonical(String part) {
    var out = new StringBuilder();
    print(parse(part), out);
    return out.toString();
  }

  /** Returns the text of every part, for a search. */
  String everything() {
    return parts.values().stream()
        .map(it -> new String(it, StandardCharsets.UTF_8))
        .collect(Collectors.joining());
  }

  /** Returns what is wrong, by the schemas and by the rules for ids and relationships. */
  Set<String> faults() throws IOException {
    var faults = new TreeSet<String>();
    var reached = new HashSet<String>();
    var ids = new HashSet<String>();
    var wanted = new HashSet<String>();
    for (String part : parts.keySet()) {
      if (part.endsWith(".rels")) {
        links(part).values().stream().filter(it -> !it.isEmpty()).forEach(reached::add);
      } else if (part.endsWith(".xml")
          && !part.contains("glossary")
          && String.valueOf(parse(part).getNamespaceURI()).matches(".*wordprocessingml.*")) {
        story(part, ids, wanted, faults);
        validate(part, faults);
      }
    }
    String types = canonical("[Content_Types].xml").toLowerCase(Locale.ROOT);
    for (String part : parts.keySet()) {
      String name = part.toLowerCase(Locale.ROOT);
      if (!name.matches(".*(/|\\.rels|types]\\.xml)") && !reached.contains(part)) {
        faults.add("nothing leads to " + part);
      }
      if (!name.matches(".*(/|types]\\.xml)")
          && !types.contains("partname=/" + name)
          && !types.contains("extension=" + name.replaceAll(".*\\.", ""))) {
        faults.add("no type for " + part);
      }
    }
    reached.stream()
        .filter(it -> !parts.containsKey(it))
        .forEach(it -> faults.add("no part " + it));
    elements(parse("[Content_Types].xml"))
        .map(it -> it.getAttribute("PartName"))
        .filter(it -> !it.isEmpty() && !parts.containsKey(it.substring(1)))
        .forEach(it -> faults.add("a type for the missing " + it));
    wanted.stream().filter(it -> !ids.contains(it)).forEach(it -> faults.add("no " + it));
    return faults;
  }

  private void story(String part, Set<String> ids, Set<String> wanted, Set<String> faults) {
    var links = links(part.replaceFirst("([^/]*)$", "_rels/$1.rels"));
    int fields = 0;
    for (Element it : elements(parse(part)).toList()) {
      String name = it.getLocalName();
      String id = attribute(it, name.equals("id") ? "val" : name.equals("num") ? "numId" : "id");
      attributes(it)
          .filter(
              a ->
                  String.valueOf(a.getNamespaceURI()).endsWith("/relationships")
                      && !a.getValue().isEmpty()
                      && !links.containsKey(a.getValue()))
          .forEach(a -> faults.add("no relationship " + a.getValue()));
      var keys = new ArrayList<String>();
      keys.add(
          name.matches("ins|del|moveFrom|moveTo|.*PrChange")
              ? "change " + id
              : name.matches(
                      "docPr|id|num|footnote|endnote|comment|.*Start|.*End|(footnote|endnote|comment)Reference")
                  ? name + " " + id
                  : " ");
      keys.add("bookmark " + (name.equals("bookmarkStart") ? attribute(it, "name") : ""));
      keys.add("paragraph " + (name.matches("p|tr") ? attribute(it, "paraId") : ""));
      keys.stream()
          .filter(key -> !key.endsWith(" ") && !ids.add(key))
          .forEach(key -> faults.add("twice: " + key));
      if (!id.isEmpty() && name.matches(".*(Start|End)|(footnote|endnote|comment)Reference")) {
        wanted.add(
            (name.endsWith("Start")
                    ? name.replace("Start", "End")
                    : name.replace("End", "Start").replace("Reference", ""))
                + " "
                + id);
      }
      if (name.equals("comment")
          || (name.matches("footnote|endnote")
              && attribute(it, "type").isEmpty()
              && !part.contains("settings"))) {
        wanted.add(name + "Reference " + id);
      }
      if (name.equals("numId") && !attribute(it, "val").equals("0")) {
        wanted.add("num " + attribute(it, "val"));
      }
      fields +=
          switch (attribute(it, "fldCharType")) {
            case "begin" -> 1;
            case "end" -> -1;
            default -> 0;
          };
      if (fields < 0) {
        faults.add("a field ends before it begins");
      }
      if (name.equals("tc") && elements(it).noneMatch(inner -> inner.getLocalName().equals("p"))) {
        faults.add("a cell has no paragraph");
      }
    }
    if (fields != 0) {
      faults.add("a field does not end");
    }
  }

  /** As the standard says, what is marked as ignorable is taken out first. */
  private void validate(String part, Set<String> faults) throws IOException {
    Element root = parse(part);
    if (!root.getNamespaceURI().equals(WORD)) {
      return;
    }
    var ignorable =
        Stream.of(attribute(root, "Ignorable").split(" "))
            .map(root::lookupNamespaceURI)
            .filter(it -> it != null)
            .collect(Collectors.toSet());
    if (elements(root)
        .anyMatch(
            it ->
                it.getLocalName().equals("Choice")
                    && it.lookupNamespaceURI(it.getAttribute("Requires")) == null)) {
      faults.add("a choice requires an unknown prefix");
    }
    for (Element it : elements(root).toList()) {
      attributes(it)
          .filter(
              a -> ignorable.contains(a.getNamespaceURI()) || a.getLocalName().equals("Ignorable"))
          .toList()
          .forEach(it::removeAttributeNode);

      if (ignorable.contains(it.getNamespaceURI())
          || it.getLocalName().equals("AlternateContent")) {
        it.getParentNode().removeChild(it);
      }
    }
    var validator = SCHEMA.newValidator();
    validator.setErrorHandler(
        new DefaultHandler() {
          @Override
          public void error(SAXParseException fault) {
            faults.add(fault.getMessage().replaceFirst(" One of .*", ""));
          }
        });
    try {
      validator.validate(new DOMSource(root));
    } catch (SAXException fatal) {
      faults.add(fatal.getMessage());
    }
  }

  /** Returns the parts that relationships lead to, or for an outside one, the empty string. */
  private Map<String, String> links(String name) {
    var base = URI.create("/" + name.replaceFirst("_rels/[^/]*$", ""));
    return !parts.containsKey(name)
        ? Map.of()
        : elements(parse(name))
            .skip(1)
            .collect(
                Collectors.toMap(
                    it -> it.getAttribute("Id"),
                    it ->
                        it.getAttribute("TargetMode").equals("External")
                            ? ""
                            : base.resolve(it.getAttribute("Target")).getPath().substring(1)));
  }

  private Element parse(String part) {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance()
          .newDocumentBuilder()
          .parse(new ByteArrayInputStream(parts.get(part)))
          .getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException malformed) {
      throw new AssertionError(part, malformed);
    }
  }

  private static void print(Element element, StringBuilder out) {
    out.append('<').append(element.getLocalName());
    attributes(element)
        .filter(it -> !it.getName().startsWith("xmlns"))
        .map(it -> " " + it.getLocalName() + "=" + it.getValue())
        .sorted()
        .forEach(out::append);
    var children = new ArrayList<Element>();
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        children.add(inner);
      }
    }
    out.append('>')
        .append(
            children.isEmpty() && element.getLocalName().matches("t|.*Text")
                ? element.getTextContent()
                : children.isEmpty() ? element.getTextContent().strip() : "")
        .append('\n');
    children.forEach(it -> print(it, out));
    out.append(children.isEmpty() ? "" : "</" + element.getLocalName() + ">\n");
  }

  private static Stream<Element> elements(Element root) {
    var all = root.getElementsByTagName("*");
    return Stream.concat(
        Stream.of(root),
        IntStream.range(0, all.getLength()).mapToObj(at -> (Element) all.item(at)));
  }

  private static Stream<Attr> attributes(Element element) {
    return IntStream.range(0, element.getAttributes().getLength())
        .mapToObj(at -> (Attr) element.getAttributes().item(at));
  }

  private static String attribute(Element element, String name) {
    return attributes(element)
        .filter(it -> it.getLocalName().equals(name))
        .map(Attr::getValue)
        .findFirst()
        .orElse("");
  }

  /** Word's schema imports XML's own without saying where that is. */
  private static Schema schema() {
    String xml =
        "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='http://www.w3.org/XML/1998/namespace'><attribute name='space'/></schema>";
    try {
      return SchemaFactory.newDefaultInstance()
          .newSchema(
              Stream.concat(
                      Stream.of(new StreamSource(new StringReader(xml))),
                      Stream.of("wml", "dml-picture")
                          .map(
                              it ->
                                  new StreamSource(
                                      Judge.class
                                          .getResource(
                                              "/org/apache/poi/schemas/ooxml/src/" + it + ".xsd")
                                          .toString())))
                  .toArray(StreamSource[]::new));
    } catch (SAXException broken) {
      throw new AssertionError(broken);
    }
  }
}
