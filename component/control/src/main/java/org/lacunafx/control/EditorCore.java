package org.lacunafx.control;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Command;
import org.lacunafx.editing.EditSession;
import org.lacunafx.text.Change;
import org.lacunafx.text.History;
import org.lacunafx.text.Selection;

/**
 * The inside of an editor: its session, and the observable state that mirrors it. Every change that
 * a user makes goes through {@link #edit}, so read-only mode is enforced in one place.
 */
final class EditorCore {
  final RichTextEditor control;
  final ReadOnlyObjectWrapper<Selection> selection;
  final ReadOnlyObjectWrapper<SelectionStyle> selectionStyle;
  final ReadOnlyBooleanWrapper modified;
  final ReadOnlyBooleanWrapper canUndo;
  final ReadOnlyBooleanWrapper canRedo;

  private final Map<EditorAction, ReadOnlyBooleanWrapper> enabled =
      new EnumMap<>(EditorAction.class);
  private EditSession session;
  private DocumentLink link;
  private boolean acting;

  EditorCore(RichTextEditor control, RichDocument document) {
    this.control = control;
    session = new EditSession(document);
    selection = new ReadOnlyObjectWrapper<>(control, "selection", session.selection());
    selectionStyle =
        new ReadOnlyObjectWrapper<>(control, "selectionStyle", new SelectionStyle(session));
    modified = new ReadOnlyBooleanWrapper(control, "modified", document.history().isModified());
    canUndo = new ReadOnlyBooleanWrapper(control, "canUndo", document.history().canUndo());
    canRedo = new ReadOnlyBooleanWrapper(control, "canRedo", document.history().canRedo());
    link = new DocumentLink(document, this);
  }

  EditSession session() {
    return session;
  }

  RichDocument document() {
    return session.document();
  }

  Optional<EditorSkin> skin() {
    return control.getSkin() instanceof EditorSkin skin ? Optional.of(skin) : Optional.empty();
  }

  void show(RichDocument document) {
    link.cut();
    session = new EditSession(document);
    link = new DocumentLink(document, this);
    skin().ifPresent(EditorSkin::documentReplaced);
    publish();
  }

  void run(Command command) {
    edit(it -> it.run(command));
  }

  /** Changes the document as the user, unless it is read-only. Only restyling never scrolls. */
  void edit(Consumer<EditSession> change) {
    if (!control.isEditable()) {
      return;
    }
    Selection before = session.selection();
    int length = document().length();
    session.setInputRules(control.isInputRules());
    acting = true;
    try {
      change.accept(session);
    } finally {
      acting = false;
      publish();
    }
    if (!session.selection().equals(before) || document().length() != length) {
      skin().ifPresent(EditorSkin::revealCaret);
    }
  }

  void select(Selection wanted) {
    session.select(wanted);
    publish();
  }

  ReadOnlyBooleanProperty enabledProperty(EditorAction action) {
    return enabled
        .computeIfAbsent(
            action,
            it -> new ReadOnlyBooleanWrapper(control, it.name(), Actions.isEnabled(it, this)))
        .getReadOnlyProperty();
  }

  void documentChanged(Change<ParagraphStyle, TextStyle> change) {
    session.follow(change);
    skin().ifPresent(skin -> skin.documentChanged(change));
  }

  void highlightsChanged() {
    skin().ifPresent(EditorSkin::highlightsChanged);
  }

  /** Waits until the user's own edit is over, so that listeners see it whole and may edit too. */
  void publish() {
    if (acting) {
      return;
    }
    skin().ifPresent(EditorSkin::selectionChanged);
    SelectionStyle style = new SelectionStyle(session);
    if (!style.equals(selectionStyle.get())) {
      selectionStyle.set(style);
    }
    if (!session.selection().equals(selection.get())) {
      selection.set(session.selection());
    }
    History history = document().history();
    modified.set(history.isModified());
    canUndo.set(history.canUndo());
    canRedo.set(history.canRedo());
    enabled.forEach((action, state) -> state.set(Actions.isEnabled(action, this)));
  }
}
