package org.lacunafx.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Run;
import org.lacunafx.text.StyledContent;

/**
 * A run of text, or a paragraph's mark. For review, a paragraph's style belongs to its mark, and
 * the last paragraph has one too. So an inserted or deleted mark takes a style with it.
 *
 * @param ends the style of the paragraph, if this is a mark
 * @param offset where it is in its text, or if it is deleted, where it would go back
 * @param end where it ends there
 * @param home the key of the story that holds it if it is deleted, and else empty
 */
record Piece(
    String text, TextStyle style, @Nullable ParagraphStyle ends, int offset, int end, String home) {
  /** Returns a range as it is stored. One past the length takes in the last mark. */
  static List<Piece> of(StyledContent<ParagraphStyle, TextStyle> content, int from, int to) {
    List<Piece> pieces = new ArrayList<>();
    for (int at = from; at < to; ) {
      int paragraph = content.paragraphAt(at);
      int end = content.paragraphEnd(paragraph);
      for (int limit = Math.min(end, to), next; at < limit; at = next) {
        next = content.runEnd(at, limit);
        pieces.add(new Piece(content.text(at, next), content.styleAt(at), null, at, next, ""));
      }
      if (at < to) {
        TextStyle style = at < content.length() ? content.styleAt(at) : TextStyle.PLAIN;
        pieces.add(new Piece("\n", style, content.paragraphStyle(paragraph), at, ++at, ""));
      }
    }
    return pieces;
  }

  static List<Piece> all(StyledContent<ParagraphStyle, TextStyle> content) {
    return of(content, 0, content.length() + 1);
  }

  /** Joins pieces, of which the last is the last paragraph's mark. */
  static Fragment<ParagraphStyle, TextStyle> join(List<Piece> pieces) {
    FragmentBuilder<ParagraphStyle, TextStyle> all =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      all.paragraphStyle(piece.ends == null ? ParagraphStyle.BODY : piece.ends);
      all.append(i + 1 < pieces.size() ? piece.text : "", piece.style);
    }
    return all.build();
  }

  /** Gives a document the styles of pieces whose text it has from an offset on. */
  static void applyStyles(List<Piece> pieces, RichDocument document, int from) {
    List<Run<TextStyle>> changed = new ArrayList<>();
    int at = from;
    for (Piece piece : pieces) {
      int end = Math.min(at + piece.text.length(), document.length());
      if (at < end
          && (document.runEnd(at, end) < end || !document.styleAt(at).equals(piece.style))) {
        changed.add(new Run<>(at, end, piece.style));
      } else if (!changed.isEmpty()) {
        document.restyle(changed);
        changed.clear();
      }
      ParagraphStyle ends = piece.ends;
      if (ends != null) {
        int paragraph = document.paragraphAt(at);
        document.restyleParagraphs(paragraph, paragraph + 1, it -> ends);
      }
      at = end;
    }
    document.restyle(changed);
  }

  boolean isMark() {
    return ends != null;
  }

  boolean has(String attribute) {
    return style.attributes().containsKey(attribute);
  }

  /** A piece with no text stands for a story that is missing, and counts as deleted. */
  boolean isDeleted() {
    return text.isEmpty() || has(Markup.DELETED);
  }

  Piece with(TextStyle other) {
    return new Piece(text, other, ends, offset, end, home);
  }

  Piece withEnds(ParagraphStyle other) {
    return new Piece(text, style, other, offset, end, home);
  }

  /** Returns this as taking no room. */
  Piece placedAt(int at) {
    return new Piece(text, style, ends, at, at, home);
  }

  /** Returns this with an attribute of the place before it: a paragraph's, if it is a mark. */
  Piece withPoint(String name, @Nullable String value) {
    return ends != null
        ? withEnds(ends.withAttribute(name, value))
        : with(style.withAttribute(name, value));
  }

  /** Returns the attributes among which are those of the place before it. */
  Map<String, String> place() {
    return ends != null ? ends.attributes() : style.attributes();
  }

  /** Adds it to a list, with attributes of the place before it on its first character alone. */
  void addWithPoints(Map<String, String> points, List<Piece> pieces) {
    Piece first =
        points.isEmpty() || text.isEmpty()
            ? this
            : new Piece(text.substring(0, 1), style, ends, offset, Math.min(end, offset + 1), home);
    for (Map.Entry<String, String> point : points.entrySet()) {
      first = first.withPoint(point.getKey(), point.getValue());
    }
    pieces.add(first);
    if (first.text.length() < text.length()) {
      pieces.add(new Piece(text.substring(1), style, ends, first.end, end, home));
    }
  }
}
