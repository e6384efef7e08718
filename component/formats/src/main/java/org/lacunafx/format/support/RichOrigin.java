package org.lacunafx.format.support;

import java.util.List;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.text.Origin;
import org.lacunafx.text.Snapshot;

/** An origin that holds more than how its file spells the document. */
public interface RichOrigin extends Origin {
  /** Names what only a save in the file's own format keeps, such as "theme". */
  List<String> extras();

  /** Returns the language that the file gives for text in a script, or else an empty string. */
  default String language(Character.UnicodeScript script) {
    return "";
  }

  /** Reports what a write in another format leaves behind in a document's origin. */
  static void reportLost(
      Snapshot<ParagraphStyle, TextStyle> document, String format, Conversion conversion) {
    if (document.origin().orElse(null) instanceof RichOrigin origin && !origin.extras().isEmpty()) {
      reportLost(origin.extras(), format, conversion);
    }
  }

  /** Reports some of an origin's extras. */
  static void reportLost(List<String> extras, String format, Conversion conversion) {
    conversion.reportLoss(
        "These parts of the original file are not kept in %s: %s."
            .formatted(format, String.join(", ", extras)));
  }
}
