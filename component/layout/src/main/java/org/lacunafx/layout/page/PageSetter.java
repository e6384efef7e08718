package org.lacunafx.layout.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lacunafx.document.Section;
import org.lacunafx.document.Setting;
import org.lacunafx.layout.band.Room;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.Rect;

/**
 * Sets one page from its start: its sections one under another, and each one's columns side by
 * side.
 */
final class PageSetter {
  /** The least room for text, whatever the margins and headers ask for. */
  static final double LEAST_ROOM = 24;

  private static final int BALANCING_STEPS = 10;

  private final Typesetter typesetter;
  private final SectionIndex sections;
  private final Notes notes;
  private final Frames frames;
  private final Flow flow;
  private final Start start;
  private final int count;

  /** The last argument is what the text's own fields give as the number of pages. */
  PageSetter(
      Typesetter typesetter,
      SectionIndex sections,
      Notes notes,
      Frames frames,
      Start start,
      int count) {
    this.typesetter = typesetter;
    this.sections = sections;
    this.notes = notes;
    this.frames = frames;
    this.start = start;
    this.count = count;
    flow = new Flow(typesetter, Part.TEXT, null, notes::endnotes);
  }

  /** What floats over text that was set before it has the page set again, or goes to the next. */
  Page set() {
    Page page = set(List.of(), Integer.MAX_VALUE);
    List<Floating> late = page.floats.stream().filter(it -> coversEarlierText(it, page)).toList();
    if (late.isEmpty()) {
      return page;
    }
    Page again = set(Obstacles.of(late), Integer.MAX_VALUE);
    if (again.floats.size() < page.floats.size()) {
      again = set(List.of(), late.get(0).paragraph());
    }
    again.reach = Math.max(again.reach, page.reach);
    return again;
  }

  private static boolean coversEarlierText(Floating it, Page page) {
    return it.isInTheWay()
        && page.slices.stream()
            .anyMatch(
                slice ->
                    slice.isMain()
                        && slice.end() <= it.paragraph()
                        && Obstacles.of(List.of(it)).get(0).overlaps(slice.bounds().grown(-1)));
  }

  private Page set(List<Rect> known, int stop) {
    Cursor cursor = start.cursor();
    SectionIndex.Stretch stretch = sections.at(cursor.paragraph());
    Section section = stretch.section();
    boolean opens = cursor.paragraph() == stretch.first() && cursor.y() == 0;
    boolean restarts = opens && section.pageNumbers().first() >= 0;
    int number = restarts ? section.pageNumbers().first() : start.number();
    if (opens
        && !restarts
        && stretch.first() > 0
        && section.start()
            == (number % 2 == 0 ? Section.Start.ODD_PAGE : Section.Start.EVEN_PAGE)) {
      Page blank = new Page(start, sections.at(stretch.first() - 1).section(), number, null);
      blank.next = new Start(cursor, number + 1, start.notes());
      return blank;
    }
    boolean even =
        number % 2 == 0 && Setting.EVEN_HEADERS.in(typesetter.document.properties()).orElse(false);
    Section.Place header =
        opens && section.titlePage()
            ? Section.Place.FIRST_HEADER
            : even ? Section.Place.EVEN_HEADER : Section.Place.HEADER;
    Page page = new Page(start, section, number, header);
    new Body(page, frames.of(section, header), known, stop).fill();
    return page;
  }

  /** What lies between a page's header and footer, as it is filled. */
  private final class Body {
    private final Page page;
    private final int stop;
    private final List<Rect> obstacles;
    private final Map<Setting.PageField, String> fields;
    private final double floor;
    private final double height;
    private double y;
    private Cursor cursor = start.cursor();
    private List<Notes.Rest> pending = start.notes();

    Body(Page page, Frames.Frame frame, List<Rect> known, int stop) {
      this.page = page;
      this.stop = stop;
      obstacles = new ArrayList<>(known);
      obstacles.addAll(frame.obstacles());
      fields =
          Map.of(
              Setting.PageField.PAGE,
              page.label(),
              Setting.PageField.PAGES,
              Integer.toString(count));
      y = frame.top();
      floor = frame.floor();
      height = floor - y;
    }

    void fill() {
      while (fill(sections.at(cursor.paragraph()))) {
        y = page.slices.stream().mapToDouble(it -> it.bounds().bottom()).max().orElse(y);
      }
      boolean more = flow.has(cursor.paragraph()) || !pending.isEmpty();
      page.next = more ? new Start(cursor, page.number + 1, pending) : null;
      page.hasFields =
          page.slices.stream().anyMatch(it -> it.on(typesetter, 0, 0).band().hasPageFields());
    }

    /** Sets a section's columns, and returns whether the next section goes on below them. */
    private boolean fill(SectionIndex.Stretch stretch) {
      if (isFollowedOnPage(stretch)) {
        List<Column> balanced = balanced(stretch);
        if (!balanced.isEmpty()) {
          balanced.forEach(this::accept);
          return true;
        }
      }
      for (int index = 0; index < stretch.section().columns(); index++) {
        Column column =
            column(
                stretch,
                index,
                floor,
                cursor,
                pending,
                obstacles,
                page.slices.isEmpty() && index == 0);
        accept(column);
        Notes.Foot foot =
            notes.pour(
                column,
                stretch.section(),
                roomOf(stretch.section()),
                page.slices.isEmpty() && page.notes.isEmpty());
        pending = foot.rest();
        page.notes.addAll(foot.notes());
        if (!foot.notes().isEmpty()) {
          Rect first = foot.notes().get(0).bounds();
          page.rules.add(
              new Rect(first.x(), first.y() - Notes.RULE / 2, Math.min(144, first.width()), 0.5));
        }
        if (column.end() == Column.End.PAGE_BREAK
            || (column.end() == Column.End.TEXT && pending.isEmpty())) {
          break;
        }
      }
      return false;
    }

    private boolean isFollowedOnPage(SectionIndex.Stretch stretch) {
      Section next = sections.at(stretch.end()).section();
      return stretch.end() < stop
          && (next.start() == Section.Start.CONTINUOUS || next.start() == Section.Start.NEW_COLUMN)
          && Math.abs(next.width() - page.section.width()) < 1
          && Math.abs(next.height() - page.section.height()) < 1;
    }

    /** Returns the lowest columns that hold the rest of a section, or none if the page cannot. */
    private List<Column> balanced(SectionIndex.Stretch stretch) {
      List<Column> best = within(stretch, floor);
      double low = y;
      double high = floor;
      for (int step = 0;
          step < BALANCING_STEPS && !best.isEmpty() && stretch.section().columns() > 1;
          step++) {
        double middle = (low + high) / 2;
        List<Column> tried = within(stretch, middle);
        best = tried.isEmpty() ? best : tried;
        low = tried.isEmpty() ? middle : low;
        high = tried.isEmpty() ? high : middle;
      }
      return best;
    }

    private List<Column> within(SectionIndex.Stretch stretch, double cap) {
      List<Column> columns = new ArrayList<>();
      List<Rect> around = new ArrayList<>(obstacles);
      Cursor at = cursor;
      List<Notes.Rest> carried = pending;
      for (int index = 0; index < stretch.section().columns(); index++) {
        Column column =
            column(stretch, index, cap, at, carried, around, page.slices.isEmpty() && index == 0);
        columns.add(column);
        if (column.end() == Column.End.TEXT || column.end() == Column.End.PAGE_BREAK) {
          return column.end() == Column.End.TEXT ? columns : List.of();
        }
        at = column.next();
        carried = column.notes();
        around.addAll(Obstacles.of(column.floats()));
      }
      return List.of();
    }

    private Column column(
        SectionIndex.Stretch stretch,
        int index,
        double cap,
        Cursor from,
        List<Notes.Rest> carried,
        List<Rect> around,
        boolean first) {
      Section section = stretch.section();
      Room room = roomOf(section);
      double x = section.margins().left() + index * (room.width() + section.columnGap());
      Rect box = Rect.between(x, y, x + room.width(), floor);
      Column column =
          new Column(
              flow,
              from,
              Math.min(stop, stretch.end()),
              new Column.Site(section, box, cap, room, around, first),
              notes,
              carried);
      page.reach = Math.max(page.reach, column.reach());
      return column;
    }

    private Room roomOf(Section section) {
      double width =
          (section.textWidth() - section.columnGap() * (section.columns() - 1)) / section.columns();
      return new Room(Math.max(LEAST_ROOM, width), height, List.of(), fields);
    }

    private void accept(Column column) {
      page.slices.addAll(column.slices());
      page.floats.addAll(column.floats());
      obstacles.addAll(Obstacles.of(column.floats()));
      cursor = column.next();
      pending = column.notes();
    }
  }
}
