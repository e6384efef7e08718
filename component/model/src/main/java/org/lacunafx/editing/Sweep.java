package org.lacunafx.editing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Change;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Selection;

/**
 * One pass of a command over several ranges, from the first to the last. An edit moves only the
 * ranges near it, so the pass takes time in proportion to their number, and not to its square.
 *
 * <pre>
 *   ranges  [ done done NOW near | far far far ]    Those from `exact` on lie `shift` further
 *                                  ^ exact          than they say.
 * </pre>
 */
final class Sweep {
  /** What is done at one range. */
  interface Step {
    Selection apply(int index, Selection range);
  }

  private final RichDocument document;
  private final Selection[] ranges;

  /** The ranges that lay inside what was deleted for an earlier one, and so have had their turn. */
  private final BitSet swallowed = new BitSet();

  private int now;
  private int exact;
  private int shift;

  /** A command may leave its range anywhere, and then nothing is known to be far from an edit. */
  private boolean inOrder = true;

  private boolean changedParagraph;
  private boolean changedText;

  Sweep(RichDocument document, List<Selection> ranges) {
    this.document = document;
    this.ranges = ranges.toArray(Selection[]::new);
  }

  /**
   * Returns the ranges that the steps leave.
   *
   * @param oncePerParagraph whether a step that changes only a paragraph's style or indentation
   *     stands for the other ranges in that paragraph
   */
  List<Selection> run(Step step, boolean oncePerParagraph) {
    int doneParagraph = -1;
    for (now = 0; now < ranges.length; now++) {
      makeExact(now + 1);
      if (!swallowed.get(now) && document.paragraphAt(ranges[now].to()) > doneParagraph) {
        changedParagraph = false;
        changedText = false;
        Selection left = step.apply(now, ranges[now]);
        ranges[now] = left;

        if (oncePerParagraph && changedParagraph && !changedText) {
          doneParagraph = document.paragraphAt(left.isEmpty() ? left.to() : left.to() - 1);
        }
      }
      inOrder &= now == 0 || ranges[now - 1].to() <= ranges[now].to();
    }
    return List.of(ranges);
  }

  void follow(Change<ParagraphStyle, TextStyle> change) {
    Edit<ParagraphStyle, TextStyle> edit = change.edits().get(0);
    if (change.edits().size() > 1) {
      changedText = true;
      makeExact(ranges.length);
      Arrays.setAll(ranges, i -> SelectionSet.follow(ranges[i], change));
    } else if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> replace) {
      note(isIndentation(replace));
      follow(change, replace);
    } else {
      note(edit instanceof Edit.RestyleParagraphs);
    }
  }

  private void follow(Change<ParagraphStyle, TextStyle> change, Edit.Replace<?, ?> edit) {
    while (exact < ranges.length && ranges[exact].from() + shift <= edit.to()) {
      makeExact(exact + 1);
    }
    for (int i = exact - 1;
        i >= 0 && (i >= now || !inOrder || ranges[i].to() >= edit.from());
        i--) {
      if (edit.from() < ranges[i].from() && ranges[i].to() < edit.to()) {
        swallowed.set(i);
      }
      ranges[i] = SelectionSet.follow(ranges[i], change);
    }
    shift += edit.inserted().length() - edit.removed().length();
  }

  private void note(boolean ofParagraph) {
    changedParagraph |= ofParagraph;
    changedText |= !ofParagraph;
  }

  private boolean isIndentation(Edit.Replace<?, ?> edit) {
    return edit.to() < ranges[now].from()
        && edit.from() == document.paragraphStart(document.paragraphAt(edit.from()))
        && (edit.removed().text() + edit.inserted().text()).matches("[ \\t]+");
  }

  private void makeExact(int end) {
    for (; exact < end; exact++) {
      ranges[exact] = new Selection(ranges[exact].anchor() + shift, ranges[exact].caret() + shift);
    }
  }
}
