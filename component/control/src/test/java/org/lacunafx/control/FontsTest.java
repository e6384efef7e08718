package org.lacunafx.control;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.material2.Material2AL;

class FontsTest extends EditorHarness {
  private static final String ICON = Character.toString(Material2AL.CLOSE.getCode());

  /** Loads the toolbar's font, which has one face, with eight letters of its name changed. */
  private void loadFontAs(String name) throws IOException {
    String path = "/META-INF/resources/material2/20200820/fonts/MaterialIcons.ttf";
    try (var in = Material2AL.class.getResourceAsStream(path)) {
      byte[] renamed =
          new String(in.readAllBytes(), ISO_8859_1)
              .replace("Material", name)
              .replace(wide("Material"), wide(name))
              .getBytes(ISO_8859_1);
      assertNotNull(get(() -> Font.loadFont(new ByteArrayInputStream(renamed), 12)));
    }
  }

  private static String wide(String text) {
    return new String(text.getBytes(UTF_16BE), ISO_8859_1);
  }

  @Test
  void aFontShowsEvenIfItIsLoadedAfterItWasFirstWanted() throws IOException {
    show(ICON);
    fx(() -> document().restyle(0, 1, style -> style.withFontFamily("Latecome Icons")));
    assertEquals("System", paintedText(ICON).getFont().getFamily());
    loadFontAs("Latecome");
    select(1, 1);
    assertEquals("Latecome Icons", paintedText(ICON).getFont().getFamily());
  }

  /** As the System font has no italic on macOS. */
  @Test
  void aFamilyWithOneFaceIsSlantedAndThickened() throws IOException {
    loadFontAs("Solitary");
    show(ICON);
    fx(() -> document().restyle(0, 1, style -> style.withFontFamily("Solitary Icons")));
    assertEquals(List.of(), paintedText(ICON).getTransforms());
    assertNull(paintedText(ICON).getStroke());
    fx(() -> document().restyle(0, 1, style -> style.withItalic(true).withBold(true)));
    Text text = paintedText(ICON);
    assertTrue(text.localToParent(0, -10).getX() > text.localToParent(0, 0).getX() + 1);
    assertEquals(text.getFill(), text.getStroke());
  }

  @Test
  void aMissingFontHasOneOfItsKindInItsPlace() {
    show("a\nb\nc");
    List<String> missing = List.of("Garamond Unheard", "Courier Unheard", "Unheard Sans Serif");
    fx(
        () ->
            IntStream.range(0, 3)
                .forEach(
                    i ->
                        document()
                            .restyle(2 * i, 2 * i + 1, it -> it.withFontFamily(missing.get(i)))));
    assertEquals(
        List.of("Serif", "Monospaced", "System"),
        Stream.of("a", "b", "c").map(it -> paintedText(it).getFont().getFamily()).toList());
  }

  @Test
  void aRealBoldIsLeftAlone() {
    show("a");
    fx(() -> document().restyle(0, 1, style -> style.withFontFamily("Serif").withBold(true)));
    assertNull(paintedText("a").getStroke());
  }

  @Test
  void eastAsianTextIsNotBoxesWhereNotoIsInstalled() {
    assumeTrue(get(Font::getFamilies).contains("Noto Sans CJK SC"), "Noto CJK is not installed");
    show("a한\nb日\nc\u0378");
    List<Double> widths =
        IntStream.of(1, 4, 7)
            .mapToObj(at -> caret(at + 1).getMinX() - caret(at).getMinX())
            .toList();
    assertTrue(Math.min(widths.get(0), widths.get(1)) > widths.get(2) + 1, widths.toString());
    Text last =
        paintedText(screen().stream().filter(it -> it.endsWith("한")).findAny().orElseThrow());
    assertEquals(at(2, 0).getX(), last.localToScreen(last.getLayoutBounds()).getMaxX(), 0.5);
  }
}
