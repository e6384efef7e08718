package org.lacunafx.format.rtf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.Numbering;
import org.lacunafx.format.word.WordList;
import org.lacunafx.format.word.WordParagraph;

/** A file's lists, by the numbers that paragraphs give. */
final class RtfLists {
  /** Word's names for the ways to write a number, in the order of {@code \levelnfc}. */
  static final List<String> FORMATS =
      List.of(
          ("decimal upperRoman lowerRoman upperLetter lowerLetter ordinal cardinalText ordinalText hex chicago "
                  + "ideographDigital japaneseCounting aiueo iroha decimalFullWidth decimalHalfWidth japaneseLegal "
                  + "japaneseDigitalTenThousand decimalEnclosedCircle decimalFullWidth2 aiueoFullWidth irohaFullWidth "
                  + "decimalZero bullet ganada chosung decimalEnclosedFullstop decimalEnclosedParen "
                  + "decimalEnclosedCircleChinese ideographEnclosedCircle ideographTraditional ideographZodiac "
                  + "ideographZodiacTraditional taiwaneseCounting ideographLegalTraditional taiwaneseCountingThousand "
                  + "taiwaneseDigital chineseCounting chineseLegalSimplified chineseCountingThousand decimal koreanDigital "
                  + "koreanCounting koreanLegal koreanDigital2 hebrew1 arabicAlpha hebrew2 arabicAbjad hindiVowels "
                  + "hindiConsonants hindiNumbers hindiCounting thaiLetters thaiNumbers thaiCounting vietnameseCounting "
                  + "numberInDash russianLower russianUpper")
              .split(" "));

  static final int NO_NUMBER = 255;
  static final int LONGEST_LABEL = 255;

  /**
   * One list.
   *
   * @param plain whether it is just what Lacuna writes for a list with no {@link Numbering}
   */
  record Instance(Numbering numbering, boolean plain) {}

  private final RtfHeader header;
  private final Map<Integer, List<Numbering.Level>> definitions = new HashMap<>();
  private final Map<Integer, Instance> instances = new HashMap<>();

  RtfLists(RtfHeader header) {
    this.header = header;
  }

  @Nullable Instance get(int number) {
    return number == 0 ? null : instances.get(number);
  }

  void readDefinitions(RtfGroup table) {
    for (RtfGroup list : table.groups("list").toList()) {
      List<Numbering.Level> levels = new ArrayList<>();
      list.groups("listlevel")
          .limit(WordList.LEVELS)
          .forEach(it -> levels.add(level(it, levels.size())));
      definitions.put(list.number("listid", 0), levels);
    }
  }

  /** An override shares its list's count, and may give levels another start or another look. */
  void readOverrides(RtfGroup table) {
    Map<Integer, Long> uses =
        table
            .groups("listoverride")
            .collect(Collectors.groupingBy(it -> it.number("listid", 0), Collectors.counting()));
    for (RtfGroup override : table.groups("listoverride").toList()) {
      int id = override.number("listid", 0);
      List<Numbering.Level> defined = definitions.getOrDefault(id, List.of());
      List<Numbering.Level> levels = new ArrayList<>(defined);
      List<RtfGroup> changes = override.groups("lfolevel").toList();
      for (int depth = 0; depth < Math.min(levels.size(), changes.size()); depth++) {
        levels.set(depth, overridden(levels.get(depth), changes.get(depth), depth));
      }
      if (!levels.isEmpty()) {
        int number = override.number("ls", 0);
        // The name of a count must differ from any in another file, since items are pasted between
        // them.
        String count = id + "-" + Integer.toHexString(defined.toString().hashCode());
        instances.put(
            number,
            new Instance(
                new Numbering(count, Integer.toString(number), levels),
                uses.getOrDefault(id, 0L) == 1 && levels.equals(WordList.of(levels).levels())));
      }
    }
  }

  private Numbering.Level overridden(Numbering.Level defined, RtfGroup change, int depth) {
    Numbering.Level it =
        change.groups("listlevel").findFirst().map(own -> level(own, depth)).orElse(defined);
    boolean restarts = change.has("listoverridestartat");
    return it.withStart(restarts ? startOf(change, it.start()) : it.start(), restarts);
  }

  private Numbering.Level level(RtfGroup level, int depth) {
    int kind = level.number("levelnfcn", level.number("levelnfc", 0));
    String format =
        kind == NO_NUMBER ? "none" : FORMATS.get(kind >= 0 && kind < FORMATS.size() ? kind : 0);
    return new Numbering.Level(
        format,
        label(level, format, depth),
        startOf(level, 1),
        false,
        level.isOn("levelnorestart") ? 0 : depth,
        level.isOn("levellegal"),
        WordParagraph.points(level.number("lin", level.number("li", 0))),
        WordParagraph.points(level.number("fi", 0)));
  }

  private static int startOf(RtfGroup level, int otherwise) {
    return Math.max(0, Math.min(ListItem.MAX_START, level.number("levelstartat", otherwise)));
  }

  /** The text starts with its length, and the characters 0 to 8 stand for the levels' numbers. */
  private String label(RtfGroup level, String format, int depth) {
    RtfHeader.Font font = header.font(level.number("f", header.defaultFont));
    String text = RtfGroup.withoutSemicolon(level.group("leveltext").text(font.charset()));
    String label =
        text.chars()
            .skip(1)
            .limit(LONGEST_LABEL)
            .mapToObj(
                c -> c < WordList.LEVELS ? "%" + (c + 1) : c < ' ' ? "" : String.valueOf((char) c))
            .collect(Collectors.joining());
    return switch (format) {
      case "bullet" -> WordList.bullet(font.name(), label);
      case "none" -> label.matches("%\\d") ? "" : label;
      default -> text.isEmpty() ? "%" + (depth + 1) + "." : label;
    };
  }
}
