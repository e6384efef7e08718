package org.lacunafx.layout.page;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Placement;
import org.lacunafx.document.Section;
import org.lacunafx.document.Setting;
import org.lacunafx.layout.band.Anchor;
import org.lacunafx.layout.band.Band;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Room;
import org.lacunafx.layout.line.Line;
import org.lacunafx.layout.line.Rect;

/** Fills one column from a text, band by band, and leaves room for the footnotes that it meets. */
final class Column {
  /** Why a column ended. */
  enum End {
    TEXT,
    FULL,
    COLUMN_BREAK,
    PAGE_BREAK
  }

  /**
   * Where a column lies.
   *
   * @param box its text and notes
   * @param cap how far down its text may reach, which is less where columns are balanced
   * @param room what its bands are set in, but for obstacles
   * @param obstacles what already floats on the page
   * @param mustTake whether it takes a line even if none fits, so that pages come to an end
   */
  record Site(
      Section section, Rect box, double cap, Room room, List<Rect> obstacles, boolean mustTake) {}

  private record Item(
      Cursor cursor,
      Slice slice,
      double inkBottom,
      List<Floating> floats,
      List<Footnote> notes,
      boolean keeps) {}

  private final Flow flow;
  private final Site site;
  private final Notes notes;
  private final List<Notes.Rest> carried;
  private final List<Slice> repeated = new ArrayList<>();
  private final List<Item> items = new ArrayList<>();
  private final Obstacles obstacles;
  private Cursor cursor;
  private End end = End.TEXT;
  private double y;
  private double reserved;
  private int reach;

  /** Sets a text from a cursor up to a paragraph, above any notes that are carried to it. */
  Column(
      Flow flow, Cursor start, int endParagraph, Site site, Notes notes, List<Notes.Rest> carried) {
    this.flow = flow;
    this.site = site;
    this.notes = notes;
    this.carried = carried;
    obstacles = new Obstacles(site.box, site.obstacles);
    cursor = start;
    reach = start.paragraph();
    y = site.box.y();
    carried.forEach(this::reserve);
    repeatHeader();
    while (end == End.TEXT && cursor.paragraph() < endParagraph && flow.has(cursor.paragraph())) {
      place();
    }
    if (end == End.FULL) {
      keepWithNext();
      cursor = cursor.overflowed();
    }
  }

  /** Sets a story in a box that has nothing else. */
  static Column alone(Flow flow, Cursor start, Section section, Rect box, Room room, Notes notes) {
    return new Column(
        flow,
        start,
        Integer.MAX_VALUE,
        new Site(section, box, box.bottom(), room, List.of(), true),
        notes,
        List.of());
  }

  End end() {
    return end;
  }

  Cursor next() {
    return cursor;
  }

  Rect box() {
    return site.box;
  }

  /** Returns the last paragraph that it depends on. */
  int reach() {
    return reach;
  }

  double bottom() {
    return items.isEmpty() ? site.box.y() : items.get(items.size() - 1).slice.bounds().bottom();
  }

  /** Returns where its text ends, without the space after it. */
  double inkBottom() {
    return items.isEmpty() ? site.box.y() : items.get(items.size() - 1).inkBottom;
  }

  List<Slice> slices() {
    List<Slice> all = new ArrayList<>(items.isEmpty() ? List.of() : repeated);
    items.forEach(it -> all.add(it.slice));
    return all;
  }

  List<Floating> floats() {
    List<Floating> all = new ArrayList<>();
    items.forEach(it -> all.addAll(it.floats));
    return all;
  }

  /** Returns the notes that belong at its foot, those that were carried first. */
  List<Notes.Rest> notes() {
    Set<Notes.Rest> all = new LinkedHashSet<>(carried);
    items.forEach(item -> item.notes.forEach(it -> all.addAll(Notes.withInner(it))));
    return List.copyOf(all);
  }

  private void place() {
    Band band = flow.bandAt(cursor.paragraph(), site.room);
    reach = flow.after(cursor.paragraph(), band);
    ParagraphBox first = band.first();
    boolean begins = cursor.y() == 0;
    if (begins
        && isMain()
        && !isForced()
        && first.paragraph().style().get(Setting.PAGE_BREAK_BEFORE).orElse(false)) {
      end = End.PAGE_BREAK;
      return;
    }
    boolean table = band.isRow();
    boolean dropsSpace = begins && cursor.overflow() && !table && band.deleted().isEmpty();
    double from = dropsSpace ? first.margins().above() : cursor.y();
    if (table) {
      double clear = obstacles.clearOf(band, y, band.height() - from);
      y = isForced() && clear >= site.box.bottom() ? y : clear;
    }
    double top = y - from;
    List<Floating> floats = begins && !table ? floatsOf(first.anchors(), top) : List.of();
    Room room =
        roomWith(
            table ? cursor.obstacles() : obstacles.around(cursor.obstacles(), floats, top, from));
    if (!room.obstacles().isEmpty()) {
      band = flow.bandAt(cursor.paragraph(), room);
    }
    double limit = limit(band, top, from);
    Line broken = breakIn(band, from);

    if (!isForced() && hangsOver(floats)) {
      end = End.FULL;
    } else if (needed(band, from) <= limit + Cuts.SLACK) {
      take(
          band, room, top, from, broken == null ? band.height() : endOfBreak(band, broken), floats);
      if (broken != null) {
        end =
            first.breakAfter(broken).orElseThrow() == Setting.Break.PAGE
                ? End.PAGE_BREAK
                : End.COLUMN_BREAK;
      }
    } else {
      end = End.FULL;
      double to = table ? cutRow(band, from, limit) : cutLines(band, from, limit);
      if (to > from + Cuts.SLACK) {
        room =
            table && Cuts.crossesLine(band, to)
                ? roomWith(Obstacles.fenced(cursor.obstacles(), to))
                : room;
        band = flow.bandAt(cursor.paragraph(), room);
        boolean rest =
            Cuts.inkHeight(band) > to + Cuts.SLACK
                && (table || Cuts.linesFrom(band, to, band.height()).findAny().isPresent());
        take(band, room, top, from, rest ? to : band.height(), floats);
        end = rest ? End.FULL : End.TEXT;
      }
    }
  }

  /** Returns how far down a band must fit: to its end, or to a break. */
  private double needed(Band band, double from) {
    Line broken = breakIn(band, from);
    return broken == null ? Cuts.inkHeight(band) : band.first().y() + broken.bottom();
  }

  private @Nullable Line breakIn(Band band, double from) {
    return isMain() ? Cuts.breakIn(band, from, from + site.box.height()).orElse(null) : null;
  }

  private boolean isMain() {
    return flow.part() == Part.TEXT;
  }

  private boolean isForced() {
    return site.mustTake && items.isEmpty();
  }

  /** A paragraph's end stays with the break before it, as in Word, unless it ends the text. */
  private double endOfBreak(Band band, Line broken) {
    ParagraphBox placed = band.first();
    boolean last = broken.end() == placed.layout().text().length();
    return last && flow.has(reach) ? band.height() : placed.y() + broken.bottom();
  }

  private double cutLines(Band band, double from, double limit) {
    double to = Cuts.betweenLines(band, limit, true);
    if (to <= from + Cuts.SLACK && isForced()) {
      to = Cuts.betweenLines(band, limit, false);
      return to > from + Cuts.SLACK ? to : Cuts.forced(band, from, limit);
    }
    return to;
  }

  /** A row splits if it may, and there are lines on both sides of the cut. */
  private double cutRow(Band band, double from, double limit) {
    double edge = Math.max(from, Cuts.betweenRows(band, limit));
    boolean whole =
        !flow.typesetter().hasWordStyles()
            || band.outerCells().stream().anyMatch(it -> it.get(Setting.ROW_WHOLE).orElse(false));
    boolean forced = isForced() && edge <= from;
    if (whole && !forced) {
      return edge;
    }
    double cut = Cuts.betweenAllLines(band, limit);
    List<Rect> lines = Cuts.linesFrom(band, edge, cut + site.box.height()).toList();
    boolean above = lines.stream().anyMatch(it -> it.bottom() <= cut + Cuts.SLACK);
    boolean below = lines.stream().anyMatch(it -> it.bottom() > cut + Cuts.SLACK);
    return above && (below || forced) ? cut : forced ? Cuts.forced(band, from, limit) : edge;
  }

  private void take(
      Band band, Room room, double top, double from, double to, List<Floating> floats) {
    List<Footnote> marks = new ArrayList<>();
    List<Anchor> anchors = band.anchorsBetween(from - Cuts.SLACK, to - Cuts.SLACK);
    for (Anchor anchor : anchors) {
      if (isMain() && anchor.note() != null) {
        marks.add(anchor.note());
        Notes.withInner(anchor.note()).forEach(this::reserve);
      }
    }
    int paragraph = cursor.paragraph();
    boolean table = band.isRow();
    int intoTable = table && band.opensTable() ? 0 : cursor.intoTable();
    ParagraphStyle style = band.first().paragraph().style();
    boolean keeps =
        style.get(Setting.KEEP_WITH_NEXT).orElse(style.heading() > 0) || (table && repeats(band));
    items.add(
        new Item(
            cursor,
            slice(flow.part(), paragraph, band, room, top, from, to),
            top + Math.min(to, needed(band, from)),
            table ? floatsOf(anchors, top) : floats, // A row's are in no text's way.
            marks,
            keeps));
    obstacles.add(floats);
    y = top + to;
    cursor =
        to >= band.height()
            ? new Cursor(reach, 0, List.of(), table ? intoTable + reach - paragraph : 0, false)
            : new Cursor(
                paragraph,
                to,
                table ? room.obstacles() : Obstacles.above(room.obstacles(), to),
                intoTable,
                false);
  }

  private Slice slice(
      Part part, int paragraph, Band band, Room room, double top, double from, double to) {
    return new Slice(
        part,
        flow.storyAt(paragraph),
        band.firstParagraph(),
        band.endParagraph(),
        room,
        site.box.x(),
        top,
        from,
        to);
  }

  /** Returns how far down a band its lines fit, each with the start of its notes. */
  private double limit(Band band, double top, double from) {
    double free = site.box.bottom() - top - reserved;
    double limit = Math.min(site.cap - top, free);
    double rule = reserved == 0 ? Notes.RULE : 0;
    for (Anchor anchor : band.anchorsBetween(from - Cuts.SLACK, limit + Cuts.SLACK)) {
      double bottom = anchor.y() + anchor.line().height();
      if (isMain() && anchor.note() != null && bottom <= limit + Cuts.SLACK) {
        double height = notes.heightOf(Notes.Rest.of(anchor.note()), site.section, site.room);
        if (bottom > free - rule - Math.min(height, Notes.LEAST)) {
          return bottom - 1;
        }
        free -= height;
        limit = Math.min(limit, Math.max(bottom, free - rule));
      }
    }
    return limit;
  }

  private void reserve(Notes.Rest note) {
    reserved += (reserved == 0 ? Notes.RULE : 0) + notes.heightOf(note, site.section, site.room);
  }

  /** Takes back the bands that must stay with the one that did not fit, unless they are all. */
  private void keepWithNext() {
    int kept = items.size();
    while (cursor.y() == 0 && kept > 0 && items.get(kept - 1).keeps) {
      kept--;
    }
    if (kept < items.size() && (kept > 0 || !site.mustTake)) {
      cursor = items.get(kept).cursor;
      items.subList(kept, items.size()).clear();
    }
  }

  private void repeatHeader() {
    List<Slice> rows = new ArrayList<>();
    int at = cursor.paragraph() - cursor.intoTable();
    double bottom = y;
    while (at >= 0
        && at <= cursor.paragraph()
        && cursor.intoTable() > 0
        && flow.has(cursor.paragraph())
        && bottom - y < site.box.height() / 2) {
      Band band = flow.bandAt(at, site.room);
      if (!band.isRow() || !repeats(band)) {
        Band next = flow.bandAt(cursor.paragraph(), site.room);
        if (next.isRow() && !next.opensTable()) {
          repeated.addAll(rows);
          y = bottom;
        }
        return;
      }
      double from = band.outerCells().get(0).bounds().y();
      rows.add(slice(Part.REPEATED, at, band, site.room, bottom - from, from, band.height()));
      bottom += band.height() - from;
      at = flow.after(at, band);
    }
  }

  private static boolean repeats(Band row) {
    return row.outerCells().stream()
        .allMatch(it -> it.get(Setting.ROW_REPEATS).orElse(it.cell().format().header()));
  }

  private List<Floating> floatsOf(List<Anchor> anchors, double top) {
    return anchors.isEmpty()
        ? List.of()
        : anchors.stream()
            .filter(it -> it.note() == null)
            .map(
                it ->
                    Floating.of(
                        it,
                        flow.storyAt(cursor.paragraph()) == null,
                        site.box.x(),
                        top,
                        site.section))
            .toList();
  }

  /** What moves with its paragraph, and is in the text's way, takes it along to the next column. */
  private boolean hangsOver(List<Floating> floats) {
    for (Floating it : floats) {
      if (it.isInTheWay()
          && it.placement().down().base() == Placement.Base.TEXT
          && it.box().bottom() > site.box.bottom() - reserved
          && it.box().height() < site.box.height()) {
        return true;
      }
    }
    return false;
  }

  private Room roomWith(List<Rect> all) {
    return all.isEmpty() ? site.room : site.room.withObstacles(all);
  }
}
