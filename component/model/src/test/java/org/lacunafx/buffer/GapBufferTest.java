package org.lacunafx.buffer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.ArrayBlockingQueue;
import org.junit.jupiter.api.Test;

class GapBufferTest {
  private static GapBuffer<Integer> of(Integer... values) {
    return new GapBuffer<>(List.of(values));
  }

  @Test
  void editsAtTheGapAndTheEnds() {
    var list = of(1, 2, 3, 4);
    list.moveGap(2);
    list.insertBeforeGap(7);
    list.insertAfterGap(8);
    assertEquals(List.of(1, 2, 7), list.beforeGap());
    assertEquals(List.of(8, 3, 4), list.afterGap());
    assertEquals(7, list.removeBeforeGap());
    assertEquals(8, list.removeAfterGap());
    assertEquals(2, list.gapPosition());
    list.addFirst(0);
    list.addLast(5);
    assertEquals(1, list.swapRemove(1));
    assertEquals(List.of(0, 5, 2, 3, 4), list);
    assertEquals(0, list.removeFirst());
    assertEquals(4, list.removeLast());
    assertThrows(NoSuchElementException.class, of()::removeLast);
  }

  @Test
  void editsRanges() {
    var list = of(1, 2, 3, 4, 5, 6);
    list.splice(1, 3, List.of(9, 9, 9));
    assertEquals(List.of(5, 6), list.splitOff(5));
    assertEquals(2, list.removeAdjacentDuplicates());
    list.insertAtEach(new int[] {0, 2, 2, 3}, List.of(10, 20, 30, 40));
    assertEquals(List.of(10, 1, 9, 20, 30, 4, 40), list);
    assertEquals(List.of(1, 9, 4), list.extractIf(n -> n < 10));
    list.truncate(3);
    assertEquals(List.of(10, 20, 30), list);
    assertThrows(
        IllegalArgumentException.class, () -> list.insertAtEach(new int[] {2, 1}, List.of(0, 0)));
    assertEquals(List.of(10, 20, 30), list);
  }

  @Test
  void prefixOperationsStopAtTheFirstMismatch() {
    var list = of(1, 2, 3, 9, 1);
    var drained = new ArrayList<Integer>();
    assertEquals(3, list.countWhile(n -> n < 5));
    assertEquals(1, list.dropWhile(n -> n < 2));
    assertEquals(2, list.drainWhile(n -> n < 5, drained));
    assertEquals(List.of(2, 3), drained);
    assertEquals(List.of(9, 1), list);
  }

  @Test
  void aFullTargetLosesNothing() {
    var list = of(1, 2, 3);
    var target = new ArrayBlockingQueue<Integer>(2);
    assertThrows(IllegalStateException.class, () -> list.drainWhile(n -> true, target));
    assertEquals(List.of(1, 2), List.copyOf(target));
    assertEquals(List.of(3), list);
  }

  @Test
  void aScanEditsAtItsCursorAndCanStop() {
    var list = of(1, 2, 3, 4, 5, 6, 7);
    var scan = list.scan();
    int gap = 0;
    while (scan.next() && scan.get() < 6) {
      switch (scan.get()) {
        case 1 -> scan.remove();
        case 2 -> scan.set(20);
        case 3 -> scan.replace(List.of(30, 31));
        case 4 -> scan.insertBefore(40);
        default -> scan.insertAfter(50);
      }
      assertTrue(list.gapPosition() >= gap, "the gap only goes forward");
      gap = list.gapPosition();
    }
    assertEquals(List.of(20, 30, 31, 40, 4, 5, 50, 6, 7), list);
    list.add(8);
    assertThrows(ConcurrentModificationException.class, scan::next);
  }

  @Test
  void aPredicateThatThrowsChangesNothing() {
    var list = of(2, 1, 0, 3);
    assertThrows(ArithmeticException.class, () -> list.retainIf(n -> 1 / n > 0));
    assertEquals(List.of(2, 1, 0, 3), list);
  }

  @Test
  void capacityFollowsWhatIsAskedAndWhatIsHeld() {
    var list = new GapBuffer<Integer>(1000);
    assertEquals(1000, list.capacity());
    list.add(1);
    list.remove(0);
    assertEquals(1000, list.capacity(), "reserved room is kept until it has been used");
    list.reserveExact(5000);
    assertEquals(5000, list.capacity());
    list.addAll(Collections.nCopies(5000, 1));
    list.reserve(1);
    assertEquals(7500, list.capacity());
    list.truncate(100);
    assertTrue(list.capacity() < 200, "capacity " + list.capacity());
    list.trimToSize();
    assertEquals(100, list.capacity());
  }
}
