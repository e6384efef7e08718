package org.lacunafx.format.support;

import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.format.Conversion;

/** Makes the pictures of one file. Equal ones share their bytes. */
public final class PictureReader {
  private final Map<PictureData, PictureData> seen = new HashMap<>();
  private final Conversion conversion;

  public PictureReader(Conversion conversion) {
    this.conversion = conversion;
  }

  /** Reports a picture of a kind that cannot be shown. One with too many pixels is an error. */
  public Optional<Picture> of(byte[] bytes) {
    if (!PictureData.recognizes(bytes)) {
      conversion.reportLoss("Pictures that are not PNG, JPEG, GIF or BMP were left out.");
      return Optional.empty();
    }
    return Optional.of(Picture.of(seen.computeIfAbsent(PictureData.of(bytes), data -> data)));
  }

  /** Decodes a data URL, or asks the application's loader, or else keeps the URL as a link. */
  public Optional<Picture> at(String url) {
    if (url.regionMatches(true, 0, "data:", 0, 5)) {
      return of(decode(url.substring(url.indexOf(',') + 1)));
    }
    String safe = Urls.safe(url, conversion);
    if (safe == null) {
      return Optional.empty();
    }
    try {
      return conversion
          .pictureLoader()
          .load(safe)
          .flatMap(bytes -> PictureData.recognizes(bytes) ? of(bytes) : Optional.empty())
          .map(it -> it.withLocation(safe))
          .or(() -> Optional.of(Picture.linked(safe)));
    } catch (IOException failure) {
      conversion.reportLoss(
          "A picture could not be loaded, and is kept as a link: " + failure.getMessage());
      return Optional.of(Picture.linked(safe));
    }
  }

  private static byte[] decode(String base64) {
    try {
      return Base64.getMimeDecoder().decode(base64);
    } catch (IllegalArgumentException damaged) {
      return new byte[0];
    }
  }
}
