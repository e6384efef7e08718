package org.lacunafx.control.state;

import java.lang.ref.WeakReference;
import java.util.function.Consumer;
import org.lacunafx.control.highlight.HighlightRunner;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Change;
import org.lacunafx.text.Follower;
import org.lacunafx.text.HighlightLayer;

/** Passes a document's news to an editor that it holds weakly, and leaves once that is gone. */
final class DocumentLink
    implements Follower<ParagraphStyle, TextStyle>, HighlightLayer.Listener, Runnable {
  /** The editor's end of the link. */
  interface Editor extends Follower<ParagraphStyle, TextStyle> {
    void highlightsChanged(int from, int to);

    void historyChanged();
  }

  private final RichDocument document;
  private final WeakReference<Editor> editor;

  DocumentLink(RichDocument document, Editor editor) {
    this.document = document;
    this.editor = new WeakReference<>(editor);
    document.addFollower(this);
    document.addHighlightListener(this);
    document.history().addListener(this);
  }

  void cut() {
    document.removeFollower(this);
    document.removeHighlightListener(this);
    document.history().removeListener(this);
  }

  @Override
  public void checkEdit() {
    tell(Editor::checkEdit);
  }

  @Override
  public Runnable savepoint() {
    Editor alive = editor.get();
    return alive == null ? () -> {} : alive.savepoint();
  }

  @Override
  public void follow(Change<ParagraphStyle, TextStyle> change) {
    tell(it -> it.follow(change));
  }

  @Override
  public void finished() {
    if (editor.get() == null) {
      cut();
      HighlightRunner.dropOrphans(document);
    }
    tell(Editor::finished);
  }

  @Override
  public void highlightsChanged(int from, int to) {
    tell(it -> it.highlightsChanged(from, to));
  }

  @Override
  public void run() {
    tell(Editor::historyChanged);
  }

  private void tell(Consumer<Editor> news) {
    Editor alive = editor.get();
    if (alive != null) {
      news.accept(alive);
    }
  }
}
