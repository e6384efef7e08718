package org.lacunafx.format.html;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Snapshot;

/**
 * What a page has beside its text, both ways: its page setup, and its stories. Headers show above
 * the text and footers below it. Named styles and the other stories are templates, which do not
 * show.
 */
final class HtmlStories {
  static final String KEY = HtmlAttributes.OWN + "story";
  static final Set<String> PROPERTIES = Set.of(Setting.SECTION.name(), Setting.EVEN_HEADERS.name());

  private static final String SETUP = "lacuna-setup";

  /** The tag of each story's element, by its key. */
  private final Map<String, String> tags = new LinkedHashMap<>();

  private final Snapshot<ParagraphStyle, TextStyle> document;
  private final List<Section> sections;

  HtmlStories(Snapshot<ParagraphStyle, TextStyle> document) {
    this.document = document;
    sections = Sections.all(document);
    boolean evenPages = Setting.EVEN_HEADERS.in(document.properties()).orElse(false);
    Set<Fragment<ParagraphStyle, TextStyle>> shown = new HashSet<>();
    for (Section section : sections) {
      section
          .stories()
          .forEach(
              (place, key) -> {
                Fragment<ParagraphStyle, TextStyle> story = document.stories().get(key);
                boolean used =
                    switch (place) {
                      case HEADER, FOOTER -> true;
                      case FIRST_HEADER, FIRST_FOOTER -> section.titlePage();
                      case EVEN_HEADER, EVEN_FOOTER -> evenPages;
                    };
                if (story != null && used && !story.text().isBlank() && shown.add(story)) {
                  tags.put(key, place.isHeader() ? "header" : "footer");
                }
              });
    }
    Sections.storiesInUse(document).keySet().forEach(key -> tags.putIfAbsent(key, "template"));
  }

  /** Returns the elements that hold stories. Without the setup, they are only part of some text. */
  static List<Element> in(Document page) {
    return setupOf(page) == null
        ? List.of()
        : page.select("head > template[" + KEY + "], body > [" + KEY + "]");
  }

  static Map<String, String> propertiesOf(Document page) {
    Element setup = setupOf(page);
    Map<String, String> properties =
        HtmlAttributes.decode(setup == null ? "" : setup.attr("content"));
    properties.keySet().retainAll(PROPERTIES);
    return properties;
  }

  private static @Nullable Element setupOf(Document page) {
    return page.head().selectFirst("meta[name=" + SETUP + "]");
  }

  /** Returns the keys of the stories whose elements have a tag. */
  List<String> keysOf(String tag) {
    return tags.keySet().stream().filter(key -> tag.equals(tags.get(key))).toList();
  }

  /** Returns what goes in the head, which for a plain document is nothing. */
  String setup() {
    Map<String, String> properties = new TreeMap<>(document.properties());
    properties.keySet().retainAll(PROPERTIES);
    boolean paged = sections.size() > 1 || properties.containsKey(Setting.SECTION.name());
    return (tags.isEmpty() && properties.isEmpty()
            ? ""
            : "<meta name=\""
                + SETUP
                + "\""
                + HtmlAttributes.attribute("content", HtmlAttributes.encode(properties))
                + ">\n")
        + (paged ? "<style>" + WordLayoutCss.page(sections.get(0)) + "</style>\n" : "");
  }
}
