package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.editing.CellRange;
import org.lacunafx.editing.SelectionSet;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Tint;
import org.lacunafx.text.Selection;

/** Works out what of an {@link Overlay} is in view, and has it painted. */
final class OverlayLayer {
  private final Carets carets;

  private final Overlay overlay;

  private @Nullable Selection cellsFor;
  private @Nullable RichDocument cellsIn;
  private Set<Integer> selectedCells = Set.of();
  private int selectedLevel;

  OverlayLayer(Overlay overlay, Node view, List<Node> children) {
    this.carets = new Carets(view, children);
    this.overlay = overlay;
  }

  void documentChanged() {
    cellsFor = null;
    overlay.upstreamAt = Set.of();
  }

  /** The typesetter, the bands and the geometry are those of the text that has the caret. */
  void paint(
      Typesetter typesetter,
      List<VisibleBand> bands,
      OverlayPainter painter,
      Geometry geometry,
      double pixels) {
    Set<Integer> cells =
        overlay.selection().isEmpty() ? Set.of() : selectedCells(typesetter.document);
    SelectionSet all = overlay.selectionSource.get();
    Ink fill =
        all.isEmpty()
            ? Tint.CLEAR
            : typesetter.medium().color(overlay.focused ? "selection" : "inactive-selection");
    boolean selects = !all.isEmpty() && (overlay.focused || !overlay.isOnHit());
    List<Rect> places = new ArrayList<>();
    for (VisibleBand shown : bands) {
      geometry.foldMarker(shown).ifPresent(painter::foldMarker);
      if (!overlay.hits.isEmpty() && overlay.storySource.get() == null) {
        painter.tint(shown, overlay.hits, typesetter.medium().color("search-hit"));
      }
      if (!cells.isEmpty()) {
        painter.tintCells(shown, cells, selectedLevel, fill);
      }
      if (selects && (cells.isEmpty() || !all.isSingle())) {
        painter.tint(
            shown,
            cells.isEmpty()
                ? all.ranges()
                : all.ranges().stream().filter(it -> !it.equals(all.primary())).toList(),
            fill);
      }
      addCarets(shown, typesetter.hasDraft(), places);
    }
    geometry
        .pictureBounds(overlay.selection())
        .filter(box -> all.isSingle())
        .ifPresent(painter::pictureFrame);
    if (overlay.isOnHit()) {
      geometry
          .boundsOf(overlay.selection().from(), overlay.selection().to())
          .forEach(painter::outline);
    }
    if (overlay.guide != null) {
      painter.outline(overlay.guide);
    }
    places.removeIf(painter::isOnGutter);
    carets.show(
        places, Math.max(1, Math.rint(typesetter.looks().em() * pixels / 10)) / pixels, pixels);
  }

  private void addCarets(VisibleBand shown, boolean drafts, List<Rect> places) {
    for (Selection range : overlay.caretsBetween(shown.band().start(), shown.band().end())) {
      if (overlay.focused
          && (range.isEmpty() || drafts)
          && shown.shows(overlay.spotOf(range.caret()))) {
        places.add(
            shown.toCanvas(
                shown.band().holding(range.caret()).caretAt(overlay.spotOf(range.caret()))));
      }
    }
  }

  private Set<Integer> selectedCells(RichDocument text) {
    if (!overlay.selection().equals(cellsFor) || !text.equals(cellsIn)) {
      cellsIn = text;
      cellsFor = overlay.selection();
      Optional<CellRange> across = CellRange.across(text, cellsFor);
      selectedLevel = across.map(range -> range.table().level()).orElse(0);
      selectedCells =
          across.stream()
              .flatMap(range -> range.cells().stream())
              .map(Table.Cell::firstParagraph)
              .collect(Collectors.toSet());
    }
    return selectedCells;
  }
}
