package org.lacunafx.layout.paint;

import java.util.Map;
import java.util.function.BiConsumer;
import org.lacunafx.document.Border;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Shape;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Formatting;
import org.lacunafx.layout.band.Embeds;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.Look;
import org.lacunafx.layout.line.ParagraphLayout;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Span;
import org.lacunafx.layout.line.Tint;
import org.lacunafx.text.Fragment;

/**
 * Paints what a line holds in place of a character.
 *
 * @param stories paints a shape's text in a box
 */
record EmbedPainter(
    Typesetter typesetter,
    Canvas canvas,
    BiConsumer<Fragment<ParagraphStyle, TextStyle>, Rect> stories) {
  void paint(TextStyle style, Span.Box room, Look look, double x, double baseline) {
    Embed embed = style.embed().orElseThrow();
    Rect box = new Rect(x, baseline - room.ascent(), room.width(), room.ascent() + room.descent());
    double em = typesetter.looks().em();
    Shape shape =
        style
            .get(Setting.SHAPE)
            .filter(it -> typesetter.settings().paper() || it.story() != null)
            .orElse(null);
    if (embed instanceof HorizontalRule) {
      canvas.behind(
          x,
          box.y() + box.height() / 2,
          box.width(),
          typesetter.settings().visible(em / 12),
          typesetter.medium().color("border"));
    } else if (embed instanceof Footnote) {
      canvas.text(
          room.label(),
          look.face(),
          look.ink(),
          x + (box.width() - look.face().width(room.label())) / 2,
          baseline);
    } else if (shape != null && embed instanceof OpaqueEmbed kept && showsItself(shape, kept)) {
      shape(shape, box);
    } else if (embed instanceof OpaqueEmbed kept && !Formatting.isSource(kept)) {
      framed(kept, look, box);
    } else if (!canvas.embed(embed, box, style.get(Setting.CROP).orElse(Crop.NONE))) {
      canvas.behind(
          Rect.between(x + 1, box.y(), box.right() - 1, box.bottom()),
          typesetter.medium().color("code-background"),
          em / 4);
      canvas.label(
          room.label(), look, Direction.LEFT_TO_RIGHT, x + look.face().size() / 2, baseline);
    }
  }

  /** Anything else is a chart or the like, which a frame stands for. */
  private static boolean showsItself(Shape shape, OpaqueEmbed kept) {
    return kept.label().equals("shape")
        || shape.story() != null
        || shape.fill() != null
        || shape.outline().line() != Border.Line.NONE;
  }

  private void shape(Shape shape, Rect box) {
    if (shape.fill() != null) {
      canvas.behind(box, Tint.of(shape.fill()), 0);
    }
    Border line = shape.outline();
    new BorderPainter(typesetter, canvas)
        .paint(
            box,
            Map.of(
                Border.Side.TOP,
                line,
                Border.Side.END,
                line,
                Border.Side.BOTTOM,
                line,
                Border.Side.START,
                line),
            false,
            true);
    Fragment<ParagraphStyle, TextStyle> text =
        shape.story() == null ? null : typesetter.document.stories().get(shape.story());
    if (text != null) {
      stories.accept(text, Embeds.insideOf(shape, box, typesetter.settings()));
    }
  }

  private void framed(OpaqueEmbed kept, Look look, Rect box) {
    ParagraphLayout words = Embeds.wordsOf(kept, look, box.width(), typesetter.looks());
    if (!Embeds.isEquation(kept)) {
      canvas.outline(
          Rect.between(box.x() + 1, box.y(), box.right() - 2, box.bottom() - 1),
          typesetter.settings().visible(0.5),
          typesetter.medium().color("border"));
    }
    canvas.text(
        words,
        box.x() + (box.width() - words.width()) / 2,
        box.y() + (box.height() - words.height()) / 2);
  }
}
