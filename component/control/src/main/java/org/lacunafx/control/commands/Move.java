package org.lacunafx.control.commands;

/** The ways that a caret can move. Each has an action that moves and one that selects. */
enum Move {
  LEFT(-1),
  RIGHT(1),
  UP(-1),
  DOWN(1),
  WORD_LEFT(-1),
  WORD_RIGHT(1),
  LINE_START(-1),
  LINE_END(1),
  PARAGRAPH_UP(-1),
  PARAGRAPH_DOWN(1),
  PAGE_UP(-1),
  PAGE_DOWN(1),
  DOCUMENT_START(-1),
  DOCUMENT_END(1);

  /** Backwards or forwards through left-to-right text. */
  final int step;

  Move(int step) {
    this.step = step;
  }

  boolean isSideways() {
    return this == LEFT || this == RIGHT || this == WORD_LEFT || this == WORD_RIGHT;
  }

  /** Returns whether it would take every caret to one place, or off the screen. */
  boolean isFar() {
    return this == PAGE_UP || this == PAGE_DOWN || this == DOCUMENT_START || this == DOCUMENT_END;
  }

  boolean keepsColumn() {
    return this == UP || this == DOWN || this == PAGE_UP || this == PAGE_DOWN;
  }
}
