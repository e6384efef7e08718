package org.lacunafx.control.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.text.Font;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.InlineNode;
import org.lacunafx.layout.band.LayoutSettings;
import org.lacunafx.layout.band.Medium;
import org.lacunafx.layout.band.Paper;
import org.lacunafx.layout.band.Swatch;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.Fonts;
import org.lacunafx.layout.line.Span;

/**
 * JavaFX as a medium. Its theme is one unseen node for each set of style classes that has been
 * asked about.
 */
final class Screen implements Medium {
  private static final Fonts FONTS = ScreenFace.fonts(false);
  private static final Fonts EXACT_FONTS = ScreenFace.fonts(true);

  final EmbedNodes embeds;
  private final Map<String, SwatchNode> nodes = new HashMap<>();
  private final Map<String, Swatch> swatches = new HashMap<>();
  private final List<Node> backstage;
  private final Runnable onThemeChanged;

  /** Its unseen nodes join the children of a node in the scene, for CSS to apply. */
  Screen(List<Node> backstage, Runnable onThemeChanged, Runnable onNodeResized) {
    this.backstage = backstage;
    this.onThemeChanged = onThemeChanged;
    embeds = new EmbedNodes(backstage, onNodeResized);
  }

  /** Returns the medium of pages in this theme's colours, whose body text is in its font too. */
  Paper paperInOwnFont() {
    return new Paper(
        EXACT_FONTS, this, body().family(), body().size() * LayoutSettings.PAPER.zoom());
  }

  /** Returns the medium of pages in this theme's colours. */
  Paper paper() {
    return new Paper(EXACT_FONTS, this);
  }

  Font bodyFont() {
    return nodeOf("lacuna-body").getFont();
  }

  @Override
  public Swatch swatch(String classes) {
    Swatch swatch = swatches.get(classes);
    if (swatch == null) {
      swatch = nodeOf(classes).read();
      swatches.put(classes, swatch);
    }
    return swatch;
  }

  @Override
  public Optional<String> nameOf(String key) {
    return Messages.find(key);
  }

  @Override
  public Optional<Span.Box> roomFor(InlineNode node) {
    return embeds.roomFor(node);
  }

  @Override
  public boolean has(String family) {
    return FONTS.has(family);
  }

  @Override
  public Face face(String family, boolean bold, boolean italic, double size) {
    return FONTS.face(family, bold, italic, size);
  }

  private SwatchNode nodeOf(String classes) {
    return nodes.computeIfAbsent(classes, this::add);
  }

  private SwatchNode add(String classes) {
    SwatchNode node = new SwatchNode(classes);
    backstage.add(node);
    node.applyCss();
    node.onChange(
        () -> {
          swatches.clear();
          onThemeChanged.run();
        });
    return node;
  }
}
