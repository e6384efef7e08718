package org.lacunafx.document;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The pages that a stretch of a document is set on. Lengths are in points.
 *
 * @param width the paper's
 * @param height the paper's
 * @param margins the space around the text
 * @param columns how many columns the text has
 * @param columnGap the space between them
 * @param start where the section begins
 * @param titlePage whether its first page has a header and footer of its own
 * @param stories the keys of its headers and footers; one that is missing is the last section's
 * @param pageNumbers how its pages are numbered
 */
public record Section(
    double width,
    double height,
    Margins margins,
    int columns,
    double columnGap,
    Start start,
    boolean titlePage,
    Map<Place, String> stories,
    PageNumbers pageNumbers) {
  private static final String NUMBERS = "numbers";

  /** A4 paper with margins of an inch, which a document has unless it says otherwise. */
  public static final Section A4 =
      new Section(
          595.3,
          841.9,
          new Margins(72, 72, 72, 72, 35.4, 35.4),
          1,
          36,
          Start.NEW_PAGE,
          false,
          Map.of(),
          PageNumbers.CONTINUED);

  /**
   * Distances from the edges of the paper.
   *
   * @param top to the text
   * @param right to the text
   * @param bottom to the text
   * @param left to the text
   * @param header from the top to the header
   * @param footer from the bottom to the footer
   */
  public record Margins(
      double top, double right, double bottom, double left, double header, double footer) {
    /** Refuses a distance beyond 10,000 points. */
    public Margins {
      DoubleStream.of(top, right, bottom, left, header, footer).forEach(Checks::length);
    }
  }

  /**
   * How pages are numbered.
   *
   * @param first the number of the section's first page, or -1 to count on
   * @param format how a number is written
   */
  public record PageNumbers(int first, ListMarker format) {
    /** In digits, counting on from the section before. */
    public static final PageNumbers CONTINUED = new PageNumbers(-1, ListMarker.DECIMAL);

    /** Refuses a number above a million, and a marker that does not count. */
    public PageNumbers {
      Checks.within("The first page's number", first, -1, 1_000_000);
      if (!format.isNumbered()) {
        throw new IllegalArgumentException("Pages cannot be numbered with " + format);
      }
    }
  }

  /** Where a section begins. */
  public enum Start {
    /** On a new page. */
    NEW_PAGE,
    /** Just below the one before. */
    CONTINUOUS,
    /** In the next column. */
    NEW_COLUMN,
    /** On the next even page. */
    EVEN_PAGE,
    /** On the next odd page. */
    ODD_PAGE
  }

  /** Where a story is repeated. */
  public enum Place {
    /** Above the text. */
    HEADER,
    /** Below the text. */
    FOOTER,
    /** Above it on a title page. */
    FIRST_HEADER,
    /** Below it on a title page. */
    FIRST_FOOTER,
    /** Above it on even pages. */
    EVEN_HEADER,
    /** Below it on even pages. */
    EVEN_FOOTER;

    /** Returns whether this is above the text. */
    public boolean isHeader() {
      return ordinal() % 2 == 0;
    }
  }

  /** Refuses paper or columns that cannot be. */
  public Section {
    Checks.within("The paper's width", width, 1, 10_000);
    Checks.within("The paper's height", height, 1, 10_000);
    Checks.within("The number of columns", columns, 1, 45);
    Checks.length(columnGap);
    stories = Collections.unmodifiableMap(new TreeMap<>(stories));
  }

  /** Returns the width between the margins. */
  public double textWidth() {
    return Math.max(1, width - margins.left - margins.right);
  }

  /** Returns this on other paper. */
  public Section withPaper(double newWidth, double newHeight) {
    return new Section(
        newWidth, newHeight, margins, columns, columnGap, start, titlePage, stories, pageNumbers);
  }

  /** Returns this with other margins. */
  public Section withMargins(Margins other) {
    return new Section(
        width, height, other, columns, columnGap, start, titlePage, stories, pageNumbers);
  }

  /** Returns this with other columns. */
  public Section withColumns(int count, double gap) {
    return new Section(width, height, margins, count, gap, start, titlePage, stories, pageNumbers);
  }

  /** Returns this, beginning somewhere else. */
  public Section withStart(Start other) {
    return new Section(
        width, height, margins, columns, columnGap, other, titlePage, stories, pageNumbers);
  }

  /** Returns this with a title page or without. */
  public Section withTitlePage(boolean on) {
    return new Section(width, height, margins, columns, columnGap, start, on, stories, pageNumbers);
  }

  /** Returns this with the key of a header or footer, or for null, without one. */
  public Section withStory(Place place, @Nullable String key) {
    Map<Place, String> all = new TreeMap<>(stories);
    all.compute(place, (same, old) -> key);
    return new Section(
        width, height, margins, columns, columnGap, start, titlePage, all, pageNumbers);
  }

  /** Returns this with its pages numbered another way. */
  public Section withPageNumbers(PageNumbers other) {
    return new Section(
        width, height, margins, columns, columnGap, start, titlePage, stories, other);
  }

  static Section read(Packed it) {
    Section section =
        new Section(
            it.number(),
            it.number(),
            new Margins(
                it.number(), it.number(), it.number(), it.number(), it.number(), it.number()),
            it.integer(),
            it.number(),
            it.constant(Start.class),
            it.flag(),
            Map.of(),
            PageNumbers.CONTINUED);
    while (it.hasMore()) {
      String name = it.text();
      section =
          name.equals(NUMBERS)
              ? section.withPageNumbers(
                  new PageNumbers(it.integer(), it.constant(ListMarker.class)))
              : section.withStory(new Packed(name).constant(Place.class), it.text());
    }
    return section;
  }

  String print() {
    return Packed.of(
            width,
            height,
            margins.top,
            margins.right,
            margins.bottom,
            margins.left,
            margins.header,
            margins.footer,
            columns,
            columnGap,
            start,
            titlePage)
        + stories.entrySet().stream()
            .map(it -> "," + Packed.of(it.getKey(), it.getValue()))
            .collect(Collectors.joining())
        + (pageNumbers.equals(PageNumbers.CONTINUED)
            ? ""
            : "," + Packed.of(NUMBERS, pageNumbers.first, pageNumbers.format));
  }
}
