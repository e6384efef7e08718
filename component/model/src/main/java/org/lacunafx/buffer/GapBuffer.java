package org.lacunafx.buffer;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A list that is as quick as an array to read, and quick to edit near its last edit. It permits
 * null, and its iterators fail fast.
 *
 * <p>It is a {@link MultiGapBuffer} with one column, and grows and shrinks as that class describes.
 *
 * @param <E> the type of the elements
 */
public final class GapBuffer<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess {
  private final Gap gap;
  private final MultiGapBuffer rows;
  private final ReferenceColumn<E> elements;

  /** Makes an empty list. */
  public GapBuffer() {
    this(0);
  }

  /** Makes an empty list whose first insert allocates room for this many elements. */
  public GapBuffer(int initialCapacity) {
    gap = new Gap(initialCapacity, false);
    rows = new MultiGapBuffer(gap);
    elements = rows.addReferenceColumn();
  }

  /** Makes a list of a collection's elements. */
  public GapBuffer(Collection<? extends E> source) {
    this(source.size());
    addAll(source);
  }

  // List

  @Override
  public int size() {
    return gap.size;
  }

  @Override
  @SuppressWarnings("NullAway") // Every row has been set, so it is null only if E permits that.
  public E get(int index) {
    return elements.get(index);
  }

  @Override
  public E set(int index, E element) {
    E old = get(index);
    elements.set(index, element);
    return old;
  }

  @Override
  public void add(int index, E element) {
    int slot = gap.open(rows.checkPosition(index));
    elements.array()[slot] = element;
    modCount++;
  }

  @Override
  public boolean addAll(Collection<? extends E> added) {
    return addAll(size(), added);
  }

  @Override
  public boolean addAll(int index, Collection<? extends E> added) {
    int before = size();
    splice(index, index, added);
    return size() != before;
  }

  @Override
  public E remove(int index) {
    E old = get(index);
    elements.array()[gap.close(index)] = null;
    gap.giveBack();
    modCount++;
    return old;
  }

  /** Removes the elements from {@code from} up to {@code to}. */
  @Override
  public void removeRange(int from, int to) {
    rows.remove(from, to);
    modCount++;
  }

  @Override
  public boolean removeIf(Predicate<? super E> test) {
    return retainIf(test.negate()) > 0;
  }

  @Override
  public boolean removeAll(Collection<?> unwanted) {
    return removeIf(unwanted::contains);
  }

  @Override
  public boolean retainAll(Collection<?> wanted) {
    return retainIf(wanted::contains) > 0;
  }

  @Override
  public Object[] toArray() {
    Object[] array = new Object[size()];
    elements.copyRows(0, array.length, array, 0);
    return array;
  }

  // Memory

  /** Returns how many elements fit before the list must grow. */
  public int capacity() {
    return rows.capacity();
  }

  /** Makes room for at least this many more elements, and spare room to amortise growth. */
  public void reserve(int extra) {
    rows.reserve(extra);
  }

  /** Makes room for this many more elements, and no spare room. */
  public void reserveExact(int extra) {
    rows.reserveExact(extra);
  }

  /** Gives back all spare room. */
  public void trimToSize() {
    rows.trimToSize();
  }

  // The gap

  /** Returns how many elements lie before the gap. */
  public int gapPosition() {
    return gap.start;
  }

  /** Moves the gap to just before an element, or to the end. */
  public void moveGap(int index) {
    rows.moveGap(index);
  }

  /** Returns the elements before the gap, as a {@link #subList}. */
  public List<E> beforeGap() {
    return subList(0, gap.start);
  }

  /** Returns the elements after the gap, as a {@link #subList}. */
  public List<E> afterGap() {
    return subList(gap.start, size());
  }

  /** Inserts an element just before the gap, as typing does. */
  public void insertBeforeGap(E element) {
    add(gap.start, element);
  }

  /** Inserts an element just after the gap. */
  public void insertAfterGap(E element) {
    rows.insertAfterGap(1);
    elements.set(gap.start, element);
    modCount++;
  }

  /** Removes and returns the element just before the gap, as Backspace does. */
  public E removeBeforeGap() {
    return remove(gap.start - 1);
  }

  /** Removes and returns the element just after the gap, as Delete does. */
  public E removeAfterGap() {
    return remove(gap.start);
  }

  // Inserting and removing

  /** Adds an element at the start. */
  public void addFirst(E element) {
    moveGap(0);
    insertAfterGap(element);
  }

  /** Adds an element at the end. */
  public void addLast(E element) {
    add(element);
  }

  /** Removes and returns the first element, or throws {@code NoSuchElementException}. */
  public E removeFirst() {
    rows.checkNotEmpty();
    return remove(0);
  }

  /** Removes and returns the last element, or throws {@code NoSuchElementException}. */
  public E removeLast() {
    rows.checkNotEmpty();
    return remove(size() - 1);
  }

  /** Removes and returns an element, and moves the last element into its place. */
  public E swapRemove(int index) {
    E old = set(index, get(size() - 1));
    removeLast();
    return old;
  }

  /** Replaces a range with a collection's elements. */
  public void splice(int from, int to, Collection<? extends E> replacement) {
    Object[] added = replacement.toArray();
    rows.splice(from, to, added.length);
    System.arraycopy(added, 0, elements.array(), from, added.length);
    modCount++;
  }

  /**
   * Inserts each element before the matching index, in one pass.
   *
   * @param sortedIndexes places in the list as it is now, ascending; they may repeat
   */
  public void insertAtEach(int[] sortedIndexes, List<? extends E> added) {
    List<E> copy = new ArrayList<>(added);
    if (sortedIndexes.length != copy.size()) {
      throw new IllegalArgumentException(
          "There are " + sortedIndexes.length + " indexes for " + copy.size() + " elements");
    }
    rows.insertAtEach(sortedIndexes);
    for (int i = 0; i < sortedIndexes.length; i++) {
      elements.set(sortedIndexes[i] + i, copy.get(i));
    }
    modCount++;
  }

  /** Keeps only the first elements. A size beyond the present one changes nothing. */
  public void truncate(int size) {
    rows.truncate(size);
    modCount++;
  }

  /** Removes the elements from {@code index} on, and returns them. */
  public GapBuffer<E> splitOff(int index) {
    GapBuffer<E> tail = new GapBuffer<>(subList(rows.checkPosition(index), size()));
    truncate(index);
    return tail;
  }

  // Removing by test

  /** Removes each element that equals the one before it, and returns how many. */
  public int removeAdjacentDuplicates() {
    return removeAdjacentDuplicates(Objects::equals);
  }

  /** Removes each element that is the same as the last one kept before it. Returns how many. */
  public int removeAdjacentDuplicates(BiPredicate<? super E, ? super E> same) {
    return removed(rows.removeAdjacentDuplicates((a, b) -> same.test(get(a), get(b))));
  }

  /** Removes the elements that do not match, and returns how many. */
  public int retainIf(Predicate<? super E> test) {
    return removed(rows.retainIf(byRow(test)));
  }

  /** Removes the elements that match, and returns them. */
  public GapBuffer<E> extractIf(Predicate<? super E> test) {
    GapBuffer<E> extracted = new GapBuffer<>();
    removeIf(element -> test.test(element) && extracted.add(element));
    return extracted;
  }

  /** Counts the leading elements that match. */
  public int countWhile(Predicate<? super E> test) {
    return rows.countWhile(byRow(test));
  }

  /** Removes the leading elements that match, and returns how many. */
  public int dropWhile(Predicate<? super E> test) {
    return removed(rows.dropWhile(byRow(test)));
  }

  /**
   * Moves the leading elements that match into another collection, and returns how many. If the
   * collection throws, the elements that it did not take stay here.
   */
  public int drainWhile(Predicate<? super E> test, Collection<? super E> target) {
    if (target == this) {
      throw new IllegalArgumentException("A list cannot be drained into itself");
    }
    int count = countWhile(test);
    int moved = 0;
    try {
      for (; moved < count; moved++) {
        target.add(get(moved));
      }
    } finally {
      removeRange(0, moved);
    }
    return count;
  }

  /** Starts a forward pass that can edit as it goes. */
  public Scan scan() {
    return new Scan();
  }

  private IntPredicate byRow(Predicate<? super E> test) {
    return row -> test.test(get(row));
  }

  private int removed(int count) {
    modCount += count;
    return count;
  }

  /** A {@link RowScan} over elements, with the same costs and guarantees. */
  public final class Scan {
    private final RowScan cursor = rows.scan();

    private Scan() {}

    /** Steps to the next element, and returns whether there is one. */
    public boolean next() {
      return cursor.next();
    }

    /** Returns the current element. */
    public E get() {
      return GapBuffer.this.get(cursor.row());
    }

    /** Changes the current element. */
    public void set(E element) {
      elements.set(cursor.row(), element);
    }

    /** Removes the current element. */
    public void remove() {
      replace(List.of());
    }

    /** Replaces the current element with any number of others. */
    public void replace(Collection<? extends E> replacement) {
      Object[] added = replacement.toArray();
      int row = cursor.replace(added.length);
      System.arraycopy(added, 0, elements.array(), row, added.length);
      modCount++;
    }

    /** Inserts an element before the current one. */
    public void insertBefore(E element) {
      elements.set(cursor.insertBefore(1), element);
      modCount++;
    }

    /** Inserts an element before the next one to be visited. */
    public void insertAfter(E element) {
      elements.set(cursor.insertAfter(1), element);
      modCount++;
    }
  }
}
