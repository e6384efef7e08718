package org.lacunafx.control.input;

import java.util.Optional;
import java.util.OptionalInt;
import javafx.animation.AnimationTimer;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.commands.CaretMover;
import org.lacunafx.control.commands.Commands;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.view.DocumentView;
import org.lacunafx.control.view.Geometry;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.CellRange;
import org.lacunafx.editing.FormFields;
import org.lacunafx.editing.Lists;
import org.lacunafx.editing.Selections;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.text.Selection;

/** Decides what a press begins, and hands that gesture the rest of the drag. */
public final class MouseInput {

  private static final double SCROLL_SHARE = 0.3;

  private final Commands commands;
  private final CaretMover caretMover;
  private final EditorState state;
  private final Display display;
  private final DocumentView view;
  private @Nullable Gesture gesture;
  private Point2D pointer = Point2D.ZERO;

  private final AnimationTimer autoScroll =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          if (gesture == null || view.getScene() == null) {
            stop();
            return;
          }
          double x = pointer.getX() - clamp(pointer.getX(), view.getWidth());
          double y = pointer.getY() - clamp(pointer.getY(), view.getHeight());
          if (gesture.scrolls() && (x != 0 || y != 0)) {
            view.scrollBy(x * SCROLL_SHARE, Math.signum(y) + y * SCROLL_SHARE);
            dragToPointer();
          }
        }
      };

  /** Listens to the display's present view. */
  public MouseInput(Commands commands, Display display, CaretMover caretMover) {
    this.commands = commands;
    this.caretMover = caretMover;
    this.state = commands.state;
    this.display = display;
    this.view = display.view();
    view.setOnMousePressed(this::pressed);
    view.setOnMouseDragged(this::dragged);
    view.setOnMouseReleased(this::released);
    Hints hints = new Hints(view);
    view.addEventFilter(
        MouseEvent.MOUSE_MOVED,
        event ->
            hints.pointAt(styleUnder(event), view.geometry().hintAt(event.getX(), event.getY())));
    view.setOnMouseMoved(event -> view.setCursor(cursorAt(event)));
    ZoomInput.listen(view, state.options);
  }

  /** Gives up a drag that would edit: for Escape, or when an edit has made its offsets stale. */
  public boolean cancelDrag() {
    boolean cancels = gesture != null && gesture.edits();
    if (cancels) {
      gesture = null;
      display.showGuide(null);
    }
    return cancels;
  }

  private void pressed(MouseEvent event) {
    state.control.requestFocus();
    pointer = new Point2D(event.getX(), event.getY());
    gesture = null;
    // Control-click on macOS. The flag alone will not do: the headless platform always sets it.
    boolean opensMenu = event.isPopupTrigger() && event.isControlDown();
    boolean primary = event.getButton() == MouseButton.PRIMARY && !opensMenu;
    boolean twice = primary && event.getClickCount() == 2;
    // Shift extends the selection in the text that has it.
    if ((!event.isShiftDown()
            && new StoryInput(state, display).turnTo(event.getX(), event.getY(), twice))
        || (twice && opensEndnote(event))) {
      return;
    }
    if (primary) {
      gesture = begin(event, view.geometry());
    } else if (!isOnSelection(event)) {
      selectUnder(event, view.geometry());
    }
  }

  private boolean opensEndnote(MouseEvent event) {
    Optional<Integer> mark = view.onPages().flatMap(it -> it.endnoteAt(event.getX(), event.getY()));
    mark.ifPresent(
        it -> {
          state.leaveStory();
          state.select(new Selection(it, it + 1));
        });
    return mark.isPresent() && commands.execute(EditorAction.EDIT_FOOTNOTE);
  }

  private @Nullable Gesture begin(MouseEvent event, Geometry geometry) {
    double x = event.getX();
    double y = event.getY();
    Optional<String> link = event.isShortcutDown() ? linkAt(event) : Optional.empty();
    if (link.isPresent()) {
      state.activateLink(link.get());
      return null;
    }
    OptionalInt fold = geometry.foldAt(x, y);
    if (fold.isPresent()) {
      state.move(session -> session.hidden().show(fold.getAsInt(), fold.getAsInt() + 1));
      return null;
    }
    if (!beginsCopy(event)) {
      // Shortcut with Shift is for the window managers that keep Alt to themselves.
      if ((event.isAltDown() && !event.isShortcutDown())
          || (event.isShortcutDown() && event.isShiftDown())) {
        return new SelectRectangle(state, display, pointer);
      }
      if (event.isShortcutDown()) {
        return new Gestures.Select(state, display, event);
      }
    }
    if (!state.session().selections().isSingle()) {
      state.select(
          event.isShiftDown() ? state.selection() : Selection.at(geometry.spotAt(x, y).offset()));
    }
    if (event.getClickCount() == 2
        && selectEmbed(event, geometry)
        && (commands.execute(EditorAction.EDIT_FOOTNOTE)
            || commands.execute(EditorAction.EDIT_SOURCE))) {
      return null;
    }
    if (state.isEditable() && !event.isShiftDown()) {
      OptionalInt box = geometry.checkBoxAt(x, y);
      if (box.isPresent()) {
        state.run(Lists.toggleTick(box.getAsInt()));
        return null;
      }
      Optional<Gesture> special = sizingAt(event).or(() -> fillingAt(event));
      if (special.isPresent()) {
        return special.get();
      }
      if (event.getClickCount() == 1 && (isOnSelection(event) || selectEmbed(event, geometry))) {
        return new Gestures.DragText(state, display, pointer);
      }
      if (geometry.isBelowEnd(x, y)) {
        caretMover.pastEdge(1, true);
      }
    }
    Gesture select = new Gestures.Select(state, display, event);
    return linkAt(event)
        .filter(url -> !state.isEditable() && event.getClickCount() == 1 && !event.isShiftDown())
        .<Gesture>map(url -> new Gestures.Click(() -> state.activateLink(url), pointer, select))
        .orElse(select);
  }

  /** A press on the one selection may begin to drag a copy, whichever key is held for that. */
  private boolean beginsCopy(MouseEvent event) {
    return state.isEditable()
        && !event.isShiftDown()
        && state.session().selections().isSingle()
        && isOnSelection(event);
  }

  /** A click ticks a form's box, or opens its drop-down. */
  private Optional<Gesture> fillingAt(MouseEvent event) {
    Runnable fill =
        () -> {
          fieldAt(event).ifPresent(state::select);
          if (!commands.execute(EditorAction.CHOOSE_VALUE)) {
            FormFields.boxAt(state.document(), state.selection())
                .ifPresent(
                    box -> {
                      state.select(Selection.at(box.to()));
                      state.run(FormFields.toggle(box));
                    });
          }
        };
    return fieldAt(event)
        .map(
            field -> new Gestures.Click(fill, pointer, new Gestures.Select(state, display, event)));
  }

  private Optional<Selection> fieldAt(MouseEvent event) {
    RichDocument document = state.document();
    return view.geometry().characterAt(event.getX(), event.getY()).stream()
        .mapToObj(at -> new Selection(at, at + 1))
        .flatMap(
            at ->
                FormFields.boxAt(document, at)
                    .or(() -> FormFields.dropDownAt(document, at))
                    .stream())
        .findFirst();
  }

  private Optional<Gesture> sizingAt(MouseEvent event) {
    Geometry geometry = view.geometry();
    return geometry
        .pictureBounds(state.selection())
        .filter(box -> Geometry.isOnHandle(box, event.getX(), event.getY()))
        .<Gesture>map(box -> new Gestures.SizePicture(state, display, box))
        .or(
            () ->
                geometry
                    .columnEdgeAt(event.getX(), event.getY())
                    .map(edge -> new Gestures.SizeColumn(state, display, edge)));
  }

  private void selectUnder(MouseEvent event, Geometry geometry) {
    if (!selectEmbed(event, geometry)) {
      Spot spot = geometry.spotAt(event.getX(), event.getY());
      display.placeCaret(spot.offset(), spot);
    }
  }

  private boolean selectEmbed(MouseEvent event, Geometry geometry) {
    int at = geometry.characterAt(event.getX(), event.getY()).orElse(-1);
    boolean embed =
        at >= 0
            && state
                .document()
                .embedAt(at)
                .filter(
                    it ->
                        it instanceof Picture
                            || it instanceof Footnote
                            || it instanceof OpaqueEmbed)
                .isPresent();
    if (embed) {
      state.select(new Selection(at, at + 1));
    }
    return embed;
  }

  private void dragged(MouseEvent event) {
    pointer = new Point2D(event.getX(), event.getY());
    autoScroll.start();
    dragToPointer();
  }

  private void dragToPointer() {
    if (gesture != null) {
      gesture.drag(
          pointer.getX(),
          gesture.scrolls() ? clamp(pointer.getY(), view.getHeight()) : pointer.getY());
    }
  }

  private void released(MouseEvent event) {
    Gesture ended = gesture;
    gesture = null;
    if (ended != null) {
      display.showGuide(null);
      ended.release(event);
    }
  }

  private Cursor cursorAt(MouseEvent event) {
    boolean editable = state.isEditable();
    if (((event.isShortcutDown() || !editable) && linkAt(event).isPresent())
        || view.geometry().foldAt(event.getX(), event.getY()).isPresent()
        || (editable && fieldAt(event).isPresent())
        || (editable && view.geometry().checkBoxAt(event.getX(), event.getY()).isPresent())) {
      return Cursor.HAND;
    }
    return sizingAt(event)
        .filter(sizing -> editable)
        .map(it -> it instanceof Gestures.SizePicture ? Cursor.SE_RESIZE : Cursor.H_RESIZE)
        .orElse(Cursor.TEXT);
  }

  private Optional<String> linkAt(MouseEvent event) {
    return styleUnder(event).link();
  }

  private TextStyle styleUnder(MouseEvent event) {
    OptionalInt at = view.geometry().characterAt(event.getX(), event.getY());
    return at.isPresent() ? state.document().styleAt(at.getAsInt()) : TextStyle.PLAIN;
  }

  private boolean isOnSelection(MouseEvent event) {
    int under = view.geometry().characterAt(event.getX(), event.getY()).orElse(-1);
    Selection selection =
        state.session().ranges().stream()
            .filter(it -> it.from() <= under && under < it.to())
            .findFirst()
            .orElse(state.selection());
    Geometry geometry = view.geometry();
    boolean cells = CellRange.across(state.document(), selection).isPresent();
    int at = cells ? geometry.spotAt(event.getX(), event.getY()).offset() : under;
    return Selections.ranges(state.document(), selection).stream()
        .anyMatch(it -> it.from() <= at && at < it.to() + (cells ? 1 : 0));
  }

  private static double clamp(double value, double size) {
    return Math.max(0, Math.min(size - 1, value));
  }
}
