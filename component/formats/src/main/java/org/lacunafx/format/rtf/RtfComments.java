package org.lacunafx.format.rtf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Comment;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;

/**
 * Reads one story's comments. A comment comes after its text, so that is marked with an empty one,
 * which {@link #filledIn} replaces. A reply is a comment of its own that names another.
 */
final class RtfComments {
  private static final List<Comment.Entry> UNWRITTEN = List.of(new Comment.Entry("", null, "", ""));

  private final RtfMarks marks;
  private final IntSupplier ids;

  /** The ids of the ranges that have begun and have no comment yet, by their names in the file. */
  private final Map<String, String> ranges = new HashMap<>();

  private final Map<String, List<Comment.Entry>> threads = new LinkedHashMap<>();

  /** The thread of each entry: in order, and by the names that a reply may know it by. */
  private final List<List<Comment.Entry>> inOrder = new ArrayList<>();

  private final Map<String, List<Comment.Entry>> byName = new HashMap<>();

  RtfComments(RtfMarks marks, IntSupplier ids) {
    this.marks = marks;
    this.ids = ids;
  }

  void begin(String name) {
    if (!ranges.containsKey(name)) {
      String id = Integer.toString(ids.getAsInt());
      ranges.put(name, id);
      marks.begin(rangeOf(id), "");
    }
  }

  void end(String name) {
    Optional.ofNullable(ranges.get(name)).ifPresent(id -> marks.end(rangeOf(id)));
  }

  /** Takes a comment's text, and the other things that the file says of it, by their words. */
  void add(String text, Map<String, String> said) {
    String name = said.getOrDefault("atnref", "");
    String initials = said.getOrDefault("atnid", "");
    begin(name); // One with no range marks a point.
    end(name);
    String id = Objects.requireNonNull(ranges.remove(name));
    List<Comment.Entry> thread =
        parent(said.getOrDefault("atnparent", ""))
            .orElseGet(() -> threads.computeIfAbsent(id, unseen -> new ArrayList<>()));
    thread.add(
        new Comment.Entry(
            said.getOrDefault("atnauthor", initials),
            RtfTime.unpack(number(said.getOrDefault("atndate", ""))),
            text,
            ""));
    inOrder.add(thread);
    byName.put(initials, thread);
    byName.put(name, thread);
  }

  /** Returns the story with its comments. One that has found no place is at the end. */
  Fragment<ParagraphStyle, TextStyle> filledIn(Fragment<ParagraphStyle, TextStyle> story) {
    if (threads.isEmpty() && ranges.isEmpty()) {
      return story;
    }
    Map<String, String> values = new HashMap<>();
    List<Comment> comments =
        threads.entrySet().stream()
            .map(it -> new Comment(it.getKey(), 0, 0, false, it.getValue()))
            .toList();
    comments.forEach(it -> values.putAll(Map.ofEntries(it.attribute(true), it.attribute(false))));
    Set<String> used = new HashSet<>();
    FragmentBuilder<ParagraphStyle, TextStyle> all =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    ParagraphStyle last = ParagraphStyle.BODY;
    for (Paragraph<ParagraphStyle> paragraph : story.paragraphs(0, story.length())) {
      last = filledIn(paragraph.style(), values, used);
      all.paragraphStyle(last);
      for (Run<TextStyle> run :
          story.runs(paragraph.start(), Math.min(story.length(), paragraph.end() + 1))) {
        all.append(story.text(run.start(), run.end()), filledIn(run.style(), values, used));
      }
    }
    Map<String, String> homeless =
        comments.stream()
            .filter(
                it ->
                    !used.contains(it.attribute(true).getKey())
                        && !used.contains(it.attribute(false).getKey()))
            .map(it -> it.attribute(false))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    return all.paragraphStyle(last.plusAttributes(homeless)).build();
  }

  private static <A extends Attributed<A>> A filledIn(
      A style, Map<String, String> values, Set<String> used) {
    A filled = style;
    for (String name : style.attributes().keySet()) {
      if (Comment.isComment(name)) {
        used.add(name);
        filled = filled.withAttribute(name, values.get(name));
      }
    }
    return filled;
  }

  /** A negative number counts back through the comments. */
  private Optional<List<Comment.Entry>> parent(String name) {
    int back = number(name);
    return back < 0 && inOrder.size() + back >= 0
        ? Optional.of(inOrder.get(inOrder.size() + back))
        : Optional.ofNullable(name.isEmpty() ? null : byName.get(name));
  }

  private static int number(String text) {
    return text.matches("-?\\d{1,10}") ? (int) Long.parseLong(text) : 0;
  }

  private static String rangeOf(String id) {
    return new Comment(id, 0, 0, false, UNWRITTEN).attribute(true).getKey();
  }
}
