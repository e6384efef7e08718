package org.lacunafx.editing;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Selection;

/**
 * Indents lines of code with text, since that is what a compiler and a clipboard get.
 *
 * @param unit one level: a tab, or some spaces
 * @param openers the characters that, at the end of a line, make the next a level deeper
 * @param closers the characters that, at the start of a line, make it a level shallower
 */
public record CodeIndent(String unit, String openers, String closers) {
  static final CodeIndent TABS = new CodeIndent("\t", "", "");

  private static final int SPACES_FOR_A_TAB = 4;
  private static final int MOST_BLANK_LINES = 100;

  /** Presses Tab: indents several lines, or types white space up to the next level. */
  public Selection tab(RichDocument document, Selection selection) {
    Paragraph<ParagraphStyle> line = lineAt(document, selection.from());
    if (selection.to() > line.end()
        || (!selection.isEmpty() && selection.to() - selection.from() == line.length())) {
      return add(document, selection);
    }
    return type(
        document, selection, unit.substring((selection.from() - line.start()) % unit.length()));
  }

  /** Takes a level from each selected line. */
  public Selection remove(RichDocument document, Selection selection) {
    return eachLine(
        document,
        selection,
        line -> {
          String start =
              document.text(line.start(), Math.min(line.end(), line.start() + spacesInALevel()));
          document.replace(line.start(), line.start() + firstLevelOf(start), "");
        });
  }

  /** Presses Enter. Between an opener and a closer, the closer gets a line of its own. */
  public Selection newLine(RichDocument document, Selection selection) {
    int caret = Deleting.remove(document, selection).caret();
    Paragraph<ParagraphStyle> line = lineAt(document, caret);
    String before = document.text(line.start(), caret);
    String after = document.text(caret, line.end());
    if (before.isBlank()) { // The line that is left keeps no white space.
      return type(document, new Selection(line.start(), caret), "\n" + before);
    }
    Selection left =
        type(
            document,
            new Selection(caret, caret + indentOf(after).length()),
            "\n" + indentAfter(before));
    if (opens(before) && !after.isBlank() && closers.indexOf(after.strip().charAt(0)) >= 0) {
      type(document, left, "\n" + indentOf(before));
    }
    return left;
  }

  /** Returns whether only white space stands before a selection in its line. */
  public static boolean beginsLine(RichDocument document, Selection selection) {
    return document.text(lineAt(document, selection.from()).start(), selection.from()).isBlank();
  }

  /** Types a closer. One that begins its line stands a level shallower than the code above. */
  public Selection close(RichDocument document, Selection selection, String closer) {
    if (!beginsLine(document, selection)) {
      return type(document, selection, closer);
    }
    Paragraph<ParagraphStyle> line = lineAt(document, selection.from());
    String inside = document.text(line.start(), selection.from());
    for (int at = line.index() - 1; at >= Math.max(0, line.index() - MOST_BLANK_LINES); at--) {
      String above = document.text(document.paragraphStart(at), document.paragraphEnd(at));
      if (!above.isBlank()) {
        inside = indentAfter(above);
        break;
      }
    }
    String wanted =
        inside.endsWith(unit)
            ? inside.substring(0, inside.length() - unit.length())
            : inside.substring(firstLevelOf(inside));
    int width = Math.min(wanted.length(), selection.from() - line.start());
    return type(
        document, new Selection(line.start(), selection.to()), wanted.substring(0, width) + closer);
  }

  Selection add(RichDocument document, Selection selection) {
    return eachLine(
        document,
        selection,
        line -> document.replace(line.start(), line.start(), line.length() == 0 ? "" : unit));
  }

  private String indentAfter(String line) {
    return indentOf(line) + (opens(line) ? unit : "");
  }

  private boolean opens(String line) {
    String code = line.strip();
    return openers.indexOf(code.charAt(code.length() - 1)) >= 0;
  }

  private int spacesInALevel() {
    return unit.equals("\t") ? SPACES_FOR_A_TAB : unit.length();
  }

  private int firstLevelOf(String line) {
    return line.startsWith("\t")
        ? 1
        : (int) line.chars().limit(spacesInALevel()).takeWhile(c -> c == ' ').count();
  }

  private static String indentOf(String line) {
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  private static Paragraph<ParagraphStyle> lineAt(RichDocument document, int offset) {
    return document.paragraph(document.paragraphAt(offset));
  }

  private static Selection type(RichDocument document, Selection range, String text) {
    return Typing.insert(document, range, text, document.insertionStyle(range.from(), range.to()));
  }

  private static Selection eachLine(
      RichDocument document, Selection selection, Consumer<Paragraph<ParagraphStyle>> edit) {
    return Selections.carry(
        document,
        selection,
        Bias.BEFORE,
        () ->
            Selections.paragraphs(document, selection).stream()
                .flatMapToInt(lines -> IntStream.range(lines.first(), lines.end()))
                .forEach(at -> edit.accept(document.paragraph(at))));
  }
}
