package org.lacunafx.format.support;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Comment;
import org.lacunafx.document.Container;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Revision;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Paragraph;

/**
 * The tracked insertion or deletion of a paragraph's mark, in unfolded text. A mark that ends a
 * cell counts only with its row, and one before a table only with its whole paragraph or the first
 * row.
 */
public final class ChangedMarks {
  private enum Kind {
    INSERTION,
    DELETION;

    Optional<Revision> in(TextStyle style) {
      return this == INSERTION ? Markup.insertion(style) : Markup.deletion(style);
    }

    TextStyle removedFrom(TextStyle style) {
      Revision nobody = new Revision("", null);
      TextStyle only =
          this == INSERTION
              ? Markup.inserted(TextStyle.PLAIN, nobody)
              : Markup.deleted(TextStyle.PLAIN, nobody);
      return style.withoutAttributes(only.attributes()::containsKey);
    }
  }

  private final Fragment<ParagraphStyle, TextStyle> text;
  private final Kind kind;

  /** The paragraphs that lie in a changed row of their own table. */
  private final BitSet inChangedRows = new BitSet();

  private ChangedMarks(Fragment<ParagraphStyle, TextStyle> text, Kind kind) {
    this.text = text;
    this.kind = kind;
    findRows(0, text.paragraphCount(), 0);
  }

  /** Returns the style of a paragraph's mark. The last has none. */
  public static TextStyle markOf(Fragment<ParagraphStyle, TextStyle> text, int paragraph) {
    int end = text.paragraphEnd(paragraph);
    return end < text.length() ? text.styleAt(end) : TextStyle.PLAIN;
  }

  /**
   * Returns whether a paragraph is a rule that can be written as its border, which comes and goes
   * with its mark.
   *
   * @param source the attribute of a rule that is written as it was read
   */
  public static boolean isBorder(
      Fragment<ParagraphStyle, TextStyle> text, int paragraph, String source) {
    if (!Outline.isRule(text, paragraph)) {
      return false;
    }
    TextStyle rule = text.styleAt(text.paragraphStart(paragraph));
    TextStyle mark = markOf(text, paragraph);
    return !rule.attributes().containsKey(source)
        && Markup.insertion(rule).isPresent() == Markup.insertion(mark).isPresent()
        && Markup.deletion(rule).isPresent() == Markup.deletion(mark).isPresent();
  }

  /** Returns a style that has only the insertion and the deletion of another. */
  public static TextStyle changesOf(TextStyle style) {
    if (style.attributes().isEmpty()) {
      return TextStyle.PLAIN;
    }
    TextStyle inserted =
        Markup.insertion(style)
            .map(it -> Markup.inserted(TextStyle.PLAIN, it))
            .orElse(TextStyle.PLAIN);
    return Markup.deletion(style).map(it -> Markup.deleted(inserted, it)).orElse(inserted);
  }

  /** Reads when a change was made. A date alone, or a time with no zone, is universal time. */
  public static @Nullable Instant timeOf(String text) {
    if (text.isEmpty()) {
      return null;
    }
    String time =
        text.contains("T") || text.contains(" ") ? text.replace(' ', 'T') : text + "T00:00";
    try {
      return OffsetDateTime.parse(time.matches(".*T.*[Z+-].*") ? time : time + "Z").toInstant();
    } catch (DateTimeException unreadable) {
      return null;
    }
  }

  /** Returns whether text is inserted or deleted. */
  public static boolean isChanged(TextStyle style) {
    return Markup.insertion(style).isPresent() || Markup.deletion(style).isPresent();
  }

  /**
   * Lets a paragraph that is being read carry its mark's changes and comments until {@link
   * #settle}, since a cell has no line feed before its table is built.
   */
  public static ParagraphStyle carrying(ParagraphStyle style, TextStyle mark) {
    return mark.attributes().isEmpty()
        ? style
        : style.plusAttributes(mark.withoutAttributes(name -> !isCarried(name)).attributes());
  }

  /** Gives the line feeds of a story that has been read what their paragraphs carry. */
  public static Fragment<ParagraphStyle, TextStyle> settle(
      Fragment<ParagraphStyle, TextStyle> story, Conversion conversion) {
    if (IntStream.range(0, story.paragraphCount())
        .noneMatch(
            at ->
                story.paragraphStyle(at).attributes().keySet().stream()
                    .anyMatch(ChangedMarks::isCarried))) {
      return story;
    }
    Flow whole = new Flow();
    whole.add(story);
    if (whole.lastStyle().cellLevel() >= 0 && isChanged(carriedBy(whole.lastStyle()))) {
      whole.add(new Flow().build()); // The last paragraph has no mark to go with its row.
    }
    Fragment<ParagraphStyle, TextStyle> text = whole.build();
    return fit(
        withMarks(
                text,
                (at, mark) -> mark.plusAttributes(carriedBy(text.paragraphStyle(at)).attributes()))
            .mapParagraphStyles(it -> it.withoutAttributes(ChangedMarks::isCarried)),
        () ->
            conversion.reportLoss(
                "Tracked changes to the ends of single cells, and of paragraphs before tables, were left out."));
  }

  /** Takes their changes off the marks that cannot have them, and tells of each. */
  static Fragment<ParagraphStyle, TextStyle> fit(
      Fragment<ParagraphStyle, TextStyle> unfolded, Runnable dropped) {
    Fragment<ParagraphStyle, TextStyle> text = unfolded;
    for (Kind kind : Kind.values()) {
      if (IntStream.range(0, unfolded.paragraphCount())
          .anyMatch(at -> kind.in(markOf(unfolded, at)).isPresent())) {
        ChangedMarks marks = new ChangedMarks(text, kind);
        text =
            withMarks(
                text,
                (at, mark) -> {
                  if (kind.in(mark).isEmpty() || marks.canGo(at)) {
                    return mark;
                  }
                  dropped.run();
                  return kind.removedFrom(mark);
                });
      }
    }
    return text;
  }

  private static boolean isCarried(String name) {
    return (Markup.isChange(name) && isChanged(TextStyle.PLAIN.withAttribute(name, "")))
        || (Comment.isComment(name) && Attributes.Role.of(name) == Attributes.Role.RANGE);
  }

  private static TextStyle carriedBy(ParagraphStyle style) {
    return TextStyle.PLAIN
        .withAttributes(style.attributes())
        .withoutAttributes(name -> !isCarried(name));
  }

  private static Fragment<ParagraphStyle, TextStyle> withMarks(
      Fragment<ParagraphStyle, TextStyle> text, BiFunction<Integer, TextStyle, TextStyle> change) {
    FragmentBuilder<ParagraphStyle, TextStyle> all =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    for (Paragraph<ParagraphStyle> paragraph : text.paragraphs(0, text.length())) {
      all.paragraphStyle(paragraph.style());
      text.runs(paragraph.start(), paragraph.end())
          .forEach(run -> all.append(text.text(run.start(), run.end()), run.style()));
      if (paragraph.end() < text.length()) {
        all.append("\n", change.apply(paragraph.index(), text.styleAt(paragraph.end())));
      }
    }
    return all.build();
  }

  private void findRows(int first, int end, int fromLevel) {
    for (int at = first; at < end; ) {
      List<Container> path = text.paragraphStyle(at).containers();
      int level = fromLevel; // A quote or a list may lie around the table.
      while (level < path.size() && path.get(level).cell().isEmpty()) {
        level++;
      }
      Table table = Table.at(text, at, level).orElse(null);
      for (int row = 0; table != null && row < table.rowCount(); row++) {
        boolean changed = table.row(row).stream().allMatch(this::isChangedCell);
        for (Table.Cell cell : table.row(row)) {
          inChangedRows.set(cell.firstParagraph(), cell.endParagraph(), changed);
          findRows(cell.firstParagraph(), cell.endParagraph(), level + 1);
        }
      }
      at = table == null ? at + 1 : table.endParagraph();
    }
  }

  /** Text that stays needs its cell. */
  private boolean isChangedCell(Table.Cell cell) {
    int last = cell.endParagraph() - 1;
    return kind.in(markOf(text, last)).isPresent()
        && (kind == Kind.INSERTION || isAllChanged(cell.firstParagraph(), last));
  }

  private boolean isAllChanged(int first, int last) {
    return text.runs(text.paragraphStart(first), text.paragraphEnd(last)).stream()
        .allMatch(it -> kind.in(it.style()).isPresent());
  }

  private boolean canGo(int paragraph) {
    int level = text.paragraphStyle(paragraph).cellLevel();
    ParagraphStyle next = text.paragraphStyle(paragraph + 1);
    boolean endsCell =
        level >= 0
            && (next.cellLevel() < level
                || next.containers().stream()
                    .limit(level + 1L)
                    .flatMap(it -> it.cell().stream())
                    .anyMatch(it -> it.opens() != TableCell.Opens.NOTHING));
    return inChangedRows.get(paragraph)
        || (!endsCell
            && (next.cellLevel() <= level
                || inChangedRows.get(paragraph + 1)
                || isAllChanged(paragraph, paragraph)));
  }
}
