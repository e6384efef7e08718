package org.lacunafx.document;

/** Which way a paragraph reads. */
public enum Direction {
  /** The way of its first letter. */
  AUTO,
  /** Left to right. */
  LEFT_TO_RIGHT,
  /** Right to left. */
  RIGHT_TO_LEFT
}
