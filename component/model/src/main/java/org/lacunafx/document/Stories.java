package org.lacunafx.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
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

  /** Returns the pieces of every text. */
  static Stream<Piece> walk(RichDocument document) {
    Markup markup = document.tracker.markup;
    return Stream.concat(
        withNotes(markup.unfold(Piece.all(document)).stream(), markup), walkMargins(document));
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

  /**
   * Rewrites every text, untracked, with the fewest edits.
   *
   * @param cut the main text's pieces are cut at its ends
   */
  static boolean rewrite(RichDocument document, Selection cut, Rewrite change) {
    Markup markup = document.tracker.markup;
    return document.tracker.unseen(
        () -> {
          rewriteMain(document, 0, document.length() + 1, cut, change);
          margins(document)
              .forEach(
                  (key, pieces) ->
                      document.setStory(key, Piece.join(rewritten(pieces, key, change, markup))));
          Set<String> used = StoryUse.keys(document, document.properties(), document.stories());
          document.stories().keySet().stream()
              .filter(key -> Markup.isStoryKey(key) && !used.contains(key))
              .toList()
              .forEach(key -> document.setStory(key, null));
        });
  }

  /** Likewise, for only the paragraphs of a range, their neighbours, and the tables of either. */
  static boolean rewriteNear(
      RichDocument document, Selection range, Selection cut, Rewrite change) {
    int first = beyond(document, Math.min(range.from(), document.length()), -1);
    int last = beyond(document, Math.min(range.to(), document.length()), 1);
    return document.tracker.unseen(
        () ->
            rewriteMain(
                document,
                document.paragraphStart(first),
                document.paragraphEnd(last) + 1,
                cut,
                change));
  }

  /** Returns the second paragraph from an offset, one way, that lies in no table, or the last. */
  private static int beyond(RichDocument document, int offset, int step) {
    int at = document.paragraphAt(offset);
    for (int passed = 0; passed < 2 && at + step >= 0 && at + step < document.paragraphCount(); ) {
      at += step;
      passed += document.paragraphStyle(at).cellLevel() < 0 ? 1 : 0;
    }
    return at;
  }

  private static void rewriteMain(
      RichDocument document, int start, int end, Selection cut, Rewrite change) {
    Markup markup = document.tracker.markup;
    int from = Math.max(start, Math.min(end - 1, cut.from()));
    int to = Math.max(from, Math.min(end - 1, cut.to()));
    List<Piece> stored = Piece.of(document, start, from);
    stored.addAll(Piece.of(document, from, to));
    stored.addAll(Piece.of(document, to, end));
    List<Piece> old = markup.unfold(stored);
    List<Piece> wanted = rewritten(old, "", change, markup);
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
