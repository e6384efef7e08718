package org.lacunafx.pdf.file;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.lacunafx.document.PictureData;

/** Stores each picture in a file once, however often it is drawn. */
public final class EmbeddedPictures {
  private final PdfFile file;
  private final Map<PictureData, Integer> objects = new HashMap<>();
  private boolean metDamage;

  public EmbeddedPictures(PdfFile file) {
    this.file = file;
  }

  /** Returns the number of a picture's object. */
  public int objectOf(PictureData picture) throws IOException {
    Integer known = objects.get(picture);
    if (known != null) {
      return known;
    }
    int object = file.reserve();
    objects.put(picture, object);
    file.later(() -> encode(picture, object));
    return object;
  }

  /** Returns, once the file is finished, whether a grey box stands for some picture. */
  public boolean metDamage() {
    return metDamage;
  }

  private PdfFile.Ending encode(PictureData picture, int object) {
    try {
      byte[] bytes = picture.bytes();
      return AlphaPng.isOne(picture, bytes)
          ? AlphaPng.encode(picture, bytes, file, object)
          : PdfBoxPicture.encode(picture, bytes, file, object);
    } catch (IOException | RuntimeException damaged) {
      return () -> {
        metDamage = true;
        file.putEncoded(
            object,
            new Syntax("/Subtype/Image/Width 1/Height 1/BitsPerComponent 8/ColorSpace/DeviceGray"),
            new byte[] {(byte) 0xDD});
      };
    }
  }
}
