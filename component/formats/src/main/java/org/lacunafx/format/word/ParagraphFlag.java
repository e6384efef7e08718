package org.lacunafx.format.word;

import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;

/** The switches of a paragraph, with their names in DOCX and RTF. */
public enum ParagraphFlag {
  KEEP_WITH_NEXT(Setting.KEEP_WITH_NEXT, "keepNext", "keepn"),
  KEEP_LINES(Setting.KEEP_LINES, "keepLines", "keep"),
  PAGE_BREAK_BEFORE(Setting.PAGE_BREAK_BEFORE, "pageBreakBefore", "pagebb"),
  WIDOW_CONTROL(Setting.ALLOW_WIDOWS, "widowControl", "widctlpar"),
  CONTEXTUAL_SPACING(Setting.CONTEXTUAL_SPACING, "contextualSpacing", "contextualspace");

  public final String property;
  public final String controlWord;

  @SuppressWarnings("ImmutableEnumChecker") // A setting only caches.
  private final Setting<Boolean> setting;

  ParagraphFlag(Setting<Boolean> setting, String property, String controlWord) {
    this.setting = setting;
    this.property = property;
    this.controlWord = controlWord;
  }

  /** Returns whether Word has this on where a file says nothing. */
  public boolean isUsual() {
    return this == WIDOW_CONTROL;
  }

  public boolean isOn(ParagraphStyle style) {
    return style.get(setting).orElse(isImplied(style)) != isUsual();
  }

  /** Sets it, unless the style implies as much. */
  public ParagraphStyle set(ParagraphStyle style, boolean on) {
    boolean value = on != isUsual();
    return style.with(setting, value == isImplied(style) ? null : value);
  }

  private boolean isImplied(ParagraphStyle style) {
    return this == KEEP_WITH_NEXT && style.heading() > 0;
  }
}
