package org.lacunafx.benchmarks;

import static org.lacunafx.benchmarks.Report.header;
import static org.lacunafx.benchmarks.Report.ratio;
import static org.lacunafx.benchmarks.Report.row;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.Comment;
import org.lacunafx.document.RichDocument;

/** Tracked typing among 10,000 changes and 1,000 comments, beside plain typing among none. */
final class ReviewReport {
  private static final int CHARACTERS = 1_000_000;
  private static final int SAMPLES = 30;
  private static final int ROUNDS = 11;

  private ReviewReport() {}

  static void run() {
    RichDocument plain = RichDocument.of(Prose.of(CHARACTERS));
    RichDocument reviewed = reviewed();
    header(
        "With toolbar and status bar, ms", "No review", "Tracked, in a reviewed document", "Ratio");
    List<Supplier<Editor>> editors = List.of(() -> open(plain, false), () -> open(reviewed, true));
    compare("type a letter", editors, SAMPLES, Editor::type);
    compare("Backspace", editors, SAMPLES / 2, editor -> editor.press("Backspace"));
  }

  /** Half are deletions and half insertions, by five authors. */
  private static RichDocument reviewed() {
    RichDocument document = RichDocument.of(Prose.of(CHARACTERS));
    for (int i = 0; i < 5000; i++) {
      document.review().setAuthor("Author " + i % 5).setTracking(true);
      document.replace(200 * i + 20, 200 * i + 25, "other");
      if (i % 5 == 0) {
        comment(document, 200 * i + 60, 200 * i + 90);
      }
    }
    if (document.review().changes().size() < 10_000 || document.review().comments().size() < 1000) {
      throw new IllegalStateException("The document has too little to review");
    }
    return document;
  }

  static void comment(RichDocument document, int from, int to) {
    Comment comment =
        new Comment(
            "c" + from, 0, 0, false, List.of(new Comment.Entry("Author 0", null, "Why?", "")));
    document.restyle(from, to, it -> it.plusAttributes(Map.ofEntries(comment.attribute(true))));
  }

  private static Editor open(RichDocument document, boolean tracked) {
    Editor editor = Editor.lacuna(RichDocument.of(document.snapshot()), true);
    ((RichTextEditor) editor.target()).setTrackChanges(tracked);
    return editor;
  }

  private static void compare(
      String name, List<Supplier<Editor>> editors, int samples, Consumer<Editor> work) {
    editors.forEach(open -> ViewReport.warmUp(open, work));
    TestWindow window = TestWindow.get();
    compare(
        name + ", to layout",
        editors,
        editor -> window.medianMillis(samples, () -> {}, () -> work.accept(editor)));
    compare(
        name + ", with painting",
        editors,
        editor -> window.processorMillis(samples, () -> work.accept(editor)));
  }

  private static void compare(
      String name, List<Supplier<Editor>> editors, ToDoubleFunction<Editor> measure) {
    double[] times =
        Report.inTurns(editors, open -> measure.applyAsDouble(ViewReport.shown(open)), ROUNDS);
    row(name, times[0], times[1], ratio(times[1], times[0]));
  }
}
