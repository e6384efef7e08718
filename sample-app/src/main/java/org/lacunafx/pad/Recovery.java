package org.lacunafx.pad;

import static org.lacunafx.pad.PadText.text;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Snapshot;

/**
 * Keeps a draft of unsaved work on disk. A window holds a lock beside its draft, which the system
 * frees if the process dies, and that is how a later run knows that the draft was abandoned.
 */
final class Recovery {
  private static final System.Logger LOG = System.getLogger(Recovery.class.getName());

  private interface Chore {
    void run() throws IOException;
  }

  private final RichTextEditor editor;
  private final Path draft;
  private final Consumer<String> onTrouble;
  private final PauseTransition delay = new PauseTransition(Duration.seconds(2));
  private final ExecutorService disk =
      Executors.newSingleThreadExecutor(
          chore -> {
            Thread thread = new Thread(chore, "Lacuna Pad recovery");
            thread.setDaemon(true);
            return thread;
          });
  private final Runnable onEdit = this::changed;
  private @Nullable FileChannel lock;
  private @Nullable Source source;
  private boolean writing;

  Recovery(RichTextEditor editor, Path home, Consumer<String> onTrouble) {
    this.editor = editor;
    this.draft = folder(home).resolve(UUID.randomUUID() + ".lacuna");
    this.onTrouble = onTrouble;
    delay.setOnFinished(finished -> writeDraft(() -> {}));
    editor.getDocument().history().addListener(onEdit);
    editor
        .documentProperty()
        .addListener(
            (property, old, now) -> {
              old.history().removeListener(onEdit);
              now.history().addListener(onEdit);
              changed();
            });
  }

  static List<Path> abandonedDrafts(Path home) {
    File[] drafts = folder(home).toFile().listFiles((folder, name) -> name.endsWith(".lacuna"));
    return drafts == null
        ? List.of()
        : Stream.of(drafts).map(File::toPath).filter(Recovery::isAbandoned).sorted().toList();
  }

  void setSource(@Nullable Source file) {
    source = file;
  }

  /** Deletes an abandoned draft, but only once this window has written its own. */
  void inherit(Path abandoned) {
    writeDraft(() -> delete(abandoned));
  }

  void close() {
    delay.stop();
    editor.getDocument().history().removeListener(onEdit);
    submit(this::discard);
    CompletableFuture.runAsync(disk::shutdown, disk).join(); // The process may be about to end.
  }

  private void changed() {
    if (!editor.getDocument().history().isModified()) {
      delay.stop();
      submit(this::discard);
    } else if (delay.getStatus() != Animation.Status.RUNNING) {
      delay.playFromStart(); // Not put off by more typing, or steady typing would never be drafted.
    }
  }

  private void writeDraft(Chore then) {
    if (writing) {
      Platform.runLater(this::changed);
      return;
    }
    writing = true;
    Snapshot<ParagraphStyle, TextStyle> snapshot = editor.getDocument().snapshot();
    Source from = source;
    submit(
        () -> {
          try {
            takeLock();
            RecoveryFile.write(snapshot, from, draft);
            then.run();
          } finally {
            Platform.runLater(() -> writing = false);
          }
        });
  }

  private void takeLock() throws IOException {
    if (lock == null) {
      Files.createDirectories(draft.getParent());
      lock = FileChannel.open(lockOf(draft), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      lock.lock();
    }
  }

  private void discard() throws IOException {
    if (lock != null) {
      Files.deleteIfExists(draft);
      lock.close();
      lock = null;
      delete(draft);
    }
  }

  private void submit(Chore chore) {
    disk.execute(
        () -> {
          try {
            chore.run();
          } catch (IOException failure) {
            Platform.runLater(
                () -> onTrouble.accept(text("draft.failed", String.valueOf(failure.getMessage()))));
          }
        });
  }

  private static void delete(Path draft) throws IOException {
    Files.deleteIfExists(draft);
    Files.deleteIfExists(lockOf(draft));
  }

  private static boolean isAbandoned(Path draft) {
    try (FileChannel channel =
        FileChannel.open(lockOf(draft), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException held) {
      LOG.log(System.Logger.Level.DEBUG, "Leaving a draft alone: " + held);
      return false;
    }
  }

  private static Path lockOf(Path draft) {
    return draft.resolveSibling(draft.getFileName() + ".lock");
  }

  private static Path folder(Path home) {
    return home.resolve("recovery");
  }
}
