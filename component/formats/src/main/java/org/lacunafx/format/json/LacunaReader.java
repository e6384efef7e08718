package org.lacunafx.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.RichDocument;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Flow;

/** Reads members in any order. One that it does not know is kept, or in version 1 refused. */
final class LacunaReader {
  interface Source {
    JsonParser open() throws IOException;
  }

  private final JsonObject root = new JsonObject(new LinkedHashMap<>());
  private final List<StoredParagraph> paragraphs = new ArrayList<>();
  private @Nullable IllegalArgumentException badParagraph;

  static RichDocument read(Source source) throws IOException {
    LacunaReader reader = new LacunaReader();
    try (JsonParser json = source.open()) {
      reader.collect(json);
      return reader.build();
    } catch (JsonEOFException cutShort) {
      throw new FormatException("damaged: the file is cut short", cutShort);
    } catch (StreamConstraintsException past) {
      throw new FormatException(
          "damaged: nested deeper than 1,000 levels, or a value is too long", past);
    } catch (JsonProcessingException bad) {
      String line = bad.getLocation() == null ? "" : " at line " + bad.getLocation().getLineNr();
      // What follows a colon is the parser's advice to programmers.
      String cause = bad.getOriginalMessage().replaceFirst("(?s): .*", "");
      throw new FormatException("damaged" + line + ": " + cause, bad);
    } catch (IllegalArgumentException | CharConversionException bad) {
      throw new FormatException("damaged: " + bad.getMessage(), bad);
    }
  }

  private void collect(JsonParser json) throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw new FormatException(
          json.currentToken() == null
              ? "damaged: the file is empty"
              : "damaged, or not a Lacuna document");
    }
    while (json.nextToken() != JsonToken.END_OBJECT) {
      String name = json.currentName();
      if (json.nextToken() == JsonToken.START_ARRAY && name.equals("paragraphs")) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          store(JsonTree.read(json));
        }
      } else {
        root.members().put(name, JsonTree.read(json));
      }
    }
    if (json.nextToken() != null) {
      throw new IllegalArgumentException("there is more after the end of the document");
    }
  }

  private void store(Object value) {
    try {
      paragraphs.add(StoredParagraph.of(JsonObject.as(JsonObject.class, value, "a paragraph")));
    } catch (IllegalArgumentException bad) {
      badParagraph = bad; // It may only be newer, and the version may come later in the file.
    }
  }

  private RichDocument build() throws FormatException {
    int version = version();
    if (badParagraph != null) {
      throw badParagraph;
    }
    StyleReader styles = new StyleReader(root, version);
    RichDocument document = RichDocument.of(styles.content(paragraphs));
    if (version > 1) {
      JsonObject stories = root.take("stories", JsonObject.class).orElse(new JsonObject(Map.of()));
      for (String key : List.copyOf(stories.members().keySet())) {
        document.setStory(
            key,
            styles.content(
                stories.list(key, JsonObject.class).stream().map(StoredParagraph::of).toList()));
      }
    }
    root.strings("properties").forEach(document::setProperty);
    document.setProperty(Members.UNKNOWN, root.unknown(version));
    return Flow.opened(document);
  }

  private int version() throws FormatException {
    if (!LacunaFormat.NAME.equals(root.members().remove("format"))) {
      throw new FormatException("damaged, or not a Lacuna document");
    }
    Number version = root.require("version", Number.class);
    if (version.doubleValue() > LacunaFormat.NEWEST_VERSION) {
      throw new FormatException(
          "saved by a newer version of Lacuna (format version "
              + version
              + "; this one reads up to "
              + LacunaFormat.NEWEST_VERSION
              + ")");
    }
    if (version.intValue() < 1 || version.doubleValue() != version.intValue()) {
      throw new IllegalArgumentException("there is no format version " + version);
    }
    return version.intValue();
  }
}
