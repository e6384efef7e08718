package org.lacunafx.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.lacunafx.benchmarks.Report.header;
import static org.lacunafx.benchmarks.Report.ratio;
import static org.lacunafx.benchmarks.Report.row;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.control.Spelling;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Review;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/** Runs every action and its undo on a short and a long document, and lists those that grow. */
final class ActionReport {
  /** An editor with its bars and spelling. */
  private record Subject(RichReport report, Editor shown) {
    RichTextEditor editor() {
      return (RichTextEditor) shown.target();
    }
  }

  /** What is selected, whether on pages, and the actions that then take the caret further. */
  private record Place(
      Function<RichReport, List<Selection>> ranges, boolean paged, List<EditorAction> way) {
    static Place of(Function<RichReport, Selection> range) {
      return new Place(range.andThen(List::of), false, List.of());
    }

    Place onPages(EditorAction... further) {
      return new Place(ranges, true, List.of(further));
    }
  }

  /** Those that only open a dialog or a menu, or give the focus away. */
  private static final Pattern ASKING =
      Pattern.compile(
          "EDIT_.*|INSERT_(PICTURE|TABLE|.*NOTE)|NEW_STYLE|ADD_COMMENT|SHOW_CONTEXT_MENU|FOCUS_.*|FIND.*|REPLACE");

  /** Those whose work is with the whole document, or with all of a table. */
  private static final Pattern SWEEPING =
      Pattern.compile(".*_ALL_CHANGES|.*_CONTENTS|.*_COLUMN(_LEFT|_RIGHT)?|DELETE_TABLE");

  private static final int ROUNDS = 3;
  private static final int SAMPLES = 3;
  private static final double GROWTH = 2;
  private static final double NOTICEABLE_MILLIS = 1;

  private ActionReport() {}

  static void run() {
    List<Subject> subjects =
        Stream.of(100_000, ModelBenchmarks.TEN_MILLION).map(ActionReport::open).toList();
    Place first = places().values().iterator().next();
    subjects.forEach(it -> measureAll(it, first, new HashMap<>())); // Or it alone would be cold.
    header("Where", "What grows, ms", "100,000 characters", "10 million", "Ratio");
    places()
        .forEach(
            (where, place) -> {
              Map<String, Double> small = new LinkedHashMap<>();
              Map<String, Double> large = new LinkedHashMap<>();
              for (int round = 0; round < ROUNDS; round++) { // In turns, so that both are as warm.
                measureAll(subjects.get(0), place, small);
                measureAll(subjects.get(1), place, large);
              }
              large.keySet().retainAll(small.keySet());
              large.forEach(
                  (work, millis) -> {
                    double base = requireNonNull(small.get(work));
                    if (millis > GROWTH * base && millis > base + NOTICEABLE_MILLIS) {
                      row(where, work, base, millis, ratio(millis, base));
                    }
                  });
              double[] medians =
                  Stream.of(small, large)
                      .mapToDouble(
                          it -> Report.median(it.values().stream().mapToDouble(millis -> millis)))
                      .toArray();
              row(
                  where,
                  "the median of all " + large.size(),
                  medians[0],
                  medians[1],
                  ratio(medians[1], medians[0]));
            });
  }

  private static Map<String, Place> places() {
    Place inProse = Place.of(it -> Selection.at(it.inProse()));
    Map<String, Place> places = new LinkedHashMap<>();
    places.put("in prose", inProse);
    places.put("at the start", Place.of(it -> Selection.at(0)));
    places.put("on a tracked change", Place.of(it -> it.changeAfter(it.inProse())));
    places.put("on a move", Place.of(it -> it.changeAfter(0)));
    places.put("on a change in a table", Place.of(it -> it.changeAfter(it.inTable())));
    places.put("on a word", Place.of(it -> new Selection(it.inProse(), it.inProse() + 5)));
    places.put(
        "at 1,000 carets",
        new Place(
            it ->
                IntStream.range(0, 1000)
                    .mapToObj(at -> Selection.at(it.inProse() - 20 * at))
                    .toList(),
            false,
            List.of()));
    places.put("in a table", Place.of(it -> Selection.at(it.inTable())));
    places.put("across cells", Place.of(it -> new Selection(it.inTable(), it.inTable() + 300)));
    places.put("from prose into a table", Place.of(RichReport::intoTable));
    places.put("beside a merged column", Place.of(it -> Selection.at(it.inMergedTable())));
    places.put("in a long list", Place.of(it -> Selection.at(it.inList())));
    places.put("in a long cell", Place.of(it -> Selection.at(it.inCell())));
    places.put("in a long insertion", Place.of(it -> Selection.at(it.inInsertion())));
    places.put("on a page", inProse.onPages());
    places.put("in a header", inProse.onPages(EditorAction.EDIT_HEADER));
    places.put("in a footnote", Place.of(RichReport::note).onPages(EditorAction.EDIT_FOOTNOTE));
    return places;
  }

  private static Subject open(int characters) {
    RichReport report = RichReport.of(characters);
    Subject subject =
        new Subject(report, ViewReport.shown(() -> Editor.lacuna(report.document(), true)));
    Spelling spelling = new Spelling(subject.editor());
    TestWindow.get().millis(() -> spelling.setChecker(word -> !word.equals("lazy")));
    while (spelling.isChecking()) {
      TestWindow.get().millis(() -> {});
    }
    return subject;
  }

  private static Map<String, Predicate<Subject>> works() {
    Map<String, Predicate<Subject>> works = new LinkedHashMap<>();
    Fragment<ParagraphStyle, TextStyle> note =
        Fragment.of("A note", ParagraphStyle.BODY, TextStyle.PLAIN);
    works.put("typing", always(it -> it.shown.type()));
    works.put("a new table", always(it -> it.editor().insertTable(2, 2)));
    works.put(
        "a new footnote", always(it -> it.editor().replaceSelection(new Footnote("new", note))));
    works.put("a new comment", it -> it.editor().addComment("Why?").isPresent());
    works.put(
        "a reply to the next comment",
        it -> {
          Review review = it.editor().getDocument().review();
          return review.reply(review.nextComment(it.editor().getSelection()).orElseThrow(), "So");
        });
    for (EditorAction action : EditorAction.values()) {
      if (!ASKING.matcher(action.name()).matches() && !SWEEPING.matcher(action.name()).matches()) {
        works.put(action.name(), it -> it.editor().execute(action));
      }
    }
    return works;
  }

  private static Predicate<Subject> always(Consumer<Subject> work) {
    return subject -> {
      work.accept(subject);
      return true;
    };
  }

  /** Keeps the least time for each work. */
  private static void measureAll(Subject subject, Place place, Map<String, Double> times) {
    TestWindow window = TestWindow.get();
    window.millis(() -> window.show(subject.shown.content()));
    window.millis(subject.editor()::requestFocus);
    window.millis(() -> subject.editor().getPageView().setEnabled(place.paged));
    List<Selection> selected = place.ranges.apply(subject.report);
    works()
        .forEach(
            (name, work) ->
                window.millis(
                    () ->
                        IntStream.range(0, SAMPLES)
                            .forEach(
                                at -> sample(subject, selected, place.way, name, work, times))));
  }

  /** Leaves the editor as it was. */
  private static void sample(
      Subject subject,
      List<Selection> ranges,
      List<EditorAction> way,
      String name,
      Predicate<Subject> work,
      Map<String, Double> times) {
    TestWindow window = TestWindow.get();
    RichTextEditor editor = subject.editor();
    window.millisNow(
        () -> {
          editor.setZoom(1);
          editor.setTrackChanges(false);
          editor.getDocument().history().clear();
          editor.selectRanges(ranges);
        });
    way.forEach(action -> window.millisNow(() -> editor.execute(action)));
    boolean[] ran = {false};
    double millis = window.millisNow(() -> ran[0] = work.test(subject));
    if (ran[0]) {
      times.merge(name, millis, Math::min);
    }
    while (editor.isCanUndo()) {
      times.merge(
          "undo of " + name, window.millisNow(() -> editor.execute(EditorAction.UNDO)), Math::min);
    }
  }
}
