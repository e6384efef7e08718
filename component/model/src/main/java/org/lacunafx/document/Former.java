package org.lacunafx.document;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The record of a tracked change of style, as an attribute holds it.
 *
 * @param key that of the story which has the old style
 * @param revision as it is printed
 */
record Former(String key, Cause cause, String revision) {
  /** All but the first only follow from another change, and are decided with it, unseen. */
  enum Cause {
    DIRECT,
    /** Text was put in or taken out. */
    TEXT,
    /** A paragraph's mark was. */
    MARK,
    /** A paragraph was given another style. */
    PARAGRAPH
  }

  static Optional<Former> of(@Nullable Attributed<?> style) {
    String value = style == null ? null : style.attributes().get(Markup.FORMER);
    return Optional.ofNullable(value).map(Former::parse);
  }

  static Former parse(String value) {
    try {
      Packed fields = new Packed(value);
      return new Former(fields.text(), fields.constant(Cause.class), fields.text());
    } catch (IllegalArgumentException damaged) {
      return new Former("", Cause.TEXT, "");
    }
  }

  String print() {
    return Packed.of(key, cause, revision);
  }
}
