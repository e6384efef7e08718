package org.lacunafx.docx;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.word.WordDefaults;

/** A document's styles, and what they come to once each has inherited from those it is based on. */
final class Styles {
  /** Layers of properties, the strongest first. */
  record Layers(List<Xml> layers) {
    Xml get(String property) {
      return layers.stream()
          .map(layer -> layer.child(property))
          .filter(Xml::exists)
          .findFirst()
          .orElse(Xml.NONE);
    }

    /** Some properties inherit attribute by attribute. */
    int twips(String property, String... attributes) {
      for (Xml layer : layers) {
        for (String attribute : attributes) {
          if (!layer.child(property).attribute(attribute).isEmpty()) {
            return layer.child(property).measure(attribute, WordDefaults.TWIPS_PER_POINT, 0);
          }
        }
      }
      return 0;
    }
  }

  private record RunKey(String paragraphStyle, Xml direct) {}

  private static final int LONGEST_CHAIN = 30;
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

  private final Map<String, Xml> byId = new HashMap<>();
  private final Map<String, WordDefaults> roles = new HashMap<>();
  private final Map<RunKey, TextStyle> resolved = new HashMap<>();
  private final Xml defaults;
  private String defaultParagraphStyle = "";

  Styles(Xml part) {
    defaults = part.child("docDefaults");
    for (Xml style : part.children("style")) {
      byId.put(style.attribute("styleId"), style);
      if (style.attribute("type").equals("paragraph")
          && style.attribute("default").matches("1|true|on")) {
        defaultParagraphStyle = style.attribute("styleId");
      }
    }
  }

  String styleOf(Xml paragraphProperties) {
    return paragraphProperties.child("pStyle").exists()
        ? paragraphProperties.child("pStyle").value()
        : defaultParagraphStyle;
  }

  Layers paragraph(Xml direct) {
    return new Layers(
        Stream.of(
                Stream.of(direct),
                layers(styleOf(direct), "pPr").layers.stream(),
                Stream.of(defaults.child("pPrDefault").child("pPr")))
            .flatMap(it -> it)
            .toList());
  }

  /** A style has the role of the nearest one in its chain that has any. */
  WordDefaults roleOf(String id) {
    return roles.computeIfAbsent(
        id,
        unseen -> {
          int outline = layers(id, "pPr").get("outlineLvl").number(-1);
          Stream<String> names =
              byId.containsKey(id) ? chain(id).map(it -> it.child("name").value()) : Stream.of(id);
          return names
              .filter(name -> outline != 9 || !name.toLowerCase(Locale.ROOT).startsWith("heading"))
              .map(name -> WordDefaults.named(name, -1))
              .filter(role -> !role.equals(WordDefaults.BODY))
              .findFirst()
              .orElse(WordDefaults.named("", outline));
        });
  }

  boolean isBold(String paragraphStyle) {
    return layers(paragraphStyle, "rPr").get("b").isOn();
  }

  /** Returns how a table style sets some parts apart, such as the first row. */
  List<Xml> partsSetApart(String tableStyle) {
    return chain(tableStyle).flatMap(style -> style.children("tblStylePr").stream()).toList();
  }

  TextStyle run(String paragraphStyle, Xml direct) {
    return resolved.computeIfAbsent(new RunKey(paragraphStyle, direct), this::resolve);
  }

  private TextStyle resolve(RunKey key) {
    String characterStyle = key.direct.child("rStyle").value();
    Layers character = layers(characterStyle, "rPr");
    Layers paragraph = layers(key.paragraphStyle, "rPr");
    Xml standard = defaults.child("rPrDefault").child("rPr");
    Layers all =
        new Layers(
            Stream.of(List.of(key.direct), character.layers, paragraph.layers, List.of(standard))
                .flatMap(List::stream)
                .toList());
    // Emphasis from a character style inside emphasis from a paragraph style cancels out.
    Predicate<String> toggled =
        name ->
            all.get(name).isOn()
                && (key.direct.child(name).exists()
                    || !character.get(name).isOn()
                    || !paragraph.get(name).isOn());
    Integer highlight = HIGHLIGHTS.get(all.get("highlight").value());
    TextStyle style =
        TextStyle.PLAIN
            .withBold(toggled.test("b"))
            .withItalic(toggled.test("i"))
            .withUnderline(all.get("u").isOn() && !all.get("u").value().isEmpty())
            .withStrikethrough(toggled.test("strike") || all.get("dstrike").isOn())
            .withSuperscript(all.get("vertAlign").value().equals("superscript"))
            .withSubscript(all.get("vertAlign").value().equals("subscript"))
            .withCode(
                chain(characterStyle)
                    .anyMatch(it -> WordDefaults.isInlineCode(it.child("name").value())))
            .withColor(all.get("color").color("val"))
            .withHighlight(highlight == null ? all.get("shd").color("fill") : Rgb.of(highlight));
    String family =
        all.layers.stream()
            .map(it -> it.child("rFonts"))
            .filter(it -> !(it.attribute("ascii") + it.attribute("asciiTheme")).isEmpty())
            .findFirst()
            .orElse(Xml.NONE)
            .attribute("ascii");
    return Bounded.fontSize(
        Bounded.fontFamily(style, family), all.get("sz").measure("val", 2, 0) / 2.0);
  }

  Layers layers(String id, String kind) {
    return new Layers(chain(id).map(style -> style.child(kind)).toList());
  }

  private Stream<Xml> chain(String id) {
    return Stream.iterate(
            byId.get(id), Objects::nonNull, style -> byId.get(style.child("basedOn").value()))
        .limit(LONGEST_CHAIN);
  }
}
