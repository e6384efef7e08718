package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lacunafx.docx.opc.Xml;

/**
 * The named ranges that pair the halves of a move: new moves get them, and decided ones lose them.
 */
final class MoveRanges {
  private final Integrity integrity;

  /** These have a kind and a name, as in "moveTo a". */
  private final Set<String> ranged = new HashSet<>();

  private final Set<String> used = new HashSet<>();
  private final Map<String, Integer> wrappersLeft = new HashMap<>();
  private final Map<String, String> freshIds = new HashMap<>();

  /** The same for the ranges that are open, and that there were, by kind and id. */
  private final Map<String, String> open = new HashMap<>();

  private final Map<String, String> names = new HashMap<>();

  private MoveRanges(Integrity integrity) {
    this.integrity = integrity;
  }

  static Xml mend(Xml root, Integrity integrity) {
    MoveRanges ranges = new MoveRanges(integrity);
    root.walk(ranges::survey);
    return ranges.used.equals(ranges.ranged) ? root : ranges.mend(root);
  }

  private void survey(Xml element) {
    if (element.is("moveFromRangeStart") || element.is("moveToRangeStart")) {
      String name = kindOf(element) + " " + element.attribute("name");
      ranged.add(name);
      open.put(idOf(element), name);
      names.put(idOf(element), name);
    } else if (element.is("moveFromRangeEnd") || element.is("moveToRangeEnd")) {
      open.remove(idOf(element));
    } else if (element.is("moveFrom") || element.is("moveTo")) {
      if (element.attribute(ChangeKind.MOVE).isEmpty()) {
        open.values().stream().filter(it -> it.startsWith(element.name())).forEach(used::add);
      } else {
        used.add(nameOf(element));
        wrappersLeft.merge(nameOf(element), element.children().isEmpty() ? 0 : 1, Integer::sum);
      }
    }
  }

  private Xml mend(Xml element) {
    List<Xml> children = new ArrayList<>();
    for (Xml child : element.children()) {
      String name = nameOf(child);
      if (child.name().matches("move(From|To)Range(Start|End)")
          && !used.contains(names.get(idOf(child)))) {
        continue;
      }
      boolean isFresh =
          wrappersLeft.containsKey(name) && !ranged.contains(name) && !child.children().isEmpty();
      if (isFresh && !freshIds.containsKey(name)) {
        freshIds.put(name, integrity.newId());
        children.add(
            child
                .named(child.name() + "RangeStart")
                .withChildren(List.of())
                .with(ChangeKind.DEPTH, null)
                .with(ChangeKind.MOVE, null)
                .with("id", freshIds.get(name))
                .with("name", child.attribute(ChangeKind.MOVE)));
      }
      children.add(mend(child));
      if (isFresh && wrappersLeft.merge(name, -1, Integer::sum) == 0) {
        children.add(Xml.w(child.name() + "RangeEnd").with("id", freshIds.get(name)));
      }
    }
    return element.withChildren(children);
  }

  private static String kindOf(Xml range) {
    return range.name().replaceFirst("Range.*", "");
  }

  private static String idOf(Xml range) {
    return kindOf(range) + " " + range.attribute("id");
  }

  private static String nameOf(Xml wrapper) {
    return wrapper.name() + " " + wrapper.attribute(ChangeKind.MOVE);
  }
}
