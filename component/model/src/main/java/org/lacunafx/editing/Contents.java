package org.lacunafx.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Command;
import org.lacunafx.document.Container;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Run;
import org.lacunafx.text.Selection;
import org.lacunafx.text.StyledContent;

/**
 * Commands for a table of contents. Each takes a function that gives the number of the page which a
 * paragraph starts on. It is called once the entries are in, and before any number is changed.
 */
public final class Contents {
  private Contents() {}

  /** Returns whether a text has a table of contents. */
  public static boolean exists(StyledContent<ParagraphStyle, TextStyle> document) {
    return !ContentsTable.rangesIn(document).isEmpty();
  }

  /** Returns whether a new table in place of a selection would become part of an old one. */
  public static boolean wouldJoinAnother(RichDocument document, Selection selection) {
    int next = selection.to();
    while (next < document.length() && document.charAt(next) == '\n') {
      next++;
    }
    return IntStream.of(selection.to(), next)
        .anyMatch(
            at -> at < document.length() && document.styleAt(at).get(Setting.CONTENTS).isPresent());
  }

  /** Replaces the selection with a table of headings 1 to 3, under a title unless that is empty. */
  public static Command insert(String title, IntFunction<String> pageOfParagraph) {
    return (document, selection) -> {
      Selection at = Deleting.remove(document, selection);
      if (at.caret() > document.paragraphStart(document.paragraphAt(at.caret()))) {
        at = Typing.splitParagraph(document, at, document.insertionStyle(at.caret(), at.caret()));
      }
      int start = at.caret();
      int tail = document.length() - start;
      document.splice(start, start, blank(document, document.paragraphAt(start), title));
      int end = document.length() - tail;
      List<Run<String>> ranges = ContentsTable.rangesIn(document);
      int[] inserted =
          IntStream.range(0, ranges.size())
              .filter(it -> ranges.get(it).start() < end && ranges.get(it).end() > start)
              .toArray();
      return Selections.carry(
          document,
          Selection.at(end),
          Bias.AFTER,
          () -> update(document, inserted, pageOfParagraph));
    };
  }

  /** Brings every table of contents up to date. What is right already is not touched. */
  public static Command refresh(IntFunction<String> pageOfParagraph) {
    return (document, selection) -> {
      int[] all = IntStream.range(0, ContentsTable.rangesIn(document).size()).toArray();
      return Selections.carry(
          document, selection, Bias.BEFORE, () -> update(document, all, pageOfParagraph));
    };
  }

  /** Returns a title and a table with no entries, to go before a paragraph. */
  private static Fragment<ParagraphStyle, TextStyle> blank(
      RichDocument document, int paragraph, String title) {
    ContentsLook looks = new ContentsLook(document, paragraph);
    FragmentBuilder<ParagraphStyle, TextStyle> all =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    if (!title.isEmpty()) {
      ContentsLook.Look look = looks.title();
      all.paragraphStyle(look.layout()).append(title + "\n", look.text());
    }
    ContentsLook.Look entry = looks.entry(1);
    ParagraphStyle host = document.paragraphStyle(paragraph);
    int depth = host.cellLevel() + 1;
    all.paragraphStyle(entry.layout())
        .append(" ", entry.text().with(Setting.CONTENTS, ContentsRule.USUAL))
        .append("\n", entry.text())
        .paragraphStyle(Selections.inside(host, depth));
    return depth == 0
        ? all.build()
        : Container.wrap(host.containers().subList(0, depth), all.build());
  }

  /** Takes the tables by their order in the document. */
  private static void update(RichDocument document, int[] tables, IntFunction<String> pages) {
    for (int index : tables) {
      tableAt(document, index).ifPresent(ContentsTable::relist);
    }
    List<Run<String>> numbers = new ArrayList<>();
    for (int index : tables) {
      tableAt(document, index).stream()
          .flatMap(it -> it.entries().stream())
          .filter(it -> it.number() >= 0 && it.target() >= 0)
          .forEach(it -> numbers.add(new Run<>(it.number(), it.to(), pages.apply(it.target()))));
    }
    Collections.reverse(numbers);
    for (Run<String> number : numbers) {
      if (!document.text(number.start(), number.end()).equals(number.style())) {
        TextStyle style =
            document
                .styleAt(number.end() - 1)
                .withoutAttributes(
                    name ->
                        Attributes.Role.of(name) == Attributes.Role.POINT || Markup.isChange(name));
        document.replace(number.start(), number.end(), number.style(), style);
      }
    }
  }

  /** A filter may have refused the edit that was to make it. */
  private static Optional<ContentsTable> tableAt(RichDocument document, int index) {
    return ContentsTable.rangesIn(document).stream()
        .skip(index)
        .findFirst()
        .map(it -> new ContentsTable(document, it));
  }
}
