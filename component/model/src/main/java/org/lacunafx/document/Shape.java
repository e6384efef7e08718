package org.lacunafx.document;

import org.jspecify.annotations.Nullable;

/**
 * How an {@link OpaqueEmbed} shows on a page: as a rectangle, which may hold text. It is only for
 * showing, since the embed's source is what is saved. Lengths are in points.
 *
 * @param width the rectangle's
 * @param height the rectangle's
 * @param fill its colour, or null if it is clear
 * @param outline the line round it
 * @param padding the space round its text
 * @param story the key of its text among the document's stories, or null if it has none
 */
public record Shape(
    double width,
    double height,
    @Nullable Rgb fill,
    Border outline,
    Padding padding,
    @Nullable String story) {
  private static final String STORY = "shape/";

  /** Refuses a size that is negative, or above 10,000 points. */
  public Shape {
    width = Checks.within("A shape's width", width, 0, 10_000);
    height = Checks.within("A shape's height", height, 0, 10_000);
  }

  /** Returns the key of a story that goes when no shape has it any more. */
  public static String storyKey(String name) {
    return STORY + name;
  }

  /** Returns whether a story is a shape's. */
  public static boolean isStoryKey(String key) {
    return key.startsWith(STORY);
  }

  /** Returns this with another text, or for null, with none. */
  public Shape withStory(@Nullable String key) {
    return new Shape(width, height, fill, outline, padding, key);
  }

  static Shape read(Packed it) {
    return new Shape(
        it.number(),
        it.number(),
        it.color(),
        Border.read(it),
        Padding.read(it),
        it.hasMore() ? it.text() : null);
  }

  String print() {
    return String.join(",", Packed.of(width, height, fill), outline.print(), padding.print())
        + (story == null ? "" : "," + Packed.of(story));
  }
}
