package org.lacunafx.control;

import java.util.List;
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
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import javafx.css.PseudoClass;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Skin;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.commands.Commands;
import org.lacunafx.control.commands.Reviewing;
import org.lacunafx.control.display.Accessibility;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.display.Locator;
import org.lacunafx.control.display.ViewProperties;
import org.lacunafx.control.input.InputMethod;
import org.lacunafx.control.skin.EditorSkin;
import org.lacunafx.control.state.DocumentProperties;
import org.lacunafx.control.state.EditorOptions;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.Stylesheet;
import org.lacunafx.document.Comment;
import org.lacunafx.document.Container;
import org.lacunafx.document.Embed;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Schema;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Formatting;
import org.lacunafx.editing.Nesting;
import org.lacunafx.editing.SelectionSet;
import org.lacunafx.editing.Tables;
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
 *   <li><b>To act as the user</b>, {@linkplain #execute(EditorCommand) execute} a command, or call
 *       a method such as {@link #restyleSelection}. These work on the selection, and change nothing
 *       unless it is editable.
 *   <li><b>To follow the user</b>, observe the {@linkplain #selectionProperty selection}, its
 *       {@linkplain #selectionStyleProperty style}, and what is {@linkplain
 *       #enabledProperty(EditorCommand) enabled}.
 *   <li><b>To change keys</b>, edit the {@linkplain #getKeyMap key map}, or bind a {@link
 *       CustomCommand} in the {@linkplain #getCommandKeys command keys}.
 * </ul>
 *
 * <p>An editor needs no disposal: its document does not keep it alive. Its style class is {@code
 * lacuna-editor}, with the pseudo-class {@code readonly}.
 */
public class RichTextEditor extends Control {

  private static final PseudoClass READ_ONLY = PseudoClass.getPseudoClass("readonly");

  final Commands commands;
  final ViewProperties view = new ViewProperties(this);

  private final EditorState state;
  private final EditorOptions options;

  private final InputMethod inputMethod;
  private final ReadOnlyObjectProperty<List<Selection>> selections;
  private final DocumentProperties content;

  private final ObjectProperty<@Nullable EventHandler<LinkEvent>> onLinkActivated =
      new SimpleObjectProperty<>(this, "onLinkActivated");

  /** Makes an editor of a new, empty document. */
  public RichTextEditor() {
    this(new RichDocument());
  }

  /** Makes an editor of a document. */
  public RichTextEditor(RichDocument document) {
    state = new EditorState(this, document);
    options = state.options;
    commands = new Commands(state, this::editorOfNote);
    inputMethod = new InputMethod(commands);
    selections = state.watchValue("selections", this::getSelections);
    content = new DocumentProperties(state);
    getStyleClass().add("lacuna-editor");
    setAccessibleRole(AccessibleRole.TEXT_AREA);
    options.writable.addListener((property, old, on) -> pseudoClassStateChanged(READ_ONLY, !on));
    onLinkActivated.addListener(
        (property, old, handler) -> setEventHandler(LinkEvent.ACTIVATED, handler));
  }

  // The document

  /** The document shown. Setting it puts the caret at the top; null gives a new, empty one. */
  public final ObjectProperty<RichDocument> documentProperty() {
    return content.document;
  }

  public final RichDocument getDocument() {
    return state.main().document();
  }

  public final void setDocument(RichDocument value) {
    content.document.set(value);
  }

  /**
   * The document as a fragment of HTML, which is empty if the document is. It can be bound both
   * ways, and is printed only when it is read. Setting it changes only what differs, so the caret
   * stays. That is one undo step, unless nothing has been edited yet.
   */
  public final StringProperty htmlProperty() {
    return content.html();
  }

  public final String getHtml() {
    return Objects.toString(htmlProperty().get(), "");
  }

  public final void setHtml(@Nullable String value) {
    htmlProperty().set(value);
  }

  /** The document as Markdown. It works as {@link #htmlProperty} does. */
  public final StringProperty markdownProperty() {
    return content.markdown();
  }

  public final String getMarkdown() {
    return Objects.toString(markdownProperty().get(), "");
  }

  public final void setMarkdown(@Nullable String value) {
    markdownProperty().set(value);
  }

  /** Whether the document differs from when it was loaded, or its history was marked saved. */
  public final ReadOnlyBooleanProperty modifiedProperty() {
    return content.modified;
  }

  public final boolean isModified() {
    return content.modified.get();
  }

  /** Whether the document has a step to undo. */
  public final ReadOnlyBooleanProperty canUndoProperty() {
    return content.canUndo;
  }

  public final boolean isCanUndo() {
    return content.canUndo.get();
  }

  /** Whether the document has a step to redo. */
  public final ReadOnlyBooleanProperty canRedoProperty() {
    return content.canRedo;
  }

  public final boolean isCanRedo() {
    return content.canRedo.get();
  }

  // The selection

  /** The selection, or the primary one. One that ends in different cells is a rectangle of them. */
  public final ReadOnlyObjectProperty<Selection> selectionProperty() {
    return state.selectionProperty;
  }

  public final Selection getSelection() {
    return state.main().selection();
  }

  /** The styles in the selection, or at the caret. */
  public final ReadOnlyObjectProperty<SelectionStyle> selectionStyleProperty() {
    return state.style.property();
  }

  public final SelectionStyle getSelectionStyle() {
    return state.style.get();
  }

  /** Returns the end of the selection that stays still. */
  public final int getAnchor() {
    return getSelection().anchor();
  }

  /** Returns the end of the selection that moves. */
  public final int getCaretPosition() {
    return getSelection().caret();
  }

  /**
   * Selects a range, widened to whole graphemes, and scrolls to the caret.
   *
   * @throws IndexOutOfBoundsException if either end is outside the document
   */
  public final void selectRange(int anchor, int caretPosition) {
    state.goTo(session -> session.select(new Selection(anchor, caretPosition)));
  }

  /** Every range and caret, in the order of the text. Commands act at each, as one undo step. */
  public final ReadOnlyObjectProperty<List<Selection>> selectionsProperty() {
    return selections;
  }

  public final List<Selection> getSelections() {
    return state.main().ranges();
  }

  /**
   * Adds a caret to the selections, as the primary one, and scrolls to it.
   *
   * @throws IndexOutOfBoundsException if the offset is outside the document
   */
  public final void addCaret(int offset) {
    state.goTo(session -> session.addRange(Selection.at(offset)));
  }

  /**
   * Selects several ranges, and scrolls to the last, which is the primary one. Those that overlap
   * become one.
   *
   * @throws IndexOutOfBoundsException if any end is outside the document
   * @throws IllegalArgumentException if there are none
   */
  public final void selectRanges(List<Selection> ranges) {
    state.goTo(session -> session.select(SelectionSet.of(ranges)));
  }

  /** Returns where a caret at an offset would be, in this node's coordinates, if it is in view. */
  public final Optional<Bounds> caretBounds(int offset) {
    return locator().flatMap(it -> it.caretBounds(offset));
  }

  /** Returns the offset nearest to a point in this node's coordinates, or 0 before it is shown. */
  public final int offsetAt(double x, double y) {
    return commands.offsetAt(x, y);
  }

  /** Returns the character at a point in this node's coordinates, with its link and attributes. */
  public final Optional<CharacterHit> hitAt(double x, double y) {
    return locator()
        .flatMap(it -> it.characterAt(x, y))
        .map(at -> new CharacterHit(getDocument(), at));
  }

  /**
   * Returns the boxes that cover the part of a range that is in view, in this node's coordinates.
   *
   * @throws IndexOutOfBoundsException if the editor is shown and the range is outside the document
   */
  public final List<Bounds> rangeBounds(int from, int to) {
    return locator().map(it -> it.rangeBounds(from, to)).orElse(List.of());
  }

  /**
   * The range from the first line in view to the last. It changes just after a frame is laid out,
   * so between an edit and the next frame it is of the text as it was.
   */
  public final ReadOnlyObjectProperty<Selection> visibleRangeProperty() {
    return view.watched().visibleRange.getReadOnlyProperty();
  }

  public final Selection getVisibleRange() {
    return view.visibleRange.get();
  }

  private Optional<Locator> locator() {
    return commands.display().map(Display::locator);
  }

  /** Returns the gutters, the classes of paragraphs, and which paragraphs are hidden. */
  public final ParagraphView getParagraphView() {
    return new ParagraphView(commands, view);
  }

  /** Returns what shows the document as pages, and counts them. */
  public final PageView getPageView() {
    return new PageView(view);
  }

  // Acting as the user

  /** Runs an action if it is enabled, and returns whether it was. */
  public final boolean execute(EditorAction action) {
    return commands.execute(action);
  }

  /** Runs any command if it is enabled, and returns whether it was. */
  public final boolean execute(EditorCommand command) {
    return commands.execute(command);
  }

  /** Returns whether an action can run now, for a button to bind to. */
  public final ReadOnlyBooleanProperty enabledProperty(EditorAction action) {
    return commands.enabledProperty(action);
  }

  /** Returns whether any command can run now, for a button to bind to. */
  public final ReadOnlyBooleanProperty enabledProperty(EditorCommand command) {
    return commands.enabledProperty(command);
  }

  /** Returns keys for any commands, at first none. An enabled one wins over the key map's. */
  public final ObservableMap<KeyCombination, EditorCommand> getCommandKeys() {
    return commands.keys.commands;
  }

  /** Returns which key runs which action. It starts with this platform's standard keys. */
  public final ObservableMap<KeyCombination, EditorAction> getKeyMap() {
    return commands.keys.actions();
  }

  /** Replaces the selection with text, in the style that typing would have. */
  public final void replaceSelection(String text) {
    state.replaceSelection(text);
  }

  /** Replaces the selection with styled text, as pasting does. */
  public final void replaceSelection(Fragment<ParagraphStyle, TextStyle> content) {
    state.run(state.pasting(content));
  }

  /** Replaces the selection with a picture, a rule or a node. */
  public final void replaceSelection(Embed embed) {
    state.run(Typing.embed(embed));
  }

  /** Restyles the selected text, or with none selected, what is typed next. */
  public final void restyleSelection(UnaryOperator<TextStyle> change) {
    state.edit(session -> session.restyle(change));
  }

  /** Restyles the paragraphs that the selection touches. */
  public final void restyleParagraphs(UnaryOperator<ParagraphStyle> change) {
    state.run(Formatting.restyleParagraphs(change));
  }

  /**
   * Puts the paragraphs that the selection touches into a quotation or a {@linkplain
   * Container#block block}. {@link EditorAction#UNWRAP} takes them out.
   *
   * @throws IllegalArgumentException for any other kind of container
   */
  public final void wrapSelection(Container container) {
    state.run(Nesting.wrap(container));
  }

  /** Replaces the selection with an empty table. */
  public final void insertTable(int rows, int columns) {
    state.run(Tables.insert(rows, columns));
  }

  /** Shades the selected cells, or clears their shade if the colour is null. */
  public final void shadeCells(@Nullable Rgb color) {
    state.run(Tables.shade(color));
  }

  // Review

  /** Who this editor, and each document that it shows, edits as. If empty, the document says. */
  public final StringProperty authorProperty() {
    return state.reviewer.author;
  }

  public final String getAuthor() {
    return Objects.toString(authorProperty().get(), "");
  }

  public final void setAuthor(@Nullable String value) {
    authorProperty().set(value);
  }

  /** Whether any edit to a document shown is tracked. Until this is set, the document says. */
  public final BooleanProperty trackChangesProperty() {
    return state.reviewer.tracking;
  }

  public final boolean isTrackChanges() {
    return trackChangesProperty().get();
  }

  public final void setTrackChanges(boolean value) {
    trackChangesProperty().set(value);
  }

  /** How changes and comments are shown and printed: by default, or for null, as markup. */
  public final ObjectProperty<@Nullable ReviewMode> reviewModeProperty() {
    return options.reviewMode;
  }

  public final ReviewMode getReviewMode() {
    return Objects.requireNonNullElse(options.reviewMode.get(), ReviewMode.MARKUP);
  }

  public final void setReviewMode(@Nullable ReviewMode value) {
    options.reviewMode.set(value);
  }

  /** Comments on the selection, or on the word at a caret. Returns the comment, if it was added. */
  public final Optional<Comment> addComment(String text) {
    return new Reviewing(state).addComment(text);
  }

  // Options

  /** Whether the user can change the document. True by default. */
  public final BooleanProperty editableProperty() {
    return options.editable;
  }

  public final boolean isEditable() {
    return options.editable.get();
  }

  public final void setEditable(boolean value) {
    options.editable.set(value);
  }

  /**
   * What the user may add: by default, or for null, anything. Toolbar and menus shrink to it. What
   * the application itself puts into the document stays as it is.
   */
  public final ObjectProperty<@Nullable Schema> schemaProperty() {
    return options.schema;
  }

  public final Schema getSchema() {
    return state.schema();
  }

  public final void setSchema(@Nullable Schema value) {
    options.schema.set(value);
  }

  /** Returns the actions that toolbar and menus leave out. Their keys still work. */
  public final ObservableSet<EditorAction> getHiddenActions() {
    return options.hiddenActions;
  }

  /** Whether long lines are broken, rather than scrolled. True by default. */
  public final BooleanProperty wrapTextProperty() {
    return options.wrapText;
  }

  public final boolean isWrapText() {
    return options.wrapText.get();
  }

  public final void setWrapText(boolean value) {
    options.wrapText.set(value);
  }

  /** Whether it is as tall as its text, within its least and most rows. False by default. */
  public final BooleanProperty fitContentProperty() {
    return view.fitContent;
  }

  public final boolean isFitContent() {
    return view.fitContent.get();
  }

  public final void setFitContent(boolean value) {
    view.fitContent.set(value);
  }

  /** The least height when fitting the content, in one-line body paragraphs: 1 by default. */
  public final IntegerProperty minRowsProperty() {
    return view.minRows;
  }

  public final int getMinRows() {
    return view.minRows.get();
  }

  public final void setMinRows(int value) {
    view.minRows.set(value);
  }

  /** The most rows when fitting, past which it scrolls: 1,000 by default. The least wins. */
  public final IntegerProperty maxRowsProperty() {
    return view.maxRows;
  }

  public final int getMaxRows() {
    return view.maxRows.get();
  }

  public final void setMaxRows(int value) {
    view.maxRows.set(value);
  }

  /** Whether paragraphs are numbered in a gutter. False by default. */
  public final BooleanProperty lineNumbersProperty() {
    return options.lineNumbers;
  }

  public final boolean isLineNumbers() {
    return options.lineNumbers.get();
  }

  public final void setLineNumbers(boolean value) {
    options.lineNumbers.set(value);
  }

  /** Whether a view at the end stays there as text is added, as for a log. False by default. */
  public final BooleanProperty followEndProperty() {
    return options.followEnd;
  }

  public final boolean isFollowEnd() {
    return options.followEnd.get();
  }

  public final void setFollowEnd(boolean value) {
    options.followEnd.set(value);
  }

  /** Whether typed Markdown, such as {@code **bold**}, becomes formatting. False by default. */
  public final BooleanProperty inputRulesProperty() {
    return options.inputRules;
  }

  public final boolean isInputRules() {
    return options.inputRules.get();
  }

  public final void setInputRules(boolean value) {
    options.inputRules.set(value);
  }

  /** The scale of the view, 1 by default. It is shown as at least 0.25 and at most 8. */
  public final DoubleProperty zoomProperty() {
    return options.zoom;
  }

  public final double getZoom() {
    return options.zoom.get();
  }

  public final void setZoom(double value) {
    options.zoom.set(value);
  }

  /** The distance between tab stops, in spaces: 8 by default. */
  public final IntegerProperty tabSizeProperty() {
    return options.tabSize;
  }

  public final int getTabSize() {
    return options.tabSize.get();
  }

  public final void setTabSize(int value) {
    options.tabSize.set(value);
  }

  /** What an empty document shows. */
  public final StringProperty promptTextProperty() {
    return options.promptText;
  }

  public final String getPromptText() {
    return options.promptText.get();
  }

  public final void setPromptText(String value) {
    options.promptText.set(value);
  }

  /** What colours the text in this editor, if anything does. */
  public final ObjectProperty<@Nullable Highlighter<?>> highlighterProperty() {
    return options.highlighter;
  }

  public final @Nullable Highlighter<?> getHighlighter() {
    return options.highlighter.get();
  }

  public final void setHighlighter(@Nullable Highlighter<?> value) {
    options.highlighter.set(value);
  }

  /** Makes a new node for an {@link InlineNode} at each call. With none, the label shows. */
  public final ObjectProperty<@Nullable Function<InlineNode, @Nullable Node>>
      nodeFactoryProperty() {
    return options.nodeFactory;
  }

  public final @Nullable Function<InlineNode, @Nullable Node> getNodeFactory() {
    return options.nodeFactory.get();
  }

  public final void setNodeFactory(@Nullable Function<InlineNode, @Nullable Node> value) {
    options.nodeFactory.set(value);
  }

  /** Returns how attributes, by name, look and take to typing. It starts empty. */
  public final ObservableMap<String, AttributeType> getAttributeTypes() {
    return options.attributeTypes;
  }

  /** Hears a click on a link (with Shortcut if editable), or {@link EditorAction#OPEN_LINK}. */
  public final ObjectProperty<@Nullable EventHandler<LinkEvent>> onLinkActivatedProperty() {
    return onLinkActivated;
  }

  public final @Nullable EventHandler<LinkEvent> getOnLinkActivated() {
    return onLinkActivated.get();
  }

  public final void setOnLinkActivated(@Nullable EventHandler<LinkEvent> value) {
    onLinkActivated.set(value);
  }

  private Control editorOfNote(RichDocument note) {
    RichTextEditor editor = new RichTextEditor(note);
    NoteEditors.furnish(editor.state, editor.view, state, view);
    return editor;
  }

  private Commands editorOfOriginal(RichDocument original) {
    RichTextEditor editor = new RichTextEditor(original);
    editor.view.pageView.bind(view.pageView);
    return editor.commands;
  }

  // Control

  @Override
  protected Skin<?> createDefaultSkin() {
    return new EditorSkin(commands, inputMethod, view, this::editorOfOriginal);
  }

  @Override
  public @Nullable Orientation getContentBias() {
    return isFitContent() ? Orientation.HORIZONTAL : null;
  }

  @Override
  public String getUserAgentStylesheet() {
    return Stylesheet.URL;
  }

  @Override
  public @Nullable Object queryAccessibleAttribute(
      AccessibleAttribute attribute, Object... parameters) {
    return new Accessibility(state, commands.display())
        .query(attribute, parameters)
        .map(Object.class::cast)
        .orElseGet(() -> super.queryAccessibleAttribute(attribute, parameters));
  }

  @Override
  public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
    if (!new Accessibility(state, commands.display()).execute(action, parameters)) {
      super.executeAccessibleAction(action, parameters);
    }
  }
}
