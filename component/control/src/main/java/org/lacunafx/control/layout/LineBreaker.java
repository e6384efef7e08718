package org.lacunafx.control.layout;

import java.text.BreakIterator;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lacunafx.document.Embed;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TabStop;
import org.lacunafx.text.Graphemes;

/** Fills lines from the start, in time proportional to the paragraph's length. */
final class LineBreaker {
  /** From Thai on, scripts may be written without spaces. */
  private static final char FIRST_UNSPACED = '\u0E00';

  /** How far to look around an overflow for a place to break. */
  private static final int CONTEXT = 200;

  /** A character with no width would be taken for part of the one before. */
  private static final double LEAST_TAB = 0.005;

  private final String text;
  private final List<Span> spans;
  private final float[] advances;
  private final Measure measure;
  private final double tabWidth;
  private final List<Line> lines = new ArrayList<>();
  private final Map<Integer, TabStop.Leader> leaders = new HashMap<>();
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

  /** Returns what fills the tabs that have a leader, by their offsets. */
  Map<Integer, TabStop.Leader> leaders() {
    return leaders.isEmpty() ? Map.of() : leaders;
  }

  /** Adds one line, and returns where the next starts, or -1 after the last. */
  private int fill(int start) {
    double limit = measure.wrap() ? measure.width() + 0.01 : Double.POSITIVE_INFINITY;
    double x = indent();
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == RichDocument.LINE_BREAK) {
        advances[at] = 0;
        return add(start, at, at + 1, false);
      }
      if (c == '\t') {
        advances[at] = (float) tab(at, x);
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

  private double indent() {
    return lines.isEmpty() ? measure.ruler().first() : measure.ruler().rest();
  }

  /** A stop that the author set past the end of a narrow line moves in to that end. */
  private double tab(int at, double x) {
    Ruler.Stop stop = measure.ruler().after(x, tabWidth);
    leaders.compute(at, (same, old) -> stop.leader() == TabStop.Leader.NONE ? null : stop.leader());
    if (!measure.ruler().stops().contains(stop)) {
      return stop.x() - x;
    }
    double whole = 0;
    double beforePoint = Double.NaN;
    for (int next = at + 1; stop.kind() != TabStop.Kind.START && !endsField(next); next++) {
      beforePoint = Double.isNaN(beforePoint) && isPoint(next) ? whole : beforePoint;
      whole += advances[next];
    }
    double before =
        switch (stop.kind()) {
          case START, END -> whole;
          case CENTER -> whole / 2;
          case DECIMAL -> Double.isNaN(beforePoint) ? whole : beforePoint;
        };
    double end = measure.wrap() ? measure.width() - whole : Double.POSITIVE_INFINITY;
    return Math.max(LEAST_TAB, Math.min(stop.x() - before, end) - x);
  }

  private boolean endsField(int at) {
    return at == text.length()
        || text.charAt(at) == '\t'
        || text.charAt(at) == RichDocument.LINE_BREAK;
  }

  /** A number with no decimal separator has its point where its digits end. */
  private boolean isPoint(int at) {
    char c = text.charAt(at);
    boolean inNumber =
        Character.isDigit(c) || (!endsField(at + 1) && Character.isDigit(text.charAt(at + 1)));
    return c == DecimalFormatSymbols.getInstance().getDecimalSeparator()
        || (!inNumber && Character.isDigit(text.charAt(at - 1)));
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
    lines.add(new Line(start, inkEnd, end, wrapped, indent(), width, top, baseline, bottom));
    return end;
  }
}
