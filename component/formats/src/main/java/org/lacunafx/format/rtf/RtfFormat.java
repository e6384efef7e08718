package org.lacunafx.format.rtf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.TextFormat;
import org.lacunafx.format.support.DecodedText;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.format.support.Limits;
import org.lacunafx.text.Snapshot;

/** Rich Text Format, as version 1.9 of its specification describes it. */
public final class RtfFormat implements TextFormat {
  private static final String SIGNATURE = "{\\rtf";

  private static final Pattern OTHER_BYTES = Pattern.compile("\\\\(?:bin\\d|ansicpg(?!1252))");

  @Override
  public String name() {
    return "Rich Text Format";
  }

  @Override
  public List<String> extensions() {
    return List.of("rtf");
  }

  @Override
  public boolean recognizes(byte[] start) {
    return DecodedText.glance(start).startsWith(SIGNATURE);
  }

  @Override
  public RichDocument read(InputStream in, Conversion conversion) throws IOException {
    byte[] bytes = Limits.readAll(in);
    if (!recognizes(Arrays.copyOf(bytes, Math.min(bytes.length, 4096)))) {
      throw new FormatException("not an RTF file: it does not start with " + SIGNATURE);
    }
    // RTF is bytes, but a text editor may have saved it again in some form of Unicode.
    boolean recoded = bytes[0] <= 0 || bytes[1] == 0;
    if (recoded) {
      return parse(DecodedText.of(bytes, conversion).text(), conversion);
    }
    String filledIn = asUtf8(bytes);
    if (filledIn != null) {
      conversion.reportLoss(
          "The file has text in UTF-8, which RTF does not allow. It was read as that.");
      return parse(filledIn, conversion);
    }
    return Limits.checked(new RtfReader(bytes, conversion)::read);
  }

  /**
   * Programs that fill in a template leave UTF-8 in it, which is nonsense in a Western code page.
   * Returns the text of such a file, and null for any other.
   */
  private static @Nullable String asUtf8(byte[] bytes) {
    if (IntStream.range(0, bytes.length).allMatch(at -> bytes[at] >= 0)) {
      return null;
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0 && !OTHER_BYTES.matcher(text).find() ? text : null;
  }

  @Override
  public RichDocument parse(String text, Conversion conversion) throws IOException {
    Limits.checkFileSize(text.length());
    if (!text.stripLeading().startsWith(SIGNATURE)) {
      throw new FormatException("not RTF: it does not start with " + SIGNATURE);
    }
    StringBuilder ascii = new StringBuilder(text.length());
    text.chars()
        .forEach(
            c -> ascii.append(c < 0x80 ? String.valueOf((char) c) : "{\\uc0\\u" + (short) c + "}"));
    return Limits.checked(
        new RtfReader(ascii.toString().getBytes(StandardCharsets.US_ASCII), conversion)::read);
  }

  @Override
  public String print(Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion)
      throws IOException {
    return new RtfWriter(KeptSource.forRtf(document, conversion), conversion).write();
  }
}
