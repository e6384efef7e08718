package org.lacunafx.editing;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Command;
import org.lacunafx.document.Container;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;

/** Commands for lists. */
public final class Lists {
  private Lists() {}

  /** Returns a style as an item with a marker, at the depth that it has, or for null, as none. */
  public static ParagraphStyle marked(ParagraphStyle style, @Nullable ListMarker marker) {
    if (marker == null) {
      return unlisted(style);
    }
    return style
        .listItem()
        .map(
            item ->
                item.marker() == marker
                    ? style
                    : withoutNumbering(style.withListItem(item.withMarker(marker)), style))
        .orElseGet(
            () ->
                Nesting.with(
                    style,
                    Math.max(style.cellLevel(), Nesting.wrapperLevel(style)) + 1,
                    Container.item(ListItem.of(marker))));
  }

  /** Makes items of the selected paragraphs. Just under a word processor's list, they join it. */
  public static Command mark(ListMarker marker) {
    return (document, selection) -> {
      int first = document.paragraphAt(selection.from());
      ParagraphStyle above =
          document.joinsNext(first - 1) ? document.paragraphStyle(first - 1) : ParagraphStyle.BODY;
      ListItem item = above.listItem().orElse(null);
      Numbering list = Numbering.of(above).orElse(null);
      boolean joins =
          item != null
              && list != null
              && above.heading() == 0
              && (item.marker() == marker || (item.marker().isNumbered() && marker.isNumbered()));
      return Formatting.restyleParagraphs(
              it ->
                  joins && it.listItem().isEmpty()
                      ? withUsualIndents(
                          requireNonNull(list).applyTo(it, requireNonNull(item).depth()))
                      : marked(it, marker))
          .apply(document, selection);
    };
  }

  /** Returns a style whose lines start where its list, or its having none, says. */
  static ParagraphStyle withUsualIndents(ParagraphStyle style) {
    Indents usual =
        Indents.of(
            style.withIndent(0).withoutAttributes(name -> !name.equals(Setting.NUMBERING.name())));
    return new Indents(usual.start(), Indents.of(style).end(), usual.firstLine()).applyTo(style);
  }

  /** An item that leaves a {@link Numbering} leaves the indents that went with it, too. */
  private static ParagraphStyle withoutNumbering(ParagraphStyle changed, ParagraphStyle old) {
    return old.get(Setting.NUMBERING).isEmpty()
        ? changed
        : withUsualIndents(changed.with(Setting.NUMBERING, null));
  }

  /** Returns a style out of its list, and of the lists directly around that. */
  static ParagraphStyle unlisted(ParagraphStyle style) {
    ParagraphStyle rest = style;
    int level = Nesting.innermost(style, Container.Kind.ITEM);
    do {
      rest = Nesting.without(rest, level--);
    } while (level >= 0 && rest.containers().get(level).equals(Container.INDENT));
    return withoutNumbering(rest, style);
  }

  /** Makes an item one level deeper or shallower, and part of the list that is there, if any is. */
  static ParagraphStyle shifted(RichDocument document, int paragraph, int step) {
    ParagraphStyle style = document.paragraphStyle(paragraph);
    ListItem item = style.listItem().orElseThrow();
    int level = Nesting.innermost(style, Container.Kind.ITEM);
    if (step < 0 && (level == 0 || !style.containers().get(level - 1).equals(Container.INDENT))) {
      return withoutNumbering(Nesting.without(style, level), style);
    }
    if (step > 0 && item.depth() == ListItem.MAX_DEPTH) {
      return style;
    }
    Optional<ParagraphStyle> counted = Numberings.atDepth(document, style, item.depth() + step);
    if (counted.isPresent()) {
      return counted.get();
    }
    ListItem moved =
        item.withDepth(Math.max(0, item.depth() + step)).withoutStart().withOpensList(false);
    ParagraphStyle shifted = style.withListItem(moved);
    int newLevel = Nesting.innermost(shifted, Container.Kind.ITEM);
    int above =
        new ListNumbers(document).itemAbove(paragraph, shifted.containers().subList(0, newLevel));
    if (above < 0 || item.checked()) {
      return shifted;
    }
    ListItem sibling =
        document.paragraphStyle(above).containers().get(newLevel).listItem().orElseThrow();
    return shifted.withListItem(moved.withMarker(sibling.marker()).withLoose(sibling.loose()));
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

  private static void changeItem(
      RichDocument document, int paragraph, UnaryOperator<ListItem> change) {
    Formatting.change(
        document, paragraph, it -> it.withListItem(it.listItem().map(change).orElse(null)));
  }
}
