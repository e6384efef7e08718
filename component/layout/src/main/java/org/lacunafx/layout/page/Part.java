package org.lacunafx.layout.page;

/** What something is to its page. */
public enum Part {
  /** The main text, or the endnotes after it. */
  TEXT,
  /** Header rows that an earlier page has had. */
  REPEATED,
  /** A footnote, or the rest of one. */
  NOTE,
  /** A header or a footer. */
  FURNITURE,
  /** A picture or shape that floats, or the text in a shape. */
  FLOAT
}
