package org.lacunafx.richtextfx;

import java.util.List;
import org.fxmisc.richtext.model.Paragraph;
import org.reactfx.Subscription;
import org.reactfx.collection.ListChangeAccumulator;
import org.reactfx.collection.LiveListBase;
import org.reactfx.collection.QuasiListModification;
import org.reactfx.collection.UnmodifiableByDefaultLiveList;

/** A document's paragraphs as an observable list that holds none of them. */
final class ParagraphList<P, S> extends LiveListBase<Paragraph<P, String, S>>
    implements UnmodifiableByDefaultLiveList<Paragraph<P, String, S>> {
  private final BufferDocument<P, S> document;

  ParagraphList(BufferDocument<P, S> document) {
    this.document = document;
  }

  @Override
  public Paragraph<P, String, S> get(int index) {
    return document.getParagraph(index);
  }

  @Override
  public int size() {
    return document.content().paragraphCount();
  }

  @Override
  protected Subscription observeInputs() {
    return Subscription.EMPTY; // The document calls announce.
  }

  void announce(List<Revision<P, S>> revisions) {
    if (isObservingInputs()) {
      ListChangeAccumulator<Paragraph<P, String, S>> change = new ListChangeAccumulator<>();
      revisions.forEach(revision -> change.add(trimmed(revision)));
      notifyObservers(change.asListChange());
    }
  }

  /** Leaves out unchanged paragraphs at either end, so that the area keeps their nodes. */
  private QuasiListModification<Paragraph<P, String, S>> trimmed(Revision<P, S> revision) {
    List<Paragraph<P, String, S>> removed = revision.oldParagraphs().getParagraphs();
    List<Paragraph<P, String, S>> added = revision.newParagraphs().getParagraphs();
    int first = revision.firstParagraph();
    SharedEnds shared = SharedEnds.of(revision.oldParagraphs(), revision.newParagraphs());
    int prefix = shared.leading();
    int suffix = shared.trailing();
    return prefix + suffix > Math.min(removed.size(), added.size())
        ? QuasiListModification.create(first, removed, added.size())
        : QuasiListModification.create(
            first + prefix,
            removed.subList(prefix, removed.size() - suffix),
            added.size() - prefix - suffix);
  }
}
