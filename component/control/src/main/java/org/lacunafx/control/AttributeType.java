package org.lacunafx.control;

import static java.util.Objects.requireNonNull;

import java.util.function.UnaryOperator;

/**
 * How an editor treats an {@linkplain org.lacunafx.document.Attributes attribute}. It is immutable.
 *
 * <pre>{@code
 * editor.getAttributeTypes().put("app:person", AttributeType.UNSEEN.withStyleClasses(id -> "mention"));
 * }</pre>
 *
 * <p>CSS gives the classes their look as it does a {@link Highlighter}'s.
 */
public final class AttributeType {
  /** What any attribute is unless the application says otherwise: not shown, and not extended. */
  public static final AttributeType UNSEEN = new AttributeType(false, value -> "");

  private final boolean extendedByTyping;
  private final UnaryOperator<String> styleClasses;

  private AttributeType(boolean extendedByTyping, UnaryOperator<String> styleClasses) {
    this.extendedByTyping = extendedByTyping;
    this.styleClasses = styleClasses;
  }

  /**
   * Returns whether text typed at its end has it too, as with bold. Text typed inside always has.
   */
  public boolean extendedByTyping() {
    return extendedByTyping;
  }

  /** Returns this type, extended by typing at its end or not. */
  public AttributeType withExtendedByTyping(boolean on) {
    return new AttributeType(on, styleClasses);
  }

  /** Returns the CSS classes for a value, separated by spaces. */
  public String styleClasses(String value) {
    return requireNonNull(styleClasses.apply(value), "style classes");
  }

  /** Returns this type with a way to choose the CSS classes for each value. */
  public AttributeType withStyleClasses(UnaryOperator<String> byValue) {
    return new AttributeType(extendedByTyping, requireNonNull(byValue));
  }
}
