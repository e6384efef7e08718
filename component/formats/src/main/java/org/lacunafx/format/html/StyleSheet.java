package org.lacunafx.format.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;
import org.jsoup.select.Selector;

/** A page's own style rules, and the cascade. Sheets that it only links to are never fetched. */
final class StyleSheet {
  private record Rule(Evaluator selector, long rank, Map<String, String> declarations) {}

  /** Names, classes and ids, joined as descendants or children. The rest style states, not text. */
  private static final Pattern SIMPLE_SELECTOR = Pattern.compile("[\\w\\s.#>*-]{1,200}");

  private static final Pattern PART = Pattern.compile("[.#]?[\\w-]+");

  /** Keeps the time in proportion to the page, however many rules aim at one name. */
  private static final int MOST_RULES_A_KEY = 100;

  /** Each rule is kept under the last name, class or id in its selector. */
  private final Map<String, List<Rule>> rules = new HashMap<>();

  private final Map<String, Map<String, String>> wordListLevels = new HashMap<>();
  private final Map<String, Map<String, String>> inlineStyles = new HashMap<>();
  private int count;

  StyleSheet(List<Element> styles) {
    styles.forEach(style -> read(withoutComments(style.data())));
  }

  Map<String, String> declarationsOf(Element element) {
    Map<String, String> inline =
        inlineStyles.computeIfAbsent(element.attr("style"), Css::declarations);
    if (rules.isEmpty()) {
      return inline;
    }
    Map<String, String> all = new HashMap<>();
    Stream.concat(
            Stream.of("*", element.normalName(), "#" + element.id()),
            element.classNames().stream().map(name -> "." + name))
        .flatMap(key -> rules.getOrDefault(key.toLowerCase(Locale.ROOT), List.of()).stream())
        .filter(rule -> element.is(rule.selector))
        .sorted(Comparator.comparingLong(Rule::rank))
        .forEach(rule -> all.putAll(rule.declarations));
    all.putAll(inline);
    return all;
  }

  /** Returns what Word's {@code @list} rule says of a level, such as {@code l0:level1}. */
  Optional<Map<String, String>> wordListLevel(String level) {
    return Optional.ofNullable(wordListLevels.get(level));
  }

  private void read(String css) {
    int start = 0;
    int open = 0;
    int depth = 0;
    for (int at = 0; at < css.length(); at++) {
      char c = css.charAt(at);
      if (c == '{' && depth++ == 0) {
        open = at;
      } else if (c == '}' && depth > 0 && --depth == 0) {
        add(css.substring(start, open).strip(), css.substring(open + 1, at));
        start = at + 1;
      } else if (c == ';' && depth == 0) {
        start = at + 1;
      }
    }
  }

  private void add(String prelude, String body) {
    if (prelude.startsWith("@list ")) {
      wordListLevels.put(prelude.substring("@list ".length()).strip(), Css.declarations(body));
    } else if (!prelude.startsWith("@")) {
      Map<String, String> declarations = Css.declarations(body);
      Css.split(prelude, ',').stream()
          .map(String::strip)
          .filter(SIMPLE_SELECTOR.asMatchPredicate())
          .forEach(it -> add(it, declarations));
    }
  }

  private void add(String selector, Map<String, String> declarations) {
    List<String> parts = PART.matcher(selector).results().map(MatchResult::group).toList();
    long specificity =
        parts.stream()
            .mapToLong(it -> it.startsWith("#") ? 1 << 16 : it.startsWith(".") ? 1 << 8 : 1)
            .sum();
    String key =
        selector.endsWith("*") || parts.isEmpty()
            ? "*"
            : parts.get(parts.size() - 1).toLowerCase(Locale.ROOT);
    List<Rule> kept = rules.computeIfAbsent(key, unseen -> new ArrayList<>());
    parse(selector)
        .filter(it -> kept.size() < MOST_RULES_A_KEY)
        .ifPresent(it -> kept.add(new Rule(it, (specificity << 32) + count++, declarations)));
  }

  /** As in a browser, a selector that cannot be read is passed over. */
  private static Optional<Evaluator> parse(String selector) {
    try {
      return Optional.of(QueryParser.parse(selector));
    } catch (Selector.SelectorParseException | IllegalArgumentException unreadable) {
      return Optional.empty();
    }
  }

  private static String withoutComments(String css) {
    StringBuilder kept = new StringBuilder();
    int at = 0;
    for (int open = css.indexOf("/*"); open >= 0; open = css.indexOf("/*", at)) {
      kept.append(css, at, open);
      int close = css.indexOf("*/", open + 2);
      at = close < 0 ? css.length() : close + 2;
    }
    return kept.append(css, at, css.length()).toString().replace("<!--", "").replace("-->", "");
  }
}
