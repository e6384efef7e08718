package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.image.WritableImage;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination.ModifierValue;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.lacunafx.control.clipboard.Pictures;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.layout.line.Tint;
import org.lacunafx.text.Fragment;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** A window with a toolbar, an editor and another field, and ways to look at what it shows. */
abstract class EditorHarness extends ApplicationTest {
  static final KeyCode SHORTCUT = KeyCode.SHORTCUT;

  RichTextEditor editor;
  TextField other;
  BorderPane root;

  @Override
  public void start(Stage stage) {
    editor = new RichTextEditor();
    other = new TextField();
    root = new BorderPane(editor, new RichTextToolbar(editor), null, other, null);
    stage.setScene(new Scene(root, 1100, 500));
    stage.setX(0);
    stage.setY(0);
    stage.show();
    editor.requestFocus();
  }

  RichDocument document() {
    return editor.getDocument();
  }

  void show(String text) {
    show(RichDocument.of(text));
  }

  void show(RichDocument document) {
    fx(() -> editor.setDocument(document));
  }

  static String numberedLines(int count) {
    return IntStream.range(0, count).mapToObj(i -> "line " + i).collect(Collectors.joining("\n"));
  }

  /** Runs something on the JavaFX thread, and then lays the window out. */
  void fx(Runnable action) {
    get(
        () -> {
          action.run();
          layOut();
          return null;
        });
  }

  void layOut() {
    root.applyCss();
    root.layout();
  }

  <T> T get(Callable<T> question) {
    return WaitForAsyncUtils.waitFor(
        WaitForAsyncUtils.asyncFx(
            () -> {
              layOut();
              return question.call();
            }));
  }

  <T> void await(T expected, Callable<T> actual) {
    try {
      WaitForAsyncUtils.waitFor(20, TimeUnit.SECONDS, () -> expected.equals(get(actual)));
    } catch (TimeoutException never) {
      assertEquals(expected, get(actual));
    }
  }

  void run(EditorAction... actions) {
    fx(() -> Stream.of(actions).forEach(editor::execute));
  }

  void select(int anchor, int caret) {
    fx(() -> editor.selectRange(anchor, caret));
  }

  Bounds caret(int offset) {
    return get(() -> editor.caretBounds(offset).orElseThrow());
  }

  /** Returns a point on screen a little to the right of where a caret at an offset would be. */
  Point2D at(int offset, double right) {
    Bounds caret = caret(offset);
    return editor.localToScreen(caret.getMinX() + right, caret.getCenterY());
  }

  static <T> List<T> nodes(Node root, Class<T> type) {
    var found = new ArrayList<T>();
    if (root.isVisible() && type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root.isVisible() && root instanceof Parent parent) {
      parent.getChildrenUnmodifiable().forEach(child -> found.addAll(nodes(child, type)));
    }
    return found;
  }

  /** Returns the painted text nodes, from the top and then from the left. */
  static List<Text> painted(Node page) {
    return nodes(page, Text.class).stream()
        .sorted(
            Comparator.comparingDouble(EditorHarness::baselineOf)
                .thenComparingDouble(Text::getTranslateX))
        .toList();
  }

  List<String> screen(RichTextEditor of) {
    return get(() -> painted(of.lookup(".page")).stream().map(Text::getText).toList());
  }

  List<String> screen() {
    return screen(editor);
  }

  Text paintedText(String text) {
    return get(
        () ->
            painted(editor.lookup(".page")).stream()
                .filter(it -> it.getText().equals(text))
                .findFirst()
                .orElseThrow());
  }

  static KeyEvent typed(String text, boolean control, boolean alt) {
    return new KeyEvent(
        KeyEvent.KEY_TYPED, text, "", KeyCode.UNDEFINED, false, control, alt, false);
  }

  /** Presses the first key that this platform has for an action. */
  FxRobot push(EditorAction action) {
    var key = (KeyCodeCombination) editor.commands.keys.keyFor(action).orElseThrow();
    var held =
        Map.of(
            KeyCode.SHIFT,
            key.getShift(),
            KeyCode.CONTROL,
            key.getControl(),
            KeyCode.ALT,
            key.getAlt(),
            KeyCode.COMMAND,
            key.getMeta(),
            SHORTCUT,
            key.getShortcut());
    return push(
        Stream.concat(
                held.keySet().stream().filter(it -> held.get(it) == ModifierValue.DOWN),
                Stream.of(key.getCode()))
            .toArray(KeyCode[]::new));
  }

  static ScrollEvent scroll(double x, double y, boolean shortcut, boolean inertia) {
    return new ScrollEvent(
        ScrollEvent.SCROLL,
        0,
        0,
        0,
        0,
        false,
        shortcut,
        false,
        shortcut,
        false,
        inertia,
        x,
        y,
        x,
        y,
        ScrollEvent.HorizontalTextScrollUnits.NONE,
        0,
        ScrollEvent.VerticalTextScrollUnits.NONE,
        0,
        0,
        null);
  }

  static InputMethodEvent composed(String draft, String committed) {
    var runs =
        draft.isEmpty()
            ? List.<InputMethodTextRun>of()
            : List.of(new InputMethodTextRun(draft, InputMethodHighlight.UNSELECTED_RAW));
    return new InputMethodEvent(
        InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, runs, committed, draft.length());
  }

  static Picture picture(int width, int height) {
    try {
      return Pictures.of(new WritableImage(width, height));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Fragment<ParagraphStyle, TextStyle> html(String source) {
    try {
      return DocumentFormats.HTML.parse(source).snapshot();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Runs something on the JavaFX thread, and returns what that thread's handler was told of. */
  List<Throwable> reportedBy(Runnable action) {
    var reported = new ArrayList<Throwable>();
    fx(
        () -> {
          Thread thread = Thread.currentThread();
          var handler = thread.getUncaughtExceptionHandler();
          thread.setUncaughtExceptionHandler((same, failure) -> reported.add(failure));
          try {
            action.run();
            layOut();
          } finally {
            thread.setUncaughtExceptionHandler(handler);
          }
        });
    return reported;
  }

  static double contrast(Color one, Color other) {
    return tintOf(one).contrast(tintOf(other));
  }

  private static Tint tintOf(Color color) {
    return new Tint(color.getRed(), color.getGreen(), color.getBlue(), color.getOpacity());
  }

  /** Returns how far down its view a run of text is. It moves with the rest of its paragraph. */
  static double baselineOf(Text run) {
    return run.getTranslateY() + run.getParent().getTranslateY();
  }
}
