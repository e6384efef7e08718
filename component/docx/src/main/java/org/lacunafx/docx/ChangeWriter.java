package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lacunafx.document.Revision;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Namespaces;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.docx.opc.XmlPrinter;
import org.lacunafx.docx.opc.XmlReader;

/**
 * Gives runs their insertions and deletions, and then wraps them, as {@link ChangeKind} describes.
 */
final class ChangeWriter {
  private static final Set<String> NO_SUBSTANCE = Set.of("rPr", "lastRenderedPageBreak");

  private final DocxFile file;
  private final Integrity integrity;
  private final Map<List<Object>, String> sources = new HashMap<>();
  private final Map<String, List<Xml>> parsed = new HashMap<>();

  ChangeWriter(DocxFile file, Integrity integrity) {
    this.file = file;
    this.integrity = integrity;
  }

  /** Returns whether there is anything in an element for a change to be about. */
  static boolean hasSubstance(Xml element) {
    return element.find("oMath").exists()
        || element.findAll("r").stream()
            .flatMap(it -> it.children().stream())
            .anyMatch(
                it ->
                    !NO_SUBSTANCE.contains(it.name())
                        && !(it.name().matches("t|delText") && it.text().isEmpty()));
  }

  /** Returns a run or an equation as part of the changes that a style has. */
  Xml marked(Xml element, TextStyle style) {
    Xml marked = element;
    for (ChangeKind kind : ChangeKind.values()) {
      marked =
          marked.with(kind.attribute, kind.in(style).map(it -> sourceOf(kind, it)).orElse(null));
    }
    return marked;
  }

  String sourceOf(ChangeKind kind, Revision revision) {
    return sources.computeIfAbsent(
        List.of(kind, revision),
        unseen -> {
          List<Xml> read = elementsIn(revision.source());
          return !read.isEmpty() && read.stream().allMatch(kind::matches)
              ? revision.source()
              : XmlPrinter.print(
                  Namespaces.declare(
                      Xml.plain("changes")
                          .plus(
                              fresh(revision.move().isEmpty() ? kind.element : kind.moved, revision)
                                  .with(
                                      ChangeKind.MOVE,
                                      revision.move().isEmpty() ? null : revision.move())
                                  .with(ChangeKind.DEPTH, kind == ChangeKind.INSERTION ? -1 : 9)),
                      file.namespaces));
        });
  }

  /** Returns the elements that say of a paragraph's mark that it has a change. */
  List<Xml> elementsOf(ChangeKind kind, Revision revision) {
    return elementsIn(sourceOf(kind, revision));
  }

  /**
   * Returns the element for a change of properties, with the old ones if it was read from a file.
   */
  Xml elementOf(String name, Revision revision) {
    return elementsIn(revision.source()).stream()
        .filter(it -> it.is(name))
        .findFirst()
        .orElseGet(() -> fresh(name, revision));
  }

  /** Puts each stretch of a part's marked elements inside its wrappers. */
  Xml wrap(Xml root) {
    return sources.isEmpty() && !hasMarks(root)
        ? root
        : MoveRanges.mend(wrapInside(root, List.of()), integrity).map(ChangeWriter::clean);
  }

  private static boolean hasMarks(Xml root) {
    boolean[] found = {false};
    root.walk(
        it ->
            found[0] |=
                ChangeKind.isOn(it)
                    || it.name().startsWith("move")
                    || !it.attribute(ChangeKind.OF_ROW).isEmpty());
    return found[0];
  }

  private Xml fresh(String name, Revision revision) {
    return Xml.w(name)
        .with("id", integrity.newId())
        .with("author", revision.author())
        .with("date", revision.time());
  }

  private List<Xml> elementsIn(String source) {
    return !source.startsWith("<changes")
        ? List.of()
        : parsed.computeIfAbsent(
            source,
            unseen -> {
              Xml root = XmlReader.parse(source);
              Namespaces.declaredBy(root).forEach(file.namespaces::putIfAbsent);
              return root.children();
            });
  }

  /** The last argument has the kinds of change that the rows around have. */
  private Xml wrapInside(Xml element, List<ChangeKind> ofRows) {
    if (element.children().isEmpty() || element.is("r")) {
      return element;
    }
    List<ChangeKind> rows =
        !element.is("tr")
            ? ofRows
            : Stream.of(ChangeKind.values())
                .filter(it -> ofRows.contains(it) || it.in(element.child("trPr")).exists())
                .toList();
    List<Wrapped> children = new ArrayList<>();
    for (Xml child : element.children()) {
      List<Xml> wrappers = wrappersOf(child, rows);
      // A content control stays inside a change for as long as all that it holds does.
      boolean holds =
          !wrappers.isEmpty()
              && !child.is("r")
              && !child.name().startsWith("oMath")
              && !child.children().isEmpty();
      boolean whole =
          !holds
              || child.findAll("r").stream()
                  .allMatch(it -> wrappersOf(it, rows).containsAll(wrappers));
      Xml inner = holds && whole ? child.map(it -> withoutThoseOf(child, it)) : child;
      children.add(
          new Wrapped(whole ? wrappers : List.of(), wrapInside(ChangeKind.unmarked(inner), rows)));
    }
    Xml wrapped = element.withChildren(group(children, 0));
    return wrapped.is("p") && !rows.isEmpty() ? withoutMarksOfRows(wrapped, rows) : wrapped;
  }

  private record Wrapped(List<Xml> wrappers, Xml element) {
    Xml at(int depth) {
      return depth < wrappers.size() ? wrappers.get(depth) : Xml.NONE;
    }
  }

  private List<Xml> wrappersOf(Xml element, List<ChangeKind> ofRows) {
    return !ChangeKind.isOn(element)
        ? List.of()
        : Stream.of(ChangeKind.values())
            .flatMap(
                kind ->
                    elementsIn(element.attribute(kind.attribute)).stream()
                        .filter(it -> kind.matches(it) && !isSaidByRow(it, ofRows)))
            .sorted(Comparator.comparingInt(it -> it.measure(ChangeKind.DEPTH, 1, 0)))
            .toList();
  }

  private static List<Xml> group(List<Wrapped> all, int depth) {
    List<Xml> grouped = new ArrayList<>();
    for (int from = 0, to; from < all.size(); from = to) {
      Xml wrapper = all.get(from).at(depth);
      to = from + 1;
      while (wrapper.exists() && to < all.size() && all.get(to).at(depth).equals(wrapper)) {
        to++;
      }
      List<Xml> content =
          wrapper.exists()
              ? group(all.subList(from, to), depth + 1)
              : List.of(all.get(from).element);
      Xml filled = wrapper.withChildren(content);
      grouped.addAll(
          wrapper.exists() && hasSubstance(filled)
              ? List.of(filled.is("del") ? deleted(filled) : filled)
              : content);
    }
    return grouped;
  }

  /** The text in an equation or a text box keeps its name. */
  private static Xml deleted(Xml element) {
    List<Xml> children = new ArrayList<>();
    for (Xml it : element.children()) {
      children.add(
          !element.is("r")
              ? it.name().startsWith("oMath") ? it : deleted(it)
              : it.is("t")
                  ? it.named("delText")
                  : it.is("instrText") ? it.named("delInstrText") : it);
    }
    return element.withChildren(children);
  }

  private static Xml withoutThoseOf(Xml outer, Xml element) {
    Xml rest = element;
    for (ChangeKind kind : ChangeKind.values()) {
      rest =
          rest.attribute(kind.attribute).equals(outer.attribute(kind.attribute))
              ? rest.with(kind.attribute, null)
              : rest;
    }
    return rest;
  }

  private static Xml withoutMarksOfRows(Xml paragraph, List<ChangeKind> rows) {
    Xml mark = paragraph.child("pPr").child("rPr");
    Xml rest = mark.keeping(it -> !isSaidByRow(it, rows));
    if (rest.equals(mark)) {
      return paragraph;
    }
    Xml properties =
        rest.children().isEmpty()
            ? paragraph.child("pPr").without("rPr")
            : paragraph.child("pPr").set(rest, List.of());
    return properties.children().isEmpty()
        ? paragraph.without("pPr")
        : paragraph.set(properties, List.of());
  }

  private static boolean isSaidByRow(Xml change, List<ChangeKind> ofRows) {
    return !change.attribute(ChangeKind.OF_ROW).isEmpty()
        && ofRows.stream().anyMatch(it -> it.matches(change));
  }

  private static Xml clean(Xml element) {
    return ChangeKind.of(element).isEmpty()
        ? ChangeKind.unmarked(element)
        : element
            .with(ChangeKind.DEPTH, null)
            .with(ChangeKind.MOVE, null)
            .with(ChangeKind.OF_ROW, null);
  }
}
