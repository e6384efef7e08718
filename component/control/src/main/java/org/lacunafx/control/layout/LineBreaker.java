package org.lacunafx.control.layout;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import org.lacunafx.document.Embed;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Graphemes;

/** Fills lines from the start, in time proportional to the paragraph's length. */
final class LineBreaker {
  /** From Thai on, scripts may be written without spaces. */
  private static final char FIRST_UNSPACED = '\u0E00';

  /** How far to look around an overflow for a place to break. */
  private static final int CONTEXT = 200;

  private final String text;
  private final List<Span> spans;
  private final float[] advances;
  private final Measure measure;
  private final double tabWidth;
  private final List<Line> lines = new ArrayList<>();
  private int span;

  /** It writes each tab's width into the advances. */
  LineBreaker(String text, List<Span> spans, float[] advances, Measure measure) {
    this.text = text;
    this.spans = spans;
    this.advances = advances;
    this.measure = measure;
    this.tabWidth = Math.max(1, measure.tabSize() * spans.get(0).look().face().advance(' '));
  }

  List<Line> lines() {
    int start = 0;
    while (start >= 0) {
      start = fill(start);
    }
    return lines;
  }

  /** Adds one line, and returns where the next starts, or -1 after the last. */
  private int fill(int start) {
    double limit = measure.wrap() ? measure.width() + 0.01 : Double.POSITIVE_INFINITY;
    double x = 0;
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == RichDocument.LINE_BREAK) {
        advances[at] = 0;
        return add(start, at, at + 1, false);
      }
      if (c == '\t') {
        advances[at] = (float) ((Math.floor(x / tabWidth + 0.001) + 1) * tabWidth - x);
      }
      x += advances[at];
      if (x > limit && c != ' ' && at > start && advances[at] > 0) { // Spaces hang in the margin.
        int end = breakBefore(start, at);
        int inkEnd = end;
        while (inkEnd > start && text.charAt(inkEnd - 1) == ' ') {
          inkEnd--;
        }
        return add(start, inkEnd, end, true);
      }
    }
    add(start, text.length(), text.length(), false);
    return -1;
  }

  private int breakBefore(int start, int overflow) {
    boolean unspaced = false;
    int end = overflow;
    while (end > start && !breaksBefore(end)) {
      unspaced |= text.charAt(end--) >= FIRST_UNSPACED;
    }
    if (unspaced) {
      int from = Math.max(end, overflow - CONTEXT);
      BreakIterator breaks = BreakIterator.getLineInstance();
      breaks.setText(text.substring(from, Math.min(text.length(), overflow + CONTEXT)));
      int found = Graphemes.floor(text, from + breaks.preceding(overflow - from + 1));
      end = found > from ? found : end;
    }
    return end > start ? end : overflow;
  }

  private boolean breaksBefore(int at) {
    char before = text.charAt(at - 1);
    char c = text.charAt(at);
    boolean afterDash = (before == '-' || before == '–' || before == '—') && Character.isLetter(c);
    boolean afterSpace = (before == ' ' || before == '\t' || before == '\u200B') && c != ' ';
    return (afterDash || afterSpace || before == Embed.CHARACTER || c == Embed.CHARACTER)
        && advances[at] > 0;
  }

  private int add(int start, int inkEnd, int end, boolean wrapped) {
    double width = 0;
    for (int at = start; at < inkEnd; at++) {
      width += advances[at];
    }
    while (span + 1 < spans.size() && spans.get(span).end() <= start) {
      span++;
    }
    double ascent = 0;
    double descent = 0;
    double leading = Double.NEGATIVE_INFINITY;
    for (int i = span; i == span || (i < spans.size() && spans.get(i).start() < end); i++) {
      Face face = spans.get(i).look().face();
      ascent = Math.max(ascent, spans.get(i).ascent());
      descent = Math.max(descent, spans.get(i).descent());
      leading = Math.max(leading, (face.ascent() + face.descent()) * (measure.lineSpacing() - 1));
    }
    double top = lines.isEmpty() ? 0 : lines.get(lines.size() - 1).bottom();
    // Whole pixels keep text sharp, and keep it from shimmering as it scrolls.
    double baseline = top + Math.rint(leading / 2 + ascent);
    double bottom = top + Math.max(1, Math.rint(leading + ascent + descent));
    lines.add(new Line(start, inkEnd, end, wrapped, width, top, baseline, bottom));
    return end;
  }
}
