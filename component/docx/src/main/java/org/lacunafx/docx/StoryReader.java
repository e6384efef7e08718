package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Container;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Embed;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Relationships;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.support.Directions;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.word.WordList;
import org.lacunafx.text.Fragment;

/** Reads the paragraphs and tables of the body, a note or a header. */
final class StoryReader {
  /** The paragraphs of the story itself, or of one cell. */
  final class Blocks {
    private final Sibling.Finder finder = new Sibling.Finder(StoryReader::isBlock, this::block);
    private final List<Container> outer;
    private final Styles.Place place;
    private final int first = text.paragraphCount();

    /** Paragraphs whose ends were deleted, so that they run on into the next. */
    private final List<Sibling> joined = new ArrayList<>();

    private boolean afterTable;

    /** The containers are as its first paragraph has them. */
    Blocks(List<Container> outer, Styles.Place place) {
      this.outer = outer;
      this.place = place;
    }

    void add(Xml element) {
      finder.add(element);
    }

    void finish() {
      List<Token> loose = finder.finish();
      endParagraph();
      if (text.paragraphCount() == first) {
        joined.add(new Sibling(Xml.NONE, List.of(), loose, List.of()));
        endParagraph();
      }
    }

    private List<Container> containers() {
      return text.paragraphCount() == first
          ? outer
          : outer.stream().map(Container::continued).toList();
    }

    private void block(Sibling block) {
      Xml element = block.element();
      boolean runsOn =
          !joined.isEmpty()
              && element.is("p")
              && block.around().containsAll(joined.get(joined.size() - 1).around());
      if (!runsOn) {
        endParagraph();
      }
      int start = text.length();
      if (element.is("tbl")) {
        new TableReader(reader.file, StoryReader.this, block, afterTable).read(containers());
      } else {
        joined.add(block);
        Xml mark = element.child("pPr").child("rPr");
        if (!mark.child("del").exists() && !mark.child("moveFrom").exists()) {
          endParagraph();
        }
      }
      afterTable = element.is("tbl");
      targets(block, start);
    }

    private void endParagraph() {
      if (!joined.isEmpty()) {
        paragraph(joined, containers(), place);
        joined.clear();
      }
    }
  }

  private record RunKey(Xml properties, RunFormat.Context context, RunFormat.Use use) {}

  final MarkedText text = new MarkedText();
  final Keeper keeper;
  final Relationships links;

  private final DocxReader reader;
  private final boolean isBody;
  private final RunReader runs;
  private final Blocks blocks;
  private final @Nullable Spelling spelling;
  private final Map<RunKey, TextStyle> runStyles = new HashMap<>();
  private final Map<List<Object>, ParagraphStyle> paragraphStyles = new HashMap<>();
  private final Map<String, WordList> plainLists = new HashMap<>();

  StoryReader(DocxReader reader, String part, @Nullable Spelling spelling) {
    this.reader = reader;
    this.spelling = spelling;
    isBody = part.equals(reader.file.main);
    keeper = new Keeper(reader.file, part, reader.conversion);
    links = reader.file.archive.relationshipsOf(part);
    runs = new RunReader(reader, this);
    blocks = new Blocks(List.of(), Styles.Place.OUTSIDE);
  }

  static boolean isBlock(Xml element) {
    return element.is("p")
        || element.is("altChunk")
        || (element.is("tbl") && TableReader.hasRows(element));
  }

  /** Returns the tracked changes among a paragraph's properties. */
  static Xml trackedIn(Xml properties) {
    Xml mark = properties.child("rPr").keeping(StoryReader::isTracked);
    return Xml.w("pPr", mark.children().isEmpty() ? Xml.NONE : mark, properties.child("pPrChange"));
  }

  static boolean isTracked(Xml property) {
    return property.is("ins") || property.is("del") || property.name().startsWith("move");
  }

  boolean isBody() {
    return isBody;
  }

  void add(Xml element) {
    blocks.add(element);
  }

  Fragment<ParagraphStyle, TextStyle> finish() {
    blocks.finish();
    runs.fields.finish();
    runs.spans.finish();
    Flow flow = new Flow();
    flow.add(text.build());
    Fragment<ParagraphStyle, TextStyle> whole = flow.finish();
    if (spelling != null) {
      spelling.text = whole;
    }
    return whole;
  }

  void spell(Spelling.Source source) {
    if (spelling != null) {
      spelling.sources.add(source);
    }
  }

  void spell(Token noise) {
    if (spelling != null) {
      spelling.noise.computeIfAbsent(noise.place(), unseen -> new ArrayList<>()).add(noise);
    }
  }

  TextStyle runStyle(Xml properties, RunFormat.Context context, RunFormat.Use use) {
    return runStyles.computeIfAbsent(
        new RunKey(properties, context, use),
        key -> {
          TextStyle style = reader.runs.read(properties, context, use);
          return style.withAttribute(
              Kept.RUN, keeper.keep(reader.runs.rest(properties, style, context, use)));
        });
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

  private void paragraph(List<Sibling> joined, List<Container> outer, Styles.Place place) {
    Sibling first = joined.get(0);
    Sibling last = joined.get(joined.size() - 1);
    Xml shell = last.element().is("p") ? Wrappers.emptied(last.element()) : Xml.w("p");
    Xml properties = shell.child("pPr");
    RunFormat.Context context = reader.paragraphs.contextOf(properties, place);
    int start = text.length();
    for (int i = 0; i < joined.size(); i++) {
      Xml element = joined.get(i).element();
      runs.read(element.is("p") ? element : Xml.NONE, context);
      if (element.is("altChunk")) {
        runs.object(element, Xml.NONE, runs.spans.nextOrder());
      }
      if (i + 1 < joined.size()) {
        Token end =
            new Token(
                Token.Kind.BREAK, 0, 0, joined.get(i).around().size(), Wrappers.emptied(element));
        Stream.of(List.of(end), joined.get(i).after(), joined.get(i + 1).before())
            .flatMap(List::stream)
            .forEach(
                it ->
                    runs.point("change", runs.spans.token(Token.Kind.BREAK, it.link(), it.xml())));
      }
    }
    runs.fields.interrupt();
    last.around().stream().reduce((wider, inner) -> inner).ifPresent(it -> offer(it.xml(), start));
    ParagraphStyle style = ruled(styleOf(properties, place), properties);
    style =
        style.withDirection(
            Directions.stated(style.direction() == Direction.RIGHT_TO_LEFT, text.paragraph()));
    Map<String, String> beside =
        new Sibling(shell, last.around(), first.before(), last.after())
            .attributes(Attributes.Role.END, keeper);
    style = beside.isEmpty() ? style : style.plusAttributes(beside);
    TextStyle mark =
        runs.styleOf(properties.child("rPr").keeping(it -> !isTracked(it)), RunFormat.Use.TEXT);
    if (spelling != null) {
      spelling.paragraphs.add(new Spelling.Shell(shell, style, mark));
    }
    text.endParagraph(
        outer.isEmpty()
            ? style
            : style.withContainers(
                Stream.concat(outer.stream(), style.containers().stream()).toList()),
        mark);
    runs.endParagraph();
  }

  private ParagraphStyle styleOf(Xml properties, Styles.Place place) {
    ParagraphStyle style =
        paragraphStyles.computeIfAbsent(
            List.of(properties, place),
            key -> {
              Xml section = properties.child("sectPr");
              return reader
                  .paragraphs
                  .read(properties, place)
                  .style()
                  .withAttribute(
                      Kept.PARAGRAPH, keeper.keep(reader.paragraphs.rest(properties, place)))
                  .withAttribute(Kept.TRACKED, keeper.keep(trackedIn(properties)))
                  .withAttribute(Kept.SECTION, keeper.keep(SectionFormat.rest(section)))
                  .with(Setting.SECTION, section.exists() ? reader.section(section) : null);
            });
    ListItem item =
        style.listItem().filter(it -> style.get(Setting.NUMBERING).isEmpty()).orElse(null);
    return item == null
        ? style
        : style.withListItem(
            plainLists
                .computeIfAbsent(
                    reader.paragraphs.read(properties, place).list(), reader.file.lists::counter)
                .next(item.depth(), reader.conversion));
  }

  /** An empty paragraph with a line under it is a horizontal rule. */
  private ParagraphStyle ruled(ParagraphStyle style, Xml properties) {
    if (!properties.child("pBdr").child("bottom").isOn()
        || !text.paragraph().isEmpty()
        || style.get(Setting.BORDERS).map(Map::size).orElse(0) != 1) {
      return style;
    }
    text.add(String.valueOf(Embed.CHARACTER), TextStyle.PLAIN.withEmbed(HorizontalRule.INSTANCE));
    return style.with(Setting.BORDERS, null);
  }
}
