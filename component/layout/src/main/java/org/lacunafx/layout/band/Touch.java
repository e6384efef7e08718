package org.lacunafx.layout.band;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.document.Container;
import org.lacunafx.document.Markup;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Sections;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Footnotes;
import org.lacunafx.text.Change;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Run;

/**
 * What a change did to a document's paragraphs.
 *
 * @param first the first that it touched
 * @param end the one after the last, as they are now
 * @param reach how far its effects go
 * @param margins whether it changed a header or a footer
 */
public record Touch(int first, int end, Reach reach, boolean margins) {
  /** How far the effects of a change go. */
  public enum Reach {
    /** Only text within paragraphs is changed. */
    PARAGRAPHS,
    /** What follows may have moved, or have other numbers or header rows. */
    ONWARDS,
    /** The paper, a named style or the like is changed. */
    EVERYWHERE
  }

  static Touch within(int first, int end) {
    return new Touch(first, end, Reach.PARAGRAPHS, false);
  }

  public static Touch of(Change<ParagraphStyle, TextStyle> change, RichDocument document) {
    int length = document.length();
    int count = document.paragraphCount();
    int first = count;
    int end = 0;
    boolean onwards = Footnotes.areRenumberedBy(change);
    boolean everywhere = change.cause() == Change.Cause.LOAD;
    boolean margins = false;
    // Backwards, since what an edit leaves untouched at the end is the same after later ones.
    int then = length;
    int countThen = count;
    for (int at = change.edits().size() - 1; at >= 0; at--) {
      Edit<ParagraphStyle, TextStyle> edit = change.edits().get(at);
      if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
        first = Math.min(first, paragraphAt(document, it.from()));
        end =
            Math.max(
                end, paragraphAt(document, length - then + it.from() + it.inserted().length()) + 1);
        onwards |=
            it.inserted().paragraphCount() > 1
                || it.removed().paragraphCount() > 1
                || !it.inserted().paragraphStyle(0).equals(it.removed().paragraphStyle(0));
        then -= it.inserted().length() - it.removed().length();
        countThen -= it.inserted().paragraphCount() - it.removed().paragraphCount();
      } else if (edit instanceof Edit.Restyle<ParagraphStyle, TextStyle> it) {
        first = Math.min(first, paragraphAt(document, it.from()));
        end = Math.max(end, paragraphAt(document, length - then + it.to()) + 1);
      } else if (edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> it) {
        first = Math.min(first, it.firstParagraph());
        end = Math.max(end, Math.min(count, count - countThen + it.endParagraph()));
        onwards = true;
      } else if (edit instanceof Edit.SetProperty<ParagraphStyle, TextStyle> it) {
        boolean ofMargin = it.isStory() && Sections.isStoryKey(it.name());
        margins |= ofMargin;
        everywhere |= !ofMargin && !Markup.isStoryKey(it.name());
      }
    }
    onwards |=
        first < count
            && document.paragraphStyle(first).cell().filter(it -> it.header()).isPresent();
    return new Touch(
        first,
        Math.max(first, end),
        everywhere ? Reach.EVERYWHERE : onwards ? Reach.ONWARDS : Reach.PARAGRAPHS,
        margins);
  }

  /**
   * Returns the first paragraph from which on a change that reaches onwards has only moved the
   * text. Notes and a {@link Numbering} count on to the end; lists and tables do not.
   *
   * @param carries whether a container hands the effects on to its later paragraphs
   */
  public int unaffectedFrom(
      Change<ParagraphStyle, TextStyle> change,
      RichDocument document,
      Predicate<Container> carries) {
    boolean countsOn =
        Footnotes.areRenumberedBy(change)
            || change.edits().stream()
                .flatMap(it -> Stream.concat(stylesLeftBy(it), stylesLeftBy(it.inverse())))
                .anyMatch(it -> Numbering.of(it).isPresent());
    int free =
        countsOn
            ? -1
            : document.findParagraph(end, true, it -> it.containers().stream().noneMatch(carries));
    return free < 0 ? Integer.MAX_VALUE : free + 1;
  }

  private static Stream<ParagraphStyle> stylesLeftBy(Edit<ParagraphStyle, TextStyle> edit) {
    if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
      return IntStream.range(0, it.inserted().paragraphCount())
          .mapToObj(it.inserted()::paragraphStyle);
    }
    return edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> it
        ? it.runs().stream().map(Run::style)
        : Stream.empty();
  }

  /** An empty paragraph takes its height from the text beside it, and any its spacing. */
  boolean spoils(Band band) {
    if (reach != Reach.PARAGRAPHS) {
      return band.endParagraph() >= first || band.isRow();
    }
    int rim = band.start() == band.end() ? 1 : 0;
    return band.firstParagraph() - rim < end && first < band.endParagraph() + rim;
  }

  private static int paragraphAt(RichDocument document, int offset) {
    return document.paragraphAt(Math.max(0, Math.min(offset, document.length())));
  }
}
