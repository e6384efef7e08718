package org.lacunafx.benchmarks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;

/** A recording of someone's edits. */
record Trace(List<Patch> patches) {
  record Patch(int from, int to, String text) {}

  static final String GENERATED = "generated";

  /** Reads gzipped JSON whose innermost arrays are {@code [offset, deleted, "inserted"]}. */
  static Trace named(String name) throws IOException {
    if (name.equals(GENERATED)) {
      return generated();
    }
    List<Patch> patches = new ArrayList<>();
    try (JsonParser json =
        new JsonFactory().createParser(new GZIPInputStream(Files.newInputStream(Path.of(name))))) {
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.VALUE_NUMBER_INT
            && json.getParsingContext().inArray()) {
          int offset = json.getIntValue();
          patches.add(new Patch(offset, offset + json.nextIntValue(0), json.nextTextValue()));
        }
      }
    }
    return new Trace(patches);
  }

  /** Types prose, slips once in ten keys, and jumps elsewhere once in fifty. */
  private static Trace generated() {
    Random random = new Random(1);
    List<Patch> patches = new ArrayList<>();
    int length = 0;
    int caret = 0;
    for (char key : Prose.of(50_000).toCharArray()) {
      caret = random.nextInt(50) == 0 ? random.nextInt(length + 1) : caret;
      boolean slip = caret > 0 && random.nextInt(10) == 0;
      patches.add(
          slip ? new Patch(caret - 1, caret, "") : new Patch(caret, caret, String.valueOf(key)));
      caret += slip ? -1 : 1;
      length += slip ? -1 : 1;
    }
    return new Trace(patches);
  }

  Model playOn(Model model) {
    for (Patch patch : patches) {
      model.replace(patch.from, patch.to, patch.text);
    }
    return model;
  }
}
