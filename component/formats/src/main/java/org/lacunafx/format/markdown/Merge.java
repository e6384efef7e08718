package org.lacunafx.format.markdown;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.Limits;
import org.lacunafx.text.Fragment;

/** Writes the new text with as much of the old file as it has not been told to distrust. */
final class Merge {
  /** How much of the old file a leaf may keep. */
  enum Trust {
    ALL,
    /** Its text, if that reads back, but not the marks and lines around it. */
    TEXT,
    NOTHING
  }

  private final OldFile file;
  private final Print now;
  private final Spelling spelling;
  private final Matching matching = new Matching();
  private final Map<Leaf, Trust> trust = new HashMap<>();
  private final Map<Leaf, String> texts = new HashMap<>();
  private final Set<String> orphans = new HashSet<>();
  private final List<Assembly.Block> blocks = new ArrayList<>();

  Merge(OldFile file, Print now, Spelling spelling) {
    this.file = file;
    this.now = now;
    this.spelling = spelling;
    matching.match(file.main, now.main());
    for (OldFile.Definition definition : file.definitions) {
      if (definition.isNote()) {
        matching.match(
            definition.blocks(), now.notes().getOrDefault(definition.label(), List.of()));
      }
    }
  }

  void distrust(Leaf leaf, Trust left) {
    trust.merge(leaf, left, (was, wanted) -> was.compareTo(wanted) > 0 ? was : wanted);
    texts.remove(leaf);
  }

  /** Leaves out the file's link definitions that have these labels. False if there are no more. */
  boolean dropDefinitions(Set<String> labels) {
    return orphans.addAll(
        file.definitions.stream()
            .filter(it -> !it.isNote())
            .map(OldFile.Definition::label)
            .filter(labels::contains)
            .toList());
  }

  /**
   * A definition stays before the block that it stood before, or else goes to the next top level.
   */
  String write() throws IOException {
    blocks.clear();
    Deque<OldFile.Definition> waiting = new ArrayDeque<>(file.definitions);
    int reached = -1;
    for (Leaf leaf : now.main()) {
      OldBlock old = matching.moved.contains(leaf) ? null : matching.same.get(leaf);
      reached = old == null ? reached : file.indexOf(old);
      while (!waiting.isEmpty() && firstIndexOf(waiting.element()) < reached) {
        boolean inPlace =
            old != null && trustIn(leaf) == Trust.ALL && followsItsNeighbour(waiting.element());
        if (!leaf.beginsAtTop() && !(inPlace && waiting.element().blocks().get(0).nested())) {
          break;
        }
        define(waiting.remove(), inPlace);
      }
      add(leaf, false, true);
    }
    Map<String, List<Leaf>> newNotes = new LinkedHashMap<>(now.notes());
    file.definitions.forEach(it -> newNotes.remove(it.label()));
    for (OldFile.Definition definition : waiting) {
      define(definition, followsItsNeighbour(definition));
    }
    for (Leaf leaf : newNotes.values().stream().flatMap(List::stream).toList()) {
      add(leaf, true, false);
    }
    return Assembly.of(
        blocks,
        file,
        new Markers(
            now.all(),
            it -> trustIn(it) == Trust.NOTHING ? null : matching.same.get(it),
            file.markers,
            spelling.habits));
  }

  private int firstIndexOf(OldFile.Definition definition) {
    return file.indexOf(definition.blocks().get(0));
  }

  private boolean followsItsNeighbour(OldFile.Definition definition) {
    OldBlock last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1).old();
    return last != null && file.indexOf(last) + 1 == firstIndexOf(definition);
  }

  private void define(OldFile.Definition definition, boolean inPlace) throws IOException {
    OldBlock first = definition.blocks().get(0);
    boolean keepsMarks = inPlace || !first.nested();
    if (definition.isNote()) {
      for (Leaf leaf : now.notes().getOrDefault(definition.label(), List.of())) {
        add(leaf, true, keepsMarks);
      }
    } else if (!orphans.contains(definition.label())) {
      blocks.add(
          new Assembly.Block(
              first.leaf(),
              keepsMarks ? file.textOf(first.extent()) : first.leaf().text,
              keepsMarks ? first : null,
              true));
    }
  }

  private void add(Leaf leaf, boolean isDefinition, boolean keepsMarks) throws IOException {
    Limits.checkInterrupt();
    String text = texts.get(leaf);
    if (text == null) {
      text = textOf(leaf);
      texts.put(leaf, text);
    }
    blocks.add(
        new Assembly.Block(
            leaf,
            text,
            keepsMarks && trustIn(leaf) == Trust.ALL ? matching.same.get(leaf) : null,
            isDefinition));
  }

  private Trust trustIn(Leaf leaf) {
    return trust.getOrDefault(leaf, Trust.ALL);
  }

  private String textOf(Leaf leaf) throws IOException {
    if (trustIn(leaf) == Trust.NOTHING) {
      return leaf.text;
    }
    List<OldBlock> sources = matching.sources.getOrDefault(leaf, List.of());
    if (sources.isEmpty()) {
      String above = blocks.isEmpty() ? "" : blocks.get(blocks.size() - 1).text();
      String styled =
          NewBlocks.byHabit(leaf, above.substring(above.lastIndexOf('\n') + 1), spelling.habits);
      return styled.equals(leaf.text) || checkOf(leaf).passes(styled) ? styled : leaf.text;
    }
    String source =
        sources.stream().map(it -> file.textOf(it.extent())).collect(Collectors.joining("\n"));
    String oldPrint = sources.stream().map(it -> it.leaf().text).collect(Collectors.joining("\n"));
    return oldPrint.equals(leaf.text) && trustIn(leaf) == Trust.ALL
        ? source
        : Respelling.of(source, oldPrint, leaf.text, checkOf(leaf));
  }

  /** A block that has been in trouble must also let the next one begin. */
  private Respelling.Check checkOf(Leaf leaf) throws IOException {
    String after = trustIn(leaf) == Trust.ALL ? "\n" : "\n\nz";
    Fragment<ParagraphStyle, TextStyle> meant = spelling.meaning(leaf.context + leaf.text + after);
    return candidate -> spelling.meaning(leaf.context + candidate + after).equals(meant);
  }
}
