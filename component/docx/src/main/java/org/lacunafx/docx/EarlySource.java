package org.lacunafx.docx;

import java.util.List;
import java.util.function.Supplier;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;

/**
 * Completes the styles of a saved document whose source was kept before the model had a setting for
 * it. There, a missing setting means that it was never read, and not that the user removed it.
 */
final class EarlySource {
  /** Marks source that was read with the settings below. */
  static final String EDITION = "edition";

  private static final List<Setting<?>> LATER =
      List.of(
          Setting.CAPITALS,
          Setting.HIDDEN,
          Setting.KEEP_WITH_NEXT,
          Setting.KEEP_LINES,
          Setting.ALLOW_WIDOWS,
          Setting.LINE_HEIGHT,
          Setting.LEAST_LINE_HEIGHT,
          Setting.TABLE_PADDING,
          Setting.CELL_PADDING,
          Setting.CELL_ALIGNMENT,
          Setting.ROW_HEIGHT,
          Setting.ROW_EXACT,
          Setting.ROW_WHOLE);

  private EarlySource() {}

  /**
   * Adds the later settings that a style lacks, if its source is early.
   *
   * @param kept the name of the attribute with the source
   * @param read what that source reads as now
   */
  static <A extends Attributed<A>> A completed(A style, String kept, Supplier<A> read) {
    String source = style.attributes().get(kept);
    if (source == null || source.lastIndexOf(" " + EDITION + "=", source.indexOf('>')) >= 0) {
      return style;
    }
    A said = read.get();
    A all = style;
    for (Setting<?> setting : LATER) {
      String value = said.attributes().get(setting.name());
      if (value != null && !style.attributes().containsKey(setting.name())) {
        all = all.withAttribute(setting.name(), value);
      }
    }
    return all;
  }

  /** A height of lines was read as single spacing, which would now overrule it. */
  static ParagraphStyle paragraph(ParagraphStyle style, Supplier<ParagraphStyle> read) {
    ParagraphStyle all = completed(style, Kept.PARAGRAPH, read);
    return hasHeight(all) && !hasHeight(style) && style.lineSpacing().orElse(1) == 1
        ? all.withoutLineSpacing()
        : all;
  }

  private static boolean hasHeight(ParagraphStyle style) {
    return style
        .get(Setting.LINE_HEIGHT)
        .or(() -> style.get(Setting.LEAST_LINE_HEIGHT))
        .isPresent();
  }
}
