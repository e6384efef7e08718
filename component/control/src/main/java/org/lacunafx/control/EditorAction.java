package org.lacunafx.control;

import org.lacunafx.control.support.Messages;

/**
 * The commands that every editor has. More may be added.
 *
 * @see RichTextEditor#execute(EditorAction)
 * @see RichTextEditor#enabledProperty(EditorAction)
 * @see RichTextEditor#getKeyMap
 */
public enum EditorAction implements EditorCommand {
  // Moving the caret

  /** Moves one character left. */
  MOVE_LEFT,
  /** Moves one character right. */
  MOVE_RIGHT,
  /** Moves one line up. */
  MOVE_UP,
  /** Moves one line down. */
  MOVE_DOWN,
  /** Moves one word left. */
  MOVE_WORD_LEFT,
  /** Moves one word right. */
  MOVE_WORD_RIGHT,
  /** Moves to the start of the line. */
  MOVE_LINE_START,
  /** Moves to the end of the line. */
  MOVE_LINE_END,
  /** Moves back to the start of a paragraph. */
  MOVE_PARAGRAPH_UP,
  /** Moves to the next paragraph. */
  MOVE_PARAGRAPH_DOWN,
  /** Moves one page up. */
  MOVE_PAGE_UP,
  /** Moves one page down. */
  MOVE_PAGE_DOWN,
  /** Moves to the start of the document. */
  MOVE_DOCUMENT_START,
  /** Moves to the end of the document. */
  MOVE_DOCUMENT_END,

  // Selecting

  /** Extends the selection one character left. */
  SELECT_LEFT,
  /** Extends the selection one character right. */
  SELECT_RIGHT,
  /** Extends the selection one line up. */
  SELECT_UP,
  /** Extends the selection one line down. */
  SELECT_DOWN,
  /** Extends the selection one word left. */
  SELECT_WORD_LEFT,
  /** Extends the selection one word right. */
  SELECT_WORD_RIGHT,
  /** Extends the selection to the start of the line. */
  SELECT_LINE_START,
  /** Extends the selection to the end of the line. */
  SELECT_LINE_END,
  /** Extends the selection back to the start of a paragraph. */
  SELECT_PARAGRAPH_UP,
  /** Extends the selection to the next paragraph. */
  SELECT_PARAGRAPH_DOWN,
  /** Extends the selection one page up. */
  SELECT_PAGE_UP,
  /** Extends the selection one page down. */
  SELECT_PAGE_DOWN,
  /** Extends the selection to the start of the document. */
  SELECT_DOCUMENT_START,
  /** Extends the selection to the end of the document. */
  SELECT_DOCUMENT_END,
  /** Selects everything. */
  SELECT_ALL,

  // Typing and deleting

  /** Ends the paragraph, as Enter does. */
  NEW_PARAGRAPH,
  /** Breaks the line without ending the paragraph. */
  LINE_BREAK,
  /**
   * Goes to the next cell, deepens a list, indents several paragraphs or lines of code, or types a
   * tab.
   */
  TAB,
  /** Goes to the cell before, or outdents. */
  BACK_TAB,
  /** Deletes the selection, or what is before the caret. */
  DELETE_BACKWARD,
  /** Deletes the selection, or what is after the caret. */
  DELETE_FORWARD,
  /** Deletes back to the start of a word. */
  DELETE_WORD_BACKWARD,
  /** Deletes as far as a word move goes. */
  DELETE_WORD_FORWARD,
  /** Deletes back to the start of the line. */
  DELETE_TO_LINE_START,
  /** Undoes the last step. */
  UNDO,
  /** Redoes the last undone step. */
  REDO,
  /** Moves the selection to the clipboard. */
  CUT,
  /** Copies the selection, in several formats. */
  COPY,
  /** Pastes the richest format on offer. */
  PASTE,
  /** Pastes text in the style at the caret. */
  PASTE_PLAIN,

  // Characters

  /** Toggles bold. */
  BOLD,
  /** Toggles italic. */
  ITALIC,
  /** Toggles underline. */
  UNDERLINE,
  /** Toggles strikethrough. */
  STRIKETHROUGH,
  /** Toggles inline code. */
  INLINE_CODE,
  /** Toggles superscript. */
  SUPERSCRIPT,
  /** Toggles subscript. */
  SUBSCRIPT,
  /** Removes looks, and keeps links and pictures. */
  CLEAR_FORMATTING,

  // Paragraphs

  /** Makes paragraphs plain: no heading, quotation or code. */
  BODY_TEXT,
  /** Toggles a heading of level 1. */
  HEADING_1,
  /** Toggles a heading of level 2. */
  HEADING_2,
  /** Toggles a heading of level 3. */
  HEADING_3,
  /** Toggles a heading of level 4. */
  HEADING_4,
  /** Toggles a heading of level 5. */
  HEADING_5,
  /** Toggles a heading of level 6. */
  HEADING_6,
  /** Toggles a quotation. */
  QUOTE,
  /** Toggles a code block. */
  CODE_BLOCK,
  /** Aligns lines to the side where they start. */
  ALIGN_START,
  /** Centres lines. */
  ALIGN_CENTER,
  /** Aligns lines to the side where they end. */
  ALIGN_END,
  /** Aligns lines to both sides. */
  JUSTIFY,
  /** Indents by one step, or deepens a list. */
  INDENT,
  /** Takes one indent back. */
  OUTDENT,
  /** Toggles between left to right and the direction of the first letter. */
  LEFT_TO_RIGHT,
  /** Toggles between right to left and the direction of the first letter. */
  RIGHT_TO_LEFT,
  /** Toggles a bulleted list. */
  BULLET_LIST,
  /** Toggles a numbered list. */
  NUMBERED_LIST,
  /** Toggles a check list. */
  CHECK_LIST,
  /** Ticks or clears the box of the item at the caret. */
  TOGGLE_TICK,
  /** Asks what number the item at the caret should have. */
  EDIT_LIST_START,

  // Links and pictures

  /** Asks for a new link, or for changes to the one at the caret. */
  EDIT_LINK,
  /** Unlinks the selection, or the link at the caret. */
  REMOVE_LINK,
  /** Tells the application of the link at the caret. */
  OPEN_LINK,
  /** Asks for a picture file and inserts it. */
  INSERT_PICTURE,
  /** Asks for the selected picture's width, crop and alt text. */
  EDIT_PICTURE,
  /** Inserts a horizontal rule. */
  INSERT_RULE,

  // Tables

  /** Asks for a size and inserts a table. */
  INSERT_TABLE,
  /** Adds a row above the selected ones. */
  ADD_ROW_ABOVE,
  /** Adds a row below the selected ones. */
  ADD_ROW_BELOW,
  /** Adds a column to the left of the selected ones. */
  ADD_COLUMN_LEFT,
  /** Adds a column to the right of the selected ones. */
  ADD_COLUMN_RIGHT,
  /** Deletes the selected rows. */
  DELETE_ROW,
  /** Deletes the selected columns. */
  DELETE_COLUMN,
  /** Deletes the table. */
  DELETE_TABLE,
  /** Merges the selected cells. */
  MERGE_CELLS,
  /** Splits the selected merged cells. */
  SPLIT_CELLS,
  /** Toggles whether the first row is a header. */
  HEADER_ROW,

  // The view

  /** Opens the find bar. */
  FIND,
  /** Opens the find bar with its row for replacing. */
  REPLACE,
  /** Selects the next match. */
  FIND_NEXT,
  /** Selects the match before. */
  FIND_PREVIOUS,
  /** Makes everything larger. */
  ZOOM_IN,
  /** Makes everything smaller. */
  ZOOM_OUT,
  /** Sets the zoom back to 1. */
  ZOOM_RESET,
  /** Moves the focus out of the editor, forwards. */
  FOCUS_NEXT,
  /** Moves the focus out of the editor, backwards. */
  FOCUS_PREVIOUS,
  /** Asks for the context menu, at the caret. */
  SHOW_CONTEXT_MENU,

  // Nesting, notes and source

  /** Puts paragraphs into a quotation, even if they are in one already. */
  NESTED_QUOTE,
  /** Takes paragraphs out of their innermost quotation or block. */
  UNWRAP,
  /** Asks for a note, and puts its mark after the selection. */
  INSERT_FOOTNOTE,
  /** Opens the note whose mark is selected or at the caret. */
  EDIT_FOOTNOTE,
  /** Opens the source of the chip that is selected or at the caret. */
  EDIT_SOURCE,
  /** Asks for the name by which links find the paragraph at the caret. */
  EDIT_ANCHOR,

  // Several carets

  /** Adds a caret on the line above the first. */
  ADD_CARET_ABOVE,
  /** Adds a caret on the line below the last. */
  ADD_CARET_BELOW,
  /** Keeps only the primary range. */
  SINGLE_CARET,

  // What a word processor has

  /** Opens the choices of the form's drop-down at the caret. */
  CHOOSE_VALUE,
  /** Makes the selection's named style, and so all its text, look as the selection does. */
  UPDATE_STYLE,
  /** Asks for a name, and makes a style that looks as the selection does. */
  NEW_STYLE,
  /** Counts from 1 again at the selected item. */
  RESTART_NUMBERING,
  /** Has a list count on from the one before it. */
  CONTINUE_NUMBERING,
  /** Asks for the indents and spacing of paragraphs. */
  EDIT_PARAGRAPH,
  /** Asks for the tab stops of paragraphs. */
  EDIT_TAB_STOPS,
  /** Asks for the borders and shading of paragraphs. */
  EDIT_BORDERS,
  /** Asks for a table's style, width, place and borders. */
  EDIT_TABLE,
  /** Asks for the borders of the selected cells. */
  EDIT_CELL_BORDERS,
  /** Asks for the paper, margins and columns of the section at the selection. */
  EDIT_PAGE,
  /** Inserts a page break. */
  INSERT_PAGE_BREAK,
  /** Inserts a column break. */
  INSERT_COLUMN_BREAK,
  /** Begins a section on a new page. */
  INSERT_SECTION_BREAK,
  /** Opens the headers of the section at the selection. */
  EDIT_HEADER,
  /** Opens its footers. */
  EDIT_FOOTER,
  /** Asks for an endnote, and puts its mark after the selection. */
  INSERT_ENDNOTE,
  /** Asks for a name, and bookmarks the selection or removes that bookmark. */
  EDIT_BOOKMARK,

  // Review

  /** Turns the tracking of changes on or off. */
  TRACK_CHANGES,
  /** Accepts the changes at the caret, or what is selected of them. */
  ACCEPT_CHANGE,
  /** Rejects the changes at the caret, or what is selected of them. */
  REJECT_CHANGE,
  /** Accepts every change. */
  ACCEPT_ALL_CHANGES,
  /** Rejects every change. */
  REJECT_ALL_CHANGES,
  /** Selects the next change, or after the last, the first. */
  NEXT_CHANGE,
  /** Selects the change before. */
  PREVIOUS_CHANGE,
  /** Asks for a comment on the selection, or on the word at the caret. */
  ADD_COMMENT,
  /** Selects the text of the next comment, or after the last, of the first. */
  NEXT_COMMENT,
  /** Selects the text of the comment before. */
  PREVIOUS_COMMENT,

  // Pages

  /** Inserts a field that shows the number of its page. */
  INSERT_PAGE_NUMBER,
  /** Inserts a field that shows how many pages there are. */
  INSERT_PAGE_COUNT,
  /** Inserts a table of the headings, with their pages. */
  INSERT_CONTENTS,
  /** Brings every table of contents up to date. */
  REFRESH_CONTENTS;

  /** Returns the name to show people, in the default locale. */
  @Override
  public String label() {
    return Messages.get("action." + name());
  }
}
