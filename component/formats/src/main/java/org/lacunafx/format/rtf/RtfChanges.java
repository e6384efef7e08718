package org.lacunafx.format.rtf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Markup;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Revision;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.text.Fragment;

/** Reads a file's tracked changes into the styles of unfolded text. */
final class RtfChanges {
  /** The author of the changes that have none. */
  static final String NOBODY = "Unknown";

  /** The words that are kept in {@link RtfState#changes}. */
  static final Set<String> WORDS =
      Set.of(
          "revised revauth revdttm deleted revauthdel revdttmdel mvf mvt mvauth mvdate crauth crdate"
              .split(" "));

  /** An old style waits under this number until its paragraph, or its table, is known. */
  private static final String WAITING = KeptSource.RTF + ":former";

  private record OldLook(TextStyle look, Revision revision) {}

  final Markup markup = new Markup();

  private final RtfHeader header;
  private final List<String> authors = new ArrayList<>();
  private final List<OldLook> oldLooks = new ArrayList<>();
  private final List<Markup.Restyling<ParagraphStyle>> oldLayouts = new ArrayList<>();
  private String movedFrom = "";
  private String movedTo = "";

  RtfChanges(RtfHeader header) {
    this.header = header;
  }

  void readAuthors(RtfGroup table) {
    table.all(RtfGroup.class).forEach(it -> authors.add(it.name(header.charset)));
  }

  /** Takes the bookmark that begins a half of a move. Its name is followed by who made it. */
  void beginMove(boolean from, String bookmark) {
    String name = bookmark.strip().split(" ", 2)[0];
    movedFrom = from ? name : movedFrom;
    movedTo = from ? movedTo : name;
  }

  Revision revision(int author, int time, String move) {
    String name = author >= 0 && author < authors.size() ? authors.get(author) : "";
    return new Revision(
        author == 0 && name.equals(NOBODY) ? "" : name, RtfTime.unpack(time), move, "");
  }

  /** Returns a style with the changes that are in force. It must pass through {@link #finished}. */
  TextStyle on(TextStyle style, RtfState state) {
    if (state.changes.isEmpty() && state.oldCharacters == null) {
      return style;
    }
    TextStyle inserted =
        revisionIn(state, List.of("revised", "revauth", "revdttm", "mvt"), movedTo)
            .map(it -> Markup.inserted(style, it))
            .orElse(style);
    TextStyle changed =
        revisionIn(state, List.of("deleted", "revauthdel", "revdttmdel", "mvf"), movedFrom)
            .map(it -> Markup.deleted(inserted, it))
            .orElse(inserted);
    RtfGroup old = state.oldCharacters;
    if (old == null || style.embed().filter(it -> !(it instanceof Footnote)).isPresent()) {
      return changed;
    }
    OldLook look =
        new OldLook(
            lookBefore(old, state),
            revision(
                state.changes.getOrDefault("crauth", old.number("crauth", 0)),
                state.changes.getOrDefault("crdate", old.number("crdate", 0)),
                ""));
    if (oldLooks.isEmpty() || !oldLooks.get(oldLooks.size() - 1).equals(look)) {
      oldLooks.add(look);
    }
    return changed.withAttribute(WAITING, Integer.toString(oldLooks.size() - 1));
  }

  /**
   * Returns what text comes to in its paragraph, with the style that it had if that was another.
   *
   * @param former how the paragraph was before a tracked change, or else just as it is
   * @param change that change
   */
  TextStyle finished(
      TextStyle whole,
      RtfStyles.Context context,
      RtfStyles.Context former,
      @Nullable Revision change) {
    String waiting = whole.attributes().get(WAITING);
    TextStyle bare = waiting == null ? whole : whole.withAttribute(WAITING, null);
    TextStyle now = header.styles.relative(bare, context.named(), context.role());
    if (waiting != null) {
      OldLook old = oldLooks.get(Integer.parseInt(waiting));
      TextStyle before =
          header.styles.relative(withLook(bare, old.look), former.named(), former.role());
      return markup.restyled(now, new Markup.Restyling<>(before, old.revision, false));
    }
    if (change == null || now.embed().filter(it -> !(it instanceof Footnote)).isPresent()) {
      return now;
    }
    TextStyle before =
        header.styles.relative(
            NamedStyles.rebase(
                bare,
                header.styles.inherited(bare, context.named()),
                header.styles.inherited(bare, former.named())),
            former.named(),
            former.role());
    return before.equals(now)
        ? now
        : markup.restyled(now, new Markup.Restyling<>(before, change, true));
  }

  /** Returns a paragraph's style with an old one, which must pass through {@link #placed}. */
  ParagraphStyle on(ParagraphStyle style, ParagraphStyle before, Revision change) {
    oldLayouts.add(new Markup.Restyling<>(before, change, false));
    return style.withAttribute(WAITING, Integer.toString(oldLayouts.size() - 1));
  }

  /** Gives a story's old paragraph styles the cells, section ends and points of the new ones. */
  Fragment<ParagraphStyle, TextStyle> placed(Fragment<ParagraphStyle, TextStyle> story) {
    return oldLayouts.isEmpty() ? story : story.mapParagraphStyles(this::placed);
  }

  private ParagraphStyle placed(ParagraphStyle style) {
    String waiting = style.attributes().get(WAITING);
    if (waiting == null) {
      return style;
    }
    Markup.Restyling<ParagraphStyle> change = oldLayouts.get(Integer.parseInt(waiting));
    ParagraphStyle before =
        change
            .before()
            .withContainers(
                Stream.concat(
                        style.containers().stream().limit(style.cellLevel() + 1L),
                        change.before().containers().stream())
                    .toList())
            .plusAttributes(Attributes.Role.POINT.in(style.attributes()))
            .with(Setting.SECTION, style.get(Setting.SECTION).orElse(null));
    return markup.restyled(style.withAttribute(WAITING, null), change.withBefore(before));
  }

  /** The words are those for the change, its author, its time, and its being a move. */
  private Optional<Revision> revisionIn(RtfState state, List<String> words, String move) {
    Map<String, Integer> said = state.changes;
    boolean plain = said.getOrDefault(words.get(0), 0) != 0;
    boolean moved = said.getOrDefault(words.get(3), 0) != 0;
    return !plain && !moved
        ? Optional.empty()
        : Optional.of(
            revision(
                said.getOrDefault(plain ? words.get(1) : "mvauth", 0),
                said.getOrDefault(plain ? words.get(2) : "mvdate", 0),
                moved ? move : ""));
  }

  /** The old words say only what was different. */
  private TextStyle lookBefore(RtfGroup words, RtfState state) {
    RtfState old = state.clone();
    for (RtfWord word : words.all(RtfWord.class).toList()) {
      if (word.is("cs")) {
        old.text = header.styles.named(old.text, word.number(0));
      } else {
        old.applyToCharacters(word);
      }
    }
    return old.unicodeText();
  }

  private static TextStyle withLook(TextStyle style, TextStyle look) {
    TextStyle other =
        look.withLink(style.link().orElse(null))
            .withEmbed(style.embed().orElse(null))
            .plusAttributes(
                style.with(Setting.STYLE, null).with(Setting.CAPITALS, null).attributes());
    return style.embed().isPresent()
        ? other.withSuperscript(false).with(Setting.STYLE, null)
        : other;
  }
}
