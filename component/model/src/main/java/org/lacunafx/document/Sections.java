package org.lacunafx.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Snapshot;

/**
 * Finds and changes a document's sections. Each but the last is a {@linkplain Setting#SECTION
 * setting} of the paragraph that ends it. The last is the property of that name.
 */
public final class Sections {
  private static final String STORY = "page/";

  private Sections() {}

  /** Returns the section that a paragraph ends. One in a table ends none. */
  public static Optional<Section> endedBy(ParagraphStyle style) {
    return style.cellLevel() < 0 ? style.get(Setting.SECTION) : Optional.empty();
  }

  /** Returns the last section, from a document's properties. */
  public static Section last(Map<String, String> properties) {
    return Setting.SECTION.in(properties).orElse(Section.A4);
  }

  /** Returns every section, in order. */
  public static List<Section> all(Snapshot<ParagraphStyle, TextStyle> document) {
    return Stream.concat(
            IntStream.range(0, document.paragraphCount())
                .mapToObj(document::paragraphStyle)
                .flatMap(it -> endedBy(it).stream()),
            Stream.of(last(document.properties())))
        .toList();
  }

  /** Returns the section that a paragraph lies in. */
  public static Section at(RichDocument document, int paragraph) {
    int end = endOf(document, paragraph);
    return end < 0
        ? last(document.properties())
        : endedBy(document.paragraphStyle(end)).orElseThrow();
  }

  /** Changes the section that a paragraph lies in. */
  public static void change(RichDocument document, int paragraph, UnaryOperator<Section> change) {
    Section changed = change.apply(at(document, paragraph));
    int end = endOf(document, paragraph);
    if (end < 0) {
      document.setProperty(
          Setting.SECTION.name(),
          changed.equals(Section.A4) ? null : Setting.SECTION.print(changed));
    } else {
      document.restyleParagraphs(end, end + 1, it -> it.with(Setting.SECTION, changed));
    }
  }

  /** Returns the key of the story for a header or footer with a name. */
  public static String storyKey(String name) {
    return STORY + name;
  }

  /** Returns whether a story is a header or a footer. */
  public static boolean isStoryKey(String key) {
    return key.startsWith(STORY);
  }

  /**
   * Returns a document's stories, without the headers, footers, text boxes and tracked changes that
   * it no longer has.
   */
  public static Map<String, Fragment<ParagraphStyle, TextStyle>> storiesInUse(
      Snapshot<ParagraphStyle, TextStyle> document) {
    Map<String, Fragment<ParagraphStyle, TextStyle>> stories = new TreeMap<>(document.stories());
    if (stories.keySet().stream().anyMatch(Sections::needsUser)) {
      Set<String> used = References.in(document, 0, document.length(), stories);
      used.addAll(References.in(document.properties(), stories));
      stories.keySet().removeIf(key -> needsUser(key) && !used.contains(key));
    }
    return stories;
  }

  private static boolean needsUser(String key) {
    return isStoryKey(key) || Markup.isStoryKey(key) || Shape.isStoryKey(key);
  }

  private static int endOf(RichDocument document, int paragraph) {
    return document.findParagraph(paragraph, true, it -> endedBy(it).isPresent());
  }
}
