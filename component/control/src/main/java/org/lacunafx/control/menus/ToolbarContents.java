package org.lacunafx.control.menus;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Separator;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.commands.Commands;

/**
 * Keeps our tools among a toolbar's items. Through a change of editor or schema, an application's
 * own items stay in their places, and a tool that it took out stays out.
 */
public final class ToolbarContents {
  private final ObservableList<Node> items;
  private @Nullable ToolbarItems source;
  private List<Node> tools = List.of();

  /** Every item as it was last arranged, with the tools that were not offered then. */
  private List<Node> order = List.of();

  private Set<Node> withheld = Set.of();

  public ToolbarContents(ObservableList<Node> items) {
    this.items = items;
  }

  public void show(@Nullable Commands commands) {
    List<Node> all = withWithheld();
    if (source != null) {
      source.dispose();
    }
    source = commands == null ? null : new ToolbarItems(commands, () -> arrange(withWithheld()));
    if (source != null) {
      List<Node> old = tools;
      tools = source.all();
      all.replaceAll(it -> old.contains(it) ? tools.get(old.indexOf(it)) : it);
      all.addAll(0, old.isEmpty() ? tools : List.of());
    }
    arrange(all);
  }

  /** Each tool that is withheld goes back after the nearest item that was before it. */
  private List<Node> withWithheld() {
    List<Node> all = new ArrayList<>(items);
    int place = 0;
    for (Node node : order) {
      if (all.contains(node)) {
        place = all.indexOf(node) + 1;
      } else if (withheld.contains(node)) {
        all.add(place++, node);
      }
    }
    return all;
  }

  private void arrange(List<Node> all) {
    List<Node> shown = new ArrayList<>();
    for (Node node : all) {
      boolean parts = !shown.isEmpty() && !(shown.get(shown.size() - 1) instanceof Separator);
      if (!tools.contains(node)
          || (source != null && (node instanceof Separator ? parts : source.offers(node)))) {
        shown.add(node);
      }
    }
    Node last = shown.isEmpty() ? null : shown.get(shown.size() - 1);
    if (last instanceof Separator && tools.contains(last)) {
      shown.remove(last);
    }
    order = all;
    withheld = new HashSet<>(all);
    shown.forEach(withheld::remove);
    if (!shown.equals(items)) {
      items.setAll(shown);
    }
  }
}
