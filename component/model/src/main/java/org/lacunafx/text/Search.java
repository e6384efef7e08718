package org.lacunafx.text;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What to look for in a text. It is immutable, and works on any {@link CharSequence}.
 *
 * <pre>{@code
 * Search search = Search.text("cat").ignoringCase(true).wholeWords(true);
 * Optional<Selection> match = search.next(document, 0);
 * }</pre>
 *
 * <p>To keep a runaway regex from holding a thread, give it a {@linkplain #withTimeLimit time
 * limit}. A search that has one also stops when its thread is interrupted.
 */
public final class Search {
  private static final String WORD = "[\\p{L}\\p{M}\\p{N}_]";
  private static final int FIRST_WINDOW = 4096;
  private static final Map<Character, String> TWINS =
      Map.of(
          ' ',
          "[ \\u00A0\\u2007\\u202F]",
          '\'',
          "['‘’‚‛ʼ]",
          '"',
          "[\"“”„‟]",
          '-',
          "[-\\u2010\\u2011]");

  private final String query;
  private final boolean regex;
  private final boolean ignoreCase;
  private final boolean wholeWords;
  private final boolean ignoreTypography;
  private final @Nullable Duration timeLimit;
  private final Pattern pattern;

  private Search(
      String query,
      boolean regex,
      boolean ignoreCase,
      boolean wholeWords,
      boolean ignoreTypography,
      @Nullable Duration timeLimit) {
    this.query = query;
    this.regex = regex;
    this.ignoreCase = ignoreCase;
    this.wholeWords = wholeWords;
    this.ignoreTypography = ignoreTypography;
    this.timeLimit = timeLimit;
    int flags =
        Pattern.MULTILINE | (ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
    String core = regex ? query : ignoreTypography ? withTwins(query) : Pattern.quote(query);
    // Compiled alone first, so that a syntax error speaks of what the user wrote.
    Pattern plain = Pattern.compile(core, flags);
    pattern =
        wholeWords
            ? Pattern.compile("(?<!" + WORD + ")(?:" + core + ")(?!" + WORD + ")", flags)
            : plain;
  }

  /** Looks for this very text. */
  public static Search text(String text) {
    return new Search(Fragment.normalize(text), false, false, false, false, null);
  }

  /**
   * Looks for a regular expression, in which {@code ^} and {@code $} match at every paragraph.
   *
   * @throws java.util.regex.PatternSyntaxException if it is not one
   */
  public static Search regex(String regex) {
    return new Search(regex, true, false, false, false, null);
  }

  /** Returns this search, with capitals and small letters alike or not. */
  public Search ignoringCase(boolean ignore) {
    return new Search(query, regex, ignore, wholeWords, ignoreTypography, timeLimit);
  }

  /** Returns this search, with or without the matches that touch a letter or digit. */
  public Search wholeWords(boolean whole) {
    return new Search(query, regex, ignoreCase, whole, ignoreTypography, timeLimit);
  }

  /**
   * Returns this search, with or without a space finding a no-break space too, a straight quote a
   * curly one, a hyphen a no-break one, and a word itself with soft hyphens. A regex always means
   * what it says.
   */
  public Search ignoringTypography(boolean ignore) {
    return new Search(query, regex, ignoreCase, wholeWords, ignore, timeLimit);
  }

  /** Returns this search, but throwing {@link SearchException} from any call that takes longer. */
  public Search withTimeLimit(Duration limit) {
    return new Search(
        query, regex, ignoreCase, wholeWords, ignoreTypography, requireNonNull(limit));
  }

  /** Returns the first match that starts at or after an offset. Empty matches are passed over. */
  public Optional<Selection> next(CharSequence text, int from) {
    Matcher matcher = matcher(text, from);
    return findSome(matcher) ? Optional.of(range(matcher)) : Optional.empty();
  }

  /** Returns the last match that ends at or before an offset. Empty matches are passed over. */
  public Optional<Selection> previous(CharSequence text, int to) {
    Matcher matcher = matcher(text, to);
    // A regex only runs forwards, so try ever wider windows, each from the start of a paragraph.
    for (long window = FIRST_WINDOW; ; window *= 4) {
      int from = (int) Math.max(0, to - window);
      while (from > 0 && text.charAt(from - 1) != '\n') {
        from--;
      }
      matcher.region(from, text.length());
      Selection last = null;
      while (findSome(matcher) && matcher.end() <= to) {
        last = range(matcher);
      }
      if (last != null || from == 0) {
        return Optional.ofNullable(last);
      }
    }
  }

  /** Returns every match that is not empty, in order. */
  public List<Selection> all(CharSequence text) {
    List<Selection> matches = new ArrayList<>();
    for (Matcher matcher = matcher(text, 0); findSome(matcher); ) {
      matches.add(range(matcher));
    }
    return matches;
  }

  /** Returns the {@link #replacements} as plain text. */
  public List<Substitution> substitutions(CharSequence text, String replacement) {
    return replacements(text, replacement).asText();
  }

  /**
   * Returns what replacing every match would do, for {@link StyledText#substitute(Replacements)}.
   * It can run on a snapshot in the background. For a regex, {@code $1} in the replacement stands
   * for a group, {@code \n} and {@code \t} for a line feed and a tab, and empty matches count.
   */
  public Replacements replacements(CharSequence text, String replacement) {
    String copy = text.toString();
    String template = regex ? replacement : Matcher.quoteReplacement(replacement);
    return query.isEmpty()
        ? Replacements.of(List.of())
        : Replacements.find(matcher(copy, 0), copy, template, true);
  }

  private static String withTwins(String text) {
    return text.codePoints()
        .mapToObj(Character::toString)
        .map(it -> TWINS.getOrDefault(it.charAt(0), Pattern.quote(it)))
        .collect(Collectors.joining("\\u00AD*"));
  }

  private Matcher matcher(CharSequence text, int from) {
    Ranges.checkOffset(from, text.length());
    return pattern
        .matcher(timeLimit == null ? text : new TimedText(text, timeLimit))
        .region(from, text.length())
        .useTransparentBounds(true)
        .useAnchoringBounds(false);
  }

  static boolean find(Matcher matcher) {
    try {
      return matcher.find();
    } catch (StackOverflowError tooDeep) {
      throw new SearchException("The pattern repeats a group too often for this text");
    }
  }

  private boolean findSome(Matcher matcher) {
    while (!query.isEmpty() && find(matcher)) {
      if (matcher.end() > matcher.start()) {
        return true;
      }
    }
    return false;
  }

  private static Selection range(Matcher matcher) {
    return new Selection(matcher.start(), matcher.end());
  }
}
