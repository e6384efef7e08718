package org.lacunafx.document;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.lacunafx.text.StyledContent;

/**
 * Computes the numbers of list items. It remembers its answers, so make a new one after an edit.
 *
 * <p>An item counts on from the last one of its depth and marker. Deeper items and paragraphs
 * indented under it lie between without ending the list; anything else ends it, as does the edge of
 * a cell or of a quotation.
 */
public final class ListNumbers {
  private final StyledContent<ParagraphStyle, TextStyle> content;
  private final Map<Integer, Integer> known = new HashMap<>();

  /** Prepares to number a document's items. */
  public ListNumbers(StyledContent<ParagraphStyle, TextStyle> content) {
    this.content = content;
  }

  /** Returns a paragraph's place in its list, or 0 if it is not a list item. */
  public int numberOf(int paragraph) {
    if (content.paragraphStyle(paragraph).listItem().isEmpty()) {
      return 0;
    }
    int later = 0;
    int number = 0;
    for (int at = paragraph; at >= 0; at = previousItem(at), later++) {
      Integer answer = known.get(at);
      OptionalInt start = content.paragraphStyle(at).listItem().orElseThrow().start();
      number = later + (answer != null ? answer : start.orElse(1));
      if (answer != null || start.isPresent()) {
        break;
      }
    }
    known.put(paragraph, number);
    return number;
  }

  /** Returns the index of the item before this one in the same list, or -1 if there is none. */
  public int previousItem(int paragraph) {
    ParagraphStyle own = content.paragraphStyle(paragraph);
    ListItem item = own.listItem().orElse(null);
    ParagraphStyle below = own;
    for (int at = paragraph - 1; at >= 0 && item != null; at--) {
      ParagraphStyle style = content.paragraphStyle(at);
      if (!TableCell.sameCell(style, below)) {
        break;
      }
      ListItem other = style.listItem().orElse(null);
      if (other != null && other.depth() == item.depth()) {
        return other.marker() == item.marker() && style.quote() == own.quote() ? at : -1;
      }
      if ((other == null ? style.indent() : other.depth()) <= item.depth()) {
        break;
      }
      below = style;
    }
    return -1;
  }
}
