package org.lacunafx.document;

/**
 * Which edit made a tracked change. One that adds or removes cells prints its step after its
 * revision, so that a column is known for one change however many rows it crosses.
 *
 * @param step grows with time; it is 0 for other edits, and for those of other programs
 */
record Stamp(String author, long step) {
  static String print(String revision, long step) {
    return revision + "," + step;
  }

  static Stamp of(String printed) {
    String[] fields = printed.split(",", -1);
    boolean hasStep = fields.length == 5 && fields[4].matches("\\d{1,18}");
    return new Stamp(Revision.parse(printed).author(), hasStep ? Long.parseLong(fields[4]) : 0);
  }
}
