package org.lacunafx.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Carries out {@link Replacements} inside a transaction. A group that is put back in its order is
 * not touched at all; one that moves is copied with its styles.
 */
final class Replacer<P, S> {
  /** One edit of a match, with offsets into the text as it is before any of them. */
  private record Stretch<S>(int from, int to, String characters, Styles<S> styles) {}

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
      int shift = text.length() - oldLength;
      List<Stretch<S>> stretches = stretchesOf(match, shift);
      if (!crossesBarrier(stretches)) {
        made += make(stretches);
      } else {
        for (Selection part : betweenBarriers(match.from() + shift, match.to() + shift)) {
          for (Replacements.Match inner :
              replacements.within.apply(new Selection(part.from() - shift, part.to() - shift))) {
            made +=
                inner.from() < inner.to() ? make(stretchesOf(inner, text.length() - oldLength)) : 0;
          }
        }
      }
      done = match.to();
    }
    return made;
  }

  private List<Stretch<S>> stretchesOf(Replacements.Match match, int shift) {
    List<Stretch<S>> stretches = new ArrayList<>(1);
    List<Replacements.Part> waiting = new ArrayList<>();
    int from = match.from();
    for (Replacements.Part part : match.parts()) {
      if (part.place() >= from) {
        stretches.add(stretch(match, from, part.place(), waiting, shift));
        waiting.clear();
        from = part.place() + part.text().length();
      } else {
        waiting.add(part);
      }
    }
    stretches.add(stretch(match, from, match.to(), waiting, shift));
    return stretches;
  }

  private Stretch<S> stretch(
      Replacements.Match match, int from, int to, List<Replacements.Part> parts, int shift) {
    // New text looks like what it really replaces: a character that no group brings back.
    int gone = firstGone(match, from);
    gone = gone < to ? gone : firstGone(match, match.from());
    S style =
        gone < match.to()
            ? text.insertionStyle(
                gone + shift, (gone == from ? Math.max(to, gone + 1) : gone + 1) + shift)
            : text.insertionStyle(from + shift, to + shift);
    if (parts.size() == 1 && parts.get(0).place() == Replacements.Part.NEW) {
      return new Stretch<>(
          from + shift,
          to + shift,
          Fragment.normalize(parts.get(0).text()),
          text.store.styles.uniform(style));
    }
    FragmentBuilder<P, S> content = new FragmentBuilder<>(text.paragraphStyle(0), style);
    for (Replacements.Part part : parts) {
      int place = part.place() + shift;
      if (part.place() == Replacements.Part.NEW) {
        content.append(part.text(), style);
      } else {
        content.append(text.slice(place, place + part.text().length()));
      }
    }
    Fragment<P, S> built = content.build();
    return new Stretch<>(from + shift, to + shift, built.text(), built.styles);
  }

  private static int firstGone(Replacements.Match match, int from) {
    for (Replacements.Part part : match.parts()) {
      if (part.place() != Replacements.Part.NEW
          && part.place() <= from
          && from < part.place() + part.text().length()) {
        return firstGone(match, part.place() + part.text().length());
      }
    }
    return from;
  }

  private boolean crossesBarrier(List<Stretch<S>> stretches) {
    for (Stretch<S> it : stretches) {
      if (text.paragraphAt(it.from) < text.paragraphAt(it.to)
          && betweenBarriers(it.from, it.to).size() > 1) {
        return true;
      }
    }
    return false;
  }

  /** Cuts a range at each line feed that must stay. */
  private List<Selection> betweenBarriers(int from, int to) {
    List<Selection> parts = new ArrayList<>(1);
    int start = from;
    for (int at = text.paragraphAt(from), last = text.paragraphAt(to); at < last; at++) {
      if (!text.joinsNext(at)) {
        parts.add(new Selection(start, text.paragraphEnd(at)));
        start = text.paragraphStart(at + 1);
      }
    }
    parts.add(new Selection(start, to));
    return parts;
  }

  /** Returns 1 if the match was replaced, or 0 if the filter refused any of it. */
  private int make(List<Stretch<S>> stretches) {
    int length = text.length();
    Runnable edits =
        () -> {
          for (Stretch<S> it : stretches) {
            int shift = text.length() - length;
            int from = it.from + shift;
            text.replaceText(from, text.slice(from, it.to + shift), it.characters, it.styles);
          }
        };
    return transactions.attempt(edits) ? 1 : 0;
  }
}
