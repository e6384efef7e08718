package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordParagraph;
import org.lacunafx.format.word.WordTable;

/**
 * Reads paragraphs and tables: of the body, a note, a header. Tracked changes count as accepted.
 */
final class StoryReader {
  private static final int DEFAULT_COLUMN_WIDTH = 1440;

  private final DocxReader file;
  private final RunReader runs;
  private boolean inTable;

  StoryReader(DocxReader file, Map<String, Archive.Relationship> links, String noteNumber) {
    this.file = file;
    this.runs = new RunReader(file, links, noteNumber);
  }

  Flow read(Xml story) {
    Flow flow = new Flow();
    story.children().forEach(child -> block(child, flow));
    finish(flow);
    return flow;
  }

  void block(Xml element, Flow flow) {
    switch (element.name()) {
      case "p" -> paragraph(element, flow);
      case "tbl" -> table(element, flow);
      case "sdt", "sdtContent", "customXml", "ins", "moveTo" ->
          element.children().forEach(child -> block(child, flow));
      case "AlternateContent" ->
          element.child("Choice").children().forEach(child -> block(child, flow));
      case "altChunk" ->
          file.conversion.reportLoss("Parts that were embedded in other formats were left out.");
      default -> {}
    }
  }

  /** Ends a paragraph that was waiting to be joined to one that never came. */
  void finish(Flow flow) {
    if (!runs.content.isEmpty()) {
      paragraph(Xml.NONE, flow);
    }
  }

  private void paragraph(Xml element, Flow flow) {
    Xml direct = element.child("pPr");
    String style = file.styles.styleOf(direct);
    runs.read(element, style, null);
    if (direct.child("rPr").child("del").exists()
        || direct.child("rPr").child("moveFrom").exists()) {
      return; // Its end was deleted, so it runs on into the next.
    }
    Styles.Layers properties = file.styles.paragraph(direct);
    WordParagraph paragraph = new WordParagraph();
    WordDefaults role = file.styles.roleOf(style);
    paragraph.role =
        role.equals(WordDefaults.BODY)
            ? WordDefaults.named("", direct.child("outlineLvl").number(-1))
            : role;
    paragraph.boldByRole = paragraph.role.heading() > 0 && file.styles.isBold(style);
    paragraph.alignment =
        switch (properties.get("jc").value()) {
          case "center" -> Alignment.CENTER;
          case "right", "end" -> Alignment.END;
          case "both", "distribute" -> Alignment.JUSTIFY;
          default -> Alignment.START;
        };
    paragraph.rightToLeft = properties.get("bidi").isOn();
    paragraph.bottomBorder = direct.child("pBdr").child("bottom").isOn();
    paragraph.left = properties.twips("ind", "left", "start");
    paragraph.before = properties.twips("spacing", "before");
    paragraph.after = properties.twips("spacing", "after");
    paragraph.line =
        properties.get("spacing").attribute("lineRule").matches("exact|atLeast")
            ? 0
            : properties.twips("spacing", "line");
    paragraph.item = file.numbering.next(properties, style, file.conversion);
    paragraph.addTo(flow, runs.content);
  }

  private void table(Xml element, Flow flow) {
    finish(flow);
    List<Xml> rows =
        unwrapped(element, "tr").filter(row -> !row.child("trPr").child("del").exists()).toList();
    if (inTable) {
      file.conversion.reportLoss("Tables inside tables became paragraphs.");
      rows.stream()
          .flatMap(row -> unwrapped(row, "tc"))
          .flatMap(cell -> cell.children().stream())
          .toList()
          .forEach(child -> block(child, flow));
      return;
    }
    List<Long> edges = new ArrayList<>(List.of(0L));
    for (Xml column : element.child("tblGrid").children("gridCol")) {
      int width = column.measure("w", WordDefaults.TWIPS_PER_POINT, 0);
      edges.add(
          edges.get(edges.size() - 1) + (width > 0 ? Math.max(60, width) : DEFAULT_COLUMN_WIDTH));
    }
    IntToLongFunction edge =
        column ->
            edges.get(Math.min(column, edges.size() - 1))
                + (long) DEFAULT_COLUMN_WIDTH * Math.max(0, column - edges.size() + 1);
    List<Xml> parts = file.styles.partsSetApart(element.child("tblPr").child("tblStyle").value());
    if (parts.stream().anyMatch(it -> it.find("shd").exists() || it.find("color").exists())) {
      file.conversion.reportLoss("The colours and banding of table styles were left out.");
    }
    boolean styledHeader = hasStyledHeader(element.child("tblPr").child("tblLook"), parts);
    inTable = true;
    WordTable table = new WordTable();
    for (int index = 0; index < rows.size(); index++) {
      Xml row = rows.get(index);
      boolean header = row.child("trPr").child("tblHeader").isOn() || (index == 0 && styledHeader);
      table.row();
      int column = span(row.child("trPr").child("gridBefore"), 0);
      for (Xml cell : unwrapped(row, "tc").toList()) {
        Xml properties = cell.child("tcPr");
        int end = column + span(properties.child("gridSpan"), 1);
        Table.checkSize(rows.size(), end);
        TableCell format =
            TableCell.PLAIN
                .withHeader(header)
                .withShade(WordDefaults.unlessWhite(properties.child("shd").color("fill")));
        boolean continues =
            properties.child("vMerge").exists()
                && !properties.child("vMerge").value().equals("restart");
        table.cell(edge.applyAsLong(column), edge.applyAsLong(end), read(cell), format, continues);
        column = end;
      }
    }
    inTable = false;
    table.addTo(flow);
  }

  /**
   * Word turns the first-row option on for every table, so it counts only if the style shows it.
   */
  private static boolean hasStyledHeader(Xml look, List<Xml> parts) {
    // Word 2007 gives the option only as bit 0x20 of a hexadecimal mask.
    boolean chosen =
        look.attribute("firstRow").isEmpty()
            ? look.value().matches("(?i).*[2367abef].")
            : look.attribute("firstRow").matches("1|true|on");
    return chosen && parts.stream().anyMatch(it -> it.attribute("type").equals("firstRow"));
  }

  private static int span(Xml element, int least) {
    return Math.max(least, Math.min(Table.MAX_CELLS + 1, element.number(least)));
  }

  /** Rows and cells may lie inside content controls. */
  private static Stream<Xml> unwrapped(Xml parent, String name) {
    List<Xml> found = new ArrayList<>();
    collect(parent, name, found);
    return found.stream();
  }

  private static void collect(Xml parent, String name, List<Xml> found) {
    for (Xml child : parent.children()) {
      if (child.name().equals(name)) {
        found.add(child);
      } else if (child.name().matches("sdt|sdtContent|customXml")) {
        collect(child, name, found);
      }
    }
  }
}
