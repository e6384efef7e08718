package org.lacunafx.control.skin;

import java.util.function.Function;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.SkinBase;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DragEvent;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.commands.CaretMover;
import org.lacunafx.control.commands.Commands;
import org.lacunafx.control.commands.SkinParts;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.display.ViewProperties;
import org.lacunafx.control.find.FindBar;
import org.lacunafx.control.input.DropInput;
import org.lacunafx.control.input.InputMethod;
import org.lacunafx.control.input.KeyInput;
import org.lacunafx.control.input.MouseInput;
import org.lacunafx.control.menus.MenuBuilder;
import org.lacunafx.control.state.EditorOptions;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Change;

/** Puts an editor's parts together, and hands each the events and the news that concern it. */
public final class EditorSkin extends SkinBase<Control> {
  private static final double WIDTH = 600;
  private static final double HEIGHT = 400;

  /** A list gives its cells no less than they prefer, and would scroll sideways for more. */
  private static final double FITTED_WIDTH = 200;

  private final Commands commands;
  private final ViewProperties properties;
  private final EditorState state;
  private final Control editor;
  private final Display display;
  private final CaretMover caretMover;
  private final KeyInput keys;
  private final InputMethod inputMethod;
  private final EventHandler<InputEvent> input = this::handle;
  private final OriginalView original;
  private MouseInput mouse;
  private @Nullable FindBar findBar;
  private @Nullable ContextMenu menu;

  /** The last argument makes another editor, of some other document. */
  public EditorSkin(
      Commands commands,
      InputMethod inputMethod,
      ViewProperties properties,
      Function<RichDocument, Commands> editors) {
    super(commands.state.control);
    this.commands = commands;
    this.inputMethod = inputMethod;
    state = commands.state;
    editor = state.control;
    display = new Display(state, properties);
    this.properties = properties;
    caretMover = new CaretMover(state, display);
    keys = new KeyInput(commands);
    original = new OriginalView(commands, display, editors);
    mouse = new MouseInput(commands, display, caretMover);
    getChildren().addAll(display.createNodes());

    EditorOptions options = state.options;
    Stream.of(
            options.wrapText,
            options.lineNumbers,
            options.tabSize,
            options.promptText,
            options.followEnd,
            properties.fitContent,
            properties.minRows,
            properties.maxRows)
        .forEach(option -> registerChangeListener(option, changed -> display.optionsChanged()));
    registerChangeListener(editor.borderProperty(), changed -> display.borderChanged());
    registerChangeListener(options.zoom, changed -> display.scaleChanged());
    registerChangeListener(properties.pageView, changed -> display.scaleChanged());
    registerChangeListener(
        editor.focusedProperty(),
        changed -> {
          display.selectionChanged();
          original.focusChanged();
        });
    registerChangeListener(
        options.reviewMode,
        changed -> {
          display.reviewModeChanged();
          original.update();
        });
    registerChangeListener(options.nodeFactory, changed -> display.nodeFactoryChanged());

    registerChangeListener(options.highlighter, changed -> display.highlighterChanged());
  }

  @Override
  public void install() {
    state.setObserver(new News());
    commands.setSkin(
        new SkinParts(display, caretMover, this::findBar, commands.keys, commands.noteEditors));
    editor.addEventHandler(InputEvent.ANY, input);
    inputMethod.wake();
    original.update();
    if (state.selection().caret() > 0) {
      display.revealCaret();
    }
  }

  @Override
  public void dispose() {
    state.setObserver(null);
    commands.setSkin(null);
    editor.removeEventHandler(InputEvent.ANY, input);
    original.dispose();
    display.dispose();
    getChildren().clear();
    super.dispose();
  }

  @Override
  protected double computePrefWidth(
      double height, double top, double right, double bottom, double left) {
    return left + (properties.fitContent.get() ? FITTED_WIDTH : WIDTH) + right;
  }

  @Override
  protected double computePrefHeight(
      double width, double top, double right, double bottom, double left) {
    double inside = width < 0 ? width : Math.max(0, width - left - right);
    return top + (properties.fitContent.get() ? display.fittedHeight(inside) : HEIGHT) + bottom;
  }

  @Override
  protected double computeMinHeight(
      double width, double top, double right, double bottom, double left) {
    return properties.fitContent.get()
        ? editor.prefHeight(width)
        : super.computeMinHeight(width, top, right, bottom, left);
  }

  @Override
  protected double computeMaxHeight(
      double width, double top, double right, double bottom, double left) {
    return properties.fitContent.get() ? editor.prefHeight(width) : Double.MAX_VALUE;
  }

  @Override
  protected double computeMinWidth(
      double height, double top, double right, double bottom, double left) {
    return left + 60 + right;
  }

  private FindBar findBar() {
    if (findBar == null) {
      findBar = new FindBar(state, display, commands.keys);
    }
    return findBar;
  }

  private void handle(InputEvent event) {
    for (Node at = event.getTarget() instanceof Node node ? node : null;
        at != null;
        at = at.getParent()) {
      if (at instanceof FindBar || at instanceof TextInputControl) {
        return;
      }
    }
    if (event instanceof KeyEvent key) {
      if (key.getCode() == KeyCode.ESCAPE && mouse.cancelDrag()) {
        key.consume();
      } else {
        keys.handle(key);
        if (key.getCode() == KeyCode.ESCAPE
            && key.getEventType() == KeyEvent.KEY_PRESSED
            && !key.isConsumed()
            && state.leaveStory()) {
          display.revealCaret();
          key.consume();
        }
      }
    } else if (event instanceof DragEvent drag) {
      new DropInput(state, display).handle(drag);
    } else if (event instanceof ContextMenuEvent request
        && editor.getContextMenu() == null
        && editor.getOnContextMenuRequested() == null) {
      showMenu(request);
    }
  }

  private void showMenu(ContextMenuEvent request) {
    if (menu != null) {
      menu.hide();
    }
    int offset =
        request.isKeyboardTrigger() || state.story() != null
            ? state.main().selection().caret()
            : commands.offsetAt(request.getX(), request.getY());
    menu = new MenuBuilder(commands, true).contextMenu(offset);
    Point2D at =
        request.isKeyboardTrigger()
            ? editor.localToScreen(display.caretFoot())
            : new Point2D(request.getScreenX(), request.getScreenY());
    menu.show(editor.getScene().getWindow(), at.getX(), at.getY());
    request.consume();
  }

  /** The view follows each edit. What costs more waits for the end of the transaction. */
  private final class News implements EditorState.Observer {
    private boolean changed;

    @Override
    public void documentReplaced() {
      display.documentReplaced();
      original.update();
      mouse = new MouseInput(commands, display, caretMover);
      if (findBar != null) {
        findBar.documentReplaced();
      }
    }

    @Override
    public Runnable savepoint() {
      return display.savepoint();
    }

    @Override
    public void follow(Change<ParagraphStyle, TextStyle> change) {
      changed = true;
      display.follow(change);
      mouse.cancelDrag();
      if (findBar != null) {
        findBar.follow(change);
      }
    }

    @Override
    public void finished() {
      if (changed) {
        changed = false;
        display.textChanged();
        original.documentChanged();
        if (findBar != null) {
          findBar.refresh();
        }
      }
    }

    @Override
    public void highlightsChanged(int from, int to) {
      display.highlightsChanged(from, to);
    }

    @Override
    public void selectionChanged() {
      display.selectionChanged();
    }

    @Override
    public void revealCaret() {
      display.revealCaret();
    }

    @Override
    public void showNotice(String message) {
      display.showNotice(message);
    }
  }
}
