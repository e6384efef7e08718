package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.text.Selection;
import org.lacunafx.text.SpellChecker;

class SpellingTest extends EditorHarness {
  private final List<String> asked = Collections.synchronizedList(new ArrayList<>());
  private Spelling spelling;

  /** Any word with an x is wrong, and is right without it. */
  @BeforeEach
  void check() {
    spelling = get(() -> new Spelling(editor));
    var checker =
        new SpellChecker() {
          @Override
          public boolean isCorrect(String word) {
            assertFalse(Platform.isFxApplicationThread());
            asked.add(word);
            return !word.contains("x") || word.equals("approx.");
          }

          @Override
          public List<String> suggestions(String word) {
            return List.of(word.replace("x", ""));
          }
        };
    fx(() -> spelling.setChecker(checker));
  }

  private List<String> marked() {
    await(false, spelling::isChecking);
    return get(
        () ->
            document().highlightLayers().get(0).runs(0, document().length()).stream()
                .map(run -> document().text(run.start(), run.end()))
                .toList());
  }

  private void openMenuAt(int offset) {
    select(offset, offset);
    run(EditorAction.SHOW_CONTEXT_MENU);
    await(false, () -> lookup("…").tryQuery().isPresent());
  }

  @Test
  void onlyProseIsChecked() {
    fx(
        () ->
            editor.setHtml(
                "<p>axe, it’x <b>o</b>xen <code>xa</code> <a href=u>xb</a> x@x.org a_x x2 approx. 日本xc語</p><pre>xd</pre>"));
    assertEquals(List.of("axe", "it’x", "oxen", "xc"), marked());
    assertTrue(asked.contains("it'x"));
    select(document().length(), document().length());
    run(EditorAction.BODY_TEXT);
    fx(() -> document().restyle(0, 3, style -> style.withCode(true)));
    assertEquals(List.of("it’x", "oxen", "xc", "xd"), marked());
  }

  @Test
  void aWordIsMarkedOnceItIsLeft() {
    write("an ox");
    assertEquals(List.of(), marked());
    write(" box");
    assertEquals(List.of("ox"), marked());
    push(KeyCode.HOME);
    assertEquals(List.of("ox", "box"), marked());
    fx(() -> spelling.setChecker(null));
    assertEquals(List.of(), document().highlightLayers());
  }

  @Test
  void soAreTheWordsAtSeveralCarets() {
    write("a\nb");
    fx(() -> editor.selectRanges(List.of(Selection.at(1), Selection.at(3))));
    write("xe");
    assertEquals(List.of(), marked());
    write(" ");
    assertEquals(List.of("axe", "bxe"), marked());
    write("ox");
    push(KeyCode.LEFT);
    assertEquals(List.of("axe", "ox", "bxe", "ox"), marked());
  }

  @Test
  void theMenuCorrectsIgnoresAndAdds() {
    show("axe box cox Box");
    marked();
    openMenuAt(1);
    clickOn("ae");
    assertEquals("ae box cox Box", document().text());
    marked();
    openMenuAt(4);
    clickOn("Add to dictionary");
    assertEquals(List.of("cox"), marked());
    openMenuAt(8);
    clickOn("Ignore");
    assertEquals(List.of(), marked());
    assertEquals(Set.of("box"), spelling.getAddedWords());
    run(EditorAction.UNDO);
    assertEquals(List.of("axe"), marked());
  }

  @Test
  void whatIsInViewComesFirstAndTheRestFollows() {
    var checker = spelling.getChecker();
    fx(() -> spelling.setChecker(null));
    show("firstx\n" + "some words\n".repeat(20_000) + "lastx");
    run(EditorAction.MOVE_DOCUMENT_END);
    await(document().length(), () -> editor.getVisibleRange().to());
    fx(() -> spelling.setChecker(checker));
    assertEquals(List.of("firstx", "lastx"), marked());
    assertEquals(
        List.of("some", "words", "lastx", "firstx"),
        asked.stream().filter(it -> it.length() > 3).toList());
  }

  @Test
  void marksAreRightAfterAnyEditsDuringTheCheck() {
    show("ab cxd ef\n".repeat(3000));
    var random = new Random(1);
    for (int step = 0; step < 150; step++) {
      fx(
          () -> {
            int from = random.nextInt(document().length() - 9);
            document()
                .replace(from, from + random.nextInt(9), "x a\nbx ".substring(random.nextInt(8)));
            if (random.nextInt(5) == 0) {
              document().history().undo();
            }
          });
    }
    assertEquals(
        Stream.of(document().text().split("\\s+"))
            .filter(it -> it.length() > 1 && it.contains("x"))
            .toList(),
        marked());
  }

  /** The words are more than are remembered, so any that is checked again is asked about again. */
  @Test
  void afterEditsFarApartOnlyTheWordsAroundThemAreChecked() {
    show(
        IntStream.range(0, 110_000)
            .mapToObj(
                i ->
                    Integer.toString(i)
                        .chars()
                        .mapToObj(c -> Character.toString(c - '0' + 'a'))
                        .collect(Collectors.joining()))
            .collect(Collectors.joining("\n")));
    assertEquals(List.of(), marked());
    asked.clear();
    int end = document().length();
    fx(() -> editor.selectRanges(List.of(Selection.at(0), Selection.at(end))));
    fx(() -> editor.replaceSelection("xyz"));
    assertEquals(List.of("xyza", "bajjjjxyz"), marked());
    assertEquals(2, asked.size());
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3})
  void marksAreRightAfterChangesOfManyEdits(long seed) {
    show(("ab cxd ef ".repeat(30) + "\n").repeat(60));
    var random = new Random(seed);
    for (int step = 0; step < 25; step++) {
      fx(() -> document().transact(() -> IntStream.range(0, 6).forEach(i -> editAnywhere(random))));
      if (random.nextInt(4) == 0) {
        fx(() -> document().history().undo());
      }
      assertEquals(
          get(
              () ->
                  document().paragraphs(0, document().length()).stream()
                      .filter(it -> !it.style().codeBlock())
                      .flatMap(it -> Stream.of(document().text(it.start(), it.end()).split(" ")))
                      .filter(it -> it.length() > 1 && it.contains("x"))
                      .toList()),
          marked(),
          "step " + step);
    }
  }

  private void editAnywhere(Random random) {
    int from = random.nextInt(document().length() - 400);
    if (random.nextInt(4) == 0) {
      int paragraph = document().paragraphAt(from);
      document()
          .restyleParagraphs(paragraph, paragraph + 1, it -> it.withCodeBlock(!it.codeBlock()));
    } else {
      int to = from + random.nextInt(random.nextInt(4) == 0 ? 400 : 4);
      document().replace(from, to, "x a\nbx ".substring(random.nextInt(8)));
    }
  }
}
