package org.lacunafx.format;

import java.io.IOException;

/** Says, in one line fit to show a user, why a document could not be read or written. */
public class FormatException extends IOException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message names the cause. */
  public FormatException(String message) {
    super(message);
  }

  /** Makes an exception whose message names the cause, and keeps the failure behind it. */
  public FormatException(String message, Throwable cause) {
    super(message, cause);
  }
}
