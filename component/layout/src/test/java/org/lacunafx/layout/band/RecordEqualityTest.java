package org.lacunafx.layout.band;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Rgb;
import org.lacunafx.layout.line.Rect;

/** These records spell out their equality, so a new component could be left out of it. */
class RecordEqualityTest {
  private static final Map<Class<?>, List<?>> TWO_VALUES =
      Map.of(
          int.class, List.of(1, 2),
          double.class, List.of(1.0, 2.0),
          boolean.class, List.of(false, true),
          String.class, List.of("a", "b"),
          Rgb.class, List.of(Rgb.of(1), Rgb.of(2)));

  @ParameterizedTest
  @ValueSource(classes = {Rect.class, LayoutSettings.class, Looks.Context.class})
  void everyComponentCounts(Class<?> type) throws ReflectiveOperationException {
    Object first = differingAt(type, -1);
    assertEquals(first, differingAt(type, -1));
    assertEquals(first.hashCode(), differingAt(type, -1).hashCode());
    for (int at = 0; at < type.getRecordComponents().length; at++) {
      assertNotEquals(first, differingAt(type, at));
    }
  }

  private static Object differingAt(Class<?> type, int component)
      throws ReflectiveOperationException {
    Class<?>[] types =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    Constructor<?> constructor = type.getDeclaredConstructor(types);
    return constructor.newInstance(
        IntStream.range(0, types.length)
            .mapToObj(at -> TWO_VALUES.get(types[at]).get(at == component ? 1 : 0))
            .toArray());
  }
}
