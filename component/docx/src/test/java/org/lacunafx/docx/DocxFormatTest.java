package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.format.FormatException;

class DocxFormatTest {
  private static final String W = " xmlns:w='http://purl.oclc.org/ooxml/wordprocessingml/main'";

  private final Conversion conversion = new Conversion();

  static byte[] zip(Map<String, byte[]> parts) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** Reads a body, and other parts given as name, content, name, content. */
  private RichDocument read(String body, String... others) throws IOException {
    return read(zipOf(body, others));
  }

  static byte[] zipOf(String body, String... others) throws IOException {
    var parts = new HashMap<String, byte[]>();
    var relationships = new StringBuilder("<Relationships>");
    for (int i = 0; i < others.length; i += 2) {
      relationships.append(
          "<Relationship Id='r"
              + i
              + "' Type='x/"
              + others[i]
              + "' Target='/word/"
              + others[i]
              + ".xml'/>");
      parts.put(
          "word/" + others[i] + ".xml",
          ("<w:root" + W + ">" + others[i + 1] + "</w:root>").getBytes(StandardCharsets.UTF_8));
    }
    parts.put(
        "word/_rels/document.xml.rels",
        (relationships + "</Relationships>").getBytes(StandardCharsets.UTF_8));
    parts.put(
        "word/document.xml",
        ("<w:document" + W + "><w:body>" + body + "</w:body></w:document>")
            .getBytes(StandardCharsets.UTF_8));
    return zip(parts);
  }

  private RichDocument read(byte[] zip) throws IOException {
    return new DocxFormat().read(new ByteArrayInputStream(zip), conversion);
  }

  private static String run(String text) {
    return "<w:r><w:t>" + text + "</w:t></w:r>";
  }

  @Test
  void anApplicationsOwnStoriesAreReportedLost() throws IOException {
    RichDocument document = RichDocument.of("text");
    document.setStory("app/summary", RichDocument.of("aside").snapshot());
    Samples.write(document, conversion);
    assertEquals(
        List.of("Texts that an application keeps beside the document are not kept in DOCX."),
        conversion.losses());
  }

  @Test
  void anOptionalHyphenIsASoftHyphenBothWays() throws IOException {
    RichDocument document =
        read("<w:p><w:r><w:t>hy</w:t><w:softHyphen/><w:t>phen</w:t></w:r></w:p>");
    assertEquals("hy\u00ADphen", document.text());

    document.replace(7, 7, "\u00ADate");
    byte[] saved = Samples.write(document, conversion);
    String body = new Judge(saved).canonical("word/document.xml");
    assertEquals(2, body.lines().filter(it -> it.contains("<softHyphen")).count(), body);
    assertEquals("hy\u00ADphen\u00ADate", read(saved).text());
  }

  @Test
  void commentsAndTextBoxesHaveTheCharactersThatAreElements() throws IOException {
    String words =
        "<w:p><w:r><w:t>x</w:t><w:noBreakHyphen/><w:t>ray</w:t><w:cr/><w:sym w:font='Symbol' w:char='F0A3'/><w:t>5</w:t></w:r></w:p>";
    RichDocument document =
        read(
            "<w:p><w:r><w:pict><v:shape xmlns:v='urn:schemas-microsoft-com:vml'><v:textbox><w:txbxContent>"
                + words
                + "</w:txbxContent></v:textbox></v:shape></w:pict><w:commentReference w:id='1'/></w:r></w:p>",
            "comments",
            "<w:comment w:id='1'>" + words + "</w:comment>");
    assertEquals("x\u2011ray ≤5", document.review().comments().get(0).entries().get(0).text());
    assertEquals("x\u2011ray ≤5", document.styleAt(0).embed().orElseThrow().plainText());
  }

  @Test
  void trackedChangesAreAcceptedAndControlsOpened() throws IOException {
    assertEquals(
        "abc",
        read("<w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr><w:ins>"
                + run("a")
                + "</w:ins><w:del>"
                + run("x")
                + "</w:del></w:p>"
                + "<w:sdt><w:sdtContent><w:p><w:moveFrom>"
                + run("x")
                + "</w:moveFrom><w:sdt><w:sdtContent>"
                + run("b")
                + "</w:sdtContent></w:sdt><w:moveTo>"
                + run("c")
                + "</w:moveTo></w:p></w:sdtContent></w:sdt>")
            .text());
  }

  @Test
  void stylesInheritEvenInACircleAndStrictLengthsHaveUnits() throws IOException {
    var document =
        read(
            "<w:p><w:pPr><w:pStyle w:val='a'/><w:ind w:start='1in'/></w:pPr>" + run("x") + "</w:p>",
            "styles",
            "<w:style w:styleId='a'><w:basedOn w:val='b'/><w:rPr><w:i/></w:rPr></w:style>"
                + "<w:style w:styleId='b'><w:name w:val='heading 2'/><w:basedOn w:val='a'/><w:rPr><w:sz w:val='30pt'/></w:rPr></w:style>");
    assertEquals(TextStyle.PLAIN.withItalic(true).withFontSize(30), document.styleAt(0));
    assertEquals(
        List.of(2, 2),
        List.of(document.paragraphStyle(0).heading(), document.paragraphStyle(0).indent()));
  }

  @Test
  void aFontCanBeLeftToTheTheme() throws IOException {
    var document =
        read(
            "<w:p><w:r><w:rPr><w:rFonts w:ascii='Arial' w:asciiTheme='majorHAnsi'/></w:rPr><w:t>x</w:t></w:r></w:p>",
            "theme",
            "<fontScheme><majorFont><latin typeface='Cambria'/></majorFont></fontScheme>");
    assertEquals(Optional.of("Cambria"), document.styleAt(0).fontFamily());
  }

  @Test
  void aListCountsOnPastOtherParagraphs() throws IOException {
    String item = "<w:p><w:pPr><w:numPr><w:numId w:val='1'/></w:numPr></w:pPr></w:p>";
    var document =
        read(
            item + "<w:p/>" + item,
            "numbering",
            "<w:abstractNum w:abstractNumId='0'><w:lvl w:ilvl='0'><w:start w:val='3'/><w:numFmt w:val='upperRoman'/></w:lvl></w:abstractNum>"
                + "<w:num w:numId='1'><w:abstractNumId w:val='0'/></w:num>");
    assertEquals("III. \n\nIV. ", DocumentFormats.PLAIN_TEXT.print(document));
  }

  @Test
  void notesAreFootnotesAndTextStillGetsThem() throws IOException {
    var document =
        read(
            "<w:p>" + run("a") + "<w:r><w:footnoteReference w:id='7'/></w:r></w:p>",
            "footnotes",
            "<w:footnote w:id='7'><w:p><w:r><w:footnoteRef/></w:r>"
                + run("note")
                + "</w:p></w:footnote>");
    assertEquals("a[1]\n---\n[1] note", DocumentFormats.PLAIN_TEXT.print(document));
    assertEquals("note", ((Footnote) document.embedAt(1).orElseThrow()).content().text());
    assertEquals(List.of(), conversion.losses());
  }

  @Test
  void aFirstRowIsAHeaderIfItsTableStyleSetsItApart() throws IOException {
    assertTrue(startsWithHeader("Banded", "w:firstRow='1'"));
    assertTrue(startsWithHeader("Banded", "w:val='04A0'"));
    assertFalse(startsWithHeader("Banded", "w:val='0480'"));
    assertFalse(startsWithHeader("Banded", "w:firstRow='0'"));
    assertFalse(startsWithHeader("Grid", "w:firstRow='1'"));
    assertEquals(List.of(), conversion.losses());
  }

  @Test
  void ourOwnTablesAreReadWithNoLoss() throws IOException {
    var table = RichDocument.of(new TableBuilder().cell("a").row().cell("b").build());
    var file = new ByteArrayOutputStream();
    new DocxFormat().write(table.snapshot(), file, conversion);
    assertEquals("a\nb\n", read(file.toByteArray()).text());
    assertEquals(List.of(), conversion.losses());
  }

  private boolean startsWithHeader(String style, String look) throws IOException {
    String row = "<w:tr><w:tc><w:p>" + run("a") + "</w:p></w:tc></w:tr>";
    var document =
        read(
            "<w:tbl><w:tblPr><w:tblStyle w:val='%s'/><w:tblLook %s/></w:tblPr>%s</w:tbl>"
                .formatted(style, look, row + row),
            "styles",
            "<w:style w:styleId='Banded'><w:tblStylePr w:type='firstRow'>"
                + "<w:tcPr><w:shd w:fill='C0C0C0'/></w:tcPr></w:tblStylePr></w:style>");
    assertFalse(document.paragraphStyle(1).cell().orElseThrow().header());
    TableCell first = document.paragraphStyle(0).cell().orElseThrow();
    assertEquals(first.header(), first.shade().equals(Optional.of(Rgb.of(0xC0C0C0))));
    return first.header();
  }

  /** A writer that cannot seek gives the sizes after the data, even if that is not compressed. */
  @Test
  void aZipThatWasWrittenAsAStreamOpens() throws IOException {
    byte[] name = "word/document.xml".getBytes(StandardCharsets.UTF_8);
    byte[] data =
        ("<w:document" + W + "><w:body><w:p>" + run("x") + "</w:p></w:body></w:document>")
            .getBytes(StandardCharsets.UTF_8);
    var check = new CRC32();
    check.update(data);
    var zip = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
    Runnable sizes =
        () -> zip.putInt((int) check.getValue()).putInt(data.length).putInt(data.length);
    short sizesFollow = 8;
    zip.putInt(0x04034b50).putShort((short) 20).putShort(sizesFollow).put(new byte[18]);
    zip.putInt(name.length).put(name).put(data).putInt(0x08074b50);
    sizes.run();
    int directory = zip.position();
    zip.putInt(0x02014b50).putInt(20 << 16).putShort(sizesFollow).put(new byte[6]);
    sizes.run();
    zip.putInt(name.length).put(new byte[14]).put(name);
    int size = zip.position() - directory;
    zip.putInt(0x06054b50).putInt(0).putInt(1 << 16 | 1).putInt(size).putInt(directory);
    assertEquals("x", read(Arrays.copyOf(zip.array(), zip.position() + 2)).text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<w:p w:rsidR='1'>%s</w:p><w:p w:rsidR='2'>%1$s</w:p>",
        "<w:p>%s</w:p><w:bookmarkStart w:id='5' w:name='end'/><w:bookmarkEnd w:id='5'/>"
      })
  void anEditMovesNothingToOrFromItsNeighbours(String body) throws IOException {
    var document = read(body.formatted(run("ab")));
    String before = new Judge(zipOf(body.formatted(run("ab")))).canonical("word/document.xml");
    document.replace(1, 1, "-");
    assertEquals(
        before.replaceFirst("ab", "a-b"),
        new Judge(Samples.write(document, conversion)).canonical("word/document.xml"));
  }

  @Test
  void aStrictFileStaysStrict() throws IOException {
    var document = read("<w:p>" + run("x") + "</w:p>");
    document.restyleParagraphs(0, 1, it -> it.withAlignment(Alignment.END).withIndent(1));
    var saved = new Judge(Samples.write(document, conversion));
    String body = saved.canonical("word/document.xml");
    assertTrue(body.contains("<jc val=end>") && body.contains("<ind start=720>"), body);
    assertFalse(saved.everything().contains("wordprocessingml/2006/main"));
  }

  private String refusal(byte[] zip) {
    return assertThrows(FormatException.class, () -> read(zip)).getMessage();
  }

  @Test
  void badFilesAreRefusedByName() throws IOException {
    byte[] entity =
        "<!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]><a><body>&e;</body></a>"
            .getBytes(StandardCharsets.UTF_8);
    byte[] whole = zip(Map.of("word/document.xml", entity));
    assertTrue(refusal(whole).contains("DTD"));
    assertTrue(refusal(Arrays.copyOf(whole, whole.length - 30)).contains("cut short"));
    assertTrue(refusal(zip(Map.of("content.xml", entity))).contains("not a Word document"));
    assertTrue(refusal(zip(Map.of("word/document.xml", new byte[257 << 20]))).contains("256 MB"));
    assertTrue(
        assertThrows(FormatException.class, () -> read("<w:sdt>".repeat(5000)))
            .getMessage()
            .contains("1,000 levels"));
    assertEquals(
        "x",
        read("<w:tbl><w:tr><w:tc>".repeat(330)
                + "<w:p>"
                + run("x")
                + "</w:p>"
                + "</w:tc></w:tr></w:tbl>".repeat(330))
            .text());
  }

  @Test
  void aWrongExtensionDoesNotMatter(@TempDir Path folder) throws IOException {
    for (String kind : List.of("docx", "rtf", "html")) {
      DocumentFormats.write(RichDocument.of("Hi"), folder.resolve("a." + kind));
      assertEquals(
          "Hi",
          DocumentFormats.read(
                  Files.move(folder.resolve("a." + kind), folder.resolve(kind + ".DOC")))
              .text());
    }
  }
}
