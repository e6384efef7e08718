package org.lacunafx.editing;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lacunafx.document.Command;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/** Commands for breaks, page numbers, sections, headers and footers. */
public final class Paging {
  private Paging() {}

  /** Replaces the selection with a page or column break. */
  public static Command insertBreak(Setting.Break kind) {
    return (document, selection) ->
        Typing.insert(
            document,
            selection,
            String.valueOf(RichDocument.LINE_BREAK),
            document.insertionStyle(selection.from(), selection.to()).with(Setting.BREAK, kind));
  }

  /** Replaces the selection with a number of the pages. It reads 1 until pages are laid out. */
  public static Command insertField(Setting.PageField kind) {
    return (document, selection) ->
        Typing.insert(
            document,
            selection,
            "1",
            document
                .insertionStyle(selection.from(), selection.to())
                .with(Setting.PAGE_FIELD, kind));
  }

  /** Begins a section on a new page, in place of the selection. It is like the one before. */
  public static Selection insertSection(RichDocument document, Selection selection) {
    Selection at = Deleting.remove(document, selection);
    int paragraph = document.paragraphAt(at.caret());
    Section section = Sections.at(document, paragraph);
    if (at.caret() > document.paragraphStart(paragraph)
        || document.review().isTracking() // A file can track a break only with its mark.
        || !document.joinsNext(paragraph - 1)
        || Sections.endedBy(document.paragraphStyle(paragraph - 1)).isPresent()) {
      at = Typing.insert(document, at, "\n", document.insertionStyle(at.caret(), at.caret()));
    }
    int below = document.paragraphAt(at.caret());
    if (document.joinsNext(below - 1)) { // Unless a filter said otherwise.
      Formatting.change(document, below - 1, it -> it.with(Setting.SECTION, section));
      Sections.change(document, below, it -> it.withStart(Section.Start.NEW_PAGE));
    }
    return at;
  }

  /** Changes the sections that the selection touches, or all of them. */
  public static Command change(boolean everywhere, UnaryOperator<Section> change) {
    return (document, selection) -> {
      int first = everywhere ? 0 : document.paragraphAt(selection.from());
      int last = document.paragraphAt(everywhere ? document.length() : selection.to());
      for (int at = first; at <= last; at++) {
        if ((at == first || Sections.endedBy(document.paragraphStyle(at - 1)).isPresent())
            && !change.apply(Sections.at(document, at)).equals(Sections.at(document, at))) {
          Sections.change(document, at, change);
        }
      }
      return selection;
    };
  }

  /** Returns the places in which the pages of a paragraph's section have headers, or footers. */
  public static List<Section.Place> places(RichDocument document, int paragraph, boolean headers) {
    boolean first = Sections.at(document, paragraph).titlePage();
    boolean even = Setting.EVEN_HEADERS.in(document.properties()).orElse(false);
    return Stream.of(Section.Place.values())
        .filter(it -> it.isHeader() == headers)
        .filter(
            it ->
                switch (it) {
                  case FIRST_HEADER, FIRST_FOOTER -> first;
                  case EVEN_HEADER, EVEN_FOOTER -> even;
                  default -> true;
                })
        .toList();
  }

  /** Returns the header or footer that a paragraph's pages show in a place, if they have one. */
  public static Optional<Fragment<ParagraphStyle, TextStyle>> story(
      RichDocument document, int paragraph, Section.Place place) {
    return keyOf(document, paragraph, place).map(document.stories()::get);
  }

  /** Rewrites a header or footer of the selection's section, in every section that shares it. */
  public static Command setStory(Section.Place place, Fragment<ParagraphStyle, TextStyle> content) {
    return (document, selection) -> {
      int paragraph = document.paragraphAt(selection.from());
      Optional<String> shared = keyOf(document, paragraph, place);
      String key = shared.orElseGet(() -> Sections.storyKey(UUID.randomUUID().toString()));
      if (shared.isEmpty()) {
        Sections.change(document, paragraph, it -> it.withStory(place, key));
      }
      document.setStory(key, content); // Last, so that more typing can join this step.

      return selection;
    };
  }

  /** A section with no story of its own in a place goes on with that of the one before. */
  private static Optional<String> keyOf(RichDocument document, int paragraph, Section.Place place) {
    String own = Sections.at(document, paragraph).stories().get(place);
    if (own != null) {
      return Optional.of(own);
    }
    Function<ParagraphStyle, Optional<String>> endsOneWithKey =
        style -> Sections.endedBy(style).map(it -> it.stories().get(place));
    int end =
        document.findParagraph(paragraph - 1, false, it -> endsOneWithKey.apply(it).isPresent());
    return end < 0 ? Optional.empty() : endsOneWithKey.apply(document.paragraphStyle(end));
  }
}
