package org.lacunafx.format.plain;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.TextFormat;
import org.lacunafx.format.support.DecodedText;
import org.lacunafx.format.support.Feature;
import org.lacunafx.format.support.PlainText;
import org.lacunafx.format.support.Reflow;
import org.lacunafx.format.support.TextFile;
import org.lacunafx.text.Snapshot;

/** Plain text, saved back with the encoding and line ending that it came with. */
public final class PlainTextFormat implements TextFormat {
  /** Set if the file had U+2028, which else is written as a line ending. */
  private static final String LINE_SEPARATORS = "text.lineSeparators";

  private static final Set<Feature> LOST =
      EnumSet.complementOf(
          EnumSet.of(
              Feature.FINE_SIZES,
              Feature.LINKED_PICTURES,
              Feature.PICTURE_SIZES,
              Feature.CODE_LANGUAGES,
              Feature.PICTURE_TITLES,
              Feature.BLOCK_NESTING,
              Feature.OWN_ATTRIBUTES,
              Feature.BOUNDARIES,
              Feature.SETTINGS));

  @Override
  public String name() {
    return "Plain text";
  }

  @Override
  public List<String> extensions() {
    return List.of("txt", "text");
  }

  @Override
  public RichDocument read(InputStream in, Conversion conversion) throws IOException {
    DecodedText source = DecodedText.of(in.readAllBytes(), conversion);
    if (TextFile.mixesLineEndings(source.text())) {
      conversion.reportLoss("The file mixes line endings; saving it will use the commonest.");
    }
    RichDocument document = parse(source.text(), conversion);
    if (source.text().indexOf(RichDocument.LINE_BREAK) >= 0) {
      document.setProperty(LINE_SEPARATORS, "true");
    }
    return TextFile.remember(source, document);
  }

  @Override
  public RichDocument parse(String text, Conversion conversion) {
    return RichDocument.of(text);
  }

  @Override
  public String print(Snapshot<ParagraphStyle, TextStyle> whole, Conversion conversion) {
    Snapshot<ParagraphStyle, TextStyle> document = Reflow.forPlainText(whole, conversion);
    Feature.reportLost(document, LOST, "plain text", conversion);
    Feature.reportLostProperties(document.properties(), name -> false, "plain text", conversion);
    return PlainText.of(
        document, whole.properties().containsKey(LINE_SEPARATORS) ? RichDocument.LINE_BREAK : '\n');
  }

  @Override
  public void write(
      Snapshot<ParagraphStyle, TextStyle> document, OutputStream out, Conversion conversion)
      throws IOException {
    out.write(TextFile.encode(print(document, conversion), document.properties(), conversion));
  }
}
