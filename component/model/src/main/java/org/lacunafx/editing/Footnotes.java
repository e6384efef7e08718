package org.lacunafx.editing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacunafx.document.Command;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Change;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Run;
import org.lacunafx.text.Selection;
import org.lacunafx.text.StyledContent;

/** Commands for footnotes, and their numbers. */
public final class Footnotes {
  private Footnotes() {}

  /**
   * Returns each note's number, in the order of the first marks. Endnotes are counted apart, and
   * notes in notes come last.
   */
  public static Map<Footnote, Integer> numbers(StyledContent<ParagraphStyle, TextStyle> content) {
    Map<Footnote, Integer> numbers = new LinkedHashMap<>();
    Deque<StyledContent<ParagraphStyle, TextStyle>> texts = new ArrayDeque<>(List.of(content));
    int[] counts = new int[2];
    while (!texts.isEmpty()) {
      for (Run<Footnote> mark : marksIn(texts.remove())) {
        if (!numbers.containsKey(mark.style())) {
          numbers.put(mark.style(), ++counts[mark.style().isEndnote() ? 1 : 0]);
          texts.add(mark.style().content());
        }
      }
    }
    return numbers;
  }

  /** Returns the marks, in order. */
  public static List<Run<Footnote>> marksIn(StyledContent<ParagraphStyle, TextStyle> content) {
    List<Run<Footnote>> marks = new ArrayList<>();
    if (content instanceof RichDocument document) {
      for (Run<Embed> run : document.embeds()) {
        if (run.style() instanceof Footnote note) {
          marks.add(new Run<>(run.start(), run.end(), note));
        }
      }
      return marks;
    }
    for (int at = 0; at < content.length(); ) {
      int end = content.runEnd(at, content.length());
      if (content.styleAt(at).embed().orElse(null) instanceof Footnote note
          && content.charAt(at) == Embed.CHARACTER) {
        marks.add(new Run<>(at, end, note));
      }
      at = end;
    }
    return marks;
  }

  /** Returns false if a change has certainly left the notes as they were. */
  public static boolean areTouchedBy(Change<ParagraphStyle, TextStyle> change) {
    for (Edit<ParagraphStyle, TextStyle> edit : change.edits()) {
      if (!marksLeftBy(edit).isEmpty() || !marksLeftBy(edit.inverse()).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Returns false if a change has done no more to notes than to reword some footnotes. */
  public static boolean areRenumberedBy(Change<ParagraphStyle, TextStyle> change) {
    for (Edit<ParagraphStyle, TextStyle> edit : change.edits()) {
      List<Run<Footnote>> before = marksLeftBy(edit.inverse());
      List<Run<Footnote>> after = marksLeftBy(edit);
      if (before.size() != after.size()) {
        return true;
      }
      for (int at = 0; at < before.size(); at++) {
        if (!countsAlike(before.get(at).style(), after.get(at).style())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Adds a mark after the selection, for a note of its own. */
  public static Command insert(Fragment<ParagraphStyle, TextStyle> content, boolean endnote) {
    return (document, selection) -> {
      Set<String> taken =
          numbers(document).keySet().stream().map(Footnote::label).collect(Collectors.toSet());
      String label =
          IntStream.iterate(1, n -> n + 1)
              .mapToObj(Integer::toString)
              .filter(it -> !taken.contains(it))
              .findFirst()
              .orElseThrow();
      return Typing.embed(new Footnote(label, content).withEndnote(endnote))
          .apply(document, Selection.at(selection.to()));
    };
  }

  /** Gives a note other content, at every mark that it has. */
  public static Command rewrite(Footnote note, Fragment<ParagraphStyle, TextStyle> content) {
    return (document, selection) -> {
      marksIn(document).stream()
          .filter(mark -> mark.style().equals(note))
          .forEach(
              mark ->
                  document.restyle(
                      mark.start(), mark.end(), it -> it.withEmbed(note.withContent(content))));
      return selection;
    };
  }

  private static boolean countsAlike(Footnote old, Footnote now) {
    return old.equals(now)
        || (old.label().equals(now.label()) && isSimpleFootnote(old) && isSimpleFootnote(now));
  }

  private static boolean isSimpleFootnote(Footnote note) {
    return !note.isEndnote() && marksIn(note.content()).isEmpty();
  }

  private static List<Run<Footnote>> marksLeftBy(Edit<ParagraphStyle, TextStyle> edit) {
    if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
      return it.inserted().text().indexOf(Embed.CHARACTER) < 0 ? List.of() : marksIn(it.inserted());
    }
    List<Run<Footnote>> marks = new ArrayList<>();
    if (edit instanceof Edit.Restyle<ParagraphStyle, TextStyle> it) {
      for (Run<TextStyle> run : it.runs()) {
        if (run.style().embed().orElse(null) instanceof Footnote note) {
          marks.add(new Run<>(run.start(), run.end(), note));
        }
      }
    }
    return marks;
  }
}
