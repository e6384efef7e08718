package org.lacunafx.format.rtf;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A time in 32 bits. It has no zone, and as in DOCX is taken as universal time.
 *
 * <pre>
 *   weekday 3 | years since 1900 9 | month 4 | day 5 | hour 5 | minute 6
 * </pre>
 */
final class RtfTime {
  private static final int FIRST_YEAR = 1900;
  private static final Instant FIRST = Instant.parse("1900-01-01T00:00:00Z");
  private static final Instant END = Instant.parse("2412-01-01T00:00:00Z");

  private RtfTime() {}

  /** Returns 0 for no time, or one that does not fit. */
  static int pack(@Nullable Instant time) {
    if (time == null || time.isBefore(FIRST) || !time.isBefore(END)) {
      return 0;
    }
    LocalDateTime it = LocalDateTime.ofInstant(time, ZoneOffset.UTC);
    return (it.getDayOfWeek().getValue() % 7) << 29
        | (it.getYear() - FIRST_YEAR) << 20
        | it.getMonthValue() << 16
        | it.getDayOfMonth() << 11
        | it.getHour() << 6
        | it.getMinute();
  }

  static @Nullable Instant unpack(int bits) {
    try {
      return bits == 0
          ? null
          : LocalDateTime.of(
                  FIRST_YEAR + (bits >> 20 & 511),
                  bits >> 16 & 15,
                  bits >> 11 & 31,
                  bits >> 6 & 31,
                  bits & 63)
              .toInstant(ZoneOffset.UTC);
    } catch (DateTimeException noDate) {
      return null;
    }
  }
}
