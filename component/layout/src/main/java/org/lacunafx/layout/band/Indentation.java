package org.lacunafx.layout.band;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Container;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.layout.line.Look;
import org.lacunafx.layout.line.Ruler;

/**
 * Where a paragraph's lines start when that is given in points, and its tab stops.
 *
 * <pre>
 *   |     1.1   The first line      The label starts the first line, and a tab follows it.
 *   |           and the others      The paragraph's own edge is whichever starts sooner.
 *   edge  first rest
 * </pre>
 *
 * @param first how far from the paragraph's own edge the first line or its label starts
 * @param rest how far the other lines do
 * @param exact whether these are the author's, and not the theme's
 */
public record Indentation(double first, double rest, boolean exact) {
  static final Indentation OF_THEME = new Indentation(0, 0, false);

  /**
   * An item's label.
   *
   * @param text what it reads, unless a bullet or a box is drawn in its place
   * @param look how it looks
   * @param back how far before the first line's text it starts
   */
  public record Label(@Nullable String text, Look look, double back) {}

  /** Returns the level of the item whose label starts the first line, or -1. */
  public static int labelledLevel(ParagraphStyle style) {
    int level = style.containers().size() - 1;
    while (level >= 0 && style.containers().get(level).kind() == Container.Kind.INDENT) {
      level--;
    }
    return level >= 0 && style.containers().get(level).listItem().isPresent() ? level : -1;
  }

  /**
   * Returns a paragraph's ruler.
   *
   * @param edge how far in from the edge of the text or cell the paragraph's own is
   * @param most the furthest in that a line may start
   */
  Ruler ruler(ParagraphStyle style, double edge, double most, LayoutSettings settings) {
    List<TabStop> own = style.get(Setting.TAB_STOPS).orElse(List.of());
    if (!exact && own.isEmpty()) {
      return Ruler.NONE;
    }
    List<Ruler.Stop> stops = new ArrayList<>();
    own.forEach(
        it ->
            stops.add(
                new Ruler.Stop(settings.length(it.position()) - edge, it.kind(), it.leader())));
    if (first < rest) {
      stops.add(Ruler.Stop.plain(Math.min(most, rest)));
    }
    stops.sort(Comparator.comparingDouble(Ruler.Stop::x));
    return new Ruler(
        Math.min(most, first), Math.min(most, rest), stops, -edge, settings.length(Indents.STEP));
  }

  /** Places a label at the start of a ruler's first line. One that ends in a space needs no tab. */
  static Label label(
      @Nullable String text, Look look, Ruler ruler, double most, LayoutSettings settings) {
    double end = ruler.first() + (text == null ? look.face().size() : look.face().width(text));
    boolean tabs = text == null || !(text.isEmpty() || text.endsWith(" "));
    double start =
        tabs
            ? Math.max(
                end + settings.snap(look.face().size() / 5),
                Math.min(most, ruler.after(end, 1).x()))
            : end;
    return new Label(text, look, start - ruler.first());
  }
}
