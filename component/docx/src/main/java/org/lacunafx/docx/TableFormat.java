package org.lacunafx.docx;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Border;
import org.lacunafx.document.Container;
import org.lacunafx.document.Padding;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TableCell;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordParagraph;
import org.lacunafx.format.word.WordTable;

/**
 * The properties of one table and of its cells, read as settings and changed to agree with them.
 */
final class TableFormat {
  static final List<String> ORDER =
      Patch.names(
          "tblStyle tblpPr tblOverlap bidiVisual tblStyleRowBandSize tblStyleColBandSize tblW jc tblCellSpacing tblInd tblBorders shd tblLayout tblCellMar tblLook tblCaption tblDescription tblPrChange");
  static final List<String> CELL_ORDER =
      Patch.names(
          "cnfStyle tcW gridSpan hMerge vMerge tcBorders shd noWrap tcMar textDirection tcFitText vAlign hideMark headers cellIns cellDel cellMerge tcPrChange");
  static final List<String> ROW_ORDER =
      Patch.names(
          "cnfStyle divId gridBefore gridAfter wBefore wAfter cantSplit trHeight tblHeader tblCellSpacing jc hidden ins del trPrChange");
  static final String USUAL_STYLE = "Table Grid";

  private static final Container PLAIN = Container.cell(TableCell.PLAIN);
  private static final Patch<Container> ROW =
      new Patch<>(
          ROW_ORDER,
          List.of(
              Patch.aspect(
                  it -> it.get(Setting.ROW_WHOLE),
                  "cantSplit",
                  it -> Values.flag("cantSplit", it.get(Setting.ROW_WHOLE).orElse(false))),
              Patch.aspect(TableFormat::height, "trHeight", TableFormat::height)));

  private static final int DEFAULT_COLUMN_TWIPS = 1440;

  /** Word 2007 gives the options only as a mask, in which this is the lowest bit. */
  private static final int FIRST_OPTION = 0x20;

  private static final List<String> OPTIONS =
      Patch.names("firstRow lastRow firstColumn lastColumn noHBand noVBand");

  private final DocxFile file;
  private final Xml table;
  private final String style;
  private final Layers all;
  private final Padding padding;
  private final Map<String, Boolean> options = new HashMap<>();

  TableFormat(DocxFile file, Xml table) {
    this.file = file;
    this.table = table;
    style = table.child("tblPr").child("tblStyle").value();
    all =
        Layers.of(
            table.child("tblPr"),
            file.styles.at(new FileStyles.Place(style, List.of(), false)).in("tblPr"));
    padding = Values.padding(all.in("tblCellMar"), Padding.CELL);
  }

  Xml properties() {
    return table.child("tblPr");
  }

  /** Returns the twips of so many columns. */
  List<Double> columnWidths(int count) {
    List<Xml> grid = table.child("tblGrid").children("gridCol");
    return IntStream.range(0, count)
        .map(
            at -> at < grid.size() ? grid.get(at).measure("w", WordDefaults.TWIPS_PER_POINT, 0) : 0)
        .mapToObj(it -> (double) (it > 0 ? Math.min(it, 1_000_000) : DEFAULT_COLUMN_TWIPS))
        .toList();
  }

  /**
   * Returns a cell that has only the table's settings. What Lacuna writes by itself is left unset.
   */
  Container settings() {
    Xml width = all.get("tblW");
    boolean relative = width.attribute("type").equals("pct") || width.attribute("w").endsWith("%");
    double share =
        width.attribute("w").endsWith("%")
            ? width.with("w", width.attribute("w").replace("%", "")).measure("w", 1, 0) / 100.0
            : (double) width.measure("w", 1, 0) / WordTable.FIFTIETHS_OF_ALL;
    double given = width.attribute("type").matches("dxa|") ? Values.points(width, "w", 0) : 0;
    double points =
        given > 0
            ? given
            : Math.min(
                WordParagraph.LONGEST,
                table.child("tblGrid").children("gridCol").stream()
                    .mapToDouble(it -> Values.points(it, "w", 0))
                    .sum());
    boolean usual =
        points <= 0
            || Math.abs(WordParagraph.twips(points) - WordDefaults.TEXT_TWIPS)
                < WordTable.SAME_EDGE;
    double indent = Values.points(all.get("tblInd"), "w", 0);
    Alignment alignment = ParagraphFormat.alignment(all.get("jc"));
    Map<Border.Side, Border> borders = WordTable.drawn(Values.borders(all.in("tblBorders")));
    return PLAIN
        .with(
            Setting.TABLE_STYLE,
            style.isBlank() || file.styles.nameOf(style).equals(USUAL_STYLE)
                ? null
                : file.styles.nameOf(style))
        .with(Setting.TABLE_SHARE, relative && share > 0 ? Math.min(10, share) : null)
        .with(
            Setting.TABLE_WIDTH,
            usual || (relative && share > 0) ? null : Math.rint(points * 20) / 20)
        .with(Setting.TABLE_INDENT, indent == 0 ? null : indent)
        .with(Setting.TABLE_PADDING, padding.equals(Padding.CELL) ? null : padding)
        .with(Setting.TABLE_ALIGNMENT, alignment == Alignment.START ? null : alignment)
        .with(Setting.TABLE_BORDERS, borders.equals(WordTable.USUAL_BORDERS) ? null : borders);
  }

  /** The last argument gives the id of the table style with a name. */
  Xml patch(Container wanted, UnaryOperator<String> styleIds) {
    Patch<Container> patch =
        new Patch<>(
            ORDER,
            List.of(
                Patch.aspect(
                    it -> it.get(Setting.TABLE_STYLE),
                    "tblStyle",
                    it ->
                        Xml.val(
                            "tblStyle",
                            styleIds.apply(it.get(Setting.TABLE_STYLE).orElse(USUAL_STYLE)))),
                Patch.aspect(
                    it -> List.of(it.get(Setting.TABLE_WIDTH), it.get(Setting.TABLE_SHARE)),
                    "tblW",
                    it ->
                        it.get(Setting.TABLE_SHARE)
                            .map(this::share)
                            .orElseGet(
                                () ->
                                    Values.length(
                                        "tblW",
                                        it.get(Setting.TABLE_WIDTH)
                                            .map(WordParagraph::twips)
                                            .orElse(WordDefaults.TEXT_TWIPS)))),
                Patch.aspect(
                    TableFormat::sideOf, "jc", it -> ParagraphFormat.justification(sideOf(it))),
                Patch.aspect(
                    it -> it.get(Setting.TABLE_INDENT).orElse(0.0),
                    "tblInd",
                    it ->
                        Values.length(
                            "tblInd",
                            WordParagraph.twips(it.get(Setting.TABLE_INDENT).orElse(0.0)))),
                Patch.aspect(
                    TableFormat::paddingOf,
                    "tblCellMar",
                    it -> Values.padding("tblCellMar", paddingOf(it))),
                Patch.several(
                    TableFormat::bordersOf,
                    "tblBorders",
                    (it, inherited) ->
                        List.of(
                            Values.borders("tblBorders", bordersOf(it), bordersOf(inherited))))));
    return with(
        patch.apply(
            table.child("tblPr").or(Xml.w("tblPr")),
            wanted,
            it -> new TableFormat(file, with(it)).settings()));
  }

  /**
   * Word turns the first-row option on for every table, so it counts only if the style shows it.
   */
  boolean setsHeaderApart() {
    return has("firstRow")
        && file.styles.at(new FileStyles.Place(style, List.of("firstRow"), false)).all().stream()
            .anyMatch(it -> it.is("tblStylePr"));
  }

  Xml withFirstRow(boolean on) {
    Xml look = table.child("tblPr").child("tblLook").or(Xml.val("tblLook", "0000"));
    look =
        look.value().isEmpty()
            ? look
            : look.with(
                "val", String.format("%04X", on ? mask() | FIRST_OPTION : mask() & ~FIRST_OPTION));
    return with(
        table
            .child("tblPr")
            .set(
                look.value().isEmpty() || !look.attribute("firstRow").isEmpty()
                    ? look.with("firstRow", on ? 1 : 0)
                    : look,
                ORDER));
  }

  FileStyles.Place placeOf(
      int row, int rows, int column, int endColumn, int columns, boolean header) {
    if (style.isEmpty()) {
      return FileStyles.Place.OUTSIDE;
    }
    String across =
        row == 0 && has("firstRow")
            ? "firstRow"
            : row == rows - 1 && has("lastRow") ? "lastRow" : "";
    String down =
        column == 0 && has("firstColumn")
            ? "firstCol"
            : endColumn == columns && has("lastColumn") ? "lastCol" : "";
    String corner =
        across.isEmpty() || down.isEmpty()
            ? ""
            : (row == 0 ? "n" : "s") + (column == 0 ? "w" : "e") + "Cell";
    String rowBand =
        !across.isEmpty() || has("noHBand")
            ? ""
            : band(row - (has("firstRow") ? 1 : 0), "Row") + "Horz";
    String columnBand =
        !down.isEmpty() || has("noVBand")
            ? ""
            : band(column - (has("firstColumn") ? 1 : 0), "Col") + "Vert";
    return new FileStyles.Place(
        style,
        Stream.of(corner, across, down, rowBand, columnBand, "wholeTable")
            .filter(it -> !it.isEmpty())
            .toList(),
        header);
  }

  /** Returns a cell that has only the look that some properties give it. */
  Container cell(Xml properties, FileStyles.Place place) {
    Layers cell = Layers.of(properties, file.styles.at(place).in("tcPr"));
    Map<Border.Side, Border> borders = Values.borders(cell.in("tcBorders"));
    borders.keySet().removeAll(Set.of(Border.Side.BETWEEN_ROWS, Border.Side.BETWEEN_COLUMNS));
    Padding own = Values.padding(cell.in("tcMar"), padding);
    return Container.cell(
            TableCell.PLAIN.withShade(Values.shade(cell.get("shd").or(all.get("shd")))))
        .with(Setting.BORDERS, borders.isEmpty() ? null : borders)
        .with(Setting.CELL_PADDING, own.equals(padding) ? null : own)
        .with(
            Setting.CELL_ALIGNMENT,
            switch (cell.get("vAlign").value()) {
              case "center" -> Alignment.CENTER;
              case "bottom" -> Alignment.END;
              default -> null;
            });
  }

  Xml patchCell(Xml properties, Container wanted, FileStyles.Place place) {
    Function<Container, Optional<Rgb>> shade = it -> it.cell().flatMap(TableCell::shade);
    Function<Container, Map<Border.Side, Border>> borders =
        it -> it.get(Setting.BORDERS).orElse(Map.of());
    Function<Container, Padding> margins = it -> it.get(Setting.CELL_PADDING).orElse(padding);
    return new Patch<Container>(
            CELL_ORDER,
            List.of(
                Patch.aspect(shade, "shd", it -> Values.shading(shade.apply(it).orElse(null))),
                Patch.aspect(margins, "tcMar", it -> Values.padding("tcMar", margins.apply(it))),
                Patch.aspect(TableFormat::levelOf, "vAlign", it -> Xml.val("vAlign", levelOf(it))),
                Patch.several(
                    borders,
                    "tcBorders",
                    (it, inherited) ->
                        List.of(
                            Values.borders(
                                "tcBorders", borders.apply(it), borders.apply(inherited))))))
        .apply(properties, wanted, it -> cell(it, place));
  }

  /** Returns a cell that has only the settings that some properties give its row. */
  Container row(Xml properties, FileStyles.Place place) {
    Layers row = Layers.of(properties, file.styles.at(place).in("trPr"));
    Xml height = row.get("trHeight");
    double points = Values.points(height, "val", 0);
    return PLAIN
        .with(Setting.ROW_WHOLE, row.get("cantSplit").isOn())
        .with(Setting.ROW_HEIGHT, points > 0 ? points : null)
        .with(Setting.ROW_EXACT, points > 0 && height.attribute("hRule").equals("exact"));
  }

  Xml patchRow(Xml properties, Container wanted, FileStyles.Place place) {
    return ROW.apply(properties, wanted, it -> row(it, place));
  }

  private static Xml height(Container cell) {
    return Xml.val(
            "trHeight", WordParagraph.twips(Math.max(0, cell.get(Setting.ROW_HEIGHT).orElse(0.0))))
        .with("hRule", cell.get(Setting.ROW_EXACT).orElse(false) ? "exact" : null);
  }

  private static String levelOf(Container cell) {
    return switch (cell.get(Setting.CELL_ALIGNMENT).orElse(Alignment.START)) {
      case CENTER -> "center";
      case END -> "bottom";
      default -> "top";
    };
  }

  private static Padding paddingOf(Container cell) {
    return cell.get(Setting.TABLE_PADDING).orElse(Padding.CELL);
  }

  private Xml share(double share) {
    return Xml.w("tblW")
        .with(
            "w",
            file.strict
                ? Math.round(100 * share) + "%"
                : Math.round(WordTable.FIFTIETHS_OF_ALL * share) + "")
        .with("type", "pct");
  }

  private static Map<Border.Side, Border> bordersOf(Container cell) {
    return WordTable.drawn(cell.get(Setting.TABLE_BORDERS).orElse(WordTable.USUAL_BORDERS));
  }

  private static Alignment sideOf(Container cell) {
    return cell.get(Setting.TABLE_ALIGNMENT)
        .filter(it -> it != Alignment.JUSTIFY)
        .orElse(Alignment.START);
  }

  private Xml with(Xml properties) {
    return table.set(properties, List.of("tblPr", "tblGrid"));
  }

  private String band(int line, String axis) {
    return "band" + (1 + line / Math.max(1, all.get("tblStyle" + axis + "BandSize").number(1)) % 2);
  }

  private boolean has(String option) {
    return options.computeIfAbsent(option, this::isOn);
  }

  private boolean isOn(String option) {
    Xml look = table.child("tblPr").child("tblLook");
    return look.attribute(option).isEmpty()
        ? (mask() & FIRST_OPTION << OPTIONS.indexOf(option)) != 0
        : look.isOn(option);
  }

  private int mask() {
    String hex = table.child("tblPr").child("tblLook").value();
    return !hex.isEmpty() && hex.length() <= 4 && hex.chars().allMatch(HexFormat::isHexDigit)
        ? HexFormat.fromHexDigits(hex)
        : 0;
  }
}
