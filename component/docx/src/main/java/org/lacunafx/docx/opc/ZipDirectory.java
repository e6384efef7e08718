package org.lacunafx.docx.opc;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Limits;

/**
 * Unpacks a ZIP file in memory by its central directory. The JDK does that only for files on disk,
 * and its stream reader fails on entries that were stored without their sizes.
 */
final class ZipDirectory {
  private static final int END = 0x06054b50;
  private static final int END_64_LOCATOR = 0x07064b50;
  private static final int ENTRY = 0x02014b50;
  private static final int LONGEST_TRAILER = 22 + 0xFFFF;
  private static final long SEE_ZIP_64 = 0xFFFF_FFFFL;
  private static final int MOST_PARTS = 100_000;

  private record Entry(
      String name, int flags, int method, long crc, long size, long packedSize, long header) {}

  private final ByteBuffer zip;

  private ZipDirectory(byte[] bytes) {
    zip = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Sizes can lie, so no entry is unpacked further than its own. */
  static Map<String, byte[]> unpack(byte[] bytes) throws IOException {
    ZipDirectory directory = new ZipDirectory(bytes);
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try {
      for (Entry entry : directory.entries()) {
        Limits.checkInterrupt();
        parts.put(entry.name.replace('\\', '/'), directory.content(entry));
      }
    } catch (IndexOutOfBoundsException
        | ArithmeticException
        | ZipException
        | EOFException damaged) {
      throw new FormatException("damaged: its ZIP archive cannot be unpacked", damaged);
    }
    return parts;
  }

  private List<Entry> entries() throws FormatException {
    List<Entry> entries = new ArrayList<>();
    long total = 0;
    for (int at = start();
        zip.getInt(at) == ENTRY;
        at += 46 + zip.getChar(at + 28) + zip.getChar(at + 30) + zip.getChar(at + 32)) {
      Entry entry = entryAt(at);
      entries.add(entry);
      total += entry.size;
      if (entry.size < 0
          || total < 0
          || total > Limits.MAX_FILE_BYTES
          || entries.size() > MOST_PARTS) {
        throw new FormatException("larger, unpacked, than the limit of 256 MB or 100,000 parts");
      }
    }
    return entries;
  }

  private int start() throws FormatException {
    for (int at = zip.limit() - 22; at >= Math.max(0, zip.limit() - LONGEST_TRAILER); at--) {
      if (zip.getInt(at) == END) {
        boolean wide = at >= 20 && zip.getInt(at - 20) == END_64_LOCATOR;
        return Math.toIntExact(
            wide ? zip.getLong(Math.toIntExact(zip.getLong(at - 12) + 48)) : unsigned(at + 16));
      }
    }
    throw new FormatException("damaged: the file is cut short");
  }

  private Entry entryAt(int at) {
    int extra = at + 46 + zip.getChar(at + 28);
    long[] numbers = {unsigned(at + 24), unsigned(at + 20), unsigned(at + 42)};
    for (int field = extra;
        field + 4 <= extra + zip.getChar(at + 30);
        field += 4 + zip.getChar(field + 2)) {
      int wide = field + 4;
      for (int i = 0; i < numbers.length && zip.getChar(field) == 1; i++) {
        if (numbers[i] == SEE_ZIP_64) {
          numbers[i] = zip.getLong(wide);
          wide += Long.BYTES;
        }
      }
    }
    String name = new String(zip.array(), at + 46, zip.getChar(at + 28), StandardCharsets.UTF_8);
    return new Entry(
        name,
        zip.getChar(at + 8),
        zip.getChar(at + 10),
        unsigned(at + 16),
        numbers[0],
        numbers[1],
        numbers[2]);
  }

  private byte[] content(Entry entry) throws IOException {
    if ((entry.flags & 1) != 0) {
      throw new FormatException("encrypted: it needs a password");
    }
    int header = Math.toIntExact(entry.header);
    InputStream packed =
        new ByteArrayInputStream(
            zip.array(),
            Objects.checkIndex(
                header + 30 + zip.getChar(header + 26) + zip.getChar(header + 28), zip.limit()),
            (int) Math.max(0, Math.min(zip.limit(), entry.packedSize)));
    Inflater inflater = new Inflater(true);
    try {
      byte[] bytes =
          (entry.method == ZipEntry.STORED
                  ? packed
                  : new InflaterInputStream(packed, inflater, 1 << 16))
              .readNBytes((int) entry.size);
      CRC32 crc = new CRC32();
      crc.update(bytes);
      if (crc.getValue() != entry.crc) {
        throw new ZipException("wrong checksum");
      }
      return bytes;
    } finally {
      inflater.end();
    }
  }

  private long unsigned(int at) {
    return Integer.toUnsignedLong(zip.getInt(at));
  }
}
