package org.lacunafx.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.SharedFiles;

class TraceTest {
  @ParameterizedTest
  @ValueSource(strings = {"seph-blog1", "rustcode", "sveltecomponent", "friendsforever_flat"})
  void replaysUndoesAndRedoes(String name) throws IOException {
    var document = new RichDocument();
    String end = replay(SharedFiles.require("traces/" + name + ".json.gz"), document);
    assertEquals(end, document.text());
    while (document.history().canUndo()) {
      document.history().undo();
    }
    assertEquals("", document.text());
    while (document.history().canRedo()) {
      document.history().redo();
    }
    assertEquals(end, document.text());
    assertEquals(end.split("\n", -1).length, document.paragraphCount());
  }

  private static String replay(Path trace, RichDocument document) throws IOException {
    String end = null;
    try (var json =
        new JsonFactory().createParser(new GZIPInputStream(Files.newInputStream(trace)))) {
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.VALUE_NUMBER_INT
            && json.getParsingContext().inArray()) {
          int offset = json.getIntValue();
          document.replace(offset, offset + json.nextIntValue(-1), json.nextTextValue());
        } else if (json.currentToken() == JsonToken.FIELD_NAME
            && json.getText().equals("endContent")) {
          end = json.nextTextValue();
        }
      }
    }
    return end;
  }
}
