package org.lacunafx.control.commands;

import static org.lacunafx.control.EditorAction.ALIGN_CENTER;
import static org.lacunafx.control.EditorAction.ALIGN_END;
import static org.lacunafx.control.EditorAction.ALIGN_START;
import static org.lacunafx.control.EditorAction.BODY_TEXT;
import static org.lacunafx.control.EditorAction.BOLD;
import static org.lacunafx.control.EditorAction.BULLET_LIST;
import static org.lacunafx.control.EditorAction.CHECK_LIST;
import static org.lacunafx.control.EditorAction.CLEAR_FORMATTING;
import static org.lacunafx.control.EditorAction.CODE_BLOCK;
import static org.lacunafx.control.EditorAction.EDIT_LIST_START;
import static org.lacunafx.control.EditorAction.INDENT;
import static org.lacunafx.control.EditorAction.INLINE_CODE;
import static org.lacunafx.control.EditorAction.ITALIC;
import static org.lacunafx.control.EditorAction.JUSTIFY;
import static org.lacunafx.control.EditorAction.LEFT_TO_RIGHT;
import static org.lacunafx.control.EditorAction.NESTED_QUOTE;
import static org.lacunafx.control.EditorAction.NUMBERED_LIST;
import static org.lacunafx.control.EditorAction.OUTDENT;
import static org.lacunafx.control.EditorAction.QUOTE;
import static org.lacunafx.control.EditorAction.RIGHT_TO_LEFT;
import static org.lacunafx.control.EditorAction.STRIKETHROUGH;
import static org.lacunafx.control.EditorAction.SUBSCRIPT;
import static org.lacunafx.control.EditorAction.SUPERSCRIPT;
import static org.lacunafx.control.EditorAction.TOGGLE_TICK;
import static org.lacunafx.control.EditorAction.UNDERLINE;
import static org.lacunafx.control.EditorAction.UNWRAP;

import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lacunafx.control.Coverage;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.SelectionStyle;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Container;
import org.lacunafx.document.Direction;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.EditSession;
import org.lacunafx.editing.FormFields;
import org.lacunafx.editing.Formatting;
import org.lacunafx.editing.Lists;
import org.lacunafx.editing.Nesting;
import org.lacunafx.editing.Numberings;

/** The look of characters and paragraphs, and lists. */
final class FormatActions extends ActionTable {
  static final ActionTable ALL = new FormatActions();

  private FormatActions() {
    defineCharacters();
    defineParagraphs();
  }

  private void defineCharacters() {
    textToggle(BOLD, TextStyle::bold, TextStyle::withBold);
    textToggle(ITALIC, TextStyle::italic, TextStyle::withItalic);
    textToggle(UNDERLINE, TextStyle::underline, TextStyle::withUnderline);
    textToggle(STRIKETHROUGH, TextStyle::strikethrough, TextStyle::withStrikethrough);
    textToggle(INLINE_CODE, TextStyle::code, TextStyle::withCode);
    textToggle(SUPERSCRIPT, TextStyle::superscript, TextStyle::withSuperscript);
    textToggle(SUBSCRIPT, TextStyle::subscript, TextStyle::withSubscript);
    define(CLEAR_FORMATTING, EDITABLE, state -> state.edit(EditSession::clearFormatting));
  }

  private void defineParagraphs() {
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

  private void textToggle(
      EditorAction action,
      Predicate<TextStyle> test,
      BiFunction<TextStyle, Boolean, TextStyle> set) {
    toggle(
        action,
        style -> style.text(test),
        (state, on) -> state.edit(session -> session.restyle(it -> set.apply(it, on))));
  }

  private void paragraphToggle(
      EditorAction action,
      Predicate<ParagraphStyle> test,
      BiFunction<ParagraphStyle, Boolean, ParagraphStyle> set) {
    toggle(
        action,
        style -> style.paragraphs(test),
        (state, on) -> state.run(Formatting.restyleParagraphs(it -> set.apply(it, on))));
  }

  private void listToggle(EditorAction action, ListMarker marker) {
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
  private void toggle(
      EditorAction action,
      Function<SelectionStyle, Coverage> coverage,
      BiConsumer<EditorState, Boolean> set) {
    put(
        action,
        new Definition(
            EDITABLE,
            (state, skin) -> set.accept(state, coverage.apply(state.look.get()) != Coverage.ALL),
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
}
