package org.lacunafx.control.commands;

import static java.util.Objects.requireNonNull;
import static org.lacunafx.control.EditorAction.ADD_COLUMN_LEFT;
import static org.lacunafx.control.EditorAction.ADD_COLUMN_RIGHT;
import static org.lacunafx.control.EditorAction.ADD_ROW_ABOVE;
import static org.lacunafx.control.EditorAction.ADD_ROW_BELOW;
import static org.lacunafx.control.EditorAction.ALIGN_CENTER;
import static org.lacunafx.control.EditorAction.ALIGN_END;
import static org.lacunafx.control.EditorAction.ALIGN_START;
import static org.lacunafx.control.EditorAction.BACK_TAB;
import static org.lacunafx.control.EditorAction.BODY_TEXT;
import static org.lacunafx.control.EditorAction.BOLD;
import static org.lacunafx.control.EditorAction.BULLET_LIST;
import static org.lacunafx.control.EditorAction.CHECK_LIST;
import static org.lacunafx.control.EditorAction.CLEAR_FORMATTING;
import static org.lacunafx.control.EditorAction.CODE_BLOCK;
import static org.lacunafx.control.EditorAction.COPY;
import static org.lacunafx.control.EditorAction.CUT;
import static org.lacunafx.control.EditorAction.DELETE_BACKWARD;
import static org.lacunafx.control.EditorAction.DELETE_COLUMN;
import static org.lacunafx.control.EditorAction.DELETE_FORWARD;
import static org.lacunafx.control.EditorAction.DELETE_ROW;
import static org.lacunafx.control.EditorAction.DELETE_TABLE;
import static org.lacunafx.control.EditorAction.DELETE_TO_LINE_START;
import static org.lacunafx.control.EditorAction.DELETE_WORD_BACKWARD;
import static org.lacunafx.control.EditorAction.DELETE_WORD_FORWARD;
import static org.lacunafx.control.EditorAction.EDIT_ANCHOR;
import static org.lacunafx.control.EditorAction.EDIT_FOOTNOTE;
import static org.lacunafx.control.EditorAction.EDIT_LINK;
import static org.lacunafx.control.EditorAction.EDIT_LIST_START;
import static org.lacunafx.control.EditorAction.EDIT_PICTURE;
import static org.lacunafx.control.EditorAction.EDIT_SOURCE;
import static org.lacunafx.control.EditorAction.FIND;
import static org.lacunafx.control.EditorAction.FIND_NEXT;
import static org.lacunafx.control.EditorAction.FIND_PREVIOUS;
import static org.lacunafx.control.EditorAction.FOCUS_NEXT;
import static org.lacunafx.control.EditorAction.FOCUS_PREVIOUS;
import static org.lacunafx.control.EditorAction.HEADER_ROW;
import static org.lacunafx.control.EditorAction.INDENT;
import static org.lacunafx.control.EditorAction.INLINE_CODE;
import static org.lacunafx.control.EditorAction.INSERT_FOOTNOTE;
import static org.lacunafx.control.EditorAction.INSERT_PICTURE;
import static org.lacunafx.control.EditorAction.INSERT_RULE;
import static org.lacunafx.control.EditorAction.INSERT_TABLE;
import static org.lacunafx.control.EditorAction.ITALIC;
import static org.lacunafx.control.EditorAction.JUSTIFY;
import static org.lacunafx.control.EditorAction.LEFT_TO_RIGHT;
import static org.lacunafx.control.EditorAction.LINE_BREAK;
import static org.lacunafx.control.EditorAction.MERGE_CELLS;
import static org.lacunafx.control.EditorAction.NESTED_QUOTE;
import static org.lacunafx.control.EditorAction.NEW_PARAGRAPH;
import static org.lacunafx.control.EditorAction.NUMBERED_LIST;
import static org.lacunafx.control.EditorAction.OPEN_LINK;
import static org.lacunafx.control.EditorAction.OUTDENT;
import static org.lacunafx.control.EditorAction.PASTE;
import static org.lacunafx.control.EditorAction.PASTE_PLAIN;
import static org.lacunafx.control.EditorAction.QUOTE;
import static org.lacunafx.control.EditorAction.REDO;
import static org.lacunafx.control.EditorAction.REMOVE_LINK;
import static org.lacunafx.control.EditorAction.REPLACE;
import static org.lacunafx.control.EditorAction.RIGHT_TO_LEFT;
import static org.lacunafx.control.EditorAction.SELECT_ALL;
import static org.lacunafx.control.EditorAction.SHOW_CONTEXT_MENU;
import static org.lacunafx.control.EditorAction.SPLIT_CELLS;
import static org.lacunafx.control.EditorAction.STRIKETHROUGH;
import static org.lacunafx.control.EditorAction.SUBSCRIPT;
import static org.lacunafx.control.EditorAction.SUPERSCRIPT;
import static org.lacunafx.control.EditorAction.TAB;
import static org.lacunafx.control.EditorAction.TOGGLE_TICK;
import static org.lacunafx.control.EditorAction.UNDERLINE;
import static org.lacunafx.control.EditorAction.UNDO;
import static org.lacunafx.control.EditorAction.UNWRAP;
import static org.lacunafx.control.EditorAction.ZOOM_IN;
import static org.lacunafx.control.EditorAction.ZOOM_OUT;
import static org.lacunafx.control.EditorAction.ZOOM_RESET;
import static org.lacunafx.control.state.EditorOptions.LEAST_ZOOM;
import static org.lacunafx.control.state.EditorOptions.MOST_ZOOM;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lacunafx.control.Coverage;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.ReviewMode;
import org.lacunafx.control.SelectionStyle;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Command;
import org.lacunafx.document.Container;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.Review;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Axis;
import org.lacunafx.editing.CellRange;
import org.lacunafx.editing.Deleting;
import org.lacunafx.editing.EditSession;
import org.lacunafx.editing.FormFields;
import org.lacunafx.editing.Formatting;
import org.lacunafx.editing.Links;
import org.lacunafx.editing.Lists;
import org.lacunafx.editing.Nesting;
import org.lacunafx.editing.Numberings;
import org.lacunafx.editing.Paging;
import org.lacunafx.editing.Selections;
import org.lacunafx.editing.Styling;
import org.lacunafx.editing.TableLooks;
import org.lacunafx.editing.Tables;
import org.lacunafx.editing.Typing;
import org.lacunafx.text.History;
import org.lacunafx.text.Selection;

/** What each action does, when it is enabled, and for a toggle, when it is on. */
@SuppressWarnings(
    "UnnecessaryLambda") // Named conditions combine, so that the rows read as a table.
final class BuiltInActions {

  private static final double[] ZOOMS = {
    LEAST_ZOOM, 0.5, 0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 6, MOST_ZOOM
  };
  private static final Predicate<EditorState> ALWAYS = state -> true;
  private static final Predicate<EditorState> EDITABLE = EditorState::isEditable;
  private static final Predicate<EditorState> SELECTED =
      state -> !state.session().selections().isEmpty();
  private static final Predicate<EditorState> IN_TABLE =
      allParagraphs(style -> style.cell().isPresent());
  private static final Map<EditorAction, Definition> ALL = new EnumMap<>(EditorAction.class);

  static {
    for (Move move : Move.values()) {
      inSkin(
          EditorAction.valueOf("MOVE_" + move),
          ALWAYS,
          skin -> skin.caretMover().move(move, false));
      inSkin(
          EditorAction.valueOf("SELECT_" + move),
          ALWAYS,
          skin -> skin.caretMover().move(move, true));
    }
    inSkin(EditorAction.ADD_CARET_ABOVE, ALWAYS, skin -> skin.caretMover().addCaret(-1));
    inSkin(EditorAction.ADD_CARET_BELOW, ALWAYS, skin -> skin.caretMover().addCaret(1));
    define(
        EditorAction.SINGLE_CARET,
        state -> !state.session().selections().isSingle(),
        state -> state.select(state.selection()));
    defineEditing();
    defineCharacters();
    defineParagraphs();
    defineContent();
    defineTables();
    defineLayout();
    defineView();
    defineReview();
  }

  private BuiltInActions() {}

  static Definition definitionOf(EditorAction action) {
    return requireNonNull(ALL.get(action));
  }

  private static void defineEditing() {
    define(SELECT_ALL, ALWAYS, state -> state.select(new Selection(0, state.document().length())));
    define(NEW_PARAGRAPH, EDITABLE, state -> state.edit(EditSession::enter));
    define(
        LINE_BREAK,
        EDITABLE,
        state -> state.replaceSelection(String.valueOf(RichDocument.LINE_BREAK)));
    command(TAB, ALWAYS, Typing::tab);
    command(BACK_TAB, ALWAYS, Typing::backTab);
    define(DELETE_BACKWARD, EDITABLE, state -> state.edit(it -> it.runTyping(Deleting::backward)));
    define(DELETE_FORWARD, EDITABLE, state -> state.edit(it -> it.runTyping(Deleting::forward)));
    command(DELETE_WORD_BACKWARD, ALWAYS, Deleting::wordBackward);
    command(
        DELETE_WORD_FORWARD,
        ALWAYS,
        (document, at) ->
            Deleting.forwardTo(document, at, CaretMover.nextWord(document, at.caret())));
    inSkin(DELETE_TO_LINE_START, EDITABLE, skin -> skin.caretMover().deleteToLineStart());
    travel(UNDO, History::canUndo, EditSession::undo);
    travel(REDO, History::canRedo, EditSession::redo);
    define(COPY, SELECTED, state -> new RangeClipboard(state).copy());
    define(CUT, EDITABLE.and(SELECTED), state -> new RangeClipboard(state).cut());
    define(PASTE, EDITABLE, state -> new RangeClipboard(state).paste(false));
    define(PASTE_PLAIN, EDITABLE, state -> new RangeClipboard(state).paste(true));
  }

  private static void defineCharacters() {
    textToggle(BOLD, TextStyle::bold, TextStyle::withBold);
    textToggle(ITALIC, TextStyle::italic, TextStyle::withItalic);
    textToggle(UNDERLINE, TextStyle::underline, TextStyle::withUnderline);
    textToggle(STRIKETHROUGH, TextStyle::strikethrough, TextStyle::withStrikethrough);
    textToggle(INLINE_CODE, TextStyle::code, TextStyle::withCode);
    textToggle(SUPERSCRIPT, TextStyle::superscript, TextStyle::withSuperscript);
    textToggle(SUBSCRIPT, TextStyle::subscript, TextStyle::withSubscript);
    define(CLEAR_FORMATTING, EDITABLE, state -> state.edit(EditSession::clearFormatting));
  }

  private static void defineParagraphs() {
    paragraphToggle(
        BODY_TEXT,
        it -> NamedStyles.nameOf(it).equals(NamedStyles.NORMAL),
        (it, on) ->
            it.withHeading(0).withQuote(false).withCodeBlock(false).with(Setting.STYLE, null));
    IntStream.rangeClosed(1, 6)
        .forEach(
            level ->
                paragraphToggle(
                    EditorAction.valueOf("HEADING_" + level),
                    it -> it.heading() == level && it.get(Setting.STYLE).isEmpty(),
                    (it, on) -> it.withHeading(on ? level : 0).with(Setting.STYLE, null)));
    toggle(
        QUOTE,
        style -> style.paragraphs(ParagraphStyle::quote),
        (state, on) -> state.run(on ? Nesting::quote : Nesting::unquote));
    command(NESTED_QUOTE, ALWAYS, Nesting.wrap(Container.QUOTE));
    command(UNWRAP, allParagraphs(style -> Nesting.wrapperLevel(style) >= 0), Nesting::unwrap);
    paragraphToggle(CODE_BLOCK, ParagraphStyle::codeBlock, ParagraphStyle::withCodeBlock);
    Map.of(
            ALIGN_START,
            Alignment.START,
            ALIGN_CENTER,
            Alignment.CENTER,
            ALIGN_END,
            Alignment.END,
            JUSTIFY,
            Alignment.JUSTIFY)
        .forEach(
            (action, side) ->
                paragraphToggle(
                    action,
                    it -> it.alignment() == side,
                    (it, on) -> it.withAlignment(on ? side : Alignment.START)));
    Map.of(LEFT_TO_RIGHT, Direction.LEFT_TO_RIGHT, RIGHT_TO_LEFT, Direction.RIGHT_TO_LEFT)
        .forEach(
            (action, way) ->
                paragraphToggle(
                    action,
                    it -> it.direction() == way,
                    (it, on) -> it.withDirection(on ? way : Direction.AUTO)));
    command(INDENT, ALWAYS, Formatting::indent);
    command(OUTDENT, ALWAYS, Formatting::outdent);
    listToggle(BULLET_LIST, ListMarker.BULLET);
    listToggle(NUMBERED_LIST, ListMarker.DECIMAL);
    listToggle(CHECK_LIST, ListMarker.CHECK_BOX);
    command(
        TOGGLE_TICK,
        allParagraphs(marked(ListMarker.CHECK_BOX))
            .or(state -> FormFields.boxAt(state.document(), state.selection()).isPresent()),
        FormFields::toggleTick);
    atPrimary(
        EditorAction.RESTART_NUMBERING,
        allParagraphs(marked(ListMarker.DECIMAL)),
        Numberings::restart);
    atPrimary(
        EditorAction.CONTINUE_NUMBERING,
        allParagraphs(marked(ListMarker.DECIMAL)),
        Numberings::resume);
    define(
        EDIT_LIST_START,
        EDITABLE.and(allParagraphs(marked(ListMarker.DECIMAL))),
        state -> new Dialogs(state).listStart());
  }

  private static void defineContent() {
    define(EDIT_LINK, EDITABLE, state -> new Dialogs(state).link());
    command(
        REMOVE_LINK,
        state ->
            Links.urlAt(state.document(), state.selection()).isPresent()
                || state.selectionStyle().text(it -> it.link().isPresent()) != Coverage.NONE,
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
    define(EDIT_SOURCE, BuiltInActions::isAtSource, state -> new Dialogs(state).source());
    define(EDIT_ANCHOR, EDITABLE, state -> new Dialogs(state).anchor());
    define(EditorAction.EDIT_BOOKMARK, EDITABLE, state -> new Dialogs(state).bookmark());
    inSkin(
        EditorAction.CHOOSE_VALUE,
        EDITABLE.and(
            state -> FormFields.dropDownAt(state.document(), state.selection()).isPresent()),
        (state, skin) -> ChoiceMenu.show(state, skin.display()));
  }

  private static void defineTables() {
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

  private static void defineLayout() {
    define(
        EditorAction.UPDATE_STYLE,
        EDITABLE,
        state -> {
          state.select(state.selection());
          state.run(Styling.update(state.session().leadingStyle()));
        });
    define(EditorAction.NEW_STYLE, EDITABLE, state -> new Dialogs(state).newStyle());
    layoutDialog(EditorAction.EDIT_PARAGRAPH, ALWAYS, LayoutDialogs::paragraph);
    layoutDialog(EditorAction.EDIT_TAB_STOPS, ALWAYS, LayoutDialogs::tabStops);
    layoutDialog(EditorAction.EDIT_BORDERS, ALWAYS, LayoutDialogs::paragraphBorders);
    layoutDialog(
        EditorAction.EDIT_TABLE, IN_TABLE.and(BuiltInActions::isInOneTable), LayoutDialogs::table);
    layoutDialog(
        EditorAction.EDIT_CELL_BORDERS,
        IN_TABLE.and(BuiltInActions::isInOneTable),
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

  private static void defineReview() {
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

  private static void review(
      EditorAction action, Predicate<EditorState> enabled, Consumer<Reviewing> run) {
    define(action, enabled, state -> run.accept(new Reviewing(state)));
  }

  private static void defineView() {
    inSkin(FIND, ALWAYS, skin -> skin.findBar().get().open(false));
    inSkin(REPLACE, EDITABLE, skin -> skin.findBar().get().open(true));
    inSkin(FIND_NEXT, ALWAYS, skin -> skin.findBar().get().step(true));
    inSkin(FIND_PREVIOUS, ALWAYS, skin -> skin.findBar().get().step(false));
    zoom(ZOOM_IN, now -> DoubleStream.of(ZOOMS).filter(it -> it > now).min().orElse(MOST_ZOOM));
    zoom(ZOOM_OUT, now -> DoubleStream.of(ZOOMS).filter(it -> it < now).max().orElse(LEAST_ZOOM));
    zoom(ZOOM_RESET, now -> 1);
    inSkin(FOCUS_NEXT, ALWAYS, (state, skin) -> skin.keys().passTab(state.control, false));
    inSkin(FOCUS_PREVIOUS, ALWAYS, (state, skin) -> skin.keys().passTab(state.control, true));
    inSkin(SHOW_CONTEXT_MENU, ALWAYS, skin -> skin.display().requestContextMenu());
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

  private static void layoutDialog(
      EditorAction action, Predicate<EditorState> enabled, Consumer<LayoutDialogs> show) {
    define(action, EDITABLE.and(enabled), state -> show.accept(new LayoutDialogs(state)));
  }

  private static Optional<Picture> selectedPicture(EditorState state) {
    Selection at = state.selection();
    return at.to() == at.from() + 1
            && state.document().embedAt(at.from()).orElse(null) instanceof Picture picture
        ? Optional.of(picture)
        : Optional.empty();
  }

  private static void define(
      EditorAction action, Predicate<EditorState> enabled, Consumer<EditorState> run) {
    ALL.put(action, new Definition(enabled, (state, skin) -> run.accept(state), null));
  }

  private static void command(
      EditorAction action, Predicate<EditorState> enabled, Command command) {
    define(action, EDITABLE.and(enabled), state -> state.run(command));
  }

  /** Two carets in one row must not delete two rows, so only the primary one is kept. */
  private static void atPrimary(
      EditorAction action, Predicate<EditorState> enabled, Command command) {
    define(
        action,
        EDITABLE.and(enabled),
        state -> {
          state.select(state.selection());
          state.run(command);
        });
  }

  private static void inSkin(
      EditorAction action, Predicate<EditorState> enabled, Consumer<SkinParts> run) {
    inSkin(action, enabled, (state, skin) -> run.accept(skin));
  }

  private static void inSkin(
      EditorAction action, Predicate<EditorState> enabled, BiConsumer<EditorState, SkinParts> run) {
    ALL.put(
        action,
        new Definition(
            enabled,
            (state, skin) -> Optional.ofNullable(skin).ifPresent(it -> run.accept(state, it)),
            null));
  }

  /** What is undone may be only a style, and anywhere, so the view always goes there. */
  private static void travel(
      EditorAction action, Predicate<History> possible, Consumer<EditSession> step) {
    define(
        action,
        EDITABLE.and(state -> possible.test(state.main().document().history())),
        state -> state.travel(step));
  }

  private static void zoom(EditorAction action, DoubleUnaryOperator next) {
    define(
        action,
        state -> !state.options.zoom.isBound(),
        state -> state.options.zoom.set(next.applyAsDouble(state.options.zoom.get())));
  }

  private static void textToggle(
      EditorAction action,
      Predicate<TextStyle> test,
      BiFunction<TextStyle, Boolean, TextStyle> set) {
    toggle(
        action,
        style -> style.text(test),
        (state, on) -> state.edit(session -> session.restyle(it -> set.apply(it, on))));
  }

  private static void paragraphToggle(
      EditorAction action,
      Predicate<ParagraphStyle> test,
      BiFunction<ParagraphStyle, Boolean, ParagraphStyle> set) {
    toggle(
        action,
        style -> style.paragraphs(test),
        (state, on) -> state.run(Formatting.restyleParagraphs(it -> set.apply(it, on))));
  }

  private static void listToggle(EditorAction action, ListMarker marker) {
    toggle(
        action,
        style -> style.paragraphs(marked(marker)),
        (state, on) ->
            state.run(
                on
                    ? Lists.mark(marker)
                    : Formatting.restyleParagraphs(it -> Lists.marked(it, null))));
  }

  /** A toggle turns off only what is on throughout. */
  private static void toggle(
      EditorAction action,
      Function<SelectionStyle, Coverage> coverage,
      BiConsumer<EditorState, Boolean> set) {
    ALL.put(
        action,
        new Definition(
            EDITABLE,
            (state, skin) ->
                set.accept(state, coverage.apply(state.selectionStyle()) != Coverage.ALL),
            coverage));
  }

  /** Every way of numbering counts as the same kind of list. */
  private static Predicate<ParagraphStyle> marked(ListMarker marker) {
    return style ->
        style
            .listItem()
            .map(ListItem::marker)
            .filter(it -> it == marker || (it.isNumbered() && marker.isNumbered()))
            .isPresent();
  }

  private static Predicate<EditorState> allParagraphs(Predicate<ParagraphStyle> test) {
    return state -> state.selectionStyle().paragraphs(test) == Coverage.ALL;
  }
}
