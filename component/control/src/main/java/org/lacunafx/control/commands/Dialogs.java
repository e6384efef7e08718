package org.lacunafx.control.commands;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.control.Control;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.stage.FileChooser;
import org.lacunafx.control.clipboard.ClipboardTransfer;
import org.lacunafx.control.clipboard.Pictures;
import org.lacunafx.control.commands.Form.Field;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Command;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Anchors;
import org.lacunafx.editing.Footnotes;
import org.lacunafx.editing.Formatting;
import org.lacunafx.editing.Links;
import org.lacunafx.editing.Lists;
import org.lacunafx.editing.Paging;
import org.lacunafx.editing.Selections;
import org.lacunafx.editing.Styling;
import org.lacunafx.editing.Tables;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/** The forms that ask for content: a link, a picture, a note, a header, a name or a size. */
final class Dialogs {
  /** What Word takes as the name of a bookmark. */
  private static final String BOOKMARK = "\\p{L}[\\p{L}\\p{M}\\p{N}_]{0,39}";

  private final EditorState state;
  private final RichDocument document;
  private final Form form;

  Dialogs(EditorState state) {
    this.state = state;
    this.document = state.document();
    this.form = new Form(state);
  }

  void link() {
    Selection range = Links.around(document, state.selection()).orElse(state.selection());
    boolean oneLine = document.paragraphAt(range.from()) == document.paragraphAt(range.to());
    Field<String> address =
        form.text(
            "dialog.link.address",
            Links.urlAt(document, state.selection()).orElse(""),
            it -> !it.isBlank());
    offerPlaces("dialog.link.place", address, Anchors::urlOf);
    Field<String> text =
        form.text(
            "dialog.link.text", oneLine ? document.text(range.from(), range.to()) : "", it -> true);
    text.control().setDisable(!oneLine);
    Field<String> title =
        form.text(
            "dialog.title",
            range.isEmpty()
                ? ""
                : document.styleAt(range.from()).attribute(Attributes.LINK_TITLE).orElse(""),
            it -> true);
    form.ask(
        "dialog.link",
        () ->
            Links.set(
                address.isChanged() ? Links.complete(address.get()) : address.get(),
                text.get(),
                title.get()));
  }

  void bookmark() {
    Set<String> names = Anchors.names(document);
    Field<String> name =
        form.text("dialog.bookmark.name", "", it -> it.matches(BOOKMARK) || names.contains(it));
    offerPlaces("dialog.bookmark.existing", name, it -> it);
    Field<Boolean> remove = form.flag("dialog.bookmark.remove", false);
    remove.control().setDisable(names.isEmpty());
    form.require(() -> !remove.get() || names.contains(name.get()));
    form.ask(
        "dialog.bookmark",
        () -> remove.get() ? Anchors.remove(name.get()) : Anchors.bookmark(name.get()));
  }

  void picture(Picture picture) {
    int offset = state.selection().from();
    Field<String> altText = form.text("dialog.picture.altText", picture.altText(), it -> true);
    Field<String> title = form.text("dialog.title", picture.title(), it -> true);
    Field<Integer> width =
        form.whole(
            "dialog.picture.width",
            picture.width(),
            Math.min(1, picture.width()),
            Picture.MAX_SIZE);
    Command change =
        Formatting.changeEmbed(
            offset,
            Picture.class,
            it ->
                width
                    .into(it, Pictures::withWidth)
                    .withAltText(altText.get())
                    .withTitle(title.get()));
    boolean crops = picture.width() > 0 && ActionFeatures.allows(state.schema(), Setting.CROP);
    Command crop = crops ? crop(offset) : (same, selection) -> selection;
    form.ask("dialog.picture", () -> Form.all(List.of(change, crop)));
  }

  void newNote(Function<RichDocument, Control> editors, boolean endnote) {
    RichDocument note = Styling.newStory(document, endnote ? "endnote text" : "footnote text");
    form.large(null, editors.apply(note), 200);
    form.ask(titleOfNote(endnote), () -> Footnotes.insert(contentOf(note), endnote));
  }

  void note(Function<RichDocument, Control> editors) {
    Footnote note = (Footnote) document.embedAt(offsetOf(Footnote.class)).orElseThrow();
    RichDocument text = Styling.storyOf(document, note.content());
    form.large(null, editors.apply(text), 200);
    form.ask(titleOfNote(note.isEndnote()), () -> Footnotes.rewrite(note, contentOf(text)));
  }

  /** Asks for the headers of the section at the selection, or for its footers. */
  void margins(Function<RichDocument, Control> editors, boolean headers) {
    int paragraph = document.paragraphAt(state.selection().from());
    List<Section.Place> places = Paging.places(document, paragraph, headers);
    List<Command> changes = new ArrayList<>();
    for (Section.Place place : places) {
      RichDocument story =
          Paging.story(document, paragraph, place)
              .map(it -> Styling.storyOf(document, it))
              .orElseGet(() -> Styling.newStory(document, headers ? "header" : "footer"));
      Fragment<ParagraphStyle, TextStyle> before = contentOf(story);
      form.large(
          places.size() == 1 ? null : "dialog.place." + place,
          editors.apply(story),
          places.size() == 1 ? 200 : 130);
      changes.add(
          (text, at) ->
              contentOf(story).equals(before)
                  ? at
                  : Paging.setStory(place, contentOf(story)).apply(text, at));
    }
    form.ask("dialog.place." + places.get(0), () -> Form.all(changes));
  }

  void source() {
    int offset = offsetOf(OpaqueEmbed.class);
    OpaqueEmbed embed = (OpaqueEmbed) document.embedAt(offset).orElseThrow();
    TextArea source = new TextArea(embed.source());
    source.setStyle("-fx-font-family: monospace;");
    source.setEditable(state.isEditable());
    String before = source.getText(); // A text area drops control characters.
    form.large(null, source, 200);
    form.show(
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
    ParagraphStyle style = document.paragraphStyle(document.paragraphAt(state.selection().from()));
    Field<String> name =
        form.text(
            "dialog.anchor.name",
            style.attribute(Attributes.ANCHOR).orElse(""),
            it -> it.matches("[^\\s#]*"));
    form.ask("dialog.anchor", () -> Anchors.set(name.get()));
  }

  void newStyle() {
    TextStyle look = state.session().leadingStyle();
    Field<String> name =
        form.text(
            "dialog.style.name",
            "",
            it -> it.length() <= 250 && Styling.isFree(document, it.strip()));
    Field<Boolean> characters = form.flag("dialog.style.characters", false);
    characters.control().setDisable(state.selection().isEmpty());
    form.ask("dialog.style", () -> Styling.create(name.get().strip(), !characters.get(), look));
  }

  void listStart() {
    int now = new ListNumbers(document).numberOf(document.paragraphAt(state.selection().from()));
    Field<Integer> start = form.whole("dialog.list.start", now, 0, ListItem.MAX_START);
    form.ask("dialog.list", () -> Lists.startAt(start.get()));
  }

  void table() {
    Field<Integer> columns = form.whole("dialog.table.columns", 3, 1, 63);
    Field<Integer> rows = form.whole("dialog.table.rows", 3, 1, 10_000);
    form.ask("dialog.table", () -> Tables.insert(rows.get(), columns.get()));
  }

  void choosePicture() {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(Messages.get("dialog.picture"));
    chooser
        .getExtensionFilters()
        .add(
            new FileChooser.ExtensionFilter(
                Messages.get("dialog.picture.files"), Pictures.PATTERNS));
    File file =
        chooser.showOpenDialog(
            state.control.getScene() == null ? null : state.control.getScene().getWindow());
    if (file != null) {
      new ClipboardTransfer(state).insertPictures(List.of(file));
    }
  }

  private Command crop(int offset) {
    Crop old = document.styleAt(offset).get(Setting.CROP).orElse(Crop.NONE);
    Field<Double> left = form.amount("dialog.crop.left", old.left(), Unit.PERCENT, -10, 1);
    Field<Double> right = form.amount("dialog.crop.right", old.right(), Unit.PERCENT, -10, 1);
    Field<Double> top = form.amount("dialog.crop.top", old.top(), Unit.PERCENT, -10, 1);
    Field<Double> bottom = form.amount("dialog.crop.bottom", old.bottom(), Unit.PERCENT, -10, 1);
    form.require(() -> Math.max(left.get() + right.get(), top.get() + bottom.get()) <= 0.999);
    return (text, at) ->
        Formatting.crop(offset, new Crop(left.get(), top.get(), right.get(), bottom.get()))
            .apply(text, at);
  }

  /** Lists the document's bookmarks, if it has any. Choosing one fills in a field. */
  private void offerPlaces(String label, Field<String> field, UnaryOperator<String> spelling) {
    List<String> names = List.copyOf(Anchors.names(document));
    if (!names.isEmpty()) {
      Field<String> place = form.choice(label, "", names, it -> it);
      place.onEdit(() -> ((TextField) field.control()).setText(spelling.apply(place.get())));
    }
  }

  private static String titleOfNote(boolean endnote) {
    return endnote ? "dialog.endnote" : "dialog.footnote";
  }

  private static Fragment<ParagraphStyle, TextStyle> contentOf(RichDocument story) {
    return story.slice(0, story.length());
  }

  private int offsetOf(Class<? extends Embed> kind) {
    return Selections.embedAt(document, state.selection(), kind).orElseThrow();
  }
}
