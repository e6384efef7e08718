package org.lacunafx.pad;

import java.util.function.Consumer;
import org.lacunafx.buffer.IntColumn;
import org.lacunafx.buffer.MultiGapBuffer;
import org.lacunafx.document.Embed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Change;
import org.lacunafx.text.Edit;
import org.lacunafx.text.StyledContent;

/** Counts a document's words by paragraph, so that an edit recounts only what it touched. */
final class WordCount implements Consumer<Change<ParagraphStyle, TextStyle>> {
  private final RichDocument document;
  private final MultiGapBuffer paragraphs = new MultiGapBuffer();
  private final IntColumn words = paragraphs.addIntColumn();

  /**
   * Each with its line feed. A change is heard when it is over, so its offsets are found by these.
   */
  private final IntColumn lengths = paragraphs.addIntColumn();

  private final IntColumn counted = paragraphs.addIntColumn();
  private int total;

  // The paragraph of the last edit, and where it starts.
  private int near;
  private int nearStart;

  WordCount(RichDocument document) {
    this.document = document;
    add(0, document);
    countTheRest();
  }

  int total() {
    return total;
  }

  @Override
  public void accept(Change<ParagraphStyle, TextStyle> change) {
    for (Edit<ParagraphStyle, TextStyle> edit : change.edits()) {
      if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> replace) {
        follow(replace);
      }
    }
    countTheRest();
  }

  private void follow(Edit.Replace<ParagraphStyle, TextStyle> edit) {
    while (nearStart > edit.from()) {
      nearStart -= lengths.get(--near);
    }
    while (nearStart + lengths.get(near) <= edit.from()) {
      nearStart += lengths.get(near++);
    }
    int end = nearStart;
    for (int at = near; at < near + edit.removed().paragraphCount(); at++) {
      total -= words.get(at);
      end += lengths.get(at);
    }
    paragraphs.remove(near, near + edit.removed().paragraphCount());
    add(near, edit.inserted());
    int last = near + edit.inserted().paragraphCount() - 1;
    lengths.add(near, near + 1, edit.from() - nearStart);
    lengths.add(last, last + 1, end - 1 - edit.to());
  }

  private void add(int first, StyledContent<ParagraphStyle, TextStyle> text) {
    paragraphs.insert(first, text.paragraphCount());
    for (int at = 0; at < text.paragraphCount(); at++) {
      lengths.set(first + at, text.paragraphEnd(at) + 1 - text.paragraphStart(at));
    }
  }

  private void countTheRest() {
    for (int at = 0; at < paragraphs.size(); ) {
      if (counted.get(at) == 1) {
        at = counted.runEnd(at, paragraphs.size());
      } else {
        words.set(at, count(document.text(document.paragraphStart(at), document.paragraphEnd(at))));
        total += words.get(at);
        counted.set(at++, 1);
      }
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
