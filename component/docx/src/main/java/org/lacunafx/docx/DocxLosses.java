package org.lacunafx.docx;

import java.util.EnumSet;
import java.util.Set;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Feature;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.text.Snapshot;

/** Reports what a document has and DOCX cannot hold. */
final class DocxLosses {
  private static final String FORMAT = "DOCX";

  private DocxLosses() {}

  static void report(Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion) {
    Feature.reportLost(
        document,
        EnumSet.of(
            Feature.FINE_SIZES,
            Feature.CODE_LANGUAGES,
            Feature.BLOCK_NESTING,
            Feature.BOUNDARIES,
            Feature.OWN_ATTRIBUTES,
            Feature.RTF_OBJECTS),
        FORMAT,
        conversion);
    Feature.reportLostProperties(
        document.properties(),
        Set.of(RichDocument.TITLE, Setting.SECTION.name(), Setting.EVEN_HEADERS.name())::contains,
        FORMAT,
        conversion);
    Feature.reportLostStories(document, FORMAT, conversion);
  }

  /** Reports an embed that is written as the text that stands for it. */
  static void reportAsText(Embed embed, Conversion conversion) {
    if (embed instanceof Footnote) {
      conversion.reportLoss("A footnote in a note, header or footer is written in brackets.");
    } else if (!(embed instanceof OpaqueEmbed it && it.format().equals(KeptSource.RTF))) {
      (embed instanceof Picture
              ? Feature.LINKED_PICTURES
              : embed instanceof InlineNode ? Feature.NODES : Feature.SOURCE)
          .report(FORMAT, conversion);
    }
  }
}
