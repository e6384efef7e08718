package org.lacunafx.document;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;

/** Makes every grid that a change touched whole again. It adds empty cells, and removes no text. */
final class TableRepair {
  private final RichDocument document;

  private TableRepair(RichDocument document) {
    this.document = document;
  }

  static void after(List<Edit<ParagraphStyle, TextStyle>> edits, RichDocument document) {
    int level = GridDamage.NONE;
    for (int at = 0; at < edits.size() && level > 0; at++) {
      level = Math.min(level, GridDamage.levelOf(edits.get(at)));
    }
    if (level != GridDamage.NONE) {
      repairAround(edits, level, document);
    }
  }

  private static void repairAround(
      List<Edit<ParagraphStyle, TextStyle>> edits, int level, RichDocument document) {
    int first = Integer.MAX_VALUE;
    int last = -1;
    int start = Integer.MAX_VALUE;
    int end = -1;
    for (Edit<ParagraphStyle, TextStyle> edit : edits) {
      if (edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> it) {
        first = Math.min(first, it.firstParagraph());
        last = Math.max(last, it.endParagraph() - 1);
      } else if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
        start = Math.min(start, it.from());
        end = Math.max(end, it.to()) + it.inserted().length() - it.removed().length();
        if (last >= 0) { // It may have moved the restyled paragraphs, by no more than it has.
          first = Math.max(0, first - (it.removed().paragraphCount() - 1));
          last += it.inserted().paragraphCount() - 1;
        }
      }
    }
    if (end >= 0) {
      first = Math.min(first, document.paragraphAt(start));
      last = Math.max(last, document.paragraphAt(end));
    }
    // The neighbours too, since a table may have been cut off from its start or its end.
    int from = Math.max(0, first - 1);
    int to = Math.min(document.paragraphCount() - 1, last + 1);
    Runnable repair = () -> new TableRepair(document).repairAll(from, to, level);
    if (document.tracker.on && !document.review().hasChanges()) {
      document.tracker.unseen(repair); // There is no change for it to be rejected with.
    } else {
      repair.run();
    }
  }

  /** Works from the end, so that added cells move nothing that is still to be done. */
  private void repairAll(int first, int last, int fromLevel) {
    for (int at = last; at >= first; at--) {
      for (int level = fromLevel; level <= document.paragraphStyle(at).cellLevel(); level++) {
        Table table =
            Table.rowsAround(document, at, level, first, at).map(this::orWhole).orElse(null);
        if (table != null) {
          repair(table);
          at = table.firstParagraph();
          break;
        }
      }
    }
  }

  /** Returns some rows if they agree with their untouched ends, and else their whole table. */
  private Table orWhole(Table rows) {
    int level = rows.level();
    Map<String, String> shared = sharedBy(rows, rows.cells(), Attributes.Role.TABLE);
    Predicate<Table.Cell> agrees =
        lead ->
            lead.format().columnWidths().equals(rows.columnWidths())
                && Attributes.Role.TABLE
                    .in(rows.containerOf(lead, document).attributes())
                    .equals(shared);
    boolean above = Table.continuesAt(document, rows.firstParagraph(), level);
    boolean below = Table.continuesAt(document, rows.endParagraph(), level);
    boolean mayBeTooLarge = (long) document.paragraphCount() * rows.columnCount() > Table.MAX_CELLS;
    return (above && (mayBeTooLarge || !agrees.test(rows.cells().get(0))))
            || (below && (mayBeTooLarge || !agrees.test(rows.row(rows.rowCount() - 1).get(0))))
        ? Table.at(document, rows.firstParagraph(), level).orElseThrow()
        : rows;
  }

  private void repair(Table table) {
    int after = document.paragraphCount() - table.endParagraph();
    List<Double> widths = table.columnWidths();
    for (int row = table.rowCount() - 1; row >= 0; row--) {
      repairRow(table, row, widths);
    }
    int first = table.firstParagraph();
    int last = document.paragraphCount() - after - 1;
    boolean grew = last >= table.endParagraph();
    share(
        grew ? Table.rowsAround(document, first, table.level(), first, last).orElseThrow() : table);
    repairAll(first, last, table.level() + 1);
  }

  private void share(Table table) {
    share(table, table.cells(), Attributes.Role.TABLE);
    IntStream.range(0, table.rowCount())
        .forEach(row -> share(table, table.row(row), Attributes.Role.ROW));
  }

  /** Gives cells the attributes of a role that the first of them to have any has. */
  private void share(Table table, List<Table.Cell> cells, Attributes.Role role) {
    Map<String, String> shared = sharedBy(table, cells, role);
    for (Table.Cell cell : shared.isEmpty() ? List.<Table.Cell>of() : cells) {
      Container own = table.containerOf(cell, document);
      if (!role.in(own.attributes()).equals(shared)) {
        Container mended =
            own.withoutAttributes(name -> Attributes.Role.of(name) == role).plusAttributes(shared);
        document.restyleParagraphs(
            cell.firstParagraph(),
            cell.firstParagraph() + 1,
            it -> it.withContainer(table.level(), mended));
      }
    }
  }

  private Map<String, String> sharedBy(Table table, List<Table.Cell> cells, Attributes.Role role) {
    for (Table.Cell cell : cells) {
      Map<String, String> own = role.in(table.containerOf(cell, document).attributes());
      if (!own.isEmpty()) {
        return own;
      }
    }
    return Map.of();
  }

  private void repairRow(Table table, int row, List<Double> widths) {
    List<Table.Cell> cells = table.row(row);
    boolean header = cells.get(0).format().header();
    TableCell.Opens opens =
        row > 0 || Table.continuesAt(document, table.firstParagraph(), table.level())
            ? TableCell.Opens.ROW
            : TableCell.Opens.TABLE;
    for (Table.Cell cell : cells) {
      boolean leads = cell.column() == cells.get(0).column();
      set(
          cell.firstParagraph(),
          table.level(),
          cell.format()
              .withOpens(leads ? opens : TableCell.Opens.CELL)
              .withSpans(cell.rowSpan(), cell.columnSpan())
              .withHeader(header)
              .withColumnWidths(leads ? widths : List.of()));
      for (int at = cell.firstParagraph() + 1; at < cell.endParagraph(); at++) {
        set(at, table.level(), TableCell.CONTINUED);
      }
    }
    int holes = table.holes(row);
    if (holes > 0) {
      int last = cells.get(cells.size() - 1).endParagraph() - 1;
      int end = document.paragraphEnd(last);
      List<Container> around = document.paragraphStyle(last).containers().subList(0, table.level());
      Container cell = Container.cell(TableCell.PLAIN.withHeader(header));
      ParagraphStyle empty =
          ParagraphStyle.BODY.withContainers(
              ContainerPath.join(ContainerPath.continued(around), List.of(cell)));
      // Even unseen, the new cells of an inserted row must go with it.
      String insertion =
          end < document.length() ? document.styleAt(end).attributes().get(Markup.INSERTED) : null;
      TextStyle mark = TextStyle.PLAIN.withAttribute(Markup.INSERTED, insertion);
      document.splice(
          end,
          end,
          Fragment.of("\n".repeat(holes), empty, mark)
              .withParagraphStyle(0, document.paragraphStyle(last)));
    }
  }

  private void set(int paragraph, int level, TableCell part) {
    Container cell = document.paragraphStyle(paragraph).containers().get(level);
    if (!cell.cell().orElseThrow().equals(part)) {
      document.restyleParagraphs(
          paragraph, paragraph + 1, style -> style.withContainer(level, cell.withCell(part)));
    }
  }
}
