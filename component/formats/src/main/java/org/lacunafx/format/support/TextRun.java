package org.lacunafx.format.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Embed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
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
public record TextRun(String text, TextStyle style, @Nullable Embed embed) {
  public static List<TextRun> of(
      StyledContent<ParagraphStyle, TextStyle> content, int from, int to, Conversion conversion) {
    List<TextRun> runs = new ArrayList<>();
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
      runs.add(new TextRun(embed == null ? content.text(at, end) : textOf(embed), style, embed));
      at = end;
    }
    return runs;
  }

  /** Returns the runs of one paragraph. */
  public static List<TextRun> ofParagraph(
      StyledContent<ParagraphStyle, TextStyle> content, int index, Conversion conversion) {
    return of(content, content.paragraphStart(index), content.paragraphEnd(index), conversion);
  }

  /** Splits runs into stretches that agree on something, such as their link. */
  public static List<List<TextRun>> groups(List<TextRun> runs, Function<TextStyle, ?> by) {
    List<List<TextRun>> groups = new ArrayList<>();
    for (int from = 0, at = 1; at <= runs.size(); at++) {
      if (at == runs.size()
          || !by.apply(runs.get(at).style).equals(by.apply(runs.get(from).style))) {
        groups.add(runs.subList(from, at));
        from = at;
      }
    }
    return groups;
  }

  /** What stands for an embed stays inside its paragraph. */
  public static String textOf(Embed embed) {
    return embed.plainText().replaceAll("\\r\\n?|\\n", String.valueOf(RichDocument.LINE_BREAK));
  }
}
