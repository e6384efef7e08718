package org.lacunafx.document;

import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What makes a paragraph an item of a list. Its number is computed: see {@link ListNumbers}. */
public final class ListItem {
  /** The deepest level. The outermost is 0. */
  public static final int MAX_DEPTH = 8;

  /** The highest number that a list can start at. */
  public static final int MAX_START = 999_999_999;

  private static final int CONTINUES = -1;

  private final ListMarker marker;
  private final int depth;
  private final int start;
  private final boolean checked;
  private final boolean loose;
  private final boolean opensList;

  private ListItem(
      ListMarker marker, int depth, int start, boolean checked, boolean loose, boolean opensList) {
    this.marker = marker;
    this.depth = depth;
    this.start = marker.isNumbered() ? start : CONTINUES;
    this.checked = checked && marker == ListMarker.CHECK_BOX;
    this.loose = loose;
    this.opensList = opensList;
  }

  /** Returns an outermost item. */
  public static ListItem of(ListMarker marker) {
    return new ListItem(marker, 0, CONTINUES, false, false, false);
  }

  /** Returns the marker. */
  public ListMarker marker() {
    return marker;
  }

  /** Returns this item with another marker. */
  public ListItem withMarker(ListMarker other) {
    return new ListItem(other, depth, start, checked, loose, opensList);
  }

  /** Returns how many lists this item's list lies inside. */
  public int depth() {
    return depth;
  }

  /** Returns this item at another depth. */
  public ListItem withDepth(int other) {
    return new ListItem(
        marker,
        Checks.within("A list depth", other, 0, MAX_DEPTH),
        start,
        checked,
        loose,
        opensList);
  }

  /** Returns this item's number, if it does not just follow the item before. */
  public OptionalInt start() {
    return start == CONTINUES ? OptionalInt.empty() : OptionalInt.of(start);
  }

  /** Returns this item with a number to count on from. Only a numbered item keeps it. */
  public ListItem withStart(int number) {
    return new ListItem(
        marker,
        depth,
        Checks.within("A list's start", number, 0, MAX_START),
        checked,
        loose,
        opensList);
  }

  /** Returns this item, counting on from the one before. */
  public ListItem withoutStart() {
    return new ListItem(marker, depth, CONTINUES, checked, loose, opensList);
  }

  /** Returns whether the box is ticked. */
  public boolean checked() {
    return checked;
  }

  /** Returns this item ticked or not. Only a {@link ListMarker#CHECK_BOX} keeps it. */
  public ListItem withChecked(boolean on) {
    return new ListItem(marker, depth, start, on, loose, opensList);
  }

  /** Returns whether items are spaced as paragraphs are, rather than close together. */
  public boolean loose() {
    return loose;
  }

  /** Returns this item in a loose list, or in a tight one. */
  public ListItem withLoose(boolean on) {
    return new ListItem(marker, depth, start, checked, on, opensList);
  }

  /** Returns whether a list begins here even if an item like this one is just above. */
  public boolean opensList() {
    return opensList;
  }

  /** Returns this item apart from any list above, or not. */
  public ListItem withOpensList(boolean on) {
    return new ListItem(marker, depth, start, checked, loose, on);
  }

  /** Returns a new item to follow this one in its list. */
  ListItem next() {
    return new ListItem(marker, depth, CONTINUES, false, loose, false);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ListItem that
        && marker == that.marker
        && depth == that.depth
        && start == that.start
        && checked == that.checked
        && loose == that.loose
        && opensList == that.opensList;
  }

  @Override
  public int hashCode() {
    return Objects.hash(marker.name(), depth, start, checked, loose, opensList);
  }

  @Override
  public String toString() {
    return marker
        + "/"
        + depth
        + (start == CONTINUES ? "" : " from " + start)
        + (checked ? " ticked" : "")
        + (loose ? " loose" : "")
        + (opensList ? " opening" : "");
  }
}
