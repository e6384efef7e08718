package org.lacunafx.docx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacunafx.docx.opc.Xml;

/**
 * Mends what copying, moving and deleting do to source: ids that repeat, and marks that have lost
 * their partners. What the origin itself had wrong is left as it was.
 */
final class Integrity {
  private static final Set<String> CHANGES =
      Set.of("ins", "del", "moveFrom", "moveTo", "cellIns", "cellDel", "cellMerge");

  /** Holds several elements for a moment, where there was one. */
  private static final String SEVERAL = "several";

  private final Map<String, Integer> allowed = new HashMap<>();
  private final Map<String, Integer> seen = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** The comments that had ranges but no marks. */
  private final Set<String> unmarked = new HashSet<>();

  private int latestId;

  Integrity(Collection<Xml> oldRoots) {
    oldRoots.forEach(
        root ->
            root.walk(
                it -> {
                  reserve(it);
                  for (String attribute : uniqueAttributes(it)) {
                    allowed.merge(keyOf(it, attribute), 1, Integer::sum);
                  }
                }));
    oldRoots.forEach(
        root -> root.findAll("commentRangeStart").forEach(it -> unmarked.add(it.attribute("id"))));
    oldRoots.forEach(
        root ->
            root.findAll(NoteKind.COMMENT.reference)
                .forEach(it -> unmarked.remove(it.attribute("id"))));
  }

  /** Returns an id that nothing has. */
  String newId() {
    do {
      latestId++;
    } while (taken.contains(Integer.toString(latestId)) || taken.contains(hex(latestId)));
    return Integer.toString(latestId);
  }

  String newParagraphId() {
    return hex(Integer.parseInt(newId()));
  }

  void mend(Collection<PartWriter> parts) {
    parts.forEach(part -> part.root.walk(this::reserve));
    for (PartWriter part : parts) {
      part.root = balanced(part.root.map(this::unique));
    }
  }

  private void reserve(Xml element) {
    for (String attribute : uniqueAttributes(element)) {
      taken.add(element.attribute(attribute));
    }
  }

  private static List<String> uniqueAttributes(Xml element) {
    String name = element.name();
    if (element.attributes().isEmpty()) {
      return List.of();
    }
    if (name.equals("p") || name.equals("tr")) {
      return element.attribute("paraId").isEmpty() ? List.of() : List.of("paraId");
    }
    if (name.equals("bookmarkStart")) {
      return List.of("name", "id");
    }
    if (name.equals("id")) {
      return List.of("val");
    }
    boolean hasId =
        name.equals("docPr")
            || CHANGES.contains(name)
            || name.endsWith("Change")
            || isPaired(element);
    return hasId && !element.attribute("id").isEmpty() ? List.of("id") : List.of();
  }

  private static boolean isPaired(Xml element) {
    return (element.name().endsWith("Start") || element.name().endsWith("End"))
        && !element.attribute("id").isEmpty();
  }

  private static String keyOf(Xml element, String attribute) {
    String name = element.name();
    return (attribute.equals("paraId")
            ? ""
            : CHANGES.contains(name) || name.endsWith("Change") ? "change" : name)
        + " "
        + attribute
        + " "
        + element.attribute(attribute);
  }

  private boolean repeats(Xml element, String attribute) {
    String key = keyOf(element, attribute);
    return seen.merge(key, 1, Integer::sum) > allowed.getOrDefault(key, 1);
  }

  private Xml unique(Xml element) {
    Xml result = element;
    for (String attribute : isPaired(element) ? List.<String>of() : uniqueAttributes(element)) {
      if (repeats(element, attribute)) {
        result = result.with(attribute, attribute.equals("paraId") ? newParagraphId() : newId());
      }
    }
    return result;
  }

  /** Decides about all the marks in one pass, and puts the answers in their places in a second. */
  private Xml balanced(Xml root) {
    List<Xml> marks = new ArrayList<>();
    Predicate<Xml> isMark =
        it ->
            it.children().isEmpty()
                ? isPaired(it) || it.is("fldChar") || it.is("instrText")
                : it.is("fldChar");
    root.map(
        it -> {
          marks.addAll(isMark.test(it) ? List.of(it) : List.of());
          return it;
        });
    List<Xml> answers = new ArrayList<>(marks);
    pair(
        answers,
        root.findAll(NoteKind.COMMENT.reference).stream()
            .map(it -> it.attribute("id"))
            .collect(Collectors.toSet()));
    nestFields(answers);
    if (answers.equals(marks)) {
      return root;
    }
    Iterator<Xml> answer = answers.iterator();
    return root.map(
        it ->
            isMark.test(it)
                ? answer.next()
                : it.child(SEVERAL).exists()
                    ? it.withChildren(
                        it.children().stream()
                            .flatMap(
                                child ->
                                    child.is(SEVERAL)
                                        ? child.children().stream()
                                        : Stream.of(child))
                            .toList())
                    : it);
  }

  private void pair(List<Xml> marks, Set<String> comments) {
    Map<String, Deque<Integer>> open = new LinkedHashMap<>();
    Map<Integer, Integer> ends = new TreeMap<>();
    for (int at = 0; at < marks.size(); at++) {
      Xml mark = marks.get(at);
      if (isPaired(mark)) {
        Deque<Integer> starts =
            open.computeIfAbsent(
                mark.name().replaceFirst("(Start|End)$", "") + mark.attribute("id"),
                unseen -> new ArrayDeque<>());
        if (mark.name().endsWith("Start")) {
          starts.push(at);
          ends.put(at, -1);
        } else if (!starts.isEmpty()) {
          ends.put(starts.pop(), at);
        } else if (!wasAlone(mark)) {
          marks.set(at, Xml.NONE);
        }
      }
    }
    // Of two with one name, the file's own stays.
    List<Integer> order = new ArrayList<>(ends.keySet());
    order.sort(Comparator.comparing(at -> !allowed.containsKey(keyOf(marks.get(at), "id"))));
    order.forEach(
        at -> {
          int end = ends.getOrDefault(at, -1);
          Xml start = marks.get(at);
          boolean isComment = start.name().startsWith("comment");
          boolean clashes = repeats(start, "id");
          boolean goes =
              isComment
                  ? clashes
                      || (!comments.contains(start.attribute("id"))
                          && !unmarked.contains(start.attribute("id")))
                  : start.is("bookmarkStart") && repeats(start, "name");
          Xml renamed = goes ? Xml.NONE : clashes ? start.with("id", newId()) : start;
          Xml partner = end >= 0 ? marks.get(end) : Xml.w(start.name().replace("Start", "End"));
          partner = goes ? Xml.NONE : partner.with("id", renamed.attribute("id"));
          marks.set(
              at,
              end >= 0 || goes || wasAlone(start)
                  ? renamed
                  : Xml.plain(SEVERAL).plus(renamed, partner));
          if (end >= 0) {
            marks.set(end, partner);
          }
        });
  }

  private boolean wasAlone(Xml mark) {
    String partner =
        mark.name().endsWith("End")
            ? mark.name().replace("End", "Start")
            : mark.name().replace("Start", "End");
    return allowed.containsKey(keyOf(mark, "id"))
        && !allowed.containsKey(keyOf(mark.named(partner), "id"));
  }

  private static void nestFields(List<Xml> marks) {
    Deque<List<Integer>> open = new ArrayDeque<>();
    for (int at = 0; at < marks.size(); at++) {
      String kind = marks.get(at).attribute("fldCharType");
      if (kind.equals("begin")) {
        open.push(new ArrayList<>(List.of(at)));
      } else if (marks.get(at).is("fldChar") || marks.get(at).is("instrText")) {
        if (open.isEmpty()) {
          marks.set(at, Xml.NONE);
        } else if (kind.equals("end")) {
          open.pop();
        } else {
          open.element().add(at);
        }
      }
    }
    open.forEach(field -> field.forEach(at -> marks.set(at, Xml.NONE)));
  }

  private static String hex(int id) {
    return HexFormat.of().withUpperCase().toHexDigits(id);
  }
}
