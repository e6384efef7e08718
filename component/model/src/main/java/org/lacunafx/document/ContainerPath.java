package org.lacunafx.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A paragraph's containers, and the flat attributes that are read from them. Those look no further
 * out than the innermost cell.
 *
 * <pre>
 *   [ QUOTE  CELL  |  INDENT  ITEM  INDENT ]    cellLevel 1, not a quotation,
 *        walls     |        inside              an item of depth 1, indent 1
 * </pre>
 *
 * <p>Setting only the flat attributes, in any order, gives cell, quotation, item, indent.
 */
final class ContainerPath {
  static final ContainerPath NONE = new ContainerPath(List.of());

  final List<Container> all;
  final int cellLevel;

  /** Where the innermost item inside the cell is, or -1. */
  final int itemLevel;

  final @Nullable ListItem item;
  final boolean quote;
  final int indent;
  final boolean hasSteps;

  ContainerPath(List<Container> containers) {
    all = List.copyOf(containers);
    cellLevel = lastOf(Container.Kind.CELL, 0);
    itemLevel = lastOf(Container.Kind.ITEM, cellLevel + 1);
    hasSteps = steps(0, all.size()) > 0;
    quote = lastOf(Container.Kind.QUOTE, cellLevel + 1) >= 0;
    int depth = Math.min(ListItem.MAX_DEPTH, steps(cellLevel + 1, itemLevel));
    item = itemLevel < 0 ? null : all.get(itemLevel).listItem().orElseThrow().withDepth(depth);
    indent =
        Math.min(ParagraphStyle.MAX_INDENT, steps(Math.max(cellLevel, itemLevel) + 1, all.size()));
  }

  static List<Container> join(List<Container> outer, List<Container> inner) {
    return outer.isEmpty() ? inner : Stream.concat(outer.stream(), inner.stream()).toList();
  }

  static List<Container> continued(List<Container> path) {
    return path.isEmpty() ? path : path.stream().map(Container::continued).toList();
  }

  static int shared(List<Container> above, List<Container> below) {
    int count = 0;
    while (count < Math.min(above.size(), below.size())
        && below.get(count).continues(above.get(count))) {
      count++;
    }
    return count;
  }

  /** Returns the containers as far in as the innermost cell. */
  List<Container> walls() {
    return cellLevel < 0 ? List.of() : all.subList(0, cellLevel + 1);
  }

  List<Container> inside() {
    return cellLevel < 0 ? all : all.subList(cellLevel + 1, all.size());
  }

  /** Returns where the item is that a new paragraph after this one is a sibling of, or -1. */
  int repeatedItemLevel() {
    return itemLevel > lastOf(Container.Kind.BLOCK, 0) ? itemLevel : -1;
  }

  ContainerPath withCell(@Nullable TableCell cell) {
    List<Container> path = new ArrayList<>(all);
    if (cellLevel >= 0) {
      Container old = path.remove(cellLevel);
      if (cell != null) {
        path.add(cellLevel, old.withCell(cell));
      }
    } else if (cell != null) {
      path.add(0, Container.cell(cell));
    }
    return new ContainerPath(path);
  }

  ContainerPath withQuote(boolean on) {
    List<Container> path = new ArrayList<>(all);
    if (!on) {
      path.subList(cellLevel + 1, path.size()).removeIf(it -> it.kind() == Container.Kind.QUOTE);
    } else if (!quote) {
      path.add(Math.max(cellLevel, lastOf(Container.Kind.BLOCK, 0)) + 1, Container.QUOTE);
    }
    return new ContainerPath(path);
  }

  ContainerPath withIndent(int steps) {
    List<Container> path = new ArrayList<>(all);
    setSteps(path.subList(Math.max(cellLevel, itemLevel) + 1, path.size()), steps);
    return new ContainerPath(path);
  }

  ContainerPath withItem(@Nullable ListItem wanted) {
    List<Container> path = new ArrayList<>(all);
    if (wanted != null && item != null) {
      path.set(itemLevel, all.get(itemLevel).withListItem(wanted));
      if (wanted.depth() != item.depth()) {
        setSteps(path.subList(cellLevel + 1, itemLevel), wanted.depth());
      }
    } else if (wanted != null) {
      setSteps(path.subList(cellLevel + 1, path.size()), 0);
      path.addAll(Collections.nCopies(wanted.depth(), Container.INDENT));
      path.add(Container.item(wanted));
      path.addAll(Collections.nCopies(indent, Container.INDENT));
    } else if (item != null) {
      setSteps(path.subList(cellLevel + 1, itemLevel + 1), 0);
    }
    return new ContainerPath(path);
  }

  /** Returns whether the flat attributes say all that there is to say. */
  boolean isFlat() {
    TableCell cell = cellLevel < 0 ? null : all.get(cellLevel).cell().orElseThrow();
    return equals(NONE.withCell(cell).withQuote(quote).withItem(item).withIndent(indent));
  }

  /** Adds steps at the end of a part of a path, or takes its last ones out. */
  private static void setSteps(List<Container> part, int wanted) {
    int excess = (int) part.stream().filter(Container::isStep).count() - wanted;
    part.addAll(Collections.nCopies(Math.max(0, -excess), Container.INDENT));
    for (int at = part.size() - 1; excess > 0; at--) {
      if (part.get(at).isStep()) {
        part.remove(at);
        excess--;
      }
    }
  }

  private int steps(int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      count += all.get(at).isStep() ? 1 : 0;
    }
    return count;
  }

  private int lastOf(Container.Kind kind, int from) {
    for (int at = all.size() - 1; at >= from; at--) {
      if (all.get(at).kind() == kind) {
        return at;
      }
    }
    return -1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ContainerPath that && all.equals(that.all);
  }

  @Override
  public int hashCode() {
    return all.hashCode();
  }
}
