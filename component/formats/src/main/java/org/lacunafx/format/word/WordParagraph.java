package org.lacunafx.format.word;

/** Converts the lengths in a paragraph's properties, which RTF and DOCX give in twips. */
public final class WordParagraph {
  /** The points on the longest side that Word lets anything have. */
  public static final double LONGEST = 3168;

  private WordParagraph() {}

  public static int twips(double points) {
    return (int) Math.round(points * WordDefaults.TWIPS_PER_POINT);
  }

  /** Returns twips as points, within what a page can be. */
  public static double points(long twips) {
    return Math.max(-LONGEST, Math.min(LONGEST, (double) twips / WordDefaults.TWIPS_PER_POINT));
  }
}
