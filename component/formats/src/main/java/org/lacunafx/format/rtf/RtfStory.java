package org.lacunafx.format.rtf;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.lacunafx.document.Border;
import org.lacunafx.document.Direction;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Revision;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.ChangedMarks;
import org.lacunafx.format.support.Directions;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.support.Inlines;
import org.lacunafx.format.support.Limits;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.text.Fragment;

/** One stream of paragraphs and tables that is being read: the body, a note, a header. */
final class RtfStory {
  /** As in HTML and DOCX, a table, its row and its cell each count toward the limit on nesting. */
  private static final int LEVELS_A_TABLE = 3;

  final RtfMarks marks = new RtfMarks();

  final RtfComments comments;

  /** The label that the writer typed before a list item, for readers that know no lists. */
  final StringBuilder label = new StringBuilder();

  /** How many notes this is, or lies in. */
  final int noteDepth;

  boolean isEndnote;

  /** Whether it has just had its own mark, which like the space after it is no part of a note. */
  boolean atNoteMark;

  private final RtfHeader header;
  private final Conversion conversion;
  private final RtfItems items;
  private final Inlines content = new Inlines();
  private final Flow flow = new Flow();

  /** The tables that are open, by how many cells their text lies in. */
  private final TreeMap<Integer, RtfTable> tables = new TreeMap<>();

  private RtfRow row = new RtfRow();
  private RtfRow nestedRow = new RtfRow();
  private long length;
  private boolean paragraphBegun;

  RtfStory(RtfHeader header, int noteDepth, IntSupplier commentIds, Conversion conversion) {
    this.conversion = conversion;
    comments = new RtfComments(marks, commentIds);
    this.header = header;
    this.noteDepth = noteDepth;
    items = new RtfItems(header.lists, conversion);
  }

  /** Returns how many characters have been added, not counting the ends of paragraphs. */
  long length() {
    return length;
  }

  boolean isAtStart() {
    return length == 0 && flow.isEmpty();
  }

  void add(String given, TextStyle style) {
    String text =
        atNoteMark && (given.startsWith(" ") || given.startsWith("\t"))
            ? given.substring(1)
            : given;
    atNoteMark &= given.isEmpty();
    if (!text.isEmpty()) {
      TextStyle marked = marks.onText(style);
      int second = marks.hasPoints() ? 1 : 0;
      content.add(text.substring(0, second), marks.withPoints(marked));
      content.add(text.substring(second), marked);
      length += text.length();
    }
  }

  /** Notes that the file has begun to describe a paragraph, which may stay empty. */
  void beginParagraph() {
    paragraphBegun = true;
  }

  void define(RtfWord word, boolean nested) {
    if (word.is("trowd") && nested) {
      nestedRow = new RtfRow();
    } else if (word.is("trowd")) {
      row = new RtfRow();
    } else {
      (nested ? nestedRow : row).apply(word, header);
    }
  }

  /** The depth is how many cells the paragraph lies in. */
  void endParagraph(RtfState state, int depth) throws FormatException {
    RtfParagraph said = state.paragraph();
    ParagraphStyle style = items.counted(header.styles.layoutOf(said), said.get("ls"));
    if (style.listItem().isEmpty() && !label.toString().isBlank()) {
      style =
          said.indented(items.labelled(withoutIndents(style), label.toString(), said.listDepth()));
    }
    RtfParagraph old = said.former;
    ParagraphStyle before =
        items.countedOld(
            old == null ? style : header.styles.layoutOf(old),
            (old == null ? said : old).get("ls"));
    Revision change =
        old == null ? null : header.changes.revision(said.get("prauth"), said.get("prdate"), "");
    RtfStyles.Context context = contextOf(said, style);
    RtfStyles.Context former = old == null ? context : contextOf(old, before);
    UnaryOperator<TextStyle> finished = it -> header.changes.finished(it, context, former, change);
    content.restyle(finished);
    TextStyle mark =
        finished.apply(marks.onLineFeed(header.changes.on(state.unicodeText(), state)));
    // An empty paragraph with a line under it is a horizontal rule, unless the line is a change.
    if (content.isEmpty()
        && before.get(Setting.BORDERS).equals(style.get(Setting.BORDERS))
        && style
            .get(Setting.BORDERS)
            .filter(it -> it.keySet().equals(Set.of(Border.Side.BOTTOM)))
            .isPresent()) {
      content.add(HorizontalRule.INSTANCE, ChangedMarks.changesOf(mark));
      style = style.with(Setting.BORDERS, null);
      before = before.with(Setting.BORDERS, null);
    }
    style =
        change == null
            ? directed(style)
            : header.changes.on(directed(style), directed(before), change);
    flowAt(depth).add(ChangedMarks.carrying(marks.withPoints(style), mark), content, mark);
    label.setLength(0);
    paragraphBegun = false;
    atNoteMark = false;
  }

  void endCell(RtfState state, boolean nested) throws FormatException {
    int depth = nested ? Math.max(2, state.paragraph().tableDepth()) : 1;
    endParagraph(state, depth);
    tableAt(depth).endCell();
  }

  void endRow(boolean nested) {
    if (nested && !tables.isEmpty() && tables.lastKey() > 1) {
      tables.lastEntry().getValue().endRow(nestedRow);
    } else if (!nested) {
      closeTablesBelow(1);
      tableAt(1).endRow(row);
    }
  }

  /** A section's mark ends its last paragraph, unless the file has just ended that itself. */
  void endSection(RtfState state, Section section) throws FormatException {
    if (paragraphBegun
        || !content.isEmpty()
        || !tables.isEmpty()
        || flow.isEmpty()
        || Sections.endedBy(flow.lastStyle()).isPresent()) {
      endParagraph(state, 0);
    }
    flow.setLastStyle(flow.lastStyle().with(Setting.SECTION, section));
  }

  /** Returns the whole text, unfolded. */
  Fragment<ParagraphStyle, TextStyle> finish(RtfState state) throws FormatException {
    marks.endAll();
    if (!content.isEmpty()) {
      endParagraph(state, 0);
    }
    closeTablesBelow(0);
    flow.setLastStyle(marks.withPoints(flow.lastStyle()));
    return header.changes.placed(comments.filledIn(ChangedMarks.settle(flow.finish(), conversion)));
  }

  private RtfStyles.Context contextOf(RtfParagraph said, ParagraphStyle style) {
    return new RtfStyles.Context(
        header.styles.paragraphStyle(said.get("s")), WordDefaults.of(style));
  }

  private ParagraphStyle directed(ParagraphStyle style) {
    Direction direction =
        Directions.stated(style.direction() == Direction.RIGHT_TO_LEFT, content.text());
    return direction == style.direction() ? style : style.withDirection(direction);
  }

  private static ParagraphStyle withoutIndents(ParagraphStyle style) {
    return Indents.of(WordDefaults.of(style).style()).applyTo(style);
  }

  private Flow flowAt(int depth) throws FormatException {
    Limits.checkNesting(LEVELS_A_TABLE * Math.min(depth, Limits.MAX_NESTING));
    closeTablesBelow(depth);
    return depth == 0 ? flow : tableAt(depth).cell;
  }

  private RtfTable tableAt(int depth) {
    return tables.computeIfAbsent(depth, unseen -> new RtfTable(header));
  }

  private void closeTablesBelow(int depth) {
    while (!tables.isEmpty() && tables.lastKey() > depth) {
      Map.Entry<Integer, RtfTable> inner = tables.pollLastEntry();
      int around = Math.max(depth, tables.isEmpty() ? 0 : tables.lastKey());
      inner
          .getValue()
          .addTo(around == 0 ? flow : tableAt(around).cell, inner.getKey() > 1 ? nestedRow : row);
    }
  }
}
