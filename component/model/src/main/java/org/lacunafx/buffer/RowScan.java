package org.lacunafx.buffer;

import java.util.ConcurrentModificationException;

/**
 * A forward pass over a {@link MultiGapBuffer} that can edit at its cursor.
 *
 * <p>The first edit fetches the gap, which then follows the cursor and passes each row at most
 * once. The buffer is whole after every call, so a scan can be abandoned at any point. Rows that it
 * inserts are not visited.
 */
public final class RowScan {
  private final MultiGapBuffer buffer;
  private int current = -1;
  private int next;

  private int expectedSize;

  RowScan(MultiGapBuffer buffer) {
    this.buffer = buffer;
    this.expectedSize = buffer.size();
  }

  /** Steps to the next row, and returns whether there is one. */
  public boolean next() {
    checkUndisturbed();
    current = next < buffer.size() ? next++ : -1;
    return current >= 0;
  }

  /** Returns the current row, for reading or changing through the columns. */
  public int row() {
    checkUndisturbed();
    if (current < 0) {
      throw new IllegalStateException("The scan has no current row: call next() first");
    }
    return current;
  }

  /** Removes the current row. */
  public void remove() {
    replace(0);
  }

  /** Replaces the current row with blank rows, and returns the index of the first. */
  public int replace(int count) {
    int row = row();
    splice(row, row + 1, count);
    current = -1;
    return row;
  }

  /** Inserts blank rows before the current one, and returns the index of the first. */
  public int insertBefore(int count) {
    int row = row();
    splice(row, row, count);
    current += count;
    return row;
  }

  /** Inserts blank rows before the next row to be visited, and returns the index of the first. */
  public int insertAfter(int count) {
    checkUndisturbed();
    int row = next;
    splice(row, row, count);
    return row;
  }

  private void splice(int from, int to, int count) {
    buffer.splice(from, to, count);
    next += buffer.size() - expectedSize;
    expectedSize = buffer.size();
  }

  private void checkUndisturbed() {
    if (buffer.size() != expectedSize) {
      throw new ConcurrentModificationException("Rows were added or removed outside the scan");
    }
  }
}
