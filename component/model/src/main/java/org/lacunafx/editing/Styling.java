package org.lacunafx.editing;

import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Command;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/** Commands for a document's {@link NamedStyles}. */
public final class Styling {
  private static final Pattern USUAL_NAME =
      Pattern.compile("(?i)Normal|Quote|(Quote )?(heading [1-6]|Source Code)");

  private Styling() {}

  /** Returns whether a name is that of body text, a heading, a quotation or code. */
  public static boolean isUsual(String name) {
    return USUAL_NAME.matcher(name).matches();
  }

  /** Returns whether a new style may have a name. Word does not tell names apart by case. */
  public static boolean isFree(RichDocument document, String name) {
    return !name.isBlank()
        && !isUsual(name)
        && of(document).all().stream().noneMatch(it -> it.name().equalsIgnoreCase(name));
  }

  /** Gives the selected paragraphs a paragraph style. */
  public static Command paragraphStyle(String name) {
    return (document, selection) -> {
      for (Selections.Paragraphs range : Selections.paragraphs(document, selection)) {
        NamedStyles.apply(name)
            .apply(
                document,
                new Selection(
                    document.paragraphStart(range.first()),
                    document.paragraphEnd(range.end() - 1)));
        NamedStyles.apply(name) // A range does not hold an empty paragraph at its end.
            .apply(document, Selection.at(document.paragraphStart(range.end() - 1)));
      }
      return selection;
    };
  }

  /** Returns text in a paragraph with a character style, or for null, with none. */
  public static TextStyle withCharacterStyle(
      RichDocument document, ParagraphStyle paragraph, TextStyle text, @Nullable String name) {
    NamedStyles styles = of(document);
    TextStyle named = text.with(Setting.STYLE, name);
    return NamedStyles.rebase(
        named, styles.lookOf(paragraph, text), styles.lookOf(paragraph, named));
  }

  /** Returns text with only the look of its paragraph's style. Links and the like are content. */
  public static TextStyle cleared(RichDocument document, ParagraphStyle paragraph, TextStyle text) {
    return NamedStyles.rebase(
        Formatting.cleared(text), TextStyle.PLAIN, of(document).of(paragraph).text());
  }

  /** Returns a paragraph with only the layout of its style. It keeps its list and direction. */
  static ParagraphStyle cleared(RichDocument document, ParagraphStyle style) {
    ParagraphStyle layout = withListOf(layoutOf(of(document).of(style)), style);
    return NamedStyles.rebase(style, style, layout)
        .withDirection(style.direction())
        .withoutAttributes(
            name ->
                Attributes.Role.of(name) == Attributes.Role.FORMAT && !name.startsWith("lacuna:"));
  }

  /**
   * Makes the selection's character style, or with none its paragraph style, look as the selection
   * does. All text that has the style follows.
   */
  public static Command update(TextStyle text) {
    return (document, selection) -> {
      ParagraphStyle paragraph = Selections.styleAt(document, selection.from());
      NamedStyles styles = of(document);
      NamedStyle old =
          text.get(Setting.STYLE).flatMap(styles::find).orElseGet(() -> styles.of(paragraph));
      NamedStyle updated = like(document, old, paragraph, text);
      return updated.equals(old)
          ? selection
          : NamedStyles.define(updated).apply(document, selection);
    };
  }

  /** Defines a style that looks as the selection does, and gives it to the selection. */
  public static Command create(String name, boolean forParagraphs, TextStyle text) {
    return (document, selection) -> {
      ParagraphStyle paragraph = Selections.styleAt(document, selection.from());
      NamedStyle parent = of(document).of(paragraph);
      NamedStyle blank =
          forParagraphs
              ? new NamedStyle(name, parent.name(), parent.paragraph(), parent.text(), true)
              : new NamedStyle(name, null, null, TextStyle.PLAIN, true);
      NamedStyles.declare(document, like(document, blank, paragraph, text));
      return (forParagraphs
              ? paragraphStyle(name)
              : Formatting.restyleInParagraphs(
                  (around, it) -> withCharacterStyle(document, around, it, name)))
          .apply(document, selection);
    };
  }

  /** Returns a note or a header as a document of its own, which has the styles of its owner. */
  public static RichDocument storyOf(
      RichDocument owner, Fragment<ParagraphStyle, TextStyle> story) {
    RichDocument document = RichDocument.of(story);
    of(owner).all().forEach(style -> NamedStyles.declare(document, style));
    document.history().clear();
    return document;
  }

  /** Returns an empty story, in a paragraph style if the owner has that. */
  public static RichDocument newStory(RichDocument owner, String styleName) {
    RichDocument story =
        storyOf(
            owner, Fragment.of("", layoutOf(of(owner).of(ParagraphStyle.BODY)), TextStyle.PLAIN));
    of(owner).all().stream()
        .filter(it -> it.paragraph() != null && it.name().equalsIgnoreCase(styleName))
        .forEach(it -> NamedStyles.apply(it.name()).apply(story, Selection.at(0)));
    story.history().clear();
    return story;
  }

  /**
   * Gives pasted text the look of its named styles, if it leaves to the theme a font or a size that
   * they set. A file would show it so.
   */
  static void adopt(RichDocument document, Selection pasted) {
    NamedStyles styles = of(document);
    if (styles.isEmpty()) {
      return;
    }
    Formatting.restyleInParagraphs(
            (paragraph, text) -> {
              TextStyle look = styles.lookOf(paragraph, text);
              boolean foreign =
                  (text.fontFamily().isEmpty() && look.fontFamily().isPresent() && !text.code())
                      || (text.fontSize().isEmpty() && look.fontSize().isPresent());
              return foreign && text.embed().isEmpty()
                  ? NamedStyles.rebase(
                      text, TextStyle.PLAIN, text.code() ? look.withFontFamily(null) : look)
                  : text;
            })
        .apply(document, pasted);
  }

  /** Returns the layout of plain paragraphs, without the spacing that they have outside a table. */
  static ParagraphStyle ofNewCells(RichDocument document) {
    ParagraphStyle normal = layoutOf(of(document).of(ParagraphStyle.BODY));
    ParagraphStyle close = normal.spaceAfter().isPresent() ? normal.withSpaceAfter(0) : normal;
    return close.lineSpacing().isPresent() ? close.withLineSpacing(1) : close;
  }

  static NamedStyles of(RichDocument document) {
    return new NamedStyles(document.stories());
  }

  static ParagraphStyle layoutOf(NamedStyle style) {
    return Objects.requireNonNullElse(style.paragraph(), ParagraphStyle.BODY);
  }

  /** A list goes into a style only for numbered headings, or if the style has one already. */
  private static NamedStyle like(
      RichDocument document, NamedStyle style, ParagraphStyle paragraph, TextStyle text) {
    ParagraphStyle layout = style.paragraph();
    if (layout == null) {
      TextStyle own = NamedStyles.rebase(text, of(document).of(paragraph).text(), TextStyle.PLAIN);
      return style.with(null, NamedStyles.rebase(style.text(), style.text(), own));
    }
    boolean takesList =
        Numbering.of(paragraph).isPresent()
            && (layout.heading() > 0 || layout.listItem().isPresent());
    ParagraphStyle sample =
        takesList
            ? paragraph.withListItem(paragraph.listItem().orElseThrow().withoutStart())
            : withListOf(paragraph, layout);
    return style.with(
        NamedStyles.rebase(layout, layout, sample),
        NamedStyles.rebase(
            style.text(), style.text(), withCharacterStyle(document, paragraph, text, null)));
  }

  /** Returns a layout in the list of another. A list brings its own indents. */
  private static ParagraphStyle withListOf(ParagraphStyle layout, ParagraphStyle other) {
    ParagraphStyle listed =
        layout
            .withListItem(other.listItem().orElse(null))
            .with(Setting.NUMBERING, other.get(Setting.NUMBERING).orElse(null));
    boolean same =
        layout.listItem().map(ListItem::depth).equals(other.listItem().map(ListItem::depth))
            && Numbering.levelOf(layout).equals(Numbering.levelOf(other));
    return same ? listed : Lists.withUsualIndents(listed);
  }
}
