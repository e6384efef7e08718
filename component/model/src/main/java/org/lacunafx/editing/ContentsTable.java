package org.lacunafx.editing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Container;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;
import org.lacunafx.text.StyledContent;

/** One table of contents, as the document stands. An edit to the document's text outdates it. */
final class ContentsTable {
  /**
   * A line of the table.
   *
   * @param words where its words end
   * @param number where its page's number starts, or -1 if it has none
   * @param target the paragraph that it lists, or -1 if that is not known
   */
  record Entry(int from, int words, int number, int to, int target) {}

  private final RichDocument document;
  private final int from;
  private final int to;
  private final ContentsRule rule;
  private final ListNumbers numbers;

  /** The paragraph where each anchor and bookmark starts. */
  private final Map<String, Integer> targets = new HashMap<>();

  private final Map<Integer, String> anchors = new HashMap<>();
  private final NavigableMap<Integer, Integer> levels = new TreeMap<>();
  private int lastOfBookmark;

  ContentsTable(RichDocument document, Run<String> range) {
    this.document = document;
    from = range.start();
    to = range.end();
    rule = new ContentsRule(range.style());
    numbers = new ListNumbers(document);
    for (int at = 0; at < document.paragraphCount(); at++) {
      survey(at);
    }
    Integer first = targets.get(rule.bookmark());
    levels.keySet().removeIf(it -> first != null && (it < first || it > lastOfBookmark));
  }

  /** Returns where each table is, without a last line feed, and its instruction. */
  static List<Run<String>> rangesIn(StyledContent<ParagraphStyle, TextStyle> text) {
    List<Run<String>> all = new ArrayList<>();
    for (int at = 0, end; at < text.length(); at = end) {
      end = text.runEnd(at, text.length());
      String instruction = text.styleAt(at).get(Setting.CONTENTS).orElse(null);
      if (instruction == null) {
        continue;
      }
      Run<String> last = all.isEmpty() ? null : all.get(all.size() - 1);
      boolean goesOn =
          last != null
              && last.style().equals(instruction)
              && text.text(last.end(), at).chars().allMatch(c -> c == '\n');
      int start = goesOn ? all.remove(all.size() - 1).start() : at;
      all.add(new Run<>(start, text.charAt(end - 1) == '\n' ? end - 1 : end, instruction));
    }
    all.removeIf(it -> it.length() == 0);
    return all;
  }

  /** An entry that is no link is known by its words. */
  List<Entry> entries() {
    Map<String, Deque<Integer>> byWords = new HashMap<>();
    levels
        .keySet()
        .forEach(
            at ->
                byWords
                    .computeIfAbsent(
                        squeezed(labelOf(at) + textOf(at)), unseen -> new ArrayDeque<>())
                    .add(at));
    List<Entry> all = new ArrayList<>();
    for (Paragraph<ParagraphStyle> line : document.paragraphs(from, to)) {
      int start = Math.max(from, line.start());
      int end = Math.min(to, line.end());
      String text = document.text(start, end);
      String link =
          document.runs(start, end).stream()
              .flatMap(it -> it.style().link().stream())
              .findFirst()
              .orElse("");
      int separator =
          rule.hasPages(Math.max(1, ContentsLook.levelOf(line.style())))
              ? text.lastIndexOf(rule.separator())
              : -1;
      int words = separator < 0 ? end : start + separator;
      Integer target =
          link.startsWith("#")
              ? targets.get(link.substring(1).replace("%25", "%"))
              : byWords
                  .getOrDefault(squeezed(document.text(start, words)), new ArrayDeque<>())
                  .poll();
      all.add(
          new Entry(
              start,
              words,
              separator < 0 ? -1 : words + rule.separator().length(),
              end,
              target == null ? -1 : target));
    }
    return all;
  }

  /** Brings the entries into line with the headings. Those that still fit stay as they are. */
  void relist() {
    List<Entry> old = entries();
    ContentsLook looks = new ContentsLook(document, document.paragraphAt(from));
    NavigableMap<Integer, Entry> kept = new TreeMap<>();
    for (Entry entry : old) {
      int named = ContentsLook.levelOf(layoutOf(entry));
      Integer level = levels.get(entry.target);
      if (entry.from < entry.words && (named > 0 || level != null)) {
        looks.learn(
            named > 0 || level == null ? named : level,
            layoutOf(entry),
            document.styleAt(entry.words - 1));
      }
      if (level == null
          ? entry.target >= 0 && rule.takesMarkedEntries()
          : (named == 0 || named == level)
              && squeezed(document.text(entry.from, entry.words))
                  .equals(squeezed(labelOf(entry.target) + textOf(entry.target)))) {
        kept.putIfAbsent(entry.target, entry);
      }
    }
    SortedSet<Integer> wanted = new TreeSet<>(levels.keySet());
    wanted.addAll(kept.keySet());
    if (wanted.isEmpty()
        ? document.text(from, to).isBlank()
        : wanted.size() == kept.size() && old.equals(List.copyOf(kept.values()))) {
      return;
    }
    Map<String, String> around = rangesAround();
    List<Fragment<ParagraphStyle, TextStyle>> lines = new ArrayList<>();
    for (int target : wanted) {
      Entry entry = kept.get(target);
      lines.add(entry != null ? document.slice(entry.from, entry.to) : line(target, looks, around));
    }
    if (lines.isEmpty()) { // The table needs a character to be found by.
      lines.add(
          Fragment.of(" ", looks.entry(1).layout(), looks.entry(1).text().plusAttributes(around)));
    }
    document.splice(from, to, joined(lines, around));
  }

  private void survey(int at) {
    ParagraphStyle style = document.paragraphStyle(at);
    int start = document.paragraphStart(at);
    int end = document.paragraphEnd(at);
    List<String> names = new ArrayList<>(Attributes.targets(style.attributes()));
    for (int offset = start; offset < end; offset = document.runEnd(offset, end)) {
      names.addAll(Attributes.targets(document.styleAt(offset).attributes()));
    }
    for (String name : names) {
      // An author may move or remove a bookmark, but not those that a table of contents made.
      if (targets.putIfAbsent(name, at) == null
          && (name.startsWith("_Toc")
              || style.attribute(Attributes.ANCHOR).equals(Optional.of(name)))) {
        anchors.putIfAbsent(at, name);
      }
    }
    lastOfBookmark = names.contains(rule.bookmark()) ? at : lastOfBookmark;
    int level = end < from || start > to ? rule.levelOf(style) : 0;
    if (level > 0 && !textOf(at).isEmpty()) {
      levels.put(at, level);
    }
  }

  private Fragment<ParagraphStyle, TextStyle> line(
      int target, ContentsLook looks, Map<String, String> around) {
    int level = requireNonNull(levels.get(target));
    ContentsLook.Look look = looks.entry(level);
    boolean hasStop =
        look.layout().get(Setting.TAB_STOPS).orElse(List.of()).stream()
            .anyMatch(it -> it.kind() == TabStop.Kind.START);
    String label = labelOf(target).isEmpty() ? "" : labelOf(target) + (hasStop ? "\t" : " ");
    return Fragment.of(
        label + textOf(target) + (rule.hasPages(level) ? rule.separator() + "1" : ""),
        look.layout(),
        look.text().withLink(Anchors.urlOf(anchorOf(target))).plusAttributes(around));
  }

  private String anchorOf(int paragraph) {
    return anchors.computeIfAbsent(
        paragraph,
        unseen -> {
          String name =
              IntStream.iterate(targets.size() + 1, n -> n + 1)
                  .mapToObj(n -> "_Toc" + n)
                  .filter(it -> !targets.containsKey(it))
                  .findFirst()
                  .orElseThrow();
          targets.put(name, paragraph);
          document.restyleParagraphs(
              paragraph, paragraph + 1, it -> it.withAttribute(Attributes.ANCHOR, name));
          return name;
        });
  }

  /** The lines stay in whatever the table lies in, and what marked its start stays there. */
  private Fragment<ParagraphStyle, TextStyle> joined(
      List<Fragment<ParagraphStyle, TextStyle>> lines, Map<String, String> around) {
    ParagraphStyle first = document.paragraphStyle(document.paragraphAt(from));
    int depth = first.cellLevel() + 1;
    FragmentBuilder<ParagraphStyle, TextStyle> all =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    TextStyle mark = null;
    for (Fragment<ParagraphStyle, TextStyle> line : lines) {
      ParagraphStyle own =
          Selections.inside(line.paragraphStyle(0), line.paragraphStyle(0).cellLevel() + 1);
      own =
          own.withAttributes(Attributes.Role.FORMAT.in(own.attributes()))
              .plusAttributes(Attributes.Role.DATA.in(first.attributes()));
      if (mark == null) {
        own = own.plusAttributes(Attributes.Role.OWN.in(first.attributes()));
      } else {
        own = own.withAttribute(Attributes.ANCHOR, null);
        all.append("\n", mark);
      }
      all.append(line).paragraphStyle(own);
      TextStyle last = line.styleAt(line.length() - 1);
      mark = last.withLink(null).withEmbed(null).withAttributes(around);
    }
    return depth == 0
        ? all.build()
        : Container.wrap(first.containers().subList(0, depth), all.build());
  }

  /** Returns the ranges that hold the whole table, such as a file's own field, but no entry's. */
  private Map<String, String> rangesAround() {
    Map<String, String> all =
        new HashMap<>(Attributes.Role.RANGE.in(document.styleAt(from).attributes()));
    for (Run<TextStyle> run : document.runs(from, to)) {
      if (run.style().get(Setting.CONTENTS).isPresent()) {
        all.entrySet().retainAll(run.style().attributes().entrySet());
      }
    }
    return all;
  }

  private ParagraphStyle layoutOf(Entry entry) {
    return document.paragraphStyle(document.paragraphAt(entry.from));
  }

  private String labelOf(int paragraph) {
    return document
        .paragraphStyle(paragraph)
        .listItem()
        .filter(it -> it.marker().isNumbered())
        .flatMap(it -> numbers.labelOf(paragraph))
        .orElse("");
  }

  private String textOf(int paragraph) {
    return document
        .runs(document.paragraphStart(paragraph), document.paragraphEnd(paragraph))
        .stream()
        .filter(it -> it.style().embed().isEmpty() && it.style().get(Setting.HIDDEN).isEmpty())
        .map(it -> document.text(it.start(), it.end()))
        .collect(Collectors.joining())
        .replace('\t', ' ')
        .replace(RichDocument.LINE_BREAK, ' ')
        .strip();
  }

  /** Programs differ in the white space that they put in an entry. */
  private static String squeezed(String words) {
    return words.replaceAll("[\\s\\p{Z}]", "");
  }
}
