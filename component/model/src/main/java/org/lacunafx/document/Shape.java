package org.lacunafx.document;

import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Snapshot;
import org.lacunafx.text.StyledText;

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

  /**
   * Returns a text with those of some stories that its shapes show, as a {@link Snapshot} if any.
   */
  public static Fragment<ParagraphStyle, TextStyle> carrying(
      Fragment<ParagraphStyle, TextStyle> text,
      Map<String, Fragment<ParagraphStyle, TextStyle>> stories) {
    Map<String, Fragment<ParagraphStyle, TextStyle>> shown = storiesOf(text, stories);
    if (shown.isEmpty()) {
      return text;
    }
    StyledText<ParagraphStyle, TextStyle> copy =
        new StyledText<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    copy.load(text);
    shown.forEach(copy::setStory);
    return copy.snapshot();
  }

  /** Returns the stories that a text carries for its shapes. */
  public static Map<String, Fragment<ParagraphStyle, TextStyle>> carriedBy(
      Fragment<ParagraphStyle, TextStyle> text) {
    return text instanceof Snapshot<ParagraphStyle, TextStyle> whole
        ? storiesOf(text, whole.stories())
        : Map.of();
  }

  /** Returns this with another text, or for null, with none. */
  public Shape withStory(@Nullable String key) {
    return new Shape(width, height, fill, outline, padding, key);
  }

  private static Map<String, Fragment<ParagraphStyle, TextStyle>> storiesOf(
      Fragment<ParagraphStyle, TextStyle> text,
      Map<String, Fragment<ParagraphStyle, TextStyle>> stories) {
    if (stories.keySet().stream().noneMatch(Shape::isStoryKey)) {
      return Map.of();
    }
    return References.in(text, 0, text.length(), stories).stream()
        .filter(key -> isStoryKey(key) && stories.containsKey(key))
        .collect(Collectors.toMap(key -> key, stories::get));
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
