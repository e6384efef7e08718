package org.lacunafx.pad;

import java.util.function.Consumer;
import org.lacunafx.buffer.IntColumn;
import org.lacunafx.buffer.MultiGapBuffer;
import org.lacunafx.document.Embed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Change;

/** Counts a document's words by paragraph, so that an edit recounts only what it touched. */
final class WordCount implements Consumer<Change<ParagraphStyle, TextStyle>> {
  private final RichDocument document;
  private final MultiGapBuffer paragraphs = new MultiGapBuffer();
  private final IntColumn words = paragraphs.addIntColumn();
  private int total;

  WordCount(RichDocument document) {
    this.document = document;
    recount(0, document.paragraphCount());
  }

  int total() {
    return total;
  }

  @Override
  public void accept(Change<ParagraphStyle, TextStyle> change) {
    change
        .replacedRange()
        .ifPresent(
            range ->
                recount(document.paragraphAt(range.from()), document.paragraphAt(range.to()) + 1));
  }

  private void recount(int first, int end) {
    int oldEnd = end + paragraphs.size() - document.paragraphCount();
    for (int at = first; at < oldEnd; at++) {
      total -= words.get(at);
    }
    paragraphs.splice(first, oldEnd, end - first);
    for (int at = first; at < end; at++) {
      words.set(at, count(document.text(document.paragraphStart(at), document.paragraphEnd(at))));
      total += words.get(at);
    }
  }

  private static int count(String text) {
    int count = 0;
    boolean inWord = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean wordy = c > ' ' && c != RichDocument.LINE_BREAK && c != Embed.CHARACTER;
      count += wordy && !inWord ? 1 : 0;
      inWord = wordy;
    }
    return count;
  }
}
