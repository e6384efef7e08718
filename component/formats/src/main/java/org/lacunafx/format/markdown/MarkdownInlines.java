package org.lacunafx.format.markdown;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Piece;
import org.lacunafx.format.support.Urls;

/**
 * Writes the inside of a paragraph. Whether a star opens or closes depends on its neighbours in
 * ways too many to predict, so the result is parsed, and if it does not say what was meant, tags
 * are used.
 */
final class MarkdownInlines {
  private enum Mark {
    LINK("", ""),
    ITALIC("*", "em"),
    BOLD("**", "strong"),
    STRIKE("~~", "del"),
    UNDERLINE("", "u"),
    SUPERSCRIPT("", "sup"),
    SUBSCRIPT("", "sub");

    final String delimiter;
    final String tag;

    Mark(String delimiter, String tag) {
      this.delimiter = delimiter;
      this.tag = tag;
    }

    /** Returns false if a style lacks this mark. */
    Object in(TextStyle style) {
      return switch (this) {
        case LINK -> style.link().isPresent() ? style.link().get() : false;
        case ITALIC -> style.italic();
        case BOLD -> style.bold();
        case STRIKE -> style.strikethrough();
        case UNDERLINE -> style.underline();
        case SUPERSCRIPT -> style.superscript();
        case SUBSCRIPT -> style.subscript();
      };
    }
  }

  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private final boolean tagsOnly;
  private final Conversion conversion;

  private MarkdownInlines(boolean tagsOnly, Conversion conversion) {
    this.tagsOnly = tagsOnly;
    this.conversion = conversion;
  }

  static String write(List<Piece> pieces, boolean oneLine, Conversion conversion)
      throws FormatException {
    String tidy = new MarkdownInlines(false, conversion).paragraph(pieces, oneLine);
    if (pieces.stream()
        .map(Piece::style)
        .noneMatch(it -> it.bold() || it.italic() || it.strikethrough())) {
      return tidy;
    }
    String sure = new MarkdownInlines(true, conversion).paragraph(pieces, oneLine);
    return CommonMark.toHtml(tidy, new Conversion())
            .equals(CommonMark.toHtml(sure, new Conversion()))
        ? tidy
        : sure;
  }

  static int longestBackticks(String code) {
    return BACKTICKS.matcher(code).results().mapToInt(it -> it.end() - it.start()).max().orElse(0);
  }

  /** The last break in a block shows nothing, so one that ends the paragraph is doubled. */
  private String paragraph(List<Piece> pieces, boolean oneLine) {
    boolean endsWithBreak =
        !pieces.isEmpty() && pieces.get(pieces.size() - 1).text().endsWith(MarkdownText.LINE_BREAK);
    return MarkdownText.finish(
        span(pieces, EnumSet.allOf(Mark.class)) + (endsWithBreak ? MarkdownText.LINE_BREAK : ""),
        oneLine);
  }

  /** At each place, the mark that goes on longest is opened first. */
  private String span(List<Piece> pieces, Set<Mark> unopened) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < pieces.size(); ) {
      Mark outer = null;
      int end = at;
      for (Mark mark : unopened) {
        int reach = reach(pieces, at, mark);
        outer = reach > end ? mark : outer;
        end = Math.max(end, reach);
      }
      if (outer == null) {
        end = at + 1;
        while (end < pieces.size() && isBare(pieces.get(end), unopened)) {
          end++;
        }
        out.append(content(pieces.subList(at, end)));
      } else {
        Set<Mark> rest = EnumSet.copyOf(unopened);
        rest.remove(outer);
        wrap(span(pieces.subList(at, end), rest), outer, pieces.get(at).style(), out);
      }
      at = end;
    }
    return out.toString();
  }

  private static boolean isBare(Piece piece, Set<Mark> marks) {
    return marks.stream().allMatch(mark -> mark.in(piece.style()).equals(false));
  }

  private static int reach(List<Piece> pieces, int from, Mark mark) {
    Object value = mark.in(pieces.get(from).style());
    int end = from;
    while (!value.equals(false)
        && end < pieces.size()
        && mark.in(pieces.get(end).style()).equals(value)) {
      end++;
    }
    return end;
  }

  private void wrap(String inner, Mark mark, TextStyle style, StringBuilder out) {
    if (mark == Mark.LINK) {
      if (!out.isEmpty() && out.charAt(out.length() - 1) == '!') {
        out.insert(out.length() - 1, '\\');
      }
      out.append('[')
          .append(inner)
          .append("](")
          .append(MarkdownText.destination(style.link().orElseThrow()))
          .append(')');
      return;
    }
    // A space cannot be bold or italic to look at, and stars must hug their words.
    String core =
        mark == Mark.BOLD || mark == Mark.ITALIC ? inner.replaceAll("^ +|(?<! ) +\\z", "") : inner;
    int start = core.isEmpty() ? inner.length() : inner.indexOf(core);
    boolean tags = tagsOnly || mark.delimiter.isEmpty();
    out.append(inner, 0, start);
    if (!core.isEmpty()) {
      out.append(tags ? "<" + mark.tag + ">" : mark.delimiter)
          .append(core)
          .append(tags ? "</" + mark.tag + ">" : mark.delimiter);
    }
    out.append(inner, start + core.length(), inner.length());
  }

  private String content(List<Piece> pieces) {
    StringBuilder out = new StringBuilder();
    for (List<Piece> group : Piece.groups(pieces, TextStyle::code)) {
      StringBuilder text = new StringBuilder();
      boolean code = group.get(0).style().code();
      for (Piece piece : group) {
        Optional<String> source =
            piece.embed() instanceof Picture picture
                ? Urls.sourceOf(picture, conversion)
                : Optional.empty();
        if (source.isPresent()) {
          out.append(words(text, code))
              .append("![")
              .append(MarkdownText.escape(piece.text()))
              .append("](")
              .append(MarkdownText.destination(source.get()))
              .append(')');
        } else {
          text.append(piece.text());
        }
      }
      out.append(words(text, code));
    }
    return out.toString();
  }

  /** Writes the text gathered so far, and forgets it. */
  private static String words(StringBuilder gathered, boolean code) {
    String text = gathered.toString();
    gathered.setLength(0);
    if (!code || text.isEmpty()) {
      return MarkdownText.escape(text);
    }
    if (text.chars().anyMatch(c -> c == '|' || c == '\n' || c == RichDocument.LINE_BREAK)) {
      return "<code>" + MarkdownText.escape(text) + "</code>";
    }
    String fence = "`".repeat(longestBackticks(text) + 1);
    boolean padded =
        text.startsWith("`")
            || text.endsWith("`")
            || (text.startsWith(" ") && text.endsWith(" ") && !text.replace(" ", "").isEmpty());
    return padded ? fence + " " + text + " " + fence : fence + text + fence;
  }
}
