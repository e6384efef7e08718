package org.lacunafx.control;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Section.Place;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Footnotes;
import org.lacunafx.editing.Paging;
import org.lacunafx.text.Fragment;

/** An editor that shows small pages. */
abstract class PageHarness extends EditorHarness {
  /** It holds six of the {@link #lines}. */
  static final Section SMALL =
      Section.A4.withPaper(320, 220).withMargins(new Section.Margins(45, 30, 45, 30, 15, 15));

  static void setUp(RichDocument document, Section section) {
    Sections.change(document, 0, old -> section);
    document.history().clear();
    document.history().markSaved();
  }

  static Fragment<ParagraphStyle, TextStyle> story(String words) {
    return Fragment.of(words, ParagraphStyle.BODY, TextStyle.PLAIN);
  }

  /** Returns numbered lines that are 20 points tall in any font. */
  static RichDocument lines(int count) {
    return RichDocument.of(
        Fragment.of(
            numberedLines(count),
            ParagraphStyle.BODY.withSpaceAfter(0).with(Setting.LINE_HEIGHT, 20.0),
            TextStyle.PLAIN));
  }

  @BeforeEach
  void showPages() {
    fx(() -> editor.getPageView().setEnabled(true));
  }

  void show(RichDocument document, Section section) {
    setUp(document, section);
    show(document);
  }

  void showLines(int count) {
    show(lines(count), SMALL);
  }

  int startOf(int paragraph) {
    return get(() -> document().paragraphStart(paragraph));
  }

  /** Returns where on screen a point of one of the pages is, while the first is at the top. */
  Point2D onPage(int index, double x, double y) {
    return get(
        () -> {
          Node view = editor.lookup(".page");
          return view.localToScreen(
              (view.getLayoutBounds().getWidth() - SMALL.width()) / 2 + x,
              12 + index * (SMALL.height() + 12) + y);
        });
  }

  Point2D on(String words) {
    Text text = paintedText(words);
    return get(
        () ->
            text.localToScreen(
                text.getLayoutBounds().getMaxX() - 1, text.getLayoutBounds().getCenterY()));
  }

  String margin(Place place) {
    return get(() -> Paging.story(document(), 0, place).map(Fragment::text).orElse("none"));
  }

  List<String> notes() {
    return get(
        () ->
            Footnotes.numbers(document()).keySet().stream()
                .map(it -> it.content().text())
                .toList());
  }

  void enter(String text) {
    text.chars()
        .forEach(c -> fx(() -> editor.fireEvent(typed(Character.toString(c), false, false))));
  }
}
