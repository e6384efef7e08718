package org.lacunafx.format.rtf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.TableCell;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.support.Inlines;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordParagraph;
import org.lacunafx.format.word.WordTable;

/** One stream of paragraphs and tables that is being read: the body, a note, a header. */
final class RtfStory {
  /** What a row's definition says of one cell. */
  private static final class CellDefinition {
    long right;
    boolean joinsLeft;
    boolean joinsAbove;
    @Nullable Rgb shade;
  }

  private static final int DEFAULT_CELL_WIDTH = 1440;

  final Inlines content = new Inlines();

  /** The label that the writer typed before a list item, for readers that know no lists. */
  final StringBuilder label = new StringBuilder();

  private final Flow flow = new Flow();
  private final List<CellDefinition> definitions = new ArrayList<>();
  private final List<Flow> cells = new ArrayList<>();
  private CellDefinition next = new CellDefinition();
  private Flow cell = new Flow();
  private @Nullable WordTable table;
  private long rowLeft;
  private boolean header;

  /** A row's definition may come before its cells or after them, and holds until the next. */
  void define(RtfLexer token, RtfHeader tables) {
    switch (token.word) {
      case "trowd" -> {
        definitions.clear();
        next = new CellDefinition();
        rowLeft = 0;
        header = false;
      }
      case "trleft" -> rowLeft = token.number(0);
      case "trhdr" -> header = true;
      case "clmrg" -> next.joinsLeft = true;
      case "clvmrg" -> next.joinsAbove = true;
      case "clcbpat" -> next.shade = tables.color(token.number);
      case "cellx" -> {
        next.right = token.number(0);
        definitions.add(next);
        next = new CellDefinition();
      }
      default -> {}
    }
  }

  void endParagraph(WordParagraph paragraph, boolean inTable) {
    if (!inTable) {
      endTable();
    }
    paragraph.addTo(inTable ? cell : flow, content);
    label.setLength(0);
  }

  void endCell() {
    cells.add(cell);
    cell = new Flow();
  }

  void endRow() {
    table = table == null ? new WordTable() : table;
    table.row();
    long left = rowLeft;
    for (int i = 0; i < cells.size(); i++) {
      CellDefinition own = i < definitions.size() ? definitions.get(i) : next;
      Flow text = cells.get(i);
      for (;
          i + 1 < Math.min(cells.size(), definitions.size()) && definitions.get(i + 1).joinsLeft;
          i++) {
        text.absorb(cells.get(i + 1));
      }
      long right = i < definitions.size() ? definitions.get(i).right : left + DEFAULT_CELL_WIDTH;
      table.cell(
          left,
          right,
          text,
          TableCell.PLAIN.withHeader(header).withShade(WordDefaults.unlessWhite(own.shade)),
          own.joinsAbove);
      left = right;
    }
    cells.clear();
  }

  Flow finish(Supplier<WordParagraph> last) {
    if (!content.isEmpty()) {
      endParagraph(last.get(), false);
    }
    endTable();
    return flow;
  }

  /** Text that no row has claimed is kept all the same. */
  private void endTable() {
    if (!cells.isEmpty()) {
      endRow();
    }
    if (table != null) {
      table.addTo(flow);
      table = null;
    }
    if (!cell.isEmpty()) {
      flow.add(cell.build());
      cell = new Flow();
    }
  }
}
