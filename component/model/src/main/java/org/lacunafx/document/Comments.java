package org.lacunafx.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.Selection;

/** Finds and changes the comments among unfolded pieces. */
final class Comments {
  private Comments() {}

  /** A comment reaches from the first piece that has it to the last. */
  static List<Comment> in(Stream<Piece> pieces) {
    Map<String, Comment> all = new LinkedHashMap<>();
    pieces.forEach(
        piece ->
            attributesOf(piece)
                .forEach(
                    attribute -> {
                      boolean takesRoom =
                          !piece.isDeleted()
                              && Attributes.Role.of(attribute.getKey()) != Attributes.Role.POINT;
                      Comment known = all.get(Comment.idOf(attribute.getKey()));
                      Comment read =
                          known != null
                              ? known
                              : Comment.of(attribute.getKey(), attribute.getValue()).orElse(null);
                      if (read != null) {
                        all.put(
                            read.id(),
                            new Comment(
                                read.id(),
                                known == null ? piece.offset() : known.from(),
                                takesRoom ? piece.end() : piece.offset(),
                                read.resolved(),
                                read.entries()));
                      }
                    }));
    return List.copyOf(all.values());
  }

  /** Returns a comment that was read in some paragraphs, with its range if it goes on past them. */
  static Comment whole(Comment part, Selection read, RichDocument document) {
    if (!isOn(part, read.from() - 1, document) && !isOn(part, read.to(), document)) {
      return part;
    }
    List<Selection> blocks = document.survey.mayReferTo(References.ofComment(part.id()));
    return in(Stories.walk(document, List.of(blocks.get(0), blocks.get(blocks.size() - 1))))
        .stream()
        .filter(it -> it.id().equals(part.id()))
        .findFirst()
        .orElseThrow();
  }

  static boolean isOn(Comment comment, int offset, RichDocument document) {
    return offset >= 0
        && offset < document.length()
        && document.styleAt(offset).attributes().containsKey(comment.attributeName(true));
  }

  /** It is random, so that the document need not be read for those that are taken. */
  static String newId() {
    return Long.toHexString(UUID.randomUUID().getLeastSignificantBits());
  }

  private static Set<String> idsIn(Stream<Piece> pieces) {
    return pieces
        .flatMap(Comments::attributesOf)
        .map(it -> Comment.idOf(it.getKey()))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /**
   * The pieces are cut at the comment's ends. An empty one is on what was deleted there, or else a
   * point.
   */
  static List<Piece> adding(Comment comment, List<Piece> pieces) {
    boolean empty = comment.from() == comment.to();
    Map.Entry<String, String> range = comment.attribute(true);
    List<Piece> all = new ArrayList<>();
    boolean placed = !empty;
    for (Piece piece : pieces) {
      int at = piece.offset();
      if (empty
          ? piece.isDeleted() && at == comment.from()
          : at < comment.to() && (piece.isDeleted() ? at > comment.from() : at >= comment.from())) {
        all.add(piece.with(piece.style().withAttribute(range.getKey(), range.getValue())));
        placed = true;
      } else if (!placed && at == comment.from()) {
        piece.addWithPoints(Map.ofEntries(comment.attribute(false)), all);
        placed = true;
      } else {
        all.add(piece);
      }
    }
    return all;
  }

  /** Puts another comment, or none, wherever a piece has the one with an id. */
  static Piece replacing(Piece piece, String id, @Nullable Comment other) {
    Piece changed = piece.with(replacing(piece.style(), id, other));
    return piece.ends() == null ? changed : changed.withEnds(replacing(piece.ends(), id, other));
  }

  /**
   * Gives a pasted comment an id of its own, if the document has that one elsewhere.
   *
   * @param are what an edit has put in a range
   * @param were what it has taken out
   */
  static List<Piece> withOwnIds(
      List<Piece> are, List<Piece> were, RichDocument document, int from, int end) {
    Map<String, String> pasted = new HashMap<>();
    are.stream()
        .flatMap(Comments::attributesOf)
        .forEach(it -> pasted.put(it.getKey(), it.getValue()));
    if (!pasted.isEmpty()) {
      Stream.of(
              were,
              Piece.of(document, Math.max(0, from - 1), from),
              Piece.of(document, end, end + 1))
          .flatMap(List::stream)
          .flatMap(Comments::attributesOf)
          .forEach(pasted.entrySet()::remove);
    }
    if (pasted.isEmpty()) {
      return are;
    }
    List<Selection> stretches =
        pasted.keySet().stream()
            .flatMap(
                it -> document.survey.mayReferTo(References.ofComment(Comment.idOf(it))).stream())
            .distinct()
            .toList();
    Set<String> elsewhere =
        idsIn(
            Stories.walk(document, stretches)
                .filter(it -> it.isDeleted() || it.offset() < from || it.end() > end));
    if (document.tracker.on) {
      elsewhere.addAll(idsIn(were.stream())); // They stay, as deleted text.
    }
    List<Piece> renamed = new ArrayList<>(are);
    for (Comment it : in(are.stream())) {
      if (elsewhere.contains(it.id())
          && pasted.keySet().stream().map(Comment::idOf).anyMatch(it.id()::equals)) {
        Comment copy = new Comment(newId(), 0, 0, it.resolved(), it.entries());

        renamed.replaceAll(piece -> replacing(piece, it.id(), copy));
      }
    }
    return renamed;
  }

  private static <A extends Attributed<A>> A replacing(
      A style, String id, @Nullable Comment other) {
    A changed = style;
    for (String name : style.attributes().keySet()) {
      if (Comment.isComment(name) && Comment.idOf(name).equals(id)) {
        changed = changed.withAttribute(name, null);
        if (other != null) {
          changed =
              changed.plusAttributes(
                  Map.ofEntries(
                      other.attribute(Attributes.Role.of(name) != Attributes.Role.POINT)));
        }
      }
    }
    return changed;
  }

  private static Stream<Map.Entry<String, String>> attributesOf(Piece piece) {
    return Stream.concat(
            piece.style().attributes().entrySet().stream(),
            piece.isMark() ? piece.place().entrySet().stream() : Stream.empty())
        .filter(it -> Comment.isComment(it.getKey()));
  }
}
