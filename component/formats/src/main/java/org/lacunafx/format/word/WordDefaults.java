package org.lacunafx.format.word;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.Bounded;

/**
 * The named styles that RTF and DOCX files are written with. Whatever equals them is read back as
 * not set, so that it follows the theme again.
 *
 * @param heading the heading level, or 0
 * @param quote whether it is a quotation
 * @param code whether it is a code block
 */
public record WordDefaults(int heading, boolean quote, boolean code) {
  public static final WordDefaults BODY = new WordDefaults(0, false, false);
  public static final String CODE_FONT = "Courier New";
  public static final String CODE_STYLE = "Verbatim Char";
  public static final Rgb LINK_COLOR = Rgb.of(0x0563C1);
  public static final int TWIPS_PER_POINT = 20;
  public static final int TWIPS_PER_STEP = 720;
  public static final int TWIPS_PER_LINE = 240;
  public static final int TEXT_TWIPS = 9000;

  private static final double[] SIZES = {11, 20, 16, 14, 12, 11, 10};
  private static final Pattern HEADING = Pattern.compile("(?:quote )?heading ?([1-9])");
  private static final Set<String> QUOTES =
      Set.of("intense quote", "block text", "quotations", "block quotation", "blockquote");
  private static final Set<String> CODES =
      Set.of("source code", "quote source code", "html preformatted", "preformatted text", "code");
  private static final Set<String> INLINE_CODES =
      Set.of("verbatim char", "html code", "source text", "code", "inline code");

  /** What Word, LibreOffice, Google Docs and browsers colour links with. */
  private static final Set<Rgb> LINK_COLORS =
      IntStream.of(0x0563C1, 0x0000FF, 0x467886, 0x000080, 0x1155CC, 0x0000EE, 0x0000E9)
          .mapToObj(Rgb::of)
          .collect(Collectors.toSet());

  /** Returns every style, body text first. */
  public static List<WordDefaults> all() {
    return Stream.of(false, true)
        .flatMap(
            quote ->
                IntStream.rangeClosed(0, 7)
                    .mapToObj(kind -> new WordDefaults(kind % 7, quote, kind == 7)))
        .toList();
  }

  public static WordDefaults of(ParagraphStyle style) {
    return new WordDefaults(style.heading(), style.quote(), style.codeBlock());
  }

  /** Tells a style's role by its name, which Word keeps in English, or by its outline level. */
  public static WordDefaults named(String styleName, int outlineLevel) {
    String name = styleName.toLowerCase(Locale.ROOT).strip();
    Matcher heading = HEADING.matcher(name);
    int level =
        heading.matches()
            ? Integer.parseInt(heading.group(1))
            : name.equals("title")
                ? 1
                : outlineLevel >= 0 && outlineLevel < 9 ? outlineLevel + 1 : 0;
    return new WordDefaults(
        Math.min(6, level),
        name.startsWith("quote") || QUOTES.contains(name),
        level == 0 && CODES.contains(name));
  }

  /** Returns a style's name as Lacuna spells it, if it is one of these in any case of letters. */
  public static String usualSpelling(String styleName) {
    return all().stream()
        .map(WordDefaults::name)
        .filter(styleName::equalsIgnoreCase)
        .findFirst()
        .orElse(styleName);
  }

  public static boolean isInlineCode(String styleName) {
    return INLINE_CODES.contains(styleName.toLowerCase(Locale.ROOT).strip());
  }

  /** Returns whether a paragraph's text is bold just by its being a heading. */
  public static boolean isBoldHeading(ParagraphStyle style) {
    return style.heading() > 0 && style.get(Setting.REGULAR_WEIGHT).isEmpty();
  }

  /** Takes off the blue and the underline that only say that text is a link. */
  public static TextStyle withoutLinkLook(TextStyle style) {
    return style.link().isEmpty()
        ? style
        : style
            .withUnderline(false)
            .withColor(style.color().filter(it -> !LINK_COLORS.contains(it)).orElse(null));
  }

  /** White behind text only means that nothing is there. */
  public static @Nullable Rgb unlessWhite(@Nullable Rgb background) {
    return Rgb.of(0xFFFFFF).equals(background) ? null : background;
  }

  public int index() {
    return (quote ? 8 : 0) + (code ? 7 : heading);
  }

  public String name() {
    return NamedStyles.usualName(style());
  }

  /** Returns a paragraph style that has this role and nothing else. */
  public ParagraphStyle style() {
    return ParagraphStyle.BODY.withHeading(heading).withQuote(quote).withCodeBlock(code);
  }

  public String font() {
    return code ? CODE_FONT : "Calibri";
  }

  public double size() {
    return code ? 10 : SIZES[heading];
  }

  public double spaceBefore() {
    return heading > 0 ? 12 : 0;
  }

  public double spaceAfter() {
    return code ? 0 : heading > 0 ? 3 : 6;
  }

  /** Returns the steps of indent that the style itself gives. */
  public int indent() {
    return quote ? 1 : 0;
  }

  /**
   * Unsets what only repeats this style, or is black on white. A font or size is left to the theme
   * only if the text would inherit it in any case.
   *
   * @param boldByRole whether the text is bold only for being a heading or in a header row
   */
  public TextStyle relative(TextStyle whole, TextStyle inherited, boolean boldByRole) {
    TextStyle style = relative(whole, boldByRole);
    if (inherited.fontFamily().isPresent() && !inherited.fontFamily().equals(whole.fontFamily())) {
      style = style.withFontFamily(whole.fontFamily().orElse(null));
    }
    return inherited.fontSize().isPresent() && !inherited.fontSize().equals(whole.fontSize())
        ? Bounded.fontSize(style, whole.fontSize().orElse(0))
        : style;
  }

  private TextStyle relative(TextStyle style, boolean boldByRole) {
    TextStyle plain =
        withoutLinkLook(style)
            .withBold(style.bold() && !boldByRole)
            .withFontFamily(
                style
                    .fontFamily()
                    .filter(it -> !it.equals(style.code() ? CODE_FONT : font()))
                    .orElse(null))
            .withHighlight(unlessWhite(style.highlight().orElse(null)));
    plain = plain.withColor(plain.color().filter(it -> !it.equals(Rgb.of(0))).orElse(null));
    return style.fontSize().orElse(0) == size() ? plain.withoutFontSize() : plain;
  }
}
