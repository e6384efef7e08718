package org.lacunafx.buffer;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.ListFeature;
import java.util.Arrays;
import java.util.List;
import junit.framework.TestSuite;

/** Guava's suite for the whole {@code List} contract, with the gap at each end and the middle. */
public class GapBufferListTest {
  public static TestSuite suite() {
    TestSuite all = new TestSuite("GapBuffer");
    for (int halves = 0; halves <= 2; halves++) {
      all.addTest(withGapAt(halves));
    }
    return all;
  }

  private static TestSuite withGapAt(int halves) {
    return ListTestSuiteBuilder.using(
            new TestStringListGenerator() {
              @Override
              protected List<String> create(String[] elements) {
                var list = new GapBuffer<>(Arrays.asList(elements));
                list.reserve(3);
                list.moveGap(elements.length * halves / 2);
                return list;
              }
            })
        .named("gap at " + halves + " halves")
        .withFeatures(
            ListFeature.GENERAL_PURPOSE,
            CollectionFeature.ALLOWS_NULL_VALUES,
            CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
            CollectionSize.ANY)
        .createTestSuite();
  }
}
