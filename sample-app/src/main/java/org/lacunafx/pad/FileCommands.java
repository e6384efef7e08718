package org.lacunafx.pad;

import static org.lacunafx.pad.PadText.text;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.lacunafx.compare.Comparison;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.text.Snapshot;

/** New, open, compare, reload and close. None of them lets go of unsaved work without asking. */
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
    choose(this::load);
  }

  /** Shows a new document: this one, with what another file has instead as tracked changes. */
  void chooseAndCompare() {
    choose(this::compare);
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
    startReplacing(
        text("recover"),
        text("recover.failed", draft),
        conversion -> RecoveryFile.read(draft),
        recovered -> {
          show(recovered.document(), recovered.source());
          recovery.inherit(draft);
          note.set(text("recover.done"));
        });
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
    String detail = editor.isModified() ? text("reload.discards") : text("reload.detail");
    String[] choices =
        editor.isModified()
            ? new String[] {text("reload.keep"), text("reload"), text("cancel")}
            : new String[] {text("reload"), text("reload.keep")};
    if (questions.ask(text("changed", file.name()), detail, choices).equals(text("reload"))) {
      load(file.path());
    }
  }

  void report(String headline, Throwable failure) {
    if (failure instanceof InterruptedIOException) {
      note.set(text("cancelled"));
    } else {
      questions.ask(
          headline,
          failure instanceof IOException
              ? String.valueOf(failure.getMessage())
              : text("unexpected", failure),
          text("ok"));
    }
  }

  private void choose(Consumer<Path> use) {
    afterSettling(
        () ->
            questions
                .fileToOpen(settings.recentFiles.stream().findFirst().orElse(null))
                .ifPresent(use));
  }

  private void afterSettling(Runnable next) {
    jobs.whenIdle(
        () -> {
          Source file = source.get();
          String answer =
              !editor.isModified()
                  ? text("save.not")
                  : questions.ask(
                      file == null ? text("unsaved.askUntitled") : text("unsaved.ask", file.name()),
                      text("unsaved.detail"),
                      text("save"),
                      text("save.not"),
                      text("cancel"));
          if (answer.equals(text("save"))) {
            saver.save(
                false, () -> afterSettling(next)); // More may have been typed during the save.
          } else if (answer.equals(text("save.not"))) {
            next.run();
          }
        });
  }

  private void compare(Path path) {
    record Compared(RichDocument document, List<String> unread) {}
    String name = String.valueOf(path.getFileName());
    Snapshot<ParagraphStyle, TextStyle> own = editor.getDocument().snapshot();
    startReplacing(
        text("comparing", name),
        text("opening.failed", name),
        conversion ->
            new Compared(
                Comparison.of(own, read(path, conversion).snapshot(), name), conversion.losses()),
        compared -> {
          show(compared.document, null);
          note.set(
              (text(
                          compared.document.review().hasChanges()
                              ? "comparing.done"
                              : "comparing.same",
                          name)
                      + " "
                      + String.join(" ", compared.unread))
                  .strip());
        });
  }

  private static RichDocument read(Path path, Conversion conversion) throws IOException {
    if (DocumentFormats.forPath(path).equals(Optional.of(DocumentFormats.MARKDOWN))) {
      conversion.setPictureLoader(new PicturesBeside(path));
    }
    return DocumentFormats.read(path, conversion);
  }

  private void load(Path path) {
    record Opened(RichDocument document, Source source) {}
    startReplacing(
        text("opening", path.getFileName()),
        text("opening.failed", path.getFileName()),
        conversion -> {
          String stamp = Source.stampOf(path);
          RichDocument document = read(path, conversion);
          return new Opened(
              document,
              new Source(path, conversion.format().orElseThrow(), stamp, conversion.losses()));
        },
        opened -> {
          show(opened.document, opened.source);
          note.set(String.join(" ", opened.source.unread()));
        });
  }

  /** Starts a job that ends by showing another document. */
  private <T> void startReplacing(
      String what, String ifFailed, Jobs.Work<T> work, Consumer<T> show) {
    editor.setEditable(false); // Whatever was typed meanwhile would be thrown away.
    jobs.start(
        what,
        work,
        show,
        failure -> {
          editor.setEditable(true);
          report(ifFailed, failure);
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
