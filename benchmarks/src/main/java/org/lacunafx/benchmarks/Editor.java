package org.lacunafx.benchmarks;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.InlineCssTextArea;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.control.RichTextToolbar;
import org.lacunafx.document.RichDocument;
import org.lacunafx.pad.StatusBar;

/** An editor under test: what to show, where keys go, and how to put the caret in the middle. */
record Editor(Node content, Node target, Runnable toMiddle) {
  private static final double NOTCH = 40;
  static final String INCUBATOR = "jfx.incubator.scene.control.richtext.";

  static Editor open(String peer, String text) {
    return switch (peer) {
      case "Lacuna" -> lacuna(RichDocument.of(text), false);
      case "RichTextFX" -> richTextFx(new InlineCssTextArea(text));
      default -> incubator(text);
    };
  }

  static Editor lacuna(RichDocument document, boolean withBars) {
    RichTextEditor editor = new RichTextEditor(document);
    Node content =
        withBars
            ? new BorderPane(editor, new RichTextToolbar(editor), null, new StatusBar(editor), null)
            : editor;
    return new Editor(
        content, editor, () -> editor.selectRange(document.length() / 2, document.length() / 2));
  }

  static Editor richTextFx(InlineCssTextArea area) {
    area.setWrapText(true);
    return new Editor(
        new VirtualizedScrollPane<>(area),
        area,
        () -> {
          area.moveTo(area.getLength() / 2);
          area.requestFollowCaret();
        });
  }

  static boolean hasIncubator() {
    return Editor.class.getResource("/" + INCUBATOR.replace('.', '/') + "RichTextArea.class")
        != null;
  }

  /** By reflection, so that the benchmarks still compile on Java 17. */
  private static Editor incubator(String text) {
    try {
      Class<?> type = Class.forName(INCUBATOR + "RichTextArea");
      Class<?> position = Class.forName(INCUBATOR + "TextPos");
      Node area = (Node) type.getConstructor().newInstance();
      type.getMethod("setWrapText", boolean.class).invoke(area, true);
      type.getMethod("appendText", String.class).invoke(area, text);
      int paragraph = (int) type.getMethod("getParagraphCount").invoke(area) / 2;
      int column =
          ((String) type.getMethod("getPlainText", int.class).invoke(area, paragraph)).length() / 2;
      Object middle =
          position.getMethod("ofLeading", int.class, int.class).invoke(null, paragraph, column);
      return new Editor(
          area,
          area,
          () -> {
            try {
              type.getMethod("select", position).invoke(area, middle);
            } catch (ReflectiveOperationException failure) {
              throw new LinkageError("The incubator's API has changed", failure);
            }
          });
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("The incubator's API has changed", failure);
    }
  }

  void type() {
    target.fireEvent(
        new KeyEvent(KeyEvent.KEY_TYPED, "x", "", KeyCode.UNDEFINED, false, false, false, false));
  }

  /** Turns the wheel by a notch, over the middle of the window. */
  void scroll() {
    Stream.of(".page", ".virtual-flow")
        .map(target::lookup)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(target)
        .fireEvent(
            new ScrollEvent(
                ScrollEvent.SCROLL,
                450,
                350,
                450,
                350,
                false,
                false,
                false,
                false,
                false,
                false,
                0,
                -NOTCH,
                0,
                -NOTCH,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null));
  }

  void press(String keys) {
    KeyCodeCombination key = (KeyCodeCombination) KeyCombination.valueOf(keys);
    target.fireEvent(
        new KeyEvent(
            KeyEvent.KEY_PRESSED,
            "",
            "",
            key.getCode(),
            keys.contains("Shift"),
            keys.contains("Ctrl"),
            false,
            false));
  }
}
