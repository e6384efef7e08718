package org.lacunafx.format.support;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;
import org.lacunafx.text.Snapshot;

/**
 * Puts what a word processor lays out in terms that Markdown and plain text can write. Headers and
 * footers go to the end, and what has no place is taken off and reported.
 */
public final class Reflow {
  private static final String PAGES = "Page sizes, margins, columns and breaks";

  /** What a writer calls each setting, by the name of its attribute. */
  private static final Map<String, String> LOST = new HashMap<>();

  static {
    describe("The names of styles", Setting.STYLE);
    describe("Tab stops", Setting.TAB_STOPS);
    describe("Borders and shading", Setting.SHADE, Setting.BORDERS);
    describe(
        "Alignment, direction and spacing",
        Setting.CONTEXTUAL_SPACING,
        Setting.LINE_HEIGHT,
        Setting.LEAST_LINE_HEIGHT);
    describe("Fonts and sizes", Setting.REGULAR_WEIGHT, Setting.CAPITALS, Setting.MARK_SIZE);
    describe("The marks that hide text", Setting.HIDDEN);
    describe("Page numbers, but for what they showed,", Setting.PAGE_FIELD);
    describe(
        "The places of floating pictures and shapes",
        Setting.PLACEMENT,
        Setting.LAYER,
        Setting.SHAPE);
    describe(
        PAGES,
        Setting.SECTION,
        Setting.PAGE_BREAK_BEFORE,
        Setting.BREAK,
        Setting.KEEP_WITH_NEXT,
        Setting.KEEP_LINES,
        Setting.ALLOW_WIDOWS);
    describe(
        "The widths, places, borders and styles of tables",
        Setting.TABLE_STYLE,
        Setting.TABLE_WIDTH,
        Setting.TABLE_SHARE,
        Setting.TABLE_INDENT,
        Setting.TABLE_ALIGNMENT,
        Setting.TABLE_BORDERS,
        Setting.TABLE_PADDING,
        Setting.CELL_PADDING,
        Setting.CELL_ALIGNMENT,
        Setting.ROW_HEIGHT,
        Setting.ROW_EXACT,
        Setting.ROW_WHOLE,
        Setting.ROW_REPEATS);
    describe("Tables of contents, but for their entries,", Setting.CONTENTS);
    describe("The crops of pictures", Setting.CROP);
    describe("Check boxes and drop-downs, but for what they show,", Setting.CHOICES);
    new Indents(1, 1, 1)
        .applyTo(ParagraphStyle.BODY)
        .attributes()
        .keySet()
        .forEach(name -> LOST.put(name, "Indents"));
  }

  private final String format;
  private final boolean hasMarkup;
  private final Conversion conversion;
  private final Map<Footnote, Footnote> notes = new HashMap<>();

  /** The bookmarks that links lead to, and those of them that have become anchors. */
  private final Set<String> linked = new HashSet<>();

  private final Set<String> anchored = new HashSet<>();

  private Reflow(String format, boolean hasMarkup, Conversion conversion) {
    this.format = format;
    this.hasMarkup = hasMarkup;
    this.conversion = conversion;
  }

  /**
   * Labels that Markdown cannot count become text, and bookmarks that links need become anchors.
   */
  public static Snapshot<ParagraphStyle, TextStyle> forMarkdown(
      Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion) {
    return new Reflow("Markdown", true, conversion).whole(document);
  }

  /** Items keep their {@link Numbering}, which gives their labels. */
  public static Snapshot<ParagraphStyle, TextStyle> forPlainText(
      Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion) {
    return new Reflow("plain text", false, conversion).whole(document);
  }

  static boolean takesOff(String attribute) {
    return LOST.containsKey(attribute)
        || isBookmark(attribute)
        || attribute.equals(Setting.NUMBERING.name());
  }

  static boolean isBookmark(String attribute) {
    return !attribute.equals(Attributes.ANCHOR) && Attributes.target(attribute, "").isPresent();
  }

  private static void describe(String description, Setting<?>... settings) {
    Stream.of(settings).forEach(it -> LOST.put(it.name(), description));
  }

  private Snapshot<ParagraphStyle, TextStyle> whole(Snapshot<ParagraphStyle, TextStyle> given) {
    Snapshot<ParagraphStyle, TextStyle> document = KeptSource.without(given, format, conversion);
    Feature.reportLostStories(document, format, conversion);
    Map<String, String> properties = new HashMap<>(document.properties());
    properties.keySet().removeAll(Set.of(Setting.SECTION.name(), Setting.EVEN_HEADERS.name()));
    if (!new NamedStyles(document.stories()).all().isEmpty()) {
      lose(LOST.get(Setting.STYLE.name()));
    }
    if (properties.size() == document.properties().size() && !Feature.SETTINGS.isIn(document)) {
      return document;
    }
    Section last = Sections.last(document.properties());
    for (Section.Place place : Section.Place.values()) {
      last = last.withStory(place, null);
    }
    if (!last.equals(Section.A4)) {
      lose(PAGES);
    }
    findLinks(document, new HashSet<>());
    Flow flow = new Flow();
    flow.add(story(document));
    List<Fragment<ParagraphStyle, TextStyle>> margins =
        Sections.all(document).stream()
            .flatMap(it -> it.stories().values().stream())
            .distinct()
            .map(document.stories()::get)
            .filter(it -> it != null && !it.text().isBlank())
            .map(this::story)
            .distinct()
            .toList();
    if (!margins.isEmpty()) {
      conversion.reportLoss("Headers and footers are written once, at the end, in " + format + ".");
      flow.addAside(margins);
    }
    RichDocument plain = RichDocument.of(flow.build());
    properties.forEach(plain::setProperty);
    plain.setOrigin(document.origin().orElse(null));
    return plain.snapshot();
  }

  private void findLinks(Fragment<ParagraphStyle, TextStyle> story, Set<Footnote> seen) {
    for (Run<TextStyle> run : story.runs(0, story.length())) {
      run.style()
          .link()
          .filter(it -> hasMarkup && it.startsWith("#"))
          .ifPresent(it -> linked.add(it.substring(1)));
      if (run.style().embed().orElse(null) instanceof Footnote note && seen.add(note)) {
        findLinks(note.content(), seen);
      }
    }
  }

  private Fragment<ParagraphStyle, TextStyle> story(Fragment<ParagraphStyle, TextStyle> story) {
    Flow flow = new Flow();
    Inlines text = new Inlines();
    ListNumbers numbers = new ListNumbers(story);
    BitSet stillItems = new BitSet();
    for (Paragraph<ParagraphStyle> paragraph : story.paragraphs(0, story.length())) {
      ParagraphStyle style =
          hasMarkup ? relisted(paragraph, numbers, stillItems, text) : paragraph.style();
      style = paragraph.length() == 0 ? style : anchored(style, story.styleAt(paragraph.start()));
      for (Run<TextStyle> run : story.runs(paragraph.start(), paragraph.end())) {
        TextStyle own = bare(anchored(run.style(), run.style()));
        text.add(
            story.text(run.start(), run.end()),
            own.embed().orElse(null) instanceof Footnote note ? own.withEmbed(note(note)) : own);
      }
      flow.add(
          bare(anchored(style, style))
              .withContainers(style.containers().stream().map(this::bare).toList()),
          text);
    }
    return flow.finish();
  }

  private Footnote note(Footnote note) {
    Footnote plain = notes.get(note);
    if (plain == null) {
      if (hasMarkup && note.isEndnote()) {
        conversion.reportLoss("Endnotes become footnotes in " + format + ".");
      }
      plain = note.withContent(story(note.content())).withEndnote(note.isEndnote() && !hasMarkup);
      notes.put(note, plain);
    }
    return plain;
  }

  /**
   * Returns an item with no numbering, or else a paragraph, whose label is added to its text.
   *
   * @param stillItems the depths whose latest item has stayed one
   */
  private ParagraphStyle relisted(
      Paragraph<ParagraphStyle> paragraph, ListNumbers numbers, BitSet stillItems, Inlines text) {
    ParagraphStyle style = paragraph.style().with(Setting.NUMBERING, null);
    ListItem item = style.listItem().orElse(null);
    if (item == null || Numbering.of(paragraph.style()).isEmpty()) {
      int depth = item == null ? style.indent() : item.depth();
      stillItems.clear(depth, Math.max(depth, stillItems.length()));
      if (item != null) {
        stillItems.set(depth);
      }
      return style;
    }
    int number = Math.min(ListItem.MAX_START, numbers.numberOf(paragraph.index()));
    String label = numbers.labelOf(paragraph.index()).orElseThrow();
    boolean stays =
        !item.marker().isNumbered()
            || (label.equals(number + ".")
                && item.marker() == ListMarker.DECIMAL
                && style.heading() == 0);
    stillItems.clear(item.depth(), ListItem.MAX_DEPTH + 1);
    int depth = stillItems.cardinality();
    stillItems.set(item.depth(), stays);
    if (stays) {
      return style.withIndent(0).withListItem(item.withDepth(depth).withStart(number));
    }
    conversion.reportLoss(
        "Numbers such as 1.1 or (a), and those of headings, become text in " + format + ".");
    text.add(label + " ", TextStyle.PLAIN);
    return style.withListItem(null).withIndent(depth);
  }

  /** Makes an anchor of one of the bookmarks that something has, if a link leads there. */
  private <A extends Attributed<A>> A anchored(A holder, Attributed<?> marked) {
    if (linked.isEmpty() || holder.attributes().containsKey(Attributes.ANCHOR)) {
      return holder;
    }
    for (String name : marked.attributes().keySet()) {
      String target = isBookmark(name) ? Attributes.target(name, "").orElseThrow() : "";
      if (!target.isEmpty() && linked.contains(target) && anchored.add(target)) {
        return holder.withAttribute(Attributes.ANCHOR, target);
      }
    }
    return holder;
  }

  private <A extends Attributed<A>> A bare(A holder) {
    return holder.withoutAttributes(
        name -> {
          boolean lostBookmark =
              isBookmark(name) && !anchored.contains(Attributes.target(name, "").orElseThrow());
          lose(lostBookmark ? (hasMarkup ? "Some bookmarks" : "Bookmarks") : LOST.get(name));
          return LOST.containsKey(name) || isBookmark(name);
        });
  }

  private void lose(@Nullable String description) {
    if (description != null) {
      conversion.reportLoss(description + " are not kept in " + format + ".");
    }
  }
}
