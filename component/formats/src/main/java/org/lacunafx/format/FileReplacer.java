package org.lacunafx.format;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DSYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/**
 * Changes a file's content and nothing else about it. The content is written whole into a draft
 * beside the file, which then takes the file's place in one step. Where that would part the file
 * from its hard links or its owner, or is refused, the draft is copied into the file.
 */
final class FileReplacer {
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The two steps that touch the file itself, which Windows refuses while others hold it. */
  interface Disk {
    default void move(Path draft, Path target) throws IOException {
      try {
        Files.move(draft, target, ATOMIC_MOVE);
      } catch (AtomicMoveNotSupportedException unsupported) {
        Files.move(draft, target, REPLACE_EXISTING);
      }
    }

    /** Unlike a channel, this stream is not closed halfway by an interrupt. */
    default OutputStream rewrite(Path target) throws IOException {
      return Files.newOutputStream(target, WRITE, TRUNCATE_EXISTING, DSYNC);
    }
  }

  private static final int BUFFER = 1 << 20;

  private FileReplacer() {}

  static Path replace(Path file, Content content) throws IOException {
    return replace(file, content, new Disk() {});
  }

  static Path replace(Path file, Content content, Disk disk) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath(); // Through any link.
    if (exists && !Files.isRegularFile(target)) {
      throw new FileSystemException(file.toString(), null, "not a file that can be replaced");
    }
    if (exists && !Files.isWritable(target)) {
      throw new FileSystemException(file.toString(), null, "the file is read-only");
    }
    Path draft = beside(target, ".tmp");
    try {
      if (exists) {
        // Java reaches access lists and some extended attributes only by copying a file.
        Files.copy(target, draft, COPY_ATTRIBUTES);
      }
      write(content, draft);
      if (!exists) {
        disk.move(draft, target);
      } else if (!canStandIn(draft, target) || !tryToMove(draft, target, disk)) {
        copyInto(draft, target, disk);
      }
      return target;
    } finally {
      if (Files.exists(draft)) {
        Files.delete(draft);
      }
    }
  }

  private static Path beside(Path target, String extension) {
    return target.resolveSibling(".lacuna-" + UUID.randomUUID() + extension);
  }

  private static void write(Content content, Path draft) throws IOException {
    try (FileChannel channel = FileChannel.open(draft, CREATE, WRITE, TRUNCATE_EXISTING)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER);
      content.writeTo(out);
      out.flush();
      channel.force(true);
    }
  }

  /** Java cannot count a file's links on Windows. */
  private static boolean canStandIn(Path draft, Path target) throws IOException {
    String identity = "unix:nlink,uid,gid";
    return !target.getFileSystem().supportedFileAttributeViews().contains("unix")
        || Files.readAttributes(draft, identity).equals(Files.readAttributes(target, identity));
  }

  private static boolean tryToMove(Path draft, Path target, Disk disk) throws IOException {
    try {
      disk.move(draft, target);
      return true;
    } catch (FileSystemException heldOpen) {
      return false;
    }
  }

  /** The old content waits in a backup, which outlives a crash or a failure to put it back. */
  private static void copyInto(Path draft, Path target, Disk disk) throws IOException {
    Path backup = Files.copy(target, beside(target, ".bak"), COPY_ATTRIBUTES);
    try {
      pour(draft, target, disk);
    } catch (IOException failure) {
      restore(backup, target, disk);
      Files.delete(backup);
      throw failure;
    }
    Files.delete(backup);
  }

  private static void restore(Path backup, Path target, Disk disk) throws IOException {
    try {
      if (Files.mismatch(backup, target) >= 0) {
        pour(backup, target, disk);
      }
    } catch (IOException failure) {
      throw new IOException("only partly written; its old content is in " + backup, failure);
    }
  }

  private static void pour(Path source, Path target, Disk disk) throws IOException {
    try (OutputStream out = new BufferedOutputStream(disk.rewrite(target), BUFFER)) {
      Files.copy(source, out);
    }
  }
}
