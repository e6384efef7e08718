package org.lacunafx.editing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Command;
import org.lacunafx.document.Markup;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Schema;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Change;
import org.lacunafx.text.Follower;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.History;
import org.lacunafx.text.Selection;

/**
 * One user's place in a document: the selection, the style chosen for what is typed next, and which
 * paragraphs are hidden. This is the only place where any of them is kept.
 */
public final class EditSession implements Follower<ParagraphStyle, TextStyle> {
  /** A style chosen for typing, and the look that it had from its named styles then. */
  private record Pending(TextStyle style, TextStyle look) {}

  private final RichDocument document;
  private final Predicate<String> extendsByTyping;
  private SelectionSet selections = SelectionSet.of(Selection.at(0));
  private @Nullable Pending pendingStyle;
  private final HiddenParagraphs hidden;
  private @Nullable Sweep sweep;
  private Schema schema = Schema.ANY;
  private boolean inputRules;

  /**
   * Starts at the top of a document. The owner must make it {@linkplain Follower follow} that.
   *
   * @param extendsByTyping says of an attribute's name whether typing at its end goes on with it
   */
  public EditSession(RichDocument document, Predicate<String> extendsByTyping) {
    this.document = document;
    this.hidden = new HiddenParagraphs(document);
    this.extendsByTyping = extendsByTyping;
  }

  public RichDocument document() {
    return document;
  }

  /** Returns the primary range. */
  public Selection selection() {
    return selections.primary();
  }

  public SelectionSet selections() {
    return selections;
  }

  public HiddenParagraphs hidden() {
    return hidden;
  }

  public List<Selection> ranges() {
    return selections.ranges();
  }

  public void setSchema(Schema value) {
    schema = value;
  }

  public void setInputRules(boolean on) {
    inputRules = on;
  }

  /** Selects one range, widened to whole graphemes. */
  public void select(Selection wanted) {
    select(SelectionSet.of(wanted));
  }

  /** Selects ranges, widened to whole graphemes, and shows any hidden text that they end in. */
  public void select(SelectionSet wanted) {
    SelectionSet tidy = wanted.map(this::snap).tidied();
    if (!tidy.equals(selections)) {
      selections = tidy;
      pendingStyle = null;
      document.history().endStep();
    }
    showSelections();
  }

  /** Selects a range as well, as the primary one. */
  public void addRange(Selection range) {
    select(selections.plus(List.of(range)));
  }

  /** Hides paragraphs, and moves any end of a range out of them. */
  public void hide(int first, int end) {
    hidden.hide(first, end);
    select(
        selections.map(
            it -> new Selection(hidden.shownOffset(it.anchor()), hidden.shownOffset(it.caret()))));
  }

  // Following the document

  @Override
  public Runnable savepoint() {
    SelectionSet savedSelections = selections;
    Pending savedStyle = pendingStyle;
    return () -> {
      selections = savedSelections;
      pendingStyle = savedStyle;
    };
  }

  /** Keeps the selection on the same text through a change, whoever made it. */
  @Override
  public void follow(Change<ParagraphStyle, TextStyle> change) {
    hidden.follow(change);
    if (sweep != null) {
      sweep.follow(change);
    }
    if (change.cause() == Change.Cause.LOAD) {
      selections = SelectionSet.of(Selection.at(0));
      pendingStyle = null;
      return;
    }
    selections = selections.map(range -> SelectionSet.follow(range, change));
  }

  @Override
  public void finished() {
    selections = selections.map(this::snap).tidied();
    hidden.finished();
    showSelections();
  }

  // Acting

  /** Runs a command on each range, as one undo step. False if the document's filter refused it. */
  public boolean run(Command command) {
    return runEach(index -> command);
  }

  /** Like {@link #run}, with a command of its own for each range, in the order of the text. */
  public boolean runEach(IntFunction<Command> commands) {
    return document.transact(selection(), () -> applyToEach(commands, false)).isPresent();
  }

  /** Runs a command for one keystroke, which may join the last undo step. */
  public boolean runTyping(Command command) {
    return document
        .transactTyping(selection(), () -> applyToEach(index -> command, true))
        .isPresent();
  }

  /** Types text over the selection, then applies any rule that it completes. */
  public void type(String text) {
    if (text.equals(" ") && selections.isSingle() && isBoxSelected()) {
      run(FormFields::toggleTick);
      return;
    }
    TextStyle style = typingStyle();
    TextStyle look = namedLook(style);
    if (!runTyping((it, at) -> Typing.insert(it, at, text, typingStyle()))) {
      return;
    }
    pendingStyle = null;
    if (text.equals(" ")) {
      run(Links::linkTypedUrl);
    }
    if (text.length() == 1 && applyRules((it, at) -> InputRules.afterKey(schema, it, at))) {
      pendingStyle = new Pending(style, look);
    }
  }

  /** Presses Enter. The style of typing carries on into the new paragraph. */
  public void enter() {
    if (applyRules((it, at) -> InputRules.insteadOfEnter(schema, it, at))) {
      return;
    }
    TextStyle style = typingStyle().withLink(null).withAttribute(Attributes.ANCHOR, null);
    TextStyle look = namedLook(style);
    if (run((it, at) -> Typing.splitParagraph(it, at, style))) {
      run(Links::linkTypedUrl);
      applyRules((it, at) -> InputRules.afterKey(schema, it, at));
      pendingStyle = new Pending(style, look);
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
    if (selections.isEmpty()) {
      restyleTyping((around, it) -> change.apply(it));
    } else {
      run(Formatting.restyle(change));
    }
  }

  /** Gives the selection, or with none what is typed next, a character style or for null none. */
  public void setCharacterStyle(@Nullable String name) {
    BiFunction<ParagraphStyle, TextStyle, TextStyle> change =
        (around, it) -> Styling.withCharacterStyle(document, around, it, name);
    if (selections.isEmpty()) {
      restyleTyping(change);
    } else {
      run(Formatting.restyleInParagraphs(change));
    }
  }

  /** Takes the selection, or with none its paragraph and what is typed next, back to its style. */
  public void clearFormatting() {
    run(Formatting::clear);
    if (selections.isEmpty()) {
      restyleTyping((around, it) -> Styling.cleared(document, around, it));
    }
  }

  public void undo() {
    travel(document.history().canUndo(), History::undoRanges);
  }

  public void redo() {
    travel(document.history().canRedo(), History::redoRanges);
  }

  // Reading

  /** Returns the style that typed text would get. */
  public TextStyle typingStyle() {
    if (pendingStyle != null) {
      return NamedStyles.rebase(
          pendingStyle.style, pendingStyle.look, namedLook(pendingStyle.style));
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
    } else if (style.withoutAttributes(Markup::isReview).equals(TextStyle.PLAIN)
        && (from == document.length() || document.charAt(from) == '\n')) {
      // An empty paragraph that a command made, as in a table.
      return namedLook(style).plusAttributes(style.attributes());
    }
    return style;
  }

  /** Returns the style of the first selected character, or else the style of typing. */
  public TextStyle leadingStyle() {
    return selection().isEmpty() ? typingStyle() : document.styleAt(selection().from());
  }

  /** Returns the distinct styles of the selected characters, or else the style of typing. */
  public Set<TextStyle> textStyles() {
    return selected(document::stylesIn);
  }

  /** Likewise, as {@link RichDocument#looksIn} has them. */
  public Set<TextStyle> looks() {
    return selected(document::looksIn);
  }

  private Set<TextStyle> selected(BiFunction<Integer, Integer, Set<TextStyle>> stylesIn) {
    Set<TextStyle> styles = new HashSet<>();
    for (Selection selection : ranges()) {
      Selections.ranges(document, selection)
          .forEach(it -> styles.addAll(stylesIn.apply(it.from(), it.to())));
    }
    return styles.isEmpty() ? Set.of(typingStyle()) : styles;
  }

  /** Returns the distinct styles of the selected paragraphs. */
  public Set<ParagraphStyle> paragraphStyles() {
    Set<ParagraphStyle> styles = new HashSet<>();
    ranges().forEach(range -> Selections.addParagraphStyles(document, range, styles));
    return styles;
  }

  private void restyleTyping(BiFunction<ParagraphStyle, TextStyle, TextStyle> change) {
    TextStyle style =
        schema.keep(change.apply(Selections.styleAt(document, selection().from()), typingStyle()));
    pendingStyle = new Pending(style, namedLook(style));
    document.history().endStep();
  }

  private TextStyle namedLook(TextStyle style) {
    return Styling.of(document).isEmpty()
        ? TextStyle.PLAIN
        : Styling.of(document).lookOf(Selections.styleAt(document, selection().from()), style);
  }

  private boolean isBoxSelected() {
    return !selection().isEmpty() && FormFields.boxAt(document, selection()).isPresent();
  }

  private void travel(boolean possible, Function<History, List<Selection>> step) {
    if (possible) {
      selections = SelectionSet.of(selection()); // Or each range would follow the edits of all.
      List<Selection> ranges = step.apply(document.history());
      if (!ranges.isEmpty()) {
        select(SelectionSet.of(ranges));
      }
    }
  }

  private void showSelections() {
    if (!hidden.isEmpty()) {
      ranges().forEach(hidden::showEndsOf);
    }
  }

  /** While a command is at one of several ranges, that is the whole selection. */
  private Selection applyToEach(IntFunction<Command> commands, boolean typing) {
    SelectionSet before = selections;
    if (before.isSingle() || sweep != null) {
      selections = SelectionSet.of(apply(commands.apply(0), selection()));
    } else {
      sweep = new Sweep(document, before.ranges());
      try {
        List<Selection> left =
            sweep.run(
                (index, range) -> {
                  selections = SelectionSet.of(range);
                  return apply(commands.apply(index), range);
                },
                !typing);
        selections = new SelectionSet(left, before.primaryIndex()).tidied();
      } finally {
        sweep = null;
      }
      document.history().recordRanges(before.primaryLast(), selections.primaryLast());
    }
    if (pendingStyle != null && !selections.equals(before)) {
      pendingStyle = null;
    }
    return selection();
  }

  private Selection apply(Command command, Selection range) {
    return snap(SchemaGuard.apply(schema, command, document, range));
  }

  /** Returns whether a rule changed anything. Each takes characters out. */
  private boolean applyRules(Command rules) {
    int length = document.length();
    return inputRules && run(rules) && document.length() != length;
  }

  private Selection snap(Selection wanted) {
    int to = Graphemes.ceiling(document, wanted.to());
    return SelectionSet.oriented(
        wanted.isEmpty() ? to : Graphemes.floor(document, wanted.from()), to, wanted);
  }
}
