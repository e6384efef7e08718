package org.lacunafx.format.support;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.Markup;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Shape;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.text.Run;
import org.lacunafx.text.Snapshot;
import org.lacunafx.text.StyledContent;

/** Something that a document can use and a format may be unable to hold. */
public enum Feature {
  EMPHASIS(
      "Bold, italic, strikethrough and inline code",
      text(it -> it.bold() || it.italic() || it.strikethrough() || it.code())),
  UNDERLINE(
      "Underlines, superscripts and subscripts",
      text(it -> it.underline() || it.superscript() || it.subscript())),
  FONTS("Fonts and sizes", text(it -> it.fontFamily().isPresent() || it.fontSize().isPresent())),
  COLORS(
      "Colours and highlights", text(it -> it.color().isPresent() || it.highlight().isPresent())),
  FINE_SIZES(
      "Font sizes finer than half a point", text(it -> it.fontSize().orElse(0) * 2 % 1 != 0)),
  LINKS("Links", text(it -> it.link().isPresent())),
  PICTURES("Pictures", embed(Picture.class::isInstance)),
  LINKED_PICTURES(
      "Pictures that are only links",
      embed(it -> it instanceof Picture picture && picture.url().isPresent())),
  PICTURE_SIZES("The sizes of pictures", embed(Feature::isResized)),
  RULES("Horizontal rules", embed(HorizontalRule.class::isInstance)),
  NODES("An application's own objects, but for their labels,", embed(InlineNode.class::isInstance)),
  BLOCKS(
      "Headings, quotations and code blocks",
      paragraph(it -> it.heading() > 0 || it.quote() || it.codeBlock())),
  CODE_LANGUAGES("The languages of code blocks", paragraph(it -> it.codeLanguage().isPresent())),
  LAYOUT("Alignment, direction and spacing", paragraph(Feature::hasLayout)),
  INDENTS("Indents", paragraph(it -> it.indent() > 0)),
  LISTS("Lists, but for their markers,", paragraph(it -> it.listItem().isPresent())),
  TABLES("Tables, but for their text,", paragraph(it -> it.cell().isPresent())),
  NESTING(
      "Callouts, and blocks or tables inside one another, but for their text,",
      paragraph(it -> !Flattening.isFlat(it))),
  BLOCK_NESTING(
      "Callouts, and blocks inside one another, but for their text,",
      paragraph(Flattening::isNestedBeyondTables)),
  OWN_ATTRIBUTES(
      "An application's own attributes",
      anyAttribute(
          name ->
              !KeptSource.isKept(name)
                  && !KeptSource.isOfRtf(name)
                  && (!name.startsWith("lacuna:") || name.startsWith("lacuna:unknown")))),
  BOUNDARIES(
      "The spacing of loose lists, and the edges of lists or code blocks that touch,",
      paragraph(Feature::hasBoundary)),
  FOOTNOTES(
      "Footnotes, but for their numbers and their text at the end,",
      embed(Footnote.class::isInstance)),
  SOURCE(
      "Formulas, raw HTML, front matter and other kept source, but for their text,",
      embed(OpaqueEmbed.class::isInstance)),
  WORD_SOURCE(
      "The things that only Word understands",
      anyAttribute(
              name ->
                  KeptSource.isKept(name)
                      || KeptSource.isOfRtf(name)
                      || Markup.isReview(name)
                      || name.startsWith("lacuna:bookmark"))
          .or(
              embed(
                  it ->
                      it instanceof OpaqueEmbed opaque
                          && Set.of(KeptSource.DOCX, KeptSource.RTF).contains(opaque.format())))),
  RTF_OBJECTS(
      "Shapes, equations and attachments from RTF, but for their text and pictures,",
      anyAttribute(KeptSource.RTF_OBJECT::equals)),
  SETTINGS(
      "The layout of a word processor",
      anyAttribute(Reflow::takesOff)
          .or(embed(it -> it instanceof Footnote note && note.isEndnote()))),
  FLOATS(
      "The places of floating pictures and shapes",
      text(it -> it.get(Setting.PLACEMENT).isPresent())),
  PICTURE_TITLES(
      "The titles of pictures",
      embed(it -> it instanceof Picture picture && !picture.title().isEmpty())),
  ATTRIBUTES(
      "Anchors, the titles of links, and other attributes",
      anyAttribute(name -> !name.equals(Setting.NUMBERING.name())));

  @SuppressWarnings("ImmutableEnumChecker") // The tests are pure functions.
  private final Predicate<Object> test;

  private final String description;

  Feature(String description, Predicate<Object> test) {
    this.description = description;
    this.test = test;
  }

  /** Reports each of some features that a document uses. */
  public static void reportLost(
      StyledContent<ParagraphStyle, TextStyle> content,
      Set<Feature> lost,
      String format,
      Conversion conversion) {
    Set<Object> styles = stylesOf(content);
    for (Feature feature : values()) {
      if (lost.contains(feature) && styles.stream().anyMatch(feature.test)) {
        feature.report(format, conversion);
      }
    }
  }

  /**
   * Reports a title and other properties, but for those of text files or review, and any that are
   * kept.
   */
  public static void reportLostProperties(
      Map<String, String> properties,
      Predicate<String> kept,
      String format,
      Conversion conversion) {
    if (properties.keySet().stream()
        .anyMatch(
            name ->
                !name.startsWith("text.")
                    && !name.equals(Markup.UNLISTED)
                    && !name.equals(Setting.TRACK_CHANGES.name())
                    && !kept.test(name))) {
      conversion.reportLoss(
          (kept.test(RichDocument.TITLE)
                  ? "The document's properties, but for its title,"
                  : "The document's title and other properties")
              + " are not kept in "
              + format
              + ".");
    }
  }

  /**
   * Reports the stories that are not named styles, headers, footers, text boxes or tracked changes.
   */
  public static void reportLostStories(
      Snapshot<ParagraphStyle, TextStyle> document, String format, Conversion conversion) {
    long others =
        document.stories().keySet().stream()
            .filter(
                key ->
                    !Sections.isStoryKey(key) && !Markup.isStoryKey(key) && !Shape.isStoryKey(key))
            .count();
    if (others > new NamedStyles(document.stories()).all().size()) {
      conversion.reportLoss(
          "Texts that an application keeps beside the document are not kept in " + format + ".");
    }
  }

  boolean isIn(StyledContent<ParagraphStyle, TextStyle> content) {
    return stylesOf(content).stream().anyMatch(test);
  }

  /** Returns whether a text style or a paragraph style has this. */
  public boolean isInStyle(Object style) {
    return test.test(style);
  }

  /** Returns the text styles and paragraph styles of a text, its notes and its pages. */
  public static Set<Object> stylesOf(StyledContent<ParagraphStyle, TextStyle> content) {
    Set<Object> styles = new HashSet<>();
    addStyles(content, styles);
    if (content instanceof Snapshot<ParagraphStyle, TextStyle> whole) {
      Sections.storiesInUse(whole)
          .forEach(
              (key, story) -> {
                if (Sections.isStoryKey(key) || Shape.isStoryKey(key)) {
                  addStyles(story, styles);
                }
              });
    }
    return styles;
  }

  private static void addStyles(
      StyledContent<ParagraphStyle, TextStyle> content, Set<Object> styles) {
    Iterable<TextStyle> own =
        content instanceof Snapshot<ParagraphStyle, TextStyle> whole
            ? whole.distinctStyles()
            : content.runs(0, content.length()).stream().map(Run::style).toList();
    for (TextStyle style : own) {
      if (styles.add(style) && style.embed().orElse(null) instanceof Footnote note) {
        addStyles(note.content(), styles);
      }
    }
    ParagraphStyle above = null;
    for (int at = 0; at < content.paragraphCount(); at++) {
      ParagraphStyle style = content.paragraphStyle(at);
      if (!style.equals(above)) {
        styles.add(style);
      }
      above = style;
    }
  }

  public void report(String format, Conversion conversion) {
    conversion.reportLoss(description + " are not kept in " + format + ".");
  }

  private static Predicate<Object> text(Predicate<TextStyle> test) {
    return style -> style instanceof TextStyle it && test.test(it);
  }

  private static Predicate<Object> anyAttribute(Predicate<String> test) {
    Predicate<Attributed<?>> has = it -> it.attributes().keySet().stream().anyMatch(test);
    return text(has::test)
        .or(paragraph(it -> has.test(it) || it.containers().stream().anyMatch(has)));
  }

  private static Predicate<Object> embed(Predicate<Embed> test) {
    return text(style -> style.embed().filter(test).isPresent());
  }

  private static Predicate<Object> paragraph(Predicate<ParagraphStyle> test) {
    return style -> style instanceof ParagraphStyle it && test.test(it);
  }

  private static boolean isResized(Embed embed) {
    return embed instanceof Picture it
        && (it.width() != it.data().map(PictureData::width).orElse(0)
            || it.height() != it.data().map(PictureData::height).orElse(0));
  }

  private static boolean hasBoundary(ParagraphStyle style) {
    return style.opensCodeBlock()
        || style.listItem().filter(it -> it.loose() || it.opensList()).isPresent();
  }

  private static boolean hasLayout(ParagraphStyle style) {
    return style.alignment() != Alignment.START
        || style.direction() != Direction.AUTO
        || style.lineSpacing().isPresent()
        || style.spaceBefore().isPresent()
        || style.spaceAfter().isPresent();
  }
}
