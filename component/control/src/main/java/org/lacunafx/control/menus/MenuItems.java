package org.lacunafx.control.menus;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.lacunafx.control.support.Messages;

/** Puts menu items together. */
final class MenuItems {
  private MenuItems() {}

  static Menu menu(String name, List<MenuItem> items) {
    Menu menu = new Menu(Messages.get(name), null, items.toArray(MenuItem[]::new));
    menu.setId("lacuna-" + nameOf(name));
    showWhile(tidy(menu.getItems()), menu);
    return menu;
  }

  /** Makes an item whose tick follows something else, and not the click. */
  static MenuItem checked(
      String label, Observable source, BooleanSupplier on, Consumer<MenuItem> run) {
    CheckMenuItem item = new CheckMenuItem(label);
    item.setMnemonicParsing(false);
    Runnable update = () -> item.setSelected(on.getAsBoolean());
    follow(source, item.getProperties(), update);
    item.setOnAction(
        event -> {
          run.accept(item);
          update.run();
        });
    return item;
  }

  /** Runs now and when a source changes, for as long as something holds the owner. */
  static void follow(Observable source, Map<Object, Object> owner, Runnable update) {
    InvalidationListener listener = changed -> update.run();
    owner.put(listener, listener);
    source.addListener(new WeakInvalidationListener(listener));
    update.run();
  }

  /** Returns what CSS calls an action or a menu. */
  static String nameOf(String key) {
    return key.replaceAll("(?<=[a-z])(?=[A-Z])|[_.]", "-").toLowerCase(Locale.ROOT);
  }

  /** This does not bind, so that an application can hide an item too. */
  static void showWhile(ObservableValue<Boolean> offered, MenuItem item) {
    item.getProperties().put(MenuItems.class, offered);
    item.setVisible(offered.getValue());
    offered.addListener((property, old, on) -> item.setVisible(on));
  }

  /** Keeps separators only between items that show, and returns whether any item does. */
  static BooleanProperty tidy(ObservableList<MenuItem> items) {
    BooleanProperty any = new SimpleBooleanProperty();
    Runnable update =
        () -> {
          boolean seen = false;
          MenuItem waiting = null;
          Set<MenuItem> needed = new HashSet<>();
          for (MenuItem item : items) {
            if (item instanceof SeparatorMenuItem) {
              waiting = seen ? item : null;
            } else if (item.isVisible()) {
              seen = true;
              needed.add(waiting);
            }
          }
          items.stream()
              .filter(it -> it instanceof SeparatorMenuItem && !it.visibleProperty().isBound())
              .forEach(it -> it.setVisible(needed.contains(it)));
          any.set(seen);
        };
    items.addListener((InvalidationListener) changed -> update.run());
    items.stream()
        .filter(it -> !(it instanceof SeparatorMenuItem))
        .forEach(it -> it.visibleProperty().addListener((property, old, on) -> update.run()));
    update.run();
    return any;
  }

  @SafeVarargs
  static List<MenuItem> groups(List<MenuItem>... groups) {
    List<MenuItem> all = new ArrayList<>();
    for (List<MenuItem> group : groups) {
      if (!all.isEmpty()) {
        all.add(new SeparatorMenuItem());
      }
      all.addAll(group);
    }
    return all;
  }
}
