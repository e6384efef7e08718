package org.lacunafx.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.StyledContent;

/** Finds the stories that a text refers to, and those that they do. */
final class StoryUse {
  private final Map<String, Fragment<ParagraphStyle, TextStyle>> stories;
  private final Set<String> keys = new HashSet<>();
  private final Set<Object> seen = new HashSet<>();
  private final Deque<StyledContent<ParagraphStyle, TextStyle>> waiting = new ArrayDeque<>();

  private StoryUse(Map<String, Fragment<ParagraphStyle, TextStyle>> stories) {
    this.stories = stories;
  }

  static Set<String> keys(
      StyledContent<ParagraphStyle, TextStyle> text,
      Map<String, String> properties,
      Map<String, Fragment<ParagraphStyle, TextStyle>> stories) {
    StoryUse use = new StoryUse(stories);
    use.waiting.add(text);
    Sections.last(properties).stories().values().forEach(use::add);
    while (!use.waiting.isEmpty()) {
      StyledContent<ParagraphStyle, TextStyle> next = use.waiting.remove();
      next.runs(0, next.length()).forEach(run -> use.visit(run.style()));
      next.paragraphs(0, next.length()).forEach(paragraph -> use.visit(paragraph.style()));
    }
    return use.keys;
  }

  private void visit(Attributed<?> style) {
    if (!seen.add(style)) {
      return;
    }
    Former.of(style).ifPresent(it -> add(it.key()));
    List.of(style.attributes().getOrDefault(Markup.GONE, "").split(" ")).forEach(this::add);
    style.get(Setting.SECTION).ifPresent(it -> it.stories().values().forEach(this::add));
    style.get(Setting.SHAPE).map(Shape::story).ifPresent(this::add);
    if (style instanceof TextStyle text && text.embed().orElse(null) instanceof Footnote note) {
      waiting.add(note.content());
    }
  }

  private void add(String key) {
    if (keys.add(key)) {
      Stream.ofNullable(stories.get(key)).forEach(waiting::add);
    }
  }
}
