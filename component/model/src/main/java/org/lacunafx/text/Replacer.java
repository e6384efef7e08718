package org.lacunafx.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Carries out {@link Replacements} inside a transaction. A group that is put back in its order is
 * not touched at all; one that moves is copied with its styles.
 */
final class Replacer<P, S> {
  /** One edit of a match, with offsets into the text as it is before any of them. */
  private record Stretch<P, S>(int from, int to, Fragment<P, S> content) {}

  private final StyledText<P, S> text;
  private final Transactions<P, S> transactions;

  Replacer(StyledText<P, S> text, Transactions<P, S> transactions) {
    this.text = text;
    this.transactions = transactions;
  }

  /** Returns how many matches were replaced. */
  int replace(Replacements replacements) {
    int oldLength = text.length();
    int made = 0;
    int done = 0;
    for (Replacements.Match match : replacements.matches) {
      Ranges.check(done, match.from(), oldLength);
      List<Stretch<P, S>> stretches = stretchesOf(match, text.length() - oldLength);
      boolean allowed = stretches.stream().noneMatch(this::crossesBarrier);
      made += allowed && transactions.attempt(() -> make(stretches)) ? 1 : 0;
      done = match.to();
    }
    return made;
  }

  private List<Stretch<P, S>> stretchesOf(Replacements.Match match, int shift) {
    List<Stretch<P, S>> stretches = new ArrayList<>(1);
    List<Replacements.Part> waiting = new ArrayList<>();
    int from = match.from();
    for (Replacements.Part part : match.parts()) {
      if (part.place() >= from) {
        stretches.add(stretch(from + shift, part.place() + shift, waiting, shift));
        waiting.clear();
        from = part.place() + part.text().length();
      } else {
        waiting.add(part);
      }
    }
    stretches.add(stretch(from + shift, match.to() + shift, waiting, shift));
    return stretches;
  }

  private Stretch<P, S> stretch(int from, int to, List<Replacements.Part> parts, int shift) {
    S style = text.insertionStyle(from, to);
    FragmentBuilder<P, S> content = new FragmentBuilder<>(text.paragraphStyle(0), style);
    for (Replacements.Part part : parts) {
      int place = part.place() + shift;
      if (part.place() == Replacements.Part.NEW) {
        content.append(part.text(), style);
      } else {
        content.append(text.slice(place, place + part.text().length()));
      }
    }
    return new Stretch<>(from, to, content.build());
  }

  private boolean crossesBarrier(Stretch<P, S> stretch) {
    return IntStream.range(text.paragraphAt(stretch.from), text.paragraphAt(stretch.to))
        .anyMatch(at -> !text.joinsNext(at));
  }

  private void make(List<Stretch<P, S>> stretches) {
    int length = text.length();
    for (Stretch<P, S> it : stretches) {
      int shift = text.length() - length;
      text.replaceText(it.from + shift, it.to + shift, it.content.text(), it.content.styles);
    }
  }
}
