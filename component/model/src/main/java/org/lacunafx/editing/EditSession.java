package org.lacunafx.editing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Command;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Change;
import org.lacunafx.text.Follower;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Selection;

/**
 * One user's place in a document: the selection, and the style chosen for what is typed next. This
 * is the only place where either is kept.
 */
public final class EditSession implements Follower<ParagraphStyle, TextStyle> {
  private final RichDocument document;
  private final Predicate<String> extendsByTyping;
  private SelectionSet selections = SelectionSet.of(Selection.at(0));
  private @Nullable TextStyle pendingStyle;
  private boolean inputRules;

  /**
   * Starts at the top of a document. The owner must make it {@linkplain Follower follow} that.
   *
   * @param extendsByTyping says of an attribute's name whether typing at its end goes on with it
   */
  public EditSession(RichDocument document, Predicate<String> extendsByTyping) {
    this.document = document;
    this.extendsByTyping = extendsByTyping;
  }

  public RichDocument document() {
    return document;
  }

  /** Returns the primary range. */
  public Selection selection() {
    return selections.primary();
  }

  List<Selection> ranges() {
    return selections.ranges();
  }

  public void setInputRules(boolean on) {
    inputRules = on;
  }

  /** Selects one range, widened to whole graphemes. */
  public void select(Selection wanted) {
    moveTo(SelectionSet.of(snap(wanted)));
  }

  /** Selects a range as well, as the primary one. */
  void addRange(Selection range) {
    moveTo(selections.with(ranges().size(), snap(range)).tidied());
  }

  // Following the document

  @Override
  public Runnable savepoint() {
    SelectionSet savedSelections = selections;
    TextStyle savedStyle = pendingStyle;
    return () -> {
      selections = savedSelections;
      pendingStyle = savedStyle;
    };
  }

  /** Keeps the selection on the same text through a change, whoever made it. */
  @Override
  public void follow(Change<ParagraphStyle, TextStyle> change) {
    if (change.cause() == Change.Cause.LOAD) {
      selections = SelectionSet.of(Selection.at(0));
      pendingStyle = null;
      return;
    }
    selections =
        selections.map(
            range -> {
              int to = change.map(range.to(), Bias.BEFORE);
              return oriented(
                  range.isEmpty() ? to : Math.min(to, change.map(range.from(), Bias.AFTER)),
                  to,
                  range);
            });
  }

  @Override
  public void finished() {
    selections = selections.map(this::snap).tidied();
  }

  // Acting

  /** Runs a command on each range, as one undo step. False if the document's filter refused it. */
  public boolean run(Command command) {
    return document.transact(selection(), () -> applyToEach(command)).isPresent();
  }

  /** Runs a command for one keystroke, which may join the last undo step. */
  public boolean runTyping(Command command) {
    return document.transactTyping(selection(), () -> applyToEach(command)).isPresent();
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
    if (text.length() == 1 && applyRules(InputRules::afterKey)) {
      pendingStyle = style;
    }
  }

  /** Presses Enter. The style of typing carries on into the new paragraph. */
  public void enter() {
    if (applyRules(InputRules::insteadOfEnter)) {
      return;
    }
    TextStyle style = typingStyle().withLink(null).withAttribute(Attributes.ANCHOR, null);
    if (run((it, at) -> Typing.splitParagraph(it, at, style))) {
      run(Links::linkTypedUrl);
      applyRules(InputRules::afterKey);
      pendingStyle = style;
    }
  }

  /**
   * Returns whether the caret is in inline code that has no text beyond it to step into.
   *
   * @param step the way that the caret was asked to go: 1 or -1
   */
  public boolean isAtEdgeOfCode(int step) {
    int caret = selection().caret();
    int edge = step > 0 ? document.paragraphEnd(document.paragraphAt(caret)) : 0;
    return selection().isEmpty() && caret == edge && typingStyle().code();
  }

  /** Restyles the selection, or with none, what is typed next. */
  public void restyle(UnaryOperator<TextStyle> change) {
    if (selection().isEmpty()) {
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

  // Reading

  /** Returns the style that typed text would get. */
  public TextStyle typingStyle() {
    if (pendingStyle != null) {
      return pendingStyle;
    }
    int from = selection().from();
    TextStyle style = document.insertionStyle(from, selection().to());
    if (from > 0 && document.charAt(from - 1) != '\n') {
      for (Map.Entry<String, String> it : document.styleAt(from - 1).attributes().entrySet()) {
        style =
            extendsByTyping.test(it.getKey())
                ? style.withAttribute(it.getKey(), it.getValue())
                : style;
      }
    }
    return style;
  }

  /** Returns the distinct styles of the selected characters, or else the style of typing. */
  public Set<TextStyle> textStyles() {
    Set<TextStyle> styles = new HashSet<>();
    ranges().forEach(range -> Selections.addTextStyles(document, range, styles));
    return styles.isEmpty() ? Set.of(typingStyle()) : styles;
  }

  /** Returns the distinct styles of the selected paragraphs. */
  public Set<ParagraphStyle> paragraphStyles() {
    Set<ParagraphStyle> styles = new HashSet<>();
    ranges().forEach(range -> Selections.addParagraphStyles(document, range, styles));
    return styles;
  }

  private void moveTo(SelectionSet wanted) {
    if (!wanted.equals(selections)) {
      selections = wanted;
      pendingStyle = null;
      document.history().endStep();
    }
  }

  /** Each range follows what the command does at the others. */
  private Selection applyToEach(Command command) {
    SelectionSet before = selections;
    for (int i = 0; i < ranges().size(); i++) {
      Selection left = snap(command.apply(document, ranges().get(i)));
      selections = selections.with(i, left);
    }
    pendingStyle = selections.equals(before) ? pendingStyle : null;
    return selection();
  }

  /** Returns whether a rule changed anything. Each takes characters out. */
  private boolean applyRules(Command rules) {
    int length = document.length();
    return inputRules && run(rules) && document.length() != length;
  }

  private Selection snap(Selection wanted) {
    int to = Graphemes.ceiling(document, wanted.to());
    return oriented(wanted.isEmpty() ? to : Graphemes.floor(document, wanted.from()), to, wanted);
  }

  private static Selection oriented(int from, int to, Selection like) {
    return like.anchor() <= like.caret() ? new Selection(from, to) : new Selection(to, from);
  }
}
