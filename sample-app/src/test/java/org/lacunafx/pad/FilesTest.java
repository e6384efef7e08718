package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormat;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.styles.Theme;
import org.lacunafx.text.Snapshot;

class FilesTest extends PadHarness {
  /** Writes through another format, but first does something to the disk or the user. */
  private record Meddling(Runnable meanwhile, boolean diskFull) implements DocumentFormat {
    @Override
    public String name() {
      return "Text";
    }

    @Override
    public List<String> extensions() {
      return List.of("txt");
    }

    @Override
    public RichDocument read(InputStream in, Conversion conversion) throws IOException {
      return DocumentFormats.PLAIN_TEXT.read(in, conversion);
    }

    @Override
    public void write(
        Snapshot<ParagraphStyle, TextStyle> document, OutputStream out, Conversion conversion)
        throws IOException {
      DocumentFormats.PLAIN_TEXT.write(document, out, conversion);
      if (out instanceof BufferedOutputStream) { // The real write, and not the rehearsal.
        out.flush();
        meanwhile.run();
        if (diskFull) {
          throw new IOException("No space left on device");
        }
      }
    }
  }

  private void saveThrough(Path file, DocumentFormat format) {
    interact(() -> pad.files.source.set(new Source(file, format, Source.stampOf(file), List.of())));
    save();
  }

  @Test
  void opensTypesStylesSavesAndReopensByTheKeyboard() throws IOException {
    answers.add(Files.writeString(folder.resolve("a.txt"), "one two"));
    push(KeyCode.SHORTCUT, KeyCode.O);
    await(() -> text().equals("one two"));
    push(KeyCode.SHORTCUT, KeyCode.B).write("x");
    assertEquals("• a.txt – Lacuna Pad", pad.stage.getTitle());
    answers.addAll(List.of("Save as…", folder.resolve("a.lacuna")));
    push(KeyCode.SHORTCUT, KeyCode.S);
    await(() -> !pad.editor.isModified());
    assertTrue(asked.get(0).contains("Bold"), "it warns that plain text has no bold");
    var saved = pad.editor.getDocument().snapshot();
    act(pad.files::newDocument);
    act(
        () ->
            pad.files.open(
                new Settings(folder.resolve("home/settings.properties")).recentFiles.get(0)));
    assertEquals(saved, pad.editor.getDocument().snapshot());
    assertEquals("one two", Files.readString(folder.resolve("a.txt")));
  }

  @Test
  void workCanBeSavedAfterAJobHasDiedOfAnError() throws IOException {
    Path file = open("a.txt", "old");
    enter("new ");
    act(
        () ->
            pad.files.jobs.start(
                "Exporting",
                conversion -> {
                  throw new UnsatisfiedLinkError("no font library");
                },
                done -> {},
                failure -> asked.add(failure.getMessage())));
    save();
    assertEquals(List.of("no font library"), asked);
    assertEquals("new old", Files.readString(file));
  }

  @Test
  void aRecentFileThatCannotBeNamedCostsNoOtherSetting() throws IOException {
    Path file =
        Files.writeString(folder.resolve("stored"), "recent=a\\u0000\nwords=own\ntheme=DARK");
    var read = new Settings(file);
    assertEquals(Set.of("own"), read.addedWords);
    assertEquals(Theme.DARK, read.theme.get());
  }

  @Test
  void closingAsksAboutUnsavedWork() throws IOException {
    Path file = open("a.txt", "old");
    enter("new ");
    answers.add("Cancel");
    act(pad::close);
    assertTrue(pad.stage.isShowing());
    answers.add("Save");
    act(pad::close);
    assertFalse(pad.stage.isShowing());
    assertEquals("new old", Files.readString(file));
  }

  @Test
  void typingDuringASaveIsNotMarkedSaved() throws IOException {
    Path file = open("a.txt", "");
    enter("saved");
    saveThrough(file, new Meddling(() -> enter(" and more"), false));
    assertEquals("saved", Files.readString(file));
    assertTrue(pad.editor.isModified());
  }

  @Test
  void aFullDiskLeavesTheFileAndTheDocument() throws IOException {
    Path file = open("a.txt", "old");
    enter("new ");
    saveThrough(file, new Meddling(() -> {}, true));
    assertTrue(asked.get(0).endsWith("a.txt: No space left on device"), asked.get(0));
    assertEquals(
        List.of("old", "new old", true),
        List.of(Files.readString(file), text(), pad.editor.isModified()));
  }

  @Test
  void aReadOnlyFolderLeavesTheFileAndTheDocument() throws IOException {
    Path locked = Files.createDirectory(folder.resolve("locked"));
    Path file = open("locked/a.txt", "old");
    enter("new ");
    assertTrue(
        locked.toFile().setWritable(false) || System.getProperty("os.name").startsWith("Windows"));
    try {
      // The superuser can write anywhere but in the kernel's own folders.
      Path target = Files.isWritable(locked) ? Path.of("/proc/version") : file;
      assumeTrue(Files.exists(target), "no folder here is read-only");
      String before = Files.readString(target);
      saveThrough(target, DocumentFormats.PLAIN_TEXT);
      assertTrue(asked.get(0).startsWith("Could not save"), asked.get(0));
      assertEquals(
          List.of(before, "new old", true),
          List.of(Files.readString(target), text(), pad.editor.isModified()));
    } finally {
      assertTrue(locked.toFile().setWritable(true));
    }
  }

  @Test
  void noticesThatAnotherProgramChangedTheFile() throws IOException {
    Path file = open("a.txt", "old");
    enter("mine ");
    Files.writeString(file, "theirs");
    save("Cancel");
    assertEquals("theirs", Files.readString(file));
    answers.add("Reload");
    act(pad.files::checkForOutsideChange);
    assertEquals("theirs", text());
  }

  @Test
  void offersUtf8WhenTheEncodingIsTooNarrow() throws IOException {
    Path file = Files.write(folder.resolve("a.txt"), new byte[] {(byte) 0xE9});
    act(() -> pad.files.open(file));
    enter("日");
    save("Save as UTF-8", "Save anyway");
    assertEquals("日é", Files.readString(file));
  }

  @Test
  void aBadOrCancelledOpenKeepsTheDocument() throws IOException {
    String welcome = text();
    open("a.lacuna", "{\"format\":\"lacuna\",\"version\":99}");
    assertTrue(asked.get(0).contains("newer version"));
    Path big = Files.writeString(folder.resolve("big.html"), "<p>words</p>".repeat(500_000));
    act(
        () -> {
          pad.files.open(big);
          pad.files.jobs.cancel();
        });
    assertEquals(
        List.of(welcome, "Cancelled.", true),
        List.of(text(), pad.files.note.get(), pad.editor.isEditable()));
  }

  @Test
  void showsThePicturesBesideAMarkdownFileAndKeepsTheirPaths() throws IOException {
    byte[] gif =
        Base64.getDecoder().decode("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7");
    Path picture =
        Files.write(Files.createDirectories(folder.resolve("my pictures")).resolve("a+b.gif"), gif);
    Files.writeString(folder.resolve("c.svg"), "<svg/>");
    String markdown =
        "![a](my%20pictures/a+b.gif)![b](<" + picture + ">)![c](c.svg)![d](gone.png)\n";
    Path file = open("a.md", markdown);
    assertEquals(
        List.of(true, false, false, false),
        IntStream.range(0, 4)
            .mapToObj(
                at ->
                    ((Picture) pad.editor.getDocument().embedAt(at).orElseThrow())
                        .data()
                        .isPresent())
            .toList());
    enter("x ");
    save();
    assertEquals("x " + markdown, Files.readString(file));
    assertEquals(List.of(), asked);
    answers.addAll(List.of(picture.resolveSibling("b.md"), "Cancel"));
    act(() -> pad.files.saver.save(true, () -> {}));
    assertTrue(asked.get(0).contains("not at their paths"), asked.toString());
  }
}
