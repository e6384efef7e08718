package org.lacunafx.control.view;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.lacunafx.control.support.Faults;
import org.lacunafx.document.RichDocument;
import org.lacunafx.layout.band.Looks;

/** Gives each paragraph its CSS classes: that of the current line, and then the application's. */
final class ParagraphClasses implements IntFunction<String> {
  private static final String CURRENT_LINE = "lacuna-current-line";

  private final RichDocument document;
  private final Overlay overlay;
  private final Screen screen;
  private List<IntFunction<String>> sources = List.of();
  private boolean markedCurrentLine;

  ParagraphClasses(RichDocument document, Overlay overlay, Screen screen) {
    this.document = document;
    this.overlay = overlay;
    this.screen = screen;
  }

  void setSources(List<IntFunction<String>> value) {
    sources = List.copyOf(value);
  }

  /** Returns whether any edit may change any paragraph's. */
  boolean followText() {
    return !sources.isEmpty();
  }

  boolean followCaret() {
    return markedCurrentLine || marksCurrentLine() || followText();
  }

  @Override
  public String apply(int paragraph) {
    markedCurrentLine = marksCurrentLine();
    boolean current =
        markedCurrentLine
            && overlay.storySource.get() == null
            && !overlay
                .caretsBetween(document.paragraphStart(paragraph), document.paragraphEnd(paragraph))
                .isEmpty();
    StringBuilder classes = new StringBuilder(current ? CURRENT_LINE : "");
    for (IntFunction<String> source : sources) {
      classes
          .append(Looks.NEXT_LAYER)
          .append(Faults.guard(() -> Objects.toString(source.apply(paragraph), ""), ""));
    }
    return classes.toString().strip();
  }

  /**
   * The current line gets its class only if CSS has a use for it, since it must then be set anew.
   */
  private boolean marksCurrentLine() {
    return (overlay.editable || overlay.focused) && screen.swatch(CURRENT_LINE).isStyled();
  }
}
