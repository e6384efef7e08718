package org.lacunafx.layout.band;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Graphemes;

/**
 * What a view needs to show a review.
 *
 * @param markup reads the stories that hold deleted text and old styles
 * @param authors the authors' colours
 * @param more says that so many more characters were deleted
 */
public record Markings(Markup markup, AuthorColors authors, LongFunction<String> more) {
  /** A deletion is set whole, and not only where it is in view, so the rest is just counted. */
  private static final int LONGEST_DELETION = 100_000;

  /** Returns what was deleted before a character or at a paragraph's end, ready to be drawn. */
  Optional<Fragment<ParagraphStyle, TextStyle>> deletedAt(Attributed<?> style) {
    List<Fragment<ParagraphStyle, TextStyle>> parts =
        style.attributes().isEmpty() ? List.of() : markup.deletedAt(style);
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    Fragment<ParagraphStyle, TextStyle> first = parts.get(0);
    boolean ready =
        parts.size() == 1
            && first.length() <= LONGEST_DELETION
            && first.text().indexOf(Embed.CHARACTER) < 0;
    return Optional.of(ready ? first : joined(parts));
  }

  /**
   * Returns the whole paragraphs and rows that were deleted just above a paragraph, each with its
   * line feed. There are none above one that does not begin its row.
   */
  Optional<Fragment<ParagraphStyle, TextStyle>> deletedAbove(RichDocument document, int paragraph) {
    int start = document.paragraphStart(paragraph);
    ParagraphStyle style = document.paragraphStyle(paragraph);
    return deletedAt(start == document.paragraphEnd(paragraph) ? style : document.styleAt(start))
        .filter(it -> it.paragraphCount() > 1 && beganRow(style))
        .map(it -> it.slice(0, it.paragraphStart(it.paragraphCount() - 1)));
  }

  /** A cell begins its row once the cells before it are deleted, so its old style is asked. */
  private boolean beganRow(ParagraphStyle style) {
    return markup.restyling(style).map(Markup.Restyling::before).orElse(style).containers().stream()
        .flatMap(it -> it.cell().stream())
        .limit(1)
        .allMatch(it -> it.opens() == TableCell.Opens.TABLE || it.opens() == TableCell.Opens.ROW);
  }

  /** A deleted note has no number, and a deleted node must not be used, so they become words. */
  private Fragment<ParagraphStyle, TextStyle> joined(
      List<Fragment<ParagraphStyle, TextStyle>> parts) {
    FragmentBuilder<ParagraphStyle, TextStyle> all =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    long leftOut = 0;
    TextStyle style = TextStyle.PLAIN;
    for (Fragment<ParagraphStyle, TextStyle> part : parts) {
      int room = leftOut > 0 ? 0 : Math.max(0, LONGEST_DELETION - all.length());
      int limit = Graphemes.floor(part.text(), Math.min(part.length(), room));
      leftOut += part.length() - limit;
      for (int at = 0; at < limit; ) {
        int end = part.runEnd(at, limit);
        style = part.styleAt(at);
        Embed embed = style.embed().orElse(null);
        if (embed instanceof Footnote || embed instanceof InlineNode) {
          String words = embed instanceof Footnote note ? note.content().text() : embed.plainText();
          all.paragraphStyle(part.paragraphStyle(part.paragraphAt(at)))
              .append(
                  "[" + words.replaceAll("[\\s\\uFFFC]+", " ").strip() + "]",
                  style.withEmbed(null).withSuperscript(false));
        } else {
          all.append(part.slice(at, end));
        }
        at = end;
      }
    }
    if (leftOut > 0) {
      all.append(" " + more.apply(leftOut), style.withEmbed(null));
    }
    return all.build();
  }
}
