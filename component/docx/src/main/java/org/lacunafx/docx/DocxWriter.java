package org.lacunafx.docx;

import static org.lacunafx.docx.DocxParts.tag;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Directions;
import org.lacunafx.format.support.Outline;
import org.lacunafx.format.support.TextRun;
import org.lacunafx.format.support.Urls;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordTable;
import org.lacunafx.format.word.WordWriter;
import org.lacunafx.text.Snapshot;

/** Writes the main part, and packs it with the others. Word insists on the order of properties. */
final class DocxWriter extends WordWriter {
  private static final String DRAWING = DocxParts.SCHEMAS + "drawingml/2006/";

  private final Map<String, Integer> relationships = new LinkedHashMap<>();
  private final Map<PictureData, String> media = new LinkedHashMap<>();
  private int drawings;

  DocxWriter(Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion) {
    super(document, "DOCX", conversion);
  }

  void writeTo(OutputStream target) throws IOException {

    Stream.of("styles", "numbering", "settings")
        .forEach(part -> relate(part, part + ".xml", false));
    out.append(
        "<w:document"
            + DocxParts.W
            + " xmlns:r=\""
            + DocxParts.RELATIONSHIP
            + "\" xmlns:wp=\""
            + DRAWING
            + "wordprocessingDrawing\" xmlns:a=\""
            + DRAWING
            + "main\" xmlns:pic=\""
            + DRAWING
            + "picture\"><w:body>\n");
    body();
    out.append(
        "<w:sectPr><w:pgSz w:w=\"11906\" w:h=\"16838\"/><w:pgMar w:top=\"1440\" w:right=\"1440\" w:bottom=\"1440\" w:left=\"1440\""
            + " w:header=\"708\" w:footer=\"708\" w:gutter=\"0\"/></w:sectPr></w:body></w:document>");
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put("[Content_Types].xml", DocxParts.contentTypes());
    parts.put("_rels/.rels", DocxParts.packageRelationships());
    parts.put("word/document.xml", out.toString());
    parts.put("word/_rels/document.xml.rels", DocxParts.relationships(relationships.keySet()));
    parts.put("word/styles.xml", DocxParts.styles());
    parts.put("word/numbering.xml", DocxParts.numbering(lists.lists()));
    parts.put("word/settings.xml", DocxParts.settings());
    parts.put("docProps/core.xml", DocxParts.coreProperties(escape(title)));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(DocxParts.DECLARATION.getBytes(StandardCharsets.UTF_8));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
      for (Map.Entry<PictureData, String> picture : media.entrySet()) {
        zip.putNextEntry(new ZipEntry("word/" + picture.getValue()));
        picture.getKey().stream().transferTo(zip);
      }
    }
    packed.writeTo(target);
  }

  @Override
  protected void spacer() {
    out.append("<w:p/>\n");
  }

  @Override
  protected void table(Table table) {
    int[] edges = WordTable.edgesOf(table);
    out.append(
        "<w:tbl><w:tblPr>"
            + tag("tblStyle", "TableGrid")
            + "<w:tblW w:w=\""
            + edges[table.columnCount()]
            + "\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/>");
    out.append(tag("tblLook", table.cells().get(0).format().header() ? "0020" : "0000"))
        .append("</w:tblPr><w:tblGrid>");
    IntStream.range(0, table.columnCount())
        .forEach(
            column ->
                out.append("<w:gridCol w:w=\"" + (edges[column + 1] - edges[column]) + "\"/>"));
    out.append("</w:tblGrid>\n");
    for (int row = 0; row < table.rowCount(); row++) {
      out.append("<w:tr>")
          .append(table.row(row).get(0).format().header() ? "<w:trPr><w:tblHeader/></w:trPr>" : "");
      for (Table.Cell cell : WordTable.covering(table, row)) {
        out.append(
                "<w:tc><w:tcPr><w:tcW w:w=\""
                    + (edges[cell.endColumn()] - edges[cell.column()])
                    + "\" w:type=\"dxa\"/>")
            .append(cell.columnSpan() > 1 ? tag("gridSpan", cell.columnSpan()) : "")
            .append(
                cell.rowSpan() > 1 ? tag("vMerge", cell.row() == row ? "restart" : "continue") : "")
            .append(cell.format().shade().map(DocxParts::shade).orElse(""))
            .append("</w:tcPr>");
        if (cell.row() == row) {
          IntStream.range(cell.firstParagraph(), cell.endParagraph()).forEach(this::paragraph);
        } else {
          spacer();
        }
        out.append("</w:tc>");
      }
      out.append("</w:tr>\n");
    }
    out.append("</w:tbl>\n");
  }

  @Override
  protected void paragraph(int index) {
    ParagraphStyle style = document.paragraphStyle(index);
    WordDefaults role = WordDefaults.of(style);
    out.append("<w:p><w:pPr>").append(role.index() == 0 ? "" : tag("pStyle", DocxParts.idOf(role)));
    style
        .listItem()
        .ifPresent(
            item ->
                out.append(
                    "<w:numPr>"
                        + tag("ilvl", item.depth())
                        + tag("numId", lists.idOf(index))
                        + "</w:numPr>"));
    out.append(
            Outline.isRule(document, index)
                ? "<w:pBdr>" + DocxParts.border("bottom") + "</w:pBdr>"
                : "")
        .append(isRightToLeft(index) ? "<w:bidi/>" : "");
    if (style.spaceBefore().isPresent()
        || style.spaceAfter().isPresent()
        || style.lineSpacing().isPresent()) {
      out.append(DocxParts.spacing(role, style));
    }
    if (style.indent() > 0 || (role.quote() && style.listItem().isPresent())) {
      out.append(
          "<w:ind w:left=\""
              + role.leftTwips(style)
              + (style.listItem().isPresent() ? "\" w:hanging=\"360\"/>" : "\"/>"));
    }
    out.append(
        switch (style.alignment()) {
          case START -> "";
          case CENTER -> tag("jc", "center");
          case END -> tag("jc", "right");
          case JUSTIFY -> tag("jc", "both");
        });
    out.append("</w:pPr>");
    for (List<TextRun> stretch : linkedStretches(index)) {
      Optional<String> link = stretch.get(0).style().link();
      link.ifPresent(
          url ->
              out.append(
                  url.startsWith("#") && url.length() > 1
                      ? "<w:hyperlink w:anchor=\"" + escape(url.substring(1)) + "\">"
                      : "<w:hyperlink r:id=\""
                          + relate("hyperlink", Urls.encoded(url), true)
                          + "\">"));
      stretch.forEach(run -> run(run, role));
      out.append(link.isPresent() ? "</w:hyperlink>" : "");
    }
    out.append("</w:p>\n");
  }

  private void run(TextRun run, WordDefaults role) {
    out.append("<w:r>").append(properties(run, role));
    if (run.embed() instanceof Picture picture && picture.data().isPresent()) {
      drawing(picture, picture.data().get());
    } else {
      String open = "<w:t xml:space=\"preserve\">";
      out.append(open)
          .append(
              escape(run.text())
                  .replace("\t", "</w:t><w:tab/>" + open)
                  .replace("\u2028", "</w:t><w:br/>" + open))
          .append("</w:t>");
    }
    out.append("</w:r>");
  }

  private String properties(TextRun run, WordDefaults role) {
    TextStyle style = run.style();
    boolean codeLink = style.code() && style.link().isPresent(); // A run can have only one style.
    StringBuilder xml =
        new StringBuilder(
            style.code()
                ? tag("rStyle", "VerbatimChar")
                : style.link().isPresent() ? tag("rStyle", "Hyperlink") : "");
    style.fontFamily().ifPresent(it -> xml.append(DocxParts.fonts(escape(it))));
    xml.append(style.bold() && role.heading() == 0 ? "<w:b/><w:bCs/>" : "")
        .append(style.italic() ? "<w:i/><w:iCs/>" : "")
        .append(style.strikethrough() ? "<w:strike/>" : "");
    style
        .color()
        .or(() -> Optional.of(WordDefaults.LINK_COLOR).filter(it -> codeLink))
        .ifPresent(it -> xml.append(tag("color", DocxParts.hex(it))));
    style.fontSize().ifPresent(it -> xml.append(DocxParts.size(it)));
    xml.append(style.underline() || codeLink ? tag("u", "single") : "")
        .append(style.highlight().map(DocxParts::shade).orElse(""));
    xml.append(
        style.superscript()
            ? tag("vertAlign", "superscript")
            : style.subscript() ? tag("vertAlign", "subscript") : "");
    xml.append(
        Directions.startsRightToLeft(run.text())
                && run.text().chars().noneMatch(c -> c < 0x590 && Character.isLetter(c))
            ? "<w:rtl/>"
            : "");
    return xml.isEmpty() ? "" : "<w:rPr>" + xml + "</w:rPr>";
  }

  private void drawing(Picture picture, PictureData data) {
    String part =
        media.computeIfAbsent(
            data,
            unseen ->
                "media/image"
                    + (media.size() + 1)
                    + "."
                    + data.mediaType().substring("image/".length()));
    String size =
        " cx=\""
            + Math.round(picture.width() * RunReader.EMUS_PER_PIXEL)
            + "\" cy=\""
            + Math.round(picture.height() * RunReader.EMUS_PER_PIXEL)
            + "\"/>";
    String names =
        " id=\""
            + ++drawings
            + "\" name=\"Picture "
            + drawings
            + "\" descr=\""
            + escape(picture.altText())
            + "\"/>";
    out.append(
        "<w:drawing><wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\"><wp:extent"
            + size
            + "<wp:docPr"
            + names
            + "<a:graphic><a:graphicData uri=\""
            + DRAWING
            + "picture\"><pic:pic>"
            + "<pic:nvPicPr><pic:cNvPr"
            + names
            + "<pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed=\""
            + relate("image", part, false)
            + "\"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext"
            + size
            + "</a:xfrm><a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing>");
  }

  private String relate(String kind, String target, boolean external) {
    String attributes =
        "Type=\""
            + DocxParts.RELATIONSHIP
            + "/"
            + kind
            + "\" Target=\""
            + escape(target)
            + (external ? "\" TargetMode=\"External\"" : "\"");
    return "rId" + relationships.computeIfAbsent(attributes, unseen -> relationships.size() + 1);
  }

  private String escape(String text) {
    return Xml.escape(text, conversion);
  }
}
