package org.lacunafx.format.markdown;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A printed block that holds no other, or a row of a table. It is the unit of what a save keeps.
 */
final class Leaf {
  enum Kind {
    PARAGRAPH,
    HEADING,
    CODE,
    ROW,
    OTHER
  }

  final Kind kind;

  /** Its lines, without the marks of its frames. */
  final String text;

  /** What must come before the text for it to mean the same out of its place. */
  final String context;

  final List<Frame> frames;

  /** How many of its frames, from the outermost, began before it. */
  final int shared;

  final boolean afterBlank;

  Leaf(Kind kind, String text, String context, List<Frame> frames, int shared, boolean afterBlank) {
    this.kind = kind;
    this.text = text;
    this.context = context;
    this.frames = frames;
    this.shared = shared;
    this.afterBlank = afterBlank;
  }

  List<Frame> openedItems() {
    return frames.subList(shared, frames.size()).stream()
        .filter(it -> it.kind == Frame.Kind.ITEM)
        .toList();
  }

  /**
   * Returns whether it is one line at the top level, with no markup but stars, and none of some.
   */
  boolean isPlainWords(String starts) {
    return (kind == Kind.PARAGRAPH || kind == Kind.HEADING)
        && frames.isEmpty()
        && (starts + "<[&\\`\n").chars().allMatch(c -> text.indexOf(c) < 0);
  }

  /** Returns whether a definition could stand just before it, and part nothing. */
  boolean beginsAtTop() {
    return shared == 0
        && (frames.isEmpty()
            ? kind != Kind.ROW || context.isEmpty()
            : frames.get(0).kind != Frame.Kind.ITEM || frames.get(0).beginsSeries());
  }

  /** Returns the marks before its first line or a later one, given each frame's first mark. */
  String prefix(boolean firstLine, Function<Frame, String> marks) {
    StringBuilder prefix = new StringBuilder();
    for (int level = 0; level < frames.size(); level++) {
      String mark = marks.apply(frames.get(level));
      prefix.append(firstLine && level >= shared ? mark : frames.get(level).after(mark));
    }
    return prefix.toString();
  }

  /** Returns the blank line before it, if it has one. */
  Optional<String> blankLine(Function<Frame, String> marks) {
    return Optional.of(
            frames.subList(0, shared).stream()
                .map(it -> it.after(marks.apply(it)))
                .collect(Collectors.joining())
                .stripTrailing())
        .filter(it -> afterBlank);
  }

  /** Returns what it says and how deep it lies. */
  String content() {
    return frames.size() + " " + text;
  }

  /** Returns all that it means. Two documents mean the same if all their leaves do. */
  String meaning() {
    StringBuilder meaning = new StringBuilder(prefix(true, Frame::plainMark)).append(shared);
    for (Frame item : openedItems()) {
      meaning
          .append(item.beginsSeries() ? " first" : "")
          .append(item.series().loose ? " loose" : " tight");
    }
    return meaning.append('\n').append(text).toString();
  }
}
