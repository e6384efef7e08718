package org.lacunafx.control.state;

import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.SelectionStyle;

/** The selection's styles, read only when they are asked for, and once for each edit or move. */
public final class SelectedStyle {
  private final DerivedProperties properties;
  private final Supplier<SelectionStyle> read;
  private @Nullable SelectionStyle known;
  private @Nullable ReadOnlyObjectProperty<SelectionStyle> property;

  SelectedStyle(DerivedProperties properties, Supplier<SelectionStyle> read) {
    this.properties = properties;
    this.read = read;
  }

  public SelectionStyle get() {
    if (known == null) {
      known = read.get();
    }
    return known;
  }

  /** It is made when first asked for, since from then on every key must read the styles. */
  public ReadOnlyObjectProperty<SelectionStyle> property() {
    if (property == null) {
      property = properties.object("selectionStyle", this::get);
    }
    return property;
  }

  void forget() {
    known = null;
  }
}
