package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.transform.Scale;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.Gutter;
import org.lacunafx.control.support.Faults;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Face;

/** What stands left of the text: the line numbers, and then each of the application's gutters. */
final class Gutters {
  private record Place(int column, int paragraph) {}

  private final Typesetter typesetter;
  private final EmbedNodes embeds;
  private final Consumer<Node> attach;
  private final Map<Place, Optional<StackPane>> cells = new HashMap<>();
  private List<Gutter> columns = List.of();
  private final List<Double> widths = new ArrayList<>();
  private double columnsWidth;
  private @Nullable Sheet numbers;
  private boolean stale;
  private @Nullable Group nodes;

  /** The last argument takes the node that shows them, which is made only once there are any. */
  Gutters(Typesetter typesetter, EmbedNodes embeds, Consumer<Node> attach) {
    this.embeds = embeds;
    this.typesetter = typesetter;
    this.attach = attach;
  }

  void setColumns(List<Gutter> gutters) {
    columns = List.copyOf(gutters);
    widths.clear();
    columnsWidth = 0;
    for (Gutter column : columns) {
      double wanted = Faults.guard(column::width, 0.0);
      double width = Double.isFinite(wanted) ? Math.max(0, wanted) : 0;
      widths.add(width);
      columnsWidth += width;
    }
    refresh();
  }

  /** Asks for every node anew at the next frame. */
  void refresh() {
    stale = true;
  }

  double width(ViewOptions options) {
    return numbersWidth(options) + Math.rint(typesetter.settings().zoom() * columnsWidth);
  }

  void paint(List<VisibleBand> all, ViewOptions options) {
    if (nodes == null && columns.isEmpty() && !options.lineNumbers()) {
      return;
    }
    List<VisibleBand> bands = new ArrayList<>();
    for (VisibleBand shown : all) {
      // Beside columns there is room only for the first.
      if (shown.from() <= shown.band().first().y()
          && (bands.isEmpty()
              || shown.top() >= bands.get(bands.size() - 1).bottom() - 1
              || shown.x() == bands.get(bands.size() - 1).x())) {
        bands.add(shown);
      }
    }
    paintNumbers(bands, options);
    Set<Integer> inView =
        bands.stream().map(it -> it.band().firstParagraph()).collect(Collectors.toSet());
    List<Place> gone =
        cells.keySet().stream().filter(it -> stale || !inView.contains(it.paragraph)).toList();
    gone.forEach(place -> cells.remove(place).ifPresent(cell -> children().remove(cell)));
    stale = false;
    double x = numbersWidth(options);
    for (int column = 0; column < columns.size(); column++) {
      for (VisibleBand shown : bands) {
        place(column, shown, x, typesetter.settings().zoom());
      }
      x += widths.get(column) * typesetter.settings().zoom();
    }
  }

  private void place(int column, VisibleBand shown, double x, double zoom) {
    ParagraphBox first = shown.band().first();
    cells
        .computeIfAbsent(
            new Place(column, first.paragraph().index()),
            it -> Faults.guard(() -> cellAt(it), Optional.empty()))
        .ifPresent(
            cell -> {
              Scale scale = (Scale) cell.getTransforms().get(0);
              scale.setX(zoom);
              scale.setY(zoom);
              cell.resizeRelocate(
                  Math.rint(x),
                  shown.y() + first.y(),
                  widths.get(column),
                  first.layout().lines().get(0).height() / zoom);
            });
  }

  private Optional<StackPane> cellAt(Place place) {
    Node node = columns.get(place.column).nodeFor(place.paragraph);
    if (node == null) {
      return Optional.empty();
    }
    StackPane cell = new StackPane(node);
    cell.getTransforms().add(new Scale());
    cell.setCursor(Cursor.DEFAULT);
    cell.addEventHandler(MouseEvent.MOUSE_PRESSED, MouseEvent::consume);
    children().add(cell);
    cell.applyCss();
    return Optional.of(cell);
  }

  private void paintNumbers(List<VisibleBand> bands, ViewOptions options) {
    if (numbers == null && options.lineNumbers()) {
      numbers = new Sheet(embeds);
      children().add(numbers);
    }
    if (numbers == null) {
      return;
    }
    Face face = typesetter.looks().bodyFace(0.85);
    double right = numbersWidth(options) - typesetter.looks().em() / 4;
    for (VisibleBand shown : options.lineNumbers() ? bands : List.<VisibleBand>of()) {
      ParagraphBox first = shown.band().first();
      String number = Integer.toString(first.paragraph().index() + 1);
      double baseline = shown.y() + first.y() + first.layout().lines().get(0).baseline();
      numbers.text(
          number, face, typesetter.medium().color("muted"), right - face.width(number), baseline);
    }
    numbers.finish();
  }

  private List<Node> children() {
    if (nodes == null) {
      nodes = new Group();
      nodes.setManaged(false);
      nodes.setAutoSizeChildren(false);
      attach.accept(nodes);
    }
    return nodes.getChildren();
  }

  private double numbersWidth(ViewOptions options) {
    if (!options.lineNumbers()) {
      return 0;
    }
    int digits = Math.max(2, Integer.toString(typesetter.document.paragraphCount()).length());
    double em = typesetter.medium().body().size() * typesetter.settings().zoom();
    return Math.rint(em * (0.55 * digits + 0.8));
  }
}
