package org.lacunafx.text;

import java.time.Duration;

/** Text that stops being readable at a deadline. Reading is the only hook that a regex offers. */
final class TimedText implements CharSequence {
  private static final int READS_PER_CHECK = 1 << 14;

  private final CharSequence text;
  private final Duration limit;
  private final long startedAt = System.nanoTime();
  private int reads;

  TimedText(CharSequence text, Duration limit) {
    this.text = text;
    this.limit = limit;
  }

  @Override
  public char charAt(int index) {
    if (++reads % READS_PER_CHECK == 0) {
      if (Thread.currentThread().isInterrupted()) {
        throw new SearchException("The search was interrupted");
      }
      if (Duration.ofNanos(System.nanoTime() - startedAt).compareTo(limit) > 0) {
        throw new SearchException("The search took longer than " + limit.toMillis() + " ms");
      }
    }
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    return text.subSequence(from, to);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
