package org.lacunafx.layout.page;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Border;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.Padding;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Placement;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Shape;
import org.lacunafx.document.TextStyle;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;

/**
 * Builds small documents. Their text area is 20 letters wide and 6 lines tall, and starts at 20,
 * 20.
 */
final class Manuscript {
  static final TextStyle TYPE = TextStyle.PLAIN.withFontSize(10);
  static final ParagraphStyle TIGHT = ParagraphStyle.BODY.withSpaceAfter(0).withSpaceBefore(0);
  static final Section SMALL =
      Section.A4.withPaper(140, 100).withMargins(new Section.Margins(20, 20, 20, 20, 5, 5));

  private final FragmentBuilder<ParagraphStyle, TextStyle> text =
      new FragmentBuilder<>(TIGHT, TYPE);

  private int paragraphs;

  /** Returns lines a1, a2 and so on, as one paragraph. */
  static String lines(String name, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(it -> name + it)
        .collect(Collectors.joining("\u2028"));
  }

  static Fragment<ParagraphStyle, TextStyle> story(String words) {
    return new Manuscript().add(words).text.build();
  }

  static Pagination pagesOf(RichDocument document) {
    return new Pagination(Typesetter.forPaper(document, new Typewriter()));
  }

  static List<Proof> proofs(RichDocument document) {
    Pagination pages = pagesOf(document);
    return pages.all().stream().map(it -> Proof.of(pages, it)).toList();
  }

  /** Returns each page's words, with a bar between pages. */
  static String print(RichDocument document) {
    return proofs(document).stream().map(Proof::text).collect(Collectors.joining(" | "));
  }

  static TextStyle shape(double width, double height, Placement placement) {
    return TYPE.withEmbed(new OpaqueEmbed("test", "", "shape", ""))
        .with(Setting.SHAPE, new Shape(width, height, Rgb.of(0), Border.NONE, Padding.NONE, null))
        .with(Setting.PLACEMENT, placement);
  }

  static Placement at(Placement.Base base, double x, double y, Placement.Wrap wrap) {
    return new Placement(
        new Placement.Axis(base, Alignment.START, x),
        new Placement.Axis(base, Alignment.START, y),
        wrap,
        0);
  }

  Manuscript add(String words) {
    return add(words, TIGHT);
  }

  Manuscript add(String words, ParagraphStyle style) {
    begin(style).append(words, TYPE);
    return this;
  }

  Manuscript add(Fragment<ParagraphStyle, TextStyle> more) {
    begin(more.paragraphStyle(0)).append(more);
    return this;
  }

  private FragmentBuilder<ParagraphStyle, TextStyle> begin(ParagraphStyle style) {
    return paragraphs++ == 0 ? text.paragraphStyle(style) : text.newParagraph(style);
  }

  /** Goes on in the same paragraph. */
  Manuscript then(String words, TextStyle style) {
    text.append(words, style);
    return this;
  }

  Manuscript embed(TextStyle style) {
    return then(String.valueOf(Embed.CHARACTER), style);
  }

  Manuscript note(String words) {
    return embed(TYPE.withEmbed(new Footnote(words, story(words))));
  }

  Fragment<ParagraphStyle, TextStyle> fragment() {
    return text.build();
  }

  RichDocument on(Section section) {
    RichDocument document = RichDocument.of(text.build());
    NamedStyles.declare(document, new NamedStyle(NamedStyles.NORMAL, null, TIGHT, TYPE, true));
    document.setProperty(Setting.SECTION.name(), Setting.SECTION.print(section));
    return document;
  }
}
