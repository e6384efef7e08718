package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.InlineNode;
import org.lacunafx.text.EditFilter;
import org.lacunafx.text.HighlightLayer;
import org.lacunafx.text.Run;
import org.lacunafx.text.Selection;

/** An application's transactions, commands and faults. */
class ApplicationCodeTest extends EditorHarness {
  private static final CustomCommand BRACKETS =
      CustomCommand.editing(
              "Brackets",
              (document, at) -> {
                document.replace(at.to(), at.to(), "]");
                document.replace(at.from(), at.from(), "[");
                return Selection.at(at.to() + 2);
              })
          .enabledWhen((document, at) -> !at.isEmpty());

  @Test
  void theSelectionFollowsEachEditAndListenersHearOnlyTheEnd() {
    show("Hello world");
    select(6, 11);
    var heard = new ArrayList<Selection>();
    editor.selectionProperty().addListener((property, old, now) -> heard.add(now));
    fx(
        () ->
            document()
                .transact(
                    () -> {
                      document().replace(0, 0, ">>> ");
                      assertEquals(new Selection(10, 15), editor.getSelection());
                      editor.replaceSelection("there");
                    }));
    assertEquals(">>> Hello there", document().text());
    assertEquals(List.of(Selection.at(15)), heard);
  }

  @Test
  void aRefusedTransactionLeavesTheCaretAndTheColoursAsTheyWere() {
    show("a 1");
    select(3, 3);
    fx(
        () -> {
          editor.setHighlighter(
              Highlighter.stateless(
                  (text, marks) -> marks.add(0, Math.min(1, text.length()), "first")));
          document().setFilter(EditFilter.maxLength(8));
          assertFalse(
              document()
                  .transact(
                      () -> {
                        editor.replaceSelection("\n2345");
                        editor.caretBounds(0);
                        editor.replaceSelection("6");
                      }));
        });
    assertEquals(
        List.of(new Run<>(0, 1, "first")),
        get(() -> document().highlightLayers().get(0).runs(0, 3)));
    write("x");
    assertEquals("a 1x", document().text());
  }

  @Test
  void aShownDocumentIsChangedOnlyOnTheJavaFxThread() {
    show("a");
    fx(() -> editor.replaceSelection("b"));
    HighlightLayer layer = get(document()::addHighlightLayer);
    for (Runnable change :
        List.<Runnable>of(
            () -> document().replace(0, 0, "x"),
            () -> document().history().undo(),
            () -> document().load(html("x")),
            () -> editor.execute(EditorAction.BOLD),
            () -> layer.set(0, 1, "x"))) {
      assertTrue(
          assertThrows(IllegalStateException.class, change::run)
              .getMessage()
              .contains("JavaFX thread"));
    }
    assertEquals("ba", document().text());
    var unshown = new RichTextEditor();
    unshown.replaceSelection("fine");
    assertEquals("fine", unshown.getDocument().text());
  }

  @Test
  void aCommandOfItsOwnHasAKeyAButtonAndAMenuItem() {
    show("ab");
    var key = KeyCombination.valueOf("Shortcut+B");
    var button = new Button(BRACKETS.label());
    MenuItem item =
        get(
            () -> {
              editor.getCommandKeys().put(key, BRACKETS);
              button.disableProperty().bind(editor.enabledProperty(BRACKETS).not());
              return new EditorMenus(editor).item(BRACKETS);
            });
    assertTrue(button.isDisable() && item.isDisable());
    assertEquals(key, item.getAccelerator());
    select(0, 1);
    assertFalse(button.isDisable() || item.isDisable());
    push(SHORTCUT, KeyCode.B);
    await("[a]b", document()::text);
    assertEquals(Selection.at(3), editor.getSelection());
    run(EditorAction.UNDO);
    assertEquals("ab", document().text());
    assertEquals(new Selection(0, 1), editor.getSelection());
    fx(() -> editor.setEditable(false));
    assertTrue(button.isDisable());
    assertTrue(
        get(
            () ->
                editor.execute(CustomCommand.of("To the end", (document, at) -> Selection.at(2)))));
    assertEquals(Selection.at(2), editor.getSelection());
  }

  @Test
  void aKeyThatRunsACommandDoesNotAlsoType() {
    show("a");
    select(0, 1);
    fx(() -> editor.getCommandKeys().put(KeyCombination.valueOf("Space"), BRACKETS));
    type(KeyCode.SPACE, KeyCode.SPACE);
    await("[a] ", document()::text);
  }

  @Test
  void faultsAreReportedAndTheEditorGoesOn() {
    show("text");
    Supplier<Error> fault = () -> new StackOverflowError("the application's");
    List<Runnable> faults =
        List.of(
            () -> {
              editor.setNodeFactory(
                  node -> {
                    throw fault.get();
                  });
              editor.replaceSelection(new InlineNode("a", "", "label"));
            },
            () ->
                editor.setNodeFactory(
                    node ->
                        new Region() {
                          @Override
                          protected void layoutChildren() {
                            throw fault.get();
                          }
                        }),
            () ->
                editor.setHighlighter(
                    Highlighter.stateless(
                        (text, marks) -> {
                          throw fault.get();
                        })),
            () ->
                editor.enabledProperty(
                    BRACKETS.enabledWhen(
                        (document, at) -> {
                          throw fault.get();
                        })),
            () -> {
              editor
                  .selectionProperty()
                  .addListener(
                      changed -> {
                        throw fault.get();
                      });
              document()
                  .addListener(
                      change -> {
                        throw fault.get();
                      });
              editor.replaceSelection("x");
            });
    for (Runnable each : faults) {
      assertFalse(reportedBy(each).isEmpty(), "fault " + faults.indexOf(each));
    }
    reportedBy(
        () -> {
          editor.replaceSelection("y");
          layOut();
          assertEquals(
              List.of("label", "xytext"),
              painted(editor.lookup(".page")).stream().map(Text::getText).toList());
          root.setCenter(null);
        });
    assertTrue(editor.isCanUndo());
  }
}
