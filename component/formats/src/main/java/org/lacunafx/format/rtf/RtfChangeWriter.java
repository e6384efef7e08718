package org.lacunafx.format.rtf;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lacunafx.document.Markup;
import org.lacunafx.document.Revision;
import org.lacunafx.document.TextStyle;

/** Spells out the tracked changes of unfolded text, and lists their authors. */
final class RtfChangeWriter {
  /** The bookmark around one half of a move. */
  private final class Half {
    private final String start;
    private final String end;
    private String open = "";

    Half(String start, String end) {
      this.start = start;
      this.end = end;
    }

    /** Returns what ends the bookmark that is open, and begins another, for further text. */
    String before(Optional<Revision> change) {
      String name =
          change
              .filter(it -> !it.move().isEmpty())
              .map(it -> "move" + numberIn(moves, it.move()))
              .orElse("");
      if (name.equals(open)) {
        return "";
      }
      String ending = open.isEmpty() ? "" : "{\\*\\" + end + " " + open + "}";
      open = name;
      return name.isEmpty()
          ? ending
          : ending
              + "{\\*\\%s %s %04x%08x}"
                  .formatted(
                      start,
                      name,
                      Short.reverseBytes((short) numberIn(authors, change.orElseThrow().author())),
                      Integer.reverseBytes(RtfTime.pack(change.orElseThrow().time())));
    }
  }

  /** The bookmarks of one story's moves. */
  final class Moves {
    private final Half from = new Half("mvfmf", "mvfml");
    private final Half to = new Half("mvtof", "mvtol");

    /** Returns what goes before text with a style. */
    String before(TextStyle style) {
      return from.before(Markup.deletion(style)) + to.before(Markup.insertion(style));
    }
  }

  final Markup markup;

  private final Map<String, Integer> authors = new LinkedHashMap<>(Map.of("", 0));
  private final Map<String, Integer> moves = new HashMap<>();
  private boolean used;

  RtfChangeWriter(Markup markup) {
    this.markup = markup;
  }

  Moves moves() {
    return new Moves();
  }

  /** A move is also an insertion and a deletion, for the programs that know no moves. */
  String words(TextStyle style) {
    return style.attributes().isEmpty()
        ? ""
        : Markup.insertion(style)
                .map(it -> "\\revised" + stamp("revauth", "revdttm", it) + move("mvt", it))
                .orElse("")
            + Markup.deletion(style)
                .map(it -> "\\deleted" + stamp("revauthdel", "revdttmdel", it) + move("mvf", it))
                .orElse("");
  }

  String oldCharacters(Revision change, String words) {
    return stamp("crauth", "crdate", change) + "{\\*\\oldcprops" + words + "}";
  }

  String oldParagraph(Revision change, String words) {
    return stamp("prauth", "prdate", change) + "{\\*\\oldpprops" + words + "}";
  }

  String table() {
    return !used
        ? ""
        : authors.keySet().stream()
            .map(it -> "{" + RtfWriter.entry(it.isEmpty() ? RtfChanges.NOBODY : it) + "}")
            .collect(Collectors.joining("", "{\\*\\revtbl", "}\n"));
  }

  private String move(String word, Revision change) {
    return change.move().isEmpty() ? "" : "\\" + word + stamp("mvauth", "mvdate", change);
  }

  private String stamp(String author, String time, Revision change) {
    used = true;
    return "\\"
        + author
        + numberIn(authors, change.author())
        + "\\"
        + time
        + RtfTime.pack(change.time());
  }

  private static int numberIn(Map<String, Integer> numbers, String name) {
    return numbers.computeIfAbsent(name, unseen -> numbers.size());
  }
}
