package org.lacunafx.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.lacunafx.buffer.GapBuffer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** {@code GapBuffer} and {@code ArrayList}, at 500,000 elements. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH runs the set-up method.
public class ListBenchmarks {
  private static final int SIZE = 500_000;
  private static final Integer ELEMENT = 7;

  @Param("GapBuffer")
  String peer;

  private List<Integer> empty;
  private List<Integer> full;

  @Setup(Level.Invocation)
  public void fill() {
    empty = peer.equals("GapBuffer") ? new GapBuffer<>() : new ArrayList<>();
    full = peer.equals("GapBuffer") ? new GapBuffer<>() : new ArrayList<>();
    full.addAll(Collections.nCopies(SIZE, ELEMENT));
  }

  @Benchmark
  public Object append() {
    for (int i = 0; i < SIZE; i++) {
      empty.add(ELEMENT);
    }
    return empty;
  }

  @Benchmark
  public Object prepend() {
    for (int i = 0; i < SIZE; i++) {
      empty.add(0, ELEMENT);
    }
    return empty;
  }

  @Benchmark
  public Object insert() {
    for (int i = 0; i < SIZE / 2; i++) {
      full.add(SIZE / 4 + i, ELEMENT);
    }
    return full;
  }

  @Benchmark
  public Object remove() {
    for (int i = 0; i < SIZE / 2; i++) {
      full.remove(SIZE / 4);
    }
    return full;
  }

  /** 50,000 inserts and removes, of which one in five is somewhere new. */
  @Benchmark
  public Object mix() {
    Random random = new Random(1);
    int at = 0;
    for (int i = 0; i < SIZE / 10; i++) {
      at = random.nextInt(5) == 0 ? random.nextInt(SIZE - SIZE / 10) : at;
      if (random.nextBoolean()) {
        full.add(at++, ELEMENT);
      } else {
        full.remove(at);
      }
    }
    return full;
  }
}
