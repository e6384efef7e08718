package org.lacunafx.control.view;

import java.util.List;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.lacunafx.layout.line.Ink;

/** A run of text as a node. */
record Glyphs(String text, ScreenFace face, Ink ink) implements Block.Look {
  /** Text that CSS leaves alone: its font was measured, and must not change. */
  private static final class Unstyled extends Text {
    /** Its face, unless its glyphs needed a font of their own. */
    @Nullable ScreenFace plainFace;

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
      return List.of();
    }
  }

  @Override
  public Node create() {
    Unstyled node = new Unstyled();
    write(node);
    face.dress(node);
    node.plainFace = face.isPlain(text) ? face : null;
    node.setAccessibleRole(AccessibleRole.NODE); // The editor speaks for its text, and in order.
    return node;
  }

  /** New words in an old node cost much less than a new node. */
  @Override
  public boolean takeOver(Node node) {
    if (node instanceof Unstyled old && face.equals(old.plainFace) && face.isPlain(text)) {
      write(old);
      return true;
    }
    return false;
  }

  private void write(Text node) {
    node.setText(text);
    Paint fill = Colors.paintOf(ink);
    if (!fill.equals(node.getFill())) {
      node.setFill(fill);
    }
  }
}
