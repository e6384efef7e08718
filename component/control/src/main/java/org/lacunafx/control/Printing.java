package org.lacunafx.control;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.print.PageLayout;
import javafx.print.PageOrientation;
import javafx.print.PageRange;
import javafx.print.Paper;
import javafx.print.Printer;
import javafx.print.PrinterJob;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Translate;
import org.lacunafx.control.support.Stylesheet;
import org.lacunafx.control.view.Pages;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.styles.Theme;

/**
 * Prints an editor's document in the light theme, with no caret, selection, zoom or highlights.
 * Changes print as its {@link ReviewMode} shows them.
 */
public final class Printing {
  /** Printers round the sizes of paper, by less than this many points. */
  private static final double SAME_SIZE = 2;

  private Printing() {}

  /**
   * Prints the pages that a job asks for. The caller shows any dialog first, and ends the job. The
   * job's page ranges are cleared, since it is given only the pages in them.
   *
   * <p>If the document has a page set-up, or the editor shows pages, these are {@linkplain
   * #pages(RichTextEditor) its own pages}. Each goes on paper of its size, or if the printer has
   * none, on the job's, scaled down to fit. Any other document is cut to the job's page layout.
   *
   * @return false if the job failed or was cancelled
   */
  public static boolean print(RichTextEditor editor, PrinterJob job) {
    PageLayout layout = job.getJobSettings().getPageLayout();
    boolean own = editor.getPageView().isEnabled() || hasPageSetup(editor.getDocument());
    List<Node> pages =
        own
            ? pages(editor)
            : pages(editor, layout.getPrintableWidth(), layout.getPrintableHeight());
    PageRange[] ranges = job.getJobSettings().getPageRanges();
    // A job that has ranges takes the first page that it is given for page 1, and drops it.
    job.getJobSettings().setPageRanges();
    return IntStream.rangeClosed(1, pages.size())
        .filter(
            page ->
                ranges == null
                    || ranges.length == 0
                    || Stream.of(ranges)
                        .anyMatch(it -> it.getStartPage() <= page && page <= it.getEndPage()))
        .allMatch(
            page ->
                own
                    ? printWhole(pages.get(page - 1), job, layout.getPaper())
                    : job.printPage(pages.get(page - 1)));
  }

  /**
   * Returns the document's own pages, as it is now: those of the page view and of a PDF file. Each
   * node is as large as its paper, in points, and is made when it is asked for.
   */
  public static List<Node> pages(RichTextEditor editor) {
    return pagesOf(copyOf(editor), editor, false);
  }

  /**
   * Cuts the document, as it is now, into pages that it fills, in the editor's font. Its own paper,
   * margins, columns, headers and footers are left out. Footnotes go at the foot of their page.
   *
   * @param width the printable width, in points
   * @param height the printable height, in points
   * @return the pages, each made when it is asked for
   */
  public static List<Node> pages(RichTextEditor editor, double width, double height) {
    if (!(width >= 1 && height >= 1)) {
      throw new IllegalArgumentException("A page cannot be " + width + " by " + height + " points");
    }
    RichDocument copy = copyOf(editor);
    Section sheet =
        Section.A4.withPaper(width, height).withMargins(new Section.Margins(0, 0, 0, 0, 0, 0));
    copy.restyleParagraphs(
        0,
        copy.paragraphCount(),
        it -> it.get(Setting.SECTION).isPresent() ? it.with(Setting.SECTION, sheet) : it);
    copy.setProperty(Setting.SECTION.name(), Setting.SECTION.print(sheet));
    return pagesOf(copy, editor, true);
  }

  private static boolean hasPageSetup(RichDocument document) {
    return document.properties().containsKey(Setting.SECTION.name())
        || document.paragraphs(0, document.length()).stream()
            .anyMatch(it -> Sections.endedBy(it.style()).isPresent());
  }

  private static boolean printWhole(Node page, PrinterJob job, Paper usual) {
    double width = page.getLayoutBounds().getWidth();
    double height = page.getLayoutBounds().getHeight();
    double shorter = Math.min(width, height);
    double longer = Math.max(width, height);
    Paper paper =
        Stream.concat(
                Stream.of(usual),
                job.getPrinter().getPrinterAttributes().getSupportedPapers().stream())
            .filter(
                it ->
                    Math.abs(it.getWidth() - shorter) < SAME_SIZE
                        && Math.abs(it.getHeight() - longer) < SAME_SIZE)
            .findFirst()
            .orElse(usual);
    PageLayout layout =
        job.getPrinter()
            .createPageLayout(
                paper,
                width > height ? PageOrientation.LANDSCAPE : PageOrientation.PORTRAIT,
                Printer.MarginType.HARDWARE_MINIMUM);
    double scale =
        paper.getWidth() + SAME_SIZE > shorter && paper.getHeight() + SAME_SIZE > longer
            ? 1
            : Math.min(paper.getWidth() / shorter, paper.getHeight() / longer);
    // A job counts from the corner of what it can print, and a page from that of the paper.
    page.getTransforms()
        .addAll(
            new Translate(-layout.getLeftMargin(), -layout.getTopMargin()),
            new Scale(scale, scale));
    return job.printPage(layout, page);
  }

  private static RichDocument copyOf(RichTextEditor editor) {
    return editor.getReviewMode() == ReviewMode.ORIGINAL
        ? editor.getDocument().review().original()
        : RichDocument.of(editor.getDocument().snapshot());
  }

  private static List<Node> pagesOf(RichDocument copy, RichTextEditor editor, boolean ownFont) {
    Pane paper = new Pane();
    paper.getStyleClass().add("lacuna-editor");
    paper.getStylesheets().addAll(Stylesheet.URL, Theme.LIGHT.stylesheet());
    editor
        .commands
        .display()
        .map(display -> display.view().bodyFont())
        .ifPresent(
            font ->
                paper.setStyle(
                    "-fx-font-family: \""
                        + font.getFamily()
                        + "\"; -fx-font-size: "
                        + font.getSize()
                        + "px;"));
    new Scene(paper).setFill(null); // CSS is applied only inside a scene.

    return new Pages(
        copy,
        Math.max(1, editor.getTabSize()),
        paper,
        ownFont,
        editor.view.markingsOf(copy, editor.getReviewMode()),
        editor.commands.state.options.nodeFactoryOrNone());
  }
}
