package org.lacunafx.format.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import org.lacunafx.document.RichDocument;
import org.lacunafx.format.FormatException;

/** The limits on what is read, and the checks that name them. */
public final class Limits {
  /** The most bytes in a rich file, after unpacking. */
  public static final int MAX_FILE_BYTES = 256 * 1024 * 1024;

  /** The deepest nesting in a file. */
  public static final int MAX_NESTING = 1000;

  private static final int MAX_NOTE_NESTING = 20;

  /** Reads a document. */
  public interface Reading {
    RichDocument call() throws IOException;
  }

  private Limits() {}

  public static void checkFileSize(long bytes) throws FormatException {
    if (bytes > MAX_FILE_BYTES) {
      throw new FormatException("larger than the limit of 256 MB");
    }
  }

  public static void checkNesting(int depth) throws FormatException {
    if (depth > MAX_NESTING) {
      throw tooDeep();
    }
  }

  public static void checkNoteNesting(int depth) throws FormatException {
    if (depth > MAX_NOTE_NESTING) {
      throw new FormatException(
          "footnotes lie inside footnotes deeper than the limit of 20 levels");
    }
  }

  public static FormatException tooDeep() {
    return new FormatException("nested deeper than the limit of 1,000 levels");
  }

  /** Reads a rich file whole, but never far past the limit. */
  public static byte[] readAll(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
    checkFileSize(bytes.length);
    return bytes;
  }

  /**
   * The model refuses what is past its own limits with an unchecked exception; a reader must not.
   */
  public static RichDocument checked(Reading reader) throws IOException {
    try {
      return reader.call();
    } catch (IllegalArgumentException refused) {
      throw new FormatException(String.valueOf(refused.getMessage()), refused);
    }
  }

  public static void checkInterrupt() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("cancelled");
    }
  }
}
