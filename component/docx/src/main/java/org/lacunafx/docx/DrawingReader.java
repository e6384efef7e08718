package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Embed;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.Placement;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Shape;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Relationships;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.format.word.Equation;

/** Finds what can be shown of a drawing, an attachment or an equation. */
final class DrawingReader {
  static final double EMUS_PER_PIXEL = 9525;
  static final double CROP_UNITS = 100_000;

  private static final String TEXT_BOX = "text box";
  private static final double PIXELS_PER_POINT = 96.0 / 72;

  /** The parts that have been read as pictures. */
  final Set<String> parts = new HashSet<>();

  /** A picture or a frame, and where it lies. */
  private record Member(TextStyle style, Box box) {}

  private final List<Member> members = new ArrayList<>();
  private final DocxReader reader;
  private final DocxFile file;
  private final String part;
  private final Relationships links;

  DrawingReader(DocxReader reader, String part) {
    this.reader = reader;
    this.part = part;
    file = reader.file;
    links = file.archive.relationshipsOf(part);
  }

  /**
   * Returns a style with an embed for each picture, and for anything else a labelled frame.
   *
   * @param side how the paragraph is aligned
   */
  List<TextStyle> read(Xml element, Alignment side) {
    if (element.name().startsWith("oMath")) {
      return List.of(frame("equation", equation(element).linear()));
    }
    Xml drawing =
        element.is("AlternateContent")
            ? element.child("Choice").or(element.child("Fallback"))
            : element;
    Xml top = outermost(drawing);
    if (top.is("rect") && top.attribute("hr").equals("t")) {
      return List.of(TextStyle.PLAIN.withEmbed(HorizontalRule.INSTANCE));
    }
    boolean legacy = LegacyShape.isOne(top);
    Box size =
        legacy ? new LegacyShape(top).box() : Box.EMU.place(Box.of(Xml.NONE, top.child("extent")));
    Box whole = new Box(0, 0, size.width(), size.height());
    Placement placement = legacy ? new LegacyShape(top).placement() : AnchorFormat.read(top);
    collect(drawing, Box.EMU, whole, top.child("docPr"));
    if (members.stream().noneMatch(it -> isContent(it.style))) {
      // With neither pictures nor text it is one thing, unless its parts can be painted.
      boolean single = members.size() == 1 && members.get(0).box.equals(whole);
      if (single || members.isEmpty() || placement == null) {
        Shape shape =
            single
                ? members.get(0).style.get(Setting.SHAPE).orElse(null)
                : sized(ShapeLook.NONE, whole);
        members.clear();
        members.add(
            new Member(
                frame(labelOf(drawing), descriptionOf(drawing)).with(Setting.SHAPE, shape), whole));
      }
    }
    long height =
        legacy
            ? new LegacyShape(top).layer()
            : top.attribute("relativeHeight").matches("\\d{1,10}")
                ? Long.parseLong(top.attribute("relativeHeight"))
                : 0;
    Integer layer =
        placement == null || height <= 1 ? null : (int) Math.min(Integer.MAX_VALUE, height);
    return placed(whole, placement, side).stream()
        .map(it -> it.with(Setting.LAYER, layer))
        .toList();
  }

  /** Returns the element that says how large a drawing is, and where. */
  private static Xml outermost(Xml element) {
    Xml found =
        element.is("inline") || element.is("anchor") || LegacyShape.isOne(element)
            ? element
            : Xml.NONE;
    for (int at = 0; at < element.children().size() && !found.exists(); at++) {
      found = outermost(element.children().get(at));
    }
    return found;
  }

  /** Returns what changes if any of some embeds is moved. */
  static String placesOf(List<TextStyle> shown) {
    return shown.stream()
        .map(it -> it.attributes().getOrDefault(Setting.PLACEMENT.name(), ""))
        .collect(Collectors.joining());
  }

  /** Returns what changes if any of some embeds does. */
  static String fingerprint(List<TextStyle> shown) {
    return Integer.toHexString(
        shown.stream()
            .map(
                it ->
                    it.embed().map(embed -> embed + " " + bytesOf(embed)).orElse("")
                        + it.get(Setting.CROP))
            .collect(Collectors.joining())
            .hashCode());
  }

  /** Returns what changes if a picture's bytes do. */
  static String bytesOf(Embed embed) {
    return embed instanceof Picture picture
        ? picture.data().map(it -> Integer.toHexString(it.hashCode())).or(picture::url).orElse("")
        : "";
  }

  /** A group that is in the line has an empty frame there, and its members lie over that. */
  private List<TextStyle> placed(Box whole, @Nullable Placement placement, Alignment side) {
    List<TextStyle> shown = new ArrayList<>();
    Placement base = placement;
    if (base == null
        && members.size() > 1
        && whole.width() > 0
        && members.stream().anyMatch(it -> it.style.get(Setting.SHAPE).isPresent())) {
      shown.add(frame("shape", "").with(Setting.SHAPE, sized(ShapeLook.NONE, whole)));
      base =
          new Placement(
              new Placement.Axis(
                  Placement.Base.TEXT, side == Alignment.JUSTIFY ? Alignment.START : side, 0),
              new Placement.Axis(Placement.Base.TEXT, Alignment.START, 0),
              Placement.Wrap.IN_FRONT,
              0);
    }
    int texts = (int) members.stream().filter(it -> !textOf(it.style).isEmpty()).count();
    for (Member member : members) {
      TextStyle style = member.style;
      if (!textOf(style).isEmpty()
          && --texts > 0) { // Other formats must not run the texts together.
        style = frame(TEXT_BOX, textOf(style) + "\n").withAttributes(style.attributes());
      }
      shown.add(
          base == null ? style : style.with(Setting.PLACEMENT, member.box.within(whole, base)));
    }
    return shown;
  }

  /**
   * Finds the members in an element.
   *
   * @param unit the unit square of the group around
   * @param given the box of the outermost shape, or null inside a group
   * @param names describes the outermost shape
   */
  private void collect(Xml element, Box unit, @Nullable Box given, Xml names) {
    Xml transform = element.child("grpSpPr").or(element.child("spPr")).or(element).child("xfrm");
    LegacyShape legacy = LegacyShape.isOne(element) ? new LegacyShape(element) : null;
    Box box =
        given != null
            ? given
            : unit.place(
                legacy != null
                    ? legacy.box()
                    : Box.of(transform.child("off"), transform.child("ext")));
    boolean isGroup =
        element.child("grpSpPr").exists()
            || element.is("wpc")
            || (legacy != null && element.is("group"));
    if (isGroup) {
      Box inner =
          legacy != null
              ? box.unitOf(legacy.coordinates(), unit)
              : box.unitOf(Box.of(transform.child("chOff"), transform.child("chExt")), unit);
      element.children().forEach(it -> collect(it, inner, null, Xml.NONE));
    } else if (legacy != null) {
      legacyPicture(element, box);
      shape(element.child("textbox"), legacy.look(), box, null);
    } else if (element.child("spPr").or(element.child("blipFill")).exists()) {
      picture(element, box, names);
      if (!element.is("pic")) {
        shape(
            element.child("txbx").or(element.child("txSp")),
            ShapeLook.of(element, box, file.styles.colors),
            box,
            ShapeLook.inkOf(element, file.styles.colors));
      }
    } else if (element.is("AlternateContent")) {
      collect(element.child("Choice").or(element.child("Fallback")), unit, given, names);
    } else {
      for (Xml child : element.children()) {
        collect(child, unit, given, names);
      }
    }
  }

  private void shape(Xml holder, ShapeLook look, Box box, @Nullable Rgb ink) {
    Xml content = holder.find("txbxContent");
    String text = RunReader.wordsOf(content.map("Fallback", it -> Xml.NONE));
    if (!text.isBlank()
        || content
            .find("drawing")
            .or(content.find("pict"))
            .or(content.find("tbl"))
            .or(content.find("fldChar"))
            .or(content.find("fldSimple"))
            .exists()) {
      members.add(
          new Member(
              frame(TEXT_BOX, text.isBlank() ? "" : text)
                  .with(Setting.SHAPE, look.around(box, reader.textBoxes.read(part, content, ink))),
              box));
    } else if (look.shows()) {
      members.add(new Member(frame("shape", "").with(Setting.SHAPE, sized(look, box)), box));
    }
  }

  private static @Nullable Shape sized(ShapeLook look, Box box) {
    return box.width() > 0 || box.height() > 0 ? look.around(box, null) : null;
  }

  private static boolean isContent(TextStyle member) {
    return !(member.embed().orElseThrow() instanceof OpaqueEmbed it) || it.label().equals(TEXT_BOX);
  }

  private static String textOf(TextStyle member) {
    return member.embed().orElseThrow() instanceof OpaqueEmbed it ? it.plainText() : "";
  }

  private static String descriptionOf(Xml drawing) {
    String art =
        drawing.findAll("textpath").stream()
            .map(it -> it.attribute("string"))
            .collect(Collectors.joining());
    return art.isEmpty()
        ? drawing.find("docPr").attribute("descr") + drawing.find("shape").attribute("alt")
        : art;
  }

  private void picture(Xml shape, Box box, Xml outerNames) {
    Xml fill =
        shape
            .child("blipFill")
            .or(shape.child("spPr").child("blipFill"))
            .or(shape.child("AlternateContent").find("blipFill"));
    Xml blip = fill.child("blip");
    Xml names = outerNames.or(shape.find("cNvPr"));
    Xml cut = fill.child("srcRect");
    ToDoubleFunction<String> share =
        side ->
            cut.attribute(side).endsWith("%")
                ? cut.with(side, cut.attribute(side).replace("%", "")).measure(side, 1, 0) / 100.0
                : cut.measure(side, 1, 0) / CROP_UNITS;
    add(
        blip.reference(blip.reference("embed").isEmpty() ? "link" : "embed"),
        box,
        it -> it.withAltText(names.attribute("descr")).withTitle(names.attribute("title")),
        Bounded.crop(
            share.applyAsDouble("l"),
            share.applyAsDouble("t"),
            share.applyAsDouble("r"),
            share.applyAsDouble("b")));
  }

  private void legacyPicture(Xml shape, Box box) {
    Xml image = shape.child("imagedata");
    ToDoubleFunction<String> share = side -> fraction(image.attribute("crop" + side));
    add(
        image.reference("id"),
        box,
        it -> it.withAltText(shape.attribute("alt")),
        Bounded.crop(
            share.applyAsDouble("left"),
            share.applyAsDouble("top"),
            share.applyAsDouble("right"),
            share.applyAsDouble("bottom")));
  }

  private void add(String id, Box box, UnaryOperator<Picture> named, @Nullable Crop crop) {
    links
        .get(id)
        .flatMap(
            link ->
                link.external()
                    ? reader.pictures.at(link.target())
                    : file.archive
                        .bytes(link.part())
                        .filter(PictureData::recognizes)
                        .flatMap(
                            bytes -> {
                              parts.add(link.part());
                              return reader.pictures.of(bytes);
                            }))
        .map(
            it ->
                Bounded.size(
                    named.apply(it),
                    box.width() * PIXELS_PER_POINT,
                    box.height() * PIXELS_PER_POINT))
        .ifPresent(
            it ->
                members.add(
                    new Member(TextStyle.PLAIN.withEmbed(it).with(Setting.CROP, crop), box)));
  }

  /** Old shapes give a share as a decimal, or in 65,536ths. */
  private static double fraction(String text) {
    return !text.matches("-?\\d*\\.?\\d+f?")
        ? 0
        : text.endsWith("f")
            ? Double.parseDouble(text.replace("f", "")) / 65_536
            : Double.parseDouble(text);
  }

  private static String labelOf(Xml drawing) {
    String kind = drawing.find("graphicData").attribute("uri");
    return drawing.is("altChunk")
        ? "document"
        : drawing.find("OLEObject").exists()
            ? "attachment"
            : kind.contains("chart")
                ? "chart"
                : kind.contains("diagram")
                    ? "diagram"
                    : drawing.find("blip").or(drawing.find("imagedata")).exists()
                        ? "picture"
                        : "shape";
  }

  private static TextStyle frame(String label, String text) {
    return TextStyle.PLAIN.withEmbed(new OpaqueEmbed(KeptSource.DOCX, text, label, text));
  }

  private static Equation equation(Xml element) {
    List<Equation> parts = new ArrayList<>();
    for (Xml child : element.children()) {
      parts.add(equation(child));
    }
    return new Equation(element.name(), element.is("t") ? element.text() : element.value(), parts);
  }
}
