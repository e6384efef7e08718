package org.lacunafx.editing;

import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;

/** A form's check boxes and drop-downs: text that has {@link Setting#CHOICES}. */
public final class FormFields {
  private FormFields() {}

  public static boolean isDropDown(TextStyle style) {
    return style.get(Setting.CHOICES).filter(it -> !it.equals(Setting.CHECK_BOX)).isPresent();
  }
}
