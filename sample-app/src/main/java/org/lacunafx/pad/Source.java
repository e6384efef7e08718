package org.lacunafx.pad;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.lacunafx.format.DocumentFormat;

/**
 * The file that a document came from.
 *
 * @param path where it is
 * @param format what it holds
 * @param stamp its time and size when Pad last read or wrote it
 * @param unread what it holds that Pad could not, and a save would therefore destroy
 */
record Source(Path path, DocumentFormat format, String stamp, List<String> unread) {
  /** Returns an empty stamp for a file that is not there. */
  static String stampOf(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return file.lastModifiedTime() + "/" + file.size();
    } catch (IOException gone) {
      return "";
    }
  }

  boolean changedElsewhere() {
    String now = stampOf(path);
    return !now.isEmpty() && !now.equals(stamp);
  }

  String name() {
    return path.getFileName().toString();
  }
}
