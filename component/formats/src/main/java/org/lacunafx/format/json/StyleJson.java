package org.lacunafx.format.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Embed;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;

/** Styles as JSON objects, both ways. An attribute that is not set is left out. */
final class StyleJson {
  /** Collects the members that differ from their defaults. */
  private static final class Members {
    final Map<String, Object> map = new LinkedHashMap<>();

    Members put(String name, Object value, Object standard) {
      return put(name, Optional.of(value).filter(it -> !it.equals(standard)));
    }

    Members put(String name, OptionalDouble value) {
      return put(name, value.stream().boxed().findFirst());
    }

    Members put(String name, Optional<?> value) {
      value
          .map(
              it ->
                  it instanceof Enum<?> constant
                      ? nameOf(constant)
                      : it instanceof Rgb ? it.toString() : it)
          .ifPresent(it -> map.put(name, it));
      return this;
    }
  }

  private StyleJson() {}

  static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static Map<String, Object> toJson(TextStyle style, ToIntFunction<PictureData> pictures) {
    return new Members()
        .put("bold", style.bold(), false)
        .put("italic", style.italic(), false)
        .put("underline", style.underline(), false)
        .put("strikethrough", style.strikethrough(), false)
        .put("code", style.code(), false)
        .put("superscript", style.superscript(), false)
        .put("subscript", style.subscript(), false)
        .put("fontFamily", style.fontFamily())
        .put("fontSize", style.fontSize())
        .put("color", style.color())
        .put("highlight", style.highlight())
        .put("link", style.link())
        .put("embed", style.embed().map(it -> toJson(it, pictures)))
        .map;
  }

  static TextStyle textStyle(JsonObject json, List<PictureData> pictures) {
    TextStyle style =
        TextStyle.PLAIN
            .withBold(json.flag("bold"))
            .withItalic(json.flag("italic"))
            .withUnderline(json.flag("underline"))
            .withStrikethrough(json.flag("strikethrough"))
            .withCode(json.flag("code"))
            .withSuperscript(json.flag("superscript"))
            .withSubscript(json.flag("subscript"))
            .withFontFamily(json.string("fontFamily"))
            .withColor(json.color("color"))
            .withHighlight(json.color("highlight"))
            .withLink(json.string("link"))
            .withEmbed(
                json.take("embed", JsonObject.class)
                    .map(it -> it.done(embed(it, pictures)))
                    .orElse(null));
    return json.done(json.number("fontSize").map(style::withFontSize).orElse(style));
  }

  static Map<String, Object> toJson(ParagraphStyle style) {
    return new Members()
        .put("heading", style.heading(), 0)
        .put("quote", style.quote(), false)
        .put("codeBlock", style.codeBlock(), false)
        .put("codeLanguage", style.codeLanguage())
        .put("alignment", style.alignment(), Alignment.START)
        .put("direction", style.direction(), Direction.AUTO)
        .put("indent", style.indent(), 0)
        .put("lineSpacing", style.lineSpacing())
        .put("spaceBefore", style.spaceBefore())
        .put("spaceAfter", style.spaceAfter())
        .put("listItem", style.listItem().map(StyleJson::toJson))
        .put("cell", style.cell().map(StyleJson::toJson))
        .map;
  }

  static ParagraphStyle paragraphStyle(JsonObject json) {
    ParagraphStyle style =
        ParagraphStyle.BODY
            .withHeading(json.integer("heading", 0))
            .withQuote(json.flag("quote"))
            .withCodeBlock(json.flag("codeBlock"))
            .withCodeLanguage(json.string("codeLanguage"))
            .withAlignment(json.constant("alignment", Alignment.START))
            .withDirection(json.constant("direction", Direction.AUTO))
            .withIndent(json.integer("indent", 0))
            .withListItem(
                json.take("listItem", JsonObject.class).map(StyleJson::listItem).orElse(null))
            .withCell(json.take("cell", JsonObject.class).map(StyleJson::cell).orElse(null));
    style = json.number("lineSpacing").map(style::withLineSpacing).orElse(style);
    style = json.number("spaceBefore").map(style::withSpaceBefore).orElse(style);
    return json.done(json.number("spaceAfter").map(style::withSpaceAfter).orElse(style));
  }

  private static Map<String, Object> toJson(Embed embed, ToIntFunction<PictureData> pictures) {
    Members json = new Members();
    if (embed instanceof Picture picture) {
      return json.put("kind", Optional.of("picture"))
          .put("picture", picture.data().map(pictures::applyAsInt))
          .put("url", picture.url())
          .put("altText", picture.altText(), "")
          .put("width", picture.width(), 0)
          .put("height", picture.height(), 0)
          .map;
    }
    if (embed instanceof InlineNode node) {
      return json.put("kind", Optional.of("node"))
          .put("type", Optional.of(node.type()))
          .put("data", Optional.of(node.data()))
          .put("label", Optional.of(node.plainText()))
          .map;
    }
    return Map.of("kind", "rule");
  }

  private static Embed embed(JsonObject json, List<PictureData> pictures) {
    String kind = json.require("kind", String.class);
    return switch (kind) {
      case "rule" -> HorizontalRule.INSTANCE;
      case "node" ->
          new InlineNode(
              json.require("type", String.class),
              json.require("data", String.class),
              json.require("label", String.class));
      case "picture" -> picture(json, pictures);
      default -> throw new IllegalArgumentException("an embed cannot be of kind " + kind);
    };
  }

  private static Picture picture(JsonObject json, List<PictureData> pictures) {
    Picture picture =
        json.take("url", String.class)
            .map(Picture::linked)
            .orElseGet(
                () ->
                    Picture.of(
                        JsonObject.pick(
                            pictures, json.require("picture", Integer.class), "picture")))
            .withAltText(json.take("altText", String.class).orElse(""));
    int width = json.integer("width", 0);
    int height = json.integer("height", 0);
    return width == 0 && height == 0 ? picture : picture.withSize(width, height);
  }

  private static Map<String, Object> toJson(ListItem item) {
    return new Members()
        .put("marker", Optional.of(item.marker()))
        .put("depth", item.depth(), 0)
        .put("start", item.start().orElse(-1), -1)
        .put("checked", item.checked(), false)
        .map;
  }

  private static ListItem listItem(JsonObject json) {
    ListItem item =
        ListItem.of(json.constant("marker", ListMarker.BULLET))
            .withDepth(json.integer("depth", 0))
            .withChecked(json.flag("checked"));
    return json.done(json.take("start", Integer.class).map(item::withStart).orElse(item));
  }

  private static Map<String, Object> toJson(TableCell cell) {
    return new Members()
        .put("opens", Optional.of(cell.opens()))
        .put("rowSpan", cell.rowSpan(), 1)
        .put("columnSpan", cell.columnSpan(), 1)
        .put("header", cell.header(), false)
        .put("shade", cell.shade())
        .put("columnWidths", cell.columnWidths(), List.of())
        .map;
  }

  private static TableCell cell(JsonObject json) {
    return json.done(
        TableCell.PLAIN
            .withOpens(json.constant("opens", TableCell.Opens.CELL))
            .withSpans(json.integer("rowSpan", 1), json.integer("columnSpan", 1))
            .withHeader(json.flag("header"))
            .withShade(json.color("shade"))
            .withColumnWidths(
                json.list("columnWidths", Number.class).stream()
                    .map(Number::doubleValue)
                    .toList()));
  }
}
