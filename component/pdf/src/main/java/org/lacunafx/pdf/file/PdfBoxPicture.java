package org.lacunafx.pdf.file;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.lacunafx.document.PictureData;

/**
 * Has PDFBox turn a picture file into an image, and copies that into our file. It keeps a JPEG's
 * bytes and, where PDF can hold them, a PNG's.
 */
final class PdfBoxPicture {
  private static final int PNG_DEPTH = 24;

  private final PdfFile file;

  private PdfBoxPicture(PdfFile file) {
    this.file = file;
  }

  static PdfFile.Ending encode(PictureData picture, byte[] bytes, PdfFile file, int object)
      throws IOException {
    PDDocument scratch = new PDDocument();
    try {
      // PDFBox misreads the transparency of a PNG that packs several pixels in a byte.
      boolean packed = picture.mediaType().equals("image/png") && bytes[PNG_DEPTH] < Byte.SIZE;
      COSStream image =
          (packed
                  ? LosslessFactory.createFromImage(scratch, decode(picture))
                  : PDImageXObject.createFromByteArray(scratch, bytes, "picture"))
              .getCOSObject();
      return () -> {
        try (scratch) {
          new PdfBoxPicture(file).copy(image, object);
        }
      };
    } catch (IOException | RuntimeException failure) {
      scratch.close();
      throw failure;
    }
  }

  private static BufferedImage decode(PictureData picture) throws IOException {
    return ImageIO.read(new MemoryCacheImageInputStream(picture.stream()));
  }

  private void copy(COSStream stream, int object) throws IOException {
    try (InputStream encoded = stream.createRawInputStream()) {
      file.putEncoded(object, entries(stream, new Syntax()), encoded.readAllBytes());
    }
  }

  private Syntax entries(COSDictionary dictionary, Syntax out) throws IOException {
    for (Map.Entry<COSName, COSBase> entry : dictionary.entrySet()) {
      if (!entry.getKey().equals(COSName.LENGTH)) {
        value(entry.getKey(), out);
        value(entry.getValue(), out);
      }
    }
    return out;
  }

  private void value(COSBase value, Syntax out) throws IOException {
    if (value instanceof COSObject indirect) {
      value(indirect.getObject(), out);
    } else if (value instanceof COSStream stream) {
      int object = file.reserve();
      copy(stream, object);
      out.reference(object);
    } else if (value instanceof COSDictionary dictionary) {
      entries(dictionary, out.add("<<")).add(">>");
    } else if (value instanceof COSArray array) {
      out.put('[');
      for (COSBase item : array) {
        value(item, out);
      }
      out.put(']');
    } else if (value instanceof COSName name) {
      ByteArrayOutputStream escaped = new ByteArrayOutputStream();
      name.writePDF(escaped);
      out.add(escaped.toByteArray()).put(' ');
    } else if (value instanceof COSString string) {
      out.string(string.getBytes());
    } else if (value instanceof COSNumber number) {
      out.number(number.floatValue());
    } else {
      out.add(value instanceof COSBoolean flag ? flag.getValue() + " " : "null ");
    }
  }
}
