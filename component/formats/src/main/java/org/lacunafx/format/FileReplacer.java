package org.lacunafx.format;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes beside a file and then moves the result over it, so that it is never half written. */
final class FileReplacer {
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private FileReplacer() {}

  static Path replace(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath(); // Through any link.
    if (exists && !Files.isRegularFile(target)) {
      throw new FileSystemException(file.toString(), null, "not a file that can be replaced");
    }
    if (exists && !Files.isWritable(target)) {
      throw new FileSystemException(file.toString(), null, "the file is read-only");
    }
    Path draft = target.resolveSibling(".lacuna-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      return move(draft, target);
    } finally {
      if (Files.exists(draft)) {
        Files.delete(draft);
      }
    }
  }

  private static Path move(Path draft, Path target) throws IOException {
    try {
      return Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException unsupported) {
      return Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
    }
  }
}
