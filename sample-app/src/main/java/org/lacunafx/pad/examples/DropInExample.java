package org.lacunafx.pad.examples;

import java.util.Collection;
import java.util.List;
import javafx.scene.Parent;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.lacunafx.richtextfx.GapStyledDocument;

/** RichTextFX's own area, with a quarter of a million lines in a gap buffer. */
public final class DropInExample {
  private DropInExample() {}

  /** Builds the page. */
  public static Parent create() {
    GapStyledDocument<Collection<String>, Collection<String>> document =
        new GapStyledDocument<>(List.of(), List.of());
    document.replaceText(
        0,
        0,
        "A stock CodeArea; only its document is ours.\n".repeat(250_000),
        List.of(),
        List.of());
    CodeArea area = new CodeArea(document);
    area.setParagraphGraphicFactory(LineNumberFactory.get(area));
    return new VirtualizedScrollPane<>(area);
  }
}
