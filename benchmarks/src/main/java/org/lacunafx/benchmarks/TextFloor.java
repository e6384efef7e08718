package org.lacunafx.benchmarks;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Background;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;

/** Forty bare lines and a caret, with no model, styles or wrapping: the least that JavaFX needs. */
final class TextFloor extends Pane {
  private static final int LINES = 40;
  private static final int LINE_LENGTH = 130;
  private static final double LINE_HEIGHT = 18;
  private static final double ADVANCE = 7;

  private final String text = Prose.oneParagraph(1_000_000);
  private final List<Text> lines = Stream.generate(Text::new).limit(LINES).toList();
  private final Rectangle caret = new Rectangle(1, LINE_HEIGHT);
  private double scrolled;
  private int column;
  private int row = LINES / 2;

  private TextFloor() {
    setBackground(Background.fill(Color.WHITE));
    getChildren().addAll(lines);
    getChildren().add(caret);
    getChildren().forEach(it -> it.setManaged(false));
    addEventHandler(KeyEvent.KEY_TYPED, event -> type(event.getCharacter()));
    addEventHandler(KeyEvent.KEY_PRESSED, event -> press(event.getCode()));
    addEventHandler(ScrollEvent.SCROLL, event -> scrollBy(-event.getDeltaY()));
    scrollBy(0);
  }

  static Editor open() {
    TextFloor floor = new TextFloor();
    return new Editor(floor, floor, () -> {});
  }

  private void type(String key) {
    Text line = lines.get(row);
    line.setText(
        line.getText().substring(0, column)
            + key
            + line.getText().substring(column, LINE_LENGTH - 1));
    moveCaret(1, 0);
  }

  private void press(KeyCode key) {
    switch (key) {
      case RIGHT -> moveCaret(1, 0);
      case DOWN -> moveCaret(0, 1);
      case UP -> moveCaret(0, LINES - 1);
      default -> scrollBy((LINES - 1) * LINE_HEIGHT);
    }
  }

  private void moveCaret(int right, int down) {
    column = (column + right) % LINE_LENGTH;
    row = (row + down) % LINES;
    caret.setX(column * ADVANCE);
    caret.setY(row * LINE_HEIGHT);
  }

  /** A line that stays in view keeps its node. */
  private void scrollBy(double distance) {
    scrolled += distance;
    int first = (int) (scrolled / LINE_HEIGHT);
    for (int at = first; at < first + LINES; at++) {
      int start = at * LINE_LENGTH % (text.length() - LINE_LENGTH);
      String words = text.substring(start, start + LINE_LENGTH);
      Text line = lines.get(at % LINES);
      if (!words.equals(line.getText())) {
        line.setText(words);
      }
      line.setTranslateY((at + 1) * LINE_HEIGHT - scrolled);
    }
  }
}
