package org.lacunafx.pad;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.RichDocument;
import org.lacunafx.format.DocumentFormats;

/** New, open, reload and close. None of them lets go of unsaved work without asking. */
final class FileCommands {
  final ObjectProperty<@Nullable Source> source = new SimpleObjectProperty<>();
  final StringProperty note = new SimpleStringProperty("");
  final Jobs jobs = new Jobs();
  final Saver saver;

  private final RichTextEditor editor;
  private final Questions questions;
  private final Settings settings;
  private final Recovery recovery;
  private String ignoredStamp = "";

  FileCommands(RichTextEditor editor, Questions questions, Settings settings, Recovery recovery) {
    this.editor = editor;
    this.questions = questions;
    this.settings = settings;
    this.recovery = recovery;
    saver = new Saver(editor, questions, this);
    source.addListener(
        (property, old, now) -> {
          recovery.setSource(now);
          if (now != null) {
            settings.noteRecent(now.path());
          }
        });
  }

  void newDocument() {
    afterSettling(() -> show(new RichDocument(), null));
  }

  void chooseAndOpen() {
    afterSettling(
        () ->
            questions
                .fileToOpen(settings.recentFiles.stream().findFirst().orElse(null))
                .ifPresent(this::load));
  }

  void open(Path path) {
    afterSettling(() -> load(path));
  }

  void close(Runnable closeWindow) {
    afterSettling(
        () -> {
          recovery.close();
          closeWindow.run();
        });
  }

  /** Shows work that a run which was killed had not saved. */
  void recover(Path draft) {
    jobs.start(
        "Recovering unsaved work",
        conversion -> RecoveryFile.read(draft),
        recovered -> {
          show(recovered.document(), recovered.source());
          recovery.inherit(draft);
          note.set("Unsaved work was recovered.");
        },
        failure -> report("Could not recover unsaved work from " + draft, failure));
  }

  /** Offers to reload a file that another program has changed, once for each change. */
  void checkForOutsideChange() {
    Source file = source.get();
    if (file == null
        || jobs.isBusy()
        || !file.changedElsewhere()
        || Source.stampOf(file.path()).equals(ignoredStamp)) {
      return;
    }
    ignoredStamp = Source.stampOf(file.path());
    String detail =
        editor.isModified()
            ? "Reloading discards the changes that you have made here."
            : "Reload it to see the changes.";
    String[] choices =
        editor.isModified()
            ? new String[] {"Keep mine", "Reload", "Cancel"}
            : new String[] {"Reload", "Keep mine"};
    if (questions
        .ask("Another program has changed " + file.name(), detail, choices)
        .equals("Reload")) {
      load(file.path());
    }
  }

  void report(String headline, Throwable failure) {
    if (failure instanceof InterruptedIOException) {
      note.set("Cancelled.");
    } else {
      questions.ask(
          headline,
          failure instanceof IOException
              ? String.valueOf(failure.getMessage())
              : "Something unexpected went wrong: " + failure,
          "OK");
    }
  }

  private void afterSettling(Runnable next) {
    jobs.whenIdle(
        () -> {
          Source file = source.get();
          String answer =
              !editor.isModified()
                  ? "Don't save"
                  : questions.ask(
                      "Save the changes to " + (file == null ? "this document" : file.name()) + "?",
                      "If you don't, they will be lost.",
                      "Save",
                      "Don't save",
                      "Cancel");
          if (answer.equals("Save")) {
            saver.save(
                false, () -> afterSettling(next)); // More may have been typed during the save.
          } else if (answer.equals("Don't save")) {
            next.run();
          }
        });
  }

  private void load(Path path) {
    record Opened(RichDocument document, Source source) {}
    editor.setEditable(false); // Whatever was typed meanwhile would be thrown away.
    jobs.start(
        "Opening " + path.getFileName(),
        conversion -> {
          String stamp = Source.stampOf(path);
          if (DocumentFormats.forPath(path).equals(Optional.of(DocumentFormats.MARKDOWN))) {
            conversion.setPictureLoader(new PicturesBeside(path));
          }
          RichDocument document = DocumentFormats.read(path, conversion);
          return new Opened(
              document,
              new Source(path, conversion.format().orElseThrow(), stamp, conversion.losses()));
        },
        opened -> {
          show(opened.document, opened.source);
          note.set(String.join(" ", opened.source.unread()));
        },
        failure -> {
          editor.setEditable(true);
          report("Could not open " + path.getFileName(), failure);
        });
  }

  private void show(RichDocument document, @Nullable Source from) {
    note.set("");
    source.set(from);
    editor.setDocument(document);
    editor.setEditable(true);
    editor.requestFocus();
  }
}
