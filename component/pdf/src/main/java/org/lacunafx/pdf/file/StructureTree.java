package org.lacunafx.pdf.file;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Ties {@linkplain Tag tags} to what is on the pages, both ways, and writes those in use. */
public final class StructureTree {
  private final PdfFile file;
  private final int object;
  private final Tag document = new Tag("Document", null);

  /** Leads from each page and annotation back to its elements. */
  private final Syntax parents = new Syntax();

  private int parentCount;
  private final Syntax identifiers = new Syntax();
  private int identified;
  private final List<Tag> onPage = new ArrayList<>();

  public StructureTree(PdfFile file) {
    this.file = file;
    object = file.reserve();
    use(document);
  }

  public Tag document() {
    return document;
  }

  /** Gives an element an identifier, which a note must have. */
  public Tag identify(Tag tag) {
    use(tag);
    // Of equal length, so that they are in order.
    Syntax id = new Syntax("(n").hex(identified++, 8).put(')');
    identifiers.add(id).reference(tag.object);
    return tag.with(new Syntax("/ID").add(id));
  }

  /** Gives an element a part of the page that is being painted, and returns the part's number. */
  public int mark(Tag tag, long order, int page) {
    use(tag);
    tag.kids.add(new Tag.Kid(order, null, page, onPage.size()));
    onPage.add(tag);
    return onPage.size() - 1;
  }

  /** Gives an element an annotation, and returns the key that leads back from that. */
  public int annotate(Tag tag, int page, int annotation) {
    use(tag);
    tag.kids.add(new Tag.Kid(Long.MAX_VALUE, null, page, -annotation));
    parents.integer(parentCount).reference(tag.object);
    return parentCount++;
  }

  /** Returns the key that leads back from the page that has just been painted. */
  public int endPage() throws IOException {
    Syntax tags = new Syntax("[");
    for (Tag tag : onPage) {
      tags.reference(tag.object);
    }
    onPage.clear();
    parents.integer(parentCount).reference(file.add(tags.put(']')));
    return parentCount++;
  }

  /** Writes the tree, and returns its root's number. */
  public int write() throws IOException {
    Deque<Tag> unwritten = new ArrayDeque<>(List.of(document));
    Syntax element = new Syntax();
    Comparator<Tag.Kid> inOrder = Comparator.comparingLong(Tag.Kid::order);
    while (!unwritten.isEmpty()) {
      Tag tag = unwritten.remove();
      tag.kids.sort(inOrder);
      element.clear();
      element.add("<</S/").add(tag.role).add("/P ");
      element.reference(tag.parent == null ? object : tag.parent.object).add("/K[");
      int page = 0;
      for (Tag.Kid kid : tag.kids) {
        Tag inner = kid.tag();
        if (inner == null) {
          page = page == 0 ? kid.page() : page;
          content(kid, page, element);
        } else if (inner.object != 0 || holdsGridTogether(inner)) {
          use(inner);
          element.reference(inner.object);
          unwritten.add(inner);
        }
      }
      element.put(']');
      if (page != 0) {
        element.add("/Pg ").reference(page);
      }
      file.put(tag.object, (tag.entries == null ? element : element.add(tag.entries)).add(">>"));
    }
    Syntax root = new Syntax("<</Type/StructTreeRoot/K ").reference(document.object);
    root.add("/ParentTree<</Nums[").add(parents).add("]>>/ParentTreeNextKey ").integer(parentCount);
    if (identified > 0) {
      root.add("/IDTree<</Names[").add(identifiers).add("]>>");
    }
    file.put(object, root.add(">>"));
    return object;
  }

  private static void content(Tag.Kid kid, int usualPage, Syntax out) {
    if (kid.id() < 0) {
      out.add("<</Type/OBJR/Obj ").reference(-kid.id()).add("/Pg ").reference(kid.page()).add(">>");
    } else if (kid.page() == usualPage) {
      out.integer(kid.id());
    } else {
      out.add("<</Type/MCR/MCID ").integer(kid.id()).add("/Pg ").reference(kid.page()).add(">>");
    }
  }

  /** Empty elements are left out, but for these. */
  private static boolean holdsGridTogether(Tag tag) {
    return tag.role.equals("TR") || tag.role.equals("TD") || tag.role.equals("TH");
  }

  private void use(Tag tag) {
    for (Tag at = tag; at != null && at.object == 0; at = at.parent) {
      at.object = file.reserve();
    }
  }
}
