package org.lacunafx.control;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Command;
import org.lacunafx.document.InlineNode;
import org.lacunafx.text.Selection;

/** One row of {@link Suggestions}: what it shows, and what takes the place of what was typed. */
public final class Suggestion {
  private interface Choice {
    void make(RichTextEditor editor, int from, int to);
  }

  private final String label;
  private final String detail;
  private final Supplier<@Nullable Node> graphic;
  private final Choice choice;

  private Suggestion(String label, String detail, Supplier<@Nullable Node> graphic, Choice choice) {
    this.label = requireNonNull(label);
    this.detail = requireNonNull(detail);
    this.graphic = requireNonNull(graphic);
    this.choice = choice;
  }

  /** Returns a row that shows and types some text. */
  public static Suggestion text(String text) {
    return editing(
        text,
        (document, typed) -> {
          int tail = document.length() - typed.to();
          document.replace(typed.from(), typed.to(), text);
          return Selection.at(document.length() - tail);
        });
  }

  /** Returns a row that puts in a node, such as a mention, and a space. */
  public static Suggestion node(InlineNode node) {
    return editing(
        node.plainText(),
        (document, typed) -> {
          int tail = document.length() - typed.to();
          document.replace(typed.from(), typed.to(), node);
          int end = document.length() - tail;
          if (tail > 0 && document.charAt(end) == ' ') {
            return Selection.at(end + 1);
          }
          document.replace(end, end, " ");
          return Selection.at(document.length() - tail);
        });
  }

  /** Returns a row that deletes what was typed and runs a command, as in a slash menu. */
  public static Suggestion command(EditorCommand command) {
    boolean sameStep =
        command instanceof CustomCommand custom
            ? custom.edits()
            : !Set.of(EditorAction.UNDO, EditorAction.REDO, EditorAction.INSERT_PICTURE)
                .contains(command);
    return new Suggestion(
        command.label(),
        "",
        () -> null,
        (editor, from, to) -> {
          Command edit =
              (document, selection) -> {
                document.replace(from, to, "");
                if (sameStep) {
                  editor.execute(command);
                }
                return editor.getSelection();
              };
          if (editor.execute(CustomCommand.editing(command.label(), edit)) && !sameStep) {
            editor.execute(command);
          }
        });
  }

  /** Returns a row that makes any edit. Its command is given the trigger and query as selection. */
  public static Suggestion editing(String label, Command command) {
    return new Suggestion(
        label,
        "",
        () -> null,
        (editor, from, to) ->
            editor.execute(
                CustomCommand.editing(
                    label, (document, at) -> command.apply(document, new Selection(from, to)))));
  }

  /** Returns what the row says. */
  public String label() {
    return label;
  }

  /** Returns this with other words in its row. */
  public Suggestion withLabel(String words) {
    return new Suggestion(words, detail, graphic, choice);
  }

  /** Returns this with fainter words after the label. */
  public Suggestion withDetail(String words) {
    return new Suggestion(label, words, graphic, choice);
  }

  /** Returns this with a node before the label, which is made each time that the row is shown. */
  public Suggestion withGraphic(Supplier<@Nullable Node> maker) {
    return new Suggestion(label, detail, maker, choice);
  }

  @Override
  public String toString() {
    return label;
  }

  String detail() {
    return detail;
  }

  @Nullable Node createGraphic() {
    return graphic.get();
  }

  /** With several carets a command would run at each, so only the primary one stays. */
  void choose(RichTextEditor editor, int from, int to) {
    editor.selectRange(to, to);
    choice.make(editor, from, to);
  }
}
