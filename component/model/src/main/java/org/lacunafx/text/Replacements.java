package org.lacunafx.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What replacing the matches of a search would do. Unlike a list of {@link Substitution}s, it knows
 * which groups are put back, so that they keep their styles. It is immutable.
 *
 * @see Search#replacements
 * @see StyledText#substitute(Replacements)
 */
public final class Replacements {
  /** Part of a replacement: new text, or if it has a place, a group of the match. */
  record Part(String text, int place) {
    static final int NEW = -1;
  }

  /** A match, and what takes its place. */
  record Match(int from, int to, List<Part> parts) {}

  /** An escaped character, or a group by name or by number, as {@link Matcher} reads them. */
  private static final Pattern SPECIAL =
      Pattern.compile("(?s)\\\\(.)|\\$\\{(\\w+)}|\\$(\\d+)|[$\\\\]");

  final List<Match> matches;

  /** Searches again, in only a range of the same text. */
  final Function<Selection, List<Match>> within;

  private Replacements(List<Match> matches, Function<Selection, List<Match>> within) {
    this.matches = matches;
    this.within = within;
  }

  static Replacements of(List<Substitution> substitutions) {
    return new Replacements(
        substitutions.stream()
            .map(it -> new Match(it.from(), it.to(), List.of(new Part(it.text(), Part.NEW))))
            .toList(),
        range -> List.of());
  }

  /**
   * Finds matches before anything is changed, so that a failure changes nothing.
   *
   * @param matcher one for the text, which may be watching the time
   * @param controls whether a backslash before n or t stands for a line feed or a tab
   */
  static Replacements find(Matcher matcher, String text, String template, boolean controls) {
    Pattern pattern = matcher.pattern();
    return new Replacements(
        matchesOf(matcher, template, controls),
        range ->
            matchesOf(
                pattern
                    .matcher(text)
                    .region(range.from(), range.to())
                    .useTransparentBounds(true)
                    .useAnchoringBounds(false),
                template,
                controls));
  }

  private static List<Match> matchesOf(Matcher matcher, String template, boolean controls) {
    List<MatchResult> specials = SPECIAL.matcher(template).results().toList();
    List<Part> literal = List.of(new Part(template, Part.NEW));
    List<Match> found = new ArrayList<>();
    while (Search.find(matcher)) {
      found.add(
          new Match(
              matcher.start(),
              matcher.end(),
              specials.isEmpty() ? literal : expand(matcher, template, specials, controls)));
    }
    return found;
  }

  /** Returns the number of matches. */
  public int size() {
    return matches.size();
  }

  /** Returns the replacement for only the match that is a range, if one is. */
  public Replacements only(Selection range) {
    return new Replacements(
        matches.stream().filter(it -> it.from == range.from() && it.to == range.to()).toList(),
        within);
  }

  List<Substitution> asText() {
    return matches.stream()
        .map(
            it ->
                new Substitution(
                    it.from,
                    it.to,
                    it.parts.stream().map(Part::text).collect(Collectors.joining())))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<Part> expand(
      Matcher match, String template, List<MatchResult> specials, boolean controls) {
    List<Part> parts = new ArrayList<>();
    int copied = 0;
    for (MatchResult special : specials) {
      parts.add(new Part(template.substring(copied, special.start()), Part.NEW));
      copied = special.end();
      String escaped = special.group(1);
      if (escaped != null) {
        parts.add(
            new Part(controls ? escaped.replace('n', '\n').replace('t', '\t') : escaped, Part.NEW));
      } else if (special.group(2) != null) {
        parts.add(group(match, match.group(special.group(2)), match.start(special.group(2))));
      } else if (special.group(3) != null) {
        // Digits count for as long as there is such a group.
        int number = template.charAt(special.start(3)) - '0';
        for (copied = special.start(3) + 1;
            copied < special.end()
                && 10 * number + template.charAt(copied) - '0' <= match.groupCount();
            copied++) {
          number = 10 * number + template.charAt(copied) - '0';
        }
        parts.add(group(match, match.group(number), match.start(number)));
      } else {
        throw new IllegalArgumentException(
            special.group().equals("$")
                ? "A $ needs a group's number or name after it"
                : "A backslash needs a character after it");
      }
    }
    parts.add(new Part(template.substring(copied), Part.NEW));
    parts.removeIf(part -> part.text.isEmpty());
    return parts;
  }

  /** A group that looks outside the match is only text, since an earlier match may change it. */
  private static Part group(Matcher match, @Nullable String text, int start) {
    boolean inside = text != null && start >= match.start() && start + text.length() <= match.end();
    return new Part(Objects.toString(text, ""), inside ? start : Part.NEW);
  }
}
