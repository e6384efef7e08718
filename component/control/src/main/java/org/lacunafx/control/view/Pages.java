package org.lacunafx.control.view;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Scale;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.layout.Line;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.editing.HiddenParagraphs;

/**
 * A document cut into pages, each painted when it is asked for. A page ends between lines, and
 * between table rows unless a row is taller than a page.
 */
public final class Pages extends AbstractList<Node> {
  /** A page starts this far down the band that holds a paragraph. */
  private record Cut(int paragraph, double y) {}

  private final Typesetter typesetter;
  private final double width;
  private final double height;
  private final List<Cut> cuts = new ArrayList<>();
  private final Parent styleRoot;

  /**
   * Cuts a document, which must not change afterwards, into pages of a size in points.
   *
   * @param styleRoot an empty pane, in a scene, whose CSS gives the pages their theme
   */
  public Pages(
      RichDocument document,
      double widthInPoints,
      double heightInPoints,
      int tabSize,
      Pane styleRoot,
      @Nullable Markings markings,
      Function<InlineNode, @Nullable Node> nodeFactory) {
    this.width = widthInPoints * LayoutSettings.PIXELS_PER_POINT;
    this.height = Math.floor(heightInPoints * LayoutSettings.PIXELS_PER_POINT);
    this.styleRoot = styleRoot;
    Swatches swatches = new Swatches(() -> {});
    Embeds embeds = new Embeds(document, swatches, () -> {});
    embeds.setFactory(nodeFactory);
    styleRoot.getChildren().add(swatches);
    styleRoot.applyCss();
    typesetter =
        new Typesetter(
            document,
            new HiddenParagraphs(document),
            swatches,
            embeds,
            paragraph -> List.of(),
            new LayoutSettings(width, height * 0.9, true, 1, tabSize));
    typesetter.setMarkings(markings);
    cut();
  }

  @Override
  public int size() {
    return cuts.size() - 1;
  }

  @Override
  public Node get(int index) {
    Cut from = cuts.get(Objects.checkIndex(index, size()));
    Cut to = cuts.get(index + 1);
    Sheet sheet = new Sheet();
    double y = -from.y;
    double bottom = 0;
    for (int at = from.paragraph; at < to.paragraph || (at == to.paragraph && to.y > 0); ) {
      Band band = typesetter.bandAt(at);
      bottom = y + (at == to.paragraph ? to.y : band.height());
      new BandPainter(typesetter, sheet, new Rectangle2D(0, 0, width, bottom))
          .paint(new VisibleBand(band, 0, y));
      y += band.height();
      at = band.endParagraph();
    }
    sheet.finish();
    sheet.setClip(new Rectangle(-width, 0, 3 * width, Math.min(height, bottom) + 1));
    sheet
        .getTransforms()
        .add(new Scale(1 / LayoutSettings.PIXELS_PER_POINT, 1 / LayoutSettings.PIXELS_PER_POINT));
    Pane page = new Pane(sheet);
    page.getStylesheets().addAll(styleRoot.getStylesheets());
    page.setPrefSize(
        width / LayoutSettings.PIXELS_PER_POINT, height / LayoutSettings.PIXELS_PER_POINT);
    page.autosize();
    return page;
  }

  private void cut() {
    cuts.add(new Cut(0, 0));
    double used = 0;
    for (Band band = typesetter.bandAt(0); band != null; band = typesetter.after(band)) {
      if (used > 0 && beginsPage(band.firstParagraph())) {
        cuts.add(new Cut(band.firstParagraph(), 0));
        used = 0;
      }
      double done = 0;
      for (double end : breaksIn(band)) {
        fill(band, done, end, used);
        cuts.add(new Cut(band.firstParagraph(), end));
        done = end;
        used = 0;
      }
      used = fill(band, done, inkHeight(band), used) + band.height() - inkHeight(band);
    }
    cuts.add(new Cut(typesetter.document.paragraphCount(), 0));
  }

  /** Sets a stretch of a band under what a page holds, and returns how full the last page is. */
  private double fill(Band band, double from, double to, double held) {
    double done = from;
    double used = held;
    while (used + to - done > height) {
      boolean movesWhole = used > 0 && !band.cells().isEmpty() && inkHeight(band) <= height;
      double y = movesWhole ? done : lastGap(band, done, done + height - used);
      if (y == done && used == 0) {
        y = done + height; // One line is taller than the page.
      }
      cuts.add(new Cut(band.firstParagraph(), y));
      done = y;
      used = 0;
    }
    return used + to - done;
  }

  private boolean beginsPage(int paragraph) {
    RichDocument document = typesetter.document;
    return document.paragraphStyle(paragraph).get(Setting.PAGE_BREAK_BEFORE).orElse(false)
        || (Sections.endedBy(document.paragraphStyle(paragraph - 1)).isPresent()
            && Sections.at(document, paragraph).start() != Section.Start.CONTINUOUS);
  }

  /** Returns the heights at which page breaks cut a band. One in a table cuts nothing. */
  private List<Double> breaksIn(Band band) {
    ParagraphBox only = band.paragraphs().get(0);
    return only.layout().lines().stream()
        .filter(line -> band.cells().isEmpty() && only.breakAfter(line).isPresent())
        .map(line -> only.y() + line.bottom())
        .toList();
  }

  /** Space after a band may fall off the page. */
  private static double inkHeight(Band band) {
    ParagraphBox only = band.paragraphs().get(0);
    return band.cells().stream()
        .mapToDouble(it -> it.bounds().getMaxY())
        .max()
        .orElse(only.y() + only.layout().height());
  }

  /**
   * Returns the lowest height up to a limit that cuts no line, or {@code from} if there is none.
   */
  private static double lastGap(Band band, double from, double limit) {
    List<VisibleBand> parts = new VisibleBand(band, 0, 0).deleted();
    parts.add(new VisibleBand(band, 0, 0));
    double y = limit;
    for (double tried = Double.NaN; y != tried && y > from; ) {
      tried = y;
      for (VisibleBand part : parts) {
        for (ParagraphBox placed : part.band().paragraphs()) {
          Line line = placed.lineAt(y - part.y());
          double top = part.y() + placed.y();
          if (top + line.top() < y && y < top + line.bottom()) {
            y = top + line.top();
          }
        }
      }
    }
    return y > Math.max(from, parts.get(0).band().paragraphs().get(0).y()) ? y : from;
  }
}
