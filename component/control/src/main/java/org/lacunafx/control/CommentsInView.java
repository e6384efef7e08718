package org.lacunafx.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Comment;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Review;
import org.lacunafx.document.Sections;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Change;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/**
 * Finds the comments on the lines that an editor shows, and whether there are any at all. It reads
 * the whole document only after an edit that may have changed what the lines in view cannot tell.
 */
final class CommentsInView {
  private final RichTextEditor editor;
  private final DocumentWatch watch = new DocumentWatch(this::changed);

  /** Those in headers and footers, which count as at the top. */
  private List<Comment> inMargins = List.of();

  private boolean marginsStale;
  private boolean anyStale;
  private boolean any;

  CommentsInView(RichTextEditor editor) {
    this.editor = editor;
    documentReplaced();
  }

  void documentReplaced() {
    watch.watch(editor.getDocument(), () -> {});
    marginsStale = true;
  }

  List<Comment> read() {
    if (!any && !anyStale && !marginsStale) {
      return new ArrayList<>();
    }
    Review review = editor.getDocument().review();
    int length = editor.getDocument().length();
    Selection visible = editor.getVisibleRange();
    int from = Math.min(length, visible.from());
    List<Comment> seen = new ArrayList<>(review.comments(from, Math.min(length, visible.to())));
    if (marginsStale || (anyStale && seen.isEmpty())) {
      List<Comment> all = review.comments();
      List<String> inText = review.comments(0, 0).stream().map(Comment::id).toList();
      inMargins = all.stream().filter(it -> it.to() == 0 && !inText.contains(it.id())).toList();
      any = !all.isEmpty();
    }
    any |= !seen.isEmpty();
    marginsStale = false;
    anyStale = false;
    if (from == 0) {
      seen.addAll(0, inMargins);
    }
    seen.sort(Comparator.comparingInt(Comment::from));
    return seen;
  }

  /** Returns whether the document had any comment when it was last read. */
  boolean any() {
    return any;
  }

  private void changed(Change<ParagraphStyle, TextStyle> change) {
    marginsStale |= change.cause() == Change.Cause.LOAD;
    for (Edit<ParagraphStyle, TextStyle> edit : change.edits()) {
      if (bringsComment(edit) || bringsComment(edit.inverse())) {
        anyStale = true;
        marginsStale |=
            edit instanceof Edit.SetProperty<ParagraphStyle, TextStyle> it
                && Sections.isStoryKey(it.name());
      }
    }
  }

  private static boolean bringsComment(Edit<ParagraphStyle, TextStyle> edit) {
    if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
      return hasComment(it.inserted());
    }
    if (edit instanceof Edit.Restyle<ParagraphStyle, TextStyle> it) {
      return it.runs().stream().anyMatch(run -> hasComment(run.style()));
    }
    if (edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> it) {
      return it.runs().stream().anyMatch(run -> hasComment(run.style()));
    }
    return edit instanceof Edit.SetProperty<ParagraphStyle, TextStyle> it
        && it.story().filter(CommentsInView::hasComment).isPresent();
  }

  private static boolean hasComment(Fragment<ParagraphStyle, TextStyle> text) {
    return IntStream.iterate(0, at -> at < text.length(), at -> text.runEnd(at, text.length()))
            .anyMatch(at -> hasComment(text.styleAt(at)))
        || IntStream.range(0, text.paragraphCount())
            .anyMatch(at -> hasComment(text.paragraphStyle(at)));
  }

  private static boolean hasComment(Attributed<?> style) {
    return style.attributes().keySet().stream().anyMatch(Comment::isComment)
        || (style instanceof TextStyle text
            && text.embed().orElse(null) instanceof Footnote note
            && hasComment(note.content()));
  }
}
