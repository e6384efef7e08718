package org.lacunafx.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.Limits;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;
import org.lacunafx.text.Snapshot;

/**
 * Writes each distinct style and picture once, and each paragraph on a line, so files diff well.
 */
final class LacunaWriter {
  private final Snapshot<ParagraphStyle, TextStyle> document;
  private final JsonGenerator json;
  private final Map<TextStyle, Integer> textStyles =
      new LinkedHashMap<>(Map.of(TextStyle.PLAIN, 0));
  private final Map<ParagraphStyle, Integer> paragraphStyles =
      new LinkedHashMap<>(Map.of(ParagraphStyle.BODY, 0));
  private final Map<PictureData, Integer> pictures = new LinkedHashMap<>();

  LacunaWriter(Snapshot<ParagraphStyle, TextStyle> document, JsonGenerator json) {
    this.document = document;
    this.json = json;
  }

  void write() throws IOException {
    // Every value is written as a root, with the frame around it by hand, to choose the line
    // breaks.
    json.setRootValueSeparator(null);
    json.writeRaw(
        "{\"format\":\""
            + LacunaFormat.NAME
            + "\",\"version\":"
            + LacunaFormat.VERSION
            + ",\n\"properties\":");
    JsonTree.write(document.properties(), json);
    array("paragraphs", document.paragraphs(0, document.length()), this::toJson);
    array("paragraphStyles", paragraphStyles.keySet(), StyleJson::toJson);
    array(
        "textStyles",
        textStyles.keySet(),
        style -> StyleJson.toJson(style, data -> idOf(data, pictures)));
    array("pictures", pictures.keySet(), data -> Base64.getEncoder().encodeToString(data.bytes()));
    json.writeRaw("}\n");
  }

  private <T> void array(String name, Collection<T> items, Function<T, Object> toJson)
      throws IOException {
    json.writeRaw(",\n\"" + name + "\":[");
    String separator = "\n";
    for (T item : items) {
      Limits.checkInterrupt();
      json.writeRaw(separator);
      JsonTree.write(toJson.apply(item), json);
      separator = ",\n";
    }
    json.writeRaw("]");
  }

  private Object toJson(Paragraph<ParagraphStyle> paragraph) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("text", document.text(paragraph.start(), paragraph.end()));
    int style = idOf(paragraph.style(), paragraphStyles);
    if (style != 0) {
      members.put("style", style);
    }
    List<Integer> runs = new ArrayList<>();
    for (Run<TextStyle> run :
        document.runs(paragraph.start(), Math.min(document.length(), paragraph.end() + 1))) {
      runs.add(run.length());
      runs.add(idOf(run.style(), textStyles));
    }
    if (runs.size() > 2 || (runs.size() == 2 && runs.get(1) != 0)) {
      members.put("runs", runs);
    }
    return members;
  }

  private static <T> int idOf(T value, Map<T, Integer> ids) {
    return ids.computeIfAbsent(value, unseen -> ids.size());
  }
}
