package org.lacunafx.format.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Urls;

/**
 * HTML that is kept as source. It may be half of an element, so it is taken tag by tag: a parser
 * would balance it, and would ignore a tag that needs what came before.
 */
public final class RawHtml {
  /** The format of an {@link OpaqueEmbed} that holds HTML. */
  public static final String FORMAT = "html";

  public static final String SCRIPTS_REMOVED = "Scripts and event handlers were removed.";

  /** A part of some source. */
  public record Range(int from, int to) {}

  private static final String ATTRIBUTE =
      "[\\s/]*+([^\\s/>][^\\s/>=]*+)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s>]*+)))?+";
  private static final Pattern ONE_ATTRIBUTE = Pattern.compile(ATTRIBUTE);
  private static final String SCRIPT =
      "(?<script><script\\b.*?(?:</script\\b[^>]*+>|\\z)|</script\\s*+>)";
  private static final String TAG =
      "<(?<slash>/?)(?<name>[a-z][^\\s/>]*+)(?<attributes>(?:"
          + ATTRIBUTE
          + ")*+)(?<end>[\\s/]*+>?)";
  private static final Pattern SCRIPT_OR_TAG = Pattern.compile("(?is)" + SCRIPT + "|" + TAG);
  private static final Pattern MARKUP =
      Pattern.compile("(?is)(?<comment><!--.*?(?:-->|\\z)|<[!?][^>]*+>?)|" + SCRIPT + "|" + TAG);
  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w:.-]*");

  /** These change the whole page, or can set a link's address. */
  private static final Set<String> NEVER_WRITTEN =
      Set.of(
          "animate applet base body frame frameset head html link meta plaintext set".split(" "));

  /** Left open, these would swallow the rest of the page. */
  private static final Set<String> SWALLOWING =
      Set.of(
          "iframe noembed noframes noscript select style template textarea title xmp".split(" "));

  private RawHtml() {}

  /** Returns an embed whose plain text is the words that a browser would show. */
  public static OpaqueEmbed embed(String source) {
    String text =
        source.indexOf('<') == source.lastIndexOf('<')
                && source.startsWith("<")
                && source.indexOf('>') == source.length() - 1
            ? ""
            : Jsoup.parseBodyFragment(source).body().text();
    return new OpaqueEmbed(FORMAT, source, source.startsWith("<!--") ? "comment" : "HTML", text);
  }

  /** Returns the first name by which a link can find this source. */
  public static Optional<String> anchorOf(String source) {
    return source.contains("id") || source.contains("name")
        ? Jsoup.parseBodyFragment(source).select("[id], a[name]").stream()
            .map(it -> it.attr(it.hasAttr("id") ? "id" : "name"))
            .filter(it -> !it.isEmpty())
            .findFirst()
        : Optional.empty();
  }

  /** Finds scripts, event handlers and script links. Whether a comment hides one is not trusted. */
  public static List<Range> scriptsIn(String source) {
    List<Range> found = new ArrayList<>();
    for (Matcher markup = SCRIPT_OR_TAG.matcher(source); markup.find(); ) {
      if (markup.group("script") != null) {
        found.add(new Range(markup.start(), markup.end()));
      } else {
        attributesOf(markup, source).stream()
            .filter(it -> runsScript(markup.group("name"), it))
            .forEach(it -> found.add(new Range(it.start(), it.end())));
      }
    }
    return found;
  }

  /** Spells source again so that it runs nothing, and hides nothing that follows it in a page. */
  static String inert(String source, Conversion conversion) {
    StringBuilder html = new StringBuilder();
    Deque<String> unclosed = new ArrayDeque<>();
    int done = 0;
    for (Matcher markup = MARKUP.matcher(source); markup.find(); done = markup.end()) {
      html.append(source.substring(done, markup.start()).replace("<", "&lt;"));
      if (markup.group("comment") != null) {
        String comment = markup.group("comment").replaceAll("^<(!--)?|(--)?>$", "");
        html.append("<!--").append(comment.replace("<", "&lt;").replace(">", "&gt;")).append("-->");
      } else if (markup.group("script") != null) {
        conversion.reportLoss(SCRIPTS_REMOVED);
      } else {
        html.append(inertTag(markup, source, conversion));
        String name = markup.group("name").toLowerCase(Locale.ROOT);
        if (!markup.group("slash").isEmpty()) {
          unclosed.remove("</" + name + ">");
        } else if (SWALLOWING.contains(name)) {
          unclosed.push("</" + name + ">");
        }
      }
    }
    return html + source.substring(done).replace("<", "&lt;") + String.join("", unclosed);
  }

  private static String inertTag(Matcher tag, String source, Conversion conversion) {
    String name = tag.group("name").toLowerCase(Locale.ROOT);
    if (!NAME.matcher(name).matches() || NEVER_WRITTEN.contains(name)) {
      conversion.reportLoss("Tags in raw HTML that would take over the page were removed.");
      return "";
    }
    StringBuilder html = new StringBuilder("<" + tag.group("slash") + tag.group("name"));
    for (MatchResult attribute : attributesOf(tag, source)) {
      if (runsScript(name, attribute)) {
        conversion.reportLoss(SCRIPTS_REMOVED);
      } else if (NAME.matcher(attribute.group(1)).matches()) {
        html.append(HtmlAttributes.attribute(attribute.group(1), valueOf(attribute)));
      }
    }
    return html + (tag.group("end").endsWith("/>") ? "/>" : ">");
  }

  private static List<MatchResult> attributesOf(Matcher tag, String source) {
    return ONE_ATTRIBUTE
        .matcher(source)
        .region(tag.start("attributes"), tag.end("attributes"))
        .results()
        .toList();
  }

  private static boolean runsScript(String tag, MatchResult attribute) {
    String name = attribute.group(1).toLowerCase(Locale.ROOT);
    String value = valueOf(attribute);
    boolean picture = tag.matches("(?i)img|image|source") && value.startsWith("data:image/");
    return (name.matches("on[a-z]+|srcdoc") && !value.isEmpty())
        || (name.matches("(?:xlink:)?href|src|(?:form)?action|data|to|from|values")
            && !picture
            && Urls.runsScript(value));
  }

  private static String valueOf(MatchResult attribute) {
    return IntStream.rangeClosed(2, 4)
        .mapToObj(attribute::group)
        .filter(Objects::nonNull)
        .findFirst()
        .map(it -> Parser.unescapeEntities(it, true))
        .orElse("");
  }
}
