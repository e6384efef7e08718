package org.lacunafx.layout.band;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.Padding;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Shape;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Footnotes;
import org.lacunafx.editing.Formatting;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.Look;
import org.lacunafx.layout.line.Measure;
import org.lacunafx.layout.line.ParagraphLayout;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Span;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Graphemes;

/** Measures and labels what a line holds in place of a character. */
public final class Embeds {
  /** A shape's text may hold shapes, and in a damaged file, that very shape. */
  public static final int DEEPEST_SHAPE = 3;

  private static final int LONGEST_LABEL = 60;
  private static final int LONGEST_SOURCE = 40;
  private static final int LONGEST_IN_FRAME = 4000;

  private final RichDocument document;
  private final ToDoubleBiFunction<Fragment<ParagraphStyle, TextStyle>, Double> heights;
  private int openShapes;

  final NoteNumbers noteNumbers;

  /** The last argument gives the height of a story at a width. */
  Embeds(
      RichDocument document,
      ToDoubleBiFunction<Fragment<ParagraphStyle, TextStyle>, Double> heights) {
    this.heights = heights;
    this.document = document;
    noteNumbers = new NoteNumbers(document);
  }

  /** Returns the document's notes, in order, with their numbers. */
  public Map<Footnote, Integer> notes() {
    return noteNumbers.all();
  }

  List<String> noteLabelsIn(Fragment<ParagraphStyle, TextStyle> content) {
    return content.text().indexOf(Embed.CHARACTER) < 0
        ? List.of()
        : Footnotes.marksIn(content).stream().map(run -> label(run.style())).toList();
  }

  public static boolean isEquation(Embed embed) {
    return embed instanceof OpaqueEmbed opaque && opaque.label().equals("equation");
  }

  /** Returns the size that a picture or shape has on a page, at the origin, if it has one. */
  public static Optional<Rect> sizeOf(TextStyle style) {
    double pixel = LayoutSettings.PAPER.zoom();
    return style.embed().orElse(null) instanceof Picture picture && picture.data().isPresent()
        ? Optional.of(new Rect(0, 0, picture.width() * pixel, picture.height() * pixel))
        : style.get(Setting.SHAPE).map(it -> new Rect(0, 0, it.width(), it.height()));
  }

  Span.Box measure(TextStyle style, Look look, double room, double tallest, Looks looks) {
    Embed embed = style.embed().orElseThrow();
    Face face = look.face();
    double zoom = looks.settings.zoom();
    Shape shape = style.get(Setting.SHAPE).filter(it -> it.story() != null).orElse(null);
    if (shape != null) {
      return textBox(embed, shape, room, tallest, looks.settings);
    }
    Rect size =
        embed instanceof Picture || looks.settings.paper() ? sizeOf(style).orElse(null) : null;
    if (size != null && size.width() > 0) {
      double scale =
          Math.min(
              looks.settings.length(1), Math.min(room / size.width(), tallest / size.height()));
      return new Span.Box(embed, label(embed), size.width() * scale, size.height() * scale, 0);
    }
    if (embed instanceof OpaqueEmbed kept && !Formatting.isSource(kept)) {
      return framed(kept, look, room, looks);
    }
    if (embed instanceof HorizontalRule) {
      return new Span.Box(embed, "", room, face.ascent(), face.descent());
    }
    if (embed instanceof Footnote) {
      return Span.Box.of(embed, label(embed), face, looks.settings.paper() ? 0 : face.size() / 4);
    }
    Span.Box box =
        embed instanceof InlineNode node ? looks.medium.roomFor(node).orElse(null) : null;
    return box == null
        ? Span.Box.of(embed, label(embed), face, face.size())
        : new Span.Box(
            embed, label(embed), box.width() * zoom, box.ascent() * zoom, box.descent() * zoom);
  }

  /** Returns the part of a shape's box that its text has. */
  public static Rect insideOf(Shape shape, Rect box, LayoutSettings settings) {
    Padding padding = shape.padding();
    return Rect.between(
        box.x() + settings.length(padding.start()),
        box.y() + settings.length(padding.top()),
        box.right() - settings.length(padding.end()),
        box.bottom() - settings.length(padding.bottom()));
  }

  /** In a line, it grows to hold its text. */
  private Span.Box textBox(
      Embed embed, Shape shape, double room, double tallest, LayoutSettings settings) {
    Rect box =
        new Rect(
            0,
            0,
            Math.max(1, Math.min(room, settings.length(shape.width()))),
            settings.length(shape.height()));
    Fragment<ParagraphStyle, TextStyle> text = document.stories().get(shape.story());
    double needed = settings.length(shape.padding().top());
    if (text != null && openShapes < DEEPEST_SHAPE) {
      openShapes++;
      try {
        needed += heights.applyAsDouble(text, Math.max(1, insideOf(shape, box, settings).width()));
      } finally {
        openShapes--;
      }
    }
    return new Span.Box(
        embed, "", box.width(), Math.min(tallest, Math.max(box.height(), needed)), 0);
  }

  public String label(Embed embed) {
    if (embed instanceof Footnote note) {
      return (note.isEndnote() ? ListMarker.LOWER_ROMAN : ListMarker.DECIMAL)
          .format(noteNumbers.numberOf(note));
    }
    if (embed instanceof OpaqueEmbed opaque) {
      boolean fits = opaque.source().length() <= LONGEST_SOURCE && !opaque.source().isBlank();
      return fits
          ? abridged(opaque.source(), LONGEST_SOURCE)
          : opaque.label() + ": " + abridged(opaque.source(), LONGEST_SOURCE);
    }
    String label = abridged(embed.plainText(), LONGEST_LABEL);
    return label.isEmpty() && embed instanceof Picture picture
        ? abridged(picture.url().orElse(""), LONGEST_LABEL)
        : label;
  }

  /**
   * What is kept of a word processor's file shows its words whole, on as many lines as they need.
   */
  public static ParagraphLayout wordsOf(OpaqueEmbed kept, Look look, double room, Looks looks) {
    String kind =
        looks.medium.nameOf("embed." + kept.label().replace(' ', '-')).orElse(kept.label());
    String words = kept.plainText().strip();
    String text = words.isEmpty() ? kind : isEquation(kept) ? words : kind + ": " + words;
    if (text.length() > LONGEST_IN_FRAME) {
      text = text.substring(0, Graphemes.floor(text, LONGEST_IN_FRAME)) + "…";
    }
    return ParagraphLayout.of(
        text.replace('\n', RichDocument.LINE_BREAK),
        look,
        Measure.of(Math.max(1, room - 2 * paddingOf(kept, look)), true, Direction.LEFT_TO_RIGHT));
  }

  private static double paddingOf(OpaqueEmbed kept, Look look) {
    return Math.rint(look.face().size() / (isEquation(kept) ? 8 : 2));
  }

  private static Span.Box framed(OpaqueEmbed kept, Look look, double room, Looks looks) {
    ParagraphLayout layout = wordsOf(kept, look, room, looks);
    double padding = paddingOf(kept, look);
    double baseline = layout.lines().get(0).baseline();
    double rim = isEquation(kept) ? 0 : Math.rint(padding / 2);
    return new Span.Box(
        kept, "", layout.width() + 2 * padding, baseline + rim, layout.height() - baseline + rim);
  }

  private static String abridged(String text, int longest) {
    String line =
        text.substring(0, Math.min(text.length(), 20 * longest)).replaceAll("\\s+", " ").strip();
    return line.length() > longest ? line.substring(0, Graphemes.floor(line, longest)) + "…" : line;
  }
}
