package org.lacunafx.text;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, run-length coded sequence of styles. It has no length: the last run goes on for
 * ever. So one instance serves every stretch of one style, and typing allocates none.
 */
final class Runs<T> implements Styles<T> {
  private static final int[] FROM_ZERO = {0};

  private final int[] starts;
  private final Object[] values;

  /** The value of a sequence that is one run, as most are, to spare reading the arrays. */
  private final @Nullable T only;

  /** The run found last. Readers mostly go forward. It is checked, so threads may race for it. */
  private int recent;

  private Runs(int[] starts, Object[] values) {
    this.starts = starts;
    this.values = values;
    this.only = values.length == 1 ? value(0) : null;
  }

  static <T> Runs<T> of(T value) {
    return new Runs<>(FROM_ZERO, new Object[] {requireNonNull(value, "style")});
  }

  int count() {
    return starts.length;
  }

  int start(int run) {
    return starts[run];
  }

  int end(int run, int length) {
    return run + 1 < starts.length ? Math.min(starts[run + 1], length) : length;
  }

  @SuppressWarnings("unchecked") // Only a T is ever stored.
  T value(int run) {
    return (T) values[run];
  }

  @Override
  public @Nullable T only() {
    return only;
  }

  @Override
  public T at(int index) {
    return only != null ? only : value(runAt(index));
  }

  @Override
  public int runEnd(int from, int to) {
    return only != null ? to : end(runAt(from), to);
  }

  private int runAt(int index) {
    int run = recent;
    if (holds(run, index)) {
      return run;
    }
    if (!holds(++run, index)) {
      int found = Arrays.binarySearch(starts, index);
      run = found >= 0 ? found : -found - 2;
    }
    recent = Math.max(0, run);
    return run;
  }

  private boolean holds(int run, int index) {
    return run < starts.length
        && starts[run] <= index
        && (run + 1 == starts.length || index < starts[run + 1]);
  }

  @Override
  public Runs<T> slice(int from, int to) {
    return count() == 1 ? this : new Builder<T>().addAll(this, from, to).build(at(from));
  }

  Runs<T> map(UnaryOperator<T> change) {
    if (count() == 1) {
      return of(change.apply(value(0)));
    }
    IdentityHashMap<T, T> changed = new IdentityHashMap<>();
    Builder<T> builder = new Builder<>();
    for (int run = 0; run < count(); run++) {
      int length = run + 1 < count() ? starts[run + 1] - starts[run] : 1;
      builder.add(changed.computeIfAbsent(value(run), change), length);
    }
    return builder.build(value(0));
  }

  @Override
  public boolean matches(int from, Styles<?> other, int otherFrom, int length) {
    if (!(other instanceof Runs<?> that)) {
      return Styles.super.matches(from, other, otherFrom, length);
    }
    if (only != null && that.only != null) {
      return length == 0 || only.equals(that.only);
    }
    int run = runAt(from);
    int otherRun = that.runAt(otherFrom);
    for (int done = 0; done < length; run++, otherRun++) {
      done = end(run, from + length) - from;
      if (done != that.end(otherRun, otherFrom + length) - otherFrom
          || !value(run).equals(that.value(otherRun))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void forEachStyle(Consumer<T> action) {
    for (int run = 0; run < count(); run++) {
      action.accept(value(run));
    }
  }

  @Override
  public boolean anyMatch(Predicate<? super T> test) {
    return only != null
        ? test.test(only)
        : IntStream.range(0, count()).anyMatch(run -> test.test(value(run)));
  }

  @Override
  public long bytes() {
    return only != null ? 0 : 56 + 8L * count();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Runs<?> that
            && Arrays.equals(values, that.values)
            && Arrays.equals(starts, that.starts));
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(starts) + Arrays.hashCode(values);
  }

  /** Collects runs from the start, and merges equal neighbours. */
  static final class Builder<T> {
    private int[] starts = new int[4];
    private Object[] values = new Object[4];
    private int count;
    private int length;

    Builder<T> add(T value, int items) {
      requireNonNull(value, "style");
      if (items > 0 && (count == 0 || !value.equals(values[count - 1]))) {
        return addDistinct(value, items);
      }
      length += items;
      return this;
    }

    /** Adds a run that is known to differ from the last. */
    Builder<T> addDistinct(T value, int items) {
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, count * 2);
        values = Arrays.copyOf(values, count * 2);
      }
      starts[count] = length;
      values[count++] = value;
      length += items;
      return this;
    }

    Builder<T> addAll(Styles<T> styles, int from, int to) {
      if (styles instanceof Runs<T> runs) {
        return addRuns(runs, from, to);
      }
      for (int at = from; at < to; ) {
        int end = styles.runEnd(at, to);
        add(styles.at(at), end - at);
        at = end;
      }
      return this;
    }

    /** Steps from run to run, where asking by index would search for each. */
    private Builder<T> addRuns(Runs<T> runs, int from, int to) {
      for (int run = runs.runAt(from), at = from; at < to; run++) {
        int end = runs.end(run, to);
        add(runs.value(run), end - at);
        at = end;
      }
      return this;
    }

    Runs<T> build(T ifEmpty) {
      return count == 0
          ? of(ifEmpty)
          : new Runs<>(Arrays.copyOf(starts, count), Arrays.copyOf(values, count));
    }
  }
}
