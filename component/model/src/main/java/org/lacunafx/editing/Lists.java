package org.lacunafx.editing;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;

/** Commands for lists. */
public final class Lists {
  private Lists() {}

  /** Returns a style as an item with a marker, at the depth that it has, or for null, as none. */
  public static ParagraphStyle marked(ParagraphStyle style, @Nullable ListMarker marker) {
    return style.withListItem(
        marker == null ? null : style.listItem().orElse(ListItem.of(marker)).withMarker(marker));
  }

  /** Gives the first selected item a number to count on from. */
  public static Command startAt(int number) {
    return (document, selection) -> {
      changeItem(document, document.paragraphAt(selection.from()), item -> item.withStart(number));
      return selection;
    };
  }

  /** Ticks a paragraph's box, or clears it. */
  public static Command toggleTick(int paragraph) {
    return (document, selection) -> {
      changeItem(document, paragraph, item -> item.withChecked(!item.checked()));
      return selection;
    };
  }

  static void tick(RichDocument document, int paragraph, boolean on) {
    changeItem(document, paragraph, item -> item.withChecked(on));
  }

  private static void changeItem(
      RichDocument document, int paragraph, UnaryOperator<ListItem> change) {
    Formatting.change(
        document, paragraph, it -> it.withListItem(it.listItem().map(change).orElse(null)));
  }
}
