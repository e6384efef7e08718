package org.lacunafx.pad;

import static org.lacunafx.pad.PadText.text;

import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.print.PrinterJob;
import javafx.scene.control.Button;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.Printing;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.pdf.PdfFormat;
import org.lacunafx.styles.Theme;
import org.lacunafx.text.Snapshot;

/** Previews, prints and exports the document's pages, whether its window shows any or not. */
record PrintCommands(
    RichTextEditor editor,
    Stage owner,
    FileCommands files,
    Settings settings,
    Questions questions) {
  void preview() {
    RichTextEditor pages = paged();
    pages.getStyleClass().add("borderless");
    pages.getStylesheets().add(Theme.LIGHT.stylesheet()); // Paper is white in any theme.
    pages.setZoom(0.67);
    Stage stage = new Stage();
    Button print = new Button(text("menu.print"));
    print.setOnAction(event -> print(pages, stage));
    ToolBar tools = new ToolBar(print);
    for (EditorAction zoom : List.of(EditorAction.ZOOM_OUT, EditorAction.ZOOM_IN)) {
      Button button = new Button(zoom.label());
      button.setOnAction(event -> pages.execute(zoom));
      tools.getItems().add(button);
    }
    HBox status = new HBox(StatusBar.pageLabel(pages.getPageView()));
    status.getStyleClass().add("status-bar");
    stage.initOwner(owner);
    stage.setTitle(text("print.preview"));
    Stages.furnish(stage, new BorderPane(pages, tools, null, status, null), 640, 880, settings);
    stage.addEventHandler(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ESCAPE) {
            // On Linux, JavaFX 21 can crash if a window closes during a key's event.
            Platform.runLater(stage::hide);
          }
        });
    pages.requestFocus();
    stage.show();
  }

  void print() {
    print(paged(), owner);
  }

  /** A PDF file cannot be opened again, so the window keeps its own file and stays modified. */
  void exportPdf() {
    files.jobs.whenIdle(
        () -> {
          Source file = files.source.get();
          questions.fileToExport(file == null ? null : file.path()).ifPresent(this::export);
        });
  }

  private void export(Path path) {
    Snapshot<ParagraphStyle, TextStyle> snapshot = editor.getDocument().snapshot();
    String name = String.valueOf(path.getFileName());
    files.jobs.start(
        text("export.running", name),
        conversion -> {
          DocumentFormats.write(snapshot, path, new PdfFormat(), conversion);
          return conversion.losses();
        },
        losses -> {
          files.note.set(text("export.done", name));
          if (!losses.isEmpty()) {
            questions.ask(
                text("export.lossy", name), "• " + String.join("\n• ", losses), text("ok"));
          }
        },
        failure -> files.report(text("export.failed", name), failure));
  }

  /** Returns a read-only editor of the document as it is now. */
  private RichTextEditor paged() {
    RichTextEditor pages = new RichTextEditor(RichDocument.of(editor.getDocument().snapshot()));
    pages.setEditable(false);
    pages.setReviewMode(editor.getReviewMode());
    pages.getPageView().setEnabled(true);
    return pages;
  }

  private void print(RichTextEditor pages, Stage window) {
    PrinterJob job = PrinterJob.createPrinterJob();
    if (job == null) {
      questions.ask(text("print.none"), text("print.none.detail"), text("ok"));
    } else if (!job.showPrintDialog(window)) {
      job.cancelJob();
    } else if (!Printing.print(pages, job) || !job.endJob()) {
      job.cancelJob();
      questions.ask(text("print.failed"), text("print.failed.detail"), text("ok"));
    }
  }
}
