package org.lacunafx.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.FormatException;
import org.lacunafx.text.FragmentBuilder;

/** Reads members in any order, and refuses what it does not understand rather than drop it. */
final class LacunaReader {
  interface Source {
    JsonParser open() throws IOException;
  }

  private record Stored(String text, int style, List<Integer> runs) {}

  private final JsonObject root = new JsonObject(new HashMap<>());
  private final List<Stored> paragraphs = new ArrayList<>();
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
      JsonObject json = JsonObject.as(JsonObject.class, value, "a paragraph");
      List<Integer> runs = json.list("runs", Integer.class);
      paragraphs.add(
          json.done(
              new Stored(json.require("text", String.class), json.integer("style", 0), runs)));
    } catch (IllegalArgumentException bad) {
      badParagraph = bad; // It may only be newer, and the version may come later in the file.
    }
  }

  private RichDocument build() throws FormatException {
    checkVersion();
    if (badParagraph != null) {
      throw badParagraph;
    }
    if (paragraphs.isEmpty()) {
      throw new IllegalArgumentException("there are no paragraphs");
    }
    List<PictureData> pictures =
        root.list("pictures", String.class).stream()
            .map(it -> PictureData.of(Base64.getDecoder().decode(it)))
            .toList();
    List<TextStyle> textStyles =
        root.list("textStyles", JsonObject.class).stream()
            .map(it -> StyleJson.textStyle(it, pictures))
            .toList();
    List<ParagraphStyle> paragraphStyles =
        root.list("paragraphStyles", JsonObject.class).stream()
            .map(StyleJson::paragraphStyle)
            .toList();
    FragmentBuilder<ParagraphStyle, TextStyle> content =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    for (int i = 0; i < paragraphs.size(); i++) {
      content.paragraphStyle(
          JsonObject.pick(paragraphStyles, paragraphs.get(i).style, "paragraph style"));
      append(i, textStyles, content);
    }
    RichDocument document = RichDocument.of(content.build());
    root.take("properties", JsonObject.class)
        .ifPresent(
            all ->
                all.members()
                    .forEach(
                        (name, value) ->
                            document.setProperty(
                                name, JsonObject.as(String.class, value, "a property"))));
    document.history().clear();
    document.history().markSaved();
    return root.done(document);
  }

  private void checkVersion() throws FormatException {
    if (!LacunaFormat.NAME.equals(root.members().remove("format"))) {
      throw new FormatException("damaged, or not a Lacuna document");
    }
    Number version = root.require("version", Number.class);
    if (version.doubleValue() > LacunaFormat.VERSION) {
      throw new FormatException(
          "saved by a newer version of Lacuna (format version "
              + version
              + "; this one reads up to "
              + LacunaFormat.VERSION
              + ")");
    }
    if (version.doubleValue() != LacunaFormat.VERSION) {
      throw new IllegalArgumentException("there is no format version " + version);
    }
  }

  private void append(
      int index, List<TextStyle> styles, FragmentBuilder<ParagraphStyle, TextStyle> content) {
    Stored paragraph = paragraphs.get(index);
    if (paragraph.text.indexOf('\n') >= 0 || paragraph.text.indexOf('\r') >= 0) {
      throw new IllegalArgumentException("paragraph " + index + " holds a line ending");
    }
    String text = index + 1 < paragraphs.size() ? paragraph.text + "\n" : paragraph.text;
    List<Integer> runs = paragraph.runs.isEmpty() ? List.of(text.length(), 0) : paragraph.runs;
    int done = 0;
    int next = 0;
    for (; next + 1 < runs.size(); next += 2) {
      int length = runs.get(next);
      if (length < 0 || length > text.length() - done) {
        break;
      }
      content.append(
          text.substring(done, done + length),
          JsonObject.pick(styles, runs.get(next + 1), "text style"));
      done += length;
    }
    if (done != text.length() || next != runs.size()) {
      throw new IllegalArgumentException(
          "the runs of paragraph " + index + " do not match its text");
    }
  }
}
