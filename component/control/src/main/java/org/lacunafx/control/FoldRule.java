package org.lacunafx.control;

import org.lacunafx.document.RichDocument;

/** Says which paragraphs fold away under another. */
@FunctionalInterface
public interface FoldRule {
  /** Folds the lines that are indented further than the one before them. */
  FoldRule INDENTATION =
      new FoldRule() {
        @Override
        public int end(RichDocument document, int head) {
          return FoldRanges.indentedEnd(document, head);
        }

        @Override
        public boolean folds(RichDocument document, int head) {
          return FoldRanges.hasIndented(document, head);
        }
      };

  /** Folds what follows a heading, up to the next of the same level or a higher one. */
  FoldRule HEADINGS =
      new FoldRule() {
        @Override
        public int end(RichDocument document, int head) {
          return FoldRanges.headingEnd(document, head);
        }

        @Override
        public boolean folds(RichDocument document, int head) {
          return FoldRanges.isUnderHeading(document, head, head + 1);
        }
      };

  /** Returns the index after the last paragraph that folds under one: {@code head + 1} for none. */
  int end(RichDocument document, int head);

  /**
   * Returns whether anything folds under a paragraph. This is asked of those in view after each
   * edit, so override it if {@link #end} may read far.
   */
  default boolean folds(RichDocument document, int head) {
    return end(document, head) > head + 1;
  }
}
