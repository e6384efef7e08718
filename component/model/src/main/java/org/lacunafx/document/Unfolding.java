package org.lacunafx.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes text with its deletions put back into one that a file can hold. */
final class Unfolding {
  private Unfolding() {}

  static List<Piece> tidy(List<Piece> unfolded, Markup markup, Consumer<String> losses) {
    List<Piece> pieces = new ArrayList<>();
    unfolded.stream()
        .filter(it -> !it.text().isEmpty())
        .forEach(it -> addAsReplacement(it, markup, pieces));
    keepOneValue(pieces, losses);
    if (pieces.stream().anyMatch(it -> changesSection(it.ends(), markup))) {
      losses.accept("Tracked changes to page setup and section breaks are written as accepted.");
    }
    dropRepeatedPoints(pieces);
    closeRanges(pieces);
    return pieces;
  }

  private static boolean changesSection(@Nullable ParagraphStyle style, Markup markup) {
    return style != null
        && markup
            .restyling(style)
            .filter(it -> !it.before().get(Setting.SECTION).equals(style.get(Setting.SECTION)))
            .isPresent();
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

  /**
   * A form's check box or drop-down cannot have two values. One that came from a file so is text.
   */
  private static void keepOneValue(List<Piece> pieces, Consumer<String> losses) {
    for (int i = pieces.size() - 1; i > 0; i--) {
      TextStyle old = pieces.get(i - 1).style();
      Piece piece = pieces.get(i);
      if (old.get(Setting.CHOICES).isPresent()
          && !piece.isDeleted()
          && old.get(Setting.CHOICES).equals(piece.style().get(Setting.CHOICES))
          && Markup.deletion(old).filter(it -> it.source().isEmpty()).isPresent()
          && piece.has(Markup.INSERTED)) {
        pieces.set(
            i,
            piece.with(
                piece
                    .style()
                    .withAttribute(Markup.INSERTED, old.attributes().get(Markup.INSERTED))));
        pieces.remove(i - 1);
        losses.accept(
            "A tracked change to a form's check box or drop-down is written as accepted.");
      }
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
