package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javafx.css.CssParser;
import javafx.css.Declaration;
import javafx.css.Stylesheet;
import javafx.fxml.FXMLLoader;
import javafx.scene.image.PixelReader;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lacunafx.document.Rgb;
import org.lacunafx.styles.Theme;

class ThemeTest extends EditorHarness {
  private Color paper() {
    return get(
        () ->
            (Color) ((Region) editor.lookup(".frame")).getBackground().getFills().get(0).getFill());
  }

  @ParameterizedTest
  @EnumSource(Theme.class)
  void everyThemeIsLegibleAndChangesNothingThatIsSaved(Theme theme) {
    show("plain\nlink\nquote\nmarked");
    fx(
        () -> {
          document().restyle(6, 10, style -> style.withLink("#a"));
          document().restyleParagraphs(2, 3, style -> style.withQuote(true));
          document().restyle(17, 23, style -> style.withHighlight(Rgb.of(0xFFFF00)));
        });
    long revision = document().history().revision();
    fx(() -> root.getScene().getStylesheets().add(theme.stylesheet()));
    for (String word : List.of("plain", "link", "quote")) {
      assertTrue(contrast((Color) paintedText(word).getFill(), paper()) >= 4.5, word);
    }
    assertTrue(contrast((Color) paintedText("marked").getFill(), Color.YELLOW) >= 4.5);
    assertEquals(
        theme == Theme.DARK || theme == Theme.HIGH_CONTRAST, paper().getBrightness() < 0.5);
    assertEquals(revision, document().history().revision());
  }

  @ParameterizedTest
  @EnumSource(Theme.class)
  void aThemedControlTakesThePaper(Theme theme) {
    fx(
        () -> {
          root.getScene().getStylesheets().add(theme.stylesheet());
          other.getStyleClass().add("lacuna-themed");
          other.setStyle("-fx-background-color: -fx-control-inner-background;");
        });
    assertEquals(paper(), get(() -> other.getBackground().getFills().get(0).getFill()));
  }

  @Test
  void withNoThemeItFollowsTheApplication() {
    show("plain");
    assertEquals(Color.WHITE, paper());
    fx(() -> root.setStyle("-fx-base: #333; -fx-control-inner-background: #202020;"));
    assertEquals(Color.web("#202020"), paper());
    assertEquals(Color.WHITE, paintedText("plain").getFill());
    fx(() -> root.getScene().setUserAgentStylesheet("/atlantafx/base/theme/primer-dark.css"));
    assertEquals(Color.web("#0d1117"), paper());
    assertEquals(Color.web("#c9d1d9"), paintedText("plain").getFill());
    fx(() -> root.getScene().setUserAgentStylesheet("/atlantafx/base/theme/primer-light.css"));
    assertEquals(Color.WHITE, paper());
  }

  @Test
  void modenasColoursNeedNoInlineStyleAndComeBack() {
    show("plain");
    fx(() -> root.setStyle("-fx-control-inner-background: #202020;"));
    assertEquals(Color.web("#202020"), paper());
    fx(() -> root.setStyle(""));
    assertEquals(Color.WHITE, paper());
    assertEquals(Color.web("#333333"), paintedText("plain").getFill());
    assertEquals("", get(() -> editor.lookup(".frame").getStyle()));
  }

  @Test
  void theBinaryStylesheetHasTheRulesOfItsSource() throws IOException {
    assertEquals(
        rulesOf(new CssParser().parse(RichTextEditor.class.getResource("lacuna.css"))),
        rulesOf(Stylesheet.loadBinary(RichTextEditor.class.getResource("lacuna.bss"))));
  }

  private static List<List<?>> rulesOf(Stylesheet sheet) {
    return sheet.getRules().stream()
        .<List<?>>map(
            rule ->
                List.of(
                    rule.getSelectors().toString(),
                    rule.getDeclarations().stream().map(Declaration::getProperty).toList()))
        .toList();
  }

  @Test
  void thePaperReachesTheOutlineAndNoTextCrossesThat() {
    show("MMMM\n".repeat(200));
    fx(() -> editor.setStyle("-lacuna-paper: yellow; -fx-font-size: 60px;"));
    select(500, 500);
    fx(root::requestFocus);
    PixelReader outlined = pixels();
    int left = (int) Math.ceil(-get(editor::getBoundsInLocal).getMinX());
    assertNotEquals(Color.YELLOW, outlined.getColor(left, 50));
    for (int x = left + 4; x < 200; x++) {
      assertEquals(Color.YELLOW, outlined.getColor(x, left + 2), "at " + x);
    }
    fx(() -> editor.getStyleClass().add("borderless"));
    assertEquals(Color.YELLOW, pixels().getColor(0, 50));
  }

  private PixelReader pixels() {
    return get(() -> editor.snapshot(null, null).getPixelReader());
  }

  @Test
  void cssSetsTheFontAndTheSpacing() {
    show("a\nb");
    fx(
        () ->
            editor.setStyle(
                "-fx-font-size: 20px; -lacuna-line-spacing: 1; -lacuna-paragraph-spacing: 0;"));
    double tight = caret(2).getMinY() - caret(0).getMinY();
    assertEquals(20, paintedText("a").getFont().getSize());
    fx(
        () ->
            editor.setStyle(
                "-fx-font-size: 20px; -lacuna-line-spacing: 1; -lacuna-paragraph-spacing: 1.5;"));
    assertEquals(tight + 30, caret(2).getMinY() - caret(0).getMinY());
  }

  @Test
  void loadsFromFxml() throws IOException {
    String fxml =
        "<?import org.lacunafx.control.*?><RichTextEditor editable='false' zoom='1.5' promptText='Hi' tabSize='2'/>";
    RichTextEditor loaded =
        new FXMLLoader().load(new ByteArrayInputStream(fxml.getBytes(StandardCharsets.UTF_8)));
    assertEquals(
        List.of(false, 1.5, "Hi", 2),
        List.of(
            loaded.isEditable(), loaded.getZoom(), loaded.getPromptText(), loaded.getTabSize()));
  }
}
