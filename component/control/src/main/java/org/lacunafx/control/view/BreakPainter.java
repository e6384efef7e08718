package org.lacunafx.control.view;

import org.lacunafx.control.support.Messages;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.Line;
import org.lacunafx.layout.line.Rect;

/** Marks on screen where a page, a column or a section ends. The marks take no room. */
record BreakPainter(Typesetter typesetter, Sheet sheet, Rect clip) {
  private static final double SCALE = 0.75;

  void paint(VisibleBand shown) {
    for (ParagraphBox placed : shown.paragraphs(clip)) {
      ParagraphStyle style = placed.paragraph().style();
      if (style.attributes().isEmpty()
          && placed.text().content().text().indexOf(RichDocument.LINE_BREAK) < 0) {
        continue;
      }
      if (placed.paragraph().index() > 0 && style.get(Setting.PAGE_BREAK_BEFORE).orElse(false)) {
        rule(shown, placed, placed.room().y());
      }
      for (Line line : shown.lines(placed, clip)) {
        placed.breakAfter(line).ifPresent(it -> mark(shown, placed, line, "break." + it));
        if (line.caretEnd() == line.end()
            && !line.wrapped()
            && Sections.endedBy(style).isPresent()) {
          mark(shown, placed, line, "break.SECTION");
        }
      }
    }
  }

  /** The name goes at the far end of the line, if the text leaves room for it. */
  private void mark(VisibleBand shown, ParagraphBox placed, Line line, String key) {
    rule(shown, placed, placed.y() + line.bottom());
    String name = Messages.get(key);
    Face face = typesetter.looks().bodyFace(SCALE);
    double width = face.width(name);
    double x = placed.layout().rightToLeft() ? 0 : placed.width() - width;
    if (placed.layout().glyphRuns(line).stream()
        .noneMatch(
            run -> run.x() < x + width + face.size() && run.x() + run.width() > x - face.size())) {
      sheet.text(
          name,
          face,
          typesetter.medium().color("muted"),
          shown.x() + placed.x() + x,
          shown.y() + placed.y() + line.baseline());
    }
  }

  private void rule(VisibleBand shown, ParagraphBox placed, double y) {
    Rect line = new Rect(placed.room().x(), y, placed.room().width(), 1);
    sheet.dashes(shown.toCanvas(line), true, 4, typesetter.medium().color("border"));
  }
}
