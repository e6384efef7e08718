package org.lacunafx.text;

/** Says that a search was given up: it took too long, went too deep or was interrupted. */
public final class SearchException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SearchException(String message) {
    super(message);
  }
}
