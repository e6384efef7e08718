package org.lacunafx.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An attribute that Lacuna reads as a value. Lengths are in points.
 *
 * <pre>{@code
 * ParagraphStyle note = style.with(Setting.SHADE, Rgb.of(0xFFD966));
 * Optional<Rgb> shade = note.get(Setting.SHADE);
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Setting<T> {
  // Of text or a paragraph.

  /**
   * The name of the {@linkplain NamedStyles named style}, unless a heading's level or the like says
   * it.
   */
  public static final Setting<String> STYLE = text("style", Attributes.Role.FORMAT);

  // Of a paragraph.

  static final Setting<Double> INDENT_OFFSET = number("indent-offset", Attributes.Role.FORMAT);
  static final Setting<Double> END_INDENT = number("end-indent", Attributes.Role.FORMAT);
  static final Setting<Double> FIRST_LINE = number("first-line", Attributes.Role.FORMAT);

  /** A paragraph's tab stops, in order. */
  public static final Setting<List<TabStop>> TAB_STOPS =
      list("tab-stops", Attributes.Role.FORMAT, TabStop::read, TabStop::print);

  /** The colour behind a paragraph. */
  public static final Setting<Rgb> SHADE =
      field("shade", Attributes.Role.FORMAT, it -> Rgb.parse(it.text()));

  /** The borders of a paragraph, or those of a cell that differ from its table's. */
  public static final Setting<Map<Border.Side, Border>> BORDERS = borders(Attributes.Role.FORMAT);

  /** Whether a paragraph has no spacing toward a neighbour with the same named style. */
  public static final Setting<Boolean> CONTEXTUAL_SPACING = flag("contextual-spacing");

  /** A heading is not bold just for being one. */
  public static final Setting<Boolean> REGULAR_WEIGHT = flag("regular-weight");

  /** Whether a paragraph begins a page. */
  public static final Setting<Boolean> PAGE_BREAK_BEFORE = flag("page-break-before");

  /** Whether a paragraph stays on the page where the next begins. Unset, only a heading does. */
  public static final Setting<Boolean> KEEP_WITH_NEXT =
      field("keep-with-next", Attributes.Role.FORMAT, Packed::flag);

  /** Whether a paragraph's lines stay on one page. */
  public static final Setting<Boolean> KEEP_LINES = flag("keep-lines");

  /** Whether a paragraph's first or last line may be alone on a page. */
  public static final Setting<Boolean> ALLOW_WIDOWS = flag("allow-widows");

  /** The exact height of a paragraph's lines. A line spacing, if it has one, comes before this. */
  public static final Setting<Double> LINE_HEIGHT = number("line-height", Attributes.Role.FORMAT);

  /** The least height of a paragraph's lines, if it has no line spacing and no exact height. */
  public static final Setting<Double> LEAST_LINE_HEIGHT =
      number("least-line-height", Attributes.Role.FORMAT);

  /** The font size of an empty last paragraph, which has no line feed to hold one. */
  public static final Setting<Double> MARK_SIZE = number("mark-size", Attributes.Role.OWN);

  /** The list that counts an item. Read it with {@link Numbering#of}. */
  public static final Setting<Numbering> NUMBERING =
      new Setting<>("numbering", Attributes.Role.FORMAT, Numbering::read, Numbering::print);

  /** The section that a paragraph ends. The last section is a property: see {@link Sections}. */
  public static final Setting<Section> SECTION =
      new Setting<>("section", Attributes.Role.END, Section::read, Section::print);

  // Of a cell's container.

  /** The name of a table's style, whose look has been worked into the cells. */
  public static final Setting<String> TABLE_STYLE = text("style", Attributes.Role.TABLE);

  /** A table's width. With neither this nor a share, it is as wide as the text. */
  public static final Setting<Double> TABLE_WIDTH = number("width", Attributes.Role.TABLE);

  /** A table's width as a share of the text's, where 1 is all of it. */
  public static final Setting<Double> TABLE_SHARE = number("share", Attributes.Role.TABLE);

  /** How far in a table starts. */
  public static final Setting<Double> TABLE_INDENT = number("indent", Attributes.Role.TABLE);

  /** Where a narrow table lies. */
  public static final Setting<Alignment> TABLE_ALIGNMENT =
      constant("alignment", Attributes.Role.TABLE, Alignment.class);

  /** A table's borders. Unset, they are the theme's; set, a side that is missing has none. */
  public static final Setting<Map<Border.Side, Border>> TABLE_BORDERS =
      borders(Attributes.Role.TABLE);

  /** The padding of a table's cells. Unset, it is {@link Padding#CELL}. */
  public static final Setting<Padding> TABLE_PADDING = padding(Attributes.Role.TABLE);

  /** A cell's padding, where it differs from its table's. */
  public static final Setting<Padding> CELL_PADDING = padding(Attributes.Role.FORMAT);

  /** Where a cell's text lies, from top to bottom. */
  public static final Setting<Alignment> CELL_ALIGNMENT =
      constant("cell-alignment", Attributes.Role.FORMAT, Alignment.class);

  /** A row's least height. */
  public static final Setting<Double> ROW_HEIGHT = number("height", Attributes.Role.ROW);

  /** Whether a row has just that height, whatever it holds. */
  public static final Setting<Boolean> ROW_EXACT = flag("exact", Attributes.Role.ROW);

  /** Whether a row stays on one page. */
  public static final Setting<Boolean> ROW_WHOLE = flag("whole", Attributes.Role.ROW);

  /** Whether a row is repeated on each page. Unset, a {@linkplain TableCell#header header} is. */
  public static final Setting<Boolean> ROW_REPEATS =
      field("repeats", Attributes.Role.ROW, Packed::flag);

  // Of a document, as a property.

  /** Whether even pages have the headers and footers that sections give for them. */
  public static final Setting<Boolean> EVEN_HEADERS = flag("even-headers");

  /** A property: the file asks that edits to it be tracked. It is for the application to obey. */
  public static final Setting<Boolean> TRACK_CHANGES = flag("track-changes");

  // Of a character.

  /** What a {@linkplain RichDocument#LINE_BREAK line break} begins besides a line. */
  public static final Setting<Break> BREAK = constant("break", Attributes.Role.OWN, Break.class);

  /** Shows letters as capitals. */
  public static final Setting<Capitals> CAPITALS =
      constant("capitals", Attributes.Role.FORMAT, Capitals.class);

  /** Whether text is left off the page. */
  public static final Setting<Boolean> HIDDEN = flag("hidden");

  /** The number that a page shows in place of a stretch of text. */
  public static final Setting<PageField> PAGE_FIELD =
      constant("page-field", Attributes.Role.RANGE, PageField.class);

  /**
   * Marks the entries of a table of contents. The value says what it lists, as Word's field does:
   * {@code TOC \o "1-3"}.
   */
  public static final Setting<String> CONTENTS = text("contents", Attributes.Role.RANGE);

  /** Where an embed floats. Without this it is in the line. */
  public static final Setting<Placement> PLACEMENT =
      new Setting<>("placement", Attributes.Role.OWN, Placement::read, Placement::print);

  /** Which of two things that float lies on top: the higher, or if they are level, the later. */
  public static final Setting<Integer> LAYER = field("layer", Attributes.Role.OWN, Packed::integer);

  /** The size, look and text of an {@link OpaqueEmbed}. */
  public static final Setting<Shape> SHAPE =
      new Setting<>("shape", Attributes.Role.OWN, Shape::read, Shape::print);

  /** What is cut off a picture. The picture's size is that of the part that shows. */
  public static final Setting<Crop> CROP =
      new Setting<>("crop", Attributes.Role.OWN, Crop::read, Crop::print);

  /** What a form's field can show in place of its text. A check box has {@link #CHECK_BOX}. */
  public static final Setting<List<String>> CHOICES =
      list("choices", Attributes.Role.RANGE, Packed::text, Packed::of);

  /** The choices of a check box: empty, and ticked. */
  public static final List<String> CHECK_BOX = List.of("☐", "☒");

  /** The kinds of {@link #BREAK}. */
  public enum Break {
    /** A new page. */
    PAGE,
    /** A new column. */
    COLUMN
  }

  /** The kinds of {@link #CAPITALS}. */
  public enum Capitals {
    /** At full size. */
    ALL,
    /** Smaller, where the letter is a small one. */
    SMALL
  }

  /** The kinds of {@link #PAGE_FIELD}. */
  public enum PageField {
    /** The page's number. */
    PAGE,
    /** How many pages the document has. */
    PAGES,
    /** How many pages the section has. */
    SECTION_PAGES
  }

  /** The latest reading, since neighbours mostly agree. */
  private record Reading<T>(String text, Optional<T> value) {}

  private final String name;
  private final Function<Packed, T> reader;
  private final Function<T, @Nullable String> printer;
  private volatile @Nullable Reading<T> latest;

  private Setting(
      String stem,
      Attributes.Role role,
      Function<Packed, T> reader,
      Function<T, @Nullable String> printer) {
    this.name = role.name("lacuna:" + stem);
    this.reader = reader;
    this.printer = printer;
  }

  /** Returns the attribute's name. */
  public String name() {
    return name;
  }

  /** Returns the value in some attributes or properties, unless it is missing or makes no sense. */
  public Optional<T> in(Map<String, String> attributes) {
    String text = attributes.get(name);
    if (text == null) {
      return Optional.empty();
    }
    Reading<T> reading = latest;
    if (reading == null || !reading.text.equals(text)) {
      reading = new Reading<>(text, read(text));
      latest = reading;
    }
    return reading.value;
  }

  /**
   * Returns how an attribute spells a value. Null, an empty list and a flag that is off have none.
   */
  public @Nullable String print(@Nullable T value) {
    return value == null || List.of().equals(value) ? null : printer.apply(value);
  }

  @Override
  public String toString() {
    return name;
  }

  private Optional<T> read(String text) {
    try {
      return Optional.of(reader.apply(new Packed(text)));
    } catch (IllegalArgumentException senseless) {
      return Optional.empty();
    }
  }

  private static <T> Setting<T> field(
      String stem, Attributes.Role role, Function<Packed, T> reader) {
    return new Setting<>(stem, role, reader, Packed::of);
  }

  private static Setting<Map<Border.Side, Border>> borders(Attributes.Role role) {
    return new Setting<>("borders", role, Border::readAll, Border::printAll);
  }

  private static Setting<Padding> padding(Attributes.Role role) {
    return new Setting<>("padding", role, Padding::read, Padding::print);
  }

  private static Setting<String> text(String stem, Attributes.Role role) {
    return field(stem, role, Packed::text);
  }

  private static Setting<Double> number(String stem, Attributes.Role role) {
    return new Setting<>(
        stem, role, it -> Checks.length(it.number()), it -> Packed.of(Checks.length(it)));
  }

  private static Setting<Boolean> flag(String stem) {
    return flag(stem, Attributes.Role.FORMAT);
  }

  private static Setting<Boolean> flag(String stem, Attributes.Role role) {
    return new Setting<>(stem, role, Packed::flag, on -> on ? Packed.of(true) : null);
  }

  private static <E extends Enum<E>> Setting<E> constant(
      String stem, Attributes.Role role, Class<E> type) {
    return field(stem, role, it -> it.constant(type));
  }

  private static <E> Setting<List<E>> list(
      String stem, Attributes.Role role, Function<Packed, E> reader, Function<E, String> printer) {
    return new Setting<>(
        stem,
        role,
        it -> it.rest(reader),
        all -> all.stream().map(printer).collect(Collectors.joining(",")));
  }
}
