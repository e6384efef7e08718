package org.lacunafx.text;

import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.lacunafx.buffer.IntColumn;
import org.lacunafx.buffer.MultiGapBuffer;

/** A column of styles, stored as ids in a palette. A new row has the default style. */
final class StyleColumn<T> {
  private final MultiGapBuffer buffer;
  private final IntColumn ids;
  private final Palette<T> palette;

  StyleColumn(MultiGapBuffer buffer, T defaultStyle) {
    this.buffer = buffer;
    this.ids = buffer.addIntColumn();
    this.palette = new Palette<>(defaultStyle);
  }

  T defaultStyle() {
    return palette.style(0);
  }

  T get(int row) {
    return palette.style(ids.get(row));
  }

  int runEnd(int from, int to) {
    return ids.runEnd(from, to);
  }

  Runs<T> uniform(T style) {
    sweepIfCrowded(); // The style may never be written, if its edit is refused.
    return palette.uniform(palette.idOf(style));
  }

  Runs<T> read(int from, int to) {
    return (Runs<T>) copy(from, to, false);
  }

  /** Reads a range in whichever form suits it. */
  Styles<T> copy(int from, int to) {
    return copy(from, to, ids.bytesPerRow() == 1 && palette.size() <= StyleBytes.MAX_STYLES);
  }

  private Styles<T> copy(int from, int to, boolean bytesWillDo) {
    return ids.runEnd(from, to) == to
        ? palette.uniform(from == to ? 0 : ids.get(from))
        : copyRuns(from, to, bytesWillDo);
  }

  private Styles<T> copyRuns(int from, int to, boolean bytesWillDo) {
    Runs.Builder<T> runs = new Runs.Builder<>();
    for (int row = from, count = 0; row < to; count++) {
      if (bytesWillDo && StyleBytes.suits(count, row - from)) {
        return StyleBytes.copyOf(ids, from, to, palette);
      }
      int end = ids.runEnd(row, to);
      runs.addDistinct(get(row), end - row);
      row = end;
    }
    return runs.build(defaultStyle());
  }

  /** Puts runs in whichever form suits them. */
  Styles<T> encode(RunTable<T> runs) {
    boolean few = Math.max(palette.size(), runs.styles.size()) <= StyleBytes.MAX_STYLES;
    Styles<T> bytes =
        few && StyleBytes.suits(runs.ends.length, runs.to() - runs.from)
            ? StyleBytes.of(runs, palette)
            : null;
    return bytes != null ? bytes : runs.toRuns(defaultStyle());
  }

  Runs<T> map(Runs<T> runs, UnaryOperator<T> change) {
    return runs.count() == 1 ? uniform(change.apply(runs.value(0))) : runs.map(change);
  }

  void fill(int from, int to, T style) {
    ids.fill(from, to, palette.idOf(style));
    sweepIfCrowded();
  }

  void write(int from, int length, Styles<T> styles) {
    T only = styles.only();
    if (only != null) {
      fill(from, from + length, only);
    } else {
      writeRuns(from, length, styles);
    }
  }

  private void writeRuns(int from, int length, Styles<T> styles) {
    if (styles instanceof Runs<T> runs) {
      for (int run = 0; run < runs.count(); run++) {
        int id = palette.idOf(runs.value(run));
        ids.fill(from + runs.start(run), from + runs.end(run, length), id);
      }
    } else if (!((StyleBytes<T>) styles).copyTo(ids, from, length, palette)) {
      write(from, length, new Runs.Builder<T>().addAll(styles, 0, length).build(defaultStyle()));
    }
    sweepIfCrowded();
  }

  /** Writes new styles, or if memory runs out, leaves the old ones. */
  void rewrite(int from, int length, Styles<T> before, Styles<T> after) {
    try {
      write(from, length, after);
    } catch (OutOfMemoryError full) {
      write(from, length, before);
      throw full;
    }
  }

  private void sweepIfCrowded() {
    if (palette.isCrowded()) {
      sweep();
    }
  }

  int paletteSize() {
    return palette.size();
  }

  void detach() {
    buffer.removeColumn(ids);
  }

  /** An occasional pass is cheaper than counting every style's uses on every edit. */
  void sweep() {
    BitSet used = new BitSet();
    for (int row = 0; row < buffer.size(); row = ids.runEnd(row, buffer.size())) {
      used.set(ids.get(row));
    }
    palette.retain(used);
  }
}
