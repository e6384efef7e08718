package org.lacunafx.format.word;

import java.io.InterruptedIOException;
import java.util.List;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Directions;
import org.lacunafx.format.support.Feature;
import org.lacunafx.format.support.Flattening;
import org.lacunafx.format.support.Limits;
import org.lacunafx.format.support.Outline;
import org.lacunafx.format.support.TextRun;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Snapshot;

/** Walks a document in the order that RTF and DOCX both write it. */
public abstract class WordWriter {
  protected final Fragment<ParagraphStyle, TextStyle> document;
  protected final String title;
  protected final Conversion conversion;
  protected final ListPlan lists;
  protected final StringBuilder out = new StringBuilder();

  protected WordWriter(
      Snapshot<ParagraphStyle, TextStyle> nested, String format, Conversion conversion) {
    Feature.reportLost(nested, Feature.NOT_IN_WORD, format, conversion);
    Feature.reportLostProperties(
        nested.properties(), RichDocument.TITLE::equals, format, conversion);
    this.document =
        Flattening.of(nested, Integer::toString)
            .mapParagraphStyles(it -> it.with(Setting.NUMBERING, null));
    this.title = nested.properties().getOrDefault(RichDocument.TITLE, "");
    this.conversion = conversion;
    this.lists = new ListPlan(document);
  }

  protected abstract void paragraph(int index);

  protected abstract void table(Table table);

  /** Writes an empty paragraph, without which a table would join the next or end the document. */
  protected abstract void spacer();

  protected final void body() throws InterruptedIOException {
    for (int at = 0; at < document.paragraphCount(); ) {
      Limits.checkInterrupt();
      Table table = Table.at(document, at).orElse(null);
      if (table == null) {
        paragraph(at++);
        continue;
      }
      table(table);
      at = table.endParagraph();
      if (at == document.paragraphCount()) {
        spacer();
      } else if (document.paragraphStyle(at).cell().isPresent()) {
        conversion.reportLoss("Tables that touch get an empty paragraph between them.");
        spacer();
      }
    }
  }

  /** Returns a paragraph's content in stretches that each have one link or none. */
  protected final List<List<TextRun>> linkedStretches(int index) {
    return Outline.isRule(document, index)
        ? List.of()
        : TextRun.groups(TextRun.ofParagraph(document, index, conversion), TextStyle::link);
  }

  protected final boolean isRightToLeft(int index) {
    return Directions.isRightToLeft(
        document.paragraphStyle(index),
        document.subSequence(document.paragraphStart(index), document.paragraphEnd(index)));
  }
}
