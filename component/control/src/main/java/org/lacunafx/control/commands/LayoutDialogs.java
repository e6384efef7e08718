package org.lacunafx.control.commands;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import org.lacunafx.control.commands.Form.Field;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Border;
import org.lacunafx.document.Command;
import org.lacunafx.document.Container;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.document.TableCell;
import org.lacunafx.editing.Formatting;
import org.lacunafx.editing.Paging;
import org.lacunafx.editing.TableLooks;

/** The forms that ask how paragraphs, tables and pages are laid out. */
final class LayoutDialogs {
  /** Word's longest measure, 22 inches. */
  private static final double LONGEST = 1584;

  private static final int NEW_STOPS = 4;
  private static final List<Border.Side> OUTER_SIDES =
      List.of(Border.Side.TOP, Border.Side.BOTTOM, Border.Side.START, Border.Side.END);

  private enum Paper {
    A3(841.9, 1190.55),
    A4(595.3, 841.9),
    A5(419.55, 595.3),
    LETTER(612, 792),
    LEGAL(612, 1008),
    OTHER(0, 0);

    final double width;
    final double height;

    Paper(double width, double height) {
      this.width = width;
      this.height = height;
    }

    static Paper of(Section page) {
      return Stream.of(values())
          .filter(it -> Math.abs(it.width - Math.min(page.width(), page.height())) < 1)
          .filter(it -> Math.abs(it.height - Math.max(page.width(), page.height())) < 1)
          .findFirst()
          .orElse(OTHER);
    }
  }

  private final EditorState state;
  private final RichDocument document;
  private final Form form;
  private final int paragraph;
  private final ParagraphStyle style;

  LayoutDialogs(EditorState state) {
    this.state = state;
    this.document = state.document();
    this.form = new Form(state);
    this.paragraph = document.paragraphAt(state.selection().from());
    this.style = document.paragraphStyle(paragraph);
  }

  void paragraph() {
    Indents indents = Indents.of(style);
    Field<Double> start = length("dialog.paragraph.start", indents.start(), -LONGEST);
    Field<Double> end = length("dialog.paragraph.end", indents.end(), -LONGEST);
    Field<Double> first = length("dialog.paragraph.firstLine", indents.firstLine(), -LONGEST);
    Field<Double> before =
        form.amount(
            "menu.spaceBefore",
            style.spaceBefore().orElse(0),
            Unit.POINTS,
            0,
            ParagraphStyle.MAX_SPACE);
    Field<Double> after =
        form.amount(
            "menu.spaceAfter",
            style.spaceAfter().orElse(0),
            Unit.POINTS,
            0,
            ParagraphStyle.MAX_SPACE);
    UnaryOperator<ParagraphStyle> closeUp =
        flag("dialog.paragraph.contextual", Setting.CONTEXTUAL_SPACING);
    UnaryOperator<ParagraphStyle> newPage =
        flag("dialog.paragraph.newPage", Setting.PAGE_BREAK_BEFORE);
    Field<Boolean> withNext =
        form.flag(
            "dialog.paragraph.withNext",
            style.get(Setting.KEEP_WITH_NEXT).orElse(style.heading() > 0));
    UnaryOperator<ParagraphStyle> together = flag("dialog.paragraph.together", Setting.KEEP_LINES);
    Field<Boolean> widows =
        form.flag("dialog.paragraph.widows", !style.get(Setting.ALLOW_WIDOWS).orElse(false));
    restyle(
        "dialog.paragraph",
        it -> {
          Indents own = Indents.of(it);
          Indents wanted =
              new Indents(start.or(own.start()), end.or(own.end()), first.or(own.firstLine()));
          ParagraphStyle changed = wanted.equals(own) ? it : wanted.applyTo(it);
          changed = before.into(changed, ParagraphStyle::withSpaceBefore);
          changed = after.into(changed, ParagraphStyle::withSpaceAfter);
          changed =
              withNext.into(
                  changed,
                  (old, on) ->
                      old.with(Setting.KEEP_WITH_NEXT, on == old.heading() > 0 ? null : on));
          changed = widows.into(changed, (old, on) -> old.with(Setting.ALLOW_WIDOWS, !on));
          return together.apply(newPage.apply(closeUp.apply(changed)));
        });
  }

  /** A row with no position is no stop. */
  void tabStops() {
    List<TabStop> old = style.get(Setting.TAB_STOPS).orElse(List.of());
    List<Supplier<Optional<TabStop>>> rows = new ArrayList<>();
    old.forEach(stop -> rows.add(tabStop(stop, Unit.local().print(stop.position()))));
    for (int i = 0; i < NEW_STOPS; i++) {
      rows.add(tabStop(new TabStop(0, TabStop.Kind.START, TabStop.Leader.NONE), ""));
    }
    restyle(
        "dialog.tabs",
        it -> {
          Map<Double, TabStop> stops = new TreeMap<>();
          rows.forEach(row -> row.get().ifPresent(stop -> stops.put(stop.position(), stop)));
          List<TabStop> wanted = List.copyOf(stops.values());
          return wanted.equals(old) ? it : it.with(Setting.TAB_STOPS, wanted);
        });
  }

  void paragraphBorders() {
    UnaryOperator<Map<Border.Side, Border>> borders =
        borders(style.get(Setting.BORDERS).orElse(Map.of()), List.of(Border.Side.BETWEEN_ROWS), 4);
    Field<Boolean> shaded = form.flag("dialog.borders.shade", style.get(Setting.SHADE).isPresent());
    Field<Rgb> shade =
        form.beside()
            .color("dialog.borders.shadeColor", style.get(Setting.SHADE).orElse(Rgb.of(0xE5E7EB)));
    shade.onEdit(() -> ((CheckBox) shaded.control()).setSelected(true));
    restyle(
        "dialog.borders",
        it -> {
          Map<Border.Side, Border> own = it.get(Setting.BORDERS).orElse(Map.of());
          Map<Border.Side, Border> wanted = new HashMap<>(borders.apply(own));
          boolean same = wanted.equals(own);
          wanted.values().removeIf(border -> border.line() == Border.Line.NONE);
          ParagraphStyle framed =
              same ? it : it.with(Setting.BORDERS, wanted.isEmpty() ? null : wanted);
          return shaded.isChanged() || shade.isChanged()
              ? framed.with(Setting.SHADE, shaded.get() ? shade.get() : null)
              : framed;
        });
  }

  void table() {
    Container table = TableLooks.settingsAt(document, state.selection()).orElseThrow();
    List<String> names =
        Stream.concat(Stream.of(""), TableLooks.styles(document).keySet().stream()).toList();
    Field<String> named =
        form.choice(
            "dialog.table.style",
            table.get(Setting.TABLE_STYLE).orElse(""),
            names,
            it -> it.isEmpty() ? Messages.get("dialog.table.grid") : it);
    Field<UnaryOperator<Container>> width =
        form.parsed(
            "dialog.table.width",
            table
                .get(Setting.TABLE_WIDTH)
                .map(Unit.local()::print)
                .orElseGet(() -> Unit.PERCENT.print(table.get(Setting.TABLE_SHARE).orElse(1.0))),
            8,
            LayoutDialogs::tableWidth);
    Field<Alignment> side =
        form.choice(
            "dialog.side",
            table.get(Setting.TABLE_ALIGNMENT).orElse(Alignment.START),
            List.of(Alignment.START, Alignment.CENTER, Alignment.END));
    Field<Double> indent =
        length("dialog.paragraph.start", table.get(Setting.TABLE_INDENT).orElse(0.0), -LONGEST);
    UnaryOperator<Map<Border.Side, Border>> borders =
        borders(linesOf(table), List.of(Border.Side.BETWEEN_ROWS, Border.Side.BETWEEN_COLUMNS), 0);
    Command rows = rows(table);
    Command change =
        TableLooks.change(
            true,
            it -> {
              Container cell = width.into(it, (own, sizing) -> sizing.apply(own));
              cell =
                  side.into(
                      cell,
                      (own, value) ->
                          own.with(
                              Setting.TABLE_ALIGNMENT, value == Alignment.START ? null : value));
              cell =
                  indent.into(
                      cell,
                      (own, value) -> own.with(Setting.TABLE_INDENT, value == 0 ? null : value));
              Map<Border.Side, Border> wanted = new HashMap<>(borders.apply(linesOf(cell)));
              boolean same = wanted.equals(linesOf(cell));
              wanted.values().removeIf(border -> border.line() == Border.Line.NONE);
              return same ? cell : cell.with(Setting.TABLE_BORDERS, wanted);
            });
    form.ask(
        "dialog.table.properties",
        () ->
            named.isChanged()
                ? Form.all(
                    List.of(
                        TableLooks.style(named.get().isEmpty() ? null : named.get()), change, rows))
                : Form.all(List.of(change, rows)));
  }

  /** Asks how the selected rows behave at the end of a page. */
  private Command rows(Container first) {
    Field<Boolean> repeats =
        form.flag("dialog.table.repeats", first.get(Setting.ROW_REPEATS).orElse(isHeader(first)));
    Field<Boolean> whole =
        form.flag("dialog.table.whole", first.get(Setting.ROW_WHOLE).orElse(false));
    return TableLooks.changeRows(
        it ->
            whole.into(
                repeats.into(
                    it,
                    (cell, on) -> cell.with(Setting.ROW_REPEATS, on == isHeader(cell) ? null : on)),
                (cell, on) -> cell.with(Setting.ROW_WHOLE, on)));
  }

  private static boolean isHeader(Container cell) {
    return cell.cell().filter(TableCell::header).isPresent();
  }

  /** A side that a cell does not set shows what its table has between cells. */
  void cellBorders() {
    Container first = TableLooks.settingsAt(document, state.selection()).orElseThrow();
    UnaryOperator<Map<Border.Side, Border>> borders = borders(sidesOf(first), List.of(), 0);
    form.ask(
        "dialog.borders.cell",
        () ->
            TableLooks.change(
                false,
                it -> {
                  Map<Border.Side, Border> own =
                      new HashMap<>(it.get(Setting.BORDERS).orElse(Map.of()));
                  Map<Border.Side, Border> changes = new HashMap<>(borders.apply(sidesOf(it)));
                  changes.entrySet().removeAll(sidesOf(it).entrySet());
                  own.putAll(changes);
                  return changes.isEmpty() ? it : it.with(Setting.BORDERS, own);
                }));
  }

  void page() {
    Section old = Sections.at(document, paragraph);
    UnaryOperator<Section> paper = paper(old);
    Field<Double> top = length("dialog.page.top", old.margins().top(), 0);
    Field<Double> bottom = length("dialog.page.bottom", old.margins().bottom(), 0);
    Field<Double> left = length("dialog.page.left", old.margins().left(), 0);
    Field<Double> right = length("dialog.page.right", old.margins().right(), 0);
    Field<Double> header = length("dialog.page.header", old.margins().header(), 0);
    Field<Double> footer = length("dialog.page.footer", old.margins().footer(), 0);
    Field<Integer> columns = form.whole("dialog.page.columns", old.columns(), 1, 45);
    Field<Double> gap = length("dialog.page.gap", old.columnGap(), 0);
    Field<Section.Start> start =
        form.choice("dialog.page.start", old.start(), List.of(Section.Start.values()));
    int firstNumber = old.pageNumbers().first();
    // With none, the section counts on from the one before.
    Field<Integer> number =
        form.parsed(
            "dialog.page.number",
            firstNumber < 0 ? "" : Integer.toString(firstNumber),
            8,
            text ->
                text.isBlank()
                    ? Optional.of(-1)
                    : Optional.of(text.strip())
                        .filter(it -> it.matches("\\d{1,6}|1000000"))
                        .map(Integer::valueOf));
    Field<Boolean> title = form.flag("dialog.page.title", old.titlePage());
    Field<Boolean> even =
        form.flag("dialog.page.even", Setting.EVEN_HEADERS.in(document.properties()).orElse(false));
    Field<Boolean> everywhere = form.flag("dialog.page.everywhere", false);
    UnaryOperator<Section> change =
        it -> {
          Section.Margins own = it.margins();
          return paper
              .apply(it)
              .withMargins(
                  new Section.Margins(
                      top.or(own.top()),
                      right.or(own.right()),
                      bottom.or(own.bottom()),
                      left.or(own.left()),
                      header.or(own.header()),
                      footer.or(own.footer())))
              .withColumns(columns.or(it.columns()), gap.or(it.columnGap()))
              .withStart(start.or(it.start()))
              .withTitlePage(title.or(it.titlePage()))
              .withPageNumbers(
                  new Section.PageNumbers(
                      number.or(it.pageNumbers().first()), it.pageNumbers().format()));
        };
    form.require(() -> !hasRoom(old) || hasRoom(change.apply(old)));
    form.ask(
        "dialog.page",
        () ->
            (text, at) -> {
              if (even.isChanged()) {
                text.setProperty(
                    Setting.EVEN_HEADERS.name(), Setting.EVEN_HEADERS.print(even.get()));
              }
              return Paging.change(everywhere.get(), change).apply(text, at);
            });
  }

  /** The size and the way round only fill in the width and the height. */
  private UnaryOperator<Section> paper(Section old) {
    Field<Paper> size = form.choice("dialog.page.paper", Paper.of(old), List.of(Paper.values()));
    Field<Boolean> landscape =
        form.beside().flag("dialog.page.landscape", old.width() > old.height());
    Field<Double> width = length("dialog.page.width", old.width(), 36);
    Field<Double> height = length("dialog.page.height", old.height(), 36);
    Runnable fill =
        () -> {
          boolean other = size.get() == Paper.OTHER;
          double shorter = other ? Math.min(old.width(), old.height()) : size.get().width;
          double longer = other ? Math.max(old.width(), old.height()) : size.get().height;
          ((TextField) width.control())
              .setText(Unit.local().print(landscape.get() ? longer : shorter));
          ((TextField) height.control())
              .setText(Unit.local().print(landscape.get() ? shorter : longer));
        };
    size.onEdit(fill);
    landscape.onEdit(fill);
    return it -> {
      if (!width.isChanged() && !height.isChanged()) {
        return it;
      }
      Section typed = it.withPaper(width.get(), height.get());
      Paper exact = Paper.of(typed); // The fields hold only two decimals.
      return exact == Paper.OTHER
          ? typed
          : width.get() > height.get()
              ? it.withPaper(exact.height, exact.width)
              : it.withPaper(exact.width, exact.height);
    };
  }

  private static boolean hasRoom(Section page) {
    double column = (page.textWidth() - page.columnGap() * (page.columns() - 1)) / page.columns();
    return column >= 18 && page.height() - page.margins().top() - page.margins().bottom() >= 18;
  }

  private Supplier<Optional<TabStop>> tabStop(TabStop stop, String shown) {
    Field<OptionalDouble> position =
        form.parsed(
            "dialog.tabs.position",
            shown,
            8,
            text ->
                text.isBlank()
                    ? Optional.of(OptionalDouble.empty())
                    : (text.equals(shown)
                            ? Optional.of(stop.position())
                            : Unit.local().parse(text).filter(it -> Math.abs(it) <= LONGEST))
                        .map(OptionalDouble::of));
    Field<TabStop.Kind> kind =
        form.beside().choice("dialog.side", stop.kind(), List.of(TabStop.Kind.values()));
    Field<TabStop.Leader> leader =
        form.beside().choice("dialog.tabs.leader", stop.leader(), List.of(TabStop.Leader.values()));
    return () ->
        position.get().stream().mapToObj(it -> new TabStop(it, kind.get(), leader.get())).findAny();
  }

  /**
   * Asks which sides have a line, and how that looks. A side that loses its line gets {@link
   * Border#NONE}.
   *
   * @param gap the points that a new line keeps from the text at its side
   */
  private UnaryOperator<Map<Border.Side, Border>> borders(
      Map<Border.Side, Border> shown, List<Border.Side> inner, double gap) {
    Predicate<Border> drawn = it -> it.line() != Border.Line.NONE;
    Border model = shown.values().stream().filter(drawn).findFirst().orElse(Border.THIN);
    Field<Border.Line> line =
        form.choice(
            "dialog.borders.line", model.line(), Stream.of(Border.Line.values()).skip(1).toList());
    Field<Double> width =
        form.beside().amount("dialog.borders.width", model.width(), Unit.POINTS, 0.25, 12);
    Field<Rgb> color =
        form.beside()
            .color("dialog.borders.color", Objects.requireNonNullElse(model.color(), Rgb.of(0)));
    Map<Border.Side, Field<Boolean>> sides = new EnumMap<>(Border.Side.class);
    for (Border.Side side : Stream.concat(OUTER_SIDES.stream(), inner.stream()).toList()) {
      sides.put(
          side,
          (sides.size() % 2 == 1 ? form.beside() : form)
              .flag("dialog.borders." + side, drawn.test(shown.getOrDefault(side, Border.NONE))));
    }
    return old -> {
      Map<Border.Side, Border> all = new HashMap<>(old);
      sides.forEach(
          (side, ticked) -> {
            Border own = old.getOrDefault(side, Border.NONE);
            boolean upright = side == Border.Side.START || side == Border.Side.END;
            Border base =
                drawn.test(own)
                    ? own
                    : new Border(
                        model.line(), model.width(), model.color(), upright ? gap : gap / 4);
            if (ticked.or(drawn.test(own))) {
              all.put(
                  side,
                  new Border(
                      line.or(base.line()),
                      width.or(base.width()),
                      color.isChanged() ? color.get() : base.color(),
                      base.gap()));
            } else if (drawn.test(own)) {
              all.put(side, Border.NONE);
            }
          });
      return all;
    };
  }

  private static Map<Border.Side, Border> linesOf(Container table) {
    return table
        .get(Setting.TABLE_BORDERS)
        .orElseGet(
            () ->
                Stream.of(Border.Side.values())
                    .collect(Collectors.toMap(it -> it, it -> Border.THIN)));
  }

  private static Map<Border.Side, Border> sidesOf(Container cell) {
    Map<Border.Side, Border> all = new EnumMap<>(Border.Side.class);
    for (Border.Side side : OUTER_SIDES) {
      boolean upright = side == Border.Side.START || side == Border.Side.END;
      all.put(
          side,
          linesOf(cell)
              .getOrDefault(
                  upright ? Border.Side.BETWEEN_COLUMNS : Border.Side.BETWEEN_ROWS, Border.NONE));
    }
    all.putAll(cell.get(Setting.BORDERS).orElse(Map.of()));
    return all;
  }

  /** A width is a length, or with a percent sign, a share of the text's. */
  private static Optional<UnaryOperator<Container>> tableWidth(String text) {
    boolean share = text.strip().endsWith("%");
    return (share ? Unit.PERCENT : Unit.local())
        .parse(text)
        .filter(it -> it > 0 && it <= (share ? 10 : 10_000))
        .map(
            width ->
                it ->
                    it.with(Setting.TABLE_SHARE, share ? width : null)
                        .with(Setting.TABLE_WIDTH, share ? null : width));
  }

  private UnaryOperator<ParagraphStyle> flag(String label, Setting<Boolean> setting) {
    Field<Boolean> field = form.flag(label, style.get(setting).orElse(false));
    return it -> field.into(it, (own, on) -> own.with(setting, on));
  }

  private Field<Double> length(String label, double points, double least) {
    return form.amount(label, points, Unit.local(), least, LONGEST);
  }

  private void restyle(String title, UnaryOperator<ParagraphStyle> change) {
    form.ask(title, () -> Formatting.restyleParagraphs(change));
  }
}
