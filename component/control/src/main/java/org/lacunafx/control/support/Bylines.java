package org.lacunafx.control.support;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Revision;
import org.lacunafx.document.TrackedChange;

/** Says who did something, and when. */
public final class Bylines {
  private Bylines() {}

  public static String name(String author) {
    return author.isBlank() ? Messages.get("review.nobody") : author;
  }

  /** Returns the local time, or for none, no text. */
  public static String time(@Nullable Instant time) {
    try {
      return time == null
          ? ""
          : DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
              .format(time.atZone(ZoneId.systemDefault()));
    } catch (DateTimeException beyondTheCalendar) {
      return "";
    }
  }

  public static String of(String author, @Nullable Instant time) {
    String when = time(time);
    return when.isEmpty() ? name(author) : name(author) + ", " + when;
  }

  public static String of(TrackedChange.Kind kind, Revision revision) {
    boolean moved =
        !revision.move().isEmpty()
            && (kind == TrackedChange.Kind.INSERTION || kind == TrackedChange.Kind.DELETION);
    return Messages.format(
        "review." + (moved ? "moved." : "") + kind.name(), of(revision.author(), revision.time()));
  }
}
