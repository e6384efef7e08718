package org.lacunafx.benchmarks;

import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultStyledDocument;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.SimpleEditableStyledDocument;
import org.fxmisc.richtext.model.TextOps;
import org.lacunafx.document.RichDocument;

/** What is asked of every styled text model. */
interface Model {
  void replace(int from, int to, String text);

  void embolden(int from, int to);

  default void forgetHistory() {}

  static Model of(String peer, String text) {
    if (peer.equals("Lacuna")) {
      return new Lacuna(RichDocument.of(text));
    }
    if (peer.equals("Watched")) {
      RichDocument document = RichDocument.of(text);
      document.addListener(change -> {});
      return new Lacuna(document);
    }
    Model model =
        peer.equals("RichTextFX")
            ? new RichTextFx()
            : peer.equals("Swing") ? new Swing() : new Floor();
    model.replace(0, 0, text);
    return model;
  }

  /** With its defaults, so history is on. The peers keep none. */
  final class Lacuna implements Model {
    final RichDocument document;

    Lacuna(RichDocument document) {
      this.document = document;
    }

    @Override
    public void replace(int from, int to, String text) {
      document.replace(from, to, text);
    }

    @Override
    public void embolden(int from, int to) {
      document.restyle(from, to, style -> style.withBold(true));
    }

    @Override
    public void forgetHistory() {
      document.history().clear();
    }
  }

  /** The stock document. */
  final class RichTextFx implements Model {
    private final TextOps<String, String> ops = SegmentOps.styledTextOps();
    private final SimpleEditableStyledDocument<String, String> document =
        new SimpleEditableStyledDocument<>("", "");

    @Override
    public void replace(int from, int to, String text) {
      document.replace(from, to, ReadOnlyStyledDocument.fromString(text, "", "", ops));
    }

    @Override
    public void embolden(int from, int to) {
      document.setStyle(from, to, "bold");
    }
  }

  /** What {@code JTextPane} uses. */
  final class Swing implements Model {
    private final DefaultStyledDocument document = new DefaultStyledDocument();
    private final SimpleAttributeSet bold = new SimpleAttributeSet();

    Swing() {
      StyleConstants.setBold(bold, true);
    }

    @Override
    public void replace(int from, int to, String text) {
      try {
        document.replace(from, to - from, text, null);
      } catch (BadLocationException bad) {
        throw new IllegalArgumentException(bad);
      }
    }

    @Override
    public void embolden(int from, int to) {
      document.setCharacterAttributes(from, to - from, bold, false);
    }
  }
}
