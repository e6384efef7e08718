package org.lacunafx.layout.band;

import java.util.HashMap;
import java.util.Map;

/**
 * Gives each author one of the theme's colours. A name has the same one in every document, unless
 * another author there has taken it.
 */
public final class AuthorColors {
  private static final int COUNT = 8;

  private final Map<String, String> classes = new HashMap<>();

  String classOf(String author) {
    String known = classes.get(author);
    if (known == null) {
      int first = Math.floorMod(author.hashCode(), COUNT);
      known = className(first);
      for (int i = 1; classes.size() < COUNT && classes.containsValue(known); i++) {
        known = className(first + i);
      }
      classes.put(author, known);
    }
    return known;
  }

  private static String className(int index) {
    return "lacuna-author-" + (index % COUNT + 1);
  }
}
