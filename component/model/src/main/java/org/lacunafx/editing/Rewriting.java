package org.lacunafx.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.lacunafx.document.Command;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.support.CommonEnds;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;
import org.lacunafx.text.StyledText;

/** Brings a document to new content, and leaves alone what is the same, so that carets stay. */
public final class Rewriting {
  private static final int CONTEXT = 32;

  /** Text that is in both the old content and the new. */
  private record Match(int old, int wanted, int length) {}

  private final Fragment<ParagraphStyle, TextStyle> seen;
  private final Fragment<ParagraphStyle, TextStyle> wanted;
  private final List<Match> matches = new ArrayList<>();

  private Rewriting(
      Fragment<ParagraphStyle, TextStyle> seen, Fragment<ParagraphStyle, TextStyle> wanted) {
    this.seen = seen;
    this.wanted = wanted;
  }

  /**
   * Makes the change from one content to another.
   *
   * @param seen the document as whoever changed it saw it, perhaps in a format that lacks some
   *     styles. Those stay wherever nothing was changed.
   */
  public static Command change(
      Fragment<ParagraphStyle, TextStyle> seen, Fragment<ParagraphStyle, TextStyle> wanted) {
    return (document, selection) -> {
      if (seen.equals(wanted)) {
        return selection;
      }
      Fragment<ParagraphStyle, TextStyle> now = document.slice(0, document.length());
      Rewriting rewriting = new Rewriting(now.text().equals(seen.text()) ? seen : now, wanted);
      int caret = rewriting.match(selection.caret());
      // A plain styled text makes no repairs, which would stray from what is wanted.
      StyledText<ParagraphStyle, TextStyle> draft =
          new StyledText<>(ParagraphStyle.BODY, TextStyle.PLAIN);
      draft.load(now);
      List<Edit<ParagraphStyle, TextStyle>> edits = new ArrayList<>();
      draft.addListener(change -> edits.addAll(change.edits()));
      draft.transact(() -> rewriting.edit(draft, now));
      edits.forEach(document::apply);
      return Selection.at(Math.min(caret, document.length()));
    };
  }

  /** Finds the same text at both ends and on both sides of the caret, and returns its new place. */
  private int match(int caret) {
    matchEnds(0, seen.length(), 0, wanted.length());
    int head = matches.get(0).length;
    Match tail = matches.get(1);
    if (caret <= head || caret >= tail.old) {
      return caret <= head ? caret : caret - tail.old + tail.wanted;
    }
    int place = find(caret, head, tail.wanted);
    matches.clear();
    matchEnds(0, caret, 0, place);
    matchEnds(caret, seen.length(), place, wanted.length());
    return place;
  }

  private void matchEnds(int from, int to, int wantedFrom, int wantedTo) {
    CommonEnds ends =
        CommonEnds.of(seen.subSequence(from, to), wanted.subSequence(wantedFrom, wantedTo));
    matches.add(new Match(from, wantedFrom, ends.head()));
    matches.add(new Match(to - ends.tail(), wantedTo - ends.tail(), ends.tail()));
  }

  /** Looks in a range of the new text for what is around the caret, or failing that, beside it. */
  private int find(int caret, int from, int to) {
    for (int reach = CONTEXT; reach > 2; reach /= 2) {
      int start = Math.max(0, caret - reach);
      int end = Math.min(seen.length(), caret + reach);
      for (Selection it :
          List.of(
              new Selection(start, end), new Selection(start, caret), new Selection(caret, end))) {
        String context = seen.text(it.from(), it.to());
        int lead = caret - it.from();
        OptionalInt nearest =
            Stream.of(
                    wanted.text().lastIndexOf(context, it.from()),
                    wanted.text().indexOf(context, it.from()))
                .filter(at -> at >= 0 && at + lead >= from && at + lead <= to)
                .sorted(Comparator.comparing(at -> Math.abs(at - it.from())))
                .mapToInt(at -> at + lead)
                .findFirst();
        if (nearest.isPresent()) {
          return nearest.getAsInt();
        }
      }
    }
    return Math.min(caret, to);
  }

  private void edit(
      StyledText<ParagraphStyle, TextStyle> draft, Fragment<ParagraphStyle, TextStyle> now) {
    for (int i = matches.size() - 1; i > 0; i--) {
      Match before = matches.get(i - 1);
      Match after = matches.get(i);
      int from = before.old + before.length;
      int wantedFrom = before.wanted + before.length;
      if (from < after.old || wantedFrom < after.wanted) {
        draft.splice(from, after.old, wanted.slice(wantedFrom, after.wanted));
      }
    }
    for (Match match : matches) {
      int shift = match.old - match.wanted;
      int end = match.wanted + match.length;
      for (int at = match.wanted; at < end; ) {
        int next = seen.runEnd(at + shift, wanted.runEnd(at, end) + shift) - shift;
        TextStyle style = wanted.styleAt(at);
        if (!style.equals(seen.styleAt(at + shift))) {
          draft.restyle(at, next, old -> style);
        }
        at = next;
      }
      for (int at = wanted.paragraphAt(match.wanted); at <= wanted.paragraphAt(end); at++) {
        int old = seen.paragraphAt(Math.max(match.wanted, wanted.paragraphStart(at)) + shift);
        boolean same = wanted.paragraphStyle(at).equals(seen.paragraphStyle(old));
        ParagraphStyle style = same ? now.paragraphStyle(old) : wanted.paragraphStyle(at);
        draft.restyleParagraphs(at, at + 1, it -> style);
      }
    }
  }
}
