package org.lacunafx.layout.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Embed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Placement;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.layout.line.Look;
import org.lacunafx.layout.line.Measure;
import org.lacunafx.layout.line.ParagraphLayout;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Sorted;
import org.lacunafx.layout.line.Span;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Run;

/**
 * Everything that a paragraph's layout depends on. Layouts are cached under it, so nothing has to
 * work out which of them an edit has spoiled.
 *
 * @param content the paragraph's text, with any draft in it
 * @param noteLabels the numbers of its footnotes, whose widths they decide
 * @param fields what its page fields show, if it has any
 * @param floating the ways in which its pictures may float
 * @param blankStyle the style that gives an empty paragraph its height
 * @param highlights each layer's tags, with offsets into the content
 * @param context what surrounds it
 * @param tallest the most height that a picture may take
 * @param measure the room that it has
 */
record ParagraphSource(
    Fragment<ParagraphStyle, TextStyle> content,
    List<String> noteLabels,
    Map<Setting.PageField, String> fields,
    Set<Placement.Wrap> floating,
    TextStyle blankStyle,
    List<List<Run<String>>> highlights,
    Looks.Context context,
    double tallest,
    Measure measure) {

  ParagraphSource withObstacles(List<Rect> obstacles) {
    return new ParagraphSource(
        content,
        noteLabels,
        fields,
        floating,
        blankStyle,
        highlights,
        context,
        tallest,
        measure.withObstacles(obstacles));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParagraphSource that
        && content.equals(that.content)
        && setting().equals(that.setting());
  }

  /** Every key makes a new one, which its text alone tells from nearly all others. */
  @Override
  public int hashCode() {
    return content.hashCode();
  }

  private List<Object> setting() {
    return List.of(noteLabels, fields, floating, blankStyle, highlights, context, tallest, measure);
  }

  ParagraphLayout layOut(Looks looks, Embeds embeds) {
    String text = content.text();
    char[] shown = text.toCharArray();
    List<Span> spans = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      TextStyle style = content.styleAt(at);
      int end = style.embed().isPresent() ? at + 1 : content.runEnd(at, text.length());
      String tags = "";
      for (List<Run<String>> layer : highlights) {
        int index = Sorted.lastAtMost(layer, Run::start, at);
        Run<String> run = layer.get(index);
        if (run.start() <= at && at < run.end()) {
          tags = tags.isEmpty() ? run.style() : tags + Looks.NEXT_LAYER + run.style();
          end = Math.min(end, run.end());
        } else if (run.start() > at || index + 1 < layer.size()) {
          end = Math.min(end, layer.get(run.start() > at ? index : index + 1).start());
        }
      }
      boolean embed = text.charAt(at) == Embed.CHARACTER && style.embed().isPresent();
      Span span =
          embed && !isHidden(style, looks)
              ? embed(at, style, looks.of(style, context, tags), looks, embeds)
              : words(shown, at, Graphemes.ceiling(text, end), style.withEmbed(null), tags, looks);
      spans.add(span);
      at = span.end();
    }
    if (spans.isEmpty()) {
      spans.add(new Span(0, 0, looks.of(blankStyle, context, ""), null));
    }
    return new ParagraphLayout(new String(shown), spans, measure);
  }

  private Span embed(int at, TextStyle style, Look look, Looks looks, Embeds embeds) {
    boolean floats =
        style.get(Setting.PLACEMENT).filter(it -> floating.contains(it.wrap())).isPresent()
            && Embeds.sizeOf(style).isPresent();
    return new Span(
        at,
        at + 1,
        look,
        floats
            ? new Span.Box(style.embed().orElseThrow(), "", 0, 0, 0)
            : embeds.measure(style, look, measure.width(), tallest, looks));
  }

  /** Returns the first span of some text, and changes its characters to those that are drawn. */
  private Span words(char[] shown, int from, int to, TextStyle style, String tags, Looks looks) {
    Look look = looks.of(style, context, tags);
    if (style.attributes().isEmpty()) {
      return new Span(from, to, look, null);
    }
    Setting.PageField field = style.get(Setting.PAGE_FIELD).orElse(null);
    if (isHidden(style, looks) || (field != null && fields.containsKey(field))) {
      Arrays.fill(shown, from, to, '0'); // So that no line breaks there.
      boolean first =
          from == 0 || content.styleAt(from - 1).get(Setting.PAGE_FIELD).orElse(null) != field;
      String label = first && !isHidden(style, looks) ? fields.get(field) : null;
      return new Span(
          from, to, look, label == null ? Span.Box.NONE : Span.Box.of(null, label, look.face(), 0));
    }
    Setting.Capitals capitals = style.get(Setting.CAPITALS).orElse(null);
    boolean small = capitals == Setting.Capitals.SMALL && Character.isLowerCase(shown[from]);
    int end = from;
    while (capitals != null
        && end < to
        && (capitals == Setting.Capitals.ALL || Character.isLowerCase(shown[end]) == small)) {
      shown[end] = Character.toUpperCase(shown[end]);
      end = Graphemes.next(content, end);
    }
    return new Span(from, capitals == null ? to : end, looks.of(style, context, tags, small), null);
  }

  private static boolean isHidden(TextStyle style, Looks looks) {
    return looks.settings.paper() && style.get(Setting.HIDDEN).orElse(false);
  }
}
