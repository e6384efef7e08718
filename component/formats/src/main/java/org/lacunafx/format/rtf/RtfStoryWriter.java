package org.lacunafx.format.rtf;

import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lacunafx.document.Border;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.ChangedMarks;
import org.lacunafx.format.support.Directions;
import org.lacunafx.format.support.Flattening;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.format.support.Limits;
import org.lacunafx.format.support.ListLabel;
import org.lacunafx.format.support.Outline;
import org.lacunafx.format.word.ListPlan;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordList;
import org.lacunafx.format.word.WordTable;
import org.lacunafx.text.Fragment;

/** Writes the paragraphs and tables of the body, a note, a header or a footer. */
final class RtfStoryWriter {
  enum Kind {
    BODY,
    NOTE,
    MARGIN
  }

  /**
   * Where paragraphs lie.
   *
   * @param depth how many cells they lie in
   * @param room the twips that a table among them can have, or 0 for a whole line
   * @param ofRow the words for the insertion or deletion of their row
   */
  record Place(int depth, boolean headerRow, int room, String ofRow) {
    String words() {
      return depth == 0 ? "" : depth == 1 ? "\\intbl" : "\\intbl\\itap" + depth;
    }

    String cellEnd() {
      return depth == 1 ? "\\cell" : "\\nestcell";
    }
  }

  /** A horizontal rule, as the borders of its paragraph. */
  static final Map<Border.Side, Border> RULE = Map.of(Border.Side.BOTTOM, Border.THIN);

  private static final String PARAGRAPH_END = "\\par";

  private final RtfWriter writer;
  private final StringBuilder out;
  private final Fragment<ParagraphStyle, TextStyle> content;
  private final Kind kind;
  private final RtfInlineWriter inlines;
  private final ListPlan<Integer> plan;
  private final RtfFormerWriter formers;
  private final ListNumbers numbers;
  private final Map<List<Object>, String> layouts = new HashMap<>();
  private final Map<List<Object>, Map<TextStyle, String>> looks = new HashMap<>();
  private String lead;

  /** The last argument goes before the text of the first paragraph. */
  RtfStoryWriter(
      RtfWriter writer, Fragment<ParagraphStyle, TextStyle> story, Kind kind, String lead) {
    this.writer = writer;
    this.kind = kind;
    this.lead = lead;
    out = writer.out;
    content = writer.joins.restyled(Flattening.butForTables(story));
    inlines = new RtfInlineWriter(writer, content, kind == Kind.BODY);
    plan = new ListPlan<>(content, writer.changes.markup, writer.lists::plain);
    formers = new RtfFormerWriter(writer, content, plan);
    numbers = new ListNumbers(content);
  }

  /** The end of a note's group also ends its last paragraph, unless that is empty. */
  void write() throws InterruptedIOException {
    int last = content.paragraphCount() - 1;
    boolean endsItself =
        kind == Kind.NOTE
            && content.paragraphStart(last) < content.length()
            && !Outline.isRule(content, last);
    blocks(0, last + 1, new Place(0, false, 0, ""), endsItself ? "" : PARAGRAPH_END);
  }

  private void blocks(int first, int end, Place place, String lastEnd)
      throws InterruptedIOException {
    for (int at = first; at < end; ) {
      Limits.checkInterrupt();
      Table table = Table.at(content, at, place.depth).orElse(null);
      if (table == null) {
        boolean goesOn = at + 1 < end && content.paragraphStyle(at + 1).cellLevel() < place.depth;
        paragraph(at, place, at + 1 == end ? lastEnd : PARAGRAPH_END, goesOn);
        at++;
        continue;
      }
      table(table, place);
      at = table.endParagraph();
      if (at == end) {
        if (place.depth > 0) {
          writer.conversion.reportLoss(
              "A table at the end of a cell gets an empty paragraph after it.");
        }
        spacer(place, changed(place.ofRow, lastEnd));
      } else if (content.paragraphStyle(at).cellLevel() >= place.depth) {
        writer.conversion.reportLoss("Tables that touch get an empty paragraph between them.");
        spacer(place, changed(place.ofRow, PARAGRAPH_END));
      }
    }
  }

  /** Writes an empty paragraph, without which a table would join the next or end its story. */
  private void spacer(Place place, String end) {
    out.append("\\pard\\plain")
        .append(place.words())
        .append(
            writer.styles.paragraph(
                ParagraphStyle.BODY, writer.styles.of(ParagraphStyle.BODY, false), false))
        .append(end)
        .append('\n');
  }

  private void table(Table table, Place around) throws InterruptedIOException {
    RtfRowWriter rows =
        new RtfRowWriter(
            writer, content, table, around.room > 0 ? around.room : writer.lineWidth());
    for (int row = 0; row < table.rowCount(); row++) {
      String definition = rows.definition(row);
      out.append(around.depth == 0 ? definition : "");
      boolean nests = false;
      String ofRow = changesOf(table.row(row), around);
      for (Table.Cell cell : WordTable.covering(table, row)) {
        Place inside =
            new Place(around.depth + 1, cell.format().header(), rows.roomIn(cell), ofRow);
        if (cell.row() < row) {
          out.append("\\pard\\plain")
              .append(inside.words())
              .append(changed(ofRow, inside.cellEnd()))
              .append('\n');
        } else {
          blocks(cell.firstParagraph(), cell.endParagraph(), inside, inside.cellEnd());
          nests |=
              IntStream.range(cell.firstParagraph(), cell.endParagraph())
                  .anyMatch(at -> content.paragraphStyle(at).cellLevel() > around.depth);
        }
      }
      // The rows of an inner table have taken the place of this one's definition.
      out.append(
          around.depth > 0
              ? "{\\*\\nesttableprops" + definition + "\\nestrow}{\\nonesttables\\par}\n"
              : (nests ? definition : "") + changed(ofRow, "\\row") + "\n");
    }
  }

  /** Without a group of its own, LibreOffice carries a mark's change on into the text after it. */
  private static String changed(String words, String mark) {
    return words.isEmpty() ? mark : "{" + words + mark + "}";
  }

  /** Returns the words for the changes that the last marks of all a row's cells have. */
  private String changesOf(List<Table.Cell> row, Place around) {
    List<TextStyle> marks =
        row.stream().map(it -> ChangedMarks.markOf(content, it.endParagraph() - 1)).toList();
    boolean changed =
        marks.stream().allMatch(ChangedMarks::isChanged)
            && row.stream()
                .allMatch(
                    it ->
                        ChangedMarks.isChanged(
                            content.styleAt(content.paragraphStart(it.firstParagraph()))));
    return changed ? writer.changes.words(marks.get(0)) : around.ofRow;
  }

  /** The last argument is whether a paragraph follows in the same place. */
  private void paragraph(int index, Place place, String end, boolean goesOn)
      throws InterruptedIOException {
    ParagraphStyle own = content.paragraphStyle(index);
    boolean isRule = ChangedMarks.isBorder(content, index, KeptSource.RTF_OBJECT);
    ParagraphStyle style = isRule ? own.with(Setting.BORDERS, RULE) : own;
    RtfStyleWriter.Entry named = writer.styles.of(style, place.headerRow);
    boolean leftwards =
        Directions.isRightToLeft(
            style, content.subSequence(content.paragraphStart(index), content.paragraphEnd(index)));
    String words =
        "\\pard\\plain"
            + place.words()
            + layouts.computeIfAbsent(
                List.of(style, named.number(), leftwards),
                key -> writer.styles.paragraph(style, named, leftwards))
            + list(index, named)
            + formers.paragraph(index, style, place, leftwards, isRule);
    boolean bold =
        WordDefaults.isBoldHeading(style) || named.style().name().equals(RtfStyles.HEADER_ROW);
    Map<TextStyle, String> known =
        looks.computeIfAbsent(List.of(named.number(), bold), unseen -> new HashMap<>());
    Function<TextStyle, String> look =
        it ->
            known.computeIfAbsent(it, unseen -> writer.styles.run(it, named, bold))
                + writer.changes.words(it)
                + formers.characters(it, own, place);
    inlines.paragraph(index, words, label(index) + lead, look, goesOn);
    lead = "";
    if (style.get(Setting.MARK_SIZE).isPresent()) {
      writer.conversion.reportLoss("The font size of an empty last paragraph is not kept in RTF.");
    }
    boolean endsSection = kind == Kind.BODY && Sections.endedBy(style).isPresent();
    String ending = endsSection ? "\\sect" : end;
    boolean hasMark = ending.equals(PARAGRAPH_END) && index + 1 < content.paragraphCount();
    String mark =
        hasMark
            ? look.apply(content.styleAt(content.paragraphEnd(index)).withLink(null))
            : writer.changes.words(ChangedMarks.markOf(content, index));
    out.append(
            ChangedMarks.isChanged(ChangedMarks.markOf(content, index))
                ? changed(mark, ending)
                : mark + ending)
        .append('\n');
    if (endsSection) {
      writer.beginSection();
    }
  }

  private String list(int index, RtfStyleWriter.Entry named) {
    ParagraphStyle style = content.paragraphStyle(index);
    ListItem item = style.listItem().orElse(null);
    if (item == null) {
      return Optional.ofNullable(named.style().paragraph()).flatMap(Numbering::of).isPresent()
          ? "\\ls0"
          : "";
    }
    int number =
        Numbering.of(style)
            .map(
                it ->
                    writer.lists.next(
                        it, item, Math.min(ListItem.MAX_START, numbers.numberOf(index))))
            .orElseGet(() -> plan.idOf(index));
    return "\\ls" + number + "\\ilvl" + item.depth();
  }

  /** Returns an item's label, for readers that know no lists. */
  private String label(int index) {
    return content
        .paragraphStyle(index)
        .listItem()
        .map(
            item ->
                numbers
                    .labelOf(index)
                    .orElseGet(
                        () ->
                            WordList.glyph(
                                new ListLabel(item.marker(), 1, item.checked()), item.depth())))
        .map(it -> "{\\listtext " + RtfWriter.escape(it) + "\\tab}")
        .orElse("");
  }
}
