package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Border;
import org.lacunafx.document.Container;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;

/** What RTF holds of Word's model. Each text is read, and then written and read again. */
class RtfWordModelTest {
  private static final String FONTS =
      "{\\fonttbl{\\f0 Calibri;}{\\f1\\fcharset2 Symbol;}{\\f2\\fcharset2 Wingdings;}{\\f3 Georgia;}}{\\colortbl;\\red255\\green0\\blue0;}";
  private static final String DOT = "\\pngblip " + HexFormat.of().formatHex(Samples.DOT.bytes());

  private final Conversion conversion = new Conversion();

  private RichDocument read(String body) throws IOException {
    return DocumentFormats.RTF.parse("{\\rtf1\\ansi" + FONTS + body + "}", conversion);
  }

  /** Returns a document, and what it is after a save that must report nothing. */
  private List<RichDocument> both(String body) throws IOException {
    RichDocument document = read(body);
    var report = new Conversion();
    String written = DocumentFormats.RTF.print(document.snapshot(), report);
    assertEquals(List.of(), report.losses());
    return List.of(document, DocumentFormats.RTF.parse(written));
  }

  private static TextStyle styleOf(RichDocument document, String text) {
    return document.styleAt(document.text().indexOf(text));
  }

  private static List<String> labels(RichDocument document) {
    var numbers = new ListNumbers(document);
    return IntStream.range(0, document.paragraphCount())
        .mapToObj(at -> numbers.labelOf(at).orElse(""))
        .toList();
  }

  private static List<String> embeds(RichDocument document) {
    return IntStream.range(0, document.length())
        .mapToObj(document::embedAt)
        .flatMap(Optional::stream)
        .map(
            it ->
                it instanceof OpaqueEmbed frame
                    ? frame.label() + ":" + frame.plainText()
                    : it instanceof Picture picture
                        ? picture.width() + "x" + picture.height()
                        : it.toString())
        .toList();
  }

  @Test
  void stylesInherit() throws IOException {
    for (RichDocument document :
        both(
            "{\\stylesheet{\\f3\\fs24 Standard;}{\\s1\\sbasedon0\\b\\qc Notice;}{\\s2\\sbasedon1\\i\\qc\\ssemihidden Aside;}"
                + "{\\s3\\sbasedon1\\fs30\\cgrid Whole;}{\\s4\\sbasedon4 Loop;}{\\*\\cs5\\additive\\cf1 Alarm;}}"
                + "\\pard\\plain\\s2\\i\\qc a{\\cs5\\cf1 b}\\par")) {
      var styles = new NamedStyles(document.stories());
      TextStyle inherited =
          TextStyle.PLAIN
              .withFontFamily("Georgia")
              .withFontSize(12)
              .withBold(true)
              .withItalic(true);
      NamedStyle aside = styles.find("Aside").orElseThrow();
      assertEquals(
          List.of("Notice", inherited, false),
          List.of(aside.basedOn(), aside.text(), aside.listed()));
      assertEquals(TextStyle.PLAIN.withFontSize(15), styles.find("Whole").orElseThrow().text());
      assertEquals("Aside", NamedStyles.nameOf(document.paragraphStyle(0)));
      assertEquals(inherited, styleOf(document, "a"));
      assertEquals(
          inherited.withColor(Rgb.of(0xFF0000)).with(Setting.STYLE, "Alarm"),
          styleOf(document, "b"));
    }
  }

  @Test
  void listsCountAsInWord() throws IOException {
    for (RichDocument document :
        both(
            "{\\stylesheet{\\s1\\ls1 heading 1;}}{\\*\\listtable{\\list"
                + "{\\listlevel\\levelnfc1{\\leveltext\\'09Article \\'00;}}"
                + "{\\listlevel\\levelnfc22\\levellegal1{\\leveltext\\'03\\'00.\\'01;}}"
                + "{\\listlevel\\levelnfc4\\levelnorestart1{\\leveltext\\'03(\\'02);}}"
                + "{\\listlevel\\levelnfc23{\\leveltext\\'01\\'fc;}\\f2}\\listid7}}"
                + "{\\*\\listoverridetable{\\listoverride\\listid7\\ls1}"
                + "{\\listoverride\\listid7{\\lfolevel\\listoverridestartat\\levelstartat5}\\ls2}"
                + "{\\listoverride\\listid7{\\lfolevel}{\\lfolevel\\listoverridestartat\\listoverrideformat{\\listlevel\\levelnfc3\\levelstartat3{\\leveltext\\'02\\'01);}}}\\ls3}}"
                + "\\s1\\ls1 a\\par\\pard\\ls1\\ilvl1 b\\par\\ilvl2 c\\par\\ilvl3 d\\par\\pard between\\par\\ls1 e\\par\\ilvl2 f\\par"
                + "\\pard\\ls2 g\\par h\\par\\ls1 i\\par\\ls3\\ilvl1 j\\par k\\par")) {
      assertEquals(
          List.of(
              "Article I",
              "1.01",
              "(a)",
              "✓",
              "",
              "Article II",
              "(b)",
              "Article V",
              "Article VI",
              "Article VII",
              "C)",
              "D)"),
          labels(document));
      assertEquals(1, document.paragraphStyle(0).heading());
    }
  }

  @Test
  void typedLabelsKeepTheirPunctuation() throws IOException {
    for (RichDocument document :
        both(
            "{\\pntext (a)\\tab}a\\par{\\pntext (b)\\tab}b\\par x\\par{\\pntext (a)\\tab}c\\par{\\pntext 4)\\tab}d\\par")) {
      assertEquals(List.of("(a)", "(b)", "", "(a)", "4)"), labels(document));
    }
  }

  @Test
  void paragraphsKeepTheirLayout() throws IOException {
    for (RichDocument document :
        both(
            "\\li510\\ri100\\fi-200\\tqr\\tldot\\tx9000\\tb50\\tx100\\shading2000\\contextualspace\\pagebb"
                + "\\box\\brdrdb\\brdrw30\\brdrcf1\\brsp40\\brdrt\\brdrnone{\\chbrdr\\brdrdot a}\\par")) {
      ParagraphStyle style = document.paragraphStyle(0);
      var line = new Border(Border.Line.DOUBLE, 1.5, Rgb.of(0xFF0000), 2);
      assertEquals(new Indents(25.5, 5, -10), Indents.of(style));
      assertEquals(
          List.of(
              new TabStop(5, TabStop.Kind.START, TabStop.Leader.NONE),
              new TabStop(450, TabStop.Kind.END, TabStop.Leader.DOTS)),
          style.get(Setting.TAB_STOPS).orElseThrow());
      assertEquals(
          Map.of(Border.Side.START, line, Border.Side.BOTTOM, line, Border.Side.END, line),
          style.get(Setting.BORDERS).orElseThrow());
      assertEquals(Optional.of(Rgb.of(0xCCCCCC)), style.get(Setting.SHADE));
      assertTrue(
          style.get(Setting.CONTEXTUAL_SPACING).orElseThrow()
              && style.get(Setting.PAGE_BREAK_BEFORE).orElseThrow());
    }
  }

  @Test
  void tablesKeepTheirPlaceBordersAndInnerTables() throws IOException {
    for (RichDocument document :
        both(
            "\\trowd\\trqc\\clbrdrt\\brdrs\\brdrw20\\cellx2000\\clbrdrt\\brdrs\\brdrw20\\clbrdrb\\brdrdot\\cellx4000"
                + "\\intbl a\\cell\\itap2 b\\nestcell c\\nestcell{\\*\\nesttableprops\\trowd\\cellx500\\cellx1500\\nestrow}{\\nonesttables\\par}\\itap1 d\\cell\\row\\pard e\\par")) {
      assertEquals("a\nb\nc\nd\ne", document.text());
      assertEquals(
          List.of(0, 1, 1, 0, -1),
          IntStream.range(0, 5).mapToObj(at -> document.paragraphStyle(at).cellLevel()).toList());
      Container first = document.paragraphStyle(0).containers().get(0);
      assertEquals(Optional.of(200.0), first.get(Setting.TABLE_WIDTH));
      assertEquals(Optional.of(Alignment.CENTER), first.get(Setting.TABLE_ALIGNMENT));
      assertEquals(
          Optional.of(Map.of(Border.Side.TOP, new Border(Border.Line.SOLID, 1, null, 0))),
          first.get(Setting.TABLE_BORDERS));
      assertEquals(
          Optional.of(Map.of(Border.Side.BOTTOM, new Border(Border.Line.DOTTED, 0.5, null, 0))),
          document.paragraphStyle(1).containers().get(0).get(Setting.BORDERS));
      assertEquals(List.of(500.0, 1000.0), Table.at(document, 1).orElseThrow().columnWidths());
    }
  }

  @Test
  void sectionsHaveTheirPagesAndHeaders() throws IOException {
    for (RichDocument document :
        both(
            "\\margl1000\\facingp\\sectd\\titlepg{\\headerr odd\\par}{\\headerl even\\par}{\\footerf page \\chpgn\\par}"
                + "a\\page b\\par\\sect\\sectd\\sbknone\\cols2\\colsx200\\pgwsxn15840\\pghsxn12240\\pard c\\column d\\sect\\pard\\sect e\\par")) {
      assertEquals("a\u2028b\nc\u2028d\n\ne", document.text());
      assertEquals(
          List.of(Setting.Break.PAGE, Setting.Break.COLUMN),
          Stream.of(1, 5)
              .map(at -> document.styleAt(at).get(Setting.BREAK).orElseThrow())
              .toList());
      List<Section> sections = Sections.all(document.snapshot());
      assertEquals(
          List.of(
              "612.0 1 NEW_PAGE true",
              "792.0 2 CONTINUOUS false",
              "792.0 2 CONTINUOUS false",
              "792.0 2 CONTINUOUS false"),
          sections.stream()
              .map(it -> it.width() + " " + it.columns() + " " + it.start() + " " + it.titlePage())
              .toList());
      assertEquals(new Section.Margins(72, 90, 72, 50, 36, 36), sections.get(1).margins());
      assertEquals(
          List.of("HEADER odd", "FIRST_FOOTER page 1", "EVEN_HEADER even"),
          sections.get(0).stories().entrySet().stream()
              .map(it -> it.getKey() + " " + document.stories().get(it.getValue()).text())
              .toList());
      assertEquals(Optional.of(true), Setting.EVEN_HEADERS.in(document.properties()));
      assertTrue(DocumentFormats.RTF.print(document).contains("fldinst PAGE}"));
    }
  }

  @Test
  void notesAreNotes() throws IOException {
    for (RichDocument document :
        both(
            "a{\\super\\chftn{\\footnote\\pard\\plain{\\super\\chftn} one\\par two}} b\\chftn{\\*\\footnote\\ftnalt\\chftn\\tab last\\par}\\par")) {
      assertEquals("a\uFFFC b\uFFFC", document.text());
      assertEquals(
          "a[1] b[i]\n---\n[1] one\ntwo\n[i] last", DocumentFormats.PLAIN_TEXT.print(document));
    }
    assertEquals(List.of(), conversion.losses());
  }

  @Test
  void aSecondMarkRefersToTheFirst() throws IOException {
    String rtf =
        DocumentFormats.RTF.print(
            DocumentFormats.MARKDOWN.parse("a[^n] b[^n]\n\n[^n]: once").snapshot(), conversion);
    assertEquals(
        "a[1] b1\n---\n[1] once", DocumentFormats.PLAIN_TEXT.print(DocumentFormats.RTF.parse(rtf)));
    assertEquals(
        List.of("The later marks of a note become cross-references to its first."),
        conversion.losses());
  }

  @Test
  void bookmarksAreRangesOrPoints() throws IOException {
    for (RichDocument document :
        both(
            "a{\\*\\bkmkstart wide}b\\par c{\\*\\bkmkend wide}{\\*\\bkmkstart here}{\\*\\bkmkend here}de{\\*\\bkmkstart end}{\\*\\bkmkend end}\\par"
                + "{\\field{\\*\\fldinst HYPERLINK \\\\l \"wide\" \\\\o \"a \\\\\"tip\\\\\"\"}{\\fldrslt f}}\\par")) {
      assertEquals(
          "[[], [wide], [wide], [wide], [here], []]",
          IntStream.range(0, 6)
              .mapToObj(at -> Attributes.targets(document.styleAt(at).attributes()))
              .toList()
              .toString());
      assertEquals(List.of("end"), Attributes.targets(document.paragraphStyle(1).attributes()));
      assertEquals(
          TextStyle.PLAIN.withLink("#wide").withAttribute(Attributes.LINK_TITLE, "a \"tip\""),
          styleOf(document, "f").withoutFontSize());
    }
  }

  @Test
  void formsShowTheirValues() throws IOException {
    String box =
        "{\\field{\\*\\fldinst{ FORMCHECKBOX }{\\*\\formfield{\\fftype1\\ffres%d\\ffdefres%d}}}{\\fldrslt}}";
    for (RichDocument document :
        both(
            box.formatted(25, 1)
                + box.formatted(0, 1)
                + box.formatted(1, 0)
                + "{\\field{\\*\\fldinst FORMDROPDOWN{\\*\\formfield{\\fftype2\\ffres1{\\*\\ffl Small}{\\*\\ffl Large}}}}{\\fldrslt stale}}\\par")) {
      assertEquals("☒☐☒Large", document.text());
      assertEquals(Optional.of(Setting.CHECK_BOX), styleOf(document, "☐").get(Setting.CHOICES));
      assertEquals(
          Optional.of(List.of("Small", "Large")), styleOf(document, "L").get(Setting.CHOICES));
    }
  }

  @Test
  void symbolsBecomeUnicodeAndShiftsBecomeScripts() throws IOException {
    for (RichDocument document :
        both(
            "{\\f1 a\\'b3}{\\f2\\'fc\\u-4022?}{\\field{\\*\\fldinst SYMBOL 112 \\\\f \"Symbol\" \\\\s 12}{\\fldrslt\\f1}}\\up6 3\\up0 /\\dn4 4\\dn0{\\super\\up0 x}\\par")) {
      assertEquals("α≥✓☺π3/4x", document.text());
      assertEquals(Optional.empty(), styleOf(document, "α").fontFamily());
      assertEquals(
          List.of(true, false, true, true),
          List.of(
              styleOf(document, "3").superscript(),
              styleOf(document, "/").superscript(),
              styleOf(document, "4").subscript(),
              styleOf(document, "x").superscript()));
    }
  }

  @Test
  void picturesAreCroppedAndThenScaled() throws IOException {
    for (RichDocument document :
        both(
            "{\\pict\\picwgoal1200\\pichgoal600\\piccropl300\\piccropb300\\picscalex200"
                + DOT
                + "}\\par")) {
      assertEquals(List.of("120x20"), embeds(document));
      assertEquals(Optional.of(new Crop(0.25, 0, 0, 0.5)), document.styleAt(0).get(Setting.CROP));
    }
  }

  @Test
  void whatCannotBeDrawnIsShownAndGoesBack() throws IOException {
    for (RichDocument document :
        both(
            "{\\mmath{\\*\\moMath{\\mf{\\mfPr{\\mctrlPr}}{\\mnum{\\i{\\mr\\msty2 a+b}}}{\\mden{\\mr 2}}}{\\mnary{\\mnaryPr{\\mchr\\u8721?}}{\\msub{\\mr i}}{\\me{\\mr x}}}}{\\mmathPict{\\pict"
                + DOT
                + "}}}"
                + "{\\object\\objemb{\\*\\objdata 0105}{\\result{\\pict\\picwgoal300\\pichgoal150"
                + DOT
                + "}}}"
                + "{\\object{\\result{\\pict\\wmetafile8 0100}}}{\\pict\\emfblip 0100}"
                + "{\\shp{\\*\\shpinst\\shpright600\\shpbottom300{\\sp{\\sn pib}{\\sv{\\pict"
                + DOT
                + "}}}}{\\shprslt old}}"
                + "{\\shp{\\*\\shpinst{\\shptxt\\f3\\cf1 caf\\'e9\\par two\\par}}}{\\shp{\\*\\shpinst{\\sp{\\sn shapeType}{\\sv 1}}}}\\par")) {
      assertEquals(
          List.of(
              "equation:(a+b)/2∑_i x",
              "20x10",
              "attachment:",
              "picture:",
              "40x20",
              "text box:café\ntwo",
              "shape:"),
          embeds(document));
      String rtf = DocumentFormats.RTF.print(document);
      assertTrue(
          rtf.contains("\\objdata 0105") && rtf.contains("Georgia;") && rtf.contains("\\red255"),
          rtf);
    }
  }

  @Test
  void sourceGoesWithWhatShowedIt() throws IOException {
    RichDocument document = read("{\\shp{\\*\\shpinst{\\shptxt secret\\par}}}\\par");
    document.restyle(
        0, 1, it -> it.withEmbed(((OpaqueEmbed) it.embed().orElseThrow()).withSource("}{\\b new")));
    String rtf = DocumentFormats.RTF.print(document.snapshot(), conversion);
    assertFalse(rtf.contains("secret"));
    assertEquals("}{\\b new", DocumentFormats.RTF.parse(rtf).text());
    assertEquals(
        List.of(
            "A shape, equation or attachment that was changed is written as its text and pictures."),
        conversion.losses());
  }

  @Test
  void fieldsAreKeptUnlessTheyWouldFetchOrRunSomething() throws IOException {
    RichDocument document =
        read(
            "{\\field{\\*\\fldinst TOC}{\\fldrslt a\\par{\\field{\\*\\fldinst PAGEREF x}{\\fldrslt 2}}}} b\\par"
                + "{\\field{\\*\\fldinst DDEAUTO program}{\\fldrslt c}}{\\shp{\\*\\shpinst{\\shptxt{\\field{\\*\\fldinst HYPERLINK \"javascript:x()\"}{\\fldrslt d}}}}}\\par");
    String rtf = DocumentFormats.RTF.print(document);
    assertEquals(
        List.of("TOC", "PAGEREF"),
        Pattern.compile("fldinst (\\w+)").matcher(rtf).results().map(it -> it.group(1)).toList());
    assertEquals("a\n2 b\ncd", DocumentFormats.RTF.parse(rtf).text());
    assertEquals(3, conversion.losses().size());
  }

  @Test
  void theLimitsHold() throws IOException {
    Map<String, String> refusals =
        Map.of(
            "{\\footnote ".repeat(21) + "}".repeat(21),
            "20 levels",
            "\\itap334 a\\par",
            "1,000 levels",
            "{\\mmath" + "{\\mf".repeat(1000) + "}".repeat(1001),
            "1,000 levels",
            "\\intbl" + "\\cell".repeat(1001) + "\\row" + "\\cell\\row".repeat(1000),
            "1,000,000 cells");
    refusals.forEach(
        (body, limit) ->
            assertTrue(
                assertThrows(FormatException.class, () -> read(body)).getMessage().contains(limit),
                limit));
    var tables = new StringBuilder();
    for (int depth = 100; depth > 1; depth--) {
      tables.append("\\itap").append(depth).append(" a\\nestcell\\nestrow");
    }
    assertEquals(99, both(tables + "\\itap1 a\\cell\\row").get(1).paragraphStyle(0).cellLevel());
    assertEquals(
        1,
        embeds(both("{\\mmath" + "{\\mrad{\\mdeg ".repeat(495) + "x" + "}".repeat(991)).get(1))
            .size());
    assertEquals(
        1, embeds(both("{\\shp{\\shptxt ".repeat(495) + "x" + "}".repeat(990)).get(1)).size());
  }
}
