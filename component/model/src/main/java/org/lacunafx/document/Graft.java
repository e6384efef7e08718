package org.lacunafx.document;

import static org.lacunafx.document.ContainerPath.join;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lacunafx.text.Fragment;

/**
 * Moves pasted paragraphs into the containers of the one that they land in, for {@link Fitting}.
 *
 * <pre>
 *   pasted      into [QUOTE]    into [ITEM]
 *   []          [QUOTE]         [ITEM]           a paragraph becomes an item
 *   [QUOTE]     [QUOTE]         [INDENT, QUOTE]  what is there already is not doubled
 *   [ITEM]      [QUOTE, ITEM]   [ITEM]           an item joins the list
 * </pre>
 *
 * <p>Paragraphs whose first comes from a place like this one fit as they are. So what is cut and
 * pasted back keeps its levels.
 */
final class Graft {
  private final List<Container> host;
  private final List<Container> walls;
  private final int itemLevel;
  private final boolean fits;

  /**
   * How many steps all of the pasted lists lay inside, which the host's steps take the place of.
   */
  private final int commonSteps;

  Graft(ContainerPath host, Fragment<ParagraphStyle, TextStyle> content) {
    this.host = host.all;
    this.walls = ContainerPath.continued(host.walls());
    this.itemLevel = host.repeatedItemLevel();
    this.fits = shapeOf(host.inside()).equals(shapeOf(content.paragraphStyle(0).containers()));
    this.commonSteps =
        host.item == null && host.indent == 0
            ? 0
            : content.paragraphs(0, content.length()).stream()
                .filter(it -> it.length() > 0)
                .mapToInt(it -> leadingIndents(it.style().containers()))
                .min()
                .orElse(0);
  }

  /** Returns a pasted style in its new place, which for the first is the host paragraph's own. */
  ParagraphStyle apply(ParagraphStyle style, boolean first) {
    if (fits) {
      return first
          ? withTickOf(style, style.withContainers(host))
          : style.withContainers(join(walls, style.containers()));
    }
    List<Container> own = withoutWhatIsThere(style.containers());
    List<Container> outer = first ? host : ContainerPath.continued(host);
    if (itemLevel < 0) {
      return style.withContainers(join(outer, own));
    }
    ListItem item = host.get(itemLevel).listItem().orElseThrow();
    if (own.isEmpty() && !style.codeBlock()) {
      ParagraphStyle inside = style.withContainers(outer);
      return first ? inside : inside.withContainer(itemLevel, Container.item(item.next()));
    }
    if (own.isEmpty() || !own.get(0).isStep()) {
      return style.withContainers(join(outer.subList(0, itemLevel + 1), own));
    }
    ParagraphStyle listed = style.withContainers(join(outer.subList(0, itemLevel), own));
    ListItem pasted = own.get(0).listItem().orElse(null);
    if (pasted == null || (pasted.checked() && item.marker() != ListMarker.CHECK_BOX)) {
      return listed; // A tick is not given up.
    }
    return listed.withContainer(
        itemLevel,
        own.get(0).withListItem((first ? item : item.next()).withChecked(pasted.checked())));
  }

  static ParagraphStyle withTickOf(ParagraphStyle source, ParagraphStyle style) {
    boolean ticked = source.listItem().filter(ListItem::checked).isPresent();
    return style.withListItem(style.listItem().map(it -> it.withChecked(ticked)).orElse(null));
  }

  private static List<Object> shapeOf(List<Container> path) {
    return path.stream()
        .map(it -> it.listItem().<Object>map(ListItem::marker).orElse(it.continued()))
        .toList();
  }

  private List<Container> withoutWhatIsThere(List<Container> path) {
    List<Container> there = new ArrayList<>(ContainerPath.continued(host));
    there.removeIf(it -> it.isStep() || it.cell().isPresent());
    there.addAll(Collections.nCopies(commonSteps, Container.INDENT));
    int start = 0;
    while (start < path.size()
        && path.get(start).listItem().isEmpty()
        && there.remove(path.get(start).continued())) {
      start++;
    }
    return path.subList(start, path.size());
  }

  private static int leadingIndents(List<Container> path) {
    return (int)
        path.stream()
            .takeWhile(it -> it.listItem().isEmpty() && it.cell().isEmpty())
            .filter(Container::isStep)
            .count();
  }
}
