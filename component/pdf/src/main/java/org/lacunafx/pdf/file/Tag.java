package org.lacunafx.pdf.file;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element of the structure tree, which screen readers follow in place of the pages. */
public final class Tag {
  /**
   * Something in an element: another element, a marked part of a page, or a link's annotation.
   *
   * @param order its place among the others, which need not be painted in reading order
   * @param id the number of the marked part, or minus that of the annotation
   */
  record Kid(long order, @Nullable Tag tag, int page, int id) {}

  final String role;
  final @Nullable Tag parent;
  final List<Kid> kids = new ArrayList<>(1);
  @Nullable Syntax entries;

  /** Its number in the file, or 0 while there is nothing in it. */
  int object;

  Tag(String role, @Nullable Tag parent) {
    this.role = role;
    this.parent = parent;
  }

  public String role() {
    return role;
  }

  /** Returns a new element after those that this one has. */
  public Tag add(String kidRole) {
    return add(kidRole, kids.size());
  }

  /** Returns a new element at a place in the reading order of this one. */
  public Tag add(String kidRole, long order) {
    Tag kid = new Tag(kidRole, this);
    kids.add(new Kid(order, kid, 0, 0));
    return kid;
  }

  /** Sets its other entries, such as attributes or a description. */
  public Tag with(Syntax own) {
    entries = own;
    return this;
  }
}
