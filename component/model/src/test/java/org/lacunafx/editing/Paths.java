package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.function.Consumer;
import org.lacunafx.document.Command;
import org.lacunafx.document.Container;
import org.lacunafx.document.Embed;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Selection;

/**
 * Documents as text that shows each paragraph's containers before a colon, outermost first: a digit
 * is an item with that number, {@code -} a bullet, {@code .} an indent, {@code >} a quotation and
 * {@code !} a block. {@code T}, {@code R} and {@code C} open a table, row and cell, and {@code c}
 * goes on in one. {@code #} is a heading and {@code `} code. Paragraphs are parted by " / ", and
 * the selection is shown as in {@link Notation}.
 */
final class Paths {
  private Paths() {}

  static void check(Consumer<EditSession> action, String before, String after) {
    EditSession session = parse(before);
    var start = session.document().snapshot();
    action.accept(session);
    assertEquals(after, print(session), "from " + before);
    while (session.document().history().canUndo()) {
      session.undo();
    }
    assertEquals(start, session.document().snapshot(), "after undo");
  }

  static void checkCommand(Command command, String before, String after) {
    check(session -> session.run(command), before, after);
  }

  static Fragment<ParagraphStyle, TextStyle> fragment(String notation) {
    return parse(notation).document().snapshot();
  }

  static EditSession parse(String notation) {
    var all = new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    var marks = new HashMap<Character, Integer>();
    for (String line : notation.split(" / ", -1)) {
      int colon = line.matches("[-.>!#`TRCc\\d]+:.*") ? line.indexOf(':') : -1;
      all.paragraphStyle(style(line.substring(0, colon + 1), all));
      for (char c : line.substring(colon + 1).toCharArray()) {
        if ("|[]".indexOf(c) >= 0) {
          marks.put(c, all.length());
        } else {
          all.append(
              "" + c,
              TextStyle.PLAIN.withEmbed(c == Embed.CHARACTER ? HorizontalRule.INSTANCE : null));
        }
      }
      all.newParagraph(ParagraphStyle.BODY);
    }
    var document = RichDocument.of(all.build().slice(0, all.length() - 1));
    var session = new EditSession(document, name -> false);
    document.addFollower(session);
    session.setInputRules(true);
    session.select(
        marks.containsKey('[')
            ? new Selection(marks.get('['), marks.get(']'))
            : Selection.at(marks.getOrDefault('|', 0)));
    return session;
  }

  static String print(EditSession session) {
    RichDocument document = session.document();
    Selection at = session.selection();
    var text = new StringBuilder(document);
    text.insert(at.to(), at.isEmpty() ? "|" : "]").insert(at.from(), at.isEmpty() ? "" : "[");
    String[] lines = text.toString().split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      String prefix = prefix(document, i);
      lines[i] = prefix + (prefix.isEmpty() ? "" : ":") + lines[i];
    }
    return String.join(" / ", lines);
  }

  private static ParagraphStyle style(
      String prefix, FragmentBuilder<ParagraphStyle, TextStyle> above) {
    var style =
        ParagraphStyle.BODY
            .withHeading(prefix.contains("#") ? 1 : 0)
            .withCodeBlock(prefix.contains("`"));
    for (char c : prefix.replaceAll("[#`:]", "").toCharArray()) {
      int level = style.containers().size();
      style = Nesting.with(style, level, container(c));
      var so = above.paragraphStyle(style).build();
      if (Character.isDigit(c)
          && new ListNumbers(so).numberOf(so.paragraphCount() - 1, level) != c - '0') {
        style =
            style.withContainer(
                level, Container.item(ListItem.of(ListMarker.DECIMAL).withStart(c - '0')));
      }
    }
    return style;
  }

  private static Container container(char c) {
    return switch (c) {
      case '-' -> Container.item(ListItem.of(ListMarker.BULLET));
      case '.' -> Container.INDENT;
      case '>' -> Container.QUOTE;
      case '!' -> Container.block("note");
      case 'T', 'R', 'C', 'c' ->
          Container.cell(TableCell.PLAIN.withOpens(TableCell.Opens.values()["TRCc".indexOf(c)]));
      default -> Container.item(ListItem.of(ListMarker.DECIMAL));
    };
  }

  private static String prefix(RichDocument document, int paragraph) {
    ParagraphStyle style = document.paragraphStyle(paragraph);
    var prefix = new StringBuilder();
    for (int level = 0; level < style.containers().size(); level++) {
      Container it = style.containers().get(level);
      prefix.append(
          switch (it.kind()) {
            case QUOTE -> ">";
            case BLOCK -> "!";
            case INDENT -> ".";
            case CELL -> "" + "TRCc".charAt(it.cell().orElseThrow().opens().ordinal());
            case ITEM ->
                it.listItem().orElseThrow().marker().isNumbered()
                    ? "" + new ListNumbers(document).numberOf(paragraph, level)
                    : "-";
          });
    }
    return prefix + "#".repeat(style.heading()) + (style.codeBlock() ? "`" : "");
  }
}
