package org.lacunafx.pad.examples;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.lacunafx.control.AutoIndent;
import org.lacunafx.control.FoldRule;
import org.lacunafx.control.Folding;
import org.lacunafx.control.Gutter;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Position;

/** A code editor, with folding, indentation and breakpoints. Alt with the mouse adds carets. */
public final class CodeEditorExample {
  private static final String CODE =
      """
      /* Close this comment earlier,
         or open another. */
      class Greeter {
        static String greet(int hour) {
          if (hour < 12) {
            return "Good morning";
          }
          retrun "Hello";
        }
      }
      """;

  private CodeEditorExample() {}

  /** Builds the page. */
  public static RichTextEditor create() {
    RichTextEditor editor = editorOf(CODE);
    addBreakpoints(editor);
    return editor;
  }

  /** Returns an editor of some Java, with no breakpoints. */
  public static RichTextEditor editorOf(String code) {
    RichTextEditor editor = new RichTextEditor(RichDocument.of(code));
    editor
        .getStylesheets()
        .add(requireNonNull(CodeEditorExample.class.getResource("code.css")).toExternalForm());
    editor.setHighlighter(new JavaHighlighter());
    editor.setLineNumbers(true);
    editor.setWrapText(false);
    editor.setTabSize(4);
    Folding.install(editor, FoldRule.INDENTATION);
    AutoIndent.spaces(2).install(editor);
    return editor;
  }

  /** A breakpoint is a tracked position, so it moves with its line. */
  private static void addBreakpoints(RichTextEditor editor) {
    RichDocument code = editor.getDocument();
    List<Position> points = new ArrayList<>(List.of(code.track(code.paragraphStart(5))));
    IntFunction<String> classes =
        line ->
            points.stream().anyMatch(it -> code.paragraphAt(it.offset()) == line)
                ? "breakpoint"
                : "";
    IntFunction<Node> dots =
        line -> {
          Region dot = new Region();
          dot.getStyleClass().addAll("dot", classes.apply(line));
          dot.setOnMouseClicked(
              click -> {
                if (!points.removeIf(it -> code.paragraphAt(it.offset()) == line)) {
                  points.add(code.track(code.paragraphStart(line)));
                }
                editor.getParagraphView().refresh();
              });
          return dot;
        };
    editor.getParagraphView().getGutters().add(0, Gutter.of(14, dots));
    editor.getParagraphView().getStyleClasses().add(classes);
  }
}
