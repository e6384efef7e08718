package org.lacunafx.format.support;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.lacunafx.document.RichDocument;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.EncodingException;
import org.lacunafx.format.FormatException;

/** Remembers, in a document's properties, how its text file was stored, and stores it so again. */
public final class TextFile {
  public static final String ENCODING = "text.encoding";
  private static final String BYTE_ORDER_MARK = "text.byteOrderMark";
  private static final String LINE_ENDING = "text.lineEnding";
  private static final Map<String, String> ENDINGS = Map.of("LF", "\n", "CRLF", "\r\n", "CR", "\r");

  private TextFile() {}

  /** Records whatever differs from UTF-8 with line feeds, and leaves nothing to undo. */
  public static RichDocument remember(DecodedText source, RichDocument document) {
    if (!source.charset().equals(StandardCharsets.UTF_8)) {
      document.setProperty(ENCODING, source.charset().name());
    }
    document.setProperty(BYTE_ORDER_MARK, source.marked() ? "true" : null);
    String ending = lineEnding(source.text());
    document.setProperty(
        LINE_ENDING, ending.equals("\n") ? null : ending.equals("\r") ? "CR" : "CRLF");
    return Flow.opened(document);
  }

  /**
   * Encodes text as its file was, and leaves mixed line endings if the commonest is right. Nothing
   * is written unless all of it can be.
   */
  public static byte[] encode(String text, Map<String, String> properties, Conversion conversion)
      throws FormatException {
    String name = properties.getOrDefault(ENCODING, "UTF-8");
    Charset charset = conversion.charset().orElse(null);
    try {
      charset = charset != null ? charset : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new EncodingException("the encoding " + name + " is not known here; save it as UTF-8");
    }
    boolean unicode = charset.name().startsWith("UTF-");
    // Java's UTF-16 writes a mark by itself. Text that starts with U+FEFF needs one before it.
    boolean marked =
        unicode
            && !charset.equals(StandardCharsets.UTF_16)
            && (properties.containsKey(BYTE_ORDER_MARK) || text.startsWith("\uFEFF"));
    String ending = ENDINGS.getOrDefault(properties.getOrDefault(LINE_ENDING, "LF"), "\n");
    String stored =
        ending.equals(lineEnding(text))
            ? text
            : text.replace("\r\n", "\n").replace('\r', '\n').replace("\n", ending);
    byte[] bytes = (marked ? "\uFEFF" + stored : stored).getBytes(charset);
    if (!unicode && !charset.newEncoder().canEncode(stored)) {
      throw tooNarrow(text, charset);
    }
    if (unicode && hasHalfAPair(text)) {
      conversion.reportLoss("Half of a surrogate pair is no character, and was replaced.");
    }
    return bytes;
  }

  private static boolean hasHalfAPair(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Character.isSurrogate(text.charAt(at))) {
        return text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE);
      }
    }
    return false;
  }

  private static EncodingException tooNarrow(String text, Charset charset) {
    CharsetEncoder encoder = charset.newEncoder();
    String first =
        text.codePoints()
            .mapToObj(Character::toString)
            .filter(it -> !encoder.canEncode(it))
            .findFirst()
            .orElse(text);
    long line = 1 + text.chars().limit(text.indexOf(first)).filter(c -> c == '\n').count();
    return new EncodingException(
        "its encoding, "
            + charset.name()
            + ", cannot hold “"
            + first
            + "” on line "
            + line
            + "; save it as UTF-8");
  }

  /** Returns the commonest line ending. */
  public static String lineEnding(String text) {
    if (text.indexOf('\r') < 0) {
      return "\n";
    }
    int both = count(text, "\r\n");
    int returns = count(text, "\r") - both;
    int feeds = count(text, "\n") - both;
    return both >= Math.max(returns, feeds) ? "\r\n" : returns >= feeds ? "\r" : "\n";
  }

  public static boolean mixesLineEndings(String text) {
    if (text.indexOf('\r') < 0) {
      return false;
    }
    String others = text.replace(lineEnding(text), "");
    return others.indexOf('\r') >= 0 || others.indexOf('\n') >= 0;
  }

  private static int count(String text, String part) {
    int count = 0;
    for (int at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) {
      count++;
    }
    return count;
  }
}
