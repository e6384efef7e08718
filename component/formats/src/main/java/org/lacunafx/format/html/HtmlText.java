package org.lacunafx.format.html;

import java.util.Objects;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.ChangedMarks;
import org.lacunafx.format.support.Directions;
import org.lacunafx.format.support.Inlines;

/** Gathers text into paragraphs, and collapses white space as a browser does. */
final class HtmlText {
  private final Inlines content = new Inlines();

  private final Conversion conversion;

  /** The scope in which the open paragraph began, if one is open. */
  private @Nullable Scope opened;

  private ParagraphStyle paragraph = ParagraphStyle.BODY;

  private @Nullable TextStyle pendingSpace;

  /** The name of an empty element, which the paragraph or the next text will have. */
  private @Nullable String pendingAnchor;

  /** The tracked changes of the next end of a paragraph. */
  private TextStyle pendingMark = TextStyle.PLAIN;

  /** The block that the last paragraph was in. */
  private @Nullable Element lastBlock;

  HtmlText(Conversion conversion) {
    this.conversion = conversion;
  }

  void anchor(String name) {
    reportPendingAnchor();
    pendingAnchor = name;
  }

  void changeEnd(TextStyle change) {
    pendingMark = pendingMark.plusAttributes(change.attributes());
  }

  /** Pages raise a footnote's mark themselves. */
  void note(Footnote note, Scope scope) {
    TextStyle style = InlineStyles.forAnyTheme(scope.text, scope.shaded).withSuperscript(false);
    add(String.valueOf(Embed.CHARACTER), style.withEmbed(note), scope);
  }

  void end() {
    endParagraph();
    reportPendingAnchor();
  }

  private void anchorParagraph() {
    if (pendingAnchor != null && paragraph.attribute(Attributes.ANCHOR).isEmpty()) {
      paragraph = paragraph.withAttribute(Attributes.ANCHOR, pendingAnchor);
      pendingAnchor = null;
    }
  }

  private void reportPendingAnchor() {
    if (pendingAnchor != null) {
      conversion.reportLoss("Anchors with no text of their own to mark were left out.");
    }
  }

  boolean isOpen() {
    return opened != null;
  }

  void text(String text, Scope scope) {
    TextStyle style = InlineStyles.forAnyTheme(scope.text, scope.shaded);
    for (int at = 0; at < text.length(); ) {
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
    if (opened != null) {
      return;
    }
    opened = scope;
    paragraph = scope.nextParagraph();
    Element block = scope.blockElement;
    if (Objects.equals(block, lastBlock)) {
      paragraph =
          paragraph.withAttribute(Attributes.ANCHOR, null); // An element's name marks its start.
    } else if (block != null && block.nameIs("pre") && !block.hasAttr(HtmlWriter.SAME_CODE)) {
      paragraph = paragraph.withOpensCodeBlock(true);
    }
    lastBlock = block;
    anchorParagraph();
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
    anchorParagraph();
    if (paragraph.direction() == Direction.LEFT_TO_RIGHT) {
      paragraph = paragraph.withDirection(Directions.stated(false, content.text()));
    }
    opened.flow.add(
        ChangedMarks.carrying(ChangedMarks.carrying(paragraph, opened.mark), pendingMark), content);
    pendingMark = TextStyle.PLAIN;
    opened = null;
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
    } else if (scope.keepsSpaces) {
      add(spaces, style, scope);
    } else if ((pendingSpace == null
            || (ChangedMarks.isChanged(pendingSpace) && !ChangedMarks.isChanged(style)))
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
    if (pendingAnchor != null && style.attribute(Attributes.ANCHOR).isEmpty()) {
      content.add(text, style.withAttribute(Attributes.ANCHOR, pendingAnchor));
      pendingAnchor = null;
    } else {
      content.add(text, style);
    }
  }

  private static boolean isLoneSpace(String text, int at) {
    return text.charAt(at) == ' ' && at + 1 < text.length() && !isSpace(text.charAt(at + 1));
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
  }
}
