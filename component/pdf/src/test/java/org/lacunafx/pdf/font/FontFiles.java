package org.lacunafx.pdf.font;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies of installed fonts, for tests that need a machine with few of them. */
public final class FontFiles {
  private FontFiles() {}

  /** Copies a family's regular font into a folder. */
  public static Path copy(String family, Path folder) throws IOException {
    assumeTrue(FontCatalog.installed().has(family), family + " is not installed");
    Path file =
        new FontSet(FontCatalog.installed()).chain(family, false, false).primary().entry.file;
    return Files.copy(file, folder.resolve(file.getFileName()));
  }

  /** Sets what a font's licence allows. */
  public static void setRights(Path font, int fsType) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(font));
    int entry = 12;
    while (bytes.getInt(entry) != Tables.tag("OS/2")) {
      entry += 16;
    }
    Files.write(font, bytes.putChar(bytes.getInt(entry + 8) + 8, (char) fsType).array());
  }
}
