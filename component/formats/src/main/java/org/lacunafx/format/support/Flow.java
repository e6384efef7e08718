package org.lacunafx.format.support;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;

/** The paragraphs and tables that have been read so far, of a document, a cell or a note. */
public final class Flow {
  private record Count(ListMarker marker, boolean quote, int number) {}

  private final FragmentBuilder<ParagraphStyle, TextStyle> content =
      new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
  private final @Nullable Count[] counts = new Count[ListItem.MAX_DEPTH + 1];
  private boolean empty = true;

  public boolean isEmpty() {
    return empty;
  }

  /**
   * Adds a paragraph, and empties its content. A list item's {@code start} may give the number that
   * the source shows for it; it is kept only if counting would not reach that number anyway.
   */
  public void add(ParagraphStyle style, Inlines inlines) {
    open().paragraphStyle(counted(style));
    inlines.moveTo(content);
  }

  /** Adds whole paragraphs, such as a table or a note. */
  public void add(Fragment<ParagraphStyle, TextStyle> paragraphs) {
    Arrays.fill(counts, null);
    open().append(paragraphs);
  }

  /** Adds the text of a cell that was merged into this one, if it has any. */
  public void absorb(Flow cell) {
    Fragment<ParagraphStyle, TextStyle> text = cell.build();
    if (!text.isEmpty()) {
      add(text);
    }
  }

  public Fragment<ParagraphStyle, TextStyle> build() {
    return content.build();
  }

  /** Returns the document, with nothing to undo. */
  public RichDocument toDocument(String title) {
    RichDocument document = RichDocument.of(build());
    document.setProperty(RichDocument.TITLE, title.isBlank() ? null : title);
    document.history().clear();
    document.history().markSaved();
    return document;
  }

  private FragmentBuilder<ParagraphStyle, TextStyle> open() {
    if (!empty) {
      content.newParagraph(ParagraphStyle.BODY);
    }
    empty = false;
    return content;
  }

  private ParagraphStyle counted(ParagraphStyle style) {
    ListItem item = style.listItem().orElse(null);
    Arrays.fill(
        counts,
        Math.min(counts.length, item == null ? style.indent() : item.depth() + 1),
        counts.length,
        null);
    if (item == null) {
      return style;
    }
    Count last = counts[item.depth()];
    int next =
        last != null && last.marker == item.marker() && last.quote == style.quote()
            ? last.number + 1
            : 1;
    int number = item.start().orElse(next);
    counts[item.depth()] = new Count(item.marker(), style.quote(), number);
    return number == next ? style.withListItem(item.withoutStart()) : style;
  }
}
