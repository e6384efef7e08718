package org.lacunafx.text;

/**
 * The short way for a lone edit among styles that need no repair. Nothing can refuse it or roll it
 * back, so it goes straight into the columns, and into {@link PackedSteps}. It becomes an {@link
 * Edit} only for a listener. Each method returns false, having done nothing, if its edit needs a
 * transaction.
 */
final class PlainEdits<P, S> {
  private final StyledText<P, S> text;
  private final TextStore<P, S> store;
  private final Transactions<P, S> transactions;
  private final UndoStack<P, S> steps;

  // Where the last key left off. In that revision, its neighbours need not be read again.
  private int typedTo;
  private long typedRevision = -1;
  private S typedStyle;

  PlainEdits(StyledText<P, S> text, Transactions<P, S> transactions) {
    this.text = text;
    this.store = text.store;
    this.transactions = transactions;
    this.steps = transactions.steps;
    this.typedStyle = store.styles.defaultStyle();
  }

  /** Inserts one character in the style of the one before. */
  boolean type(int offset, char key) {
    boolean goesOn = offset == typedTo && steps.revision == typedRevision;
    if (key < ' '
        || !transactions.isAlone()
        || transactions.isHeard()
        || !(goesOn || startTyping(offset))
        || !text.needsNoRepair(typedStyle)
        || store.length() == StyledContent.MAX_LENGTH) {
      return false;
    }
    steps.reservePacked();
    store.type(offset, key);
    typedTo = offset + 1;
    typedRevision = steps.pack(offset, typedTo, null, Character.BYTES);
    return true;
  }

  private boolean startTyping(int offset) {
    typedRevision = -1;
    if (offset <= 0 || offset > store.length() || store.characters.get(offset - 1) == '\n') {
      return false;
    }
    typedStyle = store.styles.get(offset - 1);
    return isPlainAt(offset)
        && text.needsNoParagraphRepair(
            store.paragraphs.styles.get(store.paragraphs.indexAt(offset)));
  }

  boolean replace(int from, Fragment<P, S> removed, String inserted, S style) {
    int to = from + removed.length();
    P paragraph = removed.paragraphStyles.only();
    if (!transactions.isAlone()
        || paragraph == null
        || !text.needsNoParagraphRepair(paragraph)
        || !text.needsNoRepair(style)
        || !isPlainAt(to)
        || (from < to && (!isPlain(removed.styles) || store.positions.anyMoveBy(from, to)))) {
      return false;
    }
    int lineFeeds = Fragment.countParagraphs(inserted) - 1;
    if (lineFeeds + removed.paragraphCount() > 1 && !maySplitAndJoin(paragraph, to)) {
      return false;
    }
    Change<P, S> news = null;
    if (transactions.isHeard()) {
      Fragment<P, S> fragment =
          new Fragment<>(
              inserted, lineFeeds + 1, store.styles.uniform(style), removed.paragraphStyles);
      news = Change.of(new Edit.Replace<>(from, removed, fragment));
    }
    steps.reservePacked();
    store.replace(from, removed, inserted, lineFeeds, style);
    long bytes = removed.bytes() + (long) Character.BYTES * inserted.length();
    steps.pack(from, from + inserted.length(), from == to ? null : removed, bytes);
    transactions.announce(news);
    return true;
  }

  boolean restyle(int from, int to, Styles<S> before, Styles<S> after) {
    if (!transactions.isAlone() || !isPlain(before) || !isPlain(after)) {
      return false;
    }
    Change<P, S> news =
        transactions.isHeard() ? Change.of(new Edit.Restyle<>(from, to, before, after)) : null;
    steps.reservePacked();
    store.restyle(from, to, before, after);
    steps.pack(from, to, before, 0);
    transactions.announce(news);
    return true;
  }

  private boolean isPlainAt(int offset) {
    return offset == store.length() || text.needsNoRepair(store.styles.get(offset));
  }

  private boolean isPlain(Styles<S> styles) {
    S only = styles.only();
    return only != null && text.needsNoRepair(only);
  }

  /** The new paragraphs must all have the old one's style, and the next must not depend on them. */
  private boolean maySplitAndJoin(P paragraph, int to) {
    int next = store.paragraphs.indexAt(to) + 1;
    return text.continuedStyle(paragraph).equals(paragraph)
        && (next == store.paragraphs.count()
            || text.needsNoParagraphRepair(store.paragraphs.styles.get(next)));
  }
}
