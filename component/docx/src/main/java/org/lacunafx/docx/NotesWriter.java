package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacunafx.document.Footnote;
import org.lacunafx.docx.opc.Xml;

/** Writes the footnotes, endnotes and comments that the text still has marks for. */
final class NotesWriter {
  /** Stands before a note's index, as its id, until all of them are known. */
  private static final String PENDING = "#";

  private final DocxWriter writer;
  private final DocxFile file;
  private final Map<NoteKind, List<Xml>> written = new EnumMap<>(NoteKind.class);
  private final Set<String> ownComments = new HashSet<>();
  private final Set<Footnote> marked = new HashSet<>();
  private int latestComment;

  NotesWriter(DocxWriter writer) {
    this.writer = writer;
    this.file = writer.file;
    latestComment =
        file.root(file.partOf(NoteKind.COMMENT)).children().stream()
            .mapToInt(it -> it.measure("id", 1, 0))
            .max()
            .orElse(-1);
  }

  /** Writes a note, and returns the id for its mark. */
  String add(Footnote note) {
    NoteKind kind = NoteKind.of(note);
    if (!marked.add(note) && !file.note(kind, note.label()).exists()) {
      writer.conversion.reportLoss("A footnote with several marks is repeated for each.");
    }
    PartWriter part = partOf(kind);
    Xml old = file.note(kind, note.label());
    Xml element =
        Xml.w(kind.element)
            .with("id", note.label())
            .plus(new StoryWriter(writer, part, note.content(), part.name + note.label()).write())
            .map(it -> it.name().endsWith("noteRef") ? it.named(kind.element + "Ref") : it);
    boolean lacksMark =
        !element.find(kind.element + "Ref").exists()
            && (!old.exists() || old.find(kind.element + "Ref").exists());
    return add(
        kind,
        old.or(element).withChildren((lacksMark ? withMark(element, kind) : element).children()));
  }

  /** Writes a note or comment that kept source refers to, and returns its id, if it can be had. */
  Optional<String> adopt(Xml annex, PartWriter from) {
    NoteKind kind =
        Stream.of(NoteKind.values()).filter(it -> annex.is(it.element)).findFirst().orElse(null);
    String id = annex.attribute("id");
    if (kind == null
        || (kind == NoteKind.COMMENT ? from.root.is(kind.root) : !from.name.equals(file.main))) {
      return Optional.empty();
    }
    if (kind == NoteKind.COMMENT
        && writer.parse(annex.text()).element().equals(file.note(kind, id))
        && ownComments.add(id)) {
      return Optional.of(id);
    }
    Xml note =
        partOf(kind)
            .adopt(annex.text())
            .element()
            .or(
                Xml.w(kind.element, Xml.w("p"))
                    .with("author", kind == NoteKind.COMMENT ? "" : null));
    return Optional.of(kind == NoteKind.COMMENT ? addComment(note) : add(kind, note));
  }

  /** Writes a comment that the file does not have, and returns its id. */
  String addComment(Xml comment) {
    add(NoteKind.COMMENT, comment.with("id", ++latestComment));
    return Integer.toString(latestComment);
  }

  /** Settles the parts, and gives the marks in the body their ids. */
  void finish(PartWriter body) {
    for (NoteKind kind : NoteKind.values()) {
      if (written.containsKey(kind) || !file.partOf(kind).isEmpty()) {
        List<String> old =
            file.roots().values().stream()
                .flatMap(it -> it.findAll(kind.reference).stream())
                .map(it -> it.attribute("id"))
                .toList();
        if (kind == NoteKind.COMMENT) {
          finishComments(Set.copyOf(old));
        } else {
          finishNotes(kind, old, body);
        }
      }
    }
  }

  private String add(NoteKind kind, Xml note) {
    List<Xml> notes = written.computeIfAbsent(kind, unseen -> new ArrayList<>());
    notes.add(note);
    return PENDING + (notes.size() - 1);
  }

  /** LibreOffice finds notes by their order, so if that has changed, all get new ids. */
  private void finishNotes(NoteKind kind, List<String> oldIds, PartWriter body) {
    PartWriter part = partOf(kind);
    List<Xml> all = written.getOrDefault(kind, List.of());
    List<Xml> notes = new ArrayList<>();
    Set<String> old = Set.copyOf(oldIds);
    Xml others = part.root.keeping(it -> !old.contains(it.attribute("id")));
    boolean same =
        all.stream().map(it -> it.attribute("id")).toList().equals(oldIds)
            && old.size() == oldIds.size();
    int first =
        1 + others.children().stream().mapToInt(it -> it.measure("id", 1, 0)).max().orElse(0);
    body.root =
        body.root.map(
            kind.reference,
            mark -> {
              String id = mark.attribute("id");
              if (!id.matches(PENDING + "\\d{1,9}")
                  || Integer.parseInt(id.substring(1)) >= all.size()) {
                return Xml.NONE;
              }
              Xml note = all.get(Integer.parseInt(id.substring(1)));
              notes.add(same ? note : note.with("id", first + notes.size()));
              return mark.with("id", notes.get(notes.size() - 1).attribute("id"));
            });
    Map<String, Xml> byId =
        notes.stream()
            .collect(Collectors.toMap(it -> it.attribute("id"), it -> it, (one, again) -> one));
    part.root =
        same
            ? part.root.withChildren(
                part.root.children().stream()
                    .map(it -> byId.getOrDefault(it.attribute("id"), it))
                    .toList())
            : others.plus(notes);
  }

  private void finishComments(Set<String> oldIds) {
    PartWriter part = partOf(NoteKind.COMMENT);
    Predicate<Xml> gone =
        it -> oldIds.contains(it.attribute("id")) && !ownComments.contains(it.attribute("id"));
    Set<String> keys =
        part.root.keeping(gone).findAll("p").stream()
            .map(it -> it.attribute("paraId"))
            .filter(it -> !it.isEmpty())
            .collect(Collectors.toCollection(HashSet::new));
    part.root =
        part.root.keeping(gone.negate()).plus(written.getOrDefault(NoteKind.COMMENT, List.of()));
    for (String kind : List.of("commentsExtended", "commentsIds", "commentsExtensible")) {
      Xml root = file.root(file.partOf(kind));
      Predicate<Xml> stale =
          it -> keys.contains(it.attribute("paraId")) || keys.contains(it.attribute("durableId"));
      keys.addAll(
          root.keeping(stale).children().stream()
              .map(it -> it.attribute("durableId"))
              .filter(it -> !it.isEmpty())
              .toList());
      if (root.exists()) {
        writer.part(kind, root).root =
            root.keeping(stale.negate())
                .map(
                    it ->
                        keys.contains(it.attribute("paraIdParent"))
                            ? it.with("paraIdParent", null)
                            : it);
      }
    }
  }

  private PartWriter partOf(NoteKind kind) {
    return writer.part(
        kind.root,
        kind == NoteKind.COMMENT
            ? Xml.w(kind.root)
            : Xml.w(
                kind.root,
                separator(kind, "separator", -1),
                separator(kind, "continuationSeparator", 0)));
  }

  private Xml withMark(Xml note, NoteKind kind) {
    Xml mark =
        Xml.w(
            "r",
            Xml.w("rPr", Xml.val("rStyle", writer.styles.idOf("character", kind.styleName()))),
            Xml.w(kind.element + "Ref"));
    Xml first = note.child("p").or(Xml.w("p"));
    return note.set(
        first
            .keeping(it -> it.is("pPr"))
            .plus(mark, Xml.w("r", InlineWriter.text(Xml.NONE, " ")))
            .plus(first.without("pPr").children()),
        List.of("p"));
  }

  private static Xml separator(NoteKind kind, String type, int id) {
    return Xml.w(kind.element, Xml.w("p", Xml.w("r", Xml.w(type))))
        .with("type", type)
        .with("id", id);
  }
}
