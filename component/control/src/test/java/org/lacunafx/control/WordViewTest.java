package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Border;
import org.lacunafx.document.Container;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Indents;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;

/** What a word processor's document has is drawn where it has it. Three points are four pixels. */
class WordViewTest extends EditorHarness {
  private static final ParagraphStyle BODY = ParagraphStyle.BODY;
  private static final Border RED = new Border(Border.Line.SOLID, 1.5, Rgb.of(0xFF0000), 3);
  private static final Numbering CLAUSES =
      new Numbering(
          "clauses",
          "1",
          List.of(
              new Numbering.Level("decimal", "Article %1", 1, false, 0, false, 72, -72),
              new Numbering.Level("decimal", "%1.%2", 1, false, 1, false, 72, -36),
              new Numbering.Level("lowerLetter", "(%3)", 1, false, 2, false, 90, -3)));

  @Test
  void labelsStartTheFirstLineAndATabFollows() {
    show("edge\none\ntwo\nthree", BODY, clause(0), clause(1), clause(2));
    assertEquals(List.of("edge", "Article 1", "one", "1.1", "two", "(a)", "three"), screen());
    assertEquals(
        List.of(0.0, 96.0, 48.0, 96.0, 116.0, 144.0),
        lefts("Article 1", "one", "1.1", "two", "(a)", "three"));
  }

  @Test
  void labelsFollowEditsAboveThem() {
    show("a\nb\nc", clause(0), BODY, clause(1));
    fx(() -> document().replace(0, 0, "new\n"));
    assertEquals(List.of("Article 1", "new", "Article 2", "a", "b", "2.1", "c"), screen());
    fx(() -> document().restyleParagraphs(2, 3, it -> clause(1)));
    assertEquals("2.2", screen().get(6));
    fx(() -> Stream.of(1, 2).forEach(step -> document().history().undo()));
    assertEquals(List.of("Article 1", "a", "b", "1.1", "c"), screen());
  }

  @Test
  void indentsAreExactOnEveryLine() {
    show(
        "edge\nin\u2028on\nout\u2028under\nend",
        BODY,
        new Indents(15, 0, 30).applyTo(BODY),
        new Indents(45, 0, -30).applyTo(BODY),
        new Indents(0, 75, 0).applyTo(BODY).withAlignment(Alignment.END));
    assertEquals(List.of(60.0, 20.0, 20.0, 60.0), lefts("in", "on", "out", "under"));
    double indented = caret(document().length()).getMinX();
    fx(() -> document().restyleParagraphs(3, 4, it -> BODY.withAlignment(Alignment.END)));
    assertEquals(100, caret(document().length()).getMinX() - indented, 1);
  }

  @Test
  void aRightToLeftParagraphMirrorsItsLabelAndIndents() {
    ParagraphStyle leftwards = BODY.withDirection(Direction.RIGHT_TO_LEFT);
    show("אב\nגד", leftwards, CLAUSES.applyTo(leftwards, 1));
    assertEquals(96, caret(0).getMinX() - caret(3).getMinX(), 1);
    Text label = paintedText("1.1");
    assertEquals(
        48,
        get(() -> label.localToScene(label.getLayoutBounds()).getMaxX()) - caret(3).getMinX(),
        2);
  }

  @Test
  void textLinesUpWithItsTabStopsAndTheCaretAgrees() {
    String point = "" + DecimalFormatSymbols.getInstance().getDecimalSeparator();
    show(
        "\tleft\tmmmm\tright\t12" + point + "50",
        BODY.with(
            Setting.TAB_STOPS,
            List.of(
                stop(30, TabStop.Kind.START),
                stop(150, TabStop.Kind.CENTER),
                stop(300, TabStop.Kind.END),
                stop(375, TabStop.Kind.DECIMAL))));
    double edge = caret(0).getMinX();
    Map.of(1, 40, 8, 200, 16, 400, 19, 500)
        .forEach((offset, x) -> assertEquals(x, caret(offset).getMinX() - edge, 1, "at " + offset));
    clickOn(at(11, -3));
    assertEquals(11, get(editor::getCaretPosition));
  }

  @Test
  void aLeaderFillsItsTabAndAStopPastTheEndMovesIn() {
    show(
        "Title\t12",
        BODY.with(
            Setting.TAB_STOPS, List.of(new TabStop(5000, TabStop.Kind.END, TabStop.Leader.DOTS))));
    assertTrue(screen().get(1).matches("\\.{50,}"), screen().toString());
    assertEquals(caret(0).getMinY(), caret(8).getMinY());
    assertTrue(caret(8).getMinX() > 1000);
  }

  @Test
  void neighboursWithEqualBordersShareOneBox() {
    ParagraphStyle boxed =
        BODY.with(Setting.BORDERS, Map.of(Border.Side.TOP, RED, Border.Side.BOTTOM, RED))
            .with(Setting.SHADE, Rgb.of(0xFFFF00));
    show("a\nb\nc\nd", boxed, boxed, BODY, boxed);
    assertEquals(4, boxes(Color.RED).size());
    assertEquals(2, boxes(Color.RED).get(0).getHeight());
    List<Bounds> shades = boxes(Color.YELLOW);
    assertEquals(shades.get(0).getMaxY(), shades.get(1).getMinY());
  }

  @Test
  void anAuthorsColoursCanBeReadInADarkTheme() {
    fx(() -> editor.setStyle("-lacuna-paper: #111; -lacuna-ink: #eee;"));
    Border black = new Border(Border.Line.SOLID, 1, Rgb.of(0), 0);
    show(
        "a",
        BODY.with(Setting.SHADE, Rgb.of(0xFFFFCC))
            .with(Setting.BORDERS, Map.of(Border.Side.TOP, black)));
    assertTrue(contrast((Color) paintedText("a").getFill(), Color.web("#ffc")) > 4.5);
    assertEquals(List.of(), boxes(Color.BLACK));
  }

  @Test
  void contextualSpacingClosesUpOnlyOneStyle() {
    ParagraphStyle close = BODY.withSpaceAfter(30).with(Setting.CONTEXTUAL_SPACING, true);
    show("a\nb\nc", close, close, close.with(Setting.STYLE, "Other"));
    double line = caret(2).getMinY() - caret(0).getMinY();
    assertEquals(40, caret(4).getMinY() - caret(2).getMinY() - line, 0.01);
  }

  @Test
  void aTableHasItsWidthPlaceAndBorders() {
    Container cell =
        Container.cell(TableCell.PLAIN)
            .with(Setting.TABLE_WIDTH, 150.0)
            .with(Setting.TABLE_ALIGNMENT, Alignment.CENTER)
            .with(Setting.TABLE_BORDERS, Map.of(Border.Side.TOP, RED));
    Fragment<ParagraphStyle, TextStyle> text = Fragment.of("x", BODY, TextStyle.PLAIN);
    show(
        RichDocument.of(
            new TableBuilder()
                .row()
                .nestingCell(text, cell)
                .row()
                .nestingCell(text, cell)
                .build()));
    assertEquals(1, boxes(Color.RED).size());
    assertEquals(200, boxes(Color.RED).get(0).getWidth(), 2);
    assertEquals(550, boxes(Color.RED).get(0).getCenterX(), 15);
  }

  @Test
  void aCroppedPictureShowsOnlyWhatIsLeft() {
    TextStyle cropped =
        TextStyle.PLAIN
            .withEmbed(picture(100, 80).withSize(50, 60))
            .with(Setting.CROP, new Crop(0.1, 0.25, 0.4, 0));
    show(RichDocument.of(Fragment.of("\uFFFC", BODY, cropped)));
    ImageView shown = get(() -> nodes(editor, ImageView.class).get(0));
    assertEquals(new Rectangle2D(10, 20, 50, 60), shown.getViewport());
    assertEquals(50, shown.getFitWidth(), 0.01);
  }

  @Test
  void breaksAreMarkedAndEndnotesCountedApart() {
    Fragment<ParagraphStyle, TextStyle> words = Fragment.of("note", BODY, TextStyle.PLAIN);
    show("a\u2028b\n", BODY.with(Setting.SECTION, Section.A4), BODY);
    fx(
        () -> {
          document().restyle(1, 2, it -> it.with(Setting.BREAK, Setting.Break.PAGE));
          for (int i = 0; i < 4; i++) {
            document().replace(4 + i, 4 + i, new Footnote("n" + i, words).withEndnote(i % 2 == 1));
          }
        });
    assertEquals(List.of("a", "Page break", "b", "Section break", "1", "i", "2", "ii"), screen());
  }

  @Test
  void aHeadingIsBoldUnlessItsStyleIsNot() {
    show(
        "bold\nlight", BODY.withHeading(1), BODY.withHeading(1).with(Setting.REGULAR_WEIGHT, true));
    assertEquals(
        List.of(true, false),
        Stream.of("bold", "light")
            .map(it -> paintedText(it).getFont().getStyle().contains("Bold"))
            .toList());
  }

  @Test
  void keptObjectsShowTheirWords() {
    show("\n");
    fx(
        () -> {
          document().replace(1, 1, new OpaqueEmbed("docx", "", "text box", "one\ntwo"));
          document().replace(0, 0, new OpaqueEmbed("docx", "", "equation", "a/b"));
        });
    assertEquals(List.of("a/b", "Text box: one", "two"), screen());
  }

  private static ParagraphStyle clause(int depth) {
    return CLAUSES.applyTo(BODY, depth);
  }

  private static TabStop stop(double position, TabStop.Kind kind) {
    return new TabStop(position, kind, TabStop.Leader.NONE);
  }

  private void show(String text, ParagraphStyle... styles) {
    Fragment<ParagraphStyle, TextStyle> content = Fragment.of(text, BODY, TextStyle.PLAIN);
    for (int i = 0; i < styles.length; i++) {
      content = content.withParagraphStyle(i, styles[i]);
    }
    show(RichDocument.of(content));
  }

  private List<Double> lefts(String... texts) {
    double edge = paintedText("edge").getTranslateX();
    return Stream.of(texts).map(it -> paintedText(it).getTranslateX() - edge).toList();
  }

  private List<Bounds> boxes(Color fill) {
    return get(
        () ->
            nodes(editor, Rectangle.class).stream()
                .filter(it -> fill.equals(it.getFill()))
                .map(Node::getLayoutBounds)
                .toList());
  }
}
