package org.lacunafx.format.html;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.lacunafx.format.Conversion;

/** Reports what a page holds that writing it again would not give back. */
final class HtmlLosses {
  /** These are modelled, or have a modelled synonym, or say nothing by themselves. */
  private static final Set<String> ELEMENTS =
      Set.of(
          ("a b blockquote body br center code col colgroup del details div em font h1 h2 h3 h4 h5 h6 hr i img "
                  + "input li meta ol p pre s script span strike strong style sub summary sup table tbody td tfoot th thead tr u ul")
              .split(" "));

  private static final Set<String> ATTRIBUTES =
      Set.of(
          "cite", "datetime", "download", "open", "rel", "reversed", "srcset", "target", "title");
  private static final Pattern MARKER = Pattern.compile("(?s)|(Start|End)Fragment|\\[(if|endif).*");
  private static final int MOST_NAMED = 8;

  private final Set<String> elements = new TreeSet<>();
  private final Set<String> attributes = new TreeSet<>();

  /** Notes an element that is read for its content. */
  void note(Element element) {
    String tag = element.normalName();
    boolean isBlock = HtmlWriter.SECTIONS.contains(tag) && !HtmlAttributes.of(element).isEmpty();
    if (!ELEMENTS.contains(tag)
        && !isBlock
        && !element.hasAttr(HtmlWriter.BLOCK_TYPE)
        && !tag.contains(":")) {
      elements.add(tag);
    }
  }

  /** Notes the attributes of any element that shows. Kept source loses none. */
  void noteAttributes(Element element) {
    String tag = element.normalName();
    if (element.attributesSize() > 0 && !HtmlEmbeds.KEPT_AS_SOURCE.contains(tag)) {
      ATTRIBUTES.stream()
          .filter(it -> element.hasAttr(it) && !(it.equals("title") && tag.matches("a|img")))
          .forEach(attributes::add);
    }
  }

  void report(Document page, Conversion conversion) {
    if (page.stream().anyMatch(it -> it.nameIs("script") || hasHandler(it))) {
      conversion.reportLoss(RawHtml.SCRIPTS_REMOVED);
    }
    if (page.body()
        .nodeStream(Comment.class)
        .anyMatch(it -> !MARKER.matcher(it.getData().strip()).matches())) {
      conversion.reportLoss("Comments in the HTML were left out.");
    }
    report("Some elements were read only for their content and look: ", elements, conversion);
    report("Some attributes were left out: ", attributes, conversion);
  }

  private static void report(String what, Set<String> names, Conversion conversion) {
    if (!names.isEmpty()) {
      conversion.reportLoss(
          names.stream()
              .limit(MOST_NAMED)
              .collect(
                  Collectors.joining(", ", what, names.size() > MOST_NAMED ? " and more." : ".")));
    }
  }

  private static boolean hasHandler(Element element) {
    return element.attributesSize() > 0
        && element.attributes().asList().stream().anyMatch(it -> it.getKey().startsWith("on"));
  }
}
