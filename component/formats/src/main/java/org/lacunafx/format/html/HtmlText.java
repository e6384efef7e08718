package org.lacunafx.format.html;

import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Embed;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.Directions;
import org.lacunafx.format.support.Inlines;

/** Gathers text into paragraphs, and collapses white space as a browser does. */
final class HtmlText {
  private final Inlines content = new Inlines();

  /** Markdown has no layout of its own to indent, so its spaces are all meant. */
  private final boolean keepSpacesInsideLines;

  /** The scope in which the open paragraph began, if one is open. */
  private @Nullable Scope opened;

  private @Nullable TextStyle pendingSpace;

  /** The list item that the next paragraph will be. */
  @Nullable ListItem pendingItem;

  /** Whether a task's box has just been read. The space after it is part of the marker. */
  boolean afterBox;

  HtmlText(boolean keepSpacesInsideLines) {
    this.keepSpacesInsideLines = keepSpacesInsideLines;
  }

  boolean isFromMarkdown() {
    return keepSpacesInsideLines;
  }

  boolean isOpen() {
    return opened != null;
  }

  void text(String text, Scope scope) {

    TextStyle style = InlineStyles.forAnyTheme(scope.text, scope.shaded);
    int start = afterBox && keepSpacesInsideLines && opened == null && text.startsWith(" ") ? 1 : 0;
    afterBox = false;
    for (int at = start; at < text.length(); ) {
      boolean space = isSpace(text.charAt(at));
      int end = at + 1;
      while (end < text.length()
          && (space
              ? isSpace(text.charAt(end))
              : !isSpace(text.charAt(end)) || isLoneSpace(text, end))) {
        end++;
      }
      if (space) {
        spaces(text.substring(at, end), style, scope);
      } else {
        add(text.substring(at, end), style, scope);
      }
      at = end;
    }
  }

  void literal(String text, Scope scope) {
    add(text, InlineStyles.forAnyTheme(scope.text, scope.shaded), scope);
  }

  void embed(Embed embed, Scope scope) {
    add(
        String.valueOf(Embed.CHARACTER),
        InlineStyles.forAnyTheme(scope.text, scope.shaded).withEmbed(embed),
        scope);
  }

  void lineBreak(Scope scope) {
    pendingSpace = null;
    if (scope.paragraph.codeBlock()) {
      open(scope);
      finish(false);
    } else {
      literal(String.valueOf(RichDocument.LINE_BREAK), scope);
    }
  }

  void open(Scope scope) {
    opened = opened == null ? scope : opened;
  }

  /** A break that ends a block shows nothing, and a lone no-break space only holds a line open. */
  void endParagraph() {
    finish(opened != null && !opened.paragraph.codeBlock());
  }

  private void finish(boolean tidy) {
    pendingSpace = null;
    if (opened == null) {
      return;
    }
    if (tidy
        && (content.endsWith(RichDocument.LINE_BREAK)
            || (!opened.keepsSpaces
                && content.text().length() == 1
                && content.endsWith('\u00A0')))) {
      content.dropLast();
    }
    ParagraphStyle style =
        pendingItem == null ? opened.paragraphStyle() : opened.paragraph.withListItem(pendingItem);
    if (style.direction() == Direction.LEFT_TO_RIGHT) {
      style = style.withDirection(Directions.stated(false, content.text()));
    }
    opened.flow.add(style, content);
    opened = null;
    pendingItem = null;
  }

  private void spaces(String spaces, TextStyle style, Scope scope) {
    boolean hasLineFeed = spaces.indexOf('\n') >= 0;
    if (scope.keepsLines && hasLineFeed) {
      String[] lines = spaces.split("\r?\n", -1);
      for (int i = 0; i < lines.length; i++) {
        if (i > 0) {
          lineBreak(scope);
        }
        if (scope.keepsSpaces && !lines[i].isEmpty()) {
          add(lines[i], style, scope);
        }
      }
    } else if (scope.keepsSpaces || (keepSpacesInsideLines && !hasLineFeed)) {
      add(spaces, style, scope);
    } else if (keepSpacesInsideLines
        && spaces.indexOf('\n') == spaces.length() - 1
        && spaces.length() > 1
        && (!content.isEmpty() || pendingItem != null)) {
      add(spaces.substring(0, spaces.length() - 1), style, scope); // It ends an item, above a list.
    } else if (keepSpacesInsideLines
        && spaces.lastIndexOf('\n') == 0
        && content.endsWith(RichDocument.LINE_BREAK)) {
      add(spaces.substring(1), style, scope); // It starts a line, after a break.
    } else if (pendingSpace == null
        && !content.isEmpty()
        && !content.endsWith(RichDocument.LINE_BREAK)) {
      pendingSpace = style;
    }
  }

  private void add(String text, TextStyle style, Scope scope) {
    open(scope);
    if (pendingSpace != null) {
      content.add(" ", pendingSpace);
      pendingSpace = null;
    }
    content.add(text, style);
  }

  private static boolean isLoneSpace(String text, int at) {
    return text.charAt(at) == ' ' && at + 1 < text.length() && !isSpace(text.charAt(at + 1));
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
  }
}
