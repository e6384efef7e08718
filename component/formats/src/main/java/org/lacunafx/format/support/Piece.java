package org.lacunafx.format.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Embed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.text.StyledContent;

/**
 * A stretch of text in one style, or one embed, as writers want a paragraph.
 *
 * @param text the text, which for an embed is what stands for it
 * @param style its style, with no embed and only a safe link
 * @param embed the embed, if it is one
 */
public record Piece(String text, TextStyle style, @Nullable Embed embed) {
  public static List<Piece> of(
      StyledContent<ParagraphStyle, TextStyle> content, int from, int to, Conversion conversion) {
    List<Piece> pieces = new ArrayList<>();
    for (int at = from; at < to; ) {
      TextStyle own = content.styleAt(at);
      Embed embed = content.charAt(at) == Embed.CHARACTER ? own.embed().orElse(null) : null;
      int end = own.embed().isPresent() ? at + 1 : content.runEnd(at, to);
      // A style that changes inside a surrogate pair must not cut the character in two.
      end +=
          end < to && Character.isSurrogatePair(content.charAt(end - 1), content.charAt(end))
              ? 1
              : 0;
      TextStyle style =
          own.link().isEmpty()
              ? own.withEmbed(null)
              : own.withEmbed(null).withLink(Urls.safe(own.link().get(), conversion));
      pieces.add(
          new Piece(embed == null ? content.text(at, end) : embed.plainText(), style, embed));
      at = end;
    }
    return pieces;
  }

  /** Returns the pieces of one paragraph. */
  public static List<Piece> ofParagraph(
      StyledContent<ParagraphStyle, TextStyle> content, int index, Conversion conversion) {
    return of(content, content.paragraphStart(index), content.paragraphEnd(index), conversion);
  }

  /** Splits pieces into stretches that agree on something, such as their link. */
  public static List<List<Piece>> groups(List<Piece> pieces, Function<TextStyle, ?> by) {
    List<List<Piece>> groups = new ArrayList<>();
    for (int from = 0, at = 1; at <= pieces.size(); at++) {
      if (at == pieces.size()
          || !by.apply(pieces.get(at).style).equals(by.apply(pieces.get(from).style))) {
        groups.add(pieces.subList(from, at));
        from = at;
      }
    }
    return groups;
  }
}
