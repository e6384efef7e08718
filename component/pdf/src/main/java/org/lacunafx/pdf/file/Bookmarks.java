package org.lacunafx.pdf.file;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The outline that a reader shows beside the pages. */
public final class Bookmarks {
  private record Item(int level, String title, Place place, List<Item> below) {}

  private final Item root = new Item(0, "", new Place(0, 0, 0), new ArrayList<>());
  private final Deque<Item> open = new ArrayDeque<>(List.of(root));

  /** Adds a heading, under the latest one with a lower level. Levels start at 1. */
  public void add(int level, String title, Place place) {
    while (open.element().level() >= level) {
      open.pop();
    }
    Item item = new Item(level, title, place, new ArrayList<>());
    open.element().below().add(item);
    open.push(item);
  }

  public boolean isEmpty() {
    return root.below().isEmpty();
  }

  /** Writes the outline, wholly unfolded, and returns its number. */
  public int write(PdfFile file) throws IOException {
    int object = file.reserve();
    write(root, object, new Syntax("<</Type/Outlines"), file);
    return object;
  }

  /** Returns how many items lie under one. */
  private static int write(Item item, int object, Syntax entries, PdfFile file) throws IOException {
    int[] objects = new int[item.below().size()];
    for (int at = 0; at < objects.length; at++) {
      objects[at] = file.reserve();
    }
    int count = objects.length;
    for (int at = 0; at < objects.length; at++) {
      Item next = item.below().get(at);
      Syntax own = new Syntax("<</Title").text(next.title()).add("/Parent ").reference(object);
      own.add("/Dest").add(next.place().destination());
      if (at > 0) {
        own.add("/Prev ").reference(objects[at - 1]);
      }
      if (at + 1 < objects.length) {
        own.add("/Next ").reference(objects[at + 1]);
      }
      count += write(next, objects[at], own, file);
    }
    if (count > 0) {
      entries.add("/First ").reference(objects[0]).add("/Last ");
      entries.reference(objects[objects.length - 1]).add("/Count ").integer(count);
    }
    file.put(object, entries.add(">>"));
    return count;
  }
}
