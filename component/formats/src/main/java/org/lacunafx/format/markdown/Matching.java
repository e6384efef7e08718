package org.lacunafx.format.markdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lacunafx.format.support.Diff;

/** Finds, for each leaf of the new text, the blocks of the old that it came from. */
final class Matching {
  /** How many blocks ahead to look for the one that an edited block was. */
  private static final int WINDOW = 8;

  /** The block that each leaf is, though perhaps moved or edited. */
  final Map<Leaf, OldBlock> same = new HashMap<>();

  /** The blocks whose text an edited leaf has, since paragraphs are also split and joined. */
  final Map<Leaf, List<OldBlock>> sources = new HashMap<>();

  final Set<Leaf> moved = new HashSet<>();
  private final Set<Leaf> taken = new HashSet<>();

  void match(List<OldBlock> old, List<Leaf> now) {
    if (old.isEmpty()) {
      return;
    }
    List<Diff.Hunk> hunks =
        Diff.of(
            old.stream().map(it -> it.leaf().content()).toList(),
            now.stream().map(Leaf::content).toList());
    Map<String, Deque<OldBlock>> gone = new HashMap<>();
    int from = 0;
    int at = 0;
    for (Diff.Hunk hunk : hunks) {
      while (at < hunk.otherFrom()) {
        pair(now.get(at++), old.get(from++));
      }
      old.subList(hunk.from(), hunk.to())
          .forEach(it -> gone.computeIfAbsent(it.leaf().text, text -> new ArrayDeque<>()).add(it));
      from = hunk.to();
      at = hunk.otherTo();
    }
    while (at < now.size()) {
      pair(now.get(at++), old.get(from++));
    }
    for (Diff.Hunk hunk : hunks) {
      for (Leaf leaf : now.subList(hunk.otherFrom(), hunk.otherTo())) {
        Deque<OldBlock> equal = gone.get(leaf.text);
        if (equal != null && !equal.isEmpty()) {
          pair(leaf, equal.remove());
          moved.add(leaf);
        }
      }
    }
    for (Diff.Hunk hunk : hunks) {
      edited(
          old.subList(hunk.from(), hunk.to()).stream()
              .filter(it -> !taken.contains(it.leaf()))
              .toList(),
          now.subList(hunk.otherFrom(), hunk.otherTo()).stream()
              .filter(it -> !same.containsKey(it))
              .toList());
    }
  }

  private void edited(List<OldBlock> old, List<Leaf> now) {
    if (old.isEmpty()) {
      return;
    }
    List<Set<String>> oldWords = old.stream().map(it -> wordsOf(it.leaf())).toList();
    int next = 0;
    for (int index = 0; index < now.size(); index++) {
      Leaf leaf = now.get(index);
      Set<String> words = wordsOf(leaf);
      int best = -1;
      double most = 0;
      for (int at = Math.max(0, next - 1); at < Math.min(old.size(), next + WINDOW); at++) {
        // With as many blocks left on both sides, each is most likely the one in its place.
        boolean inPlace =
            at == next
                && old.size() - at == now.size() - index
                && old.get(at).leaf().kind == leaf.kind;
        double likeness = likeness(words, oldWords.get(at)) + (inPlace ? 0.5 : 0);
        if (likeness >= 0.5 && likeness > most) {
          best = at;
          most = likeness;
        }
      }
      if (best < 0) {
        continue;
      }
      if (best >= next) {
        pair(leaf, old.get(best));
      }
      next = best + 1;
      while (leaf.kind == Leaf.Kind.PARAGRAPH
          && old.size() - next > now.size() - index - 1
          && old.get(next).leaf().kind == leaf.kind
          && likeness(words, oldWords.get(next)) > 0.5) {
        next++;
      }
      sources.put(leaf, old.subList(best, next));
    }
  }

  private void pair(Leaf leaf, OldBlock block) {
    same.put(leaf, block);
    sources.put(leaf, List.of(block));
    taken.add(block.leaf());
  }

  private static Set<String> wordsOf(Leaf leaf) {
    return Respelling.tokens(leaf.text).stream()
        .filter(it -> Character.isLetterOrDigit(it.charAt(0)))
        .collect(Collectors.toSet());
  }

  /** Returns how much of the smaller set is in the larger. */
  private static double likeness(Set<String> some, Set<String> others) {
    return some.size() > others.size()
        ? likeness(others, some)
        : (double) some.stream().filter(others::contains).count() / Math.max(1, some.size());
  }
}
