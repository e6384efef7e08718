package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.lacunafx.document.Comment;
import org.lacunafx.docx.opc.Xml;

/** Writes the marks of comments, and which ones are replies or resolved. */
final class CommentWriter {
  private static final String OFFICE = "http://schemas.microsoft.com/office/";
  private static final QName KEY = new QName(OFFICE + "word/2010/wordml", "paraId", "w14");

  private record Conversation(List<String> ids, boolean resolved) {}

  private final DocxWriter writer;
  private final List<Conversation> threads = new ArrayList<>();

  CommentWriter(DocxWriter writer) {
    this.writer = writer;
  }

  /** Writes a comment and its replies, and returns their marks. */
  Kept add(Comment comment, PartWriter part) {
    List<Kept> all = comment.entries().stream().map(it -> entry(it, part)).toList();
    threads.add(
        new Conversation(all.stream().map(CommentWriter::idOf).toList(), comment.resolved()));
    return new Kept(
        all.stream().flatMap(it -> it.start().stream()).toList(),
        all.stream().flatMap(it -> it.end().stream()).toList(),
        all.get(0).facts(),
        List.of());
  }

  /** Runs when the ids of paragraphs are settled. */
  void finish() {
    if (threads.isEmpty()) {
      return;
    }
    PartWriter comments = writer.part(NoteKind.COMMENT.root, Xml.NONE);
    boolean hasPart = !writer.file.partOf(CommentReader.THREADS).isEmpty();
    Map<String, Xml> byId = new HashMap<>();
    comments.root.children().forEach(it -> byId.put(it.attribute("id"), it));
    Map<String, Xml> said = new LinkedHashMap<>();
    (hasPart ? extended().root : Xml.NONE)
        .children()
        .forEach(it -> said.put(it.attribute("paraId"), it));
    Map<String, Xml> before = Map.copyOf(said);
    for (Conversation thread : threads) {
      String first = CommentReader.keyOf(byId.getOrDefault(thread.ids.get(0), Xml.NONE));
      boolean decided = thread.resolved != said.getOrDefault(first, Xml.NONE).isOn("done");
      if (decided || thread.ids.size() > 1) {
        List<String> keys =
            thread.ids.stream()
                .map(
                    id ->
                        CommentReader.keyOf(
                            byId.merge(id, Xml.w("comment"), (old, none) -> withKey(old))))
                .toList();
        for (String key : keys) {
          Xml entry = said.getOrDefault(key, of("commentEx").with(name("paraId"), key));
          entry = key.equals(keys.get(0)) ? entry : entry.with(name("paraIdParent"), keys.get(0));
          said.put(
              key,
              decided || !said.containsKey(key)
                  ? entry.with(name("done"), thread.resolved ? 1 : 0)
                  : entry);
        }
      }
    }
    if (!said.equals(before)) {
      comments.root =
          comments.root.withChildren(
              comments.root.children().stream()
                  .map(it -> byId.getOrDefault(it.attribute("id"), it))
                  .toList());
      extended().root = extended().root.withChildren(List.copyOf(said.values()));
    }
  }

  private PartWriter extended() {
    if (writer.file.partOf(CommentReader.THREADS).isEmpty()) {
      BlankPackage.add(
          writer.file.archive,
          writer.file.main,
          CommentReader.THREADS,
          OFFICE + "2011/relationships");
    }
    return writer.part(CommentReader.THREADS, of("commentsEx"));
  }

  private Kept entry(Comment.Entry entry, PartWriter part) {
    Kept kept = entry.source().startsWith("<kept") ? part.adopt(entry.source()) : Kept.NOTHING;
    if (!idOf(kept).isEmpty()) {
      return kept;
    }
    List<Xml> paragraphs = new ArrayList<>();
    for (String line : entry.text().split("\\R", -1)) {
      paragraphs.add(
          Xml.w(
              "p",
              paragraphs.isEmpty() ? Xml.w("r", Xml.w("annotationRef")) : Xml.NONE,
              Xml.w("r", InlineWriter.text(Xml.NONE, line))));
    }
    String id =
        writer.notes.addComment(
            Xml.w("comment")
                .with("author", entry.author())
                .with("date", entry.time())
                .plus(paragraphs));
    return new Kept(
        List.of(new Token(Token.Kind.ELEMENT, -1, 0, 0, Xml.w("commentRangeStart").with("id", id))),
        List.of(
            new Token(
                Token.Kind.ELEMENT,
                Integer.MAX_VALUE,
                0,
                0,
                Xml.w("commentRangeEnd").with("id", id)),
            new Token(
                Token.Kind.RUN,
                Integer.MAX_VALUE,
                0,
                Integer.MIN_VALUE,
                Xml.w("r", Xml.w(NoteKind.COMMENT.reference).with("id", id)))),
        Map.of(),
        List.of());
  }

  private Xml withKey(Xml comment) {
    if (!CommentReader.keyOf(comment).isEmpty()) {
      return comment;
    }
    List<Xml> blocks = new ArrayList<>(comment.children());
    Xml last =
        !blocks.isEmpty() && blocks.get(blocks.size() - 1).is("p")
            ? blocks.remove(blocks.size() - 1)
            : Xml.w("p");
    return comment.withChildren(blocks).plus(last.with(KEY, writer.integrity.newParagraphId()));
  }

  private static String idOf(Kept marks) {
    return Stream.concat(marks.start().stream(), marks.end().stream())
        .map(it -> it.xml().child(NoteKind.COMMENT.reference).attribute("id"))
        .filter(it -> !it.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static Xml of(String element) {
    return new Xml(name(element), Map.of(), List.of(), "");
  }

  private static QName name(String local) {
    return new QName(OFFICE + "word/2012/wordml", local, "w15");
  }
}
