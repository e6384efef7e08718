package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lacunafx.document.ParagraphStyle.BODY;
import static org.lacunafx.document.TextStyle.PLAIN;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.DialogPane;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Border;
import org.lacunafx.document.Container;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Indents;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Schema;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Snapshot;

/** The ways in which a person changes what a word processor's document has. */
class WordDialogsTest extends EditorHarness {
  @Test
  void aClickOrAKeyTicksABoxUnlessReadOnly() {
    show("a ☐ b");
    fx(() -> document().restyle(2, 3, it -> it.with(Setting.CHOICES, Setting.CHECK_BOX)));
    clickOn(at(2, 5));
    assertEquals("a ☒ b", get(document()::text));
    push(EditorAction.TOGGLE_TICK);
    assertEquals("a ☐ b", get(document()::text));
    fx(() -> editor.setEditable(false));
    clickOn(at(2, 5));
    assertEquals("a ☐ b", get(document()::text));
  }

  @Test
  void aClickOrAKeyOpensADropDown() {
    show("a Small b");
    fx(
        () ->
            document()
                .restyle(2, 7, it -> it.with(Setting.CHOICES, List.of("Small", "Very_large"))));
    clickOn(at(3, 3));
    choose(1);
    assertEquals("a Very_large b", get(document()::text));
    push(EditorAction.CHOOSE_VALUE);
    choose(0);
    assertEquals("a Small b", get(document()::text));
  }

  @Test
  void theStyleMenuListsTheStylesOfTheDocumentThatIsShown() {
    show("ab\ncd");
    select(0, 1);
    run(EditorAction.ITALIC);
    answer(EditorAction.NEW_STYLE, "style-name", "Aside", "style-characters", true);
    select(3, 3);
    run(EditorAction.ALIGN_CENTER);
    answer(EditorAction.NEW_STYLE, "style-name", "my_note");
    MenuButton button = lookup(".paragraph-kind").query();
    assertEquals("My_note", button.getText());
    select(1, 2);
    for (String name : List.of("My_note", "Aside")) {
      fx(button::show);
      fx(
          () ->
              button.getItems().stream()
                  .filter(it -> name.equals(it.getText()))
                  .findAny()
                  .orElseThrow()
                  .fire());
      fx(button::hide);
    }
    assertEquals(Alignment.CENTER, document().paragraphStyle(0).alignment());
    assertTrue(document().styleAt(1).italic());
    run(EditorAction.UNDERLINE, EditorAction.UPDATE_STYLE, EditorAction.BODY_TEXT);
    assertTrue(document().styleAt(0).underline());
    assertEquals(BODY, document().paragraphStyle(0));
    show("other");
    fx(button::show);
    assertTrue(button.getItems().stream().noneMatch(it -> "Aside".equals(it.getText())));
    fx(button::hide);
  }

  @Test
  void onlyTheFieldsThatWereChangedReachUnlikeParagraphs() {
    show("a\nb");
    fx(() -> document().restyleParagraphs(1, 2, new Indents(10.05, 7, 0)::applyTo));
    run(EditorAction.SELECT_ALL);
    answer(
        EditorAction.EDIT_PARAGRAPH, "paragraph-firstLine", "0,5in", "paragraph-contextual", true);
    assertEquals(new Indents(0, 0, 36), Indents.of(document().paragraphStyle(0)));
    assertEquals(
        new Indents(10.05, 7, 36).applyTo(BODY).with(Setting.CONTEXTUAL_SPACING, true),
        document().paragraphStyle(1));
  }

  @Test
  void aFormThatIsAcceptedAsItOpenedChangesNothing() {
    RichDocument table = RichDocument.of(html("<table><tr><td>a</table>"));
    show(table);
    for (EditorAction action : EnumSet.range(EditorAction.EDIT_PARAGRAPH, EditorAction.EDIT_PAGE)) {
      run(action);
      fx(() -> ok().fire());
      assertFalse(editor.isCanUndo(), action.name());
    }
    run(EditorAction.EDIT_HEADER);
    fx(() -> ok().fire());
    assertFalse(editor.isCanUndo());
  }

  @Test
  void anAnswerThatMakesNoSenseCannotBeAccepted() {
    run(EditorAction.EDIT_PAGE);
    for (String margin : List.of("", "wide", "-1", "5%", "1e3", "20 cm", "2 cm")) {
      fx(() -> set("page-left", margin));
      assertEquals(!margin.equals("2 cm"), get(() -> ok().isDisabled()), margin);
    }
    fx(() -> ((Button) dialog().lookupButton(ButtonType.CANCEL)).fire());
    assertFalse(editor.isCanUndo());
  }

  @Test
  void aFormThatIsTallerThanItsOwnerStaysOnScreen() {
    run(EditorAction.EDIT_PAGE);
    Window window = get(() -> dialog().getScene().getWindow());
    assertTrue(get(() -> window.getHeight() > root.getHeight()));
    assertEquals(0.0, get(window::getY));
    fx(() -> ((Button) dialog().lookupButton(ButtonType.CANCEL)).fire());
  }

  /** Closing it during the key's own event can crash JavaFX on Linux. */
  @Test
  void aKeyClosesAFormOnlyAfterItsEvent() {
    for (KeyCode key : List.of(KeyCode.ESCAPE, KeyCode.ENTER)) {
      run(EditorAction.EDIT_PARAGRAPH);
      Window window = get(() -> dialog().getScene().getWindow());
      fx(
          () -> {
            set("paragraph-start", "1 in");
            dialog()
                .lookup("#dialog-paragraph-start")
                .fireEvent(
                    new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
            assertTrue(window.isShowing());
          });
      await(false, window::isShowing);
      assertEquals(key == KeyCode.ENTER, editor.isCanUndo());
    }
  }

  @Test
  void aTitleIsNotTheHeadingThatItCountsAs() {
    fx(() -> editor.restyleParagraphs(it -> it.withHeading(1).with(Setting.STYLE, "Title")));
    run(EditorAction.HEADING_1);
    assertEquals(BODY.withHeading(1), document().paragraphStyle(0));
  }

  @Test
  void tabStopsBordersAndShading() {
    show("a");
    answer(
        EditorAction.EDIT_TAB_STOPS, "tabs-position", "2 in", "side", "End", "tabs-leader", "Dots");
    answer(
        EditorAction.EDIT_BORDERS,
        "borders-TOP",
        true,
        "borders-width",
        "2",
        "borders-shadeColor",
        Color.YELLOW);
    assertEquals(
        BODY.with(
                Setting.TAB_STOPS, List.of(new TabStop(144, TabStop.Kind.END, TabStop.Leader.DOTS)))
            .with(
                Setting.BORDERS, Map.of(Border.Side.TOP, new Border(Border.Line.SOLID, 2, null, 1)))
            .with(Setting.SHADE, Rgb.of(0xFFFF00)),
        document().paragraphStyle(0));
    answer(EditorAction.EDIT_TAB_STOPS, "tabs-position", "");
    answer(EditorAction.EDIT_BORDERS, "borders-TOP", false, "borders-shade", false);
    assertEquals(BODY, document().paragraphStyle(0));
  }

  @Test
  void aTablesWidthPlaceAndBorders() {
    show(RichDocument.of(html("<table><tr><td>a<td>b</table>")));
    answer(
        EditorAction.EDIT_TABLE,
        "table-width",
        "50 %",
        "side",
        "Centre",
        "borders-BETWEEN_COLUMNS",
        false);
    answer(EditorAction.EDIT_CELL_BORDERS, "borders-TOP", false);
    Container second = document().paragraphStyle(1).containers().get(0);
    assertEquals(Optional.of(0.5), second.get(Setting.TABLE_SHARE));
    assertEquals(Optional.of(Alignment.CENTER), second.get(Setting.TABLE_ALIGNMENT));
    assertEquals(5, second.get(Setting.TABLE_BORDERS).orElseThrow().size());
    assertEquals(
        second.with(Setting.BORDERS, Map.of(Border.Side.TOP, Border.NONE)).attributes(),
        document().paragraphStyle(0).containers().get(0).attributes());
  }

  @Test
  void croppingKeepsAPicturesScale() {
    fx(() -> editor.replaceSelection(picture(100, 80)));
    select(0, 1);
    answer(EditorAction.EDIT_PICTURE, "crop-left", "25", "crop-bottom", "50%");
    Picture shown = (Picture) document().embedAt(0).orElseThrow();
    assertEquals(List.of(75, 40), List.of(shown.width(), shown.height()));
    assertEquals(Optional.of(new Crop(0.25, 0, 0, 0.5)), document().styleAt(0).get(Setting.CROP));
    answer(EditorAction.EDIT_PICTURE, "crop-left", "0", "crop-bottom", "0");
    assertEquals(PLAIN.withEmbed(picture(100, 80)), document().styleAt(0));
  }

  @Test
  void aFieldThatIsLeftAloneKeepsWhatItCannotShow() {
    fx(() -> editor.replaceSelection(picture(100, 80).withAltText("A gate\n\nin snow")));
    select(0, 1);
    answer(EditorAction.EDIT_PICTURE, "picture-width", "50");
    assertEquals("A gate\n\nin snow", ((Picture) document().embedAt(0).orElseThrow()).altText());

    show("one\ttwo");
    fx(() -> document().restyle(4, 7, it -> it.withBold(true)));
    select(0, 7);
    answer(EditorAction.EDIT_LINK, "link-address", "example.org");
    assertEquals("one\ttwo", document().text());
    assertEquals(PLAIN.withBold(true).withLink("https://example.org"), document().styleAt(4));
  }

  @Test
  void anAddressThatIsLeftAloneIsNotCompleted() {
    show("notes");
    fx(() -> document().restyle(0, 5, it -> it.withLink("docs/notes.md")));
    select(2, 2);
    answer(EditorAction.EDIT_LINK, "link-text", "my notes");
    assertEquals("my notes", document().text());
    assertEquals(Optional.of("docs/notes.md"), document().styleAt(0).link());
  }

  @Test
  void aTitlePageGetsAHeaderOfItsOwn() {
    answer(
        EditorAction.EDIT_PAGE,
        "page-paper",
        "Letter",
        "page-landscape",
        true,
        "page-columns",
        "2",
        "page-title",
        true);
    assertEquals(
        Section.A4.withPaper(792, 612).withColumns(2, 36).withTitlePage(true),
        Sections.at(document(), 0));
    run(EditorAction.EDIT_HEADER);
    fx(() -> nodes(dialog(), RichTextEditor.class).get(1).replaceSelection("first"));
    fx(() -> ok().fire());
    Map<Section.Place, String> keys = Sections.at(document(), 0).stories();
    assertEquals(Set.of(Section.Place.FIRST_HEADER), keys.keySet());
    assertEquals("first", document().stories().get(keys.get(Section.Place.FIRST_HEADER)).text());
    run(EditorAction.UNDO);
    assertEquals(Map.of(), document().stories());
  }

  @Test
  void breaksAndEndnotes() {
    run(
        EditorAction.INSERT_PAGE_BREAK,
        EditorAction.INSERT_COLUMN_BREAK,
        EditorAction.INSERT_SECTION_BREAK,
        EditorAction.INSERT_ENDNOTE);
    fx(() -> ok().fire());
    run(EditorAction.EDIT_FOOTNOTE);
    fx(() -> nodes(dialog(), RichTextEditor.class).get(0).replaceSelection("note"));
    fx(() -> ok().fire());
    assertEquals(List.of("Page break", "Column break", "Section break", "i"), screen());
    assertEquals("note", document().embedAt(3).orElseThrow().plainText());
  }

  @Test
  void aLinkLeadsToABookmark() {
    show("see there");
    select(4, 9);
    answer(EditorAction.EDIT_BOOKMARK, "bookmark-name", "Goal");
    select(0, 3);
    answer(EditorAction.EDIT_LINK, "link-place", "Goal");
    run(EditorAction.OPEN_LINK);
    assertEquals(4, get(editor::getCaretPosition));
  }

  @Test
  void aSchemaLetsInOnlyTheSettingsThatItNames() {
    fx(
        () ->
            editor.setSchema(Schema.of(Schema.Feature.ANCHOR).withAttribute(Setting.BREAK.name())));
    assertEquals(
        List.of(
            EditorAction.INSERT_PAGE_BREAK,
            EditorAction.INSERT_COLUMN_BREAK,
            EditorAction.EDIT_BOOKMARK),
        enabled());
    answer(EditorAction.EDIT_BOOKMARK, "bookmark-name", "Goal");
    fx(() -> editor.setSchema(null));
    fx(() -> editor.setEditable(false));
    assertEquals(List.of(EditorAction.EDIT_HEADER, EditorAction.EDIT_FOOTER), enabled());
    run(EditorAction.EDIT_HEADER);
    assertFalse(get(() -> nodes(dialog(), RichTextEditor.class).get(0).isEditable()));
    fx(() -> ok().fire());
  }

  @Test
  void whatIsKeptOfAWordFileIsNotOfferedAsSource() {
    fx(() -> editor.replaceSelection(new OpaqueEmbed("docx", "<w:object/>", "chart", "")));
    assertFalse(get(() -> editor.execute(EditorAction.EDIT_SOURCE)));
  }

  private List<EditorAction> enabled() {
    return get(
        () ->
            EnumSet.range(EditorAction.CHOOSE_VALUE, EditorAction.EDIT_BOOKMARK).stream()
                .filter(it -> editor.enabledProperty(it).get())
                .toList());
  }

  /** Fills in a form, by pairs of a field and its answer. What it does must be one undo step. */
  @Test
  void whatHoldsTogetherAtTheEndOfAPageIsAskedFor() {
    show("a");
    answer(
        EditorAction.EDIT_PARAGRAPH,
        "paragraph-withNext",
        true,
        "paragraph-together",
        true,
        "paragraph-widows",
        false);
    for (var setting : List.of(Setting.KEEP_WITH_NEXT, Setting.KEEP_LINES, Setting.ALLOW_WIDOWS)) {
      assertEquals(Optional.of(true), document().paragraphStyle(0).get(setting));
    }
    answer(
        EditorAction.EDIT_PAGE, "page-header", "20 pt", "page-footer", "25 pt", "page-number", "7");
    Section page = Sections.at(document(), 0);
    assertEquals(
        List.of(20.0, 25.0, 7),
        List.of(page.margins().header(), page.margins().footer(), page.pageNumbers().first()));
    show(
        RichDocument.of(
            new TableBuilder().row().cell("a").cell("b").row().cell("c").cell("d").build()));
    select(2, 2);
    answer(EditorAction.EDIT_TABLE, "table-repeats", true, "table-whole", true);
    for (var setting : List.of(Setting.ROW_REPEATS, Setting.ROW_WHOLE)) {
      assertEquals(
          List.of(true, true, false, false),
          IntStream.range(0, 4)
              .mapToObj(
                  it ->
                      document().paragraphStyle(it).containers().get(0).get(setting).orElse(false))
              .toList());
    }
  }

  private void answer(EditorAction action, Object... answers) {
    Snapshot<ParagraphStyle, TextStyle> before = document().snapshot();
    run(action);
    fx(
        () -> {
          for (int i = 0; i < answers.length; i += 2) {
            set((String) answers[i], answers[i + 1]);
          }
          ok().fire();
        });
    assertTrue(editor.isCanUndo());
    fx(() -> document().history().undo());
    Snapshot<ParagraphStyle, TextStyle> undone = document().snapshot();
    assertEquals(
        List.of(before, before.properties(), before.stories()),
        List.of(undone, undone.properties(), undone.stories()));
    fx(() -> document().history().redo());
  }

  private static void set(String id, Object answer) {
    Node field = dialog().lookup("#dialog-" + id);
    if (field instanceof TextField text) {
      text.setText((String) answer);
    } else if (field instanceof CheckBox box) {
      box.setSelected((Boolean) answer);
    } else if (field instanceof ComboBox<?> list) {
      list.getSelectionModel().select(list.getItems().indexOf(answer));
    } else {
      ((ColorPicker) field).setValue((Color) answer);
    }
  }

  private void choose(int index) {
    fx(
        () -> {
          ContextMenu menu =
              (ContextMenu) Window.getWindows().filtered(ContextMenu.class::isInstance).get(0);
          menu.getItems().get(index).fire();
          menu.hide();
        });
  }

  private static Button ok() {
    return (Button) dialog().lookupButton(ButtonType.OK);
  }

  private static DialogPane dialog() {
    return Window.getWindows().stream()
        .map(it -> (DialogPane) it.getScene().lookup(".dialog-pane"))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow();
  }
}
