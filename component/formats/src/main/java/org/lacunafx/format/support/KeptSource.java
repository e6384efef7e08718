package org.lacunafx.format.support;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Comment;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Markup;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Shape;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.word.Fields;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;
import org.lacunafx.text.Snapshot;

/**
 * What a DOCX file has and the model does not understand travels in attributes named {@code
 * docx:kind/key}, and in opaque embeds. An RTF file's fields and objects have the prefix {@code
 * rtf}. This takes it off for the formats that cannot hold it, and likewise comments and tracked
 * changes. A format that holds changes gets its text unfolded.
 */
public final class KeptSource {
  /** The prefix of the attributes, and the format of the embeds. */
  public static final String DOCX = "docx";

  /** The same for RTF. */
  public static final String RTF = "rtf";

  /** Holds the source of the embeds that start with the one which has it. */
  public static final String RTF_OBJECT = Attributes.Role.OWN.name(RTF + ":object");

  private static final Map<String, String> KINDS =
      Map.of(
          "comment", "Comments, but for their text at the end,",
          "control", "Content controls, but for their text,",
          "field", "Fields, but for what they show now,",
          "hidden", "Hidden text and index entries",
          "object", "Charts, shapes, equations and attachments, but for their text and pictures,",
          "paragraph", "Some of Word's finer formats, such as letter spacing and languages,",
          "run", "Some of Word's finer formats, such as letter spacing and languages,");

  /** The kinds that the model mostly holds, and the elements in them that it does not. */
  private static final Map<String, Remainder> REMAINDERS =
      Map.of(
          "table",
              new Remainder(
                  "tblpPr|textDirection|tblCellSpacing",
                  "The places of floating tables, turned text and the space between cells"),
          "section",
              new Remainder(
                  "pgBorders|lnNumType|pgNumType [^>]*chap|vAlign|col ",
                  "Page borders, line numbers, chapters in page numbers and uneven columns"));

  /** Those of the finer formats that would show on a page. */
  private static final Remainder VISIBLE_FORMATS =
      new Remainder(
          "(?:spacing|position) \\w+:val=\"[^0]|(?:w|outline|shadow|emboss|imprint|em|bdr|fitText"
              + "|framePr|textDirection|glow|textOutline|textFill)[ />]",
          "Some of Word's finer formats, such as letter spacing, frames and text effects,");

  private static final Pattern FIELD = Pattern.compile("(?:rtf|docx):field/(\\d{1,9})-");

  private record Remainder(Pattern elements, String description) {
    Remainder(String elements, String description) {
      this(Pattern.compile("<\\w+:(?:" + elements + ")"), description);
    }
  }

  /** What a format holds of review. */
  private enum Holds {
    FINAL_TEXT,
    INSERTIONS_AND_DELETIONS,
    ALL
  }

  private final boolean forRtf;
  private final Holds holds;
  private final String format;
  private final Conversion conversion;
  private final Set<String> lost = new TreeSet<>();
  private final Map<String, Optional<String>> instructions = new HashMap<>();

  private final Map<Object, Object> stripped = new HashMap<>();

  private Map<String, Fragment<ParagraphStyle, TextStyle>> stories = Map.of();

  private KeptSource(Holds holds, String format, Conversion conversion) {
    this.holds = holds;
    this.format = format;
    this.conversion = conversion;
    forRtf = holds == Holds.ALL;
  }

  /**
   * Returns the attribute whose value is a field's instruction. An outer field's number is lower.
   */
  public static String field(int number, String instruction) {
    return Attributes.Role.RANGE.name(
        RTF + ":field/" + number + "-" + Integer.toHexString(instruction.hashCode()));
  }

  /** Returns whether an attribute is the instruction of a {@linkplain #field field}. */
  public static boolean isField(String attribute) {
    return attribute.startsWith(RTF + ":field/");
  }

  /** Returns the number in the name of a field. */
  public static int numberOfField(String attribute) {
    Matcher field = FIELD.matcher(attribute);
    return field.lookingAt() ? Integer.parseInt(field.group(1)) : 0;
  }

  /** Returns whether an attribute holds an RTF file's source. */
  public static boolean isOfRtf(String attribute) {
    return attribute.startsWith(RTF + ":");
  }

  /** Returns whether an attribute holds Word's own source. */
  public static boolean isKept(String attribute) {
    return attribute.startsWith(DOCX + ":");
  }

  /** Returns a document without kept source and with the text of its comments at the end. */
  public static Snapshot<ParagraphStyle, TextStyle> without(
      Snapshot<ParagraphStyle, TextStyle> document, String format, Conversion conversion) {
    return new KeptSource(Holds.FINAL_TEXT, format, conversion).whole(document);
  }

  /** Like {@link #without}, but keeps insertions and deletions if the conversion asks for them. */
  public static Snapshot<ParagraphStyle, TextStyle> forHtml(
      Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion) {
    return new KeptSource(
            conversion.htmlChanges() ? Holds.INSERTIONS_AND_DELETIONS : Holds.FINAL_TEXT,
            "HTML",
            conversion)
        .whole(document);
  }

  /** Likewise for a text alone. */
  public static Fragment<ParagraphStyle, TextStyle> forHtmlFragment(
      Fragment<ParagraphStyle, TextStyle> text, Conversion conversion) {
    return Feature.WORD_SOURCE.isIn(text)
        ? forHtml(RichDocument.of(text).snapshot(), conversion)
        : text;
  }

  /**
   * Like {@link #without}, but keeps review, what came from RTF, and the fields that RTF can hold.
   */
  public static Snapshot<ParagraphStyle, TextStyle> forRtf(
      Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion) {
    return new KeptSource(Holds.ALL, "RTF", conversion).whole(document);
  }

  /**
   * Reports what pages do not show. They show the final text, and what a field or a control shows
   * is all that anyone expects of them.
   *
   * @param styles the {@linkplain Feature#stylesOf styles} of the document
   */
  public static void reportForPages(
      Snapshot<ParagraphStyle, TextStyle> document,
      Set<Object> styles,
      String format,
      Conversion conversion) {
    KeptSource source = new KeptSource(Holds.FINAL_TEXT, format, conversion);

    for (Object style : styles) {
      source.loseOnPages((Attributed<?>) style);
      if (style instanceof ParagraphStyle paragraph) {
        paragraph.containers().forEach(source::loseOnPages);
      } else if (((TextStyle) style).embed().orElse(null) instanceof OpaqueEmbed opaque
          && Set.of(DOCX, RTF).contains(opaque.format())) {
        source.lose("object", "");
      }
    }
    source.report(document);
  }

  private void report(Snapshot<ParagraphStyle, TextStyle> document) {
    if ("pending".equals(document.properties().get(Markup.UNLISTED))) {
      lost.add(changesLost());
    }
    lost.forEach(it -> conversion.reportLoss(it + " are not kept in " + format + "."));
  }

  private void loseOnPages(Attributed<?> holder) {
    for (Map.Entry<String, String> attribute : holder.attributes().entrySet()) {
      String name = attribute.getKey();
      if (Markup.isReview(name)) {
        lost.add(Markup.isChange(name) ? changesLost() : "Comments");
      } else if (isKept(name) || isOfRtf(name)) {
        String kind = name.split("[:/#]", -1)[1];
        if (kind.equals("run") || kind.equals("paragraph")) {
          if (VISIBLE_FORMATS.elements.matcher(attribute.getValue()).find()) {
            lost.add(VISIBLE_FORMATS.description);
          }
        } else if (!Set.of("comment", "control", "field", "hidden").contains(kind)) {
          lose(kind, attribute.getValue());
        }
      }
    }
  }

  private Snapshot<ParagraphStyle, TextStyle> whole(Snapshot<ParagraphStyle, TextStyle> document) {
    RichOrigin.reportLost(document, format, conversion);
    Snapshot<ParagraphStyle, TextStyle> bare = stripAll(document);
    report(document);
    return bare;
  }

  private Snapshot<ParagraphStyle, TextStyle> stripAll(
      Snapshot<ParagraphStyle, TextStyle> document) {
    if (!Feature.WORD_SOURCE.isIn(document)
        && document.stories().values().stream().noneMatch(Feature.WORD_SOURCE::isIn)) {
      return document;
    }

    stories = document.stories();
    Markup markup = new Markup(document.stories());
    UnaryOperator<Fragment<ParagraphStyle, TextStyle>> unfold =
        story -> holds == Holds.FINAL_TEXT ? story : markup.unfold(story, conversion::reportLoss);
    Flow text = new Flow();
    text.add(strip(unfold.apply(document)));
    text.addAside(forRtf ? List.of() : commentsOf(document));
    RichDocument bare = RichDocument.of(text.build());
    document.properties().forEach(bare::setProperty);
    Sections.storiesInUse(document)
        .forEach(
            (key, story) -> {
              if (!Markup.isStoryKey(key) && !Shape.isStoryKey(key)) {
                bare.setStory(key, strip(Sections.isStoryKey(key) ? unfold.apply(story) : story));
              } else if (forRtf && Markup.isStoryKey(key)) {
                bare.setStory(key, story); // The writer looks up old styles.
              }
            });
    bare.setOrigin(document.origin().orElse(null));
    return bare.snapshot();
  }

  /** Includes those in headers, and those on text that is deleted. */
  private List<Fragment<ParagraphStyle, TextStyle>> commentsOf(
      Snapshot<ParagraphStyle, TextStyle> document) {
    List<Comment> comments = RichDocument.of(document).review().comments();
    comments.forEach(it -> lose("comment", ""));
    return comments.stream()
        .map(it -> it.entries().stream().map(Comment.Entry::text).collect(Collectors.joining("\n")))
        .map(it -> Fragment.of(it, ParagraphStyle.BODY, TextStyle.PLAIN))
        .toList();
  }

  private Fragment<ParagraphStyle, TextStyle> strip(Fragment<ParagraphStyle, TextStyle> content) {
    FragmentBuilder<ParagraphStyle, TextStyle> bare =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    for (Paragraph<ParagraphStyle> paragraph : content.paragraphs(0, content.length())) {
      for (Run<TextStyle> run :
          content.runs(paragraph.start(), Math.min(content.length(), paragraph.end() + 1))) {
        bare.paragraphStyle(strip(paragraph.style()));
        append(
            content.text(run.start(), run.end()),
            (TextStyle) stripped.computeIfAbsent(run.style(), unseen -> bare(run.style())),
            bare);
      }
    }
    bare.paragraphStyle(strip(content.paragraphStyle(content.paragraphCount() - 1)));
    return ChangedMarks.fit(bare.build(), () -> conversion.reportLoss(Markup.COLUMNS_ACCEPTED));
  }

  private ParagraphStyle strip(ParagraphStyle style) {
    return (ParagraphStyle)
        stripped.computeIfAbsent(
            style,
            unseen ->
                bare(style).withContainers(style.containers().stream().map(this::bare).toList()));
  }

  private void append(
      String text, TextStyle style, FragmentBuilder<ParagraphStyle, TextStyle> bare) {
    Embed embed = style.embed().orElse(null);
    if (embed instanceof OpaqueEmbed opaque
        && (opaque.format().equals(DOCX) || (opaque.format().equals(RTF) && !forRtf))) {
      lose("object", "");
      TextStyle look =
          style
              .withEmbed(null)
              .with(Setting.SHAPE, null)
              .with(Setting.PLACEMENT, null)
              .with(Setting.LAYER, null);
      addPictures(style, look, new HashSet<>(), bare);
      bare.append(text.replace(String.valueOf(Embed.CHARACTER), TextRun.textOf(opaque)), look);
    } else {
      bare.append(
          text,
          embed instanceof Footnote note
              ? style.withEmbed(note.withContent(strip(note.content())))
              : style);
    }
  }

  /** Adds the pictures in a text box, and in the boxes in that. */
  private void addPictures(
      TextStyle box,
      TextStyle look,
      Set<String> seen,
      FragmentBuilder<ParagraphStyle, TextStyle> bare) {
    Fragment<ParagraphStyle, TextStyle> story =
        box.get(Setting.SHAPE).map(Shape::story).filter(seen::add).map(stories::get).orElse(null);
    for (int at = 0; story != null && at < story.length(); at++) {
      TextStyle own = story.styleAt(at);
      if (own.embed().orElse(null) instanceof Picture picture) {
        bare.append(
            String.valueOf(Embed.CHARACTER),
            look.withEmbed(picture).with(Setting.CROP, own.get(Setting.CROP).orElse(null)));
      }
      addPictures(own, look, seen, bare);
    }
  }

  private <A extends Attributed<A>> A bare(A holder) {
    Map<String, String> rest = new HashMap<>();
    holder
        .attributes()
        .forEach(
            (name, value) -> {
              if (Markup.isReview(name)) {
                review(name, value, rest);
              } else if (isKept(name) && FIELD.matcher(name).lookingAt()) {
                field(name, value, rest);
              } else if (isKept(name) || (isOfRtf(name) && !forRtf)) {
                lose(name.split("[:/#]", -1)[1], value);

              } else {
                rest.put(name, Reflow.isBookmark(name) ? "" : value);
              }
            });
    return holder.withAttributes(rest);
  }

  private void review(String name, String value, Map<String, String> rest) {
    if (forRtf
        || (holds != Holds.FINAL_TEXT
            && ChangedMarks.isChanged(TextStyle.PLAIN.withAttribute(name, value)))) {
      rest.put(name, value);
    } else if (Markup.isChange(name)) {
      lost.add(changesLost());
    }
  }

  private void lose(String kind, String source) {
    Optional.ofNullable(KINDS.get(kind)).ifPresent(lost::add);
    Optional.ofNullable(REMAINDERS.get(kind))
        .filter(it -> it.elements.matcher(source).find())
        .ifPresent(it -> lost.add(it.description));
  }

  private String changesLost() {
    return switch (holds) {
          case FINAL_TEXT -> "Tracked changes";
          case INSERTIONS_AND_DELETIONS -> "Tracked changes of formatting and layout";
          case ALL -> "Tracked changes to the layout of tables and pages, or inside shapes,";
        }
        + " count as accepted, and";
  }

  /** A link, a symbol or a check box needs no field to be what it is. */
  private void field(String name, String source, Map<String, String> rest) {
    String instruction = instructions.computeIfAbsent(source, KeptSource::instructionIn).orElse("");
    if (forRtf && !Fields.isModelled(instruction) && Fields.isInert(instruction)) {
      rest.put(RTF + name.substring(DOCX.length()), instruction);
    } else if (!Fields.isModelled(instruction)) {
      lose("field", source);
    }
  }

  /** Returns the instruction in a field's XML, unless other fields are part of it. */
  private static Optional<String> instructionIn(String source) {
    StringBuilder instruction = new StringBuilder();
    int begun = 0;
    for (Element element : Jsoup.parse(source, Parser.xmlParser()).getAllElements()) {
      String prefix = element.tagName().substring(0, element.tagName().indexOf(':') + 1);
      instruction.append(
          element.tagName().endsWith(":instrText")
              ? element.wholeText()
              : element.attr(prefix + "instr"));
      begun += element.attr(prefix + "fldCharType").equals("begin") ? 1 : 0;
    }
    return begun > 1 ? Optional.empty() : Optional.of(instruction.toString().strip());
  }
}
