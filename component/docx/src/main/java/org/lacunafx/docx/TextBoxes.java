package org.lacunafx.docx;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.Shape;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Run;
import org.lacunafx.text.StyledText;

/**
 * Reads what text boxes hold, as stories. These are only shown, so they have their final text and
 * no source.
 */
final class TextBoxes {
  private static final Set<String> UNSHOWN =
      Set.of(
          "del",
          "moveFrom",
          "bookmarkStart",
          "bookmarkEnd",
          "commentRangeStart",
          "commentRangeEnd",
          "commentReference",
          "footnoteReference",
          "endnoteReference",
          "rPrChange",
          "pPrChange",
          "sectPr");

  final Map<String, Fragment<ParagraphStyle, TextStyle>> stories = new HashMap<>();
  private final DocxReader reader;

  TextBoxes(DocxReader reader) {
    this.reader = reader;
  }

  /**
   * Returns the key of a box's story. It is made from the content, so that a copy can take it to
   * any document.
   *
   * @param ink the colour of text that has none
   */
  String read(String part, Xml content, @Nullable Rgb ink) {
    StoryReader story = new StoryReader(reader, part, null);
    Xml shown = content.map(it -> UNSHOWN.contains(it.name()) ? Xml.NONE : it);
    shown.children().forEach(story::add);
    StyledText<ParagraphStyle, TextStyle> text =
        new StyledText<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    text.load(
        Markup.withoutReview(story.finish())
            .mapParagraphStyles(
                it ->
                    bare(it)
                        .withContainers(it.containers().stream().map(TextBoxes::bare).toList())));
    Rgb color = Rgb.of(0).equals(ink) ? null : ink;
    text.restyle(0, text.length(), it -> bare(it.color().isPresent() ? it : it.withColor(color)));
    Fragment<ParagraphStyle, TextStyle> whole = text.slice(0, text.length());
    String key = Shape.storyKey(nameOf(whole));
    stories.put(key, whole);
    return key;
  }

  private static <A extends Attributed<A>> A bare(A holder) {
    return holder.withoutAttributes(KeptSource::isKept);
  }

  private static String nameOf(Fragment<ParagraphStyle, TextStyle> story) {
    StringBuilder all = new StringBuilder(story.text());
    story.paragraphs(0, story.length()).forEach(it -> all.append(it.style()));
    for (Run<TextStyle> run : story.runs(0, story.length())) {
      all.append(run.end())
          .append(run.style())
          .append(DrawingReader.fingerprint(List.of(run.style())));
    }
    return UUID.nameUUIDFromBytes(all.toString().getBytes(StandardCharsets.UTF_8)).toString();
  }
}
