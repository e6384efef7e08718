package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.geometry.Bounds;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.RichDocument;

class SuggestionsTest extends EditorHarness {
  private Suggestions people;

  @BeforeEach
  void offerPeople() {
    people = get(() -> new Suggestions(editor, "@"));
    people.setSource(
        query ->
            Stream.of("ada", "alan", "grace")
                .filter(name -> name.startsWith(query))
                .map(name -> Suggestion.node(new InlineNode("mention", name, "@" + name)))
                .toList());
  }

  @AfterEach
  void close() {
    fx(people::dispose);
  }

  private String rows() {
    return Window.getWindows().stream()
        .filter(SuggestionPopup.class::isInstance)
        .map(it -> ((ListView<?>) ((SuggestionPopup) it).getContent().get(0)).getItems().toString())
        .collect(Collectors.joining());
  }

  /**
   * A new window may get the focus late, which closes the list. So it is measured as it is seen.
   */
  private Bounds placeOfList(String rows) {
    var place = new Bounds[1];
    await(
        rows,
        () -> {
          if (!people.isShowing()) {
            people.request();
          }
          lookup(".lacuna-suggestions")
              .tryQuery()
              .ifPresent(it -> place[0] = it.localToScreen(it.getLayoutBounds()));
          return rows();
        });
    return place[0];
  }

  @Test
  void typingNarrowsTheListAndKeysChoose() {
    write("hi @");
    await("[@ada, @alan, @grace]", this::rows);
    write("a");
    await("[@ada, @alan]", this::rows);
    type(KeyCode.UP, KeyCode.ENTER);
    assertEquals("hi \uFFFC ", document().text());
    assertEquals("@alan", document().embedAt(3).orElseThrow().plainText());
    assertEquals(5, editor.getCaretPosition());
    run(EditorAction.UNDO);
    assertEquals("hi @a", document().text());
    assertEquals("", get(this::rows));
  }

  @Test
  void theListStaysBesideTheCaretAsItShrinksAtTheFootOfTheScreen() {
    Stage low = get(Stage::new);
    fx(
        () -> {
          root.setCenter(null);
          low.setScene(new Scene(editor, 400, 90));
          low.setX(0);
          low.setY(Screen.getPrimary().getVisualBounds().getMaxY() - 100);
          low.show();
          editor.requestFocus();
        });
    var opensAt = new CompletableFuture<Double>();
    ListChangeListener<Window> watch =
        change ->
            Window.getWindows().stream()
                .filter(SuggestionPopup.class::isInstance)
                .forEach(it -> opensAt.complete(it.getY()));
    fx(() -> Window.getWindows().addListener(watch));
    fx(() -> editor.replaceSelection("@"));
    Bounds caret = editor.localToScreen(caret(0));
    Bounds list = placeOfList("[@ada, @alan, @grace]");
    fx(() -> Window.getWindows().removeListener(watch));
    assertEquals(caret.getMinY(), list.getMaxY(), 3);
    assertEquals(list.getMinY(), opensAt.getNow(Double.NaN), 3, "it opens where it stays");
    fx(() -> editor.replaceSelection("g"));
    assertEquals(caret.getMaxY(), placeOfList("[@grace]").getMinY(), 3);
    fx(people::dispose); // JavaFX 26 throws if a popup's owner is hidden first.
    fx(low::hide);
  }

  @Test
  void aClickChoosesAndLeavesTheFocus() {
    write("@");
    await(true, people::isShowing);
    clickOn("@grace").write("x");
    assertEquals("\uFFFC x", document().text());
  }

  @Test
  void escapeLastsUntilTheNextTrigger() {
    write("@").push(KeyCode.ESCAPE).write("a");
    assertEquals("", get(this::rows));
    write(" @g");
    await("[@grace]", this::rows);
    write("x");
    await("", this::rows);
    push(KeyCode.BACK_SPACE);
    await("[@grace]", this::rows);
    push(KeyCode.HOME);
    await("", this::rows);
  }

  @Test
  void addressesAndCodeAreNoTriggersButChineseNeedsNoSpace() {
    write("me@a");
    assertEquals("", get(this::rows));
    write(" ");
    run(EditorAction.INLINE_CODE);
    write("@a");
    assertEquals("", get(this::rows));
    show("你好");
    select(2, 2);
    write("@g");
    await("[@grace]", this::rows);
  }

  @Test
  void onlyTheAnswerToTheLastQueryShows() {
    Map<String, CompletableFuture<List<Suggestion>>> asked = new ConcurrentHashMap<>();
    people.setAsyncSource(query -> asked.computeIfAbsent(query, it -> new CompletableFuture<>()));
    write("@ab");
    await(true, () -> asked.containsKey("ab"));
    asked.get("ab").complete(List.of(Suggestion.text("new")));
    asked.get("a").complete(List.of(Suggestion.text("old")));
    assertEquals("[new]", get(this::rows));
    write("c");
    await(true, () -> asked.containsKey("abc"));
    show("another document");
    asked.get("abc").complete(List.of(Suggestion.text("late")));
    assertEquals("", get(this::rows));
  }

  @Test
  void aFailureIsReported() {
    people.setAsyncSource(query -> CompletableFuture.failedFuture(new IOException("down")));
    assertEquals("down", reportedBy(people::request).get(0).getMessage());
  }

  @Test
  void aRequestCompletesTheWordAndACommandIsOneStep() {
    people.setSource(query -> List.of(Suggestion.text(query + "ing")));
    write("go wal");
    fx(people::request);
    write("k");
    await("[walking]", this::rows);
    push(KeyCode.TAB);
    assertEquals("go walking", document().text());
    people.setSource(query -> List.of(Suggestion.command(EditorAction.HEADING_1)));
    write(" @h").push(KeyCode.ENTER);
    assertEquals(
        "<h1>go walking </h1>",
        get(() -> editor.getHtml().replaceAll(" style=\".*\"", "").replace("&nbsp;", " ")));
    run(EditorAction.UNDO);
    assertEquals("<p>go walking @h</p>", get(editor::getHtml));
  }

  @Test
  void anInputMethodKeepsItsKeysAndReadOnlyCloses() {
    write("@");
    await(true, people::isShowing);
    fx(() -> editor.fireEvent(composed("a", "")));
    push(KeyCode.ENTER);
    fx(() -> editor.fireEvent(composed("", "al")));
    await("[@alan]", this::rows);
    fx(() -> editor.setEditable(false));
    assertFalse(people.isShowing());
  }

  @Test
  void aDocumentKeepsNeitherFeaturesNorEditorAlive() {
    var shared = RichDocument.of("text");
    var gone =
        get(
            () -> {
              var second = new RichTextEditor(shared);
              new Suggestions(second, "@");
              new Spelling(second).setChecker(word -> false);
              return new WeakReference<>(second);
            });
    await(
        true,
        () -> {
          System.gc();
          return gone.get() == null;
        });
    fx(() -> shared.replace(0, 0, "x"));
    assertEquals(List.of(), shared.highlightLayers());
  }
}
