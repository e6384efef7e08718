package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacunafx.document.RichDocument;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.Sorted;

/**
 * Numbers a document's lines from 0, in the order of the text. Only the paragraphs around one place
 * are broken into lines. Any other counts as one line, so the work does not grow with the document.
 */
public final class VisualLines {
  private static final int PARAGRAPHS_EACH_WAY = 100;
  private static final int CHARACTERS_EACH_WAY = 50_000;

  private final RichDocument document;
  private int firstParagraph;
  private int endParagraph;

  /** Where each line of the paragraphs from the first to the end starts. */
  private final List<Integer> starts = new ArrayList<>();

  /** Numbers the lines of a document that is not shown: one to a paragraph. */
  public VisualLines(RichDocument document) {
    this.document = document;
  }

  VisualLines(Typesetter typesetter, int around) {
    this(typesetter.document);
    int middle = document.paragraphAt(around);
    int from = document.paragraphAt(Math.max(0, around - CHARACTERS_EACH_WAY));
    int to = document.paragraphAt(Math.min(document.length(), around + CHARACTERS_EACH_WAY));
    firstParagraph = Math.max(from, middle - PARAGRAPHS_EACH_WAY);
    endParagraph = Math.min(to, middle + PARAGRAPHS_EACH_WAY) + 1;
    for (int at = firstParagraph; at < endParagraph; at++) {
      ParagraphBox box = typesetter.bandAt(at).paragraph(at);
      box.layout().lines().stream()
          .map(line -> box.toOffset(line.start()))
          .distinct() // A draft may fill lines that hold none of the document.
          .forEach(starts::add);
    }
  }

  public int lineAt(int offset) {
    int paragraph = document.paragraphAt(offset);
    if (paragraph < firstParagraph) {
      return paragraph;
    }
    return paragraph < endParagraph
        ? firstParagraph + Sorted.lastAtMost(starts, start -> start, offset)
        : paragraph + extraLines();
  }

  /** Returns the offset where a line starts, if there is such a line. */
  public Optional<Integer> start(int line) {
    if (line < 0 || line >= document.paragraphCount() + extraLines()) {
      return Optional.empty();
    }
    if (line < firstParagraph) {
      return Optional.of(document.paragraphStart(line));
    }
    return Optional.of(
        line < firstParagraph + starts.size()
            ? starts.get(line - firstParagraph)
            : document.paragraphStart(line - extraLines()));
  }

  /** Returns the offset after a line and its line feed. */
  public Optional<Integer> end(int line) {
    return start(line).map(start -> start(line + 1).orElse(document.length()));
  }

  private int extraLines() {
    return starts.size() - (endParagraph - firstParagraph);
  }
}
