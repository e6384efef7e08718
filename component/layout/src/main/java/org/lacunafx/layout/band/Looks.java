package org.lacunafx.layout.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Container;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.FormFields;
import org.lacunafx.editing.Formatting;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Look;
import org.lacunafx.layout.line.RecentlyUsed;
import org.lacunafx.layout.line.Tint;

/**
 * Decides how text looks. The theme comes first, then the author's style, then layers of classes:
 * the paragraph's, the attributes', and each layer of highlights.
 */
public final class Looks {
  /** What surrounds a character, and so has a say in its look. */
  record Context(
      int heading,
      boolean regular,
      boolean quote,
      boolean codeBlock,
      boolean header,
      @Nullable Rgb shade,
      String classes,
      String lineClasses) {
    static final Context BODY = new Context(0, false, false, false, false, null, "", "");

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this || (other instanceof Context it && parts().equals(it.parts()));
    }

    @Override
    public int hashCode() {
      return parts().hashCode();
    }

    private List<?> parts() {
      return Arrays.asList(heading, regular, quote, codeBlock, header, shade, classes, lineClasses);
    }
  }

  /** Parts the classes of one layer from those of the next above it. */
  public static final String NEXT_LAYER = "\n";

  private static final double[] HEADING_SCALES = {1, 1.9, 1.5, 1.25, 1.1, 1, 0.9};
  private static final double SCRIPT_SCALE = 0.7;
  private static final double SMALL_CAPITALS = 0.8;
  private static final double LEAST_CONTRAST = 3;

  private final RecentlyUsed<List<?>, Look> looks = new RecentlyUsed<>(2048, key -> 1);
  public final Medium medium;
  public final LayoutSettings settings;

  private final Swatch body;
  private final BinaryOperator<String> attributeClasses;

  /** The last argument gives the CSS classes for the name and value of an attribute. */
  Looks(Medium medium, LayoutSettings settings, BinaryOperator<String> attributeClasses) {
    this.attributeClasses = attributeClasses;
    this.medium = medium;
    body = medium.body();
    this.settings = settings;
  }

  /** Returns the size of body text, which spacing is measured in. */
  public double em() {
    return body.size() * settings.zoom();
  }

  /** Returns the space after a paragraph of body text. */
  public double spacing() {
    return settings.snap(em() * body.paragraphSpacing());
  }

  public Face bodyFace(double scale) {
    return medium.face(body.family(), false, false, em() * scale);
  }

  /** Returns the colour of an author's border, which stays visible in a dark theme. */
  public Ink inkOfLine(@Nullable Rgb color) {
    return ink(TextStyle.PLAIN.withColor(color), Context.BODY, List.of(body));
  }

  public Swatch swatchOf(Container block) {
    return medium.swatch(
        ("lacuna-block-" + block.blockType().orElseThrow() + " " + classesOf(block.attributes()))
            .strip());
  }

  /** Returns whether CSS gives a block a bar or a background. One with neither takes no room. */
  boolean isDecorated(Container block) {
    return swatchOf(block).ink() != null || swatchOf(block).background() != null;
  }

  /** Returns the heading of an alert, or for any other block, no text. */
  public String titleOf(Container block) {
    return medium.nameOf("block." + block.blockType().orElseThrow()).orElse("");
  }

  String classesOf(Map<String, String> attributes) {
    return attributes.isEmpty()
        ? ""
        : joined(
            attributes.entrySet().stream()
                .map(it -> attributeClasses.apply(it.getKey(), it.getValue())));
  }

  /** Returns what a paragraph's classes put behind its whole lines. */
  @Nullable Ink tintOf(String lineClasses) {
    return topmost(lineClasses, Swatch::background);
  }

  /** Returns the look of a style in body text. */
  public Look of(TextStyle style) {
    return of(style, Context.BODY, "");
  }

  Look of(TextStyle style, Context context, String highlights) {
    return of(style, context, highlights, false);
  }

  /** The last argument asks for the size of small capitals. */
  Look of(TextStyle style, Context context, String highlights, boolean small) {
    Embed embed = style.embed().orElse(null);
    boolean source = embed instanceof OpaqueEmbed opaque && Formatting.isSource(opaque);
    String kind =
        embed instanceof Footnote && !settings.paper()
            ? "lacuna-footnote"
            : source ? "lacuna-source" : FormFields.isDropDown(style) ? "lacuna-field" : "";
    TextStyle own = style.withEmbed(null);
    TextStyle shown =
        embed instanceof Footnote ? own.withSuperscript(true) : source ? own.withCode(true) : own;
    String marks = kind.isEmpty() ? highlights : kind + " " + highlights;
    return looks.get(
        List.of(shown, context, marks, small), unused -> make(shown, context, marks, small));
  }

  private Look make(TextStyle style, Context context, String highlights, boolean small) {
    List<Swatch> theme = themeOf(style, context);
    String ofText = layered(context.classes, classesOf(style.attributes()), highlights);
    String classes = layered(context.lineClasses, ofText);
    Swatch marks = classes.isEmpty() ? body : medium.swatch(classes);
    List<Swatch> all = Stream.concat(theme.stream(), Stream.of(marks)).toList();
    Swatch themed =
        medium.swatch(
            style.code() || context.codeBlock
                ? "lacuna-code"
                : context.heading > 0 ? "lacuna-heading" : "lacuna-body");
    double size =
        style.fontSize().isPresent()
            ? settings.length(style.fontSize().getAsDouble())
            : themed.size() * settings.zoom() * scaleOf(context.heading);
    Face face =
        medium.face(
            style.fontFamily().orElse(themed.family()),
            style.bold()
                || context.header
                || (context.regular ? marks.bold() : all.stream().anyMatch(Swatch::bold)),
            style.italic() || all.stream().anyMatch(Swatch::italic),
            size
                * (style.superscript() || style.subscript() ? SCRIPT_SCALE : 1)
                * (small ? SMALL_CAPITALS : 1));
    Ink background =
        style.code() && !context.codeBlock && !settings.paper()
            ? medium.color("code-background")
            : null;
    background = style.highlight().<Ink>map(Tint::of).orElse(background);
    Ink marked = topmost(classes, Swatch::ink);
    Ink behind = topmost(ofText, Swatch::background);
    Rgb under = style.highlight().orElse(context.shade);
    if (marked instanceof Tint ink && behind == null && under != null) {
      marked = ink.legibleOn(Tint.of(under), LEAST_CONTRAST);
    }
    return new Look(
        face,
        style.superscript() ? size * 0.33 : style.subscript() ? size * -0.15 : 0,
        marked != null ? marked : ink(style, context, theme),
        behind != null ? behind : background,
        style.underline() || all.stream().anyMatch(it -> it.colors().underline()),
        style.strikethrough() || marks.colors().strikethrough(),
        topmost(classes, it -> it.colors().wave()));
  }

  private double scaleOf(int heading) {
    return settings.paper()
        ? new WordDefaults(heading, false, false).size() / WordDefaults.BODY.size()
        : HEADING_SCALES[heading];
  }

  /**
   * Returns a colour from the highest layer that has one, whatever the order of the CSS. A rule
   * that names classes of several layers together wins over them all.
   */
  private @Nullable Ink topmost(String layers, Function<Swatch, @Nullable Ink> color) {
    Ink together = layers.isEmpty() ? null : color.apply(medium.swatch(layers));
    if (together == null || !layers.contains(NEXT_LAYER)) {
      return together;
    }
    List<Ink> each =
        layers
            .lines()
            .filter(it -> !it.isBlank())
            .flatMap(it -> Stream.ofNullable(color.apply(medium.swatch(it))))
            .toList();
    return each.contains(together) ? each.get(each.size() - 1) : together;
  }

  private static String layered(String... layers) {
    return Stream.of(layers).filter(it -> !it.isBlank()).collect(Collectors.joining(NEXT_LAYER));
  }

  private static String joined(Stream<String> classes) {
    return classes.filter(it -> !it.isBlank()).collect(Collectors.joining(" "));
  }

  private List<Swatch> themeOf(TextStyle style, Context context) {
    List<Swatch> theme = new ArrayList<>(List.of(body));
    if (context.quote && !settings.paper()) {
      theme.add(medium.swatch("lacuna-quote"));
    }
    if (context.heading > 0) {
      theme.add(medium.swatch("lacuna-heading"));
    }
    if (style.code() || context.codeBlock) {
      theme.add(medium.swatch("lacuna-code"));
    }

    // On paper, a link within the document is a reference, and looks like the text around it.
    if (style.link().filter(it -> !(settings.paper() && it.startsWith("#"))).isPresent()
        && style.get(Setting.CONTENTS).isEmpty()) {
      theme.add(medium.swatch("lacuna-link"));
    }
    return theme;
  }

  /** An author's colours were chosen for some other theme, so they are kept legible in this one. */
  private Ink ink(TextStyle style, Context context, List<Swatch> theme) {
    Ink themed =
        theme.stream()
            .map(Swatch::ink)
            .filter(Objects::nonNull)
            .reduce((under, over) -> over)
            .orElse(Tint.BLACK);
    Optional<Tint> behind =
        style.highlight().or(() -> Optional.ofNullable(context.shade)).map(Tint::of);
    Optional<Tint> chosen = style.color().map(Tint::of);
    if (chosen.isEmpty()) {
      return behind.isPresent() && themed instanceof Tint ink
          ? ink.legibleOn(behind.get(), 3 * LEAST_CONTRAST / 2)
          : themed;
    }
    return behind.isEmpty() && medium.color("paper") instanceof Tint paper && paper.isDark()
        ? chosen.get().legibleOn(paper, LEAST_CONTRAST)
        : chosen.get();
  }
}
