package org.lacunafx.format.rtf;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordParagraph;
import org.lacunafx.text.Fragment;

/** Page setup, both ways. A section has the document's, but for what it says itself. */
final class RtfPages {
  /** In the order of {@link Section.Start}. */
  private static final List<String> STARTS =
      List.of("sbkpage", "sbknone", "sbkcol", "sbkeven", "sbkodd");

  /** In the order of {@link Section.Place}. */
  static final List<String> PLACES =
      List.of("header", "footer", "headerf", "footerf", "headerl", "footerl");

  private static final List<String> OF_DOCUMENT =
      List.of("paperw", "paperh", "margt", "margr", "margb", "margl");
  private static final List<String> OF_SECTION =
      List.of("pgwsxn", "pghsxn", "margtsxn", "margrsxn", "margbsxn", "marglsxn");

  /** Letter paper, which is what a file means by the lengths that it leaves out. */
  private static final List<Integer> USUAL = List.of(12240, 15840, 1440, 1800, 1440, 1800);

  private static final Set<String> OTHERS =
      Set.of("headery", "footery", "cols", "colsx", "titlepg", "pgnrestart", "pgnstarts");

  private static final Map<String, ListMarker> NUMBERS =
      Map.of(
          "pgnlcltr",
          ListMarker.LOWER_ALPHA,
          "pgnucltr",
          ListMarker.UPPER_ALPHA,
          "pgnlcrm",
          ListMarker.LOWER_ROMAN,
          "pgnucrm",
          ListMarker.UPPER_ROMAN);

  private final Map<String, Integer> document = new HashMap<>();
  private final Map<String, Integer> section = new HashMap<>();
  private final Map<Section.Place, String> keys = new EnumMap<>(Section.Place.class);
  private final Map<String, Fragment<ParagraphStyle, TextStyle>> stories = new LinkedHashMap<>();
  private Section.Start start = Section.Start.NEW_PAGE;
  private ListMarker numbers = ListMarker.DECIMAL;
  private boolean evenHeaders;

  static String printForDocument(Section section) {
    return lengths(OF_DOCUMENT, section)
        + (section.width() > section.height() ? "\\landscape" : "");
  }

  static String print(Section section) {
    return "\\sectd\\"
        + STARTS.get(section.start().ordinal())
        + lengths(OF_SECTION, section)
        + (section.width() > section.height() ? "\\lndscpsxn" : "")
        + RtfWord.length("headery", section.margins().header())
        + RtfWord.length("footery", section.margins().footer())
        + (section.columns() > 1 ? "\\cols" + section.columns() : "")
        + RtfWord.length("colsx", section.columnGap())
        + (section.pageNumbers().first() < 0
            ? ""
            : "\\pgnrestart\\pgnstarts" + section.pageNumbers().first())
        + NUMBERS.keySet().stream()
            .filter(it -> NUMBERS.get(it) == section.pageNumbers().format())
            .map(it -> "\\" + it)
            .collect(Collectors.joining())
        + (section.titlePage() ? "\\titlepg" : "");
  }

  private static String lengths(List<String> words, Section section) {
    Section.Margins margins = section.margins();
    double[] points = {
      section.width(),
      section.height(),
      margins.top(),
      margins.right(),
      margins.bottom(),
      margins.left()
    };
    return IntStream.range(0, points.length)
        .mapToObj(at -> RtfWord.length(words.get(at), points[at]))
        .collect(Collectors.joining());
  }

  void apply(RtfWord word) {
    String name = word.name();
    if (name.equals("sectd")) {
      section.clear();
      numbers = ListMarker.DECIMAL;
      start = Section.Start.NEW_PAGE;
    } else if (name.equals("facingp")) {
      evenHeaders = word.on();
    } else if (NUMBERS.containsKey(name) || name.equals("pgndec")) {
      numbers = NUMBERS.getOrDefault(name, ListMarker.DECIMAL);
    } else if (name.equals("pgncont")) {
      section.remove("pgnrestart");
    } else if (STARTS.contains(name)) {
      start = Section.Start.values()[STARTS.indexOf(name)];
    } else if (OF_DOCUMENT.contains(name)) {
      document.put(name, word.number(0));
    } else if (OF_SECTION.contains(name) || OTHERS.contains(name)) {
      section.put(name, word.number(1));
    }
  }

  /** Takes a header or footer of the section. A right-hand page is an ordinary one. */
  void add(String destination, Fragment<ParagraphStyle, TextStyle> story) {
    Section.Place place = Section.Place.values()[PLACES.indexOf(destination.replace("err", "er"))];
    String key = Sections.storyKey((place.isHeader() ? "header" : "footer") + (stories.size() + 1));
    stories.put(key, story);
    keys.put(place, key);
  }

  /** Returns the section so far, and begins another like it. */
  Section endSection() {
    // What says nothing of its pages, such as a clipboard, has those of a new document.
    Section paper =
        document.isEmpty() && OF_SECTION.stream().noneMatch(section::containsKey)
            ? Section.A4
            : Section.A4
                .withPaper(Math.max(1, length(0)), Math.max(1, length(1)))
                .withMargins(
                    new Section.Margins(
                        length(2),
                        length(3),
                        length(4),
                        length(5),
                        length("headery"),
                        length("footery")));
    Section ended =
        new Section(
            paper.width(),
            paper.height(),
            paper.margins(),
            Math.max(1, Math.min(45, section.getOrDefault("cols", 1))),
            length("colsx"),
            start,
            section.getOrDefault("titlepg", 0) != 0,
            keys,
            new Section.PageNumbers(
                section.getOrDefault("pgnrestart", 0) == 0
                    ? -1
                    : Math.max(0, Math.min(1_000_000, section.getOrDefault("pgnstarts", 1))),
                numbers));
    keys.clear();
    return ended;
  }

  /** Gives a document its last section, and all the headers and footers. */
  void finish(RichDocument target) {
    Section last = endSection();
    target.setProperty(
        Setting.SECTION.name(), last.equals(Section.A4) ? null : Setting.SECTION.print(last));
    target.setProperty(Setting.EVEN_HEADERS.name(), Setting.EVEN_HEADERS.print(evenHeaders));
    stories.forEach(target::setStory);
  }

  private double length(int which) {
    return WordParagraph.points(
        section.getOrDefault(
            OF_SECTION.get(which),
            document.getOrDefault(OF_DOCUMENT.get(which), USUAL.get(which))));
  }

  private double length(String word) {
    return WordParagraph.points(section.getOrDefault(word, WordDefaults.TWIPS_PER_STEP));
  }
}
