package org.lacunafx.docx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Limits;

/** Reads a part one element at a time, so that a long document is never a tree all at once. */
final class XmlReader {
  private final String part;
  private final XMLStreamReader stream;

  XmlReader(String part, byte[] bytes) throws FormatException {
    this.part = part;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // With no DTD these guard nothing, and newer JDKs set them low enough to refuse real files.
    Stream.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")
        .forEach(limit -> factory.setProperty("jdk.xml." + limit, "0"));
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
    int mark = bytes.length > 2 && bytes[0] == (byte) 0xEF ? 3 : 0;
    try {
      // Given bytes, the parser would print its complaints about them to standard error.
      stream =
          factory.createXMLStreamReader(
              new InputStreamReader(
                  new ByteArrayInputStream(bytes, mark, bytes.length - mark),
                  wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    } catch (XMLStreamException bad) {
      throw damaged(bad);
    }
  }

  Xml whole() throws IOException {
    return Objects.requireNonNullElse(nextChild(), Xml.NONE);
  }

  /** Goes into the first element of a name. False if there is none. */
  boolean enter(String name) throws FormatException {
    for (int event = next(); event != XMLStreamConstants.END_DOCUMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT && stream.getLocalName().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the next child of the element that was entered, or null at its end. */
  @Nullable Xml nextChild() throws IOException {
    Limits.checkInterrupt();
    for (int event = next();
        event != XMLStreamConstants.END_ELEMENT && event != XMLStreamConstants.END_DOCUMENT;
        event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        return element(1);
      }
    }
    return null;
  }

  private Xml element(int depth) throws FormatException {
    Limits.checkNesting(depth);
    String name = stream.getLocalName();
    Map<String, String> attributes = stream.getAttributeCount() == 0 ? Map.of() : new HashMap<>(4);
    for (int i = 0; i < stream.getAttributeCount(); i++) {
      attributes.put(stream.getAttributeLocalName(i), stream.getAttributeValue(i));
    }
    List<Xml> children = new ArrayList<>();
    StringBuilder text = new StringBuilder(0);
    for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        children.add(element(depth + 1));
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(stream.getText());
      }
    }
    return new Xml(name, attributes, children, text.toString());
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
