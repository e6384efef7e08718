package org.lacunafx.format.markdown;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.Image;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.MarkdownSyntax;
import org.lacunafx.format.support.Limits;
import org.lacunafx.format.support.OpenContainers;
import org.lacunafx.format.support.PictureReader;

/** One reading of a file: what its main text and its footnotes share. */
final class MarkdownReader {
  final SourceLines source;
  final Conversion conversion;
  final PictureReader pictures;
  final ScriptFinder scripts;
  final Habits habits = new Habits();

  private final Set<Node> used;
  private final Map<String, FootnoteDefinition> notesByLabel = new HashMap<>();
  private final Map<Node, List<String>> referencesIn = new HashMap<>();
  private final Map<Node, Optional<Footnote>> notes = new HashMap<>();
  private final List<MarkdownOrigin.Definition> definitions = new ArrayList<>();
  private final Set<String> unused = new HashSet<>();
  private int openNotes;

  private MarkdownReader(String text, Set<Node> usedLinks, Conversion conversion) {
    this.source = new SourceLines(text);
    this.conversion = conversion;
    this.pictures = new PictureReader(conversion);
    this.scripts = new ScriptFinder(source);
    this.used = usedLinks;
  }

  static MarkdownOrigin read(String text, Dialect dialect, Conversion conversion)
      throws IOException {
    try {
      Dialect.Parsed parsed = dialect.parse(text);
      MarkdownReader reader = new MarkdownReader(text, parsed.usedDefinitions(), conversion);
      reader.findNotes(parsed.root(), parsed.root(), 0);
      reader.markNotesUsedBy(parsed.root());
      BlockReader main = new BlockReader(reader);
      main.children(parsed.root(), OpenContainers.none());
      reader.definitions.sort(Comparator.comparingInt(it -> it.blocks().get(0).first()));
      return new MarkdownOrigin(
          reader.source,
          dialect,
          main.flow.finish(),
          main.extents,
          reader.definitions,
          reader.unused,
          reader.scripts.found,
          reader.habits);
    } catch (StackOverflowError tooDeep) { // The extensions recurse before depth can be checked.
      throw Limits.tooDeep();
    }
  }

  /** Returns the note that a mark refers to, unless the mark lies inside that very note. */
  Optional<Footnote> noteOf(FootnoteReference mark) throws IOException {
    FootnoteDefinition definition = notesByLabel.get(Dialect.normalized(mark.getLabel()));
    if (definition != null && !notes.containsKey(definition)) {
      Limits.checkNoteNesting(++openNotes);
      notes.put(definition, Optional.empty());
      BlockReader note = new BlockReader(this);
      note.contents(definition, OpenContainers.none());
      notes.put(definition, Optional.of(new Footnote(definition.getLabel(), note.flow.finish())));
      keepApart(definition, "^" + definition.getLabel(), null, note.extents);
      openNotes--;
    }
    return notes.getOrDefault(definition, Optional.empty());
  }

  /**
   * Returns a definition as an embed if it must stay in the text: because nothing refers to it, or
   * because its line also opens a container.
   */
  Optional<Embed> define(Node definition) {
    LinkReferenceDefinition link = definition instanceof LinkReferenceDefinition it ? it : null;
    String label =
        link == null ? "^" + ((FootnoteDefinition) definition).getLabel() : link.getLabel();
    if (link != null && InlineReader.runsScript(link.getDestination(), true)) {
      scripts.addMarkupOf(link);
    }
    if (!used.contains(definition) || opensContainer(definition)) {
      if (!used.contains(definition)) {
        unused.add(Dialect.normalized(label));
      }
      scripts.lookIn(definition);
      String text = String.join("\n", source.content(source.extentOf(definition))).strip();
      return Optional.of(
          new OpaqueEmbed(MarkdownSyntax.FORMAT, text, "definition", link == null ? text : ""));
    }
    if (link != null) {
      keepApart(
          link,
          label,
          MarkdownText.target(link.getDestination(), link.getTitle()),
          List.of(source.extentOf(link)));
    }
    return Optional.empty();
  }

  private void keepApart(
      Node definition, String label, @Nullable String target, List<SourceLines.Extent> blocks) {
    if (!opensContainer(definition)) {
      definitions.add(
          new MarkdownOrigin.Definition(
              label, target, blocks, definition.getParent().getParent() != null));
    }
  }

  private static boolean opensContainer(Node definition) {
    return definition.getPrevious() == null && definition.getParent().getParent() != null;
  }

  private void findNotes(Node node, Node owner, int depth) throws FormatException {
    Limits.checkNesting(depth);
    if (node instanceof FootnoteDefinition note) {
      notesByLabel.putIfAbsent(Dialect.normalized(note.getLabel()), note);
    } else if (node instanceof FootnoteReference mark) {
      referencesIn.computeIfAbsent(owner, it -> new ArrayList<>()).add(mark.getLabel());
    }
    for (Node child = node.getFirstChild();
        child != null && !(node instanceof Image);
        child = child.getNext()) {
      findNotes(child, node instanceof FootnoteDefinition ? node : owner, depth + 1);
    }
  }

  private void markNotesUsedBy(Node owner) {
    for (String label : referencesIn.getOrDefault(owner, List.of())) {
      FootnoteDefinition note = notesByLabel.get(Dialect.normalized(label));
      if (note != null && used.add(note)) {
        markNotesUsedBy(note);
      }
    }
  }
}
