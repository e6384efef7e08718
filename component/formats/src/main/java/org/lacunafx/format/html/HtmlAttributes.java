package org.lacunafx.format.html;

import static java.util.Objects.requireNonNull;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.lacunafx.document.Attributes;

/**
 * Attributes as HTML spells them. {@code id} is an anchor; {@code class}, {@code lang} and {@code
 * data-*} have the prefix {@code html}; and all others share one {@code data-lacuna-attributes}.
 */
final class HtmlAttributes {
  /** An element that has no container of its own leaves its attributes with its first child. */
  enum Parent {
    LIST,
    TABLE,
    ROW;

    private String prefix() {
      return HTML + name().toLowerCase(Locale.ROOT) + "/";
    }

    Map<String, String> lend(Map<String, String> own) {
      Map<String, String> lent = new TreeMap<>();
      own.forEach((name, value) -> lent.put(prefix() + name, value));
      return lent;
    }

    /** Removes this parent's attributes from a child's, and returns them. */
    Map<String, String> takeFrom(Map<String, String> child) {
      Map<String, String> own = new TreeMap<>();
      for (String name : List.copyOf(child.keySet())) {
        if (name.startsWith(prefix())) {
          own.put(name.substring(prefix().length()), requireNonNull(child.remove(name)));
        }
      }
      return own;
    }
  }

  static final String OWN = "data-lacuna-";
  static final String CLASS = "html:class";

  /** Marks an element that is only there for a browser's links to find a bookmark. */
  static final String BOOKMARK = OWN + "bookmark";

  private static final String HTML = "html:";
  private static final String OTHERS = OWN + "attributes";
  private static final Pattern KEPT = Pattern.compile("class|lang|data-(?!lacuna-)[a-z0-9_.:-]+");
  private static final Pattern NAME =
      Pattern.compile(
          "(?!lacuna:unknown|lacuna:review/|docx:|rtf:)[A-Za-z][\\w.-]*:[^\\s\\p{Cntrl}]+");

  /** Word processors, and browsers when they copy, mark elements up for their own purposes. */
  private static final Pattern MACHINE_MADE =
      Pattern.compile(
          "\\b(?:Mso[A-Z]|mso-|WordSection\\d|SCXW\\d|Apple-|docs-internal-guid)|-webkit-text-stroke-width");

  private final Set<String> ids = new HashSet<>();
  private final Set<String> marked = new HashSet<>();

  static Map<String, String> of(Element element) {
    Map<String, String> all = new TreeMap<>();
    if (element.attributesSize() == 0
        || MACHINE_MADE
            .matcher(element.className() + " " + element.id() + " " + element.attr("style"))
            .find()) {
      return all;
    }
    for (Attribute attribute : element.attributes()) {
      String name = attribute.getKey();
      if (name.equals("id")
          || (name.equals("name") && element.nameIs("a") && !element.hasAttr("id"))) {
        all.put(Attributes.ANCHOR, attribute.getValue());
      } else if (KEPT.matcher(name).matches()) {
        all.put(HTML + name, attribute.getValue());
      }
    }
    all.putAll(decode(element.attr(OTHERS)));
    all.remove(Attributes.ANCHOR, "");
    all.remove(CLASS, "");
    return all;
  }

  /** Returns an element's attributes, each after a space. An id is written only the first time. */
  String write(Map<String, String> attributes) {
    StringBuilder html = new StringBuilder();
    Map<String, String> others = new TreeMap<>();
    attributes.forEach(
        (name, value) -> {
          if (name.equals(Attributes.ANCHOR)) {
            html.append(ids.add(value) ? attribute("id", value) : "");
          } else if (name.startsWith(HTML)
              && KEPT.matcher(name.substring(HTML.length())).matches()) {
            html.append(attribute(name.substring(HTML.length()), value));
          } else {
            others.put(name, value);
          }
        });
    return html + (others.isEmpty() ? "" : attribute(OTHERS, encode(others)));
  }

  /** Returns an empty element for each bookmark that begins with some attributes. */
  String bookmarks(Map<String, String> attributes) {
    StringBuilder html = new StringBuilder();
    attributes.forEach(
        (name, value) ->
            Attributes.target(name, value)
                .filter(
                    id -> !name.equals(Attributes.ANCHOR) && marked.add(id) && !ids.contains(id))
                .ifPresent(
                    id -> html.append("<a" + attribute("id", id) + " " + BOOKMARK + "></a>")));
    return html.toString();
  }

  static String attribute(String name, String value) {
    return " "
        + name
        + "=\""
        + HtmlInlines.escape(value).replace("\n", "&#10;").replace("\r", "&#13;")
        + "\"";
  }

  static String encode(Map<String, String> attributes) {
    return attributes.entrySet().stream()
        .map(it -> encode(it.getKey()) + "=" + encode(it.getValue()))
        .collect(Collectors.joining(" "));
  }

  static Map<String, String> decode(String pairs) {
    Map<String, String> attributes = new TreeMap<>();
    for (String pair : pairs.split(" ", -1)) {
      // A percent sign that begins no escape stands for itself.
      List<String> sides =
          Stream.of(pair.replaceAll("%(?!\\p{XDigit}{2})", "%25").split("=", 2))
              .map(it -> URLDecoder.decode(it, StandardCharsets.UTF_8))
              .toList();
      if (sides.size() == 2 && NAME.matcher(sides.get(0)).matches()) {
        attributes.put(sides.get(0), sides.get(1));
      }
    }
    return attributes;
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("%3A", ":");
  }
}
