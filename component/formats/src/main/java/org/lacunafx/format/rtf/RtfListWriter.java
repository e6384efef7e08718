package org.lacunafx.format.rtf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.Numbering;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.word.WordList;

/**
 * Numbers the lists that a file's paragraphs use, and writes its two tables of them. LibreOffice
 * passes over an override, so a restart at the top level begins a new definition instead.
 */
final class RtfListWriter {
  private static final Pattern PLACE = Pattern.compile("%([1-9])");

  /** A label that hangs by fewer points has no room, unless it ends where it would have begun. */
  private static final double NARROWEST_LABEL = 10;

  private static final String NO_CHANGES = "\\listoverridecount0";
  private static final Numbering.Level UNUSED =
      new Numbering.Level("none", "", 1, false, 0, false, 0, 0);

  private static final class Definition {
    final int id;
    final List<Numbering.Level> levels;

    /** The overrides that restart nothing, by what they change. */
    final Map<String, Integer> lasting = new HashMap<>();

    final Map<Numbering, Integer> numbers = new HashMap<>();

    /** The depths at which an item would count on from another. */
    final BitSet begun = new BitSet();

    Definition(int id, List<Numbering.Level> levels) {
      this.id = id;
      this.levels = levels;
    }
  }

  private final Conversion conversion;
  private final Map<String, Definition> counts = new HashMap<>();
  private final Set<List<Object>> restarted = new HashSet<>();
  private final StringBuilder definitions = new StringBuilder();
  private final StringBuilder overrides = new StringBuilder();
  private int defined;
  private int instances;

  RtfListWriter(Conversion conversion) {
    this.conversion = conversion;
  }

  /** Returns the list that goes on counting. */
  int numberOf(Numbering numbering) {
    Definition definition = definitionOf(numbering);
    return definition.numbers.computeIfAbsent(
        numbering,
        it ->
            definition.lasting.computeIfAbsent(
                changes(definition, it.levels(), -1), changes -> instance(definition, changes)));
  }

  /** Returns the list for the next item of a numbering, which has a number. */
  int next(Numbering numbering, ListItem item, int number) {
    int depth = item.depth();
    Numbering.Level level = numbering.levels().get(depth);
    boolean restarts =
        (level.restarts() && restarted.add(List.of(numbering.list(), numbering.instance(), depth)))
            || item.start().isPresent();
    List<Numbering.Level> afresh =
        restarts ? WordList.restarting(numbering, depth, number).levels() : List.of();
    if (restarts && depth == 0) {
      counts.put(numbering.list(), define(afresh));
    }
    Definition definition = definitionOf(numbering);
    boolean overrides =
        restarts && depth > 0 && (definition.begun.get(depth) || number != level.start());
    definition.begun.set(0, depth + 1);
    for (int deeper = depth + 1; deeper < numbering.levels().size(); deeper++) {
      definition.begun.set(
          deeper,
          definition.begun.get(deeper) && numbering.levels().get(deeper).restartAfter() <= depth);
    }
    return overrides
        ? instance(definition, changes(definition, afresh, depth))
        : numberOf(numbering);
  }

  /** Returns a list of its own for items that have only markers. */
  int plain(WordList list) {
    return instance(define(list.levels()), NO_CHANGES);
  }

  String tables() {
    return defined == 0
        ? ""
        : "{\\*\\listtable" + definitions + "}\n{\\*\\listoverridetable" + overrides + "}\n";
  }

  private Definition definitionOf(Numbering numbering) {
    return counts.computeIfAbsent(numbering.list(), unseen -> define(numbering.levels()));
  }

  private Definition define(List<Numbering.Level> levels) {
    definitions.append("\n{\\list\\listtemplateid").append(++defined);
    for (int depth = 0; depth < WordList.LEVELS; depth++) {
      definitions.append(print(at(levels, depth), depth));
    }
    definitions.append("\\listid").append(defined).append('}');
    return new Definition(defined, levels);
  }

  /** Returns how some levels differ from a definition. One of them may restart. */
  private String changes(Definition definition, List<Numbering.Level> levels, int restarting) {
    List<String> changes = new ArrayList<>();
    for (int depth = 0; depth < WordList.LEVELS; depth++) {
      Numbering.Level level = at(levels, depth);
      Numbering.Level usual = at(definition.levels, depth);
      boolean restarts = depth == restarting;
      // The top level starts only once, where the definition says.
      Numbering.Level compared =
          restarts || depth == 0 ? level.withStart(usual.start(), false) : level;
      boolean same = print(compared, depth).equals(print(usual, depth));
      changes.add(
          (restarts ? "\\listoverridestartat" : "")
              + (same
                  ? (restarts ? "\\levelstartat" + level.start() : "")
                  : "\\listoverrideformat" + print(restarts ? level : compared, depth)));
    }
    return changes.stream().allMatch(String::isEmpty)
        ? NO_CHANGES
        : changes.stream()
            .collect(Collectors.joining("}{\\lfolevel", "\\listoverridecount9{\\lfolevel", "}"));
  }

  private int instance(Definition definition, String changes) {
    overrides.append(
        "\n{\\listoverride\\listid" + definition.id + changes + "\\ls" + ++instances + "}");
    return instances;
  }

  private static Numbering.Level at(List<Numbering.Level> levels, int depth) {
    return depth < levels.size() ? levels.get(depth) : UNUSED;
  }

  private String print(Numbering.Level level, int depth) {
    int format =
        level.format().equals("none")
            ? RtfLists.NO_NUMBER
            : RtfLists.FORMATS.indexOf(level.format());
    if (format < 0) {
      conversion.reportLoss("Lists that count in a way which RTF has no name for count in digits.");
    }
    if (level.restartAfter() > 0 && level.restartAfter() < depth) {
      conversion.reportLoss("In RTF, a level of a list restarts after every higher one, or never.");
    }
    return "{\\listlevel\\levelnfc"
        + Math.max(0, format)
        + "\\levelstartat"
        + level.start()
        + (level.firstLine() < 0 && level.firstLine() > -NARROWEST_LABEL ? "\\leveljc2" : "")
        + (level.legal() ? "\\levellegal1" : "")
        + (level.restartAfter() <= 0 && depth > 0 ? "\\levelnorestart1" : "")
        + label(level.label())
        + RtfWord.length("fi", level.firstLine())
        + RtfWord.length("li", level.indent())
        + "}";
  }

  /** The text starts with its length, and is followed by the places of the numbers in it. */
  private static String label(String label) {
    String text =
        PLACE
            .matcher(label.replaceAll("\\p{Cntrl}", ""))
            .replaceAll(it -> String.valueOf((char) (Integer.parseInt(it.group(1)) - 1)));
    int length = Math.min(RtfLists.LONGEST_LABEL, text.length());
    StringBuilder out = new StringBuilder("{\\leveltext" + hex(length));
    StringBuilder places = new StringBuilder();
    for (int at = 0; at < length; at++) {
      char c = text.charAt(at);
      out.append(c < WordList.LEVELS || c == ';' ? hex(c) : RtfWriter.escape(String.valueOf(c)));
      places.append(c < WordList.LEVELS ? hex(at + 1) : "");
    }
    return out + ";}{\\levelnumbers" + places + ";}";
  }

  private static String hex(int value) {
    return "\\'" + HexFormat.of().toHexDigits((byte) value);
  }
}
