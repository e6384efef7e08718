package org.lacunafx.richtextfx;

import java.util.List;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.GenericStyledArea;
import org.fxmisc.richtext.InlineCssTextArea;
import org.fxmisc.richtext.StyleClassedTextArea;

/**
 * Makes RichTextFX's areas over a new {@link GapStyledDocument}, with a quicker {@code
 * replaceText}. A stock area makes an object for every line before any document sees the text,
 * which is nearly all the time that it takes to load a big file. Each keeps the stock class's type
 * selector, so style sheets go on matching it.
 *
 * <pre>{@code
 * CodeArea area = GapAreas.codeArea();
 * area.replaceText(Files.readString(path));
 * }</pre>
 */
public final class GapAreas {
  private GapAreas() {}

  /** Returns an area to use in place of {@code new CodeArea()}. */
  public static CodeArea codeArea() {
    return new CodeArea(new GapStyledDocument<>(List.of(), List.of())) {
      @Override
      public void replaceText(int start, int end, String text) {
        GapAreas.replaceText(this, start, end, text);
      }

      @Override
      public String getTypeSelector() {
        return CodeArea.class.getSimpleName();
      }
    };
  }

  /** Returns an area to use in place of {@code new StyleClassedTextArea()}. */
  public static StyleClassedTextArea styleClassedTextArea() {
    return new StyleClassedTextArea(new GapStyledDocument<>(List.of(), List.of()), true) {
      @Override
      public void replaceText(int start, int end, String text) {
        GapAreas.replaceText(this, start, end, text);
      }

      @Override
      public String getTypeSelector() {
        return StyleClassedTextArea.class.getSimpleName();
      }
    };
  }

  /** Returns an area to use in place of {@code new InlineCssTextArea()}. */
  public static InlineCssTextArea inlineCssTextArea() {
    return new InlineCssTextArea(new GapStyledDocument<>("", "")) {
      @Override
      public void replaceText(int start, int end, String text) {
        GapAreas.replaceText(this, start, end, text);
      }

      @Override
      public String getTypeSelector() {
        return InlineCssTextArea.class.getSimpleName();
      }
    };
  }

  /**
   * Does what a stock area's {@code replaceText} does, without an object for every line. Call it
   * for an area of any other class, or from that class's own {@code replaceText}.
   */
  public static <P, S> void replaceText(
      GenericStyledArea<P, String, S> area, int start, int end, String text) {
    P paragraphStyle = area.getParagraphStyleForInsertionAt(start);
    S textStyle = area.getTextStyleForInsertionAt(start);
    area.replace(start, end, FragmentDocument.of(text, paragraphStyle, textStyle));
  }
}
