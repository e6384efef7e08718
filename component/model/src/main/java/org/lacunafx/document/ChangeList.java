package org.lacunafx.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.TrackedChange.Kind;

/** Lists the changes among unfolded pieces. Neighbours of one kind and author are one change. */
final class ChangeList {
  private static final class Open {
    final Kind kind;
    final Revision revision;
    final int from;
    final String story;
    final StringBuilder text = new StringBuilder();
    String latest = "";
    int to;

    Open(Kind kind, Revision revision, int from, String story) {
      this.kind = kind;
      this.revision = revision;
      this.from = from;
      this.story = story;
    }
  }

  private final List<Open> all = new ArrayList<>();
  private final Markup markup;

  ChangeList(Markup markup) {
    this.markup = markup;
  }

  /** Returns the printed revision of a piece's change of one kind, if it has one to show. */
  static @Nullable String revisionOf(Kind kind, Piece piece) {
    return switch (kind) {
      case INSERTION -> piece.style().attributes().get(Markup.INSERTED);
      case DELETION -> piece.style().attributes().get(Markup.DELETED);
      case FORMATTING, PARAGRAPH ->
          Former.of(kind == Kind.FORMATTING ? piece.style() : piece.ends())
              .filter(it -> it.cause() == Former.Cause.DIRECT)
              .map(Former::revision)
              .orElse(null);
    };
  }

  static boolean isSame(Revision one, Revision other) {
    return one.author().equals(other.author()) && one.move().equals(other.move());
  }

  ChangeList add(List<Piece> pieces, String story) {
    Map<Kind, Open> open = new EnumMap<>(Kind.class);
    int paragraph = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      for (Kind kind : Kind.values()) {
        if (kind != Kind.PARAGRAPH || piece.isMark()) {
          extend(open, kind, pieces.subList(kind == Kind.PARAGRAPH ? paragraph : i, i + 1), story);
        }
      }
      paragraph = piece.isMark() ? i + 1 : paragraph;
      if (piece.style().embed().orElse(null) instanceof Footnote note
          && Markup.hasChanges(note.content())) {
        add(Stories.at(piece.offset(), note.content(), markup), story);
      }
    }
    return this;
  }

  List<TrackedChange> list() {
    return all.stream()
        .map(
            it ->
                new TrackedChange(
                    it.kind, it.revision, it.from, it.to, it.text.toString(), it.story))
        .sorted(Comparator.comparingInt(TrackedChange::from).thenComparingInt(TrackedChange::to))
        .toList();
  }

  private void extend(Map<Kind, Open> open, Kind kind, List<Piece> pieces, String story) {
    Piece last = pieces.get(pieces.size() - 1);
    String value = revisionOf(kind, last);
    if (value == null) {
      open.remove(kind);
      return;
    }
    Open change = open.get(kind);
    if (change == null
        || !(value.equals(change.latest) || isSame(change.revision, Revision.parse(value)))) {
      change = new Open(kind, Revision.parse(value), pieces.get(0).offset(), story);
      open.put(kind, change);
      all.add(change);
    }
    change.latest = value;
    change.to = last.isDeleted() || kind == Kind.PARAGRAPH ? last.offset() : last.end();
    for (Piece piece : pieces) {
      change.text.append(piece.text());
    }
  }
}
