package org.lacunafx.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.StyledContent;

/** A paragraph as its words, or a table as one token. All but the last end with a line feed. */
record Block(List<Token> tokens, @Nullable Table table) {

  /** An embed or a table's shape tells a token from others with its text. */
  record Token(String text, Object kind) {}

  /** Scripts without spaces go by the character. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\n|[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]]++|\\X");

  /** Reads paragraphs that lie in a cell at a level, or with -1 in none. */
  static List<Block> of(
      StyledContent<ParagraphStyle, TextStyle> text, int first, int end, int level) {
    List<Block> blocks = new ArrayList<>();
    for (int at = first; at < end; ) {
      Table table = tableAt(text, at, level).orElse(null);
      int next = table == null ? at + 1 : table.endParagraph();
      int to = text.paragraphEnd(next - 1) + (next < end ? 1 : 0);
      blocks.add(
          new Block(
              table == null ? wordsOf(text, at, to) : List.of(token(text, table, to)), table));
      at = next;
    }
    return blocks;
  }

  int length() {
    return tokens.stream().mapToInt(it -> it.text.length()).sum();
  }

  private static Optional<Table> tableAt(
      StyledContent<ParagraphStyle, TextStyle> text, int paragraph, int level) {
    return IntStream.rangeClosed(level + 1, text.paragraphStyle(paragraph).cellLevel())
        .mapToObj(inner -> Table.at(text, paragraph, inner))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static List<Token> wordsOf(
      StyledContent<ParagraphStyle, TextStyle> text, int paragraph, int to) {
    int start = text.paragraphStart(paragraph);
    return TOKEN
        .matcher(text.text(start, to))
        .results()
        .map(it -> token(it, text.styleAt(start + it.start())))
        .toList();
  }

  /** Any two notes match, so that their words are compared in turn. */
  private static Token token(MatchResult match, TextStyle style) {
    return new Token(
        match.group(),
        style.embed().map(it -> it instanceof Footnote note ? note.isEndnote() : it));
  }

  private static Token token(StyledContent<ParagraphStyle, TextStyle> text, Table table, int to) {
    List<Object> shape = new ArrayList<>();
    for (int at = table.firstParagraph(); at < table.endParagraph(); at++) {
      shape.add(
          text.paragraphStyle(at).containers().stream()
              .map(it -> it.cell().map(TableCell::opens))
              .toList());
      shape.add(wordsOf(text, at, text.paragraphEnd(at)));
    }
    return new Token(text.text(text.paragraphStart(table.firstParagraph()), to), shape);
  }
}
