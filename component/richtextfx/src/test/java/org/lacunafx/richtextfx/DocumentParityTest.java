package org.lacunafx.richtextfx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lacunafx.richtextfx.RandomCalls.describe;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fxmisc.richtext.model.EditableStyledDocument;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.Replacement;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.SimpleEditableStyledDocument;
import org.fxmisc.richtext.model.TwoDimensional.Bias;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same random calls on the stock document and on ours give the same answers and events. */
class DocumentParityTest {
  private final EditableStyledDocument<String, String, String> stock =
      new SimpleEditableStyledDocument<>("p", "s");
  private final EditableStyledDocument<String, String, String> ours =
      new GapStyledDocument<>("p", "s");

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void everyMethodAgrees(long seed) {
    var calls = new RandomCalls<>(new Random(seed), List.of("a", "b", "c"));
    var stockEvents = RandomCalls.record(stock);
    var ourEvents = RandomCalls.record(ours);
    for (int step = 0; step < 500; step++) {
      String where = "step " + step + " from\n" + describe(stock) + "\n";
      var edit = edit(calls);
      agree(
          where,
          document -> {
            edit.accept(document);
            return describe(document);
          });
      assertEquals(stockEvents, ourEvents, where);
      stockEvents.clear();
      ourEvents.clear();
      for (var query : queries(calls)) {
        agree(where, query);
      }
    }
  }

  private Consumer<EditableStyledDocument<String, String, String>> edit(RandomCalls<String> calls) {
    Random random = calls.random();
    int from = random.nextInt(stock.length() + 2);
    int to = from + random.nextInt(stock.length() > 60 ? 30 : 6);
    int paragraph = random.nextInt(stock.getParagraphs().size() + 1);
    int column = random.nextInt(3);
    String style = calls.style();
    var content = calls.document();
    var second = new Replacement<>(from / 2, from / 2 + column * 9, calls.document());
    var spans = calls.spans(Math.max(0, Math.min(to, stock.length()) - from));
    var shortSpans = calls.spans(column);
    return switch (random.nextInt(10)) {
      case 0 -> it -> it.setStyle(from, to, style);
      case 1 -> it -> it.setStyle(paragraph, style);
      case 2 -> it -> it.setStyle(paragraph, column / 2, column, style);
      case 3 -> it -> it.setStyleSpans(from, spans);
      case 4 -> it -> it.setStyleSpans(paragraph / 2, 0, shortSpans);
      case 5 -> it -> it.setParagraphStyle(paragraph, column == 0 ? null : style);
      case 6 -> it -> it.replaceMulti(List.of(new Replacement<>(from, to, content), second));
      default -> it -> it.replace(from, to, content);
    };
  }

  private List<Function<EditableStyledDocument<String, String, String>, Object>> queries(
      RandomCalls<String> calls) {
    int from = calls.random().nextInt(stock.length() + 1);
    int to = from + calls.random().nextInt(stock.length() - from + 1);
    int paragraph = stock.offsetToPosition(from, Bias.Forward).getMajor();
    int column = stock.offsetToPosition(from, Bias.Forward).getMinor();
    var other = calls.document();
    return List.of(
        it -> List.of(it.getText(), it.getLength(), it.getText(from, to), it.getText(paragraph)),
        it ->
            List.of(
                it.getParagraphLength(paragraph), it.getAbsolutePosition(paragraph, column + 3)),
        it -> Arrays.asList(it.getParagraphStyle(paragraph), it.getParagraphStyleAtPosition(to)),
        it ->
            List.of(
                it.getStyleOfChar(from), it.getStyleAtPosition(to), it.getStyleRangeAtPosition(to)),
        it ->
            List.of(it.getStyleOfChar(paragraph, column), it.getStyleAtPosition(paragraph, column)),
        it -> List.of(it.getStyleSpans(from, to), it.getStyleSpans(paragraph)),
        it -> column < it.getParagraphLength(paragraph) ? it.charAt(from) : ' ',
        it ->
            List.of(
                it.subSequence(from, to),
                it.subDocument(paragraph),
                it.snapshot(),
                it.concat(other)),
        it -> it.position(paragraph, column).offsetBy(to - from, Bias.Backward).clamp().toString(),
        it -> it.offsetToPosition(to + 1, Bias.Forward).toOffset());
  }

  private void agree(
      String where, Function<EditableStyledDocument<String, String, String>, Object> call) {
    assertEquals(outcome(stock, call), outcome(ours, call), where);
  }

  private static <T> Object outcome(T document, Function<T, Object> call) {
    try {
      return call.apply(document);
    } catch (IndexOutOfBoundsException refused) {
      return "out of bounds";
    }
  }

  @Test
  void plainTextLoadsWithoutParagraphObjects() {
    stock.replace(
        0,
        0,
        ReadOnlyStyledDocument.fromString("a\r\n\rb\n", "q", "t", SegmentOps.styledTextOps()));
    ((GapStyledDocument<String, String>) ours).replaceText(0, 0, "a\r\n\rb\n", "q", "t");
    assertEquals(stock.snapshot(), ours.snapshot());
  }
}
