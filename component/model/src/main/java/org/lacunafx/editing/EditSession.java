package org.lacunafx.editing;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Change;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Selection;

/** One user's place in a document: a selection, and the style chosen for what is typed next. */
public final class EditSession {
  private final RichDocument document;
  private Selection selection = Selection.at(0);
  private @Nullable TextStyle pendingStyle;
  private boolean inputRules;

  /** Starts at the top of a document. The owner must pass its changes to {@link #follow}. */
  public EditSession(RichDocument document) {
    this.document = document;
  }

  public RichDocument document() {
    return document;
  }

  public Selection selection() {
    return selection;
  }

  public void setInputRules(boolean on) {
    inputRules = on;
  }

  /** Selects a range, widened to whole graphemes. */
  public void select(Selection wanted) {
    Selection snapped = snap(wanted);
    if (!snapped.equals(selection)) {
      selection = snapped;
      pendingStyle = null;
      document.history().endStep();
    }
  }

  /** Keeps the selection on the same text through a change, whoever made it. */
  public void follow(Change<ParagraphStyle, TextStyle> change) {
    if (change.cause() == Change.Cause.LOAD) {
      selection = Selection.at(0);
      pendingStyle = null;
      return;
    }
    int to = change.map(selection.to(), Bias.BEFORE);
    int from = selection.isEmpty() ? to : Math.min(to, change.map(selection.from(), Bias.AFTER));
    selection = snap(oriented(from, to, selection));
  }

  /** Runs a command as one undo step. False if the document's filter refused it. */
  public boolean run(Command command) {
    Selection before = selection;
    return settle(document.transact(before, () -> command.apply(document, before)), before);
  }

  /** Runs a command for one keystroke, which may join the last undo step. */
  public boolean runTyping(Command command) {
    Selection before = selection;
    return settle(document.transactTyping(before, () -> command.apply(document, before)), before);
  }

  /** Types text over the selection, then applies any rule that it completes. */
  public void type(String text) {
    TextStyle style = typingStyle();
    if (!runTyping((it, at) -> Typing.insert(it, at, text, style))) {
      return;
    }
    pendingStyle = null;
    if (text.equals(" ")) {
      run(Links::linkTypedUrl);
    }
    long revision = document.history().revision();
    if (inputRules && text.length() == 1 && run(InputRules::apply)) {
      pendingStyle = revision == document.history().revision() ? null : style;
    }
  }

  /** Presses Enter. The style of typing carries on into the new paragraph. */
  public void enter() {
    TextStyle style = typingStyle().withLink(null);
    if (run((it, at) -> Typing.splitParagraph(it, at, style))) {
      run(Links::linkTypedUrl);
      pendingStyle = style;
    }
  }

  /** Restyles the selection, or with none, what is typed next. */
  public void restyle(UnaryOperator<TextStyle> change) {
    if (selection.isEmpty()) {
      pendingStyle = change.apply(typingStyle());
      document.history().endStep();
    } else {
      run(Formatting.restyle(change));
    }
  }

  public void undo() {
    document.history().undo().ifPresent(this::select);
  }

  public void redo() {
    document.history().redo().ifPresent(this::select);
  }

  /** Returns the style that typed text would get. */
  public TextStyle typingStyle() {
    return pendingStyle != null
        ? pendingStyle
        : document.insertionStyle(selection.from(), selection.to());
  }

  /** Returns the distinct styles of the selected characters, or else the style of typing. */
  public Set<TextStyle> textStyles() {
    Set<TextStyle> styles = new HashSet<>();
    for (Selection range : Selections.ranges(document, selection)) {
      for (int at = range.from(); at < range.to(); ) {
        int end = document.runEnd(at, range.to());
        // A line feed shows no style, so it must not make bold lines count as mixed.
        if (end - at > 1 || document.charAt(at) != '\n') {
          styles.add(document.styleAt(at));
        }
        at = end;
      }
    }
    return styles.isEmpty() ? Set.of(typingStyle()) : styles;
  }

  /** Returns the distinct styles of the selected paragraphs. */
  public Set<ParagraphStyle> paragraphStyles() {
    return Selections.paragraphStyles(document, selection);
  }

  private boolean settle(Optional<Selection> after, Selection before) {
    if (after.isPresent()) {
      selection = snap(after.get());
      pendingStyle = selection.equals(before) ? pendingStyle : null;
    }
    return after.isPresent();
  }

  private Selection snap(Selection wanted) {
    int to = Graphemes.ceiling(document, wanted.to());
    return oriented(wanted.isEmpty() ? to : Graphemes.floor(document, wanted.from()), to, wanted);
  }

  private static Selection oriented(int from, int to, Selection like) {
    return like.anchor() <= like.caret() ? new Selection(from, to) : new Selection(to, from);
  }
}
