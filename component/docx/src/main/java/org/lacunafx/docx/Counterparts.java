package org.lacunafx.docx;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.Diff;
import org.lacunafx.support.CommonEnds;
import org.lacunafx.text.Fragment;

/** Matches a story with what it was in the origin, so that what is the same is spelled the same. */
final class Counterparts {
  private static final Pattern WORD = Pattern.compile("[^ \\n]++ ?|[ \\n]");

  /** Past this many characters, a changed stretch is matched only at its ends. */
  private static final int LONGEST_SEARCHED = 200_000;

  private final SourceMap old;
  private final Fragment<ParagraphStyle, TextStyle> content;

  /** Both end in a line feed, so that the last paragraph has an end too. */
  private final String before;

  private final String after;
  private final int[] oldOffsets;
  private final SourceMap.@Nullable Source[] sources;
  private final int[] oldParagraphs;

  Counterparts(SourceMap old, Fragment<ParagraphStyle, TextStyle> content) {
    this.old = old;
    this.content = content;
    before = old.text.text() + "\n";
    after = content.text() + "\n";
    oldOffsets = new int[old.paragraphs.isEmpty() ? 0 : after.length()];
    sources = new SourceMap.Source[oldOffsets.length];
    oldParagraphs = new int[content.paragraphCount()];
    Arrays.fill(oldOffsets, -1);
    Arrays.fill(oldParagraphs, -1);
    if (!old.paragraphs.isEmpty()) {
      match(paragraphsOf(old.text), paragraphsOf(content), 0, 0, true);
      findSources();
      findParagraphs();
    }
  }

  /** Returns where a character came from, or else a neighbour that looks like it. */
  SourceMap.@Nullable Source sourceAt(int offset) {
    return offset < sources.length ? sources[offset] : null;
  }

  Optional<SourceMap.Shell> shellOf(int paragraph) {
    return oldParagraphs[paragraph] < 0
        ? Optional.empty()
        : Optional.of(old.paragraphs.get(oldParagraphs[paragraph]));
  }

  /** Returns the noise before a character, the first time that it is asked for. */
  List<Token> noiseAt(int offset) {
    SourceMap.Source source = sourceAt(offset);
    return noise(
        source != null ? source.start() : offset < oldOffsets.length ? oldOffsets[offset] : -1);
  }

  List<Token> noiseAfter(int paragraph) {
    return oldParagraphs[paragraph] < 0
        ? List.of()
        : noise(old.text.paragraphEnd(oldParagraphs[paragraph]));
  }

  boolean endedInTable() {
    return old.text.paragraphStyle(old.text.paragraphCount() - 1).cell().isPresent();
  }

  private List<Token> noise(int oldOffset) {
    return Objects.requireNonNullElse(old.noise.remove(oldOffset), List.of());
  }

  /** A stretch of text, which is equal to another only if its styles are too. */
  private record Piece(Object content, int length) {}

  private static List<Piece> paragraphsOf(Fragment<ParagraphStyle, TextStyle> text) {
    return text.paragraphs(0, text.length()).stream()
        .map(it -> new Piece(text.slice(it.start(), it.end()), it.length() + 1))
        .toList();
  }

  private static List<Piece> wordsOf(String text) {
    return WORD.matcher(text)
        .results()
        .map(it -> new Piece(it.group(), it.group().length()))
        .toList();
  }

  private void match(List<Piece> were, List<Piece> are, int oldStart, int start, boolean coarse) {
    int[] oldEdges = edges(were, oldStart);
    int[] edges = edges(are, start);
    int done = start;
    // The diff favours the start, and would take an edited paragraph's twin below for its old self.
    int tail = CommonEnds.of(were, are).tail();
    for (Diff.Hunk hunk :
        Diff.of(were.subList(0, were.size() - tail), are.subList(0, are.size() - tail))) {
      int from = edges[hunk.otherFrom()];
      same(done, from, oldEdges[hunk.from()] - from);
      done = edges[hunk.otherTo()];
      matchEnds(oldEdges[hunk.from()], oldEdges[hunk.to()], from, done, coarse);
    }
    same(done, edges[are.size()], oldEdges[were.size()] - edges[are.size()]);
  }

  private void matchEnds(int oldFrom, int oldTo, int from, int to, boolean coarse) {
    int most = Math.min(oldTo - oldFrom, to - from);
    CommonEnds ends =
        CommonEnds.of(before.subSequence(oldFrom, oldTo), after.subSequence(from, to));
    int head = ends.head();
    int tail = ends.tail();
    same(from, from + head, oldFrom - from);
    same(to - tail, to, oldTo - to);
    if (coarse
        && head + tail < most
        && oldTo - oldFrom + to - from - 2 * (head + tail) < LONGEST_SEARCHED) {
      match(
          wordsOf(before.substring(oldFrom + head, oldTo - tail)),
          wordsOf(after.substring(from + head, to - tail)),
          oldFrom + head,
          from + head,
          false);
    }
  }

  private void same(int from, int to, int shift) {
    for (int at = from; at < to; at++) {
      oldOffsets[at] = at + shift;
    }
  }

  private static int[] edges(List<Piece> pieces, int start) {
    int[] edges = new int[pieces.size() + 1];
    edges[0] = start;
    for (int i = 0; i < pieces.size(); i++) {
      edges[i + 1] = edges[i] + pieces.get(i).length;
    }
    return edges;
  }

  private void findSources() {
    int index = 0;
    for (int at = 0; at < content.length(); at++) {
      while (index < old.sources.size()
          && old.sources.get(index).start() + old.sources.get(index).shown().length()
              <= oldOffsets[at]) {
        index++;
      }
      if (index < old.sources.size() && old.sources.get(index).start() <= oldOffsets[at]) {
        sources[at] = old.sources.get(index);
      } else if (at > 0) {
        adopt(at, at - 1);
      }
    }
    for (int at = content.length() - 2; at >= 0; at--) {
      if (sources[at] == null) {
        adopt(at, at + 1);
      }
    }
  }

  private void adopt(int at, int neighbour) {
    SourceMap.Source source = sources[neighbour];
    if (source != null
        && source.leaf().is("t")
        && after.charAt(at) != '\n'
        && content
            .styleAt(at)
            .equals(
                content
                    .styleAt(neighbour)
                    .withoutAttributes(
                        name -> Attributes.Role.of(name) == Attributes.Role.POINT))) {
      sources[at] = source;
    }
  }

  /** Of the halves of a paragraph that was split, the first is its counterpart. */
  private void findParagraphs() {
    int latest = -1;
    for (int index = 0; index < oldParagraphs.length; index++) {
      int found =
          IntStream.rangeClosed(content.paragraphStart(index), content.paragraphEnd(index))
              .map(at -> oldOffsets[at])
              .filter(it -> it >= 0)
              .map(old.text::paragraphAt)
              .findFirst()
              .orElse(-1);
      oldParagraphs[index] = found > latest ? found : -1;
      latest = Math.max(latest, found);
    }
  }
}
