package org.lacunafx.editing;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Schema;
import org.lacunafx.document.TextStyle;

/**
 * Turns a typed {@code **span**} into formatting. Its marks are taken out, so it is wary: code,
 * names, paths and addresses use the same characters, and are left alone.
 */
final class SpanRules {
  /** The pattern's first group is the span with its marks. */
  private record Rule(Pattern pattern, int width, UnaryOperator<TextStyle> restyle) {
    static Rule of(String mark, String content, String after, UnaryOperator<TextStyle> restyle) {
      String span =
          "("
              + Pattern.quote(mark)
              + content.replace("C", "\\" + mark.charAt(0))
              + Pattern.quote(mark)
              + ")";
      String before =
          mark.equals("`")
              ? "(?<![\\p{L}\\p{N}`\\\\])"
              : WORD_START.replace("C", "\\" + mark.charAt(0));
      return new Rule(Pattern.compile(before + span + after + "\\z"), mark.length(), restyle);
    }
  }

  // In these, C stands for the mark's character.
  private static final String WORD_START = "(?<![^\\s\\p{Z}\\p{Ps}\\p{Pi}\\p{Pd}\"'*_~，。、：])(?<!C)";
  private static final String ANYTHING = "[^\\sC](?:[^C]*[^\\sC])?";
  private static final String NO_PATTERN = "(?![./,)])" + ANYTHING + "(?<![/,(])";

  /** An underscore may be in the middle of a name, which only what comes after it can tell. */
  private static final String WORD_END = "[\\p{Pe}\\p{Pf}.,;:!?\"']*\\s";

  private static final String PYTHON_NAME =
      "(?!(?:init|main|name|file|all|doc|dict|class|new|del|str|repr|len|call|iter|next|eq|hash|enter|exit"
          + "|slots|future|version|pycache|proto|dirname|filename|[gs]et(?:item|attr)?|[A-Z]+)__)";

  private static final Pattern ADDRESS = Pattern.compile("(?:://|www\\.|@|/)\\S*\\z");
  private static final List<Rule> RULES =
      List.of(
          Rule.of("`", ANYTHING, "", style -> style.withCode(true)),
          Rule.of("**", NO_PATTERN, "", style -> style.withBold(true)),
          Rule.of("*", NO_PATTERN, "", style -> style.withItalic(true)),
          Rule.of("~~", ANYTHING, "", style -> style.withStrikethrough(true)),
          Rule.of("__", PYTHON_NAME + ANYTHING, WORD_END, style -> style.withBold(true)),
          Rule.of("_", ANYTHING, WORD_END, style -> style.withItalic(true)));

  private SpanRules() {}

  /** Applies the rule, if any, that ends some text, and returns how many characters that took. */
  static int apply(Schema schema, RichDocument document, int start, String typed) {
    for (Rule rule : RULES) {
      Matcher matcher = rule.pattern.matcher(typed);
      if (matcher.find() && schema.allows(rule.restyle.apply(TextStyle.PLAIN))) {
        int from = start + matcher.start(1);
        int to = start + matcher.end(1);
        String before = typed.substring(0, matcher.start(1));
        boolean ticks = typed.charAt(matcher.start(1)) == '`';
        boolean inOpenCode = !ticks && leavesCodeOpen(typed);
        if (!inOpenCode
            && (ticks || !ADDRESS.matcher(before).find())
            && isProse(document, from)
            && isProse(document, to - 1)) {
          document.restyle(from, to, rule.restyle);
          document.replace(to - rule.width, to, "");
          document.replace(from, from + rule.width, "");
          return 2 * rule.width;
        }
      }
    }
    return 0;
  }

  static boolean leavesCodeOpen(String typed) {
    return typed.chars().filter(c -> c == '`').count() % 2 == 1;
  }

  private static boolean isProse(RichDocument document, int offset) {
    TextStyle style = document.styleAt(offset);
    return !style.code() && style.link().isEmpty();
  }
}
