package org.lacunafx.format;

import java.util.Base64;
import java.util.StringJoiner;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;

/** Small inputs, and a way to show what a reader made of them. */
final class Samples {
  static final String DOT_BASE64 =
      "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC";
  static final PictureData DOT = PictureData.of(Base64.getDecoder().decode(DOT_BASE64));

  private Samples() {}

  /** Shows each paragraph on a line, with its style in braces and each run's in brackets. */
  static String show(RichDocument document) {
    var lines = new StringJoiner("\n");
    for (var paragraph : document.paragraphs(0, document.length())) {
      String style = paragraph.style().toString().replaceAll("^ParagraphStyle\\[|]$", "");
      var line = new StringBuilder(style.isEmpty() ? "" : "{" + style + "}");
      for (var run : document.runs(paragraph.start(), paragraph.end())) {
        String text = document.text(run.start(), run.end());
        line.append(
            run.style().equals(TextStyle.PLAIN)
                ? text
                : run.style().toString().replace("TextStyle", "").replaceAll("]$", ": ")
                    + text
                    + "]");
      }
      lines.add(line);
    }
    return lines.toString();
  }
}
