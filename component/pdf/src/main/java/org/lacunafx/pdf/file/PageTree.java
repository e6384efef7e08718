package org.lacunafx.pdf.file;

import java.io.IOException;

/** Keeps pages in branches, so that a reader finds one without loading thousands. */
public final class PageTree {
  private static final int PAGES_IN_BRANCH = 64;

  private final PdfFile file;
  private final int root;
  private final Syntax branches = new Syntax();
  private final Syntax pages = new Syntax();
  private int branch;
  private int inBranch;
  private int count;

  public PageTree(PdfFile file) {
    this.file = file;
    root = file.reserve();
  }

  /** Writes the next page, given the entries that are its own. */
  public void add(int page, Syntax entries) throws IOException {
    if (inBranch == 0) {
      branch = file.reserve();
      branches.reference(branch);
    }
    file.put(page, new Syntax("<</Type/Page/Parent ").reference(branch).add(entries).add(">>"));
    pages.reference(page);
    count++;
    if (++inBranch == PAGES_IN_BRANCH) {
      endBranch();
    }
  }

  /** Returns the root's number. */
  public int write() throws IOException {
    if (inBranch > 0) {
      endBranch();
    }
    file.put(root, node(branches, count).add(">>"));
    return root;
  }

  private void endBranch() throws IOException {
    file.put(branch, node(pages, inBranch).add("/Parent ").reference(root).add(">>"));
    pages.clear();
    inBranch = 0;
  }

  private static Syntax node(Syntax kids, int pageCount) {
    return new Syntax("<</Type/Pages/Kids[").add(kids).add("]/Count ").integer(pageCount);
  }
}
