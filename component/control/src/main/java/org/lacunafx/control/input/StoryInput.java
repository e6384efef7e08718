package org.lacunafx.control.input;

import org.lacunafx.control.display.Display;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.view.DocumentView;
import org.lacunafx.editing.StoryPlace;
import org.lacunafx.editing.StorySession;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.text.Selection;

/**
 * Gives the caret to the text under the pointer: a header, a footer, a footnote or the main one.
 */
record StoryInput(EditorState state, Display display) {
  /**
   * Returns whether the caret has gone into a header or footer from the main text.
   *
   * @param insists whether it may, as at a double click
   */
  boolean turnTo(double x, double y, boolean insists) {
    DocumentView view = display.view();
    StorySession open = state.story();
    if (view.pagination().isEmpty()
        || (open != null && view.geometry().characterAt(x, y).isPresent())) {
      return false;
    }
    boolean inMargin = open != null && open.place().margin() != null;
    StoryPlace place =
        view.onPages()
            .flatMap(it -> it.storyAt(x, y, insists || inMargin))
            .filter(it -> state.isEditable() || it.read(state.main().document()).isPresent())
            .orElse(null);
    if (place == null) {
      state.leaveStory();
    } else if (open == null || !place.equals(open.place())) {
      // Escape then leads to somewhere near.
      int near =
          place.margin() == null ? place.offset() + 1 : view.mainGeometry().spotAt(x, y).offset();
      state.main().select(Selection.at(near));
      state.enterStory(place);
      Spot spot = view.geometry().spotAt(x, y);
      display.placeCaret(spot.offset(), spot);
      return place.margin() != null && !inMargin;
    }
    return false;
  }
}
