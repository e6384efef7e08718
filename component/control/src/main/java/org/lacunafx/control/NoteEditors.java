package org.lacunafx.control;

import org.lacunafx.control.commands.ActionFeatures;
import org.lacunafx.control.display.ViewProperties;
import org.lacunafx.control.state.EditorOptions;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.text.Selection;

/** Sets up the editor of a note or a header, after that of the document that has it. */
final class NoteEditors {
  private NoteEditors() {}

  /** It does not track: the document records what differs when the note comes back. */
  static void furnish(
      EditorState note, ViewProperties view, EditorState owner, ViewProperties ownersView) {
    EditorOptions options = note.options;
    options.editable.set(owner.isEditable());
    options.inputRules.set(owner.options.inputRules.get());
    options.schema.set(owner.schema());
    options.nodeFactory.set(owner.options.nodeFactory.get());
    options.attributeTypes.putAll(owner.options.attributeTypes);
    options.hiddenActions.addAll(ActionFeatures.ofWholeDocuments());
    view.markingsOfOwner =
        ownersView.markingsOf(owner.main().document(), owner.options.reviewMode.get());
    options.reviewMode.set(view.markingsOfOwner == null ? ReviewMode.FINAL : ReviewMode.MARKUP);
    note.select(Selection.at(note.document().length()));
  }
}
