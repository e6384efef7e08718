package org.lacunafx.control.menus;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.SelectionStyle;
import org.lacunafx.control.commands.Commands;
import org.lacunafx.control.state.SelectedStyle;
import org.lacunafx.control.support.Messages;
import org.lacunafx.control.view.Colors;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.Schema;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Formatting;
import org.lacunafx.editing.Lists;
import org.lacunafx.editing.Numberings;
import org.lacunafx.editing.Tables;

/** Menu items that choose a value: a font, a size, a colour, a spacing, a numbering. */
record StyleMenus(Commands commands) {
  private record Swatch(String name, int ink, int wash) {}

  private static final List<Swatch> SWATCHES =
      List.of(
          new Swatch("black", 0x000000, 0x000000),
          new Swatch("grey", 0x6B7280, 0xE5E7EB),
          new Swatch("white", 0xFFFFFF, 0xFFFFFF),
          new Swatch("red", 0xD12F2F, 0xFECACA),
          new Swatch("orange", 0xD9650D, 0xFED7AA),
          new Swatch("yellow", 0xB58900, 0xFEF08A),
          new Swatch("green", 0x1E8E3E, 0xBBF7D0),
          new Swatch("teal", 0x0E8C8C, 0x99F6E4),
          new Swatch("blue", 0x1F6FEB, 0xBFDBFE),
          new Swatch("purple", 0x8250DF, 0xDDD6FE),
          new Swatch("pink", 0xD6338A, 0xFBCFE8));

  Offers offers() {
    return new Offers(commands.state);
  }

  MenuItem defaultFont() {
    return font(Messages.get("menu.defaultFont"), null);
  }

  void addFonts(List<MenuItem> items) {
    if (items.size() == 1) {
      items.addAll(Font.getFamilies().stream().map(name -> font(name, name)).toList());
    }
  }

  List<MenuItem> sizes() {
    return offers()
        .forFeature(
            Schema.Feature.FONT_SIZE,
            Stream.concat(
                    Stream.of(text(Messages.get("menu.automatic"), TextStyle::withoutFontSize)),
                    IntStream.of(8, 9, 10, 11, 12, 14, 16, 18, 20, 24, 30, 36, 48, 72)
                        .mapToObj(
                            size ->
                                text(Integer.toString(size), style -> style.withFontSize(size))))
                .toList());
  }

  List<MenuItem> colors() {
    return offers()
        .forFeature(
            Schema.Feature.COLOR,
            palette(
                "menu.automatic",
                Swatch::ink,
                (name, color) -> text(name, style -> style.withColor(color))));
  }

  List<MenuItem> highlights() {
    return offers()
        .forFeature(
            Schema.Feature.HIGHLIGHT,
            palette(
                "menu.none",
                Swatch::wash,
                (name, color) -> text(name, style -> style.withHighlight(color))));
  }

  List<MenuItem> shades() {
    return offers()
        .forFeature(
            Schema.Feature.TABLE,
            palette(
                "menu.none",
                Swatch::wash,
                (name, color) ->
                    choice(
                        name,
                        style ->
                            style.paragraphStyles().stream()
                                .allMatch(
                                    it ->
                                        it.cell().isPresent()
                                            && Objects.equals(
                                                color, it.cell().get().shade().orElse(null))),
                        item -> commands.state.run(Tables.shade(color)))));
  }

  List<MenuItem> spacing() {
    return offers()
        .forFeature(
            Schema.Feature.SPACING,
            MenuItems.groups(
                List.of(
                    paragraph(Messages.get("menu.automatic"), ParagraphStyle::withoutLineSpacing)),
                DoubleStream.of(1, 1.15, 1.5, 2)
                    .mapToObj(
                        it ->
                            paragraph(
                                Messages.format("menu.lineSpacing", it),
                                style -> style.withLineSpacing(it)))
                    .toList(),
                List.of(
                    spaces(
                        "menu.spaceBefore",
                        ParagraphStyle::withoutSpaceBefore,
                        ParagraphStyle::withSpaceBefore),
                    spaces(
                        "menu.spaceAfter",
                        ParagraphStyle::withoutSpaceAfter,
                        ParagraphStyle::withSpaceAfter))));
  }

  List<MenuItem> numberings() {
    return offers()
        .forFeature(
            Schema.Feature.NUMBERED_LIST,
            Stream.of(ListMarker.values())
                .filter(ListMarker::isNumbered)
                .map(
                    marker ->
                        paragraph(
                            marker.format(1) + ", " + marker.format(2) + ", " + marker.format(3),
                            style -> Lists.marked(style, marker)))
                .toList());
  }

  List<MenuItem> outlines() {
    List<MenuItem> items =
        Stream.of(Numberings.Outline.values())
            .map(
                outline ->
                    choice(
                        outline.sample(),
                        style -> style.paragraphStyles().stream().allMatch(outline::labels),
                        item -> {
                          commands.state.keepPrimary(); // Or each caret would begin a list.
                          commands.state.run(Numberings.outline(outline));
                        }))
            .toList();
    items.forEach(
        it ->
            MenuItems.showWhile(
                offers().of(Schema.Feature.NUMBERED_LIST).and(offers().of(Setting.NUMBERING)), it));
    return items;
  }

  /** Makes an item whose tick follows the selection, and not the click. */
  MenuItem choice(String label, Predicate<SelectionStyle> ticked, Consumer<MenuItem> choose) {
    return choice(label, commands.state.look, ticked, choose);
  }

  MenuItem choice(
      String label, SelectedStyle of, Predicate<SelectionStyle> ticked, Consumer<MenuItem> choose) {
    MenuItem item = MenuItems.checked(label, of.property(), () -> ticked.test(of.get()), choose);
    item.disableProperty().bind(commands.state.options.writable.not());
    return item;
  }

  private MenuItem font(String label, @Nullable String family) {
    MenuItem item = text(label, style -> style.withFontFamily(family));
    MenuItems.showWhile(offers().of(Schema.Feature.FONT), item);
    return item;
  }

  private Menu spaces(
      String name,
      UnaryOperator<ParagraphStyle> unset,
      BiFunction<ParagraphStyle, Double, ParagraphStyle> set) {
    Menu menu = MenuItems.menu(name, List.of(paragraph(Messages.get("menu.automatic"), unset)));
    DoubleStream.of(0, 6, 12, 18, 24)
        .forEach(
            it ->
                menu.getItems()
                    .add(
                        paragraph(
                            Messages.format("menu.points", it), style -> set.apply(style, it))));
    return menu;
  }

  /** A choice is in force where making it would change nothing. */
  private MenuItem text(String label, UnaryOperator<TextStyle> change) {
    return choice(
        label,
        style -> style.textStyles().stream().allMatch(it -> change.apply(it).equals(it)),
        item -> commands.state.edit(session -> session.restyle(change)));
  }

  private MenuItem paragraph(String label, UnaryOperator<ParagraphStyle> change) {
    return choice(
        label,
        style -> style.paragraphStyles().stream().allMatch(it -> change.apply(it).equals(it)),
        item -> commands.state.run(Formatting.restyleParagraphs(change)));
  }

  private static List<MenuItem> palette(
      String unset, ToIntFunction<Swatch> shade, BiFunction<String, @Nullable Rgb, MenuItem> make) {
    List<MenuItem> items = new ArrayList<>(List.of(make.apply(Messages.get(unset), null)));
    for (Swatch swatch : SWATCHES) {
      Rgb color = Rgb.of(shade.applyAsInt(swatch));
      Circle dot = new Circle(6, Colors.of(color));
      dot.setStroke(Color.GRAY);
      MenuItem item = make.apply(Messages.get("color." + swatch.name), color);
      item.setGraphic(dot);
      items.add(item);
    }
    return items;
  }
}
