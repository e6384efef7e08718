package org.lacunafx.layout.line;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacunafx.document.TabStop;
import org.lacunafx.text.Graphemes;

/**
 * A paragraph broken into lines. Offsets and points are its own: both start at zero.
 *
 * <p>Breaking reads every character's width once. Only the lines that are asked for, which are
 * those on screen, are cut into runs.
 */
public final class ParagraphLayout {
  /** Takes a stretch of a line. */
  @FunctionalInterface
  public interface Stretch {
    void accept(double left, double right);
  }

  private final String text;
  private final List<Span> spans;
  private final float[] advances;
  private final Measure measure;
  private final List<Line> lines;
  private final Map<Integer, TabStop.Leader> leaders;
  private final LineSetter setter;
  private final Map<Integer, List<GlyphRun>> piecesByStart = new HashMap<>();
  private final double width;

  /** Lays text out. The spans must cover it in order; empty text has one empty span. */
  public ParagraphLayout(String text, List<Span> spans, Measure measure) {
    this.text = text;
    this.spans = spans;
    this.measure = measure;
    advances = new float[text.length()];
    for (Span span : spans) {
      if (span.box() == null) {
        span.look().face().measure(text, span.start(), span.end(), advances);
      } else {
        advances[span.start()] = (float) span.box().width();
      }
    }
    setter = new LineSetter(text, spans, advances, measure);
    LineBreaker breaker = new LineBreaker(text, spans, advances, measure, setter.rightToLeft());
    lines = breaker.lines();
    leaders = breaker.leaders();
    double widest = Double.NEGATIVE_INFINITY;
    for (Line line : lines) {
      widest = Math.max(widest, line.indent() + line.width());
    }
    width = widest;
  }

  /** Lays out text that has one look. */
  public static ParagraphLayout of(String text, Look look, Measure measure) {
    return new ParagraphLayout(text, List.of(new Span(0, text.length(), look, null)), measure);
  }

  /** Returns what fills the character at an offset, if that is a tab. */
  public TabStop.Leader leaderAt(int offset) {
    return leaders.getOrDefault(offset, TabStop.Leader.NONE);
  }

  /** Returns the characters as they are drawn. */
  public String text() {
    return text;
  }

  public List<Span> spans() {
    return spans;
  }

  public List<Line> lines() {
    return lines;
  }

  /** Returns the width of the widest line. */
  public double width() {
    return width;
  }

  public double height() {
    return lines.get(lines.size() - 1).bottom();
  }

  public boolean rightToLeft() {
    return setter.rightToLeft();
  }

  /** Returns the look of the character before an offset, or at the start, of the first. */
  public Look lookAt(int offset) {
    return spans.get(Sorted.lastAtMost(spans, Span::start, offset - 1)).look();
  }

  /**
   * Returns the index of the line that shows a caret.
   *
   * @param upstream where a line wraps, whether to take the end of that line over the next's start
   */
  public int lineOf(int offset, boolean upstream) {
    int index = Sorted.lastAtMost(lines, Line::start, offset);
    return upstream && index > 0 && lines.get(index - 1).caretEnd() == offset ? index - 1 : index;
  }

  /** Returns the index of the line at a height, or of the nearest. */
  public int lineAt(double y) {
    return Sorted.lastAtMost(lines, Line::top, y);
  }

  /** Returns a line's runs, from left to right. */
  public List<GlyphRun> glyphRuns(Line line) {
    return piecesByStart.computeIfAbsent(line.start(), start -> setter.set(line));
  }

  /** Returns the side of a line that it is read from. */
  public double startOf(Line line) {
    List<GlyphRun> runs = glyphRuns(line);
    if (!rightToLeft() || runs.isEmpty()) {
      return setter.left(line);
    }
    return runs.get(runs.size() - 1).x() + runs.get(runs.size() - 1).width();
  }

  /** Returns where a caret stands. Between two directions it keeps to the character before it. */
  public double xOf(Line line, int offset) {
    int beside = offset > line.start() ? offset - 1 : offset;
    for (GlyphRun run : glyphRuns(line)) {
      if (run.start() <= beside && beside < run.end()) {
        double x = xIn(run, offset);
        return measure.wrap() ? Math.max(0, Math.min(x, measure.width())) : x;
      }
    }
    return setter.left(line);
  }

  /** Returns the offset on a line whose caret is nearest to a point. */
  public int offsetAt(Line line, double x) {
    List<GlyphRun> glyphRuns = glyphRuns(line);
    if (glyphRuns.isEmpty()) {
      return line.start();
    }
    GlyphRun last = glyphRuns.get(glyphRuns.size() - 1);
    if (x < glyphRuns.get(0).x() || x > last.x() + last.width()) {
      return (x < glyphRuns.get(0).x()) == rightToLeft() ? line.caretEnd() : line.start();
    }
    GlyphRun run = pieceAt(line, x).orElse(last);
    double distance = run.rightToLeft() ? run.x() + run.width() - x : x - run.x();
    int at = run.start();
    for (; at < run.end() && (advances[at] == 0 || distance > advances[at] / 2); at++) {
      distance -= advances[at];
    }
    return Math.min(line.caretEnd(), Graphemes.ceiling(text, at));
  }

  /** Returns the run under a point on a line. */
  public Optional<GlyphRun> pieceAt(Line line, double x) {
    for (GlyphRun run : glyphRuns(line)) {
      if (run.x() <= x && x < run.x() + run.width()) {
        return Optional.of(run);
      }
    }
    return Optional.empty();
  }

  /** Gives the stretches of a line that a range covers. Mixed directions can make several. */
  public void cover(Line line, int from, int to, Stretch stretches) {
    double left = 0;
    double right = Double.NaN;
    for (GlyphRun run : glyphRuns(line)) {
      if (from < run.end() && to > run.start()) {
        double one = xIn(run, Math.max(from, run.start()));
        double other = xIn(run, Math.min(to, run.end()));
        boolean joins = Math.abs(Math.min(one, other) - right) < 0.01;
        if (!joins && !Double.isNaN(right)) {
          stretches.accept(left, right);
        }
        left = joins ? left : Math.min(one, other);
        right = Math.max(one, other);
      }
    }
    if (!Double.isNaN(right)) {
      stretches.accept(left, right);
    }
  }

  private double xIn(GlyphRun run, int offset) {
    double distance = offset == run.end() ? run.width() : 0;
    for (int at = run.start(); at < offset && offset < run.end(); at++) {
      distance += advances[at];
    }
    return run.x() + (run.rightToLeft() ? run.width() - distance : distance);
  }
}
