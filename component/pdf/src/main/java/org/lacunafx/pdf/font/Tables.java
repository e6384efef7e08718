package org.lacunafx.pdf.font;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** An open font file or collection, of which only the tables that are asked for are read. */
final class Tables implements Closeable {
  private static final int HEADER = 12;
  private static final int ENTRY = 16;

  private final RandomAccessFile file;
  private final long size;
  private ByteBuffer directory = ByteBuffer.allocate(0);

  Tables(Path path) throws IOException {
    file = new RandomAccessFile(path.toFile(), "r");
    size = file.length();
  }

  static int tag(String name) {
    return name.charAt(0) << 24 | name.charAt(1) << 16 | name.charAt(2) << 8 | name.charAt(3);
  }

  /** Returns where each font in the file starts. */
  int[] fonts() throws IOException {
    ByteBuffer header = read(0, HEADER);
    int kind = header.getInt(0);
    if (kind != tag("ttcf")) {
      return kind == 0x10000 || kind == tag("OTTO") || kind == tag("true")
          ? new int[] {0}
          : new int[0];
    }
    ByteBuffer list = read(HEADER, 4L * header.getInt(8));
    int[] starts = new int[list.limit() / 4];
    list.asIntBuffer().get(starts);
    return starts;
  }

  /** Turns to the font that starts at an offset. */
  void select(int start) throws IOException {
    directory = read((long) start + HEADER, (long) ENTRY * read(start, HEADER).getChar(4));
  }

  boolean has(String name) {
    return find(name) >= 0;
  }

  /** Returns a table, which is empty if the font lacks it. */
  ByteBuffer get(String name) throws IOException {
    int entry = find(name);
    return entry < 0
        ? ByteBuffer.allocate(0)
        : read(directory.getInt(entry + 8), directory.getInt(entry + 12));
  }

  private int find(String name) {
    int tag = tag(name);
    for (int entry = 0; entry < directory.limit(); entry += ENTRY) {
      if (directory.getInt(entry) == tag) {
        return entry;
      }
    }
    return -1;
  }

  private ByteBuffer read(long start, long length) throws IOException {
    if (start < 0 || length < 0 || length > Math.min(size - start, Integer.MAX_VALUE)) {
      throw new IOException("a table lies past the end of the font file");
    }
    byte[] bytes = new byte[(int) length];
    file.seek(start);
    file.readFully(bytes);
    return ByteBuffer.wrap(bytes);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
