package org.lacunafx.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.Run;

/**
 * Summaries of a long sequence, block by block, so that a question about much of it reads only the
 * blocks that were edited since the last one.
 *
 * <pre>
 *   blocks  [ known | known |   spoilt   | known ]    An edit joins the blocks that it touches.
 *                           ^ finger                  The next question cuts and reads them again.
 * </pre>
 */
final class Digest<V> {
  /** Summarises a range. What it returns must not depend on where the range lies. */
  interface Reader<V> {
    V read(int from, int to);
  }

  private static final class Block<V> {
    int length;
    @Nullable V summary;

    Block(int length) {
      this.length = length;
    }
  }

  private final int blockLength;
  private final IntPredicate mayStartBlock;
  private final Reader<V> reader;
  private final Runnable onFirstUse;

  /** Empty until the first long question. */
  private final List<Block<V>> blocks = new ArrayList<>();

  private int finger;
  private int fingerStart;

  Digest(int blockLength, IntPredicate mayStartBlock, Reader<V> reader, Runnable onFirstUse) {
    this.onFirstUse = onFirstUse;
    this.blockLength = blockLength;
    this.mayStartBlock = mayStartBlock;
    this.reader = reader;
  }

  private boolean isInUse() {
    return !blocks.isEmpty();
  }

  /** Notes that some items were replaced. */
  void spoil(int from, int removed, int inserted) {
    if (!isInUse()) {
      return;
    }
    Block<V> block = seek(from);
    int end = finger + 1;
    while (end < blocks.size() && fingerStart + block.length <= from + removed) {
      block.length += blocks.get(end++).length;
    }
    if (end > finger + 1) {
      blocks.subList(finger + 1, end).clear();
    }
    block.length += inserted - removed;
    block.summary = null;
  }

  /** Notes that what some summaries say is no longer so. */
  void spoilIf(Predicate<V> stale) {
    for (Block<V> block : blocks) {
      if (block.summary != null && stale.test(block.summary)) {
        block.summary = null;
      }
    }
  }

  /** Returns summaries that cover a range of a sequence with a length, in order. */
  List<Run<V>> of(int from, int to, int length) {
    if (to - from < blockLength) {
      return List.of(new Run<>(from, to, reader.read(from, to)));
    }
    if (!isInUse()) {
      onFirstUse.run();
      blocks.add(new Block<>(length));
    }
    seek(from);
    List<Run<V>> parts = new ArrayList<>();
    for (int index = finger, start = fingerStart; start < to; index++) {
      Block<V> block = cut(index, start);
      int first = Math.max(from, start);
      int end = Math.min(to, start + block.length);
      if (first < end) {
        parts.add(new Run<>(first, end, summary(block, first, end)));
      }
      start += block.length;
    }
    return parts;
  }

  private V summary(Block<V> block, int from, int to) {
    if (to - from < block.length) {
      return reader.read(from, to);
    }
    if (block.summary == null) {
      block.summary = reader.read(from, to);
    }
    return block.summary;
  }

  /** Returns a block, having split off the rest of it if it was too long. */
  private Block<V> cut(int index, int start) {
    Block<V> block = blocks.get(index);
    if (block.summary == null && block.length >= 2 * blockLength) {
      int length = blockLength;
      while (length < block.length && !mayStartBlock.test(start + length)) {
        length++;
      }
      if (length < block.length) {
        blocks.add(index + 1, new Block<>(block.length - length));
        block.length = length;
      }
    }
    return block;
  }

  /** Puts the finger on the first block that touches a place. */
  private Block<V> seek(int place) {
    while (finger > 0 && fingerStart >= place) {
      fingerStart -= blocks.get(--finger).length;
    }
    while (fingerStart + blocks.get(finger).length < place) {
      fingerStart += blocks.get(finger++).length;
    }
    return blocks.get(finger);
  }
}
