package org.lacunafx.format.support;

import org.lacunafx.document.Direction;
import org.lacunafx.document.ParagraphStyle;

/** Works out which way a paragraph reads, for formats that must be told. */
public final class Directions {
  private Directions() {}

  public static boolean startsRightToLeft(CharSequence text) {
    for (int at = 0; at < text.length(); at++) {
      byte way = Character.getDirectionality(Character.codePointAt(text, at));
      if (way == Character.DIRECTIONALITY_LEFT_TO_RIGHT
          && !Character.isLowSurrogate(text.charAt(at))) {
        return false;
      }
      if (way == Character.DIRECTIONALITY_RIGHT_TO_LEFT
          || way == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
        return true;
      }
    }
    return false;
  }

  public static boolean isRightToLeft(ParagraphStyle style, CharSequence text) {
    return style.direction() == Direction.AUTO
        ? startsRightToLeft(text)
        : style.direction() == Direction.RIGHT_TO_LEFT;
  }

  /** Most files say left to right of everything, which is worth keeping only against the text. */
  public static Direction stated(boolean rightToLeft, CharSequence text) {
    return rightToLeft
        ? Direction.RIGHT_TO_LEFT
        : startsRightToLeft(text) ? Direction.LEFT_TO_RIGHT : Direction.AUTO;
  }
}
