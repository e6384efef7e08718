package org.lacunafx.control;

import java.lang.ref.WeakReference;
import java.util.function.Consumer;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Change;
import org.lacunafx.text.HighlightLayer;

/** Passes a document's news to an editor that it holds weakly, and leaves once that is gone. */
final class DocumentLink
    implements Consumer<Change<ParagraphStyle, TextStyle>>, HighlightLayer.Listener, Runnable {
  private final RichDocument document;
  private final WeakReference<EditorCore> editor;

  DocumentLink(RichDocument document, EditorCore editor) {
    this.document = document;
    this.editor = new WeakReference<>(editor);
    document.addListener(this);
    document.addHighlightListener(this);
    document.history().addListener(this);
  }

  void cut() {
    document.removeListener(this);
    document.removeHighlightListener(this);
    document.history().removeListener(this);
  }

  @Override
  public void accept(Change<ParagraphStyle, TextStyle> change) {
    tell(it -> it.documentChanged(change));
  }

  @Override
  public void highlightsChanged(int from, int to) {
    tell(EditorCore::highlightsChanged);
  }

  @Override
  public void run() {
    tell(EditorCore::publish);
  }

  private void tell(Consumer<EditorCore> news) {
    EditorCore core = editor.get();
    if (core == null) {
      cut();
      HighlightRunner.dropOrphans(document);
    } else {
      news.accept(core);
    }
  }
}
