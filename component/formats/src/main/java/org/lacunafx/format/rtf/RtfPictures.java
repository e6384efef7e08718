package org.lacunafx.format.rtf;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.PictureReader;

/** Pictures in RTF, both ways. It can hold PNG and JPEG as they are. */
final class RtfPictures {
  static final double TWIPS_PER_PIXEL = 15;
  private static final Map<String, String> KINDS =
      Map.of("image/png", "\\pngblip", "image/jpeg", "\\jpegblip");

  private RtfPictures() {}

  /** Returns a style with the picture and its crop, unless it is of a kind that cannot be drawn. */
  static Optional<TextStyle> read(RtfGroup group, Charset charset, PictureReader pictures) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    int high = -1;
    for (RtfGroup.Bytes bytes : group.all(RtfGroup.Bytes.class).toList()) {
      for (byte b : bytes.value) {
        if (bytes.binary) {
          file.write(b);
        } else if (HexFormat.isHexDigit(b) && high < 0) {
          high = HexFormat.fromHexDigit(b);
        } else if (HexFormat.isHexDigit(b)) {
          file.write(high << 4 | HexFormat.fromHexDigit(b));
          high = -1;
        }
      }
    }
    String altText =
        group
            .groups("picprop")
            .flatMap(it -> it.groups("sp"))
            .filter(
                it -> it.groups("sn").anyMatch(name -> name.name(charset).equals("wzDescription")))
            .flatMap(it -> it.groups("sv"))
            .map(it -> it.text(charset))
            .findFirst()
            .orElse("");
    byte[] bytes = file.toByteArray();
    return (PictureData.recognizes(bytes) ? pictures.of(bytes) : Optional.<Picture>empty())
        .map(it -> placed(it.withAltText(altText), group));
  }

  /** A picture is given a size, cropped, and then scaled. */
  private static TextStyle placed(Picture picture, RtfGroup group) {
    Picture whole =
        Bounded.size(
            picture,
            group.number("picwgoal", 0) / TWIPS_PER_PIXEL,
            group.number("pichgoal", 0) / TWIPS_PER_PIXEL);
    double width =
        group.number("picwgoal", 0) > 0
            ? group.number("picwgoal", 0)
            : whole.width() * TWIPS_PER_PIXEL;
    double height =
        group.number("pichgoal", 0) > 0
            ? group.number("pichgoal", 0)
            : whole.height() * TWIPS_PER_PIXEL;
    Crop crop =
        Bounded.crop(
            group.number("piccropl", 0) / width,
            group.number("piccropt", 0) / height,
            group.number("piccropr", 0) / width,
            group.number("piccropb", 0) / height);
    Crop cut = crop == null ? Crop.NONE : crop;
    return TextStyle.PLAIN
        .withEmbed(
            Bounded.size(
                picture,
                width
                    * (1 - cut.left() - cut.right())
                    * group.number("picscalex", 100)
                    / 100
                    / TWIPS_PER_PIXEL,
                height
                    * (1 - cut.top() - cut.bottom())
                    * group.number("picscaley", 100)
                    / 100
                    / TWIPS_PER_PIXEL))
        .with(Setting.CROP, crop);
  }

  static Optional<String> write(Picture picture, Crop crop) {
    // LibreOffice takes a crop into a picture's size only if that is scaled.
    int scale = crop.equals(Crop.NONE) ? 100 : 80;
    double twips = TWIPS_PER_PIXEL * 100 / scale;
    double width = picture.width() * twips / (1 - crop.left() - crop.right());
    double height = picture.height() * twips / (1 - crop.top() - crop.bottom());
    String cuts =
        crop.equals(Crop.NONE)
            ? ""
            : "\\picscalex"
                + scale
                + "\\picscaley"
                + scale
                + "\\piccropl"
                + Math.round(crop.left() * width)
                + "\\piccropt"
                + Math.round(crop.top() * height)
                + "\\piccropr"
                + Math.round(crop.right() * width)
                + "\\piccropb"
                + Math.round(crop.bottom() * height);
    return picture
        .data()
        .filter(data -> KINDS.containsKey(data.mediaType()))
        .map(
            data ->
                "{\\pict{\\*\\picprop{\\sp{\\sn wzDescription}{\\sv "
                    + RtfWriter.escape(picture.altText())
                    + "}}}"
                    + KINDS.get(data.mediaType())
                    + "\\picw"
                    + data.width()
                    + "\\pich"
                    + data.height()
                    + "\\picwgoal"
                    + Math.round(width)
                    + "\\pichgoal"
                    + Math.round(height)
                    + cuts
                    + "\n"
                    + HexFormat.of().formatHex(data.bytes())
                    + "}");
  }
}
