package org.lacunafx.docx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.Directions;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordParagraph;

/** A run's properties, read as a text style and changed to agree with one. */
final class RunFormat {
  /** What a run inherits from: its paragraph's style and role, and its place in a table. */
  record Context(String style, WordDefaults role, FileStyles.Place place) {}

  /**
   * What a run is, which implies some of its look.
   *
   * @param note the name of the style for its note's mark, or empty if it is none
   */
  record Use(boolean link, String note, boolean rightToLeft) {
    static final Use TEXT = new Use(false, "", false);

    static Use of(TextStyle style, String text) {
      boolean leftwards =
          Directions.startsRightToLeft(text)
              && text.chars().noneMatch(c -> c < 0x590 && Character.isLetter(c));
      return new Use(
          style.link().isPresent(),
          style.embed().orElse(null) instanceof Footnote note ? NoteKind.of(note).styleName() : "",
          leftwards);
    }

    boolean isPlain() {
      return !link && note.isEmpty() && !rightToLeft;
    }

    private String styleName(boolean code) {
      return code ? WordDefaults.CODE_STYLE : !note.isEmpty() ? note : link ? "Hyperlink" : "";
    }
  }

  static final List<String> ORDER =
      Patch.names(
          "ins del moveFrom moveTo rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText vertAlign rtl cs em lang eastAsianLayout specVanish oMath rPrChange");

  /** The attributes that a run's properties say. */
  static final Set<String> SETTINGS =
      Set.of(Setting.STYLE.name(), Setting.CAPITALS.name(), Setting.HIDDEN.name());

  private static final Map<String, Integer> HIGHLIGHTS =
      Map.ofEntries(
          Map.entry("black", 0),
          Map.entry("blue", 0x0000FF),
          Map.entry("cyan", 0x00FFFF),
          Map.entry("green", 0x00FF00),
          Map.entry("magenta", 0xFF00FF),
          Map.entry("red", 0xFF0000),
          Map.entry("yellow", 0xFFFF00),
          Map.entry("darkBlue", 0x000080),
          Map.entry("darkCyan", 0x008080),
          Map.entry("darkGreen", 0x008000),
          Map.entry("darkMagenta", 0x800080),
          Map.entry("darkRed", 0x800000),
          Map.entry("darkYellow", 0x808000),
          Map.entry("darkGray", 0x808080),
          Map.entry("lightGray", 0xC0C0C0));

  private record Key(Context context, Xml direct, Use use) {}

  private final FileStyles styles;
  private final UnaryOperator<String> styleIds;
  private final Patch<TextStyle> patch;
  private final Map<Key, TextStyle> known = new HashMap<>();

  /** The last argument gives the id of the character style with a name. */
  RunFormat(FileStyles styles, UnaryOperator<String> styleIds) {
    this.styles = styles;
    this.styleIds = styleIds;
    patch =
        new Patch<>(
            ORDER,
            List.of(
                Patch.aspect(
                    it -> List.of(it.get(Setting.STYLE), it.code()),
                    "rStyle",
                    it ->
                        named(
                            it.code()
                                ? WordDefaults.CODE_STYLE
                                : it.get(Setting.STYLE).orElse(""))),
                Patch.aspect(
                    TextStyle::fontFamily,
                    "rFonts@ascii rFonts@hAnsi rFonts@cs rFonts@asciiTheme rFonts@hAnsiTheme rFonts@cstheme",
                    it -> it.fontFamily().map(RunFormat::fonts).orElse(Xml.NONE)),
                toggle(TextStyle::bold, "b"),
                toggle(TextStyle::italic, "i"),
                Patch.several(
                    it -> it.get(Setting.CAPITALS), "caps smallCaps", RunFormat::capitals),
                Patch.aspect(
                    it -> it.get(Setting.HIDDEN),
                    "vanish",
                    it -> Values.flag("vanish", it.get(Setting.HIDDEN).orElse(false))),
                Patch.several(
                    TextStyle::strikethrough,
                    "strike dstrike",
                    (it, inherited) ->
                        List.of(
                            Values.flag("strike", it.strikethrough()),
                            it.strikethrough() ? Xml.NONE : Values.flag("dstrike", false))),
                Patch.aspect(
                    TextStyle::color,
                    "color",
                    it -> Xml.val("color", Values.hex(it.color().orElse(null)))),
                Patch.several(
                    TextStyle::fontSize,
                    "sz szCs",
                    (it, inherited) ->
                        it.fontSize().isPresent() ? sizes(it.fontSize().getAsDouble()) : List.of()),
                Patch.aspect(
                    TextStyle::underline,
                    "u",
                    it -> Xml.val("u", it.underline() ? "single" : "none")),
                Patch.aspect(
                    TextStyle::highlight,
                    "highlight shd",
                    it -> Values.shading(it.highlight().orElse(null))),
                Patch.aspect(
                    it -> List.of(it.superscript(), it.subscript()),
                    "vertAlign",
                    it ->
                        Xml.val(
                            "vertAlign",
                            it.superscript()
                                ? "superscript"
                                : it.subscript() ? "subscript" : "baseline"))));
  }

  static Xml fonts(String family) {
    return Xml.w("rFonts").with("ascii", family).with("hAnsi", family).with("cs", family);
  }

  static List<Xml> sizes(double points) {
    return List.of(Xml.val("sz", Math.round(2 * points)), Xml.val("szCs", Math.round(2 * points)));
  }

  /** Returns the size that some properties give by themselves, if they do. */
  static @Nullable Double sizeOf(Xml properties) {
    int halves = properties.child("sz").measure("val", 2, 0);
    return halves > 0 ? Math.min(WordParagraph.LONGEST, halves) / 2 : null;
  }

  TextStyle read(Xml direct, Context context, Use use) {
    return known.computeIfAbsent(new Key(context, direct, use), this::relative);
  }

  /** Returns what a character style gives by itself. */
  TextStyle readStyle(String id) {
    return resolve(Xml.NONE, id, new Layers(List.of()), new Layers(List.of()));
  }

  Xml patch(Xml source, TextStyle wanted, Function<Xml, TextStyle> read) {
    return patch.apply(source.or(Xml.w("rPr")), wanted, read);
  }

  Xml patch(Xml source, TextStyle wanted, Context context, Use use) {
    return patch(
        source,
        use.note.isEmpty() ? wanted : wanted.withSuperscript(false),
        it -> read(it, context, use));
  }

  /**
   * Adds what a new link, note's mark or run of Hebrew has, though its text style does not say so.
   */
  Xml implied(Xml properties, TextStyle style, Use use) {
    Xml all = properties.or(Xml.w("rPr"));
    all =
        all.child("rStyle").exists() || style.get(Setting.STYLE).isPresent()
            ? all
            : all.set(named(use.styleName(style.code())), ORDER);
    if (use.link && style.code()) { // A run can have only one style.
      all =
          all.set(Xml.val("color", Values.hex(WordDefaults.LINK_COLOR)), ORDER)
              .set(Xml.val("u", "single"), ORDER);
    }
    return use.rightToLeft && !all.child("rtl").exists() ? all.set(Xml.w("rtl"), ORDER) : all;
  }

  /**
   * Returns the properties that a writer would not print again from the style that they read as.
   */
  Xml rest(Xml direct, TextStyle style, Context context, Use use) {
    Xml again =
        patch(implied(Xml.w("rPr", direct.child("rStyle")), style, use), style, context, use);
    return Xml.w("rPr")
        .plus(
            direct
                .keeping(
                    it ->
                        !it.is("rStyle")
                            && !again.children().contains(it)
                            && !(use.rightToLeft && it.equals(Xml.w("rtl")))
                            && !(use.link && it.equals(Xml.val("u", "single"))))
                .children());
  }

  private Xml named(String name) {
    return name.isEmpty() ? Xml.NONE : Xml.val("rStyle", styleIds.apply(name));
  }

  private static Patch.Aspect<TextStyle> toggle(Predicate<TextStyle> on, String name) {
    return Patch.several(
        on::test,
        name + " " + name + "Cs",
        (it, inherited) ->
            List.of(Values.flag(name, on.test(it)), Values.flag(name + "Cs", on.test(it))));
  }

  private static List<Xml> capitals(TextStyle wanted, TextStyle inherited) {
    Setting.Capitals kind = wanted.get(Setting.CAPITALS).orElse(null);
    return List.of(
        kind == Setting.Capitals.ALL
                || inherited.get(Setting.CAPITALS).orElse(null) == Setting.Capitals.ALL
            ? Values.flag("caps", kind == Setting.Capitals.ALL)
            : Xml.NONE,
        kind == Setting.Capitals.ALL ? Xml.NONE : Values.flag("smallCaps", kind != null));
  }

  private TextStyle relative(Key key) {
    String id = key.direct.child("rStyle").value();
    Layers paragraph = styles.chain(key.context.style).in("rPr");
    Layers defaults = styles.defaults("rPr", key.context.place);
    TextStyle whole = resolve(key.direct, id, paragraph, defaults);
    TextStyle inherited = resolve(Xml.NONE, id, paragraph, defaults);
    boolean boldByRole =
        (key.context.role.heading() > 0 && paragraph.get("b").isOn())
            || (key.context.place.header() && defaults.get("b").isOn());
    TextStyle style =
        key.context
            .role
            .relative(key.use.link ? whole.withLink("#") : whole, inherited, boldByRole)
            .withLink(null);
    String name = id.isBlank() ? "" : styles.nameOf(id);
    return style
        .withSuperscript(style.superscript() && key.use.note.isEmpty())
        .with(
            Setting.STYLE,
            name.isEmpty() || name.equalsIgnoreCase(key.use.styleName(style.code())) ? null : name);
  }

  private TextStyle resolve(Xml direct, String id, Layers paragraph, Layers defaults) {
    Layers character = id.isEmpty() ? new Layers(List.of()) : styles.chain(id);
    Layers named = character.in("rPr");
    Layers all = Layers.of(direct, named).over(paragraph).over(defaults);
    // Emphasis from a character style inside emphasis from a paragraph style cancels out.
    Predicate<String> toggled =
        name ->
            all.get(name).isOn()
                && (direct.child(name).exists()
                    || !named.get(name).isOn()
                    || !paragraph.get(name).isOn());
    Integer highlight = HIGHLIGHTS.get(all.get("highlight").value());
    TextStyle style =
        TextStyle.PLAIN
            .withBold(toggled.test("b"))
            .withItalic(toggled.test("i"))
            .with(
                Setting.CAPITALS,
                toggled.test("caps")
                    ? Setting.Capitals.ALL
                    : toggled.test("smallCaps") ? Setting.Capitals.SMALL : null)
            .with(Setting.HIDDEN, toggled.test("vanish"))
            .withUnderline(all.get("u").isOn() && !all.get("u").value().isEmpty())
            .withStrikethrough(toggled.test("strike") || all.get("dstrike").isOn())
            .withSuperscript(all.get("vertAlign").value().equals("superscript"))
            .withSubscript(all.get("vertAlign").value().equals("subscript"))
            .withCode(
                character.all().stream()
                    .anyMatch(it -> WordDefaults.isInlineCode(it.child("name").value())))
            .withColor(Values.color(all.get("color"), "val"))
            .withHighlight(highlight == null ? Values.shade(all.get("shd")) : Rgb.of(highlight));
    return Bounded.fontSize(
        Bounded.fontFamily(style, styles.familyOf(all.having("rFonts", "ascii", "asciiTheme"))),
        all.get("sz").measure("val", 2, 0) / 2.0);
  }
}
