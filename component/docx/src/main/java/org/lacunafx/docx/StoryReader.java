package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Container;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Embed;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Revision;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Relationships;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.support.ChangedMarks;
import org.lacunafx.format.support.Directions;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.word.ListCounts;
import org.lacunafx.text.Fragment;

/** Reads the paragraphs and tables of the body, a note or a header. */
final class StoryReader {
  /** The paragraphs of the story itself, or of one cell. */
  final class Blocks {
    private final Sibling.Finder finder = new Sibling.Finder(StoryReader::isBlock, this::block);
    private final List<Container> outer;
    private final FileStyles.Place place;
    private final Xml row;
    private final int first = text.paragraphCount();

    /** The latest paragraph, which waits to see what follows it. */
    private @Nullable Sibling held;

    private boolean afterTable;

    /** Takes the containers as its first paragraph has them, and the changes of the rows around. */
    Blocks(List<Container> outer, FileStyles.Place place, Xml row) {
      this.row = row;
      this.outer = outer;
      this.place = place;
    }

    void add(Xml element) {
      finder.add(element);
    }

    void finish() {
      List<Token> loose = finder.finish();
      if (held == null && text.paragraphCount() == first) {
        held = new Sibling(Xml.NONE, List.of(), loose, List.of());
      }
      endParagraph(kind -> kind.in(row).exists());
    }

    private List<Container> containers() {
      return text.paragraphCount() == first
          ? outer
          : outer.stream().map(Container::continued).toList();
    }

    private void block(Sibling block) {
      Xml element = block.element();
      Xml above = held == null ? Xml.NONE : held.element();
      endParagraph(
          kind ->
              !element.is("tbl")
                  || kind.in(element.find("tr").child("trPr")).exists()
                  || above.findAll("r").stream()
                      .filter(it -> it.child("t").exists() || it.child("drawing").exists())
                      .allMatch(it -> !it.attribute(kind.attribute).isEmpty()));
      if (element.is("tbl")) {
        targets(block, text.length());
        new TableReader(reader.file, StoryReader.this, block, afterTable).read(containers(), row);
      } else {
        held = block;
      }
      afterTable = element.is("tbl");
    }

    /** A mark that parts cells, or ends a story, can only go with all that it ends. */
    private void endParagraph(Predicate<ChangeKind> markCanGo) {
      if (held != null) {
        targets(held, text.length());
        paragraph(held, containers(), place, markCanGo, row);
        held = null;
      }
    }
  }

  final MarkedText text;
  final ChangeReader changes;
  final PartReader part;
  final Keeper keeper;
  final Relationships links;

  private final DocxReader reader;
  private final boolean isBody;
  private final RunReader runs;
  private final Blocks blocks;
  private final ListCounts<String> counts;
  private final @Nullable SourceMap spelling;

  /** The size that the latest paragraph gives its mark, if it is empty. */
  private @Nullable Double markSize;

  StoryReader(DocxReader reader, String part, @Nullable SourceMap spelling) {
    this.reader = reader;
    this.spelling = spelling;
    this.part = reader.part(part);
    text = new MarkedText(reader.markup);
    changes = new ChangeReader(reader.file);
    counts = new ListCounts<>(reader.file.lists::levelsOf, reader.conversion);
    isBody = part.equals(reader.file.main);
    keeper = this.part.keeper;
    links = this.part.links;
    runs = new RunReader(reader, this);
    blocks = new Blocks(List.of(), FileStyles.Place.OUTSIDE, Xml.NONE);
  }

  static boolean isBlock(Xml element) {
    return element.is("p")
        || element.is("altChunk")
        || (element.is("tbl") && TableReader.hasRows(element));
  }

  boolean isBody() {
    return isBody;
  }

  void add(Xml element) {
    blocks.add(changes.flatten(element));
  }

  Fragment<ParagraphStyle, TextStyle> finish() {
    blocks.finish();
    if (text.endsInChange()) { // The last paragraph has no mark to be deleted with its row.
      text.endParagraph(ParagraphStyle.BODY, TextStyle.PLAIN);
    }
    runs.fields.finish();
    runs.spans.finish(reader.comments);
    Flow flow = new Flow();
    flow.add(text.build());
    Fragment<ParagraphStyle, TextStyle> whole = flow.finish();
    int last = whole.paragraphCount() - 1;
    if (markSize != null && whole.paragraphStart(last) == whole.length()) {
      whole =
          whole.withParagraphStyle(
              last, whole.paragraphStyle(last).with(Setting.MARK_SIZE, markSize));
    }
    if (spelling != null) {
      spelling.text = whole;
    }
    return whole;
  }

  void spell(SourceMap.Source source) {
    if (spelling != null) {
      spelling.sources.add(source);
    }
  }

  void spell(Token noise) {
    if (spelling != null) {
      spelling.noise.computeIfAbsent(noise.place(), unseen -> new ArrayList<>()).add(noise);
    }
  }

  /** Gives the text from an offset on the choices of a content control, if that has any. */
  boolean offer(Xml control, int from) {
    String choices = Setting.CHOICES.print(Wrappers.choicesOf(control));
    if (choices != null && from < text.length()) {
      text.mark(from, text.length(), Setting.CHOICES.name(), choices);
    }
    return choices != null;
  }

  /** Lets links find the bookmarks that begin beside a block, row or cell. */
  void targets(Sibling sibling, int offset) {
    Stream.concat(sibling.before().stream(), sibling.after().stream())
        .forEach(it -> runs.spans.target(it.xml(), offset));
  }

  private void paragraph(
      Sibling block,
      List<Container> outer,
      FileStyles.Place place,
      Predicate<ChangeKind> markCanGo,
      Xml row) {
    Xml element = block.element();
    Xml shell = element.is("p") ? Wrappers.emptied(element) : Xml.w("p");
    Xml properties = shell.child("pPr");
    Xml change = properties.child("pPrChange");
    Revision revision = change.exists() ? changes.revisionOf(List.of(change)) : null;
    Xml former = change.exists() ? change.child("pPr").or(Xml.w("pPr")) : properties;
    int start = text.length();
    PartReader.Look look = part.paragraph(properties, place);
    PartReader.Look before =
        change.exists() ? part.paragraph(former.plus(properties.child("sectPr")), place) : look;
    runs.alignment = look.style().alignment();
    runs.read(element.is("p") ? element : Xml.NONE, look.context(), before.context(), revision);
    if (element.is("altChunk")) {
      runs.object(element, Xml.NONE, runs.spans.nextOrder());
    }
    runs.fields.interrupt();
    if (!block.around().isEmpty()) {
      offer(block.around().get(block.around().size() - 1).xml(), start);
    }
    Xml ofMark = properties.child("rPr");
    TextStyle mark =
        runs.styleOf(ofMark.keeping(it -> ChangeKind.of(it).isEmpty()), RunFormat.Use.TEXT);
    markSize = text.length() == start ? RunFormat.sizeOf(ofMark) : null;
    List<Xml> unlisted = new ArrayList<>();
    for (ChangeKind kind : ChangeKind.values()) {
      List<Xml> own =
          element.is("p")
              ? ofMark.keeping(kind::matches).children()
              : row.keeping(kind::matches).children();
      if (!own.isEmpty() && markCanGo.test(kind)) {
        mark = kind.mark(mark, changes.revisionOf(own));
      } else {
        unlisted.addAll(own);
      }
    }
    Map<String, String> beside =
        new Sibling(shell, block.around(), block.before(), block.after())
            .attributes(Attributes.Role.END, keeper);
    Optional.ofNullable(keeper.keep(Xml.w("rPr").plus(unlisted)))
        .ifPresent(it -> beside.put(Kept.TRACKED, it));
    ParagraphStyle counted = counts.next(look.style(), look.list());
    ParagraphStyle old = counts.nextOld(before.style(), before.list());
    if (isRule(counted, old, properties)) {
      text.add(
          String.valueOf(Embed.CHARACTER),
          ChangedMarks.changesOf(mark).withEmbed(HorizontalRule.INSTANCE));
      counted = counted.with(Setting.BORDERS, null);
      old = old.with(Setting.BORDERS, null);
    }
    ParagraphStyle style = placed(counted, beside, outer);
    if (spelling != null) {
      spelling.paragraphs.add(new SourceMap.Shell(shell, style, mark));
    }
    text.endParagraph(
        revision == null
            ? style
            : reader.markup.restyled(
                style, new Markup.Restyling<>(placed(old, beside, outer), revision, false)),
        mark);
    runs.endParagraph();
  }

  /** Gives the style of the paragraph that is being read what lies beside it and around it. */
  private ParagraphStyle placed(
      ParagraphStyle own, Map<String, String> beside, List<Container> outer) {
    ParagraphStyle style =
        own.withDirection(
            Directions.stated(own.direction() == Direction.RIGHT_TO_LEFT, text.paragraph()));
    style = beside.isEmpty() ? style : style.plusAttributes(beside);
    return outer.isEmpty()
        ? style
        : style.withContainers(Stream.concat(outer.stream(), style.containers().stream()).toList());
  }

  /** An empty paragraph with a line under it is a horizontal rule, unless the line is a change. */
  private boolean isRule(ParagraphStyle style, ParagraphStyle old, Xml properties) {
    return properties.child("pBdr").child("bottom").isOn()
        && text.paragraph().isEmpty()
        && style.get(Setting.BORDERS).map(Map::size).orElse(0) == 1
        && old.get(Setting.BORDERS).equals(style.get(Setting.BORDERS));
  }
}
