package org.lacunafx.format.markdown;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives an edited block its author's spelling. Both the author's source and the new print are the
 * old print with some replacements, so the result is the old print with both kinds.
 *
 * <pre>
 *   source      An _old_ way⏎to go
 *   old print   An *old* way to go
 *   new print   An *old* road to go
 *   result      An _old_ road⏎to go
 * </pre>
 *
 * <p>The result is read back. If it does not mean what the new print does, the author's
 * replacements are left out in a widening circle around the edits.
 */
final class Respelling {
  /** Says whether a spelling of the block means what it should. */
  interface Check {
    boolean passes(String candidate) throws IOException;
  }

  private record Replacement(int from, int to, String text, boolean isEdit, boolean onlySpaces) {}

  private static final Pattern TOKEN = Pattern.compile("(?s)[\\p{L}\\p{N}\\p{M}]++|\\s++|.");
  private static final Pattern INDENT = Pattern.compile("\t| {1,4}");

  /** The first leaves out only what an edit overlaps, and the second also what one touches. */
  private static final int[] RADII = {-1, 0, 1, 4, 16, 64, Integer.MAX_VALUE};

  private Respelling() {}

  static String of(String source, String oldPrint, String newPrint, Check check)
      throws IOException {
    Matcher first = INDENT.matcher(source);
    String indent =
        first.lookingAt()
                && source.lines().allMatch(it -> it.isBlank() || it.startsWith(first.group()))
            ? first.group()
            : "";
    List<Replacement> spellings =
        replacements(oldPrint, eachLine(source, it -> it.substring(indent.length())), false);
    List<Replacement> edits = replacements(oldPrint, newPrint, true);
    Set<Integer> spelledEnds =
        spellings.stream().filter(it -> it.onlySpaces).map(it -> it.to).collect(Collectors.toSet());
    edits.replaceAll(it -> spelledEnds.contains(it.to) ? sparingLastSpace(it, oldPrint) : it);
    NavigableMap<Integer, Replacement> editsByStart = new TreeMap<>();
    edits.forEach(it -> editsByStart.put(it.from, it));
    Set<String> tried = new HashSet<>();
    for (int radius : RADII) {
      for (int radiusForSpaces : new int[] {-1, radius}) {
        List<Replacement> kept = new ArrayList<>(edits);
        spellings.stream()
            .filter(it -> !isNear(it, editsByStart, it.onlySpaces ? radiusForSpaces : radius))
            .forEach(kept::add);
        String candidate = eachLine(apply(oldPrint, kept), it -> indent + it);
        if (tried.add(candidate) && check.passes(candidate)) {
          return candidate;
        }
      }
    }
    return newPrint;
  }

  /** A word deleted from the end of a line takes the space before it, and not the line's end. */
  private static Replacement sparingLastSpace(Replacement edit, String text) {
    return edit.text.isEmpty()
            && text.startsWith(" ", edit.from - 1)
            && text.startsWith(" ", edit.to - 1)
        ? new Replacement(edit.from - 1, edit.to - 1, "", true, false)
        : edit;
  }

  static List<String> tokens(String text) {
    return TOKEN.matcher(text).results().map(MatchResult::group).toList();
  }

  private static String eachLine(String text, UnaryOperator<String> change) {
    return Stream.of(text.split("\n", -1))
        .map(it -> it.isBlank() ? it : change.apply(it))
        .collect(Collectors.joining("\n"));
  }

  private static boolean isNear(
      Replacement spelling, NavigableMap<Integer, Replacement> edits, int radius) {
    if (radius == Integer.MAX_VALUE) {
      return true;
    }
    Map.Entry<Integer, Replacement> nearest = edits.floorEntry(spelling.to + radius);
    return nearest != null && nearest.getValue().to >= spelling.from - radius;
  }

  /**
   * What the author put before the block stays first. Elsewhere, typed text goes before the rest.
   */
  private static String apply(String text, List<Replacement> replacements) {
    replacements.sort(
        Comparator.comparingInt(Replacement::from)
            .thenComparingInt(Replacement::to)
            .thenComparing(it -> it.isEdit == (it.from == 0)));
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Replacement it : replacements) {
      out.append(text, done, it.from).append(it.text);
      done = it.to;
    }
    return out.append(text, done, text.length()).toString();
  }

  private static List<Replacement> replacements(String text, String other, boolean areEdits) {
    List<String> tokens = tokens(text);
    List<String> others = tokens(other);
    int[] offsets = new int[tokens.size() + 1];
    for (int at = 0; at < tokens.size(); at++) {
      offsets[at + 1] = offsets[at] + tokens.get(at).length();
    }
    List<Replacement> found = new ArrayList<>();
    for (Diff.Hunk hunk : Diff.of(tokens, others)) {
      String wanted = String.join("", others.subList(hunk.otherFrom(), hunk.otherTo()));
      int from = offsets[hunk.from()];
      int to = offsets[hunk.to()];
      int start = 0;
      int end = wanted.length();
      while (from < to && start < end && text.charAt(to - 1) == wanted.charAt(end - 1)) {
        to--;
        end--;
      }
      while (from < to && start < end && text.charAt(from) == wanted.charAt(start)) {
        from++;
        start++;
      }
      String put = wanted.substring(start, end);
      found.add(
          new Replacement(
              from, to, put, areEdits, put.isBlank() && text.substring(from, to).isBlank()));
    }
    return found;
  }
}
