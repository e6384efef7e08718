package org.lacunafx.docx.opc;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Limits;

/** Reads XML, with no DTD and so with nothing from outside. */
public final class XmlReader {
  /** Takes the children of one element as they are read, so that they are never all in memory. */
  public interface Sink {
    void accept(Xml root, Xml child) throws IOException;
  }

  private static final int MOST_SHARED = 4096;

  private final String part;
  private final XMLStreamReader stream;

  /** The latest name with each local part. */
  private final Map<String, QName> names = new HashMap<>();

  /** Properties repeat, and are far quicker to look up as one object. */
  private final Map<Xml, Xml> properties = new HashMap<>();

  private final Map<QName, QName> strictNames = new HashMap<>();
  private String streamed = "";
  private Sink sink = (root, child) -> {};
  private Xml rootSoFar = Xml.NONE;
  private boolean strict;

  private XmlReader(String part, Reader source) throws FormatException {
    this.part = part;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // With no DTD these guard nothing, and newer JDKs set them low enough to refuse real files.
    Stream.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")
        .forEach(limit -> factory.setProperty("jdk.xml." + limit, "0"));
    try {
      stream = factory.createXMLStreamReader(source);
    } catch (XMLStreamException bad) {
      throw damaged(bad);
    }
  }

  /** Given bytes, the parser would print its complaints about them to standard error. */
  public static XmlReader of(String part, byte[] bytes) throws FormatException {
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
    int mark = bytes.length > 2 && bytes[0] == (byte) 0xEF ? 3 : 0;
    return new XmlReader(
        part,
        new InputStreamReader(
            new ByteArrayInputStream(bytes, mark, bytes.length - mark),
            wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
  }

  /** Reads text, unless it is not well-formed. */
  public static Xml parse(String text) {
    try {
      return new XmlReader("", new StringReader(text)).whole();
    } catch (IOException malformed) {
      return Xml.NONE;
    }
  }

  public Xml whole() throws IOException {
    for (int event = next(); event != XMLStreamConstants.END_DOCUMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        return element(1);
      }
    }
    return Xml.NONE;
  }

  /** Returns the root without the children of its child of a name, which go to a sink. */
  public Xml streaming(String name, Sink children) throws IOException {
    streamed = name;
    sink = children;
    return whole();
  }

  /** Returns whether what has been read is in the strict variant. */
  public boolean isStrict() {
    return strict;
  }

  private Xml element(int depth) throws IOException {
    Limits.checkNesting(depth - 2);
    QName tag = name(stream.getNamespaceURI(), stream.getLocalName(), stream.getPrefix());
    Map<QName, String> attributes = attributes();
    if (depth == 1) {
      rootSoFar = new Xml(tag, attributes, List.of(), "");
      strict = !tag.getNamespaceURI().equals(Objects.toString(stream.getNamespaceURI(), ""));
    }
    boolean streams = depth == 2 && tag.getLocalPart().equals(streamed);
    List<Xml> children = new ArrayList<>(0);
    StringBuilder text = null;
    for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT && streams) {
        Limits.checkInterrupt();
        sink.accept(rootSoFar, element(depth + 1));
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        children.add(element(depth + 1));
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text = text == null ? new StringBuilder(stream.getText()) : text.append(stream.getText());
      }
    }
    String said = text == null ? "" : text.toString();
    boolean onlyLayout = (streams || !children.isEmpty()) && said.isBlank();
    Xml element =
        new Xml(tag, attributes, children.isEmpty() ? List.of() : children, onlyLayout ? "" : said);
    return tag.getLocalPart().endsWith("Pr") ? shared(element) : element;
  }

  private Xml shared(Xml element) {
    if (properties.size() == MOST_SHARED) {
      properties.clear();
    }
    return Objects.requireNonNullElse(properties.putIfAbsent(element, element), element);
  }

  private Map<QName, String> attributes() {
    if (stream.getNamespaceCount() == 0 && stream.getAttributeCount() < 2) {
      return stream.getAttributeCount() == 0
          ? Map.of()
          : Map.of(attributeName(0), stream.getAttributeValue(0));
    }
    Map<QName, String> all = new LinkedHashMap<>(4);
    for (int i = 0; i < stream.getNamespaceCount(); i++) {
      all.put(
          Namespaces.declaration(Objects.toString(stream.getNamespacePrefix(i), "")),
          Namespaces.transitional(Objects.toString(stream.getNamespaceURI(i), "")));
    }
    for (int i = 0; i < stream.getAttributeCount(); i++) {
      all.put(attributeName(i), stream.getAttributeValue(i));
    }
    return all;
  }

  private QName attributeName(int index) {
    return name(
        stream.getAttributeNamespace(index),
        stream.getAttributeLocalName(index),
        stream.getAttributePrefix(index));
  }

  private QName name(@Nullable String uri, String local, @Nullable String prefix) {
    String namespace = uri == null ? "" : uri;
    String spelling = prefix == null ? "" : prefix;
    QName name = names.get(local);
    if (name == null
        || !name.getNamespaceURI().equals(namespace)
        || !name.getPrefix().equals(spelling)) {
      name = new QName(namespace, local, spelling);
      names.put(local, name);
    }
    return namespace.startsWith(Namespaces.STRICT)
        ? strictNames.computeIfAbsent(
            name, it -> new QName(Namespaces.transitional(namespace), local, spelling))
        : name;
  }

  private int next() throws FormatException {
    try {
      int event = stream.next();
      if (event == XMLStreamConstants.DTD) {
        throw new FormatException(
            "damaged: " + part + " has a DTD, which a DOCX file may not have");
      }
      return event;
    } catch (XMLStreamException
        | MissingResourceException bad) { // The parser lacks some of its own messages.
      throw damaged(bad);
    }
  }

  private FormatException damaged(Exception cause) {
    String line =
        cause instanceof XMLStreamException bad && bad.getLocation() != null
            ? ", line " + bad.getLocation().getLineNumber()
            : "";
    return new FormatException("damaged: " + part + line + " is not well-formed XML", cause);
  }
}
