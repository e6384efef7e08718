package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.RichDocument;
import org.lacunafx.editing.Numberings;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormat;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.text.Selection;

/** A plain list has the same numbers after a save, whether its changes are accepted or rejected. */
class TrackedListsTest {
  private static final ListItem ITEM = ListItem.of(ListMarker.DECIMAL);

  private final RichDocument document = RichDocument.of("a\nb\nc\nd");

  TrackedListsTest() {
    document.restyleParagraphs(0, 4, it -> it.withListItem(ITEM));
  }

  @Test
  void cutInTwo() throws IOException {
    document.review().setTracking(true);
    setItem(1, null);
    assertNumbers("1.a b 2.c 3.d", "1.a 2.b 3.c 4.d");
  }

  @Test
  void cutInTwoItIsStillOneListInWord() throws IOException {
    document.review().setTracking(true);
    setItem(1, null);
    String xml =
        new String(
            new Judge(Samples.write(document, new Conversion())).parts.get("word/document.xml"),
            StandardCharsets.UTF_8);
    assertEquals(
        1,
        Pattern.compile("<w:numId [^>]*>")
            .matcher(xml)
            .results()
            .map(it -> it.group())
            .distinct()
            .count());
  }

  @Test
  void joinedAcrossACut() throws IOException {
    setItem(1, null);
    document.review().setTracking(true);
    setItem(1, ITEM);
    assertNumbers("1.a 2.b 3.c 4.d", "1.a b 2.c 3.d");
  }

  @Test
  void withoutTheItemThatHadItsStart() throws IOException {
    setItem(0, ITEM.withStart(5));
    document.review().setTracking(true);
    document.replace(0, 2, "");
    assertNumbers("5.b 6.c 7.d", "5.a 6.b 7.c 8.d");
  }

  @Test
  void withAnotherStart() throws IOException {
    setItem(2, ITEM.withStart(1));
    document.review().setTracking(true);
    setItem(2, ITEM.withStart(7));
    assertNumbers("1.a 2.b 7.c 8.d", "1.a 2.b 1.c 2.d");
  }

  @Test
  void withAnotherLayoutWhereItStarts() throws IOException {
    setItem(0, ITEM.withStart(5));
    document.review().setTracking(true);
    document.restyleParagraphs(0, 1, it -> it.withAlignment(Alignment.CENTER));
    assertNumbers("5.a 6.b 7.c 8.d", "5.a 6.b 7.c 8.d");
  }

  @Test
  void aNumberingRestartsAtAnItemThatHasLeftIt() throws IOException {
    RichDocument contract = Samples.read(Samples.contract());
    int afresh = contract.paragraphAt(contract.text().indexOf("Afresh"));
    contract.review().setTracking(true);
    contract.restyleParagraphs(afresh, afresh + 1, it -> it.withListItem(null));
    for (DocumentFormat format : List.of(new DocxFormat(), DocumentFormats.RTF)) {
      RichDocument rejected = reopened(contract, format).review().original();
      int at = rejected.paragraphAt(rejected.text().indexOf("Afresh"));
      assertEquals("I)", new ListNumbers(rejected).labelOf(at).orElse(""), format.name());
    }
  }

  @Test
  void anItemThatIsJoinedToAnotherCountGoesBackToItsOwn() throws IOException {
    RichDocument contract = Samples.read(Samples.contract());
    int afresh = contract.paragraphAt(contract.text().indexOf("Afresh"));
    Numbering own = Numbering.of(contract.paragraphStyle(afresh)).orElseThrow();
    Numbering other = new Numbering("other", "9", own.levels());
    RichDocument text = RichDocument.of("a\nb\nc");
    text.restyleParagraphs(0, 2, it -> other.applyTo(it, 0));
    text.restyleParagraphs(2, 3, it -> own.applyTo(it, 0));
    String before = numbered(text);
    text.review().setTracking(true);
    text.replace(3, 4, "");
    for (DocumentFormat format : List.of(new DocxFormat(), DocumentFormats.RTF)) {
      assertEquals(before, numbered(reopened(text, format).review().original()), format.name());
    }
  }

  @Test
  void aRestartThatRtfCannotTakeBackIsReported() throws IOException {
    RichDocument contract = Samples.read(Samples.contract());
    int afresh = contract.paragraphAt(contract.text().indexOf("Afresh"));
    Numbering numbering = Numbering.of(contract.paragraphStyle(afresh)).orElseThrow();
    RichDocument text = RichDocument.of("a\nb\nc");
    text.restyleParagraphs(0, 3, it -> numbering.applyTo(it, 0));
    text.review().setTracking(true);
    text.transact(() -> Numberings.restart(text, Selection.at(2)));
    var conversion = new Conversion();
    DocumentFormats.RTF.print(text.snapshot(), conversion);
    assertEquals(
        List.of("In RTF, a tracked restart of a list is written as accepted."),
        conversion.losses());
    assertEquals("I)a II)b III)c", numbered(reopened(text, new DocxFormat()).review().original()));
  }

  private void setItem(int paragraph, ListItem item) {
    document.restyleParagraphs(paragraph, paragraph + 1, it -> it.withListItem(item));
  }

  private void assertNumbers(String accepted, String rejected) throws IOException {
    for (DocumentFormat format : List.of(new DocxFormat(), DocumentFormats.RTF)) {
      RichDocument reread = document;
      for (int saves = 0; saves <= 2; saves++, reread = reopened(reread, format)) {
        assertEquals(
            List.of(accepted, rejected),
            List.of(numbered(reread), numbered(reread.review().original())),
            format.name() + " after " + saves + " saves");
      }
    }
  }

  private static RichDocument reopened(RichDocument document, DocumentFormat format)
      throws IOException {
    return Samples.reopened(document, format, new Conversion());
  }

  private static String numbered(RichDocument document) {
    var numbers = new ListNumbers(document);
    return IntStream.range(0, document.paragraphCount())
        .mapToObj(
            at -> numbers.labelOf(at).orElse("") + document.charAt(document.paragraphStart(at)))
        .collect(Collectors.joining(" "));
  }
}
