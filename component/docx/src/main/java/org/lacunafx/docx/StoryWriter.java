package org.lacunafx.docx;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Border;
import org.lacunafx.document.Direction;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.Markup;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.support.ChangedMarks;
import org.lacunafx.format.support.Directions;
import org.lacunafx.format.support.Flattening;
import org.lacunafx.format.word.ListPlan;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.text.Fragment;

/** Writes the paragraphs and tables of the body, a note or a header. */
final class StoryWriter {
  final Fragment<ParagraphStyle, TextStyle> content;
  final PartWriter part;

  private final DocxWriter writer;
  private final Counterparts old;
  private final InlineWriter inlines;
  private final FormerProperties formers;
  private final ListPlan<String> plan;

  /** The last argument finds the story's spelling in the origin. */
  StoryWriter(
      DocxWriter writer, PartWriter part, Fragment<ParagraphStyle, TextStyle> story, String key) {
    this.writer = writer;
    this.part = part;
    content = writer.joins.restyled(Flattening.butForTables(story));
    old = new Counterparts(writer.spellingOf(key), content);
    plan = new ListPlan<>(content, writer.markup, writer.numbering::plain);
    formers = new FormerProperties(writer, part, plan);
    inlines = new InlineWriter(writer, part, content, old, formers);
  }

  /** Word cannot end a story with a table. */
  List<Xml> write() {
    List<Xml> blocks =
        blocks(
            0,
            content.paragraphCount(),
            0,
            FileStyles.Place.OUTSIDE,
            WordDefaults.TEXT_TWIPS,
            Set.of());
    boolean endsInTable = content.paragraphStyle(content.paragraphCount() - 1).cell().isPresent();
    return endsInTable && !old.endedInTable()
        ? Stream.concat(blocks.stream(), Stream.of(Xml.w("p"))).toList()
        : blocks;
  }

  /**
   * Writes some paragraphs.
   *
   * @param level how many cells they all lie in
   * @param width the twips that a table among them can have
   * @param ofRows the changes that the rows around have
   */
  List<Xml> blocks(
      int first, int end, int level, FileStyles.Place place, int width, Set<ChangeKind> ofRows) {
    List<Sibling> blocks = new ArrayList<>();
    for (int at = first; at < end; ) {
      Table table = Table.at(content, at, level).orElse(null);
      if (table == null) {
        paragraph(
            at, place, ++at == end && level > 0 ? ofRows : EnumSet.allOf(ChangeKind.class), blocks);
        continue;
      }
      Map<String, String> attributes =
          content.paragraphStyle(at).containers().get(level).attributes();
      if (at > first
          && content.paragraphStyle(at - 1).cellLevel() >= level
          && !attributes.containsKey(TableReader.TOUCHES)) {
        writer.conversion.reportLoss("Tables that touch get an empty paragraph between them.");
        blocks.add(Sibling.of(between(Table.at(content, at - 1, level).orElse(table), table)));
      }
      blocks.add(
          Sibling.of(
              new TableWriter(writer, this, table, width, ofRows).write(),
              attributes,
              Attributes.Role.TABLE,
              part));
      at = table.endParagraph();
    }
    if (level > 0 && content.paragraphStyle(end - 1).cellLevel() >= level) {
      writer.conversion.reportLoss(
          "A table at the end of a cell gets an empty paragraph after it.");
      blocks.add(Sibling.of(Xml.w("p")));
    } else if (level > 0 && blocks.get(blocks.size() - 1).element().is("altChunk")) {
      writer.conversion.reportLoss(
          "An embedded document that ends a cell is written as two paragraphs.");
      blocks.add(Sibling.of(Xml.w("p")));
    }
    return Sibling.assemble(blocks, writer.conversion);
  }

  /** The paragraph that parts two tables comes or goes with either. */
  private Xml between(Table above, Table below) {
    Xml mark = Xml.w("rPr");
    for (ChangeKind kind : ChangeKind.values()) {
      mark =
          mark.plus(
              Stream.of(above, below)
                  .filter(
                      it ->
                          it.cells().stream()
                              .allMatch(
                                  cell -> kind.in(markOf(cell.endParagraph() - 1)).isPresent()))
                  .limit(1)
                  .map(
                      it ->
                          writer.changes.elementOf(
                              kind.element, kind.in(markOf(it.endParagraph() - 1)).orElseThrow()))
                  .toList());
    }
    return Xml.w("p", mark.children().isEmpty() ? Xml.NONE : Xml.w("pPr", mark));
  }

  /** The set has the changes that its mark can have. */
  private void paragraph(
      int index, FileStyles.Place place, Set<ChangeKind> possible, List<Sibling> blocks) {
    if (Thread.currentThread().isInterrupted()) {
      throw new UncheckedIOException(new InterruptedIOException("cancelled"));
    }
    ParagraphStyle style = content.paragraphStyle(index);
    Optional<SourceMap.Shell> shell = old.shellOf(index);
    boolean isRule =
        ChangedMarks.isBorder(content, index, Kept.OBJECT) && style.get(Setting.BORDERS).isEmpty();
    Xml source = shell.map(SourceMap.Shell::xml).orElse(Xml.w("p"));
    Xml base = kept(Kept.PARAGRAPH, style, shell.map(SourceMap.Shell::style), source.child("pPr"));
    Xml properties =
        writer.paragraphs.patch(
            base,
            wanted(
                index,
                writer.completed(style, base, place),
                isRule ? writer.paragraphs.read(base, place).style() : null),
            it -> writer.paragraphs.read(it, place));
    RunFormat.Context context = writer.paragraphs.contextOf(properties, place);
    Xml change = formers.paragraph(index, style, properties, place, isRule);
    Xml oldMark = source.child("pPr").child("rPr");
    Xml mark =
        changesOfMark(index, possible).plus(markOf(index, shell, oldMark, context).children());
    properties =
        with(
            properties,
            "rPr",
            oldMark.exists() && Set.copyOf(oldMark.children()).equals(Set.copyOf(mark.children()))
                ? oldMark
                : mark.children().isEmpty() ? Xml.NONE : mark);
    properties = with(properties, "pPrChange", change);
    properties =
        with(
            properties,
            "sectPr",
            Sections.endedBy(style)
                .filter(it -> part.name.equals(writer.file.main))
                .map(
                    it ->
                        writer.section(
                            kept(
                                    Kept.SECTION,
                                    style,
                                    shell.map(SourceMap.Shell::style),
                                    source.child("pPr").child("sectPr"))
                                .or(SectionFormat.blank()),
                            it))
                .orElse(Xml.NONE));
    List<Token> elements =
        inlines.paragraph(index, DocxWriter.withProperties(source, properties), context, isRule);
    Sibling beside = Sibling.of(Xml.NONE, style.attributes(), Attributes.Role.END, part);
    for (int i = 0; i < elements.size(); i++) {
      blocks.add(
          new Sibling(
              elements.get(i).xml(),
              beside.around(elements.get(i)),
              i == 0 ? beside.before() : List.of(),
              i + 1 == elements.size() ? beside.after() : List.of()));
    }
  }

  /**
   * Returns the origin's own properties if they hold the same as an attribute does, and else those.
   */
  private <A extends Attributed<A>> Xml kept(
      String attribute, A holder, Optional<A> counterpart, Xml spelled) {
    String value = holder.attributes().get(attribute);
    return counterpart
                .filter(it -> Objects.equals(value, it.attributes().get(attribute)))
                .isPresent()
            && (writer.unlistedAccepted == null || !attribute.equals(Kept.SECTION))
        ? spelled
        : part.adopt(value).element();
  }

  /** The last argument is what a rule's properties give already. */
  private ParagraphFormat.Value wanted(
      int index, ParagraphStyle given, @Nullable ParagraphStyle rule) {
    ParagraphStyle style = given;
    boolean leftwards =
        Directions.isRightToLeft(
            style, content.subSequence(content.paragraphStart(index), content.paragraphEnd(index)));
    style =
        leftwards == (style.direction() == Direction.RIGHT_TO_LEFT)
            ? style
            : style.withDirection(Direction.RIGHT_TO_LEFT);
    if (rule != null) {
      style =
          style.with(
              Setting.BORDERS,
              rule.get(Setting.BORDERS)
                  .filter(it -> it.keySet().equals(Set.of(Border.Side.BOTTOM)))
                  .orElse(Map.of(Border.Side.BOTTOM, Border.THIN)));
    }
    ListItem item = style.listItem().orElse(null);
    Numbering numbering = Numbering.of(style).orElse(null);
    if (item == null) {
      return new ParagraphFormat.Value(style, "");
    }
    if (numbering == null) {
      return new ParagraphFormat.Value(style, plan.idOf(index));
    }
    return new ParagraphFormat.Value(
        style,
        item.start().isPresent()
            ? writer.numbering.restarting(numbering, item.depth(), item.start().getAsInt())
            : writer.numbering.idOf(numbering));
  }

  /**
   * A paragraph's mark has the style of its line feed. The last paragraph has none to change it by.
   */
  private Xml markOf(
      int index, Optional<SourceMap.Shell> shell, Xml oldMark, RunFormat.Context context) {
    Xml untracked = oldMark.keeping(it -> ChangeKind.of(it).isEmpty());
    if (index + 1 == content.paragraphCount()) {
      Double size = content.paragraphStyle(index).get(Setting.MARK_SIZE).orElse(null);
      return size == null || size <= 0 || size.equals(RunFormat.sizeOf(untracked))
          ? untracked
          : untracked.or(Xml.w("rPr")).set(RunFormat.sizes(size).get(0), RunFormat.ORDER);
    }
    TextStyle style = content.styleAt(content.paragraphEnd(index));
    return formers.run(
        style,
        writer.runProperties(
            kept(Kept.RUN, style, shell.map(SourceMap.Shell::mark), untracked.without("rPrChange")),
            style,
            context,
            RunFormat.Use.TEXT,
            false),
        RunFormat.Use.TEXT);
  }

  /** Returns the style of a paragraph's mark. */
  TextStyle markOf(int index) {
    return ChangedMarks.markOf(content, index);
  }

  private Xml changesOfMark(int index, Set<ChangeKind> possible) {
    Xml all =
        part.adopt(content.paragraphStyle(index).attributes().get(Kept.TRACKED))
            .element()
            .or(Xml.w("rPr"));
    for (ChangeKind kind : ChangeKind.values()) {
      for (Xml change :
          kind.in(markOf(index)).map(it -> writer.changes.elementsOf(kind, it)).orElse(List.of())) {
        if (possible.contains(kind)) {
          all = all.set(change, RunFormat.ORDER);
        } else {
          writer.conversion.reportLoss(Markup.COLUMNS_ACCEPTED);
        }
      }
    }
    return all;
  }

  private static Xml with(Xml properties, String name, Xml property) {
    return property.exists()
        ? properties.set(property, ParagraphFormat.ORDER)
        : properties.without(name);
  }
}
