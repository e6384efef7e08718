package org.lacunafx.control.commands;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.clipboard.ClipboardTransfer;
import org.lacunafx.control.clipboard.Pictures;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Command;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Anchors;
import org.lacunafx.editing.Footnotes;
import org.lacunafx.editing.Formatting;
import org.lacunafx.editing.Links;
import org.lacunafx.editing.Lists;
import org.lacunafx.editing.Selections;
import org.lacunafx.editing.Tables;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/**
 * The small forms that ask for a link, a picture, a note, a number or a size. None of them blocks.
 */
final class Dialogs {
  private final EditorState state;
  private final GridPane form = new GridPane();
  private final Dialog<ButtonType> dialog = new Dialog<>();
  private final List<BooleanSupplier> checks = new ArrayList<>();

  Dialogs(EditorState state) {
    state.select(state.selection()); // A dialog is about one place, however many carets there are.
    this.state = state;
    form.setHgap(10);
    form.setVgap(8);
    dialog.getDialogPane().getStyleClass().add("lacuna-themed");
    dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
    dialog.getDialogPane().setContent(form);
  }

  void link() {
    RichDocument document = state.document();
    Selection range = Links.around(document, state.selection()).orElse(state.selection());
    boolean oneLine = document.paragraphAt(range.from()) == document.paragraphAt(range.to());
    TextField address =
        field(
            "dialog.link.address",
            Links.urlAt(document, state.selection()).orElse(""),
            it -> !it.isBlank());
    TextField text =
        field(
            "dialog.link.text", oneLine ? document.text(range.from(), range.to()) : "", it -> true);
    text.setDisable(!oneLine);
    TextField title =
        field(
            "dialog.title",
            range.isEmpty()
                ? ""
                : document.styleAt(range.from()).attribute(Attributes.LINK_TITLE).orElse(""),
            it -> true);
    show(
        "dialog.link",
        () ->
            state.run(
                Links.set(Links.complete(address.getText()), text.getText(), title.getText())));
  }

  void picture(Picture picture) {
    int offset = state.selection().from();
    TextField altText = field("dialog.picture.altText", picture.altText(), it -> true);
    TextField title = field("dialog.title", picture.title(), it -> true);
    IntSupplier width =
        number(
            "dialog.picture.width",
            picture.width(),
            Math.min(1, picture.width()),
            Picture.MAX_SIZE);
    show(
        "dialog.picture",
        () ->
            state.run(
                Formatting.changeEmbed(
                    offset,
                    Picture.class,
                    it ->
                        (width.getAsInt() == it.width()
                                ? it
                                : Pictures.withWidth(it, width.getAsInt()))
                            .withAltText(altText.getText())
                            .withTitle(title.getText()))));
  }

  void newFootnote(Function<RichDocument, Control> editors) {
    note(editors, new RichDocument(), Footnotes::insert);
  }

  void footnote(Function<RichDocument, Control> editors) {
    Footnote note = (Footnote) state.document().embedAt(offsetOf(Footnote.class)).orElseThrow();
    note(editors, RichDocument.of(note.content()), content -> Footnotes.rewrite(note, content));
  }

  void source() {
    int offset = offsetOf(OpaqueEmbed.class);
    OpaqueEmbed embed = (OpaqueEmbed) state.document().embedAt(offset).orElseThrow();
    TextArea source = new TextArea(embed.source());
    source.setStyle("-fx-font-family: monospace;");
    source.setEditable(state.isEditable());
    String before = source.getText(); // A text area drops control characters.
    fill(source);
    showTitled(
        Messages.format("dialog.source", embed.label()),
        () -> {
          if (!source.getText().equals(before)) {
            state.run(
                Formatting.changeEmbed(
                    offset, OpaqueEmbed.class, it -> it.withSource(source.getText())));
          }
        });
  }

  void anchor() {
    ParagraphStyle style =
        state.document().paragraphStyle(state.document().paragraphAt(state.selection().from()));
    TextField name =
        field(
            "dialog.anchor.name",
            style.attribute(Attributes.ANCHOR).orElse(""),
            it -> it.matches("[^\\s#]*"));
    show("dialog.anchor", () -> state.run(Anchors.set(name.getText())));
  }

  void listStart() {
    int now =
        new ListNumbers(state.document())
            .numberOf(state.document().paragraphAt(state.selection().from()));
    IntSupplier start = number("dialog.list.start", now, 0, ListItem.MAX_START);
    show("dialog.list", () -> state.run(Lists.startAt(start.getAsInt())));
  }

  void table() {
    IntSupplier columns = number("dialog.table.columns", 3, 1, 63);
    IntSupplier rows = number("dialog.table.rows", 3, 1, 10_000);
    show("dialog.table", () -> state.run(Tables.insert(rows.getAsInt(), columns.getAsInt())));
  }

  void choosePicture() {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(Messages.get("dialog.picture"));
    chooser
        .getExtensionFilters()
        .add(
            new FileChooser.ExtensionFilter(
                Messages.get("dialog.picture.files"), Pictures.PATTERNS));
    File file = chooser.showOpenDialog(window());
    if (file != null) {
      new ClipboardTransfer(state).insertPictures(List.of(file));
    }
  }

  private void note(
      Function<RichDocument, Control> editors,
      RichDocument note,
      Function<Fragment<ParagraphStyle, TextStyle>, Command> keep) {
    fill(editors.apply(note));
    show("dialog.footnote", () -> state.run(keep.apply(note.slice(0, note.length()))));
  }

  private int offsetOf(Class<? extends Embed> kind) {
    return Selections.embedAt(state.document(), state.selection(), kind).orElseThrow();
  }

  /** Gives the form one large field. Enter is that field's, so Shortcut+Enter accepts. */
  private void fill(Control field) {
    field.setPrefSize(520, 200);
    GridPane.setHgrow(field, Priority.ALWAYS);
    GridPane.setVgrow(field, Priority.ALWAYS);
    form.add(field, 0, 0);
    dialog.setResizable(true);
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER && event.isShortcutDown()) {
            ((Button) dialog.getDialogPane().lookupButton(ButtonType.OK)).fire();
            event.consume();
          }
        });
  }

  private IntSupplier number(String label, int value, int least, int most) {
    TextField field =
        field(
            label,
            Integer.toString(value),
            text ->
                text.matches("\\d{1,9}")
                    && Integer.parseInt(text) >= least
                    && Integer.parseInt(text) <= most);
    field.setPrefColumnCount(8);
    return () -> Integer.parseInt(field.getText());
  }

  private TextField field(String label, String value, Predicate<String> valid) {
    TextField field = new TextField(value);
    field.setPrefColumnCount(28);
    Label name = new Label(Messages.get(label));
    name.setLabelFor(field);
    form.addRow(checks.size(), name, field);
    checks.add(() -> valid.test(field.getText()));
    field.textProperty().addListener((property, old, text) -> check());
    return field;
  }

  private void check() {
    dialog
        .getDialogPane()
        .lookupButton(ButtonType.OK)
        .setDisable(!checks.stream().allMatch(BooleanSupplier::getAsBoolean));
  }

  private void show(String title, Runnable accepted) {
    showTitled(Messages.get(title), accepted);
  }

  private void showTitled(String title, Runnable accepted) {
    check();
    dialog.setTitle(title);
    dialog.initOwner(window());
    dialog.setOnShown(
        shown -> Platform.runLater(form.getChildren().get(checks.isEmpty() ? 0 : 1)::requestFocus));
    dialog.setOnHidden(
        hidden -> {
          if (ButtonType.OK.equals(dialog.getResult())) {
            accepted.run();
          }
        });
    dialog.show();
  }

  private @Nullable Window window() {
    return state.control.getScene() == null ? null : state.control.getScene().getWindow();
  }
}
