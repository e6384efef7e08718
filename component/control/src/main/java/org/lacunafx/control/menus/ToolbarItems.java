package org.lacunafx.control.menus;

import static java.util.Objects.requireNonNull;
import static org.lacunafx.control.EditorAction.BODY_TEXT;
import static org.lacunafx.control.EditorAction.BOLD;
import static org.lacunafx.control.EditorAction.BULLET_LIST;
import static org.lacunafx.control.EditorAction.CHECK_LIST;
import static org.lacunafx.control.EditorAction.CLEAR_FORMATTING;
import static org.lacunafx.control.EditorAction.CODE_BLOCK;
import static org.lacunafx.control.EditorAction.EDIT_LINK;
import static org.lacunafx.control.EditorAction.EDIT_PICTURE;
import static org.lacunafx.control.EditorAction.FIND;
import static org.lacunafx.control.EditorAction.INDENT;
import static org.lacunafx.control.EditorAction.INLINE_CODE;
import static org.lacunafx.control.EditorAction.INSERT_FOOTNOTE;
import static org.lacunafx.control.EditorAction.INSERT_PICTURE;
import static org.lacunafx.control.EditorAction.INSERT_RULE;
import static org.lacunafx.control.EditorAction.ITALIC;
import static org.lacunafx.control.EditorAction.JUSTIFY;
import static org.lacunafx.control.EditorAction.LINE_BREAK;
import static org.lacunafx.control.EditorAction.NUMBERED_LIST;
import static org.lacunafx.control.EditorAction.OUTDENT;
import static org.lacunafx.control.EditorAction.REDO;
import static org.lacunafx.control.EditorAction.REMOVE_LINK;
import static org.lacunafx.control.EditorAction.STRIKETHROUGH;
import static org.lacunafx.control.EditorAction.SUBSCRIPT;
import static org.lacunafx.control.EditorAction.SUPERSCRIPT;
import static org.lacunafx.control.EditorAction.UNDERLINE;
import static org.lacunafx.control.EditorAction.UNDO;

import java.text.NumberFormat;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.lacunafx.control.Coverage;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.SelectionStyle;
import org.lacunafx.control.commands.Commands;
import org.lacunafx.control.state.SelectedStyle;
import org.lacunafx.control.support.Messages;
import org.lacunafx.control.support.ToolButtons;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Styling;

/** What the toolbar holds. */
final class ToolbarItems {
  private final Commands commands;
  private final MenuBuilder menus;
  private final ObjectProperty<@Nullable Commands> current;
  private final Map<Node, ObservableValue<Boolean>> offered = new HashMap<>();
  private final Runnable offersChanged;

  ToolbarItems(Commands commands, Runnable offersChanged) {
    this.commands = commands;
    this.menus = new MenuBuilder(commands, false);
    this.current = new SimpleObjectProperty<>(commands);
    this.offersChanged = offersChanged;
  }

  boolean offers(Node tool) {
    return requireNonNull(offered.get(tool)).getValue();
  }

  /** Lets go of the editor. */
  void dispose() {
    current.set(null);
  }

  /** Returns new tools, in an order that is the same for every editor. */
  List<Node> all() {
    return List.of(
        button(UNDO, Material2MZ.UNDO),
        button(REDO, Material2MZ.REDO),
        new Separator(Orientation.VERTICAL),
        namedStyles(),
        fonts(),
        chooser(
            "menu.fontSize",
            "font-size",
            menus.styles.sizes(),
            style -> common(style, TextStyle::fontSize, ToolbarItems::sizeOf, "–")),
        new Separator(Orientation.VERTICAL),
        button(BOLD, Material2AL.FORMAT_BOLD),
        button(ITALIC, Material2AL.FORMAT_ITALIC),
        button(UNDERLINE, Material2AL.FORMAT_UNDERLINED),
        button(STRIKETHROUGH, Material2MZ.STRIKETHROUGH_S),
        button(INLINE_CODE, Material2AL.CODE),
        onlyFor(
            menu(
                "menu.text",
                Material2MZ.SUPERSCRIPT,
                menus.items(SUPERSCRIPT, SUBSCRIPT, CLEAR_FORMATTING)),
            SUPERSCRIPT,
            SUBSCRIPT),
        menu("menu.color", Material2AL.FORMAT_COLOR_TEXT, menus.styles.colors()),
        menu("menu.highlight", Material2AL.FORMAT_COLOR_FILL, menus.styles.highlights()),
        new Separator(Orientation.VERTICAL),
        alignment(),
        menu(
            "menu.spacing",
            Material2AL.FORMAT_LINE_SPACING,
            MenuItems.groups(
                menus.items(INDENT, OUTDENT),
                menus.styles.spacing(),
                menus.items(
                    EditorAction.EDIT_PARAGRAPH,
                    EditorAction.EDIT_TAB_STOPS,
                    EditorAction.EDIT_BORDERS))),
        button(BULLET_LIST, Material2AL.FORMAT_LIST_BULLETED),
        button(NUMBERED_LIST, Material2AL.FORMAT_LIST_NUMBERED),
        button(CHECK_LIST, Material2AL.CHECK_BOX),
        menu("menu.numbering", Material2MZ.MORE_HORIZ, menus.listOptions()),
        new Separator(Orientation.VERTICAL),
        button(EDIT_LINK, Material2AL.LINK),
        onlyFor(
            menu(
                "menu.insert",
                Material2AL.IMAGE,
                menus.items(
                    INSERT_PICTURE,
                    EDIT_PICTURE,
                    INSERT_FOOTNOTE,
                    EditorAction.INSERT_ENDNOTE,
                    INSERT_RULE,
                    EditorAction.INSERT_PAGE_BREAK,
                    LINE_BREAK,
                    REMOVE_LINK)),
            INSERT_PICTURE,
            INSERT_FOOTNOTE,
            INSERT_RULE),
        menu(
            "menu.table",
            Material2AL.GRID_ON,
            Stream.concat(Stream.of(new TableSizePicker(commands)), menus.tableItems().stream())
                .toList()),
        button(FIND, Material2MZ.SEARCH));
  }

  private ButtonBase button(EditorAction action, Ikon icon) {
    ButtonBase button = ToolButtons.withIcon(CommandButton.of(action, current), icon);
    button.getStyleClass().add(MenuItems.nameOf(action.name()));
    return offer(button, menus.styles.offers().of(action));
  }

  /** A menu's lesser items are not what its icon shows, so they alone do not keep it there. */
  private MenuButton onlyFor(MenuButton menu, EditorAction... actions) {
    return offer(
        menu,
        Stream.of(actions).map(menus.styles.offers()::of).reduce(BooleanBinding::or).orElseThrow());
  }

  private <N extends Node> N offer(N tool, ObservableValue<Boolean> when) {
    offered.put(tool, when);
    when.addListener((property, old, on) -> offersChanged.run());
    return tool;
  }

  private MenuButton namedStyles() {
    MenuButton button =
        chooser(
            "menu.paragraphKind", "paragraph-kind", menus.paragraphKinds(), ToolbarItems::kindOf);
    button.addEventHandler(
        MenuButton.ON_SHOWING,
        event -> new NamedStyleItems(menus.styles).refill(button.getItems()));
    return button;
  }

  private MenuButton fonts() {
    MenuButton button =
        chooser(
            "menu.font",
            "font-family",
            List.of(menus.styles.defaultFont()),
            style ->
                common(
                    style,
                    TextStyle::fontFamily,
                    it -> it.orElse(Messages.get("menu.defaultFont")),
                    Messages.get("menu.mixed")));
    button.addEventHandler(
        MenuButton.ON_SHOWING, event -> menus.styles.addFonts(button.getItems()));
    return button;
  }

  private MenuButton alignment() {
    MenuButton button = menu("menu.alignment", Material2AL.FORMAT_ALIGN_LEFT, menus.alignments());
    mirror(
        button,
        style ->
            ((FontIcon) button.getGraphic())
                .setIconCode(
                    switch (style.paragraphStyles().iterator().next().alignment()) {
                      case START -> Material2AL.FORMAT_ALIGN_LEFT;
                      case CENTER -> Material2AL.FORMAT_ALIGN_CENTER;
                      case END -> Material2AL.FORMAT_ALIGN_RIGHT;
                      case JUSTIFY -> Material2AL.FORMAT_ALIGN_JUSTIFY;
                    }));
    return button;
  }

  private MenuButton chooser(
      String name,
      String styleClass,
      List<MenuItem> items,
      Function<SelectionStyle, String> label) {
    MenuButton button = menuButton(name, styleClass, items);
    mirror(button, style -> button.setText(label.apply(style)));
    return button;
  }

  private void mirror(MenuButton button, Consumer<SelectionStyle> show) {
    SelectedStyle look = commands.state.look;
    MenuItems.follow(look.property(), button.getProperties(), () -> show.accept(look.get()));
  }

  private MenuButton menu(String name, Ikon icon, List<MenuItem> items) {
    return ToolButtons.withIcon(menuButton(name, name.replace('.', '-'), items), icon);
  }

  private MenuButton menuButton(String name, String styleClass, List<MenuItem> items) {
    MenuButton button =
        ToolButtons.named(new MenuButton(), Messages.get(name).replaceAll("\\(_.\\)|_", ""));
    button.getStyleClass().add(styleClass);
    button.setFocusTraversable(false);
    button.setMnemonicParsing(false);
    button.getItems().addAll(items);
    button.disableProperty().bind(commands.state.options.writable.not());
    button.setOnHidden(event -> commands.state.control.requestFocus());
    return offer(button, MenuItems.tidy(button.getItems()));
  }

  private static String kindOf(SelectionStyle style) {
    Set<String> names =
        style.paragraphStyles().stream().map(NamedStyles::nameOf).collect(Collectors.toSet());
    if (names.size() == 1 && !Styling.isUsual(names.iterator().next())) {
      return NamedStyleItems.labelOf(names.iterator().next());
    }
    return EnumSet.range(BODY_TEXT, CODE_BLOCK).stream()
        .filter(kind -> Commands.coverage(kind, style) == Coverage.ALL)
        .map(EditorAction::label)
        .findFirst()
        .orElse(Messages.get("menu.mixed"));
  }

  private static String sizeOf(OptionalDouble size) {
    return size.isPresent()
        ? NumberFormat.getInstance().format(size.getAsDouble())
        : Messages.get("menu.defaultSize");
  }

  private static <T> String common(
      SelectionStyle style, Function<TextStyle, T> value, Function<T, String> label, String mixed) {
    List<T> values = style.textStyles().stream().map(value).distinct().limit(2).toList();
    return values.size() == 1 ? label.apply(values.get(0)) : mixed;
  }
}
