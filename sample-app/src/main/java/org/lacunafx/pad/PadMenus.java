package org.lacunafx.pad;

import static org.lacunafx.pad.PadText.text;

import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputDialog;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.EditorMenus;
import org.lacunafx.styles.Theme;

/** The menu bar. Its editing menus come ready-made from the control. */
final class PadMenus {
  private final PadWindow window;
  private final Settings settings;

  private final EditorMenus editorMenus;

  PadMenus(PadWindow window, Settings settings) {
    this.window = window;
    this.settings = settings;

    this.editorMenus = new EditorMenus(window.editor);
  }

  MenuBar bar() {
    Menu help =
        new Menu(text("menu.help"), null, item(text("menu.gallery"), null, this::showGallery));
    MenuBar bar =
        new MenuBar(
            file(),
            editorMenus.edit(),
            view(),
            editorMenus.insert(),
            editorMenus.format(),
            editorMenus.table(),
            review(),
            help);
    bar.setUseSystemMenuBar(true);
    return bar;
  }

  private Menu file() {
    FileCommands files = window.files;
    MenuItem setup =
        item(text("menu.pageSetup"), null, () -> window.editor.execute(EditorAction.EDIT_PAGE));
    setup.disableProperty().bind(window.editor.enabledProperty(EditorAction.EDIT_PAGE).not());
    Menu recent = new Menu(text("menu.recent"));
    Runnable list =
        () -> {
          recent
              .getItems()
              .setAll(
                  settings.recentFiles.stream()
                      .map(
                          path ->
                              item(
                                  path.toString().replace("_", "__"), null, () -> files.open(path)))
                      .toList());
          recent.setDisable(settings.recentFiles.isEmpty());
        };
    settings.recentFiles.addListener((InvalidationListener) changed -> list.run());
    list.run();
    return new Menu(
        text("menu.file"),
        null,
        item(text("menu.new"), "Shortcut+N", files::newDocument),
        item(text("menu.open"), "Shortcut+O", files::chooseAndOpen),
        recent,
        new SeparatorMenuItem(),
        item(text("menu.save"), "Shortcut+S", () -> files.saver.save(false, () -> {})),
        item(text("menu.saveAs"), "Shortcut+Shift+S", () -> files.saver.save(true, () -> {})),
        item(text("menu.exportPdf"), null, window.printing::exportPdf),
        new SeparatorMenuItem(),
        setup,
        item(text("menu.preview"), null, window.printing::preview),
        item(text("menu.print"), "Shortcut+P", window.printing::print),
        new SeparatorMenuItem(),
        // On Linux, JavaFX 21 can crash if a window closes during a key's event.
        item(text("menu.close"), "Shortcut+W", () -> Platform.runLater(window::close)));
  }

  private Menu view() {
    Menu themes = new Menu(text("menu.theme"));
    ToggleGroup group = new ToggleGroup();
    for (Theme theme : Theme.values()) {
      RadioMenuItem item = new RadioMenuItem(text("theme." + theme.name()));
      item.setToggleGroup(group);
      item.setOnAction(event -> settings.theme.set(theme));
      themes.addEventHandler(
          Menu.ON_SHOWING, event -> item.setSelected(settings.theme.get() == theme));
      themes.getItems().add(item);
    }
    BufferInspector inspector = new BufferInspector(window.editor);
    CheckMenuItem inspect = new CheckMenuItem(text("menu.inspector"));
    inspect.setOnAction(event -> window.root.setRight(inspect.isSelected() ? inspector : null));
    inspect.setAccelerator(KeyCombination.valueOf("F12"));
    return new Menu(
        text("menu.view"),
        null,
        themes,
        new SeparatorMenuItem(),
        editorMenus.item(EditorAction.ZOOM_IN),
        editorMenus.item(EditorAction.ZOOM_OUT),
        editorMenus.item(EditorAction.ZOOM_RESET),
        new SeparatorMenuItem(),
        toggle(text("menu.pages"), settings.pages),
        toggle(text("menu.wrap"), window.editor.wrapTextProperty()),
        toggle(text("menu.lineNumbers"), window.editor.lineNumbersProperty()),
        toggle(text("menu.inputRules"), settings.inputRules),
        window.dictionaries.menu(),
        inspect);
  }

  private Menu review() {
    Menu menu = editorMenus.review();
    MenuItem pane = item(text("menu.comments"), "F6", window.review.comments::focusComment);
    pane.disableProperty().bind(window.review.rightProperty().isNull());
    menu.getItems()
        .addAll(
            new SeparatorMenuItem(),
            pane,
            item(text("menu.compare"), null, window.files::chooseAndCompare),
            item(text("menu.author"), null, this::askForAuthor));
    return menu;
  }

  private void askForAuthor() {
    TextInputDialog dialog = new TextInputDialog(settings.author.get());
    dialog.initOwner(window.stage);
    dialog.setTitle("Lacuna Pad");
    dialog.setGraphic(null);
    dialog.setHeaderText(null);
    dialog.setContentText(text("author.ask"));
    dialog.getDialogPane().getStyleClass().add("lacuna-themed");
    // On Linux, JavaFX 21 can crash if a window closes during a key's event.
    dialog
        .getDialogPane()
        .addEventFilter(
            KeyEvent.KEY_PRESSED,
            key -> {
              if (key.getCode() == KeyCode.ESCAPE
                  || (key.getCode() == KeyCode.ENTER && dialog.getEditor().isFocused())) {
                key.consume();
                ButtonType answer =
                    key.getCode() == KeyCode.ENTER ? ButtonType.OK : ButtonType.CANCEL;
                Platform.runLater(((Button) dialog.getDialogPane().lookupButton(answer))::fire);
              }
            });
    dialog
        .showAndWait()
        .map(String::strip)
        .filter(it -> !it.isEmpty())
        .ifPresent(settings.author::set);
  }

  private void showGallery() {
    Stage stage = new Stage();
    stage.initOwner(window.stage);
    stage.setTitle(text("gallery"));
    Stages.furnish(stage, new Gallery(), 1200, 720, settings);
    stage.show();
  }

  private static CheckMenuItem toggle(String label, BooleanProperty state) {
    CheckMenuItem item = new CheckMenuItem(label);
    item.selectedProperty().bindBidirectional(state);
    return item;
  }

  private static MenuItem item(String label, @Nullable String key, Runnable action) {
    MenuItem item = new MenuItem(label);
    item.setAccelerator(key == null ? null : KeyCombination.valueOf(key));
    item.setOnAction(event -> action.run());
    return item;
  }
}
