package org.lacunafx.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes text with its deletions put back into one that a file can hold. */
final class Unfolding {
  /** Where one of these comes twice, it marks two fields of a kind, and not the parts of one. */
  private static final Set<String> OF_SINGLE_VALUES =
      Set.of(Setting.CHOICES.name(), Setting.PAGE_FIELD.name());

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
    closeRanges(pieces, Piece::isDeleted);
    closeRanges(pieces, it -> it.has(Markup.INSERTED));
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

  /**
   * A point at the start of a deletion is both there and on the text after it. A comment has only
   * one.
   */
  private static void dropRepeatedPoints(List<Piece> pieces) {
    Set<String> near = new HashSet<>();
    Set<String> comments = new HashSet<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      for (String name : Attributes.Role.POINT.in(piece.place()).keySet()) {
        Set<String> seen = Comment.isComment(name) ? comments : near;
        piece = seen.add(name) ? piece : piece.withPoint(name, null);
      }
      pieces.set(i, piece);
      if (!piece.isDeleted() && !piece.has(Markup.INSERTED)) {
        near.clear();
      }
    }
  }

  /**
   * A range takes in what is unseen between its parts, and a comment anything. Parts that never
   * meet, such as a field that is deleted and its pasted copy, stay two.
   */
  private static void closeRanges(List<Piece> pieces, Predicate<Piece> unseen) {
    Map<Map.Entry<String, String>, Integer> latest = new HashMap<>();
    int seen = -1;
    for (int i = 0; i < pieces.size(); i++) {
      boolean isSeen = !unseen.test(pieces.get(i));
      for (Map.Entry<String, String> range : Marks.rangesOf(pieces.get(i).style()).entrySet()) {
        boolean isComment = Comment.isComment(range.getKey());
        Integer last = isSeen || isComment ? latest.put(range, i) : null;
        if (last != null
            && (isComment || (last == seen && !OF_SINGLE_VALUES.contains(range.getKey())))) {
          pieces
              .subList(last + 1, i)
              .replaceAll(
                  it -> it.with(it.style().withAttribute(range.getKey(), range.getValue())));
        }
      }
      seen = isSeen ? i : seen;
    }
  }
}
