package org.lacunafx.control.view;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.RichDocument;
import org.lacunafx.editing.HiddenParagraphs;
import org.lacunafx.layout.band.LayoutSettings;
import org.lacunafx.layout.band.Markings;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.page.Page;
import org.lacunafx.layout.page.Pagination;
import org.lacunafx.layout.paint.PagePainter;

/** A document's pages as nodes, in points, each painted when it is asked for. */
public final class Pages extends AbstractList<Node> {
  /** Finer than a printer's dots. */
  private static final double PIXELS_PER_POINT = 20;

  private final Group backstage = new Group();
  private final Screen screen = new Screen(backstage.getChildren(), () -> {}, () -> {});
  private final Pagination pagination;
  private final List<Page> pages;
  private final Pane styleRoot;

  /**
   * Sets a document, which must not change afterwards.
   *
   * @param styleRoot an empty pane, in a scene, whose CSS gives the pages their colours
   * @param ownFont whether its font is the pages' too, where the text names none
   */
  public Pages(
      RichDocument document,
      int tabSize,
      Pane styleRoot,
      boolean ownFont,
      @Nullable Markings markings,
      Function<InlineNode, @Nullable Node> nodeFactory) {
    this.styleRoot = styleRoot;
    screen.embeds.setFactory(nodeFactory);
    styleRoot.getChildren().add(backstage);
    styleRoot.applyCss();
    LayoutSettings usual = LayoutSettings.PAPER;
    Typesetter typesetter =
        new Typesetter(
            document,
            new HiddenParagraphs(document),
            ownFont ? screen.paperInOwnFont() : screen.paper(),
            ownFont ? new LayoutSettings(1, true, usual.zoom(), tabSize, true) : usual);
    typesetter.setMarkings(markings);
    pagination = new Pagination(typesetter);
    pages = pagination.all();
  }

  @Override
  public int size() {
    return pages.size();
  }

  @Override
  public Node get(int index) {
    Page page = pages.get(index);
    Sheet sheet = new Sheet(screen.embeds);
    sheet.setScale(PIXELS_PER_POINT, LayoutSettings.PAPER.zoom());
    PagePainter.paint(pagination, page, sheet);
    sheet.finish();
    Pane node = new Pane(sheet);
    node.getStylesheets().addAll(styleRoot.getStylesheets());
    node.setPrefSize(page.section().width(), page.section().height());
    node.autosize();
    return node;
  }
}
