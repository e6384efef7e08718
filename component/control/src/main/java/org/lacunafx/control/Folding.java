package org.lacunafx.control;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.RichDocument;

/**
 * Folds an editor's text by a rule, with arrows in a gutter and with keys. It is made of what any
 * application has: a {@link Gutter}, {@link CustomCommand}s and {@link ParagraphView#hide}.
 *
 * <pre>{@code
 * Folding folding = Folding.install(editor, FoldRule.INDENTATION);
 * editor.execute(folding.foldAllCommand());
 * }</pre>
 *
 * <p>An arrow has the class {@code fold-arrow}, with the pseudo-class {@code folded}.
 */
public final class Folding {
  private static final PseudoClass FOLDED = PseudoClass.getPseudoClass("folded");
  private static final double GUTTER_WIDTH = 16;

  /** How far above the caret the fold key looks for the paragraph to fold under. */
  private static final int MOST_LOOKED_BACK = 10_000;

  private final RichTextEditor editor;
  private final ParagraphView paragraphs;
  private final FoldRule rule;
  private final Gutter gutter = Gutter.of(GUTTER_WIDTH, this::arrowFor);
  private final CustomCommand fold = command("fold.fold", this::foldAround);
  private final CustomCommand unfold = command("fold.unfold", this::unfold);
  private final CustomCommand foldAll = command("fold.foldAll", caret -> foldAll());
  private final CustomCommand unfoldAll = command("fold.unfoldAll", caret -> unfoldAll());

  private Folding(RichTextEditor editor, FoldRule rule) {
    this.editor = editor;
    this.paragraphs = editor.getParagraphView();
    this.rule = requireNonNull(rule);
  }

  /** Gives an editor a gutter of arrows, and binds Shortcut+Shift+[ and ] to fold and unfold. */
  public static Folding install(RichTextEditor editor, FoldRule rule) {
    Folding folding = new Folding(editor, rule);
    folding.paragraphs.getGutters().add(folding.gutter);
    editor
        .getCommandKeys()
        .put(KeyCombination.valueOf("Shortcut+Shift+Open Bracket"), folding.fold);
    editor
        .getCommandKeys()
        .put(KeyCombination.valueOf("Shortcut+Shift+Close Bracket"), folding.unfold);
    return folding;
  }

  /** Unfolds everything, and takes the gutter and the keys away. */
  public void uninstall() {
    unfoldAll();
    paragraphs.getGutters().remove(gutter);
    editor.getCommandKeys().values().removeAll(List.of(fold, unfold, foldAll, unfoldAll));
  }

  /** Hides what the rule puts under a paragraph, if anything. */
  public void fold(int head) {
    paragraphs.hide(head + 1, rule.end(editor.getDocument(), head));
  }

  /** Shows what is hidden under a paragraph. Folds further in stay. */
  public void unfold(int head) {
    if (paragraphs.isHidden(head + 1)) {
      paragraphs.show(head + 1, head + 2);
    }
  }

  /** Returns whether a paragraph is shown, and has text hidden under it. */
  public boolean isFolded(int head) {
    return !paragraphs.isHidden(head) && paragraphs.isHidden(head + 1);
  }

  /** Returns the command that folds the innermost open section around the caret. */
  public EditorCommand foldCommand() {
    return fold;
  }

  /** Returns the command that unfolds what is under the caret's paragraph. */
  public EditorCommand unfoldCommand() {
    return unfold;
  }

  /** Returns the command that folds every section, and those inside it. */
  public EditorCommand foldAllCommand() {
    return foldAll;
  }

  /** Returns the command that shows everything. */
  public EditorCommand unfoldAllCommand() {
    return unfoldAll;
  }

  private void foldAll() {
    RichDocument document = editor.getDocument();
    IntStream.range(0, document.paragraphCount())
        .filter(head -> rule.folds(document, head))
        .forEach(this::fold);
  }

  private void unfoldAll() {
    paragraphs.show(0, editor.getDocument().paragraphCount());
  }

  private void foldAround(int paragraph) {
    RichDocument document = editor.getDocument();
    for (int head = paragraph; head >= Math.max(0, paragraph - MOST_LOOKED_BACK); head--) {
      if (!paragraphs.isHidden(head + 1)
          && rule.folds(document, head)
          && rule.end(document, head) > paragraph) {
        fold(head);
        return;
      }
    }
  }

  private @Nullable Node arrowFor(int head) {
    boolean folded = isFolded(head);
    if (!folded && !rule.folds(editor.getDocument(), head)) {
      return null;
    }
    Region shape = new Region();
    shape.getStyleClass().add("shape");
    StackPane arrow = new StackPane(shape);
    arrow.getStyleClass().add("fold-arrow");
    arrow.pseudoClassStateChanged(FOLDED, folded);
    arrow.setAccessibleText((folded ? unfold : fold).label());
    arrow.setOnMouseClicked(
        click -> {
          if (click.getButton() == MouseButton.PRIMARY) {
            IntConsumer toggle = folded ? this::unfold : this::fold;
            toggle.accept(head);
          }
        });
    return arrow;
  }

  private static CustomCommand command(String label, IntConsumer atParagraph) {
    return CustomCommand.of(
        Messages.get(label),
        (document, selection) -> {
          atParagraph.accept(document.paragraphAt(selection.caret()));
          return selection;
        });
  }
}
