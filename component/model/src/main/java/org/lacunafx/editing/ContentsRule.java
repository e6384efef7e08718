package org.lacunafx.editing;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;

/** What a table of contents lists, as the switches of Word's field say it. */
final class ContentsRule {
  /** Headings 1 to 3 and paragraphs of those outline levels, as links. */
  static final String USUAL = "TOC \\o \"1-3\" \\h \\u";

  private static final Pattern SWITCH =
      Pattern.compile("\\\\([a-z])\\s*+(?:\"([^\"]*+)\"|([^\\\\\\s]*+))");
  private static final Pattern LEVELS = Pattern.compile("([1-9])-([1-9])");
  private static final Pattern HEADING = Pattern.compile("heading ([1-9])");
  private static final Set<String> TITLES = Set.of("title", "toc heading", "contents heading");

  private final Map<String, String> switches = new HashMap<>();
  private final Map<String, Integer> levelsOfStyles = new HashMap<>();

  ContentsRule(String instruction) {
    SWITCH
        .matcher(instruction)
        .results()
        .forEach(
            it -> switches.put(it.group(1), Objects.requireNonNullElse(it.group(2), it.group(3))));
    String[] listed = switches.getOrDefault("t", "").toLowerCase(Locale.ROOT).split("[,;]", -1);
    for (int at = 0; at + 1 < listed.length; at += 2) {
      if (listed[at + 1].strip().matches("[1-9]")) {
        levelsOfStyles.put(listed[at].strip(), Integer.parseInt(listed[at + 1].strip()));
      }
    }
  }

  /** Returns the level of a paragraph's entry, or 0 if it gets none. */
  int levelOf(ParagraphStyle style) {
    String name = NamedStyles.nameOf(style).toLowerCase(Locale.ROOT);
    Matcher heading = HEADING.matcher(name);
    int level = heading.matches() ? Integer.parseInt(heading.group(1)) : style.heading();
    boolean listsHeadings =
        switches.containsKey("o")
            || switches.containsKey("u")
            || !(switches.containsKey("t") || takesMarkedEntries());
    return levelsOfStyles.getOrDefault(
        name, listsHeadings && covers("o", level) && !TITLES.contains(name) ? level : 0);
  }

  boolean hasPages(int level) {
    return !(switches.containsKey("n") && covers("n", level));
  }

  /** Returns whether it also lists places that the author marked, which need not be headings. */
  boolean takesMarkedEntries() {
    return switches.containsKey("f") || switches.containsKey("l");
  }

  /** Returns the bookmark that all it lists must lie in, or else the empty string. */
  String bookmark() {
    return switches.getOrDefault("b", "");
  }

  /** Returns what stands before a page's number. */
  String separator() {
    return switches.getOrDefault("p", "").isEmpty() ? "\t" : switches.getOrDefault("p", "");
  }

  private boolean covers(String name, int level) {
    Matcher range = LEVELS.matcher(switches.getOrDefault(name, ""));
    return !range.matches()
        || (level >= Integer.parseInt(range.group(1)) && level <= Integer.parseInt(range.group(2)));
  }
}
