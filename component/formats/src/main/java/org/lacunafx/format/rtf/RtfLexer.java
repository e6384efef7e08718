package org.lacunafx.format.rtf;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** Cuts RTF into tokens. It allocates nothing for what a file only claims to hold. */
final class RtfLexer {
  enum Token {
    OPEN,
    CLOSE,
    /** A control word or symbol: see {@link #word}. */
    WORD,
    /** Bytes in the current code page: see {@link #bytes}. */
    TEXT,
    BINARY,
    END
  }

  RtfWord word = new RtfWord("");
  byte[] bytes = {};

  private final byte[] source;
  private int at;

  RtfLexer(byte[] source) {
    this.source = source;
  }

  int position() {
    return at;
  }

  /** Returns a lexer that reads the same source again from a position. */
  RtfLexer from(int position) {
    RtfLexer again = new RtfLexer(source);
    again.at = position;
    return again;
  }

  Token next() {
    while (peek(0) == '\r' || peek(0) == '\n' || peek(0) == 0) {
      at++;
    }
    if (at >= source.length) {
      return Token.END;
    }
    if (peek(0) == '{' || peek(0) == '}') {
      return source[at++] == '{' ? Token.OPEN : Token.CLOSE;
    }
    return peek(0) == '\\' && !isEscapedByte() ? control() : text();
  }

  private Token control() {
    int start = ++at;
    while (Character.isLetter(peek(0)) && peek(0) < 0x80) {
      at++;
    }
    if (at == start) {
      word =
          new RtfWord(peek(0) == '\r' || peek(0) == '\n' ? "par" : String.valueOf((char) peek(0)));
      at++;
      return Token.WORD;
    }
    int number = RtfWord.NO_NUMBER;
    String name = new String(source, start, at - start, StandardCharsets.ISO_8859_1);
    int sign = peek(0) == '-' && isDigit(peek(1)) ? -1 : 1;
    at += sign < 0 ? 1 : 0;
    for (long value = 0; isDigit(peek(0)); at++) {
      value = Math.min(Integer.MAX_VALUE, value * 10 + peek(0) - '0');
      number = sign * (int) value;
    }
    at += peek(0) == ' ' ? 1 : 0;
    word = new RtfWord(name, number);
    if (!word.is("bin")) {
      return Token.WORD;
    }
    bytes = Arrays.copyOfRange(source, at, at + Math.max(0, Math.min(number, source.length - at)));
    at += bytes.length;
    return Token.BINARY;
  }

  /** A character of two bytes may be half escaped and half not, so a stretch is taken whole. */
  private Token text() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int start = at; ; start = at) {
      while (peek(0) > '\r'
          ? peek(0) != '\\' && peek(0) != '{' && peek(0) != '}'
          : peek(0) == '\t') {
        at++;
      }
      text.write(source, start, at - start);
      if (peek(0) == '\\' && isEscapedByte()) {
        text.write(
            peek(1) == '\''
                ? Character.digit(peek(2), 16) << 4 | Character.digit(peek(3), 16)
                : peek(1));
        at += peek(1) == '\'' ? 4 : 2;
      } else if (peek(0) >= 0 && peek(0) <= '\r') {
        at++;
      } else {
        bytes = text.toByteArray();
        return Token.TEXT;
      }
    }
  }

  private boolean isEscapedByte() {
    return peek(1) == '\\'
        || peek(1) == '{'
        || peek(1) == '}'
        || (peek(1) == '\'' && HexFormat.isHexDigit(peek(2)) && HexFormat.isHexDigit(peek(3)));
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private int peek(int ahead) {
    return at + ahead < source.length ? source[at + ahead] & 0xFF : -1;
  }
}
