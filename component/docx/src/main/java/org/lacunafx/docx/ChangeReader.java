package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lacunafx.document.Revision;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Namespaces;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.docx.opc.XmlPrinter;
import org.lacunafx.format.support.ChangedMarks;

/** Reads a story's insertions and deletions, a block at a time, as {@link ChangeKind} describes. */
final class ChangeReader {
  /** Word nests a change in a move, and no deeper. */
  private static final int MOST_OF_A_KIND = 2;

  private final DocxFile file;
  private final Map<String, Revision> revisions = new HashMap<>();

  /** The name of the latest range of each kind of move. */
  private final Map<String, String> moves = new HashMap<>();

  private boolean inParagraph;

  ChangeReader(DocxFile file) {
    this.file = file;
  }

  /** Returns a block whose runs carry their wrappers, and those of their rows. */
  Xml flatten(Xml block) {
    boolean[] tracked = {false};
    block.walk(it -> tracked[0] |= it.is("ins") || it.is("del") || it.name().startsWith("move"));
    return tracked[0] ? flatten(block, List.of(), List.of()) : block;
  }

  /** Returns a style with the changes that a flattened element is part of. */
  TextStyle withChanges(TextStyle style, Xml element) {
    TextStyle changed = style;
    for (ChangeKind kind : ChangeKind.values()) {
      Revision revision = revisions.get(element.attribute(kind.attribute));
      changed = revision == null ? changed : kind.mark(changed, revision);
    }
    return changed;
  }

  /** Returns who made some changes, the last of which counts, and how they were spelled. */
  Revision revisionOf(List<Xml> elements) {
    Xml last = elements.get(elements.size() - 1);
    String source =
        XmlPrinter.print(Namespaces.declare(Xml.plain("changes").plus(elements), file.namespaces));
    return new Revision(
        last.attribute("author"),
        ChangedMarks.timeOf(last.attribute("date")),
        last.attribute(ChangeKind.MOVE),
        source);
  }

  /**
   * @param around the wrappers that an element lay in
   * @param ofRows the changes of the rows that it lies in
   */
  private Xml flatten(Xml element, List<Xml> around, List<Xml> ofRows) {
    if (element.name().endsWith("RangeStart")) {
      moves.put(element.name().replace("RangeStart", ""), element.attribute("name"));
    }
    if (element.is("r") || element.name().startsWith("oMath")) {
      List<Xml> all = new ArrayList<>(around);
      ofRows.stream()
          .filter(row -> all.stream().noneMatch(ChangeKind.of(row).orElseThrow()::matches))
          .toList()
          .forEach(all::add);
      return marked(
          element.withChildren(
              element.children().stream().map(it -> all.isEmpty() ? it : undeleted(it)).toList()),
          all);
    }
    if (element.name().endsWith("Pr") || element.name().endsWith("PrEx")) {
      return element;
    }
    List<Xml> rows = element.is("tr") ? withThoseOf(element.child("trPr"), ofRows) : ofRows;
    List<Xml> children = new ArrayList<>();
    boolean outer = inParagraph;
    inParagraph |= element.is("p");
    for (Xml child : element.children()) {
      add(child, around, rows, children);
    }
    inParagraph = outer;
    Xml flat = marked(element.withChildren(children), around);
    return flat.is("p") ? withMark(flat, rows) : flat;
  }

  private void add(Xml child, List<Xml> around, List<Xml> ofRows, List<Xml> children) {
    if (ChangeKind.of(child).isEmpty() || !inParagraph) {
      children.add(flatten(child, around, ofRows));
    } else if (!ChangeWriter.hasSubstance(child)) {
      children.add(marked(child, around));
    } else {
      boolean saysMore =
          around.stream().filter(ChangeKind.of(child).orElseThrow()::matches).count()
              < MOST_OF_A_KIND;
      List<Xml> deeper =
          !saysMore
              ? around
              : Stream.concat(
                      around.stream(),
                      Stream.of(
                          named(child.withChildren(List.of()))
                              .with(ChangeKind.DEPTH, around.size())))
                  .toList();
      for (Xml inner : child.children()) {
        add(inner, deeper, ofRows, children);
      }
    }
  }

  private Xml withMark(Xml paragraph, List<Xml> ofRows) {
    Xml properties = paragraph.child("pPr").or(Xml.w("pPr"));
    Xml mark = properties.child("rPr").or(Xml.w("rPr"));
    mark = mark.withChildren(mark.children().stream().map(this::named).toList());
    for (Xml row : ofRows) {
      mark =
          ChangeKind.of(row).orElseThrow().in(mark).exists()
              ? mark
              : mark.set(row, RunFormat.ORDER);
    }
    return mark.children().isEmpty()
        ? paragraph
        : paragraph.set(properties.set(mark, ParagraphFormat.ORDER), List.of("pPr"));
  }

  private Xml named(Xml change) {
    return change.with(ChangeKind.MOVE, moves.get(change.name()));
  }

  private Xml marked(Xml element, List<Xml> wrappers) {
    Xml marked = element;
    for (ChangeKind kind : ChangeKind.values()) {
      List<Xml> own = wrappers.stream().filter(kind::matches).toList();
      if (!own.isEmpty()) {
        Revision revision = revisionOf(own);
        revisions.put(revision.source(), revision);
        marked = marked.with(kind.attribute, revision.source());
      }
    }
    return marked;
  }

  private static List<Xml> withThoseOf(Xml row, List<Xml> outer) {
    return Stream.concat(
            outer.stream(),
            row.children().stream()
                .filter(
                    it ->
                        ChangeKind.of(it)
                            .filter(kind -> outer.stream().noneMatch(kind::matches))
                            .isPresent())
                .map(it -> it.with(ChangeKind.OF_ROW, 1)))
        .toList();
  }

  static Xml undeleted(Xml leaf) {
    return leaf.is("delText")
        ? leaf.named("t")
        : leaf.is("delInstrText") ? leaf.named("instrText") : leaf;
  }
}
