package org.lacunafx.pad.examples;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Parent;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextArea;
import org.lacunafx.control.CustomCommand;
import org.lacunafx.control.FoldRule;
import org.lacunafx.control.Folding;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.control.Suggestion;
import org.lacunafx.control.Suggestions;
import org.lacunafx.document.Container;

/**
 * A Markdown notes editor, with callouts of its own and sections that fold. Either half can be
 * edited.
 */
public final class NotesExample {
  private static final String NOTE =
      """
      # Garden

      Type `## ` or `- ` as you would in Markdown, or `/` for a callout.

      > [!IDEA]
      > Put the **beans** along the south fence.

      ## This week

      - [x] Order seeds
      - [ ] Mend the gate

      > [!WARNING]
      > Frost is likely until May.
      """;

  private NotesExample() {}

  /** Builds the page. */
  public static Parent create() {
    RichTextEditor editor = new RichTextEditor();
    editor
        .getStylesheets()
        .add(requireNonNull(NotesExample.class.getResource("notes.css")).toExternalForm());
    editor.setInputRules(true);
    Folding.install(editor, FoldRule.HEADINGS);

    // A block is saved as "> [!TYPE]", and CSS gives each type its look.
    new Suggestions(editor, "/")
        .setSource(
            typed ->
                Stream.of("idea", "question", "note", "warning")
                    .filter(type -> type.startsWith(typed))
                    .map(
                        type ->
                            Suggestion.command(
                                CustomCommand.editing(
                                    type,
                                    (document, at) -> {
                                      editor.wrapSelection(Container.block(type));
                                      return editor.getSelection();
                                    })))
                    .toList());

    TextArea markdown = new TextArea(NOTE);
    editor.markdownProperty().bindBidirectional(markdown.textProperty());

    SplitPane halves = new SplitPane(editor, markdown);
    halves.setOrientation(Orientation.VERTICAL);
    halves.setDividerPositions(0.6);
    return halves;
  }
}
