package org.lacunafx.format.support;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** UTF-8 with a few bytes that are not: a file that was cut short, or added to by an old tool. */
record MendedUtf8(String text, int strays) {
  /** Text in a code page forms valid sequences only by chance, and far more seldom than this. */
  private static final int SOUND_PER_STRAY = 3;

  /** Reads each stray byte by a code page, or gives nothing if the rest is not plainly UTF-8. */
  static Optional<MendedUtf8> of(byte[] bytes, Charset codePage) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    // A file in a code page is nearly all strays, so each must be cheap.
    String[] byByte = new String[256];
    Arrays.setAll(byByte, value -> new String(new byte[] {(byte) value}, codePage));
    int strays = 0;
    while (decoder.decode(in, out, true).isError()) {
      out.put(byByte[in.get() & 0xFF]);
      strays++;
    }
    long sound = out.flip().codePoints().filter(c -> c > 0x7F).count() - strays;
    return sound >= (long) SOUND_PER_STRAY * strays
        ? Optional.of(new MendedUtf8(out.toString(), strays))
        : Optional.empty();
  }
}
