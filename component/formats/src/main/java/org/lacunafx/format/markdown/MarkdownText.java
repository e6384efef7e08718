package org.lacunafx.format.markdown;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacunafx.document.RichDocument;

/** Escapes text so that it comes back as text, and no more than that takes. */
final class MarkdownText {
  private static final Pattern SPECIAL =
      Pattern.compile(
          "[\\\\`*\\[\\]<|~]"
              + "|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])" // Inside a word it is harmless.
              + "|&(?=#?\\w+;)"
              + "|:(?=//)|(?<=[wW]{3})\\.|(?<=\\S)@"); // These would make a bare URL a link.
  private static final Pattern BLOCK_MARKER =
      Pattern.compile("^(?:\\d{1,9}(?=[.)](?:\\s|$))|(?=[#>+=:-]))");
  private static final Pattern EDGE_SPACE = Pattern.compile("^[\\s\\p{Z}]|[\\s\\p{Z}]\\z");
  static final String LINE_BREAK = String.valueOf(RichDocument.LINE_BREAK);

  private MarkdownText() {}

  static String escape(String text) {
    return SPECIAL.matcher(text).replaceAll("\\\\$0").replaceAll("[\r\n]", " ");
  }

  static String destination(String url) {
    String escaped =
        url.replaceAll("[\\\\<>|()]|&(?=#?\\w+;)", "\\\\$0")
            .replace("\n", "%0A")
            .replace("\r", "%0D");
    return escaped.chars().anyMatch(c -> c <= ' ' || c == 0x7F) ? "<" + escaped + ">" : escaped;
  }

  /** Writes a paragraph's line breaks, and guards whatever now starts or ends a line. */
  static String finish(String inline, boolean oneLine) {
    String[] lines = inline.split(LINE_BREAK, -1);

    if (oneLine || Stream.of(lines).anyMatch(String::isBlank)) {

      String line = guarded(String.join("<br>", lines));
      return line.endsWith("#") && !line.equals("\\#")
          ? line.substring(0, line.length() - 1) + "\\#"
          : line;
    }
    return Stream.of(lines).map(MarkdownText::guarded).collect(Collectors.joining("\\\n"));
  }

  private static String guarded(String line) {
    String spaced =
        EDGE_SPACE.matcher(line).replaceAll(space -> "&#" + (int) space.group().charAt(0) + ";");
    return BLOCK_MARKER.matcher(spaced).replaceFirst("$0\\\\");
  }
}
