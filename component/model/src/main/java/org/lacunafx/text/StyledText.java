package org.lacunafx.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Editable text whose characters and paragraphs have styles. Styles are immutable values, compared
 * by {@code equals}.
 *
 * <ul>
 *   <li><b>Read</b> it as a {@link StyledContent}, or hand a {@link #snapshot} to another thread.
 *   <li><b>Edit</b> it with {@code replace} and {@code restyle}, and group edits with {@link
 *       #transact}. An edit happens whole or not at all. It returns false if the {@linkplain
 *       #setFilter filter} refused it.
 *   <li><b>Follow</b> it with {@link #addListener}, {@link #track} and {@link #history}.
 *   <li><b>Mark</b> it, without changing it, through {@link #addHighlightLayer}.
 * </ul>
 *
 * @param <P> the type of paragraph styles
 * @param <S> the type of character styles
 */
public non-sealed class StyledText<P, S> implements StyledContent<P, S> {

  final TextStore<P, S> store;
  private final Transactions<P, S> transactions;
  private final PlainEdits<P, S> plainEdits;

  private final Listeners<HighlightLayer.Listener> highlightListeners = new Listeners<>();
  private @Nullable Origin origin;

  /** Makes an empty text, with the styles that the first characters will have. */
  public StyledText(P defaultParagraphStyle, S defaultStyle) {
    store = new TextStore<>(defaultParagraphStyle, defaultStyle, this::applied);
    transactions = new Transactions<>(this, store);
    plainEdits = new PlainEdits<>(this, transactions);
  }

  // Reading

  @Override
  public final int length() {
    return store.length();
  }

  @Override
  public final char charAt(int offset) {
    return (char) store.characters.get(Ranges.checkCharacter(offset, length()));
  }

  @Override
  public final String text(int from, int to) {
    Ranges.check(from, to, length());
    return store.text(from, to);
  }

  /** Returns a range as at most two views, each of which lies in one piece in memory. */
  public final List<CharSequence> chunks(int from, int to) {
    Ranges.check(from, to, length());
    int gap = store.buffer.gapPosition();
    return from < gap && gap < to
        ? List.of(subSequence(from, gap), subSequence(gap, to))
        : List.of(subSequence(from, to));
  }

  @Override
  public final S styleAt(int offset) {
    return store.styles.get(Ranges.checkCharacter(offset, length()));
  }

  @Override
  public final int runEnd(int from, int to) {
    Ranges.check(from, to, length());
    return store.styles.runEnd(from, to);
  }

  @Override
  public final int paragraphCount() {
    return store.paragraphs.count();
  }

  @Override
  public final int paragraphAt(int offset) {
    return store.paragraphs.indexAt(Ranges.checkOffset(offset, length()));
  }

  @Override
  public final int paragraphStart(int index) {
    return store.paragraphs.start(Ranges.checkParagraph(index, paragraphCount()));
  }

  @Override
  public final P paragraphStyle(int index) {
    return store.paragraphs.styles.get(Ranges.checkParagraph(index, paragraphCount()));
  }

  /** Returns the first paragraph after {@code first} whose style differs, or else {@code end}. */
  public final int paragraphRunEnd(int first, int end) {
    Ranges.checkParagraphs(first, end, paragraphCount());
    return store.paragraphs.styles.runEnd(first, end);
  }

  @Override
  public final Fragment<P, S> slice(int from, int to) {
    return store.slice(from, to);
  }

  /** Returns an immutable copy of everything. */
  public final Snapshot<P, S> snapshot() {
    return new Snapshot<>(slice(0, length()), store.properties, store.stories, origin);
  }

  /** Returns what a reader saw in the file that this came from, if it kept that. */
  public final Optional<Origin> origin() {
    return Optional.ofNullable(origin);
  }

  /** Sets the origin, or with null sets it aside, so that a file is written afresh. */
  public final void setOrigin(@Nullable Origin value) {
    origin = value;
  }

  /** Returns a read-only view of the properties, such as the title, sorted by name. */
  public final Map<String, String> properties() {
    return Collections.unmodifiableMap(store.properties);
  }

  /**
   * Returns a read-only view of the stories: texts beside the main one, such as headers, by key.
   */
  public final Map<String, Fragment<P, S>> stories() {
    return Collections.unmodifiableNavigableMap(store.stories);
  }

  /** Returns where in the buffer the gap is, for tools that show how the text is stored. */
  public final int gapPosition() {
    return store.buffer.gapPosition();
  }

  /** Returns how many characters fit before the buffer must grow. */
  public final int capacity() {
    return store.buffer.capacity();
  }

  /** Returns all the text. */
  @Override
  public final String toString() {
    return text();
  }

  // Editing

  /** Replaces a range with text in the {@linkplain #insertionStyle neighbouring style}. */
  public final boolean replace(int from, int to, CharSequence text) {
    return (from == to && text.length() == 1 && plainEdits.type(from, text.charAt(0)))
        || replace(from, to, text, insertionStyle(from, to));
  }

  /** Replaces a range with text in one style. New paragraphs go on in the style of the first. */
  public final boolean replace(int from, int to, CharSequence text, S style) {
    requireNonNull(style, "style");
    Fragment<P, S> removed = slice(from, to);
    Ranges.checkLength((long) length() - (to - from) + text.length());
    String clean = Fragment.normalize(text);
    return ((from < to || !clean.isEmpty()) && plainEdits.replace(from, removed, clean, style))
        || replaceText(from, removed, clean, store.styles.uniform(style));
  }

  /** Replaces a range with styled text, {@linkplain #fit fitted} to the paragraphs around it. */
  public final boolean replace(int from, int to, Fragment<P, S> fragment) {
    Ranges.check(from, to, length());
    return splice(from, to, fit(from, to, fragment));
  }

  /** Replaces a range. Every paragraph that the fragment ends up in takes its style from it. */
  public final boolean splice(int from, int to, Fragment<P, S> fragment) {
    Fragment<P, S> removed = slice(from, to);
    return (fragment.isEmpty() && removed.equals(fragment))
        || transactions.submit(new Edit.Replace<>(from, removed, fragment));
  }

  /** Changes the style of each character in a range. */
  public final boolean restyle(int from, int to, UnaryOperator<S> change) {
    Ranges.check(from, to, length());
    Runs<S> before = store.styles.read(from, to);
    return from == to || restyle(from, to, before, store.styles.map(before, change));
  }

  /**
   * Gives each run its style, as one edit.
   *
   * @param runs each starts where the one before ended
   */
  public final boolean restyle(Iterable<Run<S>> runs) {
    Runs.Builder<S> styles = new Runs.Builder<>();
    int from = -1;
    int to = -1;
    for (Run<S> run : runs) {
      Ranges.check(run.start(), run.end(), length());
      if (from < 0) {
        from = run.start();
      } else if (run.start() != to) {
        throw new IllegalArgumentException(
            "A run starts at " + run.start() + ", but the one before ended at " + to);
      }
      styles.add(run.style(), run.length());
      to = run.end();
    }
    return from == to
        || restyle(from, to, store.styles(from, to), styles.build(store.styles.defaultStyle()));
  }

  /**
   * Gives each of very many runs its style, as one edit. This is the quickest way, since it needs
   * no object for a run. The arrays are not kept.
   *
   * <pre>{@code
   * text.restyle(0, new int[] {3, 12, 18}, new int[] {1, 0, 1}, List.of(plain, keyword));
   * }</pre>
   *
   * @param from where the first run starts
   * @param ends where each run ends and the next starts; a run may be empty
   * @param indexes where each run's style is in {@code styles}
   */
  public final boolean restyle(int from, int[] ends, int[] indexes, List<? extends S> styles) {
    RunTable<S> runs = new RunTable<>(from, ends, indexes, styles);
    int to = runs.to();
    Ranges.check(from, to, length());
    return from == to || restyle(from, to, store.styles(from, to), store.styles.encode(runs));
  }

  private boolean restyle(int from, int to, Styles<S> before, Styles<S> after) {
    return after.matches(0, before, 0, to - from)
        || plainEdits.restyle(from, to, before, after)
        || transactions.submit(new Edit.Restyle<>(from, to, before, after));
  }

  /** Changes the style of each paragraph from index {@code first} up to index {@code end}. */
  public final boolean restyleParagraphs(int first, int end, UnaryOperator<P> change) {
    Ranges.checkParagraphs(first, end, paragraphCount());
    Runs<P> before = store.paragraphs.styles.read(first, end);
    Runs<P> after = store.paragraphs.styles.map(before, change);
    return first == end
        || after.equals(before)
        || transactions.submit(new Edit.RestyleParagraphs<>(first, end, before, after));
  }

  /** Sets a property, or removes it if the value is null. This is an edit like any other. */
  public final boolean setProperty(String name, @Nullable String value) {
    String old = store.properties.get(name);
    return Objects.equals(old, value)
        || transactions.submit(new Edit.SetProperty<>(name, old, value));
  }

  /** Sets a story, or removes it if the text is null. This is an edit like any other. */
  public final boolean setStory(String key, @Nullable Fragment<P, S> text) {
    Fragment<P, S> old = store.stories.get(key);
    return Objects.equals(old, text)
        || transactions.submit(
            Edit.SetProperty.ofStory(key, old, text == null ? null : text.slice(0, text.length())));
  }

  /** Makes an edit that came from a {@link Change}, usually another document's. */
  public final boolean apply(Edit<P, S> edit) {
    return transactions.submit(edit.against(store), false);
  }

  /** Returns an {@code Appendable} that adds to the end of this text. Each call is one edit. */
  public final Appendable appender() {
    return new TextAppender(this);
  }

  /**
   * Replaces every match, as {@code Matcher.replaceAll} would, and returns how many.
   *
   * @see #substitute(Replacements)
   */
  public final int replaceAll(Pattern pattern, String replacement) {
    String text = text();
    return substitute(Replacements.find(pattern.matcher(text), text, replacement, false));
  }

  /**
   * Replaces every match, and returns how many.
   *
   * @see Search#replacements
   */
  public final int replaceAll(Search search, String replacement) {
    return substitute(search.replacements(text(), replacement));
  }

  /**
   * Like {@link #substitute(Replacements)}, with plain text for each range.
   *
   * @param substitutions ranges of the text as it is now, in order and not overlapping
   */
  public final int substitute(List<Substitution> substitutions) {
    return substitute(Replacements.of(substitutions));
  }

  /**
   * Replaces matches in one pass, one event and one undo step. New text takes the style of what it
   * replaces, and a group that is put back keeps its own. A match is left out if the filter refuses
   * it. One that would {@linkplain #joinsNext join paragraphs that must stay apart} gives way to
   * any matches on each side of that edge.
   *
   * @param replacements found in the text as it is now
   * @return how many were made
   */
  public final int substitute(Replacements replacements) {
    int[] made = {0};
    transact(() -> made[0] = new Replacer<>(this, transactions).replace(replacements));
    return made[0];
  }

  /**
   * Replaces everything, as when a file is opened: unfiltered, with nothing to undo, and not
   * modified. The properties, stories and origin become those of a {@link Snapshot}, or else none.
   */
  public final void load(Fragment<P, S> content) {
    Map<String, String> properties =
        content instanceof Snapshot<P, S> snapshot ? snapshot.properties() : Map.of();
    List<Edit<P, S>> edits = new ArrayList<>();
    edits.add(new Edit.Replace<>(0, slice(0, length()), content));
    Set<String> names = new TreeSet<>(store.properties.keySet());
    names.addAll(properties.keySet());
    for (String name : names) {
      edits.add(new Edit.SetProperty<>(name, store.properties.get(name), properties.get(name)));
    }
    store.stories.forEach((key, story) -> edits.add(Edit.SetProperty.ofStory(key, story, null)));
    if (content instanceof Snapshot<P, S> snapshot) {
      snapshot
          .stories()
          .forEach((key, story) -> edits.add(Edit.SetProperty.ofStory(key, null, story)));
    }
    transactions.load(edits);
    origin = content instanceof Snapshot<P, S> snapshot ? snapshot.origin().orElse(null) : null;
    store.styles.sweep();
    store.paragraphs.styles.sweep();
  }

  // Transactions

  /**
   * Runs several edits as one event and one undo step. If they throw, or the filter refuses one,
   * all are rolled back, even if the exception of a refusal is caught. Transactions nest.
   *
   * @return false if the filter refused an edit
   */
  public final boolean transact(Runnable edits) {
    Supplier<Selection> body =
        () -> {
          edits.run();
          return Transactions.UNRECORDED;
        };
    return transactions.run(null, body, false) != null;
  }

  /**
   * Runs a {@linkplain #transact(Runnable) transaction} for a user, whose selections undo and redo
   * will restore.
   *
   * @param edits makes the edits and returns the selection that they leave
   * @return that selection, or nothing if the filter refused an edit
   */
  public final Optional<Selection> transact(Selection before, Supplier<Selection> edits) {
    return Optional.ofNullable(transactions.run(requireNonNull(before), edits, false));
  }

  /**
   * Runs a {@linkplain #transact(Selection, Supplier) user's transaction} for one keystroke. It
   * joins the last undo step unless that was ended by a new word, a pause of 1.5 seconds, Enter, a
   * caret move, or a switch between typing and deleting.
   */
  public final Optional<Selection> transactTyping(Selection before, Supplier<Selection> edits) {
    return Optional.ofNullable(transactions.run(requireNonNull(before), edits, true));
  }

  // Following

  /** Returns the undo history. */
  public final History history() {
    return transactions.history;
  }

  /** Returns a position that follows edits, and stays after text inserted exactly at it. */
  public final Position track(int offset) {
    return track(offset, Bias.AFTER);
  }

  /** Returns a position that follows edits. */
  public final Position track(int offset, Bias bias) {
    return new Position(
        store.positions, Ranges.checkOffset(offset, length()), requireNonNull(bias));
  }

  /**
   * Adds a listener, which is told after each change. If it tries to edit this text it gets an
   * {@link IllegalStateException}. What it throws goes to the thread's uncaught exception handler.
   */
  public final void addListener(Consumer<? super Change<P, S>> listener) {
    transactions.listeners.add(listener);
  }

  /** Removes a listener. */
  public final void removeListener(Consumer<? super Change<P, S>> listener) {
    transactions.listeners.remove(listener);
  }

  /** Adds something that moves with each edit, and rolls back with it. */
  public final void addFollower(Follower<P, S> follower) {
    transactions.followers.add(follower);
  }

  /** Removes a follower. */
  public final void removeFollower(Follower<P, S> follower) {
    transactions.followers.remove(follower);
  }

  /** Sets the filter that every edit must pass, or null for none. */
  public final void setFilter(@Nullable EditFilter<P, S> filter) {
    transactions.filter = filter;
  }

  // Highlights

  /** Adds a layer above the others. It takes no memory until it is first used. */
  public final HighlightLayer addHighlightLayer() {
    HighlightLayer layer =
        new HighlightLayer(
            store.buffer, highlightListeners, store.layers, transactions::beforeMarking);
    store.layers.add(layer);
    return layer;
  }

  /** Returns the layers, lowest first. */
  public final List<HighlightLayer> highlightLayers() {
    return List.copyOf(store.layers);
  }

  /** Adds a listener to all layers, present and future. */
  public final void addHighlightListener(HighlightLayer.Listener listener) {
    highlightListeners.add(listener);
  }

  /** Removes a listener. */
  public final void removeHighlightListener(HighlightLayer.Listener listener) {
    highlightListeners.remove(listener);
  }

  // What a subclass that knows its styles can refine

  /**
   * Returns the style for text that replaces a range: that of the first character replaced, or else
   * of the one before, or at the start of a paragraph of the one after.
   */
  public S insertionStyle(int from, int to) {
    int length = length();
    Ranges.check(from, to, length);
    if (length == 0) {
      return store.styles.defaultStyle();
    }
    boolean ahead = from < to || (from < length && (from == 0 || charAt(from - 1) == '\n'));
    return store.styles.get(ahead ? from : from - 1);
  }

  /** Returns the style for a paragraph that is split off one with the given style. */
  protected P continuedStyle(P style) {
    return style;
  }

  /**
   * Returns a fragment with the paragraph styles that it should have in place of a range. A
   * paragraph that keeps text before or after the range keeps its style, the earlier one winning.
   */
  protected Fragment<P, S> fit(int from, int to, Fragment<P, S> fragment) {
    int first = paragraphAt(from);
    int last = paragraphAt(to);
    boolean keepsHead = from > paragraphStart(first);
    boolean keepsTail = to < paragraphEnd(last);
    int lastInserted = fragment.paragraphCount() - 1;
    if (lastInserted == 0) {
      boolean onlyTailLeft = keepsTail && !keepsHead && fragment.isEmpty();
      return fragment.withParagraphStyle(0, paragraphStyle(onlyTailLeft ? last : first));
    }
    Fragment<P, S> fitted =
        keepsHead ? fragment.withParagraphStyle(0, paragraphStyle(first)) : fragment;
    P tail = first == last ? continuedStyle(paragraphStyle(last)) : paragraphStyle(last);
    return keepsTail ? fitted.withParagraphStyle(lastInserted, tail) : fitted;
  }

  /**
   * Returns whether, as things are, none of the methods below has anything to do about characters
   * of this style. An edit among such characters and {@linkplain #needsNoParagraphRepair
   * paragraphs} may then be made without them, {@link #fit} or {@link #insertionStyle}. For a
   * subclass, it is false unless overridden.
   */
  protected boolean needsNoRepair(S style) {
    return getClass() == StyledText.class;
  }

  /** Returns the same of a paragraph's style. */
  protected boolean needsNoParagraphRepair(P style) {
    return getClass() == StyledText.class;
  }

  /**
   * Runs at the end of each transaction that added, removed or restyled paragraphs, before anyone
   * is told of it. Edits made here join that transaction, and are not filtered.
   */
  protected void repairParagraphs(Change<P, S> change) {}

  /**
   * Runs after each edit, other than those of undo, {@link #load} and {@link #apply}. Edits made
   * here join its transaction and are not filtered. They must leave the characters as they are.
   */
  protected void repairAfter(Edit<P, S> edit) {}

  /**
   * Runs straight after the same edits as {@link #repairAfter}, and after each edit of a repair.
   * Edits made here only say something about that one: they leave the characters and the kinds of
   * paragraph as they are, and do not end a step of typing.
   */
  protected void annotate(Edit<P, S> edit, boolean isRepair) {}

  /**
   * Runs as soon as any edit is in the text, even one of undo or of a rollback, for a subclass that
   * remembers what it has read. It must neither edit nor throw.
   */
  protected void applied(Edit<P, S> edit) {}

  /** Returns whether replacing matches may take out the line feed after a paragraph. */
  protected boolean joinsNext(int paragraph) {
    return true;
  }

  /** Names each heavy object that a style holds, with its bytes, for the limit on history. */
  protected void weigh(S style, ObjLongConsumer<Object> parts) {}

  /** Replaces a range with characters that bring no paragraph styles of their own. */
  final boolean replaceText(int from, Fragment<P, S> removed, String text, Styles<S> styles) {
    if (removed.isEmpty() && text.isEmpty()) {
      return true;
    }
    int count = Fragment.countParagraphs(text);
    Fragment<P, S> inserted;
    if (count == 1 && removed.paragraphCount() == 1) {
      inserted = new Fragment<>(text, 1, styles, removed.paragraphStyles);
    } else {
      P first = removed.paragraphStyles.value(0);
      Runs<P> continued = store.paragraphs.styles.uniform(continuedStyle(first));
      inserted =
          fit(
              from,
              from + removed.length(),
              new Fragment<>(text, count, styles, continued).withParagraphStyle(0, first));
    }
    return transactions.submit(new Edit.Replace<>(from, removed, inserted));
  }
}
