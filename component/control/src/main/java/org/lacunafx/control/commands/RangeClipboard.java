package org.lacunafx.control.commands;

import java.util.List;
import java.util.Objects;
import javafx.scene.input.Clipboard;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.clipboard.ClipboardTransfer;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Deleting;
import org.lacunafx.editing.Transfers;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;

/**
 * Cuts, copies and pastes at any number of ranges. Several are copied as a line each, and as many
 * lines as there are ranges are pasted one to each.
 */
record RangeClipboard(EditorState state) {
  private record Copied(String text, List<Fragment<ParagraphStyle, TextStyle>> parts) {}

  /** The last copy of several ranges, since the clipboard's formats cannot say where each ends. */
  private static @Nullable Copied last;

  boolean copy() {
    List<Fragment<ParagraphStyle, TextStyle>> parts =
        state.session().ranges().stream().map(it -> Transfers.copy(state.document(), it)).toList();
    boolean done =
        new ClipboardTransfer(state).copy(parts.size() == 1 ? parts.get(0) : asLines(parts));
    remember(done && parts.size() > 1 ? new Copied(clipboardText(), parts) : null);
    return done;
  }

  void cut() {
    if (copy()) {
      state.run(Deleting::selection);
    }
  }

  void paste(boolean plain) {
    int count = state.session().ranges().size();
    String text = count == 1 ? "" : clipboardText();
    List<String> lines = text.lines().limit(count + 1L).toList();
    Copied own = last;
    if (!plain && own != null && own.parts.size() == count && own.text.equals(text)) {
      state.edit(session -> session.runEach(index -> Transfers.paste(own.parts.get(index))));
    } else if (lines.size() == count) {
      state.edit(
          session ->
              session.runEach(
                  index -> Transfers.pasteText(lines.get(index), session.typingStyle())));
    } else if (plain) {
      new ClipboardTransfer(state).pastePlain();
    } else {
      new ClipboardTransfer(state).paste(Clipboard.getSystemClipboard(), null);
    }
  }

  private static void remember(@Nullable Copied copied) {
    last = copied;
  }

  private static String clipboardText() {
    return Objects.toString(Clipboard.getSystemClipboard().getString(), "");
  }

  private static Fragment<ParagraphStyle, TextStyle> asLines(
      List<Fragment<ParagraphStyle, TextStyle>> parts) {
    FragmentBuilder<ParagraphStyle, TextStyle> all =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    parts.forEach(part -> all.append(part).newParagraph(ParagraphStyle.BODY));
    return all.build().slice(0, all.length() - 1);
  }
}
