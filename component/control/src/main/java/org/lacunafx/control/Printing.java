package org.lacunafx.control;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.print.PageLayout;
import javafx.print.PageRange;
import javafx.print.PrinterJob;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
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
  private Printing() {}

  /**
   * Prints the pages that a job asks for. The caller shows any dialog first, and ends the job. The
   * job's page ranges are cleared, since it is given only the pages in them.
   *
   * @return false if the job failed or was cancelled
   */
  public static boolean print(RichTextEditor editor, PrinterJob job) {
    PageLayout layout = job.getJobSettings().getPageLayout();
    List<Node> pages = pages(editor, layout.getPrintableWidth(), layout.getPrintableHeight());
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
        .allMatch(page -> job.printPage(pages.get(page - 1)));
  }

  /**
   * Cuts the document, as it is now, into pages. No line is cut in half, nor a table row that fits
   * on a page. Footnotes come at the end.
   *
   * @param width the printable width, in points
   * @param height the printable height, in points
   * @return the pages, each made when it is asked for
   */
  public static List<Node> pages(RichTextEditor editor, double width, double height) {
    if (!(width >= 1 && height >= 1)) {
      throw new IllegalArgumentException("A page cannot be " + width + " by " + height + " points");
    }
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
    RichDocument copy =
        editor.getReviewMode() == ReviewMode.ORIGINAL
            ? editor.getDocument().review().original()
            : RichDocument.of(editor.getDocument().snapshot());
    Section sheet =
        Section.A4.withPaper(width, height).withMargins(new Section.Margins(0, 0, 0, 0, 0, 0));
    UnaryOperator<Section> fitted = it -> it.withPaper(width, height).withMargins(sheet.margins());
    copy.restyleParagraphs(
        0,
        copy.paragraphCount(),
        it -> it.with(Setting.SECTION, it.get(Setting.SECTION).map(fitted).orElse(null)));
    copy.setProperty(
        Setting.SECTION.name(),
        Setting.SECTION.print(fitted.apply(Sections.last(copy.properties()))));
    return new Pages(
        copy,
        Math.max(1, editor.getTabSize()),
        paper,
        true,
        editor.view.markingsOf(copy, editor.getReviewMode()),
        editor.commands.state.options.nodeFactoryOrNone());
  }
}
