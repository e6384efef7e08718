package org.lacunafx.layout.line;

import java.text.BreakIterator;
import java.text.DecimalFormatSymbols;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
  static final float LEAST_WIDTH = 0.005f;

  /** Lengths that differ by less are taken to be equal. */
  private static final double SLACK = 0.01;

  private static final Locale THAI = Locale.forLanguageTag("th");

  private final String text;
  private final List<Span> spans;
  private final float[] advances;
  private final Measure measure;
  private final double tabWidth;
  private final List<Line> lines = new ArrayList<>();
  private final Map<Integer, TabStop.Leader> leaders = new HashMap<>();
  private final boolean leftwards;

  /** The obstacles that the lines have not passed, the highest first. */
  private final Deque<Rect> ahead = new ArrayDeque<>(0);

  /** It writes the width of each tab and soft hyphen into the advances. */
  LineBreaker(String text, List<Span> spans, float[] advances, Measure measure, boolean leftwards) {
    this.leftwards = leftwards;
    if (!measure.obstacles().isEmpty()) {
      measure.obstacles().stream().sorted(Comparator.comparingDouble(Rect::y)).forEach(ahead::add);
    }
    this.text = text;
    this.spans = spans;
    this.advances = advances;
    this.measure = measure;
    this.tabWidth = Math.max(1, measure.tabSize() * spans.get(0).look().face().advance(' '));
  }

  List<Line> lines() {
    Line line = next(0, 0);
    lines.add(line);
    while (line.end() < text.length() || line.inkEnd() < line.end()) {
      line = next(line.end(), line.bottom());
      lines.add(line);
    }
    return lines;
  }

  /** Returns the highest line that is clear of the obstacles. */
  private Line next(int start, double top) {
    double indent = lines.isEmpty() ? measure.ruler().first() : measure.ruler().rest();
    Line line = fill(start, indent, measure.width(), top);
    double below = Double.POSITIVE_INFINITY;
    for (Rect obstacle; (obstacle = obstacleTo(line)) != null; ) {
      double near = leftwards ? measure.width() - obstacle.right() : obstacle.x();
      double far = near + obstacle.width();
      boolean before = near - line.indent() > line.limit() - far;
      double from = before ? line.indent() : far;
      double to = before ? near : line.limit();
      below = Math.min(below, obstacle.bottom());
      line = fill(start, from, to, line.top());
      if (isCramped(line)) {
        line = fill(start, indent, measure.width(), below);
        below = Double.POSITIVE_INFINITY;
      }
    }
    return line;
  }

  private @Nullable Rect obstacleTo(Line line) {
    while (!ahead.isEmpty() && ahead.peek().bottom() <= line.top()) {
      ahead.remove();
    }
    for (Rect obstacle : ahead) {
      if (obstacle.y() >= line.bottom()) {
        break;
      }
      double left = leftwards ? measure.width() - line.limit() : line.indent();
      if (obstacle.overlaps(
          new Rect(
              left + SLACK,
              line.top() + SLACK,
              line.limit() - line.indent() - 2 * SLACK,
              line.height() - 2 * SLACK))) {
        return obstacle;
      }
    }
    return null;
  }

  /** A word is not broken to fit beside something. */
  private boolean isCramped(Line line) {
    double room = line.limit() - line.indent();
    return room < Math.max(line.width() - SLACK, 2 * spans.get(0).look().face().size())
        || (line.wrapped()
            && !breaksBefore(line.end())
            && text.charAt(line.end()) < FIRST_UNSPACED);
  }

  /** Returns what fills the tabs that have a leader, by their offsets. */
  Map<Integer, TabStop.Leader> leaders() {
    return leaders.isEmpty() ? Map.of() : leaders;
  }

  private Line fill(int start, double indent, double limit, double top) {
    double most = measure.wrap() ? limit + SLACK : Double.POSITIVE_INFINITY;
    double x = indent;
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == RichDocument.LINE_BREAK) {
        advances[at] = 0;
        return line(start, at, at + 1, false, indent, limit, top);
      }
      if (c == '\t') {
        advances[at] = (float) tab(at, x, limit);
      } else if (isSoftHyphen(at)) {
        advances[at] = LEAST_WIDTH;
      }
      x += advances[at];
      if (x > most && c != ' ' && at > start && advances[at] > 0) { // Spaces hang in the margin.
        int end = breakBefore(start, at, most - x + advances[at]);
        if (isSoftHyphen(end - 1)) {
          advances[end - 1] = hyphenAt(end - 1);
        }
        int inkEnd = end;
        while (inkEnd > start && text.charAt(inkEnd - 1) == ' ') {
          inkEnd--;
        }
        return line(start, inkEnd, end, true, indent, limit, top);
      }
    }
    return line(start, text.length(), text.length(), false, indent, limit, top);
  }

  /** A stop that the author set past the end of a narrow line moves in to that end. */
  private double tab(int at, double x, double limit) {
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
    double end = measure.wrap() ? limit - whole : Double.POSITIVE_INFINITY;
    return Math.max(LEAST_WIDTH, Math.min(stop.x() - before, end) - x);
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

  /** The last argument is the room that is left in front of the character that does not fit. */
  private int breakBefore(int start, int overflow, double left) {
    boolean unspaced = false;
    int end = overflow;
    double room = left;
    while (end > start
        && (!breaksBefore(end) || (isSoftHyphen(end - 1) && hyphenAt(end - 1) > room))) {
      unspaced |= text.charAt(end--) >= FIRST_UNSPACED;
      room += advances[end];
    }
    if (unspaced) {
      int from = Math.max(end, overflow - CONTEXT);
      // Only the Thai locale knows where that script's words end.
      boolean thai =
          Character.UnicodeScript.of(text.charAt(overflow)) == Character.UnicodeScript.THAI;
      BreakIterator breaks = BreakIterator.getLineInstance(thai ? THAI : Locale.getDefault());
      breaks.setText(text.substring(from, Math.min(text.length(), overflow + CONTEXT)));
      int found = Graphemes.floor(text, from + breaks.preceding(overflow - from + 1));
      end = found > from ? found : end;
    }
    return end > start ? end : overflow;
  }

  private boolean breaksBefore(int at) {
    char before = text.charAt(at - 1);
    char c = text.charAt(at);
    boolean afterDash =
        (before == '-' || before == '–' || before == '—' || isSoftHyphen(at - 1))
            && Character.isLetter(c);
    boolean afterSpace = (before == ' ' || before == '\t' || before == '\u200B') && c != ' ';
    return (afterDash || afterSpace || before == Embed.CHARACTER || c == Embed.CHARACTER)
        && advances[at] > 0;
  }

  /** One in hidden text has no width, and does not count. */
  private boolean isSoftHyphen(int at) {
    return text.charAt(at) == Scripts.SOFT_HYPHEN && advances[at] > 0;
  }

  private float hyphenAt(int at) {
    return spans.get(Sorted.lastAtMost(spans, Span::start, at)).look().face().advance('-');
  }

  private Line line(
      int start, int inkEnd, int end, boolean wrapped, double indent, double limit, double top) {
    double width = 0;
    for (int at = start; at < inkEnd; at++) {
      width += advances[at];
    }
    int span = Sorted.lastAtMost(spans, Span::start, start);
    double ascent = 0;
    double descent = 0;
    double tallestFont = 0;
    for (int i = span; i == span || (i < spans.size() && spans.get(i).start() < end); i++) {
      Face face = spans.get(i).look().face();
      ascent = Math.max(ascent, spans.get(i).ascent());
      descent = Math.max(descent, spans.get(i).descent());
      tallestFont = Math.max(tallestFont, face.ascent() + face.descent());
    }
    double baseline = top + measure.leading().baseline(ascent, ascent + descent, tallestFont);
    double bottom = top + measure.leading().height(ascent + descent, tallestFont);
    return new Line(start, inkEnd, end, wrapped, indent, limit, width, top, baseline, bottom);
  }
}
