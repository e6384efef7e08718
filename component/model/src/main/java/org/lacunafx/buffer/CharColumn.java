package org.lacunafx.buffer;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** An integer column that reads and writes text in bulk. Latin-1 text takes one byte a row. */
public final class CharColumn extends IntColumn {
  /** Small, so that a first long text makes enough calls for the JIT to compile the encoder. */
  private static final int BULK = 512;

  CharColumn(Gap gap) {
    super(gap);
  }

  /**
   * Inserts a row with a character, as typing does. In every other column it repeats the row before
   * it, which must exist.
   */
  public void insertLikePrevious(int row, char character) {
    Objects.checkIndex(row - 1, gap.size);
    widenFor(character);
    int slot = gap.open(row);
    for (Column<?> column : gap.columns) {
      if (column != this) {
        column.move(slot - 1, slot, 1);
      }
    }
    write(slots, slot, character);
  }

  /** Writes a string over the rows from {@code from} on, one UTF-16 unit to a row. */
  public void setText(int from, String text) {
    int to = from + text.length();
    Objects.checkFromToIndex(from, to, gap.size);
    if (to - from == 1) {
      set(from, text.charAt(0));
      return;
    }
    for (int row = from; row < to; ) {
      widenFor(1);
      int slot = gap.slotOf(row);
      int count = gap.contiguous(row, to);
      int index = row - from;
      if (slots instanceof byte[] bytes) {
        if (!copyLatin1(text, index, count, bytes, slot)) {
          widenFor(Character.MAX_VALUE);
          continue; // Write the same stretch again, wider.
        }
      } else if (slots instanceof char[] chars) {
        text.getChars(index, index + count, chars, slot);
      } else {
        for (int i = 0; i < count; i++) {
          set(row + i, text.charAt(index + i));
        }
      }
      row += count;
    }
  }

  /** Returns false, leaving the slots in any state, if the text is not all Latin-1. */
  private static boolean copyLatin1(String text, int from, int count, byte[] bytes, int slot) {
    if (count >= BULK) {
      return encodeLatin1(text, from, from + count, ByteBuffer.wrap(bytes, slot, count));
    }
    int seen = 0;
    for (int i = 0; i < count; i++) {
      char c = text.charAt(from + i);
      seen |= c;
      bytes[slot + i] = (byte) c;
    }
    return seen <= 0xFF;
  }

  /** The JDK's encoder narrows and checks many characters at a time. */
  private static boolean encodeLatin1(String text, int from, int to, ByteBuffer target) {
    CharsetEncoder encoder = StandardCharsets.ISO_8859_1.newEncoder();
    CharBuffer source = CharBuffer.allocate(BULK);
    for (int at = from; at < to; at += BULK) {
      int count = Math.min(BULK, to - at);
      text.getChars(at, at + count, source.array(), 0);
      source.position(0).limit(count);
      if (encoder.encode(source, target, false).isError() || source.hasRemaining()) {
        return false;
      }
    }
    return true;
  }

  /** Returns a range of rows as a string. */
  public String text(int from, int to) {
    Objects.checkFromToIndex(from, to, gap.size);
    int length = to - from;
    if (length == 0) {
      return "";
    }
    if (slots instanceof byte[] bytes) {
      if (gap.contiguous(from, to) == length) {
        return new String(bytes, gap.slotOf(from), length, StandardCharsets.ISO_8859_1);
      }
      return new String(toBytes(from, to), StandardCharsets.ISO_8859_1);
    }
    char[] chars = new char[length];
    getChars(from, to, chars, 0);
    return new String(chars);
  }

  /** Copies a range of rows into an array, as {@link String#getChars} does. */
  public void getChars(int from, int to, char[] target, int index) {
    Objects.checkFromToIndex(from, to, gap.size);
    Objects.checkFromIndexSize(index, to - from, target.length);
    if (slots instanceof char[]) {
      copyRows(from, to, target, index);
    } else {
      for (int row = from; row < to; row++) {
        target[index + row - from] = (char) get(row);
      }
    }
  }

  @Override
  Column<Integer> sibling(Gap otherGap) {
    return new CharColumn(otherGap);
  }
}
