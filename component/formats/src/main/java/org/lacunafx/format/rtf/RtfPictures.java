package org.lacunafx.format.rtf;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.lacunafx.document.Picture;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.PictureReader;

/** Pictures in RTF, both ways. It can hold PNG and JPEG as they are. */
final class RtfPictures {
  private static final double TWIPS_PER_PIXEL = 15;
  private static final Map<String, String> KINDS =
      Map.of("image/png", "\\pngblip", "image/jpeg", "\\jpegblip");

  private RtfPictures() {}

  static Optional<Picture> read(RtfGroup group, Charset charset, PictureReader pictures) {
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
    ToDoubleBiFunction<String, String> pixels =
        (goal, scale) -> group.number(goal, 0) / TWIPS_PER_PIXEL * group.number(scale, 100) / 100;
    return pictures
        .of(file.toByteArray())
        .map(
            it ->
                Bounded.size(
                        it,
                        pixels.applyAsDouble("picwgoal", "picscalex"),
                        pixels.applyAsDouble("pichgoal", "picscaley"))
                    .withAltText(altText));
  }

  static Optional<String> write(Picture picture) {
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
                    + Math.round(picture.width() * TWIPS_PER_PIXEL)
                    + "\\pichgoal"
                    + Math.round(picture.height() * TWIPS_PER_PIXEL)
                    + "\n"
                    + HexFormat.of().formatHex(data.bytes())
                    + "}");
  }
}
