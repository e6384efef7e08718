package org.lacunafx.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes text with its deletions put back into one that a file can hold. */
final class Unfolding {
  private Unfolding() {}

  static List<Piece> tidy(List<Piece> unfolded, Markup markup) {
    List<Piece> pieces = new ArrayList<>();
    unfolded.stream()
        .filter(it -> !it.text().isEmpty())
        .forEach(it -> addAsReplacement(it, markup, pieces));
    dropRepeatedPoints(pieces);
    closeRanges(pieces);
    return pieces;
  }

  /** A file can track another look for a run, but not another link or picture. */
  private static void addAsReplacement(Piece piece, Markup markup, List<Piece> pieces) {
    TextStyle now = piece.style();
    Markup.Restyling<TextStyle> change = markup.restyling(now).orElse(null);
    if (change == null
        || piece.isMark()
        || (now.link().equals(change.before().link())
            && now.embed().equals(change.before().embed())
            && now.get(Setting.CROP).equals(change.before().get(Setting.CROP)))) {
      pieces.add(piece);
      return;
    }
    TextStyle old =
        change
            .before()
            .plusAttributes(
                Attributes.matching(
                    now.attributes(),
                    name -> Markup.isReview(name) && !name.equals(Markup.FORMER)));
    pieces.add(piece.with(piece.isDeleted() ? old : Markup.deleted(old, change.revision())));
    if (!piece.isDeleted()) {
      pieces.add(
          piece.with(Markup.inserted(now.withAttribute(Markup.FORMER, null), change.revision())));
    }
  }

  /** A point at the start of a deletion is both there and on the text after it. */
  private static void dropRepeatedPoints(List<Piece> pieces) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      for (String name : Attributes.Role.POINT.in(piece.place()).keySet()) {
        piece = seen.add(name) ? piece : piece.withPoint(name, null);
      }
      pieces.set(i, piece);
      if (!piece.isDeleted() && !piece.has(Markup.INSERTED)) {
        seen.clear();
      }
    }
  }

  /** A range takes in the changes that lie between its parts, and a comment anything. */
  private static void closeRanges(List<Piece> pieces) {
    Map<Map.Entry<String, String>, Integer> latest = new HashMap<>();
    int unchanged = -1;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      for (Map.Entry<String, String> range : Marks.rangesOf(piece.style()).entrySet()) {
        Integer last = latest.put(range, i);
        if (last != null && (last >= unchanged || Comment.isComment(range.getKey()))) {
          pieces
              .subList(last + 1, i)
              .replaceAll(
                  it -> it.with(it.style().withAttribute(range.getKey(), range.getValue())));
        }
      }
      unchanged = piece.isDeleted() || piece.has(Markup.INSERTED) ? unchanged : i;
    }
  }
}
