package org.lacunafx.format.support;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;

/**
 * Takes out the nesting that a format cannot write, and keeps all the text. RTF and DOCX keep
 * tables in tables. Plain text has flat styles only, and its notes as numbered paragraphs at the
 * end.
 */
public final class Flattening {
  private final Flow flow = new Flow();
  private final Notes notes = new Notes();

  private Flattening() {}

  /** Returns whether a style's cell, quotation, item and indent say all that its containers do. */
  public static boolean isFlat(ParagraphStyle style) {
    return style.containers().isEmpty() || flat(style, style.cell().orElse(null)).equals(style);
  }

  /** Returns the flat content, with the marks of its notes in brackets. */
  static Fragment<ParagraphStyle, TextStyle> of(Fragment<ParagraphStyle, TextStyle> content) {
    if (!Feature.NESTING.isIn(content) && !Feature.FOOTNOTES.isIn(content)) {
      return content;
    }
    Flattening flat = new Flattening();
    flat.add(content, "");
    if (flat.notes.count() > 0) {
      Inlines rule = new Inlines();
      rule.add(HorizontalRule.INSTANCE, TextStyle.PLAIN);
      flat.flow.add(ParagraphStyle.BODY, rule);
    }
    for (int number = 1; number <= flat.notes.count(); number++) {
      Footnote note = flat.notes.numbered(number);
      flat.add(note.content(), flat.markOf(note));
    }
    return flat.flow.finish();
  }

  /** Returns whether a style lies in anything but cells and its flat quotation, item and indent. */
  public static boolean isNestedBeyondTables(ParagraphStyle style) {
    return !style.containers().isEmpty() && !inCellsOnly(style).equals(style);
  }

  /** Returns content whose only nesting is of tables in tables, with its lists' numbers kept. */
  public static Fragment<ParagraphStyle, TextStyle> butForTables(
      Fragment<ParagraphStyle, TextStyle> content) {
    if (IntStream.range(0, content.paragraphCount())
        .mapToObj(content::paragraphStyle)
        .distinct()
        .noneMatch(Flattening::isNestedBeyondTables)) {
      return content;
    }
    ListNumbers numbers = new ListNumbers(content);
    FragmentBuilder<ParagraphStyle, TextStyle> flat =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    for (Paragraph<ParagraphStyle> paragraph : content.paragraphs(0, content.length())) {
      flat.append(
          content
              .slice(paragraph.start(), Math.min(content.length(), paragraph.end() + 1))
              .withParagraphStyle(
                  0,
                  numbered(inCellsOnly(paragraph.style()), numbers.numberOf(paragraph.index()))));
    }
    return Boundaries.fewest(flat.build());
  }

  private static ParagraphStyle inCellsOnly(ParagraphStyle style) {
    return style.withContainers(
        Stream.concat(
                style.containers().stream().filter(it -> it.cell().isPresent()),
                flat(style, null).containers().stream())
            .toList());
  }

  private static ParagraphStyle numbered(ParagraphStyle style, int number) {
    return Numbering.of(style).isPresent()
        ? style
        : style.withListItem(
            style
                .listItem()
                .map(it -> it.withStart(Math.min(ListItem.MAX_START, number)))
                .orElse(null));
  }

  private String markOf(Footnote note) {
    return "[" + notes.markOf(note) + "]";
  }

  private void add(Fragment<ParagraphStyle, TextStyle> content, String lead) {
    ListNumbers numbers = new ListNumbers(content);
    Inlines text = new Inlines();
    text.add(lead, TextStyle.PLAIN.withSuperscript(true));
    text.add(lead.isEmpty() ? "" : " ", TextStyle.PLAIN);
    for (Paragraph<ParagraphStyle> paragraph : content.paragraphs(0, content.length())) {
      for (Run<TextStyle> run : content.runs(paragraph.start(), paragraph.end())) {
        String words = content.text(run.start(), run.end());
        if (run.style().embed().orElse(null) instanceof Footnote note) {
          text.add(
              words.replace(String.valueOf(Embed.CHARACTER), markOf(note)),
              run.style().withEmbed(null).withSuperscript(true));
        } else {
          text.add(words, run.style());
        }
      }
      TableCell outermost =
          paragraph.style().containers().stream()
              .flatMap(it -> it.cell().stream())
              .findFirst()
              .orElse(null);
      flow.add(
          numbered(flat(paragraph.style(), outermost), numbers.numberOf(paragraph.index())), text);
    }
  }

  private static ParagraphStyle flat(ParagraphStyle style, @Nullable TableCell cell) {
    return style
        .withContainers(List.of())
        .withCell(cell)
        .withQuote(style.quote())
        .withListItem(style.listItem().orElse(null))
        .withIndent(style.indent());
  }
}
