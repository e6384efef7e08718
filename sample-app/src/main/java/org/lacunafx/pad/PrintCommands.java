package org.lacunafx.pad;

import static org.lacunafx.pad.PadText.text;

import java.util.function.Consumer;
import javafx.print.PageLayout;
import javafx.print.PrinterJob;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.Printing;
import org.lacunafx.control.RichTextEditor;

/** Page setup and printing. */
final class PrintCommands {
  private final RichTextEditor editor;
  private final Stage owner;
  private final Questions questions;
  private @Nullable PageLayout layout;

  PrintCommands(RichTextEditor editor, Stage owner, Questions questions) {
    this.editor = editor;
    this.owner = owner;
    this.questions = questions;
  }

  void pageSetup() {
    withJob(
        job -> {
          if (job.showPageSetupDialog(owner)) {
            layout = job.getJobSettings().getPageLayout();
          }
          job.cancelJob();
        });
  }

  void print() {
    withJob(
        job -> {
          if (!job.showPrintDialog(owner)) {
            job.cancelJob();
          } else if (!Printing.print(editor, job) || !job.endJob()) {
            job.cancelJob();
            questions.ask(text("print.failed"), text("print.failed.detail"), text("ok"));
          }
        });
  }

  private void withJob(Consumer<PrinterJob> use) {
    PrinterJob job = PrinterJob.createPrinterJob();
    if (job == null) {
      questions.ask(text("print.none"), text("print.none.detail"), text("ok"));
      return;
    }
    if (layout != null) {
      job.getJobSettings().setPageLayout(layout);
    }
    use.accept(job);
  }
}
