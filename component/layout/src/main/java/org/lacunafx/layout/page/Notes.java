package org.lacunafx.layout.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Section;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Footnotes;
import org.lacunafx.layout.band.Band;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Room;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.Look;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;

/** Sets footnotes at the foot of a column, and makes the text of the endnotes. */
final class Notes {
  /**
   * As much of a footnote as is not yet on a page.
   *
   * @param text the note, or its end
   * @param cursor where that goes on, or null if it has not begun
   * @param width the width that it began in
   */
  record Rest(
      Footnote note,
      Fragment<ParagraphStyle, TextStyle> text,
      @Nullable Cursor cursor,
      double width) {
    static Rest of(Footnote note) {
      return new Rest(note, note.content(), null, 0);
    }
  }

  /**
   * The notes at the foot of a column.
   *
   * @param rest those that go on in the next
   */
  record Foot(List<Page.Note> notes, List<Rest> rest) {}

  /** The room above the first note, with the rule in its middle. */
  static final double RULE = 12;

  /** How much of a note must be on the page of its mark. */
  static final double LEAST = 28;

  private static final double AFTER_NUMBER = 2;

  private final Typesetter typesetter;
  private @Nullable Map<Footnote, Integer> counted;
  private Optional<Fragment<ParagraphStyle, TextStyle>> endnotes = Optional.empty();

  Notes(Typesetter typesetter) {
    this.typesetter = typesetter;
  }

  /** Returns a note, and then those that have their marks in it. */
  static List<Rest> withInner(Footnote note) {
    List<Rest> all = new ArrayList<>(List.of(Rest.of(note)));
    for (int at = 0; at < all.size(); at++) {
      Footnotes.marksIn(all.get(at).note.content()).stream()
          .map(mark -> Rest.of(mark.style()))
          .filter(it -> !it.note.isEndnote() && !all.contains(it))
          .forEach(all::add);
    }
    return all;
  }

  /** Returns a note's height, or if it is more than any page has, the paper's. */
  double heightOf(Rest note, Section section, Room column) {
    Rest rest = fitted(note, column);
    Room room = roomOf(rest, column);
    Rect paper = new Rect(0, 0, room.width(), section.height());
    Column text = Column.alone(flowOf(rest), cursorOf(rest, room), section, paper, room, this);
    return text.end() == Column.End.TEXT ? text.bottom() : paper.height();
  }

  /** Sets as many notes as fit under a column's text. On a page with no text, some always do. */
  Foot pour(Column column, Section section, Room room, boolean mustTake) {
    List<Rest> all = column.notes();
    double top = column.inkBottom() + RULE;
    Foot trial =
        all.isEmpty()
            ? new Foot(List.of(), all)
            : pour(all, column.box(), top, section, room, mustTake);
    if (trial.notes.isEmpty()) {
      return trial;
    }
    double spare =
        column.box().bottom() - trial.notes.get(trial.notes.size() - 1).bounds().bottom();
    return spare > Cuts.SLACK
        ? pour(all, column.box(), top + spare, section, room, mustTake)
        : trial;
  }

  /** Returns the endnotes as one text, each after its number. */
  Optional<Fragment<ParagraphStyle, TextStyle>> endnotes() {
    Map<Footnote, Integer> all = typesetter.embeds().notes();
    if (all != counted) {
      counted = all;
      List<Footnote> notes = all.keySet().stream().filter(Footnote::isEndnote).toList();
      FragmentBuilder<ParagraphStyle, TextStyle> text =
          new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
      for (Footnote note : notes) {
        ParagraphStyle first = note.content().paragraphStyle(0);
        (text.length() == 0 ? text.paragraphStyle(first) : text.newParagraph(first))
            .append(typesetter.embeds().label(note) + " ", numberStyleOf(note))
            .append(note.content());
      }
      endnotes = notes.isEmpty() ? Optional.empty() : Optional.of(text.build());
    }
    return endnotes;
  }

  private Foot pour(
      List<Rest> all, Rect box, double top, Section section, Room column, boolean mustTake) {
    List<Page.Note> set = new ArrayList<>();
    double y = top;
    for (int at = 0; at < all.size(); at++) {
      Rest rest = fitted(all.get(at), column);
      Room room = roomOf(rest, column);
      Rect free = Rect.between(box.x(), y, box.right(), box.bottom());
      Column text =
          new Column(
              flowOf(rest),
              cursorOf(rest, room),
              Integer.MAX_VALUE,
              new Column.Site(section, free, free.bottom(), room, List.of(), mustTake && at == 0),
              this,
              List.of());
      if (!text.slices().isEmpty()) {
        set.add(
            new Page.Note(
                rest.note,
                rest.cursor == null ? typesetter.embeds().label(rest.note) : "",
                numberLookOf(rest.note),
                text.slices()));
      }
      if (text.end() != Column.End.TEXT) {
        List<Rest> left = new ArrayList<>(all.subList(at, all.size()));
        left.set(
            0,
            text.slices().isEmpty()
                ? rest
                : new Rest(rest.note, rest.text, text.next(), room.width()));
        return new Foot(set, left);
      }
      y = text.bottom();
    }
    return new Foot(set, List.of());
  }

  /**
   * In a column of another width lines break elsewhere, so a note goes on there as a text of its
   * own.
   */
  private Rest fitted(Rest rest, Room column) {
    Cursor cursor = rest.cursor;
    if (cursor == null || rest.width == column.width()) {
      return rest;
    }
    Band band =
        flowOf(rest)
            .bandAt(cursor.paragraph(), roomOf(rest, column).withObstacles(cursor.obstacles()));
    if (band.isRow()) {
      return rest;
    }
    ParagraphBox placed = band.first();
    int offset = placed.toOffset(placed.lineAt(cursor.y() + Cuts.SLACK).start());
    return new Rest(
        rest.note,
        rest.text.slice(offset, rest.text.length()),
        Cursor.at(0).overflowed(),
        column.width());
  }

  private Flow flowOf(Rest rest) {
    return Flow.of(typesetter, Part.NOTE, rest.text);
  }

  private static Room roomOf(Rest rest, Room column) {
    return new Room(
        rest.cursor == null ? column.width() : rest.width, column.tallest() / 2, List.of(), null);
  }

  /** The first line goes round the note's number, so that offsets in the note stay its own. */
  private Cursor cursorOf(Rest rest, Room room) {
    if (rest.cursor != null) {
      return rest.cursor;
    }
    ParagraphBox first = flowOf(rest).bandAt(0, room).first();
    double width =
        numberLookOf(rest.note).face().width(typesetter.embeds().label(rest.note)) + AFTER_NUMBER;
    Rect number =
        new Rect(first.layout().rightToLeft() ? room.width() - width : 0, first.y(), width, 1);
    return new Cursor(0, 0, List.of(number), 0, false);
  }

  private Look numberLookOf(Footnote note) {
    return typesetter.looks().of(numberStyleOf(note));
  }

  private static TextStyle numberStyleOf(Footnote note) {
    TextStyle text = note.content().length() == 0 ? TextStyle.PLAIN : note.content().styleAt(0);
    TextStyle number =
        TextStyle.PLAIN.withSuperscript(true).withFontFamily(text.fontFamily().orElse(null));
    return text.fontSize().isPresent()
        ? number.withFontSize(text.fontSize().getAsDouble())
        : number;
  }
}
