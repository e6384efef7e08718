package org.lacunafx.format.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Container;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.Flattening;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;
import org.lacunafx.text.StyledContent;

/**
 * Gives each distinct style and picture an index and its JSON, and notes which version they need.
 */
final class StyleWriter {
  /** The members of a style that are objects of their own. */
  static final Set<String> PARTS = Set.of("embed", "listItem", "cell");

  final List<Object> textStyles = new ArrayList<>();
  final List<Object> paragraphStyles = new ArrayList<>();
  final Map<PictureData, Integer> pictures = new LinkedHashMap<>();
  private final Map<TextStyle, Integer> textIds = new HashMap<>();
  private final Map<ParagraphStyle, Integer> paragraphIds = new HashMap<>();
  private boolean fitsVersion1 = true;

  StyleWriter(StyledContent<ParagraphStyle, TextStyle> content) {
    idOf(TextStyle.PLAIN);
    idOf(ParagraphStyle.BODY);
    for (int at = 0; at < content.length(); at = content.runEnd(at, content.length())) {
      idOf(content.styleAt(at));
    }
    for (int at = 0; at < content.paragraphCount(); at++) {
      idOf(content.paragraphStyle(at));
    }
  }

  boolean fitsVersion1() {
    return fitsVersion1;
  }

  List<Object> paragraphs(StyledContent<ParagraphStyle, TextStyle> content) {
    return IntStream.range(0, content.paragraphCount())
        .mapToObj(at -> paragraph(content, at))
        .toList();
  }

  Object paragraph(StyledContent<ParagraphStyle, TextStyle> content, int index) {
    Paragraph<ParagraphStyle> paragraph = content.paragraph(index);
    List<Integer> runs = new ArrayList<>();
    for (Run<TextStyle> run :
        content.runs(paragraph.start(), Math.min(content.length(), paragraph.end() + 1))) {
      runs.add(run.length());
      runs.add(idOf(run.style()));
    }
    boolean plain = runs.isEmpty() || (runs.size() == 2 && runs.get(1) == 0);
    return new Members()
        .put("text", content.text(paragraph.start(), paragraph.end()))
        .put("style", idOf(paragraph.style()), 0)
        .put("runs", plain ? List.of() : runs, List.of())
        .unknown(paragraph.style().attributes().get(Members.UNKNOWN_IN_PARAGRAPH))
        .map;
  }

  /** The styles inside a footnote get their indexes first, so a reader can go in order. */
  private int idOf(TextStyle style) {
    Integer known = textIds.get(style);
    if (known != null) {
      return known;
    }
    textStyles.add(toJson(style));
    textIds.put(style, textStyles.size() - 1);
    return textStyles.size() - 1;
  }

  private int idOf(ParagraphStyle style) {
    return paragraphIds.computeIfAbsent(
        style,
        unseen -> {
          paragraphStyles.add(toJson(style));
          return paragraphStyles.size() - 1;
        });
  }

  private Object toJson(TextStyle style) {
    fitsVersion1 &= style.attributes().isEmpty();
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
        .put("embed", style.embed().map(this::toJson))
        .attributes(style.attributes())
        .map;
  }

  private Object toJson(ParagraphStyle style) {
    boolean flat = Flattening.isFlat(style);
    fitsVersion1 &= flat && style.attributes().isEmpty() && !style.opensCodeBlock();
    Members json =
        new Members()
            .put("heading", style.heading(), 0)
            .put("quote", flat && style.quote(), false)
            .put("codeBlock", style.codeBlock(), false)
            .put("opensCodeBlock", style.opensCodeBlock(), false)
            .put("codeLanguage", style.codeLanguage())
            .put("alignment", style.alignment(), Alignment.START)
            .put("direction", style.direction(), Direction.AUTO)
            .put("indent", flat ? style.indent() : 0, 0)
            .put("lineSpacing", style.lineSpacing())
            .put("spaceBefore", style.spaceBefore())
            .put("spaceAfter", style.spaceAfter());
    if (flat) {
      json.put("listItem", style.listItem().map(this::toJson))
          .put("cell", style.cell().map(StyleWriter::toJson));
    } else {
      json.put("containers", style.containers().stream().map(this::toJson).toList());
    }
    return json.attributes(style.attributes()).map;
  }

  private Object toJson(Container container) {
    return new Members()
        .put("kind", container.kind())
        .put("type", container.blockType())
        .put(
            "opening",
            container.isOpening() && !container.isStep() && container.cell().isEmpty(),
            false)
        .put("listItem", container.listItem().map(this::toJson))
        .put("cell", container.cell().map(StyleWriter::toJson))
        .attributes(container.attributes())
        .map;
  }

  private Object toJson(Embed embed) {
    Members json = new Members();
    if (embed instanceof Picture picture) {
      fitsVersion1 &= picture.title().isEmpty() && picture.location().equals(picture.url());
      json.put("kind", "picture")
          .put(
              "picture",
              picture.data().map(it -> pictures.computeIfAbsent(it, unseen -> pictures.size())))
          .put("url", picture.location())
          .put("altText", picture.altText(), "")
          .put("title", picture.title(), "")
          .put("width", picture.width(), 0)
          .put("height", picture.height(), 0);
    } else if (embed instanceof InlineNode node) {
      json.put("kind", "node")
          .put("type", node.type())
          .put("data", node.data())
          .put("label", node.plainText());
    } else if (embed instanceof Footnote note) {
      fitsVersion1 = false;

      json.put("kind", "footnote")
          .put("label", note.label())
          .put("endnote", note.isEndnote(), false)
          .put("paragraphs", paragraphs(note.content()));
    } else if (embed instanceof OpaqueEmbed opaque) {
      fitsVersion1 = false;
      return toJson(opaque);
    } else {
      json.put("kind", "rule");
    }
    return json.map;
  }

  /** An embed of a kind that a reader did not know goes back as it came. */
  private static Object toJson(OpaqueEmbed opaque) {
    Optional<JsonObject> unknown =
        Optional.of(opaque)
            .filter(it -> it.format().equals(LacunaFormat.NAME))
            .flatMap(it -> JsonTree.parse(it.source()))
            .filter(
                it ->
                    it.members().get("kind") instanceof String kind
                        && !StyleReader.EMBEDS.contains(kind));
    return unknown.isPresent()
        ? unknown.get()
        : new Members()
            .put("kind", "opaque")
            .put("format", opaque.format())
            .put("source", opaque.source())
            .put("label", opaque.label())
            .put("text", opaque.plainText(), "")
            .map;
  }

  private Object toJson(ListItem item) {
    fitsVersion1 &= !item.loose() && !item.opensList();
    return new Members()
        .put("marker", item.marker())
        .put("depth", item.depth(), 0)
        .put("start", item.start().orElse(-1), -1)
        .put("checked", item.checked(), false)
        .put("loose", item.loose(), false)
        .put("opensList", item.opensList(), false)
        .map;
  }

  private static Object toJson(TableCell cell) {
    return new Members()
        .put("opens", cell.opens())
        .put("rowSpan", cell.rowSpan(), 1)
        .put("columnSpan", cell.columnSpan(), 1)
        .put("header", cell.header(), false)
        .put("shade", cell.shade())
        .put("columnWidths", cell.columnWidths(), List.of())
        .map;
  }
}
