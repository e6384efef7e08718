package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacunafx.text.Fragment;

/**
 * A document's named styles, which are kept among its stories.
 *
 * <p>Text always holds its whole look, so nothing that reads a document needs these. When a
 * paragraph's style changes, or a style's definition does, whatever agreed with the old look takes
 * the new one.
 */
public final class NamedStyles {
  /** The name of the style of plain paragraphs. */
  public static final String NORMAL = "Normal";

  private static final String STORY = "style/";

  private final Map<String, Fragment<ParagraphStyle, TextStyle>> stories;

  /** Reads the styles among the stories of a document or a snapshot. */
  public NamedStyles(Map<String, Fragment<ParagraphStyle, TextStyle>> stories) {
    this.stories = stories;
  }

  /** Returns the name of a paragraph's style: its {@link Setting#STYLE}, or else its usual name. */
  public static String nameOf(ParagraphStyle style) {
    return style.get(Setting.STYLE).orElseGet(() -> usualName(style));
  }

  /** Returns the name that follows from a paragraph being a heading, a quotation, code or none. */
  public static String usualName(ParagraphStyle style) {
    String kind =
        style.codeBlock() ? "Source Code" : style.heading() > 0 ? "heading " + style.heading() : "";
    return style.quote() ? ("Quote " + kind).strip() : kind.isEmpty() ? NORMAL : kind;
  }

  /** Returns the styles that the document defines, sorted by name. */
  public List<NamedStyle> all() {
    return keys().flatMap(key -> find(key.substring(STORY.length())).stream()).toList();
  }

  /** Returns whether the document defines no style. */
  public boolean isEmpty() {
    return stories.isEmpty() || keys().findAny().isEmpty();
  }

  /** Returns a style, if the document defines it. */
  public Optional<NamedStyle> find(String name) {
    return NamedStyle.ofStory(name, stories.get(STORY + name));
  }

  /** Returns a paragraph's style. One that the document does not define takes after the nearest. */
  public NamedStyle of(ParagraphStyle style) {
    String name = nameOf(style);
    return find(name).filter(it -> it.paragraph() != null).orElseGet(() -> standIn(name, style));
  }

  /** Returns the look that text has from its named styles alone. */
  public TextStyle lookOf(ParagraphStyle paragraph, TextStyle text) {
    TextStyle base = of(paragraph).text();
    return text.get(Setting.STYLE)
        .flatMap(this::find)
        .map(it -> Rebase.over(base, it.text()))
        .orElse(base);
  }

  /** Returns text's style under another look: whatever agreed with the old one follows it. */
  public static TextStyle rebase(TextStyle style, TextStyle oldLook, TextStyle newLook) {
    return Rebase.text(style, oldLook, newLook);
  }

  /** Likewise for a paragraph's layout, which includes its list but not its being a heading. */
  public static ParagraphStyle rebase(
      ParagraphStyle style, ParagraphStyle oldLayout, ParagraphStyle newLayout) {
    return Rebase.paragraph(style, oldLayout, newLayout);
  }

  /** Gives the selected paragraphs a paragraph style, or the selected text a character style. */
  public static Command apply(String name) {
    return (document, selection) -> {
      NamedStyle style =
          new NamedStyles(document.stories())
              .find(name)
              .orElseThrow(
                  () -> new IllegalArgumentException("There is no style named \"" + name + "\""));
      StyleRepair.apply(style, document, selection);
      return selection;
    };
  }

  /** Adds a style or changes one, and with it the styles based on it and the text that has them. */
  public static Command define(NamedStyle style) {
    return (document, selection) -> {
      StyleRepair.redefine(style, document);
      return selection;
    };
  }

  /** Adds a style or changes one, and leaves all else as it is, as the reader of a file wants. */
  public static void declare(RichDocument document, NamedStyle style) {
    document.setStory(STORY + style.name(), style.toStory());
  }

  /** There may be many thousands of other stories. */
  private Stream<String> keys() {
    return stories instanceof NavigableMap<String, ?> sorted
        ? Stream.iterate(
            sorted.ceilingKey(STORY),
            key -> key != null && key.startsWith(STORY),
            sorted::higherKey)
        : stories.keySet().stream().filter(key -> key.startsWith(STORY));
  }

  private NamedStyle standIn(String name, ParagraphStyle style) {
    ParagraphStyle role = Rebase.withRole(ParagraphStyle.BODY, style);
    if (name.equals(NORMAL)) {
      return new NamedStyle(name, null, role, TextStyle.PLAIN, true);
    }
    NamedStyle parent =
        of(
            style.get(Setting.STYLE).isPresent()
                ? role
                : style.quote() ? role.withQuote(false) : ParagraphStyle.BODY);
    boolean sized = !style.quote() && style.get(Setting.STYLE).isEmpty();
    TextStyle text =
        !sized
            ? parent.text()
            : style.codeBlock() ? TextStyle.PLAIN : parent.text().withoutFontSize();
    return new NamedStyle(
        name,
        parent.name(),
        sized ? role : Rebase.withRole(requireNonNull(parent.paragraph()), style),
        text,
        true);
  }
}
