package org.lacunafx.control;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import javafx.event.EventHandler;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.lacunafx.control.support.OperatingSystem;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.editing.CodeIndent;
import org.lacunafx.text.Selection;

/**
 * Indents code as it is typed. Enter keeps the line's indentation, and adds a level after an
 * opening bracket; a closing bracket that begins a line takes one away; Tab and Shift+Tab shift
 * lines. It is immutable, and works through an editor's {@linkplain RichTextEditor#getCommandKeys
 * command keys}.
 *
 * <pre>{@code
 * AutoIndent.spaces(4).withBrackets("{[(:", "}])").install(editor);
 * }</pre>
 */
public final class AutoIndent {
  /** Indents with tabs, after <code>{</code>, {@code [} and {@code (}, outside lists and tables. */
  public static final AutoIndent TABS =
      new AutoIndent(
          new CodeIndent("\t", "{[(", "}])"),
          style -> style.listItem().isEmpty() && style.cell().isEmpty());

  private static final int MOST_SPACES = 16;

  private final CodeIndent indent;
  private final Predicate<ParagraphStyle> scope;

  private AutoIndent(CodeIndent indent, Predicate<ParagraphStyle> scope) {
    this.indent = indent;
    this.scope = scope;
  }

  /**
   * Like {@link #TABS}, with some spaces for a level.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 16
   */
  public static AutoIndent spaces(int count) {
    if (count < 1 || count > MOST_SPACES) {
      throw new IllegalArgumentException(
          "A level is 1 to " + MOST_SPACES + " spaces, but was " + count);
    }
    return new AutoIndent(
        new CodeIndent(" ".repeat(count), TABS.indent.openers(), TABS.indent.closers()),
        TABS.scope);
  }

  /** Returns this with other characters to open a level, and to close one. Either may be empty. */
  public AutoIndent withBrackets(String openers, String closers) {
    return new AutoIndent(
        new CodeIndent(indent.unit(), requireNonNull(openers), requireNonNull(closers)), scope);
  }

  /** Returns this for only some paragraphs, such as those of {@code ParagraphStyle::codeBlock}. */
  public AutoIndent onlyIn(Predicate<ParagraphStyle> paragraphs) {
    return new AutoIndent(indent, requireNonNull(paragraphs));
  }

  /** Binds an editor's Enter, Tab and Shift+Tab, and returns what unbinds them. */
  public Runnable install(RichTextEditor editor) {
    BiPredicate<RichDocument, Selection> applies =
        (document, at) -> editor.getSelectionStyle().paragraphs(scope) == Coverage.ALL;
    // Enter on an empty line is left to the editor, for which it is the way out of a block.
    BiPredicate<RichDocument, Selection> hasText =
        (document, at) ->
            editor.getSelections().size() > 1
                || document.paragraph(document.paragraphAt(at.from())).length() > 0;
    Map<KeyCombination, EditorCommand> keys =
        Map.of(
            KeyCombination.valueOf("Enter"),
                CustomCommand.editing(EditorAction.NEW_PARAGRAPH.label(), indent::newLine)
                    .enabledWhen(applies.and(hasText)),
            KeyCombination.valueOf("Tab"),
                CustomCommand.editing(EditorAction.INDENT.label(), indent::tab)
                    .enabledWhen(applies),
            KeyCombination.valueOf("Shift+Tab"),
                CustomCommand.editing(EditorAction.OUTDENT.label(), indent::remove)
                    .enabledWhen(applies));
    EventHandler<KeyEvent> closers =
        event -> {
          if (editor.equals(event.getTarget())
              && isCloser(event)
              && editor.execute(
                  close(event.getCharacter()).enabledWhen(applies.and(CodeIndent::beginsLine)))) {
            event.consume();
          }
        };
    editor.getCommandKeys().putAll(keys);
    editor.addEventFilter(KeyEvent.KEY_TYPED, closers);
    return () -> {
      keys.forEach(editor.getCommandKeys()::remove);
      editor.removeEventFilter(KeyEvent.KEY_TYPED, closers);
    };
  }

  private boolean isCloser(KeyEvent typed) {
    return typed.getCharacter().length() == 1
        && indent.closers().contains(typed.getCharacter())
        && OperatingSystem.CURRENT.isTyping(typed);
  }

  private CustomCommand close(String closer) {
    return CustomCommand.editing(closer, (document, at) -> indent.close(document, at, closer));
  }
}
