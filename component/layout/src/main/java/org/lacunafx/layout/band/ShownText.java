package org.lacunafx.layout.band;

import java.util.List;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.layout.line.Sorted;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Run;

/**
 * A paragraph as it is drawn: its own text, with what was deleted from it and any draft.
 *
 * <pre>
 *   a b [deleted] | [draft] c d     All of this is at one offset of the document, between b and c.
 * </pre>
 *
 * @param start where the paragraph starts in the document
 * @param content all that is drawn
 * @param draft the draft in it, or none
 * @param deletions where deleted text stands, in order
 * @param marks its changes and comments
 * @param looks the CSS classes of what was inserted and deleted
 */
public record ShownText(
    int start,
    Fragment<ParagraphStyle, TextStyle> content,
    Draft draft,
    List<Deletion> deletions,
    List<Mark> marks,
    List<Run<String>> looks) {
  /**
   * Deleted text.
   *
   * @param offset where it was, from the start of the paragraph
   * @param from where it starts in the content
   * @param total its length, with that of the deletions before it
   */
  public record Deletion(int offset, int from, int to, int total) {}

  /** Returns the same text at another place in the document. A draft in it cannot move. */
  ShownText movedTo(int other) {
    return new ShownText(other, content, draft, deletions, marks, looks);
  }

  /** Returns the place of a caret, or of a range's start, which is after any deleted text. */
  int toLocal(int offset) {
    return offset - start + deletedUpTo(offset) + draftBefore(offset);
  }

  /** Returns the place of a range's end, which is before any deleted text. */
  int toLocalEnd(int offset) {
    return offset - start + deletedUpTo(offset - 1) + draftBefore(offset);
  }

  int toOffset(int local) {
    int offset = start + local;
    if (!deletions.isEmpty() && local >= deletions.get(0).from) {
      Deletion last = deletions.get(Sorted.lastAtMost(deletions, Deletion::from, local));
      offset = start + last.offset + Math.max(0, local - last.to);
      if (start + last.offset > draft.offset()) {
        return offset;
      }
    }
    return offset > draft.offset()
        ? Math.max(draft.offset(), offset - draft.text().length())
        : offset;
  }

  private int deletedUpTo(int offset) {
    return deletions.isEmpty() || offset - start < deletions.get(0).offset
        ? 0
        : deletions.get(Sorted.lastAtMost(deletions, Deletion::offset, offset - start)).total;
  }

  private int draftBefore(int offset) {
    return offset > draft.offset() ? draft.text().length() : 0;
  }

  public boolean hasPageFields() {
    for (int at = 0; at < content.length(); at = content.runEnd(at, content.length())) {
      if (content.styleAt(at).get(Setting.PAGE_FIELD).isPresent()) {
        return true;
      }
    }
    return false;
  }
}
