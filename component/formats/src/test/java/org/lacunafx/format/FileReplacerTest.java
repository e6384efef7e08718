package org.lacunafx.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.RichDocument;

class FileReplacerTest {
  @TempDir Path folder;
  private Path file;

  /** Windows, while another program has the file open: it cannot be replaced, only written. */
  private static class HeldOpen implements FileReplacer.Disk {
    @Override
    public void move(Path draft, Path target) throws IOException {
      throw new AccessDeniedException(draft.toString(), target.toString(), null);
    }
  }

  /** A disk that fills up after the file has been emptied, a number of times. */
  private static final class Filling extends HeldOpen {
    private int failures;

    Filling(int failures) {
      this.failures = failures;
    }

    @Override
    public OutputStream rewrite(Path target) throws IOException {
      OutputStream out = super.rewrite(target);
      if (failures-- > 0) {
        out.close();
        throw new IOException("No space left on device");
      }
      return out;
    }
  }

  @BeforeEach
  void makeFile() throws IOException {
    file = Files.writeString(folder.resolve("a.txt"), "old text");
  }

  private void save(FileReplacer.Disk disk) throws IOException {
    FileErrors.explain(
        file, () -> FileReplacer.replace(file, out -> out.write("new".getBytes(UTF_8)), disk));
  }

  private void assertOnlyTheFileIsThereWith(String text) throws IOException {
    assertEquals(text, Files.readString(file));
    assertEquals(List.of("a.txt"), List.of(folder.toFile().list()));
  }

  @Test
  void extendedAttributesStayAndTheTimeMovesOn() throws IOException {
    try {
      Files.setAttribute(file, "user:xdg.tags", "red".getBytes(UTF_8));
    } catch (IOException | UnsupportedOperationException none) {
      abort("This file system has no extended attributes");
    }
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    DocumentFormats.write(new RichDocument(), file);
    assertArrayEquals("red".getBytes(UTF_8), (byte[]) Files.getAttribute(file, "user:xdg.tags"));
    assertTrue(Files.getLastModifiedTime(file).toMillis() > 0);
    assertOnlyTheFileIsThereWith("");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void everyHardLinkGetsTheNewText() throws IOException {
    Path link = Files.createLink(folder.resolve("b.txt"), file);
    DocumentFormats.write(RichDocument.of("new"), file);
    assertTrue(Files.isSameFile(file, link));
    assertEquals("new", Files.readString(link));
    assertEquals(Set.of("a.txt", "b.txt"), Set.of(folder.toFile().list()));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aProgramThatHasTheFileMappedKeepsItsOldText() throws IOException {
    try (var channel = FileChannel.open(file)) {
      var mapped = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      DocumentFormats.write(RichDocument.of("new"), file);
      assertEquals("old text", UTF_8.decode(mapped).toString());
    }
    assertOnlyTheFileIsThereWith("new");
  }

  @Test
  void aFileThatIsHeldOpenIsWrittenInPlace() throws IOException {
    save(new HeldOpen());
    assertOnlyTheFileIsThereWith("new");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The process cannot access the file because it is being used by another process",
        "The requested operation cannot be performed on a file with a user-mapped section open"
      })
  void aFileThatWindowsHasLockedIsLeftAloneAndTheErrorSaysWhy(String reason) throws IOException {
    var locked =
        new HeldOpen() {
          @Override
          public OutputStream rewrite(Path target) throws IOException {
            throw new FileSystemException(target.toString(), null, reason);
          }
        };
    assertEquals(
        "a.txt: " + reason, assertThrows(IOException.class, () -> save(locked)).getMessage());
    assertOnlyTheFileIsThereWith("old text");
  }

  @Test
  void aFailureInPlacePutsTheOldTextBackOrSaysWhereItIs() throws IOException {
    assertThrows(IOException.class, () -> save(new Filling(1)));
    assertOnlyTheFileIsThereWith("old text");
    String error = assertThrows(IOException.class, () -> save(new Filling(2))).getMessage();
    assertEquals("old text", Files.readString(Path.of(error.split("its old content is in ")[1])));
  }

  @Test
  void aCancelCannotStopAWriteInPlaceHalfway() throws IOException {
    save(
        new HeldOpen() {
          @Override
          public OutputStream rewrite(Path target) throws IOException {
            Thread.currentThread().interrupt();
            return super.rewrite(target);
          }
        });
    assertTrue(Thread.interrupted());
    assertOnlyTheFileIsThereWith("new");
  }
}
