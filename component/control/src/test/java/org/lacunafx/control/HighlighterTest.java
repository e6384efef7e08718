package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javafx.scene.paint.Color;
import javafx.scene.shape.Polyline;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HighlighterTest extends EditorHarness {
  private final List<String> asked = new ArrayList<>();

  /** Marks everything from an opening brace's line to a closing one's. */
  private final Highlighter<Boolean> braces =
      new Highlighter<>() {
        @Override
        public Boolean initialState() {
          return false;
        }

        @Override
        public Boolean highlight(String text, Boolean inside, Marks marks) {
          asked.add(text);
          marks.add(0, text.length(), inside ? "inside" : "");
          return text.contains("{") || (inside && !text.contains("}"));
        }
      };

  @BeforeEach
  void style() {
    fx(
        () ->
            root.getStylesheets()
                .add(
                    "data:text/css;base64,"
                        + Base64.getEncoder()
                            .encodeToString(
                                ".inside { -fx-fill: red; -lacuna-wave-color: blue; }"
                                    .getBytes(StandardCharsets.UTF_8))));
  }

  @Test
  void doesOnlyWhatChangedOrIsVisibleAndCarriesState() {
    show(numberedLines(10_000));
    fx(() -> editor.setHighlighter(braces));
    assertTrue(asked.size() < 40, "asked about " + asked.size());
    asked.clear();
    fx(() -> editor.replaceSelection("x"));
    assertEquals(List.of("xline 0"), asked);
    fx(() -> editor.replaceSelection("{"));
    assertEquals(Color.RED, paintedText("line 5").getFill());
    assertEquals(Color.BLUE, get(() -> nodes(editor, Polyline.class).get(0).getStroke()));
    run(EditorAction.MOVE_DOCUMENT_END);
    await(Color.RED, () -> painted(editor.lookup(".page")).get(3).getFill());
    run(EditorAction.UNDO, EditorAction.UNDO);
    assertFalse(editor.isCanUndo() || editor.isModified());
    assertNotEquals(Color.RED, paintedText("line 5").getFill());
  }

  @Test
  void aStatelessOneSkipsWhatIsNeverSeenAndMixesWithTheAuthorsStyle() {
    show(numberedLines(10_000));
    fx(
        () -> {
          document().restyle(0, document().length(), style -> style.withBold(true));
          editor.setHighlighter(
              Highlighter.stateless(
                  (text, marks) -> {
                    asked.add(text);
                    marks.add(5, text.length(), "inside");
                  }));
        });
    run(EditorAction.MOVE_DOCUMENT_END);
    assertEquals(Color.RED, paintedText("9999").getFill());
    assertTrue(paintedText("9999").getFont().getStyle().contains("Bold"));
    assertTrue(asked.size() < 100, "asked about " + asked.size());
  }

  @Test
  void theDocumentsOwnLayersShowToo() {
    show("speling");
    fx(() -> document().addHighlightLayer().set(0, 4, "inside"));
    assertEquals(Color.RED, paintedText("spel").getFill());
  }
}
