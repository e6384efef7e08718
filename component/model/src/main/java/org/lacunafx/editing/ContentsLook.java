package org.lacunafx.editing;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Indents;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.document.TextStyle;

/** The styles of a table of contents: those that its entries have, or else the document's. */
final class ContentsLook {
  /** How a paragraph is laid out, and how its text looks. */
  record Look(ParagraphStyle layout, TextStyle text) {}

  private static final Pattern ENTRY = Pattern.compile("(?i)(?:toc|contents) ?([1-9])");
  private static final String TITLE = "TOC Heading";
  private static final double POINTS_PER_LEVEL = 12;

  private final RichDocument document;
  private final int paragraph;
  private final Map<Integer, Look> levels = new HashMap<>();

  /** Takes the paragraph where the table starts. */
  ContentsLook(RichDocument document, int paragraph) {
    this.document = document;
    this.paragraph = paragraph;
  }

  /** Returns the level that an entry's style is named for, or 0. */
  static int levelOf(ParagraphStyle style) {
    return levelOf(NamedStyles.nameOf(style));
  }

  /** Makes an entry the model for new ones of its level, unless there is one. */
  void learn(int level, ParagraphStyle layout, TextStyle text) {
    levels.putIfAbsent(
        level,
        new Look(
            layout,
            text.withLink(null)
                .withEmbed(null)
                .withAttributes(Attributes.Role.FORMAT.in(text.attributes()))));
  }

  Look title() {
    return named(
        TITLE,
        it -> it.equalsIgnoreCase(TITLE) || it.equalsIgnoreCase("Contents Heading"),
        it -> it.withSpaceBefore(12).withSpaceAfter(6).with(Setting.KEEP_WITH_NEXT, true),
        it -> it.withBold(true).withFontSize(16));
  }

  Look entry(int level) {
    return levels.computeIfAbsent(
        level,
        unseen -> {
          Look look =
              named(
                  "toc " + level,
                  it -> levelOf(it) == level,
                  it -> withStop(new Indents(POINTS_PER_LEVEL * (level - 1), 0, 0).applyTo(it)),
                  it -> it);
          return new Look(withStop(look.layout), look.text);
        });
  }

  /** Returns the look of one of Word's styles, which is defined if the document lacks it. */
  private Look named(
      String name,
      Predicate<String> goesBy,
      UnaryOperator<ParagraphStyle> layout,
      UnaryOperator<TextStyle> text) {
    NamedStyles styles = new NamedStyles(document.stories());
    NamedStyle style =
        styles.all().stream()
            .filter(it -> it.paragraph() != null && goesBy.test(it.name()))
            .findFirst()
            .orElse(null);
    if (style == null) {
      NamedStyle normal = styles.of(ParagraphStyle.BODY);
      style =
          new NamedStyle(
              name,
              NamedStyles.NORMAL,
              layout.apply(requireNonNull(normal.paragraph())),
              text.apply(normal.text()),
              false);
      NamedStyles.declare(document, style);
    }
    return new Look(
        requireNonNull(style.paragraph()).with(Setting.STYLE, style.name()), style.text());
  }

  private ParagraphStyle withStop(ParagraphStyle style) {
    List<TabStop> stops = style.get(Setting.TAB_STOPS).orElse(List.of());
    if (stops.stream().anyMatch(it -> it.kind() == TabStop.Kind.END)) {
      return style;
    }
    Section section = Sections.at(document, paragraph);
    double column =
        (section.textWidth() + section.columnGap()) / section.columns() - section.columnGap();
    double end = Math.rint(20 * Math.max(1, Math.min(section.width(), column))) / 20;
    return style.with(
        Setting.TAB_STOPS,
        Stream.concat(
                stops.stream().filter(it -> it.position() < end),
                Stream.of(new TabStop(end, TabStop.Kind.END, TabStop.Leader.DOTS)))
            .toList());
  }

  private static int levelOf(String name) {
    Matcher entry = ENTRY.matcher(name);
    return entry.matches() ? Integer.parseInt(entry.group(1)) : 0;
  }
}
