package org.lacunafx.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;

/** Runs suites, and prints each one's table. */
public final class Benchmarks {
  private interface Suite {
    void run() throws Exception;
  }

  private Benchmarks() {}

  /** Takes {@code --traces FOLDER} and the names of suites. */
  public static void main(String[] arguments) throws Exception {
    List<String> words = new ArrayList<>(List.of(arguments));
    int option = words.indexOf("--traces");
    Optional<Path> traces =
        option < 0 ? Optional.empty() : Optional.of(Path.of(words.remove(option + 1)));
    words.remove("--traces");
    Map<String, Suite> suites = new LinkedHashMap<>();
    suites.put("traces", () -> ModelReport.traces(ModelReport.tracesIn(traces)));
    suites.put("cold", () -> ColdModel.run(ModelReport.tracesIn(traces).get(0)));
    suites.put("model", ModelReport::operations);
    suites.put("scale", ModelReport::scale);
    suites.put("memory", ModelReport::memory);
    suites.put("list", ModelReport::list);
    suites.put("view", ViewReport::peers);
    suites.put("paint", PaintReport::run);
    suites.put("start", StartReport::run);
    suites.put("actions", ActionReport::run);
    suites.put(
        "drop-in",
        () -> {
          DropInReport.run();
          LogReport.run();
        });
    suites.put("formats", FormatReport::run);
    suites.put("word", WordReport::run);
    suites.put("pages", PagesReport::run);
    suites.put("pdf", PdfReport::run);
    suites.put("review", ReviewReport::run);
    if (!suites.keySet().containsAll(words)) {
      throw new IllegalArgumentException("The suites are " + suites.keySet() + ", not " + words);
    }
    System.out.printf(
        "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    try {
      for (String name : words.isEmpty() ? suites.keySet() : words) {
        requireNonNull(suites.get(name)).run();
      }
    } finally {
      Platform.exit();
    }
  }
}
