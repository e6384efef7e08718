package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Schema;
import org.lacunafx.document.Schema.Feature;

class ChromeTest extends EditorHarness {
  private RichTextToolbar toolbar() {
    return (RichTextToolbar) root.getTop();
  }

  private String tools() {
    return toolbar().getItems().stream()
        .map(it -> it instanceof Separator ? "|" : it.getAccessibleText())
        .collect(Collectors.joining(" "));
  }

  private static String shown(List<MenuItem> items) {
    return items.stream()
        .filter(MenuItem::isVisible)
        .map(
            it ->
                it instanceof Menu menu
                    ? menu.getText() + "(" + shown(menu.getItems()) + ")"
                    : Objects.toString(it.getText(), "|"))
        .collect(Collectors.joining(" "));
  }

  @Test
  void toolbarAndMenusShrinkToTheSchemaAndGrowAgain() {
    String all = tools();
    var menus = get(() -> new EditorMenus(editor));
    List<MenuItem> bar = get(() -> List.of(menus.insert(), menus.format(), menus.table()));
    String allMenus = shown(bar);
    fx(() -> editor.setSchema(Schema.of(Feature.BOLD, Feature.LINK, Feature.BULLET_LIST)));
    assertEquals("Undo Redo | Bold | Bulleted list | Link… Find…", tools());
    assertEquals(
        "_Insert(Link… Remove link Open link) F_ormat(Bold | Lists(Bulleted list) | Clear formatting)",
        shown(bar));
    fx(() -> editor.setSchema(null));
    assertEquals(all, tools());
    assertEquals(allMenus, shown(bar));
  }

  @Test
  void anApplicationsChangesOutlastTheEditor() {
    var next = get(() -> new RichTextEditor(RichDocument.of("next")));
    var shout =
        CustomCommand.editing(
            "Shout",
            (text, at) -> {
              text.replace(0, 0, "!");
              return at;
            });
    ButtonBase button = get(() -> toolbar().createButton(shout, null));
    fx(
        () -> {
          toolbar().getItems().add(2, button);
          toolbar().getItems().removeIf(it -> it.getStyleClass().contains("undo"));
          toolbar().setEditor(null);
          assertEquals("Shout", tools());
          assertTrue(button.isDisabled());
          next.setSchema(Schema.of(Feature.ITALIC));
          next.getHiddenActions().add(EditorAction.FIND);
          toolbar().setEditor(next);
          button.fire();
        });
    assertEquals("Redo Shout | Italic", tools());
    assertEquals("!next", next.getDocument().text());
  }

  @Test
  void anEditorLetsGoOfToolsThatAreNoLongerItsOwn() {
    var old = toolbar().getItems().stream().map(WeakReference::new).toList();
    fx(() -> toolbar().setEditor(new RichTextEditor()));
    await(
        0L,
        () -> {
          System.gc();
          return old.stream().filter(it -> it.get() != null).count();
        });
  }

  @Test
  void theContextMenuCanBeAddedToAndTrimmed() {
    show("one two three");
    var seen = new ArrayList<EditorMenuEvent>();
    fx(
        () -> {
          editor.setSchema(Schema.of(Feature.TABLE));
          editor.getHiddenActions().addAll(List.of(EditorAction.UNDO, EditorAction.REDO));
          editor.addEventHandler(
              EditorMenuEvent.SHOWING,
              event -> {
                seen.add(event);
                event.getItems().removeIf(it -> "lacuna-menu-table".equals(it.getId()));
                event.getItems().add(new MenuItem("Reply"));
              });
        });
    for (int offset : new int[] {4, 9}) {
      select(offset, offset);
      run(EditorAction.SHOW_CONTEXT_MENU);
      var event = seen.remove(0);
      assertEquals(offset, event.getOffset());
      assertEquals(
          "Cut Copy Paste Paste as plain text Select all | Reply", shown(event.getItems()));
    }
    push(KeyCode.ESCAPE);
  }
}
