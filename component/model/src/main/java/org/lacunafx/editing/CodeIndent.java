package org.lacunafx.editing;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Position;
import org.lacunafx.text.Selection;

/** Indents lines of code with text, since that is what a compiler and a clipboard get. */
final class CodeIndent {
  private static final int SPACES_FOR_A_TAB = 4;

  private CodeIndent() {}

  static Selection add(RichDocument document, Selection selection) {
    return eachLine(
        document,
        selection,
        line -> document.replace(line.start(), line.start(), line.length() == 0 ? "" : "\t"));
  }

  static Selection remove(RichDocument document, Selection selection) {
    return eachLine(
        document,
        selection,
        line -> {
          String start =
              document.text(line.start(), Math.min(line.end(), line.start() + SPACES_FOR_A_TAB));
          int width =
              start.startsWith("\t") ? 1 : (int) start.chars().takeWhile(c -> c == ' ').count();
          document.replace(line.start(), line.start() + width, "");
        });
  }

  private static Selection eachLine(
      RichDocument document, Selection selection, Consumer<Paragraph<ParagraphStyle>> edit) {
    Position anchor = document.track(selection.anchor(), Bias.BEFORE);
    Position caret = document.track(selection.caret(), Bias.BEFORE);
    for (Selections.Paragraphs lines : Selections.paragraphs(document, selection)) {
      IntStream.range(lines.first(), lines.end())
          .forEach(at -> edit.accept(document.paragraph(at)));
    }
    Selection left = new Selection(anchor.offset(), caret.offset());
    anchor.release();
    caret.release();
    return left;
  }
}
