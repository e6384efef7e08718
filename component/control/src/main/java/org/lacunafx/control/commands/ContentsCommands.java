package org.lacunafx.control.commands;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.Messages;
import org.lacunafx.control.view.DocumentView;
import org.lacunafx.document.Command;
import org.lacunafx.editing.Contents;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.page.Pagination;
import org.lacunafx.text.Selection;

/**
 * Gives a table of contents the numbers of the final text's pages, whether any are shown or not.
 */
record ContentsCommands(EditorState state, DocumentView view) {
  /** A longer number can wrap its entry, and so move the headings once more. */
  private static final int MOST_ROUNDS = 4;

  /** The pages as they are when the first is asked for. */
  private final class Numbers implements IntFunction<String> {
    private @Nullable Pagination pages;

    @Override
    public String apply(int paragraph) {
      if (pages == null) {
        pages = view.paginateFinalText();
        pages.all();
      }
      return pages.showing(Spot.at(state.document().paragraphStart(paragraph))).label();
    }
  }

  void insert() {
    if (Contents.wouldJoinAnother(state.document(), state.session().selection())) {
      state.showNotice(Messages.get("contents.inside")); // What was typed in that would be lost.
      return;
    }
    // A refresh would touch any other table too.
    run(
        Contents.insert(Messages.get("contents.title"), new Numbers()),
        Contents.exists(state.document()) ? 1 : MOST_ROUNDS);
  }

  void refresh() {
    if (Contents.exists(state.document())) {
      run(Contents.refresh(new Numbers()), MOST_ROUNDS);
    } else {
      state.showNotice(Messages.get("contents.none"));
    }
  }

  private void run(Command first, int rounds) {
    state.keepPrimary();
    state.run(
        (document, selection) -> {
          String before = document.text();
          Selection at = first.apply(document, selection);
          for (int round = 1; round < rounds && !before.equals(document.text()); round++) {
            before = document.text();
            at = Contents.refresh(new Numbers()).apply(document, at);
          }
          return at;
        });
  }
}
