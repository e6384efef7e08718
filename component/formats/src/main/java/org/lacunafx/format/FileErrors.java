package org.lacunafx.format;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Turns whatever goes wrong with a file into one line that names the file and the cause. */
final class FileErrors {
  interface Work<T> {
    T run() throws IOException;
  }

  private static final int LONGEST_CAUSE = 300;

  private FileErrors() {}

  static String nameOf(Path file) {
    return Objects.toString(file.getFileName(), file.toString());
  }

  static <T> T explain(Path file, Work<T> work) throws IOException {
    String name = nameOf(file) + ": ";
    try {
      return work.run();
    } catch (InterruptedIOException | ClosedByInterruptException cancelled) {
      throw (IOException) new InterruptedIOException(name + "cancelled").initCause(cancelled);
    } catch (EncodingException narrow) {
      throw new EncodingException(name + narrow.getMessage());
    } catch (NoSuchFileException missing) {
      throw (IOException)
          new NoSuchFileException(file.toString(), null, "no such file or folder")
              .initCause(missing);
    } catch (FormatException | IllegalArgumentException refused) {
      throw new FormatException(name + causeOf(refused), refused);
    } catch (IOException failure) {
      throw new IOException(name + causeOf(failure), failure);
    } catch (OutOfMemoryError full) {
      throw new FormatException(name + "too large for the memory that Java was given", full);
    }
  }

  private static String causeOf(Exception failure) {
    String cause = failure.getMessage();
    if (failure instanceof FileSystemException system) {
      cause = failure instanceof AccessDeniedException ? "permission denied" : system.getReason();
    }
    String line =
        Objects.toString(cause, failure.getClass().getSimpleName())
            .replaceAll("[\\s\\v\\p{Cntrl}]+", " ");
    return line.length() > LONGEST_CAUSE ? line.substring(0, LONGEST_CAUSE) + "…" : line;
  }
}
