package org.lacunafx.docx;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Picture;
import org.lacunafx.document.Placement;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Namespaces;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.docx.opc.XmlReader;

/** Writes a new picture, and changes a file's own only in what the user has changed. */
final class DrawingWriter {
  /** The fact of which bytes a drawing showed. */
  static final String BYTES = "bytes";

  /** Word's horizontal line, which unlike a border can share a paragraph or be tracked alone. */
  static final Xml RULE =
      XmlReader.parse(
"""
<w:r xmlns:w="%1$s" xmlns:v="%2$svml" xmlns:o="%2$soffice:office"><w:pict>
  <v:rect style="width:0;height:1.5pt" fillcolor="#a0a0a0" stroked="f" o:hr="t" o:hrstd="t" o:hralign="center"/>
</w:pict></w:r>"""
                  .formatted(Namespaces.WORD, "urn:schemas-microsoft-com:"))
          .child("pict");

  private static final Xml TEMPLATE =
      XmlReader.parse(
"""
<w:r xmlns:w="%1$swordprocessingml/2006/main" xmlns:wp="%2$swordprocessingDrawing" xmlns:a="%2$smain" xmlns:pic="%2$spicture">
  <w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">
    <wp:extent/><wp:docPr/>
    <a:graphic><a:graphicData uri="%2$spicture"><pic:pic>
      <pic:nvPicPr><pic:cNvPr/><pic:cNvPicPr/></pic:nvPicPr>
      <pic:blipFill><a:blip/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>
      <pic:spPr>
        <a:xfrm><a:off x="0" y="0"/><a:ext/></a:xfrm>
        <a:prstGeom prst="rect"><a:avLst/></a:prstGeom>
      </pic:spPr>
    </pic:pic></a:graphicData></a:graphic>
  </wp:inline></w:drawing>
</w:r>"""
                  .formatted(Namespaces.SCHEMAS, Namespaces.SCHEMAS + "drawingml/2006/"))
          .child("drawing");

  private static final double POINTS_PER_PIXEL = 0.75;

  private DrawingWriter() {}

  static Xml fresh(Picture picture, Crop crop, String id, String relationship) {
    return changed(
        TEMPLATE.map(
            it ->
                it.is("docPr") || it.is("cNvPr")
                    ? it.with("id", id)
                        .with("name", "Picture " + id)
                        .with("descr", picture.altText())
                    : it.is("blip") ? it.withReference("embed", relationship) : it),
        picture,
        crop);
  }

  /** Returns whether a drawing is just what would be written for what it shows. */
  static boolean isPlain(Xml drawing, TextStyle shown) {
    return shown.embed().orElse(null) instanceof Picture picture
        && picture.data().isPresent()
        && shown.get(Setting.PLACEMENT).isEmpty()
        && drawing.equals(
            fresh(
                picture,
                shown.get(Setting.CROP).orElse(Crop.NONE),
                drawing.find("docPr").attribute("id"),
                drawing.find("blip").reference("embed")));
  }

  /** Returns a drawing in another place, in each of the forms that the file has it in. */
  static Xml placed(Xml drawing, @Nullable Placement placement) {
    if (drawing.is("inline") || drawing.is("anchor")) {
      return AnchorFormat.patch(drawing, placement);
    }
    return LegacyShape.isOne(drawing)
        ? new LegacyShape(drawing).placed(placement)
        : drawing.withChildren(
            drawing.children().stream().map(it -> placed(it, placement)).toList());
  }

  /** Returns whether a drawing is one picture, and so can be {@linkplain #changed changed}. */
  static boolean isOnePicture(Xml drawing) {
    return isSingle(drawing) && !drawing.find("txbxContent").exists();
  }

  /** Returns whether a drawing is no group. */
  static boolean isSingle(Xml drawing) {
    return !drawing.find("grpSpPr").or(drawing.find("wpc")).or(drawing.find("group")).exists();
  }

  static Xml changed(Xml drawing, Picture picture, Crop crop) {
    return drawing.map(
        it ->
            switch (it.name()) {
              case "extent" -> sized(it, picture);
              case "xfrm" -> it.map("ext", size -> sized(size, picture));
              case "docPr" ->
                  described(described(it, "descr", picture.altText()), "title", picture.title());
              case "blipFill" -> cropped(it, crop);
              case "shape" -> legacy(it, picture, crop);
              default -> it;
            });
  }

  private static Xml sized(Xml extent, Picture picture) {
    boolean same =
        Math.round(extent.measure("cx", 1, 0) / DrawingReader.EMUS_PER_PIXEL) == picture.width()
            && Math.round(extent.measure("cy", 1, 0) / DrawingReader.EMUS_PER_PIXEL)
                == picture.height();
    return same
        ? extent
        : extent
            .with("cx", Math.round(picture.width() * DrawingReader.EMUS_PER_PIXEL))
            .with("cy", Math.round(picture.height() * DrawingReader.EMUS_PER_PIXEL));
  }

  private static Xml described(Xml element, String attribute, String text) {
    return element.attribute(attribute).equals(text) ? element : element.with(attribute, text);
  }

  private static Xml cropped(Xml fill, Crop crop) {
    Xml cut = fill.child("srcRect").or(TEMPLATE.find("blip").named("srcRect"));
    for (Map.Entry<String, Double> side : sidesOf(crop).entrySet()) {
      cut =
          cut.with(
              side.getKey().substring(0, 1),
              side.getValue() == 0 ? null : Math.round(side.getValue() * DrawingReader.CROP_UNITS));
    }
    return cut.attributes().isEmpty() && !fill.child("srcRect").exists()
        ? fill
        : fill.set(cut, Patch.names("blip srcRect tile stretch"));
  }

  private static Xml legacy(Xml shape, Picture picture, Crop crop) {
    Xml image = shape.child("imagedata");
    if (!image.exists()) {
      return shape;
    }
    for (Map.Entry<String, Double> side : sidesOf(crop).entrySet()) {
      image =
          image.with(
              "crop" + side.getKey(),
              side.getValue() == 0 ? null : Math.round(side.getValue() * 65_536) + "f");
    }
    String rest = shape.attribute("style").replaceAll("(?<![\\w-])(width|height)\\s*:[^;]*;?", "");
    return described(shape, "alt", picture.altText())
        .set(image, List.of())
        .with(
            "style",
            "width:"
                + picture.width() * POINTS_PER_PIXEL
                + "pt;height:"
                + picture.height() * POINTS_PER_PIXEL
                + "pt;"
                + rest);
  }

  private static Map<String, Double> sidesOf(Crop crop) {
    return new TreeMap<>(
        Map.of(
            "left",
            crop.left(),
            "top",
            crop.top(),
            "right",
            crop.right(),
            "bottom",
            crop.bottom()));
  }
}
