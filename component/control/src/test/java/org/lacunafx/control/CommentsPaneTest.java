package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Comment;

class CommentsPaneTest extends EditorHarness {
  private CommentsPane pane;

  @BeforeEach
  void addPane() {
    show(numberedLines(200));
    fx(
        () -> {
          pane = new CommentsPane(editor);
          root.setRight(pane);
          editor.setAuthor("Reviewer");
        });
  }

  private void comment(int line, String text) {
    fx(
        () ->
            document()
                .review()
                .addComment(document().paragraphStart(line), document().paragraphEnd(line), text));
  }

  private List<String> words() {
    return nodes(pane, Label.class).stream()
        .filter(it -> it.getStyleClass().contains("words"))
        .map(Label::getText)
        .toList();
  }

  private Bounds card(int index) {
    return get(() -> pane.getChildrenUnmodifiable().get(index).getBoundsInParent());
  }

  private void pressButton(String name) {
    await(true, () -> pane.lookup(".button." + name) != null);
    for (int i = 0; i < 10 && !get(() -> pane.lookup(".button." + name).isFocused()); i++) {
      push(KeyCode.TAB);
    }
    push(KeyCode.ENTER);
  }

  @Test
  void threadsStandBesideTheirLinesAndDoNotOverlap() {
    assertTrue(pane.isEmpty());
    comment(150, "far");
    await(false, pane::isEmpty);
    comment(5, "first");
    comment(6, "second");
    await(List.of("first", "second"), this::words);
    assertEquals(caret(document().paragraphStart(5)).getMinY(), card(0).getMinY(), 1);
    assertTrue(card(1).getMinY() > card(0).getMaxY());
    select(document().paragraphStart(150), document().paragraphStart(150));
    await(List.of("far"), this::words);
    show("other");
    await(true, pane::isEmpty);
  }

  @Test
  void theKeyboardRepliesEditsResolvesAndDeletes() {
    comment(1, "near");
    comment(150, "far");
    fx(pane::focusComment);
    await(true, pane::isFocusWithin);
    push(KeyCode.DOWN);
    await(true, () -> words().equals(List.of("far")) && pane.isFocusWithin());
    push(KeyCode.ENTER).write("yes").push(SHORTCUT, KeyCode.ENTER);
    await(List.of("far", "yes"), this::words);
    pressButton("edit");
    write("!").push(SHORTCUT, KeyCode.ENTER);
    await(List.of("far!", "yes"), this::words);
    pressButton("resolve");
    await(
        true,
        () -> document().review().comments().get(1).resolved() && pane.lookup(".reopen") != null);
    pressButton("delete");
    await(true, () -> words().isEmpty() && editor.isFocused());
    run(EditorAction.UNDO);
    await(List.of("far!", "yes"), this::words);
    assertEquals(numberedLines(200), document().text());
  }

  @Test
  void aReplyThatIsBeingWrittenOutlastsScrolling() {
    comment(1, "near");
    fx(pane::focusComment);
    await(true, pane::isFocusWithin);
    push(KeyCode.ENTER).write("half");
    run(EditorAction.MOVE_DOCUMENT_END);
    await(true, () -> editor.getVisibleRange().from() > 100);
    push(SHORTCUT, KeyCode.ENTER);
    await(2, () -> document().review().comments().get(0).entries().size());
  }

  @Test
  void aReadOnlyEditorsThreadsHaveNoButtons() {
    comment(0, "near");
    await(true, () -> pane.lookup(".button") != null);
    fx(() -> editor.setEditable(false));
    await(true, () -> pane.lookup(".button") == null);
  }

  @Test
  void listsCatchUpByThemselvesOrWhenAskedFor() {
    ReviewLists lists = get(() -> new ReviewLists(editor));
    List<Comment> comments = get(lists::getComments);
    comment(1, "near");
    await(1, comments::size);
    fx(() -> editor.setTrackChanges(true));
    assertEquals(
        List.of(9, 1),
        get(
            () -> {
              editor.replaceSelection("ab");
              return List.of(lists.getComments().get(0).from(), lists.getChanges().size());
            }));
    show("other");
    assertEquals(List.of(), comments);
  }
}
