package org.lacunafx.layout.page;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.layout.band.Band;
import org.lacunafx.layout.band.Room;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.text.Fragment;

/**
 * A text that fills columns. The main one goes on into its endnotes, whose paragraphs are counted
 * on from its own.
 *
 * @param story the text, or null for the main one
 * @param endnotes gives the main text's endnotes, if it has any
 */
record Flow(
    Typesetter typesetter,
    Part part,
    @Nullable Fragment<ParagraphStyle, TextStyle> story,
    Supplier<Optional<Fragment<ParagraphStyle, TextStyle>>> endnotes) {
  static Flow of(Typesetter typesetter, Part part, Fragment<ParagraphStyle, TextStyle> story) {
    return new Flow(typesetter, part, story, Optional::empty);
  }

  boolean has(int paragraph) {
    return paragraph < count()
        || paragraph - count() < endnotes.get().map(Fragment::paragraphCount).orElse(0);
  }

  Band bandAt(int paragraph, Room room) {
    Fragment<ParagraphStyle, TextStyle> text = storyAt(paragraph);
    return (text == null ? typesetter : typesetter.story(text))
        .bandAt(paragraph - before(paragraph), room);
  }

  /** Returns the paragraph after the band that holds one. */
  int after(int paragraph, Band band) {
    return storyAt(paragraph) == null ? shownAfter(band) : before(paragraph) + band.endParagraph();
  }

  @Nullable Fragment<ParagraphStyle, TextStyle> storyAt(int paragraph) {
    return paragraph < count() ? story : endnotes.get().orElseThrow();
  }

  /** A row is shown whole, so it may start in a hidden paragraph. */
  private int shownAfter(Band band) {
    int shown = typesetter.reach(band);
    return shown == band.endParagraph() || shown == count()
        ? shown
        : typesetter.bandAt(shown, Room.of(band.width())).firstParagraph();
  }

  private int before(int paragraph) {
    return paragraph < count() ? 0 : count();
  }

  private int count() {
    return story == null ? typesetter.document.paragraphCount() : story.paragraphCount();
  }
}
