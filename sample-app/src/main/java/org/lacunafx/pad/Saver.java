package org.lacunafx.pad;

import static org.lacunafx.pad.PadText.text;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.format.EncodingException;
import org.lacunafx.text.Snapshot;

/**
 * Saves a snapshot in the background, after warning of anything that saving would lose. A Markdown
 * file keeps the scripts that its author put in it.
 */
final class Saver {
  private final RichTextEditor editor;
  private final Questions questions;
  private final FileCommands files;

  /** Losses that the person has accepted for a file, so that they are asked only once. */
  private final Map<Path, Set<String>> accepted = new HashMap<>();

  Saver(RichTextEditor editor, Questions questions, FileCommands files) {
    this.editor = editor;
    this.questions = questions;
    this.files = files;
  }

  void save(boolean askWhere, Runnable then) {
    files.jobs.whenIdle(
        () -> {
          Source file = files.source.get();
          if (askWhere || file == null) {
            questions
                .fileToSave(file == null ? null : file.path())
                .ifPresent(
                    path ->
                        check(
                            new Source(
                                path,
                                DocumentFormats.forPath(path).orElse(DocumentFormats.LACUNA),
                                "",
                                List.of()),
                            then));
            return;
          }
          String answer =
              !file.changedElsewhere()
                  ? text("overwrite")
                  : questions.ask(
                      text("changed", file.name()),
                      text("overwrite.detail"),
                      text("save.as"),
                      text("overwrite"),
                      text("cancel"));
          if (answer.equals(text("overwrite"))) {
            check(file, then);
          } else if (answer.equals(text("save.as"))) {
            save(true, then);
          }
        });
  }

  /** Writes to nowhere first, to learn what the format would lose. */
  private void check(Source target, Runnable then) {
    RichDocument document = editor.getDocument();
    Snapshot<ParagraphStyle, TextStyle> snapshot = document.snapshot();
    long revision = document.history().revision();
    Runnable write =
        () ->
            files.jobs.start(
                text("saving", target.name()),
                conversion -> {
                  DocumentFormats.write(
                      snapshot, target.path(), target.format(), conversion.setKeepsScripts(true));
                  return new Source(
                      target.path(), target.format(), Source.stampOf(target.path()), List.of());
                },
                saved -> {
                  document.history().markSaved(revision);
                  files.source.set(saved);
                  files.note.set(text("saving.done", saved.name()));
                  then.run();
                },
                failure -> failed(target, failure, then));
    if (target.format().equals(DocumentFormats.LACUNA)) {
      write.run();
      return;
    }
    files.jobs.start(
        text("saving", target.name()),
        conversion -> {
          target.unread().forEach(conversion::reportLoss);
          target
              .format()
              .write(snapshot, OutputStream.nullOutputStream(), conversion.setKeepsScripts(true));
          if (target.format().equals(DocumentFormats.MARKDOWN)
              && !new PicturesBeside(target.path()).findsAllIn(snapshot)) {
            conversion.reportLoss(text("lossy.pictures"));
          }
          return conversion.losses();
        },
        losses -> warn(target, losses, write, then),
        failure -> failed(target, failure, then));
  }

  private void warn(Source target, List<String> losses, Runnable write, Runnable then) {
    Set<String> known = accepted.computeIfAbsent(target.path(), path -> new HashSet<>());
    String answer =
        known.containsAll(losses)
            ? text("save.anyway")
            : questions.ask(
                text("lossy", target.name()),
                "• " + String.join("\n• ", losses),
                text("save.as"),
                text("save.anyway"),
                text("cancel"));
    if (answer.equals(text("save.anyway"))) {
      known.addAll(losses);
      write.run();
    } else if (answer.equals(text("save.as"))) {
      save(true, then);
    }
  }

  private void failed(Source target, Throwable failure, Runnable then) {
    if (!(failure instanceof EncodingException)) {
      files.report(text("saving.failed", target.name()), failure);
    } else if (questions
        .ask(
            text("utf8.ask", target.name()),
            text("utf8.detail", String.valueOf(failure.getMessage())),
            text("utf8"),
            text("cancel"))
        .equals(text("utf8"))) {
      editor.getDocument().setProperty(DocumentFormats.ENCODING_PROPERTY, null);
      check(target, then);
    }
  }
}
