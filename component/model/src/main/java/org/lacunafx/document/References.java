package org.lacunafx.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.StyledContent;

/**
 * Finds what a text refers to, itself or through its notes and stories. Each thing has a name: a
 * story its key, a point its attribute, and comments and changes those given here.
 */
final class References {
  static final String ANY_CHANGE = "a change";
  static final String ANY_COMMENT = "a comment";

  private final Map<String, Fragment<ParagraphStyle, TextStyle>> stories;
  private final Set<String> names = new HashSet<>();
  private final Set<Object> seen = new HashSet<>();
  private final Deque<Fragment<ParagraphStyle, TextStyle>> waiting = new ArrayDeque<>();

  private References(Map<String, Fragment<ParagraphStyle, TextStyle>> stories) {
    this.stories = stories;
  }

  static String ofComment(String id) {
    return "comment " + id;
  }

  static String ofMove(String name) {
    return "move " + name;
  }

  /** Returns those of a range, and of the paragraphs that it touches. */
  static Set<String> in(
      StyledContent<ParagraphStyle, TextStyle> text,
      int from,
      int to,
      Map<String, Fragment<ParagraphStyle, TextStyle>> stories) {
    References found = new References(stories);
    found.visit(text, from, to);
    return found.finish();
  }

  /** Returns those of the last section, which is a property. */
  static Set<String> in(
      Map<String, String> properties, Map<String, Fragment<ParagraphStyle, TextStyle>> stories) {
    References found = new References(stories);
    Sections.last(properties).stories().values().forEach(found::addStory);
    return found.finish();
  }

  private Set<String> finish() {
    while (!waiting.isEmpty()) {
      Fragment<ParagraphStyle, TextStyle> next = waiting.remove();
      visit(next, 0, next.length());
    }
    return names;
  }

  private void visit(StyledContent<ParagraphStyle, TextStyle> text, int from, int to) {
    for (int at = from; at < to; at = text.runEnd(at, to)) {
      TextStyle style = text.styleAt(at);
      if (style.carriesAnything() && seen.add(style)) {
        visit(style);
        if (style.embed().orElse(null) instanceof Footnote note) {
          waiting.add(note.content());
        }
      }
    }
    for (int at = text.paragraphAt(from), last = text.paragraphAt(to); at <= last; at++) {
      ParagraphStyle style = text.paragraphStyle(at);
      if (!style.attributes().isEmpty() && seen.add(style)) {
        visit(style);
      }
    }
  }

  private void visit(Attributed<?> style) {
    style.attributes().forEach(this::visit);
    Former.of(style).ifPresent(it -> addStory(it.key()));
    style.get(Setting.SECTION).ifPresent(it -> it.stories().values().forEach(this::addStory));
    style.get(Setting.SHAPE).map(Shape::story).ifPresent(this::addStory);
  }

  private void visit(String attribute, String value) {
    if (Attributes.Role.of(attribute) == Attributes.Role.POINT) {
      names.add(attribute);
    }
    if (Comment.isComment(attribute)) {
      names.add(ANY_COMMENT);
      names.add(ofComment(Comment.idOf(attribute)));
    } else if (Markup.isChange(attribute)) {
      names.add(ANY_CHANGE);
      if (attribute.equals(Markup.GONE)) {
        List.of(value.split(" ")).forEach(this::addStory);
      } else {
        String revision = attribute.equals(Markup.FORMER) ? Former.parse(value).revision() : value;
        names.add(ofMove(Revision.parse(revision).move()));
      }
    }
  }

  private void addStory(String key) {
    Fragment<ParagraphStyle, TextStyle> story = stories.get(key);
    if (names.add(key) && story != null) {
      waiting.add(story);
    }
  }
}
