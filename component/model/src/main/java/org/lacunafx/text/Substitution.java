package org.lacunafx.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;

/**
 * A match, and the text to put in its place.
 *
 * @param from where the match starts
 * @param to where it ends
 * @param text the replacement, with any groups filled in
 */
public record Substitution(int from, int to, String text) {
  /** Finds matches before anything is changed, so that a failure changes nothing. */
  static List<Substitution> find(Matcher matcher, String template) {
    boolean literal = template.indexOf('$') < 0 && template.indexOf('\\') < 0;
    List<Substitution> found = new ArrayList<>();
    StringBuilder expanded = new StringBuilder();
    int copied = 0;
    while (Search.find(matcher)) {
      String text = template;
      if (!literal) {
        // Matcher fills groups in only after copying the text since the last match.
        expanded.setLength(0);
        matcher.appendReplacement(expanded, template);
        text = expanded.substring(matcher.start() - copied);
        copied = matcher.end();
      }
      found.add(new Substitution(matcher.start(), matcher.end(), text));
    }
    return found;
  }
}
