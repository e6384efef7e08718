package org.lacunafx.pdf.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes numbered objects to a stream, in any order. Small ones are packed together. A second
 * thread compresses, and what it makes is written in the order asked, so equal input gives equal
 * bytes.
 */
public final class PdfFile implements AutoCloseable {
  /** What is left to do, on the writing thread, once slow work is done. */
  public interface Ending {
    void write() throws IOException;
  }

  private static final int OBJECTS_IN_PACK = 200;
  private static final int MOST_WAITING = 64;

  /** A third faster than the default, for a few hundredths more bytes. */
  private static final int COMPRESSION = 4;

  private final OutputStream out;
  private final CRC32 checksum = new CRC32();
  private final Queue<Future<Ending>> waiting = new ArrayDeque<>();
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "lacuna-pdf");
            thread.setDaemon(true);
            return thread;
          });
  private long position;

  /** For each object its offset, or if it is packed, minus its pack's number and place there. */
  private long[] places = new long[1024];

  private int count = 1;

  private final Syntax packIndex = new Syntax();
  private final Syntax packed = new Syntax();
  private int pack;
  private int inPack;

  public PdfFile(OutputStream target) throws IOException {
    out = new BufferedOutputStream(target, 1 << 16);
    write(new Syntax("%PDF-1.7\n%\u00E2\u00E3\u00CF\u00D3\n").toBytes());
  }

  /** Returns the number of a new object, which can be referred to before it is written. */
  public int reserve() {
    if (count == places.length) {
      places = Arrays.copyOf(places, 2 * count);
    }
    return count++;
  }

  /** Writes a new object, and returns its number. */
  public int add(Syntax value) throws IOException {
    int number = reserve();
    put(number, value);
    return number;
  }

  public void put(int number, Syntax value) throws IOException {
    if (inPack == 0) {
      pack = reserve();
    }
    places[number] = -((long) pack << Byte.SIZE | inPack);
    packIndex.integer(number).integer(packed.size());
    packed.add(value).put('\n');
    if (++inPack == OBJECTS_IN_PACK) {
      writePack();
    }
  }

  /** Compresses and writes a new stream, and returns its number. */
  public int addStream(Syntax entries, byte[] content) throws IOException {
    int number = reserve();
    compress(number, entries, content);
    return number;
  }

  /** Writes a stream as it is. The entries are those of its dictionary, but for the length. */
  void putEncoded(int number, Syntax entries, byte[] content) throws IOException {
    places[number] = position;
    Syntax start = new Syntax().integer(number).add("0 obj\n<<").add(entries);
    write(start.add("/Length ").integer(content.length).add(">>\nstream\n").toBytes());
    write(content);
    write(new Syntax("\nendstream\nendobj\n").toBytes());
  }

  /** Does slow work on the second thread. */
  void later(Callable<Ending> work) throws IOException {
    waiting.add(worker.submit(work));
    while (waiting.size() > MOST_WAITING) {
      endOldest();
    }
  }

  /** Writes all that is left, and leaves the stream open. */
  public void finish(int catalog, int info) throws IOException {
    while (!waiting.isEmpty() || inPack > 0) {
      if (waiting.isEmpty()) {
        writePack();
      }
      endOldest();
    }
    int table = reserve();
    long start = position;
    places[table] = start;
    ByteBuffer rows = ByteBuffer.allocate(11 * count).put((byte) 0).putLong(0).putChar('\uFFFF');
    for (int number = 1; number < count; number++) {
      long place = places[number];
      if (place < 0) {
        rows.put((byte) 2).putLong(-place >> Byte.SIZE).putChar((char) (-place & 0xFF));
      } else {
        rows.put((byte) (place > 0 ? 1 : 0)).putLong(place).putChar('\0');
      }
    }
    byte[] id = ByteBuffer.allocate(16).putLong(checksum.getValue()).putLong(start).array();
    Syntax entries = new Syntax("/Type/XRef/Filter/FlateDecode/W[1 8 2]/Size ").integer(count);
    entries.add("/Root ").reference(catalog).add("/Info ").reference(info);
    entries.add("/ID[").string(id).string(id).add("]");
    putEncoded(table, entries, deflate(rows.array()));
    write(new Syntax("startxref\n").add(Long.toString(start)).add("\n%%EOF\n").toBytes());
    out.flush();
  }

  /** Stops the second thread. */
  @Override
  public void close() {
    worker.shutdownNow();
  }

  private void writePack() throws IOException {
    Syntax entries = new Syntax("/Type/ObjStm/N ").integer(inPack);
    entries.add("/First ").integer(packIndex.size());
    byte[] content = packIndex.add(packed).toBytes();
    packIndex.clear();
    packed.clear();
    inPack = 0;
    compress(pack, entries, content);
  }

  private void compress(int number, Syntax entries, byte[] content) throws IOException {
    later(
        () -> {
          byte[] deflated = deflate(content);
          return () -> putEncoded(number, entries.add("/Filter/FlateDecode"), deflated);
        });
  }

  private void endOldest() throws IOException {
    try {
      waiting.remove().get().write();
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("cancelled");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
    }
  }

  private void write(byte[] bytes) throws IOException {
    out.write(bytes);
    checksum.update(bytes);
    position += bytes.length;
  }

  static byte[] deflate(byte[] content) {
    Deflater deflater = new Deflater(COMPRESSION);
    deflater.setInput(content);
    deflater.finish();
    byte[] deflated = new byte[content.length / 2 + 64];
    int size = 0;
    while (!deflater.finished()) {
      if (size == deflated.length) {
        deflated = Arrays.copyOf(deflated, 2 * size);
      }
      size += deflater.deflate(deflated, size, deflated.length - size);
    }
    deflater.end();
    return Arrays.copyOf(deflated, size);
  }
}
