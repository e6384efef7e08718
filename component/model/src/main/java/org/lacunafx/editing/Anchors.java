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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Command;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Paragraph;

/** Finds where a link to {@code #name} leads. */
public final class Anchors {
  private Anchors() {}

  /**
   * Returns the offset of the anchor that a URL names, or else of the heading whose words spell it,
   * as code hosts make names of them.
   */
  public static OptionalInt find(RichDocument document, String url) {
    if (!url.startsWith("#")) {
      return OptionalInt.empty();
    }
    String name = decoded(url.substring(1));
    OptionalInt found =
        IntStream.concat(onParagraphs(document, name), onText(document, name)).min();
    found = found.isPresent() ? found : heading(document, name);
    return found.isEmpty() && (name.isEmpty() || name.equals("top")) ? OptionalInt.of(0) : found;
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
      document.restyle(0, document.length(), it -> without(it, name));
      document.restyleParagraphs(0, document.paragraphCount(), it -> without(it, name));
      return selection;
    };
  }

  private static <A extends Attributed<A>> A without(A style, String target) {
    Map<String, String> all = style.attributes();
    return style.withoutAttributes(
        name -> Attributes.target(name, all.getOrDefault(name, "")).equals(Optional.of(target)));
  }

  private static IntStream onParagraphs(RichDocument document, String name) {
    return IntStream.iterate(
            0,
            at -> at < document.paragraphCount(),
            at -> document.paragraphRunEnd(at, document.paragraphCount()))
        .filter(
            at -> {
              ParagraphStyle style = document.paragraphStyle(at);
              return isNamed(style.attributes(), name)
                  || style.containers().stream().anyMatch(it -> isNamed(it.attributes(), name));
            })
        .map(
            at ->
                isNamed(Attributes.Role.POINT.in(document.paragraphStyle(at).attributes()), name)
                    ? document.paragraphEnd(at)
                    : document.paragraphStart(at))
        .limit(1);
  }

  private static IntStream onText(RichDocument document, String name) {
    Pattern tag =
        Pattern.compile("<[^<>]*\\s(?:id|name)\\s*=\\s*[\"']?" + Pattern.quote(name) + "[\"'\\s>]");
    return IntStream.iterate(
            0, at -> at < document.length(), at -> document.runEnd(at, document.length()))
        .filter(
            at ->
                isNamed(document.styleAt(at).attributes(), name)
                    || (document.embedAt(at).orElse(null) instanceof OpaqueEmbed opaque
                        && tag.matcher(opaque.source()).find()))
        .limit(1);
  }

  private static OptionalInt heading(RichDocument document, String name) {
    Map<String, Integer> seen = new HashMap<>();
    for (Paragraph<ParagraphStyle> paragraph : document.paragraphs(0, document.length())) {
      if (paragraph.style().heading() > 0) {
        String slug =
            document
                .text(paragraph.start(), paragraph.end())
                .strip()
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_ -]", "")
                .replace(' ', '-')
                .toLowerCase(Locale.ROOT);
        int earlier = seen.merge(slug, 1, Integer::sum) - 1;
        if (name.equalsIgnoreCase(earlier == 0 ? slug : slug + "-" + earlier)) {
          return OptionalInt.of(paragraph.start());
        }
      }
    }
    return OptionalInt.empty();
  }

  private static boolean isNamed(Map<String, String> attributes, String name) {
    return Attributes.targets(attributes).contains(name);
  }

  private static String decoded(String name) {
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException strayPercent) {
      return name;
    }
  }
}
