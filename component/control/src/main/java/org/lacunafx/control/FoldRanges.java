package org.lacunafx.control;

import java.util.stream.IntStream;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;

/** Finds what lies under a line of code or a heading. */
final class FoldRanges {
  private static final int BLANK = -1;
  private static final int TAB_WIDTH = 4;
  private static final int MOST_BLANK_LINES = 100;

  private FoldRanges() {}

  static boolean hasIndented(RichDocument document, int head) {
    int depth = depthOf(document, head);
    return depth != BLANK
        && IntStream.range(head + 1, Math.min(document.paragraphCount(), head + MOST_BLANK_LINES))
                .map(line -> depthOf(document, line))
                .filter(it -> it != BLANK)
                .findFirst()
                .orElse(BLANK)
            > depth;
  }

  /** Blank lines at the end are left out. */
  static int indentedEnd(RichDocument document, int head) {
    int depth = depthOf(document, head);
    int end = head + 1;
    for (int line = end; depth != BLANK && line < document.paragraphCount(); line++) {
      int own = depthOf(document, line);
      if (own > depth) {
        end = line + 1;
      } else if (own != BLANK) {
        break;
      }
    }
    return end;
  }

  static int headingEnd(RichDocument document, int head) {
    int end = head + 1;
    while (isUnderHeading(document, head, end)) {
      end++;
    }
    return end;
  }

  /** A heading in a table neither begins a section nor ends one. */
  static boolean isUnderHeading(RichDocument document, int head, int paragraph) {
    int level = levelOf(document, head);
    return level > 0
        && paragraph < document.paragraphCount()
        && (levelOf(document, paragraph) == 0 || levelOf(document, paragraph) > level);
  }

  private static int levelOf(RichDocument document, int paragraph) {
    ParagraphStyle style = document.paragraphStyle(paragraph);
    return style.cell().isPresent() ? 0 : style.heading();
  }

  private static int depthOf(RichDocument document, int line) {
    int depth = 0;
    for (int at = document.paragraphStart(line), end = document.paragraphEnd(line);
        at < end;
        at++) {
      char next = document.charAt(at);
      if (next != ' ' && next != '\t') {
        return depth;
      }
      depth += next == ' ' ? 1 : TAB_WIDTH - depth % TAB_WIDTH;
    }
    return BLANK;
  }
}
