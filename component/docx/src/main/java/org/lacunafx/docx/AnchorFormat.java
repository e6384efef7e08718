package org.lacunafx.docx;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Placement;
import org.lacunafx.docx.opc.Xml;

/** A drawing's anchor, read as a {@link Placement} and changed to agree with one. */
final class AnchorFormat {
  private static final List<String> WRAPS =
      Patch.names("wrapNone wrapSquare wrapTight wrapThrough wrapTopAndBottom");
  private static final List<String> ORDER =
      Patch.names(
          "simplePos positionH positionV extent effectExtent wrapNone wrapSquare wrapTopAndBottom docPr cNvGraphicFramePr graphic");
  private static final List<String> DISTANCES = Patch.names("distT distB distL distR");

  private AnchorFormat() {}

  /** Takes the element that holds a drawing's size, whether that floats or not. */
  static @Nullable Placement read(Xml frame) {
    if (!frame.is("anchor")) {
      return null;
    }
    Placement.Wrap wrap =
        frame.child("wrapTopAndBottom").exists()
            ? Placement.Wrap.ABOVE_AND_BELOW
            : frame
                    .child("wrapSquare")
                    .or(frame.child("wrapTight"))
                    .or(frame.child("wrapThrough"))
                    .exists()
                ? Placement.Wrap.AROUND
                : frame.isOn("behindDoc") ? Placement.Wrap.BEHIND : Placement.Wrap.IN_FRONT;
    int gap =
        wrap == Placement.Wrap.ABOVE_AND_BELOW
            ? Math.max(frame.measure("distT", 1, 0), frame.measure("distB", 1, 0))
            : Math.max(frame.measure("distL", 1, 0), frame.measure("distR", 1, 0));
    return new Placement(
        axis(frame, Way.ACROSS),
        axis(frame, Way.DOWN),
        wrap,
        Box.bounded(gap / Box.EMUS_PER_POINT));
  }

  static Xml patch(Xml frame, @Nullable Placement wanted) {
    Placement now = read(frame);
    if (wanted == null) {
      return now == null
          ? frame
          : new Xml(
              frame.named("inline").tag(),
              Map.of(),
              frame
                  .keeping(
                      it ->
                          it.name().matches("extent|effectExtent|docPr|cNvGraphicFramePr|graphic"))
                  .children(),
              "");
    }
    Xml anchor = now == null ? floating(frame) : frame;
    for (Way way : Way.values()) {
      if (now == null
          || !way.in(now).equals(way.in(wanted))
          || (frame.isOn("simplePos") && !now.equals(wanted))) {
        anchor =
            anchor
                .with("simplePos", 0)
                .keeping(it -> !it.find(way.element).exists())
                .set(position(anchor, way, way.in(wanted)), ORDER);
      }
    }
    if (now == null || now.wrap() != wanted.wrap()) {
      Xml wrap =
          switch (wanted.wrap()) {
            case AROUND -> element(anchor, "wrapSquare").with("wrapText", "bothSides");
            case ABOVE_AND_BELOW -> element(anchor, "wrapTopAndBottom");
            case BEHIND, IN_FRONT -> element(anchor, "wrapNone");
          };
      anchor =
          anchor
              .keeping(it -> !WRAPS.contains(it.name()))
              .set(wrap, ORDER)
              .with("behindDoc", wanted.wrap() == Placement.Wrap.BEHIND ? 1 : 0);
    }
    if (requireNonNull(read(anchor)).gap() != wanted.gap()) {
      for (String side : DISTANCES) {
        anchor = anchor.with(side, emus(Math.max(0, wanted.gap())));
      }
    }
    return anchor;
  }

  private static Placement.Axis axis(Xml anchor, Way way) {
    if (anchor.isOn("simplePos")) {
      Box corner = Box.EMU.place(Box.of(anchor.child("simplePos"), Xml.NONE));
      return way.read("page", "", way == Way.ACROSS ? corner.x() : corner.y(), 0);
    }
    // A place given as a share is followed by the same as a length, for older programs.
    Xml position = anchor.child(way.element);
    for (Xml both : anchor.children("AlternateContent")) {
      position = position.or(both.child("Fallback").child(way.element));
    }
    int offset = Xml.val("offset", position.child("posOffset").text().strip()).number(0);
    return way.read(
        position.attribute("relativeFrom"),
        position.child("align").text().strip(),
        offset / Box.EMUS_PER_POINT,
        sizeOf(anchor, way));
  }

  private static double sizeOf(Xml frame, Way way) {
    return frame.child("extent").measure(way == Way.ACROSS ? "cx" : "cy", 1, 0)
        / Box.EMUS_PER_POINT;
  }

  private static Xml floating(Xml inline) {
    return inline
        .named("anchor")
        .with("relativeHeight", 0)
        .with("locked", 0)
        .with("layoutInCell", 1)
        .with("allowOverlap", 1)
        .set(element(inline, "simplePos").with("x", 0).with("y", 0), ORDER);
  }

  private static Xml position(Xml anchor, Way way, Placement.Axis axis) {
    boolean past = Way.isPastMargin(axis);
    return element(anchor, way.element)
        .with("relativeFrom", past ? way.farSide() + "Margin" : way.baseOf(axis))
        .plus(
            past || way.sideOf(axis).isEmpty()
                ? element(anchor, "posOffset")
                    .withText(emus(axis.offset() - (past ? sizeOf(anchor, way) : 0)))
                : element(anchor, "align").withText(way.sideOf(axis)));
  }

  private static Xml element(Xml anchor, String name) {
    return new Xml(anchor.named(name).tag(), Map.of(), List.of(), "");
  }

  private static String emus(double points) {
    return Long.toString(Math.round(points * Box.EMUS_PER_POINT));
  }
}
