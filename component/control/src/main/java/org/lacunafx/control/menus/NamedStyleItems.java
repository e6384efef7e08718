package org.lacunafx.control.menus;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.collections.ObservableList;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.lacunafx.control.Coverage;
import org.lacunafx.control.SelectionStyle;
import org.lacunafx.control.commands.ActionFeatures;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.Setting;
import org.lacunafx.editing.Styling;

/** Lists a document's own styles in a menu, anew each time that it opens. */
record NamedStyleItems(StyleMenus menus) {
  /** Word spells the names of some of its own styles in small letters, but never shows them so. */
  static String labelOf(String name) {
    return name.isEmpty()
        ? name
        : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  /** Puts those for paragraphs, and then those for characters, at the end of some items. */
  void refill(ObservableList<MenuItem> items) {
    EditorState state = menus.commands().state;
    List<MenuItem> all = new ArrayList<>(items);
    all.removeIf(it -> it.getProperties().containsKey(NamedStyleItems.class));
    List<NamedStyle> styles =
        new NamedStyles(state.document().stories())
            .all().stream()
                .filter(
                    it ->
                        ActionFeatures.allows(state.schema(), Setting.STYLE)
                            && !Styling.isUsual(it.name()))
                .filter(it -> it.listed() || coverage(it, state.look.get()) != Coverage.NONE)
                .sorted(Comparator.comparing(NamedStyle::name, Collator.getInstance()))
                .toList();
    int own = all.size();
    for (boolean paragraphs : List.of(true, false)) {
      all.add(new SeparatorMenuItem());
      styles.stream()
          .filter(it -> (it.paragraph() != null) == paragraphs)
          .map(this::item)
          .forEach(all::add);
    }
    all.subList(own, all.size()).forEach(it -> it.getProperties().put(NamedStyleItems.class, true));
    items.setAll(all);
  }

  /** Choosing a character style again takes it off. */
  private MenuItem item(NamedStyle style) {
    EditorState state = menus.commands().state;
    MenuItem item =
        menus.choice(
            labelOf(style.name()),
            selected -> coverage(style, selected) == Coverage.ALL,
            chosen -> {
              if (style.paragraph() != null) {
                state.run(Styling.paragraphStyle(style.name()));
              } else {
                boolean on = coverage(style, state.look.get()) == Coverage.ALL;
                state.edit(session -> session.setCharacterStyle(on ? null : style.name()));
              }
            });
    item.setGraphic(new Label(style.paragraph() == null ? "a" : "¶"));
    return item;
  }

  private static Coverage coverage(NamedStyle style, SelectionStyle selected) {
    Optional<String> name = Optional.of(style.name());
    return style.paragraph() == null
        ? selected.text(it -> it.get(Setting.STYLE).equals(name))
        : selected.paragraphs(it -> it.get(Setting.STYLE).equals(name));
  }
}
