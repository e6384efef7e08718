package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Embed;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.format.support.Directions;
import org.lacunafx.text.Fragment;

/**
 * Random documents through every format, which only this module can see. Each format's losses, as
 * the docs list them, are taken off both sides before they are compared.
 */
class RoundTripTest {
  private record View(
      UnaryOperator<TextStyle> text,
      UnaryOperator<ParagraphStyle> paragraph,
      Predicate<Embed> keeps,
      boolean markdown) {}

  @TempDir Path folder;

  private static LongStream seeds() {
    return LongStream.rangeClosed(1, Integer.getInteger("fuzz.rounds", 120));
  }

  private RichDocument through(String extension, RichDocument document) throws IOException {
    DocumentFormats.write(document, folder.resolve("a." + extension));
    return DocumentFormats.read(folder.resolve("a." + extension));
  }

  private void check(String extension, UnaryOperator<RichDocument> prepare, View view)
      throws IOException {
    for (long seed : seeds().toArray()) {
      RichDocument document = prepare.apply(RandomDocuments.of(seed));
      RichDocument reread = through(extension, document);
      List<String> expected = describe(document, view);
      List<String> actual = describe(reread, view);
      for (int i = 0; i < expected.size(); i++) {
        assertEquals(
            expected.get(i),
            i < actual.size() ? actual.get(i) : null,
            "seed " + seed + ", paragraph " + i);
      }
      assertEquals(expected.size(), actual.size());
      assertEquals(extension.equals("md") ? Map.of() : document.properties(), reread.properties());
    }
  }

  @Test
  void lacunaKeepsEverything() throws IOException {
    for (long seed : seeds().toArray()) {
      assertEquals(
          RandomDocuments.of(seed).snapshot(),
          through("lacuna", RandomDocuments.of(seed)).snapshot());
    }
  }

  @Test
  void plainTextKeepsText() throws IOException {
    for (long seed : seeds().toArray()) {
      var flat = RichDocument.of(DocumentFormats.PLAIN_TEXT.print(RandomDocuments.of(seed)));
      assertEquals(flat.snapshot(), through("txt", flat).snapshot());
    }
  }

  @Test
  void html() throws IOException {
    check(
        "html",
        it -> it,
        new View(
            RoundTripTest::plainLinks,
            it -> it.listItem().isPresent() ? it.withIndent(0) : it,
            embed -> true,
            false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rtf", "docx"})
  void wordProcessors(String extension) throws IOException {
    check(
        extension,
        RoundTripTest::withTablesApart,
        new View(
            RoundTripTest::plainLinks,
            it -> it.withCodeLanguage(null),
            embed ->
                embed instanceof HorizontalRule
                    || embed instanceof Picture it && it.data().isPresent(),
            false));
  }

  @Test
  void markdown() throws IOException {
    check(
        "md",
        RoundTripTest::withinMarkdown,
        new View(
            RoundTripTest::plainLinks, it -> it, embed -> !(embed instanceof InlineNode), true));
  }

  private static TextStyle plainLinks(TextStyle style) {
    return style.link().isPresent() ? style.withUnderline(false) : style;
  }

  private static RichDocument withTablesApart(RichDocument document) {
    for (int at = document.paragraphCount() - 1; at > 0; at--) {
      var style = document.paragraphStyle(at);
      if (style.cell().filter(it -> it.opens() == TableCell.Opens.TABLE).isPresent()) {
        int start = document.paragraphStart(at);
        document.splice(
            start,
            start,
            Fragment.of("\n", style, TextStyle.PLAIN).withParagraphStyle(0, ParagraphStyle.BODY));
      }
    }
    for (var paragraph : document.paragraphs(0, document.length())) {
      int index = paragraph.index();
      boolean inHeader =
          Table.at(document, index).filter(it -> it.cellOf(index).format().header()).isPresent();
      document.restyle(
          paragraph.start(),
          paragraph.end(),
          it -> it.withBold(it.bold() && paragraph.style().heading() == 0 && !inHeader));
    }
    return document;
  }

  /** Takes off what Markdown is documented to lose, and tables, which have tests of their own. */
  private static RichDocument withinMarkdown(RichDocument document) {
    document.restyleParagraphs(
        0,
        document.paragraphCount(),
        it ->
            ParagraphStyle.BODY
                .withHeading(it.heading())
                .withQuote(it.quote())
                .withCodeBlock(it.codeBlock())
                .withCodeLanguage(it.codeLanguage().orElse(null))
                .withListItem(
                    it.listItem()
                        .map(
                            item ->
                                item.withMarker(
                                    item.marker().isNumbered()
                                        ? ListMarker.DECIMAL
                                        : it.heading() > 0 || it.codeBlock()
                                            ? ListMarker.BULLET
                                            : item.marker()))
                        .orElse(null)));
    document.restyle(
        0,
        document.length(),
        it ->
            it.withFontFamily(null)
                .withoutFontSize()
                .withColor(null)
                .withHighlight(null)
                .withEmbed(
                    it.embed()
                        .filter(embed -> !(embed instanceof Picture picture && picture.width() > 1))
                        .orElse(null)));
    for (var paragraph : document.paragraphs(0, document.length())) {
      document.restyle(
          paragraph.start(),
          paragraph.end(),
          it -> paragraph.style().codeBlock() ? TextStyle.PLAIN : it);
      if (paragraph.style().codeBlock()
          && document.text(paragraph.start(), paragraph.end()).matches("[ \t]+")) {
        document.replace(paragraph.start(), paragraph.end(), "");
      }
    }
    return document;
  }

  private static List<String> describe(RichDocument document, View view) {
    var numbers = new ListNumbers(document);
    var lines = new ArrayList<String>();
    for (var paragraph : document.paragraphs(0, document.length())) {
      ParagraphStyle style = view.paragraph.apply(paragraph.style());
      var line = new StringBuilder();
      TextStyle last = null;
      for (int at = paragraph.start(); at < paragraph.end(); at++) {
        Embed lost = document.embedAt(at).filter(view.keeps.negate()).orElse(null);
        TextStyle own =
            view.text.apply(
                lost == null ? document.styleAt(at) : document.styleAt(at).withEmbed(null));
        boolean unseen =
            document.charAt(at) == ' ' && view.markdown; // Markdown's stars must hug their words.
        line.append(own.equals(last) || unseen ? "" : own)
            .append(lost == null ? String.valueOf(document.charAt(at)) : lost.plainText());
        last = unseen ? last : own;
      }
      boolean leftwards =
          Directions.isRightToLeft(style, document.text(paragraph.start(), paragraph.end()));
      String number =
          style
              .listItem()
              .filter(it -> it.marker().isNumbered())
              .map(it -> "#" + numbers.numberOf(paragraph.index()))
              .orElse("");
      // A flat style leaves open whether its quotation is inside the item above, and a file does
      // not.
      style =
          style
              .withDirection(Direction.AUTO)
              .withContainers(List.of())
              .withQuote(style.quote())
              .withIndent(style.indent())
              .withListItem(
                  style
                      .listItem()
                      .map(it -> view.markdown ? it.withOpensList(false).withLoose(false) : it)
                      .map(ListItem::withoutStart)
                      .orElse(null));
      lines.add(
          style
              + number
              + (leftwards && !view.markdown ? " rtl " : " ")
              + line
              + cellOf(document, paragraph.index()));
    }
    return lines;
  }

  /**
   * A column in which no cell starts has no edge to write, so cells are compared by their edges.
   */
  private static String cellOf(RichDocument document, int paragraph) {
    return Table.at(document, paragraph)
        .map(
            table -> {
              var cell = table.cellOf(paragraph);
              IntToLongFunction edge =
                  column ->
                      (long)
                          (0.02
                              + 20
                                  * table.columnWidths().stream()
                                      .limit(column)
                                      .mapToDouble(it -> it)
                                      .sum()
                                  / table.columnWidths().stream().mapToDouble(it -> it).sum());
              return List.of(
                      cell.row(),
                      cell.endRow(),
                      edge.applyAsLong(cell.column()),
                      edge.applyAsLong(cell.endColumn()),
                      cell.format().header(),
                      cell.format().shade())
                  .toString();
            })
        .orElse("");
  }
}
