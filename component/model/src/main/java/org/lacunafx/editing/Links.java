package org.lacunafx.editing;

import java.net.URL;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Command;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Selection;

/** Commands for links. */
public final class Links {
  private static final int LONGEST_URL = 2048;
  private static final Pattern URL =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\p{N}/.])(?:https?://|www\\.|mailto:)[\\p{L}\\p{N}][^\\s<>\\uFFFC\\u2028]*$");
  private static final Pattern SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+-]*:.*|[#/.].*");

  private Links() {}

  /** Returns the whole of the link that a selection lies in or a caret touches, if there is one. */
  public static Optional<Selection> around(RichDocument document, Selection selection) {
    int at = selection.from();
    if (selection.isEmpty() && linkAt(document, at).isEmpty()) {
      at--;
    }
    Optional<String> link = linkAt(document, at);
    if (link.isEmpty()) {
      return Optional.empty();
    }
    int from = at;
    int to = at + 1;
    while (link.equals(linkAt(document, from - 1))) {
      from--;
    }
    while (link.equals(linkAt(document, to))) {
      to++;
    }
    return to < selection.to() ? Optional.empty() : Optional.of(new Selection(from, to));
  }

  /** Returns the URL of the link that is {@link #around} a selection. */
  public static Optional<String> urlAt(RichDocument document, Selection selection) {
    return around(document, selection).flatMap(link -> document.styleAt(link.from()).link());
  }

  /**
   * Links the selection, or changes the link at the caret, or inserts a new one.
   *
   * @param text what to show in place of the present text; if empty, that text or else the URL
   * @param title the link's title, which may be empty
   */
  public static Command set(String url, String text, String title) {
    UnaryOperator<TextStyle> link =
        style ->
            style
                .withLink(url)
                .withAttribute(Attributes.LINK_TITLE, title.isEmpty() ? null : title);
    return (document, selection) -> {
      Selection range = around(document, selection).orElse(selection);
      String shown = document.text(range.from(), range.to());
      if (!range.isEmpty() && (text.isEmpty() || text.equals(shown))) {
        Formatting.restyle(link).apply(document, range);
        return selection;
      }
      TextStyle style = link.apply(document.insertionStyle(range.from(), range.to()));
      return Typing.insert(document, range, text.isEmpty() ? url : text, style);
    };
  }

  /** Unlinks the link at the caret, or the selection. */
  public static Selection remove(RichDocument document, Selection selection) {
    Formatting.restyle(style -> style.withLink(null))
        .apply(document, around(document, selection).orElse(selection));
    return selection;
  }

  /** Completes an address as people type it: {@code example.org} means a web site. */
  public static String complete(String typed) {
    String address = typed.strip();
    if (SCHEME.matcher(address).matches()) {
      return address;
    }
    return (address.contains("@") && !address.contains("/") && !address.startsWith("www.")
            ? "mailto:"
            : "https://")
        + address;
  }

  static boolean isUrl(String text) {
    return text.length() <= LONGEST_URL && URL.matcher(text).matches();
  }

  /** Links a URL that the space or line feed before the caret has just ended. */
  static Selection linkTypedUrl(RichDocument document, Selection selection) {
    int end = selection.caret() - 1;
    if (end < 1 || Selections.styleAt(document, end).codeBlock()) {
      return selection;
    }
    int start = end;
    while (start > 0
        && end - start < LONGEST_URL
        && !Character.isWhitespace(document.charAt(start - 1))) {
      start--;
    }
    Matcher matcher = URL.matcher(document.text(start, end));
    if (matcher.find()
        && !SpanRules.leavesCodeOpen(
            document.text(
                Math.max(document.paragraphStart(document.paragraphAt(end)), end - LONGEST_URL),
                end))) {
      String url = withoutTrailingPunctuation(matcher.group());
      int from = start + matcher.start();
      if (document.styleAt(from).link().isEmpty() && !document.styleAt(from).code()) {
        document.restyle(from, from + url.length(), style -> style.withLink(complete(url)));
      }
    }
    return selection;
  }

  private static String withoutTrailingPunctuation(String url) {
    String closers = url.contains("(") ? ".,;:!?'\"”’]" : ".,;:!?'\"”’])";
    int end = url.length();
    while (closers.indexOf(url.charAt(end - 1)) >= 0) {
      end--;
    }
    return url.substring(0, end);
  }

  private static Optional<String> linkAt(RichDocument document, int offset) {
    return offset < 0 || offset >= document.length() || document.charAt(offset) == '\n'
        ? Optional.empty()
        : document.styleAt(offset).link();
  }
}
