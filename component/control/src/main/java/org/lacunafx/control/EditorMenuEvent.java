package org.lacunafx.control;

import javafx.collections.ObservableList;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.control.MenuItem;

/**
 * Says that an editor's context menu is about to show. The menu is made anew each time, so a
 * handler can add to it and trim it freely.
 *
 * <pre>{@code
 * editor.addEventHandler(EditorMenuEvent.SHOWING, event -> {
 *   event.getItems().removeIf(item -> "lacuna-menu-table".equals(item.getId()));
 *   event.getItems().add(new MenuItem("Quote in reply"));
 * });
 * }</pre>
 *
 * <p>An action's item has an id such as {@code lacuna-paste-plain}, and a submenu one such as
 * {@code lacuna-menu-format}.
 */
public final class EditorMenuEvent extends Event {
  /** The only type. */
  public static final EventType<EditorMenuEvent> SHOWING =
      new EventType<>(Event.ANY, "LACUNA_MENU_SHOWING");

  private static final long serialVersionUID = 1;

  private final transient ObservableList<MenuItem> items;
  private final int offset;

  /** Makes an event for the items of a menu that was asked for at an offset. */
  public EditorMenuEvent(ObservableList<MenuItem> items, int offset) {
    super(SHOWING);
    this.items = items;
    this.offset = offset;
  }

  /** Returns the menu's own list, which may also be changed while it shows. */
  public ObservableList<MenuItem> getItems() {
    return items;
  }

  /** Returns the offset nearest to the pointer, or the caret's if a key asked for the menu. */
  public int getOffset() {
    return offset;
  }
}
