package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Embed;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Relationships;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.format.support.PictureReader;
import org.lacunafx.format.word.Equation;

/** Finds what can be shown of a drawing, an attachment or an equation. */
final class DrawingReader {
  static final double EMUS_PER_PIXEL = 9525;
  static final double CROP_UNITS = 100_000;

  private static final Pattern SIZE = Pattern.compile("(?:^|;)\\s*(width|height)\\s*:\\s*([^;]+)");
  private static final double PIXELS_PER_POINT = 96.0 / 72;

  /** The parts that have been read as pictures. */
  final Set<String> parts = new HashSet<>();

  private final List<TextStyle> shown = new ArrayList<>();
  private final DocxFile file;
  private final Relationships links;
  private final PictureReader pictures;

  DrawingReader(DocxFile file, Relationships links, PictureReader pictures) {
    this.file = file;
    this.links = links;
    this.pictures = pictures;
  }

  /** Returns a style with an embed for each picture, and for anything else a labelled frame. */
  List<TextStyle> read(Xml element) {
    Xml drawing =
        element.map("AlternateContent", it -> it.child("Choice").or(it.child("Fallback")));
    String description =
        drawing.find("docPr").attribute("descr") + drawing.find("shape").attribute("alt");
    if (element.name().startsWith("oMath")) {
      return List.of(frame("equation", equation(element).linear()));
    }
    if (drawing.find("rect").attribute("hr").equals("t")) {
      return List.of(TextStyle.PLAIN.withEmbed(HorizontalRule.INSTANCE));
    }
    collect(drawing, 1, 1, Xml.NONE);
    String text =
        drawing.findAll("txbxContent").stream()
            .map(
                it ->
                    Wrappers.textOf(
                        it.map("txbxContent", inner -> inner.equals(it) ? it : Xml.NONE)))
            .filter(it -> !it.isBlank())
            .collect(Collectors.joining("\n"));
    String art =
        drawing.findAll("textpath").stream()
            .map(it -> it.attribute("string"))
            .collect(Collectors.joining());
    if (!text.isEmpty() || shown.isEmpty()) {
      shown.add(
          text.isEmpty()
              ? frame(labelOf(drawing), art.isEmpty() ? description : art)
              : frame("text box", text));
    }
    return shown;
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

  /** A group scales its members. */
  private void collect(Xml element, double across, double down, Xml frame) {
    Xml transform = element.child("grpSpPr").child("xfrm");
    if (element.child("blipFill").exists() || element.child("spPr").child("blipFill").exists()) {
      picture(element, across, down, frame);
    } else if (element.child("imagedata").exists()) {
      legacyPicture(element);
    }
    Xml inner =
        element.child("extent").exists()
            ? element
            : transform.exists() || element.is("wpc") ? Xml.NONE : frame;
    for (Xml child : element.children()) {
      if (!child.is("spPr")) {
        collect(child, across * scale(transform, "cx"), down * scale(transform, "cy"), inner);
      }
    }
  }

  private void picture(Xml shape, double across, double down, Xml frame) {
    Xml fill = shape.find("blipFill");
    Xml blip = fill.child("blip");
    Xml size = frame.child("extent").or(shape.child("spPr").child("xfrm").child("ext"));
    Xml names = frame.child("docPr").or(shape.find("cNvPr"));
    Xml cut = fill.child("srcRect");
    ToDoubleFunction<String> share =
        side ->
            cut.attribute(side).endsWith("%")
                ? cut.with(side, cut.attribute(side).replace("%", "")).measure(side, 1, 0) / 100.0
                : cut.measure(side, 1, 0) / CROP_UNITS;
    add(
        blip.reference(blip.reference("embed").isEmpty() ? "link" : "embed"),
        it ->
            Bounded.size(
                    it,
                    across * size.measure("cx", 1, 0) / EMUS_PER_PIXEL,
                    down * size.measure("cy", 1, 0) / EMUS_PER_PIXEL)
                .withAltText(names.attribute("descr"))
                .withTitle(names.attribute("title")),
        Bounded.crop(
            share.applyAsDouble("l"),
            share.applyAsDouble("t"),
            share.applyAsDouble("r"),
            share.applyAsDouble("b")));
  }

  private void legacyPicture(Xml shape) {
    Xml image = shape.child("imagedata");
    Map<String, Double> pixels = new HashMap<>();
    SIZE.matcher(shape.attribute("style"))
        .results()
        .filter(it -> it.group(2).matches(".*(pt|in|cm|mm)"))
        .forEach(
            it ->
                pixels.put(
                    it.group(1),
                    PIXELS_PER_POINT
                        * Values.points(
                            image.with("size", it.group(2).replaceFirst("^\\.", "0.")),
                            "size",
                            0)));
    ToDoubleFunction<String> share = side -> fraction(image.attribute("crop" + side));
    add(
        image.reference("id"),
        it ->
            Bounded.size(it, pixels.getOrDefault("width", 0.0), pixels.getOrDefault("height", 0.0))
                .withAltText(shape.attribute("alt")),
        Bounded.crop(
            share.applyAsDouble("left"),
            share.applyAsDouble("top"),
            share.applyAsDouble("right"),
            share.applyAsDouble("bottom")));
  }

  private void add(String id, UnaryOperator<Picture> placed, @Nullable Crop crop) {
    links
        .get(id)
        .flatMap(
            link ->
                link.external()
                    ? pictures.at(link.target())
                    : file.archive
                        .bytes(link.part())
                        .filter(PictureData::recognizes)
                        .flatMap(
                            bytes -> {
                              parts.add(link.part());
                              return pictures.of(bytes);
                            }))
        .ifPresent(
            it -> shown.add(TextStyle.PLAIN.withEmbed(placed.apply(it)).with(Setting.CROP, crop)));
  }

  /** Old shapes give a share as a decimal, or in 65,536ths. */
  private static double fraction(String text) {
    return !text.matches("-?\\d*\\.?\\d+f?")
        ? 0
        : text.endsWith("f")
            ? Double.parseDouble(text.replace("f", "")) / 65_536
            : Double.parseDouble(text);
  }

  private static double scale(Xml transform, String side) {
    int inner = transform.child("chExt").measure(side, 1, 0);
    return inner > 0 ? (double) transform.child("ext").measure(side, 1, inner) / inner : 1;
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
