package org.lacunafx.format.json;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Container;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Limits;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;

/** Reads a file's pictures and styles, and gives them to its paragraphs. */
final class StyleReader {
  static final Set<String> EMBEDS = Set.of("rule", "node", "picture", "footnote", "opaque");

  private final int version;
  private final List<PictureData> pictures;
  private final List<ParagraphStyle> paragraphStyles;
  private final List<TextStyle> textStyles = new ArrayList<>();

  /** How many footnotes deep each text style goes. */
  private final List<Integer> depths = new ArrayList<>();

  private int depth;

  StyleReader(JsonObject root, int version) throws FormatException {
    this.version = version;
    pictures =
        root.list("pictures", String.class).stream()
            .map(it -> PictureData.of(Base64.getDecoder().decode(it)))
            .toList();
    paragraphStyles =
        root.list("paragraphStyles", JsonObject.class).stream().map(this::paragraphStyle).toList();
    for (ParagraphStyle style : paragraphStyles) {
      Limits.checkNesting(style.containers().size());
    }
    for (JsonObject json : root.list("textStyles", JsonObject.class)) {
      depth = 0;
      textStyles.add(textStyle(json));
      depths.add(depth);
      Limits.checkNoteNesting(depth);
    }
  }

  Fragment<ParagraphStyle, TextStyle> content(List<StoredParagraph> paragraphs) {
    if (paragraphs.isEmpty()) {
      throw new IllegalArgumentException("there are no paragraphs");
    }
    FragmentBuilder<ParagraphStyle, TextStyle> content =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    for (int at = 0; at < paragraphs.size(); at++) {
      StoredParagraph stored = paragraphs.get(at);
      ParagraphStyle style = JsonObject.pick(paragraphStyles, stored.style(), "paragraph style");
      JsonObject unknown = stored.unknown();
      content.paragraphStyle(
          unknown == null
              ? style
              : style.withAttribute(Members.UNKNOWN_IN_PARAGRAPH, unknown.unknown(version)));
      stored.appendTo(content, textStyles, at, at + 1 == paragraphs.size());
    }
    return content.build();
  }

  private TextStyle textStyle(JsonObject json) {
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
            .withEmbed(json.inner("embed", this::embed).orElse(null));
    style = json.number("fontSize").map(style::withFontSize).orElse(style);
    return style.withAttributes(attributes(json));
  }

  private ParagraphStyle paragraphStyle(JsonObject json) {
    ParagraphStyle style =
        ParagraphStyle.BODY
            .withHeading(json.integer("heading", 0))
            .withQuote(json.flag("quote"))
            .withCodeBlock(json.flag("codeBlock"))
            .withCodeLanguage(json.string("codeLanguage"))
            .withOpensCodeBlock(json.flag("opensCodeBlock"))
            .withAlignment(json.constant("alignment", Alignment.START))
            .withDirection(json.constant("direction", Direction.AUTO))
            .withIndent(json.integer("indent", 0))
            .withListItem(json.inner("listItem", StyleReader::listItem).orElse(null))
            .withCell(json.inner("cell", StyleReader::cell).orElse(null));
    List<Container> path = new ArrayList<>(style.containers());
    json.list("containers", JsonObject.class).forEach(it -> path.add(container(it)));
    style = json.number("lineSpacing").map(style::withLineSpacing).orElse(style);
    style = json.number("spaceBefore").map(style::withSpaceBefore).orElse(style);
    style = json.number("spaceAfter").map(style::withSpaceAfter).orElse(style);
    return style.withContainers(path).withAttributes(attributes(json));
  }

  private Container container(JsonObject json) {
    Container container =
        switch (json.constant("kind", Container.Kind.INDENT)) {
          case QUOTE -> Container.QUOTE;
          case INDENT -> Container.INDENT;
          case BLOCK -> Container.block(json.require("type", String.class));
          case ITEM ->
              Container.item(
                  json.inner("listItem", StyleReader::listItem)
                      .orElse(ListItem.of(ListMarker.BULLET)));
          case CELL ->
              Container.cell(json.inner("cell", StyleReader::cell).orElse(TableCell.PLAIN));
        };
    return (json.flag("opening") ? container.opening() : container)
        .withAttributes(attributes(json));
  }

  /** Takes all that is left of an object. */
  private Map<String, String> attributes(JsonObject json) {
    Map<String, String> attributes = json.strings("attributes");
    attributes.compute(Members.UNKNOWN, (name, old) -> json.unknown(version));
    return attributes;
  }

  private Embed embed(JsonObject json) {
    if (version > 1
        && json.members().get("kind") instanceof String kind
        && !EMBEDS.contains(kind)) {
      String source = JsonTree.print(json);
      String text = json.members().get("text") instanceof String it ? it : "";
      json.members().clear();
      return new OpaqueEmbed(LacunaFormat.NAME, source, kind, text);
    }
    String kind = json.require("kind", String.class);
    return switch (kind) {
      case "rule" -> HorizontalRule.INSTANCE;
      case "node" ->
          new InlineNode(
              json.require("type", String.class),
              json.require("data", String.class),
              json.require("label", String.class));
      case "picture" -> picture(json);
      case "footnote" -> footnote(json);
      case "opaque" ->
          new OpaqueEmbed(
              json.require("format", String.class),
              json.require("source", String.class),
              json.require("label", String.class),
              json.take("text", String.class).orElse(""));
      default -> throw new IllegalArgumentException("an embed cannot be of kind " + kind);
    };
  }

  private Footnote footnote(JsonObject json) {
    List<StoredParagraph> paragraphs =
        json.list("paragraphs", JsonObject.class).stream().map(StoredParagraph::of).toList();
    Footnote note =
        new Footnote(json.require("label", String.class), content(paragraphs))
            .withEndnote(json.flag("endnote"));
    for (StoredParagraph paragraph : paragraphs) {
      for (int at = 1; at < paragraph.runs().size(); at += 2) {
        depth = Math.max(depth, depths.get(paragraph.runs().get(at)));
      }
    }
    depth++;
    return note;
  }

  private Picture picture(JsonObject json) {
    String url = json.string("url");
    Picture picture =
        url != null && !json.members().containsKey("picture")
            ? Picture.linked(url)
            : Picture.of(
                JsonObject.pick(pictures, json.require("picture", Integer.class), "picture"));
    picture =
        (url == null ? picture : picture.withLocation(url))
            .withAltText(json.take("altText", String.class).orElse(""))
            .withTitle(json.take("title", String.class).orElse(""));
    int width = json.integer("width", 0);
    int height = json.integer("height", 0);
    return width == 0 && height == 0 ? picture : picture.withSize(width, height);
  }

  private static ListItem listItem(JsonObject json) {
    ListItem item =
        ListItem.of(json.constant("marker", ListMarker.BULLET))
            .withDepth(json.integer("depth", 0))
            .withChecked(json.flag("checked"))
            .withLoose(json.flag("loose"))
            .withOpensList(json.flag("opensList"));
    return json.take("start", Integer.class).map(item::withStart).orElse(item);
  }

  private static TableCell cell(JsonObject json) {
    return TableCell.PLAIN
        .withOpens(json.constant("opens", TableCell.Opens.CELL))
        .withSpans(json.integer("rowSpan", 1), json.integer("columnSpan", 1))
        .withHeader(json.flag("header"))
        .withShade(json.color("shade"))
        .withColumnWidths(
            json.list("columnWidths", Number.class).stream().map(Number::doubleValue).toList());
  }
}
