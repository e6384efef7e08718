package org.lacunafx.format.support;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.FormatException;

/**
 * A text file's characters, and how they were stored.
 *
 * @param text the characters, with their line endings as they were
 * @param charset the encoding
 * @param marked whether the file began with a byte-order mark
 */
public record DecodedText(String text, Charset charset, boolean marked) {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int SAMPLE = 1 << 16;
  private static final List<Charset> MARKED_CHARSETS =
      Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
          .map(Charset::forName)
          .toList();

  /**
   * Decodes by the byte-order mark, or the caller's choice, or else by what the bytes look like.
   */
  public static DecodedText of(byte[] bytes, Conversion conversion) throws FormatException {
    return of(bytes, conversion, null);
  }

  /** Like {@link #of(byte[], Conversion)}, for a file that may declare its own encoding. */
  public static DecodedText of(byte[] bytes, Conversion conversion, @Nullable Charset declared)
      throws FormatException {
    DecodedText decoded = decode(bytes, conversion, declared);
    if (looksBinary(decoded.text)) {
      throw new FormatException(
          "this is not a text file, nor a kind of document that can be opened");
    }
    return decoded;
  }

  /** Returns the start of a file as text, well enough to tell its format by. */
  public static String glance(byte[] start) {
    return new String(start, StandardCharsets.ISO_8859_1)
        .replace("\0", "")
        .replaceFirst("^[\\x80-\\xFF]{2,3}", "")
        .strip();
  }

  private static DecodedText decode(byte[] bytes, Conversion conversion, @Nullable Charset declared)
      throws FormatException {
    for (Charset charset : MARKED_CHARSETS) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length)) {
        return new DecodedText(certain(bytes, mark.length, charset), charset, true);
      }
    }
    Charset chosen = conversion.charset().orElse(null);
    if (chosen != null) {
      return new DecodedText(certain(bytes, 0, chosen), chosen, false);
    }
    Charset wide = unmarkedUtf16(bytes);
    if (wide != null && isLikelierUtf8(bytes, wide)) {
      conversion.reportLoss(
          "The file has NUL characters and could be UTF-16; it was read as UTF-8.");
      wide = null;
    }
    for (Charset charset : Arrays.asList(wide, declared, StandardCharsets.UTF_8)) {
      String text = charset == null ? null : strict(bytes, 0, charset);
      if (charset != null && text != null) {
        return new DecodedText(text, charset, false);
      }
    }
    MendedUtf8 mended = MendedUtf8.of(bytes, WESTERN).orElse(null);
    if (mended != null) {
      conversion.reportLoss(
          "The file is UTF-8 but for %d of its bytes, which were read as %s."
              .formatted(mended.strays(), WESTERN.name()));
      return new DecodedText(mended.text(), StandardCharsets.UTF_8, false);
    }
    Charset guess = guess(bytes);
    conversion.reportLoss(
        "The file is not UTF-8 and does not say what it is; it was read as " + guess.name() + ".");
    return new DecodedText(new String(bytes, guess), guess, false);
  }

  /** Takes only an encoding that gives the same bytes back, so that a wrong guess harms nothing. */
  private static Charset guess(byte[] bytes) {
    int first = 0;
    while (bytes[first] >= 0) {
      first++;
    }
    int end = Math.min(bytes.length, first + SAMPLE);
    // In Western text accented letters stand alone.
    long high = IntStream.range(first, end).filter(i -> bytes[i] < 0).count();
    long paired =
        IntStream.range(first + 1, end).filter(i -> bytes[i] < 0 && bytes[i - 1] < 0).count();
    Charset detected =
        paired * 3 > high
            ? CodePages.likeliest(Arrays.copyOfRange(bytes, Math.max(0, first - 1), end))
            : WESTERN;
    return Stream.of(detected, WESTERN)
        .filter(it -> it.canEncode() && Arrays.equals(bytes, new String(bytes, it).getBytes(it)))
        .findFirst()
        .orElse(StandardCharsets.ISO_8859_1);
  }

  /**
   * Spaces and line feeds put zeros in every other byte, whatever the script. Spaces without their
   * zeros show that those are stray NULs.
   */
  private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
    int[] zeros = new int[2];
    int bareSpaces = 0;
    int length = Math.min(bytes.length, SAMPLE);
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
      bareSpaces += bytes[i] == ' ' && ((i ^ 1) == length || bytes[i ^ 1] != 0) ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most * 40 <= length || most < bareSpaces || most < 4 * Math.min(zeros[0], zeros[1])) {
      return null;
    }
    return most == zeros[1] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  /**
   * As UTF-16, each two letters of a word are an ideograph. True ideographs seldom make readable
   * UTF-8, but kana and the alphabets often do, so text that is mostly those is left alone.
   */
  private static boolean isLikelierUtf8(byte[] bytes, Charset wide) {
    String asWide = new String(bytes, 0, Math.min(bytes.length, SAMPLE), wide);
    if (asWide.chars().filter(c -> c < 0x1000 || c >> 8 == 0x30).count() * 2 > asWide.length()) {
      return false;
    }
    String narrow = strict(bytes, 0, StandardCharsets.UTF_8);
    return narrow != null
        && narrow.chars().noneMatch(c -> Character.isISOControl(c) && "\0\t\n\r".indexOf(c) < 0);
  }

  private static String certain(byte[] bytes, int offset, Charset charset) throws FormatException {
    String text = strict(bytes, offset, charset);
    if (text == null) {
      throw new FormatException("damaged or cut short: it is not valid " + charset.name());
    }
    return text;
  }

  private static @Nullable String strict(byte[] bytes, int offset, Charset charset) {
    String text = new String(bytes, offset, bytes.length - offset, charset);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    try {
      return charset
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, offset, bytes.length - offset))
          .toString();
    } catch (CharacterCodingException invalid) {
      return null;
    }
  }

  /** A log may hold a stray control character; a picture or an archive is full of them. */
  private static boolean looksBinary(String text) {
    int length = Math.min(text.length(), SAMPLE);
    long controls =
        text.chars().limit(length).filter(c -> c < '\b' || (c > '\r' && c < 0x1A)).count();
    return controls > 4 && controls * 50 > length;
  }
}
