package org.lacunafx.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Base64;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Sections;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.Limits;
import org.lacunafx.text.Snapshot;

/**
 * Writes each distinct style and picture once, and each paragraph on a line, so files diff well. It
 * uses the lowest version that holds the document.
 */
final class LacunaWriter {
  private final Snapshot<ParagraphStyle, TextStyle> document;
  private final JsonGenerator json;

  LacunaWriter(Snapshot<ParagraphStyle, TextStyle> document, JsonGenerator json) {
    this.document = document;
    this.json = json;
  }

  void write() throws IOException {
    StyleWriter styles = new StyleWriter(document);
    Map<String, Object> unknown =
        new Members().unknown(document.properties().get(Members.UNKNOWN)).map;
    Map<String, Object> stories = new TreeMap<>();
    Sections.storiesInUse(document)
        .forEach((key, story) -> stories.put(key, styles.paragraphs(story)));
    int version = styles.fitsVersion1() && stories.isEmpty() && unknown.isEmpty() ? 1 : 2;
    // Each value is written as a root, in a frame made by hand, to choose the line breaks.
    json.setRootValueSeparator(null);
    json.writeRaw("{\"format\":\"" + LacunaFormat.NAME + "\",\"version\":" + version);
    member("properties", Members.known(document.properties()));
    array(
        "paragraphs",
        IntStream.range(0, document.paragraphCount())
            .mapToObj(at -> styles.paragraph(document, at)));
    if (!stories.isEmpty()) {
      member("stories", stories);
    }
    array("paragraphStyles", styles.paragraphStyles.stream());
    array("textStyles", styles.textStyles.stream());
    array(
        "pictures",
        styles.pictures.keySet().stream()
            .map(it -> Base64.getEncoder().encodeToString(it.bytes())));
    for (Map.Entry<String, Object> member : unknown.entrySet()) {
      member(member.getKey(), member.getValue());
    }
    json.writeRaw("}\n");
  }

  private void member(String name, Object value) throws IOException {
    json.writeRaw(",\n" + JsonTree.print(name) + ":");
    JsonTree.write(value, json);
  }

  private void array(String name, Stream<?> items) throws IOException {
    json.writeRaw(",\n\"" + name + "\":[");
    String separator = "\n";
    for (Iterator<?> each = items.iterator(); each.hasNext(); separator = ",\n") {
      Limits.checkInterrupt();
      json.writeRaw(separator);
      JsonTree.write(each.next(), json);
    }
    json.writeRaw("]");
  }
}
