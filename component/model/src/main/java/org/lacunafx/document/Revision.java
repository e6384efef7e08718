package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Who made a tracked change, and when.
 *
 * @param time null if its file does not say
 * @param move the name that the two halves of a move share, or else empty
 * @param source what a format needs to write it as it was read, or else empty
 */
public record Revision(String author, @Nullable Instant time, String move, String source) {
  /** Neighbouring changes mostly share their time, which is slow to parse. */
  private static volatile Map.Entry<String, Instant> latest = Map.entry("", Instant.EPOCH);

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
    try {
      Packed fields = new Packed(value);
      return new Revision(fields.text(), timeOf(fields.text()), fields.text(), fields.text());
    } catch (IllegalArgumentException damaged) {
      return new Revision("", null);
    }
  }

  static @Nullable Instant timeOf(String text) {
    try {
      Map.Entry<String, Instant> known = latest;
      if (!text.isEmpty() && !known.getKey().equals(text)) {
        known = Map.entry(text, Instant.parse(text));
        latest = known;
      }
      return text.isEmpty() ? null : known.getValue();
    } catch (DateTimeException damaged) {
      return null;
    }
  }
}
