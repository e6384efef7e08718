package org.lacunafx.benchmarks;

import static org.lacunafx.benchmarks.ModelBenchmarks.TEN_MILLION;
import static org.lacunafx.benchmarks.Report.header;
import static org.lacunafx.benchmarks.Report.ratio;
import static org.lacunafx.benchmarks.Report.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openjdk.jol.info.GraphLayout;

/** The tables that need no window. */
final class ModelReport {
  private static final List<String> PEERS = List.of("Lacuna", "RichTextFX", "Swing", "Floor");
  private static final int MILLION = 1_000_000;

  private ModelReport() {}

  /** Returns the traces in a folder, and the generated one. */
  static List<String> tracesIn(Optional<Path> folder) throws IOException {
    List<String> names = new ArrayList<>();
    if (folder.isPresent()) {
      try (Stream<Path> files = Files.list(folder.get())) {
        files
            .map(Path::toString)
            .filter(it -> it.endsWith(".json.gz"))
            .sorted()
            .forEach(names::add);
      }
    }
    names.add(Trace.GENERATED);
    return names;
  }

  static void traces(List<String> names) throws IOException {
    peersHeader("Trace, ns per edit");
    for (String name : names) {
      peersRow(
          Path.of(name).getFileName().toString().replace(".json.gz", ""),
          "trace",
          name,
          Trace.named(name).patches().size());
    }
  }

  static void operations() {
    peersHeader("Work");
    peersRow("load 10 million characters, ms", "load", TEN_MILLION, 1e6);
    peersRow(
        "embolden 20 of every 40 in 1 million, ns per run", "embolden", MILLION, MILLION / 40.0);
    peersRow("one edit at a random place in 10 million, µs", "editAnywhere", TEN_MILLION, 1e3);
    header("Work", "Lacuna", "Beside", "Its time", "Lacuna's time over it");
    beside(
        "replace 100,000 matches in 10 million, ms",
        Jmh.nanos("replaceAll", "Lacuna", 0) / 1e6,
        "`Matcher.replaceAll`",
        Jmh.nanos("replaceAll", "Matcher", 0) / 1e6);
    beside(
        "a key with 100,000 positions, ns",
        Jmh.nanos("typeAndErase", "Lacuna", 100_000) / 100,
        "none",
        Jmh.nanos("typeAndErase", "Lacuna", 0) / 100);
    beside(
        "edit at 1,000 places in 10 million and undo, ms",
        Jmh.nanos("editEverywhere", "Lacuna", TEN_MILLION) / 1e6,
        "crossing the text twice",
        2 * Jmh.nanos("editTopAndBottom", "Lacuna", TEN_MILLION) / 1e6);
  }

  static void scale() {
    header(
        "Far jumps, µs per edit",
        "Characters",
        "Lacuna",
        "Floor",
        "Lacuna's time over the floor's");
    for (String benchmark : List.of("editAnywhere", "editTopAndBottom")) {
      for (int millions : List.of(1, 10, 100)) {
        double ours = Jmh.nanos(benchmark, "Lacuna", millions * MILLION) / 1e3;
        double floor = Jmh.nanos(benchmark, "Floor", millions * MILLION) / 1e3;
        row(
            benchmark.equals("editAnywhere") ? "a random place" : "top, bottom, top",
            millions + " million",
            ours,
            floor,
            ratio(ours, floor));
      }
    }
  }

  static void memory() {
    header("Bytes per character, half of it bold", "Lacuna", "RichTextFX", "Swing", "Floor");
    for (boolean latin : List.of(true, false)) {
      String text = latin ? Prose.of(MILLION) : Prose.of(MILLION).replace('q', 'ж');
      row(
          Stream.<Object>concat(
                  Stream.of(latin ? "Latin-1" : "any text"),
                  PEERS.stream()
                      .map(
                          peer -> {
                            Model model =
                                ModelBenchmarks.emboldenHalf(Model.of(peer, text), MILLION);
                            model.forgetHistory();
                            return (double) (bytes(model) - bytes(Model.of(peer, ""))) / MILLION;
                          }))
              .toArray());
    }
  }

  static void list() {
    header("500,000 elements, ms", "GapBuffer", "ArrayList", "ArrayList's time over GapBuffer's");
    for (String work : List.of("append", "prepend", "insert", "remove", "mix")) {
      double ours = Jmh.nanos(work, "GapBuffer", 0) / 1e6;
      double theirs =
          (work.equals("append") || work.equals("mix")
                  ? Jmh.nanos(work, "ArrayList", 0)
                  : Jmh.nanosOnce(work, "ArrayList"))
              / 1e6;
      row(work, ours, theirs, ratio(theirs, ours));
    }
  }

  static long bytes(Object root) {
    return GraphLayout.parseInstance(root).totalSize();
  }

  private static void beside(String work, double ours, String other, double theirs) {
    row(work, ours, other, theirs, ratio(ours, theirs));
  }

  private static void peersHeader(String title) {
    header(
        title,
        "Lacuna",
        "RichTextFX",
        "Swing",
        "Floor",
        "Faster than RichTextFX",
        "Faster than Swing",
        "Time over the floor's",
        "Lacuna with a listener");
  }

  private static void peersRow(String work, String benchmark, Object subject, double divisor) {
    double[] times =
        PEERS.stream().mapToDouble(peer -> Jmh.nanos(benchmark, peer, subject) / divisor).toArray();
    row(
        work,
        times[0],
        times[1],
        times[2],
        times[3],
        ratio(times[1], times[0]),
        ratio(times[2], times[0]),
        ratio(times[0], times[3]),
        Jmh.nanos(benchmark, "Watched", subject) / divisor);
  }
}
