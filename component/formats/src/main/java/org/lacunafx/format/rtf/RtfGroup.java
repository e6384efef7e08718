package org.lacunafx.format.rtf;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Limits;

/** A group that is read whole before it is understood: a table of the header, or a picture. */
record RtfGroup(List<Object> parts) {
  /** A control word. */
  record Word(String name, int number) {}

  /** The bytes of text, or of a {@code \bin}. */
  static final class Bytes {
    final byte[] value;
    final boolean binary;

    Bytes(byte[] value, boolean binary) {
      this.value = value;
      this.binary = binary;
    }
  }

  /** Reads to the end of the group that is open. */
  static RtfGroup read(RtfLexer lexer, int depth) throws FormatException {
    Limits.checkNesting(depth);
    List<Object> parts = new ArrayList<>();
    for (RtfLexer.Token token = lexer.next(); token != RtfLexer.Token.CLOSE; token = lexer.next()) {
      parts.add(
          switch (token) {
            case OPEN -> read(lexer, depth + 1);
            case WORD -> new Word(lexer.word, lexer.number);
            case TEXT, BINARY -> new Bytes(lexer.bytes, token == RtfLexer.Token.BINARY);
            case CLOSE, END -> throw cutShort();
          });
    }
    return new RtfGroup(parts);
  }

  static FormatException cutShort() {
    return new FormatException("damaged: the file is cut short");
  }

  <T> Stream<T> all(Class<T> kind) {
    return parts.stream().filter(kind::isInstance).map(kind::cast);
  }

  /** Returns the groups inside that have a word of their own. */
  Stream<RtfGroup> groups(String word) {
    return all(RtfGroup.class).filter(group -> group.has(word));
  }

  boolean has(String word) {
    return all(Word.class).anyMatch(it -> it.name.equals(word));
  }

  int number(String word, int otherwise) {
    return all(Word.class)
        .filter(it -> it.name.equals(word) && it.number != RtfLexer.NO_NUMBER)
        .mapToInt(Word::number)
        .findFirst()
        .orElse(otherwise);
  }

  /** Returns the group's own text. */
  String text(Charset charset) {
    StringBuilder text = new StringBuilder();
    int fallback = number("uc", 1);
    int skip = 0;
    for (Object part : parts) {
      if (part instanceof Bytes bytes) {
        int skipped = Math.min(skip, bytes.value.length);
        text.append(new String(bytes.value, skipped, bytes.value.length - skipped, charset));
      }
      boolean unicode = part instanceof Word word && word.name.equals("u");
      text.append(unicode ? String.valueOf((char) ((Word) part).number) : "");
      skip = unicode ? Math.max(0, fallback) : 0;
    }
    return text.toString();
  }

  /** Returns the text of an entry in a table, without the semicolon that ends it. */
  String name(Charset charset) {
    String text = text(charset).strip();
    return text.endsWith(";") ? text.substring(0, text.length() - 1).strip() : text;
  }
}
