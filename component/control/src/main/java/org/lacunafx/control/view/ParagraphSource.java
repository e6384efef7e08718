package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.List;
import org.lacunafx.control.layout.Look;
import org.lacunafx.control.layout.Measure;
import org.lacunafx.control.layout.ParagraphLayout;
import org.lacunafx.control.layout.Sorted;
import org.lacunafx.control.layout.Span;
import org.lacunafx.document.Embed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Run;

/**
 * Everything that a paragraph's layout depends on. Layouts are cached under it, so nothing has to
 * work out which of them an edit has spoiled.
 *
 * @param content the paragraph's text, with any draft in it
 * @param noteNumbers the numbers of its footnotes, whose widths they decide
 * @param blankStyle the style that gives an empty paragraph its height
 * @param highlights each layer's tags, with offsets into the content
 * @param context what surrounds it
 * @param measure the room that it has
 */
record ParagraphSource(
    Fragment<ParagraphStyle, TextStyle> content,
    List<Integer> noteNumbers,
    TextStyle blankStyle,
    List<List<Run<String>>> highlights,
    Looks.Context context,
    Measure measure) {

  ParagraphLayout layOut(Looks looks, Embeds embeds, LayoutSettings settings) {
    String text = content.text();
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
      Embed embed = text.charAt(at) == Embed.CHARACTER ? style.embed().orElse(null) : null;
      Look look = looks.of(embed == null ? style.withEmbed(null) : style, context, tags);
      end = embed == null ? Graphemes.ceiling(text, end) : end;
      spans.add(
          new Span(
              at,
              end,
              look,
              embed == null ? null : embeds.measure(embed, look, measure.width(), settings)));
      at = end;
    }
    if (spans.isEmpty()) {
      spans.add(new Span(0, 0, looks.of(blankStyle, context, ""), null));
    }
    return new ParagraphLayout(text, spans, measure);
  }
}
