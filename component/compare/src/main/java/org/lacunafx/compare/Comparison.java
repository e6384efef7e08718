package org.lacunafx.compare;

import java.util.function.Predicate;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Comment;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Markup;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Shape;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Run;
import org.lacunafx.text.Snapshot;

/** Gives the differences between two documents as tracked changes, word by word. */
public final class Comparison {
  private final RichDocument result;
  private final RichDocument revised;

  private Comparison(RichDocument result, RichDocument revised) {
    this.result = result;
    this.revised = revised;
  }

  /**
   * Returns a third document, in which rejecting all gives the original and accepting all the
   * revised one. Changes that were pending in either count as accepted. It has the original's page,
   * bookmarks and definitions of styles, and the revised one's comments.
   *
   * @param author whom the changes are by
   */
  public static RichDocument of(
      Snapshot<ParagraphStyle, TextStyle> original,
      Snapshot<ParagraphStyle, TextStyle> revised,
      String author) {
    RichDocument result = accepted(original);
    result.transact(() -> result.review().comments().forEach(result.review()::remove));
    result.review().setAuthor(author).setTracking(true);
    result.transact(new Comparison(result, accepted(revised))::edit);
    result.review().setTracking(false);
    result.history().clear();
    return result;
  }

  private static RichDocument accepted(Snapshot<ParagraphStyle, TextStyle> snapshot) {
    RichDocument document = RichDocument.of(snapshot);
    document.review().acceptAll();
    return document;
  }

  private void edit() {
    NamedStyles own = new NamedStyles(result.stories());
    new NamedStyles(revised.stories())
        .all().stream()
            .filter(it -> own.find(it.name()).isEmpty())
            .forEach(it -> NamedStyles.declare(result, it));
    Shape.carriedBy(revised.snapshot()).forEach(result::setStory);
    WordDiff.between(result, revised).forEach(this::replace);
    // Another style for a paragraph restyles its text, so the text comes second.
    for (int at = 0; at < revised.paragraphCount(); at++) {
      ParagraphStyle wanted = revised.paragraphStyle(at);
      result.restyleParagraphs(at, at + 1, it -> withLookOf(wanted, it));
    }
    for (Run<TextStyle> run : revised.runs(0, revised.length())) {
      result.restyle(run.start(), run.end(), it -> withLookOf(withLabelOf(it, run.style()), it));
    }
    Margins.compare(result, revised.snapshot());
  }

  /** Whole paragraphs leave the next as it is, since that may yet be deleted. */
  private void replace(Hunk hunk) {
    int to = hunk.newFrom() + hunk.to() - hunk.from();
    Fragment<ParagraphStyle, TextStyle> text = revised.copy(hunk.newFrom(), hunk.newTo());
    if (startsParagraph(result, to) && startsParagraph(revised, hunk.newTo())) {
      text =
          text.withParagraphStyle(
              text.paragraphCount() - 1, result.paragraphStyle(result.paragraphAt(to)));
    }
    result.splice(hunk.newFrom(), to, text);
  }

  private static boolean startsParagraph(RichDocument document, int offset) {
    return offset == 0 || document.charAt(offset - 1) == '\n';
  }

  /** Two files spell their fields and bookmarks differently, which is no change. */
  private static <A extends Attributed<A>> A withLookOf(A wanted, A own) {
    Predicate<String> isMark =
        name ->
            !Comment.isComment(name)
                && (name.startsWith("docx:")
                    ? Attributes.Role.of(name) != Attributes.Role.FORMAT
                    : Markup.isChange(name) || Attributes.target(name, "").isPresent());
    return wanted
        .withoutAttributes(isMark)
        .plusAttributes(own.withoutAttributes(isMark.negate()).attributes());
  }

  private static TextStyle withLabelOf(TextStyle own, TextStyle wanted) {
    return own.embed().orElse(null) instanceof Footnote old
            && wanted.embed().orElse(null) instanceof Footnote note
        ? wanted.withEmbed(
            old.content().text().equals(note.content().text())
                ? old
                : old.withContent(note.content()))
        : wanted;
  }
}
