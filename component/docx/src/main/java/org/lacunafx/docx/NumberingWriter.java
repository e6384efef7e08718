package org.lacunafx.docx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacunafx.document.Numbering;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.word.WordList;

/** Finds a file's list for each of a document's, and adds those that it lacks. */
final class NumberingWriter {
  private static final List<String> ORDER =
      Patch.names("numPicBullet abstractNum num numIdMacAtCleanup");

  private final ListDefinitions lists;
  private final Xml root;
  private final List<Xml> added = new ArrayList<>();
  private final Map<Numbering, String> ids = new HashMap<>();
  private final Map<List<Numbering.Level>, Deque<String>> unusedPlain = new HashMap<>();
  private int latestId;

  NumberingWriter(DocxFile file) {
    lists = file.lists;
    root = file.root(file.partOf("numbering")).or(Xml.w("numbering"));
    root.children()
        .forEach(
            it ->
                latestId =
                    Math.max(
                        latestId,
                        Math.max(it.measure("numId", 1, 0), it.measure("abstractNumId", 1, 0))));
    lists.byId.forEach(
        (id, list) -> {
          ids.put(list.numbering(), id);
          if (list.plain()) {
            unusedPlain
                .computeIfAbsent(list.numbering().levels(), unseen -> new ArrayDeque<>())
                .add(id);
          }
        });
  }

  String idOf(Numbering numbering) {
    return ids.computeIfAbsent(numbering, this::add);
  }

  /** Returns a list that counts on from another, but gives its first item a number. */
  String restarting(Numbering numbering, int depth, int number) {
    return add(WordList.restarting(numbering, depth, number), numbering);
  }

  /** Returns a list of its own for items that have only markers. */
  String plain(WordList list) {
    List<Numbering.Level> levels = list.levels();
    String unused = unusedPlain.getOrDefault(levels, new ArrayDeque<>()).poll();
    return unused != null
        ? unused
        : instance(Xml.w("num", Xml.val("abstractNumId", define(levels))), true);
  }

  /** Returns the part's root, if anything has been added to it. */
  Optional<Xml> changed() {
    List<Xml> all = new ArrayList<>(root.children());
    all.addAll(added);
    all.sort(Comparator.comparingInt(it -> ORDER.indexOf(it.name())));
    return added.isEmpty() ? Optional.empty() : Optional.of(root.withChildren(all));
  }

  private String add(Numbering numbering) {
    return add(numbering, numbering);
  }

  private String add(Numbering numbering, Numbering model) {
    String definition = lists.definitions.get(numbering.list());
    if (definition == null) {
      definition = define(model.levels());
      lists.definitions.put(numbering.list(), definition);
    }
    Xml instance = Xml.w("num", Xml.val("abstractNumId", definition));
    List<Numbering.Level> inherited = lists.read(instance, false).numbering().levels();
    for (int depth = 0; depth < numbering.levels().size(); depth++) {
      Numbering.Level level = numbering.levels().get(depth);
      Xml own = ListDefinitions.print(level, depth);
      boolean same =
          own.keeping(it -> !level.restarts() || !it.is("start")).children().stream()
                  .allMatch(ListDefinitions.print(inherited.get(depth), depth).children()::contains)
              && level.legal() == inherited.get(depth).legal();
      instance =
          same && !level.restarts()
              ? instance
              : instance.plus(
                  Xml.w(
                          "lvlOverride",
                          level.restarts() ? Xml.val("startOverride", level.start()) : Xml.NONE,
                          same ? Xml.NONE : own)
                      .with("ilvl", depth));
    }
    return instance(instance, false);
  }

  private String define(List<Numbering.Level> levels) {
    Xml definition = ListDefinitions.definition(Integer.toString(++latestId), levels);
    lists.define(definition);
    added.add(definition);
    return definition.attribute("abstractNumId");
  }

  private String instance(Xml unnumbered, boolean plain) {
    Xml instance = unnumbered.with("numId", ++latestId);
    lists.byId.put(instance.attribute("numId"), lists.read(instance, plain));
    added.add(instance);
    return instance.attribute("numId");
  }
}
