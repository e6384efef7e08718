package org.lacunafx.control.commands;

import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.view.DocumentView;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.RichDocument;
import org.lacunafx.editing.Footnotes;
import org.lacunafx.editing.Selections;
import org.lacunafx.editing.StoryPlace;
import org.lacunafx.editing.Styling;
import org.lacunafx.text.Selection;

/**
 * Opens a header, a footer or a note: in its place on a page that shows it, and else in a dialog.
 */
record StoryCommands(EditorState state, SkinParts skin) {
  void margin(boolean header) {
    StoryPlace place = view().onPages().flatMap(it -> it.marginAtCaret(header)).orElse(null);
    if (place == null) {
      state.leaveStory();
      new Dialogs(state).margins(skin.noteEditors(), header);
    } else if (state.isEditable() || place.read(state.main().document()).isPresent()) {
      enter(place);
    }
  }

  void note() {
    int mark =
        Selections.embedAt(state.document(), state.selection(), Footnote.class).orElseThrow();
    if (state.story() == null && showsNote(mark)) {
      state.select(Selection.at(mark + 1));
      enter(StoryPlace.ofNote(mark));
    } else {
      new Dialogs(state).note(skin.noteEditors());
    }
  }

  void newFootnote() {
    if (view().pagination().isEmpty()) {
      new Dialogs(state).newNote(skin.noteEditors(), false);
      return;
    }
    RichDocument document = state.document();
    long revision = document.history().revision();
    state.keepPrimary();
    state.run(Footnotes.insert(Styling.newStory(document, "footnote text").slice(0, 0), false));
    int mark = state.selection().caret() - 1;
    if (document.history().revision() != revision && mark >= 0 && showsNote(mark)) {
      enter(StoryPlace.ofNote(mark));
    }
  }

  private boolean showsNote(int mark) {
    return view().onPages().filter(it -> it.showsNote(mark)).isPresent();
  }

  private void enter(StoryPlace place) {
    state.enterStory(place);
    state.revealCaret();
  }

  private DocumentView view() {
    return skin.display().view();
  }
}
