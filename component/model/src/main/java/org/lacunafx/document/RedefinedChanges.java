package org.lacunafx.document;

import static org.lacunafx.document.StyleRepair.layoutOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacunafx.document.Former.Cause;

/**
 * Makes deleted text and old styles follow new definitions, or rejecting would bring back the old
 * look. It comes before the rest of the text follows.
 */
record RedefinedChanges(NamedStyles before, NamedStyles after, Tracker tracker)
    implements Stories.Rewrite {
  @Override
  public List<Piece> apply(List<Piece> pieces, String story) {
    List<Piece> all = new ArrayList<>(pieces);
    ParagraphStyle own = ParagraphStyle.BODY;
    ParagraphStyle accepted = ParagraphStyle.BODY;
    ParagraphStyle rejected = ParagraphStyle.BODY;
    for (int i = all.size() - 1; i >= 0; i--) {
      Piece piece = all.get(i);
      ParagraphStyle ends = piece.ends();
      if (ends != null) {
        own = ends;
        accepted = piece.isDeleted() ? accepted : ends;
        rejected = piece.has(Markup.INSERTED) && i + 1 < all.size() ? rejected : formerOf(ends);
        piece = piece.withEnds(paragraph(ends, piece.isDeleted()));
      }
      all.set(i, piece.with(text(piece, own, piece.isDeleted() ? own : accepted, rejected)));
    }
    return all;
  }

  private ParagraphStyle paragraph(ParagraphStyle style, boolean deleted) {
    ParagraphStyle now = deleted ? layout(style) : style;
    return tracker.markup.restyling(style).isEmpty()
        ? now
        : tracker.markup.withFormer(now, layout(formerOf(style)));
  }

  /** Text that looked the same in a paragraph's old style and its new one may no longer. */
  private TextStyle text(
      Piece piece, ParagraphStyle own, ParagraphStyle around, ParagraphStyle rejected) {
    Markup markup = tracker.markup;
    TextStyle style = piece.style();
    Optional<TextStyle> former = markup.restyling(style).map(Markup.Restyling::before);
    TextStyle now = look(around, style);
    TextStyle old = look(rejected, former.orElse(style));
    TextStyle kept = piece.isDeleted() ? now : style;
    if (former.isPresent()) {
      return markup.withFormer(kept, old);
    }
    boolean restyled = Former.of(own).filter(it -> it.cause() == Cause.DIRECT).isPresent();
    return old.equals(now) || piece.has(Markup.INSERTED)
        ? kept
        : markup.withFormer(kept, old, restyled ? Cause.PARAGRAPH : Cause.MARK, tracker.stamp());
  }

  private ParagraphStyle formerOf(ParagraphStyle style) {
    return tracker.markup.restyling(style).map(Markup.Restyling::before).orElse(style);
  }

  private ParagraphStyle layout(ParagraphStyle style) {
    return Rebase.paragraph(style, layoutOf(before.of(style)), layoutOf(after.of(style)));
  }

  private TextStyle look(ParagraphStyle around, TextStyle style) {
    return Rebase.text(style, before.lookOf(around, style), after.lookOf(around, style));
  }
}
