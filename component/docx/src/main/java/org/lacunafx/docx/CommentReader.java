package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.lacunafx.document.Comment;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.support.ChangedMarks;

/**
 * Puts a story's comments together with their replies, which Word keeps as comments of their own.
 */
final class CommentReader {
  static final String THREADS = "commentsExtended";

  private final DocxFile file;

  /** What is said of each comment's last paragraph, and the comments' ids by the same. */
  private final Map<String, Xml> threads = new HashMap<>();

  private final Map<String, String> ids = new HashMap<>();

  CommentReader(DocxFile file) {
    this.file = file;
    file.root(file.partOf(THREADS))
        .children()
        .forEach(it -> threads.put(it.attribute("paraId"), it));
    file.root(file.partOf(NoteKind.COMMENT))
        .children()
        .forEach(it -> ids.put(keyOf(it), it.attribute("id")));
    threads.remove("");
    ids.remove("");
  }

  /** A comment is known to others by the id of its last paragraph. */
  static String keyOf(Xml comment) {
    List<Xml> paragraphs = comment.children("p");
    return paragraphs.isEmpty() ? "" : paragraphs.get(paragraphs.size() - 1).attribute("paraId");
  }

  /**
   * Returns the comments by their ids in the file, given all the ids and how to keep the marks of
   * each.
   */
  Map<String, Comment> read(Set<String> marked, Function<String, String> sourceOf) {
    Map<String, List<Comment.Entry>> entries = new LinkedHashMap<>();
    marked.stream()
        .filter(id -> !marked.contains(parentOf(id)) || marked.contains(parentOf(parentOf(id))))
        .forEach(id -> entries.put(id, new ArrayList<>(List.of(entry(id, sourceOf)))));
    marked.stream()
        .filter(id -> !entries.containsKey(id))
        .forEach(
            id -> entries.getOrDefault(parentOf(id), new ArrayList<>()).add(entry(id, sourceOf)));
    Map<String, Comment> all = new LinkedHashMap<>();
    entries.forEach(
        (id, thread) ->
            all.put(
                id,
                new Comment(
                    id.matches("[\\w-]+") ? id : "x" + Integer.toHexString(id.hashCode()),
                    0,
                    0,
                    threadOf(id).isOn("done"),
                    thread)));
    return all;
  }

  private Comment.Entry entry(String id, Function<String, String> sourceOf) {
    Xml comment = file.note(NoteKind.COMMENT, id);
    return new Comment.Entry(
        comment.attribute("author"),
        ChangedMarks.timeOf(comment.attribute("date")),
        RunReader.wordsOf(comment),
        sourceOf.apply(id));
  }

  private Xml threadOf(String id) {
    return threads.getOrDefault(keyOf(file.note(NoteKind.COMMENT, id)), Xml.NONE);
  }

  private String parentOf(String id) {
    return ids.getOrDefault(threadOf(id).attribute("paraIdParent"), "none");
  }
}
