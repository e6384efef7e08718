package org.lacunafx.control.commands;

import static org.lacunafx.control.EditorAction.ADD_COLUMN_LEFT;
import static org.lacunafx.control.EditorAction.ADD_COLUMN_RIGHT;
import static org.lacunafx.control.EditorAction.ADD_ROW_ABOVE;
import static org.lacunafx.control.EditorAction.ADD_ROW_BELOW;
import static org.lacunafx.control.EditorAction.DELETE_COLUMN;
import static org.lacunafx.control.EditorAction.DELETE_ROW;
import static org.lacunafx.control.EditorAction.DELETE_TABLE;
import static org.lacunafx.control.EditorAction.EDIT_ANCHOR;
import static org.lacunafx.control.EditorAction.EDIT_FOOTNOTE;
import static org.lacunafx.control.EditorAction.EDIT_LINK;
import static org.lacunafx.control.EditorAction.EDIT_PICTURE;
import static org.lacunafx.control.EditorAction.EDIT_SOURCE;
import static org.lacunafx.control.EditorAction.HEADER_ROW;
import static org.lacunafx.control.EditorAction.INSERT_FOOTNOTE;
import static org.lacunafx.control.EditorAction.INSERT_PICTURE;
import static org.lacunafx.control.EditorAction.INSERT_RULE;
import static org.lacunafx.control.EditorAction.INSERT_TABLE;
import static org.lacunafx.control.EditorAction.MERGE_CELLS;
import static org.lacunafx.control.EditorAction.OPEN_LINK;
import static org.lacunafx.control.EditorAction.REMOVE_LINK;
import static org.lacunafx.control.EditorAction.SPLIT_CELLS;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lacunafx.control.Coverage;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.ReviewMode;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.Picture;
import org.lacunafx.document.Review;
import org.lacunafx.document.Setting;
import org.lacunafx.editing.Axis;
import org.lacunafx.editing.CellRange;
import org.lacunafx.editing.FormFields;
import org.lacunafx.editing.Formatting;
import org.lacunafx.editing.Links;
import org.lacunafx.editing.Paging;
import org.lacunafx.editing.Selections;
import org.lacunafx.editing.Styling;
import org.lacunafx.editing.TableLooks;
import org.lacunafx.editing.Tables;
import org.lacunafx.editing.Typing;
import org.lacunafx.text.Selection;

/** Links, pictures, notes, tables, layout and review. */
final class ContentActions extends ActionTable {
  private static final Predicate<EditorState> IN_TABLE =
      allParagraphs(style -> style.cell().isPresent());
  static final ActionTable ALL = new ContentActions();

  private ContentActions() {
    defineContent();
    defineTables();
    defineLayout();
    defineReview();
  }

  private void defineContent() {
    define(EDIT_LINK, EDITABLE, state -> new Dialogs(state).link());
    command(
        REMOVE_LINK,
        state ->
            Links.urlAt(state.document(), state.selection()).isPresent()
                || state.look.get().text(it -> it.link().isPresent()) != Coverage.NONE,
        Links::remove);
    define(
        OPEN_LINK,
        state -> Links.urlAt(state.document(), state.selection()).isPresent(),
        state ->
            state.activateLink(Links.urlAt(state.document(), state.selection()).orElseThrow()));
    define(INSERT_PICTURE, EDITABLE, state -> new Dialogs(state).choosePicture());
    define(
        EDIT_PICTURE,
        EDITABLE.and(state -> selectedPicture(state).isPresent()),
        state -> new Dialogs(state).picture(selectedPicture(state).orElseThrow()));
    command(INSERT_RULE, ALWAYS, Typing.embed(HorizontalRule.INSTANCE));
    inSkin(
        INSERT_FOOTNOTE, EDITABLE, (state, skin) -> new StoryCommands(state, skin).newFootnote());
    inSkin(
        EditorAction.INSERT_ENDNOTE,
        EDITABLE,
        (state, skin) -> new Dialogs(state).newNote(skin.noteEditors(), true));
    inSkin(
        EDIT_FOOTNOTE, at(Footnote.class), (state, skin) -> new StoryCommands(state, skin).note());
    define(EDIT_SOURCE, ContentActions::isAtSource, state -> new Dialogs(state).source());
    define(EDIT_ANCHOR, EDITABLE, state -> new Dialogs(state).anchor());
    define(EditorAction.EDIT_BOOKMARK, EDITABLE, state -> new Dialogs(state).bookmark());
    inSkin(
        EditorAction.CHOOSE_VALUE,
        EDITABLE.and(
            state -> FormFields.dropDownAt(state.document(), state.selection()).isPresent()),
        (state, skin) -> ChoiceMenu.show(state, skin.display()));
  }

  private void defineTables() {
    define(INSERT_TABLE, EDITABLE, state -> new Dialogs(state).table());
    atPrimary(ADD_ROW_ABOVE, IN_TABLE, Tables.add(Axis.ROWS, false));
    atPrimary(ADD_ROW_BELOW, IN_TABLE, Tables.add(Axis.ROWS, true));
    atPrimary(ADD_COLUMN_LEFT, IN_TABLE, Tables.add(Axis.COLUMNS, false));
    atPrimary(ADD_COLUMN_RIGHT, IN_TABLE, Tables.add(Axis.COLUMNS, true));
    atPrimary(DELETE_ROW, IN_TABLE, Tables.delete(Axis.ROWS));
    atPrimary(DELETE_COLUMN, IN_TABLE, Tables.delete(Axis.COLUMNS));
    atPrimary(DELETE_TABLE, IN_TABLE, Tables::deleteTable);
    atPrimary(
        MERGE_CELLS,
        IN_TABLE.and(state -> CellRange.across(state.document(), state.selection()).isPresent()),
        Tables::merge);
    atPrimary(
        SPLIT_CELLS,
        IN_TABLE.and(state -> Tables.canSplit(state.document(), state.selection())),
        Tables::split);
    atPrimary(HEADER_ROW, IN_TABLE, Tables::toggleHeaderRow);
  }

  private void defineLayout() {
    define(
        EditorAction.UPDATE_STYLE,
        EDITABLE,
        state -> {
          state.keepPrimary();
          state.run(Styling.update(state.session().leadingStyle()));
        });
    define(EditorAction.NEW_STYLE, EDITABLE, state -> new Dialogs(state).newStyle());
    layoutDialog(EditorAction.EDIT_PARAGRAPH, ALWAYS, LayoutDialogs::paragraph);
    layoutDialog(EditorAction.EDIT_TAB_STOPS, ALWAYS, LayoutDialogs::tabStops);
    layoutDialog(EditorAction.EDIT_BORDERS, ALWAYS, LayoutDialogs::paragraphBorders);
    layoutDialog(
        EditorAction.EDIT_TABLE, IN_TABLE.and(ContentActions::isInOneTable), LayoutDialogs::table);
    layoutDialog(
        EditorAction.EDIT_CELL_BORDERS,
        IN_TABLE.and(ContentActions::isInOneTable),
        LayoutDialogs::cellBorders);
    layoutDialog(EditorAction.EDIT_PAGE, ALWAYS, LayoutDialogs::page);
    Predicate<EditorState> inBody = allParagraphs(style -> style.cell().isEmpty());
    command(EditorAction.INSERT_PAGE_BREAK, inBody, Paging.insertBreak(Setting.Break.PAGE));
    command(EditorAction.INSERT_COLUMN_BREAK, inBody, Paging.insertBreak(Setting.Break.COLUMN));
    command(EditorAction.INSERT_SECTION_BREAK, inBody, Paging::insertSection);
    // These two also show what a read-only document has.
    inSkin(
        EditorAction.EDIT_HEADER,
        ALWAYS,
        (state, skin) -> new StoryCommands(state, skin).margin(true));
    inSkin(
        EditorAction.EDIT_FOOTER,
        ALWAYS,
        (state, skin) -> new StoryCommands(state, skin).margin(false));
    command(EditorAction.INSERT_PAGE_NUMBER, ALWAYS, Paging.insertField(Setting.PageField.PAGE));
    command(EditorAction.INSERT_PAGE_COUNT, ALWAYS, Paging.insertField(Setting.PageField.PAGES));
    inSkin(
        EditorAction.INSERT_CONTENTS,
        EDITABLE,
        (state, skin) -> new ContentsCommands(state, skin.display().view()).insert());
    // To know whether there is a table, the whole document would be read at every key.
    inSkin(
        EditorAction.REFRESH_CONTENTS,
        EDITABLE,
        (state, skin) -> new ContentsCommands(state, skin.display().view()).refresh());
  }

  private void defineReview() {
    define(
        EditorAction.TRACK_CHANGES,
        EDITABLE.and(state -> !state.reviewer.tracking.isBound()),
        state -> state.reviewer.tracking.set(!state.reviewer.isTracking()));
    Predicate<EditorState> atChange = EDITABLE.and(state -> new Reviewing(state).isNearChange());
    review(EditorAction.ACCEPT_CHANGE, atChange, it -> it.decide(true));
    review(EditorAction.REJECT_CHANGE, atChange, it -> it.decide(false));
    // To know whether there is any change, the whole document would be read at every key.
    review(EditorAction.ACCEPT_ALL_CHANGES, EDITABLE, it -> it.edit(Review::acceptAll));
    review(EditorAction.REJECT_ALL_CHANGES, EDITABLE, it -> it.edit(Review::rejectAll));
    review(EditorAction.ADD_COMMENT, EDITABLE, Reviewing::askForComment);
    Predicate<EditorState> shown = state -> state.options.reviewMode.get() != ReviewMode.ORIGINAL;
    review(EditorAction.NEXT_CHANGE, shown, it -> it.goToChange(true));
    review(EditorAction.PREVIOUS_CHANGE, shown, it -> it.goToChange(false));
    review(EditorAction.NEXT_COMMENT, shown, it -> it.goToComment(true));
    review(EditorAction.PREVIOUS_COMMENT, shown, it -> it.goToComment(false));
  }

  private void review(
      EditorAction action, Predicate<EditorState> enabled, Consumer<Reviewing> run) {
    define(action, enabled, state -> run.accept(new Reviewing(state)));
  }

  private void layoutDialog(
      EditorAction action, Predicate<EditorState> enabled, Consumer<LayoutDialogs> show) {
    define(action, EDITABLE.and(enabled), state -> show.accept(new LayoutDialogs(state)));
  }

  private static Predicate<EditorState> at(Class<? extends Embed> kind) {
    return state -> Selections.embedAt(state.document(), state.selection(), kind).isPresent();
  }

  private static boolean isAtSource(EditorState state) {
    return Selections.embedAt(state.document(), state.selection(), OpaqueEmbed.class).stream()
        .anyMatch(
            at -> Formatting.isSource((OpaqueEmbed) state.document().embedAt(at).orElseThrow()));
  }

  /** A caret needs no grid to be read, which matters since this is asked at its every move. */
  private static boolean isInOneTable(EditorState state) {
    return state.selection().isEmpty()
        || TableLooks.settingsAt(state.document(), state.selection()).isPresent();
  }

  private static Optional<Picture> selectedPicture(EditorState state) {
    Selection at = state.selection();
    return at.to() == at.from() + 1
            && state.document().embedAt(at.from()).orElse(null) instanceof Picture picture
        ? Optional.of(picture)
        : Optional.empty();
  }
}
