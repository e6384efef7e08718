package org.lacunafx.control;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.css.PseudoClass;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Skin;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.view.Spot;
import org.lacunafx.document.Embed;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Formatting;
import org.lacunafx.editing.Tables;
import org.lacunafx.editing.Transfers;
import org.lacunafx.editing.Typing;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/**
 * A rich text editor.
 *
 * <pre>{@code
 * RichTextEditor editor = new RichTextEditor(RichDocument.of("Hello"));
 * stage.setScene(new Scene(new BorderPane(editor, new RichTextToolbar(editor), null, null, null)));
 * }</pre>
 *
 * <ul>
 *   <li><b>Content</b> is the {@linkplain #documentProperty document}. Several editors can show
 *       one.
 *   <li><b>To act as the user</b>, {@link #execute} an action, or call a method such as {@link
 *       #restyleSelection}. These work on the selection, and change nothing unless it is editable.
 *   <li><b>To follow the user</b>, observe the {@linkplain #selectionProperty selection}, its
 *       {@linkplain #selectionStyleProperty style}, and what is {@linkplain #enabledProperty
 *       enabled}.
 *   <li><b>To change keys</b>, edit the {@linkplain #getKeyMap key map}.
 * </ul>
 *
 * <p>An editor needs no disposal: its document does not keep it alive. Its style class is {@code
 * lacuna-editor}, with the pseudo-class {@code readonly}.
 */
public class RichTextEditor extends Control {
  static final String STYLESHEET =
      requireNonNull(RichTextEditor.class.getResource("lacuna.css")).toExternalForm();

  private static final PseudoClass READ_ONLY = PseudoClass.getPseudoClass("readonly");

  final EditorCore core;
  private final ObjectProperty<RichDocument> document;
  private final BooleanProperty editable = new SimpleBooleanProperty(this, "editable", true);
  private final BooleanProperty wrapText = new SimpleBooleanProperty(this, "wrapText", true);
  private final BooleanProperty lineNumbers = new SimpleBooleanProperty(this, "lineNumbers");
  private final BooleanProperty followEnd = new SimpleBooleanProperty(this, "followEnd");
  private final BooleanProperty inputRules = new SimpleBooleanProperty(this, "inputRules");
  private final DoubleProperty zoom = new SimpleDoubleProperty(this, "zoom", 1);
  private final IntegerProperty tabSize = new SimpleIntegerProperty(this, "tabSize", 8);
  private final StringProperty promptText = new SimpleStringProperty(this, "promptText", "");
  private final ObjectProperty<@Nullable Highlighter<?>> highlighter =
      new SimpleObjectProperty<>(this, "highlighter");
  private final ObjectProperty<@Nullable Function<InlineNode, @Nullable Node>> nodeFactory =
      new SimpleObjectProperty<>(this, "nodeFactory");
  private final ObjectProperty<@Nullable EventHandler<LinkEvent>> onLinkActivated =
      new SimpleObjectProperty<>(this, "onLinkActivated");
  private final ObservableMap<KeyCombination, EditorAction> keyMap =
      FXCollections.observableMap(KeyTable.forSystem(OperatingSystem.CURRENT));

  /** Makes an editor of a new, empty document. */
  public RichTextEditor() {
    this(new RichDocument());
  }

  /** Makes an editor of a document. */
  public RichTextEditor(RichDocument document) {
    core = new EditorCore(this, document);
    this.document =
        new SimpleObjectProperty<>(this, "document", document) {
          @Override
          protected void invalidated() {
            core.show(Objects.requireNonNullElseGet(get(), RichDocument::new));
          }
        };
    getStyleClass().add("lacuna-editor");
    setAccessibleRole(AccessibleRole.TEXT_AREA);
    editable.addListener(
        (property, old, on) -> {
          pseudoClassStateChanged(READ_ONLY, !on);
          core.publish();
        });
    onLinkActivated.addListener(
        (property, old, handler) -> setEventHandler(LinkEvent.ACTIVATED, handler));
  }

  // The document

  /** The document shown. Setting it puts the caret at the top; null gives a new, empty one. */
  public final ObjectProperty<RichDocument> documentProperty() {
    return document;
  }

  public final RichDocument getDocument() {
    return core.document();
  }

  public final void setDocument(RichDocument value) {
    document.set(value);
  }

  /**
   * Whether the document differs from when it was loaded or {@linkplain
   * org.lacunafx.text.History#markSaved() marked saved}.
   */
  public final ReadOnlyBooleanProperty modifiedProperty() {
    return core.modified.getReadOnlyProperty();
  }

  public final boolean isModified() {
    return core.modified.get();
  }

  /** Whether the document has a step to undo. */
  public final ReadOnlyBooleanProperty canUndoProperty() {
    return core.canUndo.getReadOnlyProperty();
  }

  public final boolean isCanUndo() {
    return core.canUndo.get();
  }

  /** Whether the document has a step to redo. */
  public final ReadOnlyBooleanProperty canRedoProperty() {
    return core.canRedo.getReadOnlyProperty();
  }

  public final boolean isCanRedo() {
    return core.canRedo.get();
  }

  // The selection

  /** The selection. One whose ends lie in different cells of a table is a rectangle of cells. */
  public final ReadOnlyObjectProperty<Selection> selectionProperty() {
    return core.selection.getReadOnlyProperty();
  }

  public final Selection getSelection() {
    return core.selection.get();
  }

  /** The styles in the selection, or at the caret. */
  public final ReadOnlyObjectProperty<SelectionStyle> selectionStyleProperty() {
    return core.selectionStyle.getReadOnlyProperty();
  }

  public final SelectionStyle getSelectionStyle() {
    return core.selectionStyle.get();
  }

  /** Returns the end of the selection that stays still. */
  public final int getAnchor() {
    return core.session().selection().anchor();
  }

  /** Returns the end of the selection that moves. */
  public final int getCaretPosition() {
    return core.session().selection().caret();
  }

  /**
   * Selects a range, widened to whole graphemes, and scrolls to the caret.
   *
   * @throws IndexOutOfBoundsException if either end is outside the document
   */
  public final void selectRange(int anchor, int caretPosition) {
    core.select(new Selection(anchor, caretPosition));
    core.skin().ifPresent(EditorSkin::revealCaret);
  }

  /** Returns where a caret at an offset would be, in this node's coordinates, if it is in view. */
  public final Optional<Bounds> caretBounds(int offset) {
    return core.skin().flatMap(skin -> skin.caretBounds(Spot.at(offset)));
  }

  /** Returns the offset nearest to a point in this node's coordinates, or 0 before it is shown. */
  public final int offsetAt(double x, double y) {
    return core.skin().map(skin -> skin.spotAt(x, y).offset()).orElse(0);
  }

  // Acting as the user

  /** Runs an action if it is enabled, and returns whether it was. */
  public final boolean execute(EditorAction action) {
    return Actions.run(action, core);
  }

  /** Returns whether an action can run now, for a button to bind to. */
  public final ReadOnlyBooleanProperty enabledProperty(EditorAction action) {
    return core.enabledProperty(action);
  }

  /** Returns which key runs which action. It starts with this platform's standard keys. */
  public final ObservableMap<KeyCombination, EditorAction> getKeyMap() {
    return keyMap;
  }

  /** Replaces the selection with text, in the style that typing would have. */
  public final void replaceSelection(String text) {
    core.edit(session -> session.run(Transfers.pasteText(text, session.typingStyle())));
  }

  /** Replaces the selection with styled text, as pasting does. */
  public final void replaceSelection(Fragment<ParagraphStyle, TextStyle> content) {
    core.run(Transfers.paste(content));
  }

  /** Replaces the selection with a picture, a rule or a node. */
  public final void replaceSelection(Embed embed) {
    core.run(Typing.embed(embed));
  }

  /** Restyles the selected text, or with none selected, what is typed next. */
  public final void restyleSelection(UnaryOperator<TextStyle> change) {
    core.edit(session -> session.restyle(change));
  }

  /** Restyles the paragraphs that the selection touches. */
  public final void restyleParagraphs(UnaryOperator<ParagraphStyle> change) {
    core.run(Formatting.restyleParagraphs(change));
  }

  /** Replaces the selection with an empty table, unless it is in a table already. */
  public final void insertTable(int rows, int columns) {
    core.run(Tables.insert(rows, columns));
  }

  /** Shades the selected cells, or clears their shade if the colour is null. */
  public final void shadeCells(@Nullable Rgb color) {
    core.run(Tables.shade(color));
  }

  // Options

  /** Whether the user can change the document. True by default. */
  public final BooleanProperty editableProperty() {
    return editable;
  }

  public final boolean isEditable() {
    return editable.get();
  }

  public final void setEditable(boolean value) {
    editable.set(value);
  }

  /** Whether long lines are broken, rather than scrolled. True by default. */
  public final BooleanProperty wrapTextProperty() {
    return wrapText;
  }

  public final boolean isWrapText() {
    return wrapText.get();
  }

  public final void setWrapText(boolean value) {
    wrapText.set(value);
  }

  /** Whether paragraphs are numbered in a gutter. False by default. */
  public final BooleanProperty lineNumbersProperty() {
    return lineNumbers;
  }

  public final boolean isLineNumbers() {
    return lineNumbers.get();
  }

  public final void setLineNumbers(boolean value) {
    lineNumbers.set(value);
  }

  /**
   * Whether a view that is at the end stays there as text is added, as for a log. False by default.
   */
  public final BooleanProperty followEndProperty() {
    return followEnd;
  }

  public final boolean isFollowEnd() {
    return followEnd.get();
  }

  public final void setFollowEnd(boolean value) {
    followEnd.set(value);
  }

  /**
   * Whether typed Markdown, such as {@code # } or {@code **bold**}, becomes formatting. False by
   * default.
   */
  public final BooleanProperty inputRulesProperty() {
    return inputRules;
  }

  public final boolean isInputRules() {
    return inputRules.get();
  }

  public final void setInputRules(boolean value) {
    inputRules.set(value);
  }

  /** The scale of the view, 1 by default. It is shown as at least 0.25 and at most 8. */
  public final DoubleProperty zoomProperty() {
    return zoom;
  }

  public final double getZoom() {
    return zoom.get();
  }

  public final void setZoom(double value) {
    zoom.set(value);
  }

  /** The distance between tab stops, in spaces: 8 by default. */
  public final IntegerProperty tabSizeProperty() {
    return tabSize;
  }

  public final int getTabSize() {
    return tabSize.get();
  }

  public final void setTabSize(int value) {
    tabSize.set(value);
  }

  /** What an empty document shows. */
  public final StringProperty promptTextProperty() {
    return promptText;
  }

  public final String getPromptText() {
    return promptText.get();
  }

  public final void setPromptText(String value) {
    promptText.set(value);
  }

  /** What colours the text in this editor, if anything does. */
  public final ObjectProperty<@Nullable Highlighter<?>> highlighterProperty() {
    return highlighter;
  }

  public final @Nullable Highlighter<?> getHighlighter() {
    return highlighter.get();
  }

  public final void setHighlighter(@Nullable Highlighter<?> value) {
    highlighter.set(value);
  }

  /**
   * Makes a new node for an {@link InlineNode}, each time that it is called. Where it is null or
   * returns null, the label shows.
   */
  public final ObjectProperty<@Nullable Function<InlineNode, @Nullable Node>>
      nodeFactoryProperty() {
    return nodeFactory;
  }

  public final @Nullable Function<InlineNode, @Nullable Node> getNodeFactory() {
    return nodeFactory.get();
  }

  public final void setNodeFactory(@Nullable Function<InlineNode, @Nullable Node> value) {
    nodeFactory.set(value);
  }

  /** Hears that the user Shortcut-clicked a link, or ran {@link EditorAction#OPEN_LINK}. */
  public final ObjectProperty<@Nullable EventHandler<LinkEvent>> onLinkActivatedProperty() {
    return onLinkActivated;
  }

  public final @Nullable EventHandler<LinkEvent> getOnLinkActivated() {
    return onLinkActivated.get();
  }

  public final void setOnLinkActivated(@Nullable EventHandler<LinkEvent> value) {
    onLinkActivated.set(value);
  }

  // Control

  @Override
  protected Skin<?> createDefaultSkin() {
    return new EditorSkin(this);
  }

  @Override
  public String getUserAgentStylesheet() {
    return STYLESHEET;
  }

  @Override
  public @Nullable Object queryAccessibleAttribute(
      AccessibleAttribute attribute, Object... parameters) {
    return new Accessibility(core)
        .query(attribute, parameters)
        .orElseGet(() -> super.queryAccessibleAttribute(attribute, parameters));
  }

  @Override
  public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
    if (!new Accessibility(core).execute(action, parameters)) {
      super.executeAccessibleAction(action, parameters);
    }
  }
}
