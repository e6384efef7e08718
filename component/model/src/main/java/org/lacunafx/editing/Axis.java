package org.lacunafx.editing;

/** Rows or columns, so that one piece of code can add and delete either. */
public enum Axis {
  /** Rows. */
  ROWS,
  /** Columns. */
  COLUMNS;

  Axis other() {
    return this == ROWS ? COLUMNS : ROWS;
  }
}
