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

  /**
   * Reads to the end of the group that is open. So that any part can be understood alone, a Unicode
   * character is given the length of its fallback just before it, unless that is 1.
   *
   * @param inherited that length, as the groups around this one have it
   */
  static RtfGroup read(RtfLexer lexer, int depth, int inherited) throws FormatException {
    Limits.checkNesting(depth);
    List<Object> parts = new ArrayList<>();
    int fallback = inherited;
    for (RtfLexer.Token token = lexer.next(); token != RtfLexer.Token.CLOSE; token = lexer.next()) {
      Object part =
          switch (token) {
            case OPEN -> read(lexer, depth + 1, fallback);
            case WORD -> lexer.word;
            case TEXT, BINARY -> new Bytes(lexer.bytes, token == RtfLexer.Token.BINARY);
            case CLOSE, END -> throw cutShort();
          };
      fallback = fallbackSetBy(part, fallback);
      if (part instanceof RtfWord word
          && word.is("u")
          && fallback != (parts.isEmpty() ? 1 : fallbackSetBy(parts.get(parts.size() - 1), 1))) {
        parts.add(new RtfWord("uc", fallback));
      }
      parts.add(part);
    }
    return new RtfGroup(parts);
  }

  private static int fallbackSetBy(Object part, int otherwise) {
    return part instanceof RtfWord word && word.is("uc") ? Math.max(0, word.number(1)) : otherwise;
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
    int fallback = 1;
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
      skip = unicode ? fallback : 0;
      fallback = fallbackSetBy(part, 1);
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
