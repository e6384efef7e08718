package org.lacunafx.benchmarks;

import static org.lacunafx.benchmarks.Report.header;
import static org.lacunafx.benchmarks.Report.ratio;
import static org.lacunafx.benchmarks.Report.row;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.RichDocument;

/** What the first editor costs in time, and each further one in memory. */
final class StartReport {
  private static final int PROCESSES = 11;
  private static final int MESSAGES = 300;

  private StartReport() {}

  /** Shows the named control, types a word, and prints how many ms the process took for that. */
  public static void main(String[] arguments) {
    TestWindow window =
        TestWindow.showing(
            () -> arguments[0].equals("Lacuna") ? new RichTextEditor() : new TextArea());
    Editor editor = new Editor(window.content(), window.content(), () -> {});
    window.millis(editor.target()::requestFocus);
    window.millis(() -> IntStream.range(0, 5).forEach(key -> editor.type()));
    window.millis(() -> {}); // The frame with the word has been painted when the next is laid out.
    long now = System.currentTimeMillis();
    System.out.println(now - ManagementFactory.getRuntimeMXBean().getStartTime());
    Platform.exit();
  }

  static void run() {
    double[] times =
        Report.inTurns(
            List.of("Lacuna", "TextArea"),
            peer -> NewJvm.figure(StartReport.class, peer),
            PROCESSES);
    header("Starting", "Lacuna", "Beside", "Its figure", "Lacuna's over it");
    row(
        "a new JVM, the first editor and the first word, ms",
        times[0],
        "`TextArea`",
        times[1],
        ratio(times[0], times[1]));
    double ours = kilobytes(StartReport::message);
    double theirs = kilobytes(StartReport::flow);
    row("one more small read-only editor, KB", ours, "`TextFlow`", theirs, ratio(ours, theirs));
  }

  private static Node message(String text) {
    RichDocument document = RichDocument.of(text);
    document.restyle(0, 5, style -> style.withBold(true));
    RichTextEditor editor = new RichTextEditor(document);
    editor.setEditable(false);
    editor.setFitContent(true);
    return editor;
  }

  private static Node flow(String text) {
    Text bold = new Text(text.substring(0, 5));
    bold.setFont(Font.font(null, FontWeight.BOLD, -1));
    return new TextFlow(bold, new Text(text.substring(5)));
  }

  /** The first batch pays for what all share. */
  private static double kilobytes(Function<String, Node> message) {
    TestWindow window = TestWindow.get();
    VBox list = new VBox();
    window.millis(() -> window.show(list));
    LongSupplier addBatch =
        () -> {
          window.millis(
              () ->
                  IntStream.range(0, MESSAGES)
                      .forEach(
                          at ->
                              list.getChildren().add(message.apply(Prose.oneParagraph(200) + at))));
          window.millis(() -> {});
          return Report.liveHeap();
        };
    long before = addBatch.getAsLong();
    return (addBatch.getAsLong() - before) / 1024.0 / MESSAGES;
  }
}
