package org.lacunafx.control;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.FragmentBuilder;

/**
 * Appends styled text to a document from any thread, once a frame, and keeps only its last
 * paragraphs.
 *
 * <pre>{@code
 * TextLog log = new TextLog(editor.getDocument(), 10_000);
 * editor.setEditable(false);
 * editor.setFollowEnd(true);
 * log.append("Started\n", TextStyle.PLAIN.withBold(true));
 * }</pre>
 */
public final class TextLog {
  private record Entry(String text, TextStyle style, long lineFeeds) {}

  private final RichDocument document;
  private final int maxParagraphs;
  private final Object lock = new Object();
  private Deque<Entry> waiting = new ArrayDeque<>();
  private long waitingLineFeeds;
  private boolean scheduled;

  /** Makes a log that keeps everything. It turns the document's history off. */
  public TextLog(RichDocument document) {
    this(document, Integer.MAX_VALUE);
  }

  /**
   * Makes a log with a cap. It turns the document's history off.
   *
   * @param maxParagraphs the most to keep, counting the empty one after a final line feed
   */
  public TextLog(RichDocument document, int maxParagraphs) {
    if (maxParagraphs < 1) {
      throw new IllegalArgumentException(
          "A log keeps at least 1 paragraph, but the cap was " + maxParagraphs);
    }
    this.document = document;
    this.maxParagraphs = maxParagraphs;
    document.history().setEnabled(false);
  }

  /** Adds text, which shows in the next frame. Any thread may call this, and it never waits. */
  public void append(String text, TextStyle style) {
    Entry entry =
        new Entry(text, requireNonNull(style), text.chars().filter(c -> c == '\n').count());
    synchronized (lock) {
      waiting.add(entry);
      waitingLineFeeds += entry.lineFeeds;
      // What the cap would trim anyway is dropped now, so a busy window cannot run out of memory.
      while (waitingLineFeeds - waiting.getFirst().lineFeeds >= maxParagraphs) {
        waitingLineFeeds -= waiting.removeFirst().lineFeeds;
      }
      if (!scheduled) {
        scheduled = true;
        Platform.runLater(this::flushNextFrame);
      }
    }
  }

  /** Puts whatever is waiting into the document now. Call it on the JavaFX thread. */
  public void flush() {
    Deque<Entry> batch;
    synchronized (lock) {
      batch = waiting;
      waiting = new ArrayDeque<>();
      waitingLineFeeds = 0;
    }
    FragmentBuilder<ParagraphStyle, TextStyle> added =
        new FragmentBuilder<>(
            document.paragraphStyle(document.paragraphCount() - 1), TextStyle.PLAIN);
    batch.forEach(entry -> added.append(entry.text, entry.style));
    document.replace(document.length(), document.length(), added.build());
    // An edit of its own, so that a highlighter can tell that the middle has not changed.
    document.replace(
        0, document.paragraphStart(Math.max(0, document.paragraphCount() - maxParagraphs)), "");
  }

  private void flushNextFrame() {
    new AnimationTimer() {
      @Override
      public void handle(long now) {
        stop();
        synchronized (lock) {
          scheduled = false;
        }
        flush();
      }
    }.start();
  }
}
