package org.lacunafx.format.markdown;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.MarkdownSyntax;
import org.lacunafx.format.support.EmbedFinder;
import org.lacunafx.format.support.Feature;
import org.lacunafx.format.support.Notes;
import org.lacunafx.format.support.TextRun;
import org.lacunafx.format.support.Urls;
import org.lacunafx.text.Fragment;

/** Prints the text of paragraphs, labels their footnotes, and reports what Markdown cannot say. */
final class TextPrinter {
  static final String FORMAT = "Markdown";

  private static final Pattern LABEL = Pattern.compile("[^\\s\\[\\]\\\\^|<`]{1,200}");
  private static final Pattern DEFINED_NOTE = Pattern.compile("\\[\\^([^\\s\\]]+)]:");

  final Spelling spelling;
  final Conversion conversion;
  final Notes notes = new Notes();

  private final Map<PictureData, Optional<String>> stored = new HashMap<>();
  private final Map<Footnote, String> labels = new HashMap<>();
  private final Set<String> takenLabels = new HashSet<>();
  private final Set<TextStyle> reported = new HashSet<>();

  /** A note that the file has keeps its label, whatever new note comes before it. */
  TextPrinter(
      Fragment<ParagraphStyle, TextStyle> content, Spelling spelling, Conversion conversion) {
    this.spelling = spelling;

    this.conversion = conversion;
    for (Embed embed : EmbedFinder.in(content)) {
      Matcher unused = DEFINED_NOTE.matcher(embed instanceof OpaqueEmbed it ? it.source() : "");
      if (unused.lookingAt() && !spelling.definesNote(unused.group(1))) {
        takenLabels.add(Dialect.normalized(unused.group(1)));
      } else if (embed instanceof Footnote note
          && spelling.embedsInFile.contains(note)
          && takenLabels.add(Dialect.normalized(note.label()))) {
        labels.put(note, note.label());
      }
    }
  }

  String labelOf(Footnote note) {
    int number = notes.numberOf(note);
    if (!labels.containsKey(note)) {
      String label = note.label();
      boolean usable = LABEL.matcher(label).matches() || spelling.definesNote(label);
      while (!usable || !takenLabels.add(Dialect.normalized(label))) {
        label = Integer.toString(number++);
        usable = !spelling.definesNote(label);
      }
      labels.put(note, label);
    }
    return labels.get(note);
  }

  /** Prints runs, after the anchor of the paragraph whose style is given. */
  String print(List<TextRun> given, ParagraphStyle style, boolean oneLine) throws IOException {
    List<TextRun> runs = new ArrayList<>();
    for (TextRun run : given) {
      if (reported.add(run.style())) {
        reportLost(run.style());
      }
      if (run.text().indexOf('\0') >= 0) {
        conversion.reportLoss("NUL characters are not kept in Markdown.");
      }
      boolean ownAnchor =
          run.embed() != null
              && InlineReader.styleOf(run.embed(), TextStyle.PLAIN)
                  .attribute(Attributes.ANCHOR)
                  .isPresent();
      runs.add(
          ownAnchor
              ? new TextRun(
                  run.text(), run.style().withAttribute(Attributes.ANCHOR, null), run.embed())
              : run);
    }
    List<?> key = List.of(runs, oneLine);
    String text = spelling.printed.get(key);
    if (text == null) {
      text = InlinePrinter.print(EdgeSpaces.plain(runs, conversion), oneLine, this);
      if (runs.stream().allMatch(it -> it.embed() == null)) {
        spelling.printed.put(key, text);
      }
    }
    return style
            .attribute(Attributes.ANCHOR)
            .map(it -> MarkdownText.anchor("a", it) + "</a>")
            .orElse("")
        + text;
  }

  /** Reports a paragraph's attributes but for one, and its layout. */
  void reportLost(ParagraphStyle style, String keptAttribute) {
    if (Feature.ATTRIBUTES.isInStyle(
        style.attributes().isEmpty() ? style : style.withAttribute(keptAttribute, null))) {
      reportAttributes();
    }
    if (Feature.LAYOUT.isInStyle(style)) {
      Feature.LAYOUT.report(FORMAT, conversion);
    }
  }

  private void reportLost(TextStyle style) {
    Stream.of(Feature.FONTS, Feature.COLORS)
        .filter(it -> it.isInStyle(style))
        .forEach(it -> it.report(FORMAT, conversion));
    Set<String> lost = new HashSet<>(style.attributes().keySet());
    lost.removeAll(Set.of(Attributes.ANCHOR, Attributes.LINK_TITLE, InlineMark.REPEATS));
    spelling.dialect.ofKind(MarkdownSyntax.Kind.SPAN).forEach(it -> lost.remove(it.name()));
    if (!lost.isEmpty()) {
      reportAttributes();
    }
  }

  private void reportAttributes() {
    conversion.reportLoss(
        "Attributes such as classes and an application's data are not kept in Markdown.");
  }

  /** Returns the source of an embed, or nothing for one that can only be written as its text. */
  Optional<String> sourceOf(Embed embed, boolean mayRefer, boolean oneLine) throws IOException {
    Optional<String> source = spelling.dialect.sourceOf(embed);
    if (source.isPresent()
        && spelling.fitOf(source.get()).inline()
        && !(oneLine && source.get().contains("\n"))) {
      return source;
    } else if (source.isPresent()) {
      conversion.reportLoss(BlockPrinter.SOURCE_AS_CODE);
      return Optional.of(MarkdownText.codeSpan(source.get().replace('\n', ' ')));
    } else if (embed instanceof Footnote note) {
      return Optional.of("[^" + labelOf(note) + "]");
    } else if (embed instanceof Picture picture) {
      return picture(picture, mayRefer);
    } else if (embed instanceof HorizontalRule) {
      conversion.reportLoss("A rule that shares its paragraph becomes hyphens in Markdown.");
    } else {
      (embed instanceof InlineNode ? Feature.NODES : Feature.SOURCE).report(FORMAT, conversion);
    }
    return Optional.empty();
  }

  private Optional<String> picture(Picture picture, boolean mayRefer) throws IOException {
    if (Feature.PICTURE_SIZES.isInStyle(TextStyle.PLAIN.withEmbed(picture))) {
      Feature.PICTURE_SIZES.report(FORMAT, conversion);
    }
    Optional<String> url = picture.location().map(it -> Urls.safe(it, conversion));
    PictureData data = picture.data().orElse(null);
    if (url.isEmpty() && data != null && !spelling.picturesInFile.contains(data)) {
      if (!stored.containsKey(data)) {
        stored.put(data, conversion.pictureStore().store(data));
      }
      url = stored.get(data);
    }
    return url.or(() -> Urls.sourceOf(picture, conversion))
        .map(it -> MarkdownText.target(it, picture.title()))
        .map(
            target ->
                "!"
                    + MarkdownText.link(
                        MarkdownText.escape(picture.altText(), spelling.starts),
                        target,
                        spelling.labelOf(target).filter(it -> mayRefer)));
  }
}
