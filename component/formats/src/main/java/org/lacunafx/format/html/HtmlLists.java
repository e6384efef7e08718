package org.lacunafx.format.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.ListLabel;

/** Finds list items: real ones, Word's styled paragraphs, and Word Online's flattened lists. */
final class HtmlLists {
  /** A list element that is open. */
  static final class Level {
    final int depth;
    private final ListMarker marker;
    private long next;

    private Level(int depth, ListMarker marker, long next) {
      this.depth = depth;
      this.marker = marker;
      this.next = next;
    }
  }

  private static final Pattern WORD_ITEM = Pattern.compile("(l\\d+) +level(\\d)\\b.*");
  private static final Map<String, ListMarker> MARKERS =
      Map.ofEntries(
          Map.entry("1", ListMarker.DECIMAL),
          Map.entry("decimal", ListMarker.DECIMAL),
          Map.entry("a", ListMarker.LOWER_ALPHA),
          Map.entry("lower-alpha", ListMarker.LOWER_ALPHA),
          Map.entry("lower-latin", ListMarker.LOWER_ALPHA),
          Map.entry("alpha-lower", ListMarker.LOWER_ALPHA),
          Map.entry("A", ListMarker.UPPER_ALPHA),
          Map.entry("upper-alpha", ListMarker.UPPER_ALPHA),
          Map.entry("upper-latin", ListMarker.UPPER_ALPHA),
          Map.entry("alpha-upper", ListMarker.UPPER_ALPHA),
          Map.entry("i", ListMarker.LOWER_ROMAN),
          Map.entry("lower-roman", ListMarker.LOWER_ROMAN),
          Map.entry("roman-lower", ListMarker.LOWER_ROMAN),
          Map.entry("I", ListMarker.UPPER_ROMAN),
          Map.entry("upper-roman", ListMarker.UPPER_ROMAN),
          Map.entry("roman-upper", ListMarker.UPPER_ROMAN),
          Map.entry("disc", ListMarker.BULLET),
          Map.entry("circle", ListMarker.BULLET),
          Map.entry("square", ListMarker.BULLET),
          Map.entry("bullet", ListMarker.BULLET),
          Map.entry("image", ListMarker.BULLET));

  private final StyleSheet sheet;
  private final Conversion conversion;

  HtmlLists(StyleSheet sheet, Conversion conversion) {
    this.sheet = sheet;
    this.conversion = conversion;
  }

  Level open(Element list, Map<String, String> css, @Nullable Level outer) {
    ListMarker standard = list.normalName().equals("ol") ? ListMarker.DECIMAL : ListMarker.BULLET;
    return new Level(
        outer == null ? 0 : outer.depth + 1,
        markerOf(list, css, standard),
        integer(list.attr("start"), 1));
  }

  ListItem item(Element item, Map<String, String> css, Level level) {
    long number = integer(item.attr("value"), level.next);
    level.next = number + 1;
    int depth = (int) integer(item.attr("data-aria-level"), level.depth + 1L) - 1;
    ListMarker marker =
        item.hasAttr("aria-checked") ? ListMarker.CHECK_BOX : markerOf(item, css, level.marker);
    return Bounded.item(marker, depth, number, conversion)
        .withChecked(item.attr("aria-checked").equals("true"));
  }

  /** Returns the item that one of Word's paragraphs stands for, and takes its typed label out. */
  Optional<ListItem> wordItem(Element paragraph, Map<String, String> css) {
    Matcher place = WORD_ITEM.matcher(css.getOrDefault("mso-list", ""));
    if (!place.matches()) {
      return Optional.empty();
    }
    ListMarker known =
        sheet
            .wordListLevel(place.group(1) + ":level" + place.group(2))
            .map(
                level ->
                    MARKERS.getOrDefault(
                        level.getOrDefault("mso-level-number-format", ""), ListMarker.DECIMAL))
            .orElse(null);
    return Optional.of(
        ListLabel.parse(takeLabel(paragraph), known)
            .toItem(Integer.parseInt(place.group(2)) - 1, conversion));
  }

  private static String takeLabel(Element paragraph) {
    List<Node> label = new ArrayList<>();
    Element marked = paragraph.selectFirst("[style~=(?i)mso-list:\\s*ignore]");
    if (marked != null) {
      label.add(marked);
    } else {
      paragraph.childNodes().stream()
          .dropWhile(it -> !isComment(it, "supportLists"))
          .takeWhile(it -> !isComment(it, "endif"))
          .forEach(label::add);
    }
    label.forEach(Node::remove);
    return label.stream()
        .map(
            it ->
                it instanceof Element element
                    ? element.text()
                    : it instanceof TextNode text ? text.text() : "")
        .collect(Collectors.joining());
  }

  private static boolean isComment(Node node, String saying) {
    return node instanceof Comment comment && comment.getData().contains(saying);
  }

  private static ListMarker markerOf(
      Element element, Map<String, String> css, ListMarker otherwise) {
    return MARKERS.getOrDefault(
        css.getOrDefault("list-style-type", element.attr("type")), otherwise);
  }

  static long integer(String text, long otherwise) {
    return text.strip().matches("-?\\d{1,9}") ? Long.parseLong(text.strip()) : otherwise;
  }
}
