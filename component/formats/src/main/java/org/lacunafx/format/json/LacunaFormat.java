package org.lacunafx.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.TextFormat;
import org.lacunafx.format.support.DecodedText;
import org.lacunafx.format.support.RichOrigin;
import org.lacunafx.text.Snapshot;
import org.lacunafx.text.StyledContent;

/** Lacuna's own format: JSON that holds everything the model does. See docs/lacuna-format.md. */
public final class LacunaFormat implements TextFormat {
  static final String NAME = "lacuna";
  static final int NEWEST_VERSION = 2;

  private static final Pattern SIGNATURE = Pattern.compile("\\{\\s*\"format\"\\s*:\\s*\"lacuna\"");

  /** Loads Jackson only when it is needed, since every format is made at the start. */
  static final class Parsers {
    static final JsonFactory JSON =
        JsonFactory.builder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxStringLength(StyledContent.MAX_LENGTH)
                    .maxNameLength(StyledContent.MAX_LENGTH)
                    .build())
            .build();

    private Parsers() {}
  }

  @Override
  public String name() {
    return "Lacuna document";
  }

  @Override
  public List<String> extensions() {
    return List.of(NAME);
  }

  @Override
  public boolean recognizes(byte[] start) {
    return SIGNATURE.matcher(DecodedText.glance(start)).lookingAt();
  }

  @Override
  public RichDocument read(InputStream in, Conversion conversion) throws IOException {
    return LacunaReader.read(() -> Parsers.JSON.createParser(in));
  }

  @Override
  public RichDocument parse(String text, Conversion conversion) throws IOException {
    return LacunaReader.read(() -> Parsers.JSON.createParser(text));
  }

  @Override
  public void write(
      Snapshot<ParagraphStyle, TextStyle> document, OutputStream out, Conversion conversion)
      throws IOException {
    RichOrigin.reportLost(document, "Lacuna's format", conversion);
    try (JsonGenerator json = Parsers.JSON.createGenerator(out)) {
      new LacunaWriter(document, json).write();
    }
  }

  @Override
  public String print(Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(document, bytes, conversion);
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
