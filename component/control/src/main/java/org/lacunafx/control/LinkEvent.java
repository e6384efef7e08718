package org.lacunafx.control;

import javafx.event.Event;
import javafx.event.EventType;

/**
 * Says that the user asked to follow a link. The editor itself follows only one to a {@code #name}
 * in its document.
 */
public final class LinkEvent extends Event {
  /** The one kind of link event. */
  public static final EventType<LinkEvent> ACTIVATED =
      new EventType<>(Event.ANY, "LACUNA_LINK_ACTIVATED");

  private static final long serialVersionUID = 1;

  private final String url;

  /** Makes an event for a URL. */
  public LinkEvent(String url) {
    super(ACTIVATED);
    this.url = url;
  }

  /** Returns the URL, as the document has it. Check it before opening it. */
  public String getUrl() {
    return url;
  }
}
