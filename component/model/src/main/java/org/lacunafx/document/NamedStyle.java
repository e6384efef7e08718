package org.lacunafx.document;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.Fragment;

/**
 * A look with a name, such as Title or Emphasis. Its styles hold all that it inherits, too.
 *
 * @param name what people know it by
 * @param basedOn the name of the style that it inherits from, or null
 * @param paragraph how its paragraphs are laid out, or null if it is a style for characters
 * @param text how its text looks
 * @param listed whether menus offer it
 */
public record NamedStyle(
    String name,
    @Nullable String basedOn,
    @Nullable ParagraphStyle paragraph,
    TextStyle text,
    boolean listed) {
  private static final String DETAILS = "lacuna:definition";

  /** Refuses a blank name. */
  public NamedStyle {
    Checks.notBlank("A style's name", name);
  }

  /** Returns this with other styles. */
  public NamedStyle with(@Nullable ParagraphStyle otherParagraph, TextStyle otherText) {
    return new NamedStyle(name, basedOn, otherParagraph, otherText, listed);
  }

  /** A style is kept as a sample of itself. */
  Fragment<ParagraphStyle, TextStyle> toStory() {
    return Fragment.of(
        " ",
        Objects.requireNonNullElse(paragraph, ParagraphStyle.BODY)
            .withAttribute(DETAILS, Packed.of(paragraph != null, listed, basedOn)),
        text);
  }

  static Optional<NamedStyle> ofStory(
      String name, @Nullable Fragment<ParagraphStyle, TextStyle> story) {
    if (story == null || story.isEmpty() || name.isBlank()) {
      return Optional.empty();
    }
    ParagraphStyle sample = story.paragraphStyle(0);
    Packed details = new Packed(sample.attribute(DETAILS).orElse("") + ",,");
    ParagraphStyle paragraph = details.flag() ? sample.withAttribute(DETAILS, null) : null;
    boolean listed = details.flag();
    String parent = details.text();
    return Optional.of(
        new NamedStyle(
            name, parent.isEmpty() ? null : parent, paragraph, story.styleAt(0), listed));
  }
}
