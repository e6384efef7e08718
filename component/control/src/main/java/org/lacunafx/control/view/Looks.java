package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.layout.Face;
import org.lacunafx.control.layout.Look;
import org.lacunafx.control.layout.RecentlyUsed;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.Container;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.FormFields;
import org.lacunafx.editing.Formatting;

/**
 * Decides how text looks. The theme comes first, then the author's style, then layers of classes:
 * the paragraph's, the attributes', and each layer of highlights.
 */
final class Looks {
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
  }

  private record Key(TextStyle style, Context context, String highlights) {}

  /** Parts the classes of one layer from those of the next above it. */
  static final String NEXT_LAYER = "\n";

  private static final double[] HEADING_SCALES = {1, 1.9, 1.5, 1.25, 1.1, 1, 0.9};
  private static final double SCRIPT_SCALE = 0.7;
  private static final double LEAST_CONTRAST = 3;

  private final RecentlyUsed<Key, Look> looks = new RecentlyUsed<>(2048, key -> 1);
  private final Swatches swatches;
  private final LayoutSettings settings;

  private final BinaryOperator<String> attributeClasses;

  /** The last argument gives the CSS classes for the name and value of an attribute. */
  Looks(Swatches swatches, LayoutSettings settings, BinaryOperator<String> attributeClasses) {
    this.attributeClasses = attributeClasses;
    this.swatches = swatches;
    this.settings = settings;
  }

  /** Returns the size of body text, which spacing is measured in. */
  double em() {
    return swatches.body().getFont().getSize() * settings.zoom();
  }

  /** Returns the space after a paragraph of body text. */
  double spacing() {
    return Math.rint(em() * swatches.body().paragraphSpacing());
  }

  Face bodyFace(double scale) {
    return Face.of(swatches.body().getFont().getFamily(), false, false, em() * scale);
  }

  double paragraphSpacing() {
    return swatches.body().paragraphSpacing();
  }

  /** Returns the colour of an author's border, which stays visible in a dark theme. */
  Paint inkOfLine(@Nullable Rgb color) {
    return ink(TextStyle.PLAIN.withColor(color), Context.BODY, List.of(swatches.body()));
  }

  Swatch swatchOf(Container block) {
    return swatches.get(
        ("lacuna-block-" + block.blockType().orElseThrow() + " " + classesOf(block.attributes()))
            .strip());
  }

  /** Returns whether CSS gives a block a bar or a background. One with neither takes no room. */
  boolean isDecorated(Container block) {
    return swatchOf(block).ink() != null || swatchOf(block).background() != null;
  }

  /** Returns the heading of an alert, or for any other block, no text. */
  static String titleOf(Container block) {
    return Messages.find("block." + block.blockType().orElseThrow()).orElse("");
  }

  String classesOf(Map<String, String> attributes) {
    return attributes.isEmpty()
        ? ""
        : joined(
            attributes.entrySet().stream()
                .map(it -> attributeClasses.apply(it.getKey(), it.getValue())));
  }

  /** Returns what a paragraph's classes put behind its whole lines. */
  @Nullable Paint tintOf(String lineClasses) {
    return topmost(lineClasses, Swatch::background);
  }

  Look of(TextStyle style, Context context, String highlights) {
    Embed embed = style.embed().orElse(null);
    boolean source = embed instanceof OpaqueEmbed opaque && Formatting.isSource(opaque);
    String kind =
        embed instanceof Footnote
            ? "lacuna-footnote"
            : source ? "lacuna-source" : FormFields.isDropDown(style) ? "lacuna-field" : "";
    TextStyle own = style.withEmbed(null);
    TextStyle shown =
        embed instanceof Footnote ? own.withSuperscript(true) : source ? own.withCode(true) : own;
    return looks.get(
        new Key(shown, context, kind.isEmpty() ? highlights : kind + " " + highlights), this::make);
  }

  private Look make(Key key) {
    TextStyle style = key.style;
    List<Swatch> theme = themeOf(style, key.context);
    String ofText = layered(key.context.classes, classesOf(style.attributes()), key.highlights);
    String classes = layered(key.context.lineClasses, ofText);
    Swatch marks = classes.isEmpty() ? swatches.body() : swatches.get(classes);
    List<Swatch> all = Stream.concat(theme.stream(), Stream.of(marks)).toList();
    Font themed =
        swatches
            .get(
                style.code() || key.context.codeBlock
                    ? "lacuna-code"
                    : key.context.heading > 0 ? "lacuna-heading" : "lacuna-body")
            .getFont();
    double size =
        style.fontSize().isPresent()
            ? settings.pixels(style.fontSize().getAsDouble())
            : themed.getSize() * settings.zoom() * HEADING_SCALES[key.context.heading];
    Face face =
        Face.of(
            style.fontFamily().orElse(themed.getFamily()),
            style.bold()
                || key.context.header
                || (key.context.regular ? marks.bold() : all.stream().anyMatch(Swatch::bold)),
            style.italic() || all.stream().anyMatch(Swatch::italic),
            style.superscript() || style.subscript() ? size * SCRIPT_SCALE : size);
    Paint background =
        style.code() && !key.context.codeBlock ? swatches.color("code-background") : null;
    background = style.highlight().<Paint>map(Colors::of).orElse(background);
    Paint marked = topmost(classes, Swatch::ink);
    Paint behind = topmost(ofText, Swatch::background);
    Rgb under = style.highlight().orElse(key.context.shade);
    if (marked instanceof Color ink && behind == null && under != null) {
      marked = Colors.legible(ink, Colors.of(under), LEAST_CONTRAST);
    }
    return new Look(
        face,
        style.superscript() ? size * 0.33 : style.subscript() ? size * -0.15 : 0,
        marked != null ? marked : ink(style, key.context, theme),
        behind != null ? behind : background,
        style.underline() || all.stream().anyMatch(Swatch::isUnderline),
        style.strikethrough() || marks.isStrikethrough(),
        topmost(classes, Swatch::wave));
  }

  /**
   * Returns a colour from the highest layer that has one, whatever the order of the CSS. A rule
   * that names classes of several layers together wins over them all.
   */
  private @Nullable Paint topmost(String layers, Function<Swatch, @Nullable Paint> color) {
    Paint together = layers.isEmpty() ? null : color.apply(swatches.get(layers));
    if (together == null || !layers.contains(NEXT_LAYER)) {
      return together;
    }
    List<Paint> each =
        layers
            .lines()
            .filter(it -> !it.isBlank())
            .flatMap(it -> Stream.ofNullable(color.apply(swatches.get(it))))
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
    List<Swatch> theme = new ArrayList<>(List.of(swatches.body()));
    if (context.quote) {
      theme.add(swatches.get("lacuna-quote"));
    }
    if (context.heading > 0) {
      theme.add(swatches.get("lacuna-heading"));
    }
    if (style.code() || context.codeBlock) {
      theme.add(swatches.get("lacuna-code"));
    }

    if (style.link().isPresent()) {
      theme.add(swatches.get("lacuna-link"));
    }
    return theme;
  }

  /** An author's colours were chosen for some other theme, so they are kept legible in this one. */
  private Paint ink(TextStyle style, Context context, List<Swatch> theme) {
    Paint themed =
        theme.stream()
            .map(Swatch::ink)
            .filter(Objects::nonNull)
            .reduce((under, over) -> over)
            .orElse(Color.BLACK);
    Optional<Color> behind =
        style.highlight().or(() -> Optional.ofNullable(context.shade)).map(Colors::of);
    Optional<Color> chosen = style.color().map(Colors::of);
    if (chosen.isEmpty()) {
      return behind.isPresent() && themed instanceof Color ink
          ? Colors.legible(ink, behind.get(), 3 * LEAST_CONTRAST / 2)
          : themed;
    }
    return behind.isEmpty()
            && swatches.color("paper") instanceof Color paper
            && Colors.isDark(paper)
        ? Colors.legible(chosen.get(), paper, LEAST_CONTRAST)
        : chosen.get();
  }
}
