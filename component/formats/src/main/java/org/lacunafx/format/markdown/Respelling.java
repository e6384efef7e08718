package org.lacunafx.format.markdown;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacunafx.format.support.Diff;
import org.lacunafx.support.CommonEnds;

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
        for (boolean editsFirst : new boolean[] {true, false}) {
          String candidate = eachLine(apply(oldPrint, kept, editsFirst), it -> indent + it);
          if (tried.add(candidate) && check.passes(candidate)) {
            return candidate;
          }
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

  /** Orders what is inserted at one place as asked, but the other way round before the block. */
  private static String apply(String text, List<Replacement> replacements, boolean editsFirst) {
    replacements.sort(
        Comparator.comparingInt(Replacement::from)
            .thenComparingInt(Replacement::to)
            .thenComparing(it -> it.isEdit == (editsFirst == (it.from == 0))));
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Replacement it : replacements) {
      out.append(text, done, it.from).append(it.text);
      done = it.to;
    }
    return out.append(text, done, text.length()).toString();
  }

  /**
   * Any white space matches any other, so that a line's end is never part of a larger replacement.
   */
  private static List<Replacement> replacements(String text, String other, boolean areEdits) {
    List<String> tokens = tokens(text);
    List<String> others = tokens(other);
    UnaryOperator<List<String>> alike =
        all -> all.stream().map(it -> it.isBlank() ? " " : it).toList();
    List<Diff.Hunk> hunks = new ArrayList<>(Diff.of(alike.apply(tokens), alike.apply(others)));
    hunks.add(new Diff.Hunk(tokens.size(), tokens.size(), others.size(), others.size()));
    List<Replacement> found = new ArrayList<>();
    int offset = 0;
    int at = 0;
    for (Diff.Hunk hunk : hunks) {
      for (; at < hunk.from(); offset += tokens.get(at++).length()) {
        narrowest(offset, tokens.get(at), others.get(at + hunk.otherFrom() - hunk.from()), areEdits)
            .ifPresent(found::add);
      }
      String old = String.join("", tokens.subList(at, hunk.to()));
      narrowest(
              offset,
              old,
              String.join("", others.subList(hunk.otherFrom(), hunk.otherTo())),
              areEdits)
          .ifPresent(found::add);
      offset += old.length();
      at = hunk.to();
    }
    return found;
  }

  private static Optional<Replacement> narrowest(
      int offset, String old, String wanted, boolean isEdit) {
    if (old.equals(wanted)) {
      return Optional.empty();
    }
    CommonEnds ends = CommonEnds.favouringTail(old, wanted);
    return Optional.of(
        new Replacement(
            offset + ends.head(),
            offset + old.length() - ends.tail(),
            wanted.substring(ends.head(), wanted.length() - ends.tail()),
            isEdit,
            (old + wanted).isBlank()));
  }
}
