package org.lacunafx.format.rtf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Comment;

/** Writes one story's comments, each after its text. A reply has the same range, and follows. */
final class RtfCommentWriter {
  /** The entries of a comment have the numbers from the first on. */
  private record Open(Comment comment, int first) {}

  private final RtfWriter writer;
  private final StringBuilder out;
  private final Map<String, Open> open = new LinkedHashMap<>();

  RtfCommentWriter(RtfWriter writer) {
    this.writer = writer;
    out = writer.out;
  }

  /** Ends the comments that some attributes lack. */
  void end(Map<String, String> attributes) {
    for (String name : List.copyOf(open.keySet())) {
      if (!attributes.containsKey(name)) {
        write(Objects.requireNonNull(open.remove(name)), true);
      }
    }
  }

  /** Begins the comments that are new among some attributes, and writes those on a point. */
  void begin(Map<String, String> attributes) {
    attributes.forEach(
        (name, value) -> {
          if (!open.containsKey(name)) {
            Comment.of(name, value)
                .filter(it -> writer.comments.add(it.id()))
                .ifPresent(it -> begin(name, it));
          }
        });
  }

  private void begin(String name, Comment comment) {
    Open begun = new Open(comment, writer.commentEntries);
    writer.commentEntries += comment.entries().size();
    if (Attributes.Role.of(name) == Attributes.Role.POINT) {
      write(begun, false);
    } else {
      open.put(name, begun);
      IntStream.range(begun.first, writer.commentEntries)
          .forEach(it -> out.append(group("atrfstart", it)));
    }
  }

  private void write(Open ended, boolean range) {
    if (ended.comment.resolved()) {
      writer.conversion.reportLoss("Resolved comments become open ones in RTF.");
    }
    for (int at = 0; at < ended.comment.entries().size(); at++) {
      Comment.Entry entry = ended.comment.entries().get(at);
      out.append(range ? group("atrfend", ended.first + at) : "")
          .append(
              "{" + group("atnid", initials(entry.author())) + group("atnauthor", entry.author()))
          .append("\\chatn{\\*\\annotation")
          .append(range ? group("atnref", ended.first + at) : "")
          .append(entry.time() == null ? "" : group("atndate", RtfTime.pack(entry.time())))
          .append(at == 0 ? "" : group("atnparent", -at))
          .append("\\pard\\plain ")
          .append(
              Stream.of(entry.text().split("\r\n?|\n", -1))
                  .map(RtfWriter::escape)
                  .collect(Collectors.joining("\\par ")))
          .append(entry.text().endsWith("\n") ? "\\par}}" : "}}");
    }
  }

  private static String initials(String author) {
    return Stream.of(author.split("\\s+"))
        .filter(it -> !it.isEmpty())
        .map(it -> Character.toString(it.codePointAt(0)))
        .collect(Collectors.joining());
  }

  private static String group(String word, Object text) {
    return "{\\*\\" + word + " " + RtfWriter.escape(text.toString()) + "}";
  }
}
