package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Who made a tracked change, and when.
 *
 * @param time null if its file does not say
 * @param move the name that the two halves of a move share, or else empty
 * @param source what a format needs to write it as it was read, or else empty
 */
public record Revision(String author, @Nullable Instant time, String move, String source) {
  /** Every key has the changes in its paragraph read again, and times are slow to parse. */
  private static final Map<String, Revision> PARSED = new ConcurrentHashMap<>();

  private static final int MOST_PARSED = 256;

  /** Checks for nulls. */
  public Revision {
    requireNonNull(author);
    requireNonNull(move);
    requireNonNull(source);
  }

  /** Makes one that is no move. */
  public Revision(String author, @Nullable Instant time) {
    this(author, time, "", "");
  }

  Revision withMove(String name) {
    return new Revision(author, time, name, source);
  }

  String print() {
    return Packed.of(author, time, move, source);
  }

  /** A value that is damaged still marks a change, by nobody. */
  static Revision parse(String value) {
    if (PARSED.size() > MOST_PARSED) {
      PARSED.clear();
    }
    return PARSED.computeIfAbsent(value, Revision::unpack);
  }

  private static Revision unpack(String value) {
    try {
      Packed fields = new Packed(value);
      return new Revision(fields.text(), timeOf(fields.text()), fields.text(), fields.text());
    } catch (IllegalArgumentException damaged) {
      return new Revision("", null);
    }
  }

  static @Nullable Instant timeOf(String text) {
    try {
      return text.isEmpty() ? null : Instant.parse(text);
    } catch (DateTimeException damaged) {
      return null;
    }
  }
}
