package org.lacunafx.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.lacunafx.document.Container.INDENT;
import static org.lacunafx.document.Container.QUOTE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacunafx.text.FragmentBuilder;

class ContainersTest {
  private static final ListItem NUMBER = ListItem.of(ListMarker.DECIMAL);
  private static final Container ITEM = Container.item(NUMBER);

  private static ParagraphStyle in(Container... path) {
    return ParagraphStyle.BODY.withContainers(List.of(path));
  }

  private static List<Integer> numbers(ParagraphStyle... styles) {
    var all = new FragmentBuilder<>(styles[0], TextStyle.PLAIN);
    Stream.of(styles).skip(1).forEach(all::newParagraph);
    return IntStream.range(0, styles.length)
        .mapToObj(new ListNumbers(all.build())::numberOf)
        .toList();
  }

  @Test
  void flatAttributesGiveOnePathInAnyOrder() {
    List<UnaryOperator<ParagraphStyle>> setters =
        new ArrayList<>(
            List.of(
                it -> it.withQuote(true),
                it -> it.withIndent(2),
                it -> it.withListItem(NUMBER.withDepth(1)),
                it -> it.withCell(TableCell.PLAIN)));
    var random = new Random(1);
    for (int round = 0; round < 100; round++) {
      Collections.shuffle(setters, random);
      var style = ParagraphStyle.BODY;
      for (var setter : setters) {
        style = setter.apply(style);
      }
      assertEquals(in(Container.cell(TableCell.PLAIN), QUOTE, INDENT, ITEM, INDENT, INDENT), style);
      assertEquals(
          ParagraphStyle.BODY,
          style.withListItem(null).withCell(null).withIndent(0).withQuote(false));
    }
  }

  @Test
  void flatAttributesAreReadInsideTheInnermostCell() {
    var style = in(QUOTE, INDENT, Container.cell(TableCell.PLAIN), INDENT, ITEM);
    assertFalse(style.quote());
    assertEquals(1, style.listItem().orElseThrow().depth());
    assertEquals(2, style.cellLevel());
  }

  @Test
  void whatIsInAnItemDoesNotEndItsList() {
    var cell = Container.cell(TableCell.PLAIN);
    assertEquals(
        List.of(1, 2, 0, 1, 0, 3),
        numbers(
            in(ITEM),
            in(ITEM, QUOTE),
            in(INDENT, QUOTE),
            in(INDENT, QUOTE, ITEM),
            in(INDENT, cell),
            in(ITEM)));
    assertEquals(List.of(1, 0, 2), numbers(in(ITEM), in(QUOTE, INDENT), in(ITEM)));
  }

  @Test
  void listsThatTouchStayApart() {
    assertEquals(
        List.of(1, 1, 1, 2, 1, 1),
        numbers(
            in(ITEM),
            in(QUOTE, ITEM),
            in(QUOTE.opening(), ITEM),
            in(QUOTE, ITEM),
            in(ITEM),
            in(Container.item(NUMBER.withOpensList(true)))));
  }

  @Test
  void aTableInACellIsReadAndRepairedOnItsOwn() {
    var inner = new TableBuilder().row().cell("a").cell("b").row().cell("c").cell("d").build();
    var document =
        RichDocument.of(
            new TableBuilder()
                .nestingCell(inner, Container.cell(TableCell.PLAIN))
                .cell("e")
                .build());
    assertEquals(List.of(1, 2), size(Table.at(document, 0, 0)));
    assertEquals(List.of(2, 2), size(Table.at(document, 3)));
    document.replace(5, 7, "");
    assertEquals("a\nb\nc\n\ne", document.text());
    assertEquals(4, Table.at(document, 3).orElseThrow().cells().size());
    assertEquals(List.of(1, 2), size(Table.at(document, 4)));
  }

  @Test
  void anAttributeNeedsAPrefixAndGoesOnOnlyInsideItsText() {
    assertThrows(IllegalArgumentException.class, () -> TextStyle.PLAIN.withAttribute("id", "7"));
    var document = RichDocument.of("ab c");
    document.restyle(0, 2, it -> it.withAttribute("app:id", "7"));
    assertEquals(Optional.of("7"), document.insertionStyle(1, 1).attribute("app:id"));
    assertEquals(TextStyle.PLAIN, document.insertionStyle(2, 2));
    assertEquals(TextStyle.PLAIN, document.insertionStyle(0, 0));
  }

  private static List<Integer> size(Optional<Table> table) {
    return List.of(table.orElseThrow().rowCount(), table.orElseThrow().columnCount());
  }
}
