package org.lacunafx.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.StyledContent;

/**
 * How tracked changes are stored, for those who draw them or write a format. Others need only
 * {@link Review}.
 *
 * <p>A document's text is the final one. An insertion is an attribute. Deleted text, and the style
 * that something had, are stories which attributes name. A file has them <i>unfolded</i>: deleted
 * text stands in its place, and a line feed says whether its paragraph's end was inserted or
 * deleted.
 */
public final class Markup {
  /**
   * A tracked change of style.
   *
   * @param before the old style
   * @param incidental whether it only follows from another change, and so is not shown
   * @param <A> the type of the style
   */
  public record Restyling<A>(A before, Revision revision, boolean incidental) {
    /** Returns this with another old style. */
    public Restyling<A> withBefore(A other) {
      return new Restyling<>(other, revision, incidental);
    }
  }

  /**
   * The name of a property, for a file with tracked changes that are kept but not listed. A reader
   * sets it to {@code pending}, and deciding all to {@code accepted} or {@code rejected}.
   */
  public static final String UNLISTED = "lacuna:unlisted-changes";

  /** The loss to report for a cell that is inserted or deleted without its row. */
  public static final String COLUMNS_ACCEPTED =
      "Tracked changes to a table's columns and merged cells are written as accepted, but for their text.";

  private static final String PREFIX = "lacuna:review/";
  private static final String STORY = "review/";

  static final String INSERTED = Attributes.Role.OWN.name(PREFIX + "inserted");
  static final String DELETED = Attributes.Role.OWN.name(PREFIX + "deleted");
  static final String FORMER = Attributes.Role.OWN.name(PREFIX + "former");

  /** See {@link NextOpening}. */
  static final String NEXT = Attributes.Role.OWN.name(PREFIX + "next");

  /** The keys of what was deleted before a character, or at the end of a paragraph. */
  static final String GONE = Attributes.Role.OWN.name(PREFIX + "gone");

  private final Map<String, Fragment<ParagraphStyle, TextStyle>> stories;
  private final BiConsumer<String, @Nullable Fragment<ParagraphStyle, TextStyle>> store;
  private int latestKey;

  /** Starts with no stories, as the reader of a file does. */
  public Markup() {
    stories = new TreeMap<>();
    store = (key, story) -> stories.compute(key, (same, old) -> story);
  }

  /** Reads the stories of a document or a snapshot, and can add none. */
  public Markup(Map<String, Fragment<ParagraphStyle, TextStyle>> stories) {
    this(
        stories,
        (key, story) -> {
          throw new IllegalStateException("This markup only reads its stories");
        });
  }

  Markup(
      Map<String, Fragment<ParagraphStyle, TextStyle>> stories,
      BiConsumer<String, @Nullable Fragment<ParagraphStyle, TextStyle>> store) {
    this.stories = stories;
    this.store = store;
  }

  /** Returns whether an attribute is part of a tracked change. */
  public static boolean isChange(String attribute) {
    return attribute.startsWith(PREFIX);
  }

  /** Returns whether an attribute is part of a tracked change, or is a comment. */
  public static boolean isReview(String attribute) {
    return isChange(attribute) || Comment.isComment(attribute);
  }

  /** Returns the insertion that text is part of. */
  public static Optional<Revision> insertion(TextStyle style) {
    return style.attribute(INSERTED).map(Revision::parse);
  }

  /** Returns the deletion that unfolded text is part of. */
  public static Optional<Revision> deletion(TextStyle style) {
    return style.attribute(DELETED).map(Revision::parse);
  }

  /** Returns a style as part of an insertion. */
  public static TextStyle inserted(TextStyle style, Revision revision) {
    return style.withAttribute(INSERTED, revision.print());
  }

  /** Returns a style of unfolded text as part of a deletion. */
  public static TextStyle deleted(TextStyle style, Revision revision) {
    return style.withAttribute(DELETED, revision.print());
  }

  /** Returns whether any of a text, or of its notes, has a tracked change. */
  public static boolean hasChanges(StyledContent<ParagraphStyle, TextStyle> content) {
    return has(content, Markup::isChange);
  }

  /** Returns a text as it is with its changes accepted. */
  public static Fragment<ParagraphStyle, TextStyle> accepted(
      Fragment<ParagraphStyle, TextStyle> content) {
    return without(content, Markup::isChange);
  }

  /** Returns a text with its changes accepted, and without its comments. */
  public static Fragment<ParagraphStyle, TextStyle> withoutReview(
      Fragment<ParagraphStyle, TextStyle> content) {
    return without(content, Markup::isReview);
  }

  /** Returns the stories. */
  public Map<String, Fragment<ParagraphStyle, TextStyle>> stories() {
    return Collections.unmodifiableMap(stories);
  }

  /**
   * Returns the deleted text, unfolded, that stands before a character with a style, or at the end
   * of a paragraph with one.
   */
  public List<Fragment<ParagraphStyle, TextStyle>> deletedAt(Attributed<?> style) {
    return keysIn(style.attributes()).stream().map(stories::get).filter(Objects::nonNull).toList();
  }

  /** Returns the change of style that text has had. */
  public Optional<Restyling<TextStyle>> restyling(TextStyle style) {
    return Former.of(style)
        .flatMap(
            it ->
                story(it.key())
                    .filter(story -> !story.isEmpty())
                    .map(story -> restyling(withNoteOf(style, story.styleAt(0)), it)));
  }

  /** Returns the change of style that a paragraph has had. */
  public Optional<Restyling<ParagraphStyle>> restyling(ParagraphStyle style) {
    return Former.of(style)
        .flatMap(it -> story(it.key()).map(story -> restyling(story.paragraphStyle(0), it)));
  }

  /** Returns a style with a change. An incidental one is decided with its paragraph's. */
  public TextStyle restyled(TextStyle style, Restyling<TextStyle> change) {
    return withFormer(
        style,
        change.before,
        change.incidental ? Former.Cause.PARAGRAPH : Former.Cause.DIRECT,
        change.revision.print());
  }

  /** Returns a style with a change. An incidental one is decided with the mark before it. */
  public ParagraphStyle restyled(ParagraphStyle style, Restyling<ParagraphStyle> change) {
    return withFormer(
        style,
        change.before,
        change.incidental ? Former.Cause.MARK : Former.Cause.DIRECT,
        change.revision.print());
  }

  /** Takes the deleted text out of a story and its notes, and into {@link #stories}. */
  public Fragment<ParagraphStyle, TextStyle> fold(Fragment<ParagraphStyle, TextStyle> unfolded) {
    return hasChanges(unfolded)
        ? Piece.join(fold(MarkedTables.closeUp(inNotes(Piece.all(unfolded), this::fold), this)))
        : unfolded;
  }

  /**
   * Puts the deleted text back into a story and its notes, as a word processor has it: tables stay
   * grids, and a change to a link or a picture is a deletion and an insertion.
   *
   * @param losses is told of what such a text cannot say
   */
  public Fragment<ParagraphStyle, TextStyle> unfold(
      Fragment<ParagraphStyle, TextStyle> story, Consumer<String> losses) {
    if (!has(story, Markup::isReview)) {
      return story;
    }
    List<Piece> pieces = Unfolding.tidy(unfold(Piece.all(story)), this, losses);
    return MarkedTables.openUp(inNotes(pieces, note -> unfold(note, losses)), this, losses);
  }

  /** Returns whether a story holds deleted text or an old style. */
  public static boolean isStoryKey(String key) {
    return key.startsWith(STORY);
  }

  static boolean has(Attributed<?> style, Predicate<String> names) {
    if (style.attributes().isEmpty()) {
      return false; // Every key asks, and even an empty map makes an iterator.
    }
    for (String name : style.attributes().keySet()) {
      if (names.test(name)) {
        return true;
      }
    }
    return false;
  }

  static boolean hasWithNote(TextStyle style, Predicate<String> names) {
    return has(style, names)
        || (style.embed().orElse(null) instanceof Footnote note && has(note.content(), names));
  }

  static boolean has(StyledContent<ParagraphStyle, TextStyle> content, Predicate<String> names) {
    for (int at = 0; at < content.length(); at = content.runEnd(at, content.length())) {
      if (hasWithNote(content.styleAt(at), names)) {
        return true;
      }
    }
    for (int at = 0; at < content.paragraphCount(); at++) {
      if (has(content.paragraphStyle(at), names)) {
        return true;
      }
    }
    return false;
  }

  static Fragment<ParagraphStyle, TextStyle> without(
      Fragment<ParagraphStyle, TextStyle> content, Predicate<String> names) {
    return !has(content, names)
        ? content
        : Piece.join(
                inNotes(Piece.all(content), note -> without(note, names)).stream()
                    .map(it -> it.with(it.style().withoutAttributes(names)))
                    .toList())
            .mapParagraphStyles(it -> it.withoutAttributes(names));
  }

  static List<Piece> inNotes(
      List<Piece> pieces, UnaryOperator<Fragment<ParagraphStyle, TextStyle>> change) {
    return pieces.stream()
        .map(
            it ->
                it.style().embed().orElse(null) instanceof Footnote note
                    ? it.with(it.style().withEmbed(note.withContent(change.apply(note.content()))))
                    : it)
        .toList();
  }

  /** Returns a style that has a change, with another old style. */
  <A extends Attributed<A>> A withFormer(A style, A before) {
    Former record = Former.of(style).orElseThrow();
    return withFormer(style, before, record.cause(), record.revision());
  }

  /** Equal old styles share a story. */
  <A extends Attributed<A>> A withFormer(A style, A before, Former.Cause cause, String revision) {
    A bare = before.withoutAttributes(Markup::isReview);
    Fragment<ParagraphStyle, TextStyle> story =
        bare instanceof TextStyle text
            ? Fragment.of(
                text.embed().isPresent() ? String.valueOf(Embed.CHARACTER) : " ",
                ParagraphStyle.BODY,
                text)
            : Fragment.of("", (ParagraphStyle) bare, TextStyle.PLAIN);
    String key = STORY + "style-" + Integer.toHexString(bare.toString().hashCode());
    while (!stories.getOrDefault(key, story).equals(story)) {
      key += "x";
    }
    store.accept(key, story);
    return style.withAttribute(FORMER, new Former(key, cause, revision).print());
  }

  /** Puts each deletion before the piece that names it. */
  List<Piece> unfold(List<Piece> stored) {
    List<Piece> all = new ArrayList<>();
    for (Piece piece : stored) {
      for (String key : keysIn(piece.place())) {
        story(key)
            .map(it -> Piece.of(it, 0, it.length()))
            .orElse(List.of(new Piece("", TextStyle.PLAIN, null, 0, 0, key)))
            .forEach(
                it ->
                    all.add(
                        new Piece(
                            it.text(),
                            it.isDeleted() ? it.style() : it.style().withAttribute(DELETED, ""),
                            it.ends(),
                            piece.offset(),
                            piece.offset(),
                            key)));
      }
      all.add(piece.place().containsKey(GONE) ? piece.withPoint(GONE, null) : piece);
    }
    return all;
  }

  /** The last piece must be no deleted one. A story keeps its key for as long as it is the same. */
  List<Piece> fold(List<Piece> unfolded) {
    List<Piece> live = new ArrayList<>();
    List<Piece> deleted = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    for (Piece piece : unfolded) {
      if (!deleted.isEmpty() && (!piece.isDeleted() || piece.text().isEmpty())) {
        keys.add(keep(deleted));
        deleted.clear();
      }
      if (piece.text().isEmpty()) {
        keys.add(piece.home());
      } else if (piece.isDeleted()) {
        deleted.add(piece);
      } else {
        piece.addWithPoints(keys.isEmpty() ? Map.of() : Map.of(GONE, String.join(" ", keys)), live);
        keys.clear();
      }
    }
    return live;
  }

  /** Removes the stories that some pieces came from, and that folded ones no longer name. */
  void release(List<Piece> were, List<Piece> folded) {
    Set<String> homes = new TreeSet<>();
    were.forEach(it -> homes.add(it.home()));
    folded.forEach(it -> keysIn(it.place()).forEach(homes::remove));
    homes.stream().filter(Markup::isStoryKey).forEach(key -> store.accept(key, null));
  }

  /** Returns this for a draft of a note, which cannot know who else needs a story. */
  Markup neverRemoving() {
    return new Markup(
        stories,
        (key, story) -> {
          if (story != null) {
            store.accept(key, story);
          }
        });
  }

  /** A note has its changes inside it. */
  private static TextStyle withNoteOf(TextStyle now, TextStyle before) {
    return now.embed().orElse(null) instanceof Footnote note
            && before.embed().orElse(null) instanceof Footnote old
        ? before.withEmbed(old.withContent(note.content()))
        : before;
  }

  private String keep(List<Piece> deleted) {
    List<Piece> ended = new ArrayList<>(deleted);
    ended.add(new Piece("\n", TextStyle.PLAIN, ParagraphStyle.BODY, 0, 0, ""));
    Fragment<ParagraphStyle, TextStyle> story = Piece.join(ended);
    String key = deleted.get(0).home();
    if (!story.equals(stories.get(key))) {
      do {
        key = STORY + ++latestKey;
      } while (stories.containsKey(key));
      store.accept(key, story);
    }
    return key;
  }

  private Optional<Fragment<ParagraphStyle, TextStyle>> story(String key) {
    return Optional.ofNullable(stories.get(key));
  }

  private static List<String> keysIn(Map<String, String> attributes) {
    String keys = attributes.get(GONE);
    return keys == null ? List.of() : List.of(keys.split(" "));
  }

  private static <A> Restyling<A> restyling(A before, Former former) {
    return new Restyling<>(
        before, Revision.parse(former.revision()), former.cause() != Former.Cause.DIRECT);
  }
}
