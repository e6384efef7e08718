package org.lacunafx.layout.line;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Direction;
import org.lacunafx.document.RichDocument;

/** Cuts a line into runs, and puts them in order from left to right. */
final class LineSetter {
  /** Short enough that a view can leave out the part of a long line that is off screen. */
  private static final int LONGEST_PIECE = 256;

  private final String text;
  private final List<Span> spans;
  private final float[] advances;
  private final Measure measure;
  private final @Nullable Bidi bidi;

  LineSetter(String text, List<Span> spans, float[] advances, Measure measure) {
    this.text = text;
    this.spans = spans;
    this.advances = advances;
    this.measure = measure;
    boolean mixed =
        measure.direction() == Direction.RIGHT_TO_LEFT
            || Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    int base =
        switch (measure.direction()) {
          case AUTO -> Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT;
          case LEFT_TO_RIGHT -> Bidi.DIRECTION_LEFT_TO_RIGHT;
          case RIGHT_TO_LEFT -> Bidi.DIRECTION_RIGHT_TO_LEFT;
        };
    this.bidi = mixed ? new Bidi(text, base) : null;
  }

  boolean rightToLeft() {
    return bidi != null && !bidi.baseIsLeftToRight();
  }

  /** Returns the left edge of a line's ink. */
  double left(Line line) {
    double spare = spare(line);
    double indent = rightToLeft() ? measure.width() - line.limit() : line.indent();
    if (measure.alignment() == Alignment.CENTER) {
      return indent + spare / 2;
    }
    boolean flushRight = (measure.alignment() == Alignment.END) != rightToLeft();
    return indent + (flushRight && stretch(line) == 0 ? spare : 0);
  }

  private double spare(Line line) {
    return Math.max(0, line.limit() - line.indent() - line.width());
  }

  List<GlyphRun> set(Line line) {
    List<GlyphRun> glyphRuns = new ArrayList<>();
    double stretch = stretch(line);
    int stretched = stretch > 0 ? afterTabs(line) : line.start();
    double hanging = 0;
    int span = Sorted.lastAtMost(spans, Span::start, line.start());
    for (int at = line.start(); at < line.end(); ) {
      span += spans.get(span).end() <= at ? 1 : 0;
      int end =
          spans.get(span).box() != null
              ? spans.get(span).end()
              : pieceEnd(
                  line,
                  at,
                  Math.min(spans.get(span).end(), at < line.inkEnd() ? line.inkEnd() : line.end()),
                  stretch > 0,
                  spans.get(span).look().face());
      double width = stretched <= at && at < line.inkEnd() && text.charAt(at) == ' ' ? stretch : 0;
      for (int i = at; i < end; i++) {
        width += advances[i];
      }
      hanging += at >= line.inkEnd() ? width : 0;
      boolean leftwards = level(line, at) % 2 == 1;
      glyphRuns.add(
          new GlyphRun(
              at,
              end,
              0,
              width,
              leftwards,
              spans.get(span),
              glyphs(at, end, leftwards, spans.get(span))));
      at = end;
    }
    GlyphRun[] ordered = glyphRuns.toArray(GlyphRun[]::new);
    if (bidi != null && ordered.length > 1) {
      byte[] levels = new byte[ordered.length];
      for (int i = 0; i < levels.length; i++) {
        levels[i] = (byte) level(line, ordered[i].start());
      }
      Bidi.reorderVisually(levels, 0, ordered, 0, ordered.length);
    }
    double x = left(line) - (rightToLeft() ? hanging : 0);
    for (int i = 0; i < ordered.length; i++) {
      ordered[i] = ordered[i].at(x);
      x += ordered[i].width();
    }
    return List.of(ordered);
  }

  /** Returns how much wider each space must be to justify a line. */
  private double stretch(Line line) {
    if (measure.alignment() != Alignment.JUSTIFY || !line.wrapped()) {
      return 0;
    }
    long spaces =
        text.substring(afterTabs(line), line.inkEnd()).chars().filter(c -> c == ' ').count();
    return spaces == 0 ? 0 : spare(line) / (double) spaces;
  }

  /** Stretching the spaces before a tab would push it off its stop. */
  private int afterTabs(Line line) {
    return line.start() + text.substring(line.start(), line.inkEnd()).lastIndexOf('\t') + 1;
  }

  private int pieceEnd(Line line, int from, int limit, boolean justified, Face face) {
    if (isAlone(from, justified)) {
      return from + 1;
    }
    boolean shaped = Scripts.isShaped(text, from);
    int last =
        shaped ? Scripts.shapedEnd(text, from, limit) : Math.min(limit, from + LONGEST_PIECE);
    int end = from + 1;
    while (end < last
        && (shaped || !(isAlone(end, justified) || Scripts.isShaped(text, end)))
        && (shaped || face.drawsTogether(text.charAt(from), text.charAt(end)))
        && (level(line, end) == level(line, from) || advances[end] == 0)) {
      end++;
    }
    return end;
  }

  private boolean isAlone(int at, boolean justified) {
    return Scripts.standsAlone(text.charAt(at)) || (justified && text.charAt(at) == ' ');
  }

  private int level(Line line, int at) {
    return bidi == null ? 0 : at >= line.inkEnd() ? bidi.getBaseLevel() : bidi.getLevelAt(at);
  }

  private String glyphs(int from, int to, boolean leftwards, Span span) {
    char first = text.charAt(from);
    if (span.box() != null || Scripts.standsAlone(first)) {
      boolean blank =
          span.box() != null
              || first == '\t'
              || first == RichDocument.LINE_BREAK
              || (first == Scripts.SOFT_HYPHEN && advances[from] <= LineBreaker.LEAST_WIDTH);
      return blank ? "" : String.valueOf(Scripts.visible(first));
    }
    String part = text.substring(from, to);
    return leftwards && !Scripts.isShaped(text, from) ? Scripts.mirrored(part) : part;
  }
}
