package org.lacunafx.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Position;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Work on a model. {@link ModelReport} chooses the parameters. */
@SuppressWarnings("NullAway.Init") // JMH runs the set-up methods.
public class ModelBenchmarks {
  static final int TEN_MILLION = 10_000_000;

  /** Which model, and on what. */
  @State(Scope.Benchmark)
  public static class Input {
    @Param("Lacuna")
    String peer;

    @Param("0")
    String subject;

    String text;

    @Setup
    public void write() {
      text = subject.matches("\\d+") ? Prose.of(Integer.parseInt(subject)) : "";
    }
  }

  /** A trace. */
  @State(Scope.Benchmark)
  public static class Recording {
    Trace trace;

    @Setup
    public void read(Input input) throws IOException {
      trace = Trace.named(input.subject);
    }
  }

  /** A document that is new for each call. */
  @State(Scope.Benchmark)
  public static class Fresh {
    Model model;

    @Setup(Level.Invocation)
    public void load(Input input) {
      model = Model.of(input.peer, input.text);
    }
  }

  /** A document that is edited again and again. */
  @State(Scope.Benchmark)
  public static class Kept {
    final Random random = new Random(1);
    Model model;
    int edits;

    @Setup
    public void load(Input input) {
      model = Model.of(input.peer, input.text);
    }
  }

  /** A million characters, and as many tracked positions as the subject says. */
  @State(Scope.Benchmark)
  public static class Tracked {
    RichDocument document;
    List<Position> positions;

    @Setup(Level.Iteration)
    public void load(Input input) {
      document = RichDocument.of(Prose.of(1_000_000));
      positions =
          IntStream.range(0, Integer.parseInt(input.subject))
              .mapToObj(i -> document.track(i * 10))
              .toList();
    }
  }

  /** Ten million characters with 100,000 matches. */
  @State(Scope.Benchmark)
  public static class Haystack {
    final String text =
        IntStream.range(0, 100_000)
            .mapToObj(i -> "needle")
            .collect(Collectors.joining(Prose.of(94)));
    final Pattern needle = Pattern.compile("needle");
    RichDocument document;

    @Setup(Level.Invocation)
    public void load() {
      document = RichDocument.of(text);
    }
  }

  @Benchmark
  public Object trace(Input input, Recording recording) {
    return recording.trace.playOn(Model.of(input.peer, ""));
  }

  @Benchmark
  public Object load(Input input) {
    return Model.of(input.peer, input.text);
  }

  @Benchmark
  public Object embolden(Input input, Fresh fresh) {
    return emboldenHalf(fresh.model, input.text.length());
  }

  @Benchmark
  public void editAnywhere(Input input, Kept kept) {
    int at = kept.random.nextInt(input.text.length());
    kept.model.replace(at, at, "x");
  }

  @Benchmark
  public void editTopAndBottom(Input input, Kept kept) {
    int at = kept.edits++ % 2 * input.text.length();
    kept.model.replace(at, at, "x");
  }

  /** One transaction that edits at 1,000 places from top to bottom, and its undo. */
  @Benchmark
  public void editEverywhere(Input input, Kept kept) {
    RichDocument document = ((Model.Lacuna) kept.model).document;
    int step = input.text.length() / 1000;
    document.transact(
        () -> IntStream.range(0, 1000).forEach(at -> document.replace(at * step, at * step, "x")));
    document.history().undo();
  }

  @Benchmark
  public void typeAndErase(Tracked tracked) {
    for (int at = 500_005; at < 500_055; at++) {
      tracked.document.replace(at, at, "x");
    }
    for (int at = 500_055; at > 500_005; at--) {
      tracked.document.replace(at - 1, at, "");
    }
  }

  @Benchmark
  public Object replaceAll(Input input, Haystack haystack) {
    return input.peer.equals("Lacuna")
        ? (Object) haystack.document.replaceAll(haystack.needle, "thimble")
        : haystack.needle.matcher(haystack.text).replaceAll("thimble");
  }

  static Model emboldenHalf(Model model, int length) {
    for (int at = 0; at + 20 <= length; at += 40) {
      model.embolden(at, at + 20);
    }
    return model;
  }
}
