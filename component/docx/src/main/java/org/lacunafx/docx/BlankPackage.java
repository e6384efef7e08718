package org.lacunafx.docx;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacunafx.docx.opc.Archive;
import org.lacunafx.docx.opc.Namespaces;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.docx.opc.XmlReader;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordParagraph;
import org.lacunafx.format.word.WordTable;

/**
 * The file that a document with no origin is written into, and the parts that any file may lack.
 */
final class BlankPackage {
  static final String PART_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.";
  static final String CORE_TYPE = "application/vnd.openxmlformats-package.core-properties+xml";
  static final String CORE_RELATIONSHIP =
      Namespaces.SCHEMAS + "package/2006/relationships/metadata/core-properties";
  static final Xml CORE =
      XmlReader.parse(
          "<cp:coreProperties xmlns:cp='"
              + Namespaces.SCHEMAS
              + "package/2006/metadata/core-properties' xmlns:dc='http://purl.org/dc/elements/1.1/'><dc:title/></cp:coreProperties>");

  /** The styles that Lacuna writes. */
  static final List<Xml> STYLES =
      Stream.concat(
              WordDefaults.all().stream().map(BlankPackage::paragraphStyle),
              Stream.of(
                  characterStyle(WordDefaults.CODE_STYLE, RunFormat.fonts(WordDefaults.CODE_FONT)),
                  characterStyle(
                      "Hyperlink",
                      Xml.val("color", Values.hex(WordDefaults.LINK_COLOR)),
                      Xml.val("u", "single")),
                  characterStyle(
                      NoteKind.FOOTNOTE.styleName(), Xml.val("vertAlign", "superscript")),
                  characterStyle(NoteKind.ENDNOTE.styleName(), Xml.val("vertAlign", "superscript")),
                  tableStyle()))
          .toList();

  /** Without this, Word opens the file in the mode that it keeps for Word 2007. */
  static final Xml SETTINGS =
      Xml.w(
          "settings",
          Xml.w(
              "compat",
              Xml.w("compatSetting")
                  .with("name", "compatibilityMode")
                  .with("uri", "http://schemas.microsoft.com/office/word")
                  .with("val", 15)));

  private BlankPackage() {}

  static Archive create() throws IOException {
    String types =
        "<Types xmlns='"
            + Namespaces.SCHEMAS
            + "package/2006/content-types'><Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/><Default Extension='xml' ContentType='application/xml'/></Types>";
    Archive archive =
        new Archive(Map.of("[Content_Types].xml", types.getBytes(StandardCharsets.UTF_8)));
    String main = archive.add("word/document.xml", PART_TYPE + "document.main+xml", new byte[0]);
    archive.relationshipsOf("").toPart(Namespaces.RELATIONSHIPS + "/officeDocument", main);
    archive.put(
        main,
        Namespaces.declare(Xml.w("document", Xml.w("body", SectionFormat.blank())), Map.of()),
        false);
    archive.put(add(archive, main, "styles"), Xml.w("styles").plus(STYLES), false);
    archive.put(add(archive, main, "settings"), SETTINGS, false);
    return archive;
  }

  /** Adds an empty part of one of Word's kinds, and returns its name. */
  static String add(Archive archive, String main, String kind) {
    return add(archive, main, kind, Namespaces.RELATIONSHIPS);
  }

  static String add(Archive archive, String main, String kind, String relationships) {
    String part = archive.add("word/" + kind + ".xml", PART_TYPE + kind + "+xml", new byte[0]);
    archive.relationshipsOf(main).toPart(relationships + "/" + kind, part);
    return part;
  }

  /** Returns a style that has only its name. */
  static Xml style(String type, String name) {
    String id =
        Stream.of(name.split("[^\\p{L}\\p{N}]+"))
            .filter(it -> !it.isEmpty())
            .map(it -> it.substring(0, 1).toUpperCase(Locale.ROOT) + it.substring(1))
            .collect(Collectors.joining());
    return Xml.w("style", Xml.val("name", name))
        .with("type", type)
        .with("styleId", id.isEmpty() ? "Style" : id);
  }

  private static Xml paragraphStyle(WordDefaults role) {
    boolean heading = role.heading() > 0;
    Xml spacing =
        Xml.w("spacing")
            .with("before", WordParagraph.twips(role.spaceBefore()))
            .with("after", WordParagraph.twips(role.spaceAfter()))
            .with("line", WordDefaults.TWIPS_PER_LINE)
            .with("lineRule", "auto");
    return style("paragraph", role.name())
        .with("default", role.index() == 0 ? 1 : null)
        .plus(
            role.index() == 0 ? Xml.NONE : Xml.val("basedOn", "Normal"),
            heading ? Xml.val("next", "Normal") : Xml.NONE,
            role.quote() && role.index() % 8 != 0 ? Xml.NONE : Xml.w("qFormat"),
            Xml.w(
                "pPr",
                heading ? Xml.w("keepNext") : Xml.NONE,
                spacing,
                Xml.w("ind").with("left", WordDefaults.TWIPS_PER_STEP * role.indent()),
                heading ? Xml.val("outlineLvl", role.heading() - 1) : Xml.NONE),
            Xml.w("rPr", RunFormat.fonts(role.font()))
                .plus(heading ? List.of(Xml.w("b"), Xml.w("bCs")) : List.of())
                .plus(RunFormat.sizes(role.size())));
  }

  private static Xml characterStyle(String name, Xml... properties) {
    return style("character", name).plus(Xml.w("rPr", properties));
  }

  private static Xml tableStyle() {
    return style("table", TableFormat.USUAL_STYLE)
        .plus(
            Xml.w(
                "tblPr",
                Values.borders("tblBorders", WordTable.USUAL_BORDERS, Map.of()),
                Xml.w("tblCellMar", Values.length("left", 108), Values.length("right", 108))),
            Xml.w("tblStylePr", Xml.w("rPr", Xml.w("b"), Xml.w("bCs"))).with("type", "firstRow"));
  }
}
