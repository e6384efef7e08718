package org.lacunafx.docx;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.format.support.ListLabel;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordList;
import org.lacunafx.format.word.WordParagraph;

/** The parts of a package that are the same whatever the document says, or nearly. */
final class DocxParts {
  static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
  static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  static final String W = " xmlns:w=\"" + SCHEMAS + "wordprocessingml/2006/main\"";
  static final String RELATIONSHIP = SCHEMAS + "officeDocument/2006/relationships";

  private static final String WORD_TYPE =
      "application/vnd.openxmlformats-officedocument.wordprocessingml.";

  private DocxParts() {}

  static String contentTypes() {
    StringBuilder xml =
        new StringBuilder("<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">");
    BiConsumer<String, String> byExtension =
        (extension, type) ->
            xml.append("<Default Extension=\"" + extension + "\" ContentType=\"" + type + "\"/>");
    BiConsumer<String, String> byName =
        (part, type) ->
            xml.append("<Override PartName=\"" + part + "\" ContentType=\"" + type + "\"/>");
    byExtension.accept("rels", "application/vnd.openxmlformats-package.relationships+xml");
    byExtension.accept("xml", "application/xml");
    Stream.of("png", "jpeg", "gif", "bmp")
        .forEach(kind -> byExtension.accept(kind, "image/" + kind));
    byName.accept("/word/document.xml", WORD_TYPE + "document.main+xml");
    Stream.of("styles", "numbering", "settings")
        .forEach(part -> byName.accept("/word/" + part + ".xml", WORD_TYPE + part + "+xml"));
    byName.accept(
        "/docProps/core.xml", "application/vnd.openxmlformats-package.core-properties+xml");
    return xml.append("</Types>").toString();
  }

  static String packageRelationships() {
    return relationships(
        List.of(
            "Type=\"" + RELATIONSHIP + "/officeDocument\" Target=\"word/document.xml\"",
            "Type=\""
                + SCHEMAS
                + "package/2006/relationships/metadata/core-properties\" Target=\"docProps/core.xml\""));
  }

  /** Takes each relationship's attributes but for its id, which counts from {@code rId1}. */
  static String relationships(Collection<String> all) {
    StringBuilder xml =
        new StringBuilder("<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">");
    int id = 0;
    for (String attributes : all) {
      xml.append("<Relationship Id=\"rId")
          .append(++id)
          .append("\" ")
          .append(attributes)
          .append("/>");
    }
    return xml.append("</Relationships>").toString();
  }

  static String coreProperties(String escapedTitle) {
    return "<cp:coreProperties xmlns:cp=\""
        + SCHEMAS
        + "package/2006/metadata/core-properties\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>"
        + escapedTitle
        + "</dc:title></cp:coreProperties>";
  }

  /** Without this, Word opens the file in the mode that it keeps for Word 2007. */
  static String settings() {
    return "<w:settings"
        + W
        + "><w:compat><w:compatSetting w:name=\"compatibilityMode\" w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat></w:settings>";
  }

  static String styles() {
    StringBuilder xml = new StringBuilder("<w:styles" + W + ">");
    for (WordDefaults role : WordDefaults.all()) {
      xml.append("<w:style w:type=\"paragraph\"")
          .append(role.index() == 0 ? " w:default=\"1\"" : "")
          .append(" w:styleId=\"" + idOf(role) + "\">")
          .append(tag("name", role.name()))
          .append(role.index() == 0 ? "" : tag("basedOn", "Normal"))
          .append(role.heading() > 0 ? tag("next", "Normal") : "")
          .append(role.quote() && role.index() % 8 != 0 ? "" : "<w:qFormat/>")
          .append("<w:pPr>")
          .append(role.heading() > 0 ? "<w:keepNext/>" : "")
          .append(spacing(role, ParagraphStyle.BODY))
          .append("<w:ind w:left=\"" + role.leftTwips(ParagraphStyle.BODY) + "\"/>")
          .append(role.heading() > 0 ? tag("outlineLvl", role.heading() - 1) : "")
          .append("</w:pPr><w:rPr>")
          .append(fonts(role.font()))
          .append(role.heading() > 0 ? "<w:b/><w:bCs/>" : "")
          .append(size(role.size()))
          .append("</w:rPr></w:style>");
    }
    xml.append(
        "<w:style w:type=\"character\" w:styleId=\"VerbatimChar\">"
            + tag("name", WordDefaults.CODE_STYLE)
            + "<w:rPr>"
            + fonts(WordDefaults.CODE_FONT)
            + "</w:rPr></w:style>");
    xml.append(
        "<w:style w:type=\"character\" w:styleId=\"Hyperlink\">"
            + tag("name", "Hyperlink")
            + "<w:rPr>"
            + tag("color", hex(WordDefaults.LINK_COLOR))
            + tag("u", "single")
            + "</w:rPr></w:style>");
    xml.append(
        "<w:style w:type=\"table\" w:styleId=\"TableGrid\">"
            + tag("name", "Table Grid")
            + "<w:tblPr><w:tblBorders>");
    Stream.of("top", "left", "bottom", "right", "insideH", "insideV")
        .forEach(side -> xml.append(border(side)));
    xml.append(
        "</w:tblBorders><w:tblCellMar><w:left w:w=\"108\" w:type=\"dxa\"/><w:right w:w=\"108\" w:type=\"dxa\"/></w:tblCellMar></w:tblPr>");
    xml.append(
        "<w:tblStylePr w:type=\"firstRow\"><w:rPr><w:b/><w:bCs/></w:rPr></w:tblStylePr></w:style>");
    return xml.append("</w:styles>").toString();
  }

  static String numbering(List<WordList> lists) {
    StringBuilder xml = new StringBuilder("<w:numbering" + W + ">");
    for (int id = 1; id <= lists.size(); id++) {
      xml.append("<w:abstractNum w:abstractNumId=\"" + id + "\">")
          .append(tag("multiLevelType", "multilevel"));
      for (int depth = 0; depth < WordList.LEVELS; depth++) {
        ListLabel level = lists.get(id - 1).written(depth);
        String format =
            Numbering.FORMATS.entrySet().stream()
                .filter(it -> it.getValue() == level.marker())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("bullet");
        xml.append("<w:lvl w:ilvl=\"" + depth + "\">")
            .append(tag("start", level.number()))
            .append(tag("numFmt", format))
            .append(
                tag(
                    "lvlText",
                    level.marker().isNumbered()
                        ? "%" + (depth + 1) + "."
                        : WordList.glyph(level, depth)))
            .append(
                "<w:pPr><w:ind w:left=\""
                    + WordDefaults.TWIPS_PER_STEP * (depth + 1)
                    + "\" w:hanging=\"360\"/></w:pPr></w:lvl>");
      }
      xml.append("</w:abstractNum>");
    }
    IntStream.rangeClosed(1, lists.size())
        .forEach(
            id ->
                xml.append(
                    "<w:num w:numId=\"" + id + "\">" + tag("abstractNumId", id) + "</w:num>"));
    return xml.append("</w:numbering>").toString();
  }

  static String idOf(WordDefaults role) {
    return role.name().replace("heading", "Heading").replace(" ", "");
  }

  static String tag(String name, Object value) {
    return "<w:" + name + " w:val=\"" + value + "\"/>";
  }

  static String spacing(WordDefaults role, ParagraphStyle style) {
    return "<w:spacing w:before=\""
        + WordParagraph.twips(style.spaceBefore().orElse(role.spaceBefore()))
        + "\" w:after=\""
        + WordParagraph.twips(style.spaceAfter().orElse(role.spaceAfter()))
        + "\" w:line=\""
        + Math.round(WordDefaults.TWIPS_PER_LINE * style.lineSpacing().orElse(1))
        + "\" w:lineRule=\"auto\"/>";
  }

  static String fonts(String escapedName) {
    return "<w:rFonts w:ascii=\""
        + escapedName
        + "\" w:hAnsi=\""
        + escapedName
        + "\" w:cs=\""
        + escapedName
        + "\"/>";
  }

  static String size(double points) {
    return tag("sz", Math.round(2 * points)) + tag("szCs", Math.round(2 * points));
  }

  static String shade(Rgb color) {
    return "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"" + hex(color) + "\"/>";
  }

  static String border(String side) {
    return "<w:" + side + " w:val=\"single\" w:sz=\"4\" w:space=\"0\" w:color=\"auto\"/>";
  }

  static String hex(Rgb color) {
    return color.toString().substring(1).toUpperCase(Locale.ROOT);
  }
}
