package org.lacunafx.control.commands;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.EditorCommand;
import org.lacunafx.document.Comment;
import org.lacunafx.document.Markup;
import org.lacunafx.document.Revision;
import org.lacunafx.document.Schema;
import org.lacunafx.document.Schema.Feature;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;

/** What a schema means for each action. The edits themselves are held to it further down. */
public final class ActionFeatures {
  private static final Feature[] LOOKS =
      EnumSet.range(Feature.BOLD, Feature.HIGHLIGHT).toArray(Feature[]::new);

  private static final TextStyle INSERTED =
      Markup.inserted(TextStyle.PLAIN, new Revision("", null));
  private static final TextStyle COMMENTED =
      TextStyle.PLAIN.plusAttributes(
          Map.ofEntries(
              new Comment("1", 0, 0, false, List.of(new Comment.Entry("", null, "", "")))
                  .attribute(true)));

  private ActionFeatures() {}

  /** Returns false for an action that would add what a schema does not allow. */
  static boolean mayRun(EditorCommand command, Schema schema) {
    Feature added = command instanceof EditorAction action ? addedBy(action) : null;
    return (added == null || schema.allows(added))
        && !(command instanceof EditorAction action && lacksSetting(action, schema));
  }

  /** Returns whether a schema lets in the attribute that holds a setting. */
  public static boolean allows(Schema schema, Setting<?> setting) {
    return schema.equals(Schema.ANY)
        || schema.allows(TextStyle.PLAIN.withAttribute(setting.name(), "any"));
  }

  /** Returns whether an action is of use under a schema, and so belongs in toolbar and menus. */
  public static boolean isOfUse(EditorAction action, Schema schema) {
    Feature[] served = servedBy(action);
    return mayRun(action, schema)
        && (action != EditorAction.CHOOSE_VALUE || allows(schema, Setting.CHOICES))
        && (served.length == 0 || Stream.of(served).anyMatch(schema::allows));
  }

  private static boolean lacksSetting(EditorAction action, Schema schema) {
    if (action == EditorAction.TRACK_CHANGES || action == EditorAction.ADD_COMMENT) {
      return !schema.equals(Schema.ANY)
          && !schema.allows(action == EditorAction.ADD_COMMENT ? COMMENTED : INSERTED);
    }
    Setting<?> needed =
        switch (action) {
          case UPDATE_STYLE, NEW_STYLE -> Setting.STYLE;
          case EDIT_PARAGRAPH -> Setting.CONTEXTUAL_SPACING;
          case EDIT_TAB_STOPS -> Setting.TAB_STOPS;
          case EDIT_BORDERS, EDIT_CELL_BORDERS -> Setting.BORDERS;
          case EDIT_TABLE -> Setting.TABLE_BORDERS;
          case INSERT_PAGE_NUMBER, INSERT_PAGE_COUNT -> Setting.PAGE_FIELD;
          case INSERT_CONTENTS, REFRESH_CONTENTS -> Setting.CONTENTS;
          case INSERT_PAGE_BREAK, INSERT_COLUMN_BREAK -> Setting.BREAK;
          case EDIT_PAGE, INSERT_SECTION_BREAK, EDIT_HEADER, EDIT_FOOTER -> Setting.SECTION;
          default -> null;
        };
    return needed != null && !allows(schema, needed);
  }

  private static @Nullable Feature addedBy(EditorAction action) {
    return switch (action) {
      case BOLD -> Feature.BOLD;
      case ITALIC -> Feature.ITALIC;
      case UNDERLINE -> Feature.UNDERLINE;
      case STRIKETHROUGH -> Feature.STRIKETHROUGH;
      case INLINE_CODE -> Feature.INLINE_CODE;
      case SUPERSCRIPT -> Feature.SUPERSCRIPT;
      case SUBSCRIPT -> Feature.SUBSCRIPT;
      case HEADING_1, HEADING_2, HEADING_3, HEADING_4, HEADING_5, HEADING_6 -> Feature.HEADING;
      case QUOTE, NESTED_QUOTE -> Feature.QUOTE;
      case CODE_BLOCK -> Feature.CODE_BLOCK;
      case ALIGN_START, ALIGN_CENTER, ALIGN_END, JUSTIFY -> Feature.ALIGNMENT;
      case LEFT_TO_RIGHT, RIGHT_TO_LEFT -> Feature.DIRECTION;
      case BULLET_LIST -> Feature.BULLET_LIST;
      case NUMBERED_LIST, EDIT_LIST_START, RESTART_NUMBERING, CONTINUE_NUMBERING ->
          Feature.NUMBERED_LIST;
      case CHECK_LIST -> Feature.CHECK_LIST;
      case EDIT_LINK -> Feature.LINK;
      case EDIT_ANCHOR, EDIT_BOOKMARK -> Feature.ANCHOR;
      case INSERT_PICTURE -> Feature.PICTURE;
      case INSERT_RULE -> Feature.RULE;
      case INSERT_FOOTNOTE, INSERT_ENDNOTE -> Feature.FOOTNOTE;
      case INSERT_TABLE -> Feature.TABLE;
      default -> null;
    };
  }

  /**
   * Returns the actions that are about a whole document, and so of no use in a note or a header.
   */
  public static Set<EditorAction> ofWholeDocuments() {
    Set<EditorAction> actions = EnumSet.range(EditorAction.EDIT_PAGE, EditorAction.INSERT_ENDNOTE);
    actions.addAll(
        List.of(
            EditorAction.UPDATE_STYLE,
            EditorAction.NEW_STYLE,
            EditorAction.INSERT_CONTENTS,
            EditorAction.REFRESH_CONTENTS));
    actions.addAll(EnumSet.range(EditorAction.TRACK_CHANGES, EditorAction.PREVIOUS_COMMENT));
    return actions;
  }

  /** Returns whether a command is off while the caret is in a header or a note. */
  static boolean needsMainCaret(EditorCommand command) {
    return command instanceof EditorAction action
        && switch (action) {
          case INSERT_PAGE_BREAK,
              INSERT_COLUMN_BREAK,
              INSERT_SECTION_BREAK,
              INSERT_FOOTNOTE,
              INSERT_ENDNOTE,
              INSERT_CONTENTS,
              UPDATE_STYLE,
              NEW_STYLE,
              ACCEPT_CHANGE,
              REJECT_CHANGE,
              ADD_COMMENT ->
              true;
          default -> false;
        };
  }

  /** Returns whether a command first takes the caret out of a header or a note. */
  static boolean leavesStory(EditorCommand command) {
    return command instanceof EditorAction action
        && switch (action) {
          case FIND,
              REPLACE,
              FIND_NEXT,
              FIND_PREVIOUS,
              EDIT_PAGE,
              REFRESH_CONTENTS,
              NEXT_CHANGE,
              PREVIOUS_CHANGE,
              NEXT_COMMENT,
              PREVIOUS_COMMENT ->
              true;
          default -> false;
        };
  }

  /** These still run, on what the document had before. */
  private static Feature[] servedBy(EditorAction action) {
    if (EnumSet.range(EditorAction.ADD_ROW_ABOVE, EditorAction.HEADER_ROW).contains(action)) {
      return new Feature[] {Feature.TABLE};
    }
    return switch (action) {
      case CLEAR_FORMATTING -> LOOKS;
      case BODY_TEXT -> new Feature[] {Feature.HEADING, Feature.QUOTE, Feature.CODE_BLOCK};
      case UNWRAP -> new Feature[] {Feature.QUOTE};
      case INDENT, OUTDENT -> new Feature[] {Feature.INDENT};
      case TOGGLE_TICK -> new Feature[] {Feature.CHECK_LIST};
      case REMOVE_LINK, OPEN_LINK -> new Feature[] {Feature.LINK};
      case EDIT_PICTURE -> new Feature[] {Feature.PICTURE};
      case EDIT_FOOTNOTE -> new Feature[] {Feature.FOOTNOTE};
      case EDIT_SOURCE -> new Feature[] {Feature.SOURCE};
      default -> new Feature[0];
    };
  }
}
