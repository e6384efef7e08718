package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.RichDocument;
import org.lacunafx.format.DocumentFormats;

class RecoveryTest extends PadHarness {
  /** Opens a file in Pad, types, and then waits to be killed. */
  public static final class Victim {
    public static void main(String[] paths) {
      Platform.startup(
          () -> {
            Stage stage = new Stage();
            Path home = Path.of(paths[0]);
            var pad =
                new PadWindow(
                    stage,
                    new Settings(home.resolve("victim")),
                    home,
                    new DialogQuestions(stage),
                    url -> {});
            stage.show();
            pad.files.open(Path.of(paths[1]));
            pad.files.jobs.whenIdle(() -> pad.editor.replaceSelection("unsaved "));
          });
    }
  }

  private long drafts() {
    String[] names =
        folder.resolve("home/recovery").toFile().list((in, name) -> name.endsWith(".lacuna"));
    return names == null ? 0 : names.length;
  }

  @Test
  void unsavedWorkSurvivesAKill() throws Exception {
    Path home = folder.resolve("home");
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    var command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            Victim.class.getName(),
            home.toString(),
            file.toString()));
    Process victim =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      await(() -> drafts() == 1);
      assertEquals(
          List.of(), Recovery.abandonedDrafts(home), "a running window's draft is its own");
    } finally {
      victim.destroyForcibly().waitFor();
    }
    Path draft = Recovery.abandonedDrafts(home).get(0);
    act(() -> pad.files.recover(draft));
    assertEquals(
        List.of("unsaved old", "• a.txt – Lacuna Pad"), List.of(text(), pad.stage.getTitle()));
    await(() -> !Files.exists(draft) && drafts() == 1);
    save();
    assertEquals("unsaved old", Files.readString(file));
    await(() -> drafts() == 0);
  }

  @Test
  void nothingCanBeTypedThatADraftIsAboutToReplace() throws IOException {
    Path draft = folder.resolve("abandoned.lacuna");
    DocumentFormats.write(RichDocument.of("draft"), draft);
    act(
        () -> {
          pad.files.recover(draft);
          assertFalse(pad.editor.isEditable());
        });
    assertEquals("draft", text());
    assertTrue(pad.editor.isEditable());
  }

  private void recoverAfter(Runnable edit) throws IOException {
    interact(edit);
    await(() -> drafts() == 1);
    Path abandoned = folder.resolve("abandoned.lacuna");
    try (var files = Files.list(folder.resolve("home/recovery"))) {
      Files.copy(
          files.filter(it -> it.toString().endsWith(".lacuna")).findFirst().orElseThrow(),
          abandoned);
    }
    assertFalse(Files.readString(abandoned).contains("secret"));
    act(() -> pad.files.recover(abandoned));
  }

  @Test
  void aRecoveredMarkdownFileIsSavedAsItWouldHaveBeen() throws IOException {
    String markdown =
        "secret _one_\r\ntwo [a][b][^c]\r\n\r\n<script>d()</script>\r\n\r\n+ $e$\r\n\r\n[b]:  f\r\n[^c]: g";
    Path file = open("a.md", markdown);
    recoverAfter(() -> pad.editor.getDocument().replace(0, 6, "new"));
    save();
    assertEquals(markdown.replace("secret", "new"), Files.readString(file));
    assertEquals(List.of(), asked);
  }

  @Test
  void aRecoveredWordFileKeepsThePartsThatOnlyItsOriginHas() throws IOException {
    Path file = folder.resolve("a.docx");
    DocumentFormats.write(RichDocument.of("secret text"), file);
    try (var zip = FileSystems.newFileSystem(file)) {
      Files.writeString(zip.getPath("extra.xml"), "<extra/>");
    }
    act(() -> pad.files.open(file));
    recoverAfter(() -> pad.editor.getDocument().replace(0, 6, "new"));
    save();
    assertEquals("new text", DocumentFormats.read(file).text());
    try (var zip = FileSystems.newFileSystem(file)) {
      assertEquals("<extra/>", Files.readString(zip.getPath("extra.xml")));
    }
  }

  @Test
  void aRecoveredFileStillWarnsOfWhatWasNotRead() throws IOException {
    open("a.html", "<p>a<!-- b --></p>");
    recoverAfter(() -> pad.editor.replaceSelection("c"));
    save("Cancel");
    assertTrue(asked.get(0).contains("Comments in the HTML were left out."), asked.toString());
  }
}
