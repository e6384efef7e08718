package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lacunafx.control.menus.MenuBuilder;
import org.lacunafx.document.Comment;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.RichDocument;
import org.lacunafx.editing.Footnotes;
import org.lacunafx.styles.Theme;
import org.lacunafx.text.Selection;

/** Tracking, deciding and showing changes. */
class ReviewViewTest extends EditorHarness {
  private void track(String text) {
    fx(
        () -> {
          editor.setAuthor("Reviewer");
          editor.setTrackChanges(true);
        });
    show(text);
  }

  private void replace(int from, int to, String text) {
    fx(() -> document().replace(from, to, text));
  }

  private List<String> changes() {
    return get(
        () ->
            document().review().changes().stream()
                .map(it -> it.revision().author() + " " + it.kind() + " " + it.text())
                .toList());
  }

  private String hintOver(String text) {
    Text node = paintedText(text);
    return get(
        () ->
            editor
                .commands
                .display()
                .orElseThrow()
                .view()
                .geometry()
                .hintAt(node.getTranslateX() + 2, baselineOf(node) - 3));
  }

  private List<String> contextMenu() {
    return get(
        () ->
            new MenuBuilder(editor.commands, true)
                .contextMenu(0).getItems().stream()
                    .filter(
                        it ->
                            it.isVisible()
                                && it.getId() != null
                                && it.getId().matches(".*(change|comment).*"))
                    .map(MenuItem::getText)
                    .toList());
  }

  @Test
  void settingsHoldAcrossDocumentsAndEachEditorIsItsOwnAuthor() {
    track("fee 10");
    fx(
        () -> {
          RichTextEditor second = new RichTextEditor(document());
          second.setAuthor("Second");
          second.replaceSelection("a ");
          editor.selectRange(8, 8);
          editor.replaceSelection("0");
          editor.setAuthor("Third");
          second.replaceSelection("big ");
          document().replace(10, 10, "is ");
        });
    assertEquals(
        List.of("Second INSERTION a big ", "Third INSERTION is ", "Reviewer INSERTION 0"),
        changes());
  }

  @Test
  void anEditorThatSetsNothingLeavesTheDocumentsSettingsAlone() {
    RichDocument tracked = RichDocument.of("a");
    tracked.review().setAuthor("Owner").setTracking(true);
    show(tracked);
    fx(() -> editor.replaceSelection("b"));
    fx(() -> editor.setTrackChanges(false));
    replace(2, 2, "c");
    assertEquals(List.of("Owner INSERTION b"), changes());
  }

  @Test
  void inputMethodsAndPastingAreTracked() {
    track("ab cd");
    replace(1, 2, "");
    select(1, 1);
    fx(() -> editor.fireEvent(composed("に", "")));
    assertEquals(List.of("a", "b", "に", " cd"), screen());
    assertEquals(1, changes().size());
    fx(() -> editor.fireEvent(composed("", "日")));
    select(3, 5);
    run(EditorAction.COPY, EditorAction.MOVE_DOCUMENT_END, EditorAction.PASTE);
    assertEquals(
        List.of("Reviewer DELETION b", "Reviewer INSERTION 日", "Reviewer INSERTION cd"), changes());
  }

  @Test
  void draggingTextIsTracked() {
    track("one two three");
    select(0, 4);
    drag(at(1, 2)).dropTo(at(8, 1));
    await("two one three", () -> document().text());
    run(EditorAction.REJECT_ALL_CHANGES);
    assertEquals("one two three", document().text());
  }

  @Test
  void eachDecisionIsOneStepAndNeedsAnEditableEditor() {
    track("one two three");
    replace(8, 13, "");
    replace(0, 0, "zero ");
    fx(() -> editor.setEditable(false));
    assertFalse(get(() -> editor.execute(EditorAction.REJECT_ALL_CHANGES)));
    assertEquals(Optional.empty(), get(() -> editor.addComment("Why?")));
    fx(() -> editor.setEditable(true));
    select(7, 7);
    assertFalse(get(() -> editor.execute(EditorAction.ACCEPT_CHANGE)));
    run(EditorAction.NEXT_CHANGE, EditorAction.REJECT_CHANGE);
    assertEquals("zero one two three", document().text());
    run(EditorAction.PREVIOUS_CHANGE, EditorAction.ACCEPT_CHANGE);
    assertEquals(List.of(), changes());
    run(EditorAction.UNDO);
    assertEquals(1, changes().size());
    run(EditorAction.UNDO, EditorAction.REJECT_ALL_CHANGES);
    assertEquals("one two three", document().text());
    run(EditorAction.UNDO, EditorAction.ACCEPT_ALL_CHANGES);
    assertEquals("zero one two ", document().text());
    assertEquals(List.of(), changes());
  }

  @Test
  void theContextMenuOffersReviewOnlyWhereThereIsAny() {
    show("one two");
    assertEquals(List.of(), contextMenu());
    run(EditorAction.TRACK_CHANGES);
    replace(1, 2, "");
    run(EditorAction.TRACK_CHANGES);
    select(1, 1);
    assertEquals(List.of("Accept change", "Reject change", "Add comment…"), contextMenu());
    select(5, 5);
    assertEquals(List.of(), contextMenu());
  }

  @Test
  void aCommentAtACaretTakesTheWord() {
    track("one two  three");
    select(7, 7);
    Comment comment = get(() -> editor.addComment("Why?").orElseThrow());
    assertEquals(
        List.of(4, 7, "Reviewer"), List.of(comment.from(), comment.to(), comment.author()));
    assertTrue(hintOver("two").matches("Reviewer, .*\nWhy\\?"));
    select(8, 8);
    assertEquals(8, get(() -> editor.addComment("And here?").orElseThrow().from()));
    run(EditorAction.NEXT_COMMENT);
    assertEquals(new Selection(4, 7), editor.getSelection());
  }

  @Test
  void deletedTextIsDrawnBeforeTheCaretAndIsNotText() {
    track("fee 10 net");
    replace(4, 6, "90");
    assertEquals(List.of("fee ", "10", "90", " net"), screen());
    assertEquals(paintedText("10").getFill(), paintedText("90").getFill());
    assertNotEquals(paintedText("fee ").getFill(), paintedText("90").getFill());
    assertTrue(hintOver("10").startsWith("Deleted: Reviewer, "));
    assertTrue(hintOver("90").startsWith("Inserted: Reviewer, "));
    assertEquals("", hintOver("fee "));
    assertEquals(caret(4).getMinX(), get(() -> editor.rangeBounds(4, 6).get(0).getMinX()), 0.01);
    assertTrue(get(() -> editor.rangeBounds(0, 4).get(0).getMaxX()) < caret(4).getMinX() - 5);
    Bounds after = caret(4);
    assertEquals(4, get(() -> editor.offsetAt(after.getMinX() - 8, after.getCenterY())));
    assertEquals(
        Optional.empty(), get(() -> editor.hitAt(after.getMinX() - 8, after.getCenterY())));
    run(EditorAction.FIND);
    write("10");
    await("No matches", () -> ((Label) editor.lookup(".find-bar .status")).getText());
  }

  @Test
  void aLongDeletionWrapsAndTheCaretStepsOverIt() {
    track("top\nab" + " gone".repeat(200) + "cd\nend");
    replace(6, 1006, "");
    assertTrue(caret(6).getMinY() > caret(5).getMinY() + 3 * caret(5).getHeight());
    select(7, 7);
    run(EditorAction.MOVE_UP);
    assertEquals(5, editor.getCaretPosition());
    run(EditorAction.MOVE_DOWN);
    assertEquals(caret(7).getMinY(), caret(editor.getCaretPosition()).getMinY());
  }

  @Test
  void deletedParagraphsAndRowsKeepTheirShape() {
    show(
        RichDocument.of(
            html(
                "<h1>Title</h1><p>body</p><table><tr><td>a<td>b<tr><td>c<td>d<tr><td>e<td>f</table><p>end")));
    double size = paintedText("Title").getFont().getSize();
    double column = paintedText("d").getTranslateX();
    run(EditorAction.TRACK_CHANGES);
    select(15, 15);
    run(EditorAction.DELETE_ROW);
    replace(0, 6, "");
    assertEquals(
        List.of("Title", "¶", "body", "a", "b", "c", "¶", "d", "¶", "e", "f", "end"), screen());
    assertEquals(size, paintedText("Title").getFont().getSize());
    assertEquals(column, paintedText("d").getTranslateX());
    assertTrue(hintOver("d").startsWith("Deleted: Author"));
  }

  @Test
  void theModeChoosesWhatIsShownAndPrinted() {
    track("fee 10");
    replace(4, 6, "900");
    Map<ReviewMode, String> texts =
        Map.of(
            ReviewMode.MARKUP,
            "fee 10900",
            ReviewMode.FINAL,
            "fee 900",
            ReviewMode.ORIGINAL,
            "fee 10");
    for (ReviewMode mode : ReviewMode.values()) {
      fx(() -> editor.setReviewMode(mode));
      assertEquals(texts.get(mode), String.join("", screen()));
      assertEquals(
          texts.get(mode),
          get(
              () ->
                  painted(Printing.pages(editor, 400, 400).get(0)).stream()
                      .map(Text::getText)
                      .collect(Collectors.joining())));
    }
    write("x");
    fx(() -> editor.replaceSelection("x"));
    assertEquals("fee 900", document().text());
    run(EditorAction.SELECT_ALL, EditorAction.COPY);
    assertEquals("fee 10", get(() -> Clipboard.getSystemClipboard().getString()));
    fx(() -> document().review().acceptAll());
    await(
        List.of("fee 900"),
        () -> painted(editor.lookup(".page")).stream().map(Text::getText).toList());
    fx(() -> editor.setReviewMode(ReviewMode.MARKUP));
    write("x");
    await("xfee 900", () -> document().text());
  }

  @Test
  void deletedParagraphsPrintOnAsManyPagesAsTheyNeed() {
    track(numberedLines(100));
    replace(0, document().paragraphStart(99), "");
    List<String> printed =
        get(
            () ->
                Printing.pages(editor, 300, 200).stream()
                    .flatMap(page -> painted(page).stream())
                    .map(Text::getText)
                    .filter(it -> !it.equals("¶"))
                    .toList());
    assertEquals(numberedLines(100).lines().toList(), printed);
  }

  @ParameterizedTest
  @EnumSource(Theme.class)
  void eightAuthorsHaveColoursOfTheirOwnThatCanBeRead(Theme theme) {
    track("");
    fx(() -> root.getScene().getStylesheets().add(theme.stylesheet()));
    Color paper =
        get(
            () ->
                (Color)
                    ((Region) editor.lookup(".frame")).getBackground().getFills().get(0).getFill());
    Set<Color> inks = new HashSet<>();
    for (int i = 0; i < 8; i++) {
      String name = "author" + i * i;
      fx(
          () -> {
            editor.setAuthor(name);
            editor.replaceSelection(name);
          });
      Color ink = (Color) paintedText(name).getFill();
      assertTrue(inks.add(ink) && contrast(ink, paper) >= 4.5, name);
    }
  }

  @Test
  void aNotesEditorShowsDeletionsAndDoesNotTrack() {
    show("text");
    fx(() -> editor.commands.state.run(Footnotes.insert(RichDocument.of("old").snapshot(), false)));
    run(EditorAction.TRACK_CHANGES);
    Footnote old = (Footnote) document().embedAt(0).orElseThrow();
    fx(() -> editor.commands.state.run(Footnotes.rewrite(old, RichDocument.of("new").snapshot())));
    Footnote note = (Footnote) document().embedAt(0).orElseThrow();
    RichTextEditor inner =
        get(
            () ->
                (RichTextEditor)
                    editor.commands.noteEditors.apply(RichDocument.of(note.content())));
    fx(() -> root.setRight(inner));
    assertEquals(List.of("old", "new"), screen(inner));
    assertFalse(inner.getDocument().review().isTracking());
  }
}
