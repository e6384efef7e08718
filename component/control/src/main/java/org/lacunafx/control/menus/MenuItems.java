package org.lacunafx.control.menus;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.lacunafx.control.support.Messages;

/** Puts menu items together. */
final class MenuItems {
  private MenuItems() {}

  static Menu menu(String name, List<MenuItem> items) {
    return new Menu(Messages.get(name), null, items.toArray(MenuItem[]::new));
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
