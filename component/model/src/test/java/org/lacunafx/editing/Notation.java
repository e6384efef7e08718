package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lacunafx.document.Command;
import org.lacunafx.document.Grids;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Selection;

/**
 * Documents as text. {@code |} is a caret, {@code [} an anchor and {@code ]} the moving end. A line
 * in braces is a table, as {@link Grids} prints it. A prefix ended by a colon gives a paragraph's
 * style: {@code #} heading, {@code >} quote, {@code `} code, {@code -} bullet, {@code 1} number,
 * {@code o} box, {@code x} ticked box, and one dot for each level.
 */
final class Notation {
  private Notation() {}

  static void check(Consumer<EditSession> action, String before, String after) {
    EditSession session = parse(before);
    action.accept(session);
    assertEquals(after, print(session), "from " + before);
    if (session.document().history().canUndo()) {
      while (session.document().history().canUndo()) {
        session.undo();
      }
      assertEquals(before, print(session), "after undo");
    }
  }

  static void checkCommand(Command command, String before, String after) {
    check(session -> session.run(command), before, after);
  }

  static EditSession parse(String notation) {
    var all = new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    for (String line : notation.split("\n", -1)) {
      all.append(line.startsWith("{") ? table(line) : paragraph(line))
          .newParagraph(ParagraphStyle.BODY);
    }
    var document = RichDocument.of(all.build().slice(0, all.length() - 1));
    var marks = new HashMap<Character, Integer>();
    for (int at = 0; at < document.length(); at++) {
      if ("|[]".indexOf(document.charAt(at)) >= 0) {
        marks.put(document.charAt(at), at);
        document.replace(at, at-- + 1, "");
      }
    }
    document.history().clear();
    document.history().markSaved();
    var session = new EditSession(document, name -> name.startsWith("sticky:"));
    document.addFollower(session);
    session.select(
        marks.containsKey('|')
            ? Selection.at(marks.get('|'))
            : new Selection(marks.get('['), marks.get(']')));
    return session;
  }

  static String print(EditSession session) {
    var copy = RichDocument.of(session.document().snapshot());
    Selection at = session.selection();
    if (at.isEmpty()) {
      copy.replace(at.to(), at.to(), "|");
    } else {
      copy.replace(at.to(), at.to(), at.to() == at.caret() ? "]" : "[");
      copy.replace(at.from(), at.from(), at.to() == at.caret() ? "[" : "]");
    }
    for (int i = 0; i < copy.paragraphCount(); i++) {
      copy.replace(copy.paragraphStart(i), copy.paragraphStart(i), prefix(copy.paragraphStyle(i)));
    }
    return Grids.print(copy);
  }

  private static Fragment<ParagraphStyle, TextStyle> table(String line) {
    var table = new TableBuilder();
    for (String row : line.substring(1, line.length() - 1).split("/", -1)) {
      table.row();
      List.of(row.split(",", -1)).forEach(table::cell);
    }
    return table.build();
  }

  private static Fragment<ParagraphStyle, TextStyle> paragraph(String line) {
    String prefix = line.matches("[-#>`1ox.]+:.*") ? line.substring(0, line.indexOf(':') + 1) : "";
    int dots = prefix.length() - prefix.replace(".", "").length();
    var style =
        ParagraphStyle.BODY
            .withHeading(prefix.contains("#") ? 1 : 0)
            .withQuote(prefix.contains(">"))
            .withCodeBlock(prefix.contains("`"))
            .withIndent(dots);
    var markers =
        Map.of(
            "-",
            ListMarker.BULLET,
            "1",
            ListMarker.DECIMAL,
            "o",
            ListMarker.CHECK_BOX,
            "x",
            ListMarker.CHECK_BOX);
    for (var marker : markers.entrySet()) {
      if (prefix.contains(marker.getKey())) {
        style =
            style
                .withIndent(0)
                .withListItem(
                    ListItem.of(marker.getValue())
                        .withDepth(dots)
                        .withChecked(prefix.contains("x")));
      }
    }
    return Fragment.of(line.substring(prefix.length()), style, TextStyle.PLAIN);
  }

  private static String prefix(ParagraphStyle style) {
    String prefix =
        ".".repeat(style.indent() + style.listItem().map(ListItem::depth).orElse(0))
            + (style.quote() ? ">" : "")
            + "#".repeat(style.heading())
            + (style.codeBlock() ? "`" : "")
            + style.listItem().map(Notation::marker).orElse("");
    return prefix.isEmpty() ? "" : prefix + ":";
  }

  private static String marker(ListItem item) {
    return item.marker().isNumbered()
        ? "1"
        : item.marker() == ListMarker.BULLET ? "-" : item.checked() ? "x" : "o";
  }
}
