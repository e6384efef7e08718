package org.lacunafx.control.input;

import javafx.geometry.Point2D;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import org.lacunafx.control.clipboard.ClipboardTransfer;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.text.Selection;

/** Takes what is dropped on the editor from elsewhere. */
public record DropInput(EditorState state, Display display) {
  public void handle(DragEvent event) {
    if (event.getEventType() == DragEvent.DRAG_EXITED) {
      display.showGuide(null);
    } else if (state.isEditable() && ClipboardTransfer.canPaste(event.getDragboard())) {
      Point2D point = display.locator().toView(event.getX(), event.getY());
      new StoryInput(state, display).turnTo(point.getX(), point.getY(), false);
      Spot place = display.spotAt(event.getX(), event.getY());
      if (event.getEventType() == DragEvent.DRAG_OVER) {
        event.acceptTransferModes(TransferMode.COPY);
        display.showGuide(display.view().geometry().caretBounds(place).orElse(null));
        event.consume();
      } else if (event.getEventType() == DragEvent.DRAG_DROPPED) {
        display.showGuide(null);
        new ClipboardTransfer(state).paste(event.getDragboard(), Selection.at(place.offset()));
        state.control.requestFocus();
        event.setDropCompleted(true);
        event.consume();
      }
    }
  }
}
