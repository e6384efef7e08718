package org.lacunafx.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/**
 * Reads and rewrites all the texts of a document as unfolded pieces. Those of a note have the
 * offset of its mark, and those of a header or footer 0.
 */
final class Stories {
  /**
   * Changes the pieces of one text, given the key of the header or footer that it is or lies in.
   */
  interface Rewrite extends BiFunction<List<Piece>, String, List<Piece>> {}

  private Stories() {}

  /** Returns the headers and footers that are in use, by key. */
  static Map<String, List<Piece>> margins(RichDocument document) {
    Map<String, List<Piece>> all = new TreeMap<>();
    Stream.concat(
            document.paragraphStylesIn(0, document.paragraphCount()).stream()
                .flatMap(it -> Sections.endedBy(it).stream()),
            Stream.of(Sections.last(document.properties())))
        .flatMap(it -> it.stories().values().stream())
        .forEach(
            key ->
                Stream.ofNullable(document.stories().get(key))
                    .forEach(story -> all.put(key, at(0, story, document.tracker.markup))));
    return all;
  }

  static List<Piece> at(int offset, Fragment<ParagraphStyle, TextStyle> story, Markup markup) {
    return markup.unfold(Piece.all(story)).stream().map(it -> it.placedAt(offset)).toList();
  }

  static Stream<Piece> walkMargins(RichDocument document) {
    return withNotes(
        margins(document).values().stream().flatMap(List::stream), document.tracker.markup);
  }

  static Stream<Piece> withNotes(Stream<Piece> pieces, Markup markup) {
    return pieces.flatMap(
        it ->
            it.style().embed().orElse(null) instanceof Footnote note
                ? Stream.concat(
                    Stream.of(it),
                    withNotes(at(it.offset(), note.content(), markup).stream(), markup))
                : Stream.of(it));
  }

  /** Returns the pieces of some stretches of the main text, and of every header and footer. */
  static Stream<Piece> walk(RichDocument document, List<Selection> stretches) {
    Markup markup = document.tracker.markup;
    return Stream.concat(
        withNotes(
            widened(document, stretches).stream()
                .flatMap(it -> markup.unfold(Piece.of(document, it.from(), it.to())).stream()),
            markup),
        walkMargins(document));
  }

  /**
   * Rewrites some stretches of the main text and every header and footer, untracked, with the
   * fewest edits.
   *
   * @param cut the main text's pieces are cut at its ends
   */
  static boolean rewrite(
      RichDocument document, List<Selection> stretches, Selection cut, Rewrite change) {
    Markup markup = document.tracker.markup;
    return document.tracker.unseen(
        () -> {
          rewriteMain(document, stretches, cut, change);
          margins(document)
              .forEach(
                  (key, pieces) ->
                      document.setStory(key, Piece.join(rewritten(pieces, key, change, markup))));
        });
  }

  /** Likewise, wherever there is a change. Then it drops the stories that no change names. */
  static void rewriteChanges(RichDocument document, Rewrite change) {
    rewrite(document, document.survey.mayReferTo(References.ANY_CHANGE), Selection.at(0), change);
    Set<String> used = document.survey.references();
    document.stories().keySet().stream()
        .filter(key -> Markup.isStoryKey(key) && !used.contains(key))
        .toList()
        .forEach(key -> document.setStory(key, null));
  }

  /** Rewrites the main text alone. It goes from the end, so that offsets hold. */
  static boolean rewriteMain(
      RichDocument document, List<Selection> stretches, Selection cut, Rewrite change) {
    List<Selection> ranges = widened(document, stretches);
    Collections.reverse(ranges);
    return document.tracker.unseen(
        () -> ranges.forEach(it -> rewriteRange(document, it.from(), it.to(), cut, change)));
  }

  /**
   * Returns ranges of pieces, in order and apart, that hold some stretches and their neighbours.
   */
  private static List<Selection> widened(RichDocument document, List<Selection> stretches) {
    List<Selection> ranges = new ArrayList<>();
    for (Selection stretch :
        stretches.stream().sorted(Comparator.comparingInt(Selection::from)).toList()) {
      int from = document.paragraphStart(beyond(document, stretch.from(), false));
      int to = document.paragraphEnd(beyond(document, stretch.to(), true)) + 1;
      while (!ranges.isEmpty() && ranges.get(ranges.size() - 1).to() >= from) {
        Selection joined = ranges.remove(ranges.size() - 1);
        from = Math.min(from, joined.from());
        to = Math.max(to, joined.to());
      }
      ranges.add(new Selection(from, to));
    }
    return ranges;
  }

  /** Returns the second paragraph from an offset, one way, or the last. */
  private static int beyond(RichDocument document, int offset, boolean forward) {
    int at = document.paragraphAt(Math.min(offset, document.length()));
    int edge = forward ? document.paragraphCount() - 1 : 0;
    for (int passed = 0; passed < 2 && at != edge; passed++) {
      at += forward ? 1 : -1;
      at = isInReshapedTable(document, at) ? outsideTable(document, at, forward) : at;
    }
    return forward ? withRenumbered(document, at) : at;
  }

  /** Goes on to the next item of a list, if that was given a start, past those inside this one. */
  private static int withRenumbered(RichDocument document, int paragraph) {
    Predicate<ParagraphStyle> restyled =
        it -> it.listItem().isPresent() && Markup.has(it, Markup.FORMER::equals);
    int found =
        document.findParagraph(paragraph, true, restyled.or(it -> !ListRepair.liesUnder(it, 0)));
    return found >= 0 && restyled.test(document.paragraphStyle(found)) ? found : paragraph;
  }

  /** Returns the nearest paragraph, one way, that is in no table, or else the last. */
  static int outsideTable(RichDocument document, int paragraph, boolean forward) {
    int outside = document.findParagraph(paragraph, forward, Stories::isInNoTable);
    return outside >= 0 ? outside : forward ? document.paragraphCount() - 1 : 0;
  }

  /** A change to a table's shape is decided with its other changes, however far off they are. */
  private static boolean isInReshapedTable(RichDocument document, int paragraph) {
    Markup markup = document.tracker.markup;
    Predicate<ParagraphStyle> reshaped =
        style ->
            markup
                .restyling(style)
                .filter(it -> MarkedTables.differInShape(it.before(), style))
                .isPresent();
    return !isInNoTable(document.paragraphStyle(paragraph))
        && Stream.of(true, false)
            .map(way -> document.findParagraph(paragraph, way, reshaped.or(Stories::isInNoTable)))
            .anyMatch(at -> at >= 0 && !isInNoTable(document.paragraphStyle(at)));
  }

  private static boolean isInNoTable(ParagraphStyle style) {
    return style.cellLevel() < 0;
  }

  private static void rewriteRange(
      RichDocument document, int start, int end, Selection cut, Rewrite change) {
    Markup markup = document.tracker.markup;
    int from = Math.max(start, Math.min(end - 1, cut.from()));
    int to = Math.max(from, Math.min(end - 1, cut.to()));
    List<Piece> stored = Piece.of(document, start, from);
    stored.addAll(Piece.of(document, from, to));
    stored.addAll(Piece.of(document, to, end));
    List<Piece> old = markup.unfold(stored);
    List<Piece> wanted = rewritten(old, "", change, markup);
    if (wanted.isEmpty() || wanted.get(wanted.size() - 1).end() != end) {
      throw new IllegalStateException("A decision reaches past the text that was read for it");
    }
    splice(document, start, wanted);
    Piece.applyStyles(wanted, document, start);
    markup.release(old, wanted);
  }

  private static List<Piece> rewritten(
      List<Piece> pieces, String story, Rewrite change, Markup markup) {
    List<Piece> all = new ArrayList<>();
    for (Piece piece : pieces) {
      all.add(
          piece.style().embed().orElse(null) instanceof Footnote note
                  && Markup.has(note.content(), Markup::isReview)
              ? piece.with(
                  piece
                      .style()
                      .withEmbed(
                          note.withContent(
                              Piece.join(
                                  rewritten(
                                      at(piece.offset(), note.content(), markup),
                                      story,
                                      change,
                                      markup)))))
              : piece);
    }
    return markup.fold(change.apply(all, story));
  }

  /**
   * Gives the document the text of some pieces, of which those without a home are in it already.
   */
  private static void splice(RichDocument document, int start, List<Piece> wanted) {
    int old = start;
    int at = start;
    StringBuilder back = new StringBuilder();
    for (Piece piece : wanted) {
      if (!piece.home().isEmpty()) {
        back.append(piece.text());
        continue;
      }
      if (piece.offset() > old || !back.isEmpty()) {
        document.splice(
            at,
            at + piece.offset() - old,
            Fragment.of(back, document.paragraphStyle(document.paragraphAt(at)), TextStyle.PLAIN));
      }
      at += back.length() + piece.text().length();
      old = piece.end();
      back.setLength(0);
    }
  }
}
