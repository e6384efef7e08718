package org.lacunafx.format.markdown;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.TextFormat;
import org.lacunafx.format.support.DecodedText;
import org.lacunafx.format.support.Limits;
import org.lacunafx.format.support.Reflow;
import org.lacunafx.format.support.TextFile;
import org.lacunafx.text.Snapshot;

/**
 * CommonMark with GitHub's additions. A document keeps the file that it was read from as its
 * origin.
 */
public final class MarkdownFormat implements TextFormat {
  @Override
  public String name() {
    return "Markdown";
  }

  @Override
  public List<String> extensions() {
    return List.of("md", "markdown");
  }

  @Override
  public RichDocument read(InputStream in, Conversion conversion) throws IOException {
    DecodedText source = DecodedText.of(Limits.readAll(in), conversion);
    return TextFile.remember(source, parse(source.text(), conversion));
  }

  @Override
  public RichDocument parse(String text, Conversion conversion) throws IOException {
    Limits.checkFileSize(text.length());
    return Limits.checked(
        () -> {
          MarkdownOrigin origin =
              MarkdownReader.read(text, new Dialect(conversion.markdownSyntaxes()), conversion);
          RichDocument document = RichDocument.of(origin.content());
          document.setOrigin(origin);
          return document;
        });
  }

  @Override
  public String print(Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion)
      throws IOException {
    return MarkdownWriter.write(Reflow.forMarkdown(document, conversion), conversion);
  }

  @Override
  public void write(
      Snapshot<ParagraphStyle, TextStyle> document, OutputStream out, Conversion conversion)
      throws IOException {
    out.write(TextFile.encode(print(document, conversion), document.properties(), conversion));
  }
}
