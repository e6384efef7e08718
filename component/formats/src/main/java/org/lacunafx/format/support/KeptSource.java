package org.lacunafx.format.support;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Sections;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;
import org.lacunafx.text.Snapshot;

/**
 * What a DOCX file has and the model does not understand travels in attributes named {@code
 * docx:kind/key}, and in opaque embeds. This takes it off for the formats that cannot hold it.
 */
public final class KeptSource {
  /** The prefix of the attributes, and the format of the embeds. */
  public static final String DOCX = "docx";

  /** The kind whose value is the plain text of a comment. */
  public static final String ASIDE = "aside";

  private static final Map<String, String> KINDS =
      Map.of(
          "change", "Tracked changes count as accepted, and",
          "comment", "Comments, but for their text at the end,",
          "control", "Content controls, but for their text,",
          "field", "Fields, but for what they show now,",
          "hidden", "Hidden text and index entries",
          "object", "Charts, shapes, equations and attachments, but for their text and pictures,",
          "paragraph", "Some of Word's finer formats, such as small capitals and languages,",
          "run", "Some of Word's finer formats, such as small capitals and languages,");

  private final Set<String> kinds = new TreeSet<>();
  private final Map<String, String> asides = new LinkedHashMap<>();
  private final Map<Object, Object> stripped = new HashMap<>();

  private KeptSource() {}

  /** Returns whether an attribute holds Word's own source. */
  public static boolean isKept(String attribute) {
    return attribute.startsWith(DOCX + ":");
  }

  /** Returns whether an attribute holds the plain text of a comment. */
  public static boolean isAside(String attribute) {
    return attribute.startsWith(DOCX + ":" + ASIDE);
  }

  /** Returns a document without kept source and with the text of its comments at the end. */
  public static Snapshot<ParagraphStyle, TextStyle> without(
      Snapshot<ParagraphStyle, TextStyle> document, String format, Conversion conversion) {
    RichOrigin.reportLost(document, format, conversion);
    if (!Feature.WORD_SOURCE.isIn(document)
        && document.stories().values().stream().noneMatch(Feature.WORD_SOURCE::isIn)) {
      return document;
    }
    KeptSource source = new KeptSource();
    Flow text = new Flow();
    text.add(source.strip(document));
    text.addAside(
        source.asides.values().stream()
            .map(it -> Fragment.of(it, ParagraphStyle.BODY, TextStyle.PLAIN))
            .toList());
    RichDocument bare = RichDocument.of(text.build());
    document.properties().forEach(bare::setProperty);
    Sections.storiesInUse(document)
        .forEach((key, story) -> bare.setStory(key, source.strip(story)));
    bare.setOrigin(document.origin().orElse(null));
    source.kinds.stream()
        .filter(KINDS::containsKey)
        .forEach(
            kind -> conversion.reportLoss(KINDS.get(kind) + " are not kept in " + format + "."));
    return bare.snapshot();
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
    return bare.paragraphStyle(strip(content.paragraphStyle(content.paragraphCount() - 1))).build();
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
    if (embed instanceof OpaqueEmbed opaque && opaque.format().equals(DOCX)) {
      kinds.add("object");
      bare.append(
          text.replace(String.valueOf(Embed.CHARACTER), TextRun.textOf(opaque)),
          style.withEmbed(null));
    } else {
      bare.append(
          text,
          embed instanceof Footnote note
              ? style.withEmbed(note.withContent(strip(note.content())))
              : style);
    }
  }

  private <A extends Attributed<A>> A bare(A holder) {
    Map<String, String> rest = new HashMap<>();
    holder
        .attributes()
        .forEach(
            (name, value) -> {
              if (isKept(name)) {
                String kind = name.split("[:/#]", -1)[1];
                kinds.add(kind);
                asides.compute(name, (same, old) -> isAside(name) ? value : null);
              } else {
                boolean isBookmark =
                    !name.equals(Attributes.ANCHOR) && Attributes.target(name, value).isPresent();
                rest.put(name, isBookmark ? "" : value);
              }
            });
    return holder.withAttributes(rest);
  }
}
