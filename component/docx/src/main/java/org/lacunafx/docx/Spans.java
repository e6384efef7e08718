package org.lacunafx.docx;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lacunafx.document.Attributes;
import org.lacunafx.docx.opc.Xml;

/** Collects a story's tokens into the attributes that carry them: ranges, and else points. */
final class Spans {
  /** A stretch of text with tokens at its ends. */
  static final class Span {
    final int from;
    final List<Token> start = new ArrayList<>();
    final List<Token> end = new ArrayList<>();
    final Map<String, String> facts = new HashMap<>();
    final String kind;
    Attributes.Role role = Attributes.Role.RANGE;
    int to = -1;

    Span(String kind, Token first) {
      this.kind = kind;
      from = first.place();
      start.add(first);
    }
  }

  /** Past this many that overlap, the ends of a pair are kept apart, since each costs every run. */
  private static final int MOST_OPEN = 100;

  private final MarkedText text;
  private final Keeper keeper;

  private final Map<String, Span> pairs = new LinkedHashMap<>();
  private final Map<String, Span> comments = new LinkedHashMap<>();
  private final List<Token> references = new ArrayList<>();
  private final Set<String> named = new HashSet<>();
  private int order;

  Spans(MarkedText text, Keeper keeper) {
    this.text = text;
    this.keeper = keeper;
  }

  int nextOrder() {
    return ++order;
  }

  Token token(Token.Kind kind, int link, Xml xml) {
    return new Token(kind, text.length(), nextOrder(), link, xml);
  }

  void point(String kind, Token token) {
    Span span = new Span(kind, token);
    span.to = span.from;
    keep(span);
  }

  void close(Span span, Token last) {
    span.end.add(last);
    span.to = last.place();
    keep(span);
  }

  /** Keeps a span that never ended as the points that its tokens are. */
  void abandon(Span span) {
    span.start.forEach(token -> point(span.kind, token));
  }

  /** Takes an element that may begin or end a bookmark, a comment's range or the like. */
  void marker(Xml element) {
    Token token = token(Token.Kind.ELEMENT, 0, element);
    String key = element.name().replaceFirst("(Start|End)$", "") + element.attribute("id");
    String kind = element.name().startsWith("comment") ? "comment" : "mark";
    Span open = element.name().endsWith("End") ? pairs.remove(key) : null;
    if (open != null && kind.equals("comment")) {
      open.end.add(token);
      open.to = token.place();
      Optional.ofNullable(comments.put(element.attribute("id"), open)).ifPresent(this::keep);
    } else if (open != null) {
      close(open, token);
    } else if (element.name().endsWith("Start")
        && pairs.size() < MOST_OPEN
        && !pairs.containsKey(key)) {
      pairs.put(key, new Span(kind, token));
    } else {
      point(kind, token);
    }
  }

  /** Takes a comment's mark, which goes with its range. */
  void reference(Token token) {
    references.add(token);
  }

  /** Lets links find a bookmark whose source lies between blocks. */
  void target(Xml element, int offset) {
    if (element.is("bookmarkStart")) {
      text.mark(
          offset,
          offset,
          Attributes.bookmark(element.attribute("name"), Attributes.Role.POINT),
          "");
    }
  }

  void finish(CommentReader reader) {
    Map<String, Span> marked = new LinkedHashMap<>();
    for (Token reference : references) {
      String id = reference.xml().child(NoteKind.COMMENT.reference).attribute("id");
      if (marked.containsKey(id)) {
        point("comment", reference);
        continue;
      }
      Span span = comments.remove(id);
      if (span == null) {
        span = new Span("comment", reference);
        span.start.clear();
        span.to = span.from;
      }
      span.end.add(reference);
      marked.put(id, span);
    }
    reader
        .read(marked.keySet(), id -> valueOf(requireNonNull(marked.get(id))))
        .forEach(
            (id, comment) -> {
              Span span = requireNonNull(marked.get(id));
              Map.Entry<String, String> attribute = comment.attribute(span.from < span.to);
              text.mark(span.from, span.to, attribute.getKey(), attribute.getValue());
            });
    comments.values().forEach(this::keep);
    pairs.values().forEach(this::abandon);
  }

  private String valueOf(Span span) {
    for (ChangeKind kind : ChangeKind.values()) {
      if (text.isAll(kind, span.from, span.to)) {
        span.facts.put(kind.element, "all");
      }
    }
    return keeper.keep(new Kept(span.start, span.end, span.facts, List.of()));
  }

  private void keep(Span span) {
    Attributes.Role role = span.from == span.to ? Attributes.Role.POINT : span.role;
    String value = valueOf(span);
    String key = "/" + span.start.get(0).order() + "-" + Integer.toHexString(value.hashCode());
    Xml first = span.start.get(0).xml();
    boolean isBookmark = first.is("bookmarkStart") && named.add(first.attribute("name"));
    text.mark(
        span.from,
        span.to,
        isBookmark
            ? Attributes.bookmark(first.attribute("name"), role)
            : Kept.name(span.kind + key, role),
        value);
  }
}
