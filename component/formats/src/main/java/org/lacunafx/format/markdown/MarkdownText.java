package org.lacunafx.format.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.RichDocument;

/** Escapes text so that it comes back as text, and no more than that takes. */
final class MarkdownText {
  static final String LINE_BREAK = String.valueOf(RichDocument.LINE_BREAK);

  /** Stands for an empty paragraph. */
  static final String BLANK = "&nbsp;";

  private static final String ENTITY = "&(?=#?\\w+;)";
  private static final Pattern SPECIAL =
      Pattern.compile(
          "[\\\\`*\\[\\]<~]"
              + "|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|" // Inside a word it is harmless.
              + ENTITY
              + "|:(?=//)|(?<=[wW]{3})\\.|(?<=\\S)@"); // These would make a bare URL a link.
  private static final Pattern SPECIAL_IN_URL = Pattern.compile("[\\\\<>()]|" + ENTITY);
  private static final Pattern SPECIAL_IN_TITLE = Pattern.compile("[\\\\\"]|" + ENTITY);
  private static final Pattern BLOCK_MARKER =
      Pattern.compile("\\d{1,9}(?=[.)](?:\\s|$))|(?=[#>+=:|-])");
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private MarkdownText() {}

  static String escape(String text) {
    return escape(text, "");
  }

  /** Also escapes some further characters, wherever they stand. */
  static String escape(String text, String further) {
    StringBuilder out = new StringBuilder(text.length() + 8);
    Matcher special = SPECIAL.matcher(text).useTransparentBounds(true);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c > ' '
          && !Character.isLetter(c)
          && (further.indexOf(c) >= 0 || special.region(at, text.length()).lookingAt())) {
        out.append('\\');
      }
      out.append(c == '\r' || c == '\n' ? ' ' : c);
    }
    return out.toString();
  }

  /** Returns what stands in the round brackets of a link or picture. */
  static String target(String url, @Nullable String title) {
    String escaped =
        SPECIAL_IN_URL.matcher(url).replaceAll("\\\\$0").replace("\n", "%0A").replace("\r", "%0D");
    boolean untitled = title == null || title.isEmpty();
    boolean enclosed =
        escaped.chars().anyMatch(c -> c <= ' ' || c == 0x7F) || (escaped.isEmpty() && !untitled);
    return (enclosed ? "<" + escaped + ">" : escaped)
        + (title == null || untitled
            ? ""
            : " \""
                + SPECIAL_IN_TITLE
                    .matcher(title)
                    .replaceAll("\\\\$0")
                    .replace("\n", "&#10;")
                    .replace("\r", "&#13;")
                    .replace(LINE_BREAK, "&#8232;")
                + "\"");
  }

  /** Returns a link, which refers to a definition if there is the label of one. */
  static String link(String text, String target, Optional<String> label) {
    return "["
        + text
        + label
            .map(
                it ->
                    Dialect.normalized(it).equals(Dialect.normalized(text)) ? "]" : "][" + it + "]")
            .orElse("](" + target + ")");
  }

  static String anchor(String tag, String name) {
    return "<"
        + tag
        + " id=\""
        + name.replace("&", "&amp;")
            .replace("\"", "&quot;")
            .replace(">", "&gt;")
            .replaceAll("\\R", " ")
        + "\">";
  }

  static String codeSpan(String code) {
    String fence =
        "`"
            .repeat(
                BACKTICKS
                        .matcher(code)
                        .results()
                        .mapToInt(it -> it.end() - it.start())
                        .max()
                        .orElse(0)
                    + 1);
    boolean padded =
        code.startsWith("`")
            || code.endsWith("`")
            || (code.startsWith(" ") && code.endsWith(" ") && !code.replace(" ", "").isEmpty());
    return padded ? fence + " " + code + " " + fence : fence + code + fence;
  }

  /** Returns a code block, between fences longer than any line of it could be taken for. */
  static String fenced(String code, String info, String character) {
    List<String> lines =
        new ArrayList<>(code.isEmpty() ? List.of() : List.of(code.split("\n", -1)));
    int longest =
        lines.stream()
            .map(String::strip)
            .filter(it -> it.replace(character, "").isEmpty())
            .mapToInt(String::length)
            .max()
            .orElse(0);
    String fence = character.repeat(Math.max(3, longest + 1));
    lines.add(
        0,
        fence
            + (info.startsWith(character) ? " " : "")
            + info.replaceAll("\\\\|" + ENTITY, "\\\\$0")
                .replace("`", "&#96;")
                .replaceAll("\\R", " "));
    lines.add(fence);
    return String.join("\n", lines);
  }

  /**
   * Writes a paragraph's line breaks, and guards whatever now starts or ends a line.
   *
   * @param lineBreak what ends a line before a break, or null to keep to one line
   */
  static String finish(String inline, @Nullable String lineBreak) {
    String[] lines = inline.split(LINE_BREAK, -1);
    return lineBreak == null || Stream.of(lines).anyMatch(String::isBlank)
        ? guarded(String.join("<br>", lines))
        : Stream.of(lines).map(MarkdownText::guarded).collect(Collectors.joining(lineBreak + "\n"));
  }

  private static String guarded(String line) {
    if (line.isEmpty()) {
      return line;
    }
    int last = line.length() - 1;
    String spaced =
        edge(line.charAt(0)) + (last == 0 ? "" : line.substring(1, last) + edge(line.charAt(last)));
    Matcher marker = BLOCK_MARKER.matcher(spaced);
    return marker.lookingAt() ? marker.group() + "\\" + spaced.substring(marker.end()) : spaced;
  }

  private static String edge(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c)
        ? "&#" + (int) c + ";"
        : String.valueOf(c);
  }
}
