package org.lacunafx.control.find;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.lacunafx.text.Change;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Selection;

/** Carries matches over a change to the text, so that they are still good while it grows. */
final class Hits {
  private Hits() {}

  /** Returns the matches where they now are, but for those whose text has changed. */
  static List<Selection> after(Change<?, ?> change, List<Selection> hits) {
    List<Selection> moved = hits;
    for (Edit<?, ?> edit : change.edits()) {
      if (edit instanceof Edit.Replace<?, ?> it
          && !moved.isEmpty()
          && it.from() < moved.get(moved.size() - 1).to()) {
        int shift = it.inserted().length() - it.removed().length();
        moved =
            moved.stream()
                .filter(hit -> hit.to() <= it.from() || hit.from() >= it.to())
                .map(
                    hit ->
                        hit.to() <= it.from()
                            ? hit
                            : new Selection(hit.from() + shift, hit.to() + shift))
                .toList();
      }
    }
    return moved;
  }

  /** Returns the index of the first match that starts at or after an offset. */
  static int firstFrom(List<Selection> hits, int offset) {
    int found =
        Collections.binarySearch(
            hits, Selection.at(offset), Comparator.comparingInt(Selection::from));
    return found >= 0 ? found : -found - 1;
  }
}
