package org.lacunafx.format.rtf;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Limits;

/** A group that is read whole before it is understood: a table of the header, or a picture. */
record RtfGroup(List<Object> parts) {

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
            case WORD -> lexer.word;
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

  /** Returns the first group inside that has a word of its own, or else an empty one. */
  RtfGroup group(String word) {
    return groups(word).findFirst().orElse(new RtfGroup(List.of()));
  }

  /** Returns this group and all that lie inside it, however deep. */
  List<RtfGroup> andInner() {
    List<RtfGroup> found = new ArrayList<>(List.of(this));
    for (int at = 0; at < found.size(); at++) {
      found.get(at).all(RtfGroup.class).forEach(found::add);
    }
    return found;
  }

  /** Returns the word that says what the group is. */
  String destination() {
    return all(RtfWord.class)
        .map(RtfWord::name)
        .filter(it -> !it.equals("*"))
        .findFirst()
        .orElse("");
  }

  boolean has(String word) {
    return all(RtfWord.class).anyMatch(it -> it.is(word));
  }

  /** Returns whether a toggle is given, and is on. */
  boolean isOn(String word) {
    return has(word) && number(word, 1) != 0;
  }

  int number(String word, int otherwise) {
    return all(RtfWord.class)
        .filter(it -> it.is(word))
        .findFirst()
        .map(it -> it.number(otherwise))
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
      } else if (skip == 0 && part instanceof RtfWord word && word.character() != null) {
        text.append(word.character());
      }
      boolean unicode = part instanceof RtfWord word && word.is("u");
      text.append(unicode ? String.valueOf((char) ((RtfWord) part).number()) : "");
      skip = unicode ? Math.max(0, fallback) : 0;
    }
    return text.toString();
  }

  /** Returns the text of the group and of those inside it, but for the starred ones. */
  String wholeText(Charset charset) {
    return new RtfGroup(flattened(new ArrayList<>())).text(charset);
  }

  private List<Object> flattened(List<Object> all) {
    for (Object part : parts) {
      if (!(part instanceof RtfGroup inner)) {
        all.add(part);
      } else if (!inner.has("*")) {
        inner.flattened(all);
      }
    }
    return all;
  }

  /** Returns the text of an entry in a table, without the semicolon that ends it. */
  String name(Charset charset) {
    return withoutSemicolon(text(charset).strip()).strip();
  }

  static String withoutSemicolon(String text) {
    return text.endsWith(";") ? text.substring(0, text.length() - 1) : text;
  }
}
