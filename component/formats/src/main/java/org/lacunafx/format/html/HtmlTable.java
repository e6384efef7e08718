package org.lacunafx.format.html;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.lacunafx.document.Container;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.Flow;
import org.lacunafx.text.Fragment;

/** A table that is being read. */
final class HtmlTable {
  private static final int MOST_COLUMNS_A_SPAN = 1000;

  private final TableBuilder builder = new TableBuilder();
  private final List<Double> columnWidths = new ArrayList<>();
  private final List<Double> firstRowWidths = new ArrayList<>();
  private int rows;
  private boolean header;
  private Optional<Rgb> rowShade = Optional.empty();

  /** The attributes of the table and the row, until a cell takes them. */
  private final Map<String, String> waiting;

  HtmlTable(Element table) {
    waiting = HtmlAttributes.Parent.TABLE.lend(HtmlAttributes.of(table));
  }

  void column(Element column, Map<String, String> css) {
    columnWidths.addAll(
        Collections.nCopies(span(column, "span", MOST_COLUMNS_A_SPAN), widthOf(column, css)));
  }

  void row(Element row, Map<String, String> css) {
    builder.row();
    rows++;
    header =
        requireNonNull(row.parent()).nameIs("thead")
            || row.children().stream().allMatch(cell -> cell.normalName().equals("th"));
    rowShade = shadeOf(row, css);
    waiting.putAll(HtmlAttributes.Parent.ROW.lend(HtmlAttributes.of(row)));
  }

  TableCell formatOf(Element cell, Map<String, String> css) {
    int columns = span(cell, "colspan", MOST_COLUMNS_A_SPAN);
    if (rows == 1) {
      firstRowWidths.addAll(Collections.nCopies(columns, widthOf(cell, css) / columns));
    }
    Table.checkSize(rows, firstRowWidths.size());
    return TableCell.PLAIN
        .withSpans(span(cell, "rowspan", Table.MAX_CELLS), columns)
        .withHeader(header)
        .withShade(shadeOf(cell, css).or(() -> rowShade).orElse(null));
  }

  void cell(Element cell, Flow content, TableCell format) {
    waiting.putAll(HtmlAttributes.of(cell));
    builder.nestingCell(content.build(), Container.cell(format).plusAttributes(waiting));
    waiting.clear();
  }

  Optional<Fragment<ParagraphStyle, TextStyle>> build() {
    Stream.of(columnWidths, firstRowWidths)
        .filter(all -> !all.isEmpty() && all.stream().allMatch(it -> it >= 0.01 && it < 1e6))
        .findFirst()
        .ifPresent(builder::columnWidths);
    return builder.isEmpty() ? Optional.empty() : Optional.of(builder.build());
  }

  private static Optional<Rgb> shadeOf(Element element, Map<String, String> css) {
    return Css.color(css.getOrDefault("background-color", element.attr("bgcolor")))
        .filter(it -> !InlineStyles.isPaper(it));
  }

  private static double widthOf(Element element, Map<String, String> css) {
    return Css.points(css.getOrDefault("width", element.attr("width").replace("*", "")), 100)
        .orElse(0);
  }

  private static int span(Element element, String name, int most) {
    return (int) Math.max(1, Math.min(most, HtmlLists.integer(element.attr(name), 1)));
  }
}
