package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Border;
import org.lacunafx.document.Container;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.Padding;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.Placement;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Shape;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Namespaces;
import org.lacunafx.editing.Contents;
import org.lacunafx.editing.Paging;
import org.lacunafx.editing.Transfers;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormat;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Selection;

/** What pages are laid out from: how it is read, patched and written afresh. */
class PageLayoutTest {
  private static final String BODY = "word/document.xml";
  private static final String EMBED = String.valueOf(Embed.CHARACTER);
  private static final IntFunction<String> PAGES = paragraph -> "p" + paragraph;
  private static final Placement CORNER =
      new Placement(
          new Placement.Axis(Placement.Base.MARGIN, Alignment.END, 0),
          new Placement.Axis(Placement.Base.PAGE, Alignment.START, 20),
          Placement.Wrap.AROUND,
          9);

  private static final String ANCHORED =
      """
      <w:r xmlns:d='urn:d'><w:drawing><d:anchor distL='114300'>
      <d:positionH relativeFrom='margin'><d:align>right</d:align></d:positionH>
      <d:positionV relativeFrom='page'><d:posOffset>254000</d:posOffset></d:positionV>
      <d:extent cx='2540000' cy='1270000'/><d:wrapTight/><d:graphic>%s</d:graphic>
      </d:anchor></w:drawing></w:r>""";

  private static final String BOX =
      """
      <d:wsp><d:spPr><d:xfrm><d:off x='10' y='5'/><d:ext cx='10' cy='5'/></d:xfrm>
      <d:solidFill><d:srgbClr val='FF0000'><d:lumMod val='50000'/></d:srgbClr></d:solidFill></d:spPr>
      <d:txbx><w:txbxContent><w:p><w:r><w:rPr><w:b/></w:rPr><w:t>in</w:t></w:r>
      <w:del><w:r><w:delText>gone</w:delText></w:r></w:del></w:p></w:txbxContent></d:txbx>
      <d:bodyPr lIns='0'/></d:wsp>""";

  private final Conversion conversion = new Conversion();

  @Test
  void automaticSpacingFramesLayersAndAMissingStartAreReadAsWordShowsThem() throws IOException {
    var document =
        read(
            """
        <w:p><w:pPr><w:framePr w:xAlign='right'/><w:numPr><w:numId w:val='1'/></w:numPr>
        <w:spacing w:before='100' w:beforeAutospacing='1' w:after='100' w:afterAutospacing='0'/></w:pPr>%s</w:p>
        <w:p><w:pPr><w:spacing w:before='100' w:beforeAutospacing='1'/></w:pPr></w:p>"""
                .formatted(ANCHORED.replace("distL", "relativeHeight='77' distL").formatted(BOX)),
            "numbering",
            """
        <w:abstractNum w:abstractNumId='0'><w:lvl w:ilvl='0'><w:numFmt w:val='decimal'/><w:lvlText w:val='%1)'/></w:lvl></w:abstractNum>
        <w:num w:numId='1'><w:abstractNumId w:val='0'/></w:num>""");
    var style = document.paragraphStyle(0);
    assertEquals(Alignment.END, style.alignment());
    assertEquals(
        List.of(0.0, 5.0),
        List.of(style.spaceBefore().orElse(0), style.spaceAfter().orElseThrow()));
    assertEquals(14, document.paragraphStyle(1).spaceBefore().orElseThrow());
    assertEquals("0)", new ListNumbers(document).labelOf(0).orElseThrow());
    assertHas(document.styleAt(0), Map.of(Setting.LAYER, 77));
  }

  @Test
  void settingsComeThroughDefaultsAndStyles() throws IOException {
    var document =
        read(
            """
        <w:p><w:pPr><w:pStyle w:val='S'/></w:pPr><w:r><w:t>a</w:t></w:r></w:p>
        <w:tbl><w:tblPr><w:tblStyle w:val='T'/></w:tblPr><w:tr><w:trPr><w:trHeight w:val='400'/></w:trPr>
        <w:tc><w:tcPr><w:tcMar><w:left w:w='0'/></w:tcMar></w:tcPr><w:p/></w:tc></w:tr></w:tbl>
        <w:p><w:pPr><w:rPr><w:sz w:val='40'/></w:rPr></w:pPr></w:p>
        <w:p><w:pPr><w:rPr><w:sz w:val='4'/></w:rPr></w:pPr></w:p>
        <w:sectPr><w:pgNumType w:fmt='lowerRoman' w:start='3'/></w:sectPr>""",
            "styles",
            """
        <w:docDefaults><w:pPrDefault><w:pPr><w:widowControl w:val='0'/></w:pPr></w:pPrDefault></w:docDefaults>
        <w:style w:styleId='S'><w:pPr><w:keepNext/><w:spacing w:line='300' w:lineRule='exact'/></w:pPr>
        <w:rPr><w:smallCaps/></w:rPr></w:style>
        <w:style w:type='table' w:styleId='T'><w:tblPr><w:tblCellMar><w:top w:w='40'/></w:tblCellMar></w:tblPr>
        <w:trPr><w:cantSplit/></w:trPr><w:tcPr><w:vAlign w:val='bottom'/></w:tcPr></w:style>""");
    assertHas(
        document.paragraphStyle(0),
        Map.of(
            Setting.ALLOW_WIDOWS, true, Setting.KEEP_WITH_NEXT, true, Setting.LINE_HEIGHT, 15.0));
    assertHas(document.styleAt(0), Map.of(Setting.CAPITALS, Setting.Capitals.SMALL));
    assertHas(
        document.paragraphStyle(1).containers().get(0),
        Map.of(
            Setting.TABLE_PADDING,
            new Padding(2, 5.4, 0, 5.4),
            Setting.CELL_PADDING,
            new Padding(2, 5.4, 0, 0),
            Setting.ROW_HEIGHT,
            20.0,
            Setting.ROW_WHOLE,
            true,
            Setting.CELL_ALIGNMENT,
            Alignment.END));
    assertEquals(OptionalDouble.of(20), document.styleAt(document.paragraphEnd(2)).fontSize());
    assertHas(document.paragraphStyle(3), Map.of(Setting.MARK_SIZE, 2.0));
    assertEquals(
        new Section.PageNumbers(3, ListMarker.LOWER_ROMAN), Sections.at(document, 0).pageNumbers());

    document.restyleParagraphs(
        0, 1, it -> it.with(Setting.KEEP_WITH_NEXT, null).with(Setting.LINE_HEIGHT, null));
    assertTrue(
        body(document)
            .contains(
                "<pPr><pStyle val=S><keepNext val=false><spacing line=240 lineRule=auto></pPr>"),
        body(document));
  }

  @Test
  void aNoteHasItsOwnLook() throws IOException {
    var document =
        read(
            "<w:p><w:r><w:footnoteReference w:id='1'/></w:r></w:p>",
            "footnotes",
            "<w:footnote w:id='1'><w:p><w:pPr><w:pStyle w:val='N'/></w:pPr><w:r><w:t>n</w:t></w:r></w:p></w:footnote>",
            "styles",
            "<w:style w:styleId='N'><w:pPr><w:spacing w:after='40'/></w:pPr><w:rPr><w:sz w:val='18'/></w:rPr></w:style>");
    var note = ((Footnote) document.embedAt(0).orElseThrow()).content();
    assertEquals(OptionalDouble.of(2), note.paragraphStyle(0).spaceAfter());
    assertEquals(OptionalDouble.of(9), note.styleAt(0).fontSize());
  }

  @ParameterizedTest
  @ValueSource(strings = {"docx", "rtf", "html", "lacuna"})
  void aNewDocumentKeepsEverySetting(String extension) throws IOException {
    var exact =
        ParagraphStyle.BODY
            .with(Setting.LINE_HEIGHT, 14.0)
            .with(Setting.KEEP_LINES, true)
            .with(Setting.ALLOW_WIDOWS, true)
            .with(Setting.KEEP_WITH_NEXT, true);
    var heading =
        ParagraphStyle.BODY
            .withHeading(1)
            .with(Setting.KEEP_WITH_NEXT, false)
            .with(Setting.LEAST_LINE_HEIGHT, 30.0);
    var cell =
        Container.cell(TableCell.PLAIN)
            .with(Setting.TABLE_PADDING, new Padding(1, 2, 3, 4))
            .with(Setting.CELL_PADDING, new Padding(5, 6, 7, 8))
            .with(Setting.CELL_ALIGNMENT, Alignment.CENTER)
            .with(Setting.ROW_HEIGHT, 40.0)
            .with(Setting.ROW_EXACT, true)
            .with(Setting.ROW_WHOLE, true);
    var document =
        RichDocument.of(
            new FragmentBuilder<>(exact, TextStyle.PLAIN)
                .append("a", TextStyle.PLAIN.with(Setting.CAPITALS, Setting.Capitals.ALL))
                .append(
                    "1", TextStyle.PLAIN.with(Setting.PAGE_FIELD, Setting.PageField.SECTION_PAGES))
                .append("b", TextStyle.PLAIN.with(Setting.CAPITALS, Setting.Capitals.SMALL))
                .newParagraph(heading)
                .append("c", TextStyle.PLAIN)
                .newParagraph(ParagraphStyle.BODY)
                .append(
                    new TableBuilder()
                        .row()
                        .nestingCell(Fragment.of("d", ParagraphStyle.BODY, TextStyle.PLAIN), cell)
                        .build())
                .newParagraph(ParagraphStyle.BODY)
                .append("e", TextStyle.PLAIN)
                .build());
    Sections.change(
        document, 0, it -> it.withPageNumbers(new Section.PageNumbers(0, ListMarker.UPPER_ALPHA)));
    var back = through(extension, document);
    assertEquals(List.of(), conversion.losses());
    assertEquals(document.text(), back.text());
    for (int at = 0; at < 3; at++) {
      assertEquals(settingsOf(document.styleAt(at)), settingsOf(back.styleAt(at)));
      assertEquals(settingsOf(document.paragraphStyle(at)), settingsOf(back.paragraphStyle(at)));
    }
    assertEquals(settingsOf(cell), settingsOf(back.paragraphStyle(2).containers().get(0)));
    assertEquals(Sections.all(document.snapshot()), Sections.all(back.snapshot()));
    assertEquals(Set.of(), new Judge(Samples.write(document, conversion)).faults());
  }

  @Test
  void aPageFieldHasACharacterAndLastsAsLongAsItsMark() throws IOException {
    var document =
        read(
            """
        <w:p><w:r><w:t>a</w:t></w:r><w:fldSimple w:instr='PAGE'/><w:r><w:fldChar w:fldCharType='begin'/></w:r>
        <w:r><w:instrText>numpages</w:instrText></w:r><w:r><w:fldChar w:fldCharType='end'/></w:r>
        <w:fldSimple w:instr='PAGE'><w:r><w:t>12</w:t></w:r></w:fldSimple></w:p>""");
    String before = body(document);
    assertEquals("a1112", document.text());
    assertEquals(
        List.of("", "PAGE", "PAGES", "PAGE", "PAGE"),
        IntStream.range(0, 5)
            .mapToObj(at -> document.styleAt(at).get(Setting.PAGE_FIELD).map(Enum::name).orElse(""))
            .toList());
    document.replace(0, 1, "b");
    assertEquals(before.replace("<t>a", "<t>b"), body(document));
    document.restyle(1, 2, it -> it.withBold(true));
    document.restyle(3, 5, it -> it.with(Setting.PAGE_FIELD, null));
    var back = through("docx", document);
    assertEquals("b1112", back.text());
    assertTrue(back.styleAt(1).bold());
    assertHas(back.styleAt(1), Map.of(Setting.PAGE_FIELD, Setting.PageField.PAGE));
    assertEquals(Optional.empty(), back.styleAt(3).get(Setting.PAGE_FIELD));
  }

  @Test
  void aTextBoxHasAStoryThatTravelsAndGoesWithIt() throws IOException {
    var document = read("<w:p>" + ANCHORED.formatted(BOX) + "<w:r><w:t>a</w:t></w:r></w:p>");
    Shape shape = document.styleAt(0).get(Setting.SHAPE).orElseThrow();
    assertEquals(
        new Shape(
            200, 100, Rgb.of(0x800000), Border.NONE, new Padding(3.6, 7.2, 3.6, 0), shape.story()),
        shape);
    assertHas(document.styleAt(0), Map.of(Setting.PLACEMENT, CORNER));
    var story =
        Fragment.of("in", ParagraphStyle.BODY.withSpaceAfter(0), TextStyle.PLAIN.withBold(true));
    assertEquals(story, document.stories().get(shape.story()));
    var other = new RichDocument();
    Transfers.paste(
            through("lacuna", RichDocument.of(Transfers.copy(document, new Selection(0, 1))))
                .snapshot())
        .apply(other, Selection.at(0));
    assertEquals(story, other.stories().get(shape.story()));
    document.replace(0, 1, "");
    assertEquals(Map.of(), through("lacuna", document).stories());
  }

  @Test
  void aMemberOfAGroupHasItsOwnPlaceAndSize() throws IOException {
    var document =
        read(
            "<w:p>"
                + ANCHORED.formatted(
                    "<d:wgp><d:grpSpPr><d:xfrm><d:chOff x='0' y='0'/><d:chExt cx='40' cy='10'/></d:xfrm></d:grpSpPr>"
                        + BOX
                        + BOX.replace("x='10' y", "x='30' y")
                        + "</d:wgp>")
                + "</w:p>");
    assertEquals(EMBED + EMBED, document.text());
    assertEquals(
        Optional.of(List.of(50.0, 50.0)),
        document.styleAt(0).get(Setting.SHAPE).map(it -> List.of(it.width(), it.height())));
    assertEquals(
        List.of(List.of(-100.0, 70.0), List.of(0.0, 70.0)),
        Stream.of(0, 1)
            .map(at -> document.styleAt(at).get(Setting.PLACEMENT).orElseThrow())
            .map(it -> List.of(it.across().offset(), it.down().offset()))
            .toList());
    assertEquals("in\nin", DocumentFormats.PLAIN_TEXT.print(document).strip());
    document.restyle(0, 1, it -> it.with(Setting.PLACEMENT, CORNER));
    Samples.write(document, conversion);
    assertEquals(
        List.of("The members of a group stay where the file had them."), conversion.losses());
  }

  @Test
  void anOldShapeFloatsAndCanBeMoved() throws IOException {
    var document =
        read(
            """
        <w:p><w:r><w:pict xmlns:v='urn:schemas-microsoft-com:vml'><v:rect fillcolor='#fc0 [12]' stroked='f'
        style='position:absolute;margin-left:1in;margin-top:-2.5pt;width:30pt;height:.5in;z-index:-3'/></w:pict></w:r></w:p>""");
    assertHas(
        document.styleAt(0),
        Map.of(
            Setting.SHAPE,
            new Shape(30, 36, Rgb.of(0xFFCC00), Border.NONE, ShapeLook.PADDING, null),
            Setting.PLACEMENT,
            new Placement(
                new Placement.Axis(Placement.Base.TEXT, Alignment.START, 72),
                new Placement.Axis(Placement.Base.TEXT, Alignment.START, -2.5),
                Placement.Wrap.BEHIND,
                9)));
    document.restyle(0, 1, it -> it.with(Setting.PLACEMENT, CORNER));
    assertHas(through("docx", document).styleAt(0), Map.of(Setting.PLACEMENT, CORNER));
  }

  @Test
  void aBoxInAHeaderHasItsPageNumberAndGivesOtherFormatsItsPicture() throws IOException {
    var document =
        read(
            "<w:p/><w:sectPr><w:headerReference w:type='default' xmlns:r='"
                + Namespaces.RELATIONSHIPS
                + "' r:id='r0'/></w:sectPr>",
            "header",
            "<w:p>"
                + ANCHORED.formatted(BOX.replace("<w:del>", "<w:fldSimple w:instr='PAGE'/><w:del>"))
                + "</w:p>");
    TextStyle box = Paging.story(document, 0, Section.Place.HEADER).orElseThrow().styleAt(0);
    String key = box.get(Setting.SHAPE).orElseThrow().story();
    assertHas(
        document.stories().get(key).styleAt(2), Map.of(Setting.PAGE_FIELD, Setting.PageField.PAGE));
    document.setStory(
        key,
        Fragment.of(
            EMBED,
            ParagraphStyle.BODY,
            TextStyle.PLAIN.withEmbed(Picture.of(RandomDocuments.DOT))));
    assertTrue(DocumentFormats.HTML.print(document).contains("<img"));
  }

  @Test
  void anOldGroupFloatsAsItsMembersSay() throws IOException {
    var document =
        read(
            """
        <w:p><w:r><w:pict xmlns:v='urn:schemas-microsoft-com:vml'><v:group coordorigin='20,80' coordsize='10,10'
        style='position:absolute;margin-left:100pt;width:50pt;height:50pt'><v:rect fillcolor='lime'
        style='left:22;top:84;width:4;height:2;mso-position-horizontal-relative:page'>
        <v:stroke color='navy'/><v:wrap type='square'/></v:rect></v:group></w:pict></w:r></w:p>""");
    assertHas(
        document.styleAt(0),
        Map.of(
            Setting.SHAPE,
            new Shape(
                20,
                10,
                Rgb.of(0x00FF00),
                ShapeLook.line(0.75, Rgb.of(0x000080)),
                ShapeLook.PADDING,
                null),
            Setting.PLACEMENT,
            new Placement(
                new Placement.Axis(Placement.Base.PAGE, Alignment.START, 110),
                new Placement.Axis(Placement.Base.TEXT, Alignment.START, 20),
                Placement.Wrap.AROUND,
                9)));
  }

  @Test
  void aPictureCanBeGivenAnyPlaceAndPutBackInTheLine() throws IOException {
    var document =
        RichDocument.of(
            Fragment.of(
                EMBED,
                ParagraphStyle.BODY,
                TextStyle.PLAIN.withEmbed(Picture.of(RandomDocuments.DOT))));
    var places = new ArrayList<Optional<Placement>>();
    for (Placement.Wrap wrap : Placement.Wrap.values()) {
      var base = Placement.Base.values()[wrap.ordinal() % 3];
      places.add(
          Optional.of(
              new Placement(
                  new Placement.Axis(base, Alignment.CENTER, 0),
                  new Placement.Axis(base, Alignment.START, -4),
                  wrap,
                  wrap.ordinal())));
    }
    places.add(
        Optional.of(
            new Placement(
                new Placement.Axis(Placement.Base.MARGIN, Alignment.END, 30),
                CORNER.down(),
                Placement.Wrap.AROUND,
                0)));
    places.add(Optional.empty());
    places.add(Optional.of(CORNER));
    for (Optional<Placement> place : places) {
      document.restyle(0, 1, it -> it.with(Setting.PLACEMENT, place.orElse(null)));
      byte[] file = Samples.write(document, conversion);
      assertEquals(Set.of(), new Judge(file).faults());
      document = Samples.read(file);
      assertEquals(place, document.styleAt(0).get(Setting.PLACEMENT));
    }
    assertEquals(List.of(), conversion.losses());
  }

  @ParameterizedTest
  @ValueSource(strings = {"docx", "rtf", "html", "lacuna"})
  void aTableOfContentsIsSavedAsOneField(String extension) throws IOException {
    var document = RichDocument.of("One\nTwo");
    document.restyleParagraphs(0, 2, it -> it.withHeading(2));
    Contents.insert("Contents", PAGES).apply(document, Selection.at(0));
    var back = through(extension, document);
    Contents.refresh(PAGES).apply(back, Selection.at(0));
    assertFalse(back.history().canUndo());
    Contents.refresh(paragraph -> "x").apply(back, Selection.at(0));
    assertEquals("Contents\nOne\tx\nTwo\tx\nOne\nTwo", back.text());
    assertEquals(Set.of(), new Judge(Samples.write(back, conversion)).faults());
    assertEquals(2, body(back).split("TOC \\\\o", -1).length);
    assertEquals(2, DocumentFormats.RTF.print(back).split("fldinst TOC", -1).length);
  }

  @Test
  void wordsOwnTableOfContentsKeepsItsFieldStylesAndLevels() throws IOException {
    var document = Samples.read(Samples.contract());
    document.restyleParagraphs(4, 5, it -> it.withHeading(2));
    document.restyleParagraphs(
        document.paragraphCount() - 1, document.paragraphCount(), it -> it.withHeading(1));
    document.replace(document.length(), document.length(), "End");
    Contents.refresh(PAGES).apply(document, Selection.at(0));
    byte[] file = Samples.write(document, conversion);
    assertEquals(Set.of(), new Judge(file).faults());
    var back = Samples.read(file);
    var entries =
        back.paragraphs(0, back.length()).stream()
            .filter(
                it -> it.length() > 0 && back.styleAt(it.start()).get(Setting.CONTENTS).isPresent())
            .toList();
    assertEquals(
        back.paragraphs(0, back.length()).stream()
            .skip(1)
            .filter(it -> it.style().heading() == 1)
            .map(it -> PAGES.apply(it.index()))
            .toList(),
        entries.stream()
            .map(it -> back.text(it.start(), it.end()).replaceAll(".*\t", ""))
            .toList());
    entries.forEach(
        it -> assertEquals(450, it.style().get(Setting.TAB_STOPS).orElseThrow().get(0).position()));
    assertEquals(2, body(back).split("TOC \\\\o \"1-1\"", -1).length);
    assertEquals(2, body(back).split("Table of Contents", -1).length);
  }

  private static RichDocument read(String body, String... others) throws IOException {
    return Samples.read(DocxFormatTest.zipOf(body, others));
  }

  private RichDocument through(String extension, RichDocument document) throws IOException {
    DocumentFormat format =
        switch (extension) {
          case "docx" -> new DocxFormat();
          case "rtf" -> DocumentFormats.RTF;
          case "html" -> DocumentFormats.HTML;
          default -> DocumentFormats.LACUNA;
        };
    var file = new ByteArrayOutputStream();
    format.write(document.snapshot(), file, conversion);
    return format.read(new ByteArrayInputStream(file.toByteArray()), conversion);
  }

  private static String body(RichDocument document) throws IOException {
    return new Judge(Samples.write(document, new Conversion())).canonical(BODY).replace("\n", "");
  }

  private static Map<String, String> settingsOf(Attributed<?> holder) {
    return holder.withoutAttributes(name -> !name.startsWith("lacuna:")).attributes();
  }

  private static void assertHas(Attributed<?> holder, Map<Setting<?>, Object> settings) {
    settings.forEach(
        (setting, value) -> assertEquals(Optional.of(value), holder.get(setting), setting.name()));
  }
}
