package org.lacunafx.format.markdown;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A container as Markdown has them: something that puts its mark before the lines inside it. */
final class Frame {
  enum Kind {
    QUOTE,
    ITEM,
    NOTE
  }

  /** Items that Markdown takes for one list. */
  static final class Series {
    final List<Frame> items = new ArrayList<>();
    final boolean numbered;

    /** The list just above, if only another symbol can keep the two apart. */
    final @Nullable Series touched;

    /** Whether a blank line parts any two of its items, or two blocks of one. */
    boolean loose;

    Series(boolean numbered, @Nullable Series touched) {
      this.numbered = numbered;
      this.touched = touched;
    }
  }

  final Kind kind;
  final int number;
  final String label;
  private final @Nullable Series series;

  private Frame(Kind kind, @Nullable Series series, int number, String label) {
    this.kind = kind;
    this.series = series;
    this.number = number;
    this.label = label;
  }

  static Frame quote() {
    return new Frame(Kind.QUOTE, null, 0, "");
  }

  static Frame note(String label) {
    return new Frame(Kind.NOTE, null, 0, label);
  }

  static Frame item(Series series, int number) {
    Frame item = new Frame(Kind.ITEM, series, series.numbered ? number : 0, "");
    series.items.add(item);
    return item;
  }

  Series series() {
    return requireNonNull(series);
  }

  boolean beginsSeries() {
    return series != null && series.items.get(0).equals(this);
  }

  /** Returns its mark on its first line, where no file says how to spell that. */
  String plainMark() {
    return switch (kind) {
      case QUOTE -> "> ";
      case NOTE -> "[^" + label + "]: ";
      case ITEM -> series().numbered ? number + ". " : "- ";
    };
  }

  /** Returns its mark on later lines. */
  String after(String firstMark) {
    return kind == Kind.QUOTE ? firstMark : " ".repeat(kind == Kind.NOTE ? 4 : firstMark.length());
  }
}
