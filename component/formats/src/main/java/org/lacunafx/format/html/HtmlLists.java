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
import org.lacunafx.document.Container;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.Setting;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.ListLabel;
import org.lacunafx.format.support.OpenContainers;
import org.lacunafx.format.word.WordList;

/** Finds list items: real ones, Word's styled paragraphs, and Word Online's flattened lists. */
final class HtmlLists {
  /** A list element that is open. */
  static final class Level {
    private final Element element;
    private final OpenContainers around;
    private final int depth;
    private final ListMarker marker;
    private long next;
    private boolean begun;

    private Level(Element element, Scope outer, ListMarker marker) {
      this.element = element;
      this.around = outer.nesting;
      this.depth = outer.list == null ? 0 : outer.list.depth + 1;
      this.marker = marker;
      this.next = integer(element.attr("start"), 1);
    }
  }

  /** Says whether an item is loose, where its content would suggest otherwise. */
  static final String LOOSE = HtmlAttributes.OWN + "loose";

  /** Marks an item whose number is its own, where a {@link Numbering} counts the others. */
  static final String RESTARTS = HtmlAttributes.OWN + "restarts";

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

  Level open(Element list, Map<String, String> css, Scope outer) {
    ListMarker standard = list.normalName().equals("ol") ? ListMarker.DECIMAL : ListMarker.BULLET;
    return new Level(list, outer, markerOf(list, css, standard));
  }

  /** Returns what an item lies in. Word Online gives each a list of its own, and says how deep. */
  OpenContainers around(Element item, Level level) {
    long depth = Math.min(WordList.LEVELS, integer(item.attr("data-aria-level"), 0)) - 1;
    return level.around.indented((int) depth - level.depth);
  }

  /** Returns an item, or an indent for one that shows no marker and only holds what is deeper. */
  Container item(Element item, Map<String, String> css, Level level) {
    Element first = item.ownText().isEmpty() ? item.firstElementChild() : null;
    if ("none".equals(css.get("list-style-type"))
        && first != null
        && first.is("ul, ol, blockquote, table, div")
        && item.selectFirst("> input") == null) {
      return Container.INDENT;
    }
    long number = integer(item.attr("value"), level.next);
    level.next = number + 1;
    ListMarker marker =
        item.hasAttr("aria-checked") ? ListMarker.CHECK_BOX : markerOf(item, css, level.marker);
    // Word processors put a styled paragraph in every item, however they space it.
    boolean looksLoose = first != null && first.nameIs("p") && !first.hasAttr("style");
    boolean opensList =
        !level.begun && !level.element.nameIs("li") && !item.hasAttr("data-aria-level");
    level.begun = true;
    Map<String, String> attributes = HtmlAttributes.of(item);
    if (opensList) {
      attributes.putAll(HtmlAttributes.Parent.LIST.lend(HtmlAttributes.of(level.element)));
    }
    ListItem numbered = Bounded.item(marker, 0, number, conversion);
    boolean counted =
        item.children().stream()
            .limit(2)
            .anyMatch(
                it ->
                    it.hasAttr(LayoutAttributes.STEPS)
                        && HtmlAttributes.of(it).containsKey(Setting.NUMBERING.name()));
    return Container.item(
            (counted && !item.hasAttr(RESTARTS) ? numbered.withoutStart() : numbered)
                .withChecked(item.attr("aria-checked").equals("true"))
                .withLoose(item.hasAttr(LOOSE) ? item.attr(LOOSE).equals("true") : looksLoose)
                .withOpensList(opensList))
        .plusAttributes(attributes);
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
        ListLabel.parse(takeLabel(paragraph), known, conversion)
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
