package org.lacunafx.layout.page;

import org.jspecify.annotations.Nullable;

/** A page's start, and what is known of the page. Where it ends outlasts the page itself. */
final class Leaf {
  private Start start;

  /** Ahead of its start's, since Enter moves every later leaf, and few are then asked for. */
  private int paragraph;

  /** How many paragraphs after its first the page depends on. */
  private int reach = Integer.MAX_VALUE;

  private boolean hasFields;
  private @Nullable Page page;

  /**
   * The leaf that starts where the page ends, null after the last, or itself if that is unknown.
   */
  private @Nullable Leaf follower = this;

  Leaf(Start start) {
    this.start = start;
    paragraph = start.cursor().paragraph();
  }

  int paragraph() {
    return paragraph;
  }

  Start start() {
    int behind = paragraph - start.cursor().paragraph();
    if (behind != 0) {
      start = new Start(start.cursor().moved(behind), start.number(), start.notes());
    }
    return start;
  }

  @Nullable Page page() {
    return page;
  }

  Page hold(Page set) {
    page = set;
    reach = set.reach - paragraph;
    hasFields = set.hasFields;
    return set;
  }

  boolean hasFields() {
    return hasFields;
  }

  void leadTo(@Nullable Leaf next) {
    follower = next;
  }

  boolean leadsTo(@Nullable Leaf next) {
    return follower == next;
  }

  boolean mayReach(int other) {
    return reach >= other - paragraph;
  }

  /** The page counts paragraphs, so it must be set again. It will end where it did. */
  void move(int paragraphs) {
    paragraph += paragraphs;
    page = null;
  }

  void spoil() {
    page = null;
    hasFields = false;
    follower = this;
    reach = Integer.MAX_VALUE;
  }
}
