package org.lacunafx.editing;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Command;
import org.lacunafx.document.Container;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;
import org.lacunafx.text.StyledContent;

/** Finds where a link to {@code #name} leads. */
public final class Anchors {
  private static final Pattern NOT_IN_SLUG = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_ -]");
  private static final Pattern TAG = Pattern.compile("<[^<>]*");
  private static final Pattern NAME_IN_TAG =
      Pattern.compile("\\s(?:id|name)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s\"']+))");

  private final Map<String, Integer> named = new HashMap<>();
  private final Map<String, Integer> headings = new HashMap<>();

  /** Finds every place in a text that a link can lead to. */
  public Anchors(StyledContent<ParagraphStyle, TextStyle> text) {
    Map<String, Integer> seen = new HashMap<>();
    for (Paragraph<ParagraphStyle> paragraph : text.paragraphs(0, text.length())) {
      ParagraphStyle style = paragraph.style();
      add(style.attributes(), paragraph.start(), paragraph.end());
      for (Container container : style.containers()) {
        add(container.attributes(), paragraph.start(), paragraph.start());
      }
      if (style.heading() > 0) {
        String slug = slugOf(text.text(paragraph.start(), paragraph.end()));
        int earlier = seen.merge(slug, 1, Integer::sum) - 1;
        headings.putIfAbsent(earlier == 0 ? slug : slug + "-" + earlier, paragraph.start());
      }
    }
    for (int at = 0; at < text.length(); at = text.runEnd(at, text.length())) {
      TextStyle style = text.styleAt(at);
      add(style.attributes(), at, at);
      if (style.embed().orElse(null) instanceof OpaqueEmbed opaque) {
        addTags(opaque.source(), at);
      }
    }
  }

  /**
   * Returns the offset of the anchor that a URL names, or else of the heading whose words spell it,
   * as code hosts make names of them.
   */
  public static OptionalInt find(RichDocument document, String url) {
    return url.startsWith("#") ? new Anchors(document).offsetOf(url) : OptionalInt.empty();
  }

  /** Like {@link #find}, for a URL that starts with {@code #}. */
  public OptionalInt offsetOf(String url) {
    String name = decoded(url.substring(1));
    Integer found = named.getOrDefault(name, headings.get(name.toLowerCase(Locale.ROOT)));
    if (found != null) {
      return OptionalInt.of(found);
    }
    return name.isEmpty() || name.equals("top") ? OptionalInt.of(0) : OptionalInt.empty();
  }

  /** Names the first selected paragraph, or for an empty name, takes its name away. */
  public static Command set(String name) {
    return (document, selection) -> {
      Formatting.change(
          document,
          document.paragraphAt(selection.from()),
          it -> it.withAttribute(Attributes.ANCHOR, name.isEmpty() ? null : name));
      return selection;
    };
  }

  /** Returns the names of the anchors and bookmarks, but for those that Word keeps for itself. */
  public static SortedSet<String> names(RichDocument document) {
    SortedSet<String> names = new TreeSet<>();
    for (int at = 0; at < document.length(); at = document.runEnd(at, document.length())) {
      names.addAll(Attributes.targets(document.styleAt(at).attributes()));
    }
    int count = document.paragraphCount();
    for (int at = 0; at < count; at = document.paragraphRunEnd(at, count)) {
      names.addAll(Attributes.targets(document.paragraphStyle(at).attributes()));
    }
    names.removeIf(name -> name.startsWith("_"));
    return names;
  }

  /** Returns the address of an anchor or a bookmark. */
  public static String urlOf(String name) {
    return "#" + name.replace("%", "%25");
  }

  /** Bookmarks the selection, or the place of a caret. A bookmark of that name moves here. */
  public static Command bookmark(String name) {
    return (document, selection) -> {
      remove(name).apply(document, selection);
      int from = selection.from();
      int paragraph = document.paragraphAt(from);
      String attribute =
          Attributes.bookmark(
              name, selection.isEmpty() ? Attributes.Role.POINT : Attributes.Role.RANGE);
      if (selection.isEmpty() && from == document.paragraphEnd(paragraph)) {
        Formatting.change(document, paragraph, it -> it.withAttribute(attribute, ""));
      } else {
        document.restyle(
            from, Math.max(from + 1, selection.to()), it -> it.withAttribute(attribute, ""));
      }
      return selection;
    };
  }

  /** Takes away the anchors and bookmarks of a name. Their text stays. */
  public static Command remove(String name) {
    return (document, selection) -> {
      // Run by run: one edit of everything would be refused wherever any text is protected.
      for (Run<TextStyle> run : document.runs(0, document.length())) {
        document.restyle(run.start(), run.end(), it -> without(it, name));
      }
      for (int at = 0, end; at < document.paragraphCount(); at = end) {
        end = document.paragraphRunEnd(at, document.paragraphCount());
        document.restyleParagraphs(at, end, it -> without(it, name));
      }
      return selection;
    };
  }

  private static <A extends Attributed<A>> A without(A style, String target) {
    Map<String, String> all = style.attributes();
    return style.withoutAttributes(
        name -> Attributes.target(name, all.getOrDefault(name, "")).equals(Optional.of(target)));
  }

  /** A point on a paragraph is at its end. */
  private void add(Map<String, String> attributes, int start, int end) {
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      String name = Attributes.target(attribute.getKey(), attribute.getValue()).orElse(null);
      if (name != null) {
        boolean point = Attributes.Role.of(attribute.getKey()) == Attributes.Role.POINT;
        named.merge(name, point ? end : start, Math::min);
      }
    }
  }

  private void addTags(String html, int offset) {
    for (Matcher tag = TAG.matcher(html); tag.find(); ) {
      for (Matcher name = NAME_IN_TAG.matcher(tag.group()); name.find(); ) {
        int group = name.start(1) >= 0 ? 1 : name.start(2) >= 0 ? 2 : 3;
        named.merge(name.group(group), offset, Math::min);
      }
    }
  }

  private static String slugOf(String heading) {
    return NOT_IN_SLUG
        .matcher(heading.strip())
        .replaceAll("")
        .replace(' ', '-')
        .toLowerCase(Locale.ROOT);
  }

  private static String decoded(String name) {
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException strayPercent) {
      return name;
    }
  }
}
