package org.lacunafx.document;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Position;

/** Takes the insertion of the words that were last deleted for a move. */
final class Moves {
  /** Less than this is more likely a correction. */
  private static final int FEWEST_CHARACTERS = 15;

  private final RichDocument document;
  private @Nullable Position place;
  private String text = "";

  Moves(RichDocument document) {
    this.document = document;
  }

  void cut(int offset, String removed) {
    if (removed.length() >= FEWEST_CHARACTERS) {
      forget();
      place = document.track(offset, Bias.BEFORE);
      text = removed.strip();
    }
  }

  /** Returns the printed revision for new text that is a move, and gives it to the deletion too. */
  Optional<String> stampFor(int from, int end) {
    Tracker tracker = document.tracker;
    int at = place == null ? from : place.offset();
    if ((from <= at && at <= end)
        || end - from < text.length()
        || !document.text(from, end).strip().equals(text)) {
      return Optional.empty();
    }
    List<Piece> old = tracker.markup.unfold(Piece.of(document, at, at + 1));
    Predicate<Piece> own =
        piece ->
            Markup.deletion(piece.style())
                .filter(it -> it.author().equals(tracker.author) && it.move().isEmpty())
                .isPresent();
    boolean same =
        old.stream()
            .filter(own)
            .map(Piece::text)
            .collect(Collectors.joining())
            .strip()
            .equals(text);
    forget();
    if (!same) {
      return Optional.empty();
    }
    Revision move = tracker.now().withMove("move" + UUID.randomUUID().toString().substring(0, 8));
    List<Piece> folded =
        tracker.markup.fold(
            old.stream()
                .map(it -> own.test(it) ? it.with(Markup.deleted(it.style(), move)) : it)
                .toList());
    Piece.applyStyles(folded, document, at);
    tracker.markup.release(old, folded);
    return Optional.of(move.print());
  }

  private void forget() {
    if (place != null) {
      place.release();
    }
    place = null;
    text = "";
  }
}
