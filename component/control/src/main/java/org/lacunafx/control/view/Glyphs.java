package org.lacunafx.control.view;

import java.util.List;
import java.util.Objects;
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
  private static final class Unstyled extends Text implements Block.Reusable {
    /** Whether it has only a font, and no transform or stroke. */
    boolean plain;

    @Override
    public boolean blank() {
      if (plain) {
        setVisible(false);
        setText("");
      }
      return plain;
    }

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
    node.plain = face.isPlain(text);
    node.setAccessibleRole(AccessibleRole.NODE); // The editor speaks for its text, and in order.
    return node;
  }

  /** New words in an old node cost much less than a new node. */
  @Override
  public boolean takeOver(Node node) {
    if (node instanceof Unstyled old && old.plain && face.isPlain(text)) {
      write(old);
      old.setFont(face.font);
      old.setVisible(true);
      return true;
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Glyphs it
        && text.equals(it.text)
        && face.equals(it.face)
        && Objects.equals(ink, it.ink);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  private void write(Text node) {
    node.setText(text);
    Paint fill = Colors.paintOf(ink);
    if (!fill.equals(node.getFill())) {
      node.setFill(fill);
    }
  }
}
