package org.lacunafx.format.markdown;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects leaves inside the frames that are open, and decides which have a blank line above. */
final class Leaves {
  final List<Leaf> all = new ArrayList<>();
  private final Spelling spelling;
  private final List<Frame> frames = new ArrayList<>();
  private final Set<Frame> looseItems = new HashSet<>();

  /** How many of the frames hold a leaf already. */
  private int entered;

  /** Whether the last leaf was only a frame's first line, such as an alert's. */
  private boolean afterLead;

  Leaves(Spelling spelling) {
    this.spelling = spelling;
  }

  int depth() {
    return frames.size();
  }

  boolean isInNote() {
    return !frames.isEmpty() && frames.get(0).kind == Frame.Kind.NOTE;
  }

  /** Returns whether the next leaf follows another inside some frame. */
  boolean followsInFrame() {
    return entered > 0;
  }

  void open(Frame frame, boolean loose, String lead) {
    frames.add(frame);
    if (loose) {
      looseItems.add(frame);
    }
    if (!lead.isEmpty()) {
      add(Leaf.Kind.OTHER, lead, "");
      afterLead = true;
    }
  }

  void close() {
    frames.remove(frames.size() - 1);
    entered = Math.min(entered, frames.size());
  }

  void add(Leaf.Kind kind, String lines, String context) {
    Frame opened = entered < frames.size() ? frames.get(entered) : null;
    boolean nextItem = opened != null && opened.kind == Frame.Kind.ITEM && !opened.beginsSeries();
    Frame parent = nextItem ? opened : entered == 0 ? null : frames.get(entered - 1);
    boolean inList = parent != null && parent.kind == Frame.Kind.ITEM;
    boolean blank;
    if (kind == Leaf.Kind.ROW && !context.isEmpty()) {
      blank = false;
    } else if (afterLead) {
      blank = !inList && (kind != Leaf.Kind.PARAGRAPH || opened != null);
    } else {
      blank = !inList || looseItems.contains(parent) || !(nextItem || canTouch(opened, lines));
    }
    if (parent != null && inList && blank) {
      parent.series().loose = true;
    }
    all.add(new Leaf(kind, lines, context, List.copyOf(frames), entered, blank));
    entered = frames.size();
    afterLead = false;
  }

  /** Returns whether a block can follow the last in a tight item with no blank line between. */
  private boolean canTouch(@Nullable Frame opened, String lines) {
    Leaf above = all.get(all.size() - 1);
    if (opened != null && opened.beginsSeries()) { // The usual cases need no parser.
      boolean underWords =
          above.kind == Leaf.Kind.PARAGRAPH
              && above.frames.size() == entered
              && !above.text.startsWith("<");
      if (opened.series().touched != null
          || (underWords && (!opened.series().numbered || opened.number == 1))) {
        return true;
      }
    }
    String header = above.kind == Leaf.Kind.ROW ? above.context : "";
    return spelling.canTouch(alone(above.frames, header + above.text), alone(frames, lines));
  }

  /** Returns lines in those of their frames that the next leaf does not share with the last. */
  private String alone(List<Frame> own, String lines) {
    Leaf leaf = new Leaf(Leaf.Kind.OTHER, lines, "", own.subList(entered, own.size()), 0, false);
    return leaf.prefix(true, Frame::plainMark)
        + lines.replace("\n", "\n" + leaf.prefix(false, Frame::plainMark));
  }
}
